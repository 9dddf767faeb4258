/* The QR factorisation, alone and in batches. */
#include "api/single.h"
#include "api/stacks.h"
#include "householder/qr.h"

void separate_factors(matrix a, const scalar *tau, matrix q, matrix r, arena *scratch)
{
    const idx steps = min(a.rows, a.cols);
    if (q.data && q.data != a.data)
        copy_matrix(column_range(a, 0, steps), column_range(q, 0, steps));
    if (r.data) {
        copy_triangle(UPPER, row_range(a, 0, steps), r);
        zero_below(r, 0);
    }
    if (q.data)
        form_reflectors(AS_QR, q, steps, tau, scratch);
}

/* A is overwritten. It may be the first columns of Q. */
static outcome factor(matrix a, matrix q, matrix r, arena *scratch)
{
    scalar *tau = TAKE(scratch, scalar, min(a.rows, a.cols));
    if (!tau || !a.data)
        return OUT_OF_MEMORY;
    factor_qr(a, tau, scratch);
    separate_factors(a, tau, q, r, scratch);
    return SOLVED;
}

static void check_shapes(api_call *call, idx m, idx n, idx k)
{
    check_size(call, "m", m);
    check_size(call, "n", n);
    if (k < min(m, n) || k > m)
        refuse(call, QR_BAD_ARGUMENT, "k = %td is not between %td and %td", k, min(m, n), m);
}

qr_status API(qr)(qr_size m, qr_size n, qr_size k, const scalar *a, qr_size lda, scalar *q, qr_size ldq,
                  scalar *r, qr_size ldr)
{
    api_call call;
    START(&call);
    check_shapes(&call, m, n, k);
    matrix input = required_matrix(&call, "a", a, m, n, lda);
    matrix unitary = optional_matrix(&call, "q", q, m, k, ldq);
    matrix upper = optional_matrix(&call, "r", r, k, n, ldr);
    check_finite(&call, "a", input, ALL_ENTRIES);
    if (proceed(&call, m, n))
        conclude(&call,
                 factor(working_copy(input, k >= n ? cropped(unitary, m, n) : NO_MATRIX, &call.scratch),
                        unitary, upper, &call.scratch));
    else if (call.status.code == QR_OK)
        set_identity(unitary);
    return finish(&call);
}

static qr_code factor_member(batch_member *p, arena *scratch)
{
    return code_of(factor(p->a, p->results[0], p->results[1], scratch));
}

qr_status API(qr_batch)(qr_size count, qr_size m, qr_size n, qr_size k, const scalar *a, qr_size lda,
                        qr_size stride_a, scalar *q, qr_size ldq, qr_size stride_q, scalar *r, qr_size ldr,
                        qr_size stride_r, qr_code *codes)
{
    api_call call;
    START(&call);
    check_shapes(&call, m, n, k);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), m, n)};
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(q), m, k, PARTS);
    job.results[1] = output_stack(&call, count, STACK_ARGUMENT(r), k, n, PARTS);
    const batch_solver solver = {factor_member, QR_IN_LANES, .copies_in_results = 1};
    return solve_batch(&call, &solver, &job, codes);
}

static qr_code reflect_member(batch_member *p, arena *scratch)
{
    factor_qr(p->a, p->lists[0], scratch);
    return QR_OK;
}

qr_status API(reflectors_batch)(qr_size count, qr_size m, qr_size n, const scalar *a, qr_size lda,
                                qr_size stride_a, scalar *h, qr_size ldh, qr_size stride_h, scalar *tau,
                                qr_size stride_tau, qr_code *codes)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), m, n)};
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(h), m, n, PARTS);
    job.lists[0] = required_list(&call, count, LIST_ARGUMENT(tau), min(m, n), PARTS);
    const batch_solver solver = {reflect_member, QR_IN_LANES, .copies_in_results = 1};
    return solve_batch(&call, &solver, &job, codes);
}

static qr_code form_member(batch_member *p, arena *scratch)
{
    const matrix q = p->results[0];
    if (q.data && q.data != p->a.data)
        copy_matrix(p->a, column_range(q, 0, p->a.cols));
    if (q.data)
        form_reflectors(AS_QR, q, p->a.cols, p->b.data, scratch);
    return QR_OK;
}

qr_status API(form_q_batch)(qr_size count, qr_size m, qr_size n, qr_size k, const scalar *h, qr_size ldh,
                            qr_size stride_h, const scalar *tau, qr_size stride_tau, scalar *q, qr_size ldq,
                            qr_size stride_q, qr_code *codes)
{
    api_call call;
    START(&call);
    check_shapes(&call, m, n, k);
    if (n > m)
        refuse(&call, QR_BAD_ARGUMENT, "n = %td is more than m = %td", n, m);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(h), m, n)};
    job.b = input_stack(&call, count, (stack_argument){"tau", tau, max(0, n), stride_tau}, n, 1);
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(q), m, k, PARTS);
    const batch_solver solver = {form_member, FORMING_IN_LANES, BELOW_DIAGONAL, .copies_in_results = 1};
    return solve_batch(&call, &solver, &job, codes);
}
