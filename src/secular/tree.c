#include "secular/tree.h"

#include "core/tasks.h"

#include <stdatomic.h>
#include <string.h>

/* A node, with the tasks that its subtree is worth. */
typedef struct {
    const division_tree *tree;
    tree_node node;
    idx depth, tasks;
    atomic_bool *has_failed;
} subtree;

static void solve_subtree(const subtree *s);

static void solve_half(void *context, idx is_lower)
{
    subtree half = *(const subtree *)context;
    const index_range rows = half.node.rows;
    const idx middle = rows.first + length_of(rows) / 2, second = middle + half.tree->gap;
    half.node.rows = is_lower ? (index_range){second, rows.end} : (index_range){rows.first, middle};
    half.node.level++;
    half.node.position = 2 * half.node.position + is_lower;
    half.node.pool_row += half.tasks > 1 && is_lower ? second - rows.first : 0;
    half.tasks = (half.tasks + is_lower) / 2;
    solve_subtree(&half);
}

static void solve_subtree(const subtree *s)
{
    if (s->node.level == s->depth) {
        if (!s->tree->solve_leaf(s->tree->context, s->node))
            *s->has_failed = true;
        return;
    }
    if (s->tasks > 1) {
        fork_join(thread_count() / 2, solve_half, (void *)s);
    } else {
        solve_half((void *)s, 0);
        solve_half((void *)s, 1);
    }
    if (!*s->has_failed)
        s->tree->merge_halves(s->tree->context, s->node);
}

bool solve_tree(const division_tree *tree, idx tasks)
{
    atomic_bool has_failed = false;
    solve_subtree(&(subtree){tree,
                             {.rows = {0, tree->n}},
                             depth_of_tree(tree->n, tree->gap, tree->largest_leaf),
                             tasks,
                             &has_failed});
    return !has_failed;
}

/* Each cycle's first entry of `order` is as it was, and the others are their complements. */
typedef struct {
    matrix x;
    const int *order;
    real *spare;
} cycles;

static void permute_rows(void *context, index_range rows)
{
    const cycles *job = context;
    const matrix x = rows_in(job->x, rows);
    const size_t bytes = x.rows * sizeof(real);
    real *spare = job->spare + rows.first;
    for (int start = 0; start < x.cols; start++) {
        if (job->order[start] < 0 || job->order[start] == start)
            continue;
        int to = start;
        memcpy(spare, column(x, start), bytes);
        for (int from = job->order[start]; from != start; to = from, from = ~job->order[from])
            memcpy(column(x, to), column(x, from), bytes);
        memcpy(column(x, to), spare, bytes);
    }
}

void permute_columns(real_matrix x, int *order, real *spare)
{
    for (int start = 0; start < x.cols; start++)
        for (int j = order[start]; j >= 0 && j != start; j = ~order[j])
            order[j] = ~order[j];
    parallel_shares(2 * x.rows * x.cols * (idx)sizeof(real), x.rows, CACHE_LINE, permute_rows,
                    &(cycles){x, order, spare});
    for (idx j = 0; j < x.cols; j++)
        order[j] = order[j] < 0 ? ~order[j] : order[j];
}
