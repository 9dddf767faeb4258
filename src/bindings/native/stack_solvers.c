/* The routines on stacks that qr/qr.h has no batch for: subsets, pivoting and sorting. Each comment lists the
 * operands, and then the options. */
#include "api/single.h"
#include "api/stacks.h"
#include "bindings/native/stacks.h"
#include "householder/pivoted_qr.h"
#include "nonsymmetric/reorder/swap.h"
#include "pairs/ratios.h"
#include "pairs/reorder/reorder.h"
#include "svd/accurate/drivers.h"
#include "svd/select/selection.h"
#include "symmetric/definite.h"

#include <string.h>

static matrix_stack stack_of(const request *given, int i, idx parts)
{
    const operand *x = given->x + i;
    const idx ld = leading_dimension(x, parts * (idx)sizeof(real));
    return (matrix_stack){.data = x->rows > 0 && x->cols > 0 ? (real *)x->data : NULL,
                          .rows = x->rows,
                          .cols = x->cols,
                          .parts = parts,
                          .down = parts * (ld < 0 ? -ld : 1),
                          .across = parts * (ld < 0 ? 1 : ld),
                          .next = STRIDE(real, i)};
}

typedef struct {
    batch job;
    eigen_selection wanted;
    definite_form form;
} subset_batch;

static qr_code select_eigenpairs(batch_member *p, arena *scratch)
{
    const subset_batch *subset = (const subset_batch *)p->job;
    const eigen_job job = p->results[0].data ? SIGNED_VECTORS : VALUES_ONLY;
    const definite_pair pair = {subset->form, p->job->part, p->a, p->b};
    eigenpairs found = {0, p->lists[0], p->results[0]};
    definite_result result = {SOLVED, 0};
    if (pair.b.data)
        result = selected_definite_eigen(pair, subset->wanted, job, &found, scratch);
    else
        result.status = selected_hermitian_eigen(pair.part, pair.a, subset->wanted, job, &found, scratch);
    p->rank = found.count;
    return result.bad_minor > 0 ? QR_NOT_DEFINITE : code_of(result.status);
}

/* a, b or none, w with room for all, v, counts; is_upper, LAPACK's ITYPE, is_by_value, two ends */
STACK_ROUTINE(eigh_subset)
{
    api_call call;
    START_AS(&call, eigh_subset);
    const double *option = given->options, low = option[3], high = option[4];
    const subset_batch subset = {
        {.count = given->count,
         .a = stack_of(given, 0, PARTS),
         .b = stack_of(given, 1, PARTS),
         .lists = {stack_of(given, 2, 1)},
         .results = {stack_of(given, 3, PARTS)},
         .ranks = DATA(idx, 4),
         .part = option[0] != 0 ? UPPER : LOWER},
        option[2] != 0 ? (eigen_selection){BY_VALUE, .above = (real)low, .up_to = (real)high}
                       : (eigen_selection){BY_INDEX, .first = (idx)low, .count = (idx)(high - low) + 1},
        (definite_form)option[1]};
    return solve_batch(&call, &(batch_solver){select_eigenpairs, .reads = ONE_TRIANGLE}, &subset.job, NULL);
}

/* a, s, u, vh */
static batch svd_batch_of(const request *given)
{
    return (batch){.count = given->count,
                   .a = stack_of(given, 0, PARTS),
                   .lists = {stack_of(given, 1, 1)},
                   .results = {stack_of(given, 2, PARTS), stack_of(given, 3, PARTS)}};
}

static svd_problem svd_problem_of(const batch_member *p)
{
    return (svd_problem){.a = p->a, .values = p->lists[0], .u = p->results[0], .vh = p->results[1]};
}

static qr_code decompose_accurately(batch_member *p, arena *scratch)
{
    const svd_problem problem = svd_problem_of(p);
    return code_of(accurate_svd(&problem, scratch));
}

STACK_ROUTINE(svd_accurate)
{
    api_call call;
    START_AS(&call, svd_accurate);
    const batch job = svd_batch_of(given);
    return solve_batch(&call, &(batch_solver){.solve = decompose_accurately}, &job, NULL);
}

static qr_code select_triplets(batch_member *p, arena *scratch)
{
    const svd_problem problem = svd_problem_of(p);
    const singular_selection wanted = {((const subset_batch *)p->job)->wanted, false};
    return code_of(selected_svd(&problem, wanted, scratch).status);
}

/* a, s with room for all, u, vh; the number of largest triplets */
STACK_ROUTINE(svd_subset)
{
    api_call call;
    START_AS(&call, svd_subset);
    const subset_batch subset = {svd_batch_of(given), .wanted = {BY_INDEX, .count = (idx)given->options[0]}};
    return solve_batch(&call, &(batch_solver){.solve = select_triplets}, &subset.job, NULL);
}

static qr_code factor_with_pivots(batch_member *p, arena *scratch)
{
    int64_t *order = p->lists[0];
    scalar *tau = TAKE(scratch, scalar, min(p->a.rows, p->a.cols));
    if (!tau || !SECURE(scratch, real, 2 * p->a.cols))
        return QR_NO_MEMORY;
    memset(order, 0, p->a.cols * sizeof *order);
    factor_qr_pivoted(p->a, (integer_array){order, true}, tau, scratch);
    for (idx j = 0; j < p->a.cols; j++)
        order[j]--;
    separate_factors(p->a, tau, p->results[0], p->results[1], scratch);
    return QR_OK;
}

/* a, q, r, the order of the columns in 64-bit integers */
STACK_ROUTINE(qr_pivoted)
{
    api_call call;
    START_AS(&call, qr_pivoted);
    const batch job = {.count = given->count,
                       .a = stack_of(given, 0, PARTS),
                       .results = {stack_of(given, 1, PARTS), stack_of(given, 2, PARTS)},
                       .lists = {stack_of(given, 3, sizeof(int64_t) / sizeof(real))}};
    return solve_batch(&call, &(batch_solver){factor_with_pivots, .copies_in_results = 1}, &job, NULL);
}

static qr_code sort_form(batch_member *p, arena *scratch)
{
    const idx n = p->a.rows;
    const selection chosen = {TAKE(scratch, int32_t, n), false};
    const ratio_list values = {complex_spectrum(p->lists[0]), TAKE(scratch, scalar, n)};
    real *beta = p->lists[1];
    if (!chosen.data || !values.beta)
        return QR_NO_MEMORY;
    for (idx k = 0; k < n; k++)
        set_integer(chosen, k, beta[k] != 0);
    p->rank = count_selected(p->a, chosen);
    if (!p->b.data)
        return reorder_schur_form(&(schur_problem){p->a, p->results[3], true}, chosen, scratch)
                   ? QR_OK
                   : QR_NO_CONVERGENCE;
    const pencil form = whole_pencil(p->a, p->b, p->results[2], p->results[3]);
    const bool is_sorted = gather_pencil_blocks(&form, chosen, scratch);
    read_ratios(form, (index_range){0, n}, values);
    for (idx k = 0; k < n; k++)
        beta[k] = re(values.beta[k]);
    return is_sorted ? QR_OK : QR_NO_CONVERGENCE;
}

/* s, t, alpha, beta, q, z, counts. A Schur form, stored by columns, is sorted in place: the eigenvalues whose
 * beta is given as not zero come first. That of one matrix has no t, alpha or q. */
STACK_ROUTINE(schur_sort)
{
    api_call call;
    START_AS(&call, schur_sort);
    const matrix_stack s = stack_of(given, 0, PARTS), t = stack_of(given, 1, PARTS);
    const batch job = {.count = given->count,
                       .a = s,
                       .b = t,
                       .lists = {stack_of(given, 2, 2), stack_of(given, 3, 1)},
                       .results = {s, t, stack_of(given, 4, PARTS), stack_of(given, 5, PARTS)},
                       .ranks = DATA(idx, 6)};
    return solve_batch(&call, &(batch_solver){sort_form, .copies_in_results = 2}, &job, NULL);
}
