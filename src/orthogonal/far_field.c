/* The roots are cut into groups. Across a group's interval, 1 / (p - x) is smooth for every pole p that is at
 * least the interval's length away, and a short Chebyshev series in x gives it to full relative accuracy. So
 * those poles act on the group through a matrix of low rank, and only the near ones need their own entries.
 *
 * Gu and Eisenstat, A divide-and-conquer algorithm for the bidiagonal SVD (1995), use the fast multipole
 * method here; this is one level of it. */
#include "orthogonal/far_field.h"

#include "core/threads.h"
#include "core/tuning/orthogonal.h"
#include "kernels/product.h"

/* The terms of a far pole fall by a factor of 3 + sqrt(8) or more. */
enum { TERMS = BY_WIDTH(11, 22) };

/* The fewest groups whose series make a product that is wide enough to be fast. */
enum { FEWEST_AT_ONCE = 3 };

/* Roots, by their columns of C, and their interval, measured from the pole at `origin`. */
typedef struct {
    share columns, near;
    real origin, radius;
} root_group;

typedef struct {
    secular_product p;
    real *scratch;
    idx room; /* of each task */
    idx groups, tasks;
} far_field_job;

/* This balances the cost of the far poles against that of the near ones. */
static idx group_count(idx roots)
{
    return 1 + (idx)sqrt((real)(3 * roots) / TERMS);
}

/* For a group's near entries. */
static idx block_size(idx roots, idx poles)
{
    return max(poles, TERMS) * divide_up(roots, group_count(roots));
}

/* The groups whose series and moments fit beside that block. */
static idx groups_fitting(idx roots, idx rows, idx poles, idx room)
{
    return (room - block_size(roots, poles)) / (TERMS * (rows + poles));
}

bool far_field_pays(idx roots, idx rows, idx room)
{
    return roots >= tuned_far_field_from && groups_fitting(roots, rows, rows + 1, room) >= FEWEST_AT_ONCE;
}

static real from_center(const secular_product *p, const root_group *g, real origin, real offset)
{
    return ((origin - g->origin) * (p->w.equation.is_squared ? origin + g->origin : 1) + offset) - g->radius;
}

static idx root_in_column(const secular_vectors *w, idx j)
{
    return w->roots_decrease ? w->equation.order - 1 - j : j;
}

typedef struct {
    const secular_vectors *w;
    real *scratch;
    idx tasks;
} scales_job;

static void scales_task(void *context, idx task)
{
    const scales_job *job = context;
    const secular_vectors *w = job->w;
    const share own = share_of(w->equation.order, 1, task, job->tasks);
    for (idx j = own.first; j < end_of(own); j++)
        w->scales[j] = dispatch(form_secular_vector)(&w->equation, w->roots[root_in_column(w, j)],
                                                     job->scratch + task * w->equation.order);
}

void find_secular_scales(const secular_vectors *w, real *scratch, idx room)
{
    const idx order = w->equation.order,
              tasks = min(room / order, task_count_for(order * order * DIVISION_WORK));
    parallel_for(tasks, scales_task, &(scales_job){w, scratch, tasks});
}

static root_group group_at(const far_field_job *job, idx number)
{
    const secular_product *p = &job->p;
    root_group g = {.columns = share_of(p->w.equation.order, 1, number, job->groups)};
    const idx highest = root_in_column(&p->w, p->w.roots_decrease ? g.columns.first : end_of(g.columns) - 1);
    const secular_root top = highest + 1 < p->w.equation.order
                                 ? (secular_root){p->w.equation.d[highest + 1], 0}
                                 : p->w.roots[highest];
    g.origin = p->w.equation.d[highest + 1 - g.columns.count];
    g.radius = from_center(p, &g, top.origin, top.offset) / 2;
    for (idx i = 0; i < p->part.order; i++) {
        const real distance = from_center(p, &g, p->part.d[i], 0);
        g.near.first += distance <= -3 * g.radius;
        g.near.count += fabs(distance) < 3 * g.radius;
    }
    return g;
}

/* 1 / (1 - y t) = (1 + 2 sum q^k T_k(t)) / s, with s = sqrt(1 - y^2) and q = y / (1 + s). */
static void expand_far_poles(const secular_product *p, const root_group *g, matrix series)
{
    set_zero(series);
    for (idx i = 0; i < series.cols; i++) {
        if (includes(g->near, i))
            continue;
        const real distance = from_center(p, g, p->part.d[i], 0), y = g->radius / distance;
        const real s = sqrt(1 - y * y), q = y / (1 + s), leading = p->part.z[i] / (distance * s);
        AT(series, 0, i) = leading;
        real power = 2 * q;
        for (idx k = 1; k < TERMS && fabs(power) > ROUNDOFF / 8; k++, power *= q)
            AT(series, k, i) = leading * power;
    }
}

static void multiply_group(const secular_product *p, const root_group *g, matrix moments, real *buffer)
{
    const matrix c = column_range(p->c, g->columns.first, g->columns.count);
    const matrix chebyshev = view(buffer, TERMS, c.cols, TERMS),
                 near = view(buffer, g->near.count, c.cols, g->near.count);
    for (idx j = 0; j < c.cols; j++) {
        const secular_root root = p->w.roots[root_in_column(&p->w, g->columns.first + j)];
        const real t = from_center(p, g, root.origin, root.offset) / g->radius;
        real *terms = column(chebyshev, j);
        terms[0] = p->w.scales[g->columns.first + j];
        terms[1] = terms[0] * t;
        for (idx k = 2; k < TERMS; k++)
            terms[k] = 2 * t * terms[k - 1] - terms[k - 2];
    }
    multiply(1, AS_IS, moments, AS_IS, chebyshev, 0, c);
    const secular_equation nearby = {near.rows, p->part.d + g->near.first, p->part.z + g->near.first,
                                     .is_squared = p->w.equation.is_squared};
    for (idx j = 0; j < c.cols; j++)
        dispatch(fill_secular_entries)(&nearby, p->w.roots[root_in_column(&p->w, g->columns.first + j)],
                                       p->w.scales[g->columns.first + j], column(near, j));
    multiply(1, AS_IS, column_range(p->x, g->near.first, near.rows), AS_IS, near, 1, c);
}

/* The series hold the coefficients of each pole for each group; the moments are X times their transpose. */
static void multiply_groups(const far_field_job *job, share groups, real *scratch)
{
    const matrix x = job->p.x;
    const idx terms = groups.count * TERMS;
    const matrix series = view(scratch, terms, x.cols, terms),
                 moments = view(column(series, x.cols), x.rows, terms, x.rows);
    for (idx k = 0; k < groups.count; k++) {
        const root_group g = group_at(job, groups.first + k);
        expand_far_poles(&job->p, &g, row_range(series, k * TERMS, TERMS));
    }
    multiply(1, AS_IS, x, TRANSPOSE, series, 0, moments);
    for (idx k = 0; k < groups.count; k++) {
        const root_group g = group_at(job, groups.first + k);
        multiply_group(&job->p, &g, column_range(moments, k * TERMS, TERMS), column(moments, terms));
    }
}

static void groups_task(void *context, idx task)
{
    const far_field_job *job = context;
    const share own = share_of(job->groups, 1, task, job->tasks);
    const idx turns = divide_up(
        own.count, groups_fitting(job->p.w.equation.order, job->p.x.rows, job->p.x.cols, job->room));
    for (idx turn = 0; turn < turns; turn++) {
        const share some = share_of(own.count, 1, turn, turns);
        multiply_groups(job, (share){own.first + some.first, some.count}, job->scratch + task * job->room);
    }
}

/* If there is no room for a task on each thread, one task's products go parallel instead. */
void multiply_with_far_field(const secular_product *product, real *scratch, idx room)
{
    const idx roots = product->w.equation.order, groups = group_count(roots);
    idx tasks = min(thread_count(), divide_up(groups, 2));
    if (groups_fitting(roots, product->x.rows, product->x.cols, room / tasks) < FEWEST_AT_ONCE)
        tasks = 1;
    parallel_for(tasks, groups_task, &(far_field_job){*product, scratch, room / tasks, groups, tasks});
}
