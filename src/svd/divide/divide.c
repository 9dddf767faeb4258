/* Divide and conquer on a bidiagonal matrix, with explicit vectors.
 *
 * U and V start as the identity and are block diagonal over the pieces solved so far. The vectors of a piece
 * stay where the merge leaves them, with their order kept apart, and are sorted once at the end. Subtrees run
 * side by side, and the merges above them share out their own work. The splits and the tree are LAPACK's,
 * since they decide which vectors deflate, and with that their signs and their small components.
 *
 * Gu and Eisenstat, A divide-and-conquer algorithm for the bidiagonal SVD (1995). */
#include "blas/entrywise.h"
#include "core/threads.h"
#include "core/tuning/svd.h"
#include "givens/rotation.h"
#include "svd/divide/merge_vectors.h"
#include "svd/iterate/sweep.h"

#include <string.h>

/* Arrays with an entry per row, of which each piece uses its own stretch. */
enum { Z, POLES, WEIGHTS, FITTED, COSINES, SINES, GROUPED_POLES, GROUPED_WEIGHTS, SCALES, REAL_ARRAYS };
enum { ORDER, COLUMNS, FILLED, EMPTIED, SUPPORT, SOURCES, INDEX_ARRAYS };

typedef struct {
    bidiagonal b;
    matrix u, v;
    real *reals, *pool;
    int *indices;
    secular_root *roots;
    int levels, parallel_levels; /* of merges: in all, and above the subtrees */
    bool converged[2 * MAX_THREADS];
} division;

static real *reals_of(const division *job, int array, piece p)
{
    return job->reals + array * job->b.n + p.first;
}

static int *indices_of(const division *job, int array, piece p)
{
    return job->indices + array * job->b.n + p.first;
}

static void join_halves(const division *job, piece p, real *pool)
{
    const idx middle = p.n / 2;
    const matrix u = square_at(job->u, p.first, p.n), v = square_at(job->v, p.first, p.n + p.extra);
    merge m = {
        .where = p,
        .alpha = job->b.d[p.first + middle],
        .beta = job->b.e[p.first + middle],
        .d = job->b.d + p.first,
        .order = indices_of(job, ORDER, p),
        .z = reals_of(job, Z, p),
        .rotations = {0, indices_of(job, FILLED, p), indices_of(job, EMPTIED, p), reals_of(job, COSINES, p),
                      reals_of(job, SINES, p)},
        .columns = indices_of(job, COLUMNS, p),
        .poles = reals_of(job, POLES, p),
        .weights = reals_of(job, WEIGHTS, p),
        .fitted = reals_of(job, FITTED, p),
        .roots = job->roots + p.first,
    };
    const merge_scratch w = {indices_of(job, SUPPORT, p),     indices_of(job, SOURCES, p),
                             reals_of(job, GROUPED_POLES, p), reals_of(job, GROUPED_WEIGHTS, p),
                             reals_of(job, SCALES, p),        pool};
    for (idx j = 0; j < v.cols; j++)
        m.z[j] = AT(v, j <= middle ? middle : middle + 1, j);
    solve_merge(&m);
    merge_vectors(&m, u, v, &w);
}

static bool solve_piece(const division *job, piece p, int levels, real *pool)
{
    if (levels == 0)
        return solve_leaf(p, job->b.d + p.first, job->b.e + p.first, square_at(job->u, p.first, p.n),
                          square_at(job->v, p.first, p.n + p.extra), indices_of(job, ORDER, p), pool);
    if (!solve_piece(job, upper_half(p), levels - 1, pool) ||
        !solve_piece(job, lower_half(p), levels - 1, pool))
        return false;
    join_halves(job, p, pool);
    return true;
}

static void subtree_task(void *context, idx task)
{
    division *job = context;
    const idx n = job->b.n;
    piece p = {0, n, 0};
    for (int level = job->parallel_levels - 1; level >= 0; level--)
        p = task >> level & 1 ? lower_half(p) : upper_half(p);
    /* A task clears its own columns, with the one after them that parts it from the next. */
    for (idx j = p.first; j < p.first + p.n + p.extra; j++) {
        memset(column(job->u, j), 0, n * sizeof(real));
        memset(column(job->v, j), 0, n * sizeof(real));
        AT(job->u, j, j) = 1;
    }
    job->converged[task] =
        solve_piece(job, p, job->levels - job->parallel_levels, job->pool + p.first * merge_pool_width(n));
}

static void join_subtrees(const division *job, piece p, int levels)
{
    if (levels == 0)
        return;
    join_subtrees(job, upper_half(p), levels - 1);
    join_subtrees(job, lower_half(p), levels - 1);
    join_halves(job, p, job->pool);
}

/* Moves the values and the vectors into decreasing order, along the cycles of the permutation. */
static void sort_vectors(const division *job)
{
    const idx n = job->b.n;
    int *increasing = job->indices + ORDER * n;
    const matrix held = view(job->pool, n, 2, n);
    for (int start = 0; start < n; start++) {
        if (increasing[n - 1 - start] == start)
            continue;
        const real value = job->b.d[start];
        memcpy(column(held, 0), column(job->u, start), n * sizeof(real));
        memcpy(column(held, 1), column(job->v, start), n * sizeof(real));
        for (int to = start, from = -1; from != start; to = from) {
            from = increasing[n - 1 - to];
            increasing[n - 1 - to] = to;
            job->b.d[to] = from == start ? value : job->b.d[from];
            memcpy(column(job->u, to), from == start ? column(held, 0) : column(job->u, from),
                   n * sizeof(real));
            memcpy(column(job->v, to), from == start ? column(held, 1) : column(job->v, from),
                   n * sizeof(real));
        }
    }
}

static bool solve_unreduced(division *job)
{
    const idx n = job->b.n, tasks = task_count_for(n * n * (n + 200));
    job->levels = job->parallel_levels = 0;
    while (n >> job->levels > tuned_bidiagonal_leaf)
        job->levels++;
    while (1 << job->parallel_levels < tasks && job->parallel_levels < job->levels)
        job->parallel_levels++;
    parallel_for(1 << job->parallel_levels, subtree_task, job);
    for (idx task = 0; task < 1 << job->parallel_levels; task++)
        if (!job->converged[task])
            return false;
    join_subtrees(job, (piece){0, n, 0}, job->parallel_levels);
    sort_vectors(job);
    return true;
}

static void sort_blocks_together(real *d, matrix u, matrix v)
{
    for (idx j = 0; j < u.cols; j++) {
        idx largest = j;
        for (idx k = j + 1; k < u.cols; k++)
            largest = d[k] > d[largest] ? k : largest;
        if (largest != j) {
            SWAP(d[j], d[largest]);
            swap_columns(u, j, largest);
            swap_columns(v, j, largest);
        }
    }
}

/* Splits B where e is below its rounding errors. Notes whether that dropped more than zeros. */
static bool divide_and_conquer(division *job, bool *has_dropped)
{
    const bidiagonal b = job->b;
    const matrix u = job->u, v = job->v;
    const real factor = prepare_for_division(b), negligible = (real)0.9 * ROUNDOFF * largest_of_bidiagonal(b);
    for (idx first = 0, end = 1; first < b.n; end++) {
        if (end < b.n && fabs(b.e[end - 1]) > negligible)
            continue;
        *has_dropped |= end < b.n && b.e[end - 1] != 0;
        if (first == 0 && end < b.n) {
            set_zero(u);
            set_zero(v);
        }
        job->b = (bidiagonal){end - first, b.d + first, b.e + first, UPPER};
        job->u = square_at(u, first, end - first);
        job->v = square_at(v, first, end - first);
        const bool is_last_negative = first + 1 == b.n && b.d[first] < 0;
        if (!solve_unreduced(job))
            return false;
        if (is_last_negative) /* LAPACK gives its sign to the left vector */
            SWAP(AT(u, first, first), AT(v, first, first));
        first = end;
    }
    sort_blocks_together(b.d, u, v);
    scale_reals(b.n, 1 / factor, b.d);
    return true;
}

/* U <- G U, for the rotations that made a lower bidiagonal matrix upper. */
static void rotate_left_vectors(const rotation_side *g, matrix u)
{
    for (idx first = 0; first < u.cols; first += 8)
        for (idx i = u.rows - 2; i >= 0; i--)
            rotate_strided((rotation){g->c[i], -g->s[i]}, min(8, u.cols - first), &AT(u, i, first),
                           &AT(u, i + 1, first), u.ld);
}

idx bidiagonal_divide_scratch(idx n)
{
    if (n <= tuned_bidiagonal_leaf)
        return 2 * queue_scratch(n, n);
    return merge_pool_width(n) * (n + 1) + (REAL_ARRAYS + INDEX_ARRAYS + 4) * n + CACHE_LINE;
}

static bool by_qr_iteration(bidiagonal b, matrix u, matrix vt, real *spare, arena *scratch)
{
    set_identity(u);
    set_identity(vt);
    if (b.n == 1) { /* LAPACK gives the sign of a lone value to its left vector */
        u.data[0] = b.d[0] < 0 ? -1 : 1;
        b.d[0] = fabs(b.d[0]);
    }
    return bidiagonal_qr(b, &(singular_vector_sets){columns_of(u), rows_of(vt), rows_of(NO_MATRIX)}, spare,
                         scratch);
}

bool bidiagonal_divide_and_conquer(bidiagonal b, real_matrix u, real_matrix vt, real *spare, arena *scratch)
{
    const idx n = b.n;
    if (n <= tuned_bidiagonal_leaf)
        return by_qr_iteration(b, u, vt, spare, scratch);
    const arena_mark mark = mark_of(scratch);
    division job = {.b = b, .u = u, .v = vt};
    real *given = TAKE(scratch, real, 2 * n);
    job.pool = TAKE(scratch, real, merge_pool_width(n) * (n + 1));
    job.reals = TAKE(scratch, real, REAL_ARRAYS * n);
    job.indices = TAKE(scratch, int, INDEX_ARRAYS *n);
    job.roots = TAKE(scratch, secular_root, n);
    if (!given || !job.pool || !job.reals || !job.indices || !job.roots) {
        release_to(scratch, mark);
        return by_qr_iteration(b, u, vt, spare, scratch);
    }
    const bidiagonal_iterate turned = {b.d, b.e, .left = {spare, spare + n, NO_MATRIX}};
    memcpy(given, b.d, n * sizeof(real));
    memcpy(given + n, b.e, (n - 1) * sizeof(real));
    if (b.part == LOWER)
        dispatch(rotate_to_upper)(&turned, n);
    bool has_dropped = false;
    const bool is_done = divide_and_conquer(&job, &has_dropped);
    if (is_done && b.part == LOWER)
        rotate_left_vectors(&turned.left, u);
    if (!is_done || has_dropped) {
        memcpy(b.d, given, n * sizeof(real));
        memcpy(b.e, given + n, (n - 1) * sizeof(real));
    }
    release_to(scratch, mark);
    if (!is_done)
        return by_qr_iteration(b, u, vt, spare, scratch);
    dispatch(transpose_in_place)(TRANSPOSE, vt);
    /* What was dropped may matter to the smallest values. In sorted order, exact ones fit the same vectors.
     */
    return !has_dropped || bidiagonal_values(b, spare, scratch);
}
