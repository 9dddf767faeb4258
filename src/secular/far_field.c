/* The roots are cut into groups. Across a group's interval, 1 / (p - x) is smooth for every pole p that keeps
 * a quarter of the interval's length away, and its values at a few nodes give it to full relative accuracy.
 * So those poles act on the group through a matrix of low rank, and only the near ones need their own
 * entries.
 *
 * The interpolant is rational and in barycentric form. Its relative error is about r(x) / r(p), where r
 * vanishes at the nodes, so the best r is Zolotarev's: the one that is smallest on the interval for its size
 * on the far poles. It needs a third fewer nodes than a polynomial.
 *
 * Gu and Eisenstat, A divide-and-conquer algorithm for the bidiagonal SVD (1995), use the fast multipole
 * method here; this is one level of it. Beckermann and Townsend, On the singular values of matrices with
 * displacement structure (2017), bound the error. */
#include "secular/far_field.h"

#include "blas/level1.h"
#include "blas/product.h"
#include "core/threads.h"
#include "core/tuning/shared.h"

/* A far pole is this many radii from a group's centre. Then the error is at most 8 / 5.2^NODES. */
#define REACH ((real)1.5)
enum { NODES = BY_WIDTH(12, 24) };

/* The fewest groups whose nodes make a product that is wide enough to be fast. */
enum { FEWEST_AT_ONCE = 3 };

/* Roots, by their columns of C, and their interval, which starts at the pole of `origin`. */
typedef struct {
    index_range columns, near;
    real origin, radius;
} root_group;

typedef struct {
    secular_product p;
    real *scratch;
    idx room; /* of each task */
    idx groups, tasks;
    real nodes[NODES], weights[NODES]; /* for an interval from 0 to 2 */
} far_field_job;

/* This balances the cost of the far poles against that of the near ones. */
static idx group_count(idx roots)
{
    return 1 + (idx)sqrt(REACH * (real)roots / (real)NODES);
}

/* Twice the near entries of an average group. */
static idx block_size(idx poles)
{
    return 2 * max(poles, NODES) * NODES;
}

/* The groups whose samples and moments fit beside that block. */
static idx groups_fitting(idx rows, idx poles, idx room)
{
    return (room - block_size(poles)) / (NODES * (rows + poles));
}

bool far_field_pays(idx roots, idx rows, idx room)
{
    return roots >= tuned_far_field_from && groups_fitting(rows, rows + 1, room) >= FEWEST_AT_ONCE;
}

/* Jacobi's sn at a fraction of its quarter period, by Gauss's transformation of the modulus. */
static double elliptic_sine(double fraction, double modulus)
{
    if (modulus < 1e-9)
        return sin(fraction * M_PI_2);
    const double complement = sqrt(1 - modulus * modulus), smaller = (1 - complement) / (1 + complement);
    const double s = elliptic_sine(fraction, smaller);
    return (1 + smaller) * s / (1 + smaller * s * s);
}

/* The zeros of r, and the residues of 1 / r up to a factor. */
static void place_nodes(far_field_job *job)
{
    const double modulus = 1 / (double)REACH;
    for (idx k = 0; k < NODES; k++) {
        const double t = elliptic_sine((double)(2 * k + 1 - NODES) / (double)NODES, modulus);
        job->nodes[k] = (real)(1 + t);
        job->weights[k] = (real)((k % 2 ? -1 : 1) * sqrt((1 - t * t) * (1 - modulus * modulus * t * t)));
    }
}

static real from_start(const secular_product *p, const root_group *g, secular_root x)
{
    return (x.origin - g->origin) * (p->w.equation.is_squared ? x.origin + g->origin : 1) + x.offset;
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
    const index_range own = share_of(w->equation.order, 1, task, job->tasks);
    for (idx j = own.first; j < own.end; j++)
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
    const idx highest = root_in_column(&p->w, p->w.roots_decrease ? g.columns.first : g.columns.end - 1);
    const secular_root top = highest + 1 < p->w.equation.order
                                 ? (secular_root){p->w.equation.d[highest + 1], 0}
                                 : p->w.roots[highest];
    g.origin = p->w.equation.d[highest + 1 - length_of(g.columns)];
    g.radius = from_start(p, &g, top) / 2;
    for (idx i = 0; i < p->part.order; i++) {
        const real distance = from_start(p, &g, (secular_root){p->part.d[i], 0}) - g.radius;
        g.near.first += distance <= -REACH * g.radius;
        g.near.end += distance < REACH * g.radius;
    }
    return g;
}

/* entries[i] <- c z_i / (p_i - x) for some of the poles, counted from the first of them. */
static void fill_entries(const secular_product *p, index_range poles, secular_root x, real c, real *entries)
{
    const secular_equation some = {length_of(poles), p->part.d + poles.first, p->part.z + poles.first,
                                   .is_squared = p->w.equation.is_squared};
    dispatch(fill_secular_entries)(&some, x, c, entries);
}

static void sample_far_poles(const far_field_job *job, const root_group *g, matrix samples)
{
    const index_range below = {0, g->near.first}, above = {g->near.end, samples.rows};
    set_zero(rows_in(samples, g->near));
    for (idx k = 0; k < NODES; k++) {
        const secular_root node = {g->origin, g->radius * job->nodes[k]};
        fill_entries(&job->p, below, node, 1, column(samples, k));
        fill_entries(&job->p, above, node, 1, column(samples, k) + above.first);
    }
}

/* The share of each node in the value at x, times c. An offset far below an ulp keeps x off the nodes. */
static void interpolate(const far_field_job *job, real x, real c, real *shares)
{
    dispatch(fill_secular_entries)(&(secular_equation){.order = NODES, .d = job->nodes, .z = job->weights},
                                   (secular_root){x, square(ULP)}, 1, shares);
    real sum = 0;
    for (idx k = 0; k < NODES; k++)
        sum += shares[k];
    scale_reals(NODES, c / sum, shares);
}

static void multiply_columns(const far_field_job *job, const root_group *g, index_range columns,
                             matrix moments, real *buffer)
{
    const secular_product *p = &job->p;
    const matrix c = columns_in(p->c, columns);
    const matrix shares = view(buffer, NODES, c.cols, NODES),
                 near = view(buffer, length_of(g->near), c.cols, length_of(g->near));
    for (idx j = columns.first; j < columns.end; j++)
        interpolate(job, from_start(p, g, p->w.roots[root_in_column(&p->w, j)]) / g->radius, p->w.scales[j],
                    column(shares, j - columns.first));
    multiply(1, AS_IS, moments, AS_IS, shares, 0, c);
    for (idx j = columns.first; j < columns.end; j++)
        fill_entries(p, g->near, p->w.roots[root_in_column(&p->w, j)], p->w.scales[j],
                     column(near, j - columns.first));
    multiply(1, AS_IS, column_range(p->x, g->near.first, near.rows), AS_IS, near, 1, c);
}

static void multiply_group(const far_field_job *job, const root_group *g, matrix moments, real *buffer)
{
    const idx pieces =
        divide_up(length_of(g->columns), block_size(job->p.x.cols) / max(length_of(g->near), NODES));
    for (idx piece = 0; piece < pieces; piece++) {
        const index_range some = share_of(length_of(g->columns), 1, piece, pieces);
        multiply_columns(job, g, range_from(g->columns.first + some.first, length_of(some)), moments, buffer);
    }
}

/* The samples are the columns that W would have at each group's nodes, and the moments are X times them. */
static void multiply_groups(const far_field_job *job, index_range groups, real *scratch)
{
    const matrix x = job->p.x;
    const idx nodes = length_of(groups) * NODES;
    const matrix samples = view(scratch, x.cols, nodes, x.cols),
                 moments = view(column(samples, nodes), x.rows, nodes, x.rows);
    for (idx k = 0; k < length_of(groups); k++) {
        const root_group g = group_at(job, groups.first + k);
        sample_far_poles(job, &g, column_range(samples, k * NODES, NODES));
    }
    multiply(1, AS_IS, x, AS_IS, samples, 0, moments);
    for (idx k = 0; k < length_of(groups); k++) {
        const root_group g = group_at(job, groups.first + k);
        multiply_group(job, &g, column_range(moments, k * NODES, NODES), column(moments, nodes));
    }
}

static void groups_task(void *context, idx task)
{
    const far_field_job *job = context;
    const index_range own = share_of(job->groups, 1, task, job->tasks);
    const idx turns = divide_up(length_of(own), groups_fitting(job->p.x.rows, job->p.x.cols, job->room));
    for (idx turn = 0; turn < turns; turn++) {
        const index_range some = share_of(length_of(own), 1, turn, turns);
        multiply_groups(job, range_from(own.first + some.first, length_of(some)),
                        job->scratch + task * job->room);
    }
}

/* If there is no room for a task on each thread, one task's products go parallel instead. */
void multiply_with_far_field(const secular_product *product, real *scratch, idx room)
{
    const idx groups = group_count(product->w.equation.order);
    idx tasks = min(thread_count(), divide_up(groups, 2));
    if (groups_fitting(product->x.rows, product->x.cols, room / tasks) < FEWEST_AT_ONCE)
        tasks = 1;
    far_field_job job = {*product, scratch, room / tasks, groups, .tasks = tasks};
    place_nodes(&job);
    parallel_for(tasks, groups_task, &job);
}
