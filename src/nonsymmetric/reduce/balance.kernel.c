/* Parlett and Reinsch, "Balancing a matrix for calculation of eigenvalues and eigenvectors". The norms are
 * Euclidean and include the diagonal, which keeps a nearly triangular matrix from being scaled until its
 * eigenvectors suffer (James, Langou and Lowery, "On matrix balancing and eigenvector computation"). */
#include "nonsymmetric/reduce/balance.h"

#include "blas/level1.h"
#include "core/tasks.h"
#include "schur/unbalance.h"
#include "schur/zeros.h"

#define SMALLEST_SCALE (SAFE_MIN / ULP)
#define LARGEST_SCALE (1 / SMALLEST_SCALE)

enum { MOST_PASSES = 10000 };

/* Whether entry k is the only one in the range that may be nonzero. */
static bool is_isolated(const scalar *x, idx stride, index_range range, idx k)
{
    for (idx i = range.first; i < range.end; i++)
        if (x[i * stride] != 0 && i != k)
            return false;
    return true;
}

static void exchange_places(matrix a, balancing *how, idx from, idx to)
{
    how->record[to] = (real)(from + 1);
    if (from == to)
        return;
    swap_columns(row_range(a, 0, how->active.end), from, to);
    swap_rows(trailing(a, 0, how->active.first), from, to);
}

static void isolate_eigenvalues(matrix a, balancing *how)
{
    index_range *active = &how->active;
    for (const idx end = order_before_triangle(a); active->end > end; active->end--)
        how->record[active->end - 1] = (real)active->end;
    for (idx before = -1; before != active->end;) {
        before = active->end;
        for (idx i = before - 1; i >= 0 && active->end > 1; i--)
            if (is_isolated(a.data + i, a.ld, *active, i)) {
                exchange_places(a, how, i, active->end - 1);
                active->end--;
            }
    }
    for (idx before = -1; before != active->first && active->end > 1;) {
        before = active->first;
        for (idx j = before; j < active->end; j++)
            if (is_isolated(column(a, j), 1, *active, j)) {
                exchange_places(a, how, j, active->first);
                active->first++;
            }
    }
}

static real largest_in_line(idx n, const scalar *x, idx stride)
{
    real largest = 0;
    for (idx i = 0; i < n; i++)
        largest = real_max(largest, abs1(x[i * stride]));
    return largest;
}

/* A row or column: its norm within the active block, and its largest entry anywhere. */
typedef struct {
    real norm, largest;
} line_size;

/* Whether one line can be doubled, and the other halved, well within the range. */
static bool can_trade(line_size growing, line_size shrinking, real growth)
{
    return real_max(growth, real_max(growing.norm, growing.largest)) < LARGEST_SCALE / 2 &&
           real_min(shrinking.norm / 2, shrinking.largest) > 2 * SMALLEST_SCALE;
}

static void trade(line_size *growing, line_size *shrinking)
{
    *growing = (line_size){growing->norm * 2, growing->largest * 2};
    *shrinking = (line_size){shrinking->norm / 2, shrinking->largest / 2};
}

/* The power of two for the column that brings the norms within a factor of two, or 1 if it gains little. */
static real balancing_factor(line_size col, line_size row)
{
    const real before = col.norm + row.norm;
    real factor = 1;
    for (; col.norm < row.norm / 2 && can_trade(col, row, factor); factor *= 2)
        trade(&col, &row);
    for (; row.norm <= col.norm / 2 && can_trade(row, col, 1 / factor); factor /= 2)
        trade(&row, &col);
    return col.norm + row.norm < (real)0.95 * before ? factor : 1;
}

/* NaN if the row or the column has one. */
static real factor_for_index(matrix a, index_range active, idx k)
{
    const idx n = length_of(active);
    const scalar *col = &AT(a, active.first, k), *row = &AT(a, k, active.first);
    real col_squares = 0, row_squares = 0;
    for (idx i = 0; i < n; i++) {
        col_squares += abs_squared(col[i]);
        row_squares += abs_squared(row[i * a.ld]);
    }
    const bool is_safe = is_safe_square(col_squares) && is_safe_square(row_squares);
    /* Only norms in a ratio above 7 / 3 gain enough. */
    if (is_safe && real_max(col_squares, row_squares) * (real)0.1875 < real_min(col_squares, row_squares))
        return 1;
    const real col_norm = is_safe ? sqrt(col_squares) : norm2_scaled(n, col, 1);
    const real row_norm = is_safe ? sqrt(row_squares) : norm2_scaled(n, row, a.ld);
    if (col_norm == 0 || row_norm == 0)
        return 1;
    if (isnan(col_norm + row_norm))
        return (real)NAN;
    return balancing_factor((line_size){col_norm, largest_in_line(active.end, column(a, k), 1)},
                            (line_size){row_norm, largest_in_line(a.cols - active.first, row, a.ld)});
}

static void scale_index(matrix a, index_range active, idx k, real factor)
{
    const scalar on_diagonal = AT(a, k, k);
    const real inverse = 1 / factor;
    AT(a, k, k) = 0;
    for (idx i = 0; i < active.end; i++)
        AT(a, i, k) *= factor;
    for (idx j = active.first; j < a.cols; j++)
        AT(a, k, j) *= inverse;
    AT(a, k, k) = on_diagonal;
}

typedef struct {
    matrix a;
    atomic_bool is_uneven;
} norm_survey;

/* Compares the norms of some rows with those of their columns, with a margin for the rounding of
 * factor_for_index. The rows go a few vecs at a time, down the columns. */
static void compare_norms(void *context, index_range share)
{
    enum { VECTORS = 8 };
    norm_survey *survey = context;
    const matrix a = survey->a;
    for (idx first = share.first; first < share.end && !survey->is_uneven; first += VECTORS * LANES) {
        const idx count = min(VECTORS * LANES, a.rows), top = min(first, a.rows - count);
        vec sums[VECTORS] = {0};
        for (idx j = 0; j < a.cols; j++) {
            UNROLL
            for (idx k = 0; k < VECTORS; k++) {
                const vec x = vec_load_scalars(&AT(a, top + min(k * LANES, count), j),
                                               max(0, min(LANES, count - k * LANES)));
                sums[k] = vec_fma(x, x, sums[k]);
            }
        }
        for (idx i = 0; i < count; i++) {
            const real *parts = (const real *)sums + PARTS * i;
            const real row = parts[0] + (IS_COMPLEX ? parts[PARTS - 1] : 0),
                       col = sum_of_squares(a.rows, column(a, top + i));
            if (!(is_safe_square(row) && is_safe_square(col) && col < 3 * row && row < 3 * col))
                survey->is_uneven = true;
        }
    }
}

/* Beyond the nearest cache, walking along single rows is slow, and most large matrices need no scaling at
 * all. */
static NEVER_INLINE bool is_clearly_balanced(matrix a)
{
    norm_survey survey = {a, false};
    parallel_shares(2 * a.rows * a.cols * (idx)sizeof(scalar), a.rows, CACHE_LINE, compare_norms, &survey);
    return !survey.is_uneven;
}

/* Goes round the indices until a whole round has changed nothing. */
static bool equilibrate(matrix a, index_range active, real *scales)
{
    const idx n = length_of(active);
    for (idx k = active.first, settled = 0, visits = 0; settled < n && visits < MOST_PASSES * n; visits++) {
        const real factor = factor_for_index(a, active, k), scale = scales[k] * factor;
        settled++;
        if (isnan(factor))
            return false;
        if (factor != 1 && scale > SMALLEST_SCALE && scale < LARGEST_SCALE) {
            scale_index(a, active, k, factor);
            scales[k] = scale;
            settled = 0;
        }
        k = k + 1 < active.end ? k + 1 : active.first;
    }
    return true;
}

bool balance_matrix(matrix a, balancing *how)
{
    how->active = (index_range){0, a.rows};
    if (how->job.permute)
        isolate_eigenvalues(a, how);
    for (idx k = how->active.first; k < how->active.end; k++)
        how->record[k] = 1;
    return !how->job.scale || length_of(how->active) < 2 ||
           (length_of(how->active) > tuned_serial_order &&
            is_clearly_balanced(diagonal_block(a, how->active))) ||
           equilibrate(a, how->active, how->record);
}

void unbalance_vectors(side which, const balancing *how, matrix v)
{
    if (how->job.scale)
        undo_scales(how->active, how->record, which == LEFT, v);
    if (how->job.permute)
        undo_exchanges(how->active, how->record, v);
}
