/* Both sides keep their small matrices with a row for each line of C, so that the lines fill the lanes:
 *
 *     op(H) C = C - V ((C^H V) op(T)^H)^H,        C op(H) = C - ((C V) op(T)) V^H.  */
#include "householder/skinny_block.h"

#include "blas/level1.h"

ALWAYS_INLINE void complete_skinny_triangle(int width, const scalar *gram, matrix t)
{
    UNROLL
    for (int j = 1; j < width; j++) {
        /* T(0:j, j) = -tau_j T(0:j, 0:j) V(:, 0:j)^H v_j */
        UNROLL
        for (int i = 0; i < j; i++) {
            scalar sum = 0;
            UNROLL
            for (int k = i; k < j; k++)
                sum = add_times(sum, AT(t, i, k), gram[k + (j - 1) * (idx)SKINNY]);
            AT(t, i, j) = mul(-AT(t, j, j), sum);
            AT(t, j, i) = 0;
        }
    }
}

/* The same for `count` rows from row i on, which depend on no others. */
ALWAYS_INLINE void complete_rows(matrix gram, matrix t, idx i, idx count)
{
    for (idx j = 0; j < i; j++)
        vec_store_scalars(&AT(t, i, j), count, vec_zero());
    for (idx j = i; j < t.cols; j++) {
        vec sum = vec_zero();
        for (idx k = i; k < j; k++)
            sum = vec_subtract_times(sum, factor_of(AT(gram, k, j)), vec_load_scalars(&AT(t, i, k), count));
        sum = vec_select(vec_first_lanes(PARTS * (j - i)), sum, vec_zero());
        vec_store_scalars(&AT(t, i, j), count, vec_times(factor_of(AT(t, j, j)), sum + unit_vector(j - i)));
    }
}

void complete_triangle(matrix gram, matrix t)
{
    idx i = 0;
    for (; i + LANES <= t.rows; i += LANES)
        complete_rows(gram, t, i, LANES);
    if (i < t.rows)
        complete_rows(gram, t, i, t.rows - i);
}

void complete_skinny_block(const block_reflector *h)
{
    const idx others = h->t.cols - 1;
    if (others < 1)
        return;
    scalar entries[SKINNY * SKINNY];
    const matrix gram = view(entries, others, others, SKINNY);
    multiply_by_inner_products(1, column_range(h->v, 0, others), trailing(h->v, 0, 1), false, gram);
    if (!is_empty(h->below))
        multiply_by_inner_products(1, column_range(h->below, 0, others), trailing(h->below, 0, 1), true,
                                   gram);
    WITH_CONSTANT(WIDTH, h->t.cols, SKINNY, complete_skinny_triangle(WIDTH, entries, h->t));
}

enum { ROOM = 8192 / sizeof(scalar), CACHED_BYTES = 24576 };

/* Columns go together as far as they stay in cache from one pass to the next. */
static idx lines_together(side where, idx width, matrix c)
{
    const idx lines = line_count(where, c), bytes = c.rows * c.cols * (idx)sizeof(scalar);
    if (round_up(lines, LANES) * width <= ROOM && (where == RIGHT || bytes <= CACHED_BYTES))
        return lines;
    const idx most = ROOM / width / LANES * LANES;
    return where == RIGHT ? even_piece(lines, most, LANES)
                          : min(most, max(SKINNY, CACHED_BYTES * lines / bytes / SKINNY * SKINNY));
}

void apply_skinny_block(side where, operation op, const block_reflector *h, matrix c)
{
    _Alignas(CACHE_LINE) scalar room[2][ROOM];
    const idx width = h->v.cols, lines = line_count(where, c), together = lines_together(where, width, c);
    const bool has_rest = !is_empty(h->below);
    for (idx first = 0; first < lines; first += together) {
        const idx count = min(together, lines - first), ld = round_up(count, LANES);
        const matrix part = lines_of(where, c, range_from(first, count));
        const matrix top = coordinates_of(where, part, range_from(0, h->v.rows)),
                     rest = coordinates_of(where, part, range_from(h->v.rows, h->below.rows));
        const matrix overlaps = view(room[0], count, width, ld), weights = view(room[1], count, width, ld);
        if (where == LEFT) {
            multiply_by_inner_products(1, top, h->v, false, overlaps);
            if (has_rest)
                multiply_by_inner_products(1, rest, h->below, true, overlaps);
            multiply_skinny(1, overlaps, op == AS_IS ? ADJOINT : AS_IS, h->t, false, weights);
            multiply_skinny(-1, h->v, ADJOINT, weights, true, top);
            if (has_rest)
                multiply_skinny(-1, h->below, ADJOINT, weights, true, rest);
        } else {
            multiply_skinny(1, top, AS_IS, h->v, false, overlaps);
            if (has_rest)
                multiply_skinny(1, rest, AS_IS, h->below, true, overlaps);
            multiply_skinny(1, overlaps, op, h->t, false, weights);
            multiply_skinny(-1, weights, ADJOINT, h->v, true, top);
            if (has_rest)
                multiply_skinny(-1, weights, ADJOINT, h->below, true, rest);
        }
    }
}
