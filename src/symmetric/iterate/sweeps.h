/* The sweeps of the symmetric QR iteration, and the whole iterations that fit in a kernel. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"
#include "symmetric/iterate/qr_iteration.h"

/** The largest entry for implicit sweeps, which keeps as many squares as it can from underflowing. */
#define IMPLICIT_HEIGHT (ROOT_SAFE_MAX / 256)

/** An implicit sweep on its way down a path. */
typedef struct {
    real pivot, fill; /* the next rotation takes (pivot, fill) to (r, 0) */
    real coupling;    /* the next off-diagonal entry, as the last rotation left it */
    real moved;       /* what the last rotation took from the next diagonal entry */
    real smallest;    /* the smallest e^2 that is final */
    real fill_squared;
} bulge;

static inline bulge start_bulge(sweep_path rows, real shift)
{
    return (bulge){rows.d[0] - shift, rows.e[0], rows.e[0], 0, REAL_MAX, square(rows.e[0])};
}

/** Makes rotations first ... first + count - 1 of the sweep. They go to c and s in the matrix's own order of
 *  rows, as queue_sweep takes them. */
void chase_tridiagonal_bulge(sweep_path rows, bulge *state, idx first, idx count, real *c, real *s)
    QR_REAL_KERNEL(chase_tridiagonal_bulge);

/** The eigenvalues of a finite T, ascending in d; e is destroyed. False if it gave up.  LAPACK: xSTERF. */
bool root_free_eigenvalues(tridiagonal t) QR_REAL_KERNEL(root_free_eigenvalues);

enum { SMALL_TRIDIAGONAL_ORDER = 32 };

/** The same with the eigenvectors in z, up to that order. */
bool small_tridiagonal_eigen(tridiagonal t, real_matrix z) QR_REAL_KERNEL(small_tridiagonal_eigen);
