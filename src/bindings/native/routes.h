#pragma once

#include "core/base.h"

/** libqr's name for the routine whose name starts with these letters and then ends, or NULL. */
const char *routine_named(const char *letters, size_t length) QR_UNTYPED(routine_named);

/** As XERBLA, tells the gate that this thread is in that libqr has rejected an argument. */
void note_rejection(const char *routine_name, const void *position, size_t name_length)
    QR_UNTYPED(note_rejection);
