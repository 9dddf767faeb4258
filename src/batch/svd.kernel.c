/* Singular value decompositions across lanes: Householder reduction, then Golub and Kahan's shifted sweep.
 *
 * Lanes share a sweep as in diagonalize.c. No shift can pass a zero on the diagonal, so a lane that has one
 * takes Demmel and Kahan's zero-shift sweep instead, which deflates it. The two differ only in what defines
 * each right rotation. */
#include "batch/pack.h"

/* A <- A (I - tau v v^H). */
ALWAYS_INLINE void reflect_rows(const lanes *v, lanes tau, lane_matrix a)
{
    for (idx i = 0; i < a.rows; i++) {
        lanes image = AT(a, i, 0);
        for (idx j = 1; j < a.cols; j++)
            image = lanes_add_product(image, AT(a, i, j), v[j]);
        image = lanes_multiply(image, tau);
        for (idx j = 0; j < a.cols; j++)
            AT(a, i, j) = lanes_subtract_product(AT(a, i, j), image, lanes_conjugate(v[j]));
    }
}

static void reduce_column(pack *s, idx j)
{
    lanes *v = &AT(s->a, j, j);
    s->d[j] = make_lane_reflector(s->a.rows - j, v, s->tau + j);
    for (idx k = j + 1; k < s->a.cols; k++)
        reflect_lanes(s->a.rows - j, v, lanes_conjugate(s->tau[j]), &AT(s->a, j, k));
}

/* The reflector goes to column j of V. */
static void reduce_row(pack *s, idx j)
{
    idx length = s->a.cols - 1 - j;
    lanes *v = &AT(s->v, j + 1, j), *tau = s->tau + s->a.cols + j;
    for (idx k = 0; k < length; k++)
        v[k] = lanes_conjugate(AT(s->a, j, j + 1 + k));
    s->e[j] = make_lane_reflector(length, v, tau);
    if (length > 1 || IS_COMPLEX)
        reflect_rows(v, *tau, (lane_matrix){&AT(s->a, j + 1, j + 1), s->a.rows - 1 - j, length, s->a.ld});
}

/* Zeroes the negligible diagonal entries that are still coupled, and returns the lanes that have one. */
ALWAYS_INLINE vec_mask find_zero_pivots(const pack *s, idx active)
{
    vec_mask found = {0}, coupled_above = {0};
    for (idx k = 0; k <= active; k++) {
        vec_mask coupled_below = s->e[k] != 0;
        vec_mask is_zero = (coupled_above | coupled_below) & (vec_abs(s->d[k]) <= ROUNDOFF / 2);
        s->d[k] = vec_keep(~is_zero, s->d[k]);
        found |= is_zero;
        coupled_above = coupled_below;
    }
    return found;
}

/* What a sweep carries from one pair of rotations to the next. */
typedef struct {
    vec shift; /* squared */
    vec_mask unshifted, chasing;
    vec x, d; /* the next right rotation's first entry, and the next diagonal entry so far */
    vec c, s; /* the left rotation before */
} sweep;

/* Without a shift, the row above is s (x, e), and with one it is (x, s e). */
ALWAYS_INLINE vec finished_above(const sweep *w, vec r)
{
    return vec_keep(w->chasing, vec_select(w->unshifted, w->s * r, r));
}

ALWAYS_INLINE void chase(const pack *s, idx k, sweep *w, bool with_a, bool with_v)
{
    vec e = s->e[k], d = w->d, row_e = vec_select(w->chasing, w->c * e, e);
    vec x = vec_select(w->chasing, w->x, vec_select(w->unshifted, d, vec_fma(d, d, -w->shift)));
    lane_rotation right =
        make_lane_rotation(x, vec_select(w->unshifted, e, vec_select(w->chasing, w->s, d) * e));
    if (k > 0)
        s->e[k - 1] = finished_above(w, right.r);
    vec above = vec_keep(~w->unshifted, vec_fnma(right.s, d, right.c * row_e)), below = right.c * s->d[k + 1];
    lane_rotation left = make_lane_rotation(vec_fma(right.s, row_e, right.c * d), right.s * s->d[k + 1]);
    s->d[k] = left.r;
    *w = (sweep){w->shift,
                 w->unshifted,
                 e != 0,
                 vec_select(w->unshifted, below, vec_fma(left.s, below, left.c * above)),
                 vec_fnma(left.s, above, left.c * below),
                 left.c,
                 left.s};
    if (with_v)
        rotate_lane_columns(right, s->v, k);
    if (with_a)
        rotate_lane_columns(left, s->a, k);
}

static void iterate(pack *packs, idx count, bool with_a, bool with_v)
{
    idx n = packs->a.cols, active = n - 1;
    for (idx sweeps_left = SWEEPS_PER_VALUE * n;; sweeps_left--) {
        sweep state[MAX_PACKS];
        idx longest = 0;
        for (idx g = 0; g < count; g++) {
            idx own = active;
            last_block b = deflate_lanes(packs + g, ULP, &own);
            longest = max(longest, own);
            vec_mask unshifted = find_zero_pivots(packs + g, active);
            /* From the last block of B B^T. */
            vec shift = wilkinson_shift(vec_fma(b.before, b.before, b.between * b.between),
                                        b.between * b.after, b.after * b.after);
            state[g] = (sweep){shift, unshifted, {0}, vec_zero(), packs[g].d[0], vec_zero(), vec_zero()};
            if (sweeps_left == 0)
                packs[g].left_out |= b.between != 0;
        }
        active = longest;
        if (active == 0 || sweeps_left == 0)
            return;
        for (idx k = 0; k < active; k++)
            for (idx g = 0; g < count; g++)
                chase(packs + g, k, state + g, with_a, with_v);
        for (idx g = 0; g < count; g++) {
            packs[g].d[active] = state[g].d;
            packs[g].e[active - 1] = finished_above(state + g, state[g].x);
        }
    }
}

static void make_values_positive(pack *s, bool with_v)
{
    for (idx j = 0; j < s->v.cols; j++) {
        vec sign = vec_copysign(vec_splat(1), s->d[j]);
        s->d[j] *= sign;
        for (idx i = 0; i < s->v.rows && with_v; i++)
            AT(s->v, i, j) = lanes_scale(sign, AT(s->v, i, j));
    }
}

uint64_t decompose_group(const batch *job, idx first, void *scratch)
{
    pack packs[MAX_PACKS];
    idx count = load_group(job, first, scratch, packs), n = min(job->a.first.rows, job->a.first.cols);
    bool with_a = job->u.first.data != NULL, with_v = job->vh.first.data != NULL;
    if (job->a.first.rows < job->a.first.cols)
        SWAP(with_a, with_v);
    for (idx j = 0; j < n; j++) {
        for (idx g = 0; g < count; g++)
            reduce_column(packs + g, j);
        for (idx g = 0; g < count && j + 1 < n; g++)
            reduce_row(packs + g, j);
    }
    for (idx g = 0; g < count; g++) {
        if (with_a)
            form_lane_reflectors(packs[g].a, packs[g].tau);
        if (with_v)
            form_bordered_lane_reflectors(packs[g].v, packs[g].tau + n);
    }
    iterate(packs, count, with_a, with_v);
    for (idx g = 0; g < count; g++)
        make_values_positive(packs + g, with_v);
    return store_group(job, packs, count);
}
