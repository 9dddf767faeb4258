#include "batch/pack.h"

ALWAYS_INLINE lanes divided(lanes x, vec divisor)
{
    return make_lanes(lanes_re(x) / divisor, lanes_im(x) / divisor);
}

void solve_lane_triangle(operation op, lane_matrix r, lane_matrix c)
{
    const idx n = r.cols;
    for (idx step = 0; step < n; step++) {
        const idx i = op == AS_IS ? n - 1 - step : step;
        for (idx j = 0; j < c.cols; j++) {
            lanes *x = &AT(c, 0, j);
            if (op == ADJOINT)
                x[i] = lanes_negate(add_lane_dot(lanes_negate(x[i]), i, &AT(r, 0, i), x));
            x[i] = divided(x[i], lanes_re(AT(r, i, i)));
            if (op == AS_IS)
                add_lane_multiple(i, lanes_negate(x[i]), &AT(r, 0, i), x);
        }
    }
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
