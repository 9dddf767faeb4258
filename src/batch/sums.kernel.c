#include "batch/sums.h"

ALWAYS_INLINE vec sum_of_products(idx n, idx step, const vec *x, const vec *y)
{
    vec sums[LANES] = {0};
    for (idx first = 0; first < n; first += LANES) {
        UNROLL
        for (idx i = 0; i < LANES; i++)
            if (first + i < n)
                sums[i] = vec_fma(x[(first + i) * step], y[(first + i) * step], sums[i]);
    }
    UNROLL
    for (int level = 3; level >= 0; level--) {
        UNROLL
        for (idx i = 0; i < (1 << level) % LANES; i++)
            sums[i] += sums[i + (1 << level)];
    }
    return sums[0];
}

vec real_dot_as_in_vecs(idx n, idx step, const lanes *x, const lanes *y)
{
    const vec of_real_parts = sum_of_products(n, PARTS * step, x->part, y->part);
    return IS_COMPLEX ? of_real_parts + sum_of_products(n, PARTS * step, x->part + 1, y->part + 1)
                      : of_real_parts;
}

lanes dot_as_in_vecs(idx n, const lanes *x, const lanes *y)
{
    return make_lanes(real_dot_as_in_vecs(n, 1, x, y),
                      IS_COMPLEX ? sum_of_products(n, PARTS, x->part, y->part + 1) -
                                       sum_of_products(n, PARTS, x->part + 1, y->part)
                                 : vec_zero());
}

/* Several short sums, halved as a tree: equal terms would round the same way all along one long sum. */
lanes long_lane_dot(idx n, const lanes *x, const lanes *y)
{
    enum { SUMS = 4, LONGEST = 64 };
    if (n > LONGEST)
        return lanes_add(long_lane_dot(n / 2, x, y), long_lane_dot(n - n / 2, x + n / 2, y + n / 2));
    lanes sums[SUMS];
    UNROLL
    for (idx k = 0; k < SUMS; k++)
        sums[k] = lanes_multiply(lanes_conjugate(x[k]), y[k]);
    idx i = SUMS;
    for (; i + SUMS <= n; i += SUMS) {
        UNROLL
        for (idx k = 0; k < SUMS; k++)
            sums[k] = lanes_add_product(sums[k], lanes_conjugate(x[i + k]), y[i + k]);
    }
    UNROLL
    for (idx k = 0; k < SUMS - 1; k++)
        if (i + k < n)
            sums[k] = lanes_add_product(sums[k], lanes_conjugate(x[i + k]), y[i + k]);
    return lanes_add(lanes_add(sums[0], sums[1]), lanes_add(sums[2], sums[3]));
}
