/* Matrix-vector products and single reflectors. All go through the columns a few at a time, so that the
 * vector is loaded once for several of them. */
#include "kernels/elementary.h"
#include "kernels/product.h"
#include "kernels/reflect.h"

enum { GROUP = 4 };

/* result[q] <- (column q)^H x. */
ALWAYS_INLINE void dot_columns(int width, matrix a, const scalar *x, scalar *result)
{
    if (UNLIKELY(a.rows > LONG_SUM)) {
        for (int q = 0; q < width; q++)
            result[q] = dot_by_halves(a.rows, column(a, q), x);
        return;
    }
    vec_dot sum[GROUP] = {0}, other[GROUP] = {0};
    idx i = 0;
    for (; !IS_COMPLEX && i + 2 * LANES <= a.rows; i += 2 * LANES) {
        UNROLL
        for (int q = 0; q < width; q++) {
            sum[q] = dot_add(sum[q], vec_load(&AT(a, i, q)), vec_load(x + i));
            other[q] = dot_add(other[q], vec_load(&AT(a, i + LANES, q)), vec_load(x + i + LANES));
        }
    }
    for (; i + LANES <= a.rows; i += LANES) {
        UNROLL
        for (int q = 0; q < width; q++)
            sum[q] = dot_add(sum[q], vec_load(&AT(a, i, q)), vec_load(x + i));
    }
    if (i < a.rows) {
        UNROLL
        for (int q = 0; q < width; q++)
            other[q] = dot_add(other[q], vec_load_scalars(&AT(a, i, q), a.rows - i),
                               vec_load_scalars(x + i, a.rows - i));
    }
    UNROLL
    for (int q = 0; q < width; q++)
        result[q] = dot_total(dot_merge(sum[q], other[q]));
}

void adjoint_product(matrix a, const scalar *x, scalar *y)
{
    idx j = 0;
    for (; j + GROUP <= a.cols; j += GROUP)
        dot_columns(GROUP, trailing(a, 0, j), x, y + j);
    for (; j < a.cols; j++)
        dot_columns(1, trailing(a, 0, j), x, y + j);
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
    for (; j < a.cols; j++)
        add_columns(1, alpha, trailing(a, 0, j), x + j, y);
}

ALWAYS_INLINE void subtract_outer_at(int width, idx i, idx count, const scalar *x, const vec_factor *f,
                                     matrix c)
{
    vec along = vec_load_scalars(x + i, count);
    UNROLL
    for (int q = 0; q < width; q++)
        vec_store_scalars(&AT(c, i, q), count,
                          vec_subtract_times(vec_load_scalars(&AT(c, i, q), count), f[q], along));
}

/* C <- C - tau x y^H on `width` columns. */
ALWAYS_INLINE void subtract_outer(int width, scalar tau, const scalar *x, const scalar *y, matrix c)
{
    vec_factor f[GROUP];
    UNROLL
    for (int q = 0; q < width; q++)
        f[q] = factor_of(mul(tau, conjugate(y[q])));
    idx i = 0;
    for (; i + LANES <= c.rows; i += LANES)
        subtract_outer_at(width, i, LANES, x, f, c);
    if (i < c.rows)
        subtract_outer_at(width, i, c.rows - i, x, f, c);
}

ALWAYS_INLINE void reflect_columns(int width, const scalar *v, scalar tau, matrix c)
{
    scalar overlap[GROUP];
    dot_columns(width, c, v, overlap);
    subtract_outer(width, tau, v, overlap, c);
}

void reflect_left(const scalar *v, scalar tau, matrix c)
{
    if (tau == 0)
        return;
    idx j = 0;
    for (; j + GROUP <= c.cols; j += GROUP)
        reflect_columns(GROUP, v, tau, trailing(c, 0, j));
    for (; j < c.cols; j++)
        reflect_columns(1, v, tau, trailing(c, 0, j));
}

void reflect_right(const scalar *v, scalar tau, matrix c)
{
    enum { SLAB = 1024 / sizeof(scalar) };
    _Alignas(CACHE_LINE) scalar image[SLAB];
    for (idx top = 0; top < c.rows && tau != 0; top += SLAB) {
        matrix slab = row_range(c, top, min(SLAB, c.rows - top));
        memset(image, 0, slab.rows * sizeof(scalar));
        add_product(1, slab, v, image);
        idx j = 0;
        for (; j + GROUP <= c.cols; j += GROUP)
            subtract_outer(GROUP, tau, image, v + j, trailing(slab, 0, j));
        for (; j < c.cols; j++)
            subtract_outer(1, tau, image, v + j, trailing(slab, 0, j));
    }
}

void factor_qr_unblocked(matrix a, scalar *tau)
{
    for (idx j = 0; j < min(a.rows, a.cols); j++) {
        scalar *v = &AT(a, j, j), beta = *v;
        tau[j] = make_reflector(&beta, a.rows - j - 1, v + 1);
        *v = 1;
        reflect_left(v, conjugate(tau[j]), trailing(a, j, j + 1));
        *v = beta;
    }
}
