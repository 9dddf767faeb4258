/* A band pair becomes one band matrix, in place. Row i of S is taken as a new coordinate, which subtracts
 * multiples of column i of A from the k columns before it, and would push a triangle out of the band. So
 * rotations first shorten column i by k - 1 entries. Then only k bulges are left, which are chased away. All
 * these rotations act after coordinate i, where B is the identity already.
 *
 * Crawford, Reduction of a band-symmetric generalized eigenvalue problem (1973).
 * Kaufman, Banded eigenvalue solvers on vector machines (1984). */
#include "symmetric/band/bulges.h"
#include "symmetric/band/split_factor.h"

idx factor_split(split_factor s, scalar *room)
{
    const hermitian_band b = s.b;
    for (idx step = 0; step < b.a.rows; step++) {
        const idx i = pivot_of_step(s, step);
        const index_range others = reach_of_pivot(s, i);
        real pivot = re(AT(b.a, i, i));
        AT(b.a, i, i) = pivot;
        if (!(pivot > 0))
            return i + 1;
        AT(b.a, i, i) = pivot = sqrt(pivot);
        for (idx j = others.first; j < others.end; j++) {
            *stored_entry(b, max(i, j), min(i, j)) /= pivot;
            room[j - others.first] = conjugate(factor_entry(s, i, j));
        }
        for (idx j = 0; j < length_of(others); j++) {
            const index_range rows = {b.part == LOWER ? j : 0, b.part == LOWER ? length_of(others) : j + 1};
            add_multiple(length_of(rows), -conjugate(room[j]), room + rows.first,
                         &AT(b.a, others.first + rows.first, others.first + j));
        }
    }
    return 0;
}

/* Removes the last count - 1 entries of column i. That leaves bulges[k] just below the band in column
 * i - 1 - k. */
static void shorten_column(chases *all, idx i, idx count, scalar *bulges)
{
    const leaf a = leaf_of(all->b.part, all->b.a);
    for (idx k = 0; k < count; k++) {
        const idx p = i + all->b.width - k, j = i - 1 - k;
        bulges[k] = 0;
        if (k + 1 == count || p >= all->b.a.rows)
            continue;
        clear_way_to(all, p);
        scalar length;
        const rotation g = make_rotation(ENTRY(a, p - 1, i), ENTRY(a, p, i), &length);
        rotate_pair(g, &ENTRY(a, p - 1, j), bulges + k);
        rotate_strided(g, k, &ENTRY(a, p - 1, j + 1), &ENTRY(a, p, j + 1), a.across);
        start_chase(all, p, i, ENTRY(a, p, i), NULL);
        ENTRY(a, p, i) = 0;
    }
    clear_way_to(all, i);
}

static void divide_coordinate(const chases *all, idx i, real pivot)
{
    const leaf a = leaf_of(all->b.part, all->b.a);
    const real inverse = 1 / pivot;
    for (idx c = max(0, i - all->b.width); c < i; c++)
        ENTRY(a, i, c) *= inverse;
    ENTRY(a, i, i) = re(ENTRY(a, i, i)) / pivot / pivot;
    for (idx r = i + 1; r < min(all->b.a.rows, i + all->b.width + 1); r++)
        ENTRY(a, r, i) *= inverse;
    if (!is_empty(all->x))
        scale_vector(all->x.rows, inverse, column(all->x, i));
}

/* Column j < i loses a multiple of column i, and row j the adjoint of that. */
static void subtract_coordinate(const chases *all, idx i, idx j, scalar multiple, scalar *bulge)
{
    const leaf a = leaf_of(all->b.part, all->b.a);
    const idx n = all->b.a.rows, outside = j + all->b.width + 1;
    const scalar s = conjugate_if(all->b.part == UPPER, multiple);
    for (idx c = max(0, i - all->b.width); c < j; c++)
        ENTRY(a, j, c) = add_times(ENTRY(a, j, c), -conjugate(s), ENTRY(a, i, c));
    ENTRY(a, j, j) = re(ENTRY(a, j, j)) + re(mul(conjugate(s), s * re(ENTRY(a, i, i)) - 2 * ENTRY(a, i, j)));
    for (idx r = j + 1; r < i; r++)
        ENTRY(a, r, j) = add_times(ENTRY(a, r, j), -s, conjugate(ENTRY(a, i, r)));
    for (idx r = i; r < min(n, outside); r++)
        ENTRY(a, r, j) = add_times(ENTRY(a, r, j), -s, ENTRY(a, r, i));
    if (outside < n)
        *bulge = add_times(*bulge, -s, ENTRY(a, outside, i));
    if (!is_empty(all->x))
        add_multiple(all->x.rows, -multiple, column(all->x, i), column(all->x, j));
}

/* As many bulges as the band is wide cannot be chased one after the other, since the second rotation of the
 * first would spread the last. They take turns, in one sweep of all coordinates after i. */
static void sweep_bulges_away(chases *all, idx i, scalar *bulges)
{
    const idx width = all->b.width;
    for (idx p = i + 1, k = width - 1; p<all->b.a.rows; p++, k = k> 0 ? k - 1 : width - 1) {
        clear_way_to(all, p);
        bulges[k] = remove_entry(all, p, p - width - 1, bulges[k]);
    }
}

/* Takes in row `pivot` of S, which is coordinate i of A as that lies now. */
static void take_in_row(chases *all, idx i, split_factor s, idx pivot, scalar *bulges)
{
    const idx count = length_of(reach_of_pivot(s, pivot)), way = pivot >= s.split ? -1 : 1;
    shorten_column(all, i, count, bulges);
    divide_coordinate(all, i, re(AT(s.b.a, pivot, pivot)));
    for (idx k = 1; k <= count; k++)
        subtract_coordinate(all, i, i - k, factor_entry(s, pivot, pivot + way * k), bulges + k - 1);
    if (count == all->b.width && count > 1) {
        sweep_bulges_away(all, i, bulges);
        return;
    }
    for (idx j = i - count; j < i && j + all->b.width + 1 < all->b.a.rows; j++) {
        clear_way_to(all, j + all->b.width + 1);
        start_chase(all, j + all->b.width + 1, j, bulges[i - 1 - j], NULL);
    }
}

/* Reverses the order of the rows and of the columns. */
static void reverse_band(hermitian_band b)
{
    const idx n = b.a.rows;
    for (idx distance = 0; distance <= b.width; distance++)
        for (idx j = 0, k = n - 1 - distance; j <= k; j++, k--) {
            scalar *x = stored_entry(b, j + distance, j), *y = stored_entry(b, k + distance, k);
            const scalar first = *x;
            *x = conjugate(*y);
            *y = conjugate(first);
        }
}

/* Above the split, A and the columns of X are reversed, so that the same steps serve. The zeros of X are
 * spared until the two sides meet. */
void reduce_band_pair(hermitian_band a, split_factor s, matrix x, scalar *room)
{
    const idx n = a.a.rows;
    const bool has_x = !is_empty(x);
    chases all;
    open_chases(&all, a, NO_MATRIX);
    set_identity(x);
    for (idx i = n - 1; i >= s.split; i--) {
        all.x = has_x ? trailing(x, i, 0) : NO_MATRIX;
        take_in_row(&all, i, s, i, room);
    }
    finish_chases(&all);
    reverse_band(a);
    for (idx i = 0; i < s.split; i++) {
        all.x = has_x ? view(column(x, n - 1), i + s.b.width < s.split ? i + 1 : n, n, -x.ld) : NO_MATRIX;
        take_in_row(&all, n - 1 - i, s, i, room);
    }
    finish_chases(&all);
    reverse_band(a);
}
