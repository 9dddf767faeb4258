/* A^H B by tiles of inner products, which need no packing. */
#include "blas/level1.h"
#include "blas/skinny.h"
#include "core/isa.h"

/* The registers for sums, and the rows of a slab, whose columns stay in the nearest cache. */
enum { TILE_SUMS = (VECTOR_REGISTERS == 32 ? 16 : 12) / PARTS, SLAB = 64 * LANES };

#define TILE_COLUMNS(rows) (TILE_SUMS / (rows) < SKINNY ? TILE_SUMS / (rows) : SKINNY)

typedef struct {
    const scalar *a, *b;
    idx a_ld, b_ld;
    idx head, length; /* of a slab's columns; see rows_before_alignment */
    scalar alpha;
    bool adds;
    idx c_ld;
} operands;

/* Where a tile's columns start. Found before the loop, each keeps a register of its own. */
typedef struct {
    const scalar *left[SKINNY], *right[SKINNY];
} tile_columns;

/* The `count` terms from row i on, which are in the last lanes if they are the head. */
ALWAYS_INLINE vec load_terms(const scalar *x, idx i, idx count, bool is_head)
{
    return is_head ? vec_load_last(x, PARTS * count) : vec_load_once(x + i, count);
}

/* A tile's sums go by columns. One side's vecs are held while the other's pass through a single register. */
ALWAYS_INLINE void add_terms(int rows, int cols, const tile_columns *t, idx i, idx count, bool is_head,
                             vec_dot *sums)
{
    const bool holds_left = rows < SKINNY;
    const int held_count = holds_left ? rows : cols, passing = holds_left ? cols : rows;
    vec held[SKINNY];
    UNROLL
    for (int j = 0; j < held_count; j++)
        held[j] = load_terms(holds_left ? t->left[j] : t->right[j], i, count, is_head);
    UNROLL
    for (int k = 0; k < passing; k++) {
        const vec x = load_terms(holds_left ? t->right[k] : t->left[k], i, count, is_head);
        if (holds_left) {
            dots_add(rows, sums + (idx)k * rows, held, x);
            continue;
        }
        UNROLL
        for (int j = 0; j < cols; j++)
            sums[k + j * rows] = dot_add(sums[k + j * rows], x, held[j]);
    }
}

ALWAYS_INLINE void merge_halves(idx half, vec_dot *sums)
{
    UNROLL
    for (idx k = 0; k < half; k++)
        sums[k] = dot_merge(sums[k], sums[k + half]);
}

/* The sums of a small tile would wait for each other, so several copies take the vecs in turn. Together they
 * act as one wide vec, whose opposite lanes are added first. */
ALWAYS_INLINE void sum_up(int rows, int cols, const operands *p, vec_dot *sums)
{
    const idx size = (idx)rows * cols, turns = size * PARTS <= 2 ? 4 : size * PARTS <= 4 ? 2 : 1;
    tile_columns t;
    UNROLL
    for (int j = 0; j < rows; j++)
        t.left[j] = p->a + j * p->a_ld;
    UNROLL
    for (int k = 0; k < cols; k++)
        t.right[k] = p->b + k * p->b_ld;
    idx i = p->head;
    if (i > 0)
        add_terms(rows, cols, &t, 0, i, true, sums + (turns - 1) * size);
    for (; i + turns * LANES <= p->length; i += turns * LANES) {
        UNROLL
        for (idx turn = 0; turn < turns; turn++)
            add_terms(rows, cols, &t, i + turn * LANES, LANES, false, sums + turn * size);
    }
    UNROLL
    for (idx turn = 0; turn < turns; turn++, i += LANES) {
        if (i >= p->length)
            break;
        add_terms(rows, cols, &t, i, min(LANES, p->length - i), false, sums + turn * size);
    }
    if (turns > 2)
        merge_halves(2 * size, sums);
    if (turns > 1)
        merge_halves(size, sums);
}

ALWAYS_INLINE void multiply_tile(int rows, int cols, operands p, scalar *c)
{
    vec_dot sums[SKINNY * SKINNY] = {0};
    sum_up(rows, cols, &p, sums);
    UNROLL
    for (int k = 0; k < cols; k++) {
        UNROLL
        for (int j = 0; j < rows; j += LANES) {
            const int count = (int)min(LANES, rows - j);
            scalar *to = c + k * p.c_ld + j;
            vec total = vec_zero();
            if (p.adds)
                total = vec_load_scalars(to, count);
            total = vec_add_times(total, factor_of(p.alpha), dot_totals(count, sums + j + (idx)k * rows));
            vec_store_scalars(to, count, total);
        }
    }
}

static NEVER_INLINE void multiply_any_tile(idx rows, idx cols, const operands *p, scalar *c)
{
    WITH_CONSTANT(ROWS, rows, SKINNY,
                  WITH_CONSTANT(COLS, cols, TILE_COLUMNS(ROWS), multiply_tile(ROWS, COLS, *p, c)));
}

void multiply_by_inner_products(scalar alpha, matrix a, matrix b, bool adds, matrix c)
{
    /* With few registers, a tile of three rows has more sums for each load than one of four. */
    const bool has_low_tiles = VECTOR_REGISTERS < 32 && c.rows > SKINNY && c.cols > TILE_COLUMNS(SKINNY);
    const idx height = has_low_tiles ? SKINNY - 1 : SKINNY;
    const idx width = c.rows >= SKINNY && !has_low_tiles ? TILE_COLUMNS(SKINNY)
                                                         : TILE_COLUMNS((int)max(1, min(height, c.rows)));
    /* If B is not in cache, each tile fetches its share of the next columns. */
    const bool is_far = c.rows > 2 * height && b.rows * b.cols * (idx)sizeof(scalar) > core_cache_bytes;
    operands p = {.a_ld = a.ld, .b_ld = b.ld, .alpha = alpha, .adds = adds, .c_ld = c.ld};
    for (idx top = 0; top < a.rows; top += p.length, p.adds = true) {
        p.length = a.rows - top < 3 * SLAB / 2 ? a.rows - top : SLAB;
        p.head = rows_before_alignment(p.length, (a.cols > b.cols ? a : b).data + top);
        const idx fetched = is_far ? divide_up(p.length, divide_up(c.rows, height)) : 0;
        for (idx k = 0; k < c.cols; k += width)
            for (idx j = 0, row = 0; j < c.rows; j += height, row += fetched) {
                if (is_far && k + 2 * width <= c.cols && row < p.length)
                    prefetch_runs(&AT(b, top + row, k + width), min(fetched, p.length - row), b.ld, width);
                p.a = &AT(a, top, j);
                p.b = &AT(b, top, k);
                multiply_any_tile(min(height, c.rows - j), min(width, c.cols - k), &p, &AT(c, j, k));
            }
    }
}
