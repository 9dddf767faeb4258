/* How the reflectors of a chase down a band are stored. */
#pragma once

#include "blas/level1.h"
#include "core/matrix.h"

/** Step t of sweep s makes a reflector H(s, t) on `width` coordinates from 1 + s + t width on, and Q is the
 * product of all in the order of their sweeps. Each is stored as `width` scalars, with tau in place of the 1
 * and zeros beyond the order. One step of `width` consecutive sweeps fills a square tile, which stands for a
 * diamond in V:
 *
 *     t t t        1
 *     a b c        a 1
 *     A B C        A b 1
 *                    B c
 *                      C  */
typedef struct {
    scalar *data;
    idx order, width;
    bool are_kept; /* if not, each sweep has one place, for its latest */
} chased_reflectors;

/** The steps of the first sweep. Each further group of `width` sweeps has one less. */
static inline idx chase_steps(chased_reflectors q)
{
    return divide_up(q.order - 1, q.width);
}

/** The scalars that hold the first so many groups of sweeps. */
static inline idx chased_entries(chased_reflectors q, idx groups)
{
    return groups * (2 * chase_steps(q) + 1 - groups) / 2 * q.width * q.width;
}

static inline idx chased_size(chased_reflectors q)
{
    return q.are_kept ? chased_entries(q, chase_steps(q)) : q.order * q.width;
}

static inline matrix chased_tile(chased_reflectors q, idx group, idx step)
{
    return view(q.data + chased_entries(q, group) + step * q.width * q.width, q.width, q.width, q.width);
}

static inline scalar *chased_reflector(chased_reflectors q, idx sweep, idx step)
{
    return q.are_kept ? column(chased_tile(q, sweep / q.width, step), sweep % q.width)
                      : q.data + sweep * q.width;
}

/** Kept reflectors are written far apart, and would soon fill the CPU's queue of stores. So a step fetches
 * the next one's place. */
static inline void prefetch_chased_reflector(chased_reflectors q, const scalar *reflector)
{
    if (q.are_kept)
        prefetch_runs(reflector + q.width * q.width, q.width, 0, 1);
}
