/* The rotations of some columns of a Hessenberg-triangular reduction, and their application in waves. */
#pragma once

#include "pairs/pencil.h"

/** Sweep p applies rotation i to vectors i and i + 1, as rotate_pair does, for i = order - 2 down to p.
 *
 *     i          0 1 2 3
 *     sweep 0    x x x x      a row of this picture is contiguous
 *     sweep 1    . x x x  */
typedef struct {
    rotation *data;
    idx sweeps, order;
} sweep_log;

static inline rotation *sweep_at(sweep_log log, idx p)
{
    return log.data + p * log.order;
}

/** Sweeps that pass over the vectors together. */
enum { SWEEP_GROUP = IS_COMPLEX ? 3 : 4 };

/** A log in the order in which the waves read it. */
typedef struct {
    scalar *data; /* sweep_waves_size scalars */
    idx sweeps, order;
    bool is_scaled;
} sweep_waves;

static inline idx sweep_waves_size(idx sweeps, idx order)
{
    return (2 * round_up(sweeps, SWEEP_GROUP) + 1) * order;
}

/** With `may_scale`, entries up to ROOT_SAFE_MAX are rotated in half the operations if the log allows it. */
sweep_waves encode_sweeps(sweep_log log, bool may_scale, scalar *room) QR_KERNEL(encode_sweeps);

/** The scalars in a buffer that lets the waves go `stretch` vectors at a time. */
idx sweep_buffer_size(idx sweeps, idx stretch) QR_KERNEL(sweep_buffer_size);

/** C <- C U (RIGHT) or U^H C (LEFT), where U is what the sweeps do to the columns of I. */
void apply_sweeps(side where, sweep_waves waves, matrix c, idx stretch, scalar *buffer)
    QR_KERNEL(apply_sweeps);
