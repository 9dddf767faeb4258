/* Spreads a transformation U^H (A, B) V that was worked out on a diagonal window to the far parts:
 *
 *     A and B   . | above  |  .                Q and Z   . | columns | .
 *               . | window | beside  */
#pragma once

#include "core/tasks.h"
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

/** Updates some lines of a part. An entry's rounding does not depend on which. */
void transform_lines(far_part part, index_range lines) QR_GENERIC(transform_lines);

/** How many lines a task should take of so many, whose update costs `work` multiply-adds; 0 if that is not
 *  worth threads. */
idx far_slice(idx lines, idx work) QR_GENERIC(far_slice);

static inline idx work_of_part(far_part part)
{
    const window_transform *t = part.transform;
    return line_count(part.where, part.c) * (5 * t->reflections.count + t->u.rows * t->u.cols) * PARTS *
           PARTS;
}

/** Tasks on the diagonal, on which the next step waits. They start before the far parts. */
typedef struct {
    idx tasks;
    task_body *body;
    void *context;
} near_work;

#define NO_NEAR_WORK ((near_work){0, NULL, NULL})

/** The parts of `count` windows, which must not overlap each other or the near work. */
void update_far_parts(const far_parts *far, idx count, near_work near) QR_GENERIC(update_far_parts);

/** Both steps, for matrices U and V of order up to WIDEST_IN_PLACE. */
void transform_beside(const pencil *p, index_range window, matrix u, matrix v) QR_GENERIC(transform_beside);
