#include "blas/entrywise.h"

#include "blas/level1.h"
#include "blas/skinny.h"

static matrix column_in_band(matrix a, band entries, idx j)
{
    idx first = min(a.rows, max(0, j - entries.above)), end = max(first, min(a.rows, j + entries.below + 1));
    return block(a, first, j, end - first, 1);
}

/* A masked load would wait for the stores that have just filled a tiny matrix. */
static inline real largest_of_few(matrix a, band entries)
{
    real largest = 0, nan_unless_finite = 0;
    for (idx j = 0; j < a.cols; j++) {
        const real_matrix x = as_real(column_in_band(a, entries, j));
        for (idx i = 0; i < x.rows; i++) {
            largest = real_max(largest, fabs(x.data[i]));
            nan_unless_finite += 0 * x.data[i];
        }
    }
    return nan_unless_finite == 0 ? largest : (real)NAN;
}

/* Columns that follow each other without a gap are one long column, which is quicker if they are short. */
static matrix joined_columns(matrix a, band entries)
{
    const bool is_whole = entries.above == UNBOUNDED && entries.below == UNBOUNDED;
    return is_whole && a.ld == a.rows ? view(a.data, a.rows * a.cols, 1, a.rows * a.cols) : a;
}

real largest_entry(matrix a, band entries)
{
    if (PARTS * a.rows < 4 && a.cols < 4)
        return largest_of_few(a, entries);
    a = joined_columns(a, entries);
    vec largest = vec_zero(), nan_unless_finite = vec_zero();
    for (idx j = 0; j < a.cols; j++) {
        const real_matrix x = as_real(column_in_band(a, entries, j));
        idx i = 0;
        for (; i + 4 * REAL_LANES <= x.rows; i += 4 * REAL_LANES) {
            vec size[4];
            UNROLL
            for (int k = 0; k < 4; k++)
                size[k] = vec_abs(vec_load(x.data + i + k * REAL_LANES));
            largest = vec_max(largest, vec_max(vec_max(size[0], size[1]), vec_max(size[2], size[3])));
            nan_unless_finite +=
                vec_fma(vec_zero(), size[0], 0 * size[1]) + vec_fma(vec_zero(), size[2], 0 * size[3]);
        }
        for (; i < x.rows; i += REAL_LANES) {
            const vec size = vec_abs(vec_load_part(x.data + i, min(REAL_LANES, x.rows - i)));
            largest = vec_max(largest, size);
            nan_unless_finite += 0 * size;
        }
    }
    return vec_all(nan_unless_finite == 0) ? vec_largest(largest) : (real)NAN;
}

idx rows_in_use(matrix a)
{
    idx used = 0;
    for (idx j = a.cols - 1; j >= 0 && used < a.rows; j--)
        used = end_of_nonzeros(column(a, j), used, a.rows);
    return used;
}

void scale_entries(matrix a, band entries, real factor)
{
    for (idx j = 0; j < a.cols; j++) {
        real_matrix x = as_real(column_in_band(a, entries, j));
        scale_reals(x.rows, factor, x.data);
    }
}

void add_columns_of(matrix a, scalar *y)
{
    for (idx j = 0; j < a.cols; j++)
        add_multiple(a.rows, 1, column(a, j), y);
}

ALWAYS_INLINE void load_transposed(operation op, matrix a, idx i, idx j, vec tile[LANES])
{
    vec_load_transposed(&AT(a, i, j), a.ld, tile);
    UNROLL
    for (int k = 0; k < LANES; k++)
        tile[k] = op == ADJOINT ? vec_conjugate(tile[k]) : tile[k];
}

ALWAYS_INLINE void store_tile(const vec tile[LANES], matrix a, idx i, idx j)
{
    UNROLL
    for (int k = 0; k < LANES; k++)
        vec_store(&AT(a, i, j + k), tile[k]);
}

/* Entry by entry, along a long side. Each of `width` lines has its entries `step` apart. */
ALWAYS_INLINE void copy_lines(int width, bool conjugates, idx length, matrix from, idx from_step, matrix to,
                              idx to_step)
{
    for (; length > 0; length--, from.data += from_step, to.data += to_step) {
        UNROLL
        for (int k = 0; k < width; k++)
            AT(to, 0, k) = conjugate_if(conjugates, AT(from, 0, k));
    }
}

static void transpose_by_entries(operation op, matrix from, matrix to)
{
    const bool is_flat = from.rows < from.cols;
    const idx length = max(from.rows, from.cols), lines = min(from.rows, from.cols);
    const idx from_step = is_flat ? from.ld : 1, to_step = is_flat ? 1 : to.ld;
    const idx from_across = is_flat ? 1 : from.ld, to_across = is_flat ? to.ld : 1;
    idx done = 0;
    for (; lines == 1 && from_step == 1 && to_step == 1 && done + LANES <= length; done += LANES) {
        const vec x = vec_load(from.data + done);
        vec_store(to.data + done, op == ADJOINT ? vec_conjugate(x) : x);
    }
    for (const idx slab = 256; done < length; done += slab)
        for (idx k = 0; k < lines; k += SKINNY) {
            const matrix source =
                             view(from.data + done * from_step + k * from_across, 1, SKINNY, from_across),
                         target = view(to.data + done * to_step + k * to_across, 1, SKINNY, to_across);
            const idx count = min(slab, length - done);
            if (IS_COMPLEX && op == ADJOINT)
                WITH_CONSTANT(WIDTH, lines - k, SKINNY,
                              copy_lines(WIDTH, true, count, source, from_step, target, to_step));
            else
                WITH_CONSTANT(WIDTH, lines - k, SKINNY,
                              copy_lines(WIDTH, false, count, source, from_step, target, to_step));
        }
}

void copy_transposed(operation op, matrix from, matrix to)
{
    if (min(from.rows, from.cols) < LANES) {
        transpose_by_entries(op, from, to);
        return;
    }
    /* A slab of rows at a time, so that each cache line of the result is filled before it is evicted. */
    const idx slab = 64;
    for (idx top = 0; top < from.rows; top += slab)
        for (idx left = 0; left < from.cols; left += LANES)
            for (idx next = top; next < min(top + slab, from.rows); next += LANES) {
                /* A tile at the edge overlaps the one before it. */
                const idx i = min(next, from.rows - LANES), j = min(left, from.cols - LANES);
                vec tile[LANES];
                load_transposed(op, from, i, j, tile);
                store_tile(tile, to, j, i);
            }
}

void copy_operand(operation op, matrix from, matrix to)
{
    if (op != AS_IS) {
        copy_transposed(op, from, to);
        return;
    }
    const idx whole = from.rows / LANES * LANES, rest = from.rows - whole;
    for (idx j = 0; j < from.cols; j++) {
        const scalar *x = column(from, j);
        scalar *y = column(to, j);
        for (idx i = 0; i < whole; i += LANES)
            vec_store(y + i, vec_load(x + i));
        if (rest > 0)
            vec_store_scalars(y + whole, rest, vec_load_scalars(x + whole, rest));
    }
}

void transpose_in_place(operation op, matrix a)
{
    const idx slab = 64, tiled = a.rows / LANES * LANES;
    for (idx top = 0; top < tiled; top += slab)
        for (idx j = top; j < tiled; j += LANES)
            for (idx i = top; i < min(top + slab, j + 1); i += LANES) {
                vec upper[LANES], lower[LANES];
                load_transposed(op, a, i, j, upper);
                load_transposed(op, a, j, i, lower);
                store_tile(upper, a, j, i);
                store_tile(lower, a, i, j);
            }
    for (idx j = tiled; j < a.rows; j++)
        for (idx i = 0; i <= j; i++) {
            scalar upper = AT(a, i, j), lower = AT(a, j, i);
            AT(a, i, j) = conjugate_if(op == ADJOINT, lower);
            AT(a, j, i) = conjugate_if(op == ADJOINT, upper);
        }
}

void scale_column(idx n, scalar alpha, scalar *x)
{
    const vec_factor f = factor_of(alpha);
    idx i = rows_before_alignment(n, x);
    if (i > 0)
        scale_vector(i, alpha, x);
    for (; i + 4 * LANES <= n; i += 4 * LANES) {
        UNROLL
        for (idx k = 0; k < 4 * LANES; k += LANES)
            vec_store(x + i + k, vec_times(f, vec_load_once(x + i + k, LANES)));
    }
    scale_vector(n - i, alpha, x + i);
}

ALWAYS_INLINE void exchange_entries(idx count, scalar *x, scalar *y)
{
    const vec first = vec_load_scalars(x, count), second = vec_load_scalars(y, count);
    vec_store_scalars(x, count, second);
    vec_store_scalars(y, count, first);
}

void exchange_columns(idx n, scalar *x, scalar *y)
{
    idx i = rows_before_alignment(n, x);
    if (i > 0)
        exchange_entries(i, x, y);
    for (; i + LANES <= n; i += LANES)
        exchange_entries(LANES, x + i, y + i);
    for (; i < n; i++)
        SWAP(x[i], y[i]);
}
