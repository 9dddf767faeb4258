/* Parallel loops on the library's own pool of threads.
 *
 * How work is cut into tasks depends on thread_count() alone, never on who runs them, so results repeat even
 * when the pool is busy with another caller and the tasks run one after the other. A task must therefore not
 * wait for a task with a higher number. */
#pragma once

#include "core/range.h"
#include "core/scratch.h"

enum { MAX_THREADS = 64 };

/** The threads that a call from this thread may use: what the program has asked of libqr, or else of its
 *  BLAS and OpenMP. */
idx allowed_threads(void) QR_UNTYPED(allowed_threads);

/** Overrides QR_NUM_THREADS and the program's other settings; 0 goes back to them. */
void request_threads(int count) QR_UNTYPED(request_threads);

/** What the call that runs on a thread may use. */
typedef struct {
    arena *scratch;
    idx helpers; /* threads beside this one */
} thread_grant;

#define NO_GRANT ((thread_grant){NULL, 0})

/** Returns the thread's former grant. */
thread_grant exchange_grant(thread_grant grant) QR_UNTYPED(exchange_grant);

/** The threads that this call may use: 1 without a grant and inside a task. */
idx thread_count(void) QR_UNTYPED(thread_count);

/** The call's arena on the caller's thread, and a worker's own on that worker. NULL in a small call. */
arena *thread_scratch(void) QR_UNTYPED(thread_scratch);

/** Whether this code is one of several tasks of a loop. */
bool is_in_task(void) QR_UNTYPED(is_in_task);

/** Keeps the rest of the call on one thread, for a problem whose data would spend more time moving between
 * cores than the cores would save. */
void keep_serial_unless(bool is_worth_threads) QR_UNTYPED(keep_serial_unless);

/** How many tasks, at most thread_count(), a job of so many multiply-adds is worth. */
idx task_count_for(idx work) QR_UNTYPED(task_count_for);

/** Runs body(context, 0) ... body(context, tasks - 1), started in that order, and waits for them all.
 *  The caller runs task 0, so data that it has cached belongs there. */
typedef void task_body(void *context, idx task);
void parallel_for(idx tasks, task_body *body, void *context) QR_UNTYPED(parallel_for);
