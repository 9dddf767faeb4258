/* Hermitian eigenproblems across lanes: Householder reduction, then implicit QR with Wilkinson's shift.
 *
 * Lanes deflate at different times and places. So a sweep covers every lane's unfinished part: each lane
 * takes its shift from its own last block, restarts its bulge after each zero of e, and passes a zero with an
 * exact identity. A lane thus computes what it would compute alone. */
#include "batch/pack.h"

/* A <- H^H A H on the lower triangle of order n, where H = I - tau v v^H. */
ALWAYS_INLINE void reflect_both_sides(idx n, const lanes *v, lanes tau, lane_matrix a, lanes *w)
{
    for (idx i = 0; i < n; i++)
        w[i] = lanes_splat(0);
    lanes overlap = lanes_splat(0);
    for (idx j = 0; j < n; j++) {
        lanes sum = lanes_add_product(w[j], make_lanes(lanes_re(AT(a, j, j)), vec_zero()), v[j]);
        for (idx i = j + 1; i < n; i++) {
            sum = lanes_add_product(sum, lanes_conjugate(AT(a, i, j)), v[i]);
            w[i] = lanes_add_product(w[i], AT(a, i, j), v[j]);
        }
        w[j] = lanes_multiply(tau, sum);
        overlap = lanes_add_product(overlap, lanes_conjugate(w[j]), v[j]);
    }
    lanes correction = lanes_scale(vec_splat((real)0.5), lanes_multiply(tau, overlap));
    for (idx i = 0; i < n; i++)
        w[i] = lanes_subtract_product(w[i], correction, v[i]);
    for (idx j = 0; j < n; j++) {
        lanes v_j = lanes_conjugate(v[j]), w_j = lanes_conjugate(w[j]);
        for (idx i = j; i < n; i++)
            AT(a, i, j) = lanes_subtract_product(lanes_subtract_product(AT(a, i, j), w_j, v[i]), v_j, w[i]);
    }
}

static void reduce_column(pack *s, idx j)
{
    idx below = s->a.rows - 1 - j;
    s->d[j] = lanes_re(AT(s->a, j, j));
    if (below == 0)
        return;
    lanes *v = &AT(s->a, j + 1, j);
    s->e[j] = make_lane_reflector(below, v, s->tau + j);
    if (below > 1)
        reflect_both_sides(below, v, s->tau[j], (lane_matrix){v + s->a.ld, below, below, s->a.ld}, s->spare);
}

/* What a sweep carries from one rotation to the next. */
typedef struct {
    vec shift;
    vec x, c, s;      /* the entry above the bulge, and the rotation before */
    vec taken;        /* what that rotation took from the next diagonal entry */
    vec_mask chasing; /* false at the top of a block */
} sweep;

ALWAYS_INLINE void chase(const pack *s, idx k, sweep *w, bool with_vectors)
{
    vec e = s->e[k], d = s->d[k] - w->taken;
    vec b = vec_select(w->chasing, w->c * e, e);
    lane_rotation g =
        make_lane_rotation(vec_select(w->chasing, w->x, d - w->shift), vec_select(w->chasing, w->s * e, e));
    if (k > 0)
        s->e[k - 1] = vec_keep(w->chasing, g.r);
    vec t = vec_fma(s->d[k + 1] - d, g.s, 2 * g.c * b);
    *w = (sweep){w->shift, vec_fma(g.c, t, -b), g.c, g.s, g.s * t, e != 0};
    s->d[k] = d + w->taken;
    if (with_vectors)
        rotate_lane_columns(g, s->a, k);
}

static void iterate(pack *packs, idx count, bool with_vectors)
{
    idx n = packs->a.cols, active = n - 1;
    for (idx sweeps_left = SWEEPS_PER_VALUE * n;; sweeps_left--) {
        sweep state[MAX_PACKS];
        vec_mask ends[MAX_PACKS];
        idx longest = 0;
        for (idx g = 0; g < count; g++) {
            idx own = active;
            last_block last = deflate_lanes(packs + g, ROUNDOFF, &own);
            longest = max(longest, own);
            state[g] = (sweep){wilkinson_shift(last.before, last.between, last.after),
                               vec_zero(),
                               vec_zero(),
                               vec_zero(),
                               vec_zero(),
                               {0}};
            ends[g] = last.is_first;
            if (sweeps_left == 0)
                packs[g].left_out |= last.between != 0;
        }
        active = longest;
        if (active == 0 || sweeps_left == 0)
            return;
        for (idx k = 0; k < active; k++)
            for (idx g = 0; g < count; g++)
                chase(packs + g, k, state + g, with_vectors);
        for (idx g = 0; g < count; g++) {
            packs[g].d[active] -= state[g].taken;
            packs[g].e[active - 1] = vec_keep(state[g].chasing, state[g].x);
            /* The shift of a last 2 x 2 block is exact, and leaves only rounding errors. */
            packs[g].e[0] = vec_keep(~ends[g], packs[g].e[0]);
        }
    }
}

uint64_t diagonalize_group(const batch *job, idx first, void *scratch)
{
    pack packs[MAX_PACKS];
    idx count = load_group(job, first, scratch, packs);
    bool with_vectors = job->u.first.data != NULL;
    for (idx j = 0; j < job->a.first.cols; j++)
        for (idx g = 0; g < count; g++)
            reduce_column(packs + g, j);
    for (idx g = 0; g < count && with_vectors; g++)
        form_bordered_lane_reflectors(packs[g].a, packs[g].tau);
    iterate(packs, count, with_vectors);
    return store_group(job, packs, count);
}
