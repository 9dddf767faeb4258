/* A BLAS would pack A, which costs about as much as so thin a product. Here A is read once, in place and down
 * its columns, and each micro-tile fetches the entries of a later one while it computes. */
#include "blas/thin_product.h"

#include "blas/micro_kernel.h"

enum { STRETCH_ENTRIES = 21504 / sizeof(scalar) };

/* Adds a column of P's micro-tile times a row of op(A), which repeats the last of its `width` entries. */
ALWAYS_INLINE void add_term(micro_tile *sums, const scalar *factor, const scalar *row, idx across, idx width)
{
    vec x[MICRO_VECTORS];
    load_micro_column(factor, x);
    UNROLL
    for (int q = 0; q < MICRO_COLUMNS; q++)
        add_to_micro_column(sums, MICRO_VECTORS, x, q, row + min(q, width - 1) * across);
}

ALWAYS_INLINE void multiply_micro_tile(matrix p, operation op, matrix a, bool is_first, matrix c)
{
    const idx down = op == AS_IS ? 1 : a.ld, across = op == AS_IS ? a.ld : 1;
    const idx ahead = op == AS_IS ? 2 * (idx)MICRO_COLUMNS * a.ld : 128 / (idx)sizeof(scalar);
    const scalar *factor = p.data, *row = a.data;
    micro_tile sums = {0};
    idx left = p.cols;
    for (; c.cols >= MICRO_COLUMNS && left >= MICRO_COLUMNS; left -= MICRO_COLUMNS) {
        for (int q = 0; q < MICRO_COLUMNS; q++, factor += p.ld, row += down) {
            __builtin_prefetch(row + ahead + (op == AS_IS ? q * across : 0), 0, 2);
            add_term(&sums, factor, row, across, MICRO_COLUMNS);
        }
    }
    for (; left > 0; left--, factor += p.ld, row += down)
        add_term(&sums, factor, row, across, c.cols);
    UNROLL
    for (int q = 0; q < MICRO_COLUMNS; q++) {
        if (q >= c.cols)
            break;
        UNROLL
        for (int h = 0; h < MICRO_VECTORS; h++) {
            scalar *to = &AT(c, h * LANES, q);
            const vec total = micro_total(&sums, op != AS_IS, h, q);
            vec_store(to, is_first ? total : total + vec_load(to));
        }
    }
}

/* A stretch of P stays in the nearest cache. Across columns it is shorter, as each is a stream of its own. */
ALWAYS_INLINE void multiply_in_stretches(matrix p, operation op, matrix a, matrix c)
{
    const idx length = op == AS_IS ? STRETCH_ENTRIES / p.rows : 48;
    for (idx k = 0; k < p.cols; k += length)
        for (idx j = 0; j < c.cols; j += MICRO_COLUMNS)
            for (idx i = 0; i < c.rows; i += MICRO_ROWS)
                multiply_micro_tile(view(&AT(p, i, k), MICRO_ROWS, min(length, p.cols - k), p.ld), op,
                                    op == AS_IS ? trailing(a, k, j) : trailing(a, j, k), k == 0,
                                    trailing(c, i, j));
}

void multiply_thin(matrix p, operation op, matrix a, matrix c)
{
    if (op == AS_IS)
        multiply_in_stretches(p, AS_IS, a, c);
    else
        multiply_in_stretches(p, ADJOINT, a, c);
}
