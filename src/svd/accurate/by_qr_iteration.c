/* The QR iteration on the factor of a pivoted QR factorisation. */
#include "blas/shared_passes.h"
#include "svd/accurate/drivers.h"
#include "svd/accurate/inner_svd.h"

#include <string.h>

/* C <- C P^T, cycle by cycle. A pivot is negative while its column has been placed. */
static void permute_columns(integer_array pivots, matrix c)
{
    for (idx first = 0; first < c.cols; first++) {
        for (idx j = first, to; (to = integer_at(pivots, j)) > 0; j = to - 1) {
            set_integer(pivots, j, -to);
            if (to - 1 != first)
                dispatch(exchange_columns)(c.rows, column(c, first), column(c, to - 1));
        }
        set_integer(pivots, first, -integer_at(pivots, first));
    }
}

/* Copies the rows of R that count, and makes the others zero. */
static void copy_rows(const revealing_qr *f, matrix r)
{
    if (r.data != f->a.data)
        shared_copy(AS_IS, row_range(f->a, 0, f->rank), row_range(r, 0, f->rank));
    zero_below(r, 0);
    set_zero(trailing(r, f->rank, f->rank));
}

/* In a square that one set of vectors then overwrites. */
static outcome solve_in_square(const revealing_qr *f, operation op, real *values, matrix u, matrix vh,
                               arena *scratch)
{
    const idx n = f->a.cols;
    const matrix left = u.data ? view(u.data, n, n, u.ld) : NO_MATRIX;
    const matrix right = vh.data ? view(vh.data, n, n, vh.ld) : NO_MATRIX;
    const matrix r = right.data ? right : left.data ? left : square_at(f->a, 0, n);
    copy_rows(f, r);
    if (op == AS_IS)
        return inner_svd(&(svd_problem){SVD_BY_QR_ITERATION, r, values, left, right}, scratch);
    shared_transpose(ADJOINT, r);
    const outcome status = inner_svd(&(svd_problem){SVD_BY_QR_ITERATION, r, values, right, left}, scratch);
    shared_transpose(ADJOINT, left);
    shared_transpose(ADJOINT, right);
    return status;
}

outcome usual_svd_of_factors(const revealing_qr *f, operation op, real *values, matrix u, matrix vh,
                             arena *scratch)
{
    const idx n = f->a.cols, rank = f->rank;
    const arena_mark mark = mark_of(scratch);
    const matrix wide = rank > 0 && rank < n ? take_matrix(scratch, rank, n) : NO_MATRIX;
    outcome status = OUT_OF_MEMORY;
    if (wide.data) {
        copy_rows(f, wide);
        status =
            inner_svd(&(svd_problem){SVD_BY_QR_ITERATION, wide, values, cropped(u, rank, rank), vh}, scratch);
    }
    release_to(scratch, mark);
    if (status == OUT_OF_MEMORY)
        status = solve_in_square(f, op, values, u, vh, scratch);
    memset(values + rank, 0, (n - rank) * sizeof(real));
    permute_columns(f->pivots, vh);
    return status;
}
