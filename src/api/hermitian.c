/* The Hermitian eigenproblem of a matrix or a pair, alone and in batches. */
#include "api/single.h"
#include "api/stacks.h"
#include "symmetric/definite.h"

matrix copy_of_lower(matrix a, matrix output, arena *scratch)
{
    matrix copy = output.data ? output : take_matrix(scratch, a.rows, a.cols);
    if (copy.data && copy.data != a.data)
        copy_triangle(LOWER, a, copy);
    return copy;
}

static outcome diagonalize_single(matrix a, real *values, matrix vectors, arena *scratch)
{
    matrix copy = copy_of_lower(a, vectors, scratch);
    return copy.data
               ? hermitian_eigen(LOWER, copy, values, vectors.data ? FAST_VECTORS : VALUES_ONLY, scratch)
               : OUT_OF_MEMORY;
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

static eigen_job job_of(const batch_member *p)
{
    return p->results[0].data ? FAST_VECTORS : VALUES_ONLY;
}

static qr_code diagonalize_member(batch_member *p, arena *scratch)
{
    return code_of(hermitian_eigen(p->job->part, p->a, p->lists[0], job_of(p), scratch));
}

static qr_status diagonalize_batch(api_call *call, triangle part, idx count, idx n, stack_argument a,
                                   stack_argument w, stack_argument v, qr_code *codes)
{
    check_size(call, "n", n);
    batch job = {count, input_stack(call, count, a, n, n), .part = part};
    job.lists[0] = required_list(call, count, w, n, 1);
    job.results[0] = output_stack(call, count, v, n, n, PARTS);
    const batch_solver solver = {diagonalize_member, EIGH_IN_LANES, ONE_TRIANGLE, .copies_in_results = 1};
    return solve_batch(call, &solver, &job, codes);
}

qr_status API(eigh_batch)(qr_size count, qr_size n, const scalar *a, qr_size lda, qr_size stride_a, real *w,
                          qr_size stride_w, scalar *v, qr_size ldv, qr_size stride_v, qr_code *codes)
{
    api_call call;
    START(&call);
    return diagonalize_batch(&call, LOWER, count, n, STACK_ARGUMENT(a), LIST_ARGUMENT(w), STACK_ARGUMENT(v),
                             codes);
}

qr_status API(eigh_upper_batch)(qr_size count, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                                real *w, qr_size stride_w, scalar *v, qr_size ldv, qr_size stride_v,
                                qr_code *codes)
{
    api_call call;
    START(&call);
    return diagonalize_batch(&call, UPPER, count, n, STACK_ARGUMENT(a), LIST_ARGUMENT(w), STACK_ARGUMENT(v),
                             codes);
}

static qr_code diagonalize_pair_member(batch_member *p, arena *scratch)
{
    const definite_result result =
        definite_eigen((definite_pair){AX_IS_LAMBDA_BX, LOWER, p->a, p->b}, p->lists[0], job_of(p), scratch);
    const qr_code code = result.bad_minor > 0 ? QR_NOT_DEFINITE : code_of(result.status);
    if (code == QR_OK && p->results[0].data)
        copy_matrix(p->a, p->results[0]);
    return code;
}

qr_status API(eigh_pair_batch)(qr_size count, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                               const scalar *b, qr_size ldb, qr_size stride_b, real *w, qr_size stride_w,
                               scalar *v, qr_size ldv, qr_size stride_v, qr_code *codes)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), n, n), .part = LOWER};
    job.b = input_stack(&call, count, STACK_ARGUMENT(b), n, n);
    job.lists[0] = required_list(&call, count, LIST_ARGUMENT(w), n, 1);
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(v), n, n, PARTS);
    const batch_solver solver = {diagonalize_pair_member, EIGH_IN_LANES, .reads = ONE_TRIANGLE};
    return solve_batch(&call, &solver, &job, codes);
}
