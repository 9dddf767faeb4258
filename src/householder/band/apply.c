/* Q C takes the sweeps from the last to the first. But H(s, t) overlaps a later sweep only in its steps up to
 * t, so a run of sweeps may also go step by step, all together. Then each task's lines pass through the cache
 * once for the whole run. */
#include "householder/band/apply.h"

#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/packed_lines.h"
#include "householder/reflect.h"

#include <string.h>

bool take_chased_reflectors(chased_reflectors *q, idx spare, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const idx size = chased_size(*q);
    q->data = TAKE(scratch, scalar, size + spare);
    if (q->data && mark_of(scratch).newest == mark.newest) {
        release_to(scratch, mark);
        q->data = TAKE(scratch, scalar, size);
    }
    if (q->data && q->are_kept) /* some reflectors of a tile are never made */
        shared_set_zero(view(q->data, size, 1, size));
    return q->data != NULL;
}

static void apply_singly(side where, chased_reflectors q, matrix c)
{
    scalar v[WIDEST_BAND] = {1};
    for (idx sweep = q.order - 2; sweep >= 0; sweep--)
        for (idx step = 0, first = sweep + 1; first < q.order; step++, first += q.width) {
            const scalar *stored = chased_reflector(q, sweep, step);
            const idx count = min(q.width, q.order - first);
            memcpy(v + 1, stored + 1, (count - 1) * sizeof(scalar));
            if (where == LEFT)
                dispatch(reflect_left)(v, stored[0], row_range(c, first, count));
            else
                dispatch(reflect_right)(v, conjugate(stored[0]), column_range(c, first, count));
        }
}

static void apply_to_strips(chased_reflectors q, packed_strips x, idx strips)
{
    const idx steps = chase_steps(q);
    for (idx end = steps; end > 0; end -= tuned_chased_run) {
        const idx start = max(0, end - tuned_chased_run);
        for (idx step = 0; step < steps - start; step++)
            for (idx group = min(end, steps - step) - 1; group >= start; group--)
                dispatch(reflect_diamond)(chased_tile(q, group, step), x, strips,
                                          1 + (group + step) * q.width);
    }
}

typedef struct {
    side where;
    chased_reflectors q;
    matrix c;
    packed_strips x; /* each task has `strips` of them */
    idx strips, tasks, rounds;
} chased_job;

static void chased_task(void *context, idx task)
{
    const chased_job *job = context;
    packed_strips x = job->x;
    x.data = strip_number(x, task * job->strips).data;
    for (idx round = 0; round < job->rounds; round++) {
        const index_range own = share_of(line_count(job->where, job->c), x.height, task * job->rounds + round,
                                         job->tasks * job->rounds);
        if (length_of(own) == 0)
            continue;
        const matrix lines = lines_of(job->where, job->c, own);
        pack_lines(job->where, lines, x);
        apply_to_strips(job->q, x, divide_up(length_of(own), x.height));
        unpack_lines(job->where, x, lines);
    }
}

/* The last tiles reach beyond the order. */
static packed_strips strips_for_tiles(idx order, idx width)
{
    return (packed_strips){NULL, dispatch(reflected_strip_height)(), round_up(order - 1, width) + width, 0};
}

void apply_chased_reflectors(side where, chased_reflectors q, matrix c, arena *scratch)
{
    const idx lines = line_count(where, c);
    chased_job job = {where, q, c, .x = strips_for_tiles(q.order, q.width)};
    job.tasks =
        min(task_count_for(q.order * q.order * lines * PARTS * PARTS), divide_up(lines, job.x.height));
    job.rounds = divide_up(lines, lines_at_once(lines, job.tasks));
    job.strips = divide_up(lines, job.rounds * job.tasks * job.x.height);
    job.tasks = divide_up(lines, job.rounds * job.strips * job.x.height);
    const arena_mark mark = mark_of(scratch);
    job.x.data = TAKE(scratch, scalar, job.tasks * job.strips * strip_entries(job.x));
    if (job.x.data)
        parallel_for(job.tasks, chased_task, &job);
    else
        apply_singly(where, q, c);
    release_to(scratch, mark);
}

idx chased_reflectors_scratch(idx order, idx width, idx lines)
{
    return packed_lines_scratch(strips_for_tiles(order, width), lines) + CACHE_LINE;
}
