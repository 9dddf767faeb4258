/* Q C takes the sweeps from the last to the first. But H(s, t) overlaps a later sweep only in its steps up to
 * t, so a run of sweeps may also go step by step, all together. Then each task's lines pass through the cache
 * once for the whole run. */
#include "householder/band/apply.h"

#include "blas/shared_passes.h"
#include "blas/skinny.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/packed_lines.h"
#include "householder/qr.h"

#include <string.h>

bool take_chased_reflectors(chased_reflectors *q, idx spare, arena *scratch)
{
    const idx size = chased_size(*q);
    q->data = TAKE(scratch, scalar, size);
    if (!q->data || !SECURE(scratch, scalar, spare))
        return false;
    if (q->are_kept) /* some reflectors of a tile are never made */
        shared_set_zero(view(q->data, size, 1, size));
    return true;
}

/* Takes one step of some consecutive sweeps as a product in LAPACK's format. `room` has a column for each of
 * them and one for the taus; a single reflector needs none. */
static void apply_step(side where, operation op, chased_reflectors q, index_range sweeps, idx step,
                       matrix room, matrix c, arena *scratch)
{
    const idx first = sweeps.first + 1 + step * q.width, count = min(length_of(sweeps), q.order - first);
    const idx rows = min(q.width + count - 1, q.order - first);
    const scalar *stored = chased_reflector(q, sweeps.first, step);
    reflectors h = {AS_QR, view(stored, rows, 1, rows), stored};
    if (count > 1) {
        scalar *tau = column(room, room.cols - 1);
        h = (reflectors){AS_QR, block(room, 0, 0, rows, count), tau};
        set_zero(h.v);
        for (idx j = 0; j < count; j++) {
            stored = chased_reflector(q, sweeps.first + j, step);
            tau[j] = *stored;
            memcpy(&AT(h.v, j, j), stored, min(q.width, rows - j) * sizeof(scalar));
        }
    }
    apply_reflectors(where, op, h, coordinates_of(where, c, range_from(first, rows)), scratch);
}

/* A column that is zero below row i is not changed by the sweeps from i on. A slope of 0 stands for any C. */
static idx first_changed_line(matrix c, idx slope, idx sweep)
{
    return slope ? max((sweep + 1) / slope, sweep + 1 - c.rows + c.cols) : 0;
}

/* For reflectors that are too long for the kernel, and for any if there is no room. */
static void apply_by_steps(side where, chased_reflectors q, matrix c, idx slope, arena *scratch)
{
    const idx wanted = 2 * narrow_panel();
    const matrix room = take_matrix(scratch, q.width + wanted, wanted + 1);
    const idx together = room.data ? wanted : 1;
    for (idx first = (q.order - 2) / together * together; first >= 0; first -= together) {
        const index_range sweeps = {first, min(first + together, q.order - 1)};
        const matrix reached = trailing(c, 0, first_changed_line(c, slope, first));
        for (idx step = 0; first + 1 + step * q.width < q.order; step++)
            apply_step(where, where == LEFT ? AS_IS : ADJOINT, q, sweeps, step, room, reached, scratch);
    }
}

void apply_chased_adjoint(side where, chased_reflectors q, matrix c, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const idx wanted = min(q.width, 2 * narrow_panel());
    const matrix room =
        line_count(where, c) > SKINNY ? take_matrix(scratch, q.width + wanted, wanted + 1) : NO_MATRIX;
    const idx together = room.data ? wanted : 1;
    for (idx first = 0; first + 1 < q.order; first += together)
        for (idx step = (q.order - 2 - first) / q.width; step >= 0; step--)
            apply_step(where, where == LEFT ? ADJOINT : AS_IS, q,
                       (index_range){first, min(first + together, q.order - 1)}, step, room, c, scratch);
    release_to(scratch, mark);
}

typedef struct {
    side where;
    chased_reflectors q;
    matrix c;
    idx slope;
    packed_strips x; /* each task has `strips` of them */
    idx strips, tasks, rounds;
} chased_job;

/* X holds the lines `own`. */
static void apply_tile(const chased_job *job, idx group, idx step, packed_strips x, index_range own)
{
    const idx width = job->q.width, first = first_changed_line(job->c, job->slope, group * width);
    if (first >= own.end)
        return;
    const idx skipped = max(0, first - own.first) / x.height;
    x.data = strip_number(x, skipped).data;
    dispatch(reflect_diamond)(chased_tile(job->q, group, step), x,
                              divide_up(length_of(own), x.height) - skipped, 1 + (group + step) * width);
}

static void apply_to_strips(const chased_job *job, packed_strips x, index_range own)
{
    const idx steps = chase_steps(job->q);
    for (idx end = steps; end > 0; end -= tuned_chased_run) {
        const idx start = max(0, end - tuned_chased_run);
        for (idx step = 0; step < steps - start; step++)
            for (idx group = min(end, steps - step) - 1; group >= start; group--)
                apply_tile(job, group, step, x, own);
    }
}

static void chased_task(void *context, idx task)
{
    const chased_job *job = context;
    packed_strips x = job->x;
    x.data = strip_number(x, task * job->strips).data;
    for (idx round = 0; round < job->rounds; round++) {
        /* Later unit vectors are more work, so the tasks take their turns to and fro. */
        const idx turn = round * job->tasks + (round % 2 ? job->tasks - 1 - task : task);
        const index_range own =
            share_of(line_count(job->where, job->c), x.height, job->slope ? turn : task * job->rounds + round,
                     job->tasks * job->rounds);
        if (length_of(own) == 0)
            continue;
        const matrix lines = lines_of(job->where, job->c, own);
        pack_lines(job->where, lines, x);
        apply_to_strips(job, x, own);
        unpack_lines(job->where, x, lines);
    }
}

/* The last tiles reach beyond the order. */
static packed_strips strips_for_tiles(idx order, idx width)
{
    return (packed_strips){NULL, dispatch(micro_tile_height)(), round_up(order - 1, width) + width, 0};
}

static void apply_to(side where, chased_reflectors q, matrix c, idx slope, arena *scratch)
{
    const idx lines = line_count(where, c);
    chased_job job = {where, q, c, slope, .x = strips_for_tiles(q.order, q.width)};
    job.tasks =
        min(task_count_for(q.order * q.order * lines * PARTS * PARTS), divide_up(lines, job.x.height));
    job.rounds = divide_up(lines, lines_at_once(lines, job.tasks));
    job.rounds = slope ? max(2, job.rounds) : job.rounds;
    job.strips = divide_up(lines, job.rounds * job.tasks * job.x.height);
    job.tasks = divide_up(lines, job.rounds * job.strips * job.x.height);
    const arena_mark mark = mark_of(scratch);
    job.x.data =
        q.width > WIDEST_BAND ? NULL : TAKE(scratch, scalar, job.tasks * job.strips * strip_entries(job.x));
    if (job.x.data)
        parallel_for(job.tasks, chased_task, &job);
    else
        apply_by_steps(where, q, c, slope, scratch);
    release_to(scratch, mark);
}

void apply_chased_reflectors(side where, chased_reflectors q, matrix c, arena *scratch)
{
    apply_to(where, q, c, 0, scratch);
}

void apply_chased_to_unit_vectors(chased_reflectors q, matrix c, idx slope, arena *scratch)
{
    apply_to(LEFT, q, c, slope, scratch);
}
