/* The control of the symmetric QR iteration, for any kind of sweep: splitting, scaling, shifts and deflation.
 *
 * A sweep replaces T - sigma I = Q R by R Q + sigma I. With Wilkinson's shift the last off-diagonal entry
 * always converges, as a rule cubically. Each block is swept toward its smaller end, which suits a graded
 * matrix; QL is QR on the block read backward. Refined shifts apart, the choices are LAPACK's, and so are the
 * signs of the vectors.
 *
 * Parlett, The Symmetric Eigenvalue Problem, chapter 8. */
#pragma once

#include "core/tuning/symmetric.h"
#include "givens/shifts.h"
#include "sturm/tridiagonal.h"

typedef struct {
    /** The path holds e^2 in place of e, and there are no vectors. */
    bool is_root_free;
    /** The power of two that the largest entry is scaled to. A higher one keeps more squares from
     * underflowing. */
    real height;
    /** Whether long paths get refined shifts. */
    bool refines;
    /** Returns the smallest e^2 that it leaves, the last one apart. */
    real (*sweep)(sweep_path rows, real shift, void *vectors);
    /** (x, y) <- (c x + s y, c y - s x) for the vectors `row` and `row` + 1. */
    void (*rotate)(idx row, real c, real s, void *vectors);
    /** If not NULL, it first cuts a long block into short ones, by chains of sweeps. */
    void (*cut_up)(sweep_path rows);
    /** If not NULL, it is tried once on a path of three rows. True if it has split off the last. */
    bool (*split_triple)(sweep_path rows);
} qr_variant;

/* On a graded path an implicit shift is lost among the large entries, and the first eigenvalue may take
 * many sweeps. But after this many for each row, entries below ulp |T| count as zero too. */
enum { PATIENCE = 30 };

static inline idx shortest_for_chains(void)
{
    return tuned_chain_rows_per_lane * REAL_LANES;
}

/** A matter of speed alone. Shifts from across the spectrum blur small rows, and beyond this grading Sturm
 *  counts would take longer to restore their eigenvalues than those shifts save. */
static inline bool bears_far_shifts(tridiagonal t)
{
    return !has_rows_below((real)0x1p-12, t);
}

ALWAYS_INLINE bool is_decoupled(qr_variant variant, sweep_path rows, idx k, real floor_squared)
{
    real neighbours = fabs(rows.d[k * rows.step] * rows.d[(k + 1) * rows.step]);
    return coupling_squared(variant.is_root_free, rows, k) <=
           madd(ROUNDOFF * ROUNDOFF, neighbours, floor_squared);
}

/** Solves a path of two rows. The eigenvalue of larger size goes to the upper row; the other comes from the
 *  determinant, which avoids cancellation.  LAPACK: xLAEV2, xLAE2. */
ALWAYS_INLINE void diagonalize_pair(qr_variant variant, sweep_path rows, void *vectors)
{
    idx upper = min(0, rows.step);
    real *d = rows.d + upper, coupling = coupling_squared(variant.is_root_free, rows, 0),
         twice_e = 2 * rows.e[0];
    real sum = d[0] + d[1], difference = d[0] - d[1], spread = sqrt(square(difference) + 4 * coupling);
    real dominant = (sum + copysign(spread, sum + 0)) / 2;
    real larger = fabs(d[0]) > fabs(d[1]) ? d[0] : d[1], smaller = fabs(d[0]) > fabs(d[1]) ? d[1] : d[0];
    d[0] = dominant;
    d[1] = sum == 0 ? -dominant : larger / dominant * smaller - coupling / dominant;
    rows.e[0] = 0;
    if (variant.is_root_free)
        return;
    /* (-2 e, leg) belongs to the eigenvalue that is farther from the first diagonal entry. */
    real leg = difference + copysign(spread, difference + 0);
    real length = copysign(sqrt(madd(leg, leg, 4 * coupling)), fabs(leg) > fabs(twice_e) ? leg : -twice_e);
    real x = -twice_e / length, y = leg / length;
    bool is_dominant = (sum < 0) != (difference < 0);
    variant.rotate(rows.first_row + upper, is_dominant ? x : -y, is_dominant ? y : x, vectors);
}

/** Finds eigenvalues in the rows after row `unsolved`, and so in all if that is 0. The entries are below 4
 *  `unit`, which keeps each diagonal entry below 12 `unit`. */
ALWAYS_INLINE bool diagonalize_path(qr_variant variant, sweep_path rows, idx unsolved, real unit,
                                    void *vectors)
{
    idx start = 0, sweeps = 0, since_deflation = 0;
    const idx patience = PATIENCE * rows.length;
    bool may_have_split = true;
    for (idx end = rows.length; end > unsolved;) {
        real floor_squared = sweeps < patience ? SAFE_MIN : square(ROUNDOFF * unit);
        if (is_decoupled(variant, rows, end - 1, floor_squared)) {
            rows.e[--end * rows.step] = 0;
            since_deflation = 0;
            continue;
        }
        if (may_have_split || start >= end) {
            for (start = end - 1; start > 0 && !is_decoupled(variant, rows, start - 1, floor_squared);)
                start--;
            if (start > 0)
                rows.e[(start - 1) * rows.step] = 0;
        }
        sweep_path active = part_of_path(rows, start, end - start);
        if (active.length == 1) {
            diagonalize_pair(variant, active, vectors);
            end--;
            continue;
        }
        if (++sweeps > 2 * patience)
            return false;
        if (variant.split_triple && active.length == 2 && since_deflation++ == 0) {
            if (variant.split_triple(active)) {
                diagonalize_pair(variant, part_of_path(active, 0, 1), vectors);
                end -= 2;
            }
            may_have_split = true;
            continue;
        }
        const bool is_refined =
            variant.refines && active.length >= LOOKAHEAD && since_deflation++ < REFINED_SWEEPS;
        const real shift = is_refined ? refined_shift(variant.is_root_free, active)
                                      : wilkinson_shift(variant.is_root_free, active);
        may_have_split = variant.sweep(active, shift, vectors) <= square(12 * ROUNDOFF * unit);
    }
    return true;
}

/** Whether a block is swept from its first row, because its last is the smaller. The diagonal decides, unless
 *  it hides a steep grading: a sweep from that small end would die of underflow. */
ALWAYS_INLINE bool runs_down(tridiagonal t)
{
    const real first = row_size(t, 0), last = row_size(t, t.n - 1);
    if (UNLIKELY(real_min(first, last) < ULP * real_max(first, last)))
        return last < first;
    return fabs(t.d[t.n - 1]) < fabs(t.d[0]);
}

/** Leaves the eigenvalues of a finite T in d, unordered, and zeros in e. False if it gave up. */
ALWAYS_INLINE bool run_qr_iteration(qr_variant variant, tridiagonal t, void *vectors)
{
    bool converged = true;
    for (idx first = 0; first + 1 < t.n && converged;) {
        tridiagonal part = split_off_block(t, first);
        idx last = part.n - 1;
        if (last > 0) {
            const real largest = largest_of_tridiagonal(part),
                       factor = inverse_binade(largest / variant.height);
            const real unit = variant.height == 1 ? 1 : factor / inverse_binade(largest);
            const bool is_cut_up = variant.cut_up && last >= shortest_for_chains() && bears_far_shifts(part);
            const bool ends_smaller = runs_down(part);
            for (idx i = 0; i < last; i++) {
                part.d[i] *= factor;
                part.e[i] = variant.is_root_free ? square(part.e[i] * factor) : part.e[i] * factor;
            }
            part.d[last] *= factor;
            sweep_path rows = ends_smaller
                                  ? (sweep_path){part.d, part.e, 1, first, last}
                                  : (sweep_path){part.d + last, part.e + last - 1, -1, first + last, last};
            if (is_cut_up)
                variant.cut_up(rows);
            converged = diagonalize_path(variant, rows, 0, unit, vectors);
            scale_tridiagonal(part, 1 / factor);
        }
        first += part.n;
    }
    return converged;
}
