/* The tuning table's page for src/symmetric: TUNABLE(name, value, value when shrunk for tests). */
#include "core/tuning.h"

/* Below this order, or two thirds of it for complex entries, a driver stays on one thread. */
TUNABLE(tuned_symmetric_parallel_order, 300, 0);

/* The reduction works on a packed copy once the triangle is this small, and in place by panels before. */
TUNABLE(tuned_packed_reduction_bytes, 20000000, 700);
TUNABLE(tuned_tridiagonal_panel, 32, 3);
/* A packed triangle beyond this size is prefetched. */
TUNABLE(tuned_prefetch_from_bytes, 2000000, 300);
/* A pass of the packed reduction is shared from so many reals in a column on. */
TUNABLE(tuned_packed_task_order, 300, 5);

/* A matrix goes through a band once the real parts of its triangle are this large, if at most one part in so
 * many of the vectors is wanted. The band trades memory traffic for arithmetic, so with AVX-512 a real matrix
 * takes it from the second size on. */
TUNABLE(tuned_two_stage_bytes, 13000000, 0);
TUNABLE(tuned_wide_two_stage_bytes, 3000000, 0);
TUNABLE(tuned_two_stage_ratio, 8, 3);
/* The most rows of tiles that a pass of the first stage takes together. */
TUNABLE(tuned_tile_slab, 32, 2);

/* A shift that is better than Wilkinson's always pays with vectors, but it changes their signs from LAPACK's.
 * From this order on, rounding does that too. */
TUNABLE(tuned_refined_vectors_order, 300, 26);

/* Root-free sweeps run across the vector lanes if there are so many rows for each, at least 2. */
TUNABLE(tuned_chain_rows_per_lane, 24, 2);
/* From this order and so many threads on, multisection finds all eigenvalues sooner. */
TUNABLE(tuned_multisected_order, 500, 20);
TUNABLE(tuned_multisection_threads, 4, 2);

/* From this order on, divide and conquer may stand in for the QR iteration on a full matrix, whose signs
 * rounding decides. */
TUNABLE(tuned_divided_vectors_from, 300, 30);
/* Reflectors in each panel of the copy that makes room for the eigenvectors. */
TUNABLE(tuned_stashed_reflectors, 288, 7);

/* Up to one part in so many of the spectrum goes to bisection and inverse iteration. */
TUNABLE(tuned_subset_ratio, 8, 2);

/* A band matrix is reduced by rotations up to this order. If its Q is not wanted, it also is up to this
 * width, or to the third number over the lanes. */
TUNABLE(tuned_rotated_band_order, 12, 4);
TUNABLE(tuned_rotated_band_width, 4, 2);
TUNABLE(tuned_rotated_band_lanes, 40, 0);
/* They form Q up to this width, and up to this order where they are made anyway, for their signs. */
TUNABLE(tuned_rotated_factor_width, 3, 2);
TUNABLE(tuned_rotated_factor_order, 160, 8);
/* The rotations of so many columns go to Q together. */
TUNABLE(tuned_logged_band_columns, 32, 3);
/* It is reduced as a full matrix up to so many times the width at which it would be chased. */
TUNABLE(tuned_full_band_ratio, 8, 1);
