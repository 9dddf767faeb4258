/* Deflation and the secular equation of bidiagonal divide and conquer.
 *
 * A vector whose z is negligible is already singular. Two with nearly equal d are rotated until one z is
 * zero. What is left has distinct poles and weights that are not tiny, as the secular solver needs.
 *
 * Gu and Eisenstat, A divide-and-conquer algorithm for the bidiagonal SVD (1995). */
#include "svd/divide/merge.h"

#include "core/threads.h"
#include "givens/rotation.h"

/* Scales z by the entries of the middle row, and returns the size below which an entry is negligible. */
static real form_middle_row(merge *m)
{
    const idx n = m->where.n, middle = n / 2;
    real largest = real_max(m->d[m->order[middle - 1]], m->d[middle + 1 + m->order[n - 1]]);
    largest = real_max(largest, real_max(fabs(m->alpha), fabs(m->beta)));
    m->factor = normalizing_factor(largest);
    scale_reals(middle + 1, m->alpha * m->factor, m->z);
    scale_reals(n + m->where.extra - middle - 1, m->beta * m->factor, m->z + middle + 1);
    rotation g = m->where.extra ? make_rotation(m->z[middle], m->z[n], &m->z[middle]) : (rotation){1, 0};
    m->null_c = g.c;
    m->null_s = g.s;
    return 8 * ROUNDOFF * (largest * m->factor);
}

/* The list of deflated vectors grows from the end of `columns`. A value is at most a few
 * places out of order. */
static void set_aside(merge *m, idx count, int j)
{
    const idx n = m->where.n;
    idx place = n - 1 - count;
    for (; place + 1 < n && m->d[m->columns[place + 1]] > m->d[j]; place++)
        m->columns[place] = m->columns[place + 1];
    m->columns[place] = j;
}

/* Moves the weight of the last pole kept to vector j, which takes its place. Returns the vector it frees. */
static int absorb_last_pole(merge *m, int j)
{
    deflating_rotations *list = &m->rotations;
    const idx last = m->kept - 1, k = list->count++;
    rotation g = make_rotation(m->z[j], m->weights[last], &m->z[j]);
    list->filled[k] = j;
    list->emptied[k] = m->columns[last];
    list->c[k] = g.c;
    list->s[k] = g.s;
    m->kept--;
    return list->emptied[k];
}

static void deflate(merge *m, real negligible)
{
    const int n = (int)m->where.n, middle = n / 2;
    m->rotations.count = 0;
    m->kept = 1;
    m->columns[0] = middle;
    m->poles[0] = 0;
    m->weights[0] = m->z[middle];
    for (int upper = 0, lower = middle + 1, deflated = 0; upper < middle || lower < n;) {
        int above = m->order[min(upper, middle - 1)], below = middle + 1 + m->order[min(lower, n - 1)];
        bool from_above = (lower == n) | ((upper < middle) & (m->d[above] <= m->d[below]));
        int j = from_above ? above : below;
        upper += from_above;
        lower += !from_above;
        if (fabs(m->z[j]) <= negligible) {
            set_aside(m, deflated++, j);
            continue;
        }
        real pole = m->d[j] * m->factor;
        if (m->kept > 1 && pole - m->poles[m->kept - 1] <= negligible)
            set_aside(m, deflated++, absorb_last_pole(m, j));
        m->columns[m->kept] = j;
        m->poles[m->kept] = pole;
        m->weights[m->kept++] = m->z[j];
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

void solve_merge(merge *m)
{
    const real negligible = form_middle_row(m);
    deflate(m, negligible);
    const idx kept = m->kept;
    if (kept == 1)
        return;
    /* The pole at zero cannot be deflated, so its weight and its distance from the next are raised instead.
     */
    m->weights[0] = copysign(real_max(fabs(m->weights[0]), negligible), m->weights[0]);
    m->poles[1] = real_max(m->poles[1], negligible / 2);
    m->rho = sum_of_squares(kept, m->weights);
    scale_reals(kept, 1 / sqrt(m->rho), m->weights);
    secular_job job = {{kept, m->poles, m->weights, m->rho, true}, m, task_count_for(30 * kept * kept)};
    parallel_for(job.tasks, roots_task, &job);
    parallel_for(job.tasks, weights_task, &job);
}

void order_merged_values(const merge *m, bool roots_decrease)
{
    const int n = (int)m->where.n, kept = (int)m->kept;
    for (int place = 0, roots = 0, next = n - 1; place < n; place++) {
        int root = roots_decrease ? kept - 1 - roots : roots;
        bool takes_root = next < kept || (roots < kept && m->d[root] <= m->d[m->columns[next]]);
        m->order[place] = takes_root ? root : m->columns[next];
        roots += takes_root;
        next -= !takes_root;
    }
}

/* Rotations on the right make a matrix with an extra column lower bidiagonal, and that column zero. */
static void clear_extra_column(idx n, real *d, real *e, real_matrix v)
{
    for (idx i = 0; i < n; i++) {
        const rotation g = make_rotation(d[i], e[i], &d[i]);
        rotate_vectors(g, v.rows, column(v, i), column(v, i + 1));
        if (i + 1 < n) {
            e[i] = g.s * d[i + 1];
            d[i + 1] *= g.c;
        }
    }
}

bool solve_leaf(piece p, real *d, real *e, real_matrix u, real_matrix v, int *order, real *scratch)
{
    const idx n = p.n, ld = round_up(n + 1, CACHE_LINE / sizeof(real)), size = ld * (n + 1);
    const real_matrix left = {scratch, n, n, ld}, right = {scratch + size, v.rows, v.cols, ld};
    memset(scratch, 0, 2 * size * sizeof(real));
    for (idx j = 0; j <= n; j++)
        AT(left, j, j) = AT(right, j, j) = 1;
    if (p.extra)
        clear_extra_column(n, d, e, right);
    bool converged = bidiagonal_qr_packed((bidiagonal){n, d, e, p.extra ? LOWER : UPPER}, left, right, order,
                                          scratch + 2 * size);
    for (idx j = 0; j < n; j++) {
        memcpy(column(u, j), column(left, order[j]), n * sizeof(real));
        memcpy(column(v, j), column(right, order[j]), v.rows * sizeof(real));
        if (d[j] < 0)
            scale_reals(v.rows, -1, column(v, j));
        d[j] = fabs(d[j]);
        order[j] = (int)(n - 1 - j);
    }
    if (p.extra)
        memcpy(column(v, n), column(right, n), v.rows * sizeof(real));
    return converged;
}

real prepare_for_division(bidiagonal b)
{
    const real factor = safe_range_factor(largest_of_bidiagonal(b));
    scale_bidiagonal(b, factor);
    for (idx i = 0; i < b.n; i++) {
        if (fabs(b.d[i]) < SAFE_MIN / ULP)
            b.d[i] = 0;
        if (i > 0 && fabs(b.e[i - 1]) < SAFE_MIN / ULP)
            b.e[i - 1] = 0;
    }
    return factor;
}
