/* The leaves and merges of a bidiagonal matrix, as far as they do not depend on how vectors are kept.
 *
 * A node has as many columns as rows if it ends the matrix, and otherwise one extra. Its middle row holds the
 * entries (alpha, beta), and parts an upper half, which has an extra column, from a lower one. */
#pragma once

#include "givens/rotation.h"
#include "secular/merge.h"
#include "svd/bidiagonal.h"

/** LAPACK's, which is part of the compact format. */
enum { LARGEST_LEAF = 25 };

static inline idx columns_of_node(bidiagonal b, tree_node node)
{
    return length_of(node.rows) + (node.rows.end < b.n);
}

/** Solves a leaf of an upper B by QR iteration, and writes its U, V and order. The values come out
 * decreasing, and the null vector of an extra column is last.  LAPACK: xLASDQ. */
bool solve_bidiagonal_leaf(bidiagonal b, tree_node node, real_matrix u, real_matrix v, int *order)
    QR_REAL(solve_bidiagonal_leaf);

/** Deflates, and solves the secular equation if there is one. z comes as the last row of the upper half's V
 * and the first of the lower's. `fitted` gets unit length, and sqrt(rho) times it is the z for which the
 * roots are exact. Returns the rotation that takes an extra right vector into the middle one.  LAPACK:
 * xLASD1, xLASD6. */
rotation solve_bidiagonal_merge(bidiagonal b, tree_node node, merge *m) QR_REAL(solve_bidiagonal_merge);

/** Scales B so that nodes can be merged, drops entries that underflow would spoil, and returns the factor. */
real prepare_for_division(bidiagonal b) QR_REAL(prepare_for_division);
