/* The usual SVD as a stage of an accurate one. */
#pragma once

#include "core/tasks.h"
#include "svd/svd.h"

/** A triangle may be too small for threads where the long matrix is not, so this gives them back. */
static inline outcome inner_svd(const svd_problem *problem, arena *scratch)
{
    const thread_grant grant = {thread_scratch(), thread_count() - 1};
    const outcome status = singular_value_decomposition(problem, scratch);
    if (thread_count() <= grant.helpers)
        exchange_grant(grant);
    return status;
}
