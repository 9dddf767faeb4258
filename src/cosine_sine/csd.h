/* The CS decomposition of a partitioned unitary matrix, or of its first columns:
 *
 *                              [I 0 0 | 0  0  0]
 *                              [0 C 0 | 0 -S  0]
 *     [X11 | X12]   [U1   ]    [0 0 0 | 0  0 -I]    [V1   ]^H
 *     [----+----] = [     ]    [------+--------]    [     ]
 *     [X21 | X22]   [   U2]    [0 0 0 | I  0  0]    [   V2]
 *                              [0 S 0 | 0  C  0]
 *                              [0 0 I | 0  0  0]                  */
#pragma once

#include "core/matrix.h"
#include "core/outcome.h"

/** The blocks are destroyed. Any factor may be NO_MATRIX, and without V2 so may X12 and X22. */
typedef struct {
    matrix x11, x12, x21, x22;
    real *angles; /* increasing from 0 to pi / 2 */
    matrix u1, u2, v1h, v2h;
    bool has_other_signs; /* the lower left block of the middle factor is negative, not the upper right */
} csd_problem;

/** For finite blocks. No bit of a result depends on which others are wanted. With r angles and m rows in all,
 *  the minimum of scratch is max(2 r, the order of V1, that of V2) scalars, 8 r reals, and for V2 a real for
 *  each of its rows.  LAPACK: xORCSD, xORCSD2BY1. */
outcome cs_decomposition(const csd_problem *problem, arena *scratch) QR_GENERIC(cs_decomposition);
