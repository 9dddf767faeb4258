/* Spreads a transformation U^H (A, B) V that was worked out on a diagonal window to the far parts:
 *
 *     A and B   . | above  |  .                Q and Z   . | columns | .
 *               . | window | beside  */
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

/** The first three take U, and the others V. */
enum { A_BESIDE, B_BESIDE, Q_COLUMNS, A_ABOVE, B_ABOVE, Z_COLUMNS, FAR_PARTS };

typedef struct {
    far_part part[FAR_PARTS];
} far_parts;

far_parts parts_beside(const pencil *p, index_range window, const window_transform *u,
                       const window_transform *v) QR_GENERIC(parts_beside);

/** An entry's rounding depends neither on the other parts nor on the threads. While other threads start on
 * the parts, the calling one runs near_work(context), unless that is NULL. */
void update_far_parts(const far_parts *far, void (*near_work)(void *), void *context)
    QR_GENERIC(update_far_parts);

/** Both steps, for matrices U and V of order up to WIDEST_IN_PLACE. */
void transform_beside(const pencil *p, index_range window, matrix u, matrix v) QR_GENERIC(transform_beside);
