/* Rotations for zeros and for entries near overflow or underflow. Scaling is by a power of two, so it rounds
 * as the usual path does. */
#include "givens/rotation.h"

/* x / |x|, accurate for subnormal parts too; 1 for 0. */
static scalar phase_of(scalar x)
{
    x *= normalizing_factor(largest_part(x));
    return x == 0 ? 1 : x / magnitude(x);
}

rotation make_rotation_scaled(scalar f, scalar g, scalar *r)
{
    if (g == 0) {
        *r = f;
        return (rotation){1, 0};
    }
    real factor = normalizing_factor(real_max(largest_part(f), largest_part(g)));
    real size = magnitude(f * factor), length = sqrt(abs_squared(f * factor) + abs_squared(g * factor));
    scalar phase = phase_of(f);
    *r = phase * length / factor;
    return (rotation){size / length, mul(phase, conjugate(g * factor)) / length};
}
