/* As in LAPACK, a complex eigenvector of a real problem is two columns, its real and imaginary parts, and
 * stands for its conjugate too. `width` is the number of columns, as a constant where that is known. */
#pragma once

#include "blas/level1.h"
#include "core/matrix.h"
#include "schur/guarded_solve.h"

ALWAYS_INLINE complex_number entry_of(idx width, matrix x, idx i)
{
    return width == 2 ? make_complex(re(AT(x, i, 0)), re(AT(x, i, 1))) : AT(x, i, 0);
}

ALWAYS_INLINE void set_entry(idx width, matrix x, idx i, complex_number value)
{
    AT(x, i, 0) = (scalar)value;
    if (width == 2)
        AT(x, i, 1) = __imag__ value;
}

static inline real length_of_vector(matrix v)
{
    return length2(norm2(v.rows, v.data), v.cols == 2 ? norm2(v.rows, column(v, 1)) : 0);
}

/** Scales a vector so that its largest |Re| + |Im| is 1. */
static inline void normalize_by_largest(matrix x)
{
    real largest = 0;
    for (idx i = 0; i < x.rows; i++)
        largest = real_max(complex_abs1(entry_of(x.cols, x, i)), largest);
    for (idx part = 0; part < x.cols && largest > SAFE_MIN; part++) {
        real *entries = (real *)column(x, part);
        idx i = 0;
        for (; i + REAL_LANES <= PARTS * x.rows; i += REAL_LANES)
            vec_store(entries + i, vec_load(entries + i) / largest);
        for (; i < PARTS * x.rows; i++)
            entries[i] /= largest;
    }
}
