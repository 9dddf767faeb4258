/* The vector that two neighbouring rotations share is carried in registers, so each entry is loaded and
 * stored once. A backward sweep is a forward one with negative strides and sines. */
#include "givens/sweep.h"

#include "simd/vec.h"

enum { GROUP = 4 };

typedef struct {
    const real *c, *s;
    idx step; /* 1 or -1 */
} rotations;

static rotations in_order(bool backward, idx count, const real *c, const real *s)
{
    return backward ? (rotations){c + count - 1, s + count - 1, -1} : (rotations){c, s, 1};
}

/* Returns the finished vector and leaves the other in *carry. */
ALWAYS_INLINE vec rotate_into(rotations g, idx k, vec *carry, vec next)
{
    vec c = vec_splat(g.c[k * g.step]), s = vec_splat(g.s[k * g.step] * (real)g.step), x = *carry;
    *carry = vec_fnma(s, x, c * next);
    return vec_fma(s, next, c * x);
}

/* `depth` rotations on `height` <= REAL_LANES rows. */
ALWAYS_INLINE void sweep_lanes(rotations g, idx depth, idx height, real *x, idx stride)
{
    vec carry = vec_load_scalars(x, height);
    UNROLL
    for (idx k = 0; k < depth; k++)
        vec_store_scalars(x + k * stride, height,
                          rotate_into(g, k, &carry, vec_load_scalars(x + (k + 1) * stride, height)));
    vec_store_scalars(x + depth * stride, height, carry);
}

ALWAYS_INLINE void sweep_down(rotations g, idx depth, idx rows, real *x, idx stride)
{
    real c[GROUP], s[GROUP]; /* local copies, which no store can alias */
    UNROLL
    for (idx k = 0; k < depth; k++) {
        c[k] = g.c[k * g.step];
        s[k] = g.s[k * g.step] * (real)g.step;
    }
    idx i = 0;
    for (; i + REAL_LANES <= rows; i += REAL_LANES)
        sweep_lanes((rotations){c, s, 1}, depth, REAL_LANES, x + i, stride);
    if (i < rows)
        sweep_lanes((rotations){c, s, 1}, depth, rows - i, x + i, stride);
}

void sweep_columns(real_matrix z, bool backward, idx count, const real *c, const real *s)
{
    rotations g = in_order(backward, count, c, s);
    real *x = column(z, backward ? count : 0);
    for (idx depth = 0; count > 0; count -= depth) {
        depth = count >= GROUP ? GROUP : 1;
        if (depth == GROUP)
            sweep_down(g, GROUP, z.rows, x, g.step * z.ld);
        else
            sweep_down(g, 1, z.rows, x, g.step * z.ld);
        x += depth * g.step * z.ld;
        g.c += depth * g.step;
        g.s += depth * g.step;
    }
}

/* `width` columns side by side, for their chains of dependent rotations to overlap. */
ALWAYS_INLINE void sweep_along(rotations g, int width, idx count, real *x, idx stride, idx ld)
{
    real carry[GROUP];
    UNROLL
    for (int q = 0; q < width; q++)
        carry[q] = x[q * ld];
    for (idx k = 0; k < count; k++, x += stride) {
        real c = g.c[k * g.step], s = g.s[k * g.step] * (real)g.step;
        UNROLL
        for (int q = 0; q < width; q++) {
            real next = x[stride + q * ld];
            x[q * ld] = madd(s, next, c * carry[q]);
            carry[q] = madd(-s, carry[q], c * next);
        }
    }
    UNROLL
    for (int q = 0; q < width; q++)
        x[q * ld] = carry[q];
}

void sweep_rows(real_matrix z, idx parts, bool backward, idx count, const real *c, const real *s)
{
    rotations g = in_order(backward, count, c, s);
    for (idx j = 0, width = 0; j < z.cols; j += width) {
        width = z.cols - j >= GROUP ? GROUP : 1;
        for (idx part = 0; part < parts; part++) {
            real *x = &AT(z, part + (backward ? count * parts : 0), j);
            if (width == GROUP)
                sweep_along(g, GROUP, count, x, g.step * parts, z.ld);
            else
                sweep_along(g, 1, count, x, g.step * parts, z.ld);
        }
    }
}
