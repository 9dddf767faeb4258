/* The tests of structure.h, on a matrix in each vector lane. */
#pragma once

#include "simd/lanes.h"
#include "structure/structure.h"

/** The lanes that have TINY_ROWS, from lower triangles of order n whose columns are n apart. */
ALWAYS_INLINE vec_mask lanes_with_tiny_rows(idx n, const lanes *a)
{
    vec largest = vec_zero();
    for (idx j = 0; j < n; j++)
        for (idx i = j; i < n; i++)
            largest = vec_max(largest, lanes_largest_part(a[i + j * n]));
    vec_mask found = {0};
    for (idx j = 0; j < n; j++) {
        vec_mask is_tiny = lanes_largest_part(a[j + j * n]) < TINY * largest;
        for (idx i = 0; i < n && vec_any(is_tiny); i++)
            is_tiny &= lanes_largest_part(a[max(i, j) + min(i, j) * n]) < sqrt(TINY) * largest;
        found |= is_tiny;
    }
    return found;
}

/** The lanes whose T is_graded. */
ALWAYS_INLINE vec_mask graded_lanes(idx n, const vec *d, const vec *e)
{
    vec largest = vec_abs(d[n - 1]);
    for (idx i = 0; i + 1 < n; i++)
        largest = vec_max(largest, vec_max(vec_abs(d[i]), vec_abs(e[i])));
    const vec bound = TINY * largest;
    vec_mask found = {0};
    for (idx i = 0; i < n; i++) {
        vec_mask is_tiny = vec_abs(d[i]) < bound, is_nonzero = d[i] != 0;
        for (idx k = max(0, i - 1); k < min(i + 1, n - 1) && vec_any(is_tiny); k++) {
            const vec neighbour = vec_abs(d[k < i ? k : k + 1]);
            is_tiny &= e[k] * e[k] < bound * vec_max(bound, neighbour);
            is_nonzero |= e[k] != 0;
        }
        found |= is_tiny & is_nonzero;
    }
    return found;
}
