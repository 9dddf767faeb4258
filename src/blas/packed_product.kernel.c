/* The matrix product for operands of any size, after Goto and van de Geijn (2008).
 *
 * The sum over k is cut into slabs. Of each slab, a block of A is packed into the second-level cache, as
 * strips of MICRO_ROWS rows, one column after the other. Then one panel of B after another is copied into the
 * first-level cache, and meets all the strips:
 *
 *        C            block of A        B
 *     . | x | .     [ strip 0 ]     . |p| .
 *     . | x | .  += [ strip 1 ]  *  . |p| .       each x is a micro-tile, summed in registers
 *     . | x | .     [ strip 2 ]
 *
 * A panel is copied in the order in which B is stored, so B is never transposed. */
#include "blas/entrywise.h"
#include "blas/level1.h"
#include "blas/micro_kernel.h"
#include "blas/product.h"
#include "core/tuning/shared.h"

#define LINE_SCALARS (CACHE_LINE / (idx)sizeof(scalar))

enum {
    DEEPEST_SLAB = 256,
    PANEL_LD =
        DEEPEST_SLAB + LINE_SCALARS, /* of a panel by columns; the odd line spreads it over the cache */
    STEPS = 4,                       /* terms in one turn of the inner loop */
    STEPS_AHEAD = 8,                 /* how far the strip is prefetched */
};

ALWAYS_INLINE void add_term(micro_tile *sums, int vectors, const scalar *a, const scalar *b, idx across)
{
    vec x[MICRO_VECTORS];
    UNROLL
    for (int i = 0; i < vectors; i++)
        x[i] = vec_load_once(a + i * LANES, LANES);
    UNROLL
    for (int j = 0; j < MICRO_COLUMNS; j++)
        add_to_micro_column(sums, vectors, x, j, b + j * across);
    /* Otherwise gcc keeps some sums on the stack, and each term waits for their store and load. */
    UNROLL
    for (int j = 0; j < MICRO_SUMS; j++) {
        UNROLL
        for (int i = 0; i < vectors; i++)
            sums->sum[j][i] = vec_pinned(sums->sum[j][i]);
    }
}

ALWAYS_INLINE void add_terms(micro_tile *sums, int vectors, const scalar *a, const scalar *b, idx down,
                             idx across)
{
    UNROLL
    for (int step = 0; step < STEPS; step++) {
        UNROLL
        for (idx i = round_up(step * (idx)MICRO_ROWS, LINE_SCALARS); i < (step + 1) * (idx)MICRO_ROWS;
             i += LINE_SCALARS)
            __builtin_prefetch(a + STEPS_AHEAD * (idx)MICRO_ROWS + i);
        add_term(sums, vectors, a + step * (idx)MICRO_ROWS, b + step * down, across);
    }
}

/* The usual end of a micro-tile, with no test in it: short sums would feel them. */
ALWAYS_INLINE void add_whole_micro_tile(const micro_tile *sums, const product_scalars *by, scalar *c, idx ld)
{
    const vec alpha = vec_splat(re(by->alpha));
    const bool conjugated = by->conjugated;
    UNROLL
    for (int j = 0; j < MICRO_COLUMNS; j++, c += ld) {
        UNROLL
        for (int i = 0; i < MICRO_VECTORS; i++)
            vec_store(c + i * LANES,
                      vec_fma(alpha, micro_total(sums, conjugated, i, j), vec_load(c + i * LANES)));
    }
}

/* One micro-tile of C, from a strip and a panel whose entry (k, j) is b[k down + j across]. */
ALWAYS_INLINE void multiply_micro_tile(int vectors, idx last, idx depth, const scalar *a, const scalar *b,
                                       idx down, idx across, const product_scalars *by, const matrix *c)
{
    micro_tile sums = {0};
    /* The micro-tile of C is fetched a column at a time, so that the strip's loads never queue behind it. */
    const scalar *fetched = c->data;
    for (idx j = min(c->cols, depth / STEPS); j > 0; j--, depth -= STEPS, fetched += c->ld) {
        UNROLL
        for (idx i = 0; i < vectors * LANES; i += LINE_SCALARS)
            __builtin_prefetch(fetched + i);
        __builtin_prefetch(fetched + vectors * LANES - 1);
        add_terms(&sums, vectors, a, b, down, across);
        a += STEPS * (idx)MICRO_ROWS, b += STEPS * down;
    }
    for (; depth >= STEPS; depth -= STEPS, a += STEPS * (idx)MICRO_ROWS, b += STEPS * down)
        add_terms(&sums, vectors, a, b, down, across);
    for (; depth > 0; depth--, a += MICRO_ROWS, b += down)
        add_term(&sums, vectors, a, b, across);
    if (vectors == MICRO_VECTORS && last == LANES && c->cols == MICRO_COLUMNS && by->beta != 0 &&
        im(by->alpha) == 0)
        add_whole_micro_tile(&sums, by, c->data, c->ld);
    else
        store_micro_tile(&sums, vectors, last, MICRO_COLUMNS, *by, *c);
}

ALWAYS_INLINE void multiply_any_micro_tile(idx depth, const scalar *a, const scalar *b, idx down, idx across,
                                           const product_scalars *by, const matrix *c)
{
    if (c->rows == MICRO_ROWS)
        multiply_micro_tile(3, LANES, depth, a, b, down, across, by, c);
    else if (c->rows > 2 * LANES)
        multiply_micro_tile(3, c->rows - 2 * LANES, depth, a, b, down, across, by, c);
    else if (c->rows > LANES)
        multiply_micro_tile(2, c->rows - LANES, depth, a, b, down, across, by, c);
    else
        multiply_micro_tile(1, c->rows, depth, a, b, down, across, by, c);
}

static NEVER_INLINE void multiply_by_columns(idx depth, const scalar *strip, const scalar *panel,
                                             const product_scalars *by, const matrix *c)
{
    multiply_any_micro_tile(depth, strip, panel, 1, PANEL_LD, by, c);
}

static NEVER_INLINE void multiply_by_rows(idx depth, const scalar *strip, const scalar *panel,
                                          const product_scalars *by, const matrix *c)
{
    multiply_any_micro_tile(depth, strip, panel, MICRO_COLUMNS, 1, by, c);
}

/* Packs op(A), whose last strip gets zeros to fill its last vector. */
static void pack_block(operation op, matrix a, scalar *strips)
{
    const idx rows = op == AS_IS ? a.rows : a.cols, depth = op == AS_IS ? a.cols : a.rows;
    const idx whole = rows / MICRO_ROWS * MICRO_ROWS, together = 8;
    const matrix edge = view(strips + whole * depth, rows - whole, depth, MICRO_ROWS);
    for (idx k = 0; k < depth && edge.rows % LANES != 0; k++)
        vec_store(&AT(edge, edge.rows / LANES * LANES, k), vec_zero());
    if (op != AS_IS) {
        for (idx i = 0; i < rows; i += MICRO_ROWS) {
            const idx height = min(MICRO_ROWS, rows - i);
            copy_transposed(op, column_range(a, i, height),
                            view(strips + i * depth, height, depth, MICRO_ROWS));
        }
        return;
    }
    /* Down a few columns at a time, which the hardware can prefetch. */
    for (idx first = 0; first < depth; first += together)
        for (idx i = 0; i < whole; i += MICRO_ROWS)
            for (idx k = first; k < min(first + together, depth); k++) {
                UNROLL
                for (idx v = 0; v < MICRO_ROWS; v += LANES)
                    vec_store(strips + i * depth + k * MICRO_ROWS + v, vec_load(&AT(a, i + v, k)));
            }
    if (edge.rows > 0)
        copy_operand(AS_IS, row_range(a, whole, edge.rows), edge);
}

/* Columns j, j + 1, ... of op(B), as many as a micro-tile has, still as stored. */
static matrix panel_at(operation op, matrix b, idx j)
{
    return op == AS_IS ? column_range(b, j, min(MICRO_COLUMNS, b.cols - j))
                       : row_range(b, j, min(MICRO_COLUMNS, b.rows - j));
}

/* Past the edge, the panel keeps what it held. */
static void copy_panel(operation op, matrix from, scalar *panel)
{
    if (op == AS_IS || from.rows < MICRO_COLUMNS)
        copy_operand(AS_IS, from, view(panel, from.rows, from.cols, op == AS_IS ? PANEL_LD : MICRO_COLUMNS));
    else
        for (idx k = 0; k < from.cols; k++)
            memcpy(panel + k * MICRO_COLUMNS, column(from, k), MICRO_COLUMNS * sizeof(scalar));
}

/* C <- alpha A op(B) + beta C for a packed block A. Each micro-tile prefetches its
 * share of the next panel. */
static void multiply_block(const scalar *strips, operation op, matrix b, product_scalars by, matrix c,
                           scalar *panel)
{
    const idx depth = op == AS_IS ? b.rows : b.cols, micro_tiles = divide_up(c.rows, MICRO_ROWS);
    const idx terms = round_up(divide_up(depth, micro_tiles), op == AS_IS ? LINE_SCALARS : 1);
    for (idx j = 0; j < c.cols; j += MICRO_COLUMNS) {
        copy_panel(op, panel_at(op, b, j), panel);
        const bool is_last = j + MICRO_COLUMNS >= c.cols;
        const matrix next = panel_at(op, b, is_last ? j : j + MICRO_COLUMNS);
        for (idx i = 0, k = is_last ? depth : 0; i < c.rows; i += MICRO_ROWS, k += terms) {
            const matrix target = block(c, i, j, min(MICRO_ROWS, c.rows - i), min(MICRO_COLUMNS, c.cols - j));
            if (k < depth && op == AS_IS)
                prefetch_runs(next.data + k, min(terms, depth - k), next.ld, next.cols);
            else if (k < depth)
                prefetch_runs(column(next, k), next.rows, next.ld, min(terms, depth - k));
            (op == AS_IS ? multiply_by_columns : multiply_by_rows)(depth, strips + i * depth, panel, &by,
                                                                   &target);
        }
    }
}

bool multiply_packed(scalar alpha, operation op_a, matrix a, operation op_b, matrix b, scalar beta, matrix c,
                     arena *scratch)
{
    const idx depth = op_a == AS_IS ? a.cols : a.rows;
    const idx slab = even_piece(depth, min(tuned_packed_depth, DEEPEST_SLAB), STEPS);
    const idx block_size = min(core_cache_bytes / 2 / (idx)sizeof(scalar), tuned_packed_entries);
    const idx height = even_piece(c.rows, block_size / slab, MICRO_ROWS);
    const idx panel_size = MICRO_COLUMNS * (idx)PANEL_LD;
    const arena_mark mark = mark_of(scratch);
    scalar *panel = TAKE(scratch, scalar, panel_size + height * slab);
    if (!panel)
        return false;
    scalar *strips = panel + panel_size;
    if (c.cols < MICRO_COLUMNS)
        memset(panel, 0, panel_size * sizeof(scalar));
    for (idx j = 0; j < c.cols && beta != 0 && beta != 1; j++)
        scale_vector(c.rows, beta, column(c, j));
    for (idx k = 0; k < depth; k += slab) {
        const idx terms = min(slab, depth - k);
        const product_scalars by = {op_b == ADJOINT, alpha, k == 0 && beta == 0 ? 0 : 1};
        const matrix slab_of_b = rows_of_operand(op_b, b, k, terms);
        for (idx i = 0; i < c.rows; i += height) {
            const idx rows = min(height, c.rows - i);
            pack_block(op_a, op_a == AS_IS ? block(a, i, k, rows, terms) : block(a, k, i, terms, rows),
                       strips);
            multiply_block(strips, op_b, slab_of_b, by, row_range(c, i, rows), panel);
        }
    }
    release_to(scratch, mark);
    return true;
}
