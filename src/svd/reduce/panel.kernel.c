/* A column's weight in A r is known as soon as its inner product with u is, so both products need only one
 * reading of A from memory. A group of columns is read downward for the one and upward for the other, which
 * starts with the rows that are still in the nearest cache. */
#include "svd/reduce/panel.h"

#include "simd/vec.h"

enum { GROUP = 8 / PARTS };

ALWAYS_INLINE void add_overlaps(int width, matrix a, const scalar *u, idx i, idx count, vec_dot *sum)
{
    UNROLL
    for (int q = 0; q < width; q++)
        sum[q] = dot_add(sum[q], vec_load_scalars(&AT(a, i, q), count), vec_load_scalars(u + i, count));
}

ALWAYS_INLINE void add_weighted(int width, matrix a, const vec_factor *weight, idx i, idx count, scalar *w)
{
    vec total = vec_zero();
    UNROLL
    for (int q = 0; q < width; q++)
        total = vec_add_term(q, total, weight[q], vec_load_scalars(&AT(a, i, q), count));
    vec_store_scalars(w + i, count, vec_load_scalars(w + i, count) + total);
}

ALWAYS_INLINE void visit_columns(int width, const bidiagonal_pass *p, idx j)
{
    const matrix a = trailing(p->a, 0, j);
    const idx whole = a.rows / LANES * LANES;
    vec_dot sum[GROUP] = {0};
    vec_factor weight[GROUP];
    for (idx i = 0; i < whole; i += LANES)
        add_overlaps(width, a, p->u, i, LANES, sum);
    if (whole < a.rows)
        add_overlaps(width, a, p->u, whole, a.rows - whole, sum);
    UNROLL
    for (int q = 0; q < width; q++) {
        const scalar y = p->y[j + q] = mul(p->tau, p->y[j + q] + dot_total(sum[q]));
        weight[q] = factor_of(p->r[j + q] += conjugate(AT(a, p->row, q)) - y);
    }
    if (whole < a.rows)
        add_weighted(width, a, weight, whole, a.rows - whole, p->w);
    for (idx i = whole - LANES; i >= 0; i -= LANES)
        add_weighted(width, a, weight, i, LANES, p->w);
}

void multiply_both_sides(const bidiagonal_pass *pass)
{
    const bidiagonal_pass p = *pass;
    const idx grouped = p.a.cols / GROUP * GROUP;
    for (idx j = 0; j < grouped; j += GROUP)
        visit_columns(GROUP, &p, p.backward ? grouped - GROUP - j : j);
    for (idx j = grouped; j < p.a.cols; j++)
        visit_columns(1, &p, j);
}
