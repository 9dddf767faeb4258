/* The scheduler: loops of tasks, dependencies between them, and forks into smaller teams.
 *
 * How work is cut into tasks depends on thread_count() alone, never on who runs them or when. So results
 * repeat under any schedule, even if other callers hold all workers and the tasks run one after the other. */
#pragma once

#include "core/range.h"
#include "core/threads.h"
#include "core/tuning/shared.h"

#include <stdatomic.h>

/** What the call that runs on a thread may use. */
typedef struct {
    arena *scratch;
    idx helpers; /* threads beside this one */
} thread_grant;

/** As many helpers as the program allows. Finding that out takes time, so it waits for the first need. */
enum { ALL_ALLOWED = -1 };

#define NO_GRANT ((thread_grant){NULL, 0})

/** Returns the thread's former grant, and lets the workers go that it had hired. */
thread_grant exchange_grant(thread_grant grant) QR_UNTYPED(exchange_grant);

/** The threads that this code may use: 1 without a grant and inside a loop's task. */
idx thread_count(void) QR_UNTYPED(thread_count);

/** The call's arena on the caller's thread, and a worker's own on that worker. NULL in a small call. */
arena *thread_scratch(void) QR_UNTYPED(thread_scratch);

/** Whether this code is one of several tasks. */
bool is_in_task(void) QR_UNTYPED(is_in_task);

/** Keeps the rest of the call on one thread, for a problem whose data would spend more time moving between
 * cores than the cores would save. */
void keep_serial_unless(bool is_worth_threads) QR_UNTYPED(keep_serial_unless);

/** How many tasks, at most thread_count(), a job of so many multiply-adds is worth. */
idx task_count_for(idx work) QR_UNTYPED(task_count_for);

typedef void task_body(void *context, idx task);

/** parallel_for, for tasks that together pass over so many bytes. Only a replay reads that number. */
void parallel_pass(idx bytes, idx tasks, task_body *body, void *context) QR_UNTYPED(parallel_pass);

/** Runs body(context, 0) ... body(context, tasks - 1), and waits for them all. The caller runs task 0.
 *
 *  If there is a thread for each, task k has its home on thread k, whose cache still holds what task k of the
 *  last loop left; the caller takes over from a thread that is late. Otherwise the tasks start in order as
 *  threads become free, so a lower number is a higher priority. */
static inline void parallel_for(idx tasks, task_body *body, void *context)
{
    if (tasks == 1)
        body(context, 0);
    else
        parallel_pass(0, tasks, body, context);
}

typedef void share_body(void *context, index_range share);
void share_among_tasks(idx bytes, idx total, idx unit, share_body *body, void *context)
    QR_UNTYPED(share_among_tasks);

/** Cuts `total` items at multiples of `unit` into as many even shares as reading so many bytes is worth. */
static inline void parallel_shares(idx bytes, idx total, idx unit, share_body *body, void *context)
{
    if (bytes < 2 * tuned_task_work)
        body(context, (index_range){0, total});
    else
        share_among_tasks(bytes, total, unit, body, context);
}

/** Runs tasks 0 and 1 side by side, each with threads for loops of its own: `first_threads`, and the rest. */
void fork_join(idx first_threads, task_body *body, void *context) QR_UNTYPED(fork_join);

/** Scratch that each task of a loop needs for itself, and only while it runs. */
typedef struct {
    const arena *leader;
    char *first;
    idx bytes;
    bool is_on_workers; /* so that only the leader's share was taken */
} task_room;

/** Returns false if there is not enough. The loop must be led by this thread. */
bool take_task_room(task_room *room, idx bytes, idx tasks, arena *scratch) QR_UNTYPED(take_task_room);

/** A task may ask once. It starts on a cache line. */
void *room_of_task(const task_room *room, idx task) QR_UNTYPED(room_of_task);

/** The steps that one task has finished. It starts as zeros. */
typedef struct {
    _Alignas(CACHE_LINE) atomic_ptrdiff_t steps;
    idx note; /* for a replay */
} progress;

void finish_step_of(progress *own) QR_UNTYPED(finish_step_of);

/** A task may wait only for one with a lower number in the same loop. */
void wait_for_steps(const progress *other, idx steps) QR_UNTYPED(wait_for_steps);

/** A loop or a fork, as an observer sees it. */
typedef struct {
    idx tasks, threads, bytes;
    idx first_threads; /* 0 in a loop */
    task_body *body;
    void *context;
} task_set;

/** Handles for tests and benchmarks; each may be NULL. */
typedef struct {
    /** Takes the place of the pool: it calls `run` for each task in order. */
    void (*replay)(const task_set *set, void (*run)(const task_set *set, idx task));
    void (*before_task)(void);
    void (*after_step)(progress *own);
    void (*after_wait)(const progress *other, idx steps);
    void (*enter_stage)(const char *name);
} task_observer;

extern QR_HIDDEN task_observer observer QR_UNTYPED(observer);

/** Names what a driver does from here on. */
static inline void enter_stage(const char *name)
{
    if (UNLIKELY(observer.enter_stage))
        observer.enter_stage(name);
}
