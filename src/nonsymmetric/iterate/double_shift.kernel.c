/* The sweep of the real QR iteration. Its shifts are the eigenvalues of the last 2 x 2 block if they are
 * complex, and otherwise the one nearer the last entry, twice: two distinct real shifts can stall between two
 * groups of eigenvalues (Day, "How the QR algorithm fails to converge and how to fix it"). */
#include "nonsymmetric/iterate/francis.h"

static complex_number trailing_shift(matrix h, idx k)
{
    real a = AT(h, k, k), b = AT(h, k, k + 1), c = AT(h, k + 1, k), d = AT(h, k + 1, k + 1);
    const real factor = safe_range_factor(fabs(a - d) + fabs(b) + fabs(c));
    real half_gap = (a - d) * (factor / 2),
         discriminant = madd(half_gap, half_gap, b * factor * (c * factor));
    real root = sqrt(fabs(discriminant)) * (1 / factor), mean = (a + d) / 2;
    if (discriminant < 0)
        return make_complex(mean, root);
    return mean + (a > d ? -root : root);
}

static bool is_harmless_start(matrix h, idx k, const real x[3])
{
    const real beside = fabs(AT(h, k - 1, k - 1)) + fabs(AT(h, k, k)) + fabs(AT(h, k + 1, k + 1));
    return x[0] != 0 && fabs(AT(h, k, k - 1)) * ((fabs(x[1]) + fabs(x[2])) / fabs(x[0])) < ULP * beside;
}

void francis_sweep(const schur_problem *problem, index_range unreduced, bool refines,
                   const complex_number *detour)
{
    complex_number shift = trailing_shift(problem->h, unreduced.end - 2);
    if (refines)
        shift = refine_shift(problem->h, NO_MATRIX, unreduced, shift);
    if (detour)
        shift += *detour;
    const shift_pair shifts = {shift, make_complex(__real__ shift, -__imag__ shift)};
    real start[3];
    idx first = unreduced.end - 3;
    for (;; first--) {
        if (first > unreduced.first && !has_small_pair_at(problem->h, first))
            continue;
        start_double_bulge(problem->h, first, shifts, start);
        if (first == unreduced.first || is_harmless_start(problem->h, first, start))
            break;
    }
    chase_double_bulge(problem, (bulge_run){unreduced, {first, unreduced.end - 1}, start, NULL});
}
