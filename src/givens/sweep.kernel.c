/* The vector that two neighbouring rotations share is carried in registers, so each entry is loaded and
 * stored once. Every sweep is seen as a forward one, with negative strides and sines where it needs them. */
#include "givens/sweep.h"

#include "core/with_constant.h"
#include "givens/rotation.h"

enum { GROUP = 4 };

/* Rotation k meets vector `met` + k step. If the carried vector `stays`, it is the same for all; otherwise it
 * is left one step behind, and the one that was met is carried on. */
typedef struct {
    const real *c, *s;
    real sign; /* of the sines, if the carried vector counts as x */
    idx step, count, carried, met;
    bool stays;
} walk;

ALWAYS_INLINE walk walk_of(const vector_set *set, rotation_sweep sweep)
{
    const bool is_backward = sweep.order == BACKWARD, stays = sweep.pivot != WITH_NEXT;
    const bool carries_y = stays ? sweep.pivot == WITH_LAST : is_backward;
    const idx start = is_backward ? sweep.count - 1 : 0, k = sweep.first + start;
    const idx carried = !stays ? k + carries_y : carries_y ? vectors_in(*set) - 1 : 0;
    return (walk){sweep.c + start, sweep.s + start, carries_y ? -1 : 1, is_backward ? -1 : 1,
                  sweep.count,     carried,         k + !carries_y,     stays};
}

/* Returns what is to be stored. */
ALWAYS_INLINE vec rotate_into(bool stays, real c, real s, vec *carry, vec met)
{
    const vec x = vec_fma(vec_splat(s), met, c * *carry), y = vec_fnma(vec_splat(s), *carry, c * met);
    const vec staying = vec_fma(vec_splat(c), *carry, s * met); /* x again, with a shorter wait */
    *carry = stays ? staying : y;
    return stays ? y : x;
}

/* Where the result of rotation k goes, and where the carried vector is after it. */
ALWAYS_INLINE idx place_of_result(bool stays, walk w, idx k)
{
    return w.met + (k - !stays) * w.step;
}

ALWAYS_INLINE idx place_of_carry(bool stays, walk w, idx k)
{
    return stays ? w.carried : w.met + k * w.step;
}

/* `depth` rotations from k on, on up to a vec of rows. */
ALWAYS_INLINE void sweep_lanes(bool stays, walk w, idx k, idx depth, const real *c, const real *s, real *x,
                               idx ld, idx rows)
{
    vec carry = vec_load_scalars(x + place_of_carry(stays, w, k - 1) * ld, rows), results[GROUP];
    UNROLL
    for (idx q = 0; q < depth; q++)
        results[q] = rotate_into(stays, c[q], s[q], &carry,
                                 vec_load_scalars(x + (w.met + (k + q) * w.step) * ld, rows));
    UNROLL
    for (idx q = 0; q < depth; q++)
        vec_store_scalars(x + place_of_result(stays, w, k + q) * ld, rows, results[q]);
    vec_store_scalars(x + place_of_carry(stays, w, k + depth - 1) * ld, rows, carry);
}

ALWAYS_INLINE void sweep_down(bool stays, walk w, idx k, idx depth, real_matrix z)
{
    real c[GROUP], s[GROUP]; /* local copies, which no store can alias */
    UNROLL
    for (idx q = 0; q < depth; q++) {
        c[q] = w.c[(k + q) * w.step];
        s[q] = w.s[(k + q) * w.step] * w.sign;
    }
    idx i = 0;
    for (; i + LANES <= z.rows; i += LANES)
        sweep_lanes(stays, w, k, depth, c, s, z.data + i, z.ld, LANES);
    if (i < z.rows)
        sweep_lanes(stays, w, k, depth, c, s, z.data + i, z.ld, z.rows - i);
}

/* The whole sweep on up to a vec of rows. */
ALWAYS_INLINE void sweep_across(bool stays, walk w, real *x, idx ld, idx rows)
{
    vec carry = vec_load_scalars(x + w.carried * ld, rows);
    for (idx k = 0; k < w.count; k++)
        vec_store_scalars(x + place_of_result(stays, w, k) * ld, rows,
                          rotate_into(stays, w.c[k * w.step], w.s[k * w.step] * w.sign, &carry,
                                      vec_load_scalars(x + (w.met + k * w.step) * ld, rows)));
    vec_store_scalars(x + place_of_carry(stays, w, w.count - 1) * ld, rows, carry);
}

ALWAYS_INLINE void sweep_columns(bool stays, walk w, real_matrix z)
{
    if (z.rows <= 4 * LANES) { /* too short to repay the set-up of each group */
        idx i = 0;
        for (; i + LANES <= z.rows; i += LANES)
            sweep_across(stays, w, z.data + i, z.ld, LANES);
        if (i < z.rows)
            sweep_across(stays, w, z.data + i, z.ld, z.rows - i);
        return;
    }
    idx k = 0;
    for (; k + GROUP <= w.count; k += GROUP)
        sweep_down(stays, w, k, GROUP, z);
    for (; k < w.count; k++)
        sweep_down(stays, w, k, 1, z);
}

/* Entry by entry, on `width` columns side by side, so that their chains of dependent rotations overlap. */
ALWAYS_INLINE void sweep_entries(bool stays, walk w, idx k, int width, real *x, idx parts, idx ld)
{
    real carry[GROUP];
    UNROLL
    for (int q = 0; q < width; q++)
        carry[q] = x[place_of_carry(stays, w, k - 1) * parts + q * ld];
    for (; k < w.count; k++) {
        const real c = w.c[k * w.step], s = w.s[k * w.step] * w.sign;
        UNROLL
        for (int q = 0; q < width; q++) {
            const real met = x[(w.met + k * w.step) * parts + q * ld], y = madd(-s, carry[q], c * met);
            x[place_of_result(stays, w, k) * parts + q * ld] = stays ? y : madd(s, met, c * carry[q]);
            carry[q] = stays ? madd(c, carry[q], s * met) : y;
        }
    }
    UNROLL
    for (int q = 0; q < width; q++)
        x[place_of_carry(stays, w, k - 1) * parts + q * ld] = carry[q];
}

/* With a column to each lane, a transposed tile at a time, for the first `count` rotations. */
ALWAYS_INLINE void sweep_tiles(bool stays, bool is_backward, int parts, walk w, idx count, real *x, idx ld)
{
    const idx depth = LANES / parts, lowest = is_backward ? depth - 1 : 0;
    vec carry[2] = {0}, tile[LANES];
    for (int part = 0; part < parts; part++) {
        real gathered[LANES];
        for (idx lane = 0; lane < LANES; lane++)
            gathered[lane] = x[w.carried * parts + part + lane * ld];
        carry[part] = vec_load(gathered);
    }
    for (idx k = 0; k < count; k += depth) {
        vec_load_transposed(x + (w.met + (k + lowest) * w.step) * parts, ld, tile);
        UNROLL
        for (idx q = 0; q < LANES; q++) {
            const idx turn = (k + q / parts) * w.step, row = is_backward ? LANES - 1 - q : q;
            tile[row] = rotate_into(stays, w.c[turn], w.s[turn] * w.sign, carry + row % parts, tile[row]);
        }
        vec_transpose(tile);
        UNROLL
        for (idx lane = 0; lane < LANES; lane++)
            vec_store(x + place_of_result(stays, w, k + lowest) * parts + lane * ld, tile[lane]);
    }
    for (int part = 0; part < parts; part++)
        for (idx lane = 0; lane < LANES; lane++)
            x[place_of_carry(stays, w, count - 1) * parts + part + lane * ld] = carry[part][lane];
}

/* Returns the rotations that it has made on all of Z. */
static NEVER_INLINE idx sweep_rows_by_tiles(const walk *given, idx parts, real_matrix z)
{
    const walk w = *given;
    const idx count = w.count - w.count % (LANES / parts);
    for (idx j = 0; j < z.cols; j += LANES)
        WITH_CONSTANT(
            KIND, 1 + 2 * w.stays + (w.step < 0), 4,
            WITH_CONSTANT(REALS, parts, 2,
                          sweep_tiles(KIND > 2, KIND % 2 == 0, REALS, w, count, column(z, j), z.ld)));
    return count;
}

ALWAYS_INLINE void sweep_rows(bool stays, walk w, idx parts, real_matrix z)
{
    const idx tiled = w.count * parts < LANES + LANES / 2 ? 0 : z.cols / LANES * LANES;
    const idx done = tiled > 0 ? sweep_rows_by_tiles(&w, parts, column_range(z, 0, tiled)) : 0;
    for (idx j = done < w.count ? 0 : tiled, width = 0; j < z.cols; j += width) {
        width = (j < tiled ? tiled : z.cols) - j >= GROUP ? GROUP : 1;
        for (real *x = column(z, j); x < column(z, j) + parts; x++)
            if (width == GROUP)
                sweep_entries(stays, w, j < tiled ? done : 0, GROUP, x, parts, z.ld);
            else
                sweep_entries(stays, w, j < tiled ? done : 0, 1, x, parts, z.ld);
    }
}

static NEVER_INLINE void sweep_by_walk(const vector_set *set, const rotation_sweep *sweep)
{
    const walk w = walk_of(set, *sweep);
    if (set->are_rows)
        WITH_CONSTANT(KIND, 1 + w.stays, 2, sweep_rows(KIND == 2, w, set->parts, set->stored));
    else
        WITH_CONSTANT(KIND, 1 + w.stays, 2, sweep_columns(KIND == 2, w, set->stored));
}

ALWAYS_INLINE bool is_identity(const rotation_sweep *sweep, idx k)
{
    return sweep->s[k] == 0 && sweep->c[k] == 1;
}

/* A tiny matrix is done before a walk would be set up, and a small one before its rows would fill tiles. The
 * two parts of a complex entry go together. */
ALWAYS_INLINE void rotate_singly(int parts, const vector_set *set, const rotation_sweep *sweep)
{
    typedef real pair __attribute__((vector_size(2 * sizeof(real)), aligned(sizeof(real)), may_alias));
    const real_matrix z = set->stored;
    const idx apart = set->are_rows ? parts : z.ld, along = set->are_rows ? z.ld : parts,
              end = set->are_rows ? z.cols * z.ld : z.rows;
    for (idx step = 0; step < sweep->count; step++) {
        const idx k = sweep->order == FORWARD ? step : sweep->count - 1 - step;
        const real c = sweep->c[k], s = sweep->s[k];
        real *x = z.data + apart * (sweep->pivot == WITH_FIRST ? 0 : sweep->first + k),
             *y = z.data + apart * (sweep->pivot == WITH_LAST ? sweep->count : sweep->first + k + 1);
        for (idx i = is_identity(sweep, k) ? end : 0; i < end; i += along)
            if (parts == 2) {
                const pair a = *(pair *)(x + i), b = *(pair *)(y + i);
                *(pair *)(x + i) = c * a + s * b;
                *(pair *)(y + i) = c * b - s * a;
            } else {
                rotate_pair((rotation){c, s}, x + i, y + i);
            }
    }
}

static NEVER_INLINE void rotate_in_runs(const vector_set *set, const rotation_sweep *sweep)
{
    vec_mask has_zero_sine = {0};
    for (idx k = 0; k < sweep->count; k += LANES) {
        const idx count = min(LANES, sweep->count - k);
        has_zero_sine |= (vec_load_scalars(sweep->s + k, count) == 0) & vec_first_lanes(count);
    }
    if (sweep->count > 0 && !vec_any(has_zero_sine)) {
        sweep_by_walk(set, sweep);
        return;
    }
    for (idx step = 0, run = 0; step <= sweep->count; step++, run++) {
        const idx k = sweep->order == FORWARD ? step : sweep->count - 1 - step;
        if (step < sweep->count && !is_identity(sweep, k))
            continue;
        const idx start = sweep->order == FORWARD ? k - run : k + 1;
        if (run > 0)
            sweep_by_walk(set, &(rotation_sweep){sweep->pivot, sweep->order, sweep->first + start, run,
                                                 sweep->c + start, sweep->s + start});
        run = -1;
    }
}

static inline bool is_tiny(const vector_set *set)
{
    return set->stored.rows * set->stored.cols <= (!set->are_rows    ? max(16, LANES * LANES / 4)
                                                   : set->parts == 2 ? 1024
                                                                     : 100);
}

void rotate_in_sequence(const vector_set *set, const rotation_sweep *sweep)
{
    if (is_tiny(set))
        WITH_CONSTANT(REALS, set->parts, 2, rotate_singly(REALS, set, sweep));
    else
        rotate_in_runs(set, sweep);
}

void sweep_at_once(const vector_set *set, const rotation_sweep *sweep)
{
    (is_tiny(set) ? rotate_in_sequence : sweep_by_walk)(set, sweep);
}
