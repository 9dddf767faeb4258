/* The left eigenvector that is about to split off is small outside the last rows, so an eigenvalue of those
 * rows is nearly one of the whole block. As a shift it saves some 40% of the sweeps.
 *
 * Newton's method finds it as a zero of the last pivot of A - x B. That is a ratio of two leading minors,
 * which come from Hyman's recurrence: with y_0 = 1, column j of y^T (A - x B) = 0 gives y_j+1, which is minor
 * j + 1 times a constant.
 *
 * Wilkinson, The Algebraic Eigenvalue Problem, chapter 7. */
#include "schur/refined_shift.h"

#include "core/tuning/schur.h"
#include "schur/guarded_solve.h"

enum { LONGEST_TAIL = 32, MOST_STEPS = 8 };

/* A complex function of x and its derivative. */
typedef real jet __attribute__((vector_size(4 * sizeof(real))));

ALWAYS_INLINE jet times_i(jet y)
{
    return __builtin_shufflevector(y, -y, 5, 0, 7, 2);
}

ALWAYS_INLINE jet times(scalar a, jet y)
{
    return IS_COMPLEX ? re(a) * y + im(a) * times_i(y) : re(a) * y;
}

/* The sum of a_i y_i. The last term is the last to be ready. */
ALWAYS_INLINE jet combination(idx count, const scalar *a, const jet *y)
{
    jet straight = {0}, crossed = {0};
    for (idx i = 0; i < count; i++) {
        straight += re(a[i]) * y[i];
        crossed += im(a[i]) * y[i];
    }
    return IS_COMPLEX ? straight + times_i(crossed) : straight;
}

ALWAYS_INLINE complex_number logarithmic_derivative(jet y)
{
    return complex_divide(make_complex(y[2], y[3]), make_complex(y[0], y[1]));
}

static complex_number newton_step(matrix a, matrix b, const scalar *inverses, complex_number x)
{
    jet y[LONGEST_TAIL + 1];
    y[0] = (jet){1};
    for (idx j = 0; j < a.cols; j++) {
        const jet with_a = combination(j + 1, column(a, j), y);
        const jet with_b = b.data ? combination(j + 1, column(b, j), y) : y[j];
        const jet product_rule = __builtin_shufflevector((jet){0}, with_b, 0, 1, 4, 5);
        y[j + 1] = times(inverses[j],
                         (product_rule - with_a) + (__real__ x * with_b + __imag__ x * times_i(with_b)));
        const real size = fabs(y[j + 1][0]) + fabs(y[j + 1][1]);
        if (UNLIKELY(size > BY_WIDTH(0x1p20F, 0x1p200)))
            for (idx i = 0; i <= j + 1; i++)
                y[i] *= 1 / size;
    }
    if (y[a.cols][0] == 0 && y[a.cols][1] == 0)
        return 0;
    return complex_divide(1, logarithmic_derivative(y[a.cols - 1]) - logarithmic_derivative(y[a.cols]));
}

complex_number refine_shift(matrix a, matrix b, index_range unreduced, complex_number start)
{
    if (length_of(unreduced) < tuned_refined_block_order)
        return start;
    const idx order = min(LONGEST_TAIL, 4 + length_of(unreduced) / 5);
    const index_range tail = {unreduced.end - order, unreduced.end};
    a = diagonal_block(a, tail);
    b = b.data ? diagonal_block(b, tail) : b;
    scalar inverses[LONGEST_TAIL]; /* of the subdiagonal; for the last column any constant will do */
    for (idx j = 0; j < a.cols; j++)
        inverses[j] = divide(1, AT(a, min(j + 1, a.rows - 1), min(j, a.cols - 2)));
    complex_number x = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
        const complex_number step = newton_step(a, b, inverses, x);
        x += step;
        if (!(complex_abs1(x) < SAFE_MAX / 16)) /* NaN, or too large for a sweep */
            break;
        if (complex_abs1(step) <= sqrt(ROUNDOFF) * (complex_abs1(x) + complex_abs1(start)))
            return x;
    }
    return start;
}
