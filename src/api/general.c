/* Eigenvectors and Schur forms of a general matrix or pair, alone and in batches. Each is solved in a copy.
 */
#include "api/stacks.h"
#include "blas/level1.h"
#include "nonsymmetric/drivers.h"
#include "pairs/drivers.h"

/* A complex output as the solvers fill it: for a real problem, in the first half of each column. */
static matrix as_solvers_store(matrix vectors)
{
    vectors.ld *= 2 / PARTS;
    return vectors;
}

/* Spreads real columns out into complex vectors, from the bottom up. */
static void widen_vectors(matrix v, const complex_number *values)
{
    for (idx j = 0, width = 1; j < v.cols && !IS_COMPLEX; j += width) {
        width = __imag__ values[j] != 0 ? 2 : 1;
        scalar *x = column(v, j), *y = column(v, j + width - 1);
        for (idx i = v.rows - 1; i >= 0; i--) {
            const scalar real_part = x[i], imaginary_part = width == 2 ? y[i] : 0;
            x[2 * i] = y[2 * i] = real_part;
            y[2 * i + 1] = -imaginary_part;
            x[2 * i + 1] = imaginary_part;
        }
    }
}

/* The solver for pairs leaves a largest entry of 1, and not that length. */
static void finish_pair_vectors(matrix v, const complex_number *values)
{
    widen_vectors(v, values);
    for (idx j = 0; j < v.cols; j++) {
        const real length = norm2(v.rows * 2 / PARTS, column(v, j));
        if (length > 0)
            scale_reals(2 * v.rows, 1 / length, (real *)column(v, j));
    }
}

static outcome outcome_of(idx unconverged)
{
    return unconverged == 0 ? SOLVED : NOT_CONVERGED;
}

static outcome solve_eig(matrix a, complex_number *values, matrix left, matrix right, arena *scratch)
{
    if (!a.data)
        return OUT_OF_MEMORY;
    if (solve_general_eigenproblem(a, complex_spectrum(values), left, right, scratch) != 0)
        return NOT_CONVERGED;
    widen_vectors(left, values);
    widen_vectors(right, values);
    return SOLVED;
}

qr_status API(eig)(qr_size n, const scalar *a, qr_size lda, complex_number *w, complex_number *l, qr_size ldl,
                   complex_number *r, qr_size ldr)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    matrix input = required_matrix(&call, "a", a, n, n, lda);
    check_array(&call, "w", w, n);
    matrix left = optional_matrix(&call, "l", l, n, n, ldl);
    matrix right = optional_matrix(&call, "r", r, n, n, ldr);
    check_finite(&call, "a", input, ALL_ENTRIES);
    if (proceed(&call, n, n) && secure_least_scratch(&call, n))
        conclude(&call, solve_eig(working_copy(input, NO_MATRIX, &call.scratch), w, as_solvers_store(left),
                                  as_solvers_store(right), &call.scratch));
    return finish(&call);
}

static outcome solve_schur(matrix a, complex_number *values, matrix t, matrix z, arena *scratch)
{
    t = working_copy(a, t, scratch);
    return t.data ? outcome_of(find_schur_form(t, complex_spectrum(values), z, scratch)) : OUT_OF_MEMORY;
}

qr_status API(schur)(qr_size n, const scalar *a, qr_size lda, complex_number *w, scalar *t, qr_size ldt,
                     scalar *z, qr_size ldz)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    matrix input = required_matrix(&call, "a", a, n, n, lda);
    check_array(&call, "w", w, n);
    matrix form = optional_matrix(&call, "t", t, n, n, ldt);
    matrix vectors = optional_matrix(&call, "z", z, n, n, ldz);
    check_finite(&call, "a", input, ALL_ENTRIES);
    if (proceed(&call, n, n) && secure_least_scratch(&call, n))
        conclude(&call, solve_schur(input, w, form, vectors, &call.scratch));
    return finish(&call);
}

/* What the two calls on pairs have in common. */
typedef struct {
    matrix a, b;
    complex_number *alpha;
    real *beta;
    matrix s, t, left, right;
} pair_problem;

static pair_problem checked_pair(api_call *call, matrix a, matrix b, complex_number *alpha, real *beta)
{
    idx n = a.rows;
    check_size(call, "n", n);
    a = required_matrix(call, "a", a.data, n, n, a.ld);
    b = required_matrix(call, "b", b.data, n, n, b.ld);
    check_array(call, "alpha", alpha, n);
    check_array(call, "beta", beta, n);
    return (pair_problem){a, b, alpha, beta, NO_MATRIX, NO_MATRIX, NO_MATRIX, NO_MATRIX};
}

static outcome solve_pair(pair_problem p, bool wants_eigenvectors, arena *scratch)
{
    idx n = p.a.rows;
    ratio_list values = {complex_spectrum(p.alpha), TAKE(scratch, scalar, n)};
    if (!values.beta)
        return OUT_OF_MEMORY;
    matrix s = working_copy(p.a, p.s, scratch), t = working_copy(p.b, p.t, scratch);
    if (!s.data || !t.data)
        return OUT_OF_MEMORY;
    idx unconverged =
        (wants_eigenvectors ? generalized_eigen : generalized_schur)(s, t, values, p.left, p.right, scratch);
    for (idx j = 0; j < n; j++)
        p.beta[j] = re(values.beta[j]);
    if (wants_eigenvectors && unconverged == 0) {
        finish_pair_vectors(p.left, p.alpha);
        finish_pair_vectors(p.right, p.alpha);
    }
    return outcome_of(unconverged);
}

static qr_status finish_pair(api_call *call, pair_problem p, bool wants_eigenvectors)
{
    check_finite(call, "a", p.a, ALL_ENTRIES);
    check_finite(call, "b", p.b, ALL_ENTRIES);
    if (proceed(call, p.a.rows, p.a.cols) && secure_least_scratch(call, p.a.rows))
        conclude(call, solve_pair(p, wants_eigenvectors, &call->scratch));
    return finish(call);
}

qr_status API(eig_pair)(qr_size n, const scalar *a, qr_size lda, const scalar *b, qr_size ldb,
                        complex_number *alpha, real *beta, complex_number *l, qr_size ldl, complex_number *r,
                        qr_size ldr)
{
    api_call call;
    START(&call);
    pair_problem p = checked_pair(&call, view(a, n, n, lda), view(b, n, n, ldb), alpha, beta);
    p.left = as_solvers_store(optional_matrix(&call, "l", l, n, n, ldl));
    p.right = as_solvers_store(optional_matrix(&call, "r", r, n, n, ldr));
    return finish_pair(&call, p, true);
}

qr_status API(schur_pair)(qr_size n, const scalar *a, qr_size lda, const scalar *b, qr_size ldb,
                          complex_number *alpha, real *beta, scalar *s, qr_size lds, scalar *t, qr_size ldt,
                          scalar *q, qr_size ldq, scalar *z, qr_size ldz)
{
    api_call call;
    START(&call);
    pair_problem p = checked_pair(&call, view(a, n, n, lda), view(b, n, n, ldb), alpha, beta);
    p.s = optional_matrix(&call, "s", s, n, n, lds);
    p.t = optional_matrix(&call, "t", t, n, n, ldt);
    p.left = optional_matrix(&call, "q", q, n, n, ldq);
    p.right = optional_matrix(&call, "z", z, n, n, ldz);
    return finish_pair(&call, p, false);
}

static qr_code solve_eig_member(batch_member *p, arena *scratch)
{
    return code_of(solve_eig(p->a, p->lists[0], p->results[0], p->results[1], scratch));
}

qr_status API(eig_batch)(qr_size count, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                         complex_number *w, qr_size stride_w, complex_number *l, qr_size ldl,
                         qr_size stride_l, complex_number *r, qr_size ldr, qr_size stride_r, qr_code *codes)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), n, n)};
    job.lists[0] = required_list(&call, count, LIST_ARGUMENT(w), n, 2);
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(l), n, n, 2);
    job.results[1] = output_stack(&call, count, STACK_ARGUMENT(r), n, n, 2);
    const batch_solver solver = {.solve = solve_eig_member};
    return solve_batch(&call, &solver, &job, codes);
}

static qr_code solve_schur_member(batch_member *p, arena *scratch)
{
    return code_of(solve_schur(p->a, p->lists[0], p->a, p->results[1], scratch));
}

qr_status API(schur_batch)(qr_size count, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                           complex_number *w, qr_size stride_w, scalar *t, qr_size ldt, qr_size stride_t,
                           scalar *z, qr_size ldz, qr_size stride_z, qr_code *codes)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    batch job = {count, .a = input_stack(&call, count, STACK_ARGUMENT(a), n, n)};
    job.lists[0] = required_list(&call, count, LIST_ARGUMENT(w), n, 2);
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(t), n, n, PARTS);
    job.results[1] = output_stack(&call, count, STACK_ARGUMENT(z), n, n, PARTS);
    const batch_solver solver = {solve_schur_member, .copies_in_results = 1};
    return solve_batch(&call, &solver, &job, codes);
}

static pair_problem pair_of(const batch_member *p, const matrix *vectors)
{
    return (pair_problem){p->a, p->b, p->lists[0], p->lists[1], p->a, p->b, vectors[LEFT], vectors[RIGHT]};
}

static batch checked_pairs(api_call *call, idx count, idx n, stack_argument a, stack_argument b,
                           stack_argument alpha, stack_argument beta)
{
    check_size(call, "n", n);
    batch job = {count, .a = input_stack(call, count, a, n, n)};
    job.b = input_stack(call, count, b, n, n);
    job.lists[0] = required_list(call, count, alpha, n, 2);
    job.lists[1] = required_list(call, count, beta, n, 1);
    return job;
}

static qr_code solve_eig_pair_member(batch_member *p, arena *scratch)
{
    return code_of(solve_pair(pair_of(p, p->results), true, scratch));
}

qr_status API(eig_pair_batch)(qr_size count, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                              const scalar *b, qr_size ldb, qr_size stride_b, complex_number *alpha,
                              qr_size stride_alpha, real *beta, qr_size stride_beta, complex_number *l,
                              qr_size ldl, qr_size stride_l, complex_number *r, qr_size ldr, qr_size stride_r,
                              qr_code *codes)
{
    api_call call;
    START(&call);
    batch job = checked_pairs(&call, count, n, STACK_ARGUMENT(a), STACK_ARGUMENT(b), LIST_ARGUMENT(alpha),
                              LIST_ARGUMENT(beta));
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(l), n, n, 2);
    job.results[1] = output_stack(&call, count, STACK_ARGUMENT(r), n, n, 2);
    const batch_solver solver = {.solve = solve_eig_pair_member};
    return solve_batch(&call, &solver, &job, codes);
}

static qr_code solve_schur_pair_member(batch_member *p, arena *scratch)
{
    return code_of(solve_pair(pair_of(p, p->results + 2), false, scratch));
}

qr_status API(schur_pair_batch)(qr_size count, qr_size n, const scalar *a, qr_size lda, qr_size stride_a,
                                const scalar *b, qr_size ldb, qr_size stride_b, complex_number *alpha,
                                qr_size stride_alpha, real *beta, qr_size stride_beta, scalar *s, qr_size lds,
                                qr_size stride_s, scalar *t, qr_size ldt, qr_size stride_t, scalar *q,
                                qr_size ldq, qr_size stride_q, scalar *z, qr_size ldz, qr_size stride_z,
                                qr_code *codes)
{
    api_call call;
    START(&call);
    batch job = checked_pairs(&call, count, n, STACK_ARGUMENT(a), STACK_ARGUMENT(b), LIST_ARGUMENT(alpha),
                              LIST_ARGUMENT(beta));
    job.results[0] = output_stack(&call, count, STACK_ARGUMENT(s), n, n, PARTS);
    job.results[1] = output_stack(&call, count, STACK_ARGUMENT(t), n, n, PARTS);
    job.results[2] = output_stack(&call, count, STACK_ARGUMENT(q), n, n, PARTS);
    job.results[3] = output_stack(&call, count, STACK_ARGUMENT(z), n, n, PARTS);
    const batch_solver solver = {solve_schur_pair_member, .copies_in_results = 2};
    return solve_batch(&call, &solver, &job, codes);
}
