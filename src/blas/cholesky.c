/* B = L L^H by halves, so that nearly all the work is level 3 and no scratch is needed.
 *
 * Peise and Bientinesi, Recursive algorithms for dense linear algebra (2016). */
#include "blas/level3.h"
#include "blas/triangular.h"
#include "core/tuning/shared.h"

ALWAYS_INLINE idx factor_leaf(idx n, leaf b)
{
    for (idx j = 0; j < n; j++) {
        real pivot = re(ENTRY(b, j, j));
        for (idx k = 0; k < j; k++)
            pivot -= abs_squared(ENTRY(b, j, k));
        ENTRY(b, j, j) = pivot;
        if (!(pivot > 0))
            return j + 1;
        ENTRY(b, j, j) = pivot = sqrt(pivot);
        for (idx i = j + 1; i < n; i++) {
            scalar entry = ENTRY(b, i, j);
            for (idx k = 0; k < j; k++)
                entry -= mul(ENTRY(b, i, k), conjugate(ENTRY(b, j, k)));
            ENTRY(b, i, j) = entry / pivot;
        }
    }
    return 0;
}

idx factor_cholesky_leaf(idx n, leaf b)
{
    return factor_leaf(n, b);
}

idx factor_cholesky(triangle part, matrix b)
{
    if (b.rows <= SCALAR_LEAF)
        return factor_leaf(b.rows, leaf_of(part, b));
    const quadrants l = quadrants_of(part, b);
    idx bad_minor = factor_cholesky(part, l.first);
    if (bad_minor > 0)
        return bad_minor;
    /* L21 = B21 L11^-H, and L22 L22^H = B22 - L21 L21^H. */
    triangular_solve(side_for(part, RIGHT), part, ADJOINT, l.first, l.between);
    hermitian_update(part, -1, part == LOWER ? AS_IS : ADJOINT, l.between, l.second);
    bad_minor = factor_cholesky(part, l.second);
    return bad_minor > 0 ? l.first.rows + bad_minor : 0;
}
