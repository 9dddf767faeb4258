/* What the two ways of reduce_padded share. Loops start at the vec that holds row k. The rows above it there
 * are finished, and what happens to them does not matter. */
#pragma once

#include "householder/reflector.h"
#include "svd/reduce/padded.h"

enum { GROUP = VECTOR_REGISTERS / 4, STRIP = 4 };

/* Turns x[k ... n - 1] into the reflector that takes it to beta e_k. */
ALWAYS_INLINE scalar make_padded_reflector(scalar *x, idx k, idx n, real *beta)
{
    const idx top = vector_start(k);
    const vec_mask is_below = rows_from(k + 1, top);
    vec head = vec_keep(is_below, vec_load(x + top)), squares = head * head;
    for (idx i = top + LANES; i < n; i += LANES)
        squares = vec_fma(vec_load(x + i), vec_load(x + i), squares);
    const scalar alpha = x[k];
    const real below = vec_sum(squares), total = below + abs_squared(alpha);
    if (UNLIKELY(!((below > 0 || im(alpha) != 0) && is_safe_square(total)))) {
        scalar tau = !IS_COMPLEX && k + 1 == n ? 0 : make_reflector_scaled(x + k, n - k - 1, x + k + 1, 1);
        *beta = re(x[k]);
        vec_store(x + top, vec_select(is_below, vec_load(x + top), unit_vector(k - top)));
        return tau;
    }
    const real length = -copysign(sqrt(total), re(alpha));
    const scalar pivot = alpha - length;
    const vec_factor inverse = factor_of(divide(1, pivot));
    vec_store(x + top, vec_select(is_below, vec_times(inverse, head), unit_vector(k - top)));
    for (idx i = top + LANES; i < n; i += LANES)
        vec_store(x + i, vec_times(inverse, vec_load(x + i)));
    *beta = length;
    return -pivot / length;
}

ALWAYS_INLINE scalar *right_reflector(const padded_reduction *r, idx k)
{
    return column(r->right, r->right.cols > 2 ? k : k % 2);
}

/** Reduces r->a, and finishes each reflection before it begins the next. */
void reduce_in_turn(const padded_reduction *r, const bidiagonal_form *out) QR_KERNEL(reduce_in_turn);
