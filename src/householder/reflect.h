/* One reflector H = I - tau v v^H at a time, with no scratch. */
#pragma once

#include "core/dispatch.h"
#include "householder/reflectors.h"

/** C <- H C. v has c.rows contiguous entries, of which the first stands for 1 and is not read. Pass conj(tau)
 *  for H^H.  LAPACK: xLARF. */
void reflect_left(const scalar *v, scalar tau, matrix c) QR_KERNEL(reflect_left);

/** C <- C H, for such a v of c.cols entries. */
void reflect_right(const scalar *v, scalar tau, matrix c) QR_KERNEL(reflect_right);

/** apply_reflectors.  LAPACK: xORM2R, xORM2L, xORML2. */
void reflect_one_by_one(side where, operation op, const reflectors *given, matrix c)
    QR_KERNEL(reflect_one_by_one);

/** form_reflectors, for an A that holds the reflectors.  LAPACK: xORG2R, xORG2L, xORGL2. */
void form_one_by_one(const reflectors *given, matrix a) QR_KERNEL(form_one_by_one);

/** v <- H e_0 = e_0 - tau v, for a v as reflect_left takes it. */
void form_one_vector(idx n, scalar tau, scalar *v) QR_KERNEL(form_one_vector);
