/* The CS decomposition and the generalized SVD. */
#include "abi/entry.h"
#include "abi/not_finite.h"
#include "cosine_sine/csd.h"
#include "cosine_sine/gsvd.h"
#include "cosine_sine/two_by_one.h"

/* LAPACK's minimum workspaces are sums of arrays that have at least one entry each. */
static idx array_of(idx count)
{
    return max(1, count);
}

/* The reals for its iteration on r angles. */
static idx iteration_reals(idx r)
{
    return 1 + 5 * array_of(r - 1) + 4 * array_of(r) + array_of(8 * r);
}

/* What stands before the work of its reduction: the length, the real form's second angles, and the taus. */
static idx reduction_start(idx m, idx p, idx q, idx r)
{
    return 1 + (IS_COMPLEX ? 0 : array_of(r - 1)) + array_of(p) + array_of(m - p) + array_of(q);
}

static matrix factor_if(const char *job, scalar array[], idx order, idx ld)
{
    return optional_view(letter(job) == 'Y', array, order, order, ld);
}

/* Returns INFO. An entry that is not finite makes every result NaN. */
static lapack_int decompose(entry *call, const csd_problem *p, idx r, taint worst)
{
    const matrix blocks[] = {p->x11, p->x12, p->x21, p->x22}, factors[] = {p->u1, p->u2, p->v1h, p->v2h};
    taint found = NO_TAINT;
    for (int k = 0; k < 4; k++)
        found = (taint)max(found, taint_of_matrix(blocks[k], ALL_ENTRIES));
    if (found == NO_TAINT && cs_decomposition(p, &call->scratch) == SOLVED)
        return 0;
    set_reals_to_nan(r, p->angles);
    for (int k = 0; k < 4; k++)
        set_to_nan(factors[k]);
    return is_tolerated(found, worst) ? 0 : (lapack_int)max(1, r);
}

/** Finds the CS decomposition of a unitary matrix that is partitioned into four blocks. */
void LAPACK_PAIR(orcsd, uncsd)(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                               const char *trans, const char *signs, const lapack_int *m, const lapack_int *p,
                               const lapack_int *q, scalar x11[], const lapack_int *ldx11, scalar x12[],
                               const lapack_int *ldx12, scalar x21[], const lapack_int *ldx21, scalar x22[],
                               const lapack_int *ldx22, real theta[], scalar u1[], const lapack_int *ldu1,
                               scalar u2[], const lapack_int *ldu2, scalar v1t[], const lapack_int *ldv1t,
                               scalar v2t[], const lapack_int *ldv2t, scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                               lapack_int *info)
{
    /* Blocks that are stored by rows are those of X^T, whose factors change sides. */
    const bool by_rows = letter(trans) == 'T';
    const idx order = *m, rows = by_rows ? *q : *p, cols = by_rows ? *p : *q;
    const idx r = angle_count(rows, order - rows, cols);
    const matrix left[] = {factor_if(jobu1, u1, *p, *ldu1), factor_if(jobu2, u2, order - *p, *ldu2)},
                 right[] = {factor_if(jobv1t, v1t, *q, *ldv1t), factor_if(jobv2t, v2t, order - *q, *ldv2t)};
    const matrix *u = by_rows ? right : left, *vh = by_rows ? left : right;
    const csd_problem problem = {view(x11, rows, cols, *ldx11),
                                 view(by_rows ? x21 : x12, rows, order - cols, by_rows ? *ldx21 : *ldx12),
                                 view(by_rows ? x12 : x21, order - rows, cols, by_rows ? *ldx12 : *ldx21),
                                 view(x22, order - rows, order - cols, *ldx22),
                                 theta,
                                 u[0],
                                 u[1],
                                 vh[0],
                                 vh[1],
                                 (letter(signs) == 'O') != by_rows};
    entry call;
    ENTER(&call, info);
    require(&call, 7, *m >= 0);
    require(&call, 8, *p >= 0 && *p <= *m);
    require(&call, 9, *q >= 0 && *q <= *m);
    require(&call, 11, *ldx11 >= max(1, rows));
    require(&call, 13, *ldx12 >= max(1, by_rows ? order - rows : rows));
    require(&call, 15, *ldx21 >= max(1, by_rows ? rows : order - rows));
    require(&call, 17, *ldx22 >= max(1, order - rows));
    require(&call, 20, left[0].ld >= left[0].rows);
    require(&call, 22, left[1].ld >= left[1].rows);
    require(&call, 24, right[0].ld >= right[0].rows);
    require(&call, 26, right[1].ld >= right[1].rows);
    const idx start = reduction_start(order, *p, *q, r) + array_of(order - *q);
    const idx minimum =
        start + max(array_of(order - r), IS_COMPLEX ? 0 : iteration_reals(r) - 1 - array_of(r - 1));
    IF_COMPLEX(note_query(&call, lrwork);)
    /* These two positions are the ones that LAPACK reports. */
    require_work(&call, 22, work, lwork, minimum, start + blocked(order - r));
    IF_COMPLEX(require_rwork(&call, 24, rwork, lrwork, iteration_reals(r), 0);)
    LEND(&call, iwork, order - r);
    if (!admit(&call, order, order))
        return;
    /* LAPACK's iteration fails on a NaN, but one angle needs none. */
    *info = decompose(&call, &problem, r, r > 1 ? INFINITE_ENTRY : SPREADING_NAN);
    leave(&call);
}

/* LAPACK has a reduction for each of the four numbers that r may be. */
static idx two_by_one_minimum(idx m, idx p, idx q, idx r)
{
    const idx longer = max(p, m - p);
    const idx reduction = r == q ? array_of(longer) : r == m - longer ? max(longer + 1, q) : m + q + 1;
    return max(reduction_start(m, p, q, r) + reduction, IS_COMPLEX ? 0 : iteration_reals(r));
}

/** Finds the CS decomposition of a matrix with orthonormal columns that is partitioned into two blocks. */
void LAPACK_PAIR(orcsd2by1,
                 uncsd2by1)(const char *jobu1, const char *jobu2, const char *jobv1t, const lapack_int *m,
                            const lapack_int *p, const lapack_int *q, scalar x11[], const lapack_int *ldx11,
                            scalar x21[], const lapack_int *ldx21, real theta[], scalar u1[],
                            const lapack_int *ldu1, scalar u2[], const lapack_int *ldu2, scalar v1t[],
                            const lapack_int *ldv1t, scalar work[], const lapack_int *lwork,
                            IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                            lapack_int *info)
{
    const idx lower_rows = (idx)*m - *p, r = angle_count(*p, lower_rows, *q);
    const csd_problem problem = {view(x11, *p, *q, *ldx11),
                                 NO_MATRIX,
                                 view(x21, lower_rows, *q, *ldx21),
                                 NO_MATRIX,
                                 theta,
                                 factor_if(jobu1, u1, *p, *ldu1),
                                 factor_if(jobu2, u2, lower_rows, *ldu2),
                                 factor_if(jobv1t, v1t, *q, *ldv1t),
                                 NO_MATRIX,
                                 false};
    entry call;
    ENTER(&call, info);
    require(&call, 4, *m >= 0);
    require(&call, 5, *p >= 0 && *p <= *m);
    require(&call, 6, *q >= 0 && *q <= *m);
    require(&call, 8, *ldx11 >= max(1, *p));
    require(&call, 10, *ldx21 >= max(1, lower_rows));
    require(&call, 13, problem.u1.ld >= max(1, problem.u1.rows));
    require(&call, 15, problem.u2.ld >= max(1, problem.u2.rows));
    require(&call, 17, problem.v1h.ld >= max(1, problem.v1h.rows));
    IF_COMPLEX(note_query(&call, lrwork);)
    require_work(&call, 19, work, lwork, two_by_one_minimum(*m, *p, *q, r),
                 blocked(max(problem.v1h.rows, max(problem.u1.rows, problem.u2.rows))));
    IF_COMPLEX(require_rwork(&call, 21, rwork, lrwork, iteration_reals(r), 0);)
    LEND(&call, iwork, *m - r);
    if (!admit(&call, *m, *q))
        return;
    *info = decompose(&call, &problem, r, SPREADING_NAN);
    leave(&call);
}

/** Finds the generalized SVD U^H A Q = D1 [0 R], V^H B Q = D2 [0 R] of two matrices with n columns. */
void LAPACK(ggsvd3)(const char *jobu, const char *jobv, const char *jobq, const lapack_int *m,
                    const lapack_int *n, const lapack_int *p, lapack_int *k, lapack_int *l, scalar a[],
                    const lapack_int *lda, scalar b[], const lapack_int *ldb, real alpha[], real beta[],
                    scalar u[], const lapack_int *ldu, scalar v[], const lapack_int *ldv, scalar q[],
                    const lapack_int *ldq, scalar work[], const lapack_int *lwork,
                    IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int *info)
{
    const bool wants_u = letter(jobu) == 'U', wants_v = letter(jobv) == 'V', wants_q = letter(jobq) == 'Q';
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(jobu, "UN"));
    require(&call, 2, is_one_of(jobv, "VN"));
    require(&call, 3, is_one_of(jobq, "QN"));
    require(&call, 4, *m >= 0);
    require(&call, 5, *n >= 0);
    require(&call, 6, *p >= 0);
    require(&call, 10, *lda >= max(1, *m));
    require(&call, 12, *ldb >= max(1, *p));
    require_optional(&call, 16, wants_u, ldu, *m);
    require_optional(&call, 18, wants_v, ldv, *p);
    require_optional(&call, 20, wants_q, ldq, *n);
    IF_COMPLEX(LEND(&call, rwork, 2 * (idx)*n);)
    /* LAPACK checks only for 1 here, and reports position 24. Its pivoted QR then rejects more than this. */
    require_work(&call, 24, work, lwork, *m > 0 || *p > 0 ? (IS_COMPLEX ? 1 : 3) * (idx)*n : 1,
                 max(blocked(*n), *n + max(*m, wants_v ? *p : 0)));
    if (!admit(&call, (idx)*m + *p, *n))
        return;
    const gsvd_problem problem = {view(a, *m, *n, *lda),
                                  view(b, *p, *n, *ldb),
                                  alpha,
                                  beta,
                                  optional_view(wants_u, u, *m, *m, *ldu),
                                  optional_view(wants_v, v, *p, *p, *ldv),
                                  optional_view(wants_q, q, *n, *n, *ldq),
                                  integers_at(iwork)};
    gsvd_ranks ranks;
    const outcome status = generalized_svd(&problem, &ranks, &call.scratch);
    *info = status != SOLVED && !(status == NOT_FINITE && settings.propagates_nan);
    *k = (lapack_int)ranks.k;
    *l = (lapack_int)ranks.l;
    for (lapack_int j = 0; j < *n; j++) /* the exchanges that would sort ALPHA */
        iwork[j] = j + 1;
    leave(&call);
}
