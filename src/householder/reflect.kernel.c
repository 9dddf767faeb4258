/* A reflector goes through the columns a few at a time, so that it is loaded once for several of them. */
#include "householder/reflect.h"

#include "blas/dot_columns.h"
#include "blas/product.h"
#include "householder/reflector.h"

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

void subtract_outer_product(scalar tau, const scalar *x, const scalar *y, matrix c)
{
    idx j = 0;
    for (; j + GROUP <= c.cols; j += GROUP)
        subtract_outer(GROUP, tau, x, y + j, trailing(c, 0, j));
    for (; j < c.cols; j++)
        subtract_outer(1, tau, x, y + j, trailing(c, 0, j));
}

ALWAYS_INLINE void reflect_columns(int width, const scalar *v, scalar tau, matrix c)
{
    scalar overlap[GROUP];
    dot_columns(width, c, v, overlap);
    subtract_outer(width, tau, v, overlap, c);
}

/* A masked load would wait for the stores that have just filled so short a column. */
static void reflect_short_column(idx n, const scalar *v, scalar tau, scalar *x)
{
    scalar overlap = 0;
    for (idx i = 0; i < n; i++)
        overlap = add_times(overlap, conjugate(v[i]), x[i]);
    overlap = mul(-tau, overlap);
    for (idx i = 0; i < n; i++)
        x[i] = add_times(x[i], overlap, v[i]);
}

void reflect_left(const scalar *v, scalar tau, matrix c)
{
    if (tau == 0)
        return;
    idx j = 0;
    for (; PARTS * c.rows <= 4 && j < c.cols; j++)
        reflect_short_column(c.rows, v, tau, column(c, j));
    for (; j + GROUP <= c.cols; j += GROUP)
        reflect_columns(GROUP, v, tau, trailing(c, 0, j));
    for (; j < c.cols; j++)
        reflect_columns(1, v, tau, trailing(c, 0, j));
}

void reflect_by_stored(const scalar *v, scalar tau, matrix c)
{
    for (idx j = 0; j < c.cols; j++) {
        scalar *x = column(c, j);
        const scalar weight = mul(-tau, x[0] + dot(c.rows - 1, v + 1, x + 1));
        x[0] += weight;
        add_multiple(c.rows - 1, weight, v + 1, x + 1);
    }
}

void reflect_right(const scalar *v, scalar tau, matrix c)
{
    enum { SLAB = 1024 / sizeof(scalar) };
    _Alignas(CACHE_LINE) scalar image[SLAB];
    for (idx top = 0; top < c.rows && tau != 0; top += SLAB) {
        matrix slab = row_range(c, top, min(SLAB, c.rows - top));
        memset(image, 0, slab.rows * sizeof(scalar));
        add_product(1, slab, v, image);
        subtract_outer_product(tau, image, v, slab);
    }
}

/* A short reflector is led by zeros up to whole vecs, since a masked load would wait for
 * the last step's stores. */
void factor_qr_unblocked(matrix a, scalar *tau)
{
    enum { LONGEST_PADDED = 32 * LANES };
    _Alignas(CACHE_LINE) scalar padded[LONGEST_PADDED];
    for (idx j = 0; j < min(a.rows, a.cols); j++) {
        scalar *v = &AT(a, j, j), beta = *v;
        const idx length = a.rows - j, zeros = -length & (LANES - 1);
        tau[j] = make_reflector(&beta, length - 1, v + 1);
        *v = 1;
        if (zeros > 0 && zeros <= j && length <= LONGEST_PADDED && a.cols - j > 2 * (idx)GROUP) {
            vec_store(padded, vec_zero());
            memcpy(padded + zeros, v, length * sizeof(scalar));
            reflect_left(padded, conjugate(tau[j]), trailing(a, j - zeros, j + 1));
        } else {
            reflect_left(v, conjugate(tau[j]), trailing(a, j, j + 1));
        }
        *v = beta;
    }
}
