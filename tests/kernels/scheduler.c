/* The scheduler by itself, with more threads than cores and with random delays. */
#include "core/pool.h"
#include "core/tasks.h"
#include "support/support.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TASKS = 300, STEPS = 20 };
static const idx thread_counts[] = {1, 2, 3, 7, 32, 100};

static arena scratch;
static struct {
    progress counters[MOST_TASKS];
    pthread_t caller;
    atomic_int visits[MOST_TASKS], faults;
    int depth[MOST_TASKS][STEPS];
} seen;

static void start_with(idx threads)
{
    describe("%td threads", threads);
    memset(&seen, 0, sizeof seen);
    seen.caller = pthread_self();
    probe_randomise_schedule(true);
    arena_close(&scratch);
    arena_open(&scratch);
    exchange_grant((thread_grant){&scratch, threads - 1});
}

static void assert_each_visited_once(idx count)
{
    exchange_grant(NO_GRANT);
    for (idx task = 0; task < MOST_TASKS; task++)
        assert_int_equal(seen.visits[task], task < count);
    assert_int_equal(seen.faults, 0);
}

static void visit(__attribute__((unused)) void *context, idx task)
{
    seen.visits[task]++;
    seen.faults += thread_count() != 1 || (task == 0 && !pthread_equal(pthread_self(), seen.caller));
}

TEST(each_task_runs_once_and_the_first_on_the_caller)
{
    for (idx k = 0; k < 3 * COUNT(thread_counts); k++) {
        const idx threads = thread_counts[k / 3], tasks = k % 3 == 0 ? 2 : k % 3 == 1 ? threads : MOST_TASKS;
        start_with(threads);
        parallel_for(tasks, visit, NULL);
        assert_each_visited_once(tasks);
    }
}

/* Each step reads what the next step of the task before has written. */
static void follow(__attribute__((unused)) void *context, idx task)
{
    for (idx step = 0; step < STEPS; step++) {
        const idx needed = min(step + 1, STEPS - 1);
        if (task > 0)
            wait_for_steps(seen.counters + task - 1, needed + 1);
        seen.depth[task][step] = task > 0 ? seen.depth[task - 1][needed] + 1 : 1;
        finish_step_of(seen.counters + task);
    }
    seen.visits[task]++;
    seen.faults += seen.depth[task][0] != task + 1;
}

TEST(a_task_sees_the_steps_that_it_waits_for)
{
    for (idx k = 0; k < 2 * COUNT(thread_counts); k++) {
        const idx threads = thread_counts[k / 2], tasks = k % 2 ? threads : MOST_TASKS;
        start_with(threads);
        parallel_for(tasks, follow, NULL);
        assert_each_visited_once(tasks);
    }
}

static void visit_in_range(void *context, idx task)
{
    seen.visits[((const index_range *)context)->first + task]++;
}

static void divide_threads(index_range own);

static void take_side(void *context, idx task)
{
    const index_range all = *(const index_range *)context;
    const idx cut = all.first + length_of(all) / 3;
    divide_threads(task == 0 ? (index_range){all.first, cut} : (index_range){cut, all.end});
}

/* The range has an index for each thread that this code should have. */
static void divide_threads(index_range own)
{
    seen.faults += thread_count() != length_of(own);
    if (length_of(own) > 4)
        fork_join(length_of(own) / 3, take_side, &own);
    else
        parallel_for(length_of(own), visit_in_range, &own);
}

TEST(forks_divide_the_threads)
{
    for (idx k = 0; k < COUNT(thread_counts); k++) {
        start_with(thread_counts[k]);
        divide_threads((index_range){0, thread_counts[k]});
        assert_each_visited_once(thread_counts[k]);
    }
}

static void use_room(void *context, idx task)
{
    const task_room *room = context;
    volatile idx *own = room_of_task(room, task), *last = own + room->bytes / sizeof(idx) - 1;
    *own = *last = task;
    sched_yield();
    seen.faults += *own != task || *last != task || (uintptr_t)own % CACHE_LINE != 0;
    seen.visits[task]++;
}

TEST(tasks_that_run_together_have_rooms_apart)
{
    for (idx bytes = 1000; bytes < 2 * (idx)WORKER_SCRATCH_BYTES; bytes *= 50) {
        task_room room;
        start_with(7);
        assert_true(take_task_room(&room, bytes, 20, &scratch));
        parallel_for(20, use_room, &room);
        assert_each_visited_once(20);
    }
    arena_close(&scratch);
}

TEST(callers_share_the_workers_evenly)
{
    team first = {0}, second = {0};
    enrol_caller();
    resize_team(&first, 7, 8);
    assert_int_equal(first.size, 7);
    enrol_caller();
    resize_team(&first, 7, 8);
    resize_team(&second, 7, 8);
    assert_true(first.size == 3 && second.size == 3);
    disband_team(&first);
    resize_team(&second, 7, 8);
    assert_int_equal(second.size, 7);
    disband_team(&second);
}

int main(void)
{
    return RUN_TESTS(CASE(each_task_runs_once_and_the_first_on_the_caller),
                     CASE(a_task_sees_the_steps_that_it_waits_for), CASE(forks_divide_the_threads),
                     CASE(tasks_that_run_together_have_rooms_apart), CASE(callers_share_the_workers_evenly));
}
