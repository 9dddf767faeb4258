/* Eigenvectors by inverse iteration: x <- (T - lambda I)^-1 x, from a random start.
 *
 * A vector is off by about ulp scale / gap toward its neighbours, so each is orthogonalised against the
 * earlier ones: at every step against the close ones, and at the end against any that it visibly overlaps.
 * Equal eigenvalues get shifts a few ulps apart, so that the solve favours no vector that is already taken.
 *
 * The factors are exact for a T whose entries have small relative errors, so the vectors of a graded T keep
 * their digits. The second step starts afresh from the unit vector at x's peak, which gives the vector of a
 * twisted factorisation: nothing of the random start is left in its tails, however small they are.
 *
 * Ipsen, Computing an eigenvector with inverse iteration (1997); Parlett and Dhillon, Fernando's solution to
 * Wilkinson's problem (1997).  LAPACK: xLAGTF, xLAGTS. */
#include "blas/entrywise.h"
#include "blas/level1.h"
#include "blas/product.h"
#include "sturm/selection.h"

enum { MOST_STEPS = 6, PROJECTION_GROUP = 8 };

/* P (T - shift I) = L U, with partial pivoting on rows of equal size. U has two
 * diagonals above its pivots. */
typedef struct {
    real *inverse_pivots, *first_above, *second_above, *multipliers;
    bool *swapped;
} factors;

/* One block of T. Its entries are multiplied by `factor` as they are read; `norm` is that of the result. */
typedef struct {
    tridiagonal t;
    real factor, norm;
    idx number;
    const located_eigenvalues *given;
    real_matrix z; /* the block's rows */
    factors lu;
    neighbourhood neighbours;
    idx budget; /* of projections, for BY_OWN_SCALE */
} block_problem;

static real norm_of_block(tridiagonal t, real factor)
{
    real norm = 0, above = 0;
    for (idx i = 0; i < t.n; i++) {
        const real below = i + 1 < t.n ? fabs(t.e[i] * factor) : 0;
        norm = real_max(norm, above + fabs(t.d[i] * factor) + below);
        above = below;
    }
    return norm > 0 ? norm : 1;
}

/* A pivot may be moved by the rounding error of the terms that it is the difference of. */
static real away_from_zero(real pivot, real terms)
{
    const real least = real_max(ROUNDOFF / 4 * terms, 16 * ROOT_SAFE_MIN);
    return fabs(pivot) < least ? copysign(least, pivot) : pivot;
}

static void factor_shifted(const block_problem *p, real shift)
{
    const factors lu = p->lu;
    const idx last = p->t.n - 1;
    real pivot = away_from_zero(p->t.d[0] * p->factor - shift, fabs(shift)), beside = p->t.e[0] * p->factor;
    real size = fabs(pivot) + fabs(beside);
    for (idx i = 0; i < last; i++) {
        const real below = p->t.e[i] * p->factor, next = p->t.d[i + 1] * p->factor - shift;
        const real after = i + 1 < last ? p->t.e[i + 1] * p->factor : 0;
        const real next_size = fabs(below) + fabs(next) + fabs(after);
        const bool swap = lu.swapped[i] =
            fabs(below) * size > fabs(pivot) * next_size && fabs(below) > 16 * ROOT_SAFE_MIN;
        lu.inverse_pivots[i] = 1 / (swap ? below : pivot);
        lu.first_above[i] = swap ? next : beside;
        lu.second_above[i] = swap ? after : 0;
        const real multiplier = lu.multipliers[i] = (swap ? pivot : below) * lu.inverse_pivots[i];
        const real taken = multiplier * lu.first_above[i];
        pivot = away_from_zero((swap ? beside : next) - taken, fabs(taken) + (swap ? 0 : fabs(shift)));
        beside = swap ? -multiplier * after : after;
        size = swap ? size : next_size;
    }
    lu.inverse_pivots[last] = 1 / pivot;
    lu.first_above[last] = lu.second_above[last] = 0;
}

/* x <- a multiple of (T - shift I)^-1 x, which is less than 1 only where x would have overflowed. */
static void solve_shifted(factors lu, idx n, real *x)
{
    real carried = x[0];
    for (idx i = 0; i + 1 < n; i++) {
        x[i] = lu.swapped[i] ? x[i + 1] : carried;
        carried = (lu.swapped[i] ? carried : x[i + 1]) - lu.multipliers[i] * x[i];
    }
    x[n - 1] = carried;
    real next = 0, after = 0;
    for (idx i = n - 1; i >= 0; i--) {
        x[i] = (x[i] - lu.second_above[i] * after - lu.first_above[i] * next) * lu.inverse_pivots[i];
        if (UNLIKELY(fabs(x[i]) > ROOT_SAFE_MAX)) {
            scale_reals(n, ROOT_SAFE_MIN / ULP, x);
            next *= ROOT_SAFE_MIN / ULP;
        }
        after = next;
        next = x[i];
    }
}

/* Uniform in (-1, 1), from Knuth's congruential generator. */
static void fill_randomly(idx n, real *x, uint64_t *state)
{
    for (idx i = 0; i < n; i++) {
        *state = *state * 6364136223846793005U + 1442695040888963407U;
        x[i] = ((real)(int32_t)(*state >> 41) + (real)0.5) * (real)0x1p-22 - 1;
    }
}

static void keep_only_peak(idx n, real *x)
{
    idx peak = 0;
    for (idx i = 1; i < n; i++)
        peak = fabs(x[i]) > fabs(x[peak]) ? i : peak;
    memset(x, 0, n * sizeof(real));
    x[peak] = 1;
}

void make_largest_positive(idx n, real *x)
{
    const real largest = dispatch(largest_entry)(view(x, n, 1, n), ALL_ENTRIES);
    idx place = 0;
    while (fabs(x[place]) < largest)
        place++;
    if (x[place] < 0)
        scale_reals(n, -1, x);
}

/* Returns the length that x had; a zero x stays so. */
static real normalize(idx n, real *x)
{
    const real length = norm2(n, x);
    if (length >= SAFE_MIN)
        scale_reals(n, 1 / length, x);
    return length;
}

/* The first column whose eigenvalue is in this block and within `gap` of eigenvalue j, or j. */
static idx first_within(const block_problem *p, idx j, real gap)
{
    const real *values = p->given->values;
    idx first = j;
    for (idx i = j - 1; i >= 0; i--) {
        if (integer_at(p->given->blocks, i) != p->number)
            continue;
        if (values[j] * p->factor - values[i] * p->factor > gap)
            break;
        first = i;
    }
    return first;
}

/* Returns whether any overlap was above `negligible`. */
static bool project_out(real_matrix group, real negligible, real *x)
{
    real overlaps[PROJECTION_GROUP];
    bool has_any = false;
    dispatch(adjoint_product)(group, x, overlaps);
    for (idx i = 0; i < group.cols; i++) {
        overlaps[i] = fabs(overlaps[i]) > negligible ? overlaps[i] : 0;
        has_any |= overlaps[i] != 0;
    }
    if (has_any)
        dispatch(add_product)(-1, group, overlaps, x);
    return has_any;
}

/* Makes the unit column j orthogonal to those from `first` on; other blocks' columns are zero in these rows.
 * Overlaps up to `negligible` stay, since taking them out would put their rounding errors in its small
 * components. A second round is needed only after cancellation. Returns the share of its length that was
 * left. */
static real orthogonalize(block_problem *p, idx first, idx j, real negligible)
{
    const real_matrix z = p->z;
    real *x = column(z, j), left = 1;
    for (idx round = 0; round < 3 && first < j; round++) {
        for (idx end = j; end > first; end -= PROJECTION_GROUP) {
            const idx start = max(first, end - PROJECTION_GROUP);
            p->budget -= end - start;
            /* Vectors that lie elsewhere do not overlap however near their eigenvalues, which in a graded T
             * is true of all but the next few. */
            if (!project_out(column_range(z, start, end - start), negligible, x) && negligible > 0 &&
                p->neighbours == BY_OWN_SCALE && end < j)
                break;
        }
        const real length = normalize(z.rows, x);
        left *= length;
        if (length > (real)0.5)
            break;
    }
    return left;
}

/* For a unit x. Relative errors in T's entries move its eigenvalue by at most so many times as much. */
static real scale_around(const block_problem *p, const real *x)
{
    if (p->neighbours == BY_NORM)
        return p->norm;
    real sum = fabs(p->t.d[0] * p->factor) * square(x[0]);
    for (idx i = 1; i < p->t.n; i++)
        sum += fabs(p->t.d[i] * p->factor) * square(x[i]) +
               2 * fabs(p->t.e[i - 1] * p->factor * x[i - 1] * x[i]);
    return 2 * sum;
}

static real residual_of(const block_problem *p, real value, const real *x)
{
    real squares = 0, from_above = 0;
    for (idx i = 0; i < p->t.n; i++) {
        const real e = i + 1 < p->t.n ? p->t.e[i] * p->factor : 0, below = i + 1 < p->t.n ? x[i + 1] : 0;
        squares += square(from_above + (p->t.d[i] * p->factor - value) * x[i] + e * below);
        from_above = e * x[i];
    }
    return sqrt(squares) / p->norm;
}

/* Returns the residual, relative to |T|. */
static real find_vector(block_problem *p, idx j, real shift, uint64_t *random_state)
{
    const idx n = p->t.n;
    const real value = p->given->values[j] * p->factor;
    real *x = column(p->z, j), residual = 1, scale = 0;
    /* The caller of xSTEIN may give eigenvalues that are right to ulp |T| alone. */
    const bool is_by_norm = p->neighbours == BY_NORM;
    const real close_gap = is_by_norm ? (real)1e-3 : sqrt(ULP);
    bool is_lost = true;
    factor_shifted(p, shift);
    for (idx step = 0; step < MOST_STEPS && (is_lost || residual > 2 * ULP); step++) {
        if (is_lost)
            fill_randomly(n, x, random_state);
        else if (step == 1)
            keep_only_peak(n, x);
        solve_shifted(p->lu, n, x);
        normalize(n, x);
        if (step < 2)
            scale = scale_around(p, x);
        const idx first_close = first_within(p, j, close_gap * scale);
        is_lost = !(orthogonalize(p, first_close, j, 0) > SAFE_MIN);
        if (step >= (is_by_norm || first_close < j ? 2 : 1))
            residual = residual_of(p, value, x);
    }
    const real near_gap = real_min((real)0.25, 16 / (real)n);
    orthogonalize(p, first_within(p, j, near_gap * scale), j, (real)n * ROUNDOFF / 2);
    make_largest_positive(n, x);
    return is_lost ? 1 : residual_of(p, value, x);
}

/* Checks Z^T Z = I on a random vector. */
static bool is_orthonormal(real_matrix z, factors spare)
{
    real *weights = spare.first_above, *sum = spare.second_above, *image = spare.multipliers, error = 0;
    fill_randomly(z.cols, weights, &(uint64_t){1});
    memset(sum, 0, z.rows * sizeof(real));
    dispatch(add_product)(1, z, weights, sum);
    dispatch(adjoint_product)(z, sum, image);
    for (idx j = 0; j < z.cols; j++)
        error = real_max(error, fabs(image[j] - weights[j]));
    return error <= (real)(4 + 2 * z.rows) * ULP;
}

/* Where T is not graded one way, vectors that seem far apart may still overlap a little. One step of
 * Gram-Schmidt takes those overlaps out. Returns false if they are too many, or there is no room. */
static bool remove_stray_overlaps(real_matrix z, idx budget, arena *scratch)
{
    const matrix room = take_matrix(scratch, z.cols, 4 * (idx)PROJECTION_GROUP);
    for (idx first = 0; room.data && first < z.cols && budget >= 0; first += room.cols) {
        const matrix panel = column_range(z, first, min(room.cols, z.cols - first));
        const matrix overlaps = block(room, 0, 0, first + panel.cols, panel.cols);
        multiply(1, ADJOINT, column_range(z, 0, overlaps.rows), AS_IS, panel, 0, overlaps);
        for (idx j = 0; j < panel.cols; j++)
            for (idx i = 0; i < first + j; i++)
                if (fabs(AT(overlaps, i, j)) > (real)z.rows * ROUNDOFF / 2) {
                    add_multiple(z.rows, -AT(overlaps, i, j), column(z, i), column(panel, j));
                    budget--;
                }
    }
    return room.data && budget >= 0;
}

static void solve_block(block_problem *p, integer_array failed, inverse_iteration_result *result)
{
    uint64_t random_state = 1;
    real shift = -(real)INFINITY;
    for (idx j = 0; j < p->given->count; j++) {
        if (integer_at(p->given->blocks, j) != p->number)
            continue;
        if (p->neighbours == BY_OWN_SCALE && (p->budget < 0 || !result->is_accurate)) {
            result->is_accurate = false;
            return;
        }
        if (p->t.n == 1) {
            AT(p->z, 0, j) = 1;
            continue;
        }
        const real value = p->given->values[j] * p->factor;
        shift = real_max(value, shift + 2 * ULP * fabs(value));
        const real residual = find_vector(p, j, shift, &random_state);
        result->is_accurate &= residual <= (4 + sqrt((real)p->t.n) / 2) * ULP;
        if (!(residual < (real)0.5)) {
            if (failed.data)
                set_integer(failed, result->failures, j + 1);
            result->failures++;
        }
    }
}

inverse_iteration_result inverse_iteration(tridiagonal t, const located_eigenvalues *given,
                                           neighbourhood neighbours, real_matrix z, integer_array failed,
                                           arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    block_problem p = {.given = given, .neighbours = neighbours, .budget = t.n * (128 + t.n / 16)};
    p.lu.inverse_pivots = RESERVE(scratch, real, t.n);
    p.lu.first_above = RESERVE(scratch, real, t.n);
    p.lu.second_above = RESERVE(scratch, real, t.n);
    p.lu.multipliers = RESERVE(scratch, real, t.n);
    p.lu.swapped = RESERVE(scratch, bool, t.n);
    inverse_iteration_result result = {0, true};
    set_zero(z);
    for (idx row = 0; p.number < given->block_count; row += p.t.n) {
        p.t = tridiagonal_block(t, row, integer_at(given->block_ends, p.number++) - row);
        p.factor = inverse_binade(largest_of_tridiagonal(p.t));
        p.norm = norm_of_block(p.t, p.factor);
        p.z = row_range(z, row, p.t.n);
        solve_block(&p, failed, &result);
    }
    if (neighbours == BY_OWN_SCALE && result.is_accurate && !is_orthonormal(z, p.lu))
        result.is_accurate = remove_stray_overlaps(z, p.budget, scratch) && is_orthonormal(z, p.lu);
    release_to(scratch, mark);
    return result;
}
