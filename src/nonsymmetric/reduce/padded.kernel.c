/* With H = I - tau v v^H, a step is
 *
 *     A <- A - y v^H - v z^H,    y = tau A v,    z = tau (A^H v - v (y^H v)).
 *
 * That update is left pending, and is made in the same pass as the next step's two products. Zeros in v hide
 * the rows that are finished from the left.
 *
 * Van Zee, van de Geijn, Quintana-Orti and Elizondo, Families of algorithms for reducing a matrix to
 * condensed form (2012). */
#include "nonsymmetric/reduce/padded.h"

#include "core/tasks.h"
#include "householder/reflector.h"
#include "householder/unblocked.h"

enum { GROUP = VECTOR_REGISTERS / 4 / PARTS };

typedef struct {
    matrix a;
    scalar *v, *y, *z; /* the update that is pending */
    scalar *u;         /* this step's reflector */
    matrix images;     /* each task's share of A u */
    idx k, tasks;
} step;

/* Above row k the update has one term, and A^H u gains nothing. Returns the first row left. */
ALWAYS_INLINE idx pass_finished_rows(int width, const step *s, idx j, scalar *image)
{
    vec_factor v_j[GROUP], u_j[GROUP];
    UNROLL
    for (int q = 0; q < width; q++) {
        v_j[q] = factor_of(conjugate(s->v[j + q]));
        u_j[q] = factor_of(s->u[j + q]);
    }
    idx i = 0;
    for (; i + LANES <= s->k; i += LANES) {
        const vec y = vec_load_once(s->y + i, LANES);
        vec total = vec_zero();
        UNROLL
        for (int q = 0; q < width; q++) {
            const vec entry = vec_subtract_times(vec_load(&AT(s->a, i, j + q)), v_j[q], y);
            vec_store(&AT(s->a, i, j + q), entry);
            total = vec_add_term(q, total, u_j[q], entry);
        }
        vec_store(image + i, vec_load(image + i) + total);
    }
    return i;
}

/* To UPDATE columns is to make their pending update. To MULTIPLY them is to add them times u to the image,
 * and to replace their entries of z by those of A^H u. */
typedef enum { UPDATE, MULTIPLY, UPDATE_AND_MULTIPLY } pass_kind;

ALWAYS_INLINE void pass_rows_from(int width, pass_kind kind, const step *s, idx i, idx j, scalar *image)
{
    vec_factor v_j[GROUP], z_j[GROUP], u_j[GROUP];
    vec_dot sums[GROUP];
    UNROLL
    for (int q = 0; q < width; q++) {
        v_j[q] = factor_of(conjugate(s->v[j + q]));
        z_j[q] = factor_of(conjugate(s->z[j + q]));
        u_j[q] = factor_of(s->u[j + q]);
        sums[q] = (vec_dot){0};
    }
    for (; i < s->a.rows; i += LANES) {
        const vec y = vec_load(s->y + i), v = vec_load(s->v + i), u = vec_load(s->u + i);
        vec total = vec_zero();
        UNROLL
        for (int q = 0; q < width; q++) {
            vec entry = vec_load(&AT(s->a, i, j + q));
            if (kind != MULTIPLY) {
                entry = vec_subtract_times(vec_subtract_times(entry, v_j[q], y), z_j[q], v);
                vec_store(&AT(s->a, i, j + q), entry);
            }
            total = vec_add_term(q, total, u_j[q], entry);
            sums[q] = dot_add(sums[q], entry, u);
        }
        if (kind != UPDATE)
            vec_store(image + i, vec_load(image + i) + total);
    }
    UNROLL
    for (int q = 0; q < width; q++)
        if (kind != UPDATE)
            s->z[j + q] = dot_total(sums[q]);
}

/* Sixteen registers cannot hold the complex factors of both halves of the work. */
ALWAYS_INLINE void pass_columns(int width, const step *s, idx j, scalar *image)
{
    const bool is_split = IS_COMPLEX && VECTOR_REGISTERS == 16;
    const idx i = pass_finished_rows(width, s, j, image);
    if (is_split)
        pass_rows_from(width, UPDATE, s, i, j, image);
    pass_rows_from(width, is_split ? MULTIPLY : UPDATE_AND_MULTIPLY, s, i, j, image);
}

/* Alternate steps run in opposite directions, so that each starts with what the last left in cache. */
static void pass_task(void *context, idx task)
{
    const step s = *(const step *)context;
    const index_range own = share_of(s.a.cols - s.k - 1, GROUP, task, s.tasks);
    const idx first = s.k + 1 + own.first, grouped = length_of(own) / GROUP * GROUP;
    scalar *image = column(s.images, task);
    clear_padded(image, 0, s.a.rows);
    for (idx j = 0; j < grouped; j += GROUP)
        pass_columns(GROUP, &s, first + (s.k % 2 ? grouped - GROUP - j : j), image);
    for (idx j = grouped; j < length_of(own); j++)
        pass_columns(1, &s, first + j, image);
}

static void update_column(const step *s, idx j)
{
    pass_rows_from(1, UPDATE, s, 0, j, NULL);
}

/* Makes column k's reflector, and writes it out in u. */
static scalar reflect_column(const step *s)
{
    const idx unit = s->k + 1, top = vector_start(unit);
    scalar *x = column(s->a, s->k);
    const scalar tau = make_reflector(x + unit, s->a.rows - unit - 1, x + unit + 1);
    clear_padded(s->u, 0, top);
    for (idx i = top; i < s->a.rows; i += LANES)
        vec_store(s->u + i, vec_keep(rows_from(unit + 1, i), vec_load(x + i)));
    s->u[unit] = 1;
    return tau;
}

/* Turns the two products into the update that is pending. */
static void finish_step(step *s, scalar tau)
{
    const idx n = round_up(s->a.rows, LANES), top = vector_start(s->k + 1);
    const vec_factor factor = factor_of(tau);
    for (idx i = 0; i < n; i += LANES) {
        vec total = vec_load(s->images.data + i);
        for (idx task = 1; task < s->tasks; task++)
            total += vec_load(&AT(s->images, i, task));
        vec_store(s->y + i, vec_times(factor, total));
    }
    const vec_factor overlap = factor_of(dot(n - top, s->y + top, s->u + top));
    for (idx j = top; j < n; j += LANES)
        vec_store(s->z + j,
                  vec_times(factor, vec_subtract_times(vec_load(s->z + j), overlap, vec_load(s->u + j))));
    SWAP(s->u, s->v);
}

void reduce_padded_columns(matrix a, idx count, scalar *tau, matrix vectors)
{
    step s = {a,
              column(vectors, 0),
              column(vectors, 1),
              column(vectors, 2),
              column(vectors, 3),
              .images = trailing(vectors, 0, SHARED_STEP_VECTORS)};
    for (idx j = 0; j < SHARED_STEP_VECTORS; j++)
        clear_padded(column(vectors, j), 0, a.rows);
    bool has_pending = false;
    for (; s.k < count; s.k++) {
        update_column(&s, s.k);
        tau[s.k] = reflect_column(&s);
        if (!has_pending && tau[s.k] == 0)
            continue;
        s.tasks = unblocked_tasks(a.rows * (a.cols - s.k), s.images.cols);
        parallel_pass(2 * a.rows * (a.cols - s.k) * (idx)sizeof(scalar), s.tasks, pass_task, &s);
        finish_step(&s, tau[s.k]);
        has_pending = tau[s.k] != 0;
    }
    for (idx j = count; has_pending && j < a.cols; j++)
        update_column(&s, j);
}
