/* The tuning table's page for products, reflectors and rotations: TUNABLE(name, value, value when shrunk). */
#include "core/tuning.h"

/* Matrices up to this order stay in the nearest caches, so they need neither threads nor packing. */
TUNABLE(tuned_serial_order, 48, 4);
/* Below this order, no LAPACK routine repays the waking of a thread. */
TUNABLE(tuned_threads_from, 140, 0);
/* Multiply-adds that make a task worth handing to another thread. */
TUNABLE(tuned_task_work, 100000, 50);

/* A product is packed if its result is too large to stay in a core's cache beside its operands. */
TUNABLE(tuned_kernel_product_bytes, 400000, 8000);
/* So is one of so many multiply-adds, which repay the copies. */
TUNABLE(tuned_kernel_product_work, 12000000, 500);
/* Inner products so many times as long as the result is wide cost less to total than A^H does to transpose.
 */
TUNABLE(tuned_inner_product_ratio, 16, 2);
/* The terms that a packed product adds up in registers; a panel of B so deep stays in the nearest cache. */
TUNABLE(tuned_packed_depth, 256, 18);
/* Triangular and Hermitian factors are halved down to this order, where their zeros cost less than the calls.
 */
TUNABLE(tuned_product_leaf, 24, 3);

/* An unblocked two-sided reduction stores its whole matrix in each step, which a near shared cache allows up
 * to this size. */
TUNABLE(tuned_unblocked_bytes, 16000000, 1000);
/* A step of it over so many bytes repays a barrier. */
TUNABLE(tuned_unblocked_task_bytes, 700000, 400);
/* So many threads draw all that memory gives. */
TUNABLE(tuned_memory_bound_threads, 8, 1);
/* A matrix of this size comes from memory, and not from a cache. */
TUNABLE(tuned_far_matrix_bytes, 32000000, 3000);

/* Reflectors up to this order are too short to repay packed strips or wide blocks. */
TUNABLE(tuned_short_order, 128, 7);
/* Finding the T of a skinny block costs as much as it saves on so many multiply-adds. */
TUNABLE(tuned_skinny_block_work, 400, 30);
/* On a few lines, a caller's blocks are cut to be so many times as tall as wide, as their triangles are
 * waste. */
TUNABLE(tuned_given_block_ratio, 32, 2);
/* A wide block's T costs as much as a few lines, so it needs so many reflectors and rows, or 4 times the
 * columns. */
TUNABLE(tuned_blocked_lines, 8, 2);
/* So many reflectors repay packing the matrix that they act on. */
TUNABLE(tuned_packed_reflectors, 65, 4);
/* Up to so many long columns of Q, forming them in place costs less than packing the identity. */
TUNABLE(tuned_formed_in_place_lines, 200, 12);
/* Each batch of lines reads all reflectors again; so many lines make that a small part of its time. */
TUNABLE(tuned_batch_lines, 240, 14);
/* Reflectors in each panel of a stash. Wider panels pass less often over the vectors, and waste more room. */
TUNABLE(tuned_stashed_reflectors, 288, 7);
/* The reflectors of a chase go over a batch in runs of so many groups of sweeps, whose columns stay in cache.
 */
TUNABLE(tuned_chased_run, 4, 2);
/* The most sweeps that go down a band together, and share its trips through the cache. */
TUNABLE(tuned_sweep_group, 8, 3);

/* The widest panel of a QR factorisation, whose update then runs at the rate of a product. */
TUNABLE(tuned_factor_panel, 48, 5);
/* Its panels are halved down to so many columns. Three such leaves are a narrow panel: one micro-tile. */
TUNABLE(tuned_factor_leaf, 8, 2);
/* A matrix with so few entries stays in a core's cache, and needs no panels. With pivots, a quarter does. */
TUNABLE(tuned_factor_unblocked_entries, 16000, 16);
/* A very tall matrix whose Q is not wanted is factored in blocks of this size, if the cache holds them. */
TUNABLE(tuned_tree_block_bytes, 1000000, 3000);
/* A task's share of a panel must be this large to repay the barrier at each column. */
TUNABLE(tuned_panel_task_bytes, 16000, 70);

/* Rotations are queued for at least this many vectors, which repay their packing. */
TUNABLE(tuned_queue_from, 12, 4);
/* The most passes that wait in a queue: enough to hide a strip's trip from memory. */
TUNABLE(tuned_queue_passes, 16, 3);
/* The bytes of a strip that they visit together, which stay in the nearest cache. */
TUNABLE(tuned_wave_chunk_bytes, 16384, 700);

/* From this order on, rounding decides the signs of vectors, so faster methods need not keep LAPACK's. */
TUNABLE(tuned_unsteady_signs_order, 300, 26);
/* Divide and conquer halves a matrix down to this order, at most 25: LAPACK's choice, which keeps its signs.
 */
TUNABLE(tuned_divide_leaf, 25, 4);
/* The vectors that a merge forms and multiplies at a time, which bounds its scratch. */
TUNABLE(tuned_merge_panel, 256, 5);
/* With so many roots, a merge reaches its far poles sooner by interpolation than by summing them. */
TUNABLE(tuned_far_field_from, 300, 20);
