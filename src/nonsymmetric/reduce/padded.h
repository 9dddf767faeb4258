/* The reduction to Hessenberg form in cache, on columns that start on a cache line and are padded with zeros
 * to the end of one. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

enum { SHARED_STEP_VECTORS = 4 };

/** Reduces the first `count` < a.cols columns of a square A, and leaves LAPACK's reflectors in them.
 * `vectors` is padded scratch with A's rows: SHARED_STEP_VECTORS columns, and one for each task that may
 * share a step. */
void reduce_padded_columns(matrix a, idx count, scalar *tau, matrix vectors) QR_KERNEL(reduce_padded_columns);
