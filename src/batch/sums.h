/* Inner products across lanes. */
#pragma once

#include "core/dispatch.h"
#include "simd/lanes.h"

/** The order of a sum's terms in the solver for single matrices. An unrolled one takes them in turn. The
 * others keep a sum for each of the LANES places in a vec, and join those as vec_sum does. */
typedef enum { IN_TURN, AS_IN_VECS } summation;

/** x^H y, as dot_total finds it. */
lanes dot_as_in_vecs(idx n, const lanes *x, const lanes *y) QR_KERNEL(dot_as_in_vecs);

/** Its real part, for entries that are `step` apart. */
vec real_dot_as_in_vecs(idx n, idx step, const lanes *x, const lanes *y) QR_KERNEL(real_dot_as_in_vecs);

lanes long_lane_dot(idx n, const lanes *x, const lanes *y) QR_KERNEL(long_lane_dot);

/** sum + x^H y, which for the lengths that are unrolled is IN_TURN. */
ALWAYS_INLINE lanes add_lane_dot(lanes sum, idx n, const lanes *x, const lanes *y)
{
    if (n >= 8)
        return lanes_add(sum, long_lane_dot(n, x, y));
    for (idx i = 0; i < n; i++)
        sum = lanes_add_product(sum, lanes_conjugate(x[i]), y[i]);
    return sum;
}

/** x^H x, IN_TURN. */
ALWAYS_INLINE vec lane_squares(idx n, const lanes *x)
{
    vec sum = vec_zero();
    for (idx i = 0; i < n; i++)
        sum += lanes_abs_squared(x[i]);
    return sum;
}
