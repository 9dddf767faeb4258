/* The reduction to tridiagonal form across lanes, on lower triangles. It rounds as
 * symmetric/unrolled.kernel.c does, or as symmetric/reduce/packed.kernel.c, whose slabs of LANES columns
 * start from our last one. */
#pragma once

#include "batch/reflectors.h"
#include "symmetric/reduce/one_stage.h"

ALWAYS_INLINE lanes hermitian_lanes(lane_matrix a, idx i, idx j)
{
    return i >= j ? AT(a, i, j) : lanes_conjugate(AT(a, j, i));
}

/** y <- A x. */
ALWAYS_INLINE void multiply_hermitian(lane_matrix a, const lanes *x, lanes *y)
{
    for (idx i = 0; i < a.rows; i++) {
        lanes sum = lanes_multiply(x[0], AT(a, i, 0));
        for (idx j = 1; j < a.rows; j++)
            sum = lanes_add_product(sum, x[j], hermitian_lanes(a, i, j));
        y[i] = sum;
    }
}

/* x^H y over whole slabs. Each place in a vec has its own sums, as in dot_terms. */
ALWAYS_INLINE lanes dot_over_slabs(idx n, const lanes *x, const lanes *y)
{
    lanes total = lanes_splat(0);
    UNROLL
    for (idx place = 1; place <= LANES; place++) {
        lanes straight = lanes_splat(0), crossed = straight;
        for (idx i = n - place; i >= 0; i -= LANES)
            for (idx part = 0; part < PARTS; part++) {
                straight.part[part] = vec_fma(x[i].part[part], y[i].part[part], straight.part[part]);
                crossed.part[part] =
                    vec_fma(x[i].part[part], y[i].part[PARTS - 1 - part], crossed.part[part]);
            }
        total = lanes_add(total, IS_COMPLEX ? make_lanes(lanes_re(straight) + lanes_im(straight),
                                                         lanes_re(crossed) - lanes_im(crossed))
                                            : straight);
    }
    return total;
}

static void multiply_by_slabs(lane_matrix a, const lanes *x, lanes *y)
{
    for (idx i = 0; i < a.rows; i++)
        y[i] = lanes_splat(0);
    for (idx end = a.rows; end > 0; end -= LANES) {
        const idx first = max(0, end - LANES);
        for (idx j = end - 1; j >= first; j--) {
            for (idx i = first; i < j; i++)
                y[i] = lanes_add_product(y[i], x[j], lanes_conjugate(AT(a, j, i)));
            add_lane_multiple(a.rows - j, x[j], &AT(a, j, j), y + j);
        }
        for (idx j = first; end < a.rows && j < end; j++)
            y[j] = lanes_add(y[j], dot_over_slabs(a.rows - end, &AT(a, end, j), x + end));
    }
}

ALWAYS_INLINE lanes multiply_unfused(lanes a, lanes b)
{
    const vec real_part = lanes_re(a) * lanes_re(b);
    return make_lanes(IS_COMPLEX ? real_part - lanes_im(a) * lanes_im(b) : real_part,
                      lanes_re(a) * lanes_im(b) + lanes_im(a) * lanes_re(b));
}

/* An update is not fused in a slab's square, unless the column is the next to be reduced. */
ALWAYS_INLINE idx first_fused_row(idx n, idx j)
{
    return j == 0 || n == 2 ? j : j + 1 + (n - 1 - j) % LANES;
}

/* A <- H^H A H, where H = I - tau v v^H. */
ALWAYS_INLINE void reflect_both_sides(summation order, const lanes *v, lanes tau, lane_matrix a, lanes *w)
{
    const idx n = a.rows;
    (order == IN_TURN ? multiply_hermitian : multiply_by_slabs)(a, v, w);
    const vec overlap = order == IN_TURN ? lanes_re(add_lane_dot(w[0], n - 1, v + 1, w + 1))
                                         : real_dot_as_in_vecs(n, -1, v + n - 1, w + n - 1);
    const vec correction = lanes_abs_squared(tau) / 2 * overlap;
    for (idx i = 0; i < n; i++) {
        const lanes product = lanes_multiply(tau, w[i]);
        w[i] = make_lanes(vec_fnma(correction, lanes_re(v[i]), lanes_re(product)),
                          vec_fnma(correction, lanes_im(v[i]), lanes_im(product)));
    }
    for (idx j = 0; j < n; j++) {
        const lanes v_j = lanes_conjugate(v[j]), w_j = lanes_conjugate(w[j]);
        const idx unfused_end = order == IN_TURN ? j : first_fused_row(n, j);
        lanes *x = &AT(a, 0, j);
        for (idx i = j; i < unfused_end; i++)
            update_lanes(
                tau, x + i,
                lanes_subtract(x[i], lanes_add(multiply_unfused(w_j, v[i]), multiply_unfused(v_j, w[i]))));
        for (idx i = unfused_end; i < n; i++)
            update_lanes(tau, x + i,
                         lanes_subtract_product(lanes_subtract_product(x[i], w_j, v[i]), v_j, w[i]));
        if (IS_COMPLEX)
            x[j] = real_lanes(lanes_re(x[j]));
    }
}

/** A = Q T Q^H, and Q's reflectors take A's place. For the UPPER part T is that of the reversed matrix. */
ALWAYS_INLINE void tridiagonalize_lanes(pack *s, triangle part, lane_matrix a, lanes *tau,
                                        const lane_iterate *t)
{
    const idx n = a.rows;
    const summation order = n <= UNROLLED_REDUCTION ? IN_TURN : AS_IN_VECS;
    /* The first pass over the slabs makes an update of zeros, and that turns an imaginary -0 into +0. */
    for (idx j = 0; IS_COMPLEX && order == AS_IN_VECS && j < n; j++)
        for (idx i = first_fused_row(n, j); i < n; i++)
            AT(a, i, j) = make_lanes(lanes_re(AT(a, i, j)), lanes_im(AT(a, i, j)) + 0);
    vec_mask has_turned = {0}, has_rested = {0};
    for (idx j = 0, below = n - 1; j < n; j++, below--) {
        t->d[part == LOWER ? j : below] = lanes_re(AT(a, j, j));
        if (below == 0)
            break;
        lanes *v = &AT(a, j + 1, j);
        const vec rest = order == IN_TURN ? lane_squares(below - 1, v + 1)
                                          : real_dot_as_in_vecs(below - 1, -1, v + below - 1, v + below - 1);
        const vec e = t->e[part == LOWER ? j : below - 1] = make_lane_reflector(s, below, v, rest, tau + j);
        has_turned |= lanes_re(tau[j]) != 0;
        has_rested |= (below > 1 ? lanes_re(tau[j]) : e) == 0;
        if (below > 1) /* on one coordinate a reflector is a phase, which cancels */
            reflect_both_sides(order, v, tau[j], lane_block_of(a, j + 1, j + 1, below, below),
                               (lanes *)t->spare);
    }
    /* Alone, a larger matrix that needs only some of its reflectors goes block by block. */
    if (order == AS_IN_VECS)
        s->left_out |= has_turned & has_rested;
}
