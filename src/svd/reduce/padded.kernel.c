/* Step k finds the reflectors I - tau u u^H on the left and I - tau v v^H on the right, whose effect on the
 * rest is A <- A - u y^H - x v^H. That update waits for the next step, and shares its pass over A with the
 * product that gives the next y.
 *
 * Howell, Demmel, Fulton, Hammarling and Marmol, Cache efficient bidiagonalization using BLAS 2.5 operators
 * (2008). */
#include "svd/reduce/padded_steps.h"

#include "blas/entrywise.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "core/tuning/svd.h"
#include "householder/unblocked.h"
#include "structure/structure.h"

/* The update that waits, and the step that is under way. */
typedef struct {
    matrix a;
    const scalar *old_u, *old_v, *u;
    scalar *x, *y, *v, *w;
    idx k;
    scalar tau;
} step;

/* What a pass does beside the update: find the new y and the conjugated row r from which v is made, and also
 * add up w = A r while the columns are at hand. */
typedef enum { UPDATE, PROJECT, PROJECT_AND_MULTIPLY } pass_kind;

ALWAYS_INLINE void update_columns(int width, pass_kind kind, const step *s, idx j)
{
    vec_factor y[GROUP], v[GROUP];
    vec_dot sum[GROUP];
    UNROLL
    for (int q = 0; q < width; q++) {
        y[q] = factor_of(conjugate(s->y[j + q]));
        v[q] = factor_of(conjugate(s->old_v[j + q]));
        sum[q] = (vec_dot){0};
    }
    for (idx i = vector_start(s->k); i < s->a.rows; i += LANES) {
        const vec old_u = vec_load(s->old_u + i), x = vec_load(s->x + i), u = vec_load(s->u + i);
        UNROLL
        for (int q = 0; q < width; q++) {
            vec a =
                vec_subtract_times(vec_subtract_times(vec_load(&AT(s->a, i, j + q)), y[q], old_u), v[q], x);
            vec_store(&AT(s->a, i, j + q), a);
            sum[q] = dot_add(sum[q], a, u);
        }
    }
    if (kind == UPDATE)
        return;
    UNROLL
    for (int q = 0; q < width; q++) {
        scalar projection = mul(s->tau, dot_total(sum[q]));
        s->y[j + q] = projection;
        v[q] = factor_of(s->v[j + q] = conjugate(AT(s->a, s->k, j + q)) - projection);
    }
    for (idx i = vector_start(s->a.rows - 1); kind == PROJECT_AND_MULTIPLY && i >= vector_start(s->k);
         i -= LANES) {
        vec total = vec_zero();
        UNROLL
        for (int q = 0; q < width; q++)
            total = vec_add_term(q, total, v[q], vec_load(&AT(s->a, i, j + q)));
        vec_store(s->w + i, vec_load(s->w + i) + total);
    }
}

ALWAYS_INLINE void update_and_project(const step *s)
{
    idx j = s->k + 1;
    for (; j + GROUP <= s->a.cols; j += GROUP)
        update_columns(GROUP, PROJECT, s, j);
    for (; j < s->a.cols; j++)
        update_columns(1, PROJECT, s, j);
}

typedef struct {
    step s;
    idx tasks;
} shared_step;

/* Each task has its own w. Alternate steps run in opposite directions, so that each starts with what the last
 * left in cache. */
static void one_pass_task(void *context, idx task)
{
    const shared_step *job = context;
    step s = job->s;
    const index_range own = share_of(s.a.cols - s.k - 1, GROUP, task, job->tasks);
    const idx first = s.k + 1 + own.first, grouped = length_of(own) / GROUP * GROUP;
    s.w += task * s.a.ld;
    clear_padded(s.w, vector_start(s.k), s.a.rows);
    for (idx j = 0; j < grouped; j += GROUP)
        update_columns(GROUP, PROJECT_AND_MULTIPLY, &s, first + (s.k % 2 ? grouped - GROUP - j : j));
    for (idx j = grouped; j < length_of(own); j++)
        update_columns(1, PROJECT_AND_MULTIPLY, &s, first + j);
}

static NEVER_INLINE void update_project_and_multiply(step s, idx tasks)
{
    const idx top = vector_start(s.k);
    parallel_pass(2 * (s.a.rows - s.k) * (s.a.cols - s.k) * (idx)sizeof(scalar), tasks, one_pass_task,
                  &(shared_step){s, tasks});
    for (idx task = 1; task < tasks; task++)
        add_multiple(s.a.rows - top, 1, s.w + task * s.a.ld + top, s.w + top);
}

/* x = tau (A v - overlap u) on `height` vectors from row i on. The columns go backward, since the last pass
 * left the last ones in cache. */
ALWAYS_INLINE void multiply_strip(int height, const step *s, idx i, scalar tau, scalar overlap)
{
    vec sum[2 * STRIP];
    UNROLL
    for (int h = 0; h < height; h++)
        sum[h] = vec_zero();
    for (idx j = s->a.cols - 1; j > s->k; j--) {
        const vec_factor v = factor_of(s->v[j]);
        UNROLL
        for (int h = 0; h < height; h++)
            sum[h] = vec_add_times(sum[h], v, vec_load(&AT(s->a, i + h * LANES, j)));
    }
    UNROLL
    for (int h = 0; h < height; h++) {
        vec product = vec_subtract_times(sum[h], factor_of(overlap), vec_load(s->u + i + h * LANES));
        vec_store(s->x + i + h * LANES, vec_times(factor_of(tau), product));
    }
}

ALWAYS_INLINE scalar overlap_of_y_and_v(const step *s)
{
    vec_dot sum = {0};
    for (idx j = vector_start(s->k + 1); j < s->a.cols; j += LANES)
        sum = dot_add(sum, vec_load(s->y + j), vec_load(s->v + j));
    return dot_total(sum);
}

/* The same x from w = A r, where r = beta (e_0 - tau v). Returns false if w, a product of two of A's scales,
 * has left the range. */
static bool find_x_from_product(step s, scalar tau, real beta)
{
    const vec_factor correction = factor_of(mul(tau, overlap_of_y_and_v(&s)));
    const real inverse = 1 / beta;
    vec squares = vec_zero();
    for (idx i = vector_start(s.k + 1); i < s.a.rows; i += LANES) {
        vec x = vec_fnma(vec_splat(inverse), vec_load(s.w + i), vec_load(&AT(s.a, i, s.k + 1)));
        squares = vec_fma(x, x, squares);
        vec_store(s.x + i, vec_subtract_times(x, correction, vec_load(s.u + i)));
    }
    return tau != 0 && is_safe_square(square(beta)) && isfinite(vec_sum(squares));
}

ALWAYS_INLINE void find_x(const step *s, scalar tau)
{
    const scalar overlap = overlap_of_y_and_v(s);
    idx i = vector_start(s->k + 1);
    for (; s->a.rows - i > 7 * LANES; i += 8 * LANES)
        multiply_strip(8, s, i, tau, overlap);
    if (s->a.rows - i > 3 * LANES) {
        multiply_strip(4, s, i, tau, overlap);
        i += 4 * LANES;
    }
    if (s->a.rows - i > 2 * LANES)
        multiply_strip(3, s, i, tau, overlap);
    else if (s->a.rows - i > LANES)
        multiply_strip(2, s, i, tau, overlap);
    else if (s->a.rows > i)
        multiply_strip(1, s, i, tau, overlap);
}

ALWAYS_INLINE void clear_last_vectors(matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        vec_store(&AT(a, vector_start(a.rows - 1), j), vec_zero());
}

ALWAYS_INLINE void load_padded(operation op, matrix source, matrix a)
{
    if (op != AS_IS) {
        clear_last_vectors(a);
        copy_transposed(op, source, a);
        return;
    }
    const idx last = vector_start(a.rows - 1);
    for (idx j = 0; j < a.cols; j++) {
        for (idx i = 0; i < last; i += LANES)
            vec_store(&AT(a, i, j), vec_load(&AT(source, i, j)));
        vec_store(&AT(a, last, j), vec_load_scalars(&AT(source, last, j), a.rows - last));
    }
}

static void reduce_with_pending_updates(const padded_reduction *r, const bidiagonal_form *out)
{
    const matrix a = r->a;
    for (idx i = 0; i < max(a.rows, a.cols); i += LANES) {
        vec_store(r->x + min(i, vector_start(a.rows - 1)), vec_zero());
        vec_store(r->y + min(i, vector_start(a.cols - 1)), vec_zero());
    }
    step s = {.a = a, .old_u = r->x, .old_v = r->y, .x = r->x, .y = r->y, .w = r->w};
    for (idx k = 0; k < min(a.rows, a.cols); k++) {
        s.k = k;
        s.u = column(a, k);
        s.v = right_reflector(r, k);
        if (k > 0)
            update_columns(1, UPDATE, &s, k);
        out->left_tau[k] = s.tau = make_padded_reflector(column(a, k), k, a.rows, &out->d[k]);
        out->right_tau[k] = 0;
        if (k + 1 == a.cols)
            break;
        const idx entries = (a.rows - k) * (a.cols - k);
        const bool is_one_pass = entries * (idx)sizeof(scalar) > tuned_one_pass_bytes;
        if (is_one_pass)
            update_project_and_multiply(s, unblocked_tasks(entries, r->tasks));
        else
            update_and_project(&s);
        out->right_tau[k] = make_padded_reflector(s.v, k + 1, a.cols, &out->e[k]);
        if (!is_one_pass || !find_x_from_product(s, out->right_tau[k], out->e[k]))
            find_x(&s, out->right_tau[k]);
        s.old_u = s.u;
        s.old_v = s.v;
    }
}

void reduce_padded(operation op, matrix source, const padded_reduction *r, const bidiagonal_form *out)
{
    load_padded(op, source, r->a);
    clear_last_vectors(r->right);
    /* So few short columns gain nothing from pending updates. */
    const bool is_small = r->a.cols <= tuned_divide_leaf && r->a.rows <= tuned_small_svd_order;
    if (is_small || needs_reflections_in_turn(source))
        reduce_in_turn(r, out);
    else
        reduce_with_pending_updates(r, out);
}

/* Rows are independent under Q <- Q H. One pass applies a reflector and forms the product with the next. */
ALWAYS_INLINE void accumulate_strip(int height, idx top, matrix v, idx offset, const scalar *tau, matrix q)
{
    vec image[STRIP], next[STRIP];
    for (idx j = 0; j < q.cols; j++) {
        UNROLL
        for (int h = 0; h < height; h++)
            vec_store(&AT(q, top + h * LANES, j), unit_vector(j - top - h * LANES));
    }
    if (v.cols == 0)
        return;
    UNROLL
    for (int h = 0; h < height; h++)
        next[h] = vec_keep(rows_from(offset, top + h * LANES), vec_load(v.data + top + h * LANES));
    for (idx k = 0; k < v.cols; k++) {
        const scalar *now = column(v, k), *following = column(v, min(k + 1, v.cols - 1));
        UNROLL
        for (int h = 0; h < height; h++) {
            scalar *x = &AT(q, top + h * LANES, k + offset);
            image[h] = vec_times(factor_of(tau[k]), next[h]);
            next[h] = vec_zero();
            vec_store(x, vec_load(x) - image[h]);
        }
        for (idx j = k + offset + 1; j < q.cols; j++) {
            const vec_factor along = factor_of(conjugate(now[j])), ahead = factor_of(following[j]);
            UNROLL
            for (int h = 0; h < height; h++) {
                vec x = vec_subtract_times(vec_load(&AT(q, top + h * LANES, j)), along, image[h]);
                vec_store(&AT(q, top + h * LANES, j), x);
                next[h] = vec_add_times(next[h], ahead, x);
            }
        }
    }
}

void accumulate_padded(matrix v, idx offset, const scalar *tau, matrix q)
{
    idx top = 0;
    for (; q.rows - top > 3 * LANES; top += STRIP * LANES)
        accumulate_strip(STRIP, top, v, offset, tau, q);
    if (q.rows - top > 2 * LANES)
        accumulate_strip(3, top, v, offset, tau, q);
    else if (q.rows - top > LANES)
        accumulate_strip(2, top, v, offset, tau, q);
    else if (q.rows > top)
        accumulate_strip(1, top, v, offset, tau, q);
}
