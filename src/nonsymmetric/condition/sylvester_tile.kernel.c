/* Bartels and Stewart, "Solution of the matrix equation AX + XB = C": a block of X at a time, each from a
 * linear system of order at most 4. */
#include "nonsymmetric/condition/sylvester_tile.h"

#include "blas/entrywise.h"
#include "schur/small_reflector.h"
#include "schur/small_system.h"

/* Scaling by more than is needed bounds how often all of C is scaled. */
#define MARGIN ((real)1 / 256)

void rescale_equation(sylvester_equation *equation, real factor)
{
    scale_entries(equation->c, ALL_ENTRIES, factor);
    equation->scale *= factor;
}

ALWAYS_INLINE scalar entry_of(operation op, matrix a, idx i, idx j)
{
    return op == AS_IS ? AT(a, i, j) : conjugate(AT(a, j, i));
}

/* A walk over the diagonal blocks of a range, forward or backward. */
typedef struct {
    index_range done, block;
} walk;

static walk start_walk(index_range range, bool forward)
{
    const idx edge = forward ? range.first : range.end;
    return (walk){{edge, edge}, {edge, edge}};
}

ALWAYS_INLINE bool take_step(walk *w, matrix t, index_range range, bool forward)
{
    w->done = forward ? (index_range){range.first, w->block.end} : (index_range){w->block.first, range.end};
    if (length_of(w->done) >= length_of(range))
        return false;
    t.rows = range.end;
    w->block = forward ? (index_range){w->done.end, w->done.end + block_starting_at(t, w->done.end)}
                       : (index_range){max(range.first, w->done.first - block_ending_at(t, w->done.first)),
                                       w->done.first};
    return true;
}

ALWAYS_INLINE scalar right_side(const sylvester_equation *e, idx i, idx j, index_range rows_done,
                                index_range cols_done)
{
    scalar from_a = 0, from_b = 0;
    for (idx k = rows_done.first; k < rows_done.end; k++)
        from_a = add_times(from_a, entry_of(e->op_a, e->a, i, k), AT(e->c, k, j));
    for (idx k = cols_done.first; k < cols_done.end; k++)
        from_b = add_times(from_b, AT(e->c, i, k), entry_of(e->op_b, e->b, k, j));
    return AT(e->c, i, j) - (from_a + from_b * e->sign);
}

/* Returns the factor that the entries just found need, to match the rest. */
static real adopt_scale(sylvester_equation *e, real scale)
{
    if (!(scale < 1))
        return 1;
    rescale_equation(e, scale * MARGIN);
    return MARGIN;
}

static void solve_entry(sylvester_equation *e, walk rows, walk cols)
{
    const idx i = rows.block.first, j = cols.block.first;
    const scalar pivot = entry_of(e->op_a, e->a, i, i) + entry_of(e->op_b, e->b, j, j) * e->sign;
    complex_number x = right_side(e, i, j, rows.done, cols.done);
    e->is_perturbed |= abs1(pivot) < e->guard.smallest_pivot;
    const real factor = adopt_scale(e, solve_1x1(e->guard, pivot, &x));
    AT(e->c, i, j) = (scalar)x * factor;
}

static void solve_block(sylvester_equation *e, walk rows, walk cols)
{
    const idx height = length_of(rows.block), n = height * length_of(cols.block);
    idx row[4], col[4];
    scalar x[4];
    small_system system;
    system.order = n;
    for (idx p = 0; p < n; p++) {
        row[p] = rows.block.first + (height == 2 ? p % 2 : 0);
        col[p] = cols.block.first + (height == 2 ? p / 2 : p);
        x[p] = right_side(e, row[p], col[p], rows.done, cols.done);
    }
    for (idx q = 0; q < n; q++)
        for (idx p = 0; p < n; p++)
            system.lu[p][q] = (col[p] == col[q] ? entry_of(e->op_a, e->a, row[p], row[q]) : 0) +
                              (row[p] == row[q] ? entry_of(e->op_b, e->b, col[q], col[p]) * e->sign : 0);
    factor_small_system(&system, e->guard.smallest_pivot, 0);
    e->is_perturbed |= system.perturbed;
    const real factor = adopt_scale(e, solve_small_system(&system, e->guard.limit, x));
    for (idx p = 0; p < n; p++)
        AT(e->c, row[p], col[p]) = x[p] * factor;
}

void solve_sylvester_tile(sylvester_equation *equation, index_range rows, index_range cols)
{
    const bool down = equation->op_a == ADJOINT, rightward = equation->op_b == AS_IS;
    for (walk across = start_walk(cols, rightward); take_step(&across, equation->b, cols, rightward);)
        for (walk along = start_walk(rows, down); take_step(&along, equation->a, rows, down);)
            if (IS_COMPLEX || length_of(along.block) * length_of(across.block) == 1)
                solve_entry(equation, along, across);
            else
                solve_block(equation, along, across);
}
