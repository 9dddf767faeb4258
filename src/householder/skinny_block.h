/* Blocks of a few reflectors, on the calling thread and with no scratch. A block passes twice over its lines,
 * as one reflector does. */
#pragma once

#include "blas/skinny.h"
#include "householder/compact_wy.h"

enum { WIDEST_FOR_SKINNY_LINES = 64 };

/** Fills in T, given its diagonal, and V^H V above the diagonal. */
void complete_triangle(matrix gram, matrix t) QR_KERNEL(complete_triangle);

/** complete_block_reflector for a skinny V. */
void complete_skinny_block(const block_reflector *h) QR_KERNEL(complete_skinny_block);

/** apply_block_reflector for a skinny V, or for a few lines and a V up to that width. */
void apply_skinny_block(side where, operation op, const block_reflector *h, matrix c)
    QR_KERNEL(apply_skinny_block);

/** A = Q R, a skinny panel at a time.  LAPACK: xGEQR2. */
void factor_qr_unblocked(matrix a, scalar *tau) QR_KERNEL(factor_qr_unblocked);

/** Its first step alone: the reflector of A's first column acts on all of A. */
void take_qr_step(matrix a, scalar *tau) QR_KERNEL(take_qr_step);
