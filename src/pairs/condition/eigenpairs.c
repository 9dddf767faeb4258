/* In the chordal metric, an eigenvalue with the vectors y and x has the reciprocal condition |(y^H S x, y^H T
 * x)| / (|y| |x|). That of its vectors is the separation from the rest, once it is moved to the top.
 *
 * Stewart and Sun, Matrix perturbation theory (1990), chapter 6; Kagstrom and Poromaa (1996). */
#include "pairs/condition/eigenpairs.h"

#include "pairs/condition/sylvester.h"
#include "pairs/reorder/reorder.h"
#include "pairs/two_by_two.h"
#include "pairs/vectors/eigenvectors.h"
#include "schur/vectors.h"

/* |y^H M x|. The vectors of a Schur form overlap only in their own block, so skipping zeros
 * leaves little to do. */
static real size_of_form(matrix y, matrix m, idx subdiagonals, matrix x)
{
    idx first = 0;
    while (first < y.rows && entry_of(y.cols, y, first) == 0)
        first++;
    complex_number sum = 0;
    for (idx j = max(0, first - subdiagonals); j < x.rows; j++) {
        if (entry_of(x.cols, x, j) == 0)
            continue;
        const idx count = min(m.rows, j + 1 + subdiagonals) - first;
        complex_number overlap = dot(count, &AT(y, first, 0), &AT(m, first, j));
        if (y.cols == 2)
            __imag__ overlap = -re(dot(count, &AT(y, first, 1), &AT(m, first, j)));
        sum += complex_multiply(overlap, entry_of(x.cols, x, j));
    }
    return length2(__real__ sum, __imag__ sum);
}

void find_ratio_conditions(matrix s, matrix t, selection chosen, matrix left, matrix right, real *conditions)
{
    for (idx k = 0, j = 0, order; k < s.rows; k += order) {
        order = block_starting_at(s, k);
        if (!is_selected(chosen, k, order))
            continue;
        const matrix y = column_range(left, j, order), x = column_range(right, j, order);
        const real size = length2(size_of_form(y, s, SCHUR_ENTRIES.below, x), size_of_form(y, t, 0, x));
        conditions[j] = conditions[j + order - 1] =
            size == 0 ? -1 : size / length_of_vector(y) / length_of_vector(x);
        j += order;
    }
}

/* A few blocks at a time, so that the vectors take little room. */
void find_all_ratio_conditions(matrix s, matrix t, integer_array flags, real *conditions, arena *scratch)
{
    enum { MOST_VECTORS = 64 };
    const idx n = s.rows;
    const arena_mark mark = mark_of(scratch);
    matrix room = take_matrix(scratch, n, 2 * min(n + 1, MOST_VECTORS));
    if (!room.data) {
        const idx width = IS_COMPLEX ? 1 : 2;
        room = view(RESERVE(scratch, scalar, 2 * width * n), n, 2 * width, n);
    }
    for (index_range run = {0, 0}; run.end < n;) {
        run = (index_range){run.end, cut_between_blocks(s, min(n, run.end + room.cols / 2 - !IS_COMPLEX))};
        for (idx k = 0; k < n; k++)
            set_integer(flags, k, includes(run, k));
        const matrix left = column_range(room, 0, length_of(run)),
                     right = column_range(room, left.cols, left.cols);
        pencil_eigenvectors(LEFT, s, t, flags, false, left, scratch);
        pencil_eigenvectors(RIGHT, s, t, flags, false, right, scratch);
        find_ratio_conditions(s, t, flags, left, right, conditions + run.first);
    }
    release_to(scratch, mark);
}

/* The separation of a pair's two eigenvalues: the least singular value of [alpha,
 * -conj(alpha); beta, -beta]. */
static real separation_within_pair(matrix s, matrix t, idx k)
{
    const ratio pair = dispatch(block_conjugate_pair)(s, t, k);
    const real size = length2(length2(__real__ pair.alpha, __imag__ pair.alpha), pair.beta);
    const real sine = size > 0 ? 2 * (pair.beta / size) * fabs(__imag__ pair.alpha / size) : 0;
    return size * sine / sqrt(1 + sqrt(real_max(1 - square(sine), 0)));
}

/* The unknowns take the place of the zeros below the first block. */
static real separation_of_first(const pencil *p)
{
    const idx order = block_starting_at(p->a, 0), rest = p->a.rows - order;
    const real inner = order == 2 ? separation_within_pair(p->a, p->b, 0) : REAL_MAX;
    if (rest == 0)
        return order == 2 ? inner : length2(magnitude(p->a.data[0]), magnitude(p->b.data[0]));
    const sylvester_pairs pairs = {trailing(p->a, order, order), trailing(p->b, order, order),
                                   square_at(p->a, 0, order), square_at(p->b, 0, order)};
    bool perturbed = false;
    return real_min(inner, bound_pencil_separation(BY_SIGNS, pairs, block(p->a, order, 0, rest, order),
                                                   block(p->b, order, 0, rest, order), &perturbed));
}

void estimate_pencil_vector_conditions(matrix s, matrix t, selection chosen, real *conditions, arena *scratch)
{
    const idx n = s.rows;
    const arena_mark mark = mark_of(scratch);
    const matrix a = view(RESERVE(scratch, scalar, n * n), n, n, n),
                 b = view(RESERVE(scratch, scalar, n * n), n, n, n);
    const pencil copy = whole_pencil(a, b, NO_MATRIX, NO_MATRIX);
    for (idx k = 0, j = 0, order; k < n; k += order) {
        order = block_starting_at(s, k);
        if (!is_selected(chosen, k, order))
            continue;
        copy_band(s, SCHUR_ENTRIES.below, a);
        zero_below(a, SCHUR_ENTRIES.below);
        copy_band(t, 0, b);
        zero_below(b, 0);
        conditions[j] = conditions[j + order - 1] =
            move_pencil_block(&copy, &(idx){k}, 0) ? separation_of_first(&copy) : 0;
        j += order;
    }
    release_to(scratch, mark);
}
