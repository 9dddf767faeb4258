/* What the entry points for band matrices and band pairs have in common. */
#pragma once

#include "abi/symmetric/arguments.h"

/** The view of LAPACK's band storage, once its arguments are checked. */
static inline hermitian_band band_in(const entry *call, const char *uplo, idx n, idx kd, scalar ab[],
                                     idx ldab)
{
    const triangle part = triangle_of(uplo);
    const bool is_upper = part == UPPER && ab && !call->bad_argument;
    return (hermitian_band){part, view(is_upper ? ab + kd : ab, n, n, ldab - 1), max(0, min(kd, n - 1))};
}

/** A diagonal matrix meets no iteration. */
static inline taint worst_band_taint(hermitian_band b, eigen_job job)
{
    return b.width == 0 ? SPREADING_NAN : worst_taint(job, b.a.rows);
}

static inline workspace_lengths sbevd_minimum(idx n, eigen_job job)
{
    workspace_lengths least = syevd_minimum(n, job);
    if (n > 1)
        least.work = job == VALUES_ONLY ? 2 * n / PARTS : 2 * n * n + (IS_COMPLEX ? 0 : 1 + 5 * n);
    return least;
}
