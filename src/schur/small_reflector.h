/* The reflectors of two or three entries that chase bulges and swap diagonal blocks.
 *
 * P = I - tau v v^H with v = (1, v1, v2) and a real tau, so P is its own inverse and a similarity
 * is P A P. An entry is rounded alike by every function here and in reflector_log.h, whatever
 * lane or tail it falls in. */
#pragma once

#include "core/matrix.h"
#include "simd/vec.h"

typedef struct {
    /* P mixes the indices pivot ... pivot + reach. Reach is 1 or 2, or -1 or -2 if the pivot comes last. */
    int32_t pivot;
    int16_t reach;
    int16_t run; /* see mark_runs */
    real tau;
    real cosine; /* with two entries, the last diagonal entry of P; see first_diagonal_entry */
    real slant;  /* see with_two_real_entries */
    scalar v1, v2;
    scalar w1, w2; /* tau conj(v) */
} small_reflector;

/** The step from one of P's indices to the next. */
ALWAYS_INLINE idx direction_of(small_reflector p)
{
    return p.reach > 0 ? 1 : -1;
}

ALWAYS_INLINE bool has_three_entries(small_reflector p)
{
    return p.reach % 2 == 0;
}

/** A reflector of two entries is applied as the matrix that it is. Where it nearly exchanges them, its
 * diagonal is tiny, and the digits of a graded matrix that 1 - tau would lose are kept. */
ALWAYS_INLINE real first_diagonal_entry(small_reflector p)
{
    return p.tau == 0 ? 1 : -p.cosine;
}

/** A real one that nearly keeps them has the cosine 1 - w1 v1. It stores the 1, and a slant of v1 brings in
 *  the rest, so that a huge entry which hardly changes is rounded once. Any other has no slant. */
ALWAYS_INLINE small_reflector with_two_real_entries(small_reflector p, real x0, real x1, real beta)
{
    /* 1 or 0, without a branch that would often be mispredicted. */
    const real nearly_keeps = (1 + copysign((real)1, fabs(x0) - fabs(x1))) / 2;
    const real cosine = fabs(x0 / beta);
    p.w1 = -x1 / beta;
    p.v1 = x1 / (x0 - beta);
    p.slant = nearly_keeps * re(p.v1);
    p.cosine = real_max(cosine, nearly_keeps);
    p.tau = 1 + cosine;
    return p;
}

/** The path for x = (x0, x1, x2) out of range or sparse. It leaves (beta, v1, v2) in x and returns tau. */
real make_small_reflector_scaled(scalar x[3]) QR_GENERIC(make_small_reflector_scaled);

/** Finds P with P (x0, x1, x2) = (beta, 0, 0); x2 is 0 if the reach is 1 or -1. Real signs are xLARFG's.
 *  To clear a row from the right instead, pass its conjugate, and conjugate beta. */
ALWAYS_INLINE small_reflector make_small_reflector(idx pivot, idx reach, scalar x0, scalar x1, scalar x2,
                                                   scalar *beta)
{
    small_reflector p = {.pivot = (int32_t)pivot, .reach = (int16_t)reach};
    const bool three = reach % 2 == 0;
    real head = abs_squared(x0), below = three ? abs_squared(x1) + abs_squared(x2) : abs_squared(x1);
    real total = head + below, norm = sqrt(total);
    if (UNLIKELY(!(below > 0 && total < SAFE_MAX && (IS_COMPLEX ? head : total) > SAFE_MIN / ULP))) {
        scalar x[3] = {x0, x1, x2};
        p.tau = make_small_reflector_scaled(x);
        *beta = x[0];
        p.v1 = x[1];
        p.v2 = x[2];
        p.cosine = three || p.tau == 0 ? 1 : real_min(magnitude(x0) / magnitude(x[0]), 1);
    } else if (IS_COMPLEX) {
        real size = sqrt(head), inverse = 1 / madd(size, norm, head);
        p.v1 = mul(x1, conjugate(x0)) * inverse;
        p.v2 = three ? mul(x2, conjugate(x0)) * inverse : 0;
        p.cosine = size / norm;
        p.tau = 1 + p.cosine;
        *beta = x0 * (-norm / size);
    } else if (three) {
        real sign = copysign((real)1, re(x0)), gap = fabs(re(x0)) + norm;
        p.v2 = sign * x2 / gap;
        p.v1 = sign * x1 / gap;
        p.tau = gap / norm;
        p.cosine = 1;
        *beta = -sign * norm;
    } else {
        *beta = -copysign(norm, re(x0));
        return with_two_real_entries(p, re(x0), re(x1), re(*beta));
    }
    p.w1 = conjugate(p.v1) * p.tau;
    p.w2 = conjugate(p.v2) * p.tau;
    return p;
}

/** (x0, x1, x2) <- (x0, x1, x2) P for a row, if `where` is RIGHT, and P (x0, x1, x2) for a column.
 *  x2 is not touched unless P has three entries. */
ALWAYS_INLINE void reflect_entries(side where, small_reflector p, scalar *x0, scalar *x1, scalar *x2)
{
    const bool left = where == LEFT;
    const scalar a = *x0, b = *x1;
    if (!has_three_entries(p)) {
        *x0 = add_times(a * first_diagonal_entry(p), -conjugate_if(!left, p.w1),
                        IS_COMPLEX ? b : add_times(b, -p.slant, a));
        *x1 = add_times(b * p.cosine, -conjugate_if(left, p.w1), IS_COMPLEX ? a : add_times(a, p.slant, b));
        return;
    }
    const scalar sum = add_times(add_times(a, conjugate_if(left, p.v2), *x2), conjugate_if(left, p.v1), b);
    *x0 = make_scalar(madd(-p.tau, re(sum), re(a)), madd(-p.tau, im(sum), im(a)));
    *x1 = add_times(b, -conjugate_if(left, p.w1), sum);
    *x2 = add_times(*x2, -conjugate_if(left, p.w2), sum);
}

/** P, prepared to multiply vectors from the right. */
typedef struct {
    vec tau;
    vec_factor v1, v2, w1, w2;
    vec diagonal[2], slant;  /* with two entries */
    vec_factor w1_conjugate; /* likewise */
} vec_reflector;

ALWAYS_INLINE vec_reflector spread_reflector(small_reflector p)
{
    return (vec_reflector){vec_splat(p.tau),   factor_of(p.v1),
                           factor_of(p.v2),    factor_of(p.w1),
                           factor_of(p.w2),    {vec_splat(first_diagonal_entry(p)), vec_splat(p.cosine)},
                           vec_splat(p.slant), factor_of(conjugate(p.w1))};
}

/** reflect_entries from the right in every lane. */
ALWAYS_INLINE void reflect_lanes(bool three, const vec_reflector *p, vec *x0, vec *x1, vec *x2)
{
    const vec a = *x0, b = *x1;
    if (!three) {
        *x0 = vec_subtract_times(a * p->diagonal[0], p->w1_conjugate,
                                 IS_COMPLEX ? b : vec_fnma(p->slant, a, b));
        *x1 = vec_subtract_times(b * p->diagonal[1], p->w1, IS_COMPLEX ? a : vec_fma(p->slant, b, a));
        return;
    }
    const vec sum = vec_add_times(vec_add_times(a, p->v2, *x2), p->v1, b);
    *x0 = vec_fnma(p->tau, sum, a);
    *x1 = vec_subtract_times(b, p->w1, sum);
    *x2 = vec_subtract_times(*x2, p->w2, sum);
}

ALWAYS_INLINE void reflect_column_pieces(bool three, const vec_reflector *p, scalar *x, idx step, idx count)
{
    vec x0 = vec_load_scalars(x, count), x1 = vec_load_scalars(x + step, count);
    vec x2 = three ? vec_load_scalars(x + 2 * step, count) : vec_zero();
    reflect_lanes(three, p, &x0, &x1, &x2);
    vec_store_scalars(x, count, x0);
    vec_store_scalars(x + step, count, x1);
    if (three)
        vec_store_scalars(x + 2 * step, count, x2);
}

/** Rows first ... end - 1 of A <- A P. These two are fastest where the compiler can see P's reach. */
ALWAYS_INLINE void reflect_columns(small_reflector p, matrix a, idx first, idx end)
{
    const vec_reflector spread = spread_reflector(p);
    const bool three = has_three_entries(p);
    const idx step = direction_of(p) * a.ld;
    scalar *x = column(a, p.pivot);
    idx i = first;
    for (; i + LANES <= end; i += LANES)
        reflect_column_pieces(three, &spread, x + i, step, LANES);
    /* A masked load would wait for the entries that the bulge has just left. */
    if (REAL_LANES > 8 && PARTS * (end - i) >= 8)
        reflect_column_pieces(three, &spread, x + i, step, end - i);
    else
        for (; i < end; i++)
            reflect_entries(RIGHT, p, x + i, x + i + step, three ? x + i + 2 * step : NULL);
}

ALWAYS_INLINE void reflect_pieces_twice(const vec_reflector *p, const vec_reflector *q, scalar *x, idx ld,
                                        idx count)
{
    vec x0 = vec_load_once(x, count), x1 = vec_load_once(x + ld, count);
    vec x2 = vec_load_once(x + 2 * ld, count);
    reflect_lanes(true, p, &x0, &x1, &x2);
    vec_store_scalars(x, count, x0);
    vec x3 = vec_load_once(x + 3 * ld, count);
    reflect_lanes(true, q, &x1, &x2, &x3);
    vec_store_scalars(x + ld, count, x1);
    vec_store_scalars(x + 2 * ld, count, x2);
    vec_store_scalars(x + 3 * ld, count, x3);
}

/** Rows first ... end - 1 of A <- A P Q, for two steps of a bulge: both have reach 2, and Q's pivot follows
 * P's. Four loads and stores feed ten multiply-adds, where one step alone would wait for its three stores. */
ALWAYS_INLINE void reflect_columns_twice(small_reflector p, small_reflector q, matrix a, idx first, idx end)
{
    const vec_reflector p_spread = spread_reflector(p), q_spread = spread_reflector(q);
    scalar *x = column(a, p.pivot) + first, *stop = column(a, p.pivot) + end;
    for (; stop - x >= LANES; x += LANES)
        reflect_pieces_twice(&p_spread, &q_spread, x, a.ld, LANES);
    if (REAL_LANES > 4 && stop - x > 2) {
        reflect_pieces_twice(&p_spread, &q_spread, x, a.ld, stop - x);
        return;
    }
    for (; x < stop; x++) {
        scalar row[4] = {x[0], x[a.ld], x[2 * a.ld], x[3 * a.ld]};
        reflect_entries(RIGHT, p, row, row + 1, row + 2);
        reflect_entries(RIGHT, q, row + 1, row + 2, row + 3);
        UNROLL
        for (idx j = 0; j < 4; j++)
            x[j * a.ld] = row[j];
    }
}

/** Columns first ... end - 1 of A <- P A. */
ALWAYS_INLINE void reflect_rows(small_reflector p, matrix a, idx first, idx end)
{
    const idx step = direction_of(p);
    for (idx j = first; j < end; j++) {
        scalar *x = &AT(a, p.pivot, j);
        reflect_entries(LEFT, p, x, x + step, has_three_entries(p) ? x + 2 * step : NULL);
    }
}
