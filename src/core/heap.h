/* The heap behind all scratch. It is a variable so that tests can count its blocks, and refuse them. */
#pragma once

#include "core/base.h"

typedef struct {
    void *(*allocate)(size_t bytes);
    void (*release)(void *block);
} heap_functions;

extern QR_HIDDEN heap_functions heap QR_UNTYPED(heap);
