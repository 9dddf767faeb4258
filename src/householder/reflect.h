/* One reflector H = I - tau v v^H at a time, with no scratch. v is contiguous and holds its 1. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** C <- H C; v has c.rows entries. Pass conj(tau) for H^H.  LAPACK: xLARF. */
void reflect_left(const scalar *v, scalar tau, matrix c) QR_KERNEL(reflect_left);

/** The same for a v whose 1 is implied, and not read. */
void reflect_by_stored(const scalar *v, scalar tau, matrix c) QR_KERNEL(reflect_by_stored);

/** C <- C H; v has c.cols entries. */
void reflect_right(const scalar *v, scalar tau, matrix c) QR_KERNEL(reflect_right);

/** C <- C - tau x y^H. */
void subtract_outer_product(scalar tau, const scalar *x, const scalar *y, matrix c)
    QR_KERNEL(subtract_outer_product);

/** A = Q R, a reflector at a time.  LAPACK: xGEQR2. */
void factor_qr_unblocked(matrix a, scalar *tau) QR_KERNEL(factor_qr_unblocked);
