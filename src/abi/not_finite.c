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

/* The reduction to tridiagonal form turns an infinite coupling into NaN. */
static void inspect_hermitian(findings *found, scalar x, bool is_diagonal)
{
    inspect(found, is_diagonal ? re(x) : x, is_diagonal);
    found->has_nan |= !is_diagonal && !is_finite(x);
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
        for (idx i = max(0, j - entries.above); i < min(a.rows, j + entries.below + 1); i++)
            (is_hermitian ? inspect_hermitian : inspect)(&found, AT(a, i, j), i == j);
    return taint_from(found, min(a.rows, a.cols));
}

taint taint_of_leaf(idx n, leaf a)
{
    findings found = {false, false, false};
    for (idx j = 0; j < n; j++)
        for (idx i = j; i < n; i++)
            inspect_hermitian(&found, ENTRY(a, i, j), i == j);
    return taint_from(found, n);
}

#if !IS_COMPLEX
taint taint_of_diagonals(idx n, const real *d, const real *e)
{
    bool are_finite = true;
    for (idx i = 0; i < n; i++)
        are_finite &= is_finite(d[i]) && (i + 1 == n || is_finite(e[i]));
    if (are_finite)
        return NO_TAINT;
    findings found = {false, false, false};
    for (idx i = 0; i < n; i++) {
        inspect(&found, d[i], true);
        if (i + 1 < n)
            inspect(&found, e[i], false);
    }
    return taint_from(found, n);
}
#endif

static void spread_in_triangle(matrix t, index_range reach, index_range active)
{
    for (idx j = active.first; t.data && j < reach.end; j++) {
        const index_range rows = {j < active.end ? reach.first : active.first, min(j + 1, active.end)};
        set_to_nan(block_at(t, rows, range_from(j, 1)));
        if (j + 1 < active.end)
            AT(t, j + 1, j) = 0;
    }
}

void spread_nan(pencil p, index_range active)
{
    focus_on(&p, active);
    spread_in_triangle(p.a, (index_range){p.top, p.end}, active);
    spread_in_triangle(p.b, (index_range){p.top, p.end}, active);
    set_to_nan(p.q.data ? columns_in(p.q, active) : NO_MATRIX);
    set_to_nan(p.z.data ? columns_in(p.z, active) : NO_MATRIX);
}
