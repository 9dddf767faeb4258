/* Hermitian band matrices, and their reduction T = Q^H A Q to real tridiagonal form with Q e_0 = e_0. */
#pragma once

#include "blas/entrywise.h"
#include "givens/rotation.h"
#include "householder/factor.h"
#include "symmetric/eigen.h"

/** The stored one of the entries (i, j) and (j, i), for i >= j. */
static inline scalar *stored_entry(hermitian_band b, idx i, idx j)
{
    return b.part == LOWER ? &AT(b.a, i, j) : &AT(b.a, j, i);
}

/** Copies the band below the diagonal of a matrix, and above it wherever |i - j| < mirrored. */
void copy_to_lower(hermitian_band b, matrix to, idx mirrored) QR_GENERIC(copy_to_lower);

/** Removes the entries of some columns below their subdiagonal, by rotations of neighbouring coordinates.
 *  These go to the columns of X, which may be empty, and to `logs`, if there are any: n for each column, of
 *  which number p is that of p - 1 and p. */
void rotate_columns_away(hermitian_band b, index_range columns, matrix x, rotation *logs)
    QR_KERNEL(rotate_columns_away);

/** The logs of some of A's columns. */
typedef struct {
    rotation *logs;
    index_range columns;
    idx width;
    bool start_from_identity; /* X was that before the first column of all */
} logged_sweeps;

/** Applies them to at most ROTATED_STRIP_BYTES of the rows of the whole X. `room` holds such a strip. */
void rotate_strip(const logged_sweeps *sweeps, matrix whole, index_range rows, scalar *room)
    QR_KERNEL(rotate_strip);

enum { ROTATED_STRIP_BYTES = 256 };

/** Makes A tridiagonal in place, though not yet real, and multiplies X, which may be empty, by that Q. It is
 *  faster if X is the identity, and with scratch.  LAPACK: xSBTRD, xHBTRD. */
void rotate_to_tridiagonal(hermitian_band b, matrix x, bool is_identity, arena *scratch)
    QR_GENERIC(rotate_to_tridiagonal);

/** The same with T, which is real. */
void reduce_by_rotations(hermitian_band b, tridiagonal t, matrix x, bool is_identity, arena *scratch)
    QR_GENERIC(reduce_by_rotations);

/** Finds T by one of the other reductions, and appends to Q, whose scratch stays taken. It leaves A as it
 * was, unless that is tridiagonal. Returns false, with nothing changed, if rotations must
 * do it. */
bool reflect_band(hermitian_band b, hermitian_reduction reduction, band_need need, tridiagonal t,
                  unitary_factor *q, arena *scratch) QR_GENERIC(reflect_band);

/** Writes T over the same diagonals of A, as LAPACK does. */
void store_tridiagonal(tridiagonal t, hermitian_band b) QR_GENERIC(store_tridiagonal);

/** Forms the Q of a chase in under half the time, given A and T, but with errors that are a few times larger.
 */
void form_by_recurrence(const unitary_factor *q, hermitian_band b, tridiagonal t, matrix x, arena *scratch)
    QR_GENERIC(form_by_recurrence);

/** The reduction by itself. It writes Q to X, if that is not empty, or multiplies X by Q if X `is_given`. It
 * needs no scratch to finish. */
void tridiagonalize_band(hermitian_band b, tridiagonal t, matrix x, bool is_given, arena *scratch)
    QR_GENERIC(tridiagonalize_band);
