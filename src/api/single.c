/* The Hermitian eigenproblem and the SVD of one matrix. */
#include "api/single.h"

#include "api/call.h"
#include "svd/svd.h"
#include "symmetric/eigen.h"

outcome diagonalize_single(matrix a, real *values, matrix vectors, arena *scratch)
{
    matrix copy = vectors.data ? vectors : take_matrix(scratch, a.rows, a.cols);
    if (!copy.data)
        return OUT_OF_MEMORY;
    if (copy.data != a.data)
        copy_triangle(LOWER, a, copy);
    return hermitian_eigen(LOWER, copy, values, vectors.data ? FAST_VECTORS : VALUES_ONLY, scratch);
}

outcome decompose_single(matrix a, real *values, matrix u, matrix vh, arena *scratch)
{
    svd_problem problem = {SVD_BY_DIVIDE_AND_CONQUER, working_copy(a, NO_MATRIX, scratch), values, u, vh};
    return problem.a.data ? singular_value_decomposition(&problem, scratch) : OUT_OF_MEMORY;
}

qr_status API(eigh)(qr_size n, const scalar *a, qr_size lda, real *w, scalar *v, qr_size ldv)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    matrix input = required_matrix(&call, "a", a, n, n, lda);
    check_array(&call, "w", w, n);
    matrix vectors = optional_matrix(&call, "v", v, n, n, ldv);
    check_finite(&call, "a", input, entries_of(LOWER));
    if (proceed(&call, n, n))
        conclude(&call, diagonalize_single(input, w, vectors, &call.scratch));
    return finish(&call);
}

qr_status API(svd)(qr_size m, qr_size n, const scalar *a, qr_size lda, real *s, scalar *u, qr_size ldu,
                   scalar *vh, qr_size ldvh)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    matrix input = required_matrix(&call, "a", a, m, n, lda);
    check_array(&call, "s", s, min(m, n));
    matrix left = optional_matrix(&call, "u", u, m, min(m, n), ldu);
    matrix right = optional_matrix(&call, "vh", vh, min(m, n), n, ldvh);
    check_finite(&call, "a", input, ALL_ENTRIES);
    if (proceed(&call, m, n))
        conclude(&call, decompose_single(input, s, left, right, &call.scratch));
    return finish(&call);
}
