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
#include "core/tasks.h"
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
    idx groups;
    real nodes[NODES], weights[NODES]; /* for an interval from 0 to 2 */

    /* The samples are the columns that W would have at each group's nodes, and the moments
     * are X times them. */
    index_range turn; /* the groups that these are for */
    matrix samples, moments;
    matrix buffers; /* a column for each task */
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

static index_range columns_of_group(const far_field_job *job, idx number)
{
    return share_of(job->p.w.equation.order, 1, number, job->groups);
}

static root_group group_at(const far_field_job *job, idx number)
{
    const secular_product *p = &job->p;
    root_group g = {.columns = columns_of_group(job, number)};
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

static void sample_far_poles(void *context, index_range share)
{
    const far_field_job *job = context;
    root_group g = {0};
    for (idx j = share.first; j < share.end; j++) {
        if (j == share.first || j % NODES == 0)
            g = group_at(job, job->turn.first + j / NODES);
        const secular_root node = {g.origin, g.radius * job->nodes[j % NODES]};
        real *samples = column(job->samples, j);
        fill_entries(&job->p, (index_range){0, g.near.first}, node, 1, samples);
        memset(samples + g.near.first, 0, length_of(g.near) * sizeof(real));
        fill_entries(&job->p, (index_range){g.near.end, job->samples.rows}, node, 1, samples + g.near.end);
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

/* A task's share of the turn's columns, in pieces that lie within a group and fit its buffer. */
static void columns_task(void *context, idx task)
{
    const far_field_job *job = context;
    const idx first = columns_of_group(job, job->turn.first).first;
    const index_range share =
        share_of(columns_of_group(job, job->turn.end - 1).end - first, 8, task, job->buffers.cols);
    for (idx k = 0; k < length_of(job->turn); k++) {
        const index_range own = overlap_of(columns_of_group(job, job->turn.first + k),
                                           range_from(first + share.first, length_of(share)));
        if (length_of(own) == 0)
            continue;
        const root_group g = group_at(job, job->turn.first + k);
        const idx pieces = divide_up(length_of(own), job->buffers.rows / max(length_of(g.near), NODES));
        for (idx piece = 0; piece < pieces; piece++) {
            const index_range some = share_of(length_of(own), 1, piece, pieces);
            multiply_columns(job, &g, range_from(own.first + some.first, length_of(some)),
                             column_range(job->moments, k * NODES, NODES), column(job->buffers, task));
        }
    }
}

void multiply_with_far_field(const secular_product *product, real *scratch, idx room)
{
    const matrix x = product->x;
    far_field_job job = {*product, .groups = group_count(product->w.equation.order)};
    const idx turns = divide_up(job.groups, groups_fitting(x.rows, x.cols, room));
    place_nodes(&job);
    for (idx turn = 0; turn < turns; turn++) {
        job.turn = share_of(job.groups, 1, turn, turns);
        const idx nodes = length_of(job.turn) * NODES, left = room - nodes * (x.rows + x.cols);
        job.samples = view(scratch, x.cols, nodes, x.cols);
        job.moments = view(column(job.samples, nodes), x.rows, nodes, x.rows);
        parallel_shares(nodes * x.cols * DIVISION_WORK, nodes, 1, sample_far_poles, &job);
        multiply(1, AS_IS, x, AS_IS, job.samples, 0, job.moments);
        const idx tasks = min(task_count_for(x.rows * x.cols * nodes), left / max(x.cols, NODES));
        const idx size = min(left / tasks, block_size(x.cols));
        job.buffers = view(column(job.moments, nodes), size, tasks, size);
        parallel_for(tasks, columns_task, &job);
    }
}
