/* Applies and forms products of reflectors: across lanes if their order is small, one at a time if there are
 * few or there is no scratch, and otherwise in blocks. */
#include "householder/reflectors.h"

#include "blas/entrywise.h"
#include "blas/product.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/across_lanes.h"
#include "householder/compact_wy.h"
#include "householder/packed_wy.h"
#include "householder/reflect.h"
#include "householder/stored_reflectors.h"

#include <string.h>

/* Up to this order, a few lines cost less than any preparation. */
enum { TINY_ORDER = 3 };

static bool is_worth_blocking(idx order, idx count, idx lines)
{
    return order >= tuned_blocked_order && min(count, lines) >= tuned_blocked_lines;
}

static bool is_worth_packing(idx order, idx count)
{
    return order >= tuned_packed_order && count >= tuned_packed_reflectors;
}

bool is_worth_given_blocks(idx order, idx count, idx lines)
{
    return order > tuned_across_lanes_order && min(count, lines) >= tuned_blocked_lines &&
           !(is_worth_packing(order, count) && lines >= count / 2);
}

idx reflector_scratch(idx rows, idx cols)
{
    const idx order = max(rows, cols), lines = min(rows, cols), width = block_width_for(order);
    if (!is_worth_blocking(order, lines, lines))
        return 0;
    return max(reflected_strips_scratch(order, lines),
               width * (padded_ld(order) + 2 * (order + padded_ld(width)))) +
           CACHE_LINE;
}

/* Reads the reflector where it is stored. */
ALWAYS_INLINE void reflect_in_place(side where, reflectors q, idx j, scalar tau, matrix c)
{
    idx length = where == LEFT ? c.rows : c.cols, step = where == LEFT ? 1 : c.ld;
    for (idx line = 0; line < line_count(where, c); line++) {
        scalar *x = where == LEFT ? column(c, line) : c.data + line, overlap = 0;
        for (idx i = 0; i < length; i++)
            overlap += mul(conjugate_if(where == LEFT, reflector_entry(q, j, i)), x[i * step]);
        overlap = mul(tau, overlap);
        for (idx i = 0; i < length; i++)
            x[i * step] -= mul(overlap, conjugate_if(where == RIGHT, reflector_entry(q, j, i)));
    }
}

static matrix part_in_support(side where, matrix c, index_range support)
{
    return lines_of(where == LEFT ? RIGHT : LEFT, c, support);
}

/* Applies factor j of op(Q) to the part of C in its support. `room` holds a reflector, or is NULL. */
ALWAYS_INLINE void apply_one(side where, operation op, reflectors q, idx j, matrix c, scalar *room)
{
    const scalar tau = conjugate_if(operation_on_product(q, op) == ADJOINT, tau_in_product(q, j));
    const index_range support = support_of(q, range_from(j, 1));
    c = part_in_support(where, c, support);
    if (is_empty(c) || tau == 0)
        return;
    if (q.layout == AS_QR && where == LEFT && c.cols < 4 && c.rows > TINY_ORDER) {
        dispatch(reflect_by_stored)(&AT(q.v, j, j), tau, c);
        return;
    }
    if (!room) {
        reflect_in_place(where, q, j, tau, c);
        return;
    }
    unpack_reflectors(q, j, view(room, length_of(support), 1, length_of(support)));
    (where == LEFT ? dispatch(reflect_left) : dispatch(reflect_right))(room, tau, c);
}

ALWAYS_INLINE void apply_one_by_one(side where, operation op, reflectors q, matrix c, scalar *room)
{
    for (idx step = 0, k = count_of(q); step < k; step++)
        apply_one(where, op, q, acts_ascending(where, op, q) ? step : k - 1 - step, c, room);
}

/* Some reflectors as a block whose T is still to be filled. `room` is as tall as what is written out of V. */
static block_reflector block_of(reflectors q, index_range some, bool stays_in_place, matrix room, matrix t)
{
    const idx width = length_of(some), rows = stays_in_place ? width : length_of(support_of(q, some));
    block_reflector h = {block(room, 0, 0, rows, width), square_at(t, 0, width), NO_MATRIX};
    if (stays_in_place)
        h.below = trailing(columns_in(q.v, some), some.end, 0);
    unpack_reflectors(q, some.first, h.v);
    return h;
}

bool apply_by_blocks(side where, operation op, reflectors q, matrix given, matrix c, arena *scratch)
{
    const idx k = count_of(q), width = min(k, given.data ? given.rows : block_width_for(order_of(q))),
              blocks = divide_up(k, width);
    const bool stays_in_place = q.layout == AS_QR && where == LEFT && order_of(q) > LARGEST_ACROSS_LANES;
    const arena_mark mark = mark_of(scratch);
    const matrix v = take_matrix(scratch, stays_in_place ? width : order_of(q), width),
                 squares = take_matrix(scratch, width, 2 * width);
    scalar *products = TAKE(scratch, scalar, block_reflector_scratch(where, width, c));
    const bool has_room = v.data && squares.data && products;
    for (idx step = 0; has_room && step < blocks; step++) {
        const idx b = acts_ascending(where, op, q) ? step : blocks - 1 - step;
        const index_range some = overlap_of(range_from(b * width, width), (index_range){0, k});
        const block_reflector h = block_of(q, some, stays_in_place, v, squares);
        if (given.data) {
            copy_triangle(UPPER, block_at(given, range_from(0, h.t.rows), some), h.t);
            zero_below(h.t, 0);
        } else {
            for (idx j = 0; j < h.t.rows; j++)
                AT(h.t, j, j) = tau_in_product(q, some.first + j);
            complete_block_reflector(h, block(squares, 0, width, h.t.rows, h.t.rows));
        }
        apply_block_reflector(where, operation_on_product(q, op), h,
                              part_in_support(where, c, support_of(q, some)), products);
    }
    release_to(scratch, mark);
    return has_room;
}

/* A few long rows fill no vector, so they are worked on as the columns of their adjoint. Returns that, or
 * NO_MATRIX if the rows are not such or there is no room. */
static matrix adjoint_if_flat(matrix c, bool is_flat, arena *scratch)
{
    is_flat |= c.rows < tuned_blocked_lines && c.cols >= tuned_blocked_order;
    const matrix adjoint = is_flat ? take_matrix(scratch, c.cols, c.rows) : NO_MATRIX;
    if (adjoint.data)
        dispatch(copy_transposed)(ADJOINT, c, adjoint);
    return adjoint;
}

typedef struct {
    side where;
    operation op;
    reflectors q;
    matrix c;
} application;

static void reflect_share(void *context, index_range share)
{
    const application *job = context;
    dispatch(reflect_across_lanes)(job->where, job->op, job->q, lines_of(job->where, job->c, share));
}

/* One or two reflectors would not repay the transposes, nor would one line. */
static bool suits_lanes(side where, reflectors q, matrix c)
{
    return order_of(q) <= min(tuned_across_lanes_order, LARGEST_ACROSS_LANES) && line_count(where, c) > 1 &&
           count_of(q) >= min(3, order_of(q));
}

void apply_reflectors(side where, operation op, reflectors q, matrix c, arena *scratch)
{
    const idx k = count_of(q);
    if (is_empty(c) || k == 0)
        return;
    if (order_of(q) <= TINY_ORDER && line_count(where, c) <= TINY_ORDER) {
        apply_one_by_one(where, op, q, c, NULL);
        return;
    }
    if (suits_lanes(where, q, c)) {
        parallel_shares(c.rows * c.cols * k * PARTS * PARTS / 2, line_count(where, c), 32, reflect_share,
                        &(application){where, op, q, c});
        return;
    }
    if (is_worth_blocking(order_of(q), k, line_count(where, c)) &&
        (is_worth_packing(order_of(q), k) ? apply_in_strips(where, op, q, c, scratch)
                                          : apply_by_blocks(where, op, q, NO_MATRIX, c, scratch)))
        return;
    const arena_mark mark = mark_of(scratch);
    const matrix adjoint = where == RIGHT ? adjoint_if_flat(c, false, scratch) : NO_MATRIX;
    if (adjoint.data) {
        apply_reflectors(LEFT, op == AS_IS ? ADJOINT : AS_IS, q, adjoint, scratch);
        dispatch(copy_transposed)(ADJOINT, adjoint, c);
    } else {
        apply_one_by_one(where, op, q, c, TAKE(scratch, scalar, order_of(q)));
    }
    release_to(scratch, mark);
}

/* Turns line j from the reflector's vector into the reflector's own line, e_j - tau v. */
ALWAYS_INLINE void expand_line(reflector_layout layout, matrix a, idx j, scalar tau)
{
    idx step = layout == AS_LQ ? a.ld : 1, length = layout == AS_LQ ? a.cols : a.rows;
    idx unit = layout == AS_QL ? a.rows - a.cols + j : j;
    scalar *x = lines_of(side_of_layout(layout), a, range_from(j, 1)).data,
           factor = -conjugate_if(layout == AS_LQ, tau);
    const index_range kept = layout == AS_QL ? (index_range){0, unit} : (index_range){unit, length};
    for (idx i = layout == AS_QL ? unit + 1 : 0; i < (layout == AS_QL ? length : unit); i++)
        x[i * step] = 0;
    if (step == 1 && length_of(kept) >= 16)
        dispatch(scale_column)(length_of(kept), factor, x + kept.first);
    else
        for (idx i = kept.first; i < kept.end; i++)
            x[i * step] = mul(factor, x[i * step]);
    x[unit * step] = 1 + factor;
}

static void multiply_rows(void *context, index_range share)
{
    const matrix *factors = context;
    dispatch(multiply_in_place)(RIGHT, factors[0], rows_in(factors[1], share));
}

/* A tall Q is formed in place, from its last block to its first. A block's own columns are [I; 0] - V (T
 * V_1^H), with V_1 the top of V. Returns false if there is no room. */
static bool form_by_blocks(reflectors q, arena *scratch)
{
    const idx k = q.v.cols, widest = even_piece(k, tuned_formed_block, min(4, tuned_formed_block));
    const arena_mark mark = mark_of(scratch);
    const matrix room = take_matrix(scratch, widest, 3 * widest);
    scalar *products = TAKE(scratch, scalar, block_reflector_scratch(LEFT, widest, q.v));
    for (idx first = (k - 1) / widest * widest; room.data && products && first >= 0; first -= widest) {
        const idx width = min(widest, k - first);
        const block_reflector h =
            block_of(q, range_from(first, width), true, room, trailing(room, 0, widest));
        const matrix weights = block(room, 0, 2 * widest, width, width),
                     own = block(q.v, first, first, q.v.rows - first, width);
        for (idx j = 0; j < width; j++)
            AT(h.t, j, j) = q.tau[first + j];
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
    return lines >= tuned_blocked_lines && lines <= tuned_formed_in_place_lines && order >= 2 * lines;
}

idx formed_factor_scratch(idx rows, idx cols)
{
    return is_formed_in_place(rows, cols) ? tuned_formed_block * (4 * tuned_formed_block + 2 * cols)
                                          : reflector_scratch(rows, cols);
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
    dispatch(reflect_across_lanes)(side_of_layout(q.layout), AS_IS, (reflectors){q.layout, copy, q.tau}, a);
    release_to(scratch, mark);
    return true;
}

/* Q grows from its shortest reflector outward, so each meets only the lines formed so far. */
ALWAYS_INLINE void form_one_by_one(reflectors q, matrix a, scalar *room)
{
    const side where = side_of_layout(q.layout);
    const idx k = count_of(q), lines = line_count(where, a), offset = q.layout == AS_QL ? lines - k : 0;
    index_range formed = range_from(q.layout == AS_QL ? 0 : k, lines - k);
    if (lines > k)
        set_zero(lines_of(where, a, formed));
    for (idx j = formed.first; j < formed.end; j++)
        AT(a, q.layout == AS_QL ? a.rows - a.cols + j : j, j) = 1;
    for (idx step = 0; step < k; step++) {
        const idx j = q.layout == AS_QL ? step : k - 1 - step;
        if (q.layout == AS_QR && a.rows > TINY_ORDER && j + 1 < lines) {
            AT(a, j, j) = 1;
            dispatch(reflect_left)(&AT(a, j, j), q.tau[j], trailing(a, j, j + 1));
        } else if (length_of(formed) > 0) {
            apply_one(where, AS_IS, q, j, lines_of(where, a, formed), room);
        }
        expand_line(q.layout, a, offset + j, q.tau[j]);
        formed = hull_of(formed, range_from(offset + j, 1));
    }
}

void form_reflectors(reflector_layout layout, matrix a, idx k, const scalar *tau, arena *scratch)
{
    const side where = side_of_layout(layout);
    const idx lines = line_count(where, a), offset = layout == AS_QL ? lines - k : 0;
    const reflectors q = {layout, lines_of(where, a, range_from(offset, k)), tau};
    if (lines <= 1 || order_of(q) <= TINY_ORDER) {
        form_one_by_one(q, a, NULL);
        return;
    }
    if (k > 0 && suits_lanes(where, q, a) && form_across_lanes(q, a, scratch))
        return;
    const bool is_thin = k == lines && is_formed_in_place(order_of(q), k) &&
                         (layout == AS_QR || (layout == AS_LQ && k <= tuned_formed_block));
    if (is_thin && layout == AS_QR && form_by_blocks(q, scratch))
        return;
    if (!is_thin && is_worth_blocking(order_of(q), k, lines) && form_in_strips(q, a, scratch))
        return;
    const arena_mark mark = mark_of(scratch);
    const matrix adjoint = layout == AS_LQ ? adjoint_if_flat(a, is_thin, scratch) : NO_MATRIX;
    if (adjoint.data) {
        form_reflectors(AS_QR, adjoint, k, tau, scratch);
        dispatch(copy_transposed)(ADJOINT, adjoint, a);
        release_to(scratch, mark);
        return;
    }
    form_one_by_one(q, a, layout == AS_QR ? NULL : TAKE(scratch, scalar, order_of(q)));
    release_to(scratch, mark);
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
