/* The test of structure_of, on a matrix in each vector lane. */
#pragma once

#include "simd/lanes.h"
#include "structure/structure.h"

/** The lanes that may have TINY_ROWS, from lower triangles of order n whose columns are n apart. */
ALWAYS_INLINE vec_mask lanes_with_tiny_rows(idx n, const lanes *a)
{
    vec largest = vec_zero();
    for (idx j = 0; j < n; j++)
        for (idx i = j; i < n; i++)
            largest = vec_max(largest, lanes_abs1(a[i + j * n]));
    vec_mask found = {0};
    for (idx j = 0; j < n; j++) {
        vec_mask is_tiny = lanes_abs1(a[j + j * n]) < TINY * largest;
        for (idx i = 0; i < n && vec_any(is_tiny); i++)
            is_tiny &= lanes_abs1(a[max(i, j) + min(i, j) * n]) < PARTS * sqrt(TINY) * largest;
        found |= is_tiny;
    }
    return found;
}
