/* Hermitian eigenproblems and definite pairs across lanes. An upper triangle is a lower one with both indices
 * reversed.
 *
 * The iteration errs by an ulp of |A|, which is too much for the small eigenvalues of a matrix with tiny
 * rows. The Rayleigh quotient of such a vector v errs by an ulp of |v|^T |A| |v|, as a change of an ulp in
 * each entry would, and by |r|^2 / gap for its residual r. So it takes the value's place, and r confirms it.
 *
 * Parlett, The Symmetric Eigenvalue Problem, chapter 11. */
#include "batch/members.h"
#include "batch/reflectors.h"
#include "structure/lane_structure.h"

typedef struct {
    vec unit, unit_of_vectors;
    vec_mask has_tiny_rows;
    lanes *given;       /* a copy of A; NULL unless some lane has tiny rows */
    lane_matrix factor; /* R of B = R^H R */
    lanes *reflectors, *tau;
} hermitian_pack;

/* y <- A x, from the lower triangle. */
ALWAYS_INLINE void multiply_hermitian(lane_matrix a, const lanes *x, lanes *y)
{
    for (idx i = 0; i < a.rows; i++)
        y[i] = lanes_scale(lanes_re(AT(a, i, i)), x[i]);
    for (idx j = 0; j + 1 < a.rows; j++) {
        y[j] = add_lane_dot(y[j], a.rows - j - 1, &AT(a, j + 1, j), x + j + 1);
        add_lane_multiple(a.rows - j - 1, x[j], &AT(a, j + 1, j), y + j + 1);
    }
}

/* A <- H^H A H on the lower triangle, where H = I - tau v v^H. */
ALWAYS_INLINE void reflect_both_sides(const lanes *v, lanes tau, lane_matrix a, lanes *w)
{
    const idx n = a.rows;
    multiply_hermitian(a, v, w);
    const vec overlap = lanes_re(add_lane_dot(lanes_splat(0), n, v, w));
    const vec correction = lanes_add_square(vec_zero(), tau) / -2 * overlap;
    for (idx i = 0; i < n; i++)
        w[i] = lanes_add_product(lanes_scale(correction, v[i]), tau, w[i]);
    for (idx j = 0; j < n; j++) {
        const lanes v_j = lanes_conjugate(v[j]), w_j = lanes_conjugate(w[j]);
        for (idx i = j; i < n; i++)
            AT(a, i, j) = lanes_subtract_product(lanes_subtract_product(AT(a, i, j), w_j, v[i]), v_j, w[i]);
    }
}

ALWAYS_INLINE void tridiagonalize_lanes(pack *s, triangle part, lane_matrix a, lanes *tau,
                                        const lane_iterate *t)
{
    const idx n = a.rows;
    vec_mask has_turned = {0}, was_noise = {0};
    for (idx j = 0, below = n - 1; j < n; j++, below--) {
        t->d[part == LOWER ? j : below] = lanes_re(AT(a, j, j));
        if (below == 0)
            break;
        lanes *v = &AT(a, j + 1, j);
        const vec e = t->e[part == LOWER ? j : below - 1] = make_lane_reflector(s, below, v, tau + j, j == 0);
        /* A repeated eigenvalue leaves rounding errors in a column. If it is short they may all be zero, and
         * T splits. */
        const vec_mask is_noise = has_turned & (vec_abs(e) < (real)n * 4 * ULP);
        if (below <= 2)
            s->doubts.unsure |= is_noise & ~was_noise;
        was_noise = is_noise;
        has_turned |= lanes_abs1(tau[j]) != 0;
        v[0] = lanes_splat(1);
        if (below > 1) /* on one coordinate a reflector is a phase, which cancels */
            reflect_both_sides(v, tau[j], lane_block_of(a, j + 1, j + 1, below, below), (lanes *)t->spare);
    }
}

/* Turns the lower triangle of B into R above. A pivot that has lost nearly all its digits leaves the lane
 * out. */
static void factor_definite(pack *s, lane_matrix b)
{
    for (idx j = 0; j < b.cols; j++) {
        for (idx i = 0; i < j; i++)
            AT(b, i, j) = lanes_conjugate(AT(b, j, i));
        solve_lane_triangle(ADJOINT, lane_block_of(b, 0, 0, j, j), lane_block_of(b, 0, j, j, 1));
        const vec entry = lanes_re(AT(b, j, j));
        const vec pivot = entry - lanes_re(add_lane_dot(lanes_splat(0), j, &AT(b, 0, j), &AT(b, 0, j)));
        s->doubts.left_out |= ~(pivot > SIGN_MARGIN * vec_abs(entry));
        AT(b, j, j) = real_lanes(vec_sqrt(pivot));
    }
}

/* A <- R^-H A R^-1, as two solves from the left with the adjoint taken between them. */
static void standardize(lane_matrix r, lane_matrix a)
{
    for (int pass = 0; pass < 2; pass++) {
        for (idx j = 0; j < a.cols; j++)
            for (idx i = j; i < a.rows; i++) {
                const lanes below = AT(a, i, j);
                AT(a, i, j) = pass == 0 ? below : lanes_conjugate(AT(a, j, i));
                AT(a, j, i) = lanes_conjugate(below);
            }
        solve_lane_triangle(ADJOINT, r, a);
    }
    for (idx j = 0; j < a.cols; j++)
        AT(a, j, j) = real_lanes(lanes_re(AT(a, j, j)));
}

static NEVER_INLINE void reduce_pair(const batch *job, pack *s, lane_matrix a, hermitian_pack *h)
{
    h->factor = take_lane_matrix(s, a.rows, a.cols);
    const vec unit_of_b = load_normalized(s, &job->b, AS_IS, HERMITIAN_LOWER, h->factor);
    factor_definite(s, h->factor);
    standardize(h->factor, a);
    h->unit = h->unit / unit_of_b * normalize_lanes(s, HERMITIAN_LOWER, a);
    h->unit_of_vectors = 1 / vec_sqrt(unit_of_b);
    s->doubts.left_out |= ~((h->unit < SAFE_MAX) & (h->unit > SAFE_MIN));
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
    h->has_tiny_rows = n > 2 ? lanes_with_tiny_rows(n, a.data) & ~s->doubts.left_out : (vec_mask){0};
    s->doubts.noise = vec_keep(~h->has_tiny_rows, vec_splat(SIGN_MARGIN));
    h->given = vec_any(h->has_tiny_rows) ? take_lanes(s, n * n) : NULL;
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
        s->doubts.left_out |= (gap < 0) | ~(residuals[j] <= allowed[j] * vec_max(gap, allowed[j]));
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
        insist_on_signs(s);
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
    for (idx g = 0; g < count; g++) {
        const lane_matrix a = load_problem(n, job, packs + g, h + g);
        t[g] = take_iterate(packs + g, a.rows, job->results[0].data || h[g].given);
        h[g].reflectors = a.data;
        h[g].tau = take_lanes(packs + g, n);
        tridiagonalize_lanes(packs + g, job->part, a, h[g].tau, t + g);
    }
    diagonalize_tridiagonal_lanes(count, t);
    for (idx g = 0; g < count; g++)
        finish_pack(n, job, packs + g, h + g, t + g);
}

void diagonalize_packs(const batch *job, idx count, pack *packs)
{
    WITH_ORDER(n, job->a.rows, diagonalize(n, job, count, packs));
}
