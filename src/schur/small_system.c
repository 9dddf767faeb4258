/* Gaussian elimination with complete pivoting. No entry of a row of U exceeds its pivot, so the solution is
 * at most 2^(n-1) times the largest y_i / u_ii, and one test before the back substitution
 * rules out overflow. */
#include "schur/small_system.h"

/* Brings the largest entry of the trailing part to (k, k), and returns the column that it came from. */
static idx bring_pivot(matrix m, idx k, scalar *x)
{
    idx row = k, col = k;
    real largest = 0;
    for (idx j = k; j < m.cols; j++)
        for (idx i = k; i < m.rows; i++) {
            real size = abs1(AT(m, i, j));
            row = size > largest ? i : row;
            col = size > largest ? j : col;
            largest = real_max(size, largest);
        }
    for (idx j = k; j < m.cols; j++)
        SWAP(AT(m, k, j), AT(m, row, j));
    for (idx i = 0; i < m.rows; i++)
        SWAP(AT(m, i, k), AT(m, i, col));
    SWAP(x[k], x[row]);
    return col;
}

static void eliminate_below(matrix m, idx k, scalar inverse, scalar *x)
{
    for (idx i = k + 1; i < m.rows; i++) {
        scalar multiplier = mul(AT(m, i, k), inverse);
        for (idx j = k + 1; j < m.cols; j++)
            AT(m, i, j) -= mul(multiplier, AT(m, k, j));
        x[i] -= mul(multiplier, x[k]);
    }
}

static real shrink_right_side(real limit, matrix u, scalar *y)
{
    real scale = 1;
    for (idx k = 0; k < u.rows; k++) {
        real size = abs1(y[k]), room = limit * abs1(AT(u, k, k));
        if (UNLIKELY(size > room)) {
            for (idx i = 0; i < u.rows; i++)
                y[i] = size > 1 ? y[i] / size * room : y[i] * (room / size);
            scale *= room / size;
        }
    }
    return scale;
}

real solve_small_system(solve_guard guard, matrix m, scalar *x, bool *perturbed)
{
    const idx n = m.rows;
    idx came_from[LARGEST_SMALL_SYSTEM];
    scalar inverse[LARGEST_SMALL_SYSTEM];
    for (idx k = 0; k < n; k++) {
        came_from[k] = bring_pivot(m, k, x);
        if (abs1(AT(m, k, k)) < guard.smallest_pivot) {
            AT(m, k, k) = guard.smallest_pivot;
            *perturbed = true;
        }
        inverse[k] = divide(1, AT(m, k, k));
        eliminate_below(m, k, inverse[k], x);
    }
    real scale = shrink_right_side(guard.limit, m, x);
    for (idx k = n - 1; k >= 0; k--) {
        x[k] = mul(x[k], inverse[k]);
        for (idx j = k + 1; j < n; j++)
            x[k] -= mul(mul(AT(m, k, j), inverse[k]), x[j]);
    }
    for (idx k = n - 1; k >= 0; k--)
        SWAP(x[k], x[came_from[k]]);
    return scale;
}
