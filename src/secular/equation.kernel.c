/* The secular equation, one root to a lane.
 *
 * At an offset mu from the nearer pole, whose weight is w, let r_j = mu / (p_j - x), so that |r_j| <= 1 and
 * nothing overflows. Moving to the offset mu (1 + t) turns mu times the equation into
 *
 *     mu / rho + sum_j z_j^2 r_j / (1 - r_j t) = w / (1 + t),
 *
 * with the sum over the other poles. One pole, placed to match two derivatives, stands in for that sum. The
 * step is then the root of a quadratic and converges cubically; a bracket keeps it safe.
 *
 * Li, Solving secular equations stably and efficiently (1993); Gu and Eisenstat, A divide-and-conquer
 * algorithm for the symmetric tridiagonal eigenproblem (1995). */
#include "secular/equation.h"

#include "blas/level1.h"

/* After the free steps every other one bisects the exponent, so the limit is never reached. */
enum { FREE_STEPS = 8, STEP_LIMIT = 160 };

/* The sums of z_j^2 r_j, z_j^2 r_j^2 and z_j^2 r_j^3, and that of the sizes of the first. */
typedef struct {
    vec value, slope, curvature, size;
} pole_sums;

/* The two poles around each lane's root. Beyond the last pole there is a weightless one. */
typedef struct {
    vec left, right, left_weight, right_weight;
    vec_mask is_last;
} interval;

ALWAYS_INLINE vec pole_distance(bool is_squared, vec d, vec origin)
{
    return is_squared ? (d - origin) * (d + origin) : d - origin;
}

ALWAYS_INLINE void add_pole(pole_sums *sums, vec weight, vec ratio)
{
    vec term = weight * ratio, slope = term * ratio;
    sums->value += term;
    sums->slope += slope;
    sums->curvature = vec_fma(slope, ratio, sums->curvature);
}

/* Sums over the poles outside each interval, the farthest first. */
ALWAYS_INLINE pole_sums sum_outer_poles(bool is_squared, const secular_equation *equation, idx first,
                                        const interval *around, vec origin, vec offset)
{
    pole_sums below = {0}, above = {0};
    for (idx j = 0; j < min(first + REAL_LANES, equation->order) - 1; j++) {
        vec d = vec_splat(equation->d[j]), ratio = offset / (pole_distance(is_squared, d, origin) - offset);
        add_pole(&below, vec_splat(square(equation->z[j])), vec_keep(d < around->left, ratio));
    }
    for (idx j = equation->order - 1; j > first + 1; j--) {
        vec d = vec_splat(equation->d[j]), ratio = offset / (pole_distance(is_squared, d, origin) - offset);
        add_pole(&above, vec_splat(square(equation->z[j])), vec_keep(d > around->right, ratio));
    }
    return (pole_sums){below.value + above.value, below.slope + above.slope,
                       below.curvature + above.curvature, vec_abs(below.value - above.value)};
}

static interval intervals_from(const secular_equation *equation, idx first)
{
    interval around = {0};
    for (idx lane = 0, last = equation->order - 1; lane < REAL_LANES; lane++) {
        idx i = min(first + lane, last);
        around.left[lane] = equation->d[i];
        around.right[lane] = equation->d[min(i + 1, last)];
        around.left_weight[lane] = square(equation->z[i]);
        around.right_weight[lane] = i < last ? square(equation->z[i + 1]) : 0;
        around.is_last[lane] = -(i == last);
    }
    return around;
}

/* The factor 1 + t that solves value + slope t / (1 - t curvature / slope) = weight / (1 + t). */
ALWAYS_INLINE vec model_root(pole_sums sums, vec weight)
{
    vec bend = sums.curvature / vec_max(sums.slope, vec_splat(SAFE_MIN));
    vec a = vec_fnma(bend, sums.value, sums.slope), b = vec_fma(weight, bend, sums.value - a);
    vec c = vec_fma(weight, bend, weight), root = vec_sqrt(vec_abs(vec_fma(4 * a, c, b * b)));
    vec_mask is_positive = b > 0;
    return vec_select(is_positive, 2 * c, root - b) / vec_select(is_positive, b + root, 2 * a);
}

/* A lane's search: the size of the offset is `distance`, and the root's lies in [low, high]. */
typedef struct {
    vec distance, low, high;
    vec_mask is_done;
} search;

ALWAYS_INLINE void advance(search *state, pole_sums sums, vec weight, bool must_bisect)
{
    vec residual = sums.value - weight, noise = ROUNDOFF * (sums.size + weight);
    vec_mask is_beyond = residual > 0;
    state->high = vec_select(is_beyond, state->distance, state->high);
    state->low = vec_select(is_beyond, state->low, state->distance);

    /* The model is wrong by at most about slope |t|^3, so a short step needs no further check. */
    vec factor = model_root(sums, weight), next = state->distance * factor, t = vec_abs(factor - 1);
    vec_mask is_final = (t < (real)0.25) & (2 * sums.slope * t * (t * t) <= noise);
    vec_mask is_inside = (next > state->low) & (next < state->high);
    vec_mask is_stuck = (vec_abs(residual) <= 2 * noise) | (state->high - state->low <= ULP * state->high);
    if (UNLIKELY(must_bisect || !vec_all(is_final | is_inside | state->is_done))) {
        vec middle = vec_sqrt(vec_max(state->low, state->high * (real)0x1p-8)) * vec_sqrt(state->high);
        next = vec_select(must_bisect ? is_final : is_final | is_inside, next, middle);
    }
    state->distance = vec_select(state->is_done | (is_stuck & ~is_final), state->distance, next);
    state->is_done |= is_final | is_stuck;
}

ALWAYS_INLINE void find_lane_roots(bool is_squared, const secular_equation *equation, idx first, idx count,
                                   real reach, secular_root *roots)
{
    const interval around = intervals_from(equation, first);
    const real rho_inverse = 1 / equation->rho;
    vec width = vec_select(around.is_last, vec_splat(4 * reach),
                           pole_distance(is_squared, around.right, around.left));
    vec start = vec_select(around.is_last, vec_splat(reach), width / 2);
    pole_sums sums = sum_outer_poles(is_squared, equation, first, &around, around.left, start);

    /* The sign in the middle tells which pole is nearer. From the right one, each ratio changes its sign. */
    vec_mask from_left =
        around.is_last | (start * rho_inverse + sums.value + (around.right_weight - around.left_weight) > 0);
    vec sign = vec_select(from_left, vec_splat(1), vec_splat(-1));
    vec origin = vec_select(from_left, around.left, around.right);
    vec near_weight = vec_select(from_left, around.left_weight, around.right_weight);
    vec far_weight = vec_select(from_left, around.right_weight, around.left_weight);
    sums.value *= sign;
    sums.curvature *= sign;

    search state = {.distance = start, .high = start};
    for (idx step = 0; step < STEP_LIMIT; step++) {
        vec ratio = state.distance / (width - state.distance), constant = state.distance * rho_inverse;
        add_pole(&sums, far_weight, ratio);
        sums.value = vec_fma(sign, constant, sums.value);
        sums.size += vec_fma(far_weight, ratio, constant);
        advance(&state, sums, near_weight, step >= FREE_STEPS && step % 2 == 0);
        if (vec_all(state.is_done))
            break;
        sums = sum_outer_poles(is_squared, equation, first, &around, origin, sign * state.distance);
    }
    for (idx lane = 0; lane < count; lane++)
        roots[first + lane] = (secular_root){origin[lane], sign[lane] * state.distance[lane]};
}

void find_secular_roots(const secular_equation *equation, idx first, idx count, secular_root *roots)
{
    /* The last root is at most rho z^T z past its pole; the margin covers the rounding of that. */
    real reach = (real)1.0625 * equation->rho * sum_of_squares(equation->order, equation->z);
    for (idx i = first, end = first + count; i < end; i += REAL_LANES) {
        if (equation->is_squared)
            find_lane_roots(true, equation, i, min(REAL_LANES, end - i), reach, roots);
        else
            find_lane_roots(false, equation, i, min(REAL_LANES, end - i), reach, roots);
    }
}

/* rho z_j^2 = prod_i (x_i - p_j) / prod_(i != j) (p_i - p_j). Each root is paired with the pole next to it on
 * the side away from p_j, so that the product falls steadily to its value. */
ALWAYS_INLINE vec fitted_squares(bool is_squared, const secular_equation *equation, const secular_root *roots,
                                 vec d)
{
    const idx last = equation->order - 1;
    vec product =
        (pole_distance(is_squared, vec_splat(roots[last].origin), d) + roots[last].offset) / equation->rho;
    for (idx i = 0; i < last; i++) {
        vec left = vec_splat(equation->d[i]),
            pole = vec_select(left < d, left, vec_splat(equation->d[i + 1]));
        product *= (pole_distance(is_squared, vec_splat(roots[i].origin), d) + roots[i].offset) /
                   pole_distance(is_squared, pole, d);
    }
    return product;
}

void fit_secular_weights(const secular_equation *equation, const secular_root *roots, idx first, idx count,
                         real *fitted)
{
    for (idx j = first, end = first + count; j < end; j += REAL_LANES) {
        idx lanes = min(REAL_LANES, end - j);
        vec d = vec_select(vec_first_lanes(lanes), vec_load_part(equation->d + j, lanes),
                           vec_splat(equation->d[j]));
        vec squares = equation->is_squared ? fitted_squares(true, equation, roots, d)
                                           : fitted_squares(false, equation, roots, d);
        vec_store_part(fitted + j, lanes,
                       vec_copysign(vec_sqrt(vec_abs(squares)), vec_load_part(equation->z + j, lanes)));
    }
}

real form_secular_vector(const secular_equation *equation, secular_root root, real *vector)
{
    const idx n = equation->order, whole = n - n % REAL_LANES;
    const vec origin = vec_splat(root.origin), size = vec_splat(fabs(root.offset));
    const bool is_squared = equation->is_squared;
    vec squares = vec_zero();
    for (idx j = 0; j < whole; j += REAL_LANES) {
        vec gap = pole_distance(is_squared, vec_load(equation->d + j), origin) - root.offset;
        vec x = vec_load(equation->z + j) * (size / gap);
        squares = vec_fma(x, x, squares);
        vec_store(vector + j, x);
    }
    vec gap = pole_distance(is_squared, vec_load_part(equation->d + whole, n - whole), origin) - root.offset;
    vec tail =
        vec_keep(vec_first_lanes(n - whole), vec_load_part(equation->z + whole, n - whole) * (size / gap));
    real factor = 1 / sqrt(vec_sum(vec_fma(tail, tail, squares)));
    scale_reals(whole, factor, vector);
    vec_store_part(vector + whole, n - whole, factor * tail);
    return factor * fabs(root.offset);
}

void fill_secular_entries(const secular_equation *equation, secular_root root, real c, real *vector)
{
    for (idx j = 0; j < equation->order; j += REAL_LANES) {
        const idx lanes = min(REAL_LANES, equation->order - j);
        const vec d = vec_load_part(equation->d + j, lanes),
                  gap = pole_distance(equation->is_squared, d, vec_splat(root.origin)) - root.offset;
        vec_store_part(vector + j, lanes, vec_load_part(equation->z + j, lanes) * (c / gap));
    }
}

void weigh_and_normalize(real_matrix x, const real *weights, idx special, const real *entries)
{
    const idx whole = x.rows - x.rows % REAL_LANES, rest = x.rows - whole;
    for (idx j = 0; j < x.cols; j++) {
        real *y = column(x, j);
        const vec tail = vec_load_part(y + whole, rest) * vec_load_part(weights + whole, rest);
        vec squares = tail * tail;
        for (idx i = 0; i < whole; i += REAL_LANES) {
            vec product = vec_load(y + i) * vec_load(weights + i);
            squares = vec_fma(product, product, squares);
        }
        const real factor = 1 / sqrt(madd(entries[j], entries[j], vec_sum(squares)));
        for (idx i = 0; i < whole; i += REAL_LANES)
            vec_store(y + i, factor * (vec_load(y + i) * vec_load(weights + i)));
        vec_store_part(y + whole, rest, factor * tail);
        y[special] = factor * entries[j];
    }
}
