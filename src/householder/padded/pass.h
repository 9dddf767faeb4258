/* On a small matrix a step is mostly waiting, for a sum across lanes, a root and a quotient. So one pass
 * finishes a reflector and gathers the inner products for the next, and each load is of a vec just as it was
 * stored, which the processor hands on at once. A vector has zeros in the rows that it leaves alone. */
#pragma once

#include "blas/level1.h"
#include "core/matrix.h"
#include "core/with_constant.h"
#include "simd/totals.h"

#include <string.h>

enum { WIDTH = LANES < 4 ? LANES : 4 };

/* No product with an entry under this ceiling overflows. A matrix in the working range is under it. */
#define CEILING BY_WIDTH(0x1p41F, 0x1p451)

/* A pass subtracts multiples of u from the columns, and leaves in `sums` their inner products with the probe.
 */
typedef struct {
    matrix a;
    scalar *u, *probe, *sums;
} padded_matrix;

/* Column j takes u (entries[j] + factor conj(sums[j])), where the entries are a row of A, or zeros. */
typedef struct {
    const scalar *entries;
    scalar factor;
} weights;

typedef enum { SUMS_WITH_PROBE, SQUARES_BELOW } sums_kind;

ALWAYS_INLINE vec_factor weight_of(const weights *w, padded_matrix p, idx j)
{
    const scalar entry = w->entries ? w->entries[j * p.a.ld] + 0 : 0; /* as in the BLAS, never -0 */
    return factor_of(add_times(entry, w->factor, conjugate(p.sums[j])));
}

ALWAYS_INLINE void pass_over_group(int width, const weights *w, sums_kind kind, padded_matrix p,
                                   index_range rows, idx j)
{
    vec_factor f[WIDTH];
    vec_dot sums[WIDTH] = {0}, spare = {0};
    UNROLL
    for (int q = 0; q < width; q++)
        if (w)
            f[q] = weight_of(w, p, j + q);
    for (idx i = vector_start(rows.first); i < rows.end; i += LANES) {
        const vec u = vec_load(p.u + i), probe = vec_load(p.probe + i);
        if (width == 1) /* two sums take turns, since each waits for its last term */
            SWAP(sums[0], spare);
        const vec_mask is_below = rows_from(rows.first + 1, i);
        UNROLL
        for (int q = 0; q < width; q++) {
            vec x = vec_load(&AT(p.a, i, j + q));
            if (w)
                vec_store(&AT(p.a, i, j + q), x = vec_subtract_times(x, f[q], u));
            if (kind == SQUARES_BELOW)
                sums[q].straight = vec_fma(vec_keep(is_below, x), x, sums[q].straight);
            else
                sums[q] = dot_add(sums[q], x, probe);
        }
    }
    if (width == 1)
        sums[0] = dot_merge(sums[0], spare);
    const vec totals = dot_totals(width, sums);
    /* One store, so that the next loads are served from it. */
    memcpy(p.sums + j, &totals, (width == 3 ? 4 : width) * sizeof(scalar));
}

/* Updates some columns if there are weights, and leaves their new sums. */
ALWAYS_INLINE void pass_over(const weights *w, sums_kind kind, padded_matrix p, index_range rows,
                             index_range columns)
{
    idx j = columns.first;
    for (; j + WIDTH <= columns.end; j += WIDTH)
        pass_over_group(WIDTH, w, kind, p, rows, j);
    if (j < columns.end)
        WITH_CONSTANT(FEW, columns.end - j, WIDTH > 1 ? WIDTH - 1 : 1,
                      pass_over_group((int)min(FEW, WIDTH), w, kind, p, rows, j));
}

ALWAYS_INLINE padded_matrix lay_out(matrix a, scalar *room)
{
    const idx ld = round_up(a.rows, LANES);
    return (padded_matrix){view(room + 2 * ld, a.rows, a.cols, ld), room, room + ld,
                           room + (a.cols + 2) * ld};
}

/* Returns whether all entries are under the ceiling. */
ALWAYS_INLINE bool copy_in(matrix a, matrix padded)
{
    const idx last = padded.ld - LANES;
    vec_mask are_under = vec_zero() == 0;
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i <= last; i += LANES) {
            const vec x = i < last ? vec_load(&AT(a, i, j)) : vec_load_scalars(&AT(a, i, j), a.rows - last);
            are_under &= vec_abs(x) < CEILING;
            vec_store(&AT(padded, i, j), x);
        }
    return vec_all(are_under);
}

ALWAYS_INLINE void copy_out(matrix padded, matrix a)
{
    const idx last = padded.ld - LANES;
    for (idx j = 0; j < a.cols; j++) {
        for (idx i = 0; i < last; i += LANES)
            vec_store(&AT(a, i, j), vec_load_once(&AT(padded, i, j), LANES));
        vec_store_scalars(&AT(a, last, j), a.rows - last, vec_load(&AT(padded, last, j)));
    }
}
