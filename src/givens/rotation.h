/* Making and applying one plane rotation, with the signs of LAPACK 3.12. Inline, since every sweep waits on
 * it. */
#pragma once

#include "blas/level1.h"

/** G = [c s; -conj(s) c], with c real. */
typedef struct {
    real c;
    scalar s;
} rotation;

rotation make_rotation_scaled(scalar f, scalar g, scalar *r) QR_GENERIC(make_rotation_scaled);

/** Finds G with G [f; g] = [r; 0] and c >= 0.  LAPACK: xLARTG. */
static inline rotation make_rotation(scalar f, scalar g, scalar *r)
{
    real f2 = abs_squared(f), g2 = abs_squared(g), total = f2 + g2;
    if (UNLIKELY(!(real_min(f2, g2) > SAFE_MIN / ULP && total < SAFE_MAX)))
        return make_rotation_scaled(f, g, r);
    real length = sqrt(total), size = IS_COMPLEX ? sqrt(f2) : fabs(re(f));
    scalar phase = IS_COMPLEX ? f / size : copysign((real)1, re(f));
    *r = phase * length;
    return (rotation){size / length, mul(phase, conjugate(g)) / length};
}

/** [x; y] <- G [x; y], rounded as a lane of rotate_vectors is. */
static inline void rotate_pair(rotation g, scalar *x, scalar *y)
{
    scalar a = *x, b = *y;
    real c = g.c, sr = re(g.s);
    if (IS_COMPLEX) {
        real si = im(g.s);
        *x = make_scalar(madd(-si, im(b), madd(sr, re(b), c * re(a))),
                         madd(si, re(b), madd(sr, im(b), c * im(a))));
        *y = make_scalar(madd(-si, im(a), madd(-sr, re(a), c * re(b))),
                         madd(si, re(a), madd(-sr, im(a), c * im(b))));
    } else {
        *x = madd(sr, re(b), c * re(a));
        *y = madd(-sr, re(a), c * re(b));
    }
}

/** rotate_pair on n entries of two contiguous vectors.  BLAS: xROT. */
static inline void rotate_vectors(rotation g, idx n, scalar *x, scalar *y)
{
    vec_factor s = factor_of(g.s), s_conjugate = factor_of(conjugate(g.s));
    idx i = 0;
    for (; i + LANES <= n; i += LANES) {
        vec a = vec_load(x + i), b = vec_load(y + i);
        vec_store(x + i, vec_add_times(g.c * a, s, b));
        vec_store(y + i, vec_subtract_times(g.c * b, s_conjugate, a));
    }
    for (; i < n; i++)
        rotate_pair(g, x + i, y + i);
}

/** The same on two rows of a matrix. */
static inline void rotate_strided(rotation g, idx n, scalar *x, scalar *y, idx stride)
{
    for (idx i = 0; i < n; i++)
        rotate_pair(g, x + i * stride, y + i * stride);
}

/** rotate_pair on each lane. The path from y to x, which a descending sweep waits on, is the shortest. */
ALWAYS_INLINE void rotate_lanes(rotation g, vec *x, vec *y)
{
    vec_factor s = factor_of(g.s);
    vec upper = vec_add_times(g.c * *x, s, *y), lower = vec_fnma(s.straight, *x, g.c * *y);
    *y = IS_COMPLEX ? vec_fma(s.crossed, vec_swap_parts(*x), lower) : lower;
    *x = upper;
}
