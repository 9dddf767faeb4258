/* Two pivoted QR factorisations find the ranks, and leave
 *
 *                 [0 A12 A13]  k                     [0  0  B13]  l
 *       U^H A Q = [0  0  A23]  l          V^H B Q =  [0  0   0 ]
 *                 [0  0   0 ]
 *
 * with upper triangles A12, A23 and B13, as far as A has rows. The pair A23, B13 is solved at equal norms, so
 * that each matrix gets errors in proportion to its own.
 *
 * Bai and Zha, A new preprocessing algorithm for the computation of the generalized singular value
 * decomposition (1993).  LAPACK: xGGSVP3. */
#include "cosine_sine/gsvd.h"

#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "cosine_sine/triangular_pair.h"
#include "householder/pivoted_qr.h"
#include "householder/qr.h"
#include "structure/structure.h"

/* LAPACK's, for a matrix that has been multiplied by that factor. */
static real rank_tolerance(matrix x, real factor)
{
    return (real)max(x.rows, x.cols) * real_max(one_norm(x, ALL_ENTRIES), factor * SAFE_MIN) * ULP;
}

/* X <- X P, for the P of order n that factor_qr_pivoted has found. */
static void follow_pivots(matrix x, idx n, integer_array pivots)
{
    for (idx j = 0; j < n && !is_empty(x); j++) {
        idx source = integer_at(pivots, j) - 1;
        while (source < j) /* an earlier exchange has moved it on */
            source = integer_at(pivots, source) - 1;
        if (source > j)
            dispatch(exchange_columns)(x.rows, column(x, j), column(x, source));
    }
}

/* A pivoted QR factorisation, whose pivots Q and `above` follow. Returns the rank. */
static idx reveal_rank(matrix x, real tolerance, matrix q, matrix above, integer_array pivots, scalar *tau,
                       arena *scratch)
{
    if (is_empty(x))
        return 0;
    for (idx j = 0; j < x.cols; j++)
        set_integer(pivots, j, 0);
    factor_qr_pivoted(x, pivots, tau, scratch);
    follow_pivots(q, x.cols, pivots);
    follow_pivots(above, x.cols, pivots);
    idx rank = 0;
    for (idx j = 0; j < min(x.rows, x.cols); j++)
        rank += abs1(AT(x, j, j)) > tolerance;
    return rank;
}

/* Moves reflectors out of X, which keeps its first rows of R, to a factor that is yet to be formed. */
static void move_reflectors(matrix x, idx count, matrix factor)
{
    if (!is_empty(factor))
        copy_triangle(LOWER, column_range(x, 0, count), factor);
    zero_below(row_range(x, 0, count), 0);
    set_zero(trailing(x, count, 0));
}

/* With its triangle reversed, each reflector of a trapezoid meets only one of the triangle's columns. */
static void push_trapezoid(matrix t, matrix q, matrix above, scalar *tau, arena *scratch)
{
    if (t.rows == 0 || t.rows == t.cols)
        return;
    const matrix all[] = {t, q, above};
    for (int k = 0; k < 3; k++)
        follow_reversal(followers_from(following_columns(all[k]), 0, t.rows));
    push_to_right(t, q, above, tau, scratch);
}

static matrix columns_if_present(matrix x, idx first, idx count)
{
    return followers_from(following_columns(x), first, count).columns;
}

static gsvd_ranks reduce_to_triangles(const gsvd_problem *p, real a_tolerance, real b_tolerance,
                                      arena *scratch)
{
    const matrix a = p->a, b = p->b;
    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, min(a.cols, max(a.rows, b.rows)));
    enter_stage("ranks");
    set_identity(p->q);
    const idx l = reveal_rank(b, b_tolerance, p->q, a, p->pivots, tau, scratch), rest = a.cols - l;
    move_reflectors(b, l, p->v);
    if (!is_empty(p->v))
        form_reflectors(AS_QR, p->v, l, tau, scratch);
    push_trapezoid(row_range(b, 0, l), p->q, a, tau, scratch);

    const matrix a1 = column_range(a, 0, rest), q1 = columns_if_present(p->q, 0, rest);
    const idx k = reveal_rank(a1, a_tolerance, q1, NO_MATRIX, p->pivots, tau, scratch);
    follow_reflectors(following_rows(trailing(a, 0, rest)), (reflectors){AS_QR, column_range(a1, 0, k), tau},
                      scratch);
    move_reflectors(a1, k, p->u);
    const matrix a23 = trailing(a, k, rest);
    factor_qr(a23, tau + k, scratch);
    move_reflectors(a23, min(a23.rows, l), is_empty(p->u) ? NO_MATRIX : trailing(p->u, k, k));
    if (!is_empty(p->u))
        form_reflectors(AS_QR, p->u, k + min(a23.rows, l), tau, scratch);
    push_trapezoid(row_range(a1, 0, k), q1, NO_MATRIX, tau, scratch);
    release_to(scratch, mark);
    return (gsvd_ranks){k, l};
}

/* Scales X to a largest entry near 1, and returns the inverse of the factor. */
static real normalize(matrix x)
{
    const real factor = normalizing_factor(shared_largest_entry(x, entries_of(UPPER)));
    dispatch(scale_entries)(x, entries_of(UPPER), factor);
    return 1 / factor;
}

/* Turns the solution of a pair in these units into that of the true pair. Rounding must not unsort it. */
static void restore_units(const triangular_pair *t, real a_unit, real b_unit)
{
    const real lift = normalizing_factor(real_min(1, real_max(a_unit, b_unit)));
    real *c = t->cosines, *s = t->sines;
    for (idx i = 0; i < t->b.rows; i++) {
        const bool is_in_a = i < t->a.rows;
        const real x = is_in_a ? c[i] * (a_unit * lift) : 0, y = (is_in_a ? s[i] : 1) * (b_unit * lift);
        const real length = length2(x, y);
        c[i] = real_min(x / length, i > 0 ? c[i - 1] : 1);
        s[i] = real_max(y / length, i > 0 ? s[i - 1] : 0);
        const real r_unit = length / lift, b_size = y / lift;
        for (idx j = i; j < t->b.cols; j++) {
            if (is_in_a)
                AT(t->a, i, j) = r_unit * AT(t->b, i, j);
            AT(t->b, i, j) *= b_size;
        }
    }
    zero_below(t->a, 0);
}

static outcome spread_nan_over(const gsvd_problem *p, gsvd_ranks *ranks)
{
    ranks->l = min(p->b.rows, p->b.cols);
    ranks->k = min(p->a.rows, p->a.cols - ranks->l);
    const matrix results[] = {p->a, p->b, p->u, p->v, p->q};
    for (int k = 0; k < 5; k++)
        set_to_nan(results[k]);
    for (idx j = 0; j < p->a.cols; j++)
        p->alpha[j] = p->beta[j] = (real)NAN;
    return NOT_FINITE;
}

static bool is_loose(matrix x, real largest)
{
    return !is_empty(x) && has_loose_lines(x, largest);
}

static void rescale(matrix x, real factor)
{
    if (UNLIKELY(factor != 1))
        dispatch(scale_entries)(x, ALL_ENTRIES, factor);
}

outcome generalized_svd(const gsvd_problem *p, gsvd_ranks *ranks, arena *scratch)
{
    const real a_largest = shared_largest_entry(p->a, ALL_ENTRIES),
               b_largest = shared_largest_entry(p->b, ALL_ENTRIES);
    if (UNLIKELY(isnan(a_largest) || isnan(b_largest)))
        return spread_nan_over(p, ranks);
    const real a_factor = working_range_factor(a_largest), b_factor = working_range_factor(b_largest);
    const bool is_either_loose = is_loose(p->a, a_largest) || is_loose(p->b, b_largest);
    rescale(p->a, a_factor);
    rescale(p->b, b_factor);
    *ranks = reduce_to_triangles(p, rank_tolerance(p->a, a_factor), rank_tolerance(p->b, b_factor), scratch);
    const idx n = p->a.cols, k = ranks->k, l = ranks->l, rows = min(p->a.rows - k, l);
    rescale(row_range(p->a, 0, k), 1 / a_factor);
    for (idx j = 0; j < n; j++) {
        p->alpha[j] = j < k ? 1 : 0;
        p->beta[j] = 0;
    }
    if (l == 0)
        return SOLVED;
    const triangular_pair t = {block(p->a, k, n - l, rows, l),
                               block(p->b, 0, n - l, l, l),
                               p->alpha + k,
                               p->beta + k,
                               columns_if_present(p->u, k, rows),
                               columns_if_present(p->v, 0, l),
                               columns_if_present(p->q, n - l, l),
                               block(p->a, 0, n - l, k, l)};
    const real a_unit = normalize(t.a) / a_factor, b_unit = normalize(t.b) / b_factor;
    const outcome status = solve_triangular_pair(&t, is_either_loose, scratch);
    restore_units(&t, a_unit, b_unit);
    return status;
}
