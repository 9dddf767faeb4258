/* A column costs one loop. Each task applies the last reflector to its rows, and then forms its terms of
 * x^H A for the next column x, before that is scaled to v = x / pivot. Their sums give the length of x, and
 * with it both the reflector and v^H A. */
#include "householder/shared_panel.h"

#include "blas/entrywise.h"
#include "blas/product.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/reflect.h"
#include "householder/reflector.h"

enum { WIDEST_PANEL = 48 };

typedef struct {
    matrix a, terms; /* a column of the second for each task */
    idx k;           /* the column whose products are wanted */
    /* The reflector of column k - 1, which is pending unless its tau is 0. */
    scalar tau, inverse_pivot, overlaps[WIDEST_PANEL];
} shared_panel;

static void step_task(void *context, idx task)
{
    const shared_panel *p = context;
    const index_range own = share_of(p->a.rows, CACHE_LINE / sizeof(scalar), task, p->terms.cols);
    const matrix pending = rows_in(p->a, overlap_of(own, (index_range){p->k, p->a.rows}));
    if (p->tau != 0) {
        scale_vector(pending.rows, p->inverse_pivot, column(pending, p->k - 1));
        dispatch(subtract_outer_product)(conjugate(p->tau), column(pending, p->k - 1), p->overlaps,
                                         trailing(pending, 0, p->k));
    }
    const matrix below =
        trailing(rows_in(p->a, overlap_of(own, (index_range){p->k + 1, p->a.rows})), 0, p->k);
    dispatch(adjoint_product)(below, below.data, column(p->terms, task));
}

/* sums[j] <- the inner product of columns k + j and k, below row k. */
static void run_step(shared_panel *p, idx k, scalar *sums)
{
    p->k = k;
    parallel_for(p->terms.cols, step_task, p);
    memset(sums, 0, (p->a.cols - k) * sizeof(scalar));
    dispatch(add_columns_of)(row_range(p->terms, 0, p->a.cols - k), sums);
}

/* Finds column k's reflector from the sums, finishes row k, and leaves the rest pending. A column that is
 * far from length 1 could take the sums out of range, so it is scaled first, and they are formed again. */
static void find_reflector(shared_panel *p, idx k, scalar *sums)
{
    scalar *alpha = &AT(p->a, k, k);
    const real below = re(sums[0]), limit = square(square(ULP));
    bool is_safe = below > limit && below + abs_squared(*alpha) < 1 / limit;
    for (idx j = 1; j < p->a.cols - k; j++)
        is_safe &= isfinite(abs1(sums[j])) != 0;
    if (is_safe) {
        const real beta = -copysign(sqrt(below + abs_squared(*alpha)), re(*alpha));
        p->inverse_pivot = divide(1, *alpha - beta);
        p->tau = (beta - *alpha) / beta;
        *alpha = beta;
    } else {
        const scalar tau = make_reflector(alpha, p->a.rows - k - 1, alpha + 1);
        p->tau = 0;
        run_step(p, k, sums);
        p->inverse_pivot = 1;
        p->tau = tau;
    }
    for (idx j = 1; j < p->a.cols - k && p->tau != 0; j++) {
        scalar *top = alpha + j * p->a.ld;
        p->overlaps[j - 1] = conjugate(*top) + mul(p->inverse_pivot, sums[j]);
        *top -= conjugate(mul(p->tau, p->overlaps[j - 1]));
    }
}

/* A share must stay in its core's cache, unless the panel is as narrow as any. */
static idx task_count(matrix a)
{
    const idx bytes = a.rows * a.cols * (idx)sizeof(scalar);
    const idx tasks = min(thread_count(), bytes / tuned_panel_task_bytes);
    const bool fits = a.cols <= tuned_factor_leaf || bytes <= tasks * core_cache_bytes / 8;
    return a.cols <= min(WIDEST_PANEL, a.rows / 2) && fits && bytes >= tuned_shared_panel_bytes ? tasks : 1;
}

bool factor_shared_panel(matrix a, scalar *tau)
{
    const idx tasks = a.rows * a.cols * (idx)sizeof(scalar) < tuned_shared_panel_bytes ? 1 : task_count(a);
    if (tasks <= 1)
        return false;
    arena *scratch = thread_scratch();
    const arena_mark mark = mark_of(scratch);
    shared_panel p = {a, .terms = take_matrix(scratch, a.cols, tasks)};
    scalar sums[WIDEST_PANEL];
    for (idx k = 0; p.terms.data && k <= a.cols; k++) {
        run_step(&p, k, sums);
        if (k < a.cols) {
            find_reflector(&p, k, sums);
            tau[k] = p.tau;
        }
    }
    release_to(scratch, mark);
    return p.terms.data != NULL;
}
