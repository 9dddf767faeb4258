/* QR factorisations across lanes. */
#include "batch/members.h"
#include "batch/reflectors.h"

/* Of an m x n matrix, with k columns of Q. */
typedef struct {
    idx m, n, k;
} shape;

typedef void shaped_solver(const batch *job, pack *s, shape of);

ALWAYS_INLINE void solve_each(const batch *job, idx count, pack *packs, idx k, shaped_solver *solve)
{
    for (pack *s = packs; s < packs + count; s++)
        WITH_SHAPE(m, n, job->a, solve(job, s, (shape){m, n, m == n ? n : k}));
}

ALWAYS_INLINE void store_product(pack *s, lane_reflectors q, idx k, const matrix_stack *to)
{
    if (!to->data)
        return;
    const lane_matrix product = take_lane_matrix(s, q.v.rows, k);
    form_lane_reflectors(q, product);
    store_lanes(s, vec_splat(1), AS_IS, product, to);
}

/* It gives Q and R, or else the reflectors and their taus. */
ALWAYS_INLINE void factor_pack(const batch *job, pack *s, shape of)
{
    const lane_matrix a = take_lane_matrix(s, of.m, of.n), r = lane_block_of(a, 0, 0, of.k, of.n);
    const vec unit = load_normalized(s, &job->a, AS_IS, ALL_LANE_ENTRIES, a);
    const lane_reflectors q = factor_lanes(s, a, &s->left_out);
    if (job->lists[0].data) {
        for (idx j = 0; j < a.cols; j++)
            for (idx i = 0; i < min(j + 1, a.rows); i++)
                AT(a, i, j) = lanes_scale(unit, AT(a, i, j));
        store_lanes(s, vec_splat(1), AS_IS, a, job->results);
        store_lanes(s, vec_splat(1), AS_IS, (lane_matrix){q.tau, q.v.cols, 1, q.v.cols}, job->lists);
    } else {
        store_product(s, q, of.k, job->results);
        copy_lane_triangle(AS_IS, a, r);
        store_lanes(s, unit, AS_IS, r, job->results + 1);
    }
}

void factor_packs(const batch *job, idx count, pack *packs)
{
    solve_each(job, count, packs, job->lists[0].data ? job->lists[0].rows : job->results[0].cols,
               factor_pack);
}

ALWAYS_INLINE void form_pack(const batch *job, pack *s, shape of)
{
    const lane_matrix v = take_lane_matrix(s, of.m, of.n), tau = take_lane_matrix(s, of.n, 1);
    load_lanes(s, &job->a, AS_IS, false, STRICTLY_LOWER, v);
    load_lanes(s, &job->b, AS_IS, false, ALL_LANE_ENTRIES, tau);
    vec_mask are_finite = vec_zero() == 0;
    for (idx j = 0; j < v.cols; j++)
        for (idx i = j; i < v.rows; i++)
            are_finite &= lanes_abs1(i == j ? tau.data[j] : AT(v, i, j)) <= REAL_MAX;
    s->left_out |= ~are_finite;
    store_product(s, (lane_reflectors){v, tau.data, 0}, of.k, job->results);
}

void form_packs(const batch *job, idx count, pack *packs)
{
    solve_each(job, count, packs, job->results[0].cols, form_pack);
}
