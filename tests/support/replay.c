/* Tasks run in the order of their numbers, which their dependencies allow. `now` is the time of the core that
 * would run the present code, and advances with the real clock.
 *
 * An interrupt that strikes any task of a loop would delay the whole loop, and one core sits through the
 * interrupts of all. So each stretch between two readings of the clock counts with its least time in any run
 * so far, and the result is scaled up to the work of the quickest whole run. */
#include "support/replay.h"

#include "core/isa.h"
#include "core/tasks.h"
#include "core/trace.h"
#include "support/pages.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const double barrier_seconds = 2e-6, dependency_seconds = 0.5e-6;

/* Only the pages that are used take memory. */
enum { MOST_READINGS = 1 << 27 };

static struct {
    float *stretches; /* 0 until they are timed */
    double least_work;
} history;

static struct {
    double now, last_reading, stage_start, bandwidth;
    double work, booked_work; /* the sums of this run's stretches, and of their least times */
    idx readings;
    int depth, stage;
    double *step_ends;
    idx step_count;
    replay_report report;
} replay;

static void read_clock(void)
{
    const double taken = seconds_now() - replay.last_reading;
    if (replay.readings == MOST_READINGS) {
        fputs("The problem is too large to replay.\n", stderr);
        _Exit(2);
    }
    float *least = history.stretches + replay.readings++;
    *least = *least > 0 ? fminf(*least, (float)taken) : (float)taken;
    replay.now += (double)*least;
    replay.booked_work += (double)*least;
    replay.work += taken;
    replay.last_reading = seconds_now();
}

/* Each task goes to the core that is free first. A pass that fits in the cores' own caches is not charged. */
static void replay_set(const task_set *set, void (*run)(const task_set *set, idx task))
{
    read_clock();
    const double start = replay.now;
    const idx cores = max(1, min(set->tasks, set->threads)), earlier_steps = replay.step_count;
    double free_at[MAX_THREADS], end = start;
    replay.depth++;
    for (idx task = 0; task < set->tasks; task++) {
        idx core = task < cores ? task : 0;
        for (idx other = 1; task >= cores && other < cores; other++)
            core = free_at[other] < free_at[core] ? other : core;
        replay.now = task < cores ? start : free_at[core];
        run(set, task);
        read_clock();
        end = fmax(end, free_at[core] = replay.now);
    }
    replay.depth--;
    replay.step_count = earlier_steps;
    if (set->bytes > cores * core_cache_bytes)
        replay.report.stall_seconds += fmax(0, (double)set->bytes / replay.bandwidth - (end - start));
    replay.now = end + barrier_seconds;
}

static void book_step(progress *own)
{
    read_clock();
    if (own->steps == 1)
        own->note = replay.step_count;
    replay.step_ends[replay.step_count++] = replay.now;
    replay.last_reading = seconds_now();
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

static void *reserve(size_t bytes)
{
    void *memory = reserve_pages(bytes);
    if (!memory) {
        perror("No room for a replay");
        _Exit(2);
    }
    return memory;
}

replay_report probe_replay(double bandwidth, bool is_repeat, void (*run)(void *), void *context)
{
    const task_observer former = observer;
    if (history.stretches && !is_repeat)
        release_pages(history.stretches, MOST_READINGS * sizeof(float));
    if (!history.stretches || !is_repeat) {
        history.stretches = reserve(MOST_READINGS * sizeof(float));
        history.least_work = HUGE_VAL;
    }
    memset(&replay, 0, sizeof replay);
    replay.bandwidth = bandwidth;
    replay.step_ends = reserve(MOST_READINGS * sizeof(double));
    observer = (task_observer){replay_set, NULL, book_step, book_wait, book_stage};
    replay.last_reading = seconds_now();
    book_stage("preparation");
    run(context);
    end_stage();
    observer = former;
    release_pages(replay.step_ends, MOST_READINGS * sizeof(double));

    history.least_work = fmin(history.least_work, replay.work);
    const double scale = history.least_work / replay.booked_work;
    replay.report.work = history.least_work;
    replay.report.span = scale * replay.now;
    replay.report.stall_seconds *= scale;
    for (int i = 0; i < replay.report.stage_count; i++)
        replay.report.stages[i].seconds *= scale;
    return replay.report;
}
