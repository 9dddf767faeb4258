/* A step of the second stage. It touches two tiles side by side: the bulge, which takes the previous
 * reflector from the right and the new one from the left, and the square on the diagonal, which is kept whole
 * so that its columns all have the same length. */
#include "blas/product.h"
#include "householder/reflector.h"
#include "symmetric/reduce/band.h"

enum { HEIGHT = BAND / LANES, MOST_ROW_VECTORS = VECTOR_REGISTERS / 8 };

typedef struct {
    vec part[HEIGHT];
} band_vector;

ALWAYS_INLINE band_vector load_vector(const scalar *from)
{
    band_vector x;
    UNROLL
    for (int i = 0; i < HEIGHT; i++)
        x.part[i] = vec_load(from + i * LANES);
    return x;
}

ALWAYS_INLINE void store_vector(scalar *to, const band_vector *x)
{
    UNROLL
    for (int i = 0; i < HEIGHT; i++)
        vec_store(to + i * LANES, x->part[i]);
}

/* y <- y - alpha x. */
ALWAYS_INLINE void subtract_multiple(band_vector *y, scalar alpha, const band_vector *x)
{
    const vec_factor f = factor_of(alpha);
    UNROLL
    for (int i = 0; i < HEIGHT; i++)
        y->part[i] = vec_subtract_times(y->part[i], f, x->part[i]);
}

ALWAYS_INLINE scalar inner_product(const band_vector *x, const band_vector *y)
{
    vec_dot sum = {0};
    UNROLL
    for (int i = 0; i < HEIGHT; i++)
        sum = dot_add(sum, y->part[i], x->part[i]);
    return conjugate(dot_total(sum));
}

/* tau A v. */
ALWAYS_INLINE band_vector tile_times(scalar tau, const scalar *a, const scalar *v)
{
    band_vector sum = {0}, result = {0};
    for (idx j = 0; j < BAND; j++) {
        const band_vector x = load_vector(a + j * BAND_LD);
        subtract_multiple(&sum, v[j], &x);
    }
    subtract_multiple(&result, tau, &sum);
    return result;
}

/* Reduces x to its first entry. Leaves the reflector in u, with its 1, and returns tau. */
ALWAYS_INLINE scalar reduce_vector(idx width, scalar *x, scalar *u)
{
    scalar tau;
    memcpy(u, x, width * sizeof(scalar));
    memset(x, 0, width * sizeof(scalar));
    x[0] = turn_into_reflector(width, u, &tau);
    return tau;
}

ALWAYS_INLINE scalar move_bulge(scalar *bulge, const scalar *previous, scalar *u)
{
    scalar v[BAND];
    memcpy(v, previous, sizeof v);
    v[0] = 1;
    const band_vector image = tile_times(previous[0], bulge, v);
    band_vector x = load_vector(bulge);
    subtract_multiple(&x, 1, &image);
    store_vector(bulge, &x);
    const scalar tau = reduce_vector(BAND, bulge, u);
    const band_vector normal = load_vector(u);
    for (idx j = 1; j < BAND; j++) {
        x = load_vector(bulge + j * BAND_LD);
        subtract_multiple(&x, conjugate(v[j]), &image);
        subtract_multiple(&x, mul(conjugate(tau), inner_product(&normal, &x)), &normal);
        store_vector(bulge + j * BAND_LD, &x);
    }
    return tau;
}

/* A <- H^H A H = A - u w^H - w u^H. */
ALWAYS_INLINE void reflect_square(scalar *a, const scalar *u, scalar tau)
{
    const band_vector normal = load_vector(u);
    band_vector image = tile_times(tau, a, u);
    subtract_multiple(&image, re(mul(conjugate(tau), inner_product(&normal, &image))) / 2, &normal);
    scalar w[BAND];
    store_vector(w, &image);
    for (idx j = 0; j < BAND; j++) {
        band_vector x = load_vector(a + j * BAND_LD);
        subtract_multiple(&x, conjugate(w[j]), &normal);
        subtract_multiple(&x, conjugate(u[j]), &image);
        store_vector(a + j * BAND_LD, &x);
    }
}

/* C <- C - x y^H - z w^H on so many vecs of rows. */
ALWAYS_INLINE void update_rows(int height, const scalar *x, const scalar *y, const scalar *z, const scalar *w,
                               matrix c)
{
    vec first[MOST_ROW_VECTORS], second[MOST_ROW_VECTORS];
    UNROLL
    for (int i = 0; i < height; i++) {
        first[i] = vec_load(x + i * LANES);
        second[i] = vec_load(z + i * LANES);
    }
    for (idx j = 0; j < c.cols; j++) {
        const vec_factor f = factor_of(conjugate(y[j])), g = factor_of(conjugate(w[j]));
        UNROLL
        for (int i = 0; i < height; i++) {
            scalar *to = &AT(c, i * LANES, j);
            vec_store(to, vec_subtract_times(vec_subtract_times(vec_load(to), f, first[i]), g, second[i]));
        }
    }
}

/* y <- tau A v on the same. */
ALWAYS_INLINE void multiply_rows(int height, scalar tau, matrix a, const scalar *v, scalar *y)
{
    vec sums[2][MOST_ROW_VECTORS] = {0};
    for (idx j = 0; j < a.cols; j += 2) {
        UNROLL
        for (int k = 0; k < 2 * height; k++)
            sums[k % 2][k / 2] = vec_add_times(sums[k % 2][k / 2], factor_of(v[j + k % 2]),
                                               vec_load(&AT(a, k / 2 * LANES, j + k % 2)));
    }
    UNROLL
    for (int i = 0; i < height; i++)
        vec_store(y + i * LANES, vec_times(factor_of(tau), sums[0][i] + sums[1][i]));
}

#define BY_ROWS(rows, call)                                                                                  \
    for (idx i = 0; i < (rows); i += MOST_ROW_VECTORS * LANES) {                                             \
        UNROLL                                                                                               \
        for (int height = 1; height <= MOST_ROW_VECTORS; height++)                                           \
            if (height == min(MOST_ROW_VECTORS, ((rows)-i) / LANES))                                         \
                (call);                                                                                      \
    }

static void subtract_two_products(const scalar *x, const scalar *y, const scalar *z, const scalar *w,
                                  matrix c)
{
    BY_ROWS(c.rows, update_rows(height, x + i, y, z + i, w, trailing(c, i, 0)))
}

static void wide_tile_times(scalar tau, matrix a, const scalar *v, scalar *y)
{
    BY_ROWS(a.rows, multiply_rows(height, tau, trailing(a, i, 0), v, y + i))
}

/* The same step for a band whose columns do not fit in registers. `room` holds three of them. */
static scalar make_wide_step(matrix bulge, matrix diagonal_tile, const scalar *previous, scalar *u,
                             scalar *room)
{
    const idx width = bulge.rows;
    scalar *v = room, *image = v + width, *overlaps = image + width;
    if (bulge.cols > 1) {
        memcpy(v, previous, width * sizeof(scalar));
        v[0] = 1;
        wide_tile_times(previous[0], bulge, v, image);
        add_multiple(width, -1, image, bulge.data);
    }
    const scalar tau = reduce_vector(width, bulge.data, u);
    if (bulge.cols > 1) {
        adjoint_product(bulge, u, overlaps);
        add_multiple(width, -dot(width, image, u), v, overlaps);
        scale_vector(width, tau, overlaps);
        subtract_two_products(image, v + 1, u, overlaps + 1, trailing(bulge, 0, 1));
    }
    wide_tile_times(tau, diagonal_tile, u, image);
    add_multiple(width, -re(mul(conjugate(tau), dot(width, u, image))) / 2, u, image);
    subtract_two_products(u, image, image, u, diagonal_tile);
    return tau;
}

void chase_band_bulge(matrix a, idx sweep, idx step, const scalar *previous, scalar *reflector, scalar *room)
{
    const idx width = (a.ld + 1) / 3, top = sweep + 1 + step * width, last = top + width - 1;
    /* The previous sweep kept both triangles of all this square but its last row. */
    for (idx i = top; i < last; i++)
        AT(a, i, last) = conjugate(AT(a, last, i));
    if (width != BAND) {
        const idx source = step == 0 ? sweep : top - width;
        reflector[0] = make_wide_step(view(&AT(a, top, source), width, top - source, a.ld),
                                      view(&AT(a, top, top), width, width, a.ld), previous, reflector, room);
        return;
    }
    const scalar tau = step == 0 ? reduce_vector(BAND, &AT(a, top, sweep), reflector)
                                 : move_bulge(&AT(a, top, top - BAND), previous, reflector);
    reflect_square(&AT(a, top, top), reflector, tau);
    reflector[0] = tau;
}
