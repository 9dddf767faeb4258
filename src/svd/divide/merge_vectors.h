/* Joins the explicit singular vectors of two halves. */
#pragma once

#include "core/tuning/svd.h"
#include "svd/divide/merge.h"

/** Scratch with an entry per row of the piece, and a pool of merge_pool_width(n) (n + 1) reals. */
typedef struct {
    int *support, *sources;
    real *poles, *weights, *scales;
    real *pool;
} merge_scratch;

/** Room for the secular vectors and one half of the old ones, or for a leaf. */
static inline idx merge_pool_width(idx n)
{
    const idx line = CACHE_LINE / sizeof(real);
    return max(round_up(n + 1, line) + round_up(n / 2 + 1, line) + line,
               2 * round_up(min(n, tuned_bidiagonal_leaf) + 1, line) + 4);
}

/** After solve_merge, turns the block diagonal U and V of the piece into its singular vectors, and writes its
 *  values and their order. The roots come first, decreasing. */
void merge_vectors(merge *m, real_matrix u, real_matrix v, const merge_scratch *w) QR_REAL(merge_vectors);
