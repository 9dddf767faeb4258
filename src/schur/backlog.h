/* Far updates that no later step of a QR or QZ iteration reads: those of Q and Z, and of the columns beyond
 * the unreduced block. They wait for early deflation, whose window keeps only one thread busy. */
#pragma once

#include "schur/far_update.h"

typedef struct deferred_update deferred_update;

/** Without room it is always empty, and defers nothing. */
typedef struct {
    deferred_update *oldest, *newest;
    char *room;
    idx size, used;
} backlog;

/** Room for a sweep of so many steps and for a window of this order, if there are threads to use it. */
backlog take_backlog(const pencil *p, idx steps, idx window, arena *scratch) QR_GENERIC(take_backlog);

/** Moves those updates out of `far`, with a copy of their transforms. The unreduced block has `inner` columns
 *  beside the window. */
void defer_outer_parts(backlog *later, far_parts *far, idx inner) QR_GENERIC(defer_outer_parts);

/** transform_beside for a window at the end of its block. */
void transform_or_defer(backlog *later, const pencil *p, index_range window, matrix u, matrix v)
    QR_GENERIC(transform_or_defer);

/** Makes all the updates. It must come before anything else touches those parts. */
void clear_backlog(backlog *later) QR_GENERIC(clear_backlog);

/** Runs body(context, 0) on a window of this order, and clears the backlog meanwhile if that gives time. The
 *  body's threads do not depend on the backlog, and so neither do its results. */
void overlap_with_backlog(backlog *later, idx order, task_body *body, void *context)
    QR_GENERIC(overlap_with_backlog);
