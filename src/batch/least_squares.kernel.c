/* Least squares and pseudo-inverses across lanes, by the route of least_squares/singular_values.c.
 *
 * A = Q R gives X = R^+ Q^H B, and A^H = Q R gives X = Q R^+H B. Where R's singular values show full rank,
 * substitution keeps the digits of scaled columns. The other lanes take R's SVD. */
#include "batch/bidiagonalize.h"
#include "batch/members.h"
#include "least_squares/doubtful_rank.h"
#include "structure/structure.h"

typedef struct {
    vec unit_of_a, unit_of_b, rank;
    lane_reflectors q;
    lane_matrix c; /* B, and then X */
    vec *values;
} fitted_pack;

static lane_iterate reduce_triangle(pack *s, const fitted_pack *p, operation op, bool with_vectors,
                                    lane_reflectors factors[2])
{
    const lane_matrix r = take_lane_matrix(s, p->q.v.cols, p->q.v.cols);
    copy_lane_triangle(op, p->q.v, r);
    return bidiagonalize_lanes(IN_TURN, s, r, with_vectors, factors);
}

/* A value so near the cutoff that rounding may have moved it across leaves its lane out. */
static vec find_rank(const batch *job, pack *s, const lane_iterate *b)
{
    const real noise = noise_level(view(NULL, job->a.rows, job->a.cols, 1));
    const real dropped = real_max(job->rcond / 2, job->rcond - noise), kept = job->rcond + noise;
    vec rank = vec_zero();
    for (idx j = 0; j < b->n; j++) {
        b->d[j] = vec_abs(b->d[j]);
        const vec_mask counts = b->d[j] > dropped * b->d[0];
        s->left_out |= counts & (b->d[j] <= kept * b->d[0]);
        rank += vec_keep(counts, vec_splat(1));
    }
    return rank;
}

/* C <- Y S^+ X^T C, for the bidiagonal form X S Y^T. */
static void divide_by_values(const lane_iterate *b, vec rank, lane_matrix c)
{
    const idx n = b->n;
    lanes *weights = (lanes *)b->spare;
    for (idx j = 0; j < n; j++)
        b->e[j] = vec_keep(rank > vec_of(j), 1 / b->d[j]);
    for (lanes *x = c.data; x < c.data + c.cols * c.ld; x += c.ld) {
        for (idx j = 0; j < n; j++) {
            lanes sum = lanes_splat(0);
            for (idx i = 0; i < n; i++)
                sum = lanes_add(sum, lanes_scale(b->vectors[LEFT][i + j * n], x[i]));
            weights[j] = lanes_scale(b->e[j], sum);
        }
        for (idx i = 0; i < n; i++) {
            x[i] = lanes_splat(0);
            for (idx j = 0; j < n; j++)
                x[i] = lanes_add(x[i], lanes_scale(b->vectors[RIGHT][i + j * n], weights[j]));
        }
    }
}

/* C <- op(R)^+ C in the first n rows. */
static void solve_triangles(idx n, idx count, pack *packs, const fitted_pack *p, operation op)
{
    lane_iterate b[MAX_PACKS];
    lane_reflectors factors[MAX_PACKS][2];
    lane_matrix copies[MAX_PACKS];
    idx deficient = 0, which[MAX_PACKS];
    for (idx g = 0; g < count; g++) {
        const lane_matrix c = lane_block_of(p[g].c, 0, 0, n, p[g].c.cols);
        if (vec_any((p[g].rank < vec_of(n)) & ~packs[g].left_out)) {
            b[deficient] = reduce_triangle(packs + g, p + g, op, true, factors[g]);
            which[deficient++] = g;
            copies[g] = take_lane_matrix(packs + g, n, c.cols);
            for (idx j = 0; j < c.cols; j++)
                memcpy(&AT(copies[g], 0, j), &AT(c, 0, j), n * sizeof(lanes));
        }
        solve_lane_triangle(op, p[g].q.v, c);
    }
    if (deficient > 0)
        diagonalize_bidiagonal_lanes(deficient, b);
    for (idx k = 0; k < deficient; k++) {
        const idx g = which[k];
        apply_lane_reflectors(ADJOINT, factors[g][LEFT], copies[g]);
        divide_by_values(b + k, p[g].rank, copies[g]);
        apply_lane_reflectors(AS_IS, factors[g][RIGHT], copies[g]);
        for (idx j = 0; j < copies[g].cols; j++)
            for (idx i = 0; i < n; i++)
                AT(p[g].c, i, j) = lanes_select(p[g].rank < vec_of(n), AT(copies[g], i, j), AT(p[g].c, i, j));
    }
}

static void store_fit(const batch *job, const pack *s, const fitted_pack *p, operation op_of_x)
{
    const lane_matrix x = lane_block_of(p->c, 0, 0, op_of_x == AS_IS ? job->a.cols : job->a.rows, p->c.cols);
    store_lanes(s, p->unit_of_b / p->unit_of_a, op_of_x, x, job->results);
    store_lane_values(s, p->unit_of_a, p->q.v.cols, p->values, job->lists);
    for (idx lane = 0; job->ranks && lane < s->members; lane++)
        job->ranks[s->first + lane] = (idx)p->rank[lane];
}

/* Solves op(A) X = B, where B is the identity for an inverse, and stores op(X). */
static void solve_packs(const batch *job, idx count, pack *packs, operation op, bool is_inverse)
{
    const idx m = job->a.rows, n = job->a.cols, k = min(m, n), equations = op == AS_IS ? m : n;
    const operation op_of_r = equations < max(m, n) ? ADJOINT : AS_IS;
    fitted_pack p[MAX_PACKS];
    lane_iterate b[MAX_PACKS];
    for (idx g = 0; g < count; g++) {
        pack *s = packs + g;
        const lane_matrix a = take_lane_matrix(s, max(m, n), k);
        p[g].unit_of_a = load_normalized(s, &job->a, m < n ? ADJOINT : AS_IS, ALL_LANE_ENTRIES, a);
        p[g].q = factor_lanes(s, a, NULL);
        p[g].c = take_lane_matrix(s, a.rows, is_inverse ? k : job->b.cols);
        p[g].unit_of_b = vec_splat(1);
        embed_lanes(0, NULL, p[g].c);
        if (job->b.data) {
            memset(p[g].c.data, 0, a.rows * p[g].c.cols * sizeof(lanes));
            p[g].unit_of_b = load_normalized(s, &job->b, AS_IS, ALL_LANE_ENTRIES,
                                             lane_block_of(p[g].c, 0, 0, m, job->b.cols));
        }
        if (op_of_r == AS_IS)
            apply_lane_reflectors(ADJOINT, p[g].q, p[g].c);
        lane_reflectors unused[2];
        b[g] = reduce_triangle(s, p + g, op_of_r, false, unused);
    }
    diagonalize_bidiagonal_lanes(count, b);
    for (idx g = 0; g < count; g++) {
        p[g].rank = find_rank(job, packs + g, b + g);
        /* A reflector that starts from a zero mixes parts of a matrix that were apart. Whether their small
         * singular values survive depends on how it rounds. At full rank the solution needs none of them. */
        if (!job->lists[0].data)
            packs[g].has_exchanged &= p[g].rank < vec_of(k);
        packs[g].left_out |= packs[g].has_exchanged & (b[g].d[k - 1] < TINY * b[g].d[0]);
        p[g].values = b[g].d;
    }
    solve_triangles(k, count, packs, p, op_of_r);
    for (idx g = 0; g < count; g++) {
        if (op_of_r == ADJOINT)
            apply_lane_reflectors(AS_IS, p[g].q, p[g].c);
        store_fit(job, packs + g, p + g, op);
    }
}

void fit_packs(const batch *job, idx count, pack *packs)
{
    solve_packs(job, count, packs, AS_IS, false);
}

void invert_packs(const batch *job, idx count, pack *packs)
{
    solve_packs(job, count, packs, job->a.rows > job->a.cols ? ADJOINT : AS_IS, true);
}
