/* The symmetric QR iteration with Wilkinson's shift, across lanes. */
#include "batch/iterate.h"

#include "symmetric/iterate/minor_sweeps.h"
#include "symmetric/iterate/sweeps.h"

/* What a sweep carries from one rotation to the next. */
typedef struct {
    const lane_iterate *t;
    vec_mask takes_part;
    vec start, end, shift; /* a lane that has no block starts nowhere, at n, and ends at 0 */
    vec moved, last_e;     /* what the sweep would leave, if it ended here */
    union {
        struct { /* the names are those of rotating_sweep */
            vec gamma, earlier, minor, gram, root, sine_over_root;
        };
        struct { /* and of chase_tridiagonal_bulge */
            vec c, s, sine_squared;
        };
    };
} sweep;

/* inverse_binade in each lane. */
ALWAYS_INLINE vec inverse_binades(vec x)
{
    const vec moderate = vec_min(vec_max(x, vec_splat(SAFE_MIN)), vec_splat(SAFE_MAX));
    return (vec)((vec_mask)vec_splat(2 * SAFE_MAX) -
                 ((vec_mask)moderate & (vec_mask)vec_splat((real)INFINITY)));
}

/* What the rows of each block have been multiplied by. */
ALWAYS_INLINE vec *factors_of(const lane_iterate *t)
{
    return free_spare_of(t) + 4 * t->n;
}

/* As split_off_block. */
ALWAYS_INLINE void split_into_blocks(idx n, const lane_iterate *t)
{
    for (idx k = 0; k + 1 < n; k++) {
        const vec above = vec_abs(t->d[k]), below = vec_abs(t->d[k + 1]), between = vec_abs(t->e[k]);
        vec_mask splits = between <= ROUNDOFF * vec_max(above, below);
        if (vec_any(splits))
            splits &= between <= ROUNDOFF * vec_sqrt(above) * vec_sqrt(below);
        t->e[k] = vec_keep(~splits, t->e[k]);
    }
}

/* Scales each block as run_qr_iteration does, and mirrors it unless it runs_down. */
ALWAYS_INLINE void orient(idx n, const lane_iterate *t, vec_mask is_graded)
{
    vec *factors = factors_of(t), *first_ds = free_spare_of(t), *first_rows = first_ds + n;
    vec largest = vec_zero(), d = largest, row = largest;
    for (idx k = 0; k < n; k++) {
        const vec_mask starts = starts_block(n, t, k);
        const vec size = vec_max(vec_abs(t->d[k]), k + 1 < n ? vec_abs(t->e[k]) : vec_zero());
        factors[k] = largest = vec_max(size, vec_keep(~starts, largest));
        first_ds[k] = d = vec_select(starts, vec_abs(t->d[k]), d);
        first_rows[k] = row = vec_select(starts, size, row);
    }
    const vec lowering = vec_select(is_graded, vec_splat(1 / IMPLICIT_HEIGHT), vec_splat(1));
    vec_mask runs_down = {0};
    for (idx k = n - 1; k >= 0; k--) {
        const vec_mask ends = starts_block(n, t, k + 1);
        const vec last_row = vec_max(vec_abs(t->d[k]), k > 0 ? vec_abs(t->e[k - 1]) : vec_zero());
        const vec_mask is_steep = vec_min(first_rows[k], last_row) < ULP * vec_max(first_rows[k], last_row);
        const vec_mask ends_smaller =
            (is_steep & (last_row < first_rows[k])) | (~is_steep & (vec_abs(t->d[k]) < first_ds[k]));
        runs_down = (ends & ends_smaller) | (~ends & runs_down);
        mirrors_of(t)[k] = ~runs_down;
        largest = vec_select(ends, factors[k], largest);
        factors[k] = inverse_binades(largest * lowering);
        t->d[k] *= factors[k];
        if (k + 1 < n)
            t->e[k] *= factors[k];
    }
    mirror_blocks(t);
}

/* Zeroes e[k] in the lanes that ask, if it is negligible there. Returns those in which it is not. */
ALWAYS_INLINE vec_mask is_coupled(const lane_iterate *t, idx k, vec_mask asks)
{
    const vec bound =
        vec_fma(vec_splat(ROUNDOFF * ROUNDOFF), vec_abs(t->d[k] * t->d[k + 1]), vec_splat(SAFE_MIN));
    const vec_mask splits = asks & (t->e[k] * t->e[k] <= bound);
    t->e[k] = vec_keep(~splits, t->e[k]);
    return asks & ~splits;
}

/* Rows k and k + 1, by the formulas of diagonalize_pair. */
ALWAYS_INLINE void diagonalize_pairs(idx n, const lane_iterate *t, idx k, vec_mask asks)
{
    const vec_mask is_mirrored = mirrors_of(t)[k];
    vec upper = t->d[k], lower = t->d[k + 1];
    exchange_where(is_mirrored, &upper, &lower);
    const vec twice_e = 2 * t->e[k], coupling = t->e[k] * t->e[k], sum = upper + lower,
              difference = upper - lower;
    const vec squares = difference * difference + 4 * coupling, spread = vec_sqrt(squares);
    const vec size = vec_abs(sum) + spread;
    *t->left_out |= asks & is_unsafe(squares);
    vec dominant = vec_copysign(size, sum + 0) / 2;
    exchange_where(vec_abs(upper) <= vec_abs(lower), &upper, &lower);
    vec other = vec_select(sum == 0, -dominant, upper / dominant * lower - coupling / dominant);
    exchange_where(is_mirrored, &dominant, &other);
    t->d[k] = vec_select(asks, dominant, t->d[k]);
    t->d[k + 1] = vec_select(asks, other, t->d[k + 1]);
    if (!t->vectors[LEFT])
        return;
    const vec leg = difference + vec_copysign(spread, difference + 0);
    const vec length = vec_copysign(vec_sqrt(vec_fma(leg, leg, 4 * coupling)),
                                    vec_select(vec_abs(leg) > vec_abs(twice_e), leg, -twice_e));
    const vec x = -twice_e / length, y = leg / length;
    const vec_mask is_dominant = (sum < 0) ^ (difference < 0);
    const vec s = vec_select(is_dominant, y, x);
    rotate_some_lanes(asks, n, t->vectors[LEFT], k, vec_select(is_dominant, x, -y),
                      vec_select(is_mirrored, -s, s));
}

ALWAYS_INLINE idx prepare(idx n, void *state, idx last)
{
    sweep *w = state;
    const lane_iterate *t = w->t;
    const vec one = vec_splat(1), zero = vec_zero();
    const vec_mask asks = w->takes_part & ~*t->left_out;
    vec start = vec_of(n), end = zero, before = one, between = zero, after = zero, first = zero, row = zero;
    vec_mask was_coupled = is_coupled(t, 0, asks);
    idx needed = 0;
    for (idx k = 1; k < last; k++) {
        row += 1;
        const vec_mask coupled = is_coupled(t, k, asks), is_long = coupled & was_coupled;
        first = vec_select(was_coupled, first, row);
        start = vec_select(is_long, first, start);
        end = vec_select(is_long, row + 1, end);
        before = vec_select(is_long, t->d[k], before);
        between = vec_select(is_long, t->e[k], between);
        after = vec_select(is_long, t->d[k + 1], after);
        needed = vec_any(is_long) ? k + 1 : needed;
        was_coupled = coupled;
    }
    if (needed == 0)
        return 0;
    const vec half_gap = (before - after) / 2, coupling = between * between;
    const vec root = vec_sqrt(half_gap * half_gap + coupling);
    w->start = start;
    w->end = end;
    w->shift = after - coupling / (half_gap + vec_copysign(root, half_gap));
    w->moved = zero;
    return needed;
}

/* Row k in each lane's block: whether a rotation starts from it, and whether one has reached it. */
typedef struct {
    vec_mask turns, is_reached;
} place;

ALWAYS_INLINE place place_of(const sweep *w, idx k)
{
    const vec row = vec_of(k);
    return (place){(w->start <= row) & (row < w->end), (w->start < row) & (row <= w->end)};
}

/* A rotation that starts from row k finishes the e above it. */
ALWAYS_INLINE void finish_row(const sweep *w, place at, idx k, vec above, vec d)
{
    const lane_iterate *t = w->t;
    if (k > 0)
        t->e[k - 1] = vec_select(at.is_reached, vec_select(at.turns, above, w->last_e), t->e[k - 1]);
    t->d[k] = vec_select(at.turns, d, t->d[k] - w->moved);
}

ALWAYS_INLINE void finish_sweep(void *state, idx last)
{
    const sweep *w = state;
    finish_row(w, (place){{0}, w->end == vec_of(last)}, last, vec_zero(), vec_zero());
}

static NEVER_INLINE void rescale(sweep *w, vec_mask asks)
{
    const vec factor = vec_select(asks, MINOR_UNIT * inverse_binades(vec_abs(w->root)), vec_splat(1));
    w->earlier *= factor;
    w->minor *= factor;
    w->root *= factor;
    w->gram = w->gram * factor * factor;
    w->sine_over_root /= factor;
}

ALWAYS_INLINE void chase_explicitly(idx n, void *state, idx k)
{
    sweep *w = state;
    const lane_iterate *t = w->t;
    const place at = place_of(w, k);
    const vec unit = vec_splat(MINOR_UNIT), e = t->e[k], coupling = e * e, shifted = t->d[k + 1] - w->shift;
    const vec gamma = vec_select(at.is_reached, w->gamma, t->d[k] - w->shift),
              minor = vec_select(at.is_reached, w->minor, gamma * unit),
              below = e * vec_select(at.is_reached, w->root, unit),
              carried = coupling * vec_select(at.is_reached, w->earlier, unit);
    w->gram = vec_fma(coupling, vec_select(at.is_reached, w->gram, unit * unit), minor * minor);
    w->root = vec_copysign(vec_sqrt(w->gram), minor);
    const vec cosine_over_root = minor / w->gram, sine_over_root = below / w->gram;
    const vec gain = below * sine_over_root * (gamma + shifted);
    finish_row(w, at, k, w->sine_over_root * w->root, t->d[k] + (gain - w->moved));
    rotate_some_lanes(at.turns, n, t->vectors[LEFT], k, cosine_over_root * w->root, sine_over_root * w->root);
    w->moved = vec_keep(at.turns, gain);
    w->earlier = minor;
    w->minor = vec_fma(shifted, minor, -carried);
    w->gamma = w->minor * cosine_over_root;
    w->sine_over_root = sine_over_root;
    w->last_e = sine_over_root * w->minor;
    const vec_mask is_out_of_range = at.turns & ((w->gram < 1) | (w->gram > square(square(MINOR_UNIT))));
    if (UNLIKELY(vec_any(is_out_of_range)))
        rescale(w, is_out_of_range);
}

ALWAYS_INLINE void chase_implicitly(idx n, void *state, idx k)
{
    sweep *w = state;
    const lane_iterate *t = w->t;
    const place at = place_of(w, k);
    const vec e = t->e[k], d = t->d[k] - w->moved, pivot = vec_select(at.is_reached, w->last_e, d - w->shift);
    const vec fill = vec_select(at.is_reached, w->s * e, e),
              coupling = vec_select(at.is_reached, w->c * e, e),
              fill_squared = vec_select(at.is_reached, w->sine_squared * (e * e), e * e);
    const vec squares = vec_fma(pivot, pivot, fill_squared), inverse = 1 / squares,
              length = vec_copysign(vec_sqrt(squares), pivot);
    const vec mixed = vec_fma(t->d[k + 1] - d, fill, 2 * coupling * pivot), gain = fill * inverse * mixed;
    *t->left_out |= at.turns & is_unsafe(vec_min(pivot * pivot, fill_squared));
    finish_row(w, at, k, length, d + gain);
    w->moved = vec_keep(at.turns, gain);
    w->last_e = vec_fma(pivot * inverse, mixed, -coupling);
    w->sine_squared = fill * fill * inverse;
    w->c = pivot * inverse * length;
    w->s = fill * inverse * length;
    const vec excess = vec_fma(w->c, w->c, vec_fma(w->s, w->s, vec_splat(-1))) / 2;
    rotate_some_lanes(at.turns, n, t->vectors[LEFT], k, vec_fnma(excess, w->c, w->c),
                      vec_fnma(excess, w->s, w->s));
}

ALWAYS_INLINE void sweep_lanes(bool is_implicit, idx n, idx count, const lane_iterate *all,
                               const vec_mask *are_graded)
{
    sweep sweeps[MAX_PACKS];
    void *states[MAX_PACKS];
    idx busy = 0;
    for (idx g = 0; g < count; g++) {
        const vec_mask takes_part = is_implicit ? are_graded[g] : ~are_graded[g];
        if (!vec_any(takes_part))
            continue;
        sweeps[busy] = (sweep){all + g, .takes_part = takes_part};
        states[busy] = sweeps + busy;
        busy++;
    }
    sweep_long_blocks(
        (lane_variant){prepare, is_implicit ? chase_implicitly : chase_explicitly, finish_sweep}, n, busy,
        states);
}

ALWAYS_INLINE void iterate(idx n, idx count, const lane_iterate *all, const vec_mask *are_graded)
{
    for (idx g = 0; g < count; g++) {
        split_into_blocks(n, all + g);
        orient(n, all + g, are_graded[g]);
    }
    sweep_lanes(false, n, count, all, are_graded);
    sweep_lanes(true, n, count, all, are_graded);
    for (const lane_iterate *t = all; t < all + count; t++) {
        solve_short_blocks(n, t, diagonalize_pairs);
        for (idx k = 0; k < n; k++)
            t->d[k] *= inverse_binades(factors_of(t)[k]);
        sort_lane_values(t, false);
    }
}

void diagonalize_tridiagonal_lanes(idx count, lane_iterate *all, const vec_mask *are_graded)
{
    WITH_ORDER(n, all->n, iterate(n, count, all, are_graded));
}
