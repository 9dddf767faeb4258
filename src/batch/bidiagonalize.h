/* The reduction to bidiagonal form across lanes, which the SVD and least squares share. */
#pragma once

#include "batch/reflectors.h"
#include "structure/structure.h"

/* A <- A (I - tau v v^H). */
ALWAYS_INLINE void reflect_rows(const lanes *v, lanes tau, lane_matrix a)
{
    for (idx i = 0; i < a.rows; i++) {
        lanes image = AT(a, i, 0);
        for (idx j = 1; j < a.cols; j++)
            image = lanes_add_product(image, AT(a, i, j), v[j]);
        image = lanes_multiply(image, lanes_negate(tau));
        AT(a, i, 0) = lanes_add(AT(a, i, 0), image);
        for (idx j = 1; j < a.cols; j++)
            AT(a, i, j) = lanes_add_product(AT(a, i, j), image, lanes_conjugate(v[j]));
    }
}

/** A = Q B P^H for an A that is not wide, whose place Q takes. `factors` gets Q and P. */
ALWAYS_INLINE lane_iterate bidiagonalize_lanes(pack *s, lane_matrix a, bool with_vectors,
                                               lane_reflectors factors[2])
{
    const idx n = a.cols;
    const lane_iterate b = take_iterate(s, n, with_vectors ? 2 : 0);
    factors[LEFT] = (lane_reflectors){a, take_lanes(s, n), 0};
    factors[RIGHT].v = take_lane_matrix(s, n, n);
    factors[RIGHT].tau = take_lanes(s, n);
    factors[RIGHT].offset = 1;
    for (idx j = 0, after = n - 1; j < n; j++, after--) {
        b.d[j] = reduce_lane_column(s, a, j, factors[LEFT].tau);
        if (after == 0)
            break;
        lanes *v = &AT(factors[RIGHT].v, j + 1, j), *tau = factors[RIGHT].tau + j;
        for (idx k = 0; k < after; k++)
            v[k] = lanes_conjugate(AT(a, j, j + 1 + k));
        b.e[j] = make_lane_reflector(s, after, v, tau, false);
        if (after > 1 || IS_COMPLEX)
            reflect_rows(v, *tau, lane_block_of(a, j + 1, j + 1, a.rows - 1 - j, after));
    }
    return b;
}

/** A reflector that starts from a zero mixes parts of a matrix that were apart. Whether their small singular
 * values and exact zeros survive depends on how it rounds, so such a lane cannot vouch for them. */
ALWAYS_INLINE void insist_on_small_values(pack *s, idx n, const vec *values)
{
    s->doubts.left_out |= s->has_exchanged & (vec_abs(values[n - 1]) < TINY * vec_abs(values[0]));
}
