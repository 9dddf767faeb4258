/* The vectors of the secular equation are v_j ~ z_j / (p_j - x). Those on the left of a bidiagonal matrix are
 * d_j v_j, with -1 for the pole at zero. An old vector is zero in one half of the rows unless deflation has
 * mixed it, so with the old vectors grouped by half, the new ones are two products of half the size:
 *
 *     [ upper  both    0   ]   [ secular ]
 *     [   0    both  lower ] * [ vectors ]
 *
 * They go to the first columns, with singular values decreasing and eigenvalues
 * increasing, as they will end. */
#include "secular/vectors.h"

#include "blas/product.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "givens/rotation.h"
#include "secular/far_field.h"

enum { Z, POLES, WEIGHTS, FITTED, COSINES, SINES, GROUPED_POLES, GROUPED_WEIGHTS, SCALES, REAL_ARRAYS };
enum { COLUMNS, FILLED, EMPTIED, SUPPORT, SOURCES, INDEX_ARRAYS };

/* The halves of the rows in which a vector is not zero. */
enum { IN_UPPER = 1, IN_LOWER = 2, IN_BOTH = 3 };

/* Of the copy of some vectors' halves. */
static idx half_ld(idx n)
{
    return padded_ld(n / 2 + 1);
}

bool take_merge_space(idx n, idx sets, merge_space *space, arena *scratch)
{
    const idx panel_width = even_piece(n, tuned_merge_panel, 1);
    *space = (merge_space){n, sets * (half_ld(n) + CACHE_LINE / (idx)sizeof(real)) + panel_width,
                           .panel_width = panel_width};
    space->pool = TAKE(scratch, real, space->pool_width * (n + 1));
    space->reals = TAKE(scratch, real, n * REAL_ARRAYS);
    space->indices = TAKE(scratch, int, n *INDEX_ARRAYS);
    space->order = TAKE(scratch, int, n);
    space->roots = TAKE(scratch, secular_root, n);
    return space->pool && space->reals && space->indices && space->order && space->roots;
}

merge merge_at(const merge_space *space, tree_node node, real *d)
{
    const idx first = node.rows.first, n = space->n;
    real *reals = space->reals + first;
    int *indices = space->indices + first;
    return (merge){
        .n = length_of(node.rows),
        .d = d + first,
        .order = space->order + first,
        .z = reals + Z * n,
        .rotations = {0, indices + FILLED * n, indices + EMPTIED * n, reals + COSINES * n, reals + SINES * n},
        .columns = indices + COLUMNS * n,
        .poles = reals + POLES * n,
        .weights = reals + WEIGHTS * n,
        .fitted = reals + FITTED * n,
        .roots = space->roots + first};
}

typedef struct {
    const merge *m;
    int *support;                   /* of each old vector */
    int *sources;                   /* the kept ones, as they are grouped */
    real *poles, *weights, *scales; /* theirs; and of the new vectors */
    real *pool;
    idx pool_size, zero_pole;
    matrix panel; /* the secular vectors from number `first` on */
    idx first, tasks;
} update;

static matrix half_of(int support, const merge *m, matrix x)
{
    const idx second = m->n / 2 + m->is_bidiagonal;
    return rows_in(x, (index_range){support & IN_UPPER ? 0 : second, support & IN_LOWER ? x.rows : second});
}

static idx root_of_column(const merge *m, idx j)
{
    return m->is_bidiagonal ? m->kept - 1 - j : j;
}

static void apply_deflating_rotations(const update *job, matrix u, matrix v)
{
    const merge *m = job->m;
    const deflating_rotations *list = &m->rotations;
    for (idx j = 0; j < m->n; j++)
        job->support[j] = j < m->n / 2 + m->is_bidiagonal ? IN_UPPER : IN_LOWER;
    if (v.cols > m->n) /* the extra vector has been rotated into the middle one */
        job->support[m->n / 2] = IN_BOTH;
    for (idx k = 0; k < list->count; k++) {
        const int support = job->support[list->filled[k]] |= job->support[list->emptied[k]];
        for (idx set = 0; set <= m->is_bidiagonal; set++) {
            const matrix x = half_of(support, m, set ? u : v);
            rotate_vectors((rotation){list->c[k], list->s[k]}, x.rows, column(x, list->filled[k]),
                           column(x, list->emptied[k]));
        }
    }
}

/* The deflated vectors among the first `kept` move, in turn, to the places further on
 * that kept ones leave. */
static int next_vacancy(const merge *m, idx *cursor)
{
    while (m->columns[*cursor] < m->kept)
        ++*cursor;
    return m->columns[(*cursor)++];
}

typedef struct {
    const update *job;
    matrix half, old;
    const int *sources;
} half_move;

static void copy_kept(void *context, index_range share)
{
    const half_move *move = context;
    for (idx j = share.first; j < share.end; j++)
        memcpy(column(move->old, j), column(move->half, move->sources[j]), move->half.rows * sizeof(real));
}

static void move_deflated(void *context, index_range share)
{
    const half_move *move = context;
    const merge *m = move->job->m;
    for (idx i = 0, cursor = 0; i < share.end; i++) {
        const int from = m->columns[m->kept + i], to = from < m->kept ? next_vacancy(m, &cursor) : from;
        if (i >= share.first && to != from)
            memcpy(column(move->half, to), column(move->half, from), move->half.rows * sizeof(real));
    }
}

/* Copies out one half of some kept vectors, and frees the first columns there for the new ones. */
static matrix take_half(const update *job, matrix half, index_range some, real *buffer)
{
    const idx deflated = job->m->n - job->m->kept, bytes = 2 * half.rows * (idx)sizeof(real);
    half_move move = {job, half, view(buffer, half.rows, length_of(some), half_ld(job->m->n)),
                      job->sources + some.first};
    parallel_shares(bytes * move.old.cols, move.old.cols, 1, copy_kept, &move);
    parallel_shares(bytes * deflated, deflated, 1, move_deflated, &move);
    return move.old;
}

/* Orders the kept vectors as upper, both and lower, and finds those that reach each half. */
static void group_by_half(update *job, index_range reaching[2])
{
    const merge *m = job->m;
    idx count[IN_BOTH + 1] = {0};
    for (idx i = 0; i < m->kept; i++)
        count[job->support[m->columns[i]]]++;
    reaching[0] = (index_range){0, m->kept - count[IN_LOWER]};
    reaching[1] = (index_range){count[IN_UPPER], m->kept};
    idx next[] = {[IN_UPPER] = 0, [IN_BOTH] = reaching[1].first, [IN_LOWER] = reaching[0].end};
    job->zero_pole = next[job->support[m->columns[0]]];
    for (idx i = 0; i < m->kept; i++) {
        const idx place = next[job->support[m->columns[i]]]++;
        job->sources[place] = m->columns[i];
        job->poles[place] = m->poles[i];
        job->weights[place] = has_equation(m) ? m->fitted[i] : 0;
    }
}

static void right_vectors_task(void *context, idx task)
{
    const update *job = context;
    const merge *m = job->m;
    const secular_equation equation = {m->kept, job->poles, job->weights, m->rho, m->is_bidiagonal};
    const index_range own = share_of(job->panel.cols, 1, task, job->tasks);
    const real to_zero_pole = -1 / sqrt(m->rho);
    for (idx j = own.first; j < own.end; j++) {
        const secular_root root = m->roots[root_of_column(m, job->first + j)];
        job->scales[j] = to_zero_pole * dispatch(form_secular_vector)(&equation, root, column(job->panel, j));
    }
}

static void left_vectors_task(void *context, idx task)
{
    const update *job = context;
    const index_range own = share_of(job->panel.cols, 1, task, job->tasks);
    dispatch(weigh_and_normalize)(columns_in(job->panel, own), job->poles, job->zero_pole,
                                  job->scales + own.first);
}

/* Each vector that reaches both halves has used up one of each, so a set's halves fit in n + 1 columns. */
static void multiply_densely(update *job, matrix u, matrix v, idx panel_width)
{
    const merge *m = job->m;
    index_range reaching[2];
    matrix halves[4], old[4];
    real *room = job->pool;
    group_by_half(job, reaching);
    for (idx k = 0; k < (m->is_bidiagonal ? 4 : 2); k++) {
        halves[k] = half_of(k % 2 ? IN_LOWER : IN_UPPER, m, k < 2 ? v : u);
        old[k] = take_half(job, halves[k], reaching[k % 2], room);
        room = column(old[k], old[k].cols);
    }
    for (const idx width = even_piece(m->kept, panel_width, 1); job->first < m->kept; job->first += width) {
        job->panel = view(room, m->kept, min(width, m->kept - job->first), m->kept);
        job->tasks = task_count_for(m->kept * job->panel.cols * DIVISION_WORK);
        for (idx k = 0; k < (m->is_bidiagonal ? 4 : 2); k++) {
            if (k % 2 == 0 && has_equation(m))
                parallel_for(job->tasks, k == 0 ? right_vectors_task : left_vectors_task, job);
            else if (k % 2 == 0)
                room[0] = k == 0 ? 1 : copysign((real)1, m->weights[0]);
            multiply(1, AS_IS, old[k], AS_IS, rows_in(job->panel, reaching[k % 2]), 0,
                     column_range(halves[k], job->first, job->panel.cols));
        }
    }
}

/* What the pool has beside the old vectors of one half. */
static idx far_field_room(const update *job)
{
    return job->pool_size - half_ld(job->m->n) * (job->m->n / 2 + 1);
}

static void multiply_set_by_far_field(side which, const update *job, const secular_vectors *w, matrix x)
{
    const merge *m = job->m;
    for (int half = IN_UPPER; half <= IN_LOWER; half++) {
        idx count = 0;
        for (idx i = 0; i < m->kept; i++)
            if (job->support[m->columns[i]] & half) {
                job->sources[count] = m->columns[i];
                job->poles[count] = m->poles[i];
                job->weights[count++] = m->fitted[i] * (which == LEFT ? m->poles[i] : 1);
            }
        const matrix rows = half_of(half, m, x),
                     old = take_half(job, rows, (index_range){0, count}, job->pool);
        const secular_product product = {*w,
                                         {count, job->poles, job->weights, .is_squared = m->is_bidiagonal},
                                         old,
                                         column_range(rows, 0, m->kept)};
        multiply_with_far_field(&product, column(old, count), far_field_room(job));
    }
}

/* A left vector is the matrix times the right one, over its value. Only the pole at zero reaches the middle
 * row. */
static void multiply_by_far_field(const update *job, matrix u, matrix v)
{
    const merge *m = job->m;
    const secular_vectors w = {
        {m->kept, m->poles, m->fitted, m->rho, m->is_bidiagonal}, m->roots, m->is_bidiagonal, job->scales};
    find_secular_scales(&w, job->pool, far_field_room(job));
    multiply_set_by_far_field(RIGHT, job, &w, v);
    if (!m->is_bidiagonal)
        return;
    for (idx j = 0; j < m->kept; j++)
        w.scales[j] /= scaled_value(m, root_of_column(m, j));
    multiply_set_by_far_field(LEFT, job, &w, u);
    for (idx j = 0; j < m->kept; j++)
        AT(u, m->n / 2, j) = -w.scales[j] / sqrt(m->rho);
}

static void place_values(merge *m)
{
    for (idx i = m->kept, cursor = 0; i < m->n; i++)
        if (m->columns[i] < m->kept) {
            const int vacancy = next_vacancy(m, &cursor);
            m->d[vacancy] = m->d[m->columns[i]];
            m->columns[i] = vacancy;
        }
    for (idx j = 0; j < m->kept; j++)
        m->d[j] = scaled_value(m, root_of_column(m, j)) / m->factor;
    order_merged_values(m, m->is_bidiagonal);
}

void merge_vectors(merge *m, real_matrix u, real_matrix v, const merge_space *space, tree_node node)
{
    const idx n = space->n;
    int *indices = space->indices + node.rows.first;
    real *reals = space->reals + node.rows.first;
    update job = {m,
                  indices + SUPPORT * n,
                  indices + SOURCES * n,
                  reals + GROUPED_POLES * n,
                  reals + GROUPED_WEIGHTS * n,
                  reals + SCALES * n,
                  space->pool + node.pool_row * space->pool_width,
                  .pool_size = m->n * space->pool_width};
    apply_deflating_rotations(&job, u, v);
    if (far_field_pays(m->kept, m->n / 2 + 1, far_field_room(&job)))
        multiply_by_far_field(&job, u, v);
    else if (m->kept > 0)
        multiply_densely(&job, u, v, space->panel_width);
    place_values(m);
}
