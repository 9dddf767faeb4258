/* The QR factorisation, and least squares. */
#include "least_squares/least_squares.h"

#include "api/call.h"
#include "householder/qr.h"

/* A is factored within Q if that has room for it. */
static outcome factor(matrix a, matrix q, matrix r, arena *scratch)
{
    const idx steps = min(a.rows, a.cols);
    scalar *tau = TAKE(scratch, scalar, steps);
    if (tau)
        a = working_copy(a, q.cols >= a.cols ? column_range(q, 0, a.cols) : NO_MATRIX, scratch);
    if (!tau || !a.data)
        return OUT_OF_MEMORY;
    factor_qr(a, tau, scratch);
    if (q.data && q.data != a.data)
        copy_matrix(column_range(a, 0, steps), column_range(q, 0, steps));
    if (r.data) {
        copy_triangle(UPPER, row_range(a, 0, steps), r);
        zero_below(r, 0);
    }
    if (q.data)
        form_reflectors(AS_QR, q, steps, tau, scratch);
    return SOLVED;
}

qr_status API(qr)(qr_size m, qr_size n, qr_size k, const scalar *a, qr_size lda, scalar *q, qr_size ldq,
                  scalar *r, qr_size ldr)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    if (k < min(m, n) || k > m)
        refuse(&call, QR_BAD_ARGUMENT, "k = %td is not between %td and %td", k, min(m, n), m);
    matrix input = required_matrix(&call, "a", a, m, n, lda);
    matrix unitary = optional_matrix(&call, "q", q, m, k, ldq);
    matrix upper = optional_matrix(&call, "r", r, k, n, ldr);
    check_finite(&call, "a", input, ALL_ENTRIES);
    if (proceed(&call, m, n))
        conclude(&call, factor(input, unitary, upper, &call.scratch));
    else if (call.status.code == QR_OK)
        set_identity(unitary);
    return finish(&call);
}

static least_squares_result solve(least_squares_problem p, idx nrhs, matrix x, arena *scratch)
{
    const matrix given = p.b;
    p.a = working_copy(p.a, NO_MATRIX, scratch);
    p.b = take_matrix(scratch, max(p.a.rows, p.a.cols), max(1, nrhs));
    p.values = p.values ? p.values : TAKE(scratch, real, min(p.a.rows, p.a.cols));
    if (!p.a.data || !p.b.data || !p.values)
        return (least_squares_result){OUT_OF_MEMORY, 0};
    /* The rank is wanted even with no right-hand side. */
    if (nrhs > 0)
        copy_matrix(given, right_hand_sides(&p));
    else
        set_zero(p.b);
    const least_squares_result result = solve_least_squares(&p, scratch);
    if (x.data)
        copy_matrix(solutions(&p), x);
    return result;
}

qr_status API(lstsq)(qr_size m, qr_size n, qr_size nrhs, const scalar *a, qr_size lda, const scalar *b,
                     qr_size ldb, real rcond, scalar *x, qr_size ldx, real *s, qr_size *rank)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    check_size(&call, "nrhs", nrhs);
    least_squares_problem p = {BY_SINGULAR_VALUES, required_matrix(&call, "a", a, m, n, lda), .op = AS_IS,
                               .rcond = rcond < 0 ? ULP : rcond, .values = s};
    p.b = required_matrix(&call, "b", b, m, nrhs, ldb);
    if (isnan(rcond))
        refuse(&call, QR_BAD_ARGUMENT, "rcond is NaN");
    matrix solution = optional_matrix(&call, "x", x, n, nrhs, ldx);
    check_finite(&call, "a", p.a, ALL_ENTRIES);
    check_finite(&call, "b", p.b, ALL_ENTRIES);
    least_squares_result result = {SOLVED, 0};
    if (proceed(&call, m, n) && secure_least_scratch(&call, min(m, n)))
        result = solve(p, nrhs, solution, &call.scratch);
    else if (call.status.code == QR_OK)
        set_zero(solution);
    conclude(&call, result.status);
    if (rank && call.status.code == QR_OK)
        *rank = result.rank;
    return finish(&call);
}
