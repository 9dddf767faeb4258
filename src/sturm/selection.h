/* Some eigenvalues and eigenvectors of a finite tridiagonal matrix, by bisection and inverse iteration. */
#pragma once

#include "core/integers.h"
#include "core/matrix.h"
#include "sturm/count.h"
#include "sturm/tridiagonal.h"

typedef struct {
    enum { WHOLE_SPECTRUM, BY_VALUE, BY_INDEX } kind;
    real above, up_to; /* BY_VALUE: the eigenvalues in (above, up_to] */
    idx first, count;  /* BY_INDEX: counted from 0, ascending */
    real tolerance;    /* the absolute error that will do; ulp |T| if it is not positive */
} eigen_selection;

/** Whether the selection is known to be everything without a look at the matrix. */
static inline bool selects_all(eigen_selection wanted, idx n)
{
    return wanted.kind == WHOLE_SPECTRUM || (wanted.kind == BY_INDEX && wanted.count == n);
}

/** The same selection from a matrix that is multiplied by `factor`. */
static inline eigen_selection scaled_selection(eigen_selection wanted, real factor)
{
    wanted.above *= factor;
    wanted.up_to *= factor;
    wanted.tolerance = wanted.tolerance > 0 ? real_max(wanted.tolerance * factor, SAFE_MIN) : 0;
    return wanted;
}

/** Eigenvalues with the diagonal blocks that they belong to. As in LAPACK, blocks are numbered from 1, and
 *  block b ends before row block_ends[b - 1]. Each array has room for n entries. */
typedef struct {
    idx count, block_count;
    real *values;
    integer_array blocks, block_ends;
} located_eigenvalues;

/** Leaves all eigenvalues in d, ascending, or returns false. */
typedef bool spectrum_solver(tridiagonal t);

/** Fills `found` in ascending order, or so within each block. It reads T only, and RESERVEs 2 n reals. If
 *  there is a `guess`, a whole spectrum starts from its values.  LAPACK: xSTEBZ. */
void bisect_tridiagonal(tridiagonal t, eigen_selection wanted, bool by_block, spectrum_solver *guess,
                        located_eigenvalues *found, arena *scratch) QR_REAL(bisect_tridiagonal);

/** The same selection as one BY_INDEX. It RESERVEs 2 n reals. */
eigen_selection selection_by_index(tridiagonal t, eigen_selection wanted, arena *scratch)
    QR_REAL(selection_by_index);

/** T as Sturm counts read it: scaled by `factor`, and with negligible couplings set to zero. */
typedef struct {
    sturm_sequence sequence;
    real factor;
} scaled_matrix;

/** Writes it to `room`, which holds 2 n reals. */
scaled_matrix scale_for_counts(tridiagonal t, real *room) QR_REAL(scale_for_counts);

/** Checks each of T's n ascending eigenvalues for relative accuracy, and finds those that lack it again. */
void sharpen_eigenvalues(scaled_matrix t, real *values) QR_REAL(sharpen_eigenvalues);

typedef struct {
    idx failures;     /* vectors that never grew, because their value is no eigenvalue */
    bool is_accurate; /* every residual is at the level of rounding errors */
} inverse_iteration_result;

/** The scale against which a gap between eigenvalues is small, so that their vectors are orthogonalised. */
typedef enum {
    BY_NORM,      /* |T|; sure, but O(n^3) on a graded matrix */
    BY_OWN_SCALE, /* the entries of T where the vector lies; not accurate if a check fails or clusters are
                     large */
} neighbourhood;

/** Z's columns become orthonormal eigenvectors for the given values, which ascend within each block. Lists
 *  the failures, counted from 1, if there is an array for them. It reads T only, and RESERVEs 4 n reals and n
 *  bytes.  LAPACK: xSTEIN. */
inverse_iteration_result inverse_iteration(tridiagonal t, const located_eigenvalues *given,
                                           neighbourhood neighbours, real_matrix z, integer_array failed,
                                           arena *scratch) QR_REAL(inverse_iteration);

/** Gives the tiny entries at both ends of some unit eigenvectors their own digits. It RESERVEs n reals. */
void mend_tails(tridiagonal t, const real *values, real_matrix z, arena *scratch) QR_REAL(mend_tails);

/** Negates x if its first entry of largest size is negative. */
void make_largest_positive(idx n, real *x) QR_REAL(make_largest_positive);
