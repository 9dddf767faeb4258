/* What the root-free sweeps share, one at a time and in chains. A path holds e^2, and is scaled to entries
 * below 4. */
#pragma once

#include "symmetric/iterate/sweeps.h"

/* The Gram determinant N stays between 1, so that e^2 N cannot underflow, and the fourth power of this. It
 * restarts from the middle. */
#define MINOR_UNIT BY_WIDTH(0x1p27F, 0x1p240)

/** Sweeps until the last `count` rows, not all, hold eigenvalues. */
void find_last_eigenvalues(sweep_path rows, idx count) QR_REAL_KERNEL(find_last_eigenvalues);

/** Sweeps until zeros of e cut the path into short pieces. Each e may move by ulp^2. */
void cut_up_by_chains(sweep_path rows) QR_REAL_KERNEL(cut_up_by_chains);
