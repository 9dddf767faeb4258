#include "batch/pack.h"

void solve_lane_triangle(operation op, lane_matrix r, lane_matrix c)
{
    const idx n = r.cols;
    for (idx step = 0; step < n; step++) {
        const idx i = op == AS_IS ? n - 1 - step : step;
        for (idx j = 0; j < c.cols; j++) {
            lanes *x = &AT(c, 0, j);
            if (op == ADJOINT)
                x[i] = lanes_negate(add_lane_dot(lanes_negate(x[i]), i, &AT(r, 0, i), x));
            x[i] = lanes_divide(x[i], lanes_re(AT(r, i, i)));
            if (op == AS_IS)
                add_lane_multiple(i, lanes_negate(x[i]), &AT(r, 0, i), x);
        }
    }
}
