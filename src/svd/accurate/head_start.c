/* The usual SVD finds a W that makes the columns of X W nearly orthogonal, in the time of one or two sweeps.
 * Its errors do not matter, since any unitary W keeps the singular values. Only the product's own do. If X's
 * columns have the lengths D, then column j of X W errs by about ulp |D w_j|, as if column k of X had
 * changed by
 *
 *     ulp sqrt(sum over j of |w_kj|^2 |D w_j|^2).
 *
 * The product is kept if that is no more, beside d_k, than a sweep would have changed it. */
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "svd/accurate/inner_svd.h"
#include "svd/accurate/jacobi.h"
#include "svd/accurate/sizes.h"

/* Returns false if there is no room. */
static bool find_right_vectors(matrix x, matrix w, real *spare, arena *scratch)
{
    const matrix adjoint = take_matrix(scratch, x.cols, x.rows);
    if (!adjoint.data)
        return false;
    shared_copy(ADJOINT, x, adjoint);
    /* The QR iteration is fast as far up as fourth powers are safe. */
    const real excess = shared_largest_entry(adjoint, ALL_ENTRIES) / BY_WIDTH(0x1p20F, 0x1p200);
    dispatch(scale_entries)(adjoint, ALL_ENTRIES, normalizing_factor(excess));
    if (inner_svd(&(svd_problem){SVD_BY_QR_ITERATION, adjoint, spare, w, NO_MATRIX}, scratch) != SOLVED)
        return false;
    /* An error in a length would go straight into a singular value. */
    dispatch(normalize_columns)(w, spare);
    return true;
}

static bool multiply_if_safe(matrix x, matrix w, real *lengths, arena *scratch)
{
    const matrix buffer = take_matrix(scratch, x.rows, x.cols);
    measure_lengths(x, lengths);
    if (!buffer.data || !dispatch(is_graded_as)(lengths, w, 4 * (real)x.cols, buffer.data))
        return false;
    enter_stage("head start");
    multiply_through(RIGHT, w, x, buffer);
    return true;
}

bool take_head_start(matrix x, matrix j, real *spare, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const matrix w = j.data ? j : take_matrix(scratch, x.cols, x.cols);
    const arena_mark after_w = mark_of(scratch);
    const bool is_found = w.data && find_right_vectors(x, w, spare, scratch);
    release_to(scratch, after_w);
    const bool is_taken = is_found && multiply_if_safe(x, w, spare, scratch);
    release_to(scratch, mark);
    return is_taken;
}
