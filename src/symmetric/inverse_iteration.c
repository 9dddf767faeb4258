/* Eigenvectors by inverse iteration: x <- (T - lambda I)^-1 x, from a random start.
 *
 * A vector with residual r is off by about r / gap toward its neighbours, so each is orthogonalised against
 * the earlier ones: at every step against the close ones, and at the end against all that are near enough to
 * show. That makes them as orthogonal as those of the other methods. Equal eigenvalues get shifts a few ulps
 * apart, so that the solve favours no vector that is already taken.
 *
 * Ipsen, Computing an eigenvector with inverse iteration (1997). */
#include "kernels/level1.h"
#include "kernels/product.h"
#include "symmetric/selection.h"
#include "symmetric/tridiagonal_eigen.h"

enum { MOST_STEPS = 6, PROJECTION_GROUP = 32 };

/* Gaps, relative to |T|. */
#define CLOSE_GAP ((real)1e-3)
#define NEAR_GAP ((real)0.125)

/* P (T - shift I) = L U, with partial pivoting. U has two diagonals above its pivots. */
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

static real away_from_zero(real pivot, real least)
{
    return fabs(pivot) < least ? copysign(least, pivot) : pivot;
}

static void factor_shifted(const block_problem *p, real shift)
{
    const factors lu = p->lu;
    const idx last = p->t.n - 1;
    const real least = ROUNDOFF / 4 * p->norm;
    real pivot = p->t.d[0] * p->factor - shift, beside = p->t.e[0] * p->factor;
    for (idx i = 0; i < last; i++) {
        const real below = p->t.e[i] * p->factor, next = p->t.d[i + 1] * p->factor - shift;
        const real after = i + 1 < last ? p->t.e[i + 1] * p->factor : 0;
        const bool swap = lu.swapped[i] = fabs(below) > real_max(fabs(pivot), least);
        lu.inverse_pivots[i] = 1 / (swap ? below : away_from_zero(pivot, least));
        lu.first_above[i] = swap ? next : beside;
        lu.second_above[i] = swap ? after : 0;
        const real multiplier = lu.multipliers[i] = (swap ? pivot : below) * lu.inverse_pivots[i];
        pivot = (swap ? beside : next) - multiplier * lu.first_above[i];
        beside = swap ? -multiplier * after : after;
    }
    lu.inverse_pivots[last] = 1 / away_from_zero(pivot, least);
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
        if (values[j] * p->factor - values[i] * p->factor > gap * p->norm)
            break;
        first = i;
    }
    return first;
}

/* Makes the unit column j orthogonal to those from `first` on; other blocks' columns are zero in these rows.
 * A second round is needed only after cancellation. Returns the share of its length that was left. */
static real orthogonalize(real_matrix z, idx first, idx j)
{
    real *x = column(z, j), left = 1;
    for (idx round = 0; round < 3 && first < j; round++) {
        for (idx k = first; k < j; k += PROJECTION_GROUP) {
            real overlaps[PROJECTION_GROUP];
            const real_matrix group = column_range(z, k, min(PROJECTION_GROUP, j - k));
            dispatch(adjoint_product)(group, x, overlaps);
            dispatch(add_product)(-1, group, overlaps, x);
        }
        const real length = normalize(z.rows, x);
        left *= length;
        if (length > (real)0.5)
            break;
    }
    return left;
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
static real find_vector(const block_problem *p, idx j, real shift, uint64_t *random_state)
{
    const idx n = p->t.n, first_close = first_within(p, j, CLOSE_GAP);
    const real value = p->given->values[j] * p->factor;
    real *x = column(p->z, j), residual = 1;
    bool is_lost = true;
    factor_shifted(p, shift);
    for (idx step = 0; step < MOST_STEPS && (is_lost || residual > 2 * ULP); step++) {
        if (is_lost)
            fill_randomly(n, x, random_state);
        solve_shifted(p->lu, n, x);
        normalize(n, x);
        is_lost = !(orthogonalize(p->z, first_close, j) > SAFE_MIN);
        if (step > 0)
            residual = residual_of(p, value, x);
    }
    orthogonalize(p->z, first_within(p, j, NEAR_GAP), j);
    make_largest_positive(n, x);
    return is_lost ? 1 : residual_of(p, value, x);
}

static void solve_block(const block_problem *p, integer_array failed, inverse_iteration_result *result)
{
    uint64_t random_state = 1;
    real shift = -(real)INFINITY;
    for (idx j = 0; j < p->given->count; j++) {
        if (integer_at(p->given->blocks, j) != p->number)
            continue;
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

inverse_iteration_result inverse_iteration(tridiagonal t, const located_eigenvalues *given, real_matrix z,
                                           integer_array failed, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    block_problem p = {.given = given};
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
    release_to(scratch, mark);
    return result;
}
