/* A rotation of the coordinates p - 1 and p removes an entry of row p of a Hermitian band matrix. That leaves
 * one entry just outside the band, which further rotations chase to the end. Each waits for the last one's
 * square root, so a few chases follow each other, too far apart to meet.
 *
 * For kernels. An upper triangle is read as the lower one of conj(A). */
#pragma once

#include "symmetric/band/hermitian_band.h"

/** An entry of row p is next to go. It is a bulge if it lies outside the band. */
typedef struct {
    idx p, before;  /* the entries between it and column p - 1 */
    scalar *corner; /* (p, p) */
    scalar entry;
    rotation g, *log;
} chase;

enum { MOST_CHASES = 8 };

typedef struct {
    hermitian_band b;
    matrix x; /* its columns take the rotations of the chases that have no log */
    idx count;
    chase moving[MOST_CHASES];
} chases;

/** Takes one step of each, for a width of at least 1. */
void advance_chases(chases *all) QR_KERNEL(advance_chases);

ALWAYS_INLINE void open_chases(chases *all, hermitian_band b, matrix x)
{
    all->b = b;
    all->x = x;
    all->count = 0;
}

/** Goes on until the rows and columns up to p are final, and another chase may start there. */
ALWAYS_INLINE void clear_way_to(chases *all, idx p)
{
    while (all->count == MOST_CHASES ||
           (all->count > 0 && all->moving[all->count - 1].p < p + all->b.width + 2))
        dispatch(advance_chases)(all);
}

/** For the entry (p, j), which the caller takes out of the matrix. Nothing left of column j is rotated. */
ALWAYS_INLINE chase chase_of(const chases *all, idx p, idx j, scalar entry, rotation *log)
{
    return (chase){p, p - j - 2, &AT(all->b.a, p, p), entry, .log = log};
}

ALWAYS_INLINE void start_chase(chases *all, idx p, idx j, scalar entry, rotation *log)
{
    all->moving[all->count] = chase_of(all, p, j, entry, log);
    all->count += entry != 0;
}

/** The first step of such a chase, by itself. Returns the bulge (p + width, p - 1), which may be zero. */
scalar remove_entry(const chases *all, idx p, idx j, scalar entry) QR_KERNEL(remove_entry);

ALWAYS_INLINE void finish_chases(chases *all)
{
    while (all->count > 0)
        dispatch(advance_chases)(all);
}
