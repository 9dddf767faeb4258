/* With H = I - tau v v^H, one step of the reduction is
 *
 *     H^H A H = A - y v^H - v z^H,    y = tau A v,    z = tau (A^H v - v (y^H v)).
 *
 * A panel leaves A as it is and collects the terms.  */
#include "nonsymmetric/reduce/hessenberg_steps.h"

#include "blas/product.h"
#include "householder/reflect.h"
#include "householder/reflector.h"
#include "schur/small_reflector.h"

/* Clears column k, with H from the left as far as column `right`, and Z <- Z H. Returns tau. */
static scalar reduce_column(matrix a, idx k, idx end, idx right, matrix z)
{
    const idx order = end - k - 1;
    scalar *v = &AT(a, k + 1, k);
    const scalar tau = !IS_COMPLEX && order == 1 ? 0 : make_reflector(v, order - 1, v + 1);
    if (tau == 0)
        return 0;
    reflect_right(v, tau, block(a, 0, k + 1, end, order));
    reflect_left(v, conjugate(tau), block(a, k + 1, k + 1, order, right - k - 1));
    if (z.rows > 0)
        reflect_right(v, tau, column_range(z, k + 1, order));
    return tau;
}

void reduce_columns_singly(matrix a, idx first, idx end, scalar *tau)
{
    for (idx k = first; k + 1 < end; k++)
        tau[k] = reduce_column(a, k, end, end, NO_MATRIX);
}

void reduce_subdiagonal(matrix a, index_range cols, idx end, scalar *tau)
{
    for (idx k = cols.first; k < cols.end; k++) {
        tau[k] = IS_COMPLEX ? make_reflector(&AT(a, k + 1, k), 0, &AT(a, k + 2, k)) : 0;
        if (tau[k] == 0)
            continue;
        scale_vector(end, 1 - tau[k], column(a, k + 1));
        for (idx j = k + 1; j < a.cols; j++)
            AT(a, k + 1, j) = mul(conjugate(1 - tau[k]), AT(a, k + 1, j));
    }
}

/* A real reflector of two or three entries is one of those that chase bulges. */
ALWAYS_INLINE void reduce_short_column(idx order, matrix a, idx k, matrix z)
{
    scalar *x = &AT(a, k + 1, k);
    const small_reflector p = make_small_reflector(k + 1, order - 1, x[0], x[1], order == 3 ? x[2] : 0, x);
    x[1] = 0;
    x[order - 1] = 0;
    reflect_rows(p, a, k + 1, a.cols);
    reflect_columns(p, a, 0, k + 1 + order);
    if (z.rows > 0)
        reflect_columns(p, z, 0, z.rows);
}

void reduce_and_gather_basis(matrix a, index_range active, matrix z)
{
    set_identity(z);
    for (idx k = active.first; k + 2 - IS_COMPLEX < active.end; k++) {
        const idx order = active.end - k - 1;
        if (IS_COMPLEX || order > 3) {
            reduce_column(a, k, active.end, a.cols, z);
            memset(&AT(a, k + 2, k), 0, sizeof(scalar) * (size_t)(order - 1));
        } else if (order == 3) {
            reduce_short_column(3, a, k, z);
        } else {
            reduce_short_column(2, a, k, z);
        }
    }
}

/* Each column is a stream from memory, and more streams draw more of it. That repays reloading a few real
 * factors, but complex ones must fit in the registers. */
enum { COLUMNS_AT_ONCE = !IS_COMPLEX ? 8 : VECTOR_REGISTERS == 32 ? 4 : 3 };

ALWAYS_INLINE void multiply_rows_both_ways(idx width, matrix a, idx i, idx count, const vec_factor *x,
                                           const scalar *u, scalar *y, vec_dot *z)
{
    vec sum = vec_zero(), weights = vec_load_scalars(u + i, count);
    UNROLL
    for (idx j = 0; j < width; j++) {
        vec entries = vec_load_once(&AT(a, i, j), count);
        sum = vec_add_term(j, sum, x[j], entries);
        z[j] = dot_add(z[j], weights, entries);
    }
    vec_store_scalars(y + i, count, vec_load_scalars(y + i, count) + sum);
}

ALWAYS_INLINE void multiply_columns_both_ways(idx width, matrix a, idx first, const scalar *x,
                                              const scalar *u, scalar *y, scalar *z)
{
    vec_factor factors[COLUMNS_AT_ONCE];
    vec_dot sums[COLUMNS_AT_ONCE];
    UNROLL
    for (idx j = 0; j < width; j++) {
        factors[j] = factor_of(x[first + j]);
        sums[j] = (vec_dot){0};
    }
    a = column_range(a, first, width);
    idx i = 0;
    for (; i + LANES <= a.rows; i += LANES)
        multiply_rows_both_ways(width, a, i, LANES, factors, u, y, sums);
    if (i < a.rows)
        multiply_rows_both_ways(width, a, i, a.rows - i, factors, u, y, sums);
    UNROLL
    for (idx j = 0; j < width; j++)
        z[first + j] = conjugate(dot_total(sums[j]));
}

void multiply_both_ways(matrix a, const scalar *x, const scalar *u, scalar *y, scalar *z, bool backward)
{
    const idx groups = a.cols / COLUMNS_AT_ONCE;
    memset(y, 0, sizeof *y * (size_t)a.rows);
    for (idx g = 0; g < groups; g++)
        multiply_columns_both_ways(COLUMNS_AT_ONCE, a, (backward ? groups - 1 - g : g) * COLUMNS_AT_ONCE, x,
                                   u, y, z);
    for (idx j = groups * COLUMNS_AT_ONCE; j < a.cols; j++)
        multiply_columns_both_ways(1, a, j, x, u, y, z);
}

scalar start_panel_step(const hessenberg_panel *panel, idx k)
{
    const idx n = panel->a.rows;
    scalar *x = column(panel->a, k), *v = column(panel->u, 2 * k + 1);
    for (idx j = 0; j < 2 * k; j++)
        panel->products[j] = conjugate(AT(panel->w, k, j));
    add_product(-1, column_range(panel->u, 0, 2 * k), panel->products, x);
    scalar tau = make_reflector(x + k + 1, n - k - 2, x + k + 2);
    memset(v, 0, sizeof *v * (size_t)(k + 1));
    v[k + 1] = 1;
    memcpy(v + k + 2, x + k + 2, sizeof *v * (size_t)(n - k - 2));
    memcpy(column(panel->w, 2 * k), v, sizeof *v * (size_t)n);
    return tau;
}

void find_pending_terms(const hessenberg_panel *panel, idx k, scalar *y, scalar *z)
{
    const idx n = panel->a.rows, below = n - k - 1;
    const scalar *v = &AT(panel->u, k + 1, 2 * k + 1);
    const matrix u = column_range(panel->u, 0, 2 * k), w = block(panel->w, k + 1, 0, below, 2 * k);
    memset(y, 0, sizeof *y * (size_t)n);
    memset(z, 0, sizeof *z * (size_t)below);
    adjoint_product(w, v, panel->products);
    add_product(-1, u, panel->products, y);
    adjoint_product(trailing(u, k + 1, 0), v, panel->products);
    add_product(-1, w, panel->products, z);
}

void finish_panel_step(const hessenberg_panel *panel, idx k, scalar tau)
{
    const idx n = panel->a.rows, below = n - k - 1;
    const scalar *v = &AT(panel->u, k + 1, 2 * k + 1);
    scalar *y = column(panel->u, 2 * k), *z = &AT(panel->w, k + 1, 2 * k + 1);
    scale_vector(n, tau, y);
    add_multiple(below, -dot(below, y + k + 1, v), v, z);
    scale_vector(below, tau, z);
}
