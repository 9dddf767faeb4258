/* Sorting in place, with no scratch. */
#pragma once

#include "core/scalar.h"

/** Shell's method, with gaps that fall by a factor of about 2.3. `put_in_order` exchanges the items i < j if
 * they are out of order, and says whether it did. */
ALWAYS_INLINE void shell_sort(idx n, bool (*put_in_order)(void *items, idx i, idx j), void *items)
{
    for (idx gap = n; gap > 1;) {
        gap = gap < 24 ? 1 : gap * 3 / 7 | 1;
        for (idx last = gap; last < n; last++)
            for (idx j = last; j >= gap && put_in_order(items, j - gap, j);)
                j -= gap;
    }
}

ALWAYS_INLINE bool put_larger_last(void *items, idx i, idx j)
{
    real *x = items;
    const bool is_misplaced = x[i] > x[j];
    if (is_misplaced)
        SWAP(x[i], x[j]);
    return is_misplaced;
}

ALWAYS_INLINE bool put_larger_first(void *items, idx i, idx j)
{
    return put_larger_last(items, j, i);
}

/** LAPACK: xLASRT. */
static inline void sort_reals(idx n, real *x, bool decreasing)
{
    if (decreasing)
        shell_sort(n, put_larger_first, x);
    else
        shell_sort(n, put_larger_last, x);
}
