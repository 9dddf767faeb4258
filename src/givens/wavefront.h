/* The wavefront: several sweeps of rotations in one pass over a strip of columns.
 *
 * Rotation j of a sweep needs only rotation j - 1 of its own sweep and j + 1 of the one before. So each sweep
 * can follow one column behind the last, and keep in registers the column that its rotations share. A wave is
 * one rotation of each sweep, and loads and stores one column for all of them:
 *
 *     column     t-2       t-1        t        t+1
 *     sweep 0                        carry --- new        wave t
 *     sweep 1             carry --- moving
 *     sweep 2   carry --- moving                          column t - 2 is stored
 *
 * Van Zee, van de Geijn and Quintana-Orti, Restructuring the tridiagonal and bidiagonal QR algorithms for
 * performance (2014). */
#pragma once

#include "givens/rotation.h"

enum { MOST_WAVE_SWEEPS = 4, MOST_WAVE_VECTORS = 4 };

/** What the two coefficients (a, b) do to the columns (x, y), in the order in which a sweep meets them. A
 * form that leaves a factor in the scale of each column takes half the operations (Gentleman, 1973). */
typedef enum {
    ASCENDING_ROTATION,  /* rotate_pair(a, b) on (x, y) */
    DESCENDING_ROTATION, /* the same on (y, x) */
    WITHOUT_COSINE,      /* (x, y) <- (x + a y, y - b x) */
    WITHOUT_SINE,        /* (x, y) <- (y + b x, x + a y) */
} rotation_form;

/** The a of sweep p in wave t is first[t per_wave + p per_sweep], and its b lies `to_second` further on. */
typedef struct {
    const scalar *first;
    idx per_wave, per_sweep, to_second;
} wave_coefficients;

/** Runs `waves` waves of so many sweeps, on columns of so many vecs that lie `step` apart. `next` is the
 * first new column. Of the columns behind it only `present` exist, and the others count as zero. */
ALWAYS_INLINE void run_wavefront(rotation_form form, int sweeps, int vectors, wave_coefficients from,
                                 idx waves, scalar *next, idx step, idx present)
{
    vec carry[MOST_WAVE_SWEEPS][MOST_WAVE_VECTORS], moving[MOST_WAVE_VECTORS];
    UNROLL
    for (idx k = 0; k < (idx)sweeps * vectors; k++) {
        const idx p = k / vectors, v = k % vectors;
        carry[p][v] = p < present ? vec_load(next - (p + 1) * step + v * LANES) : vec_zero();
    }
    for (; waves > 0; waves--, next += step, from.first += from.per_wave) {
        UNROLL
        for (idx p = 0; p < sweeps; p++) {
            const scalar a = from.first[p * from.per_sweep],
                         b = from.first[p * from.per_sweep + from.to_second];
            UNROLL
            for (idx v = 0; v < vectors; v++) {
                vec x = carry[p][v], y = p == 0 ? vec_load(next + v * LANES) : moving[v];
                if (form == ASCENDING_ROTATION)
                    rotate_lanes((rotation){re(a), b}, &x, &y);
                if (form == DESCENDING_ROTATION)
                    rotate_lanes((rotation){re(a), b}, &y, &x);
                moving[v] = form == WITHOUT_COSINE ? vec_add_times(x, factor_of(a), y)
                            : form == WITHOUT_SINE ? vec_add_times(y, factor_of(b), x)
                                                   : x;
                carry[p][v] = form == WITHOUT_COSINE ? vec_subtract_times(y, factor_of(b), x)
                              : form == WITHOUT_SINE ? vec_add_times(x, factor_of(a), y)
                                                     : y;
                if (p == sweeps - 1)
                    vec_store(next - sweeps * step + v * LANES, moving[v]);
            }
        }
    }
    UNROLL
    for (idx k = 0; k < (idx)sweeps * vectors; k++)
        vec_store(next - (k / vectors + 1) * step + k % vectors * LANES, carry[k / vectors][k % vectors]);
}
