/* Solves with a split factor, whose rows are written out a panel at a time for general products. */
#include "symmetric/band/split_factor.h"

#include "blas/product.h"

/* The rows `pivots` of S, on one side of the split. `room` takes their adjoint. */
static void divide_by_panel(side where, split_factor s, index_range pivots, matrix x, matrix room)
{
    const bool is_below = pivots.first >= s.split;
    const index_range others = reach_of_pivot(s, is_below ? pivots.first : pivots.end - 1);
    const idx top = is_below ? others.first : pivots.first, count = length_of(pivots);
    const matrix panel = block(room, 0, 0, count + length_of(others), count);
    set_zero(panel);
    for (idx i = pivots.first; i < pivots.end; i++) {
        const index_range cols = hull_of(reach_of_pivot(s, i), range_from(i, 1));
        for (idx j = cols.first; j < cols.end; j++)
            AT(panel, j - top, i - pivots.first) = conjugate(factor_entry(s, i, j));
    }
    const matrix beside = row_range(panel, others.first - top, length_of(others)),
                 own = coordinates_of(where, x, pivots);
    if (where == LEFT && !is_empty(beside))
        multiply(-1, ADJOINT, beside, AS_IS, rows_in(x, others), 1, own);
    triangular_solve(where, is_below ? UPPER : LOWER, ADJOINT, row_range(panel, pivots.first - top, count),
                     own);
    if (where == RIGHT && !is_empty(beside))
        multiply(-1, AS_IS, own, ADJOINT, beside, 1, columns_in(x, others));
}

void divide_by_split_factor(side where, split_factor s, matrix x, arena *scratch)
{
    if (is_empty(x))
        return;
    const idx n = s.b.a.rows, wanted = min(LARGEST_LEAF, round_up(s.b.width + 1, 8));
    const arena_mark mark = mark_of(scratch);
    matrix room = take_matrix(scratch, s.b.width + wanted, wanted);
    if (!room.data)
        room = view(RESERVE(scratch, scalar, s.b.width + 1), s.b.width + 1, 1, s.b.width + 1);
    const idx below = divide_up(n - s.split, room.cols), panels = below + divide_up(s.split, room.cols);
    for (idx step = 0; step < panels; step++) {
        const idx k = where == RIGHT ? step : panels - 1 - step;
        const index_range pivots =
            k < below ? overlap_of(range_from(n - (k + 1) * room.cols, room.cols), (index_range){s.split, n})
                      : overlap_of(range_from((k - below) * room.cols, room.cols), (index_range){0, s.split});
        divide_by_panel(where, s, pivots, x, room);
    }
    release_to(scratch, mark);
}
