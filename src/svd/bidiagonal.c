/* Small services to the bidiagonal solvers. */
#include "svd/bidiagonal.h"

#include "blas/entrywise.h"
#include "blas/level1.h"
#include "core/sort.h"

real largest_of_bidiagonal(bidiagonal b)
{
    real diagonal_size = dispatch(largest_entry)(view(b.d, b.n, 1, b.n), ALL_ENTRIES);
    real other_size = b.n > 1 ? dispatch(largest_entry)(view(b.e, b.n - 1, 1, b.n), ALL_ENTRIES) : 0;
    return isnan(diagonal_size) ? diagonal_size : real_max(diagonal_size, other_size);
}

void scale_bidiagonal(bidiagonal b, real factor)
{
    if (factor == 1)
        return;
    scale_reals(b.n, factor, b.d);
    scale_reals(b.n - 1, factor, b.e);
}

real square_bidiagonal(bidiagonal b, real factor, qd_array squares)
{
    real length = 0, trace = 0; /* as in transform_qd */
    for (idx i = 0; i < b.n; i++) {
        squares.q[i] = square(b.d[i] * factor);
        squares.e[i] = i + 1 < b.n ? square(b.e[i] * factor) : 0;
        length = (1 + length) * (1 / squares.q[i]);
        trace += length;
        length *= squares.e[i];
    }
    return trace < square(ULP) / SAFE_MIN / 16 ? 1 / trace : 0;
}

void take_roots_of_squares(bidiagonal b, real factor, const real *squares)
{
    const real inverse = 1 / factor;
    for (idx i = 0; i < b.n; i++)
        b.d[i] = sqrt(squares[i]) * inverse;
    sort_reals(b.n, b.d, true);
}
