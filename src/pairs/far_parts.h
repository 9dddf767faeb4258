/* What a transformation U^H (A, B) V of a diagonal window changes outside it. */
#pragma once

#include "pairs/pencil.h"
#include "schur/far_update.h"

/** The first three take U, and the others V. Any may be empty. */
enum { A_BESIDE, B_BESIDE, Q_COLUMNS, A_ABOVE, B_ABOVE, Z_COLUMNS, FAR_PARTS };

typedef struct {
    far_part part[FAR_PARTS];
} pencil_parts;

pencil_parts parts_beside_pencil(const pencil *p, index_range window, const window_transform *u,
                                 const window_transform *v) QR_GENERIC(parts_beside_pencil);

/** Applies dense factors. An entry's rounding does not depend on which other entries are wanted. */
void transform_beside_pencil(const pencil *p, index_range window, matrix u, matrix v)
    QR_GENERIC(transform_beside_pencil);
