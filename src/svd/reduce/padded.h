/* Bidiagonalisation in cache, on matrices whose columns are padded with zeros to whole cache lines. No loop
 * here has a tail, and reflectors are written out with their zeros and their 1. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** The outputs of a reduction Q^H A P = B, with one tau per diagonal entry on each side. */
typedef struct {
    real *d, *e;
    scalar *left_tau, *right_tau;
} bidiagonal_form;

typedef struct {
    matrix a;          /* becomes the left reflectors; that of column k has its 1 in row k */
    matrix right;      /* a.cols rows; the reflector of row k is column k, and has its 1 in row k + 1 */
    scalar *x, *w, *y; /* scratch: a.ld entries, as many for each task, and right.ld */
    idx tasks;         /* the most that share a step */
} padded_reduction;

/** Reduces A to upper bidiagonal form. It is read from `source`, or from its adjoint, into
 *  `r->a`. If `r->right` has just two columns, the reflectors take turns in them.  LAPACK: xGEBD2. */
void reduce_padded(operation op, matrix source, const padded_reduction *r, const bidiagonal_form *out)
    QR_KERNEL(reduce_padded);

/** Q <- H_0 H_1 ..., where reflector k is column k of V and has its 1 in row k + offset.  LAPACK: xORG2R. */
void accumulate_padded(matrix v, idx offset, const scalar *tau, matrix q) QR_KERNEL(accumulate_padded);
