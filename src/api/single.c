/* The Hermitian eigenproblem of one matrix or pair, and the SVD of one matrix. */
#include "api/single.h"

#include "api/call.h"
#include "svd/svd.h"
#include "symmetric/definite.h"

matrix copy_of_lower(matrix a, matrix output, arena *scratch)
{
    matrix copy = output.data ? output : take_matrix(scratch, a.rows, a.cols);
    if (copy.data && copy.data != a.data)
        copy_triangle(LOWER, a, copy);
    return copy;
}

outcome diagonalize_single(matrix a, real *values, matrix vectors, arena *scratch)
{
    matrix copy = copy_of_lower(a, vectors, scratch);
    return copy.data
               ? hermitian_eigen(LOWER, copy, values, vectors.data ? FAST_VECTORS : VALUES_ONLY, scratch)
               : OUT_OF_MEMORY;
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

/* The pair is solved in copies, so that nothing is written if B is not definite. */
static void solve_pair(api_call *call, definite_pair pair, real *values, matrix vectors)
{
    pair.a = copy_of_lower(pair.a, NO_MATRIX, &call->scratch);
    pair.b = copy_of_lower(pair.b, NO_MATRIX, &call->scratch);
    definite_result result = {OUT_OF_MEMORY, 0};
    if (pair.a.data && pair.b.data)
        result = definite_eigen(pair, values, vectors.data ? FAST_VECTORS : VALUES_ONLY, &call->scratch);
    if (result.bad_minor > 0)
        refuse(call, QR_NOT_DEFINITE, "the leading minor of order %td of b is not positive",
               result.bad_minor);
    conclude(call, result.status);
    if (vectors.data && call->status.code == QR_OK)
        copy_matrix(pair.a, vectors);
}

qr_status API(eigh_pair)(qr_size n, const scalar *a, qr_size lda, const scalar *b, qr_size ldb, real *w,
                         scalar *v, qr_size ldv)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    definite_pair pair = {AX_IS_LAMBDA_BX, LOWER, .a = required_matrix(&call, "a", a, n, n, lda)};
    pair.b = required_matrix(&call, "b", b, n, n, ldb);
    check_array(&call, "w", w, n);
    matrix vectors = optional_matrix(&call, "v", v, n, n, ldv);
    check_finite(&call, "a", pair.a, entries_of(LOWER));
    check_finite(&call, "b", pair.b, entries_of(LOWER));
    if (proceed(&call, n, n))
        solve_pair(&call, pair, w, vectors);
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
