/* A run of consecutive indices: some rows of a matrix, or a task's share of a loop. */
#pragma once

#include "core/base.h"

/** The indices first ... end - 1. */
typedef struct {
    idx first, end;
} index_range;

static inline index_range range_from(idx first, idx count)
{
    return (index_range){first, first + count};
}

static inline idx length_of(index_range range)
{
    return range.end - range.first;
}

static inline bool includes(index_range range, idx i)
{
    return i >= range.first && i < range.end;
}

static inline index_range overlap_of(index_range a, index_range b)
{
    const idx first = max(a.first, b.first);
    return (index_range){first, max(first, min(a.end, b.end))};
}

/** The shortest range that holds both. */
static inline index_range hull_of(index_range a, index_range b)
{
    return a.first == a.end   ? b
           : b.first == b.end ? a
                              : (index_range){min(a.first, b.first), max(a.end, b.end)};
}

/** Task number `task`'s even share of `total` items, cut at multiples of `unit`. It may be empty. */
static inline index_range share_of(idx total, idx unit, idx task, idx tasks)
{
    const idx units = divide_up(total, unit);
    return (index_range){min(total, units * task / tasks * unit),
                         min(total, units * (task + 1) / tasks * unit)};
}

/** The same for the columns of a triangle of order n, such that the tasks get equal areas. */
static inline index_range share_of_triangle(triangle part, idx n, idx task, idx tasks)
{
    idx edges[2];
    for (idx k = 0; k < 2; k++) {
        const double before = (double)(task + k) / (double)tasks;
        const double fraction = part == UPPER ? __builtin_sqrt(before) : 1 - __builtin_sqrt(1 - before);
        edges[k] = min(n, round_up((idx)(fraction * (double)n), 8));
    }
    return (index_range){edges[0], edges[1]};
}
