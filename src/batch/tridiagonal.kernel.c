/* The implicit QR iteration with Wilkinson's shift, across lanes. */
#include "batch/iterate.h"

/* What a sweep carries from one rotation to the next. The names are those of symmetric/iterate/sweeps.h. */
typedef struct {
    const lane_iterate *t;
    vec start, end, shift; /* a lane that has no block starts nowhere, at n, and ends at 0 */
    vec pivot, moved, c, s;
    vec terms; /* the size of those whose difference is the pivot */
    vec least_squares, least_surplus;
} sweep;

/* Zeroes e[k] in the lanes that ask, if it is negligible there. Returns those in which it is not. */
ALWAYS_INLINE vec_mask is_coupled(const lane_iterate *t, idx k, vec_mask asks)
{
    const vec bound =
        vec_fma(vec_splat(ROUNDOFF * ROUNDOFF), vec_abs(t->d[k] * t->d[k + 1]), vec_splat(SAFE_MIN));
    const vec_mask splits = is_at_most(t->e[k] * t->e[k], bound, asks, t->doubts);
    t->e[k] = vec_keep(~splits, t->e[k]);
    return asks & ~splits;
}

/* The size of a diagonal entry decides which end of a block is the smaller. */
ALWAYS_INLINE void orient(idx n, const lane_iterate *t)
{
    vec *sizes = free_spare_of(t) + 3 * n;
    for (idx k = 0; k < n; k++) {
        sizes[k] = vec_abs(t->d[k]);
        if (k + 1 < n)
            is_coupled(t, k, ~t->doubts->left_out);
    }
    mirror_blocks(t, sizes, true);
}

/* Rows k and k + 1, by the formulas of diagonalize_pair. */
ALWAYS_INLINE void diagonalize_pairs(idx n, const lane_iterate *t, idx k, vec_mask asks)
{
    const vec_mask is_mirrored = mirrors_of(t)[k];
    vec upper = t->d[k], lower = t->d[k + 1];
    exchange_where(is_mirrored, &upper, &lower);
    const vec twice_e = 2 * t->e[k], coupling = t->e[k] * t->e[k], sum = upper + lower,
              difference = upper - lower;
    const vec squares = vec_fma(difference, difference, 4 * coupling), spread = vec_sqrt(squares);
    const vec size = vec_abs(sum) + spread;
    t->doubts->left_out |= asks & is_unsafe(squares);
    if (n > 2) /* otherwise the diagonal is as it was given */
        t->doubts->unsure |= asks & (is_near_zero(sum, size) | is_near_zero(difference, size));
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
    const vec_mask asks = ~t->doubts->left_out;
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
    const vec squares = vec_fma(half_gap, half_gap, coupling), root = vec_sqrt(squares);
    t->doubts->unsure |= is_near_zero(half_gap, root + vec_abs(after));
    const vec shift = after - coupling / (half_gap + vec_copysign(root, half_gap));
    *w = (sweep){t, start, end, shift, zero, zero, one, zero, zero, squares, one};
    return needed;
}

ALWAYS_INLINE void chase(idx n, void *state, idx k)
{
    sweep *w = state;
    const lane_iterate *t = w->t;
    const vec row = vec_of(k);
    const vec_mask starts = w->start == row;
    const vec e = t->e[k], d = t->d[k] - w->moved, coupling = w->c * e,
              pivot = vec_select(starts, d - w->shift, w->pivot);
    const lane_rotation g = make_lane_rotation(pivot, vec_select(starts, e, w->s * e), &w->least_squares);
    if (k > 0)
        t->e[k - 1] = vec_select((w->start < row) & (row <= w->end), g.r, t->e[k - 1]);
    const vec mixed = vec_fma(t->d[k + 1] - d, g.s, 2 * coupling * g.c);
    /* A pivot that is lost turns both vectors round, unless they are as good as parted. */
    w->least_surplus =
        vec_min(w->least_surplus, vec_keep((g.s != 0) & (vec_abs(e) > t->doubts->noise),
                                           surplus_of(pivot, vec_select(starts, vec_abs(d), w->terms))));
    w->terms = vec_select(row < w->end, vec_abs(coupling), w->terms);
    w->pivot = vec_fma(g.c, mixed, -coupling);
    w->moved = g.s * mixed;
    w->c = g.c;
    w->s = g.s;
    t->d[k] = d + w->moved;
    rotate_lane_vectors(n, t->vectors[LEFT], k, g.c, g.s);
}

/* Whether rounding may decide that the last e is negligible. It is a difference, which feels the shift only
 * to an ulp of the first row, and the bound for it is uncertain too if one of its neighbours is nearly lost.
 */
ALWAYS_INLINE vec_mask is_near_bound(const sweep *w, idx last)
{
    const lane_iterate *t = w->t;
    vec top = t->d[0], above = vec_zero(), e = vec_zero(), below = vec_zero();
    for (idx k = last - 1; k > 0; k--) {
        const vec_mask is_last = w->end == vec_of(k + 1);
        top = vec_select(w->start == vec_of(k), t->d[k], top);
        above = vec_select(is_last, t->d[k], above);
        e = vec_select(is_last, t->e[k], e);
        below = vec_select(is_last, t->d[k + 1], below);
    }
    const vec larger = vec_max(vec_abs(above), vec_abs(below)),
              smaller = vec_min(vec_abs(above), vec_abs(below));
    const vec slack = vec_select(smaller < 64 * ULP, vec_splat(16), vec_splat(1));
    const vec bound = ROUNDOFF * ROUNDOFF * larger * smaller,
              noise = ULP * w->terms * (3 + vec_abs(top) / larger);
    const vec most = vec_abs(e) + noise, least = vec_max(vec_abs(e) - noise, vec_zero());
    return (larger > t->doubts->noise) & (least * least < slack * bound) & (slack * most * most > bound);
}

ALWAYS_INLINE void finish_sweep(void *state, idx last)
{
    const sweep *w = state;
    const lane_iterate *t = w->t;
    t->d[last] -= w->moved;
    t->e[last - 1] = vec_select(w->end == vec_of(last), w->pivot, t->e[last - 1]);
    t->doubts->left_out |= is_unsafe(w->least_squares);
    if (t->vectors[LEFT])
        t->doubts->unsure |= (w->least_surplus < 0) | is_near_bound(w, last);
}

ALWAYS_INLINE void iterate(idx n, idx count, const lane_iterate *all)
{
    sweep sweeps[MAX_PACKS];
    void *states[MAX_PACKS];
    for (idx g = 0; g < count; g++) {
        orient(n, all + g);
        sweeps[g].t = all + g;
        states[g] = sweeps + g;
    }
    run_lane_iteration((lane_variant){prepare, chase, finish_sweep, diagonalize_pairs}, n, count, all,
                       states);
    for (idx g = 0; g < count; g++)
        sort_lane_values(all + g, false);
}

void diagonalize_tridiagonal_lanes(idx count, lane_iterate *all)
{
    WITH_ORDER(n, all->n, iterate(n, count, all));
}
