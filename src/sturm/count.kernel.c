/* One point to a lane, and several vecs at once, because each pivot waits for a division. */
#include "sturm/count.h"

#include "simd/vec.h"

enum {
    STREAMS = STURM_POINTS / REAL_LANES < 4 ? STURM_POINTS / REAL_LANES : 4,
    BATCH = STREAMS * REAL_LANES
};

static void count_batch(const sturm_sequence *sequence, const real *points, lane_bits *counts)
{
    const vec least = vec_splat(sequence->least_pivot);
    vec x[STREAMS], pivot[STREAMS];
    vec_mask negatives[STREAMS];
    UNROLL
    for (int k = 0; k < STREAMS; k++) {
        x[k] = vec_load(points + k * REAL_LANES);
        pivot[k] = vec_splat(1);
        negatives[k] = (vec_mask){0};
    }
    for (idx i = 0; i < sequence->n; i++) {
        UNROLL
        for (int k = 0; k < STREAMS; k++) {
            vec next = (sequence->d[i] - x[k]) - sequence->coupling[i] / pivot[k];
            vec_mask is_negative = next < least;
            pivot[k] = vec_select(is_negative, vec_min(next, -least), next);
            negatives[k] -= is_negative;
        }
    }
    memcpy(counts, negatives, sizeof negatives);
}

void count_eigenvalues(const sturm_sequence *sequence, idx point_count, const real *points, idx *counts)
{
    for (idx first = 0; first < point_count; first += BATCH) {
        const idx count = min(BATCH, point_count - first);
        real padded[BATCH];
        lane_bits found[BATCH];
        for (idx k = 0; k < BATCH; k++)
            padded[k] = points[first + min(k, count - 1)];
        count_batch(sequence, padded, found);
        for (idx k = 0; k < count; k++)
            counts[first + k] = found[k];
    }
}
