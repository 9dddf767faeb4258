/* A step of the chase for a band whose columns do not fit in registers. It goes down a group of columns at a
 * time, and keeps only the lower triangle of the square on the diagonal. A vec that straddles the diagonal is
 * still updated whole, so the few entries above it hold finite numbers that mean nothing. */
#include "blas/level1.h"
#include "householder/reflector.h"
#include "symmetric/reduce/band.h"

enum {
    GROUP = IS_COMPLEX && VECTOR_REGISTERS < 32 ? 2 : 4,
    STRADDLING_ROWS = (GROUP + LANES - 1) / LANES * LANES
};

/* A group of columns, from row `first` on, loses x y^H + z w^H. */
ALWAYS_INLINE void update_group(matrix a, idx first, const scalar *x, const scalar *y, const scalar *z,
                                const scalar *w)
{
    vec_factor f[GROUP], g[GROUP];
    UNROLL
    for (int q = 0; q < GROUP; q++) {
        f[q] = factor_of(conjugate(y[q]));
        g[q] = factor_of(conjugate(w[q]));
    }
    for (idx i = first; i < a.rows; i += LANES) {
        const vec x_i = vec_load_once(x + i, LANES), z_i = vec_load_once(z + i, LANES);
        UNROLL
        for (int q = 0; q < GROUP; q++)
            vec_store(&AT(a, i, q),
                      vec_subtract_times(vec_subtract_times(vec_load(&AT(a, i, q)), f[q], x_i), g[q], z_i));
    }
}

/* 0 above the diagonal, 1/2 on it and 1 below, for a vec that starts so far below it. */
ALWAYS_INLINE vec share_in_triangle(idx below)
{
    const vec row = IS_COMPLEX ? (vec_iota() + vec_swap_parts(vec_iota()) - 1) / 4 : vec_iota();
    return vec_min(vec_splat(1), vec_max(vec_zero(), row + ((real)below + (real)0.5)));
}

/* For one vec of rows of a group: y <- y + A f if there are factors, and sums <- sums + A^H x if there are
 * sums. */
ALWAYS_INLINE void multiply_rows(matrix a, idx i, const vec *shares, const vec_factor *f, scalar *y,
                                 vec_dot *sums, const scalar *x)
{
    vec y_i = f ? vec_load(y + i) : vec_zero();
    const vec x_i = sums ? vec_load_once(x + i, LANES) : vec_zero();
    UNROLL
    for (int q = 0; q < GROUP; q++) {
        const vec entry = shares      ? shares[q] * vec_load(&AT(a, i, q))
                          : f && sums ? vec_load_once(&AT(a, i, q), LANES)
                                      : vec_load(&AT(a, i, q));
        if (f)
            y_i = vec_add_times(y_i, f[q], entry);
        if (sums)
            sums[q] = dot_add(sums[q], entry, x_i);
    }
    if (f)
        vec_store(y + i, y_i);
}

ALWAYS_INLINE void store_totals(const vec_dot *sums, scalar *to)
{
    enum { COUNT = GROUP < LANES ? GROUP : LANES };
    UNROLL
    for (int q = 0; q < GROUP; q += COUNT)
        vec_store_scalars(to + q, COUNT, dot_totals(COUNT, sums + q));
}

ALWAYS_INLINE void load_factors(const scalar *x, vec_factor *f)
{
    UNROLL
    for (int q = 0; q < GROUP; q++)
        f[q] = factor_of(x[q]);
}

/* B <- H^H B G, where G has the vector v and H clears the first column of B G. Leaves H's vector in u. */
ALWAYS_INLINE scalar move_bulge(matrix b, scalar previous_tau, const scalar *v, scalar *u, scalar *image,
                                scalar *tau)
{
    const idx n = b.rows;
    memset(image, 0, n * sizeof(scalar));
    for (idx j = 0; j < n; j += GROUP) {
        vec_factor f[GROUP];
        load_factors(v + j, f);
        for (idx i = 0; i < n; i += LANES)
            multiply_rows(trailing(b, 0, j), i, NULL, f, image, NULL, NULL);
    }
    for (idx i = 0; i < n; i += LANES) {
        const vec scaled = vec_times(factor_of(previous_tau), vec_load(image + i));
        vec_store(image + i, scaled);
        vec_store(u + i, vec_load(b.data + i) - scaled);
    }
    const scalar beta = turn_into_reflector(n, u, tau), overlap = dot(n, image, u);
    for (idx j = 0; j < n; j += GROUP) {
        vec_dot sums[GROUP] = {0};
        scalar weights[GROUP];
        for (idx i = 0; i < n; i += LANES)
            multiply_rows(trailing(b, 0, j), i, NULL, NULL, NULL, sums, u);
        store_totals(sums, weights);
        UNROLL
        for (int q = 0; q < GROUP; q++)
            weights[q] = mul(*tau, add_times(weights[q], -overlap, v[j + q]));
        update_group(trailing(b, 0, j), 0, image, v + j, u, weights);
    }
    return beta;
}

/* A <- H^H A H = A - u w^H - w u^H. With half the diagonal in L, A u = L u + L^H u. */
ALWAYS_INLINE void reflect_square(matrix a, const scalar *u, scalar tau, scalar *w, scalar *mirrored)
{
    const idx n = a.rows;
    memset(w, 0, n * sizeof(scalar));
    for (idx j = 0; j < n; j += GROUP) {
        vec_factor f[GROUP];
        vec_dot sums[GROUP] = {0};
        idx i = j / LANES * LANES;
        load_factors(u + j, f);
        UNROLL
        for (idx k = 0; k < STRADDLING_ROWS; k += LANES, i += LANES) {
            vec shares[GROUP];
            UNROLL
            for (int q = 0; q < GROUP; q++)
                shares[q] = share_in_triangle(k - q - (GROUP < LANES ? j % LANES : 0));
            multiply_rows(trailing(a, 0, j), i, shares, f, w, sums, u);
        }
        for (; i < n; i += LANES)
            multiply_rows(trailing(a, 0, j), i, NULL, f, w, sums, u);
        store_totals(sums, mirrored + j);
    }
    for (idx i = 0; i < n; i += LANES)
        vec_store(w + i, vec_times(factor_of(tau), vec_load(w + i) + vec_load(mirrored + i)));
    add_multiple(n, -re(mul(conjugate(tau), dot(n, u, w))) / 2, u, w);
    for (idx j = 0; j < n; j += GROUP)
        update_group(trailing(a, 0, j), j / LANES * LANES, u, w + j, w, u + j);
}

void chase_wide_bulge(const matrix *band, idx sweep, idx step, const scalar *previous, scalar *reflector,
                      scalar *room)
{
    const idx width = (band->ld + 1) / 3, top = sweep + 1 + step * width,
              first = step == 0 ? sweep : top - width;
    const matrix bulge = view(&AT(*band, top, first), width, top - first, band->ld);
    scalar *v = room, *image = room + width, tau, beta;
    if (step == 0) {
        beta = turn_into_reflector(width, memcpy(reflector, bulge.data, width * sizeof(scalar)), &tau);
    } else {
        memcpy(v, previous, width * sizeof(scalar));
        v[0] = 1;
        beta = move_bulge(bulge, previous[0], v, reflector, image, &tau);
    }
    memset(bulge.data, 0, width * sizeof(scalar));
    bulge.data[0] = beta;
    reflect_square(view(&AT(*band, top, top), width, width, band->ld), reflector, tau, image, v);
    reflector[0] = tau;
}
