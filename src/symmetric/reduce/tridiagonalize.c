/* Householder's reduction to tridiagonal form, by panels until the rest fits in cache.
 *
 * Within a panel the matrix stands for A - V W^H - W V^H, with a column of V and W for each reflector so far.
 * So each step only reads A, and one level 3 update ends the panel. A lower triangle is reduced from its
 * first column and an upper one from its last; `inner` names the indices that remain either way.
 *
 * Dongarra, Hammarling and Sorensen, Block reduction of matrices to condensed forms (1989). */
#include "symmetric/reduce/tridiagonalize.h"

#include "blas/level3.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "core/tuning/symmetric.h"
#include "householder/reflector.h"
#include "symmetric/reduce/one_stage.h"

enum { PANEL_LIMIT = 64 };

/* What is still to be reduced. */
typedef struct {
    triangle part;
    matrix a;
    tridiagonal t;
    scalar *tau;
} remainder_of_matrix;

/* y = (A - V W^H - W V^H) u. Tasks after the first add into columns of `partial`. */
typedef struct {
    triangle part;
    matrix a, v, w, partial;
    const scalar *u;
    scalar *y;
    idx tasks;
} panel_product;

/* What is left of `total` indices once `done` are reduced. */
static index_range inner(triangle part, idx total, idx done)
{
    return range_from(part == LOWER ? done : 0, total - done);
}

/* The `done` that are gone. */
static index_range outer(triangle part, idx total, idx done)
{
    return range_from(part == LOWER ? 0 : total - done, done);
}

static remainder_of_matrix part_of(remainder_of_matrix rest, index_range rows)
{
    return (remainder_of_matrix){rest.part, block_at(rest.a, rows, rows),
                                 tridiagonal_block(rest.t, rows.first, length_of(rows)),
                                 rest.tau + rows.first};
}

static void panel_product_task(void *context, idx task)
{
    const panel_product *job = context;
    const idx n = job->a.rows;
    scalar *y = task == 0 ? job->y : column(job->partial, task - 1), overlaps[PANEL_LIMIT];
    set_zero(view(y, n, 1, n));
    dispatch(add_hermitian_product)(job->part, job->a, share_of_triangle(job->part, n, task, job->tasks),
                                    n % 2, job->u, y);
    index_range own = share_of(job->v.cols, 4, task, job->tasks);
    matrix v = columns_in(job->v, own), w = columns_in(job->w, own);
    dispatch(adjoint_product)(w, job->u, overlaps);
    dispatch(add_product)(-1, v, overlaps, y);
    dispatch(adjoint_product)(v, job->u, overlaps);
    dispatch(add_product)(-1, w, overlaps, y);
}

/* y <- w = tau y - (|tau|^2 u^H y / 2) u, for the product y. */
static void find_update_vector(panel_product job, scalar tau)
{
    const idx n = job.a.rows;
    if (tau == 0) {
        set_zero(view(job.y, n, 1, n));
        return;
    }
    job.tasks = min(job.partial.cols + 1, task_count_for(n * n * PARTS * PARTS));
    parallel_pass(n * n / 2 * (idx)sizeof(scalar), job.tasks, panel_product_task, &job);
    if (job.tasks > 1)
        add_columns_to(job.y, block(job.partial, 0, 0, n, job.tasks - 1));
    real overlap = re(dot(n, job.u, job.y));
    scale_vector(n, tau, job.y);
    add_multiple(n, -abs_squared(tau) * overlap / 2, job.u, job.y);
}

/* x <- x - A conj(row i of B). */
static void subtract_row_product(matrix a, matrix b, idx i, scalar *x)
{
    scalar row[PANEL_LIMIT];
    for (idx j = 0; j < b.cols; j++)
        row[j] = conjugate(AT(b, i, j));
    dispatch(add_product)(-1, a, row, x);
}

/* Where step k of a panel works. This is all that the two triangles differ in. */
typedef struct {
    idx j, beside;     /* its column, and the row of that column's entry of e */
    idx place;         /* of that entry, and of its tau */
    idx tail;          /* the first row that the reflector makes zero */
    idx w_row, w_col;  /* the row of the earlier V and W that goes with column j; its own column of W */
    index_range done;  /* the earlier columns of V and W */
    index_range below; /* the rows of A that the reflector acts on */
} panel_step;

static panel_step step_of_panel(triangle part, idx n, idx width, idx k)
{
    const index_range done = outer(part, width, k), below = inner(part, n, k + 1);
    const idx j = part == LOWER ? k : n - 1 - k;
    return part == LOWER ? (panel_step){j, j + 1, j, j + 2, 0, k, done, below}
                         : (panel_step){j, j - 1, j - 1, 0, j, width - 1 - k, done, below};
}

/* Reduces w.cols columns. W has a row for each row of A but the one that is reduced
 * first.  LAPACK: xLATRD. */
static void reduce_panel(remainder_of_matrix rest, matrix w, matrix partial)
{
    const triangle part = rest.part;
    const matrix a = rest.a;
    const idx n = a.rows, width = w.cols;
    const matrix v = block_at(a, inner(part, n, 1), outer(part, n, width));
    scalar taus[PANEL_LIMIT];
    for (idx k = 0; k < width; k++) {
        const panel_step s = step_of_panel(part, n, width, k);
        if (k > 0) { /* a_j <- a_j - V W^H e_j - W V^H e_j */
            const index_range rows = inner(part, n - 1, k - 1);
            scalar *x = &AT(a, inner(part, n, k).first, s.j);
            subtract_row_product(block_at(v, rows, s.done), block_at(w, rows, s.done), s.w_row, x);
            subtract_row_product(block_at(w, rows, s.done), block_at(v, rows, s.done), s.w_row, x);
        }
        /* (I - tau u u^H)^H a_j = e times a unit vector */
        scalar *unit = &AT(a, s.beside, s.j);
        taus[k] = make_reflector(unit, length_of(s.below) - 1, column(a, s.j) + s.tail);
        AT(a, s.j, s.j) = rest.t.d[s.j] = re(AT(a, s.j, s.j));
        rest.t.e[s.place] = re(*unit);
        *unit = 1;
        /* w = tau A u - (|tau|^2 u^H A u / 2) u */
        const index_range rows = inner(part, n - 1, k);
        find_update_vector((panel_product){part, block_at(a, s.below, s.below), block_at(v, rows, s.done),
                                           block_at(w, rows, s.done), partial, &AT(a, s.below.first, s.j),
                                           &AT(w, rows.first, s.w_col), 1},
                           taus[k]);
    }
    /* A <- A - V W^H - W V^H */
    const index_range left = inner(part, n, width), rows = inner(part, n - 1, width - 1);
    hermitian_update2(part, -1, AS_IS, rows_in(v, rows), rows_in(w, rows), block_at(a, left, left));
    for (idx k = 0; k < width; k++) {
        const panel_step s = step_of_panel(part, n, width, k);
        AT(a, s.beside, s.j) = rest.t.e[s.place];
        rest.tau[s.place] = taus[k];
    }
}

/* Reduces by panels until at most `order` >= 1 rows are left. */
static remainder_of_matrix reduce_down_to(idx order, remainder_of_matrix rest, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const idx n = rest.a.rows;
    const matrix space = take_matrix(scratch, n, min(PANEL_LIMIT, tuned_tridiagonal_panel));
    const matrix partial = take_matrix(scratch, n, thread_count() - 1);
    while (rest.a.rows > order) {
        /* Without scratch, the taus that are not yet known make room for one column of W. */
        const idx rows = rest.a.rows - 1;
        const matrix w =
            space.data ? block(space, 0, 0, rows, min(space.cols, rows)) : view(rest.tau, rows, 1, rows);
        reduce_panel(rest, w, partial.data ? partial : NO_MATRIX);
        rest = part_of(rest, inner(rest.part, rest.a.rows, w.cols));
    }
    release_to(scratch, mark);
    return rest;
}

static idx packed_order(idx n)
{
    const idx entries = 2 * tuned_packed_reduction_bytes / (idx)sizeof(scalar);
    return n * n <= entries ? n : (idx)sqrt((double)entries);
}

/* Returns false if there is no room for it. */
static bool reduce_packed_copy(remainder_of_matrix rest, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    /* A few shared steps would not repay a copy that is packed in two caches. */
    const idx n = rest.a.rows, tasks = packed_tasks(n * 7 / 8, thread_count());
    scalar *workspace = TAKE(scratch, scalar, packed_reduction_size(n, tasks));
    if (workspace)
        dispatch(reduce_packed)(rest.part, rest.a, rest.t, rest.tau, tasks, workspace);
    release_to(scratch, mark);
    return workspace != NULL;
}

static void reduce_block(remainder_of_matrix rest, arena *scratch)
{
    const idx n = rest.a.rows;
    if (n > packed_order(n))
        rest = reduce_down_to(packed_order(n), rest, scratch);
    if (n > 1 && reduce_packed_copy(rest, scratch))
        return;
    if (rest.a.rows > 1)
        rest = reduce_down_to(1, rest, scratch);
    rest.a.data[0] = rest.t.d[0] = re(rest.a.data[0]);
}

/* The order of the first block that no reflector will join to the rest. A full matrix shows it at once. */
static idx leading_block_order(triangle part, matrix a)
{
    const idx n = a.rows;
    idx order = 1;
    for (idx k = 0; k < order && order < n; k++) {
        const idx j = part == LOWER ? k : n - 1 - k;
        order = max(order, k + 1 + reach_of_column(part, a, j, order - k - 1));
        if (k == 0 && order == 2 && im(AT(a, part == LOWER ? j + 1 : j - 1, j)) == 0)
            return 1;
    }
    return order;
}

void tridiagonalize(triangle part, matrix a, tridiagonal t, scalar *tau, arena *scratch)
{
    enter_stage("to tridiagonal");
    if (a.rows >= 2 && a.rows <= UNROLLED_REDUCTION && dispatch(unrolled_tridiagonalize)(part, a, t, tau))
        return;
    for (remainder_of_matrix rest = {part, a, t, tau}; rest.a.rows > 0;) {
        const idx n = rest.a.rows, order = leading_block_order(part, rest.a);
        reduce_block(part_of(rest, outer(part, n, order)), scratch);
        if (order == n)
            return;
        const panel_step last = step_of_panel(part, n, order, order - 1);
        rest.t.e[last.place] = re(AT(rest.a, last.beside, last.j));
        rest.tau[last.place] = 0;
        rest = part_of(rest, inner(part, n, order));
    }
}

bool tridiagonalize_with_pivots(triangle part, matrix a, tridiagonal t, arena *scratch)
{
    enter_stage("to tridiagonal with pivots");
    return reduce_packed_copy((remainder_of_matrix){part, a, t, NULL}, scratch);
}
