/* Loads the members of a pack, scales them, and stores their results. They pass through its free room. */
#pragma once

#include "batch/pack.h"
#include "batch/transfer.h"

/** The entries of a lane_matrix that count. The diagonal of a Hermitian one is real. */
typedef enum { ALL_LANE_ENTRIES, HERMITIAN_LOWER, STRICTLY_LOWER } lane_entries;

ALWAYS_INLINE idx first_row_of(lane_entries entries, idx j)
{
    return entries == ALL_LANE_ENTRIES ? 0 : j + (entries == STRICTLY_LOWER);
}

/** Entry (i, j) of a matrix is first[i * down + j * across]. */
typedef struct {
    lanes *first;
    idx down, across;
} staged_matrix;

/** Where A = op(member) passes. */
ALWAYS_INLINE staged_matrix staged(const pack *s, const matrix_stack *stack, operation op, lane_matrix a)
{
    CHECK(s->room + PARTS * a.rows * a.cols + REAL_LANES <= s->end_of_room);
    const bool is_turned = is_by_rows(stack) == (op == AS_IS);
    return (staged_matrix){(lanes *)s->room, is_turned ? a.cols : 1, is_turned ? 1 : a.rows};
}

/** A <- op(members), where op is AS_IS or ADJOINT, and with both indices reversed if it `is_reversed`. */
ALWAYS_INLINE void load_lanes(const pack *s, const matrix_stack *from, operation op, bool is_reversed,
                              lane_entries entries, lane_matrix a)
{
    gather_members(from, s->first, s->members, s->room);
    staged_matrix x = staged(s, from, op, a);
    if (is_reversed)
        x = (staged_matrix){x.first + a.rows * a.cols - 1, -x.down, -x.across};
    for (idx j = 0; j < a.cols; j++) {
        for (idx i = first_row_of(entries, j); i < a.rows; i++) {
            const lanes entry = x.first[i * x.down + j * x.across];
            AT(a, i, j) = op == ADJOINT ? lanes_conjugate(entry) : entry;
        }
        if (IS_COMPLEX && entries == HERMITIAN_LOWER) /* it must be finite all the same */
            AT(a, j, j) = real_lanes(lanes_re(AT(a, j, j)) - 0 * vec_abs(lanes_im(AT(a, j, j))));
    }
}

ALWAYS_INLINE void scale_lanes(vec factor, lane_entries entries, lane_matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        for (idx i = first_row_of(entries, j); i < a.rows; i++)
            AT(a, i, j) = lanes_scale(factor, AT(a, i, j));
}

/** Divides A by a power of four near its largest entry, and returns that. Leaves out the lanes that are not
 * finite, or have an entry too large or too small to square. */
ALWAYS_INLINE vec normalize_lanes(pack *s, lane_entries entries, lane_matrix a)
{
    vec largest = vec_zero(), least = vec_splat(REAL_MAX);
    vec_mask is_moderate = largest == 0;
    for (idx j = 0; j < a.cols; j++)
        for (idx i = first_row_of(entries, j); i < a.rows; i++) {
            const vec size = lanes_abs1(AT(a, i, j));
            is_moderate &= size < ROOT_SAFE_MAX / 4;
            largest = vec_max(largest, size);
            least = vec_min(least, vec_select(size == 0, vec_splat(REAL_MAX), size));
        }
    largest = vec_select(largest == 0, vec_splat(1), largest);
    s->left_out |= ~is_moderate | (largest < 4 * ROOT_SAFE_MIN) | (least < ROOT_SAFE_MIN / ULP * largest);
    /* The bias of an exponent is odd. */
    const vec unit =
        (vec)(((vec_mask)largest & (vec_mask)vec_splat((real)INFINITY)) | (vec_mask)vec_splat(SAFE_MIN));
    scale_lanes(1 / unit, entries, a);
    return unit;
}

ALWAYS_INLINE vec load_normalized(pack *s, const matrix_stack *from, operation op, lane_entries entries,
                                  lane_matrix a)
{
    load_lanes(s, from, op, false, entries, a);
    return normalize_lanes(s, entries, a);
}

/** Runs a stage of the solver for single matrices on each lane's A, which the pack has taken last. A lane is
 *  left out if that returns false. */
static inline void run_on_each_lane(pack *s, lane_matrix a, bool (*stage)(matrix a))
{
    const idx reals = PARTS * a.rows * a.cols;
    const matrix_stack copies = {
        (real *)(s->room + REAL_LANES), a.rows, a.cols, PARTS, PARTS, PARTS * a.rows, reals};
    CHECK(s->room + REAL_LANES + reals <= s->end_of_room);
    scatter_members(a.data->part, (1U << REAL_LANES) - 1, 0, &copies);
    for (idx lane = 0; lane < REAL_LANES; lane++)
        if (!s->left_out[lane] &&
            !stage(view((scalar *)(copies.data + lane * reals), a.rows, a.cols, a.rows)))
            s->left_out[lane] = -1;
    gather_members(&copies, 0, REAL_LANES, a.data->part);
}

/** members <- factor op(A), but for those left out. Nothing if they are not wanted. */
ALWAYS_INLINE void store_lanes(const pack *s, vec factor, operation op, lane_matrix a, const matrix_stack *to)
{
    if (!to->data)
        return;
    const staged_matrix x = staged(s, to, op, a);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            x.first[i * x.down + j * x.across] =
                lanes_scale(factor, op == ADJOINT ? lanes_conjugate(AT(a, i, j)) : AT(a, i, j));
    scatter_members(s->room, vec_bits(~s->left_out), s->first, to);
}

ALWAYS_INLINE void store_lane_values(const pack *s, vec factor, idx n, const vec *values,
                                     const matrix_stack *to)
{
    if (!to->data)
        return;
    for (idx i = 0; i < n; i++)
        s->room[i] = factor * values[i];
    scatter_members(s->room, vec_bits(~s->left_out), s->first, to);
}
