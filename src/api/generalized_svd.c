/* The generalized SVD, alone and in batches. */
#include "api/stacks.h"
#include "cosine_sine/gsvd.h"

#include <string.h>

enum { R, U, V, Q };

/* The most that the rank of the pair can be. */
static idx checked_shapes(api_call *call, idx m, idx p, idx n)
{
    check_size(call, "m", m);
    check_size(call, "p", p);
    check_size(call, "n", n);
    return call->status.code == QR_OK ? min(m + p, n) : 0;
}

static idx vector_count(bool is_full, idx rows, idx n)
{
    return is_full ? rows : min(rows, n);
}

/* A and B are overwritten. One without rows may be NO_MATRIX. */
static outcome solve(batch_member *pair, idx n, arena *scratch)
{
    const idx m = pair->a.rows, most = min(m + pair->b.rows, n);
    real *alpha = TAKE(scratch, real, n), *beta = TAKE(scratch, real, n);
    scalar *spare = TAKE(scratch, scalar, n);
    const matrix no_rows = view(spare, 0, n, 1), r = pair->results[R];
    const gsvd_problem p = {m > 0 ? pair->a : no_rows,
                            pair->b.rows > 0 ? pair->b : no_rows,
                            alpha,
                            beta,
                            pair->results[U],
                            pair->results[V],
                            pair->results[Q],
                            {TAKE(scratch, int64_t, n), true}};
    if (!alpha || !beta || !spare || !p.pivots.data || !SECURE(scratch, complex_number, 2 * n))
        return OUT_OF_MEMORY;
    gsvd_ranks ranks;
    const outcome status = generalized_svd(&p, &ranks, scratch);
    pair->rank = ranks.k + ranks.l;
    pair->rank_of_b = ranks.l;
    memcpy(pair->lists[0], alpha, most * sizeof(real));
    memcpy(pair->lists[1], beta, most * sizeof(real));
    if (r.data) {
        set_zero(r);
        copy_matrix(row_range(p.a, 0, min(m, pair->rank)), r);
        if (pair->rank > m)
            copy_matrix(row_range(p.b, m - ranks.k, pair->rank - m), trailing(r, m, 0));
    }
    return status;
}

qr_status API(gsvd)(qr_size m, qr_size p, qr_size n, const scalar *a, qr_size lda, const scalar *b,
                    qr_size ldb, int full, real *alpha, real *beta, scalar *r, qr_size ldr, scalar *u,
                    qr_size ldu, scalar *v, qr_size ldv, scalar *q, qr_size ldq, qr_size *rank,
                    qr_size *rank_of_b)
{
    api_call call;
    START(&call);
    const idx most = checked_shapes(&call, m, p, n);
    const matrix first = required_matrix(&call, "a", a, m, n, lda),
                 second = required_matrix(&call, "b", b, p, n, ldb);
    check_array(&call, "alpha", alpha, most);
    check_array(&call, "beta", beta, most);
    batch_member pair = {.lists = {alpha, beta}};
    pair.results[R] = optional_matrix(&call, "r", r, most, n, ldr);
    pair.results[U] = optional_matrix(&call, "u", u, m, vector_count(full, m, n), ldu);
    pair.results[V] = optional_matrix(&call, "v", v, p, vector_count(full, p, n), ldv);
    pair.results[Q] = optional_matrix(&call, "q", q, n, n, ldq);
    check_finite(&call, "a", first, ALL_ENTRIES);
    check_finite(&call, "b", second, ALL_ENTRIES);
    if (proceed(&call, most > 0 ? m + p : 0, n)) {
        pair.a = working_copy(first, NO_MATRIX, &call.scratch);
        pair.b = working_copy(second, NO_MATRIX, &call.scratch);
        if (secure_least_scratch(&call, n))
            conclude(&call, pair.a.data && pair.b.data ? solve(&pair, n, &call.scratch) : OUT_OF_MEMORY);
    } else if (call.status.code == QR_OK) {
        for (int k = U; k <= Q; k++)
            set_identity(pair.results[k]);
    }
    if (rank && call.status.code == QR_OK)
        *rank = pair.rank;
    if (rank_of_b && call.status.code == QR_OK)
        *rank_of_b = pair.rank_of_b;
    return finish(&call);
}

static qr_code solve_member(batch_member *pair, arena *scratch)
{
    return code_of(solve(pair, pair->job->a.cols, scratch));
}

qr_status API(gsvd_batch)(qr_size count, qr_size m, qr_size p, qr_size n, const scalar *a, qr_size lda,
                          qr_size stride_a, const scalar *b, qr_size ldb, qr_size stride_b, int full,
                          real *alpha, qr_size stride_alpha, real *beta, qr_size stride_beta, scalar *r,
                          qr_size ldr, qr_size stride_r, scalar *u, qr_size ldu, qr_size stride_u, scalar *v,
                          qr_size ldv, qr_size stride_v, scalar *q, qr_size ldq, qr_size stride_q,
                          qr_size *ranks, qr_size *ranks_of_b, qr_code *codes)
{
    api_call call;
    START(&call);
    const idx most = checked_shapes(&call, m, p, n);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), m, n), .ranks = ranks,
                 .ranks_of_b = ranks_of_b};
    job.b = input_stack(&call, count, STACK_ARGUMENT(b), p, n);
    job.lists[0] = required_list(&call, count, LIST_ARGUMENT(alpha), most, 1);
    job.lists[1] = required_list(&call, count, LIST_ARGUMENT(beta), most, 1);
    job.results[R] = output_stack(&call, count, STACK_ARGUMENT(r), most, n, PARTS);
    job.results[U] = output_stack(&call, count, STACK_ARGUMENT(u), m, vector_count(full, m, n), PARTS);
    job.results[V] = output_stack(&call, count, STACK_ARGUMENT(v), p, vector_count(full, p, n), PARTS);
    job.results[Q] = output_stack(&call, count, STACK_ARGUMENT(q), n, n, PARTS);
    const batch_solver solver = {.solve = solve_member};
    return solve_batch(&call, &solver, &job, codes);
}
