/* The QR factorisation of a padded copy, with or without pivots. A step whose squares are not safe is left to
 * take_qr_step. */
#include "blas/entrywise.h"
#include "householder/column_norms.h"
#include "householder/padded/padded.h"
#include "householder/padded/pass.h"
#include "householder/reflector.h"
#include "householder/skinny_block.h"

/* The inner products are taken with a column x before it is scaled to v, whose size is 1. Lifted by this
 * factor, x is no smaller than v, so no more is lost to underflow. */
#define LIFT BY_WIDTH(0x1p30F, 0x1p100)

/* The rows of column k below the diagonal become the probe. */
ALWAYS_INLINE void take_rows(padded_matrix p, idx k, idx i, vec x, vec *squares)
{
    x = vec_keep(rows_from(k + 1, i), x);
    *squares = vec_fma(x, x, *squares);
    vec_store(p.probe + i, LIFT * x);
}

ALWAYS_INLINE vec take_column(padded_matrix p, idx k)
{
    vec squares = vec_zero();
    for (idx i = vector_start(k); i < p.a.rows; i += LANES)
        take_rows(p, k, i, vec_load(&AT(p.a, i, k)), &squares);
    return squares;
}

/* v = e + scale probe. */
typedef struct {
    reflector_scalars h;
    scalar beta;
    bool is_safe;
} planned_reflector;

ALWAYS_INLINE planned_reflector plan_reflector(scalar alpha, vec squares)
{
    const real below = vec_sum(squares), total = below + abs_squared(alpha);
    if (UNLIKELY(!(total > 1 / (LIFT * LIFT) && (below > 0 || im(alpha) != 0))))
        return (planned_reflector){.is_safe = false};
    const real beta = -copysign(sqrt(total), re(alpha));
    const scalar pivot = alpha - beta;
    const scalar scale =
        IS_COMPLEX ? conjugate(pivot) * (1 / LIFT / abs_squared(pivot)) : 1 / LIFT / re(pivot);
    return (planned_reflector){{-pivot / beta, scale}, beta, true};
}

/* Stores beta and v in column k, and makes u = conj(tau) v. It may also reflect and take the next column. */
ALWAYS_INLINE vec form_reflector(padded_matrix p, idx k, planned_reflector r, const weights *of_next)
{
    const vec_factor scale = factor_of(r.h.scale), tau = factor_of(conjugate(r.h.tau)),
                     weight = of_next ? weight_of(of_next, p, k + 1) : tau;
    idx i = vector_start(k);
    const vec unit = unit_vector(k - i);
    vec v = vec_add_times(unit, scale, vec_load(p.probe + i)), squares = vec_zero();
    vec_store(&AT(p.a, i, k),
              vec_select(rows_from(k + 1, i), v,
                         vec_select(rows_from(k, i), re(r.beta) * unit, vec_load(&AT(p.a, i, k)))));
    for (;;) {
        const vec u = vec_times(tau, v);
        vec_store(p.u + i, u);
        if (of_next) {
            const vec x = vec_subtract_times(vec_load(&AT(p.a, i, k + 1)), weight, u);
            vec_store(&AT(p.a, i, k + 1), x);
            take_rows(p, k + 1, i, x, &squares);
        }
        if ((i += LANES) >= p.a.rows)
            return squares;
        vec_store(&AT(p.a, i, k), v = vec_times(scale, vec_load(p.probe + i)));
    }
}

bool factor_padded(matrix a, scalar *tau)
{
    _Alignas(CACHE_LINE) scalar room[PADDED_ROOM];
    const padded_matrix p = lay_out(a, room);
    const idx steps = min(a.rows, a.cols);
    if (!copy_in(a, p.a))
        return false;
    for (idx k = 0; k < steps;) {
        planned_reflector r = plan_reflector(AT(p.a, k, k), take_column(p, k));
        if (r.is_safe)
            pass_over(NULL, SUMS_WITH_PROBE, p, (index_range){k, a.rows}, (index_range){k + 1, a.cols});
        for (; r.is_safe && k < steps; k++) {
            const weights w = {&AT(p.a, k, 0), conjugate(r.h.scale)};
            tau[k] = r.h.tau;
            if (k + 1 == a.cols) {
                form_reflector(p, k, r, NULL);
                continue;
            }
            const vec squares = form_reflector(p, k, r, &w);
            if (k + 1 < steps)
                r = plan_reflector(AT(p.a, k + 1, k + 1), squares);
            pass_over(&w, SUMS_WITH_PROBE, p, (index_range){k, a.rows}, (index_range){k + 2, a.cols});
        }
        if (k < steps) {
            tau[k] = 0;
            if (k + 1 < a.rows || IS_COMPLEX)
                take_qr_step(trailing(p.a, k, k), tau + k);
            k++;
        }
    }
    copy_out(p.a, a);
    return true;
}

/* The norms are summed afresh in each pass, which costs less than to downdate and check them. */
idx factor_padded_pivoted(matrix a, idx first, integer_array pivots, scalar *tau)
{
    _Alignas(CACHE_LINE) scalar room[PADDED_ROOM];
    const matrix rest = trailing(a, first, first), above = block(a, 0, first, first, rest.cols);
    const padded_matrix p = lay_out(rest, room);
    idx k = 0;
    if (!copy_in(rest, p.a))
        return first;
    for (idx j = 0; j < rest.cols; j++)
        p.sums[j] = sum_of_squares(rest.rows, column(rest, j));
    for (; k < min(rest.rows, rest.cols); k++) {
        const index_range rows = {k, rest.rows}, later = {k + 1, rest.cols};
        const idx pivot = k + first_largest(PARTS * (rest.cols - k), (real *)(p.sums + k)) / PARTS;
        if (UNLIKELY(!is_safe_square(re(p.sums[pivot]))))
            break;
        for (idx i = 0; i < rest.rows; i += LANES) {
            const vec longest = vec_load(&AT(p.a, i, pivot));
            vec_store(&AT(p.a, i, pivot), vec_load(&AT(p.a, i, k)));
            vec_store(&AT(p.a, i, k), longest);
        }
        if (first > 0 && pivot != k)
            exchange_columns(first, column(above, k), column(above, pivot));
        exchange_integers(pivots, first + k, first + pivot);
        const planned_reflector r = plan_reflector(AT(p.a, k, k), take_column(p, k));
        if (r.is_safe) {
            pass_over(NULL, SUMS_WITH_PROBE, p, rows, later);
            const weights w = {&AT(p.a, k, 0), conjugate(r.h.scale)};
            form_reflector(p, k, r, NULL);
            tau[first + k] = r.h.tau;
            pass_over(&w, SQUARES_BELOW, p, rows, later);
        } else {
            take_qr_step(trailing(p.a, k, k), tau + first + k);
            pass_over(NULL, SQUARES_BELOW, p, rows, later);
        }
    }
    copy_out(p.a, rest);
    return first + k;
}
