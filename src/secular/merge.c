/* A vector whose weight z_j is negligible is already one of the whole. Two with nearly equal values are
 * rotated until one weight is zero. What is left has distinct poles and weights that are not tiny, as the
 * secular equation needs.
 *
 * Gu and Eisenstat, A divide-and-conquer algorithm for the symmetric tridiagonal eigenproblem (1995), and A
 * divide-and-conquer algorithm for the bidiagonal SVD (1995). */
#include "secular/merge.h"

#include "core/tasks.h"

/* The list of deflated vectors grows from the end of `columns`. A value is at most a few
 * places out of order. */
static void set_aside(merge *m, idx count, int j)
{
    const idx n = m->n;
    idx place = n - 1 - count;
    for (; place + 1 < n && m->d[m->columns[place + 1]] > m->d[j]; place++)
        m->columns[place] = m->columns[place + 1];
    m->columns[place] = j;
}

/* Whether the entry that absorb_last_pole would leave between the two vectors is negligible. */
static bool is_beside_last_pole(const merge *m, int j)
{
    const real gap = m->d[j] * m->factor - m->poles[m->kept - 1], x = m->z[j], y = m->weights[m->kept - 1];
    return m->is_bidiagonal ? gap <= m->negligible : gap * fabs(x * y) <= m->negligible * (x * x + y * y);
}

/* Moves the weight of the last pole kept to vector j, which takes its place. Returns the vector it frees. */
static int absorb_last_pole(merge *m, int j)
{
    deflating_rotations *list = &m->rotations;
    const idx last = --m->kept, k = list->count++;
    const real length = length2(m->weights[last], m->z[j]);
    const int freed = list->emptied[k] = m->columns[last];
    list->filled[k] = j;
    list->c[k] = m->z[j] / length;
    list->s[k] = m->weights[last] / length;
    m->z[j] = length;
    const real moved = m->is_bidiagonal ? 0 : square(list->s[k]) * (m->d[j] - m->d[freed]);
    m->d[freed] += moved;
    m->d[j] -= moved;
    return freed;
}

static void keep(merge *m, int j, real pole)
{
    m->columns[m->kept] = j;
    m->poles[m->kept] = pole;
    m->weights[m->kept++] = m->z[j];
}

void deflate_poles(merge *m)
{
    const int n = (int)m->n, top = n / 2, second = top + m->is_bidiagonal;
    m->kept = m->rotations.count = 0;
    if (m->is_bidiagonal)
        keep(m, top, 0);
    for (int upper = 0, lower = second, deflated = 0; upper < top || lower < n;) {
        const int above = m->order[min(upper, top - 1)], below = second + m->order[min(lower, n - 1)];
        const bool from_above = (lower == n) | ((upper < top) & (m->d[above] <= m->d[below]));
        const int j = from_above ? above : below;
        upper += from_above;
        lower += !from_above;
        if (m->rho * fabs(m->z[j]) <= m->negligible) {
            set_aside(m, deflated++, j);
            continue;
        }
        if (has_equation(m) && is_beside_last_pole(m, j))
            set_aside(m, deflated++, absorb_last_pole(m, j));
        keep(m, j, m->d[j] * m->factor);
    }
}

typedef struct {
    secular_equation equation;
    const merge *m;
    idx tasks;
} secular_job;

static void roots_task(void *context, idx task)
{
    const secular_job *job = context;
    index_range part = share_of(job->m->kept, CACHE_LINE / sizeof(real), task, job->tasks);
    dispatch(find_secular_roots)(&job->equation, part.first, length_of(part), job->m->roots);
}

static void weights_task(void *context, idx task)
{
    const secular_job *job = context;
    index_range part = share_of(job->m->kept, CACHE_LINE / sizeof(real), task, job->tasks);
    dispatch(fit_secular_weights)(&job->equation, job->m->roots, part.first, length_of(part), job->m->fitted);
}

void solve_secular_equation(const merge *m)
{
    secular_job job = {{m->kept, m->poles, m->weights, m->rho, m->is_bidiagonal},
                       m,
                       task_count_for(4 * m->kept * m->kept * DIVISION_WORK)};
    parallel_for(job.tasks, roots_task, &job);
    parallel_for(job.tasks, weights_task, &job);
}

void order_merged_values(const merge *m, bool roots_decrease)
{
    const int n = (int)m->n, kept = (int)m->kept;
    for (int place = 0, roots = 0, next = n - 1; place < n; place++) {
        int root = roots_decrease ? kept - 1 - roots : roots;
        bool takes_root = next < kept || (roots < kept && m->d[root] <= m->d[m->columns[next]]);
        m->order[place] = takes_root ? root : m->columns[next];
        roots += takes_root;
        next -= !takes_root;
    }
}
