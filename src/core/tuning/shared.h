/* The tuning table's page for products, reflectors and rotations: TUNABLE(name, value, value when shrunk). */
#include "core/tuning.h"

/* Matrices up to this order run on one thread, and their products are never packed. */
TUNABLE(tuned_serial_order, 48, 4);
/* Below this order, no LAPACK routine repays the waking of a thread. */
TUNABLE(tuned_threads_from, 140, 0);
/* Multiply-adds that make a task worth handing to another thread. */
TUNABLE(tuned_task_work, 100000, 50);

/* A product is packed, or goes to the CBLAS, if its result is larger than this,
 * or its work is and the result is not thin. */
TUNABLE(tuned_kernel_product_bytes, 400000, 8000);
TUNABLE(tuned_kernel_product_work, 12000000, 500);
TUNABLE(tuned_thin_product, 48, 9);
/* A^H B is made of inner products if they are so many times as long as its shorter side. */
TUNABLE(tuned_inner_product_ratio, 16, 2);
/* The terms of a sum that a packed product adds up in registers, and the most entries of A that it packs. */
TUNABLE(tuned_packed_depth, 256, 11);
TUNABLE(tuned_packed_entries, 131072, 600);
/* Triangular and Hermitian factors are halved down to this order, which is at most LEAF_ORDER. */
TUNABLE(tuned_product_leaf, 24, 3);

/* Cholesky's factorisation and the reduction of a definite pair halve a matrix down to this order. */
TUNABLE(tuned_definite_leaf, 16, 3);

/* A shared cache up to this size belongs to a few cores and lies close to them. A larger one spans a mesh,
 * from which one core draws a third to a half of the bandwidth. */
TUNABLE(tuned_near_cache_size, 32 << 20, 32 << 20);
/* A matrix up to this size, or up to the second if the shared cache is near, is reduced
 * unblocked to bidiagonal or Hessenberg form. A step is shared from the third size on. */
TUNABLE(tuned_unblocked_bytes, 3000000, 1000);
TUNABLE(tuned_shared_unblocked_bytes, 16000000, 1000);
TUNABLE(tuned_unblocked_task_bytes, 700000, 400);
/* So many threads on a matrix of this size go through a band even with all vectors. */
TUNABLE(tuned_memory_bound_threads, 8, 1);
TUNABLE(tuned_far_matrix_bytes, 32000000, 3000);

/* Up to this order, reflectors go one at a time, across lanes. The order must also be at most so many times
 * their number, unless a line is as short as the third size. */
TUNABLE(tuned_across_lanes_order, 128, 6);
TUNABLE(tuned_across_lanes_ratio, 4, 2);
TUNABLE(tuned_short_line_bytes, 128, 32);
/* A matrix with so few entries takes reflectors one at a time, and so do rows up to the second length. */
TUNABLE(tuned_few_entries, 32, 6);
TUNABLE(tuned_short_row, 8, 3);
/* A few reflectors go as a skinny block if that is more than so many multiply-adds. A single one does on
 * columns of the second length. */
TUNABLE(tuned_skinny_block_work, 400, 30);
TUNABLE(tuned_long_column, 500, 12);
/* On a few lines, a caller's blocks are cut into pieces that are so many times as tall as they are wide. */
TUNABLE(tuned_given_block_ratio, 32, 2);
/* Beyond this order, a block's V is read where it is stored. */
TUNABLE(tuned_copied_order, 128, 9);
/* Reflectors go in blocks from this order on, if both they and the lines that they act on are so many. */
TUNABLE(tuned_blocked_order, 48, 3);
TUNABLE(tuned_blocked_lines, 8, 2);
/* Blocks have 8 reflectors, and 16 from this order on. */
TUNABLE(tuned_wide_block_order, 200, 20);
/* Up to so many long columns of Q are formed in place, in blocks of the second size. */
TUNABLE(tuned_formed_in_place_lines, 200, 12);
TUNABLE(tuned_formed_block, 24, 4);
/* Up to so many, or twice as many with few lanes, the blocks are skinny. */
TUNABLE(tuned_skinny_formed_lines, 16, 3);
/* A matrix is packed for them from this order on, if they are so many. */
TUNABLE(tuned_packed_order, 120, 7);
TUNABLE(tuned_packed_reflectors, 65, 4);
/* The fewest lines that take the blocks together, and the most for each of two or more threads. */
TUNABLE(tuned_batch_lines, 240, 14);
TUNABLE(tuned_lines_per_task, 192, 9);
/* The reflectors of a chase down a band go over those lines in runs of so many groups of sweeps. */
TUNABLE(tuned_chased_run, 4, 2);
/* Those of a wider band than their kernel takes go so many sweeps at a time. */
TUNABLE(tuned_chased_sweeps, 48, 5);
/* The most sweeps that go down a band together. */
TUNABLE(tuned_sweep_group, 8, 3);

/* QR and LQ recurse within panels, down to leaves or to matrices with few entries. */
TUNABLE(tuned_factor_panel, 64, 5);
TUNABLE(tuned_factor_leaf, 8, 2);
TUNABLE(tuned_factor_transposed_rows, 256, 7);
TUNABLE(tuned_factor_unblocked_entries, 2500, 10);
/* Up to so many columns, a panel is at most three leaves: a whole number of micro-tiles. */
TUNABLE(tuned_narrow_panel_columns, 400, 12);
/* With column pivoting, panels start from so many entries, and are at most so wide. */
TUNABLE(tuned_pivoted_entries, 40000, 60);
TUNABLE(tuned_pivoted_panel, 24, 5);
/* A very tall matrix whose Q is not wanted is factored in blocks of this size, if the cache holds them. */
TUNABLE(tuned_tree_block_bytes, 1000000, 3000);
/* A panel from this size on is shared among tasks, each with at least the second. */
TUNABLE(tuned_shared_panel_bytes, 150000, 600);
TUNABLE(tuned_panel_task_bytes, 16000, 200);

/* Rotations are queued for at least this many vectors. */
TUNABLE(tuned_queue_from, 12, 4);
/* The most passes that wait in a queue, and the bytes of a strip that they visit together. */
TUNABLE(tuned_queue_passes, 16, 3);
TUNABLE(tuned_wave_chunk_bytes, 16384, 700);

/* Divide and conquer halves a matrix down to this order, at most 25: LAPACK's choice,
 * which keeps its signs. */
TUNABLE(tuned_divide_leaf, 25, 4);
/* The vectors that a merge of divide and conquer forms and multiplies at a time. */
TUNABLE(tuned_merge_panel, 256, 5);
/* A merge with this many roots reaches its far poles by interpolation. */
TUNABLE(tuned_far_field_from, 300, 20);
