/* A view of a caller's INTEGER or LOGICAL array. Solvers are compiled once and serve both the 32-bit and the
 * 64-bit interface, so the view carries the width. Entry points make one with integers_at. */
#pragma once

#include "core/base.h"

#include <stdint.h>

typedef struct {
    void *data;
    bool is_wide;
} integer_array;

static inline idx integer_at(integer_array array, idx i)
{
    return array.is_wide ? (idx)((const int64_t *)array.data)[i] : ((const int32_t *)array.data)[i];
}

static inline void set_integer(integer_array array, idx i, idx value)
{
    if (array.is_wide)
        ((int64_t *)array.data)[i] = value;
    else
        ((int32_t *)array.data)[i] = (int32_t)value;
}

static inline void exchange_integers(integer_array array, idx i, idx j)
{
    const idx kept = integer_at(array, i);
    set_integer(array, i, integer_at(array, j));
    set_integer(array, j, kept);
}
