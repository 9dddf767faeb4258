/* Singular value decompositions across lanes, by the route of svd/run.c: a long matrix is cut down to its
 * triangle first, and a wide one is reduced as its adjoint. */
#include "svd/svd.h"
#include "batch/bidiagonalize.h"
#include "batch/members.h"
#include "householder/skinny_block.h"
#include "svd/unrolled.h"

typedef struct {
    vec unit;
    lane_reflectors first, factors[2]; /* the first is that of a long matrix alone */
    lane_rotation *to_upper;           /* NULL unless the bidiagonal form was lower */
} svd_pack;

static lane_rotation *rotate_lanes_to_upper(pack *s, const lane_iterate *b)
{
    lane_rotation *g = (lane_rotation *)take_vecs(s, 3 * b->n);
    vec least = vec_splat(1);
    for (idx i = 0; i + 1 < b->n; i++) {
        g[i] = make_lane_rotation(b->d[i], b->e[i], &least);
        b->d[i] = g[i].r;
        b->e[i] = g[i].s * b->d[i + 1];
        b->d[i + 1] *= g[i].c;
    }
    s->left_out |= is_unsafe(least);
    return g;
}

/* The taus go to the last column. */
static bool factor_member(matrix a)
{
    factor_qr_unblocked(column_range(a, 0, a.cols - 1), column(a, a.cols - 1));
    return true;
}

/* Returns op(R). The factorisation has too many routes for lanes to follow, so each member takes its own, at
 * the scale that it has alone. */
static NEVER_INLINE lane_matrix cut_down(const batch *job, pack *s, operation op, svd_pack *p)
{
    const idx k = min(job->a.rows, job->a.cols);
    const lane_matrix whole = take_lane_matrix(s, max(job->a.rows, job->a.cols), k + 1),
                      a = lane_block_of(whole, 0, 0, whole.rows, k);
    const vec unit = load_normalized(s, &job->a, op, ALL_LANE_ENTRIES, a);
    vec factor = unit;
    for (idx lane = 0; lane < REAL_LANES; lane++)
        factor[lane] = working_range_factor(unit[lane]);
    scale_lanes(unit * factor, ALL_LANE_ENTRIES, a);
    run_on_each_lane(s, whole, factor_member);
    p->first = (lane_reflectors){a, &AT(whole, 0, k), 0};
    const lane_matrix r = take_lane_matrix(s, k, k);
    copy_lane_triangle(op, a, r);
    p->unit = normalize_lanes(s, ALL_LANE_ENTRIES, r) / factor;
    return r;
}

ALWAYS_INLINE lane_iterate reduce_pack(idx m, idx n, const batch *job, pack *s, svd_pack *p)
{
    const operation op = m < n ? ADJOINT : AS_IS;
    const bool is_long = m != n && is_elongated(SVD_BY_DIVIDE_AND_CONQUER, m, n);
    const lane_matrix a = is_long ? cut_down(job, s, op, p) : take_lane_matrix(s, max(m, n), min(m, n));
    if (!is_long)
        p->unit = load_normalized(s, &job->a, op, ALL_LANE_ENTRIES, a);
    const lane_iterate b =
        bidiagonalize_lanes(is_unrolled_shape(view(NULL, a.rows, a.cols, a.ld)) ? IN_TURN : AS_IN_VECS, s, a,
                            job->results[LEFT].data || job->results[RIGHT].data, p->factors);
    p->to_upper = NULL;
    if (m < n && !is_long) {
        SWAP(p->factors[LEFT], p->factors[RIGHT]);
        p->to_upper = rotate_lanes_to_upper(s, &b);
    }
    return b;
}

ALWAYS_INLINE void store_vectors(idx rows, idx cols, const batch *job, pack *s, const svd_pack *p,
                                 const lane_iterate *b, side which)
{
    const matrix_stack *to = job->results + which;
    if (!to->data)
        return;
    const idx n = min(rows, cols);
    vec *x = b->vectors[which];
    /* The sign of a value goes to its right vector, but that of a lone one to its left. */
    for (idx j = 0; which == (n == 1 ? LEFT : RIGHT) && j < n; j++)
        for (idx i = 0; i < n; i++)
            x[i + j * n] *= vec_copysign(vec_splat(1), b->d[j] + 0);
    for (idx i = n - 2; which == LEFT && rows < cols && p->to_upper && i >= 0; i--)
        for (idx j = 0; j < n; j++)
            rotate_lane_pair(p->to_upper[i].c, -p->to_upper[i].s, x + i + j * n, x + i + 1 + j * n);
    const lane_matrix vectors = take_lane_matrix(s, which == LEFT ? rows : cols,
                                                 rows == cols    ? n
                                                 : which == LEFT ? to->cols
                                                                 : to->rows);
    embed_lanes(n, x, vectors);
    lane_reflectors inner = p->factors[which];
    if (rows == cols) /* as it is, but with constants */
        inner = (lane_reflectors){{inner.v.data, n, n, n}, inner.tau, which == RIGHT};
    apply_lane_reflectors(AS_IS, inner,
                          lane_block_of(vectors, 0, 0, inner.v.rows, min(inner.v.rows, vectors.cols)));
    if (vectors.rows > inner.v.rows)
        apply_lane_reflectors(AS_IS, p->first, vectors);
    store_lanes(s, vec_splat(1), which == LEFT ? AS_IS : ADJOINT, vectors, to);
}

ALWAYS_INLINE void decompose(idx m, idx n, const batch *job, idx count, pack *packs)
{
    svd_pack p[MAX_PACKS];
    lane_iterate b[MAX_PACKS];
    for (idx g = 0; g < count; g++)
        b[g] = reduce_pack(m, n, job, packs + g, p + g);
    diagonalize_bidiagonal_lanes(count, b);
    for (idx g = 0; g < count; g++) {
        store_vectors(m, n, job, packs + g, p + g, b + g, LEFT);
        store_vectors(m, n, job, packs + g, p + g, b + g, RIGHT);
        for (idx j = 0; j < min(m, n); j++)
            b[g].d[j] = vec_abs(b[g].d[j]);
        store_lane_values(packs + g, p[g].unit, min(m, n), b[g].d, job->lists);
    }
}

void decompose_packs(const batch *job, idx count, pack *packs)
{
    WITH_SHAPE(m, n, job->a, decompose(m, n, job, count, packs));
}
