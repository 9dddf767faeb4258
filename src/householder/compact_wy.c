#include "householder/compact_wy.h"

#include "blas/product.h"
#include "core/isa.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/skinny_block.h"

/* G <- V^H V + beta G, at least above the diagonal. Columns that are long but stay in cache go a few at a
 * time, which saves half the work. */
static void multiply_above_diagonal(matrix v, real beta, matrix gram)
{
    const bool is_split = v.rows >= tuned_inner_product_ratio * SKINNY &&
                          v.rows * v.cols * (idx)sizeof(scalar) <= core_cache_bytes;
    for (idx first = 1, count = 0; first < v.cols; first += count) {
        count = min(is_split ? SKINNY : v.cols, v.cols - first);
        multiply(1, ADJOINT, column_range(v, 0, first + count - 1), AS_IS, column_range(v, first, count),
                 beta, block(gram, 0, first, first + count - 1, count));
    }
}

void complete_block_reflector(block_reflector h, matrix gram)
{
    if (h.t.cols <= SKINNY && task_count_for(SKINNY * (h.v.rows + h.below.rows) * h.t.cols) == 1) {
        dispatch(complete_skinny_block)(&h);
        return;
    }
    multiply_above_diagonal(h.v, 0, gram);
    if (!is_empty(h.below))
        multiply_above_diagonal(h.below, 1, gram);
    dispatch(complete_triangle)(gram, h.t);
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
    bool is_skinny;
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
    const matrix front = column_range(c, 0, h.v.rows), rest = trailing(c, 0, h.v.rows);
    multiply(1, AS_IS, front, AS_IS, h.v, 0, image);
    if (!is_empty(rest))
        multiply(1, AS_IS, rest, AS_IS, h.below, 1, image);
    multiply(1, AS_IS, image, op, h.t, 0, weights);
    multiply(-1, AS_IS, weights, ADJOINT, h.v, 1, front);
    if (!is_empty(rest))
        multiply(-1, AS_IS, weights, ADJOINT, h.below, 1, rest);
}

static void application_task(void *context, idx task)
{
    const application *job = context;
    const index_range part = share_of(line_count(job->where, job->c), 8, task, job->tasks);
    const matrix c = lines_of(job->where, job->c, part);
    if (is_empty(c))
        return;
    if (job->is_skinny)
        dispatch(apply_skinny_block)(job->where, job->op, &job->h, c);
    else
        (job->where == LEFT ? apply_left : apply_right)(job->op, job->h, c,
                                                        job->scratch + 2 * job->h.v.cols * part.first);
}

void apply_block_reflector(side where, operation op, block_reflector h, matrix c, scalar *scratch)
{
    const idx width = h.v.cols, order = h.v.rows + h.below.rows, lines = line_count(where, c);
    const idx tasks = task_count_for(2 * c.rows * c.cols * max(SKINNY, width) * PARTS * PARTS);
    const bool is_skinny = min(width, lines) <= SKINNY && width <= WIDEST_FOR_SKINNY_LINES;
    if (is_empty(c))
        return;
    if (is_skinny && tasks == 1) {
        dispatch(apply_skinny_block)(where, op, &h, c);
        return;
    }
    /* A C with few or very long lines stays one task, whose products go parallel themselves. */
    const bool shares_lines = lines >= 32 * tasks && 16 * lines > order;
    application job = {where, op, h, c, scratch, shares_lines ? tasks : 1, is_skinny && shares_lines};
    parallel_for(job.tasks, application_task, &job);
}
