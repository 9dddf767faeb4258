/* Vectors of scalars, which let one kernel serve real and complex entries. Real and imaginary parts
 * alternate, as they do in memory. */
#pragma once

#include "simd/reals.h"

/** Loads `count` <= LANES scalars. A constant count of LANES costs no more than vec_load. */
ALWAYS_INLINE vec vec_load_scalars(const scalar *from, idx count)
{
    return __builtin_constant_p(count) && count == LANES ? vec_load(from)
                                                         : vec_load_part(from, PARTS * count);
}

/** v itself, which the compiler must have in a register at this point. */
ALWAYS_INLINE vec vec_pinned(vec v)
{
#if X86_BYTES > 0
    __asm__("" : "+v"(v));
#endif
    return v;
}

/** vec_load_scalars for a vector with several uses, for each of which gcc would otherwise load it again. */
ALWAYS_INLINE vec vec_load_once(const scalar *from, idx count)
{
    return vec_pinned(vec_load_scalars(from, count));
}

ALWAYS_INLINE void vec_store_scalars(scalar *to, idx count, vec v)
{
    if (__builtin_constant_p(count) && count == LANES)
        vec_store(to, v);
    else
        vec_store_part(to, PARTS * count, v);
}

ALWAYS_INLINE vec vec_swap_parts(vec v)
{
    return VEC_EXCHANGE(v, 1);
}

/** -x, x, -x, x, ... */
ALWAYS_INLINE vec vec_alternating(real x)
{
    return vec_splat(x) * (vec){EACH_LANE(LANE_ALTERNATING, 1)};
}

ALWAYS_INLINE vec vec_conjugate(vec v)
{
    return IS_COMPLEX ? v * vec_alternating(-1) : v;
}

/** A scalar, prepared to multiply vectors. */
typedef struct {
    vec straight, crossed;
} vec_factor;

ALWAYS_INLINE vec_factor factor_of(scalar x)
{
    return (vec_factor){vec_splat(re(x)), IS_COMPLEX ? vec_alternating(im(x)) : vec_zero()};
}

/** f v. */
ALWAYS_INLINE vec vec_times(vec_factor f, vec v)
{
    return IS_COMPLEX ? vec_fma(f.crossed, vec_swap_parts(v), f.straight * v) : f.straight * v;
}

/** sum + f v. */
ALWAYS_INLINE vec vec_add_times(vec sum, vec_factor f, vec v)
{
    sum = vec_fma(f.straight, v, sum);
    return IS_COMPLEX ? vec_fma(f.crossed, vec_swap_parts(v), sum) : sum;
}

/** Term `place` of a short sum, which the first term starts. Adding such sums up, and not the single terms,
 * rounds a long sum less often. */
ALWAYS_INLINE vec vec_add_term(idx place, vec sum, vec_factor f, vec v)
{
    return place == 0 ? vec_times(f, v) : vec_add_times(sum, f, v);
}

/** sum - f v. */
ALWAYS_INLINE vec vec_subtract_times(vec sum, vec_factor f, vec v)
{
    sum = vec_fnma(f.straight, v, sum);
    return IS_COMPLEX ? vec_fnma(f.crossed, vec_swap_parts(v), sum) : sum;
}

/** A vec, prepared to be multiplied by scalars: x b = straight Re b + turned Im b. */
typedef struct {
    vec straight, turned;
} vec_operand;

/** With a sign of -1, the scalars will count as their conjugates. */
ALWAYS_INLINE vec_operand operand_of(vec x, real sign)
{
    return (vec_operand){x, vec_alternating(sign) * vec_swap_parts(x)};
}

/** sum + x b. */
ALWAYS_INLINE vec vec_add_multiple(vec sum, vec_operand x, scalar b)
{
    sum = vec_fma(x.straight, vec_splat(re(b)), sum);
    return IS_COMPLEX ? vec_fma(x.turned, vec_splat(im(b)), sum) : sum;
}

/** A running inner product of scalars; start it as {0}. */
typedef struct {
    vec straight, crossed;
} vec_dot;

ALWAYS_INLINE vec_dot dot_add(vec_dot sum, vec x, vec y)
{
    return (vec_dot){vec_fma(x, y, sum.straight),
                     IS_COMPLEX ? vec_fma(x, vec_swap_parts(y), sum.crossed) : vec_zero()};
}

/** The same for several x. It needs one register less, since y's parts are swapped after its other uses. */
ALWAYS_INLINE void dots_add(int count, vec_dot *sums, const vec *x, vec y)
{
    UNROLL
    for (int j = 0; j < count; j++)
        sums[j].straight = vec_fma(x[j], y, sums[j].straight);
    UNROLL
    for (int j = 0; j < count; j++)
        sums[j].crossed = dot_add(sums[j], x[j], y).crossed;
}

ALWAYS_INLINE vec_dot dot_merge(vec_dot a, vec_dot b)
{
    return (vec_dot){a.straight + b.straight, a.crossed + b.crossed};
}

/** x^H y over all that was added. */
ALWAYS_INLINE scalar dot_total(vec_dot sum)
{
    vec crossed = vec_sum_pairs(sum.crossed);
    return make_scalar(vec_sum(sum.straight), crossed[0] - crossed[1]);
}

/** Scalars that add up to x^H y. */
ALWAYS_INLINE vec dot_terms(vec_dot sum)
{
    if (!IS_COMPLEX)
        return sum.straight;
    const vec crossed = vec_conjugate(sum.crossed);
    return vec_select(vec_alternating(1) < 0, sum.straight + vec_swap_parts(sum.straight),
                      crossed + vec_swap_parts(crossed));
}

/** x^T y over all that was added. */
ALWAYS_INLINE scalar dot_total_unconjugated(vec_dot sum)
{
    vec straight = vec_sum_pairs(sum.straight);
    return IS_COMPLEX ? make_scalar(straight[0] - straight[1], vec_sum(sum.crossed))
                      : straight[0] + straight[1];
}
