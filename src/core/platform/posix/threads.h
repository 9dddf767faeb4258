/* threads.c serves Linux too. This is the one thing that the two do differently. */
#pragma once

#include "core/platform/system.h"

#include <pthread.h>

/** Lets a new thread run on `cpus` and on those of the main thread. */
void place_thread(pthread_t thread, const cpu_mask *cpus) QR_UNTYPED(place_thread);
