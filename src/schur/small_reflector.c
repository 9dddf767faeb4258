/* Small reflectors for vectors whose squares overflow or underflow. */
#include "schur/small_reflector.h"

real make_small_reflector_scaled(scalar x[3])
{
    if (x[1] == 0 && x[2] == 0)
        return 0;
    scalar head = x[0] * normalizing_factor(largest_part(x[0]));
    scalar phase = !IS_COMPLEX ? copysign((real)1, re(head)) : head == 0 ? 1 : head / magnitude(head);
    real factor =
        normalizing_factor(real_max(largest_part(x[0]), real_max(largest_part(x[1]), largest_part(x[2]))));
    scalar x1 = x[1] * factor, x2 = x[2] * factor;
    real size = magnitude(x[0] * factor), norm = sqrt(square(size) + abs_squared(x1) + abs_squared(x2));
    x[0] = phase * -norm / factor;
    x[1] = mul(x1, conjugate(phase)) / (size + norm);
    x[2] = mul(x2, conjugate(phase)) / (size + norm);
    return (size + norm) / norm;
}
