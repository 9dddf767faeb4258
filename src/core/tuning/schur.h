/* The tuning table's page for src/schur: TUNABLE(name, value, value when shrunk for tests). */
#include "core/tuning.h"

/* A sweep over a block of this order, at least 5, is worth refining its shifts. */
TUNABLE(tuned_refined_block_order, 10, 5);
/* The slices per thread of the rows and columns beside a window. */
TUNABLE(tuned_far_slices, 6, 2);
/* On two threads they must be so many times the usual task, since they move between the caches of the
 * threads. */
TUNABLE(tuned_far_task_factor, 12, 1);
/* The order of a window for reordering, at least 8. */
TUNABLE(tuned_reorder_window, 64, 8);
/* One more chain moves at the same time for so many threads, if each has so many bulges. */
TUNABLE(tuned_chain_threads, 2, 1);
TUNABLE(tuned_shortest_chain, 6, 1);
/* Early deflation in a window of this order gives the other threads time for their backlog. */
TUNABLE(tuned_overlapped_window, 16, 4);
/* From so many threads on, the windows of early deflation are smaller. */
TUNABLE(tuned_many_threads, 8, 5);
