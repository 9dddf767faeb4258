/* Matrix-vector products. They go through the columns a few at a time, so that the vector is loaded once for
 * several of them. */
#include "blas/dot_columns.h"
#include "blas/product.h"
#include "core/with_constant.h"

void adjoint_product(matrix a, const scalar *x, scalar *y)
{
    idx j = 0;
    for (; j + GROUP <= a.cols; j += GROUP)
        dot_columns(GROUP, trailing(a, 0, j), x, y + j);
    if (j < a.cols)
        WITH_CONSTANT(FEW, a.cols - j, GROUP - 1, dot_columns(FEW, trailing(a, 0, j), x, y + j));
}

ALWAYS_INLINE void add_columns_at(int width, idx i, idx count, matrix a, const vec_factor *f, scalar *y)
{
    vec sum = vec_load_scalars(y + i, count);
    UNROLL
    for (int q = 0; q < width; q++)
        sum = vec_add_times(sum, f[q], vec_load_scalars(&AT(a, i, q), count));
    vec_store_scalars(y + i, count, sum);
}

ALWAYS_INLINE void add_columns(int width, scalar alpha, matrix a, const scalar *x, scalar *y)
{
    vec_factor f[GROUP];
    UNROLL
    for (int q = 0; q < width; q++)
        f[q] = factor_of(mul(alpha, x[q]));
    idx i = 0;
    for (; i + LANES <= a.rows; i += LANES)
        add_columns_at(width, i, LANES, a, f, y);
    if (i < a.rows)
        add_columns_at(width, i, a.rows - i, a, f, y);
}

void add_product(scalar alpha, matrix a, const scalar *x, scalar *y)
{
    idx j = 0;
    for (; j + GROUP <= a.cols; j += GROUP)
        add_columns(GROUP, alpha, trailing(a, 0, j), x + j, y);
    if (j < a.cols)
        WITH_CONSTANT(FEW, a.cols - j, GROUP - 1, add_columns(FEW, alpha, trailing(a, 0, j), x + j, y));
}
