/* Kernels of the reduction to tridiagonal form. */
#pragma once

#include "blas/triangular.h"
#include "core/dispatch.h"
#include "core/matrix.h"
#include "core/tasks.h"
#include "core/tuning/symmetric.h"
#include "sturm/tridiagonal.h"

/** y <- y + B x, where B is the Hermitian matrix made of the given columns of A's triangle and their mirror
 *  image. The columns are visited from the last if `backward`, so that a caller can start on cached ones.
 *  LAPACK: xSYMV, xHEMV. */
void add_hermitian_product(triangle part, matrix a, index_range columns, bool backward, const scalar *x,
                           scalar *y) QR_KERNEL(add_hermitian_product);

/** The tasks, up to `most`, that a step of reduce_packed is worth at this order. Their number grows as the
 * root of the work, as in unblocked_tasks. */
static inline idx packed_tasks(idx order, idx most)
{
    return most == 1 || order * PARTS < tuned_symmetric_parallel_order
               ? 1
               : min(most, 6 * order * PARTS / tuned_symmetric_parallel_order);
}

/** The scalars that one of its vectors takes. Tasks' vectors stay beyond the reach of each other's
 * prefetches. */
static inline idx packed_vector_size(idx n, idx tasks)
{
    const idx line = CACHE_LINE / (idx)sizeof(scalar);
    return round_up(n, line) + (tasks > 1 ? 32 * line : 0);
}

/** The scalars of workspace that reduce_packed needs on any instruction set. */
static inline idx packed_reduction_size(idx n, idx tasks)
{
    const idx line = CACHE_LINE / (idx)sizeof(scalar), rows = round_up(n, line);
    return rows * (rows + line) / 2 + (4 + tasks) * packed_vector_size(n, tasks);
}

/** The whole of `tridiagonalize` for n >= 1, on up to `tasks` threads; if tau is NULL, that of
 *  `tridiagonalize_with_pivots`. The workspace starts on a cache line.  LAPACK: xSYTD2, xHETD2. */
void reduce_packed(triangle part, matrix a, tridiagonal t, scalar *tau, idx tasks, scalar *workspace)
    QR_KERNEL(reduce_packed);

enum { UNROLLED_ORDER = 4, UNROLLED_REDUCTION = 6 };

/** The whole of `tridiagonalize` for 2 <= n <= UNROLLED_REDUCTION. Returns false, with A untouched, if the
 * matrix is not finite or needs scaling. */
bool unrolled_tridiagonalize(triangle part, matrix a, tridiagonal t, scalar *tau)
    QR_KERNEL(unrolled_tridiagonalize);

/** The whole of `solve_without_plan` for 2 <= n <= UNROLLED_ORDER. Returns false, with A untouched, if the
 * matrix is not finite, or needs scaling, pivots or an implicit shift. */
bool unrolled_hermitian_eigen(triangle part, matrix a, real *values, bool with_vectors, const leaf *t)
    QR_KERNEL(unrolled_hermitian_eigen);
