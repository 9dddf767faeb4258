/* Recurrences on the squares of a bidiagonal matrix's entries, which stand for the matrix B^T B. */
#pragma once

#include "qd/characteristic.h"

/** The traces of the inverse of B^T B and of its square. */
typedef struct {
    real first, second;
} inverse_traces;

typedef struct {
    real shift;
    real total; /* of all shifts, this one included */
    real flush; /* a pivot up to this size counts as zero; the shift must be 0 unless this is */
    /* Results: the last block of the new array starts at `split`; its traces, with and
     * without its last row. */
    idx split;
    inverse_traces whole, leading;
} qd_step;

/** to^T to = from from^T - shift on n > 1 rows. An e that becomes negligible is replaced by -total. Returns
 *  false if the shift was too large.  LAPACK: xLASQ5, xLASQ6. */
bool transform_qd(idx n, qd_array from, qd_array to, qd_step *step) QR_REAL_KERNEL(transform_qd);
