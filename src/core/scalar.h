/* The number types of the precision being compiled, and their arithmetic.
 *
 * `scalar` is the type of a matrix entry and `real` that of its parts. Algorithms are written in Hermitian
 * form; conjugation vanishes in the real precisions. <tgmath.h> supplies sqrt,
 * fabs and the like for reals. */
#pragma once

#include "core/base.h"

#include <float.h>
#include <stdint.h>
#include <tgmath.h>
#undef I
#undef conj /* it would turn a real into a complex number; use conjugate */

#if defined(QR_PRECISION_S)
#define QR_LETTER s
#elif defined(QR_PRECISION_D)
#define QR_LETTER d
#elif defined(QR_PRECISION_C)
#define QR_LETTER c
#elif defined(QR_PRECISION_Z)
#define QR_LETTER z
#else
#error "This file has no precision: list it as GENERIC, REAL or COMPLEX."
#endif

#if defined(QR_PRECISION_D) || defined(QR_PRECISION_Z)
#define IS_DOUBLE 1
#define QR_REAL_LETTER d
typedef double real;
typedef double _Complex complex_number;
#define BY_WIDTH(in_single, in_double) (in_double)
#else
#define IS_DOUBLE 0
#define QR_REAL_LETTER s
typedef float real;
typedef float _Complex complex_number;
#define BY_WIDTH(in_single, in_double) (in_single)
#endif

#if defined(QR_PRECISION_C) || defined(QR_PRECISION_Z)
#define IS_COMPLEX 1
typedef complex_number scalar;
#define IF_REAL(...)
#define IF_COMPLEX(...) __VA_ARGS__
#else
#define IS_COMPLEX 0
typedef real scalar;
#define IF_REAL(...) __VA_ARGS__
#define IF_COMPLEX(...)
#endif

/** Reals in a scalar. */
#define PARTS ((idx)1 + IS_COMPLEX)

/** Labels a prototype with the precision: `qr_z_name` in the z build. */
#define QR_GENERIC(name) __asm__("qr_" QR_QUOTE(QR_LETTER) "_" #name)
/** Labels a function of a REAL file, which the complex precision of the same width may call too. */
#define QR_REAL(name) __asm__("qr_" QR_QUOTE(QR_REAL_LETTER) "_" #name)

#define ULP BY_WIDTH(FLT_EPSILON, DBL_EPSILON) /* the gap above 1; LAPACK's lamch('P') */
#define ROUNDOFF (ULP / 2)                     /* the largest rounding error; lamch('E') */
#define SAFE_MIN BY_WIDTH(FLT_MIN, DBL_MIN)    /* the smallest normal number; lamch('S') */
#define SAFE_MAX (1 / SAFE_MIN)
#define REAL_MAX BY_WIDTH(FLT_MAX, DBL_MAX)
#define ROOT_SAFE_MIN BY_WIDTH(0x1p-63F, 0x1p-511)
#define ROOT_SAFE_MAX BY_WIDTH(0x1p63F, 0x1p511)

/** The larger of two reals; b if either is NaN. Unlike fmax it is one instruction. */
static inline real real_max(real a, real b)
{
    return a > b ? a : b;
}

static inline real real_min(real a, real b)
{
    return a < b ? a : b;
}

static inline real square(real x)
{
    return x * x;
}

/** a b + c, fused exactly when vec_fma is, so that a scalar tail rounds as a vector lane does. */
static inline real madd(real a, real b, real c)
{
#if defined(__FMA__) || defined(__ARM_FEATURE_FMA)
    return fma(a, b, c);
#else
    return a * b + c;
#endif
}

/** Whether a sum of squares has lost nothing to overflow or underflow. */
static inline bool is_safe_square(real sum)
{
    return sum > SAFE_MIN / ULP && sum < SAFE_MAX;
}

/** sqrt(x^2 + y^2) over the whole range, at the cost of one square root in the usual case. */
static inline real length2(real x, real y)
{
    real sum = madd(x, x, y * y);
    return is_safe_square(sum) ? sqrt(sum) : hypot(x, y);
}

static inline complex_number make_complex(real real_part, real imaginary_part)
{
    complex_number z;
    __real__ z = real_part;
    __imag__ z = imaginary_part;
    return z;
}

static inline complex_number complex_multiply(complex_number a, complex_number b)
{
    return make_complex(madd(__real__ a, __real__ b, -(__imag__ a * __imag__ b)),
                        madd(__real__ a, __imag__ b, __imag__ a * __real__ b));
}

complex_number complex_divide_scaled(complex_number a, complex_number b) QR_REAL(complex_divide_scaled);

/** a / b without needless overflow or underflow. C's own operator differs by compiler; avoid it. */
static inline complex_number complex_divide(complex_number a, complex_number b)
{
    real below = madd(__real__ b, __real__ b, square(__imag__ b));
    real above = madd(__real__ a, __real__ a, square(__imag__ a));
    if (UNLIKELY(!is_safe_square(below) || !is_safe_square(above)))
        return complex_divide_scaled(a, b);
    complex_number product = complex_multiply(a, make_complex(__real__ b, -__imag__ b));
    return make_complex(__real__ product / below, __imag__ product / below);
}

static inline real re(scalar x)
{
    return __real__ x;
}

static inline real im(scalar x)
{
    return __imag__(complex_number) x;
}

/** The real precisions drop the imaginary part. */
static inline scalar make_scalar(real real_part, real imaginary_part)
{
    return (scalar)make_complex(real_part, imaginary_part);
}

static inline scalar conjugate(scalar x)
{
    return make_scalar(re(x), -im(x));
}

static inline scalar conjugate_if(bool wanted, scalar x)
{
    return wanted ? conjugate(x) : x;
}

/** a b, without the recovery from NaN that some compilers add to a complex `*`. */
static inline scalar mul(scalar a, scalar b)
{
    return IS_COMPLEX ? (scalar)complex_multiply(a, b) : re(a) * re(b);
}

/** f x, rounded as a lane of vec_times. */
ALWAYS_INLINE scalar scalar_times(scalar f, scalar x)
{
    return IS_COMPLEX ? make_scalar(madd(-im(f), im(x), re(f) * re(x)), madd(im(f), re(x), re(f) * im(x)))
                      : re(f) * re(x);
}

/** sum + f x, rounded as a lane of vec_add_times. */
ALWAYS_INLINE scalar add_times(scalar sum, scalar f, scalar x)
{
    if (!IS_COMPLEX)
        return madd(re(f), re(x), re(sum));
    return make_scalar(madd(-im(f), im(x), madd(re(f), re(x), re(sum))),
                       madd(im(f), re(x), madd(re(f), im(x), im(sum))));
}

static inline scalar divide(scalar a, scalar b)
{
    return IS_COMPLEX ? (scalar)complex_divide(a, b) : re(a) / re(b);
}

static inline real abs_squared(scalar x)
{
    return IS_COMPLEX ? madd(re(x), re(x), square(im(x))) : square(re(x));
}

/** |Re x| + |Im x|: within a factor sqrt(2) of |x|, and cheaper. */
static inline real abs1(scalar x)
{
    return IS_COMPLEX ? fabs(re(x)) + fabs(im(x)) : fabs(re(x));
}

/** The larger of |Re x| and |Im x|; NaN if either is. */
static inline real largest_part(scalar x)
{
    return isnan(im(x)) ? im(x) : real_max(fabs(im(x)), fabs(re(x)));
}

static inline real magnitude(scalar x)
{
    return IS_COMPLEX ? length2(re(x), im(x)) : fabs(re(x));
}

static inline bool is_finite(scalar x)
{
    return isfinite(re(x)) && isfinite(im(x));
}

/** The power of two that takes x to [1, 2), or as near as a normal factor can; 1 for 0, Inf and NaN. It goes
 * by the bits of the exponent, since ilogb and scalbn would be much of a tiny problem's time. */
static inline real normalizing_factor(real x)
{
    if (x == 0 || !isfinite(x))
        return 1;
    enum { BIAS = BY_WIDTH(FLT_MAX_EXP, DBL_MAX_EXP) - 1, SHIFT = BY_WIDTH(FLT_MANT_DIG, DBL_MANT_DIG) - 1 };
    union {
        real value;
        __typeof__(BY_WIDTH((int32_t)0, (int64_t)0)) bits;
    } number = {fabs(x)};
    number.bits = (int)max(1, 2 * (idx)BIAS - max(1, number.bits >> SHIFT));
    number.bits <<= SHIFT;
    return number.value;
}

/** 1 if entries up to `largest` can be squared and summed as they are, otherwise the power of two that makes
 *  it so. Scaling by it is exact, but for entries that are negligible beside the largest. */
static inline real safe_range_factor(real largest)
{
    const real bound = BY_WIDTH(0x1p20F, 0x1p200);
    return largest > 1 / bound && largest < bound ? 1 : normalizing_factor(largest);
}

/** The same for a driver's matrix, whose small entries may matter: it shrinks the largest
 *  only to `ceiling`. */
static inline real range_factor_under(real ceiling, real largest)
{
    return largest > ceiling ? normalizing_factor(largest / ceiling)
           : largest < 1     ? safe_range_factor(largest)
                             : 1;
}

/** That leaves room for sums of products of two entries, over their rounding errors. */
static inline real working_range_factor(real largest)
{
    return range_factor_under(BY_WIDTH(0x1p40F, 0x1p450), largest);
}
