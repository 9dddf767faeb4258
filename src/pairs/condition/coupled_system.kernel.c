/* Gaussian elimination with complete pivoting for the blocks of a generalized Sylvester equation, and the
 * choices of right-hand side that estimate its separation (Kagstrom and Westin, 1989; Kagstrom and Poromaa,
 * 1996). */
#include "pairs/condition/coupled_system.h"

#include <string.h>

static const real tiny = SAFE_MIN / ULP;

static void set_entry(coupled_system *system, operation op, idx i, idx j, scalar value)
{
    if (op == AS_IS)
        system->lu[i][j] = value;
    else
        system->lu[j][i] = conjugate(value);
}

/* M = [I (x) A, -B^T (x) I; I (x) D, -E^T (x) I]. */
static void assemble(operation op, const sylvester_pairs *blocks, coupled_system *system)
{
    const idx m = blocks->a.rows, n = blocks->b.rows, half = m * n;
    system->order = 2 * half;
    memset(system->lu, 0, sizeof system->lu);
    for (idx j = 0; j < n; j++) {
        for (idx i = 0; i < m; i++) {
            idx row = i + j * m;
            for (idx k = 0; k < m; k++) {
                set_entry(system, op, row, k + j * m, AT(blocks->a, i, k));
                set_entry(system, op, half + row, k + j * m, k >= i ? AT(blocks->d, i, k) : 0);
            }
            for (idx k = 0; k < n; k++) {
                set_entry(system, op, row, half + i + k * m, -AT(blocks->b, k, j));
                set_entry(system, op, half + row, half + i + k * m, k <= j ? -AT(blocks->e, k, j) : 0);
            }
        }
    }
}

/* Brings the largest entry of the trailing submatrix to (k, k). */
static void pivot(coupled_system *system, idx k)
{
    idx row = k, col = k;
    real largest = 0;
    for (idx i = k; i < system->order; i++) {
        real in_row = 0;
        for (idx j = k; j < system->order; j++)
            in_row = real_max(abs1(system->lu[i][j]), in_row);
        row = in_row > largest ? i : row;
        largest = real_max(in_row, largest);
    }
    for (idx j = k; j < system->order; j++)
        col = abs1(system->lu[row][j]) == largest ? j : col;
    system->row_swap[k] = row;
    system->column_swap[k] = col;
    for (idx j = 0; j < system->order; j++)
        SWAP(system->lu[k][j], system->lu[row][j]);
    for (idx i = 0; i < system->order; i++)
        SWAP(system->lu[i][k], system->lu[i][col]);
}

void factor_coupled_system(operation op, const sylvester_pairs *blocks, real negligible,
                           coupled_system *system)
{
    assemble(op, blocks, system);
    system->perturbed = false;
    real smallest = tiny;
    for (idx k = 0; k < system->order; k++) {
        pivot(system, k);
        scalar *row = system->lu[k];
        if (k == 0)
            smallest = real_max(negligible * abs1(row[0]), tiny);
        if (abs1(row[k]) < smallest) {
            row[k] = smallest;
            system->perturbed = true;
        }
        system->inverse_pivot[k] = divide(1, row[k]);
        for (idx i = k + 1; i < system->order; i++) {
            scalar multiplier = system->lu[i][k] = mul(system->lu[i][k], system->inverse_pivot[k]);
            for (idx j = k + 1; j < system->order; j++)
                system->lu[i][j] -= mul(multiplier, row[j]);
        }
    }
}

static void permute_rows(const coupled_system *system, scalar *x)
{
    for (idx k = 0; k < system->order; k++)
        SWAP(x[k], x[system->row_swap[k]]);
}

static void eliminate(const coupled_system *system, idx k, scalar *x)
{
    for (idx i = k + 1; i < system->order; i++)
        x[i] -= mul(system->lu[i][k], x[k]);
}

/* No entry of U exceeds its row's pivot, so dividing first cannot overflow. */
static void substitute_back(const coupled_system *system, scalar *x)
{
    for (idx i = system->order - 1; i >= 0; i--) {
        x[i] = mul(x[i], system->inverse_pivot[i]);
        for (idx j = system->order - 1; j > i; j--)
            x[i] -= mul(mul(system->lu[i][j], system->inverse_pivot[i]), x[j]);
    }
    for (idx k = system->order - 1; k >= 0; k--)
        SWAP(x[k], x[system->column_swap[k]]);
}

static void scale_unknowns(idx n, real factor, scalar *x)
{
    for (idx i = 0; i < n; i++)
        x[i] *= factor;
}

static real sum_of_sizes(idx n, const scalar *x)
{
    real sum = 0;
    for (idx i = 0; i < n; i++)
        sum += abs1(x[i]);
    return sum;
}

real solve_coupled_system(const coupled_system *system, scalar *x)
{
    const idx n = system->order;
    permute_rows(system, x);
    for (idx k = 0; k < n; k++)
        eliminate(system, k, x);
    real size = sum_of_sizes(n, x), scale = 1;
    if (2 * tiny * size > abs1(system->lu[n - 1][n - 1])) {
        scale = normalizing_factor(size) / 4;
        scale_unknowns(n, scale, x);
    }
    substitute_back(system, x);
    return scale;
}

static void keep_larger(idx n, scalar *x, const scalar *rival)
{
    if (sum_of_sizes(n, rival) > sum_of_sizes(n, x))
        memcpy(x, rival, sizeof *x * (size_t)n);
}

/* Each sign maximises the norm of what step k of the forward substitution leaves; the last is tried both
 * ways. */
void grow_by_signs(const coupled_system *system, scalar *x)
{
    const idx n = system->order;
    real on_a_tie = -1;
    permute_rows(system, x);
    for (idx k = 0; k + 1 < n; k++) {
        real slope = re(x[k]);
        for (idx i = k + 1; i < n; i++)
            slope += abs_squared(system->lu[i][k]) * re(x[k]) - re(mul(conjugate(system->lu[i][k]), x[i]));
        x[k] += slope == 0 ? on_a_tie : copysign((real)1, slope);
        on_a_tie = slope == 0 ? 1 : on_a_tie;
        eliminate(system, k, x);
    }
    scalar rival[MAX_COUPLED_ORDER];
    memcpy(rival, x, sizeof *x * (size_t)n);
    x[n - 1] -= 1;
    rival[n - 1] += 1;
    substitute_back(system, x);
    substitute_back(system, rival);
    keep_larger(n, x, rival);
}

/* The direction comes from a step of inverse iteration with M M^H. */
void grow_by_direction(const coupled_system *system, const coupled_system *adjoint, scalar *x)
{
    const idx n = system->order;
    scalar direction[MAX_COUPLED_ORDER] = {0}, rival[MAX_COUPLED_ORDER];
    grow_by_signs(system, direction);
    scale_unknowns(n, normalizing_factor(sum_of_sizes(n, direction)), direction);
    solve_coupled_system(adjoint, direction);
    real length = 0;
    for (idx i = 0; i < n; i++)
        length = length2(length, magnitude(direction[i]));
    for (idx i = 0; i < n; i++) {
        rival[i] = x[i] + direction[i] / length;
        x[i] -= direction[i] / length;
    }
    solve_coupled_system(system, x);
    solve_coupled_system(system, rival);
    keep_larger(n, x, rival);
}
