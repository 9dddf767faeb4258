/* Columns are searched from the bottom up, so a full matrix shows itself in one entry. */
#include "schur/zeros.h"

#include "blas/level1.h"

idx order_before_triangle(matrix a)
{
    idx order = min(1, a.rows);
    for (idx j = 0; j + 1 < a.rows && order < a.rows; j++) {
        const idx first = max(order, j + 1), end = end_of_nonzeros(column(a, j), first, a.rows);
        order = end > first ? end : order;
    }
    return order;
}

index_range next_block_to_reduce(matrix a, index_range rest)
{
    for (idx first = rest.first; first + 2 < rest.end; first++) {
        idx end = end_of_nonzeros(column(a, first), first + 2, rest.end);
        if (end == first + 2)
            continue;
        for (idx j = first + 1; j < end && end < rest.end; j++)
            end = end_of_nonzeros(column(a, j), end, rest.end);
        return (index_range){first, end};
    }
    return (index_range){rest.end - 1, rest.end};
}
