#include "householder/stored_reflectors.h"

#include "blas/entrywise.h"

void unpack_reflectors(reflectors q, idx first, matrix v)
{
    idx width = v.cols, rest = v.rows - width;
    matrix corner = row_range(v, q.layout == AS_QL ? rest : 0, width);
    if (q.layout == AS_QR)
        copy_matrix(block(q.v, first + width, first, rest, width), row_range(v, width, rest));
    else if (q.layout == AS_QL)
        copy_matrix(block(q.v, 0, first, rest, width), row_range(v, 0, rest));
    else
        dispatch(copy_transposed)(ADJOINT, block(q.v, first, first + width, width, rest),
                                  row_range(v, width, rest));
    for (idx j = 0; j < width; j++)
        for (idx i = 0; i < width; i++)
            if (q.layout == AS_QL)
                AT(corner, i, j) = i > j ? 0 : reflector_entry(q, first + j, rest + i);
            else
                AT(corner, i, j) = i < j ? 0 : reflector_entry(q, first + j, i - j);
}
