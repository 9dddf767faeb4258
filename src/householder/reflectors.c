/* Applies a product of reflectors: one at a time if the work is small or there is no scratch, across lanes if
 * their order is small, on a padded copy if the lines are few, and otherwise in blocks. */
#include "householder/reflectors.h"

#include "blas/entrywise.h"
#include "core/isa.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/across_lanes.h"
#include "householder/packed_wy.h"
#include "householder/padded/padded.h"
#include "householder/qr.h"
#include "householder/reflect.h"
#include "householder/skinny_block.h"
#include "householder/stored_reflectors.h"

/* C <- op(Q) C or C op(Q), with the T's of Q's blocks or an empty matrix. */
typedef struct {
    side where;
    operation op;
    reflectors q;
    matrix given, c;
} application;

/* A given T that is narrower than a skinny block is no use. */
static bool uses_given_blocks(const application *job)
{
    return job->given.rows >= max(1, min(count_of(job->q), SKINNY));
}

/* A wider block passes less often over the lines. But its triangles are work for nothing, and so is finding
 * its T. */
static idx block_width(const application *job, bool has_many_lines)
{
    const idx order = order_of(job->q);
    if (uses_given_blocks(job)) {
        const idx most = has_many_lines ? max(12, order / 8)
                                        : min(order / tuned_given_block_ratio, WIDEST_FOR_SKINNY_LINES);
        return even_piece(job->given.rows, most, SKINNY);
    }
    if (has_many_lines)
        return order < 2 * tuned_short_order
                   ? block_width_for(order)
                   : even_piece(count_of(job->q), narrow_panel(), tuned_factor_leaf);
    const bool is_bound_by_arithmetic = IS_COMPLEX && job->q.layout != AS_LQ;
    return is_bound_by_arithmetic && line_count(job->where, job->c) <= 2 ? 2 : SKINNY;
}

/* A worker always has room to pack the operands of a product. If the caller had none, it would round
 * differently, and the result would depend on who takes which task. */
static bool can_tasks_pack(arena *scratch)
{
    return thread_count() == 1 || SECURE(scratch, scalar, 3 * tuned_packed_depth * tuned_packed_depth + 4096);
}

/* Works straight on C. A block is a piece of a given one, if those are used, and its T is on the diagonal of
 * theirs. Returns false if there is no room. */
static bool apply_by_blocks(const application *job, bool has_many_lines, arena *scratch)
{
    reflectors q = job->q;
    if (!IS_COMPLEX && q.layout == AS_LQ && q.v.ld == 1) /* one row, which is stored as a column is */
        q = (reflectors){AS_QR, view(q.v.data, q.v.cols, 1, q.v.cols), q.tau};
    const bool is_given = uses_given_blocks(job), ascends = acts_ascending(job->where, job->op, q);
    const idx order = order_of(q), whole = is_given ? job->given.rows : count_of(q);
    /* The last reflector of a real square is the identity. */
    const idx k = count_of(q) - (q.layout != AS_QL && q.tau[count_of(q) - 1] == 0);
    const idx width = min(whole, block_width(job, has_many_lines));
    const bool stays_in_place = q.layout == AS_QR && order > tuned_short_order;
    const arena_mark mark = mark_of(scratch);
    const matrix v = take_matrix(scratch, stays_in_place ? width : order, width),
                 squares = take_matrix(scratch, width, 2 * width);
    scalar *products = TAKE(scratch, scalar, block_reflector_scratch(job->where, width, job->c));
    const bool has_room = v.data && squares.data && products && (!has_many_lines || can_tasks_pack(scratch));
    for (idx done = 0; has_room && done < k;) {
        const idx next = ascends ? done : k - 1 - done, start = next / whole * whole,
                  place = (next - start) / width * width;
        const index_range some = {start + place, min(k, start + min(whole, place + width))};
        done += length_of(some);
        if (are_identities(q, some))
            continue;
        const block_reflector h = block_of(q, some, stays_in_place, v, squares);
        for (idx j = 0; is_given && j < h.t.cols; j++)
            for (idx i = 0; i < j; i++) {
                AT(h.t, i, j) = AT(job->given, place + i, some.first + j);
                AT(h.t, j, i) = 0;
            }
        if (!is_given)
            complete_block_reflector(h, block(squares, 0, width, h.t.rows, h.t.rows));
        apply_block_reflector(job->where, operation_on_product(q, job->op), h,
                              coordinates_of(job->where, job->c, support_of(q, some)), products);
    }
    release_to(scratch, mark);
    return has_room;
}

static void reflect_share(void *context, index_range share)
{
    const application *job = context;
    dispatch(reflect_across_lanes)(job->where, job->op, job->q, lines_of(job->where, job->c, share), false);
}

static void apply(const application *job, arena *scratch);

/* A few long rows fill no vector, so they are worked on as the columns of their adjoint, if that repays the
 * two copies. */
static bool suits_adjoint(matrix c, idx count)
{
    return c.rows < tuned_blocked_lines && (c.rows == 1 || c.rows * (idx)sizeof(scalar) <= 8 * count);
}

static bool apply_to_adjoint(application job, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const bool is_a_column = !IS_COMPLEX && job.c.ld == 1;
    const matrix rows = job.c, adjoint = is_a_column ? view(rows.data, rows.cols, 1, rows.cols)
                                                     : take_adjoint(rows, scratch);
    if (adjoint.data)
        apply(&(application){LEFT, job.op == AS_IS ? ADJOINT : AS_IS, job.q, job.given, adjoint}, scratch);
    if (adjoint.data && !is_a_column)
        dispatch(copy_transposed)(ADJOINT, adjoint, rows);
    release_to(scratch, mark);
    return adjoint.data != NULL;
}

/* Whether blocks would cost more to set up than they save. A single reflector gains only by the way in which
 * they align long columns, where every unaligned vec would span two cache lines. Finding T is more work than
 * one line. */
static bool suits_single_reflectors(const application *job)
{
    const idx order = order_of(job->q), lines = line_count(job->where, job->c);
    const idx count = min(count_of(job->q), min(order - 1, SKINNY)); /* one of order 1 only scales a line */
    if (job->where == RIGHT && count == 1)
        return order <= FEW_ENTRIES;
    if (job->where == RIGHT)
        return order <= 2 * (idx)SKINNY &&
               (IS_COMPLEX || order * count * lines <= 4 * tuned_skinny_block_work);
    if (job->q.layout == AS_LQ && (IS_COMPLEX || job->q.v.ld > 1))
        return PARTS * order * lines <= 2 * (idx)FEW_ENTRIES;
    if (count == 1)
        return order * PARTS < tuned_skinny_block_work || active_vector_bytes() < CACHE_LINE;
    return order * (count - 1) * lines <= tuned_skinny_block_work || (lines == 1 && !uses_given_blocks(job));
}

static bool is_short_line(const application *job)
{
    return job->where == LEFT && job->q.layout != AS_LQ && job->c.cols == 1 && suits_registers(job->c.rows);
}

/* Short reflectors that are stored as rows are copied into columns. Returns false if it has done nothing. */
static bool apply_padded(const application *job, arena *scratch)
{
    if (job->q.layout != AS_LQ)
        return dispatch(reflect_padded)(job->op, job->q, job->c);
    if (order_of(job->q) > tuned_short_order || suits_single_reflectors(job))
        return false;
    const arena_mark mark = mark_of(scratch);
    const reflectors columns = {AS_QR, take_adjoint(job->q.v, scratch), job->q.tau};
    const bool is_done =
        columns.v.data && dispatch(reflect_padded)(job->op == AS_IS ? ADJOINT : AS_IS, columns, job->c);
    release_to(scratch, mark);
    return is_done;
}

/* All that the other reflectors act on becomes NaN, before the finite ones act or after. */
static void apply_with_nan(application job, reflectors finite, arena *scratch)
{
    const matrix reached =
        coordinates_of(job.where, job.c, inside_of(finite.layout, count_of(finite), order_of(finite)));
    const bool acts_inward = acts_ascending(job.where, job.op, finite) != (finite.layout == AS_QL);
    if (!acts_inward)
        set_to_nan(reached);
    apply_reflectors(job.where, job.op, finite, job.c, scratch);
    set_to_nan(reached);
}

/* Returns false if no way but one by one suits the shape, or has room. */
static NEVER_INLINE bool apply_together(const application *job, arena *scratch)
{
    const idx k = count_of(job->q), order = order_of(job->q), lines = line_count(job->where, job->c);
    const reflectors finite = finite_part(job->q);
    if (UNLIKELY(count_of(finite) < k)) {
        apply_with_nan(*job, finite, scratch);
        return true;
    }
    if (suits_lanes(job->where, order, k, lines)) {
        parallel_shares(order * lines * k * PARTS * PARTS / 2, lines, 32, reflect_share, (void *)job);
        return true;
    }
    if (job->where == RIGHT && suits_adjoint(job->c, k))
        return apply_to_adjoint(*job, scratch);
    if (job->where == LEFT && (k > SKINNY || is_short_line(job)) && lines < 2 * tuned_blocked_lines &&
        fits_padded(job->c) && apply_padded(job, scratch))
        return true;
    if (order <= tuned_short_order || k < tuned_blocked_lines ||
        lines < (job->where == LEFT ? 4 : 1) * tuned_blocked_lines)
        return !suits_single_reflectors(job) && apply_by_blocks(job, false, scratch);
    /* Real strips gain only on the blocks' triangles and trips through the cache, so they must last longer.
     */
    const idx least = tuned_packed_reflectors * (IS_COMPLEX || 2 * k >= order ? 1 : 3);
    const bool is_packed = k >= least && (lines >= k / 2 || !uses_given_blocks(job));
    return is_packed ? apply_in_strips(job->where, job->op, job->q, job->c, scratch)
                     : apply_by_blocks(job, true, scratch);
}

static void apply(const application *job, arena *scratch)
{
    const matrix c = job->c;
    if (is_empty(c) || are_identities(job->q, (index_range){0, count_of(job->q)}))
        return;
    if (order_of(job->q) == 1 && (c.cols == 1 || c.ld == 1)) {
        const scalar tau =
            conjugate_if(operation_on_product(job->q, job->op) == ADJOINT, tau_in_product(job->q, 0));
        if (tau != 0)
            dispatch(scale_column)(c.rows * c.cols, 1 - tau, c.data);
    } else if ((c.rows * c.cols <= FEW_ENTRIES / 2 && !is_short_line(job)) || order_of(job->q) == 1 ||
               !apply_together(job, scratch)) {
        dispatch(reflect_one_by_one)(job->where, job->op, &job->q, c);
    }
}

void apply_reflectors(side where, operation op, reflectors q, matrix c, arena *scratch)
{
    apply(&(application){where, op, q, NO_MATRIX, c}, scratch);
}

/* V and the diagonal of T determine the rest of T, so the blocks need not be the caller's. */
void apply_qr_blocks(side where, operation op, matrix v, matrix t, matrix c, arena *scratch)
{
    enum { MOST_TAUS = ARENA_OWN_BYTES / 2 / sizeof(scalar) };
    const bool has_whole_blocks = v.cols <= MOST_TAUS || t.rows <= MOST_TAUS;
    const idx run = v.cols <= MOST_TAUS || !has_whole_blocks ? MOST_TAUS : MOST_TAUS / t.rows * t.rows;
    const idx runs = v.cols <= run ? 1 : divide_up(v.cols, run);
    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, min(v.cols, run));
    for (idx step = 0; step < runs; step++) {
        const idx first = run * ((where == LEFT) == (op == ADJOINT) ? step : runs - 1 - step);
        const reflectors q = {AS_QR, block(v, first, first, v.rows - first, min(run, v.cols - first)), tau};
        const matrix given = column_range(t, first, q.v.cols);
        for (idx j = 0, i = has_whole_blocks ? 0 : first % t.rows; j < q.v.cols;
             j++, i = i + 1 < t.rows ? i + 1 : 0)
            tau[j] = AT(given, i, j);
        apply(&(application){where, op, q, has_whole_blocks ? given : NO_MATRIX,
                             coordinates_of(where, c, range_from(first, q.v.rows))},
              scratch);
    }
    release_to(scratch, mark);
}
