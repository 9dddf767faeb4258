#include "householder/stored_reflectors.h"

#include "blas/entrywise.h"

void unpack_reflectors(reflectors q, idx first, matrix v)
{
    idx width = v.cols, rest = v.rows - width;
    matrix corner = row_range(v, q.layout == AS_QL ? rest : 0, width);
    if (rest > 0 && q.layout == AS_QR)
        dispatch(copy_operand)(AS_IS, block(q.v, first + width, first, rest, width),
                               row_range(v, width, rest));
    else if (rest > 0 && q.layout == AS_QL)
        dispatch(copy_operand)(AS_IS, block(q.v, 0, first, rest, width), row_range(v, 0, rest));
    else if (rest > 0)
        dispatch(copy_transposed)(ADJOINT, block(q.v, first, first + width, width, rest),
                                  row_range(v, width, rest));
    for (idx j = 0; j < width; j++) {
        AT(corner, j, j) = 1;
        for (idx i = j + 1; i < width; i++) {
            AT(corner, i, j) = q.layout == AS_QR   ? AT(q.v, first + i, first + j)
                               : q.layout == AS_LQ ? conjugate(AT(q.v, first + j, first + i))
                                                   : 0;
            AT(corner, j, i) = q.layout == AS_QL ? AT(q.v, rest + j, first + i) : 0;
        }
    }
}

block_reflector block_of(reflectors q, index_range some, bool stays_in_place, matrix room, matrix t)
{
    const idx width = length_of(some), rows = stays_in_place ? width : length_of(support_of(q, some));
    block_reflector h = {block(room, 0, 0, rows, width), square_at(t, 0, width), NO_MATRIX};
    if (stays_in_place)
        h.below = trailing(columns_in(q.v, some), some.end, 0);
    unpack_reflectors(q, some.first, h.v);
    for (idx j = 0; j < width; j++)
        AT(t, j, j) = tau_in_product(q, some.first + j);
    return h;
}
