/* Hermitian eigenproblems and definite pairs across lanes. An upper triangle is a lower one with both indices
 * reversed.
 *
 * Alone, a matrix with tiny rows has its eigenvalues found by another route than its vectors, one with
 * pivots, since the iteration errs by an ulp of |A|. The Rayleigh quotient of a vector v errs by an ulp of
 * |v|^T |A| |v|, as a change of an ulp in each entry would, and by |r|^2 / gap for its residual r. So here it
 * stands in for that route, and r confirms it.
 *
 * Parlett, The Symmetric Eigenvalue Problem, chapter 11. */
#include "batch/members.h"
#include "batch/tridiagonalize.h"
#include "blas/triangular.h"
#include "structure/lane_structure.h"
#include "symmetric/definite.h"

typedef struct {
    vec unit, unit_of_vectors;
    vec_mask has_tiny_rows;
    lanes *given;       /* a copy of A; NULL unless there are values to confirm */
    lane_matrix factor; /* R of B = R^H R */
    lanes *reflectors, *tau;
} hermitian_pack;

/* For [A B], which become the standard problem and B's factor. */
static bool standardize_member(matrix both)
{
    const matrix a = square_at(both, 0, both.rows), b = trailing(both, 0, both.rows);
    if (factor_cholesky(LOWER, b) > 0)
        return false;
    reduce_definite_pair(AX_IS_LAMBDA_BX, LOWER, a, b);
    return true;
}

/* A is the last that the pack has taken. */
static NEVER_INLINE void reduce_pair(const batch *job, pack *s, lane_matrix a, hermitian_pack *h)
{
    const lane_matrix b = h->factor = take_lane_matrix(s, a.rows, a.cols);
    const vec unit_of_b = load_normalized(s, &job->b, AS_IS, HERMITIAN_LOWER, b);
    run_on_each_lane(s, lane_block_of(a, 0, 0, a.rows, 2 * a.cols), standardize_member);
    for (idx j = 0; j < b.cols; j++)
        for (idx i = 0; i < j; i++)
            AT(b, i, j) = lanes_conjugate(AT(b, j, i));
    h->unit = h->unit / unit_of_b * normalize_lanes(s, HERMITIAN_LOWER, a);
    h->unit_of_vectors = 1 / vec_sqrt(unit_of_b);
    s->left_out |= ~((h->unit < SAFE_MAX) & (h->unit > SAFE_MIN));
}

ALWAYS_INLINE lane_matrix load_problem(idx n, const batch *job, pack *s, hermitian_pack *h)
{
    const lane_matrix a = take_lane_matrix(s, n, n);
    load_lanes(s, &job->a, AS_IS, job->part == UPPER, HERMITIAN_LOWER, a);
    h->unit = normalize_lanes(s, HERMITIAN_LOWER, a);
    h->unit_of_vectors = vec_splat(1);
    if (job->b.data)
        reduce_pair(job, s, a, h);
    /* The closed form of order 2 keeps both eigenvalues. */
    h->has_tiny_rows = n > 2 ? lanes_with_tiny_rows(n, a.data) & ~s->left_out : (vec_mask){0};
    h->given = !job->results[0].data && vec_any(h->has_tiny_rows) ? take_lanes(s, n * n) : NULL;
    for (idx j = 0; h->given && j < n; j++)
        for (idx i = j; i < n; i++)
            h->given[i + j * n] = AT(a, i, j);
    return a;
}

/* |x|^T |A| |x|, within a small factor. */
ALWAYS_INLINE vec sensitivity_of(lane_matrix a, const lanes *x)
{
    vec total = vec_zero();
    for (idx j = 0; j < a.cols; j++) {
        vec sum = vec_zero();
        for (idx i = j; i < a.rows; i++)
            sum = vec_fma(lanes_abs1(AT(a, i, j)), lanes_abs1(x[i]), sum);
        total = vec_fma(sum, lanes_abs1(x[j]), total);
    }
    return total;
}

ALWAYS_INLINE void confirm_small_values(pack *s, const hermitian_pack *h, const lane_iterate *t,
                                        lane_matrix v)
{
    const idx n = v.rows;
    const lane_matrix a = {h->given, n, n, n};
    vec *values = t->d, *residuals = t->spare, *allowed = residuals + n;
    lanes *image = (lanes *)(allowed + n);
    const vec bound = TINY * vec_max(vec_abs(values[0]), vec_abs(values[n - 1]));
    for (idx j = 0; j < n; j++) {
        const vec_mask is_small = h->has_tiny_rows & (vec_abs(values[j]) < bound);
        residuals[j] = allowed[j] = vec_zero();
        if (!vec_any(is_small))
            continue;
        const lanes *x = &AT(v, 0, j);
        multiply_hermitian(a, x, image);
        values[j] = vec_select(is_small, lanes_re(add_lane_dot(lanes_splat(0), n, x, image)), values[j]);
        add_lane_multiple(n, real_lanes(-values[j]), x, image);
        residuals[j] = vec_keep(is_small, lanes_re(add_lane_dot(lanes_splat(0), n, image, image)));
        allowed[j] = 8 * ULP * sensitivity_of(a, x);
    }
    for (idx j = 0; j < n; j++) {
        const vec gap = vec_min(j > 0 ? values[j] - values[j - 1] : bound / TINY,
                                j + 1 < n ? values[j + 1] - values[j] : bound / TINY);
        s->left_out |= (gap < 0) | ~(residuals[j] <= allowed[j] * vec_max(gap, allowed[j]));
    }
}

ALWAYS_INLINE void finish_pack(idx n, const batch *job, pack *s, const hermitian_pack *h,
                               const lane_iterate *t)
{
    const lane_matrix v = take_lane_matrix(s, n, n);
    if (t->vectors[LEFT]) {
        for (idx j = 0; j < n; j++)
            for (idx i = 0; i < n; i++)
                AT(v, i, j) = real_lanes(t->vectors[LEFT][(job->part == LOWER ? i : n - 1 - i) + j * n]);
        apply_lane_reflectors(AS_IS, (lane_reflectors){{h->reflectors, n, n, n}, h->tau, 1}, v);
    }
    if (h->given)
        confirm_small_values(s, h, t, v);
    if (job->results[0].data) {
        if (job->b.data)
            solve_lane_triangle(AS_IS, h->factor, v);
        for (idx j = 0; job->part == UPPER && j < n; j++)
            for (idx i = 0; i < n / 2; i++)
                SWAP(AT(v, i, j), AT(v, n - 1 - i, j));
        store_lanes(s, h->unit_of_vectors, AS_IS, v, job->results);
    }
    store_lane_values(s, h->unit, n, t->d, job->lists);
}

ALWAYS_INLINE void diagonalize(idx n, const batch *job, idx count, pack *packs)
{
    hermitian_pack h[MAX_PACKS];
    lane_iterate t[MAX_PACKS];
    vec_mask are_graded[MAX_PACKS] = {0};
    for (idx g = 0; g < count; g++) {
        const lane_matrix a = load_problem(n, job, packs + g, h + g);
        t[g] = take_iterate(packs + g, a.rows, job->results[0].data || h[g].given);
        h[g].reflectors = a.data;
        h[g].tau = take_lanes(packs + g, n);
        tridiagonalize_lanes(packs + g, job->part, a, h[g].tau, t + g);
        are_graded[g] = h[g].has_tiny_rows;
        if (vec_any(are_graded[g]))
            are_graded[g] &= graded_lanes(n, t[g].d, t[g].e);
    }
    diagonalize_tridiagonal_lanes(count, t, are_graded);
    for (idx g = 0; g < count; g++)
        finish_pack(n, job, packs + g, h + g, t + g);
}

void diagonalize_packs(const batch *job, idx count, pack *packs)
{
    WITH_ORDER(n, job->a.rows, diagonalize(n, job, count, packs));
}
