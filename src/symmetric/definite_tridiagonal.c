/* The eigenvalues of a definite T = L L^T are the squared singular values of the bidiagonal L, and its
 * eigenvectors are L's left singular vectors. Both steps keep the digits of small eigenvalues. */
#include "svd/bidiagonal.h"
#include "symmetric/definite.h"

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

definite_result definite_tridiagonal_eigen(tridiagonal t, real_matrix z, bool is_given, real *spare,
                                           arena *scratch)
{
    if (!is_given)
        set_identity(z);
    const idx bad_minor = factor_tridiagonal(t);
    if (bad_minor > 0)
        return (definite_result){SOLVED, bad_minor};
    const bidiagonal l = {t.n, t.d, t.e, LOWER};
    const singular_vector_sets sets = {columns_of(z), columns_of(NO_MATRIX), columns_of(NO_MATRIX)};
    const bool converged =
        z.data ? bidiagonal_qr(l, &sets, spare, scratch) : bidiagonal_values(l, spare, scratch);
    for (idx i = 0; i < t.n; i++)
        t.d[i] = square(t.d[i]);
    return (definite_result){converged ? SOLVED : NOT_CONVERGED, 0};
}
