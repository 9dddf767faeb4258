/* Divide and conquer that keeps the vectors in factored form.
 *
 * A merge needs only the first and last rows of its halves' V, so those alone are carried up the tree. Q and
 * IQ are tables of n rows. They begin with the input and the record of the final sort. The matrix is then cut
 * at its negligible e, and each block has a complete binary tree whose data fill the block's rows in the form
 * that LAPACK's xLALSA reads: indices count from 1, and each level of the tree has its own columns. */
#include "svd/divide/compact.h"

#include "blas/entrywise.h"
#include "givens/rotation.h"
#include "svd/divide/merge.h"
#include "svd/iterate/sweep.h"

/* The largest leaf, which is part of the format. */
enum { LEAF = 25 };

/* The columns of IQ; the pairs of rotated vectors follow the permutations of all levels. */
enum { SORT_RECORD, KEPT_COUNTS, ROTATION_COUNTS, PERMUTATIONS };

typedef struct {
    matrix u, vt, gaps_below, gaps_above, z, null_c, null_s, poles, rotations;
} real_tables;

typedef struct {
    bidiagonal b;
    real_tables q;
    integer_array iq;
    idx levels;      /* of the table */
    idx block_first; /* of the tree under way */
    real *first_row, *last_row, *z, *leaf_space;
    secular_root *roots;
    int *order, *columns, *filled, *emptied;
} compact_job;

/* The levels of merges in a tree over n rows. */
static idx levels_for(idx n)
{
    idx levels = 0;
    while (n >> levels > LEAF)
        levels++;
    return levels;
}

static matrix next_table(real **next, idx n, idx cols)
{
    *next += n * cols;
    return view(*next - n * cols, n, cols, n);
}

static real_tables tables_from(real *next, idx n, idx levels)
{
    real_tables q;
    q.u = next_table(&next, n, min(n, LEAF));
    q.vt = next_table(&next, n, min(n, LEAF + 1));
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

static bool store_leaf(const compact_job *job, piece p)
{
    const idx cols = p.n + p.extra;
    const matrix v = block(job->q.vt, p.first, 0, cols, cols);
    bool converged =
        solve_leaf(p, job->b.d + p.first, job->b.e + p.first, block(job->q.u, p.first, 0, p.n, p.n), v,
                   job->order + p.first, job->leaf_space);
    for (idx j = 0; j < cols; j++) {
        job->first_row[p.first + j] = AT(v, 0, j);
        job->last_row[p.first + j] = AT(v, cols - 1, j);
    }
    dispatch(transpose_in_place)(TRANSPOSE, v);
    return converged;
}

/* x <- x in the order of the merged values: the kept by increasing pole, then the deflated. */
static void permute(const merge *m, real *x, real *buffer)
{
    for (idx i = 0; i < m->where.n; i++)
        buffer[i] = x[m->columns[i]];
    memcpy(x, buffer, m->where.n * sizeof(real));
}

/* Takes a row of the halves' V to the same row of the piece's. `vector` is scratch. */
static void carry_row(const merge *m, real *row, real *vector)
{
    const deflating_rotations *list = &m->rotations;
    if (m->where.extra)
        rotate_pair((rotation){m->null_c, m->null_s}, row + m->where.n / 2, row + m->where.n);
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
static void store_roots(const compact_job *job, const merge *m, idx level)
{
    const idx first = m->where.first;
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
static void store_deflation(const compact_job *job, const merge *m, idx level, idx position)
{
    const idx first = m->where.first, node = job->block_first + ((idx)2 << level) - 2 - position;
    const idx pairs = PERMUTATIONS + job->levels + 2 * level;
    set_index(job, node, KEPT_COUNTS, m->kept);
    set_index(job, node, ROTATION_COUNTS, m->rotations.count);
    job->q.null_c.data[node] = m->null_c;
    job->q.null_s.data[node] = -m->null_s;
    for (idx i = 0; i < m->where.n; i++)
        set_index(job, first + i, PERMUTATIONS + level, m->columns[i] + 1);
    for (idx k = 0; k < m->rotations.count; k++) {
        set_index(job, first + k, pairs, m->rotations.filled[k] + 1);
        set_index(job, first + k, pairs + 1, m->rotations.emptied[k] + 1);
        m->rotations.s[k] = -m->rotations.s[k];
    }
}

static void store_merge(const compact_job *job, piece p, idx level, idx position)
{
    const idx middle = p.n / 2;
    real *first_row = job->first_row + p.first, *last_row = job->last_row + p.first;
    merge m = {
        .where = p,
        .alpha = job->b.d[p.first + middle],
        .beta = job->b.e[p.first + middle],
        .d = job->b.d + p.first,
        .order = job->order + p.first,
        .z = job->z,
        .rotations = {0, job->filled, job->emptied, &AT(job->q.rotations, p.first, 2 * level + 1),
                      &AT(job->q.rotations, p.first, 2 * level)},
        .columns = job->columns,
        .poles = &AT(job->q.poles, p.first, 2 * level + 1),
        .weights = &AT(job->q.gaps_below, p.first, level),
        .fitted = &AT(job->q.z, p.first, level),
        .roots = job->roots,
    };
    for (idx j = 0; j < p.n + p.extra; j++) {
        real *inner_row = j <= middle ? last_row : first_row;
        m.z[j] = inner_row[j];
        inner_row[j] = 0;
    }
    solve_merge(&m);
    carry_row(&m, first_row, job->z);
    carry_row(&m, last_row, job->z);
    permute(&m, m.d, job->z);
    store_roots(job, &m, level);
    store_deflation(job, &m, level, position);
    for (int i = 0; i < p.n; i++)
        m.columns[i] = i;
    order_merged_values(&m, false);
}

static bool store_tree(const compact_job *job, piece p, idx levels, idx level, idx position)
{
    if (level == levels)
        return store_leaf(job, p);
    if (!store_tree(job, upper_half(p), levels, level + 1, 2 * position) ||
        !store_tree(job, lower_half(p), levels, level + 1, 2 * position + 1))
        return false;
    store_merge(job, p, level, position);
    return true;
}

static bool store_blocks(compact_job *job)
{
    const bidiagonal b = job->b;
    const real negligible = b.n > LEAF ? (real)0.9 * ROUNDOFF * largest_of_bidiagonal(b) : 0;
    for (idx last = 0; last < b.n; last++) {
        if (last + 1 < b.n && fabs(b.e[last]) >= negligible)
            continue;
        const piece p = {job->block_first, last + 1 - job->block_first, 0};
        if (!store_tree(job, p, levels_for(p.n), 0, 0))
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
    const idx n = b.n, levels = levels_for(n);
    memcpy(q, b.d, n * sizeof(real));
    memcpy(q + n, b.e, (n - 1) * sizeof(real));
    const real factor = prepare_for_division(b);
    if (b.part == LOWER) {
        dispatch(rotate_to_upper)(&(bidiagonal_iterate){b.d, b.e, .left = {q + 2 * n, q + 3 * n, NO_MATRIX}},
                                  n);
        scale_reals(n - 1, -1, q + 3 * n);
    }
    compact_job job = {b, tables_from(q + (b.part == LOWER ? 4 : 2) * n, n, levels), iq, .levels = levels};
    job.leaf_space = TAKE(scratch, real, leaf_scratch(min(n, LEAF)));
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
