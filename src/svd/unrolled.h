/* The smallest square problems, without loops or scratch. */
#pragma once

#include "core/dispatch.h"
#include "svd/svd.h"

static inline bool is_unrolled_shape(matrix a)
{
    return a.rows == a.cols && a.rows >= 2 && a.rows <= 4;
}

/** The whole decomposition of such a matrix. Returns false, with nothing changed, if it is not finite or
 * needs scaling. */
bool unrolled_svd(const svd_problem *p) QR_KERNEL(unrolled_svd);
