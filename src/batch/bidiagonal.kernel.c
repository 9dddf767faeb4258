/* Demmel and Kahan's iteration across lanes. A sweep with no shift differs from one with a shift only in a
 * product that is known to be zero, and in what defines each right rotation, so lanes of both kinds share it.
 */
#include "batch/iterate.h"

#include "svd/iterate/sweep.h"

typedef struct {
    const lane_iterate *t;
    vec negligible;
    vec start, end; /* of the block that is swept, or was last */
} iteration;

/* What a sweep carries from one pair of rotations to the next. The names are those of sweep_shifted. */
typedef struct {
    iteration it; /* which has the first and last rows */
    vec first_f;
    vec_mask is_unshifted;
    vec f, p, c, s; /* the last two are of the left rotation before */
    vec least_squares;
} sweep;

ALWAYS_INLINE void orient(idx n, const lane_iterate *t, iteration *it)
{
    vec sum = 1 / vec_abs(t->d[0]), largest = sum; /* of a column of |B^-1| */
    for (idx k = 1; k < n; k++) {
        sum = (1 + sum * vec_abs(t->e[k - 1])) * (1 / vec_abs(t->d[k]));
        largest = vec_max(sum, largest);
    }
    const real order = (real)n;
    *it = (iteration){t, vec_max(TOLERANCE / sqrt(order) / largest, vec_splat(6 * order * order * SAFE_MIN)),
                      vec_splat(order), vec_zero()};
    vec *firsts = free_spare_of(t), first = vec_zero(), last = first;
    for (idx k = 0; k < n; k++) {
        firsts[k] = first = vec_select(starts_block(n, t, k), vec_abs(t->d[k]), first);
        if (k + 1 < n)
            t->e[k] = vec_keep(vec_abs(t->e[k]) > it->negligible, t->e[k]);
    }
    for (idx k = n - 1; k >= 0; k--) {
        last = vec_select(starts_block(n, t, k + 1), vec_abs(t->d[k]), last);
        mirrors_of(t)[k] = firsts[k] < last;
    }
    mirror_blocks(t);
}

ALWAYS_INLINE vec length_of_pair(vec x, vec y)
{
    return vec_sqrt(vec_fma(x, x, y * y));
}

/* Rows k and k + 1, by the formulas of diagonalize_pair. */
ALWAYS_INLINE void diagonalize_pairs(idx n, const lane_iterate *t, idx k, vec_mask asks)
{
    const vec_mask is_mirrored = mirrors_of(t)[k];
    vec f = t->d[k], h = t->d[k + 1];
    exchange_where(is_mirrored, &f, &h);
    const vec_mask is_exchanged = vec_abs(h) > vec_abs(f);
    exchange_where(is_exchanged, &f, &h);
    const vec g = t->e[k], sum = vec_abs(f) + vec_abs(h), difference = vec_abs(f) - vec_abs(h);
    *t->left_out |= asks & is_unsafe(vec_fma(difference, difference, g * g));
    const vec long_side = length_of_pair(sum, g), short_side = length_of_pair(difference, g);
    const vec sign = vec_select(vec_abs(f) < ROUNDOFF * vec_abs(g), g, f);
    const vec size = (long_side + short_side) / 2, larger = vec_copysign(size, sign);
    vec upper = larger, lower = f / larger * h;
    exchange_where(is_mirrored, &upper, &lower);
    t->d[k] = vec_select(asks, upper, t->d[k]);
    t->d[k + 1] = vec_select(asks, lower, t->d[k + 1]);
    if (!t->vectors[LEFT])
        return;
    const vec slope = (g / (long_side + sum) + g / (short_side + difference)) * ((size + vec_abs(f)) / 2);
    const vec length = vec_copysign(length_of_pair(f, slope), sign);
    vec c[2], s[2];
    c[RIGHT] = f / length;
    s[RIGHT] = slope / length;
    c[LEFT] = vec_fma(f, c[RIGHT], g * s[RIGHT]) / larger;
    s[LEFT] = h * s[RIGHT] / larger;
    exchange_where(is_exchanged ^ is_mirrored, c + LEFT, c + RIGHT);
    exchange_where(is_exchanged ^ is_mirrored, s + LEFT, s + RIGHT);
    UNROLL
    for (int which = LEFT; which <= RIGHT; which++) {
        exchange_where(is_exchanged, c + which, s + which);
        rotate_some_lanes(asks, n, t->vectors[which], k, c[which],
                          vec_select(is_mirrored, -s[which], s[which]));
    }
}

/* Each lane's last unreduced block of three rows or more. One that has none starts nowhere, at n, and ends at
 * 0. */
typedef struct {
    vec start, end;
    vec top, largest;           /* its first d, and its largest entry */
    vec before, between, after; /* its last two rows */
    idx last;                   /* the last row of any lane's */
} lane_block;

/* Alone, all but one of the long blocks into which a block falls choose their direction anew. So a lane is
 * left out if one of them would turn round. */
static NEVER_INLINE void check_directions(const iteration *it, vec_mask asks)
{
    const lane_iterate *t = it->t;
    vec first = vec_zero(), top = first;
    for (idx k = 0; k < t->n; k++) {
        const vec_mask starts = starts_block(t->n, t, k);
        first = vec_select(starts, vec_of(k), first);
        top = vec_select(starts, vec_abs(t->d[k]), top);
        *t->left_out |= asks & starts_block(t->n, t, k + 1) & (first >= it->start) & (it->end >= vec_of(k)) &
                        (first < vec_of(k - 1)) & (top <= vec_abs(t->d[k]));
    }
}

ALWAYS_INLINE void drop_negligible(idx n, const iteration *it, idx last)
{
    const lane_iterate *t = it->t;
    vec_mask has_fallen = {0};
    for (idx k = 0; k < last; k++) {
        const vec_mask splits = vec_abs(t->e[k]) <= it->negligible;
        t->e[k] = vec_keep(~splits, t->e[k]);
        has_fallen |= splits & (it->start <= vec_of(k - 2)) & (it->end >= vec_of(k + 3));
    }
    if (n > 5 && vec_any(has_fallen))
        check_directions(it, has_fallen);
}

/* Among the rows up to `last`. On the way it drops each last e that has converged. */
ALWAYS_INLINE lane_block find_block(idx n, iteration *it, idx last)
{
    const lane_iterate *t = it->t;
    const vec one = vec_splat(1), zero = vec_zero();
    lane_block b = {vec_of(n), zero, one, zero, one, zero, one, 0};
    const vec_mask asks = ~*t->left_out;
    vec_mask coupled = asks & (t->e[last - 1] != 0), inside = {0};
    for (idx k = last - 1; k >= 0; k--) {
        const vec_mask coupled_above = asks & ~starts_block(n, t, k);
        const vec_mask may_end = coupled & coupled_above & (b.end == 0);
        if (vec_any(may_end)) {
            const vec_mask is_done = may_end & (vec_abs(t->e[k]) <= TOLERANCE * vec_abs(t->d[k + 1]));
            const vec_mask ends = may_end & ~is_done;
            t->e[k] = vec_keep(~is_done, t->e[k]);
            b.end = vec_select(ends, vec_of(k + 1), b.end);
            b.before = vec_select(ends, t->d[k], b.before);
            b.between = vec_select(ends, t->e[k], b.between);
            b.after = vec_select(ends, t->d[k + 1], b.after);
            b.last = vec_any(ends) ? max(b.last, k + 1) : b.last;
            inside |= ends;
        }
        inside &= coupled;
        b.start = vec_select(inside, vec_of(k), b.start);
        b.top = vec_select(inside, t->d[k], b.top);
        b.largest = vec_max(b.largest, vec_keep(inside, vec_max(vec_abs(t->d[k]), vec_abs(t->e[k]))));
        coupled = coupled_above;
    }
    b.largest = vec_max(b.largest, vec_abs(b.after));
    it->start = b.start;
    it->end = b.end;
    return b;
}

/* As deflate_or_estimate, after the test of the last e. Returns the lanes in which it has zeroed another. */
ALWAYS_INLINE vec_mask split_or_estimate(const lane_iterate *t, const lane_block *b, vec *smallest)
{
    vec sum = vec_splat(1), largest = vec_zero();
    vec_mask has_split = {0};
    for (idx k = 0; k < b->last; k++) {
        const vec_mask inside = ~has_split & (b->start <= vec_of(k)) & (b->end > vec_of(k));
        const vec inverse = 1 / vec_abs(t->d[k]), ratio = vec_abs(t->e[k]) * inverse;
        largest = vec_max(vec_keep(inside, sum * inverse), largest);
        const vec_mask splits = inside & (sum * ratio <= TOLERANCE);
        t->e[k] = vec_keep(~splits, t->e[k]);
        has_split |= splits;
        sum = vec_select(inside, vec_fma(sum, ratio, vec_splat(1)), sum);
    }
    *smallest = 1 / vec_max(sum / vec_abs(b->after), largest);
    return has_split;
}

ALWAYS_INLINE idx prepare(idx n, void *state, idx last)
{
    sweep *w = state;
    iteration *it = &w->it;
    const lane_iterate *t = it->t;
    lane_block b;
    vec smallest;
    do {
        drop_negligible(n, it, last);
        b = find_block(n, it, last);
        if (b.last == 0)
            return 0;
    } while (vec_any(split_or_estimate(t, &b, &smallest)));
    w->is_unshifted = ~((real)n * smallest > real_max(ROUNDOFF / TOLERANCE, (real)0.01) * b.largest);
    const vec before = vec_abs(b.before), after = vec_abs(b.after), one = vec_splat(1);
    const vec big = vec_max(before, after), small = vec_min(before, after);
    const vec shift =
        2 * small * (big / (length_of_pair(big + small, b.between) + length_of_pair(big - small, b.between)));
    const vec shifted = (vec_abs(b.top) - shift) * (vec_copysign(one, b.top) + shift / b.top);
    *t->left_out |= (b.end > 0) & is_unsafe(b.largest * b.largest * ULP);
    w->first_f = vec_select(w->is_unshifted, b.top, shifted);
    w->p = t->d[0];
    w->f = w->s = vec_zero();
    w->c = w->least_squares = one;
    return b.last;
}

/* Without a shift the row above is s (f, e), and with one it is (f, s e). */
ALWAYS_INLINE vec finished_above(const sweep *w, vec r)
{
    return vec_select(w->is_unshifted, w->s * r, r);
}

ALWAYS_INLINE void chase(idx n, void *state, idx k)
{
    sweep *w = state;
    const lane_iterate *t = w->it.t;
    const vec_mask starts = w->it.start == vec_of(k),
                   has_started = (w->it.start < vec_of(k)) & (w->it.end >= vec_of(k));
    const vec e = t->e[k], a = t->d[k + 1], p = w->p, q = w->c * e;
    const vec f = vec_select(starts, w->first_f, w->f),
              g = vec_select(starts | (has_started & w->is_unshifted), e, w->s * e);
    const lane_rotation one = make_lane_rotation(f, g, &w->least_squares);
    const vec fill = one.s * a;
    const lane_rotation two =
        make_lane_rotation(vec_select(w->is_unshifted, w->c * one.r, vec_fma(f, p, g * q)),
                           vec_select(w->is_unshifted, fill, g * a), &w->least_squares);
    if (k > 0)
        t->e[k - 1] = vec_select(has_started, finished_above(w, one.r), t->e[k - 1]);
    t->d[k] = vec_select(w->is_unshifted & (g != 0), two.r,
                         vec_fma(two.c, vec_fma(one.c, p, one.s * q), two.s * fill));
    const vec upper = vec_keep(~w->is_unshifted, vec_fma(one.c, q, -(one.s * p))), lower = one.c * a;
    w->f = vec_select(w->is_unshifted, lower, vec_fma(two.s, lower, two.c * upper));
    w->p = vec_fnma(two.s, upper, two.c * lower);
    w->c = two.c;
    w->s = two.s;
    rotate_lane_vectors(n, t->vectors[RIGHT], k, one.c, one.s);
    rotate_lane_vectors(n, t->vectors[LEFT], k, two.c, two.s);
}

ALWAYS_INLINE void finish_sweep(void *state, idx last)
{
    const sweep *w = state;
    const lane_iterate *t = w->it.t;
    const vec_mask ends = w->it.end == vec_of(last);
    t->d[last] = w->p;
    t->e[last - 1] = vec_select(ends, finished_above(w, w->f), t->e[last - 1]);
    *t->left_out |= is_unsafe(w->least_squares);
}

ALWAYS_INLINE void iterate(idx n, idx count, const lane_iterate *all)
{
    sweep sweeps[MAX_PACKS];
    void *states[MAX_PACKS];
    for (idx g = 0; g < count; g++) {
        orient(n, all + g, &sweeps[g].it);
        states[g] = sweeps + g;
    }
    sweep_long_blocks((lane_variant){prepare, chase, finish_sweep}, n, count, states);
    for (const lane_iterate *t = all; t < all + count; t++) {
        solve_short_blocks(n, t, diagonalize_pairs);
        sort_lane_values(t, true);
    }
}

void diagonalize_bidiagonal_lanes(idx count, lane_iterate *all)
{
    WITH_ORDER(n, all->n, iterate(n, count, all));
}
