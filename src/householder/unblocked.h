/* When a two-sided reduction of a full matrix leaves its panels for an unblocked kernel on a padded copy.
 * That kernel stores the whole matrix in every step, so it pays only within a fast cache. */
#pragma once

#include "core/isa.h"
#include "core/scalar.h"
#include "core/tuning/shared.h"

static inline bool has_fast_shared_cache(void)
{
    return shared_cache_bytes <= tuned_near_cache_size;
}

/** The most entries that such a copy should have. */
static inline idx unblocked_entries(void)
{
    return (has_fast_shared_cache() ? tuned_shared_unblocked_bytes : tuned_unblocked_bytes) /
           (idx)sizeof(scalar);
}

/** The tasks, up to `most`, that a step over so many entries is worth. */
static inline idx unblocked_tasks(idx entries, idx most)
{
    return most == 1 ? 1 : min(most, 1 + entries * (idx)sizeof(scalar) / tuned_unblocked_task_bytes);
}

/** The tasks that a workspace query makes room for. More take their copy from the heap. */
enum { USUAL_UNBLOCKED_TASKS = 8 };
