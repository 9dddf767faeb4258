/* The tuning table's page for src/schur: TUNABLE(name, value, value when shrunk for tests). */
#include "core/tuning.h"

/* A sweep over a block of this order, at least 5, is worth refining its shifts. */
TUNABLE(tuned_refined_block_order, 10, 5);
/* The slices per thread of the rows and columns beside a window. */
TUNABLE(tuned_far_slices, 6, 2);
/* They must be so many times the usual task, since they move between the caches of the threads. */
TUNABLE(tuned_far_task_factor, 12, 1);
/* The order of a window for reordering, at least 8. */
TUNABLE(tuned_reorder_window, 64, 8);
