/* The explicit vectors of a merge, and the scratch of a whole tree. */
#pragma once

#include "secular/merge.h"

/** Every array has a fixed number of entries for each of n rows, so that disjoint nodes can work at once. */
typedef struct {
    idx n, pool_width, panel_width;
    real *reals, *pool;
    int *order, *indices; /* the first is that of a merge */
    secular_root *roots;
} merge_space;

/** For one set of vectors, or two. Returns false if there is no room. */
bool take_merge_space(idx n, idx sets, merge_space *space, arena *scratch) QR_REAL(take_merge_space);

/** A node's merge, with its arrays in place. The tree's values are in d. */
merge merge_at(const merge_space *space, tree_node node, real *d) QR_REAL(merge_at);

/** Turns the halves' vectors, on the block diagonal of V, into the node's, and writes its values and their
 * order. A bidiagonal matrix has left vectors U too, and V may have one more row and column.  LAPACK: xLAED3,
 * xLASD3. */
void merge_vectors(merge *m, real_matrix u, real_matrix v, const merge_space *space, tree_node node)
    QR_REAL(merge_vectors);
