/* Spreads a similarity that was worked out on a diagonal window to the rest of H, and to Z. */
#pragma once

#include "schur/form.h"
#include "schur/reflector_log.h"

/** The unitary U of a window, as a matrix or, if that is empty, as a log of reflectors. */
typedef struct {
    matrix u;
    reflector_log reflections;
} window_transform;

/** Rows or columns beside a window: C <- C U (RIGHT) or C <- U^H C (LEFT). It may be empty. */
typedef struct {
    side where;
    const window_transform *transform;
    matrix c;
} far_part;

/** Work for the calling thread, while the others start on the far parts. */
typedef struct {
    void (*run)(void *context);
    void *context;
} near_work;

#define NO_NEAR_WORK ((near_work){NULL, NULL})

/** An entry's rounding depends neither on the other parts nor on the threads. */
void update_far_parts(const far_part *parts, idx count, near_work meanwhile) QR_GENERIC(update_far_parts);

/** The same for all of a problem within `reach`, but for columns from the window's end to `right_from`. */
void update_beside_window(const schur_problem *problem, const window_transform *transform, index_range window,
                          index_range reach, idx right_from, near_work meanwhile)
    QR_GENERIC(update_beside_window);

/** The same for a matrix U, of order up to WIDEST_IN_PLACE. */
void transform_beside_window(const schur_problem *problem, index_range window, index_range reach, matrix u)
    QR_GENERIC(transform_beside_window);
