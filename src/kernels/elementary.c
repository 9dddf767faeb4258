/* The paths of norms, reflectors and rotations for zeros and for entries near overflow or underflow.
 * Each scales by a power of two, so it rounds as the usual path does. */
#include "kernels/elementary.h"

static real largest_part(scalar x)
{
    return isnan(im(x)) ? im(x) : real_max(fabs(im(x)), fabs(re(x)));
}

/* NaN if an entry is. */
static real largest_part_of(idx n, const scalar *x, idx stride)
{
    real largest = 0;
    for (idx i = 0; i < n && !isnan(largest); i++)
        largest = real_max(largest, largest_part(x[i * stride]));
    return largest;
}

static real scaled_squares(idx n, const scalar *x, idx stride, real factor)
{
    if (n > 256)
        return scaled_squares(n / 2, x, stride, factor) +
               scaled_squares(n - n / 2, x + n / 2 * stride, stride, factor);
    real sum = 0;
    for (idx i = 0; i < n; i++)
        sum += abs_squared(x[i * stride] * factor);
    return sum;
}

real norm2_scaled(idx n, const scalar *x, idx stride)
{
    real factor = normalizing_factor(largest_part_of(n, x, stride));
    return sqrt(scaled_squares(n, x, stride, factor)) / factor;
}

scalar make_reflector_scaled(scalar *alpha, idx n, scalar *x, idx stride)
{
    real largest = largest_part_of(n, x, stride);
    if (largest == 0 && im(*alpha) == 0)
        return 0;
    real factor = normalizing_factor(real_max(largest, largest_part(*alpha)));
    scalar head = *alpha * factor;
    real beta = -copysign(sqrt(abs_squared(head) + scaled_squares(n, x, stride, factor)), re(head));
    scalar pivot = head - beta, inverse = divide(1, pivot);
    for (idx i = 0; i < n; i++)
        x[i * stride] = mul(x[i * stride] * factor, inverse);
    *alpha = beta / factor;
    return -pivot / beta;
}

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
    real size = magnitude(f * factor), length = length2(size, magnitude(g * factor));
    scalar phase = phase_of(f);
    *r = phase * length / factor;
    return (rotation){size / length, mul(phase, conjugate(g * factor)) / length};
}
