/* The new vectors are the old ones times those of the secular equation: v_j ~ z_j / (d_j^2 - s^2) on the
 * right, and d_j v_j, with -1 for the pole at zero, on the left. An old vector lives in one half of the rows
 * unless deflation mixed it, so with the vectors grouped by half each side is two products of
 * half the size. */
#include "svd/divide/merge_vectors.h"

#include "blas/product.h"
#include "core/threads.h"
#include "core/tuning/svd.h"
#include "givens/rotation.h"
#include "secular/far_field.h"
#include "svd/divide/secular_vectors.h"

enum { IN_UPPER = 1, IN_LOWER = 2, IN_BOTH = 3 };

typedef struct {
    const merge *m;
    const merge_scratch *w;
    idx upper_end, lower_start; /* the groups are upper, both and lower, in that order */
    idx zero_pole;              /* its place among them */
    matrix secular;
    idx tasks;
} grouping;

static void apply_deflating_rotations(const merge *m, matrix u, matrix v, int *support)
{
    const idx n = m->where.n, middle = n / 2;
    for (idx j = 0; j < n; j++)
        support[j] = j <= middle ? IN_UPPER : IN_LOWER;
    if (m->where.extra) {
        rotate_vectors((rotation){m->null_c, m->null_s}, v.rows, column(v, middle), column(v, n));
        support[middle] = IN_BOTH;
    }
    for (idx k = 0; k < m->rotations.count; k++) {
        const rotation g = {m->rotations.c[k], m->rotations.s[k]};
        const int x = m->rotations.filled[k], y = m->rotations.emptied[k];
        rotate_vectors(g, u.rows, column(u, x), column(u, y));
        rotate_vectors(g, v.rows, column(v, x), column(v, y));
        support[x] |= support[y];
    }
}

static grouping group_by_half(const merge *m, const merge_scratch *w)
{
    idx count[IN_BOTH + 1] = {0};
    for (idx i = 0; i < m->kept; i++)
        count[w->support[m->columns[i]]]++;
    grouping g = {m, w, .upper_end = count[IN_UPPER] + count[IN_BOTH], .lower_start = count[IN_UPPER]};
    idx next[] = {[IN_UPPER] = 0, [IN_BOTH] = g.lower_start, [IN_LOWER] = g.upper_end};
    g.zero_pole = next[w->support[m->columns[0]]];
    for (idx i = 0; i < m->kept; i++) {
        idx place = next[w->support[m->columns[i]]]++;
        w->sources[place] = m->columns[i];
        w->poles[place] = m->poles[i];
        w->weights[place] = m->kept > 1 ? m->fitted[i] : m->weights[0];
    }
    return g;
}

static void right_vectors_task(void *context, idx task)
{
    const grouping *g = context;
    const merge *m = g->m;
    const secular_equation equation = {m->kept, g->w->poles, g->w->weights, m->rho, true};
    const index_range part = share_of(m->kept, 1, task, g->tasks);
    for (idx j = part.first; j < part.end; j++) {
        real scale =
            dispatch(form_secular_vector)(&equation, m->roots[m->kept - 1 - j], column(g->secular, j));
        g->w->scales[j] = -scale / sqrt(m->rho);
    }
}

static void left_vectors_task(void *context, idx task)
{
    const grouping *g = context;
    const index_range part = share_of(g->m->kept, 1, task, g->tasks);
    dispatch(weigh_and_normalize)(columns_in(g->secular, part), g->w->poles, g->zero_pole,
                                  g->w->scales + part.first);
}

/* The deflated vectors among the first `kept` move, in turn,
 * to the places further on that kept ones leave. */
static int next_vacancy(const merge *m, idx *cursor)
{
    while (m->columns[*cursor] < m->kept)
        ++*cursor;
    return m->columns[(*cursor)++];
}

static void move_deflated(const merge *m, matrix x)
{
    for (idx i = m->kept, cursor = 0; i < m->where.n; i++)
        if (m->columns[i] < m->kept)
            memcpy(column(x, next_vacancy(m, &cursor)), column(x, m->columns[i]), x.rows * sizeof(real));
}

static matrix rows_of_half(int half, const merge *m, matrix x)
{
    const idx height = m->where.n / 2 + 1;
    return half == IN_UPPER ? row_range(x, 0, height) : trailing(x, height, 0);
}

/* Copies out the kept vectors of one half, and frees the first columns there for the new ones. */
static matrix take_half(const merge *m, matrix half, const int *sources, idx count, real *buffer)
{
    const matrix old = view(buffer, half.rows, count, round_up(half.rows, CACHE_LINE / sizeof(real)));
    for (idx j = 0; j < count; j++)
        memcpy(column(old, j), column(half, sources[j]), half.rows * sizeof(real));
    move_deflated(m, half);
    return old;
}

static void multiply_side(const grouping *g, matrix x)
{
    for (int half = IN_UPPER; half <= IN_LOWER; half++) {
        const idx first = half == IN_UPPER ? 0 : g->lower_start,
                  end = half == IN_UPPER ? g->upper_end : g->m->kept;
        const matrix part = rows_of_half(half, g->m, x);
        const matrix old =
            take_half(g->m, part, g->w->sources + first, end - first, column(g->secular, g->m->kept));
        multiply(1, AS_IS, old, AS_IS, row_range(g->secular, first, old.cols), 0,
                 column_range(part, 0, g->m->kept));
    }
}

static void multiply_densely(const merge *m, matrix u, matrix v, const merge_scratch *w)
{
    const idx kept = m->kept;
    grouping g = group_by_half(m, w);
    g.secular = view(w->pool, kept, kept, padded_ld(kept));
    g.tasks = task_count_for(DIVISION_WORK * kept * kept);
    if (kept > 1)
        parallel_for(g.tasks, right_vectors_task, &g);
    else
        g.secular.data[0] = 1;
    multiply_side(&g, v);
    if (kept > 1)
        parallel_for(g.tasks, left_vectors_task, &g);
    else
        g.secular.data[0] = copysign((real)1, m->weights[0]);
    multiply_side(&g, u);
}

static secular_vectors new_vectors(const merge *m, const merge_scratch *w)
{
    return (secular_vectors){{m->kept, m->poles, m->fitted, m->rho, true}, m->roots, true, w->scales};
}

/* What the pool has beside the old vectors of one half. */
static idx far_field_room(const merge *m)
{
    return m->where.n * m->where.n;
}

static void multiply_side_by_far_field(side which, const merge *m, matrix x, const merge_scratch *w)
{
    for (int half = IN_UPPER; half <= IN_LOWER; half++) {
        idx count = 0;
        for (idx i = 0; i < m->kept; i++)
            if (w->support[m->columns[i]] & half) {
                w->sources[count] = m->columns[i];
                w->poles[count] = m->poles[i];
                w->weights[count++] = m->fitted[i] * (which == LEFT ? m->poles[i] : 1);
            }
        const matrix part = rows_of_half(half, m, x), old = take_half(m, part, w->sources, count, w->pool);
        const secular_product product = {new_vectors(m, w),
                                         {count, w->poles, w->weights, .is_squared = true},
                                         old,
                                         column_range(part, 0, m->kept)};
        multiply_with_far_field(&product, column(old, count), far_field_room(m));
    }
}

/* A left vector is the piece times the right one, over its value. Only the pole at zero reaches the middle
 * row. */
static void multiply_by_far_field(const merge *m, matrix u, matrix v, const merge_scratch *w)
{
    const secular_vectors right = new_vectors(m, w);
    find_secular_scales(&right, w->pool, far_field_room(m));
    multiply_side_by_far_field(RIGHT, m, v, w);
    for (idx j = 0; j < m->kept; j++)
        w->scales[j] /= scaled_value(m, m->kept - 1 - j);
    multiply_side_by_far_field(LEFT, m, u, w);
    for (idx j = 0; j < m->kept; j++)
        AT(u, m->where.n / 2, j) = -w->scales[j] / sqrt(m->rho);
}

static void place_values(merge *m)
{
    for (idx i = m->kept, cursor = 0; i < m->where.n; i++)
        if (m->columns[i] < m->kept) {
            int vacancy = next_vacancy(m, &cursor);
            m->d[vacancy] = m->d[m->columns[i]];
            m->columns[i] = vacancy;
        }
    for (idx i = 0; i < m->kept; i++)
        m->d[m->kept - 1 - i] = scaled_value(m, i) / m->factor;
    order_merged_values(m, true);
}

void merge_vectors(merge *m, real_matrix u, real_matrix v, const merge_scratch *w)
{
    const idx n = m->where.n;
    apply_deflating_rotations(m, u, v, w->support);
    if (far_field_pays(m->kept, n / 2 + 1, far_field_room(m)))
        multiply_by_far_field(m, u, v, w);
    else
        multiply_densely(m, u, v, w);
    place_values(m);
}
