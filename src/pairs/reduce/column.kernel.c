/* One column of the Hessenberg-triangular reduction.
 *
 * Rotations of rows commute with rotations of columns, so one pass applies both sweeps. It takes panels of
 * columns from right to left, and each panel in tiles from the bottom up: a tile is transposed in registers
 * for the row rotations, and back for the column rotations. The column right of a panel is the one that the
 * column sweep carries along, and has had its row rotations already. */
#include "pairs/reduce/column.h"

enum { PANEL_TILES = REAL_LANES > 4 ? 1 : 2, PANEL_COLUMNS = PANEL_TILES * LANES };

void reduce_by_single_rotations(const pencil *p, idx first, idx end)
{
    for (idx j = first; j + 2 < end; j++) {
        for (idx i = end - 2; i > j; i--) {
            if (AT(p->a, i + 1, j) == 0)
                continue;
            rotate_pencil_rows(p, zero_lower(&AT(p->a, i, j), &AT(p->a, i + 1, j)), i, j + 1, i);
            rotate_pencil_columns(p, zero_left(&AT(p->b, i + 1, i), &AT(p->b, i + 1, i + 1)), i, end, i + 1);
        }
    }
}

void annihilate_column(idx n, scalar *x, rotation *left)
{
    for (idx i = n - 2; i >= 0; i--)
        left[i] = conjugate_rotation(zero_lower(x + i, x + i + 1));
}

/* A sweep over n entries. The one that it carries along stays in a register. */
ALWAYS_INLINE void sweep_entries(side where, idx n, scalar *x, idx stride, const rotation *sweep)
{
    scalar carried = x[(n - 1) * stride];
    for (idx i = n - 2; i >= 0; i--) {
        scalar entry = x[i * stride];
        rotate_pair(where == LEFT ? conjugate_rotation(sweep[i]) : sweep[i], &entry, &carried);
        x[(i + 1) * stride] = carried;
        carried = entry;
    }
    x[0] = carried;
}

static inline void rotate_up(idx n, scalar *x, const rotation *left)
{
    sweep_entries(LEFT, n, x, 1, left);
}

/* The inverse of rotate_up. */
static void rotate_down(idx n, scalar *x, const rotation *left)
{
    scalar carried = x[0];
    for (idx i = 0; i + 1 < n; i++) {
        scalar lower = x[i + 1];
        rotate_pair((rotation){left[i].c, -conjugate(left[i].s)}, &carried, &lower);
        x[i] = carried;
        carried = lower;
    }
    x[n - 1] = carried;
}

ALWAYS_INLINE void rotate_along(operation op, idx n, scalar *x, const rotation *left)
{
    if (op == AS_IS)
        rotate_down(n, x, left);
    else
        rotate_up(n, x, left);
}

/* Each rotation of a sweep waits for the last. So the sweeps take turns on short stretches, each one rotation
 * behind the one before, and the processor overlaps them. */
void sweep_vector(operation op, sweep_log log, idx count, scalar *x)
{
    const idx stretch = 12, rotations = log.order - 1;
    for (idx done = 0; done < rotations + count; done += stretch)
        for (idx k = 0; k < count; k++) {
            const idx p = op == AS_IS ? count - 1 - k : k;
            const idx first = op == AS_IS ? done - k : rotations - done - stretch + k;
            const index_range some = overlap_of(range_from(first, stretch), (index_range){p, rotations});
            if (length_of(some) > 0)
                rotate_along(op, length_of(some) + 1, x + some.first, sweep_at(log, p) + some.first);
        }
}

/* A panel of any shape, with its carried column. */
static void rotate_ragged_panel(matrix a, const rotation *left, const rotation *right)
{
    for (idx j = 0; j + 1 < a.cols; j++)
        rotate_up(a.rows, column(a, j), left);
    for (idx i = 0; i < a.rows && a.rows <= LANES; i++)
        sweep_entries(RIGHT, a.cols, &AT(a, i, 0), a.ld, right);
    for (idx j = a.cols - 2; j >= 0 && a.rows > LANES; j--)
        rotate_vectors(right[j], a.rows, column(a, j), column(a, j + 1));
}

/* Reads rows 0 ... LANES - 1 of a panel, and returns the columns of rows 1 ... LANES after the
 * row rotations. */
ALWAYS_INLINE void rotate_tile_rows(const scalar *corner, idx ld, const rotation *left,
                                    vec carried[PANEL_TILES], vec columns[PANEL_COLUMNS])
{
    UNROLL
    for (idx t = 0; t < PANEL_TILES; t++) {
        vec *tile = columns + t * LANES;
        vec_load_transposed(corner + t * LANES * ld, ld, tile);
        UNROLL
        for (idx i = LANES - 1; i >= 0; i--) {
            rotate_lanes(conjugate_rotation(left[i]), &tile[i], &carried[t]);
            SWAP(tile[i], carried[t]);
        }
        vec_transpose(tile);
    }
}

ALWAYS_INLINE void rotate_tile_columns(scalar *corner, idx ld, const rotation *right,
                                       vec columns[PANEL_COLUMNS])
{
    vec carried = vec_load(corner + PANEL_COLUMNS * ld);
    UNROLL
    for (idx j = PANEL_COLUMNS - 1; j >= 0; j--) {
        rotate_lanes(right[j], &columns[j], &carried);
        vec_store(corner + (j + 1) * ld, carried);
        carried = columns[j];
    }
    vec_store(corner, carried);
}

/* Unless the panel has the top rows of its matrix, it is whole tiles and one more row, which the tiles above
 * will carry on. */
static void rotate_panel(matrix a, const rotation *left, const rotation *right, bool has_top)
{
    idx i = a.rows - 1;
    if (a.cols == PANEL_COLUMNS + 1 && i >= LANES) {
        scalar row[PANEL_COLUMNS];
        vec carried_row[PANEL_TILES];
        UNROLL
        for (idx j = 0; j < PANEL_COLUMNS; j++)
            row[j] = AT(a, i, j);
        memcpy(carried_row, row, sizeof row);
        vec ready[PANEL_COLUMNS], next[PANEL_COLUMNS]; /* two tiles in flight hide each other's latency */
        i -= LANES;
        rotate_tile_rows(&AT(a, i, 0), a.ld, left + i, carried_row, ready);
        for (; i >= LANES; i -= LANES) {
            rotate_tile_rows(&AT(a, i - LANES, 0), a.ld, left + i - LANES, carried_row, next);
            rotate_tile_columns(&AT(a, i + 1, 0), a.ld, right, ready);
            UNROLL
            for (idx j = 0; j < PANEL_COLUMNS; j++)
                ready[j] = next[j];
        }
        rotate_tile_columns(&AT(a, i + 1, 0), a.ld, right, ready);
        memcpy(row, carried_row, sizeof row);
        UNROLL
        for (idx j = 0; j < PANEL_COLUMNS; j++)
            AT(a, i, j) = row[j];
    }
    if (has_top)
        rotate_ragged_panel(row_range(a, 0, i + 1), left, right);
}

void rotate_both_sides(matrix a, const rotation *left, const rotation *right)
{
    rotate_up(a.rows, column(a, a.cols - 1), left);
    for (idx carried = a.cols - 1; carried > 0; carried -= PANEL_COLUMNS) {
        idx j = max(0, carried - PANEL_COLUMNS);
        rotate_panel(column_range(a, j, carried - j + 1), left, right + j, true);
    }
}

/* The triangle at the foot of a panel yields its column rotations.
 * Row 0 is left for rotate_panel to finish. */
static void restore_corner(matrix b, const rotation *left, rotation *right)
{
    const idx width = b.cols - 1;
    for (idx j = width - 1; j >= 0; j--) {
        rotate_up(j + 2, column(b, j), left);
        right[j] = zero_left(&AT(b, j + 1, j), &AT(b, j + 1, j + 1));
        rotate_strided(right[j], j, &AT(b, 1, j), &AT(b, 1, j + 1), 1);
    }
}

typedef struct {
    matrix b;
    idx first, height, blocks;
    const rotation *left;
    rotation *right;
    progress *counters;
} restoration;

/* Block 0 is the lowest, and each shares its last row with the block below. From that it needs each panel's
 * carried row and column rotations, until it reaches the diagonal and finds those itself. */
static void restore_block(void *context, idx number)
{
    enum { PANELS_IN_STEP = 16 / PANEL_COLUMNS };
    const restoration *job = context;
    const matrix b = job->b;
    const bool has_top = number == job->blocks - 1;
    const idx bottom = b.rows - 1 - number * job->height, top = has_top ? 0 : bottom - job->height;
    for (idx carried = b.cols - 1, panel = 0; carried > max(top, job->first);
         carried -= PANEL_COLUMNS, panel++) {
        const idx j = max(job->first, carried - PANEL_COLUMNS), columns = carried - j + 1;
        if (carried <= bottom)
            restore_corner(square_at(b, j, columns), job->left + j, job->right + j);
        else if (panel % PANELS_IN_STEP == 0)
            wait_for_steps(job->counters + number - 1, panel / PANELS_IN_STEP + 1);
        rotate_panel(block(b, top, j, min(j, bottom) + 1 - top, columns), job->left + top, job->right + j,
                     has_top);
        if (!has_top && (panel + 1) % PANELS_IN_STEP == 0)
            finish_step_of(job->counters + number);
    }
}

void restore_triangle(matrix b, idx first, const rotation *left, rotation *right)
{
    rotate_up(b.rows, column(b, b.cols - 1), left);
    restore_block(&(restoration){b, first, b.rows, 1, left, right, NULL}, 0);
}

void restore_triangle_by_tasks(matrix b, idx first, const rotation *left, rotation *right, idx height,
                               progress *counters)
{
    const idx blocks = max(1, divide_up(b.rows - 1 - first, height));
    memset(counters, 0, blocks * sizeof *counters);
    rotate_up(b.rows, column(b, b.cols - 1), left);
    parallel_for(blocks, restore_block, &(restoration){b, first, height, blocks, left, right, counters});
}
