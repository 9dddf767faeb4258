/* The tuning table's page for src/symmetric: TUNABLE(name, value, value when shrunk for tests). */
#include "core/tuning.h"

/* From so many reals in a column on, a step of the reduction repays a barrier. */
TUNABLE(tuned_symmetric_parallel_order, 300, 5);

/* A triangle up to this size stays in cache as a packed copy, where each step takes one pass and not two. */
TUNABLE(tuned_packed_reduction_bytes, 20000000, 700);
/* A larger one is reduced by panels, whose update is a product but whose steps grow with their width. */
TUNABLE(tuned_tridiagonal_panel, 32, 3);
/* Once the real parts of a triangle are this large, its passes cost more than the arithmetic of a band. */
TUNABLE(tuned_two_stage_bytes, 13000000, 0);
/* The rows of tiles that a pass to a band takes together, so that their part of V and W stays in cache. */
TUNABLE(tuned_tile_slab, 32, 2);

/* Root-free sweeps run across the vector lanes if so many rows for each, at least 2, repay filling them. */
TUNABLE(tuned_chain_rows_per_lane, 24, 2);
/* From this order on, the rounds of multisection repay their barriers. */
TUNABLE(tuned_multisected_order, 500, 20);
/* So many threads make up for its greater work. */
TUNABLE(tuned_multisection_threads, 4, 2);
/* Searching for one part in so many of the spectrum costs as much as finding all of it. */
TUNABLE(tuned_subset_ratio, 8, 2);

/* Up to this width, a band has too few rotations for a chase to beat them. */
TUNABLE(tuned_rotated_band_width, 4, 3);
/* With few lanes, that holds up to this number over the lanes. */
TUNABLE(tuned_rotated_band_lanes, 40, 0);
/* The rotations of so many columns go to Q together, and share its trips through the cache. */
TUNABLE(tuned_logged_band_columns, 32, 3);
/* Up to so many times the width of its chase, a band is reduced sooner as a full matrix. */
TUNABLE(tuned_full_band_ratio, 8, 1);
/* Up to so many times the width of B, so are the eigenvalues of a band pair found. */
TUNABLE(tuned_full_pair_ratio, 32, 4);
