/* A step takes two square tiles, one above the other. The upper one gets the last step's reflector from the
 * left, and a new one from the right that clears its first row. That fills the lower one, on the diagonal,
 * whose first column the next reflector from the left clears. The rest of each bulge stays for the sweeps
 * that follow. A tile gets both its reflectors at once, as A <- A - u z^T - w v^H.
 *
 * Lang, Parallel reduction of banded matrices to bidiagonal form (1996). */
#include "svd/reduce/band_chase.h"

#include "blas/micro_kernel.h"
#include "householder/reflector.h"

#include <string.h>

typedef struct {
    _Alignas(CACHE_LINE) scalar u[WIDEST_BAND], z[WIDEST_BAND], w[WIDEST_BAND], v[WIDEST_BAND];
    scalar left_tau, right_tau;
} tile_update;

/* z <- conj(tau) A^T conj(u). */
ALWAYS_INLINE void project_columns(matrix a, tile_update *h)
{
    for (idx j = 0; j < a.cols; j += LANES) {
        vec_dot sum[LANES] = {0};
        for (idx i = 0; i < a.rows; i += LANES) {
            const vec along = vec_load(h->u + i);
            UNROLL
            for (int q = 0; q < LANES; q++)
                sum[q] = dot_add(sum[q], along, vec_load(&AT(a, i, j + q)));
        }
        vec_store(h->z + j, vec_times(factor_of(conjugate(h->left_tau)), dot_totals(LANES, sum)));
    }
}

/* w <- tau A v. Even and odd columns have sums of their own, to halve the chains. */
ALWAYS_INLINE void combine_columns(matrix a, tile_update *h)
{
    for (idx i = 0; i < a.rows; i += MICRO_ROWS) {
        vec sum[2][MICRO_VECTORS] = {0};
        for (idx j = 0; j < a.cols; j += 2) {
            UNROLL
            for (int k = 0; k < 2 * MICRO_VECTORS; k++) {
                const idx q = k % 2, part = k / 2;
                sum[q][part] = vec_add_times(sum[q][part], factor_of(h->v[j + q]),
                                             vec_load(&AT(a, i + part * LANES, j + q)));
            }
        }
        UNROLL
        for (int part = 0; part < MICRO_VECTORS; part++)
            vec_store(h->w + i + part * LANES,
                      vec_times(factor_of(h->right_tau), sum[0][part] + sum[1][part]));
    }
}

ALWAYS_INLINE void update_tile(matrix a, const tile_update *h)
{
    for (idx i = 0; i < a.rows; i += MICRO_ROWS) {
        vec u[MICRO_VECTORS], w[MICRO_VECTORS];
        load_micro_column(h->u + i, u);
        load_micro_column(h->w + i, w);
        for (idx j = 0; j < a.cols; j++) {
            const vec_factor z = factor_of(h->z[j]), v = factor_of(conjugate(h->v[j]));
            UNROLL
            for (int part = 0; part < MICRO_VECTORS; part++) {
                scalar *x = &AT(a, i + part * LANES, j);
                vec_store(x, vec_subtract_times(vec_subtract_times(vec_load(x), z, u[part]), v, w[part]));
            }
        }
    }
}

/* A sweep's first step has one row in place of the upper tile, and no reflector from the left. */
ALWAYS_INLINE void clear_first_row(matrix a, bool is_tile, tile_update *h)
{
    if (is_tile)
        project_columns(a, h);
    for (idx j = 0; j < a.cols; j++)
        h->v[j] = conjugate(is_tile ? AT(a, 0, j) - h->z[j] : AT(a, 0, j));
    const scalar beta = turn_into_reflector(a.cols, h->v, &h->right_tau);
    if (is_tile) {
        combine_columns(a, h);
        vec_dot overlap = {0};
        for (idx j = 0; j < a.cols; j += LANES)
            overlap = dot_add(overlap, vec_load(h->z + j), vec_load(h->v + j));
        add_multiple(a.rows, -mul(h->right_tau, dot_total_unconjugated(overlap)), h->u, h->w);
        update_tile(a, h);
    }
    for (idx j = 1; j < a.cols; j++)
        AT(a, 0, j) = 0;
    a.data[0] = beta;
}

ALWAYS_INLINE void clear_first_column(matrix a, tile_update *h)
{
    combine_columns(a, h);
    for (idx i = 0; i < a.rows; i += LANES)
        vec_store(h->u + i, vec_load(a.data + i) - vec_load(h->w + i));
    const scalar beta = turn_into_reflector(a.rows, h->u, &h->left_tau);
    project_columns(a, h);
    const vec_factor overlap = factor_of(mul(conjugate(h->left_tau), dot(a.rows, h->u, h->w)));
    for (idx j = 0; j < a.cols; j += LANES)
        vec_store(h->z + j,
                  vec_subtract_times(vec_load(h->z + j), overlap, vec_conjugate(vec_load(h->v + j))));
    update_tile(a, h);
    memset(a.data, 0, a.rows * sizeof(scalar));
    a.data[0] = beta;
}

ALWAYS_INLINE void store_reflector(const scalar *x, scalar tau, chased_reflectors q, idx sweep, idx step)
{
    scalar *to = memcpy(chased_reflector(q, sweep, step), x, q.width * sizeof(scalar));
    to[0] = tau;
    prefetch_chased_reflector(q, to);
}

void chase_upper_bulge(const band_chase *chase, idx sweep, idx step)
{
    const idx width = chase->q.width, first = 1 + sweep + step * width, above = step == 0 ? 1 : width;
    if (width < 4) /* never: it is a multiple of the tiles */
        return;
    tile_update h;
    if (step > 0) {
        memcpy(h.u, chased_reflector(chase->q, sweep, step - 1), width * sizeof(scalar));
        h.left_tau = h.u[0];
        h.u[0] = 1;
    }
    clear_first_row(block(chase->a, first - above, first, above, width), step > 0, &h);
    clear_first_column(block(chase->a, first, first, width, width), &h);
    store_reflector(h.v, h.right_tau, chase->p, sweep, step);
    store_reflector(h.u, h.left_tau, chase->q, sweep, step);
}
