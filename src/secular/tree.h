/* The tree of divide and conquer: a matrix is halved down to small leaves, whose
 * solutions are merged upward. */
#pragma once

#include "core/matrix.h"

typedef struct {
    index_range rows;
    idx level, position; /* from the root, and from the left */
    idx pool_row;        /* nodes that may run at the same time have their scratch from different rows on */
} tree_node;

typedef struct {
    idx n, largest_leaf;
    idx gap; /* 1 if a row between the halves belongs to neither, and else 0 */
    bool (*solve_leaf)(const void *context, tree_node node);
    void (*merge_halves)(const void *context, tree_node node);
    const void *context;
} division_tree;

/** All leaves are at this level. */
static inline idx depth_of_tree(idx n, idx gap, idx largest_leaf)
{
    return n <= largest_leaf ? 0 : 1 + depth_of_tree((n + 1 - gap) / 2, gap, largest_leaf);
}

/** Solves the halves side by side, each on half of the threads, until there are so many subtrees. Returns
 * false if a leaf does.  LAPACK: xLAED0, xLASD0, xLASDT. */
bool solve_tree(const division_tree *tree, idx tasks) QR_REAL(solve_tree);

/** Column j <- column order[j]. `spare` holds one column. */
void permute_columns(real_matrix x, int *order, real *spare) QR_REAL(permute_columns);
