/* Column j of A Q = Q T is Lanczos's recurrence, A q_j = e_j-1 q_j-1 + d_j q_j + e_j q_j+1, which gives a
 * column of Q from two neighbours for a product with the band. A step magnifies errors by about |T| / 2 e, so
 * only two are taken each way from a pair that the reflectors have made:
 *
 *     column     0   1   2   3   4   5   6   7   8   9  10  11
 *                . <-. <-*   *-> .-> .   . <-. <-*   *-> .-> .  */
#include "blas/level1.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "householder/band/apply.h"
#include "symmetric/band/hermitian_band.h"

enum { PERIOD = 6, TILE_ROWS = 24, LARGEST_MAGNIFICATION = 5 };

/* The periods before the first small e. */
static idx safe_periods(tridiagonal t)
{
    real norm = 0;
    for (idx i = 1; i + 1 < t.n; i++)
        norm = real_max(norm, fabs(t.e[i - 1]) + fabs(t.d[i]) + fabs(t.e[i]));
    idx count = 0;
    while (count + 1 < t.n && 2 * LARGEST_MAGNIFICATION * fabs(t.e[count]) > norm)
        count++;
    return count / PERIOD;
}

/* The columns that the reflectors make: a pair in each period, and all beyond the last. */
static idx reflected_column(idx k, idx periods)
{
    return k < 2 * periods ? k / 2 * PERIOD + 2 + k % 2 : k + (PERIOD - 2) * periods;
}

static matrix one_in_each_period(matrix x, idx place, idx periods)
{
    return view(column(x, place), x.rows, periods, PERIOD * x.ld);
}

/* Y <- A X, by tiles of rows that are written out in `room`. */
static void multiply_by_band(hermitian_band b, matrix x, matrix y, matrix room)
{
    for (idx top = 0; top < x.rows; top += TILE_ROWS) {
        const index_range rows = {top, min(x.rows, top + TILE_ROWS)},
                          cols = {max(0, top - b.width), min(x.rows, rows.end + b.width)};
        const matrix tile = block(room, 0, 0, length_of(rows), length_of(cols));
        set_zero(tile);
        for (idx i = rows.first; i < rows.end; i++)
            for (idx j = max(0, i - b.width); j < min(x.rows, i + b.width + 1); j++)
                AT(tile, i - top, j - cols.first) =
                    conjugate_if((i < j) == (b.part == LOWER), *stored_entry(b, max(i, j), min(i, j)));
        multiply(1, AS_IS, tile, AS_IS, rows_in(x, cols), 0, rows_in(y, rows));
    }
}

/* Finds column j + step from columns j and j - step, given A q_j in its place. */
static void finish_step(tridiagonal t, matrix x, idx j, idx step)
{
    scalar *y = column(x, j + step);
    add_multiple(x.rows, -t.d[j], column(x, j), y);
    add_multiple(x.rows, -t.e[min(j, j - step)], column(x, j - step), y);
    dispatch(scale_column)(x.rows, 1 / t.e[min(j, j + step)], y);
}

void form_by_recurrence(const band_factor *q, hermitian_band b, tridiagonal t, matrix x, arena *scratch)
{
    static const idx steps[][2] = {{3, 1}, {4, 1}, {2, -1}, {1, -1}}; /* from which place, and which way */
    const arena_mark mark = mark_of(scratch);
    const idx periods = q->route == BY_CHASE && !has_steady_signs(t.n) ? safe_periods(t) : 0;
    const matrix room = periods > 0 ? take_matrix(scratch, TILE_ROWS, TILE_ROWS + 2 * b.width) : NO_MATRIX;
    if (!room.data) {
        form_band_factor(q, x, scratch);
        return;
    }
    const matrix reflected = column_range(x, 0, t.n - (PERIOD - 2) * periods);
    shared_set_zero(reflected);
    for (idx k = 0; k < reflected.cols; k++)
        AT(x, reflected_column(k, periods), k) = q->phases[reflected_column(k, periods)];
    apply_chased_to_unit_vectors(q->chased, reflected, PERIOD / 2, scratch);
    for (idx k = reflected.cols - 1; k >= 0; k--)
        copy_matrix(column_range(x, k, 1), column_range(x, reflected_column(k, periods), 1));
    for (idx i = 0; i < 4; i++) {
        const idx place = steps[i][0], step = steps[i][1];
        multiply_by_band(b, one_in_each_period(x, place, periods),
                         one_in_each_period(x, place + step, periods), room);
        for (idx j = place; j < PERIOD * periods; j += PERIOD)
            finish_step(t, x, j, step);
    }
    release_to(scratch, mark);
}
