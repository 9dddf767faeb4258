/* The standard form of a real 2 x 2 diagonal block: triangular if its eigenvalues are real, and otherwise
 * [a b; c a] with b c < 0. */
#pragma once

#include "core/dispatch.h"
#include "givens/rotation.h"
#include "schur/form.h"

/** [a b; c d]. */
typedef struct {
    real a, b, c, d;
} real_block2;

/** [c s; -s c]. */
typedef struct {
    real c, s;
} real_rotation;

/** M <- G M G^T, for the rotation G that it returns.  LAPACK: xLANV2. */
real_rotation make_standard_block(real_block2 *m) QR_REAL_KERNEL(make_standard_block);

/** The same for the block at row k of a real H, as a similarity of the whole problem. */
void standardize_block(const schur_problem *problem, idx k) QR_REAL_KERNEL(standardize_block);
