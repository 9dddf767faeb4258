/* The eigenvalues of a definite T = L L^T are the squared singular values of the bidiagonal L, and its
 * eigenvectors are L's left singular vectors. Both steps keep the digits of small eigenvalues. */
#include "core/tuning/svd.h"
#include "svd/bidiagonal.h"
#include "symmetric/definite.h"

#include <string.h>

/* T becomes L. No root is on the path from one pivot to the next, so an exact zero is found as one. */
static idx factor_tridiagonal(tridiagonal t)
{
    for (idx i = 0; i < t.n; i++) {
        const real pivot = t.d[i];
        if (!(pivot > 0))
            return i + 1;
        t.d[i] = sqrt(pivot);
        if (i + 1 < t.n) {
            t.d[i + 1] -= t.e[i] / pivot * t.e[i];
            t.e[i] /= t.d[i];
        }
    }
    return 0;
}

/* A small Z takes each rotation while the next one waits for its square root. That needs a padded copy. */
static bool find_left_vectors(bidiagonal l, real_matrix z, real *spare, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const matrix copy = l.n <= tuned_small_svd_order ? take_matrix(scratch, z.rows, l.n) : NO_MATRIX;
    int *order = copy.data ? TAKE(scratch, int, l.n) : NULL;
    if (!order) {
        release_to(scratch, mark);
        const singular_vector_sets sets = {columns_of(z), columns_of(NO_MATRIX), columns_of(NO_MATRIX)};
        return bidiagonal_qr(l, &sets, spare, scratch);
    }
    memset(copy.data, 0, copy.ld * copy.cols * sizeof(real));
    copy_matrix(z, copy);
    const bool converged = bidiagonal_qr_packed(l, copy, NO_MATRIX, order, spare);
    for (idx j = 0; j < l.n; j++)
        copy_matrix(column_range(copy, order[j], 1), column_range(z, j, 1));
    release_to(scratch, mark);
    return converged;
}

definite_result definite_tridiagonal_eigen(tridiagonal t, real_matrix z, bool is_given, real *spare,
                                           arena *scratch)
{
    if (!is_given)
        set_identity(z);
    const idx bad_minor = factor_tridiagonal(t);
    if (bad_minor > 0)
        return (definite_result){SOLVED, bad_minor};
    const bidiagonal l = {t.n, t.d, t.e, LOWER};
    const bool converged =
        z.data ? find_left_vectors(l, z, spare, scratch) : bidiagonal_values(l, spare, scratch);
    for (idx i = 0; i < t.n; i++)
        t.d[i] = square(t.d[i]);
    return (definite_result){converged ? SOLVED : NOT_CONVERGED, 0};
}
