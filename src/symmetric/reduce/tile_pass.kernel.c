/* The first stage's pass. Each tile comes from memory once and, while it is in the nearest cache, takes its
 * update and serves both of the products that it has a part in. All operands are whole tiles, so every stride
 * is a constant and nothing is packed or masked. */
#include "blas/micro_kernel.h"
#include "symmetric/reduce/band.h"

enum { STEPS = 4 };

/* Adds the product of MICRO_ROWS rows of a tile and MICRO_COLUMNS columns of op(tile), which start at a and
 * b. Each micro-tile of a tile also prefetches its share of the tile `later`. */
ALWAYS_INLINE void accumulate(micro_tile *p, const scalar *a, operation op, const scalar *b,
                              const scalar **later)
{
    const idx fetched = (idx)STEPS * MICRO_ROWS * MICRO_COLUMNS / BAND;
    const idx down = op == AS_IS ? 1 : BAND, across = op == AS_IS ? BAND : 1;
    for (const scalar *end = a + TILE_ENTRIES; a != end;
         a += STEPS * (idx)BAND, b += STEPS * down, *later += fetched) {
        UNROLL
        for (idx i = 0; i < fetched; i += CACHE_LINE / (idx)sizeof(scalar))
            __builtin_prefetch(*later + i, 0, 2);
        for (idx k = 0; k < STEPS; k++)
            add_to_micro_tile(p, a + k * BAND, b + k * down, across);
    }
}

/* C <- C + A op(B). */
ALWAYS_INLINE void add_tile_product(const scalar *a, operation op, const scalar *b, scalar *c,
                                    const scalar *later)
{
    for (idx left = 0; left < BAND; left += MICRO_COLUMNS)
        for (idx top = 0; top < BAND; top += MICRO_ROWS) {
            micro_tile p = {0};
            accumulate(&p, a + top, op, b + (op == AS_IS ? left * BAND : left), &later);
            add_micro_tile_to(&p, op == ADJOINT, c + left * BAND + top, BAND);
        }
}

/* C <- C - V_i W_j^H - W_i V_j^H, with a copy in `tile`. Fetches the tile `ahead` entries further on
 * meanwhile. */
static NEVER_INLINE void update_tile(const scalar *pending_i, const scalar *pending_j, scalar *c, idx ld,
                                     idx ahead, scalar *tile)
{
    const scalar *later = pending_i + 2 * (idx)TILE_ENTRIES;
    for (idx left = 0; left < BAND; left += MICRO_COLUMNS)
        for (idx top = 0; top < BAND; top += MICRO_ROWS) {
            micro_tile p = {0};
            scalar *corner = c + left * ld + top;
            UNROLL
            for (int j = 0; j < MICRO_COLUMNS; j++) {
                UNROLL
                for (idx i = 0; i < MICRO_ROWS; i += CACHE_LINE / (idx)sizeof(scalar))
                    __builtin_prefetch(corner + j * ld + ahead + i, 1, 2);
            }
            accumulate(&p, pending_i + top, ADJOINT, pending_j + TILE_ENTRIES + left, &later);
            accumulate(&p, pending_i + TILE_ENTRIES + top, ADJOINT, pending_j + left, &later);
            UNROLL
            for (int j = 0; j < MICRO_COLUMNS; j++) {
                UNROLL
                for (int i = 0; i < MICRO_VECTORS; i++) {
                    const vec entries = vec_load(corner + j * ld + i * LANES) - micro_total(&p, true, i, j);
                    vec_store(corner + j * ld + i * LANES, entries);
                    vec_store(tile + (left + j) * BAND + top + i * LANES, entries);
                }
            }
        }
}

static void mirror_triangle(triangle part, matrix a)
{
    for (idx j = 0; j < a.cols; j++) {
        AT(a, j, j) = re(AT(a, j, j));
        for (idx i = 0; i < j; i++)
            if (part == UPPER)
                AT(a, j, i) = conjugate(AT(a, i, j));
            else
                AT(a, i, j) = conjugate(AT(a, j, i));
    }
}

/* Brings tile (i, j) up to date, and leaves the whole of it in `tile`. */
static void fetch_tile(const two_sided_pass *pass, idx i, idx j, idx ahead, scalar *tile)
{
    const idx n = pass->a.rows;
    const matrix stored =
        block(pass->a, i * BAND, j * BAND, min(BAND, n - i * BAND), min(BAND, n - j * BAND));
    const matrix copy = view(tile, stored.rows, stored.cols, BAND);
    const bool is_whole = i != j && stored.rows == BAND && stored.cols == BAND;
    if (is_whole && pass->pending) {
        update_tile(pass->pending + 2 * i * TILE_ENTRIES, pass->pending + 2 * j * TILE_ENTRIES, stored.data,
                    stored.ld, ahead, tile);
        return;
    }
    memset(tile, 0, TILE_ENTRIES * sizeof(scalar));
    if (i == j) {
        copy_triangle(pass->part, stored, copy);
        mirror_triangle(pass->part, copy);
    } else {
        copy_matrix(stored, copy);
    }
    if (!pass->pending)
        return;
    update_tile(pass->pending + 2 * i * TILE_ENTRIES, pass->pending + 2 * j * TILE_ENTRIES, tile, BAND, 0,
                tile);
    if (i == j)
        copy_triangle(pass->part, copy, stored);
    else
        copy_matrix(copy, stored);
}

void pass_tile_column(const two_sided_pass *pass, index_range rows, idx j)
{
    _Alignas(CACHE_LINE) scalar tile[TILE_ENTRIES];
    const idx to_next_column = (j + 2) * BAND <= pass->a.cols ? BAND * (pass->a.ld - length_of(rows) + 1) : 0;
    for (idx i = rows.first; i < rows.end; i++) {
        scalar *y_i = pass->y_adjoint + pass->y_places[i] * (idx)TILE_ENTRIES,
               *y_j = pass->y_adjoint + pass->y_places[j] * (idx)TILE_ENTRIES;
        fetch_tile(pass, i, j, i + 1 < rows.end ? BAND : to_next_column, tile);
        add_tile_product(pass->x_adjoint + i * TILE_ENTRIES, AS_IS, tile, y_j, y_i);
        if (i != j)
            add_tile_product(pass->x_adjoint + j * TILE_ENTRIES, ADJOINT, tile, y_i,
                             pass->x_adjoint + (i + 1) * TILE_ENTRIES);
    }
}
