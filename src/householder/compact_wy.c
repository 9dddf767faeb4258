#include "householder/compact_wy.h"

#include "blas/product.h"
#include "core/tasks.h"

#include <string.h>

void complete_block_reflector(block_reflector h, matrix gram)
{
    multiply(1, ADJOINT, h.v, AS_IS, h.v, 0, gram);
    if (!is_empty(h.below))
        multiply(1, ADJOINT, h.below, AS_IS, h.below, 1, gram);
    for (idx j = 0; j < h.t.cols; j++) {
        /* T(0:j, j) = -tau_j T(0:j, 0:j) V(:, 0:j)^H v_j */
        scalar tau = AT(h.t, j, j);
        memset(column(h.t, j), 0, h.t.rows * sizeof(scalar));
        dispatch(add_product)(-tau, block(h.t, 0, 0, min(h.t.rows, round_up(j, 4)), j), column(gram, j),
                              column(h.t, j));
        AT(h.t, j, j) = tau;
    }
}

idx block_reflector_scratch(side where, idx width, matrix c)
{
    return 2 * width * line_count(where, c);
}

typedef struct {
    side where;
    operation op;
    block_reflector h;
    matrix c;
    scalar *scratch;
    idx tasks;
} application;

/* C <- C - V op(T) (V^H C) */
static void apply_left(operation op, block_reflector h, matrix c, scalar *scratch)
{
    idx width = h.v.cols;
    matrix overlap = view(scratch, width, c.cols, width),
           weights = view(scratch + width * c.cols, width, c.cols, width);
    const matrix top = row_range(c, 0, h.v.rows), rest = trailing(c, h.v.rows, 0);
    multiply(1, ADJOINT, h.v, AS_IS, top, 0, overlap);
    if (!is_empty(rest))
        multiply(1, ADJOINT, h.below, AS_IS, rest, 1, overlap);
    multiply(1, op, h.t, AS_IS, overlap, 0, weights);
    multiply(-1, AS_IS, h.v, AS_IS, weights, 1, top);
    if (!is_empty(rest))
        multiply(-1, AS_IS, h.below, AS_IS, weights, 1, rest);
}

/* C <- C - (C V) op(T) V^H */
static void apply_right(operation op, block_reflector h, matrix c, scalar *scratch)
{
    idx width = h.v.cols;
    matrix image = view(scratch, c.rows, width, c.rows),
           weights = view(scratch + width * c.rows, c.rows, width, c.rows);
    multiply(1, AS_IS, c, AS_IS, h.v, 0, image);
    multiply(1, AS_IS, image, op, h.t, 0, weights);
    multiply(-1, AS_IS, weights, ADJOINT, h.v, 1, c);
}

static void application_task(void *context, idx task)
{
    const application *job = context;
    index_range part = share_of(line_count(job->where, job->c), 8, task, job->tasks);
    scalar *scratch = job->scratch + 2 * job->h.v.cols * part.first;
    if (length_of(part) == 0)
        return;
    (job->where == LEFT ? apply_left : apply_right)(job->op, job->h, lines_of(job->where, job->c, part),
                                                    scratch);
}

void apply_block_reflector(side where, operation op, block_reflector h, matrix c, scalar *scratch)
{
    /* A C with few or very long lines stays one task, whose products go parallel themselves. */
    const idx tasks = task_count_for(2 * c.rows * c.cols * h.v.cols * PARTS * PARTS),
              lines = line_count(where, c);
    application job = {
        where, op, h, c, scratch, lines >= 32 * tasks && 16 * lines > h.v.rows + h.below.rows ? tasks : 1};
    parallel_for(job.tasks, application_task, &job);
}
