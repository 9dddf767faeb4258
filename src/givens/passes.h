/* The passes of a rotation queue: a few sweeps each, which one wavefront applies. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

enum { MAX_PASS_DEPTH = 4, WAVE_OVERRUN = 32 };

/** The register tile: a strip is `vectors` vectors of `lanes` reals tall, and a pass is `depth` sweeps. */
typedef struct {
    idx lanes, vectors, depth;
} pass_shape;

pass_shape shape_of_passes(void) QR_REAL_KERNEL(shape_of_passes);

typedef enum {
    SCALED_PASS,   /* (x, y) <- (x + a y, y - b x) */
    PLAIN_PASS,    /* (x, y) <- (a x + b y, a y - b x) */
    RESCALING_PASS /* step t, for first <= t < end, multiplies column t + 1 by rows[t] */
} pass_kind;

/** Step t, for first <= t < end + depth - 1, applies rotation t - p of each sweep p to columns t - p and
 *  t - p + 1. Rotation j of sweep p has a = rows[2 p stride + j] and b = rows[(2 p + 1) stride + j]. Outside
 *  first <= j < end they are identities, and each row has room for WAVE_OVERRUN more at either end. */
typedef struct {
    pass_kind kind;
    idx first, end;
    real *rows;
    idx stride;
} queued_pass;

static inline real *row_of(const queued_pass *pass, idx row)
{
    return pass->rows + row * pass->stride;
}

/** Copies `count` rotations into sweep p from position `first` on; reversed and transposed if `mirrored`. */
void stage_sweep(const queued_pass *pass, idx p, idx first, idx count, const real *c, const real *s,
                 bool mirrored) QR_REAL_KERNEL(stage_sweep);

/** Surrounds each sweep p, which spans first[p] <= j < end[p], with identities. Those from `sweeps` on are
 * empty. */
void pad_sweeps(const queued_pass *pass, idx sweeps, const idx *first, const idx *end)
    QR_REAL_KERNEL(pad_sweeps);

/** The smallest factor by which a plain pass's cosines shrink a column's scale, and the least new scale. */
typedef struct {
    real factor, scale;
} shrinkage;

shrinkage shrinkage_of(const queued_pass *pass, const real *scales) QR_REAL_KERNEL(shrinkage_of);

/** Turns a plain pass into a scaled one, and moves its cosines into the scales. */
void scale_pass(queued_pass *pass, real *scales) QR_REAL_KERNEL(scale_pass);

/** Column j is the `vectors` vectors at origin + j * step. There are MAX_PASS_DEPTH spare columns at each
 * end. */
typedef struct {
    real *origin;
    idx vectors, step;
} strip;

/** Runs steps from - q depth ... to - q depth - 1 of each pass q, which need nothing from later steps. */
void run_passes(const queued_pass *passes, idx count, idx from, idx to, strip columns)
    QR_REAL_KERNEL(run_passes);
