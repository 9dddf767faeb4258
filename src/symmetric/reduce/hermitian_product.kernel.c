/* The product of a Hermitian matrix and a vector. Each stored entry is read once and serves its mirror image
 * too, since memory is what limits it. */
#include "symmetric/reduce/one_stage.h"

enum { GROUP = VECTOR_REGISTERS / 4 / PARTS + IS_COMPLEX, PREFETCH_BYTES = 512 };

ALWAYS_INLINE void pass_rows(int width, matrix a, idx i, idx count, const vec_factor *x_j, vec_dot *sums,
                             const scalar *x, scalar *y)
{
    vec x_i = vec_load_scalars(x + i, count), y_i = vec_load_scalars(y + i, count);
    UNROLL
    for (int j = 0; j < width; j++) {
        __builtin_prefetch(&AT(a, i, j) + PREFETCH_BYTES / sizeof(scalar));
        vec entry = vec_load_scalars(&AT(a, i, j), count);
        y_i = vec_add_times(y_i, x_j[j], entry);
        sums[j] = dot_add(sums[j], entry, x_i);
    }
    vec_store_scalars(y + i, count, y_i);
}

/* The triangle on the diagonal, of order `width`. */
ALWAYS_INLINE void add_corner(int width, triangle part, matrix a, const scalar *x, scalar *totals)
{
    UNROLL
    for (int j = 0; j < width; j++) {
        totals[j] += re(AT(a, j, j)) * x[j];
        UNROLL
        for (int i = 0; i < j; i++) {
            scalar entry = part == UPPER ? AT(a, i, j) : conjugate(AT(a, j, i));
            totals[i] += mul(entry, x[j]);
            totals[j] += mul(conjugate(entry), x[i]);
        }
    }
}

ALWAYS_INLINE void add_columns(int width, triangle part, matrix a, idx first, const scalar *x, scalar *y)
{
    const matrix columns = column_range(a, first, width);
    vec_factor x_j[GROUP];
    vec_dot sums[GROUP];
    scalar totals[GROUP];
    UNROLL
    for (int j = 0; j < width; j++) {
        x_j[j] = factor_of(x[first + j]);
        sums[j] = (vec_dot){0};
    }
    idx i = part == UPPER ? 0 : first + width, end = part == UPPER ? first : a.rows;
    for (; i + LANES <= end; i += LANES)
        pass_rows(width, columns, i, LANES, x_j, sums, x, y);
    if (i < end)
        pass_rows(width, columns, i, end - i, x_j, sums, x, y);
    UNROLL
    for (int j = 0; j < width; j++)
        totals[j] = dot_total(sums[j]);
    add_corner(width, part, trailing(a, first, first), x + first, totals);
    UNROLL
    for (int j = 0; j < width; j++)
        y[first + j] += totals[j];
}

void add_hermitian_product(triangle part, matrix a, index_range columns, bool backward, const scalar *x,
                           scalar *y)
{
    const idx groups = length_of(columns) / GROUP, rest = length_of(columns) % GROUP;
    /* The odd columns are the shortest ones. */
    const idx first_group = columns.first + (part == UPPER ? rest : 0);
    const idx first_odd = columns.first + (part == UPPER ? 0 : groups * GROUP);
    for (idx k = 0; k < groups; k++)
        add_columns(GROUP, part, a, first_group + GROUP * (backward ? groups - 1 - k : k), x, y);
    for (idx j = first_odd; j < first_odd + rest; j++)
        add_columns(1, part, a, j, x, y);
}
