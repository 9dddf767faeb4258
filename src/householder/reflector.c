/* Reflectors for zeros and for entries near overflow or underflow. Scaling is by a power of two, so it rounds
 * as the usual path does. */
#include "householder/reflector.h"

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
