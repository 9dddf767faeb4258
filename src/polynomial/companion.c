/* The QR algorithm on a companion matrix in factored form (Aurentz, Mach, Vandebril and Watkins, 2015).
 *
 * The matrix is unitary plus rank one, and QR steps keep it so. Its Q is a product of n - 1 cores. Its R,
 * with a row and a column added, is again unitary plus rank one and takes 2 n more. A subdiagonal entry
 * vanishes when the sine of a core of Q does. Shifts come from the trailing window, written out as a dense
 * matrix. */
#include "core/tuning/api.h"
#include "nonsymmetric/drivers.h"
#include "polynomial/core_chase.h"
#include "polynomial/roots.h"

enum {
    MAX_SHIFTS = SHIFTS_PER_BULGE * MAX_BULGES,
    SWEEPS_BEFORE_EXCEPTION = 10,
    SWEEPS_WITHOUT_DEFLATION = 300
};

/* Q is the cyclic shift, and R is the identity with the coefficients in its last column. The cores d roll up
 * that column, extended by the leading coefficient; b undoes them but for one exchange. */
static void factor_companion(const scalar *c, factored_companion a)
{
    const core identity = {1, 0}, exchange = {0, 1};
    idx n = a.n;
    for (idx k = -1; k < n + IDLE_TRIPLES; k++)
        a.at[k] = (core_triple){k >= 0 && k < n - 1 ? exchange : identity, identity, identity};
    scalar below = -c[0];
    for (idx k = n - 1; k >= 0; k--) {
        real length;
        a.at[k].d = core_along(k < n - 1 ? -c[n - 1 - k] : n % 2 ? -c[n] : c[n], below, &length);
        a.at[k].b = inverse_of(a.at[k].d);
        below = length;
    }
    a.at[n - 1].b = fuse(a.at[n - 1].b, exchange);
}

/* The first row of the unreduced block that ends at `last`. */
static idx deflate(factored_companion a, idx last)
{
    idx first = last;
    while (first > 0 && abs1(a.at[first - 1].q.s) > ROUNDOFF)
        first--;
    core *boundary = &a.at[first - 1].q;
    *boundary = (core){boundary->c / magnitude(boundary->c), 0};
    return first;
}

static bool window_eigenvalues(factored_companion a, idx first, idx size, complex_number *values,
                               arena *scratch)
{
    scalar entries[MAX_SHIFTS * MAX_SHIFTS];
    matrix h = view(entries, size, size, size);
    expand_window(a, first, h);
    return solve_general_eigenproblem(h, complex_spectrum(values), NO_MATRIX, NO_MATRIX, scratch) == 0;
}

/* Of two real roots, the smaller follows from the determinant, which the cores give to full accuracy. */
static void refine_smaller_root(factored_companion a, idx first, complex_number *two)
{
    if (IS_COMPLEX || __imag__ two[0] != 0)
        return;
    const core_triple *at = a.at + first;
    idx larger = fabs(__real__ two[1]) > fabs(__real__ two[0]);
    if (4 * fabs(__real__ two[1 - larger]) < fabs(__real__ two[larger]))
        two[1 - larger] = re(at[-1].q.c * at[1].q.c) * (re(at[0].b.s) / re(at[0].d.s)) *
                          (re(at[1].b.s) / re(at[1].d.s)) / __real__ two[larger];
}

/* Real shifts may lie between the conjugate pairs; this moves the pairs to even places. */
static void pair_up(complex_number *shifts, idx count)
{
    for (idx k = 0; k + 2 < count && !IS_COMPLEX; k += 2)
        if (__imag__ shifts[k] == 0 && __imag__ shifts[k + 1] != 0)
            SWAP(shifts[k], shifts[k + 2]);
}

/* Points on a circle through the last root's modulus, each a golden angle past the one before. */
static void exceptional_shifts(factored_companion a, idx last, idx count, complex_number *shifts, idx *used)
{
    real radius = magnitude(a.at[last].b.s) / magnitude(a.at[last].d.s);
    for (idx k = 0; k < count; k++) {
        double angle = 2.399963229728653 * (double)++*used;
        shifts[k] = make_complex(radius * (real)cos(angle), radius * (real)sin(angle));
        if (!IS_COMPLEX && k % 2)
            shifts[k] = make_complex(__real__ shifts[k - 1], -__imag__ shifts[k - 1]);
    }
}

outcome factored_companion_roots(idx n, const scalar *c, complex_number *roots, arena *scratch)
{
    core_triple *triples = TAKE(scratch, core_triple, 1 + n + IDLE_TRIPLES);
    if (!triples)
        return OUT_OF_MEMORY;
    factored_companion a = {triples + 1, n};
    factor_companion(c, a);
    idx capacity = dispatch(bulge_capacity)(), exceptions = 0;
    for (idx last = n - 1, sweeps = 0; last >= 0;) {
        idx first = deflate(a, last), size = last - first + 1;
        if (size <= SHIFTS_PER_BULGE) {
            if (!window_eigenvalues(a, first, size, roots + first, scratch))
                return NOT_CONVERGED;
            if (size == 2)
                refine_smaller_root(a, first, roots + first);
            last = first - 1;
            sweeps = 0;
            continue;
        }
        if (++sweeps > SWEEPS_WITHOUT_DEFLATION)
            return NOT_CONVERGED;
        idx bulges = max(1, min(capacity, size / tuned_rows_per_core_bulge)),
            count = max(2, SHIFTS_PER_BULGE * bulges);
        complex_number shifts[MAX_SHIFTS];
        /* The first window is nilpotent, and its zero shifts would do nothing. */
        if (exceptions == 0 || sweeps % SWEEPS_BEFORE_EXCEPTION == 0 ||
            !window_eigenvalues(a, last + 1 - count, count, shifts, scratch))
            exceptional_shifts(a, last, count, shifts, &exceptions);
        pair_up(shifts, count);
        /* A lone complex shift is the window's last eigenvalue, which is the nearer to its last entry. */
        dispatch(chase_cores)(a, first, last, bulges, shifts + count - SHIFTS_PER_BULGE * bulges);
    }
    return SOLVED;
}
