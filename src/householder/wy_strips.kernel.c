/* One pass over X finishes a block and starts the next. It goes a chunk of columns at a time, whose rows of
 * both blocks stay in cache while the strips stream by. So narrow blocks, which waste few operations on their
 * triangles, run at the rate of the arithmetic whatever the size of X. */
#include "householder/wy_strips.h"

#include "blas/micro_kernel.h"

#include <string.h>

enum {
    /* More terms in one running sum would cost orthogonality. */
    LONGEST_SUM = sizeof(scalar) > 8 ? 32 : 64,
    /* A strip's share of a chunk fits in the nearest cache. The widest kernels keep V's there too. */
    CHUNK_COLUMNS = (VECTOR_BYTES == 64 ? 1 : 4) * LONGEST_SUM,
    MICRO_ENTRIES = MICRO_COLUMNS * MICRO_ROWS,
};

idx reflected_strip_height(void)
{
    return MICRO_ROWS;
}

/* X V, and (X V) op(T). */
static scalar *overlaps_of(matrix strip)
{
    return column(strip, strip.cols);
}

static scalar *weights_of(const strip_block *h, matrix strip)
{
    return column(strip, strip.cols + h->v.cols);
}

/* C <- C + A B^H. Fetches what lies `ahead` of C meanwhile. */
static NEVER_INLINE void add_adjoint_product(const scalar *a, matrix b, scalar *c, idx ahead)
{
    for (idx j = 0; j < b.rows; j += MICRO_COLUMNS, c += MICRO_ENTRIES) {
        const scalar *row = b.data + j;
        micro_tile p = first_term(a, row);
        UNROLL
        for (idx i = 0; i < MICRO_ENTRIES; i += CACHE_LINE / (idx)sizeof(scalar))
            __builtin_prefetch(c + ahead + i, 1, 2);
        for (const scalar *x = a + MICRO_ROWS; x < a + b.cols * MICRO_ROWS; x += MICRO_ROWS)
            add_to_micro_tile(&p, x, row += b.ld, 1);
        add_micro_tile_to(&p, true, c, MICRO_ROWS);
    }
}

/* C <- C + A B. */
static NEVER_INLINE void add_plain_product(const scalar *a, matrix b, scalar *c)
{
    for (idx first = 0; first < b.rows; first += LONGEST_SUM)
        for (idx j = 0; j < b.cols; j += MICRO_COLUMNS) {
            micro_tile p = {0};
            for (idx k = first; k < min(b.rows, first + LONGEST_SUM); k++)
                add_to_micro_tile(&p, a + k * MICRO_ROWS, &AT(b, k, j), b.ld);
            add_micro_tile_to(&p, false, c + j * MICRO_ROWS, MICRO_ROWS);
        }
}

static void find_weights(const strip_block *h, matrix strip)
{
    scalar *weights = weights_of(h, strip), *overlaps = overlaps_of(strip);
    const idx entries = h->v.cols * MICRO_ROWS;
    memset(weights, 0, entries * sizeof(scalar));
    if (h->op == ADJOINT)
        add_adjoint_product(overlaps, h->t, weights, 0);
    else
        add_plain_product(overlaps, h->t, weights);
    memset(overlaps, 0, entries * sizeof(scalar));
}

/* The rows of V for the columns of a chunk. */
static matrix rows_in_chunk(const strip_block *h, index_range columns)
{
    return row_range(h->v, columns.first - h->columns.first, length_of(columns));
}

void reflect_strips(packed_strips x, const strip_block *pending, const strip_block *next)
{
    const index_range columns = hull_of(pending->columns, next->columns),
                      strips = hull_of(pending->strips, next->strips);
    for (idx first = columns.first; first < columns.end; first += CHUNK_COLUMNS) {
        const index_range chunk = range_from(first, CHUNK_COLUMNS);
        const index_range updated = overlap_of(chunk, pending->columns),
                          read = overlap_of(chunk, next->columns);
        for (idx k = strips.first; k < strips.end; k++) {
            const matrix strip = strip_number(x, k);
            const idx ahead = k + 1 < strips.end
                                  ? strip_entries(x)
                                  : (strips.first - k) * strip_entries(x) + (idx)CHUNK_COLUMNS * MICRO_ROWS;
            if (length_of(updated) > 0 && includes(pending->strips, k))
                add_adjoint_product(weights_of(pending, strip), rows_in_chunk(pending, updated),
                                    column(strip, updated.first), ahead);
            if (length_of(read) > 0 && includes(next->strips, k))
                add_plain_product(column(strip, read.first), rows_in_chunk(next, read), overlaps_of(strip));
        }
    }
    for (idx k = next->strips.first; k < next->strips.end; k++)
        find_weights(next, strip_number(x, k));
}
