/* At each time, sweep s makes its step time - 2 s.
 *
 * Lang, A parallel algorithm for reducing symmetric banded matrices to tridiagonal form (1993). */
#include "householder/band/pipeline.h"

#include "core/threads.h"

typedef struct {
    chase_step *make_step;
    const void *context;
    idx time, tasks;
    index_range sweeps;
} moment;

/* Turning back at each time starts with the part of the band that is still in the cache. */
static void moment_task(void *context, idx task)
{
    const moment *now = context;
    const index_range own = share_of(length_of(now->sweeps), 1, task, now->tasks);
    for (idx k = 0; k < length_of(own); k++) {
        const idx sweep = now->sweeps.first + own.first + (now->time % 2 ? k : length_of(own) - 1 - k);
        now->make_step(now->context, sweep, now->time - 2 * sweep);
    }
}

void chase_in_pipeline(chased_reflectors q, idx work, chase_step *make_step, const void *context)
{
    const idx sweeps = q.order - 1;
    for (moment now = {.make_step = make_step, .context = context}; now.sweeps.first < sweeps; now.time++) {
        const idx oldest = now.sweeps.first;
        now.sweeps.end = min(now.time / 2 + 1, sweeps);
        now.tasks = task_count_for(length_of(now.sweeps) * work);
        parallel_for(now.tasks, moment_task, &now);
        if (now.time - 2 * oldest == divide_up(sweeps - oldest, q.width) - 1)
            now.sweeps.first++;
    }
}
