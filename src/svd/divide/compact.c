/* Divide and conquer that keeps the vectors in factored form.
 *
 * A merge needs only the first and last rows of its halves' V, so those alone are carried up the tree. Q and
 * IQ are tables of n rows. They begin with the input and the record of the final sort. The matrix is then cut
 * at its negligible e, and each block has a complete binary tree whose data fill the block's rows in the form
 * that LAPACK's xLALSA reads: indices count from 1, and each level of the tree has its own columns. */
#include "svd/divide/compact.h"

#include "blas/entrywise.h"
#include "svd/divide/merge.h"
#include "svd/iterate/sweep.h"

/* The columns of IQ; the pairs of rotated vectors follow the permutations of all levels. */
enum { SORT_RECORD, KEPT_COUNTS, ROTATION_COUNTS, PERMUTATIONS };

typedef struct {
    matrix u, vt, gaps_below, gaps_above, z, null_c, null_s, poles, rotations;
} real_tables;

typedef struct {
    bidiagonal b;
    real_tables q;
    integer_array iq;
    idx levels;       /* of the table */
    bidiagonal block; /* the one under way, from row `block_first` on */
    idx block_first;
    real *first_row, *last_row, *z;
    secular_root *roots;
    int *order, *columns, *filled, *emptied;
} compact_job;

static matrix next_table(real **next, idx n, idx cols)
{
    *next += n * cols;
    return view(*next - n * cols, n, cols, n);
}

static real_tables tables_from(real *next, idx n, idx levels)
{
    real_tables q;
    q.u = next_table(&next, n, min(n, LARGEST_LEAF));
    q.vt = next_table(&next, n, min(n, LARGEST_LEAF + 1));
    q.gaps_below = next_table(&next, n, levels);
    q.gaps_above = next_table(&next, n, 2 * levels);
    q.z = next_table(&next, n, levels);
    q.null_c = next_table(&next, n, levels > 0);
    q.null_s = next_table(&next, n, levels > 0);
    q.poles = next_table(&next, n, 2 * levels);
    q.rotations = next_table(&next, n, 2 * levels);
    return q;
}

static void set_index(const compact_job *job, idx row, idx col, idx value)
{
    set_integer(job->iq, row + col * job->b.n, value);
}

static bool store_leaf(const void *context, tree_node node)
{
    const compact_job *job = context;
    const idx first = job->block_first + node.rows.first, n = length_of(node.rows),
              cols = columns_of_node(job->block, node);
    const matrix v = block(job->q.vt, first, 0, cols, cols);
    const bool converged =
        solve_bidiagonal_leaf(job->block, node, block(job->q.u, first, 0, n, n), v, job->order + first);
    for (idx j = 0; j < cols; j++) {
        job->first_row[first + j] = AT(v, 0, j);
        job->last_row[first + j] = AT(v, cols - 1, j);
    }
    dispatch(transpose_in_place)(TRANSPOSE, v);
    return converged;
}

/* x <- x in the order of the merged values: the kept by increasing pole, then the deflated. */
static void permute(const merge *m, real *x, real *buffer)
{
    for (idx i = 0; i < m->n; i++)
        buffer[i] = x[m->columns[i]];
    memcpy(x, buffer, m->n * sizeof(real));
}

/* Takes a row of the halves' V to the same row of the node's. `vector` is scratch. */
static void carry_row(const merge *m, const rotation *extra, real *row, real *vector)
{
    const deflating_rotations *list = &m->rotations;
    if (extra)
        rotate_pair(*extra, row + m->n / 2, row + m->n);
    for (idx k = 0; k < list->count; k++)
        rotate_pair((rotation){list->c[k], list->s[k]}, row + list->filled[k], row + list->emptied[k]);
    permute(m, row, vector);
    if (m->kept == 1)
        return;
    const secular_equation equation = {m->kept, m->poles, m->fitted, m->rho, true};
    memcpy(m->weights, row, m->kept * sizeof(real));
    for (idx i = 0; i < m->kept; i++) {
        dispatch(form_secular_vector)(&equation, m->roots[i], vector);
        row[i] = dot(m->kept, m->weights, vector);
    }
}

/* For each root: its value, its distances from the poles around it, and the length of z / (d^2 - s^2). */
static void store_roots(const compact_job *job, const merge *m, idx first, idx level)
{
    const secular_equation equation = {m->kept, m->poles, m->fitted, m->rho, true};
    for (idx i = 0; i < m->kept; i++) {
        const real value = AT(job->q.poles, first + i, 2 * level) = scaled_value(m, i);
        m->d[i] = value / m->factor;
        if (m->kept == 1) {
            m->fitted[0] = m->weights[0];
            AT(job->q.gaps_below, first, level) = value;
            AT(job->q.gaps_above, first, 2 * level + 1) = 1;
            return;
        }
        const secular_root root = m->roots[i];
        const real from_origin = root.offset / (root.origin + value);
        AT(job->q.gaps_below, first + i, level) = (root.origin - m->poles[i]) + from_origin;
        AT(job->q.gaps_above, first + i, 2 * level) =
            (root.origin - m->poles[min(i + 1, m->kept - 1)]) + from_origin;
        AT(job->q.gaps_above, first + i, 2 * level + 1) =
            sqrt(m->rho) / dispatch(form_secular_vector)(&equation, root, job->z);
    }
    scale_reals(m->kept, sqrt(m->rho), m->fitted);
}

/* The nodes of a level are numbered from right to left. */
static void store_deflation(const compact_job *job, const merge *m, rotation extra, tree_node where)
{
    const idx first = job->block_first + where.rows.first, level = where.level;
    const idx node = job->block_first + ((idx)2 << level) - 2 - where.position;
    const idx pairs = PERMUTATIONS + job->levels + 2 * level;
    set_index(job, node, KEPT_COUNTS, m->kept);
    set_index(job, node, ROTATION_COUNTS, m->rotations.count);
    job->q.null_c.data[node] = extra.c;
    job->q.null_s.data[node] = -extra.s;
    for (idx i = 0; i < m->n; i++)
        set_index(job, first + i, PERMUTATIONS + level, m->columns[i] + 1);
    for (idx k = 0; k < m->rotations.count; k++) {
        set_index(job, first + k, pairs, m->rotations.filled[k] + 1);
        set_index(job, first + k, pairs + 1, m->rotations.emptied[k] + 1);
        m->rotations.s[k] = -m->rotations.s[k];
    }
}

static void store_merge(const void *context, tree_node node)
{
    const compact_job *job = context;
    const idx first = job->block_first + node.rows.first, level = node.level;
    const idx n = length_of(node.rows), cols = columns_of_node(job->block, node);
    real *first_row = job->first_row + first, *last_row = job->last_row + first;
    merge m = {
        .n = n,
        .d = job->b.d + first,
        .order = job->order + first,
        .z = job->z,
        .rotations = {0, job->filled, job->emptied, &AT(job->q.rotations, first, 2 * level + 1),
                      &AT(job->q.rotations, first, 2 * level)},
        .columns = job->columns,
        .poles = &AT(job->q.poles, first, 2 * level + 1),
        .weights = &AT(job->q.gaps_below, first, level),
        .fitted = &AT(job->q.z, first, level),
        .roots = job->roots,
    };
    for (idx j = 0; j < cols; j++) {
        real *inner_row = j <= n / 2 ? last_row : first_row;
        m.z[j] = inner_row[j];
        inner_row[j] = 0;
    }
    const rotation extra = solve_bidiagonal_merge(job->block, node, &m);
    carry_row(&m, cols > n ? &extra : NULL, first_row, job->z);
    carry_row(&m, cols > n ? &extra : NULL, last_row, job->z);
    permute(&m, m.d, job->z);
    store_roots(job, &m, first, level);
    store_deflation(job, &m, extra, node);
    for (int i = 0; i < n; i++)
        m.columns[i] = i;
    order_merged_values(&m, false);
}

static bool store_blocks(compact_job *job)
{
    const bidiagonal b = job->b;
    const real negligible = b.n > LARGEST_LEAF ? (real)0.9 * ROUNDOFF * largest_of_bidiagonal(b) : 0;
    for (idx last = 0; last < b.n; last++) {
        if (last + 1 < b.n && fabs(b.e[last]) >= negligible)
            continue;
        const idx first = job->block_first;
        job->block = (bidiagonal){last + 1 - first, b.d + first, b.e + first, UPPER};
        if (!solve_tree(&(division_tree){job->block.n, LARGEST_LEAF, 1, store_leaf, store_merge, job}, 1))
            return false;
        job->block_first = last + 1;
    }
    return true;
}

/* Step i of the sort exchanges value i with the one that entry i of the record names. */
static void sort_and_record(const compact_job *job)
{
    real *d = job->b.d;
    for (idx i = 0; i + 1 < job->b.n; i++) {
        idx largest = i;
        for (idx j = i + 1; j < job->b.n; j++)
            largest = d[j] > d[largest] ? j : largest;
        SWAP(d[i], d[largest]);
        set_index(job, i, SORT_RECORD, largest + 1);
    }
    set_index(job, job->b.n - 1, SORT_RECORD, job->b.part == UPPER);
}

bool bidiagonal_compact_svd(bidiagonal b, real *q, integer_array iq, arena *scratch)
{
    const idx n = b.n, levels = depth_of_tree(n, 1, LARGEST_LEAF);
    memcpy(q, b.d, n * sizeof(real));
    memcpy(q + n, b.e, (n - 1) * sizeof(real));
    const real factor = prepare_for_division(b);
    if (b.part == LOWER) {
        dispatch(rotate_to_upper)(&(bidiagonal_iterate){b.d, b.e, .left = {q + 2 * n, q + 3 * n, NO_MATRIX}},
                                  n);
        scale_reals(n - 1, -1, q + 3 * n);
    }
    compact_job job = {b, tables_from(q + (b.part == LOWER ? 4 : 2) * n, n, levels), iq, .levels = levels};
    job.first_row = RESERVE(scratch, real, 5 * n);
    job.last_row = job.first_row + n;
    job.z = job.last_row + n;
    job.roots = (secular_root *)(job.z + n);
    job.order = RESERVE(scratch, int, 4 * n);
    job.columns = job.order + n;
    job.filled = job.columns + n;
    job.emptied = job.filled + n;
    if (!store_blocks(&job))
        return false;
    sort_and_record(&job);
    scale_bidiagonal(b, 1 / factor);
    return true;
}
