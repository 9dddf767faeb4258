#include "secular/tree.h"

#include "core/threads.h"

#include <stdatomic.h>
#include <string.h>

typedef struct {
    const division_tree *tree;
    idx depth, shared_level;
    atomic_bool has_failed;
} walk;

static tree_node child_of(const walk *w, tree_node node, bool is_lower)
{
    const idx middle = node.rows.first + length_of(node.rows) / 2;
    const index_range upper = {node.rows.first, middle}, lower = {middle + w->tree->gap, node.rows.end};
    return (tree_node){is_lower ? lower : upper, node.level + 1, 2 * node.position + is_lower, node.pool_row};
}

/* Takes the nodes at `solved_level` to be solved already. */
static void solve_node(walk *w, tree_node node, idx solved_level)
{
    if (node.level == solved_level)
        return;
    if (node.level == w->depth) {
        if (!w->tree->solve_leaf(w->tree->context, node))
            w->has_failed = true;
        return;
    }
    solve_node(w, child_of(w, node, false), solved_level);
    solve_node(w, child_of(w, node, true), solved_level);
    if (!w->has_failed)
        w->tree->merge_halves(w->tree->context, node);
}

/* The bits of a task's number are the way to its subtree from the root. */
static void subtree_task(void *context, idx task)
{
    walk *w = context;
    tree_node node = {.rows = {0, w->tree->n}};
    for (idx bit = w->shared_level - 1; bit >= 0; bit--)
        node = child_of(w, node, task >> bit & 1);
    node.pool_row = node.rows.first;
    solve_node(w, node, -1);
}

bool solve_tree(const division_tree *tree, idx tasks)
{
    walk w = {tree, .depth = depth_of_tree(tree->n, tree->gap, tree->largest_leaf)};
    while (w.shared_level < w.depth && (idx)1 << w.shared_level < tasks)
        w.shared_level++;
    parallel_for((idx)1 << w.shared_level, subtree_task, &w);
    solve_node(&w, (tree_node){.rows = {0, tree->n}}, w.shared_level);
    return !w.has_failed;
}

/* A cycle at a time. The entries of `order` that are done are marked by their complements meanwhile. */
void permute_columns(real_matrix x, int *order, real *spare)
{
    const size_t bytes = x.rows * sizeof(real);
    for (int start = 0; start < x.cols; start++) {
        if (order[start] < 0 || order[start] == start)
            continue;
        memcpy(spare, column(x, start), bytes);
        for (int to = start, from = order[to]; from >= 0; to = from, from = order[to]) {
            memcpy(column(x, to), from == start ? spare : column(x, from), bytes);
            order[to] = ~from;
        }
    }
    for (idx j = 0; j < x.cols; j++)
        order[j] = order[j] < 0 ? ~order[j] : order[j];
}
