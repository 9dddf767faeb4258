/* Norms of vectors whose squares would overflow or underflow. */
#include "blas/entrywise.h"
#include "blas/level1.h"

real largest_part_of(idx n, const scalar *x, idx stride)
{
    real largest = 0;
    for (idx i = 0; i < n && !isnan(largest); i++)
        largest = real_max(largest, largest_part(x[i * stride]));
    return largest;
}

real scaled_squares(idx n, const scalar *x, idx stride, real factor)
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

real one_norm(matrix a, band entries)
{
    real norm = 0;
    for (idx j = 0; j < a.cols; j++) {
        real sum = 0;
        for (idx i = 0; i < min(a.rows, j + entries.below + 1); i++)
            sum += magnitude(AT(a, i, j));
        norm = real_max(norm, sum);
    }
    return norm;
}
