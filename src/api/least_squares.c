/* Least squares and the pseudo-inverse, alone and in batches. */
#include "least_squares/least_squares.h"

#include "api/stacks.h"
#include "blas/shared_passes.h"

/* A is overwritten, and so is B. X <- op(solution). */
static least_squares_result solve(least_squares_problem p, operation op, matrix x, arena *scratch)
{
    p.method = BY_SINGULAR_VALUES;
    p.op = AS_IS;
    p.values = p.values ? p.values : TAKE(scratch, real, min(p.a.rows, p.a.cols));
    if (!p.a.data || !p.b.data || !p.values)
        return (least_squares_result){OUT_OF_MEMORY, 0};
    const least_squares_result result = solve_least_squares(&p, scratch);
    if (x.data)
        shared_copy(op, solutions(&p), x);
    return result;
}

/* A is overwritten, and B is only read. */
static least_squares_result fit(least_squares_problem p, matrix x, arena *scratch)
{
    const matrix given = p.b;
    /* The rank is wanted even with no right-hand side. */
    p.b = take_matrix(scratch, max(p.a.rows, p.a.cols), max(1, given.cols));
    if (p.b.data && given.data)
        copy_matrix(given, row_range(p.b, 0, given.rows));
    else if (p.b.data)
        set_zero(p.b);
    return solve(p, AS_IS, x, scratch);
}

/* A^+ solves A X = I. For a tall A, its adjoint solves A^H X = I, with fewer right-hand sides. A is
 * overwritten unless it is tall. */
static least_squares_result invert(matrix a, real rcond, matrix x, arena *scratch)
{
    const bool is_tall = a.rows > a.cols;
    least_squares_problem p = {.a = is_tall ? take_adjoint(a, scratch) : a, .rcond = rcond};
    p.b = take_matrix(scratch, p.a.cols, p.a.rows);
    if (p.b.data)
        set_identity(p.b);
    return solve(p, is_tall ? ADJOINT : AS_IS, x, scratch);
}

static real checked_rcond(api_call *call, real rcond)
{
    if (isnan(rcond))
        refuse(call, QR_BAD_ARGUMENT, "rcond is NaN");
    return rcond < 0 ? ULP : rcond;
}

static qr_status finish_with_rank(api_call *call, least_squares_result result, qr_size *rank)
{
    conclude(call, result.status);
    if (rank && call->status.code == QR_OK)
        *rank = result.rank;
    return finish(call);
}

qr_status API(lstsq)(qr_size m, qr_size n, qr_size nrhs, const scalar *a, qr_size lda, const scalar *b,
                     qr_size ldb, real rcond, scalar *x, qr_size ldx, real *s, qr_size *rank)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    check_size(&call, "nrhs", nrhs);
    least_squares_problem p = {.a = required_matrix(&call, "a", a, m, n, lda), .values = s};
    p.b = required_matrix(&call, "b", b, m, nrhs, ldb);
    p.rcond = checked_rcond(&call, rcond);
    matrix solution = optional_matrix(&call, "x", x, n, nrhs, ldx);
    check_finite(&call, "a", p.a, ALL_ENTRIES);
    check_finite(&call, "b", p.b, ALL_ENTRIES);
    least_squares_result result = {SOLVED, 0};
    if (proceed(&call, m, n) && secure_least_scratch(&call, min(m, n))) {
        p.a = working_copy(p.a, NO_MATRIX, &call.scratch);
        result = fit(p, solution, &call.scratch);
    } else if (call.status.code == QR_OK) {
        set_zero(solution);
    }
    return finish_with_rank(&call, result, rank);
}

qr_status API(pinv)(qr_size m, qr_size n, const scalar *a, qr_size lda, real rcond, scalar *x, qr_size ldx,
                    qr_size *rank)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    const matrix input = required_matrix(&call, "a", a, m, n, lda);
    rcond = checked_rcond(&call, rcond);
    const matrix inverse = optional_matrix(&call, "x", x, n, m, ldx);
    check_finite(&call, "a", input, ALL_ENTRIES);
    least_squares_result result = {SOLVED, 0};
    if (proceed(&call, m, n) && secure_least_scratch(&call, min(m, n)))
        result = invert(m > n ? input : working_copy(input, NO_MATRIX, &call.scratch), rcond, inverse,
                        &call.scratch);
    return finish_with_rank(&call, result, rank);
}

static qr_code fit_member(batch_member *p, arena *scratch)
{
    const least_squares_problem problem = {
        .a = p->a, .b = p->b, .rcond = p->job->rcond, .values = p->lists[0]};
    const least_squares_result result = fit(problem, p->results[0], scratch);
    p->rank = result.rank;
    return code_of(result.status);
}

qr_status API(lstsq_batch)(qr_size count, qr_size m, qr_size n, qr_size nrhs, const scalar *a, qr_size lda,
                           qr_size stride_a, const scalar *b, qr_size ldb, qr_size stride_b, real rcond,
                           scalar *x, qr_size ldx, qr_size stride_x, real *s, qr_size stride_s,
                           qr_size *ranks, qr_code *codes)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    check_size(&call, "nrhs", nrhs);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), m, n), .ranks = ranks};
    job.b = input_stack(&call, count, STACK_ARGUMENT(b), m, nrhs);
    job.rcond = checked_rcond(&call, rcond);
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(x), n, nrhs, PARTS);
    job.lists[0] = optional_list(&call, count, LIST_ARGUMENT(s), min(m, n), 1);
    const batch_solver solver = {fit_member, LSTSQ_IN_LANES, .results_are_solutions = true};
    return solve_batch(&call, &solver, &job, codes);
}

static qr_code invert_member(batch_member *p, arena *scratch)
{
    const least_squares_result result = invert(p->a, p->job->rcond, p->results[0], scratch);
    p->rank = result.rank;
    return code_of(result.status);
}

qr_status API(pinv_batch)(qr_size count, qr_size m, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                          real rcond, scalar *x, qr_size ldx, qr_size stride_x, qr_size *ranks,
                          qr_code *codes)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), m, n), .ranks = ranks};
    job.rcond = checked_rcond(&call, rcond);
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(x), n, m, PARTS);
    const batch_solver solver = {invert_member, PINV_IN_LANES, .results_are_solutions = true};
    return solve_batch(&call, &solver, &job, codes);
}
