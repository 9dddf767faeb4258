/* The route of every Hermitian driver, for a full or a band matrix:
 *
 *     reduction   takes A to a tridiagonal T = Q^H A Q, and returns Q as a factor;
 *     solver      finds T's eigenpairs, which Q takes back.
 *
 * Both plans are pure functions of shape, job, structure and machine. The solver is planned once T is there,
 * since only T tells how many eigenvalues an interval holds. */
#pragma once

#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "core/tuning/symmetric.h"
#include "sturm/selection.h"

typedef enum {
    VALUES_ONLY,
    FAST_VECTORS,   /* by the fastest method */
    QR_VECTORS,     /* by the implicit QR iteration, which keeps their small components */
    SIGNED_VECTORS, /* by MRRR, with the largest entry positive; these alone may be a subset */
} eigen_job;

/** One that finds no room gives way to the first for its storage. */
typedef enum {
    DIRECT,
    WITH_PIVOTS,
    THROUGH_BAND,
    BY_ROTATIONS, /* these are for a band */
    BY_CHASE,
    AS_FULL_MATRIX,
    ALREADY_TRIDIAGONAL,
} hermitian_reduction;

static inline bool is_for_band(hermitian_reduction reduction)
{
    return reduction >= BY_ROTATIONS;
}

/** What a caller sees of a band's reduction. */
typedef enum { EIGENVALUES_OF_T, ENTRIES_OF_T, FORMED_FACTOR, APPLIED_FACTOR } band_need;

/** All that a plan knows of a problem beside its structure. */
typedef struct {
    idx n, vectors; /* the latter at most */
    bool is_band;   /* in its storage */
    idx width;      /* beyond which all entries are zero */
    eigen_job job;
} hermitian_shape;

typedef struct {
    hermitian_reduction reduction;
    eigen_job job;
    bool heeds_small_rows; /* of T; otherwise they are rounding errors */
    bool forms_by_recurrence;
} hermitian_plan;

hermitian_plan plan_hermitian(hermitian_shape shape, hermitian_structure structure)
    QR_GENERIC(plan_hermitian);

/** Whether weak couplings would change that plan. If not, nobody need look for them. */
bool minds_couplings(hermitian_shape shape) QR_GENERIC(minds_couplings);

hermitian_reduction plan_band(idx n, idx width, band_need need, hermitian_structure structure)
    QR_GENERIC(plan_band);

/** The width at which a band is chased. */
idx chased_width(idx width, band_need need) QR_GENERIC(chased_width);

static inline band_need need_of(eigen_job job)
{
    return job == VALUES_ONLY ? EIGENVALUES_OF_T : job == QR_VECTORS ? FORMED_FACTOR : APPLIED_FACTOR;
}

static inline bool has_factor(band_need need)
{
    return need == FORMED_FACTOR || need == APPLIED_FACTOR;
}

static inline bool is_small_band(idx n)
{
    return n <= 3 * tuned_rotated_band_width;
}

/** Whether a band's reduction has signs that rounding does not decide, and on which LAPACKs agree: MKL does
 * not rotate a wider band. */
static inline bool has_steady_signs(idx n, idx width)
{
    return n < tuned_unsteady_signs_order && width <= 10;
}

/** Each stage of a driver shares the data out differently, which costs a small problem more than it gains. */
static inline bool is_worth_threads(idx n)
{
    return n * (2 + IS_COMPLEX) >= 2 * tuned_symmetric_parallel_order;
}

static inline bool is_few(idx count, idx n)
{
    return count * tuned_subset_ratio <= n;
}

/** Without room, MRRR gives way to inverse iteration, and the others to a QR iteration. */
typedef enum {
    BY_ROOT_FREE_QR,
    BY_MULTISECTION,
    BY_BISECTION,
    BY_IMPLICIT_QR,
    BY_EXPLICIT_QR,
    BY_DIVISION,
    BY_MRRR,
    BY_MRRR_FROM_GUESSES,
} tridiagonal_solver;

/** For `count` eigenvalues. They are `sharp` if an error of ulp |T| will not do. */
static inline tridiagonal_solver plan_tridiagonal(idx n, idx count, eigen_job job, bool has_small_rows,
                                                  bool are_sharp)
{
    /* Guesses cost O(n^2) on one thread. Without them the search takes in a neighbour on each side. */
    if (job == SIGNED_VECTORS)
        return is_few(count + 2, n * task_count_for(n * count)) ? BY_MRRR : BY_MRRR_FROM_GUESSES;
    /* Explicit shifts would swamp small rows. */
    if (job == QR_VECTORS || (job == FAST_VECTORS && n <= tuned_divide_leaf && has_small_rows))
        return BY_IMPLICIT_QR;
    if (job == FAST_VECTORS)
        return n <= tuned_divide_leaf ? BY_EXPLICIT_QR : BY_DIVISION;
    if (are_sharp || is_few(count, n))
        return BY_BISECTION;
    /* Multisection takes more work than the QR iteration, but all threads share it. */
    return n >= tuned_multisected_order && thread_count() >= tuned_multisection_threads ? BY_MULTISECTION
                                                                                        : BY_ROOT_FREE_QR;
}
