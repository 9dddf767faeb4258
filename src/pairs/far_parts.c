#include "pairs/far_parts.h"

static matrix basis_columns(matrix basis, index_range window)
{
    return basis.data ? columns_in(basis, window) : NO_MATRIX;
}

pencil_parts parts_beside_pencil(const pencil *p, index_range window, const window_transform *u,
                                 const window_transform *v)
{
    const idx order = length_of(window), beyond = p->end - window.end, above = window.first - p->top;
    return (pencil_parts){{[A_BESIDE] = {LEFT, u, block(p->a, window.first, window.end, order, beyond)},
                           [B_BESIDE] = {LEFT, u, block(p->b, window.first, window.end, order, beyond)},
                           [Q_COLUMNS] = {RIGHT, u, basis_columns(p->q, window)},
                           [A_ABOVE] = {RIGHT, v, block(p->a, p->top, window.first, above, order)},
                           [B_ABOVE] = {RIGHT, v, block(p->b, p->top, window.first, above, order)},
                           [Z_COLUMNS] = {RIGHT, v, basis_columns(p->z, window)}}};
}

void transform_beside_pencil(const pencil *p, index_range window, matrix u, matrix v)
{
    const window_transform left = {.u = u}, right = {.u = v};
    const pencil_parts far = parts_beside_pencil(p, window, &left, &right);
    update_far_parts(far.part, FAR_PARTS, NO_NEAR_WORK);
}
