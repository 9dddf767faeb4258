/* Each entry of a column is removed by a rotation, from the outermost in, and its bulge is chased away.
 *
 * Schwarz, Tridiagonalization of a symmetric band matrix (1968). */
#include "symmetric/band/bulges.h"

/* The chases of one column stay `width` apart, and together are one sweep up from the last coordinate. */
void rotate_columns_away(hermitian_band b, index_range columns, matrix x, rotation *logs)
{
    const idx n = b.a.rows;
    chases all;
    open_chases(&all, b, x);
    for (idx j = columns.first; j < columns.end; j++) {
        rotation *log = logs ? logs + (j - columns.first) * n : NULL;
        for (idx p = j + 2; log && p < n; p++)
            log[p] = (rotation){1, 0};
        for (idx p = min(n - 1, j + b.width); p > j + 1; p--) {
            clear_way_to(&all, p);
            scalar entry = *stored_entry(b, p, j);
            *stored_entry(b, p, j) = 0;
            if (log || all.count > 0 || n - p > 2 * b.width + 2)
                start_chase(&all, p, j, entry, log);
            else /* too short for another to follow */
                for (idx row = p, from = j; entry != 0; from = row - 1, row += b.width)
                    entry = remove_entry(&all, row, from, entry);
        }
    }
    finish_chases(&all);
}

enum { STRIP_ROWS = ROTATED_STRIP_BYTES / sizeof(scalar), ABREAST = 4, STRETCH = 64 };

/* Stores a column, after its rotation with the one before, if any. That one is carried in its place. */
ALWAYS_INLINE void hand_on(const rotation *given, scalar *column, vec *carried)
{
    const rotation g = given ? *given : (rotation){1, 0};
    UNROLL
    for (int i = 0; i < ABREAST; i++) {
        vec x = vec_load(column - STRIP_ROWS + i * LANES);
        if (given)
            rotate_lanes(g, &x, carried + i);
        vec_store(column + i * LANES, carried[i]);
        carried[i] = x;
    }
}

/* The column that two rotations share stays in registers. */
static void sweep_upward(const rotation *log, index_range columns, scalar *strip)
{
    vec carried[ABREAST];
    UNROLL
    for (int i = 0; i < ABREAST; i++)
        carried[i] = vec_load(strip + (columns.end - 1) * STRIP_ROWS + i * LANES);
    for (idx p = columns.end - 1; p > columns.first; p--) {
        if (log[p].s == 0 && log[p].c == 1) /* as one in every `width` is */
            hand_on(NULL, strip + p * STRIP_ROWS, carried);
        else
            hand_on(log + p, strip + p * STRIP_ROWS, carried);
    }
    UNROLL
    for (int i = 0; i < ABREAST; i++)
        vec_store(strip + columns.first * STRIP_ROWS + i * LANES, carried[i]);
}

/* A sweep moves an entry at most width - 1 columns to the left, and one to the right. */
static index_range reach_of_sweep(const logged_sweeps *sweeps, index_range rows, idx j, idx n)
{
    const index_range spread = {rows.first - (j + 1) * (sweeps->width - 1), rows.end + j + 1};
    return sweeps->start_from_identity ? overlap_of(spread, (index_range){0, n}) : (index_range){0, n};
}

void rotate_strip(const logged_sweeps *sweeps, matrix whole, index_range rows, scalar *room)
{
    const index_range columns = sweeps->columns;
    const matrix x = rows_in(whole, rows), strip = view(room, x.rows, x.cols, STRIP_ROWS);
    const index_range reached = overlap_of(reach_of_sweep(sweeps, rows, columns.end - 1, x.cols),
                                           (index_range){columns.first + 1, x.cols});
    if (x.rows < STRIP_ROWS)
        set_zero(view(room, STRIP_ROWS, x.cols, STRIP_ROWS));
    copy_operand(AS_IS, columns_in(x, reached), columns_in(strip, reached));
    /* All sweeps cross a stretch of columns while it is in cache, each a column behind the last. */
    for (idx stop = reached.end; stop > reached.first - length_of(columns); stop -= STRETCH)
        for (idx j = columns.first, k = 0; j < columns.end; j++, k++) {
            const index_range stretch = {max(j + 1, stop - STRETCH + k - 1), stop + k},
                              part = overlap_of(stretch, reach_of_sweep(sweeps, rows, j, x.cols));
            for (idx top = 0; top < x.rows && length_of(part) > 1; top += ABREAST * LANES)
                sweep_upward(sweeps->logs + k * x.cols, part, room + top);
        }
    copy_operand(AS_IS, columns_in(strip, reached), columns_in(x, reached));
}
