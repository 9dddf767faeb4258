/* The SVD, alone and in batches. */
#include "api/stacks.h"
#include "svd/accurate/drivers.h"

static qr_status decompose_single(api_call *call, outcome (*solve)(const svd_problem *, arena *), idx m,
                                  idx n, const scalar *a, idx lda, real *s, scalar *u, idx ldu, scalar *vh,
                                  idx ldvh)
{
    check_size(call, "m", m);
    check_size(call, "n", n);
    svd_problem p = {SVD_BY_DIVIDE_AND_CONQUER, required_matrix(call, "a", a, m, n, lda), .values = s};
    check_array(call, "s", s, min(m, n));
    p.u = optional_matrix(call, "u", u, m, min(m, n), ldu);
    p.vh = optional_matrix(call, "vh", vh, min(m, n), n, ldvh);
    check_finite(call, "a", p.a, ALL_ENTRIES);
    if (proceed(call, m, n)) {
        p.a = working_copy(p.a, NO_MATRIX, &call->scratch);
        conclude(call, p.a.data ? solve(&p, &call->scratch) : OUT_OF_MEMORY);
    }
    return finish(call);
}

qr_status API(svd)(qr_size m, qr_size n, const scalar *a, qr_size lda, real *s, scalar *u, qr_size ldu,
                   scalar *vh, qr_size ldvh)
{
    api_call call;
    START(&call);
    return decompose_single(&call, singular_value_decomposition, m, n, a, lda, s, u, ldu, vh, ldvh);
}

qr_status API(svd_accurate)(qr_size m, qr_size n, const scalar *a, qr_size lda, real *s, scalar *u,
                            qr_size ldu, scalar *vh, qr_size ldvh)
{
    api_call call;
    START(&call);
    return decompose_single(&call, accurate_svd, m, n, a, lda, s, u, ldu, vh, ldvh);
}

static qr_code decompose_member(batch_member *p, arena *scratch)
{
    const svd_problem problem = {SVD_BY_DIVIDE_AND_CONQUER, p->a, p->lists[0], p->results[0], p->results[1]};
    return code_of(singular_value_decomposition(&problem, scratch));
}

static qr_status decompose_batch(api_call *call, bool is_full, idx count, idx m, idx n, stack_argument a,
                                 stack_argument s, stack_argument u, stack_argument vh, qr_code *codes)
{
    check_size(call, "m", m);
    check_size(call, "n", n);
    const idx k = min(m, n);
    batch job = {count, .a = input_stack(call, count, a, m, n)};
    job.lists[0] = required_list(call, count, s, k, 1);
    job.results[0] = output_stack(call, count, u, m, is_full ? m : k, PARTS);
    job.results[1] = output_stack(call, count, vh, is_full ? n : k, n, PARTS);
    const batch_solver solver = {decompose_member, .lanes = SVD_IN_LANES};
    return solve_batch(call, &solver, &job, codes);
}

qr_status API(svd_batch)(qr_size count, qr_size m, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                         real *s, qr_size stride_s, scalar *u, qr_size ldu, qr_size stride_u, scalar *vh,
                         qr_size ldvh, qr_size stride_vh, qr_code *codes)
{
    api_call call;
    START(&call);
    return decompose_batch(&call, false, count, m, n, STACK_ARGUMENT(a), LIST_ARGUMENT(s), STACK_ARGUMENT(u),
                           STACK_ARGUMENT(vh), codes);
}

qr_status API(svd_full_batch)(qr_size count, qr_size m, qr_size n, const scalar *a, qr_size lda,
                              qr_size stride_a, real *s, qr_size stride_s, scalar *u, qr_size ldu,
                              qr_size stride_u, scalar *vh, qr_size ldvh, qr_size stride_vh, qr_code *codes)
{
    api_call call;
    START(&call);
    return decompose_batch(&call, true, count, m, n, STACK_ARGUMENT(a), LIST_ARGUMENT(s), STACK_ARGUMENT(u),
                           STACK_ARGUMENT(vh), codes);
}
