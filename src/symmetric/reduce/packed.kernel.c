/* Householder's reduction of a Hermitian matrix that fits in cache, with one pass over it for each column.
 *
 * A step finds u and tau from the last column, and forms y = A u and w = tau y - (|tau|^2 u^H y / 2) u. Its
 * update A <- A - u w^H - w u^H is left pending, and is made in the same pass as the next step's product.
 *
 * The work is on a copy of the upper triangle; a lower one is the upper one with both indices reversed. The
 * copy is cut into slabs of LANES columns, down to and including a full square on the diagonal, and each slab
 * into groups of a few columns whose vecs are interleaved. So a pass is one aligned stream without masks,
 * whatever the caller's triangle and leading dimension. Zeros in u hide the finished rows and columns.
 * batch/tridiagonalize.h rounds as this does.
 *
 *     slab   0        1             The vecs in the order of storage, for LANES = 4 and GROUP = 2.
 *          0 1 2 3   4 5  8  9      Each number stands for four rows of one column.
 *                    6 7 10 11
 *
 * Van Zee, van de Geijn, Quintana-Orti and Elizondo, Families of algorithms for reducing a matrix to
 * condensed form (2012). */
#include "blas/entrywise.h"
#include "core/tuning/symmetric.h"
#include "householder/reflector.h"
#include "symmetric/reduce/one_stage.h"

#define GROUP_BY_REGISTERS (VECTOR_REGISTERS / 4 / PARTS)
enum { GROUP = LANES < GROUP_BY_REGISTERS ? LANES : GROUP_BY_REGISTERS, PREFETCH_BYTES = 3072 };

/* The caller's matrix, seen as an upper triangle. Entry (i, j) is origin[step (i + j ld)]. */
typedef struct {
    scalar *origin;
    idx step, ld;
} oriented;

typedef struct {
    oriented source;
    vec **slabs;
    vec *v, *w; /* the update that is pending */
    vec *u, *y; /* this step's product; each task has its own y, `spacing` vecs after the last */
    idx height, spacing, order, tasks;
} packed_state;

/* Entry i of an array of vecs. */
static inline scalar lane_of(const vec *x, idx i)
{
    const real *parts = (const real *)x + PARTS * i;
    return make_scalar(parts[0], parts[PARTS - 1]);
}

static inline void set_lane(vec *x, idx i, scalar entry)
{
    memcpy((scalar *)x + i, &entry, sizeof entry);
}

/* Consecutive vecs of a column lie GROUP apart. */
static inline vec *packed_column(vec *const *slabs, idx j)
{
    size_t slab = (size_t)j / LANES, within = (size_t)j % LANES;
    return slabs[slab] + within / GROUP * GROUP * (slab + 1) + within % GROUP;
}

ALWAYS_INLINE vec reversed(vec x)
{
    return VEC_EXCHANGE(x, REAL_LANES - PARTS);
}

/* Rows i ... i + LANES - 1 of a column that runs in the direction of `step`. */
ALWAYS_INLINE vec load_oriented(const scalar *top, idx step, idx i)
{
    return step > 0 ? vec_load(top + i) : reversed(vec_load(top - i - (LANES - 1)));
}

/* Each task's slabs lie together. Otherwise the hardware's prefetches would keep taking its neighbour's. */
static void place_slabs(const packed_state *state, vec *room)
{
    for (idx task = 0; task < state->tasks; task++)
        for (idx slab = task; slab < state->height; slab += state->tasks) {
            state->slabs[slab] = room;
            room += (slab + 1) * LANES;
        }
}

static void pack_task(void *context, idx task)
{
    const packed_state *state = context;
    const oriented a = state->source;
    const idx n = state->order;
    for (idx first = task * LANES; first < n; first += state->tasks * LANES) {
        vec corner[LANES] = {0};
        for (idx j = 0; j < min(LANES, n - first); j++) {
            const scalar *top = a.origin + a.step * (first + j) * a.ld;
            for (idx i = 0; i < j; i++) {
                const scalar entry = top[a.step * (first + i)];
                set_lane(corner + j, i, entry);
                set_lane(corner + i, j, conjugate(entry));
            }
            corner[j][PARTS * j] = re(top[a.step * (first + j)]);
        }
        for (idx j = first; j < first + LANES; j++) {
            vec *to = packed_column(state->slabs, j);
            for (idx i = 0; i < first; i += LANES, to += GROUP)
                *to = j < n ? load_oriented(a.origin + a.step * j * a.ld, a.step, i) : vec_zero();
            *to = corner[j - first];
        }
    }
}

static void store_reflector(const vec *u, idx count, scalar *top, idx step)
{
    idx i = 0;
    for (; i + LANES <= count; i += LANES, u++)
        vec_store(step > 0 ? top + i : top - i - (LANES - 1), step > 0 ? *u : reversed(*u));
    for (idx lane = 0; i < count; i++, lane++)
        top[step * i] = lane_of(u, lane);
}

/* It commutes to the bit, so an entry of a square and its mirror image get the same update. No reflector
 * would remove a difference between them, and an ulp of the large entries would stay among the small. */
ALWAYS_INLINE vec times_unfused(vec_factor f, vec x)
{
    return IS_COMPLEX ? f.straight * x + f.crossed * vec_swap_parts(x) : f.straight * x;
}

/* Updates a group of `above` vecs and its part of the square, and adds its columns times u to y. Leaves in
 * `mirrored` what its mirror image adds to y. */
ALWAYS_INLINE void pass_group(bool is_far, const packed_state *state, idx first, idx above, vec *y,
                              vec mirrored[GROUP])
{
    const vec *v = state->v, *w = state->w, *u = state->u;
    vec *a = packed_column(state->slabs, first);
    vec_factor v_j[GROUP], w_j[GROUP], u_j[GROUP];
    vec_dot sums[GROUP];
    UNROLL
    for (int j = 0; j < GROUP; j++) {
        v_j[j] = factor_of(conjugate(lane_of(v, first + j)));
        w_j[j] = factor_of(conjugate(lane_of(w, first + j)));
        u_j[j] = factor_of(lane_of(u, first + j));
        sums[j] = (vec_dot){0};
    }
    for (idx i = 0; i < above; i++, a += GROUP) {
        vec v_i = v[i], w_i = w[i], u_i = u[i], y_i = y[i];
        UNROLL
        for (int j = 0; is_far && j < GROUP; j += CACHE_LINE / VECTOR_BYTES)
            __builtin_prefetch(a + j + PREFETCH_BYTES / VECTOR_BYTES, 1);
        UNROLL
        for (int j = 0; j < GROUP; j++) {
            vec entry = vec_subtract_times(vec_subtract_times(a[j], w_j[j], v_i), v_j[j], w_i);
            a[j] = entry;
            y_i = vec_add_times(y_i, u_j[j], entry);
            sums[j] = dot_add(sums[j], entry, u_i);
        }
        y[i] = y_i;
    }
    vec v_i = v[above], w_i = w[above], y_i = y[above];
    UNROLL
    for (int j = 0; j < GROUP; j++) {
        a[j] -= times_unfused(w_j[j], v_i) + times_unfused(v_j[j], w_i);
        y_i = vec_add_times(y_i, u_j[j], a[j]);
        mirrored[j] = dot_terms(sums[j]);
    }
    y[above] = y_i;
}

/* Item k of a visit that starts at the end, but goes forward in short runs for the hardware's prefetch. */
static inline idx backward_in_runs(idx k, idx count)
{
    const idx run = 8, within = k % run;
    return max(0, count - (k - within) - run) + within;
}

/* A task keeps the same slabs from step to step, and starts on those that it visited last, unless all stay in
 * the nearest cache. A copy beyond the inner caches is prefetched. */
static void pass_task(void *context, idx task)
{
    const packed_state state = *(const packed_state *)context;
    const idx slabs = divide_up(state.order, LANES);
    const idx own = state.tasks == 1 ? slabs : divide_up(slabs - task, state.tasks);
    const bool is_far = state.order * state.order * (idx)sizeof(scalar) / 2 > 2 * core_cache_bytes;
    vec *y = state.y + task * state.spacing;
    for (idx i = 0; i < slabs; i++)
        y[i] = vec_zero();
    for (idx k = 0; k < own; k++) {
        idx slab = task + state.tasks * (state.order % 2 || state.order <= 32 ? k : backward_in_runs(k, own));
        vec mirrored[LANES];
        for (idx j = 0; j < LANES; j += GROUP)
            if (is_far)
                pass_group(true, &state, slab * LANES + j, slab, y, mirrored + j);
            else
                pass_group(false, &state, slab * LANES + j, slab, y, mirrored + j);
        vec_transpose(mirrored);
        UNROLL
        for (int j = 1; j < LANES; j++)
            mirrored[0] += mirrored[j];
        y[slab] += mirrored[0];
    }
}

/* Brings column j up to date, in u. Returns the sum of the squares above its last two entries. */
static inline real fetch_column(const packed_state *state, idx j)
{
    const vec *a = packed_column(state->slabs, j);
    vec_factor v_j = factor_of(conjugate(lane_of(state->v, j))),
               w_j = factor_of(conjugate(lane_of(state->w, j)));
    vec squares = vec_zero();
    for (idx i = 0; i * LANES <= j; i++) {
        vec entry = vec_subtract_times(vec_subtract_times(a[i * GROUP], w_j, state->v[i]), v_j, state->w[i]);
        vec kept = vec_keep(vec_first_lanes(PARTS * (j - 1 - i * LANES)), entry);
        state->u[i] = entry;
        squares = vec_fma(kept, kept, squares);
    }
    return vec_sum(squares);
}

static inline void exchange_lanes(bool conjugates, vec *x, idx i, vec *y, idx j)
{
    const scalar from_x = conjugate_if(conjugates, lane_of(x, i));
    set_lane(x, i, conjugate_if(conjugates, lane_of(y, j)));
    set_lane(y, j, from_x);
}

/* Where entry i of a packed column is, in scalars from its start. */
static inline idx place_in_column(idx i)
{
    return (idx)((size_t)i / LANES * LANES * GROUP + (size_t)i % LANES);
}

/* Copies row and column k of a square from above the diagonal to below it. */
static void mirror_in_square(vec *const *slabs, idx k)
{
    for (idx other = k / LANES * LANES; other < (k / LANES + 1) * LANES; other++) {
        const idx i = min(k, other), j = max(k, other);
        set_lane(packed_column(slabs, i), place_in_column(j),
                 conjugate(lane_of(packed_column(slabs, j), place_in_column(i))));
    }
}

/* Exchanges row and column q with p < q, in the first q + 2 columns and in the pending update. */
static void exchange_indices(const packed_state *state, idx p, idx q)
{
    vec *column_p = packed_column(state->slabs, p), *column_q = packed_column(state->slabs, q),
        *last = packed_column(state->slabs, q + 1);
    const idx row_p = place_in_column(p), row_q = place_in_column(q);
    for (idx i = 0; i < p / LANES; i++)
        SWAP(column_p[i * GROUP], column_q[i * GROUP]);
    for (idx i = p / LANES * LANES; i < p; i++)
        exchange_lanes(false, column_p, place_in_column(i), column_q, place_in_column(i));
    for (idx i = p + 1; i < q; i++)
        exchange_lanes(true, packed_column(state->slabs, i), row_p, column_q, place_in_column(i));
    set_lane(column_q, row_p, conjugate(lane_of(column_q, row_p)));
    exchange_lanes(false, column_p, row_p, column_q, row_q);
    exchange_lanes(false, last, row_p, last, row_q);
    exchange_lanes(false, state->v, p, state->v, q);
    exchange_lanes(false, state->w, p, state->w, q);
    mirror_in_square(state->slabs, p);
    mirror_in_square(state->slabs, q);
}

/* Brings the largest entry above the diagonal of column j, which is in u, next to the diagonal. Returns
 * whether it was elsewhere. */
static NEVER_INLINE bool move_pivot(const packed_state *state, idx j)
{
    const real largest = largest_entry(view((scalar *)state->u, j, 1, j), ALL_ENTRIES);
    idx pivot = j - 1;
    while (pivot > 0 && largest_part(lane_of(state->u, pivot)) < largest)
        pivot--;
    if (pivot < j - 1)
        exchange_indices(state, pivot, j - 1);
    return pivot < j - 1;
}

/* make_reflector on the first `order` entries of u, which ends up as [v; 1; 0 ...]. Returns tau. */
static inline scalar reflect_to_last_entry(vec *u, idx order, real squares, real *beta)
{
    scalar alpha = lane_of(u, order - 1), tau = 0, factor = 1;
    real total = squares + abs_squared(alpha);
    *beta = re(alpha);
    if (is_safe_square(total) && (squares > 0 || im(alpha) != 0)) {
        *beta = -copysign(sqrt(total), re(alpha));
        factor = divide(1, alpha - *beta);
        tau = (*beta - alpha) / *beta;
    } else if (IS_COMPLEX || order > 1) {
        tau = make_reflector_scaled(&alpha, order - 1, (scalar *)u, 1);
        *beta = re(alpha);
    }
    for (idx i = 0; i * LANES < order; i++) {
        idx unit = PARTS * (order - 1 - i * LANES);
        vec scaled = vec_keep(vec_first_lanes(unit), vec_times(factor_of(factor), u[i]));
        u[i] = vec_select(vec_iota() == (real)unit, vec_splat(1), scaled);
    }
    return tau;
}

/* Gathers the tasks' products into w, and makes this step's update the one that is pending. */
static inline void finish_step(packed_state *state, scalar tau)
{
    const idx slabs = divide_up(state->order, LANES);
    vec overlap = vec_zero();
    for (idx i = 0; i < slabs; i++) {
        vec y = state->y[i];
        for (idx task = 1; task < state->tasks; task++)
            y += state->y[task * state->spacing + i];
        y = vec_keep(vec_first_lanes(PARTS * (state->order - i * LANES)), y);
        overlap = vec_fma(y, state->u[i], overlap);
        state->w[i] = vec_times(factor_of(tau), y);
    }
    vec correction = vec_splat(abs_squared(tau) / 2 * vec_sum(overlap));
    for (idx i = 0; i < slabs; i++)
        state->w[i] = vec_fnma(correction, state->u[i], state->w[i]);
    SWAP(state->u, state->v);
}

void reduce_packed(triangle part, matrix a, tridiagonal t, scalar *tau, idx tasks, scalar *workspace)
{
    const idx n = a.rows, height = divide_up(n, LANES), step = part == UPPER ? 1 : -1;
    const oriented from = {part == UPPER ? a.data : &AT(a, n - 1, n - 1), step, a.ld};
    const idx spacing = packed_vector_size(n, tasks) / LANES;
    vec *vectors = (vec *)workspace;
    packed_state state = {.source = from,
                          .slabs = (vec **)vectors,
                          .v = vectors + spacing,
                          .w = vectors + 2 * spacing,
                          .u = vectors + 3 * spacing,
                          .y = vectors + 4 * spacing,
                          .height = height,
                          .spacing = spacing,
                          .order = n,
                          .tasks = tasks};
    for (idx i = 0; i < height; i++)
        state.v[i] = state.w[i] = vec_zero();
    place_slabs(&state, state.y + tasks * spacing);
    parallel_for(tasks, pack_task, &state);
    bool has_pending = false;
    for (idx j = n - 1;; j--) {
        real squares = fetch_column(&state, j), beta = 0;
        if (!tau && j > 1 && move_pivot(&state, j))
            squares = fetch_column(&state, j);
        const real d = t.d[part == UPPER ? j : n - 1 - j] = re(lane_of(state.u, j));
        scalar *top = from.origin + step * j * a.ld;
        if (tau)
            top[step * j] = d;
        if (j == 0)
            return;
        const idx place = part == UPPER ? j - 1 : n - 1 - j;
        const scalar tau_j = reflect_to_last_entry(state.u, j, squares, &beta);
        t.e[place] = beta;
        if (tau) {
            tau[place] = tau_j;
            top[step * (j - 1)] = beta;
            store_reflector(state.u, j - 1, top, step);
        }
        state.order = j;
        state.tasks = packed_tasks(j, tasks);
        /* On one coordinate a reflector is a phase, which cancels. */
        if (j == 1 || (!has_pending && tau_j == 0))
            continue;
        parallel_pass(j * j * (idx)sizeof(scalar), state.tasks, pass_task, &state);
        finish_step(&state, tau_j);
        has_pending = tau_j != 0;
    }
}
