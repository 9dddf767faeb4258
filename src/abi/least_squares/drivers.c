/* The drivers of linear least squares. */
#include "abi/entry.h"
#include "abi/not_finite.h"
#include "householder/qr.h"
#include "least_squares/least_squares.h"

/* Checks M, N, NRHS, A, LDA, B and LDB, which are the arguments from `position` on. */
static least_squares_problem require_problem(entry *call, int position, least_squares_method method, matrix a,
                                             idx nrhs, scalar b[], idx ldb)
{
    const idx longer = max(a.rows, a.cols);
    require(call, position, a.rows >= 0);
    require(call, position + 1, a.cols >= 0);
    require(call, position + 2, nrhs >= 0);
    require(call, position + 4, a.ld >= max(1, a.rows));
    require(call, position + 6, ldb >= max(1, longer));
    return (least_squares_problem){method, a, view(b, longer, nrhs, ldb), .op = AS_IS};
}

/* The columns of B are independent problems. One that is not finite is solved as zeros, and then set to NaN.
 */
static NEVER_INLINE least_squares_result solve_finite_columns(const least_squares_problem *p, arena *scratch)
{
    arena own; /* the solver may need all of the other */
    arena_open(&own);
    bool *is_lost = TAKE(&own, bool, p->b.cols);
    for (idx j = 0; is_lost && j < p->b.cols; j++) {
        const matrix b = column_range(right_hand_sides(p), j, 1);
        is_lost[j] = isnan(dispatch(largest_entry)(b, ALL_ENTRIES));
        if (is_lost[j])
            set_zero(b);
    }
    const least_squares_result result = solve_least_squares(p, scratch);
    for (idx j = 0; j < p->b.cols; j++)
        if (!is_lost || is_lost[j])
            set_to_nan(column_range(p->b, j, 1));
    arena_close(&own);
    return result;
}

/* Returns INFO. LAPACK does not notice a NaN in A that meets no iteration. */
static lapack_int answer_with_nan(const least_squares_problem *p, arena *scratch)
{
    const idx k = min(p->a.rows, p->a.cols);
    const bool passes = propagates(p->a, ALL_ENTRIES, p->values ? CONFINED_NAN : SPREADING_NAN);
    if (p->method == BY_QR)
        (p->a.rows < p->a.cols ? factor_lq : factor_qr)(p->a, RESERVE(scratch, scalar, k), scratch);
    else
        set_to_nan(p->a);
    set_to_nan(p->b);
    set_reals_to_nan(k, p->values);
    for (idx j = 0; p->method == BY_PIVOTED_QR && j < p->a.cols; j++)
        set_integer(p->pivots, j, j + 1);
    return !passes;
}

/* Sets INFO and returns the rank. */
static lapack_int solve(entry *call, const least_squares_problem *p)
{
    const idx k = min(p->a.rows, p->a.cols);
    if (k == 0)
        return 0;
    least_squares_result result = solve_least_squares(p, &call->scratch);
    if (result.status == NOT_FINITE && settings.propagates_nan)
        result = solve_finite_columns(p, &call->scratch);
    if (result.status == NOT_FINITE)
        *call->info = answer_with_nan(p, &call->scratch);
    else
        *call->info =
            p->method == BY_QR && result.rank < k ? (lapack_int)result.rank + 1 : result.status != SOLVED;
    return (lapack_int)result.rank;
}

static void serve_gels(entry *call, const char *trans, matrix a, idx nrhs, scalar b[], idx ldb, scalar work[],
                       const lapack_int *lwork, length_range length)
{
    require(call, 1, is_one_of(trans, ADJOINT_LETTERS));
    least_squares_problem p = require_problem(call, 2, BY_QR, a, nrhs, b, ldb);
    p.op = operation_of(trans);
    require_work(call, 10, work, lwork, length.minimum, length.preferred);
    if (!admit(call, a.rows, a.cols))
        return;
    if (is_empty(a) || nrhs == 0)
        set_zero(p.b);
    else
        solve(call, &p);
    leave(call);
}

static length_range gels_length(idx k, idx nrhs)
{
    return (length_range){k + max(k, nrhs), blocked(max(k, nrhs))};
}

/** Solves a least-squares or underdetermined problem of full rank, by QR or LQ factorisation. */
void LAPACK(gels)(const char *trans, const lapack_int *m, const lapack_int *n, const lapack_int *nrhs,
                  scalar a[], const lapack_int *lda, scalar b[], const lapack_int *ldb, scalar work[],
                  const lapack_int *lwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_gels(&call, trans, view(a, *m, *n, *lda), *nrhs, b, *ldb, work, lwork,
               gels_length(min(*m, *n), *nrhs));
}

/** The same as gels. */
void LAPACK(gelst)(const char *trans, const lapack_int *m, const lapack_int *n, const lapack_int *nrhs,
                   scalar a[], const lapack_int *lda, scalar b[], const lapack_int *ldb, scalar work[],
                   const lapack_int *lwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_gels(&call, trans, view(a, *m, *n, *lda), *nrhs, b, *ldb, work, lwork,
               gels_length(min(*m, *n), *nrhs));
}

/** The same as gels, with a workspace query for LWORK = -2 too. */
void LAPACK(getsls)(const char *trans, const lapack_int *m, const lapack_int *n, const lapack_int *nrhs,
                    scalar a[], const lapack_int *lda, scalar b[], const lapack_int *ldb, scalar work[],
                    const lapack_int *lwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    const idx k = min(*m, *n), least = k == 0 || *nrhs == 0 ? 1 : 5 + gels_length(k, *nrhs).minimum;
    call.is_query = *lwork == -2;
    serve_gels(&call, trans, view(a, *m, *n, *lda), *nrhs, b, *ldb, work, lwork,
               (length_range){least, least});
}

/** Finds the least-squares solution of least norm, by a complete orthogonal factorisation. */
void LAPACK(gelsy)(const lapack_int *m, const lapack_int *n, const lapack_int *nrhs, scalar a[],
                   const lapack_int *lda, scalar b[], const lapack_int *ldb, lapack_int jpvt[],
                   const real *rcond, lapack_int *rank, scalar work[], const lapack_int *lwork,
                   IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    const idx k = min(*m, *n);
    const bool is_trivial = k == 0 || *nrhs == 0;
    entry call;
    ENTER(&call, info);
    least_squares_problem p = require_problem(&call, 1, BY_PIVOTED_QR, view(a, *m, *n, *lda), *nrhs, b, *ldb);
    const idx least = k + max(max(2 * k, (IS_COMPLEX ? 1 : 3) * (idx)*n + 1), k + *nrhs);
    require_work(&call, 12, work, lwork, is_trivial && !IS_COMPLEX ? 1 : least,
                 max(least, blocked(max(*n, *nrhs))));
    IF_COMPLEX(LEND(&call, rwork, 2 * (idx)*n));
    if (!admit(&call, *m, *n))
        return;
    p.rcond = *rcond;
    p.pivots = integers_at(jpvt);
    *rank = is_trivial ? 0 : solve(&call, &p);
    leave(&call);
}

/** Finds the least-squares solution of least norm, the singular values and the right singular vectors. */
void LAPACK(gelss)(const lapack_int *m, const lapack_int *n, const lapack_int *nrhs, scalar a[],
                   const lapack_int *lda, scalar b[], const lapack_int *ldb, real s[], const real *rcond,
                   lapack_int *rank, scalar work[], const lapack_int *lwork,
                   IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    const idx k = min(*m, *n);
    entry call;
    ENTER(&call, info);
    least_squares_problem p = require_problem(&call, 1, BY_SVD, view(a, *m, *n, *lda), *nrhs, b, *ldb);
    const idx reduced = !IS_COMPLEX && *m >= *n && is_elongated(SVD_BY_QR_ITERATION, *m, *n) ? k : p.b.rows;
    const idx least = IS_COMPLEX ? 2 * k + max(reduced, *nrhs) : 3 * k + max(max(2 * k, reduced), *nrhs);
    require_work(&call, 12, work, lwork, k == 0 ? 1 : least, blocked(max(k, *nrhs)));
    IF_COMPLEX(LEND(&call, rwork, 5 * k));
    if (!admit(&call, *m, *n))
        return;
    p.rcond = *rcond < 0 ? ULP : *rcond;
    p.values = s;
    *rank = solve(&call, &p);
    leave(&call);
}

/* LAPACK's lengths for xGELSD follow its tree, whose leaves have up to 25 rows. */
enum { LEAF = 25, LEAF_AREA = (LEAF + 1) * (LEAF + 1) };

static idx tree_levels(idx k)
{
    idx levels = 0;
    for (idx leaves = k / (LEAF + 1); leaves > 0; leaves /= 2)
        levels++;
    return levels + (levels == 0 && 2 * k > LEAF + 1);
}

/** Finds the least-squares solution of least norm and the singular values, by the fastest method. */
void LAPACK(gelsd)(const lapack_int *m, const lapack_int *n, const lapack_int *nrhs, scalar a[],
                   const lapack_int *lda, scalar b[], const lapack_int *ldb, real s[], const real *rcond,
                   lapack_int *rank, scalar work[], const lapack_int *lwork,
                   IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int *info)
{
    const idx k = max(0, min(*m, *n)), tree = k * (9 + 2 * LEAF + 8 * tree_levels(k));
    entry call;
    ENTER(&call, info);
    least_squares_problem p =
        require_problem(&call, 1, BY_SINGULAR_VALUES, view(a, *m, *n, *lda), *nrhs, b, *ldb);
    const idx least = IS_COMPLEX ? 2 * k + max(k, k * *nrhs) : 3 * k + tree + k * *nrhs + LEAF_AREA;
    require_work(&call, 12, work, lwork, k == 0 ? 1 : least, blocked(max(k, *nrhs)));
    /* These have no length among the arguments, but a query reports one. */
    call.iwork = iwork;
    call.iwork_size.minimum = max(1, k * (11 + 3 * tree_levels(k)));
#if IS_COMPLEX
    call.rwork = rwork;
    call.rwork_size.minimum =
        k + tree + 3 * (idx)*nrhs * LEAF + max(LEAF_AREA, *n * ((idx)*nrhs + 1) + 2 * (idx)*nrhs);
    LEND(&call, rwork, 10 * k);
#endif
    if (!admit(&call, *m, *n))
        return;
    p.rcond = *rcond > 0 && *rcond < 1 ? *rcond : ROUNDOFF;
    p.values = s;
    *rank = solve(&call, &p);
    leave(&call);
}
