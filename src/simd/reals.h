/* Vectors of reals, as wide as the instruction set being compiled.
 *
 * A `vec` takes C's arithmetic and comparison operators. It holds REAL_LANES reals or LANES scalars. No load
 * or store needs alignment. */
#pragma once

#include "core/scalar.h"

#include <stdint.h>
#include <string.h>

#if defined(QR_BUILDING_AVX512)
#define VECTOR_BYTES 64
#elif defined(QR_BUILDING_AVX2)
#define VECTOR_BYTES 32
#else
#define VECTOR_BYTES 16
#endif

#if VECTOR_BYTES == 64 || defined(__aarch64__)
#define VECTOR_REGISTERS 32
#else
#define VECTOR_REGISTERS 16
#endif

#if IS_DOUBLE
typedef int64_t lane_bits;
typedef uint8_t x86_mask;
#define X86_SUFFIX _pd
#define REAL_BYTES 8
#else
typedef int32_t lane_bits;
typedef uint16_t x86_mask;
#define X86_SUFFIX _ps
#define REAL_BYTES 4
#endif

#if VECTOR_BYTES == 64 && defined(__AVX512F__)
#define X86_BYTES 64
#define X86(name) QR_JOIN(_mm512_##name, X86_SUFFIX, )
#elif VECTOR_BYTES == 32
#define X86_BYTES 32
#define X86(name) QR_JOIN(_mm256_##name, X86_SUFFIX, )
#elif VECTOR_BYTES == 16 && defined(__SSE2__)
#define X86_BYTES 16
#define X86(name) QR_JOIN(_mm_##name, X86_SUFFIX, )
#else
#define X86_BYTES 0 /* each operation is a loop over lanes, which the compiler vectorises */
#endif

#if X86_BYTES > 16 || (X86_BYTES == 16 && defined(__FMA__))
#include <immintrin.h>
#elif X86_BYTES == 16
#include <emmintrin.h>
#endif

#define HAS_MASKED_STORES (X86_BYTES == 64)

#define REAL_LANES ((idx)VECTOR_BYTES / REAL_BYTES)
#define LANES (REAL_LANES / PARTS)

typedef real vec __attribute__((vector_size(VECTOR_BYTES)));
/** What comparing two vecs gives: all ones or zero in each lane. */
typedef lane_bits vec_mask __attribute__((vector_size(VECTOR_BYTES)));
typedef real unaligned_vec __attribute__((vector_size(VECTOR_BYTES), aligned(REAL_BYTES), may_alias));

/** f(0, x), f(1, x), ... for every lane, as an initialiser or a shuffle takes them. */
#if VECTOR_BYTES / REAL_BYTES == 2
#define EACH_LANE(f, x) f(0, x), f(1, x)
#elif VECTOR_BYTES / REAL_BYTES == 4
#define EACH_LANE(f, x) f(0, x), f(1, x), f(2, x), f(3, x)
#elif VECTOR_BYTES / REAL_BYTES == 8
#define EACH_LANE(f, x) f(0, x), f(1, x), f(2, x), f(3, x), f(4, x), f(5, x), f(6, x), f(7, x)
#else
#define EACH_LANE(f, x)                                                                                      \
    f(0, x), f(1, x), f(2, x), f(3, x), f(4, x), f(5, x), f(6, x), f(7, x), f(8, x), f(9, x), f(10, x),      \
        f(11, x), f(12, x), f(13, x), f(14, x), f(15, x)
#endif
#define LANE_SAME(lane, x) (x)
#define LANE_XOR(lane, x) ((lane) ^ (x))
#define LANE_BEFORE(lane, count) (((lane) + (count)-1) % (count))
#define LANE_ALTERNATING(lane, x) ((lane) % 2 ? (x) : -(x))

/** Lane i of the result is lane i ^ distance of v, for a constant distance below REAL_LANES. */
#define VEC_EXCHANGE(v, distance) __builtin_shufflevector(v, v, EACH_LANE(LANE_XOR, (distance) % REAL_LANES))

/** Each lane moves up by one, and the last comes round to lane 0. */
ALWAYS_INLINE vec vec_roll(vec v)
{
    return __builtin_shufflevector(v, v, EACH_LANE(LANE_BEFORE, REAL_LANES));
}

#define LANE_DOUBLED(lane, parity) (2 * (lane) + (parity))

/** The even lanes of a and then of b, or the odd ones. */
ALWAYS_INLINE vec vec_every_second(vec a, vec b, bool are_odd)
{
    return are_odd ? __builtin_shufflevector(a, b, EACH_LANE(LANE_DOUBLED, 1))
                   : __builtin_shufflevector(a, b, EACH_LANE(LANE_DOUBLED, 0));
}

ALWAYS_INLINE vec vec_splat(real x)
{
    return (vec){EACH_LANE(LANE_SAME, x)};
}

ALWAYS_INLINE vec vec_zero(void)
{
    return vec_splat(0);
}

/** 0, 1, 2, ... */
ALWAYS_INLINE vec vec_iota(void)
{
    return (vec){EACH_LANE(LANE_XOR, 0)};
}

/** True in the first `count` lanes. */
ALWAYS_INLINE vec_mask vec_first_lanes(idx count)
{
    lane_bits limit = (lane_bits)count;
    return (vec_mask){EACH_LANE(LANE_XOR, 0)} < (vec_mask){EACH_LANE(LANE_SAME, limit)};
}

ALWAYS_INLINE vec vec_load(const void *from)
{
    return *(const unaligned_vec *)from;
}

ALWAYS_INLINE void vec_store(void *to, vec v)
{
    *(unaligned_vec *)to = v;
}

/** Loads 0 <= reals <= REAL_LANES reals and zeros after them; memory beyond is not touched. */
ALWAYS_INLINE vec vec_load_part(const void *from, idx reals)
{
#if X86_BYTES == 64
    return X86(maskz_loadu)((x86_mask)((1U << reals) - 1), from);
#elif X86_BYTES == 32
    if (__builtin_constant_p(reals) && reals == PARTS)
        return (vec){((const real *)from)[0], IS_COMPLEX ? ((const real *)from)[IS_COMPLEX] : 0};
    return X86(maskload)((const real *)from, (__m256i)vec_first_lanes(reals));
#else
    vec v = vec_zero();
    UNROLL
    for (int lane = 0; lane < REAL_LANES; lane++)
        if (lane < reals)
            v[lane] = ((const real *)from)[lane];
    return v;
#endif
}

/** The same with the zeros before them. */
ALWAYS_INLINE vec vec_load_last(const void *from, idx reals)
{
    const idx zeros = REAL_LANES - reals;
#if X86_BYTES == 64
    return X86(maskz_loadu)((x86_mask)(~0U << zeros), (const real *)from - zeros);
#elif X86_BYTES == 32
    return X86(maskload)((const real *)from - zeros, (__m256i)~vec_first_lanes(zeros));
#else
    vec v = vec_zero();
    UNROLL
    for (int lane = 0; lane < REAL_LANES; lane++)
        if (lane >= zeros)
            v[lane] = ((const real *)from)[lane - zeros];
    return v;
#endif
}

/** Stores the first 0 <= reals <= REAL_LANES lanes. */
ALWAYS_INLINE void vec_store_part(void *to, idx reals, vec v)
{
#if X86_BYTES == 64
    X86(mask_storeu)(to, (x86_mask)((1U << reals) - 1), v);
#elif X86_BYTES == 32
    /* In pieces, because AMD's masked store is microcoded. */
    idx bytes = reals * REAL_BYTES;
    char *next = to;
    __m128 rest = _mm256_castps256_ps128((__m256)v);
    if (bytes & 32)
        vec_store(to, v);
    if (bytes & 16) {
        _mm_storeu_ps((float *)next, rest);
        rest = _mm256_extractf128_ps((__m256)v, 1);
        next += 16;
    }
    if (bytes & 8) {
        memcpy(next, &rest, 8);
        rest = _mm_movehl_ps(rest, rest);
        next += 8;
    }
    if (bytes & 4)
        memcpy(next, &rest, 4);
#else
    UNROLL
    for (int lane = 0; lane < REAL_LANES; lane++)
        if (lane < reals)
            ((real *)to)[lane] = v[lane];
#endif
}

/** a b + c, rounded as madd rounds. */
ALWAYS_INLINE vec vec_fma(vec a, vec b, vec c)
{
#if X86_BYTES && defined(__FMA__)
    return X86(fmadd)(a, b, c);
#elif X86_BYTES
    return a * b + c;
#else
#define LANE_FMA(lane, unused) madd(a[lane], b[lane], c[lane])
    return (vec){EACH_LANE(LANE_FMA, 0)};
#endif
}

/** c - a b. */
ALWAYS_INLINE vec vec_fnma(vec a, vec b, vec c)
{
#if X86_BYTES && defined(__FMA__)
    return X86(fnmadd)(a, b, c);
#elif X86_BYTES
    return c - a * b;
#else
    return vec_fma(-a, b, c);
#endif
}

ALWAYS_INLINE vec vec_sqrt(vec v)
{
#if X86_BYTES
    return X86(sqrt)(v);
#else
#define LANE_SQRT(lane, x) sqrt((x)[lane])
    return (vec){EACH_LANE(LANE_SQRT, v)};
#endif
}

ALWAYS_INLINE vec vec_select(vec_mask condition, vec if_true, vec if_false)
{
#if X86_BYTES == 32
    return X86(blendv)(if_false, if_true, (vec)condition);
#elif X86_BYTES == 16 /* gcc 12 would make the operators below a choice of integers, which SSE2 lacks */
    return X86(or)(X86(and)((vec)condition, if_true), X86(andnot)((vec)condition, if_false));
#else
    return (vec)((condition & (vec_mask)if_true) | (~condition & (vec_mask)if_false));
#endif
}

/** v where the condition holds and zero elsewhere. */
ALWAYS_INLINE vec vec_keep(vec_mask condition, vec v)
{
    return (vec)(condition & (vec_mask)v);
}

/** Bit i is set if lane i is true. */
ALWAYS_INLINE unsigned vec_bits(vec_mask condition)
{
#if X86_BYTES == 64
    return BY_WIDTH(_mm512_movepi32_mask((__m512i)condition), _mm512_movepi64_mask((__m512i)condition));
#elif X86_BYTES
    return (unsigned)X86(movemask)((vec)condition);
#else
    unsigned bits = 0;
    for (int lane = 0; lane < REAL_LANES; lane++)
        bits |= (unsigned)(condition[lane] & 1) << lane;
    return bits;
#endif
}

ALWAYS_INLINE bool vec_any(vec_mask condition)
{
    return vec_bits(condition) != 0;
}

ALWAYS_INLINE bool vec_all(vec_mask condition)
{
    return vec_bits(condition) == (1U << REAL_LANES) - 1;
}

/** As real_max: b where either is NaN. */
ALWAYS_INLINE vec vec_max(vec a, vec b)
{
#if X86_BYTES
    return X86(max)(a, b);
#else
    return vec_select(a > b, a, b);
#endif
}

ALWAYS_INLINE vec vec_min(vec a, vec b)
{
#if X86_BYTES
    return X86(min)(a, b);
#else
    return vec_select(a < b, a, b);
#endif
}

ALWAYS_INLINE vec vec_abs(vec v)
{
    return vec_keep(~(vec_mask)vec_splat(-(real)0), v);
}

ALWAYS_INLINE vec vec_copysign(vec size, vec sign)
{
    return (vec)((vec_mask)vec_abs(size) | ((vec_mask)sign & (vec_mask)vec_splat(-(real)0)));
}

/** The sum of the even lanes in lane 0 and of the odd lanes in lane 1. */
ALWAYS_INLINE vec vec_sum_pairs(vec v)
{
    if (REAL_LANES > 8)
        v += VEC_EXCHANGE(v, 8);
    if (REAL_LANES > 4)
        v += VEC_EXCHANGE(v, 4);
    if (REAL_LANES > 2)
        v += VEC_EXCHANGE(v, 2);
    return v;
}

ALWAYS_INLINE real vec_sum(vec v)
{
    v = vec_sum_pairs(v);
    return v[0] + v[1];
}

ALWAYS_INLINE real vec_largest(vec v)
{
    if (REAL_LANES > 8)
        v = vec_max(v, VEC_EXCHANGE(v, 8));
    if (REAL_LANES > 4)
        v = vec_max(v, VEC_EXCHANGE(v, 4));
    if (REAL_LANES > 2)
        v = vec_max(v, VEC_EXCHANGE(v, 2));
    return real_max(v[0], v[1]);
}
