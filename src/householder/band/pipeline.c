/* Step t of a sweep needs step t + 1 of the sweep before. A task takes a group of consecutive sweeps down the
 * band together, one step apart, so that their tiles stay in its cache. It follows the group ahead by that
 * group's count of rounds, with no barrier.
 *
 * Lang, A parallel algorithm for reducing symmetric banded matrices to tridiagonal form (1993); Haidar,
 * Ltaief and Dongarra (2011) for the groups and the counters. */
#include "householder/band/pipeline.h"

#include "core/isa.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"

#include <string.h>

typedef struct {
    chase_step *make_step;
    const void *context;
    idx sweeps, width, group_size;
    progress *rounds; /* of each group; NULL on one thread */
} pipeline;

static idx steps_of(const pipeline *p, idx sweep)
{
    return divide_up(p->sweeps - sweep, p->width);
}

/* In round r, sweep i of the group makes its step r - i. */
static void chase_group(void *context, idx group)
{
    const pipeline *p = context;
    const idx size = p->group_size, first = group * size, count = min(size, p->sweeps - first);
    const idx rounds = steps_of(p, first) + size - 1, rounds_ahead = steps_of(p, first - size) + size - 1;
    for (idx round = 0; round < rounds; round++) {
        if (p->rounds && group > 0)
            wait_for_steps(p->rounds + group - 1, min(round + size + 1, rounds_ahead));
        for (idx i = 0; i < min(count, round + 1); i++)
            if (round - i < steps_of(p, first + i))
                p->make_step(p->context, first + i, round - i);
        if (p->rounds)
            finish_step_of(p->rounds + group);
    }
}

/* A group's tiles take up to half the cache. Groups of g sweeps follow each other g + 1 steps apart, so
 * smaller ones keep more threads busy. */
void chase_in_pipeline(chased_reflectors q, idx work, chase_step *make_step, const void *context,
                       arena *scratch)
{
    const idx steps = chase_steps(q), threads = task_count_for(steps * work / 2) > 1 ? thread_count() : 1;
    const idx cached = core_cache_bytes / (4 * q.width * q.width * (idx)sizeof(scalar));
    pipeline p = {make_step, context, q.order - 1, q.width, min(tuned_sweep_group, max(2, cached)), NULL};
    if (threads > 1)
        p.group_size = max(1, min(p.group_size, steps / (4 * threads)));
    const idx groups = divide_up(p.sweeps, p.group_size);
    const arena_mark mark = mark_of(scratch);
    p.rounds = threads > 1 ? TAKE(scratch, progress, groups) : NULL;
    if (p.rounds) {
        memset(p.rounds, 0, groups * sizeof(progress));
        parallel_for(groups, chase_group, &p);
    }
    for (idx group = 0; !p.rounds && group < groups; group++)
        chase_group(&p, group);
    release_to(scratch, mark);
}
