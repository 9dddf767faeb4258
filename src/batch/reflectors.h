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

/** A sum below this ratio to its terms is as good as zero: rounding may decide its sign. */
#define SIGN_MARGIN (BY_WIDTH(0x1p10F, 0x1p20) * ULP)

/** Turns x into the v of a reflector that takes it to (beta, 0, ...), with its 1, and returns the real beta.
 *  `rest` is the sum of the squares after x[0]. */
ALWAYS_INLINE vec make_lane_reflector(pack *s, idx n, lanes *x, vec rest, lanes *tau)
{
    const lanes alpha = x[0];
    *tau = lanes_splat(0);
    x[0] = lanes_splat(1);
    if (n == 1 && !IS_COMPLEX)
        return lanes_re(alpha);
    const vec total = rest + lanes_abs_squared(alpha);
    vec_mask turns = (rest != 0) | (lanes_im(alpha) != 0);
    if (UNLIKELY(!vec_all(turns))) /* the squares may have underflowed */
        for (idx i = 1; i < n; i++)
            turns |= lanes_abs1(x[i]) != 0;
    s->left_out |= turns & is_unsafe(total);
    s->has_exchanged |= turns & (lanes_re(alpha) * lanes_re(alpha) < SIGN_MARGIN * SIGN_MARGIN * total);
    const vec beta = -vec_copysign(vec_sqrt(vec_select(turns, total, vec_splat(1))), lanes_re(alpha));
    const lanes pivot = make_lanes(lanes_re(alpha) - beta, lanes_im(alpha));
    const lanes inverse = lanes_reciprocal(pivot);
    for (idx i = 1; i < n; i++)
        x[i] = lanes_multiply(inverse, x[i]);
    *tau = lanes_select(turns, lanes_divide(lanes_negate(pivot), beta), *tau);
    return vec_select(turns, beta, lanes_re(alpha));
}

/** A reflector whose tau is zero must not even change the sign of a zero, on which the next one's depends. */
ALWAYS_INLINE void update_lanes(lanes tau, lanes *entry, lanes value)
{
    *entry = lanes_select(lanes_re(tau) != 0, value, *entry);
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

ALWAYS_INLINE vec_mask lanes_with_phases(lane_matrix a)
{
    vec_mask found = {0};
    for (idx j = 0; IS_COMPLEX && j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            found |= lanes_im(AT(a, i, j)) != 0;
    return found;
}

/** A = Q R, in A's place. This does not round as factor_qr does. So `unsure`, unless it is NULL, gains the
 *  lanes in which a computed column is as good as zero on the diagonal, or below it. */
ALWAYS_INLINE lane_reflectors factor_lanes(pack *s, lane_matrix a, vec_mask *unsure)
{
    const idx steps = min(a.rows, a.cols);
    const lane_reflectors q = {lane_block_of(a, 0, 0, a.rows, steps), take_lanes(s, steps), 0};
    /* A column of one entry is reflected unless it is real, and that is in doubt only beside complex entries.
     */
    const vec_mask has_phases = unsure && a.rows <= a.cols ? lanes_with_phases(a) : (vec_mask){0};
    vec_mask has_turned = {0};
    for (idx j = 0; j < steps; j++) {
        lanes *x = &AT(a, j, j);
        const idx n = a.rows - j;
        const vec rest = lanes_re(add_lane_dot(lanes_splat(0), n - 1, x + 1, x + 1));
        const lanes alpha = x[0];
        const vec beta = make_lane_reflector(s, n, x, rest, q.tau + j);
        has_turned |= lanes_re(q.tau[j]) != 0;
        if (unsure && j > 0 && (n > 1 || IS_COMPLEX)) {
            const vec others = vec_fma(lanes_im(alpha), lanes_im(alpha), rest),
                      whole = lanes_re(add_lane_dot(real_lanes(beta * beta), j, x - j, x - j));
            *unsure |=
                (n > 1 ? has_turned : has_turned & has_phases) &
                (vec_min(lanes_re(alpha) * lanes_re(alpha), others) < SIGN_MARGIN * SIGN_MARGIN * whole);
        }
        if (j + 1 < a.cols)
            reflect_lane_columns(x, q.tau + j, ADJOINT, lane_block_of(a, j, j + 1, n, a.cols - j - 1));
        x[0] = real_lanes(beta);
    }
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
