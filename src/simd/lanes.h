/* Arithmetic on a separate problem in each lane. Real and imaginary parts are separate vectors, and a lane's
 * result never depends on its neighbours. Products round as those of simd/scalars.h. */
#pragma once

#include "simd/vec.h"

/** REAL_LANES scalars. */
typedef struct {
    vec part[PARTS];
} lanes;

ALWAYS_INLINE vec lanes_re(lanes x)
{
    return x.part[0];
}

ALWAYS_INLINE vec lanes_im(lanes x)
{
    return IS_COMPLEX ? x.part[IS_COMPLEX] : vec_zero();
}

/** The real precisions drop the imaginary part, and the compiler the work that made it. */
ALWAYS_INLINE lanes make_lanes(vec real_part, __attribute__((unused)) vec imaginary_part)
{
    return (lanes){{real_part, IF_COMPLEX(imaginary_part)}};
}

ALWAYS_INLINE lanes lanes_splat(scalar x)
{
    return make_lanes(vec_splat(re(x)), vec_splat(im(x)));
}

ALWAYS_INLINE lanes lanes_conjugate(lanes x)
{
    return make_lanes(lanes_re(x), -lanes_im(x));
}

ALWAYS_INLINE lanes lanes_negate(lanes x)
{
    return make_lanes(-lanes_re(x), -lanes_im(x));
}

ALWAYS_INLINE lanes lanes_add(lanes a, lanes b)
{
    return make_lanes(lanes_re(a) + lanes_re(b), lanes_im(a) + lanes_im(b));
}

ALWAYS_INLINE lanes lanes_subtract(lanes a, lanes b)
{
    return make_lanes(lanes_re(a) - lanes_re(b), lanes_im(a) - lanes_im(b));
}

ALWAYS_INLINE vec lanes_abs_squared(lanes x)
{
    return IS_COMPLEX ? vec_fma(lanes_re(x), lanes_re(x), lanes_im(x) * lanes_im(x))
                      : lanes_re(x) * lanes_re(x);
}

ALWAYS_INLINE vec lanes_largest_part(lanes x)
{
    return IS_COMPLEX ? vec_max(vec_abs(lanes_re(x)), vec_abs(lanes_im(x))) : vec_abs(lanes_re(x));
}

/** |Re x| + |Im x|. */
ALWAYS_INLINE vec lanes_abs1(lanes x)
{
    return IS_COMPLEX ? vec_abs(lanes_re(x)) + vec_abs(lanes_im(x)) : vec_abs(lanes_re(x));
}

ALWAYS_INLINE lanes lanes_scale(vec factor, lanes x)
{
    return make_lanes(factor * lanes_re(x), factor * lanes_im(x));
}

ALWAYS_INLINE lanes lanes_divide(lanes x, vec divisor)
{
    return make_lanes(lanes_re(x) / divisor, lanes_im(x) / divisor);
}

/** As divide(1, x), to the sign of a zero, if the square of x is safe. */
ALWAYS_INLINE lanes lanes_reciprocal(lanes x)
{
    if (!IS_COMPLEX)
        return make_lanes(1 / lanes_re(x), vec_zero());
    return lanes_divide(make_lanes(lanes_re(x), 0 * lanes_re(x) - lanes_im(x)), lanes_abs_squared(x));
}

ALWAYS_INLINE lanes lanes_select(vec_mask condition, lanes if_true, lanes if_false)
{
    return make_lanes(vec_select(condition, lanes_re(if_true), lanes_re(if_false)),
                      vec_select(condition, lanes_im(if_true), lanes_im(if_false)));
}

ALWAYS_INLINE lanes lanes_multiply(lanes a, lanes b)
{
    vec real_part = lanes_re(a) * lanes_re(b);
    return make_lanes(IS_COMPLEX ? vec_fnma(lanes_im(a), lanes_im(b), real_part) : real_part,
                      vec_fma(lanes_im(a), lanes_re(b), lanes_re(a) * lanes_im(b)));
}

/** sum + a b. */
ALWAYS_INLINE lanes lanes_add_product(lanes sum, lanes a, lanes b)
{
    vec real_part = vec_fma(lanes_re(a), lanes_re(b), lanes_re(sum));
    return make_lanes(IS_COMPLEX ? vec_fnma(lanes_im(a), lanes_im(b), real_part) : real_part,
                      vec_fma(lanes_im(a), lanes_re(b), vec_fma(lanes_re(a), lanes_im(b), lanes_im(sum))));
}

/** sum - a b. */
ALWAYS_INLINE lanes lanes_subtract_product(lanes sum, lanes a, lanes b)
{
    return lanes_add_product(sum, lanes_negate(a), b);
}

/** sum + |x|^2. */
ALWAYS_INLINE vec lanes_add_square(vec sum, lanes x)
{
    sum = vec_fma(lanes_re(x), lanes_re(x), sum);
    return IS_COMPLEX ? vec_fma(lanes_im(x), lanes_im(x), sum) : sum;
}
