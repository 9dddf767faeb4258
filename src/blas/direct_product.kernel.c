/* Matrix products for operands that fit in cache, where a BLAS spends too much of its time on packing. */
#include "blas/product.h"

#include "blas/entrywise.h"
#include "blas/level1.h"
#include "blas/micro_kernel.h"

enum { LONG_COLUMN = 64 * LANES, STRIP_DEPTH = 12288 / (MICRO_VECTORS * VECTOR_BYTES) };

/* A strip at its full depth takes as much of the stack as a call can spare. */
enum { WHOLE_STRIP_VECTORS = 32768 / VECTOR_BYTES };

/* op(B) by strides, with the scalars of the product. */
typedef struct {
    const scalar *data;
    idx down, across;
    product_scalars scalars;
} right_operand;

/* C <- alpha A B + beta C for a strip of `vectors` vectors of rows, the last of which has `last` scalars. */
ALWAYS_INLINE void multiply_strip(int vectors, idx last, matrix a, const right_operand *b, matrix c)
{
    const idx down = b->down;
    for (idx j = 0; j < c.cols; j += MICRO_COLUMNS) {
        micro_tile sums = {0};
        const scalar *entries[MICRO_COLUMNS]; /* past the edge, the last column again */
        UNROLL
        for (int q = 0; q < MICRO_COLUMNS; q++)
            entries[q] = b->data + min(j + q, c.cols - 1) * b->across;
        const scalar *strip = a.data;
        for (idx k = a.cols, offset = 0; k > 0; k--, offset += down, strip += a.ld) {
            vec x[MICRO_VECTORS];
            UNROLL
            for (int v = 0; v < vectors; v++)
                x[v] = vec_load_scalars(strip + v * LANES, v + 1 < vectors ? LANES : last);
            UNROLL
            for (int q = 0; q < MICRO_COLUMNS; q++)
                add_to_micro_column(&sums, vectors, x, q, entries[q] + offset);
        }
        store_micro_tile(&sums, vectors, last, b->scalars, trailing(c, 0, j));
    }
}

static void multiply_any_strip(matrix a, const right_operand *b, matrix c)
{
    if (c.rows == MICRO_ROWS)
        multiply_strip(3, LANES, a, b, c);
    else if (c.rows > 2 * LANES)
        multiply_strip(3, c.rows - 2 * LANES, a, b, c);
    else if (c.rows == 2 * LANES)
        multiply_strip(2, LANES, a, b, c);
    else if (c.rows > LANES)
        multiply_strip(2, c.rows - LANES, a, b, c);
    else
        multiply_strip(1, c.rows, a, b, c);
}

/* Four vectors of rows go as two and two, since one alone cannot hide the latency of its sums. */
static idx next_strip_height(idx rows_left)
{
    return rows_left > MICRO_ROWS && rows_left <= MICRO_ROWS + LANES ? 2 * LANES : min(rows_left, MICRO_ROWS);
}

static void pack_strip(matrix from, matrix to)
{
    for (idx k = 0; k < from.cols; k++) {
        UNROLL
        for (idx i = 0; i < MICRO_ROWS; i += LANES)
            if (i + LANES <= from.rows)
                vec_store(&AT(to, i, k), vec_load(&AT(from, i, k)));
            else if (i < from.rows)
                vec_store(&AT(to, i, k), vec_load_scalars(&AT(from, i, k), from.rows - i));
    }
}

enum {
    GRAM_ROWS = VECTOR_REGISTERS == 32 ? 5 : 4 - IS_COMPLEX,
    GRAM_COLUMNS = (VECTOR_REGISTERS == 32 ? 4 : 3 + IS_COMPLEX) / PARTS
};

/* A tile of C <- C + alpha A^H B by inner products. Past the edge it repeats the last column. */
static void add_inner_products(scalar alpha, matrix a, matrix b, matrix c)
{
    const scalar *left[GRAM_ROWS], *right[GRAM_COLUMNS];
    vec_dot sum[GRAM_COLUMNS][GRAM_ROWS];
    UNROLL
    for (int i = 0; i < GRAM_ROWS; i++)
        left[i] = column(a, min(i, a.cols - 1));
    UNROLL
    for (int j = 0; j < GRAM_COLUMNS; j++)
        right[j] = column(b, min(j, b.cols - 1));
    idx k = a.rows % LANES;
    UNROLL
    for (int j = 0; j < GRAM_COLUMNS; j++) {
        UNROLL
        for (int i = 0; i < GRAM_ROWS; i++)
            sum[j][i] = dot_add((vec_dot){0}, vec_load_scalars(left[i], k), vec_load_scalars(right[j], k));
    }
    for (; k < a.rows; k += LANES) {
        UNROLL
        for (int i = 0; i < GRAM_ROWS; i++) {
            vec x = vec_load(left[i] + k);
            UNROLL
            for (int j = 0; j < GRAM_COLUMNS; j++)
                sum[j][i] = dot_add(sum[j][i], x, vec_load(right[j] + k));
        }
    }
    UNROLL
    for (int j = 0; j < GRAM_COLUMNS; j++) {
        UNROLL
        for (int i = 0; i < GRAM_ROWS; i++)
            if (i < c.rows && j < c.cols)
                AT(c, i, j) += mul(alpha, dot_total(sum[j][i]));
    }
}

/* Long columns need no packing, and repay the sums across lanes. */
static void add_long_product(scalar alpha, matrix a, matrix b, matrix c)
{
    idx slab = round_up(divide_up(a.rows, divide_up(a.rows, LONG_COLUMN)), LANES);
    for (idx k = 0; k < a.rows; k += slab) {
        idx height = min(slab, a.rows - k);
        for (idx j = 0; j < c.cols; j += GRAM_COLUMNS)
            for (idx i = 0; i < c.rows; i += GRAM_ROWS)
                add_inner_products(alpha, block(a, k, i, height, c.rows - i),
                                   block(b, k, j, height, c.cols - j), trailing(c, i, j));
    }
}

void multiply_in_cache(scalar alpha, operation op_a, matrix a, operation op_b, matrix b, scalar beta,
                       matrix c)
{
    _Alignas(CACHE_LINE) scalar packed[MICRO_ROWS * STRIP_DEPTH];
    const idx depth = op_a == AS_IS ? a.cols : a.rows;
    bool is_long = depth >= LONG_COLUMN && op_b == AS_IS && (IS_COMPLEX ? op_a == ADJOINT : op_a != AS_IS);
    if (beta == 0 && (depth == 0 || is_long))
        set_zero(c);
    for (idx j = 0; j < c.cols && beta != 0 && beta != 1; j++)
        scale_vector(c.rows, beta, column(c, j));
    if (is_long) {
        add_long_product(alpha, a, b, c);
        return;
    }
    right_operand right = {
        b.data, op_b == AS_IS ? 1 : b.ld, op_b == AS_IS ? b.ld : 1, {op_b == ADJOINT, alpha, beta}};
    for (idx k = 0; k < depth; k += STRIP_DEPTH, right.scalars.beta = 1) {
        idx count = min(STRIP_DEPTH, depth - k);
        right.data = b.data + k * right.down;
        for (idx i = 0, height = 0; i < c.rows; i += height) {
            height = next_strip_height(c.rows - i);
            matrix strip = view(packed, height, count, MICRO_ROWS);
            if (op_a != AS_IS)
                copy_transposed(op_a, block(a, k, i, count, height), strip);
            else if (c.cols >= 8 * (idx)MICRO_COLUMNS)
                pack_strip(block(a, i, k, height, count), strip);
            else
                strip = block(a, i, k, height, count);
            multiply_any_strip(strip, &right, row_range(c, i, height));
        }
    }
}

/* C <- (S U)^H for a packed strip S, a few rows at a time. */
static void store_adjoint_product(matrix strip, matrix u, matrix c)
{
    enum { TILE_COLUMNS = 2 * MICRO_COLUMNS };
    _Alignas(CACHE_LINE) scalar room[MICRO_ROWS * TILE_COLUMNS];
    for (idx j = 0; j < u.cols; j += TILE_COLUMNS) {
        const matrix tile = view(room, strip.rows, min(TILE_COLUMNS, u.cols - j), MICRO_ROWS);
        multiply_any_strip(strip, &(right_operand){column(u, j), 1, u.ld, {false, 1, 0}}, tile);
        copy_transposed(ADJOINT, tile, row_range(c, j, tile.cols));
    }
}

/* The packed strip is the only copy of its lines that the product needs. From the left, U^H C = (C^H U)^H. */
void multiply_in_place(side where, matrix u, matrix c)
{
    _Alignas(CACHE_LINE) scalar packed[WHOLE_STRIP_VECTORS * LANES];
    const idx length = line_count(where, c),
              tallest = min(MICRO_VECTORS, WHOLE_STRIP_VECTORS / u.rows) * LANES;
    for (idx first = 0, height = 0; first < length; first += height) {
        height = min(tallest, next_strip_height(length - first));
        const matrix lines = lines_of(where, c, range_from(first, height));
        const matrix strip = view(packed, height, u.rows, tallest);
        if (where == RIGHT) {
            pack_strip(lines, strip);
            multiply_any_strip(strip, &(right_operand){u.data, 1, u.ld, {false, 1, 0}}, lines);
        } else {
            copy_transposed(ADJOINT, lines, strip);
            store_adjoint_product(strip, u, lines);
        }
    }
}
