/* The ways in which singular_value_decomposition treats a matrix that is finite, scaled and not empty. */
#pragma once

#include "core/tuning/svd.h"
#include "svd/svd.h"

/** What even the slowest way needs: the off-diagonal, and an array of spare_size that first
 *  holds the taus. */
typedef struct {
    real *e, *spare;
    bool avoids_band; /* which would mix the small entries of a sparse or graded A with large ones */
} svd_reserve;

/** Solves a small problem on padded copies. Returns OUT_OF_MEMORY, with A untouched, if there is no room. */
outcome small_svd(const svd_problem *p, svd_reserve reserve, arena *scratch) QR_GENERIC(small_svd);

idx small_svd_scratch(idx rows, idx cols) QR_GENERIC(small_svd_scratch);

/** Reduces A to bidiagonal form, solves that, and transforms the vectors back. */
outcome direct_svd(const svd_problem *p, svd_reserve reserve, arena *scratch) QR_GENERIC(direct_svd);

idx direct_svd_scratch(const svd_problem *p) QR_GENERIC(direct_svd_scratch);

static inline bool wants_vectors(const svd_problem *p)
{
    return p->u.cols > 0 || p->vh.rows > 0;
}

static inline bool overwrites_input(const svd_problem *p, matrix vectors)
{
    return !is_empty(vectors) && vectors.data == p->a.data;
}

/** Completes the k x k corner C of X to diag(C, I), cut to X's shape. */
static inline void border_with_identity(matrix x, idx k)
{
    set_zero(block(x, k, 0, x.rows - k, k));
    set_zero(block(x, 0, k, k, x.cols - k));
    set_identity(trailing(x, k, k));
}
