#include "abi/not_finite.h"

typedef struct {
    bool has_nan, has_infinity, has_zero;
} findings;

static void inspect(findings *found, scalar x, bool is_diagonal)
{
    found->has_nan |= isnan(re(x)) || isnan(im(x));
    found->has_infinity |= !is_finite(x);
    found->has_zero |= x == 0 && !is_diagonal;
}

static taint taint_from(findings found, idx order)
{
    if (!found.has_nan)
        return found.has_infinity ? INFINITE_ENTRY : NO_TAINT;
    return order <= 2 || found.has_zero ? CONFINED_NAN : SPREADING_NAN;
}

taint taint_of_matrix(matrix a, band entries)
{
    if (!isnan(dispatch(largest_entry)(a, entries)))
        return NO_TAINT;
    const bool is_hermitian = entries.above == 0 || entries.below == 0;
    findings found = {false, false, false};
    for (idx j = 0; j < a.cols; j++)
        for (idx i = max(0, j - entries.above); i < min(a.rows, j + entries.below + 1); i++) {
            inspect(&found, is_hermitian && i == j ? re(AT(a, i, j)) : AT(a, i, j), i == j);
            /* The reduction to tridiagonal form turns an infinite coupling into NaN. */
            found.has_nan |= is_hermitian && i != j && !is_finite(AT(a, i, j));
        }
    return taint_from(found, min(a.rows, a.cols));
}

#if !IS_COMPLEX
taint taint_of_diagonals(idx n, const real *d, const real *e)
{
    findings found = {false, false, false};
    for (idx i = 0; i < n; i++) {
        inspect(&found, d[i], true);
        if (i + 1 < n)
            inspect(&found, e[i], false);
    }
    return taint_from(found, n);
}
#endif

void set_to_nan(matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        set_reals_to_nan(PARTS * a.rows, (real *)column(a, j));
}
