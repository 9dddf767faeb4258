/* Tasks run in the order of their numbers, which their dependencies allow. `now` is the time of the core that
 * would run the present code, and advances with the real clock. */
#include "support/replay.h"

#include "core/isa.h"
#include "core/tasks.h"
#include "core/trace.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

static const double barrier_seconds = 2e-6, dependency_seconds = 0.5e-6;

/* Of one loop. Only the pages that are used take memory. */
enum { MOST_STEPS = 1 << 27 };

static struct {
    double now, last_reading, stage_start, bandwidth;
    int depth, stage;
    double *step_ends;
    idx step_count;
    replay_report report;
} replay;

static void read_clock(void)
{
    const double reading = seconds_now();
    replay.now += reading - replay.last_reading;
    replay.last_reading = reading;
}

static void set_clock(double now)
{
    replay.now = now;
    replay.last_reading = seconds_now();
}

/* Each task goes to the core that is free first. A pass that fits in the cores' own caches is not charged. */
static void replay_set(const task_set *set, void (*run)(const task_set *set, idx task))
{
    read_clock();
    const double start = replay.now;
    const idx cores = min(set->tasks, set->threads), earlier_steps = replay.step_count;
    double free_at[MAX_THREADS], end = start;
    replay.depth++;
    for (idx task = 0; task < set->tasks; task++) {
        idx core = task < cores ? task : 0;
        for (idx other = 1; task >= cores && other < cores; other++)
            core = free_at[other] < free_at[core] ? other : core;
        set_clock(task < cores ? start : free_at[core]);
        run(set, task);
        read_clock();
        end = fmax(end, free_at[core] = replay.now);
    }
    replay.depth--;
    replay.step_count = earlier_steps;
    if (set->bytes > cores * core_cache_bytes)
        replay.report.stall_seconds += fmax(0, (double)set->bytes / replay.bandwidth - (end - start));
    set_clock(end + barrier_seconds);
}

static void book_step(progress *own)
{
    if (replay.step_count == MOST_STEPS) {
        fputs("The problem is too large to replay.\n", stderr);
        _Exit(2);
    }
    read_clock();
    if (own->steps == 1)
        own->note = replay.step_count;
    replay.step_ends[replay.step_count++] = replay.now;
}

static void book_wait(const progress *other, idx steps)
{
    read_clock();
    replay.now = fmax(replay.now, replay.step_ends[other->note + steps - 1] + dependency_seconds);
}

static void end_stage(void)
{
    read_clock();
    replay.report.stages[replay.stage].seconds += replay.now - replay.stage_start;
    replay.stage_start = replay.now;
}

/* What a task does belongs to the stage around it. */
static void book_stage(const char *name)
{
    replay_report *report = &replay.report;
    if (replay.depth > 0)
        return;
    end_stage();
    for (replay.stage = 0; replay.stage < report->stage_count; replay.stage++)
        if (strcmp(report->stages[replay.stage].name, name) == 0)
            return;
    replay.stage = (int)min(replay.stage, REPLAY_STAGES - 1);
    report->stage_count = replay.stage + 1;
    snprintf(report->stages[replay.stage].name, sizeof report->stages->name, "%s", name);
}

replay_report probe_replay(double bandwidth, void (*run)(void *), void *context)
{
    const task_observer former = observer;
    const size_t bytes = MOST_STEPS * sizeof(double);
    memset(&replay, 0, sizeof replay);
    replay.bandwidth = bandwidth;
    replay.step_ends =
        mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (replay.step_ends == MAP_FAILED)
        return (replay_report){.seconds = (double)NAN};
    observer = (task_observer){replay_set, NULL, book_step, book_wait, book_stage};
    set_clock(0);
    book_stage("preparation");
    run(context);
    end_stage();
    observer = former;
    munmap(replay.step_ends, bytes);
    replay.report.seconds = replay.now;
    return replay.report;
}
