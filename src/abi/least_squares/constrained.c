/* The drivers of least squares under linear constraints. */
#include "least_squares/constrained.h"
#include "abi/entry.h"

static matrix vector_at(scalar x[], idx length)
{
    return view(x, length, 1, max(1, length));
}

/* LAPACK notices no NaN here. */
static lapack_int info_of(constrained_result result)
{
    return result.singular_factor > 0 ? result.singular_factor
                                      : !result.is_finite && !settings.propagates_nan;
}

/** Finds the x that minimises |c - A x| subject to B x = d. */
void LAPACK(gglse)(const lapack_int *m, const lapack_int *n, const lapack_int *p, scalar a[],
                   const lapack_int *lda, scalar b[], const lapack_int *ldb, scalar c[], scalar d[],
                   scalar x[], scalar work[], const lapack_int *lwork, lapack_int *info)
{
    const idx rows = *n == 0 ? 0 : *m;
    entry call;
    ENTER(&call, info);
    require(&call, 1, *m >= 0);
    require(&call, 2, *n >= 0);
    require(&call, 3, *p >= 0 && *p <= *n && *p >= (idx)*n - *m);
    require(&call, 5, *lda >= max(1, *m));
    require(&call, 7, *ldb >= max(1, *p));
    require_work(&call, 12, work, lwork, rows + *n + *p, blocked(max(rows, *n)));
    if (!admit(&call, (idx)*m + *p, *n))
        return;
    if (*n > 0)
        *info = info_of(solve_with_equalities(view(a, *m, *n, *lda), vector_at(c, *m), view(b, *p, *n, *ldb),
                                              vector_at(d, *p), vector_at(x, *n), &call.scratch));
    leave(&call);
}

/** Finds the x and y with d = A x + B y for which |y| is least: the Gauss-Markov linear model. */
void LAPACK(ggglm)(const lapack_int *n, const lapack_int *m, const lapack_int *p, scalar a[],
                   const lapack_int *lda, scalar b[], const lapack_int *ldb, scalar d[], scalar x[],
                   scalar y[], scalar work[], const lapack_int *lwork, lapack_int *info)
{
    const idx cols = *n == 0 ? 0 : *p;
    entry call;
    ENTER(&call, info);
    require(&call, 1, *n >= 0);
    require(&call, 2, *m >= 0 && *m <= *n);
    require(&call, 3, *p >= 0 && *p >= (idx)*n - *m);
    require(&call, 5, *lda >= max(1, *n));
    require(&call, 7, *ldb >= max(1, *n));
    require_work(&call, 12, work, lwork, cols + *n + *m, blocked(max(cols, *n)));
    if (!admit(&call, *n, (idx)*m + *p))
        return;
    if (*n > 0)
        *info = info_of(solve_linear_model(view(a, *n, *m, *lda), view(b, *n, *p, *ldb), vector_at(d, *n),
                                           vector_at(x, *m), vector_at(y, *p), &call.scratch));
    else
        set_zero(vector_at(y, *p));
    leave(&call);
}
