/* What the accurate SVDs share: their workspaces hold results afterwards. */
#pragma once

#include "abi/entry.h"
#include "abi/not_finite.h"
#include "svd/accurate/drivers.h"

static inline void leave_workspaces_alone(entry *call)
{
    call->work = NULL;
    call->rwork = NULL;
    call->iwork = NULL;
    leave(call);
}

/** As admit, for a routine whose query also tells the least LWORK, in the second entry of WORK. */
static inline bool admit_or_tell_least(entry *call, idx m, idx n)
{
    if (call->is_query && !call->bad_argument)
        call->work[1] = size_as_real(call->work_size.minimum);
    return admit(call, m, n);
}

/** For a matrix that is not finite. Returns INFO, which is 0 if LAPACK's is and the settings let it be. */
static inline lapack_int answer_with_nan(bool may_pass, idx n, real *values, matrix u, matrix v)
{
    set_reals_to_nan(n, values);
    set_to_nan(u);
    set_to_nan(v);
    return !(may_pass && settings.propagates_nan);
}

static inline idx count_above(real bound, idx n, const real *values)
{
    while (n > 0 && values[n - 1] <= bound)
        n--;
    return n;
}
