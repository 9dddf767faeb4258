/* Householder reflectors across lanes, with LAPACK's signs. */
#pragma once

#include "batch/pack.h"

/** Q = H_0 H_1 ..., where H_j = I - tau[j] v v^H, and v is column j from row j + offset down, with a 1 in the
 *  place of its first entry. */
typedef struct {
    lane_matrix v;
    lanes *tau;
    idx offset;
} lane_reflectors;

/** Turns x into the v of a reflector that takes it to (beta, 0, ...), and returns the real beta, which x[0]
 *  holds too. Rounding decides no sign if x `is_given`, and not computed. */
ALWAYS_INLINE vec make_lane_reflector(pack *s, idx n, lanes *x, lanes *tau, bool is_given)
{
    const vec alpha = lanes_re(x[0]), imaginary_part = lanes_im(x[0]);
    *tau = lanes_splat(0);
    if (n == 1 && !IS_COMPLEX)
        return alpha;
    const vec rest = lanes_re(add_lane_dot(real_lanes(imaginary_part * imaginary_part), n - 1, x + 1, x + 1));
    const vec total = vec_fma(alpha, alpha, rest);
    vec_mask turns = rest != 0;
    if (UNLIKELY(!vec_all(turns))) { /* the squares may have underflowed */
        turns |= imaginary_part != 0;
        for (idx i = 1; i < n; i++)
            turns |= lanes_abs1(x[i]) != 0;
    }
    s->doubts.left_out |= turns & is_unsafe(total);
    const real margin = SIGN_MARGIN * SIGN_MARGIN;
    s->has_exchanged |= turns & (alpha * alpha < margin * total);
    /* A column that is itself a rounding error has no sign to keep. */
    if (!is_given)
        s->doubts.unsure |= turns & (total > margin) & (vec_min(alpha * alpha, rest) < margin * total);
    /* A real determinant makes the last entry real but for rounding errors, and those may be zero. */
    if (IS_COMPLEX && !is_given)
        s->doubts.unsure |= s->has_phases & (rest < margin * total);
    const vec beta = -vec_copysign(vec_sqrt(vec_select(turns, total, vec_splat(1))), alpha);
    const lanes pivot = make_lanes(alpha - beta, imaginary_part);
    const lanes inverse = IS_COMPLEX
                              ? lanes_scale(1 / lanes_add_square(vec_zero(), pivot), lanes_conjugate(pivot))
                              : real_lanes(1 / lanes_re(pivot));
    for (idx i = 1; i < n; i++)
        x[i] = lanes_multiply(inverse, x[i]);
    *tau = lanes_select(turns, make_lanes(-lanes_re(pivot) / beta, -imaginary_part / beta), *tau);
    x[0] = real_lanes(vec_select(turns, beta, alpha));
    return lanes_re(x[0]);
}

/** C <- (I - tau v v^H) C. */
ALWAYS_INLINE void reflect_lane_columns(const lanes *v, const lanes *tau, operation op, lane_matrix c)
{
    const lanes factor = lanes_negate(op == AS_IS ? *tau : lanes_conjugate(*tau));
    for (idx j = 0; j < c.cols; j++) {
        lanes *x = &AT(c, 0, j);
        const lanes weight = lanes_multiply(factor, add_lane_dot(x[0], c.rows - 1, v + 1, x + 1));
        x[0] = lanes_add(x[0], weight);
        add_lane_multiple(c.rows - 1, weight, v + 1, x + 1);
    }
}

/** Makes reflector j of a QR factorisation, and applies it to the columns after j. Returns R's entry (j, j).
 */
ALWAYS_INLINE vec reduce_lane_column(pack *s, lane_matrix a, idx j, lanes *tau)
{
    const vec beta = make_lane_reflector(s, a.rows - j, &AT(a, j, j), tau + j, j == 0);
    if (j + 1 < a.cols)
        reflect_lane_columns(&AT(a, j, j), tau + j, ADJOINT,
                             lane_block_of(a, j, j + 1, a.rows - j, a.cols - j - 1));
    return beta;
}

/** A = Q R, in A's place. */
ALWAYS_INLINE lane_reflectors factor_lanes(pack *s, lane_matrix a)
{
    const idx steps = min(a.rows, a.cols);
    const lane_reflectors q = {lane_block_of(a, 0, 0, a.rows, steps), take_lanes(s, steps), 0};
    for (idx j = 0; j < steps; j++)
        reduce_lane_column(s, a, j, q.tau);
    return q;
}

/** C <- op(Q) C. */
ALWAYS_INLINE void apply_lane_reflectors(operation op, lane_reflectors q, lane_matrix c)
{
    /* A real reduction leaves the identity as a reflector of one entry. */
    const idx count = min(q.v.cols, q.v.rows - q.offset - !IS_COMPLEX);
    for (idx step = 0; step < count; step++) {
        const idx j = op == AS_IS ? count - 1 - step : step, top = j + q.offset;
        reflect_lane_columns(&AT(q.v, top, j), q.tau + j, op,
                             lane_block_of(c, top, 0, q.v.rows - top, c.cols));
    }
}

/** C <- the first columns of a Q without offset. */
ALWAYS_INLINE void form_lane_reflectors(lane_reflectors q, lane_matrix c)
{
    embed_lanes(0, NULL, c);
    for (idx j = q.v.cols - 1; j >= 0; j--)
        reflect_lane_columns(&AT(q.v, j, j), q.tau + j, AS_IS,
                             lane_block_of(c, j, j, c.rows - j, c.cols - j));
}
