/* Both problems take a QR and an RQ factorisation. The RQ of B is the LQ of J B J, where J reverses the order
 * of the coordinates.
 *
 * Anderson, Bai and Dongarra, Generalized QR factorization and its applications (1992). */
#include "least_squares/constrained.h"

#include "blas/product.h"
#include "blas/shared_passes.h"
#include "blas/triangular.h"
#include "core/tasks.h"
#include "householder/qr.h"
#include "least_squares/least_squares.h"

/* A <- A J */
static void reverse_columns(matrix a)
{
    for (idx j = 0; a.rows > 0 && j < a.cols / 2; j++)
        dispatch(exchange_columns)(a.rows, column(a, j), column(a, a.cols - 1 - j));
}

/* A <- J A J */
static void reverse_entries(matrix a)
{
    for (idx j = 0, k = a.cols - 1; j <= k; j++, k--)
        for (idx i = 0; i < (j < k ? a.rows : a.rows / 2); i++)
            SWAP(AT(a, i, j), AT(a, a.rows - 1 - i, k));
}

/* x <- T^-1 x for the leading triangle of that order. Returns false if it is singular. */
static bool substitute(triangle part, matrix t, matrix x)
{
    for (idx i = 0; i < x.rows; i++)
        if (AT(t, i, i) == 0)
            return false;
    if (x.rows > 0)
        triangular_solve(LEFT, part, AS_IS, square_at(t, 0, x.rows), x);
    return true;
}

/* y <- y - A x */
static void subtract_product(matrix a, matrix x, matrix y)
{
    if (!is_empty(a))
        dispatch(add_product)(-1, a, x.data, y.data);
}

/* Equations may be scaled together, which changes no unknown. */
typedef struct {
    real factor;
    bool is_finite;
} scaling;

static scaling scale_equations(matrix a, matrix beside, matrix right_side)
{
    const real of_a = shared_largest_entry(a, ALL_ENTRIES),
               of_beside = shared_largest_entry(beside, ALL_ENTRIES),
               of_right_side = shared_largest_entry(right_side, ALL_ENTRIES);
    const bool is_finite = !isnan(of_a) && !isnan(of_beside) && !isnan(of_right_side);
    const real factor =
        is_finite ? factor_for_reflectors(real_max(real_max(of_a, of_beside), of_right_side)) : 1;
    scale_by(factor, a, ALL_ENTRIES);
    scale_by(factor, beside, ALL_ENTRIES);
    scale_by(factor, right_side, ALL_ENTRIES);
    return (scaling){factor, is_finite};
}

/* In the unknowns w = Q x, the constraints fix the last ones, and the others solve a plain problem. */
constrained_result solve_with_equalities(matrix a, matrix c, matrix b, matrix d, matrix x, arena *scratch)
{
    const idx fixed = b.rows, unknown = x.rows - fixed;
    const scaling of_a = scale_equations(a, NO_MATRIX, c), of_b = scale_equations(b, NO_MATRIX, d);
    const arena_mark mark = mark_of(scratch);
    scalar *tau_of_b = RESERVE(scratch, scalar, fixed), *tau = RESERVE(scratch, scalar, min(a.rows, a.cols));
    const reflectors q = {AS_LQ, b, tau_of_b};
    enter_stage("RQ factorisation");
    reverse_entries(b);
    factor_lq(b, tau_of_b, scratch);
    reverse_columns(a);
    apply_reflectors(RIGHT, ADJOINT, q, a, scratch);
    reverse_columns(a);
    reverse_entries(d);
    int singular = substitute(LOWER, b, d) ? 0 : 1;
    reverse_entries(d);
    subtract_product(column_range(a, unknown, fixed), d, c);

    enter_stage("QR factorisation");
    factor_qr(a, tau, scratch);
    apply_reflectors(LEFT, ADJOINT, (reflectors){AS_QR, cropped(a, a.rows, a.rows), tau}, c, scratch);
    if (singular == 0 && !substitute(UPPER, a, row_range(c, 0, unknown)))
        singular = 2;
    if (singular == 0) {
        copy_matrix(row_range(c, 0, unknown), x);
        copy_matrix(d, row_range(x, unknown, fixed));
        reverse_entries(x);
        apply_reflectors(LEFT, ADJOINT, q, x, scratch);
        reverse_entries(x);
    }
    scale_by(1 / of_b.factor, b, entries_of(LOWER));
    reverse_entries(b);
    scale_by(1 / of_a.factor, a, entries_of(UPPER));
    scale_by(1 / of_a.factor, trailing(c, unknown, 0), ALL_ENTRIES);
    if (!of_b.is_finite || (!of_a.is_finite && unknown > 0))
        set_to_nan(x);
    release_to(scratch, mark);
    return (constrained_result){of_a.is_finite && of_b.is_finite, singular};
}

/* The equations that Q^H has freed of x fix the last entries of Z y, and its others are best left zero. */
constrained_result solve_linear_model(matrix a, matrix b, matrix d, matrix x, matrix y, arena *scratch)
{
    const idx k = min(b.rows, b.cols), fixed = d.rows - x.rows;
    const scaling of_all = scale_equations(a, b, d);
    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, a.cols), *tau_of_b = RESERVE(scratch, scalar, k);
    enter_stage("QR factorisation");
    factor_qr_and_apply(a, b, tau, scratch);
    apply_reflectors(LEFT, ADJOINT, (reflectors){AS_QR, a, tau}, d, scratch);

    enter_stage("RQ factorisation");
    reverse_entries(b);
    factor_lq(b, tau_of_b, scratch);
    reverse_entries(d);
    const matrix w = row_range(d, 0, fixed), rest = trailing(d, fixed, 0);
    int singular = substitute(LOWER, b, w) ? 0 : 1;
    subtract_product(block(b, fixed, 0, x.rows, fixed), w, rest);
    reverse_entries(rest);
    if (singular == 0 && !substitute(UPPER, a, rest))
        singular = 2;
    if (singular == 0) {
        copy_matrix(rest, x);
        set_zero(y);
        copy_matrix(w, y);
        apply_reflectors(LEFT, ADJOINT, (reflectors){AS_LQ, row_range(b, 0, fixed), tau_of_b}, y, scratch);
        reverse_entries(y);
    }
    scale_by(1 / of_all.factor, b, entries_of(LOWER));
    reverse_entries(b);
    scale_by(1 / of_all.factor, a, entries_of(UPPER));
    if (!of_all.is_finite && fixed > 0)
        set_to_nan(y);
    if (!of_all.is_finite)
        set_to_nan(x);
    release_to(scratch, mark);
    return (constrained_result){of_all.is_finite, singular};
}
