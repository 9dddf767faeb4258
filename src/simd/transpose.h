/* Transposes of square tiles in registers, by exchanging ever larger blocks. */
#pragma once

#include "simd/reals.h"

#define LANE_FROM_LOW(lane, distance) ((lane) & (distance) ? (lane) - (distance) + REAL_LANES : (lane))
#define LANE_FROM_HIGH(lane, distance) ((lane) & (distance) ? (lane) + REAL_LANES : (lane) + (distance))

/** The lower half of a, and then that of b. */
ALWAYS_INLINE vec vec_lower_halves(vec a, vec b)
{
#if X86_BYTES == 32
    return (vec)_mm256_insertf128_ps((__m256)a, _mm256_castps256_ps128((__m256)b), 1);
#else
    return __builtin_shufflevector(a, b, EACH_LANE(LANE_FROM_LOW, REAL_LANES / 2));
#endif
}

ALWAYS_INLINE vec vec_upper_halves(vec a, vec b)
{
#if X86_BYTES == 32 /* vperm2f128 would do it at once, but early Zens run that in microcode */
    return (vec)_mm256_blend_ps((__m256)b, _mm256_castps128_ps256(_mm256_extractf128_ps((__m256)a, 1)), 15);
#else
    return __builtin_shufflevector(a, b, EACH_LANE(LANE_FROM_HIGH, REAL_LANES / 2));
#endif
}

/* Exchanges the off-diagonal blocks of order `distance` in every diagonal block of twice that order. */
#define VEC_TRANSPOSE_STEP(tile, distance)                                                                   \
    UNROLL                                                                                                   \
    for (int i = 0; i < LANES; i++)                                                                          \
        if ((distance) >= PARTS && (distance) < REAL_LANES / 2 && !(i & (distance) / PARTS)) {               \
            vec low = (tile)[i], high = (tile)[(i + (distance) / PARTS) % LANES];                            \
            (tile)[i] =                                                                                      \
                __builtin_shufflevector(low, high, EACH_LANE(LANE_FROM_LOW, (distance) % REAL_LANES));       \
            (tile)[(i + (distance) / PARTS) % LANES] =                                                       \
                __builtin_shufflevector(low, high, EACH_LANE(LANE_FROM_HIGH, (distance) % REAL_LANES));      \
        }

ALWAYS_INLINE void vec_transpose_quadrants(vec tile[LANES])
{
    VEC_TRANSPOSE_STEP(tile, 1);
    VEC_TRANSPOSE_STEP(tile, 2);
    VEC_TRANSPOSE_STEP(tile, 4);
}

/** Transposes a LANES x LANES tile of scalars. */
ALWAYS_INLINE void vec_transpose(vec tile[LANES])
{
    vec_transpose_quadrants(tile);
    UNROLL
    for (int i = 0; i < LANES / 2; i++) {
        const vec low = tile[i], high = tile[i + LANES / 2];
        tile[i] = vec_lower_halves(low, high);
        tile[i + LANES / 2] = vec_upper_halves(low, high);
    }
}

/** The transpose of a tile whose columns are ld apart. Loads in halves save the shuffles between halves. */
ALWAYS_INLINE void vec_load_transposed(const scalar *corner, idx ld, vec tile[LANES])
{
    UNROLL
    for (idx j = 0; j < LANES; j++) {
#if X86_BYTES == 32
        const scalar *piece = corner + j % (LANES / 2) * ld + j / (LANES / 2) * (LANES / 2);
        tile[j] = (vec)_mm256_loadu2_m128((const float *)(piece + LANES / 2 * ld), (const float *)piece);
#else
        tile[j] = vec_load(corner + j * ld);
#endif
    }
    if (X86_BYTES == 32)
        vec_transpose_quadrants(tile);
    else
        vec_transpose(tile);
}
