/* A step of the second stage. It touches two tiles side by side: the bulge, which takes the previous
 * reflector from the right and the new one from the left, and the square on the diagonal, which is kept whole
 * so that its columns all have the same length. */
#include "householder/reflector.h"
#include "symmetric/reduce/band.h"

enum { HEIGHT = BAND / LANES };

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
ALWAYS_INLINE scalar reduce_vector(scalar *x, scalar *u)
{
    scalar tau;
    memcpy(u, x, BAND * sizeof(scalar));
    memset(x, 0, BAND * sizeof(scalar));
    x[0] = turn_into_reflector(BAND, u, &tau);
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
    const scalar tau = reduce_vector(bulge, u);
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

void chase_band_bulge(const matrix *band, idx sweep, idx step, const scalar *previous, scalar *reflector)
{
    const matrix a = *band;
    const idx top = sweep + 1 + step * BAND, last = top + BAND - 1;
    /* The previous sweep kept both triangles of all this square but its last row. */
    for (idx i = top; i < last; i++)
        AT(a, i, last) = conjugate(AT(a, last, i));
    const scalar tau = step == 0 ? reduce_vector(&AT(a, top, sweep), reflector)
                                 : move_bulge(&AT(a, top, top - BAND), previous, reflector);
    reflect_square(&AT(a, top, top), reflector, tau);
    reflector[0] = tau;
}
