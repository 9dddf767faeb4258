/* The reduction to bidiagonal form across lanes, which the SVD and least squares share. It rounds as
 * svd/unrolled.kernel.c does, or as svd/reduce/in_turn.kernel.c. */
#pragma once

#include "batch/reflectors.h"

ALWAYS_INLINE vec make_ordered_reflector(summation order, pack *s, idx n, lanes *x, lanes *tau)
{
    const vec rest =
        order == IN_TURN ? lane_squares(n - 1, x + 1) : real_dot_as_in_vecs(n - 1, 1, x + 1, x + 1);
    return make_lane_reflector(s, n, x, rest, tau);
}

/* A <- (I - tau v v^H)^H A. */
ALWAYS_INLINE void reflect_from_left(summation order, const lanes *v, lanes tau, lane_matrix a)
{
    for (idx j = 0; j < a.cols; j++) {
        lanes *x = &AT(a, 0, j);
        const lanes overlap =
            order == IN_TURN ? add_lane_dot(x[0], a.rows - 1, v + 1, x + 1) : dot_as_in_vecs(a.rows, v, x);
        const lanes weight = lanes_multiply(lanes_conjugate(tau), overlap);
        update_lanes(tau, x, lanes_subtract(x[0], weight));
        for (idx i = 1; i < a.rows; i++)
            update_lanes(tau, x + i, lanes_subtract_product(x[i], weight, v[i]));
    }
}

/* A <- A (I - tau v v^H). */
ALWAYS_INLINE void reflect_from_right(const lanes *v, lanes tau, lane_matrix a)
{
    for (idx i = 0; i < a.rows; i++) {
        lanes image = AT(a, i, 0);
        for (idx j = 1; j < a.cols; j++)
            image = lanes_add_product(image, v[j], AT(a, i, j));
        image = lanes_multiply(tau, image);
        update_lanes(tau, &AT(a, i, 0), lanes_subtract(AT(a, i, 0), image));
        for (idx j = 1; j < a.cols; j++)
            update_lanes(tau, &AT(a, i, j),
                         lanes_subtract_product(AT(a, i, j), lanes_conjugate(v[j]), image));
    }
}

/** A = Q B P^H for an A that is not wide, whose place Q takes. `factors` gets Q and P. */
ALWAYS_INLINE lane_iterate bidiagonalize_lanes(summation order, pack *s, lane_matrix a, bool with_vectors,
                                               lane_reflectors factors[2])
{
    const idx n = a.cols;
    const lane_iterate b = take_iterate(s, n, with_vectors ? 2 : 0);
    factors[LEFT] = (lane_reflectors){a, take_lanes(s, n), 0};
    factors[RIGHT].v = take_lane_matrix(s, n, n);
    factors[RIGHT].tau = take_lanes(s, n);
    factors[RIGHT].offset = 1;
    for (idx j = 0, after = n - 1; j < n; j++, after--) {
        b.d[j] = make_ordered_reflector(order, s, a.rows - j, &AT(a, j, j), factors[LEFT].tau + j);
        if (after == 0)
            break;
        reflect_from_left(order, &AT(a, j, j), factors[LEFT].tau[j],
                          lane_block_of(a, j, j + 1, a.rows - j, after));
        lanes *v = &AT(factors[RIGHT].v, j + 1, j), *tau = factors[RIGHT].tau + j;
        for (idx k = 0; k < after; k++)
            v[k] = lanes_conjugate(AT(a, j, j + 1 + k));
        b.e[j] = make_ordered_reflector(order, s, after, v, tau);
        if (after > 1 || IS_COMPLEX)
            reflect_from_right(v, *tau, lane_block_of(a, j + 1, j + 1, a.rows - 1 - j, after));
    }
    return b;
}
