/* Cuppen's divide and conquer. Taking |e| from the two diagonal entries beside e writes
 *
 *     T = diag(T_1, T_2) + |e| v v^T,     v = (0 ... 0, 1, sign e, 0 ... 0),
 *
 * so the eigenproblems of the halves leave a diagonal matrix plus one of rank one, which merge.c solves. The
 * halving goes on down to leaves for the QR iteration. Columns stay where they are made, with a permutation
 * that sorts them, and move once at the end.
 *
 * Cuppen, A divide and conquer method for the symmetric tridiagonal eigenproblem (1981). */
#include "symmetric/divide/divide.h"

#include "core/threads.h"

#include <stdatomic.h>

static idx panel_width_for(idx n)
{
    return divide_up(n, divide_up(n, tuned_merge_panel));
}

idx divide_scratch(idx n)
{
    const idx records = sizeof(idx) + 2 * sizeof(merge_pole) + sizeof(secular_root);
    return n * (records / (idx)sizeof(real) + 3 + padded_ld(divide_up(n, 2)) + panel_width_for(n)) +
           2 * (idx)CACHE_LINE;
}

bool take_divide_space(idx n, divide_space *space, arena *scratch)
{
    space->panel_width = panel_width_for(n);
    space->old_halves = take_matrix(scratch, divide_up(n, 2), n);
    space->panel = TAKE(scratch, real, n * space->panel_width);
    space->kept = TAKE(scratch, merge_pole, 2 * n);
    space->deflated = space->kept ? space->kept + n : NULL;
    space->order = TAKE(scratch, idx, n);
    space->roots = TAKE(scratch, secular_root, n);
    space->equation = TAKE(scratch, real, 3 * n);
    return space->old_halves.data && space->panel && space->kept && space->order && space->roots &&
           space->equation;
}

static divide_space space_from_row(divide_space space, idx row)
{
    space.order += row;
    space.kept += row;
    space.deflated += row;
    space.roots += row;
    space.equation += 3 * row;
    space.old_halves.data += row * space.old_halves.ld;
    space.panel += row * space.panel_width;
    return space;
}

/* An unreduced block, and the tree of halves above its leaves. */
typedef struct {
    tridiagonal t;
    real_matrix z;
    divide_space space;
    idx depth, level; /* of the leaves, and of the nodes that are shared out */
    atomic_bool failed;
} tree;

static index_range half_of(index_range rows, bool second)
{
    const idx top = length_of(rows) / 2;
    return second ? range_from(rows.first + top, length_of(rows) - top) : range_from(rows.first, top);
}

/* The bits of a node's number are the way to it from the root. */
static index_range node_at(const tree *problem, idx node)
{
    index_range rows = {0, problem->t.n};
    for (idx bit = problem->level - 1; bit >= 0; bit--)
        rows = half_of(rows, node >> bit & 1);
    return rows;
}

static void tear(tree *problem, index_range rows, idx levels)
{
    if (levels == 0)
        return;
    const idx middle = rows.first + length_of(rows) / 2;
    problem->t.d[middle - 1] -= fabs(problem->t.e[middle - 1]);
    problem->t.d[middle] -= fabs(problem->t.e[middle - 1]);
    tear(problem, half_of(rows, false), levels - 1);
    tear(problem, half_of(rows, true), levels - 1);
}

static void merge_node(const tree *problem, index_range rows, const divide_space *space)
{
    const idx first = rows.first, top = length_of(rows) / 2;
    matrix z = block(problem->z, first, first, length_of(rows), length_of(rows));
    merge_halves(problem->t.d + first, z, problem->space.order + first, top, problem->t.e[first + top - 1],
                 space);
}

static void solve_node(tree *problem, index_range rows, idx levels, const divide_space *space)
{
    if (levels > 0) {
        solve_node(problem, half_of(rows, false), levels - 1, space);
        solve_node(problem, half_of(rows, true), levels - 1, space);
        merge_node(problem, rows, space);
        return;
    }
    matrix z = block_at(problem->z, rows, rows);
    if (!dispatch(small_tridiagonal_eigen)(tridiagonal_block(problem->t, rows.first, length_of(rows)), z))
        problem->failed = true;
    for (idx j = 0; j < length_of(rows); j++)
        problem->space.order[rows.first + j] = j;
}

static void subtree_task(void *context, idx node)
{
    tree *problem = context;
    const index_range rows = node_at(problem, node);
    const divide_space space = space_from_row(problem->space, rows.first);
    solve_node(problem, rows, problem->depth - problem->level, &space);
}

/* Each thread gets whole subtrees. The few merges above them are parallel within. */
static bool solve_unreduced(tridiagonal t, real_matrix z, divide_space space)
{
    tree problem = {.t = t, .z = z, .space = space};
    const idx tasks = task_count_for(t.n * t.n * 40);
    while (divide_up(t.n, (idx)1 << problem.depth) > divide_leaf_order())
        problem.depth++;
    while (problem.level < problem.depth && (idx)1 << problem.level < tasks)
        problem.level++;
    const real factor = inverse_binade(largest_of_tridiagonal(t));
    scale_tridiagonal(t, factor);
    tear(&problem, (index_range){0, t.n}, problem.depth);
    parallel_for((idx)1 << problem.level, subtree_task, &problem);
    while (problem.level-- > 0)
        for (idx node = 0; node < (idx)1 << problem.level; node++)
            merge_node(&problem, node_at(&problem, node), &space);
    for (idx i = 0; i < t.n; i++)
        t.d[i] /= factor;
    return !problem.failed;
}

/* Inserts the sorted order[first ... end - 1], which counts from `first`, into the sorted order before it. */
static void merge_orders(const real *d, idx first, idx end, const divide_space *space)
{
    idx *order = space->order;
    for (idx j = first; j < end; j++)
        space->kept[j - first].column = first + order[j];
    for (idx old = first, fresh = end - first; fresh > 0;) {
        const idx next = space->kept[fresh - 1].column, place = old + fresh - 1;
        if (old > 0 && d[order[old - 1]] > d[next]) {
            order[place] = order[--old];
        } else {
            order[place] = next;
            fresh--;
        }
    }
}

/* Column j <- column order[j], a cycle at a time. */
static void sort_eigenpairs(real *d, real_matrix z, idx *order, real *spare)
{
    const size_t bytes = z.rows * sizeof(real);
    for (idx start = 0; start < z.cols; start++) {
        if (order[start] == start)
            continue;
        const real value = d[start];
        memcpy(spare, column(z, start), bytes);
        for (idx j = start, from = order[j]; from != j; j = from, from = order[j]) {
            d[j] = from == start ? value : d[from];
            memcpy(column(z, j), from == start ? spare : column(z, from), bytes);
            order[j] = j;
        }
    }
}

bool divide_and_conquer(tridiagonal t, real_matrix z, const divide_space *space)
{
    bool converged = true;
    set_zero(z);
    for (idx first = 0; first < t.n;) {
        const tridiagonal part = split_off_block(t, first);
        converged &=
            solve_unreduced(part, block(z, first, first, part.n, part.n), space_from_row(*space, first));
        merge_orders(t.d, first, first + part.n, space);
        first += part.n;
    }
    sort_eigenpairs(t.d, z, space->order, space->equation);
    return converged;
}
