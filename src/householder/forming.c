/* Forms the Q of some reflectors over their own storage. */
#include "blas/entrywise.h"
#include "blas/product.h"
#include "blas/skinny.h"
#include "core/isa.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/across_lanes.h"
#include "householder/packed_wy.h"
#include "householder/padded/padded.h"
#include "householder/qr.h"
#include "householder/reflect.h"
#include "householder/stored_reflectors.h"

#include <string.h>

static void multiply_rows(void *context, index_range share)
{
    const matrix *factors = context;
    if (factors[0].cols <= SKINNY)
        dispatch(multiply_skinny_in_place)(factors[0], rows_in(factors[1], share));
    else
        dispatch(multiply_in_place)(RIGHT, factors[0], rows_in(factors[1], share));
}

/* Skinny blocks pass more often over Q, but waste less arithmetic, which counts for more with few lanes. */
static idx formed_block_width(idx count)
{
    const bool has_few_lanes = active_vector_bytes() <= 4 * (idx)sizeof(scalar);
    if (count <= (has_few_lanes ? 4 : 2) * tuned_factor_leaf)
        return SKINNY;
    return even_piece(count, narrow_panel(), SKINNY);
}

/* A tall Q is formed in place, from its last block to its first. A block's own columns are [I; 0] - V (T
 * V_1^H), with V_1 the top of V. Returns false if there is no room. */
static bool form_by_blocks(reflectors q, arena *scratch)
{
    const idx k = q.v.cols, widest = formed_block_width(k);
    const arena_mark mark = mark_of(scratch);
    const matrix room = take_matrix(scratch, widest, 3 * widest);
    scalar *products = TAKE(scratch, scalar, block_reflector_scratch(LEFT, widest, q.v));
    for (idx first = (k - 1) / widest * widest; room.data && products && first >= 0; first -= widest) {
        const idx width = min(widest, k - first);
        const block_reflector h =
            block_of(q, range_from(first, width), true, room, trailing(room, 0, widest));
        const matrix weights = block(room, 0, 2 * widest, width, width),
                     own = block(q.v, first, first, q.v.rows - first, width);
        complete_block_reflector(h, weights);
        apply_block_reflector(LEFT, AS_IS, h, trailing(q.v, first, first + width), products);
        multiply(-1, AS_IS, h.t, ADJOINT, h.v, 0, weights);
        copy_matrix(h.v, row_range(own, 0, width));
        parallel_shares(own.rows * width * width * PARTS * PARTS, own.rows, 96, multiply_rows,
                        &(matrix[2]){weights, own});
        set_zero(block(q.v, 0, first, first, width));
        for (idx j = 0; j < width; j++)
            AT(own, j, j) += 1;
    }
    release_to(scratch, mark);
    return room.data && products;
}

static bool is_formed_in_place(idx order, idx lines)
{
    return lines > 1 && lines <= tuned_formed_in_place_lines && order >= 2 * lines &&
           order * lines * lines > 8 * tuned_skinny_block_work;
}

static bool is_formed_in_registers(reflector_layout layout, matrix a)
{
    return layout == AS_QR && a.cols <= SKINNY && suits_registers(a.rows);
}

/* A square Q is formed sooner across lanes. */
static bool is_formed_padded(reflectors q, matrix a)
{
    return is_formed_in_registers(q.layout, a) ||
           (q.layout == AS_QR && count_of(q) >= SKINNY && a.rows >= 2 * a.cols &&
            a.rows <= tuned_short_order && fits_padded(a));
}

/* Applies a copy of the reflectors to lines of the identity. Returns false if there is no room. */
static bool form_across_lanes(reflectors q, matrix a, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const matrix copy = take_matrix(scratch, q.v.rows, q.v.cols);
    if (!copy.data)
        return false;
    dispatch(copy_operand)(AS_IS, q.v, copy);
    set_zero(a);
    for (idx j = 0; j < min(a.rows, a.cols); j++)
        AT(a, q.layout == AS_QL ? a.rows - a.cols + j : j, j) = 1;
    if (!are_identities(q, (index_range){0, count_of(q)}))
        dispatch(reflect_across_lanes)(side_of_layout(q.layout), AS_IS, (reflectors){q.layout, copy, q.tau},
                                       a, true);
    release_to(scratch, mark);
    return true;
}

/* A few rows fill no vector, so they are formed as columns. Returns false if there is no room. */
static bool form_as_adjoint(matrix a, idx k, const scalar *tau, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const matrix adjoint = take_adjoint(a, scratch);
    if (adjoint.data) {
        form_reflectors(AS_QR, adjoint, k, tau, scratch);
        dispatch(copy_transposed)(ADJOINT, adjoint, a);
    }
    release_to(scratch, mark);
    return adjoint.data != NULL;
}

/* The lines of the finite reflectors depend on no others. */
static void form_with_nan(reflectors finite, matrix a, arena *scratch)
{
    const side where = side_of_layout(finite.layout);
    set_to_nan(lines_of(where, a, inside_of(finite.layout, count_of(finite), line_count(where, a))));
    if (count_of(finite) > 0)
        form_reflectors(finite.layout, finite.v, count_of(finite), finite.tau, scratch);
}

/* Returns false if no way but one by one suits the shape, or has room. */
static NEVER_INLINE bool form_together(reflectors q, matrix a, arena *scratch)
{
    const idx k = count_of(q), order = order_of(q), lines = line_count(side_of_layout(q.layout), a);
    const reflectors finite = finite_part(q);
    if (UNLIKELY(count_of(finite) < k)) {
        form_with_nan(finite, a, scratch);
        return true;
    }
    if (is_formed_padded(q, a)) {
        dispatch(form_padded)(q, a);
        return true;
    }
    if (k > SKINNY && suits_lanes(side_of_layout(q.layout), order, k, lines))
        return form_across_lanes(q, a, scratch);
    const bool is_thin = k == lines && is_formed_in_place(order, k) &&
                         (q.layout == AS_QR || (q.layout == AS_LQ && k <= narrow_panel()));
    if (!is_thin && min(k, lines) >= tuned_blocked_lines)
        return form_in_strips(q, a, scratch);
    if (q.layout == AS_LQ && (is_thin || lines < tuned_blocked_lines))
        return form_as_adjoint(a, k, q.tau, scratch);
    return is_thin && form_by_blocks(q, scratch);
}

void form_reflectors(reflector_layout layout, matrix a, idx k, const scalar *tau, arena *scratch)
{
    const side where = side_of_layout(layout);
    const idx lines = line_count(where, a), offset = layout == AS_QL ? lines - k : 0;
    const reflectors q = {layout, lines_of(where, a, range_from(offset, k)), tau};
    const bool is_tiny = a.rows * a.cols <= FEW_ENTRIES && !is_formed_in_registers(layout, a);
    if (lines <= 1 || is_tiny || !form_together(q, a, scratch))
        dispatch(form_one_by_one)(&q, a);
}

/* Moves each reflector one line over, to where a one-sided factorisation would have left it. */
static void shift_reflectors(reflector_layout layout, matrix a)
{
    idx n = a.rows;
    for (idx j = 1; j < n; j++)
        if (layout == AS_QR)
            memcpy(&AT(a, n - j + 1, n - j), &AT(a, n - j + 1, n - j - 1), (j - 1) * sizeof(scalar));
        else if (layout == AS_QL)
            memcpy(column(a, j - 1), column(a, j), (j - 1) * sizeof(scalar));
        else
            memmove(&AT(a, 1, j), &AT(a, 0, j), (j - 1) * sizeof(scalar));
}

void form_bordered_reflectors(reflector_layout layout, matrix a, const scalar *tau, arena *scratch)
{
    idx n = a.rows, border = layout == AS_QL ? n - 1 : 0, inside = layout != AS_QL;
    if (n == 0)
        return;
    shift_reflectors(layout, a);
    for (idx i = 0; i < n; i++)
        AT(a, i, border) = AT(a, border, i) = i == border ? 1 : 0;
    form_reflectors(layout, block(a, inside, inside, n - 1, n - 1), n - 1, tau, scratch);
}
