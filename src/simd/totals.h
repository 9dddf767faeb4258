/* The totals of several inner products at once. Each halving of the lanes merges two vecs into one. */
#pragma once

#include "simd/scalars.h"
#include "simd/transpose.h"

#define VEC_MIXED(low, high, lane_from, distance)                                                            \
    __builtin_shufflevector(low, high, EACH_LANE(lane_from, (distance) % REAL_LANES))

/* Adds lanes that are `distance` apart. Those of terms[i + distance] go to the upper lanes of terms[i]. */
#define VEC_TOTALS_STEP(terms, count, distance)                                                              \
    UNROLL                                                                                                   \
    for (int i = 0; i < ((distance) >= PARTS && (distance) < REAL_LANES ? (count) : 0); i++)                 \
        if (i < (distance) / PARTS) {                                                                        \
            const vec low = (terms)[i], high = (terms)[(i + (distance) / PARTS) % LANES];                    \
            if (i + (distance) / PARTS >= (count))                                                           \
                (terms)[i] = low + VEC_EXCHANGE(low, distance);                                              \
            else                                                                                             \
                (terms)[i] = VEC_MIXED(low, high, LANE_FROM_LOW, distance) +                                 \
                             VEC_MIXED(low, high, LANE_FROM_HIGH, distance);                                 \
        }

/** Scalar i is x^H y over all that was added to sums[i], for a constant count <= LANES. */
ALWAYS_INLINE vec dot_totals(int count, const vec_dot *sums)
{
    vec terms[LANES] = {0};
    UNROLL
    for (int i = 0; i < count; i++)
        terms[i] = dot_terms(sums[i]);
    VEC_TOTALS_STEP(terms, count, 8);
    VEC_TOTALS_STEP(terms, count, 4);
    VEC_TOTALS_STEP(terms, count, 2);
    VEC_TOTALS_STEP(terms, count, 1);
    return terms[0];
}
