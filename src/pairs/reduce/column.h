/* Kernels of the Hessenberg-triangular reduction; pairs/reduce/hessenberg_triangular.c
 * explains the scheme. */
#pragma once

#include "core/tasks.h"
#include "pairs/reduce/sweep_log.h"

/** Reduces the diagonal block first ... end - 1 a rotation at a time, with no scratch. */
void reduce_by_single_rotations(const pencil *p, idx first, idx end) QR_KERNEL(reduce_by_single_rotations);

/** Zeroes x[1 ... n - 1] from the bottom up. The n - 1 rotations are stored as they act on the
 *  columns of Q. */
void annihilate_column(idx n, scalar *x, rotation *left) QR_KERNEL(annihilate_column);

/** Applies a sweep to the rows of the triangular B, and finds and applies the sweep on columns `first` and
 *  beyond that makes it triangular again. */
void restore_triangle(matrix b, idx first, const rotation *left, rotation *right) QR_KERNEL(restore_triangle);

/** The same as a pipeline of tasks on blocks of `height` rows, a multiple of 16, with the same bits. It needs
 * a counter for each block. */
void restore_triangle_by_tasks(matrix b, idx first, const rotation *left, rotation *right, idx height,
                               progress *counters) QR_KERNEL(restore_triangle_by_tasks);

/** Applies a sweep to all rows of A and one to all its columns, in one pass. */
void rotate_both_sides(matrix a, const rotation *left, const rotation *right) QR_KERNEL(rotate_both_sides);

/** x <- U x or U^H x, where U is the product of the log's first `count` sweeps. */
void sweep_vector(operation op, sweep_log log, idx count, scalar *x) QR_KERNEL(sweep_vector);
