/* One solve nearly always suffices. A second with M alone would lead toward the nearest exact eigenvector,
 * whose residual may be larger; with M^H between, it leads to the least residual there is.
 *
 * Ipsen, Computing an eigenvector with inverse iteration (1997). */
#include "nonsymmetric/vectors/inverse_iteration.h"

#include "blas/entrywise.h"
#include "schur/vectors.h"

enum { MOST_ROUNDS = 3 };

bool find_hessenberg_eigenvector(side which, matrix h, complex_number value, bool has_start, matrix x,
                                 arena *scratch)
{
    const idx n = h.rows;
    const arena_mark mark = mark_of(scratch);
    const real largest = real_max(dispatch(largest_entry)(h, HESSENBERG_ENTRIES), complex_abs1(value));
    const shifted_hessenberg m = {h, value, normalizing_factor(largest), SAFE_MIN,
                                  RESERVE(scratch, scalar, shifted_solve_room(n))};
    const real start = has_start ? dispatch(largest_entry)(x, ALL_ENTRIES) : 0;
    for (idx i = 0; i < n; i++)
        set_entry(x.cols, x, i, start > 0 ? entry_of(x.cols, x, i) * normalizing_factor(start) : 1);
    real residual = dispatch(solve_shifted_hessenberg)(which, &m, x);
    for (idx round = 0; round < MOST_ROUNDS && !(residual <= (real)(2 * n) * ULP); round++) {
        /* The noise frees a vector that has no part in the best direction. */
        for (idx i = 0; round == 1 && i < n; i++)
            x.data[i] += sin((real)(i + 1)) / 64;
        dispatch(solve_shifted_hessenberg)(which == LEFT ? RIGHT : LEFT, &m, x);
        residual = dispatch(solve_shifted_hessenberg)(which, &m, x);
    }
    normalize_by_largest(x);
    release_to(scratch, mark);
    /* LAPACK's bound, for the largest norm that M's entries allow. */
    return residual <= 20 * (real)n * (real)n * sqrt((real)n) * ULP;
}
