/* Divide and conquer for the tridiagonal eigenproblem, in the real precisions. */
#pragma once

#include "core/matrix.h"
#include "core/tuning/symmetric.h"
#include "secular/equation.h"
#include "symmetric/iterate/sweeps.h"

/** The halves of the rows in which an eigenvector is not zero. */
typedef enum { IN_TOP = 1, IN_BOTTOM = 2, IN_BOTH = IN_TOP | IN_BOTTOM } row_support;

/** An eigenpair of one half, as a merge sees it. */
typedef struct {
    real value, weight;
    idx column;
    row_support support;
} merge_pole;

/** Every array has a fixed number of entries for each row, so disjoint blocks of rows can work at once. */
typedef struct {
    idx *order; /* of each solved block's columns, by eigenvalue and counted from its first */
    merge_pole *kept, *deflated;
    secular_root *roots;
    real *equation;         /* 3 to a row */
    real_matrix old_halves; /* a column to a row */
    real *panel;            /* panel_width to a row */
    idx panel_width;
} divide_space;

static inline idx divide_leaf_order(void)
{
    return min(tuned_divide_leaf, SMALL_TRIDIAGONAL_ORDER);
}

/** In reals. */
idx divide_scratch(idx n) QR_REAL(divide_scratch);
bool take_divide_space(idx n, divide_space *space, arena *scratch) QR_REAL(take_divide_space);

/** tridiagonal_eigen with vectors. */
bool divide_and_conquer(tridiagonal t, real_matrix z, const divide_space *space) QR_REAL(divide_and_conquer);

/** Z and d hold the eigenpairs of the first `top` rows and of the others, which `coupling` joined, and
 * `order` sorts each half. Replaces all three with those of the whole. The matrix is scaled to about 1. */
void merge_halves(real *d, real_matrix z, idx *order, idx top, real coupling, const divide_space *space)
    QR_REAL(merge_halves);
