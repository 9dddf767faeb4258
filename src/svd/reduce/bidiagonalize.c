/* Householder bidiagonalisation.
 *
 * Step k changes the rest of the matrix by A <- A - u y^H - x v^H, where u and v are its reflectors. Within a
 * panel A stays as it was and stands for A - L R^H, with L = [u_0 x_0 u_1 ...] and R = [y_0 v_0 y_1 ...]; one
 * matrix product catches up at the end. Each step reads A once, for both y and x. What fits in cache goes to
 * an unblocked kernel.
 *
 * Dongarra, Hammarling and Sorensen, Block reduction of matrices to condensed forms (1989); Howell et al.,
 * Cache efficient bidiagonalization using BLAS 2.5 operators (2008). */
#include "svd/reduce/bidiagonalize.h"

#include "blas/entrywise.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "core/tuning/svd.h"
#include "householder/qr.h"
#include "householder/reflector.h"
#include "householder/unblocked.h"
#include "structure/structure.h"
#include "svd/reduce/panel.h"

/* Passes start at a multiple of this many rows, so that an aligned matrix is read in aligned vectors. */
enum { ROW_UNIT = CACHE_LINE / sizeof(scalar) };

typedef struct {
    matrix left, right;
    matrix partial; /* the share of A r of each task but the first */
    scalar *weights;
} panel_scratch;

static bidiagonal_form steps_from(bidiagonal_form f, idx k)
{
    return (bidiagonal_form){f.d + k, f.e + k, f.left_tau + k, f.right_tau + k};
}

typedef struct {
    bidiagonal_pass whole;
    matrix partial;
    idx tasks;
} shared_pass;

static void pass_task(void *context, idx task)
{
    const shared_pass *job = context;
    bidiagonal_pass part = job->whole;
    index_range columns = share_of(part.a.cols, 8, task, job->tasks);
    part.a = columns_in(part.a, columns);
    part.y += columns.first;
    part.r += columns.first;
    if (task > 0)
        part.w = column(job->partial, task - 1);
    memset(part.w, 0, part.a.rows * sizeof(scalar));
    dispatch(multiply_both_sides)(&part);
}

static void run_pass(bidiagonal_pass pass, matrix partial)
{
    idx tasks = min(partial.cols + 1, task_count_for(4 * pass.a.rows * pass.a.cols * PARTS * PARTS));
    parallel_pass(pass.a.rows * pass.a.cols * (idx)sizeof(scalar), tasks, pass_task,
                  &(shared_pass){pass, partial, tasks});
    add_columns_to(pass.w, block(partial, 0, 0, pass.a.rows, tasks - 1));
}

/* x <- x - M conj(row i of N)^T, over the first `count` columns of both. */
static void subtract_row_product(matrix m, matrix n, idx i, idx count, scalar *x, scalar *weights)
{
    for (idx j = 0; j < count; j++)
        weights[j] = conjugate(AT(n, i, j));
    dispatch(add_product)(-1, column_range(m, 0, count), weights, x);
}

/* y <- y - M N^H x, over the first `count` columns of both. */
static void subtract_pending(matrix m, matrix n, idx count, const scalar *x, scalar *y, scalar *weights)
{
    dispatch(adjoint_product)(column_range(n, 0, count), x, weights);
    dispatch(add_product)(-1, column_range(m, 0, count), weights, y);
}

/* Brings column k up to date and makes its reflector, which becomes column 2k of L. */
static void reflect_column(matrix a, idx k, bidiagonal_form out, const panel_scratch *w)
{
    const idx length = a.rows - k;
    scalar *head = &AT(a, k, k), *u = column(w->left, 2 * k);
    subtract_row_product(row_range(w->left, k, length), w->right, k, 2 * k, head, w->weights);
    out.left_tau[k] = make_reflector(head, length - 1, head + 1);
    out.d[k] = re(*head);
    out.right_tau[k] = 0;
    memset(u, 0, k * sizeof(scalar));
    memcpy(u + k, head, length * sizeof(scalar));
    u[k] = 1;
}

/* x holds A r for the row r = pivot v + beta e_0, and becomes A v. As it is a product of two of A's scales,
 * it may have left the range; then it is formed anew. */
static void rescale_product(matrix a, const scalar *v, real beta, scalar tau, scalar *x)
{
    if (tau != 0 && is_safe_square(square(beta))) {
        add_multiple(a.rows, -beta, a.data, x);
        scale_vector(a.rows, divide(-1, tau * beta), x);
        if (isfinite(sum_of_squares(a.rows, x)))
            return;
    }
    memset(x, 0, a.rows * sizeof(scalar));
    if (tau != 0)
        dispatch(add_product)(1, a, v, x);
}

/* Makes the reflector of row k, with y and v as columns 2k and 2k + 1 of R and x as column 2k + 1 of L. */
static void reflect_row(matrix a, idx k, bidiagonal_form out, const panel_scratch *w)
{
    const idx top = k / ROW_UNIT * ROW_UNIT, height = a.rows - top, width = a.cols - k - 1;
    const matrix rest = trailing(a, top, k + 1);
    const matrix left = row_range(w->left, top, height), right = row_range(w->right, k + 1, width);
    scalar *u = column(left, 2 * k), *x = column(left, 2 * k + 1);
    scalar *y = column(right, 2 * k), *v = column(right, 2 * k + 1);
    memset(y, 0, width * sizeof(scalar));
    memset(v, 0, width * sizeof(scalar));
    subtract_pending(right, left, 2 * k, u, y, w->weights);
    subtract_row_product(right, w->left, k, 2 * k, v, w->weights);
    run_pass((bidiagonal_pass){rest, k - top, out.left_tau[k], u, y, v, x, k % 2 != 0}, w->partial);

    const scalar tau = out.right_tau[k] = make_reflector(v, width - 1, v + 1);
    out.e[k] = re(v[0]);
    for (idx j = 0; j < width; j++)
        AT(a, k, k + 1 + j) = conjugate(v[j]);
    v[0] = 1;
    /* The rows above k + 1 are finished, and must not spread an overflow. */
    const idx finished = k + 1 - top;
    memset(x, 0, finished * sizeof(scalar));
    rescale_product(trailing(a, k + 1, k + 1), v, out.e[k], tau, x + finished);
    subtract_pending(trailing(left, finished, 0), right, 2 * k + 1, v, x + finished, w->weights);
    scale_vector(height - finished, tau, x + finished);
}

/* LAPACK: xLABRD. */
static void reduce_panel(matrix a, idx width, bidiagonal_form out, const panel_scratch *w)
{
    for (idx k = 0; k < width; k++) {
        reflect_column(a, k, out, w);
        if (k + 1 < a.cols)
            reflect_row(a, k, out, w);
    }
    matrix rest = trailing(a, width, width);
    if (!is_empty(rest))
        multiply(-1, AS_IS, block(w->left, width, 0, rest.rows, 2 * width), ADJOINT,
                 block(w->right, width, 0, rest.cols, 2 * width), 1, rest);
}

matrix uncrowded(matrix a, arena *scratch)
{
    if (a.ld * (idx)sizeof(scalar) % tuned_crowding_bytes != 0)
        return a;
    const matrix copy = take_matrix(scratch, a.rows, a.cols);
    if (!copy.data)
        return a;
    shared_copy(AS_IS, a, copy);
    return copy;
}

/* Takes steps until the rest fits in so many entries, and returns their number,
 * which is 0 if there is no room. */
static idx reduce_by_panels(matrix a, idx entries, bidiagonal_form out, arena *scratch)
{
    if (a.rows * a.cols <= entries)
        return 0;
    const idx steps = min(a.rows, a.cols), width = min(steps, tuned_bidiagonal_panel);
    const arena_mark mark = mark_of(scratch);
    panel_scratch w = {.left = take_matrix(scratch, a.rows, 2 * width)};
    w.right = take_matrix(scratch, a.cols, 2 * width);
    w.partial = take_matrix(scratch, a.rows, thread_count() - 1);
    w.weights = TAKE(scratch, scalar, 2 * width);
    const bool has_room = w.left.data && w.right.data && w.partial.data && w.weights;
    const matrix spread = has_room ? uncrowded(a, scratch) : a;
    idx k = 0;
    for (; has_room && k < steps && (a.rows - k) * (a.cols - k) > entries; k = min(steps, k + width))
        reduce_panel(trailing(spread, k, k), min(width, steps - k), steps_from(out, k), &w);
    if (spread.data != a.data)
        shared_copy(AS_IS, spread, a);
    release_to(scratch, mark);
    return k;
}

/* Writes B and the reflectors back to A. */
static void store_reduction(const padded_reduction *r, bidiagonal_form out, matrix a)
{
    const idx steps = min(a.rows, a.cols), slab = 16;
    for (idx k = 0; k < steps && k + 1 < a.cols; k += slab) {
        const matrix rows = block(a, k, k + 1, min(slab, min(steps, a.cols - 1) - k), a.cols - k - 1);
        dispatch(copy_transposed)(ADJOINT, block(r->right, k + 1, k, rows.cols, rows.rows), rows);
    }
    copy_triangle(LOWER, r->a, a);
    for (idx k = 0; k < steps; k++) {
        AT(a, k, k) = out.d[k];
        if (k + 1 < a.cols)
            AT(a, k, k + 1) = out.e[k];
    }
}

/* Returns the number of steps taken: all, or none if A is too large or there is no room. */
static idx reduce_on_copy(matrix a, idx entries, bool keeps_factors, bidiagonal_form out, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    padded_reduction r;
    const idx tasks = unblocked_tasks(a.rows * a.cols, thread_count());
    const bool has_room = !is_empty(a) && a.rows * a.cols <= entries &&
                          take_padded_reduction(a.rows, a.cols, keeps_factors, tasks, &r, scratch);
    if (has_room) {
        dispatch(reduce_padded)(AS_IS, a, &r, &out);
        if (keeps_factors)
            store_reduction(&r, out, a);
    }
    release_to(scratch, mark);
    return has_room ? min(a.rows, a.cols) : 0;
}

/* Takes the first row to a multiple of e_0, which it returns, and carries the other rows along. */
static real reflect_first_row(matrix a, scalar *tau, arena *scratch)
{
    factor_lq(row_range(a, 0, 1), tau, scratch);
    apply_reflectors(RIGHT, ADJOINT, (reflectors){AS_LQ, row_range(a, 0, 1), tau}, trailing(a, 1, 0),
                     scratch);
    return re(a.data[0]);
}

static void reduce_in_place(matrix a, bidiagonal_form out, arena *scratch)
{
    for (idx k = 0; k < min(a.rows, a.cols); k++) {
        const matrix head = block(a, k, k, a.rows - k, 1), rest = trailing(a, k, k + 1);
        out.left_tau[k] = make_reflector(head.data, head.rows - 1, head.data + 1);
        out.d[k] = re(head.data[0]);
        out.right_tau[k] = 0;
        if (rest.cols == 0)
            break;
        apply_reflectors(LEFT, ADJOINT, (reflectors){AS_QR, head, out.left_tau + k}, rest, scratch);
        out.e[k] = reflect_first_row(rest, out.right_tau + k, scratch);
    }
}

/* A may have any shape: a wide one gets as many entries in e as in d. If there is no room for the unblocked
 * kernel's copy, the panels go on for longer. */
static void reduce_block(matrix a, bool keeps_factors, bidiagonal_form out, arena *scratch)
{
    const bool stays_in_place = a.rows * a.cols > unblocked_entries() && needs_reflections_in_turn(a);
    idx done = 0;
    for (idx entries = stays_in_place ? 0 : unblocked_entries(); done < min(a.rows, a.cols) && entries > 0;
         entries /= 4) {
        done += reduce_by_panels(trailing(a, done, done), entries, steps_from(out, done), scratch);
        done +=
            reduce_on_copy(trailing(a, done, done), entries, keeps_factors, steps_from(out, done), scratch);
    }
    reduce_in_place(trailing(a, done, done), steps_from(out, done), scratch);
}

/* The step for a first row and column that need only their phases. */
static void make_head_real(matrix a, bidiagonal_form out)
{
    scalar *next = column(a, 1);
    out.left_tau[0] = make_reflector(a.data, 0, a.data + 1);
    out.d[0] = re(a.data[0]);
    *next = mul(1 - out.left_tau[0], conjugate(*next));
    out.right_tau[0] = make_reflector(next, 0, next + 1);
    out.e[0] = re(*next);
    if (out.right_tau[0] != 0)
        dispatch(scale_column)(a.rows - 1, 1 - out.right_tau[0], next + 1);
}

idx steps_kept_apart(matrix a)
{
    const idx steps = min(a.rows, a.cols);
    idx order = AT(a, steps - 1, 0) != 0 ? steps : 1;
    for (idx k = 0; k < order && order < steps; k++) {
        const idx rows = dispatch(rows_in_use)(column_range(a, k, 1));
        idx cols = a.cols;
        while (cols > order && AT(a, k, cols - 1) == 0)
            cols--;
        if (k == 0 && rows <= 1 && cols <= 2)
            break;
        order = max(rows, cols);
    }
    return min(order, steps);
}

/* No reflector leaves a diagonal block, so each is reduced by itself. */
static void reduce_to_upper(matrix a, bool keeps_factors, bidiagonal_form out, arena *scratch)
{
    for (idx steps; !is_empty(a); a = trailing(a, steps, steps), out = steps_from(out, steps)) {
        steps = steps_kept_apart(a);
        if (steps == min(a.rows, a.cols)) {
            reduce_block(a, keeps_factors, out, scratch);
        } else if (steps == 1) {
            make_head_real(a, out);
        } else {
            reduce_block(square_at(a, 0, steps), keeps_factors, out, scratch);
            out.e[steps - 1] = 0;
        }
    }
}

void bidiagonalize(matrix a, bool keeps_factors, bidiagonal_form out, arena *scratch)
{
    if (is_empty(a))
        return;
    if (a.rows >= a.cols) {
        reduce_to_upper(a, keeps_factors, out, scratch);
        return;
    }
    /* Without its first row, a lower bidiagonal matrix is an upper one whose diagonals have changed names. */
    out.d[0] = reflect_first_row(a, out.right_tau, scratch);
    out.left_tau[a.rows - 1] = 0;
    reduce_to_upper(trailing(a, 1, 0), keeps_factors,
                    (bidiagonal_form){out.e, out.d + 1, out.left_tau, out.right_tau + 1}, scratch);
}
