/* A pack is the REAL_LANES members of a batch that share a vector, and a group is a few packs. Every matrix
 * is scaled to a largest entry near 1. */
#pragma once

#include "batch/batch.h"
#include "batch/iterate.h"
#include "batch/sums.h"

/** Contiguous by columns, with the matrices A, B, C ... of a pack side by side in each entry:
 *
 *     [ A00 B00 C00 ... ][ A10 B10 C10 ... ] ... [ A01 B01 C01 ... ] ...  */
typedef struct {
    lanes *data;
    idx rows, cols, ld;
} lane_matrix;

typedef struct {
    vec_mask left_out;      /* for the solver for single matrices; so is a lane without a member */
    vec_mask has_exchanged; /* some reflector has started from an entry that is as good as zero */
    idx first, members;
    vec *room, *end_of_room;
} pack;

// NOLINTBEGIN(bugprone-macro-parentheses): a name that is being declared cannot have them
/** WITH_ORDER for the rows and columns of a stack, which are constants only if they are equal. */
#define WITH_SHAPE(m, n, stack, statement)                                                                   \
    WITH_ORDER(order_, (stack).rows == (stack).cols ? (stack).rows : 0, {                                    \
        const bool is_constant_ = order_ == 2 || order_ == 3;                                                \
        const idx m = is_constant_ ? order_ : (stack).rows, n = is_constant_ ? order_ : (stack).cols;        \
        statement;                                                                                           \
    })
// NOLINTEND(bugprone-macro-parentheses)

typedef void pack_solver(const batch *job, idx count, pack *packs);
pack_solver factor_packs QR_KERNEL(factor_packs), form_packs QR_KERNEL(form_packs);
pack_solver diagonalize_packs QR_KERNEL(diagonalize_packs), decompose_packs QR_KERNEL(decompose_packs);
pack_solver fit_packs QR_KERNEL(fit_packs), invert_packs QR_KERNEL(invert_packs);

ALWAYS_INLINE vec *take_vecs(pack *s, idx count)
{
    s->room += count;
    CHECK(s->room <= s->end_of_room);
    return s->room - count;
}

ALWAYS_INLINE lanes *take_lanes(pack *s, idx count)
{
    return (lanes *)take_vecs(s, PARTS * count);
}

ALWAYS_INLINE lane_matrix take_lane_matrix(pack *s, idx rows, idx cols)
{
    return (lane_matrix){take_lanes(s, rows * cols), rows, cols, rows};
}

/** With vectors on no side, on the left or on both. */
ALWAYS_INLINE lane_iterate take_iterate(pack *s, idx n, int sides)
{
    vec *d = take_vecs(s, (2 + ITERATE_SPARE) * n), *vectors = take_vecs(s, sides * n * n);
    return (lane_iterate){n,         d,
                          d + n,     {sides > 0 ? vectors : NULL, sides > 1 ? vectors + n * n : NULL},
                          d + 2 * n, &s->left_out};
}

ALWAYS_INLINE lane_matrix lane_block_of(lane_matrix a, idx i, idx j, idx rows, idx cols)
{
    return (lane_matrix){&AT(a, i, j), rows, cols, a.ld};
}

ALWAYS_INLINE lanes real_lanes(vec x)
{
    return make_lanes(x, vec_zero());
}

/** A <- the identity, with the n x n matrix `corner` in its first rows and columns. */
ALWAYS_INLINE void embed_lanes(idx n, const vec *corner, lane_matrix a)
{
    for (idx j = 0; j < a.cols; j++) {
        const idx given = j < n ? n : 0;
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) = real_lanes(i < given ? corner[i + j * n] : vec_zero());
        if (j >= n && j < a.rows)
            AT(a, j, j) = lanes_splat(1);
    }
}

/** to <- op(R), for the upper trapezoid R of `from` with zeros around it. They may be the same for AS_IS. */
ALWAYS_INLINE void copy_lane_triangle(operation op, lane_matrix from, lane_matrix to)
{
    for (idx j = 0; j < to.cols; j++)
        for (idx i = 0; i < to.rows; i++)
            AT(to, i, j) = op == AS_IS ? (i <= j ? AT(from, i, j) : lanes_splat(0))
                                       : (j <= i ? lanes_conjugate(AT(from, j, i)) : lanes_splat(0));
}

/** x <- op(R)^-1 x for the columns x of C, where R is upper triangular with a real diagonal. */
void solve_lane_triangle(operation op, lane_matrix r, lane_matrix c) QR_KERNEL(solve_lane_triangle);

/** y <- y + alpha x. */
ALWAYS_INLINE void add_lane_multiple(idx n, lanes alpha, const lanes *x, lanes *y)
{
    for (idx i = 0; i < n; i++)
        y[i] = lanes_add_product(y[i], alpha, x[i]);
}
