/* Shifts for a QR sweep on a real tridiagonal matrix, from the rows at which the sweep ends.
 *
 * Wilkinson's shift takes some 1.7 sweeps for each eigenvalue of a long block. But the eigenvector that is
 * about to split off is nearly zero outside the last few rows, so an eigenvalue of those rows is one of the
 * block to full precision, and as a shift it needs little more than one. */
#pragma once

#include "core/scalar.h"

/** Rows 0 ... length of a block, in the order of a sweep: row k has d[k step], and e[k step] joins it to the
 *  next. It is row first_row + k step of the matrix. */
typedef struct {
    real *d, *e;
    idx step, first_row, length;
} sweep_path;

ALWAYS_INLINE sweep_path part_of_path(sweep_path rows, idx first, idx length)
{
    idx offset = first * rows.step;
    return (sweep_path){rows.d + offset, rows.e + offset, rows.step, rows.first_row + offset, length};
}

/** A root-free path holds e^2 in place of e. */
ALWAYS_INLINE real coupling_squared(bool is_root_free, sweep_path rows, idx k)
{
    return is_root_free ? rows.e[k * rows.step] : square(rows.e[k * rows.step]);
}

/** The eigenvalue of the last two rows that is nearer to the last entry. With nothing fused, it has the same
 *  bits in a solver as in a kernel. */
ALWAYS_INLINE real wilkinson_shift(bool is_root_free, sweep_path rows)
{
    real last = rows.d[rows.length * rows.step],
         half_gap = (rows.d[(rows.length - 1) * rows.step] - last) / 2;
    real coupling = coupling_squared(is_root_free, rows, rows.length - 1);
    return last - coupling / (half_gap + copysign(sqrt(square(half_gap) + coupling), half_gap));
}

/** The least length of a path that gets refined shifts, and how many it gets after each deflation. The
 *  plain shifts that follow are sure to converge. */
enum { LOOKAHEAD = 16, REFINED_SWEEPS = 2 };

/** Newton's method takes Wilkinson's shift on to an eigenvalue of the last LOOKAHEAD + 1 rows, where the
 *  bottom pivot of T - x I is zero. Returns Wilkinson's if the steps are wild. */
ALWAYS_INLINE real refined_shift(bool is_root_free, sweep_path rows)
{
    enum { MOST_STEPS = 5 };
    const sweep_path tail = part_of_path(rows, rows.length - LOOKAHEAD, LOOKAHEAD);
    const real start = wilkinson_shift(is_root_free, tail);
    real x = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
        real pivot = tail.d[0] - x, descent = 1;
        for (idx k = 0; k < LOOKAHEAD; k++) {
            const real ratio = coupling_squared(is_root_free, tail, k) / pivot;
            descent = madd(ratio / pivot, descent, 1);
            pivot = tail.d[(k + 1) * tail.step] - x - ratio;
        }
        x += pivot / descent;
        if (fabs(pivot / descent) <= sqrt(ROUNDOFF) / 32 * fabs(x))
            break;
    }
    return square(x - start) <= coupling_squared(is_root_free, tail, LOOKAHEAD - 1) ? x : start;
}

/** Such a shift leaves a few rounding errors in the last e, often too many to drop. A rotation of the last
 * two rows trades them for a smaller entry one row up. Its angle is so small that its cosine is 1, and it
 * joins the sweep's own last rotation (c, s). */
ALWAYS_INLINE void turn_further(real angle, real *c, real *s)
{
    const real cosine = *c;
    *c = madd(-angle, *s, cosine);
    *s = madd(angle, cosine, *s);
}
