#include "svd/divide/merge.h"

rotation solve_bidiagonal_merge(bidiagonal b, tree_node node, merge *m)
{
    const idx n = m->n, middle = n / 2, cols = columns_of_node(b, node);
    const real alpha = m->d[middle], beta = b.e[node.rows.first + middle];
    const real largest = real_max(real_max(m->d[m->order[middle - 1]], m->d[middle + 1 + m->order[n - 1]]),
                                  real_max(fabs(alpha), fabs(beta)));
    m->is_bidiagonal = true;
    m->factor = normalizing_factor(largest);
    m->negligible = 8 * ROUNDOFF * (largest * m->factor);
    m->rho = 1;
    scale_reals(middle + 1, alpha * m->factor, m->z);
    scale_reals(cols - middle - 1, beta * m->factor, m->z + middle + 1);
    const rotation g = cols > n ? make_rotation(m->z[middle], m->z[n], &m->z[middle]) : (rotation){1, 0};
    deflate_poles(m);
    if (!has_equation(m))
        return g;
    /* The pole at zero cannot be deflated, so its weight and its distance from the next are
     * raised instead. */
    m->weights[0] = copysign(real_max(fabs(m->weights[0]), m->negligible), m->weights[0]);
    m->poles[1] = real_max(m->poles[1], m->negligible / 2);
    m->rho = sum_of_squares(m->kept, m->weights);
    scale_reals(m->kept, 1 / sqrt(m->rho), m->weights);
    solve_secular_equation(m);
    return g;
}

/* Rotations on the right make a matrix with an extra column lower bidiagonal, and that column zero. */
static void clear_extra_column(idx n, real *d, real *e, real_matrix v)
{
    for (idx i = 0; i < n; i++) {
        const rotation g = make_rotation(d[i], e[i], &d[i]);
        rotate_vectors(g, v.rows, column(v, i), column(v, i + 1));
        if (i + 1 < n) {
            e[i] = g.s * d[i + 1];
            d[i + 1] *= g.c;
        }
    }
}

bool solve_bidiagonal_leaf(bidiagonal b, tree_node node, real_matrix u, real_matrix v, int *order)
{
    enum { MOST_LD = 32 };
    _Alignas(CACHE_LINE) real scratch[(2 * MOST_LD + 4) * (LARGEST_LEAF + 1)];
    real *d = b.d + node.rows.first, *e = b.e + node.rows.first;
    const idx n = u.rows, ld = round_up(n + 1, CACHE_LINE / sizeof(real)), size = ld * (n + 1);
    const bool has_extra = v.cols > n;
    const real_matrix left = {scratch, n, n, ld}, right = {scratch + size, v.rows, v.cols, ld};
    memset(scratch, 0, 2 * size * sizeof(real));
    for (idx j = 0; j <= n; j++)
        AT(left, j, j) = AT(right, j, j) = 1;
    if (has_extra)
        clear_extra_column(n, d, e, right);
    bool converged = bidiagonal_qr_packed((bidiagonal){n, d, e, has_extra ? LOWER : UPPER}, left, right,
                                          order, scratch + 2 * size);
    for (idx j = 0; j < n; j++) {
        memcpy(column(u, j), column(left, order[j]), n * sizeof(real));
        memcpy(column(v, j), column(right, order[j]), v.rows * sizeof(real));
        if (d[j] < 0)
            scale_reals(v.rows, -1, column(v, j));
        d[j] = fabs(d[j]);
        order[j] = (int)(n - 1 - j);
    }
    if (has_extra)
        memcpy(column(v, n), column(right, n), v.rows * sizeof(real));
    return converged;
}

real prepare_for_division(bidiagonal b)
{
    const real factor = safe_range_factor(largest_of_bidiagonal(b));
    scale_bidiagonal(b, factor);
    for (idx i = 0; i < b.n; i++) {
        if (fabs(b.d[i]) < SAFE_MIN / ULP)
            b.d[i] = 0;
        if (i > 0 && fabs(b.e[i - 1]) < SAFE_MIN / ULP)
            b.e[i - 1] = 0;
    }
    return factor;
}
