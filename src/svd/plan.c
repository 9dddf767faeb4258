#include "svd/plan.h"

#include "core/tuning/svd.h"
#include "householder/qr.h"
#include "householder/tree_qr.h"
#include "householder/unblocked.h"
#include "svd/reduce/two_stage.h"
#include "svd/unrolled.h"

/* Threads pay from the work of a real square matrix of some order on. */
static bool is_worth_threads(idx m, idx n, bool has_many_vectors)
{
    const double order = (double)(has_many_vectors ? tuned_svd_threads_from : tuned_svd_values_threads_from);
    return (double)(m * n) * (double)(min(m, n) * PARTS * PARTS) >= order * order * order;
}

/* With all vectors, the band trades memory traffic for arithmetic. That pays where many threads would wait
 * for memory, and with the widest kernels on a real matrix that fills the fast cache three times over. */
static bool band_pays_with_vectors(idx order, bool is_threaded)
{
    if (is_threaded && is_bound_by_memory(order * order))
        return true;
    if (IS_COMPLEX || active_isa != ISA_AVX512)
        return false;
    const idx caches = is_threaded && thread_count() > 1 ? 2 : 1; /* several cores have more */
    return order * order >= 3 * caches * unblocked_entries();
}

/* The compact form writes thin vectors, and only to an array of their own. A tree gives thin vectors too, but
 * only of a wide matrix, which it spares a copy. */
static int kind_of_triangle(svd_job job, const svd_problem *p)
{
    const idx m = p->a.rows, n = p->a.cols;
    const matrix vectors = vectors_on(long_side_of(p->a), p);
    const bool may_be_compact = job == WHOLE_SVD && vectors.rows == m && vectors.cols == n &&
                                !overwrites_input(p, p->u) && !overwrites_input(p, p->vh);
    const bool is_small =
        n <= tuned_small_svd_order && 4 * m * n <= tuned_small_svd_order * tuned_small_svd_order;
    const bool has_tree =
        (m > n ? is_empty(vectors) : vectors.rows <= m) && tree_qr_pays(max(m, n), min(m, n));
    const bool is_compact =
        may_be_compact && !is_small && max(m, n) >= tuned_compact_factor_ratio * min(m, n);
    /* With so few rows, the trips to memory cost more than the arithmetic that the compact form saves. */
    if (has_tree && (!is_compact || m <= narrow_panel()))
        return FROM_TREE;
    return is_compact ? FROM_COMPACT_TRIANGLE : FROM_TRIANGLE;
}

/* Substitution with a triangle keeps the digits of scaled columns. Without it there is one factorisation
 * less, but the factor on the right mixes the columns, and must act on all of B. */
static svd_plan plan_least_norm(const svd_problem *p, idx b_cols, bool is_loose)
{
    const idx m = p->a.rows, n = p->a.cols, k = min(m, n);
    const bool may_mix = !is_loose && k >= tuned_unknowns_per_side * max(1, b_cols);
    svd_plan plan = {.middle = SUBSTITUTION, .is_threaded = true};
    if (may_mix && reaches(k, tuned_least_squares_band_from))
        plan.reduction = TWO_STAGES;
    if (may_mix && m >= n && !is_elongated(SVD_BY_QR_ITERATION, m, n))
        return plan;
    plan.start = kind_of_triangle(LEAST_NORM, p);
    plan.check = is_unrolled_shape(square_at(p->a, 0, k))             ? UNROLLED
                 : !is_loose && reaches(k, tuned_band_reduction_from) ? TWO_STAGES
                                                                      : ONE_STAGE;
    plan.is_check_threaded = is_worth_threads(k, k, false);
    return plan;
}

svd_plan plan_svd(svd_job job, const svd_problem *p, idx b_cols, bool is_loose)
{
    if (job == LEAST_NORM)
        return plan_least_norm(p, b_cols, is_loose);
    const idx m = p->a.rows, n = p->a.cols, k = min(m, n), vectors = max(p->u.cols, p->vh.rows);
    const svd_method method = job == WHOLE_SVD ? p->method : SVD_BY_QR_ITERATION;
    svd_plan plan = {.middle = job == SOME_TRIPLETS            ? SELECTION
                               : vectors == 0                  ? ALL_VALUES
                               : method == SVD_BY_QR_ITERATION ? IMPLICIT_QR
                                                               : DIVIDE_AND_CONQUER};
    const bool has_few_vectors = vectors * tuned_triplet_ratio <= k;
    plan.is_threaded = job == CARRYING_B || is_worth_threads(m, n, !has_few_vectors);

    /* A band mixes loose lines, and it cannot be wide. Without many vectors it is worth an LQ first. */
    const bool divides = plan.middle == DIVIDE_AND_CONQUER && k > tuned_divide_leaf;
    const bool wants_band =
        !is_loose && (has_few_vectors ? reaches(k, tuned_band_reduction_from)
                                      : divides && band_pays_with_vectors(k, plan.is_threaded));
    if (m != n && (is_elongated(method, m, n) || (m < n && wants_band && has_few_vectors)))
        plan.start = kind_of_triangle(job, p);
    const idx inner_length = plan.start == AS_GIVEN ? max(m, n) : k;
    if (job == WHOLE_SVD && !divides && inner_length <= tuned_small_svd_order)
        plan.reduction =
            inner_length == k && is_unrolled_shape(square_at(p->a, 0, k)) ? UNROLLED : ON_PADDED_COPIES;
    else if (wants_band && (m >= n || plan.start != AS_GIVEN))
        plan.reduction = TWO_STAGES;
    return plan;
}
