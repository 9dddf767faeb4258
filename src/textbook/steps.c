#include "textbook/steps.h"

#include "blas/entrywise.h"
#include "blas/level1.h"
#include "blas/level3.h"
#include "householder/qr.h"

scalar nearer_eigenvalue(matrix a)
{
    if (a.rows == 1)
        return AT(a, 0, 0);
    matrix corner = trailing(a, a.rows - 2, a.rows - 2);
    real factor = normalizing_factor(dispatch(largest_entry)(corner, ALL_ENTRIES));
    scalar half_gap = (AT(corner, 0, 0) * factor - AT(corner, 1, 1) * factor) / 2;
    scalar coupling = mul(AT(corner, 0, 1) * factor, AT(corner, 1, 0) * factor);
    /* The offset x from the last entry solves x^2 - 2 half_gap x - coupling = 0; divide by
     * the larger root. */
    complex_number root = sqrt((complex_number)(mul(half_gap, half_gap) + coupling));
    bool adds = re(half_gap) * __real__ root + im(half_gap) * __imag__ root >= 0;
    complex_number larger = adds ? half_gap + root : half_gap - root;
    return AT(corner, 1, 1) - (larger == 0 ? 0 : (scalar)complex_divide(coupling, larger) / factor);
}

static void add_to_diagonal(matrix a, scalar amount)
{
    for (idx j = 0; j < a.cols; j++)
        AT(a, j, j) += amount;
}

outcome explicit_qr_step(matrix a, scalar shift, arena *scratch)
{
    matrix factors = take_matrix(scratch, a.rows, a.cols);
    scalar *tau = TAKE(scratch, scalar, a.cols);
    if (!factors.data || !tau)
        return OUT_OF_MEMORY;
    real factor = safe_range_factor(dispatch(largest_entry)(a, ALL_ENTRIES));
    copy_matrix(a, factors);
    dispatch(scale_entries)(factors, ALL_ENTRIES, factor);
    add_to_diagonal(factors, -shift * factor);
    factor_qr(factors, tau, scratch);
    copy_matrix(factors, a);
    zero_below(a, 0);
    apply_reflectors(RIGHT, AS_IS, (reflectors){AS_QR, factors, tau}, a, scratch);
    add_to_diagonal(a, shift * factor);
    dispatch(scale_entries)(a, ALL_ENTRIES, 1 / factor);
    return SOLVED;
}

/* Gaussian elimination without pivoting. A zero pivot with nothing below it to eliminate does no harm. */
static bool factor_lr(matrix a)
{
    for (idx k = 0; k < a.cols; k++) {
        for (idx i = k + 1; i < a.rows; i++) {
            if (AT(a, i, k) != 0 && AT(a, k, k) == 0)
                return false;
            AT(a, i, k) = AT(a, i, k) == 0 ? 0 : divide(AT(a, i, k), AT(a, k, k));
        }
        for (idx j = k + 1; j < a.cols; j++)
            add_multiple(a.rows - k - 1, -AT(a, k, j), &AT(a, k + 1, k), &AT(a, k + 1, j));
    }
    return true;
}

static idx smallest_pivot(matrix factors)
{
    idx smallest = 0;
    for (idx k = 1; k + 1 < factors.cols; k++)
        if (abs1(AT(factors, k, k)) < abs1(AT(factors, smallest, smallest)))
            smallest = k;
    return smallest;
}

outcome explicit_lr_step(matrix a, scalar shift, idx *zero_pivot, arena *scratch)
{
    matrix factors = take_matrix(scratch, a.rows, a.cols), next = take_matrix(scratch, a.rows, a.cols);
    if (!factors.data || !next.data)
        return OUT_OF_MEMORY;
    copy_matrix(a, factors);
    add_to_diagonal(factors, -shift);
    bool exists = factor_lr(factors);
    if (exists) {
        copy_matrix(factors, next);
        zero_below(next, 0);
        triangular_multiply(RIGHT, LOWER, AS_IS, UNIT_DIAGONAL, factors, next);
        add_to_diagonal(next, shift);
    }
    if (exists && !isnan(dispatch(largest_entry)(next, ALL_ENTRIES)))
        copy_matrix(next, a);
    else
        *zero_pivot = smallest_pivot(factors);
    return SOLVED;
}
