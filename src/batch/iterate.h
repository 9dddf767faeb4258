/* The QR iterations on real tridiagonal and bidiagonal matrices, one in each lane.
 *
 * A lane makes the choices of symmetric/iterate/qr_iteration.h and svd/iterate/qr_iteration.c, and rounds as
 * their sweeps do. A block that those sweep upward is mirrored first, and then all lanes sweep downward. Each
 * works on its own last block of three rows or more, and its rotations are exactly the identity outside that.
 * Blocks of two rows are solved at the end. A sweep is a chain of square roots and divisions, so several
 * vectors of lanes take each step in turn, and their chains overlap. */
#pragma once

#include "core/dispatch.h"
#include "simd/reals.h"

enum { MAX_PACKS = 4, MOST_SWEEPS_PER_ROW = 6 };

// NOLINTBEGIN(bugprone-macro-parentheses): a name that is being declared cannot have them
/** Runs the statement with `name` = value, which is a constant for the matrices of the plane and of space.
 * Their loops are so short that only unrolled ones are fast. */
#define WITH_ORDER(name, value, ...)                                                                         \
    do {                                                                                                     \
        if ((value) == 2) {                                                                                  \
            const idx name = 2;                                                                              \
            __VA_ARGS__;                                                                                     \
        } else if ((value) == 3) {                                                                           \
            const idx name = 3;                                                                              \
            __VA_ARGS__;                                                                                     \
        } else {                                                                                             \
            const idx name = (value);                                                                        \
            __VA_ARGS__;                                                                                     \
        }                                                                                                    \
    } while (0)
// NOLINTEND(bugprone-macro-parentheses)

/** Entries are at most about the order, and an entry that matters can be squared. */
typedef struct {
    idx n;
    vec *d, *e;
    vec *vectors[2]; /* n x n by columns, or NULL; a tridiagonal matrix has the LEFT alone */
    vec *spare;      /* for ITERATE_SPARE n */
    vec_mask *left_out;
} lane_iterate;

enum { ITERATE_SPARE = 7 };

/** These leave the values in d, in LAPACK's order, and their vectors. Singular values keep a sign. Graded
 *  lanes get implicit sweeps, and the others explicit ones. */
void diagonalize_tridiagonal_lanes(idx count, lane_iterate *all, const vec_mask *are_graded)
    QR_REAL_KERNEL(diagonalize_tridiagonal_lanes);
void diagonalize_bidiagonal_lanes(idx count, lane_iterate *all) QR_REAL_KERNEL(diagonalize_bidiagonal_lanes);

/** Row k has changed places with row sources_of(t)[k]. */
ALWAYS_INLINE vec *sources_of(const lane_iterate *t)
{
    return t->spare;
}

/** Whether the block of row k is mirrored. */
ALWAYS_INLINE vec_mask *mirrors_of(const lane_iterate *t)
{
    return (vec_mask *)t->spare + t->n;
}

/** Room for 5 n, of which the two functions below overwrite the first 4 n. */
ALWAYS_INLINE vec *free_spare_of(const lane_iterate *t)
{
    return t->spare + 2 * t->n;
}

/** Zeros of e part the blocks. Mirrors the long ones among those that mirrors_of(t) names, and starts the
 * vectors. */
void mirror_blocks(const lane_iterate *t) QR_REAL_KERNEL(mirror_blocks);

/** Undoes that, and sorts: eigenvalues ascend, and singular values descend in size. */
void sort_lane_values(const lane_iterate *t, bool are_singular) QR_REAL_KERNEL(sort_lane_values);

ALWAYS_INLINE vec vec_of(idx index)
{
    return vec_splat((real)index);
}

/** The lanes in which row k is the first of its block. For k = n, all. */
ALWAYS_INLINE vec_mask starts_block(idx n, const lane_iterate *t, idx k)
{
    return (k > 0 && k < n ? t->e[k - 1] : vec_zero()) == 0;
}

/** c x + s y = r and c y - s x = 0, with c >= 0. */
typedef struct {
    vec c, s, r;
} lane_rotation;

/** As make_rotation, and exactly the identity where y is zero. Lowers *least to the sum of squares, which
 * must be safe. */
ALWAYS_INLINE lane_rotation make_lane_rotation(vec x, vec y, vec *least)
{
    const vec_mask turns = y != 0;
    const vec along = vec_select(turns, x + 0, vec_splat(1)), squares = along * along + y * y;
    const vec length = vec_copysign(vec_sqrt(squares), along);
    *least = vec_min(*least, squares);
    return (lane_rotation){along / length, y / length, vec_select(turns, length, x)};
}

ALWAYS_INLINE vec_mask is_unsafe(vec squares)
{
    return ~(squares > SAFE_MIN / ULP);
}

ALWAYS_INLINE void rotate_lane_pair(vec c, vec s, vec *x, vec *y)
{
    const vec first = *x, second = *y;
    *x = vec_fma(s, second, c * first);
    *y = vec_fnma(s, first, c * second);
}

/** Rotates vectors k and k + 1, if there are any. */
ALWAYS_INLINE void rotate_lane_vectors(idx n, vec *vectors, idx k, vec c, vec s)
{
    for (idx i = 0; vectors && i < n; i++)
        rotate_lane_pair(c, s, vectors + k * n + i, vectors + (k + 1) * n + i);
}

/** The same in the lanes that ask. */
ALWAYS_INLINE void rotate_some_lanes(vec_mask asks, idx n, vec *vectors, idx k, vec c, vec s)
{
    rotate_lane_vectors(n, vectors, k, vec_select(asks, c, vec_splat(1)), vec_keep(asks, s));
}

ALWAYS_INLINE void exchange_where(vec_mask asks, vec *x, vec *y)
{
    const vec first = *x;
    *x = vec_select(asks, *y, first);
    *y = vec_select(asks, first, *y);
}

/** The steps of an iteration, on the `state` of one vector of lanes. */
typedef struct {
    /** Finds each lane's last long block among the rows up to `last`. Returns the last row of any of them, or
     * 0. */
    idx (*prepare)(idx n, void *state, idx last);
    void (*chase)(idx n, void *state, idx k);
    void (*finish_sweep)(void *state, idx last);
} lane_variant;

ALWAYS_INLINE void sweep_long_blocks(lane_variant variant, idx n, idx count, void *const *states)
{
    idx rows[MAX_PACKS]; /* the last of each pack that may need a sweep */
    for (idx g = 0; g < count; g++)
        rows[g] = n - 1;
    for (idx sweeps = 0, last = n - 1; last > 1 && sweeps < MOST_SWEEPS_PER_ROW * n; sweeps++) {
        void *busy[MAX_PACKS];
        idx busy_count = last = 0;
        for (idx g = 0; g < count; g++) {
            rows[g] = rows[g] > 1 ? variant.prepare(n, states[g], rows[g]) : 0;
            busy[busy_count] = states[g];
            busy_count += rows[g] > 0;
            last = max(last, rows[g]);
        }
        for (idx k = 0; k < last; k++)
            for (idx g = 0; g < busy_count; g++)
                variant.chase(n, busy[g], k);
        for (idx g = 0; g < busy_count; g++)
            variant.finish_sweep(busy[g], last);
    }
}

/** After the sweeps. A lane that still has a long block is left out. */
ALWAYS_INLINE void solve_short_blocks(idx n, const lane_iterate *t,
                                      void (*diagonalize_pairs)(idx n, const lane_iterate *t, idx k,
                                                                vec_mask asks))
{
    for (idx k = 0; k + 1 < n; k++) {
        const vec_mask asks = (t->e[k] != 0) & ~*t->left_out;
        if (k + 2 < n)
            *t->left_out |= asks & (t->e[k + 1] != 0);
        if (vec_any(asks))
            diagonalize_pairs(n, t, k, asks);
    }
}
