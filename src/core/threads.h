/* How many threads a call may use. core/tasks.h gives them work. */
#pragma once

#include "core/scratch.h"

/** As many as the platform layer has CPUs. */
enum { MAX_THREADS = 1024 };

/** The threads that a call from this thread may use: what the program has asked of libqr, or else of its
 *  BLAS and OpenMP. */
idx allowed_threads(void) QR_UNTYPED(allowed_threads);

/** Overrides QR_NUM_THREADS and the program's other settings; 0 goes back to them. */
void request_threads(int count) QR_UNTYPED(request_threads);

/** Overrides all of those for this thread's calls, until it is 0 again. Returns the one before. */
int exchange_thread_limit(int count) QR_UNTYPED(exchange_thread_limit);
