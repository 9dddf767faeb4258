/* Hermitian band matrices, and their reduction T = Q^H A Q to real tridiagonal form with Q e_0 = e_0. */
#pragma once

#include "blas/entrywise.h"
#include "givens/rotation.h"
#include "householder/band/tiles.h"
#include "symmetric/eigen.h"

/** Of the view, only the diagonal and `width` diagonals in one triangle exist; width < n. In LAPACK's band
 *  storage its leading dimension is LDAB - 1. */
typedef struct {
    triangle part;
    matrix a;
    idx width;
} hermitian_band;

static inline band entries_in(hermitian_band b)
{
    return b.part == UPPER ? (band){0, b.width} : (band){b.width, 0};
}

/** The stored one of the entries (i, j) and (j, i), for i >= j. */
static inline scalar *stored_entry(hermitian_band b, idx i, idx j)
{
    return b.part == LOWER ? &AT(b.a, i, j) : &AT(b.a, j, i);
}

/** Removes the entries of some columns below their subdiagonal, by rotations of neighbouring coordinates.
 *  These go to the columns of X, which may be empty, and to `logs`, if there are any: n for each column, of
 *  which number p is that of p - 1 and p. */
void rotate_columns_away(hermitian_band b, index_range columns, matrix x, rotation *logs)
    QR_KERNEL(rotate_columns_away);

/** Applies the logs of some of A's columns, each n long, to at most ROTATED_STRIP_BYTES of X's rows, which
 *  are zero outside the columns `reached`. `room` holds such a strip. */
void rotate_strip(matrix x, const rotation *logs, index_range columns, index_range reached, scalar *room)
    QR_KERNEL(rotate_strip);

enum { ROTATED_STRIP_BYTES = 256 };

/** Makes A tridiagonal in place, though not yet real, and multiplies X, which may be empty, by that Q. It is
 *  faster if X is the identity, and with scratch.  LAPACK: xSBTRD, xHBTRD. */
void rotate_to_tridiagonal(hermitian_band b, matrix x, bool is_identity, arena *scratch)
    QR_GENERIC(rotate_to_tridiagonal);

/** Q as a reduction leaves it: reflectors, if any, times a diagonal matrix. */
typedef struct {
    enum { BY_ROTATIONS, ALREADY_TRIDIAGONAL, BY_CHASE, AS_FULL_MATRIX } route;
    chased_reflectors chased;
    matrix full;
    scalar *tau, *phases;
} band_factor;

/** What a caller sees of the reduction. */
typedef enum { EIGENVALUES_OF_T, ENTRIES_OF_T, FACTOR } band_need;

/** Rotations can tell the signs of a real T, at a fraction of the cost of Q. */
static inline bool has_steady_signs(idx n)
{
    return !IS_COMPLEX && n < tuned_refined_vectors_order;
}

/** Finds T. It leaves A as it was, unless that is tridiagonal or has steady signs. Returns false,
 *  with nothing changed, where rotations should do it, or must for lack of room. A FACTOR's
 *  scratch stays taken. */
bool reflect_to_tridiagonal(hermitian_band b, band_need need, tridiagonal t, band_factor *q, arena *scratch)
    QR_GENERIC(reflect_to_tridiagonal);

/** Writes T over the same diagonals of A, as LAPACK does. */
void store_tridiagonal(tridiagonal t, hermitian_band b) QR_GENERIC(store_tridiagonal);

void form_band_factor(const band_factor *q, matrix x, arena *scratch) QR_GENERIC(form_band_factor);

/** The same in under half the time, given A and T, but with errors that are a few times larger. */
void form_by_recurrence(const band_factor *q, hermitian_band b, tridiagonal t, matrix x, arena *scratch)
    QR_GENERIC(form_by_recurrence);

/** C <- Q C. */
void apply_band_reflectors(const band_factor *q, matrix c, arena *scratch) QR_GENERIC(apply_band_reflectors);

/** The same reduction by rotations, with X as for rotate_to_tridiagonal. */
void reduce_by_rotations(hermitian_band b, tridiagonal t, matrix x, bool is_identity, arena *scratch)
    QR_GENERIC(reduce_by_rotations);

/** The reduction by whichever suits. It writes a FACTOR to X, or multiplies X by it if that `is_given`. It
 *  needs no scratch to finish. */
void tridiagonalize_band(hermitian_band b, band_need need, tridiagonal t, matrix x, bool is_given,
                         arena *scratch) QR_GENERIC(tridiagonalize_band);

/** All eigenvalues, ascending, and unless the job is VALUES_ONLY the eigenvectors. The minimum of scratch is
 *  n reals.  LAPACK: xSBEV, xSBEVD. */
outcome band_eigen(hermitian_band b, eigen_job job, real *values, matrix z, arena *scratch)
    QR_GENERIC(band_eigen);

/** As selected_hermitian_eigen. With vectors, it writes the reduction's Q too.  LAPACK: xSBEVX, xHBEVX. */
outcome selected_band_eigen(hermitian_band b, eigen_selection wanted, eigen_job job, matrix q,
                            eigenpairs *found, arena *scratch) QR_GENERIC(selected_band_eigen);
