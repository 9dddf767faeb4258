/* All eigenvalues of a positive definite tridiagonal matrix in qd form, to high relative accuracy. */
#pragma once

#include "core/scratch.h"
#include "qd/characteristic.h"

/** Replaces q with them, decreasing within each unreduced block. They are all above `lowest` > 0, and the
 * last e is 0. `spare` holds 2 n reals. Returns false if there is no room, or if the range is too wide. */
bool multisect_qd(idx n, qd_array a, real lowest, real *spare, arena *scratch) QR_REAL(multisect_qd);
