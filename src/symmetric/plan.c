#include "symmetric/plan.h"

#include "householder/band/diamond.h"
#include "householder/unblocked.h"
#include "symmetric/reduce/band.h"

static idx active_lanes(void)
{
    return active_vector_bytes() / (idx)sizeof(scalar);
}

/* A narrow band goes as one of the kernel's width, whose fewer steps make up for their zeros. */
idx chased_width(idx width, band_need need)
{
    return width <= BAND                              ? BAND
           : width <= WIDEST_BAND && has_factor(need) ? WIDEST_BAND
                                                      : round_up(width, max(4, active_lanes()));
}

/* Rotations cost in proportion to the width. A chase costs the same for all narrow bands, but gains from more
 * lanes, and on a long band from threads. */
static bool rotations_are_faster(idx n, idx width)
{
    const idx threads = min(thread_count(), 1 + n / 1000);
    return width <= max(tuned_rotated_band_width, tuned_rotated_band_lanes / (active_lanes() * threads));
}

hermitian_reduction plan_band(idx n, idx width, band_need need, hermitian_structure structure)
{
    if (width <= 1)
        return ALREADY_TRIDIAGONAL;
    /* Rotations keep small eigenvalues and components, and need no copy of a small band. */
    if (structure != NO_STRUCTURE || is_small_band(n))
        return BY_ROTATIONS;
    if (!has_factor(need) && rotations_are_faster(n, width))
        return BY_ROTATIONS;
    /* Only they give LAPACK's signs. A complex T has e >= 0 on any route. */
    if (!IS_COMPLEX && need != EIGENVALUES_OF_T && has_steady_signs(n, width))
        return BY_ROTATIONS;
    /* They form the Q of a very narrow band sooner than reflectors. */
    if (width < tuned_rotated_band_width && need == FORMED_FACTOR)
        return BY_ROTATIONS;
    return n <= chased_width(width, need) * tuned_full_band_ratio ? AS_FULL_MATRIX : BY_CHASE;
}

/* The band trades memory traffic for arithmetic, and doubles the cost of each vector. That pays if few are
 * wanted and the triangle is far from the core, which a real one is sooner with AVX-512. */
static bool band_pays(hermitian_shape s)
{
    const idx least = tuned_two_stage_bytes / (active_isa == ISA_AVX512 && !IS_COMPLEX ? 4 : 1);
    if (s.n <= BAND || s.job == QR_VECTORS)
        return false;
    return (is_few(s.vectors, s.n) && s.n * s.n * (idx)sizeof(real) / 2 >= least) ||
           (is_worth_threads(s.n) && is_bound_by_memory(s.n * s.n / 2));
}

/* Divide and conquer loses small components anyway, but a chase would add to that. */
bool minds_couplings(hermitian_shape shape)
{
    return shape.job != VALUES_ONLY && (shape.is_band || shape.job == QR_VECTORS || band_pays(shape));
}

hermitian_plan plan_hermitian(hermitian_shape shape, hermitian_structure structure)
{
    const idx n = shape.n;
    hermitian_plan plan = {DIRECT, shape.job, .heeds_small_rows = shape.is_band || structure == TINY_ROWS};
    if (shape.is_band) {
        const bool is_subset = shape.job == SIGNED_VECTORS; /* whose caller wants Q too */
        plan.reduction = plan_band(n, shape.width, is_subset ? FORMED_FACTOR : need_of(shape.job), structure);
        plan.forms_by_recurrence = is_subset && plan.reduction == BY_CHASE;
        return plan;
    }
    if (structure != NO_STRUCTURE) {
        plan.reduction = structure == TINY_ROWS && shape.job == VALUES_ONLY ? WITH_PIVOTS : DIRECT;
        return plan;
    }
    /* Only eigenvalues do not show which way a matrix with few diagonals went. */
    if (shape.job == VALUES_ONLY && n > chased_width(shape.width, EIGENVALUES_OF_T) * tuned_full_band_ratio) {
        plan.reduction = plan_band(n, shape.width, EIGENVALUES_OF_T, structure);
        return plan;
    }
    /* A faster method stands in for the implicit QR iteration where it changes no steady sign. */
    if (shape.job == QR_VECTORS && (n <= tuned_divide_leaf || n >= tuned_unsteady_signs_order))
        plan.job = shape.job = FAST_VECTORS;
    plan.reduction = band_pays(shape) ? THROUGH_BAND : DIRECT;
    return plan;
}
