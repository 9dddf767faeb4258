/* A right eigenvector solves (T - lambda I) x = 0 upward from its own block, and a left one solves
 * (T - lambda I)^H x = 0 downward. Where x would grow too large, all of it is scaled down, so the products
 * between tiles cannot overflow. */
#include "nonsymmetric/vectors/substitution.h"

#include "blas/level1.h"
#include "schur/guarded_solve.h"
#include "schur/small_reflector.h"

/* Entry (i, j) of T or of T^H. */
ALWAYS_INLINE scalar coefficient(side which, matrix t, idx i, idx j)
{
    return which == RIGHT ? AT(t, i, j) : conjugate(AT(t, j, i));
}

/* Small enough that a sum of products with T's entries, or the undoing of a balancing, cannot overflow. */
static real entry_limit(const vector_group *group)
{
    return real_min(BY_WIDTH(0x1p8F, 0x1p32),
                    SAFE_MAX / 256 / real_max(1, group->largest) / (real)group->t.rows);
}

/* The eigenvector of the block itself, with LAPACK's choice of phase,
 * and with zeros that leave X triangular. */
ALWAYS_INLINE void start_vector(side which, idx width, matrix t, idx k, real size, matrix x)
{
    AT(x, k, 0) = size;
    if (width == 1)
        return;
    const real above = re(AT(t, k, k + 1)), below = re(AT(t, k + 1, k));
    const real frequency = __imag__ block_eigenvalue(t, k, 2);
    const bool is_above_larger = fabs(above) >= fabs(below);
    const real ratio = size * (is_above_larger ? frequency / above : -frequency / below);
    const bool is_first_larger = is_above_larger == (which == RIGHT);
    AT(x, k, 0) = is_first_larger ? size : ratio;
    AT(x, k + 1, 1) = is_first_larger ? ratio : size;
}

static NEVER_INLINE void shrink_vector(matrix x, real scale)
{
    for (idx j = 0; j < x.cols; j++)
        scale_reals(PARTS * x.rows, scale, (real *)column(x, j));
}

/* Solves for the `order` rows from i on, given those in `solved`. */
ALWAYS_INLINE void solve_block(side which, idx width, idx order, matrix t, idx i, index_range solved,
                               complex_number value, solve_guard guard, matrix x)
{
    scalar sums[2][2] = {{0, 0}, {0, 0}};
    for (idx step = 0; step < length_of(solved); step++) {
        const idx j = which == RIGHT ? solved.end - 1 - step : solved.first + step; /* the newest last */
        UNROLL
        for (idx at = 0; at < order * width; at++)
            sums[at / width][at % width] = add_times(
                sums[at / width][at % width], coefficient(which, t, i + at / width, j), AT(x, j, at % width));
    }
    complex_number y[2], m[4];
    UNROLL
    for (idx r = 0; r < order; r++) {
        y[r] = entry_of(width, x, i + r) - entry_of(width, view(sums[r], 1, width, 1), 0);
        UNROLL
        for (idx c = 0; c < order; c++)
            m[r + 2 * c] = coefficient(which, t, i + r, i + c) - (r == c ? value : 0);
    }
    const real scale = order == 1 ? solve_1x1(guard, m[0], y) : solve_2x2(guard, m, y);
    const real further = UNLIKELY(scale != 1) ? 1 / real_max(1, guard.limit) : 1; /* to make this rare */
    if (UNLIKELY(scale != 1))
        shrink_vector(x, scale * further);
    UNROLL
    for (idx r = 0; r < order; r++)
        set_entry(width, x, i + r, y[r] * further);
}

/* For the vector x of the block of order `width` at row k. */
ALWAYS_INLINE void substitute_vector(side which, idx width, const vector_group *group, index_range tile,
                                     idx k, solve_guard guard, matrix x)
{
    const matrix t = group->t;
    complex_number value = block_eigenvalue(t, k, width);
    if (which == LEFT)
        __imag__ value = -__imag__ value;
    guard.smallest_pivot = real_max(guard.smallest_pivot, ULP * complex_abs1(value));
    const idx edge = which == RIGHT ? tile.end : tile.first;
    index_range solved = {edge, edge};
    if (k >= tile.first && k < tile.end) {
        start_vector(which, width, t, k, real_min(1, guard.limit), x);
        solved = (index_range){k, k + width};
    }
    while (which == RIGHT ? solved.first > tile.first : solved.end < tile.end) {
        const idx order =
            which == RIGHT ? block_ending_at(t, solved.first) : block_starting_at(t, solved.end);
        const idx i = which == RIGHT ? solved.first - order : solved.end;
        if (order == 1)
            solve_block(which, width, 1, t, i, solved, value, guard, x);
        else
            solve_block(which, width, 2, t, i, solved, value, guard, x);
        solved = (index_range){min(i, solved.first), max(i + order, solved.end)};
    }
}

ALWAYS_INLINE void substitute_on_side(side which, const vector_group *group, index_range tile)
{
    const solve_guard guard = {real_max(SAFE_MIN, real_min(1, group->largest) * (SAFE_MIN / ULP)),
                               entry_limit(group)};
    for (idx k = group->blocks.first, j = 0, width; k < group->blocks.end; k += width) {
        width = block_starting_at(group->t, k);
        if (!is_selected(group->chosen, k, width))
            continue;
        const matrix x = column_range(group->x, j, width);
        j += width;
        if (which == RIGHT ? k < tile.first : k >= tile.end)
            continue;
        if (width == 1)
            substitute_vector(which, 1, group, tile, k, guard, x);
        else
            substitute_vector(which, 2, group, tile, k, guard, x);
    }
}

void substitute_in_schur_tile(const vector_group *group, index_range tile)
{
    if (group->which == RIGHT)
        substitute_on_side(RIGHT, group, tile);
    else
        substitute_on_side(LEFT, group, tile);
}
