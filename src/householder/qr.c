/* Householder QR by recursion on the columns (Elmroth and Gustavson, 2000), so that even a tall, thin panel
 * does most of its work in matrix products. LQ is the QR of adjoint panels. */
#include "householder/qr.h"

#include "blas/entrywise.h"
#include "blas/level3.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "blas/skinny.h"
#include "core/tuning/shared.h"
#include "householder/reflect.h"
#include "householder/reflector.h"
#include "householder/shared_panel.h"
#include "householder/skinny_block.h"

/* The reflectors before the first that is NaN. The zeros of V and T would carry that to rows and columns
 * before its own. */
static block_reflector finite_block(block_reflector h)
{
    idx count = 0;
    while (count < h.t.cols && is_finite(AT(h.t, count, count)))
        count++;
    return (block_reflector){column_range(h.v, 0, count), .t = square_at(h.t, 0, count)};
}

static bool has_any_tau(matrix t)
{
    for (idx j = 0; j < t.cols; j++)
        if (AT(t, j, j) != 0)
            return true;
    return false;
}

/* A wider block goes in pieces of this width, which spare most of the zeros of V and T and still make
 * efficient products. */
static idx widest_piece(void)
{
    return tuned_packed_depth / 2;
}

/* C <- H^H C */
static void reflect_later_columns(block_reflector h, matrix c, scalar *products)
{
    const block_reflector finite = finite_block(h);
    const idx count = finite.t.cols,
              width = count > widest_piece() ? even_piece(count, widest_piece(), SKINNY) : count;
    for (idx first = 0; first < count; first += width) {
        const matrix t = square_at(finite.t, first, min(width, count - first));
        const block_reflector piece = {block(h.v, first, first, h.v.rows - first, t.cols), .t = t};
        if (has_any_tau(t))
            apply_block_reflector(LEFT, ADJOINT, piece, trailing(c, first, 0), products);
    }
    if (UNLIKELY(finite.t.cols < h.t.cols))
        set_to_nan(trailing(c, finite.t.cols, 0));
}

/* `products` has room for a.cols^2 scalars. */
static void factor_recursively(matrix a, matrix r, matrix t, scalar *products)
{
    idx n = a.cols;
    const bool is_shared = factor_shared_panel(a, products);
    if (is_shared || n <= tuned_factor_leaf || 2 * a.rows * n <= tuned_factor_unblocked_entries) {
        if (!is_shared)
            dispatch(factor_qr_unblocked)(a, products);
        copy_triangle(UPPER, row_range(a, 0, n), r);
        zero_above(a, 0);
        for (idx j = 0; j < n; j++) {
            AT(a, j, j) = 1;
            AT(t, j, j) = products[j];
        }
        complete_block_reflector((block_reflector){a, .t = t}, view(products, n, n, n));
        return;
    }
    idx first = round_up(n / 2, min(n / 2, tuned_factor_leaf)), second = n - first;
    block_reflector left = {column_range(a, 0, first), .t = block(t, 0, 0, first, first)};
    block_reflector right = {trailing(a, first, first), .t = trailing(t, first, first)};
    factor_recursively(left.v, block(r, 0, 0, first, first), left.t, products);
    reflect_later_columns(left, trailing(a, 0, first), products);
    copy_matrix(block(a, 0, first, first, second), block(r, 0, first, first, second));
    set_zero(block(a, 0, first, first, second));
    factor_recursively(right.v, trailing(r, first, first), right.t, products);

    /* T12 = -T11 (V1^H V2) T22 */
    matrix corner = block(t, 0, first, first, second), partial = view(products, first, second, first);
    multiply(1, ADJOINT, trailing(left.v, first, 0), AS_IS, right.v, 0, corner);
    multiply(1, AS_IS, left.t, AS_IS, corner, 0, partial);
    const matrix finite = finite_block(right).t;
    multiply(-1, AS_IS, column_range(partial, 0, finite.cols), AS_IS, finite, 0,
             column_range(corner, 0, finite.cols));
    set_zero(block(t, first, 0, second, first));
}

bool factor_qr_compact(matrix a, matrix r, matrix t, arena *scratch)
{
    arena_mark mark = mark_of(scratch);
    scalar *products = TAKE(scratch, scalar, a.cols * a.cols);
    if (products) {
        factor_recursively(a, r, t, products);
        zero_below(r, 0);
    }
    release_to(scratch, mark);
    return products != NULL;
}

void expand_compact(block_reflector q, matrix x, operation op, matrix c, matrix spare)
{
    /* Q [X; 0] = [X; 0] - V (T (V1^H X)), where V1 is the top of V. */
    idx n = x.rows;
    matrix weights = block(spare, 0, 0, n, x.cols);
    copy_matrix(x, weights);
    triangular_multiply(LEFT, LOWER, ADJOINT, UNIT_DIAGONAL, row_range(q.v, 0, n), weights);
    triangular_multiply(LEFT, UPPER, AS_IS, GENERAL_DIAGONAL, q.t, weights);
    for (index_range rows = {0, 0}; rows.end < q.v.rows;) {
        rows = range_from(rows.end, rows.end + 2 * widest_piece() < n ? widest_piece() : q.v.rows - rows.end);
        const matrix v = cropped(rows_in(q.v, rows), q.v.rows, rows.end), w = row_range(weights, 0, v.cols);
        if (op == AS_IS)
            multiply(-1, AS_IS, v, AS_IS, w, 0, rows_in(c, rows));
        else
            multiply(-1, ADJOINT, w, ADJOINT, v, 0, columns_in(c, rows));
    }
    for (idx j = 0; j < x.cols; j++)
        for (idx i = 0; i < n; i++)
            *(op == AS_IS ? &AT(c, i, j) : &AT(c, j, i)) += conjugate_if(op == ADJOINT, AT(x, i, j));
}

static bool repays_panels(idx rows, idx cols)
{
    return min(rows, cols) > tuned_factor_leaf && rows * cols > tuned_factor_unblocked_entries;
}

static idx panel_width(idx rows, idx cols)
{
    const idx unit = cols < 4 * tuned_factor_leaf ? tuned_factor_leaf : 2 * tuned_factor_leaf;
    const idx most = cols <= 12 * tuned_factor_panel ? narrow_panel() : tuned_factor_panel;
    return min(min(rows, cols), min(most, round_up(cols / 8 + 1, unit)));
}

/* Reflectors leave alone the zero rows at the foot of their panel, and the last columns if those are zero
 * beside it. So a triangular or banded matrix costs what its other entries need. */
static matrix part_reached(matrix a, idx width)
{
    const idx rows = max(width, dispatch(rows_in_use)(column_range(a, 0, width)));
    return block(a, 0, 0, rows, max(width, columns_in_use(row_range(a, 0, rows))));
}

/* Keeps the taus if there is an array for them, and otherwise each panel's T. Returns false, with nothing
 * changed, if there is no room. */
static bool factor_by_panels(matrix a, idx width, scalar *tau, matrix blocks, arena *scratch)
{
    const idx k = min(a.rows, a.cols);
    const arena_mark mark = mark_of(scratch);
    const matrix r = take_matrix(scratch, width, width), t = take_matrix(scratch, width, width);
    scalar *products = TAKE(scratch, scalar, block_reflector_scratch(LEFT, width, a));
    const bool has_room = r.data && t.data && products;
    for (idx done = 0; has_room && done < k; done += width) {
        width = min(width, k - done);
        const matrix rest = part_reached(trailing(a, done, done), width);
        const block_reflector h = {column_range(rest, 0, width), .t = square_at(t, 0, width)};
        if (tau && done + width == a.cols && width <= tuned_factor_leaf) { /* its T would act on nothing */
            factor_qr(h.v, tau + done, scratch);
            break;
        }
        factor_recursively(h.v, square_at(r, 0, width), h.t, products);
        reflect_later_columns(h, trailing(rest, 0, width), products);
        copy_triangle(UPPER, square_at(r, 0, width), h.v);
        for (idx j = 0; tau && j < width; j++)
            tau[done + j] = AT(t, j, j);
        if (!tau)
            copy_triangle(UPPER, h.t, block(blocks, 0, done, width, width));
    }
    release_to(scratch, mark);
    return has_room;
}

/* Returns false if A is too small for tasks and for panels, or there is no room. */
static bool factor_in_steps(matrix a, scalar *tau, arena *scratch)
{
    return factor_shared_panel(a, tau) ||
           (repays_panels(a.rows, a.cols) &&
            factor_by_panels(a, panel_width(a.rows, a.cols), tau, NO_MATRIX, scratch));
}

/* The many short columns of such a matrix take all the reflectors together. */
static bool is_flat(matrix a)
{
    return a.rows <= tuned_short_order && a.cols >= 2 * a.rows + 8;
}

void factor_qr(matrix a, scalar *tau, arena *scratch)
{
    if (!IS_COMPLEX && a.rows == 1 && a.cols > 0)
        *tau = 0;
    else if (is_flat(a))
        factor_qr_and_apply(column_range(a, 0, a.rows), trailing(a, 0, a.rows), tau, scratch);
    else if (a.rows * a.cols <= FEW_ENTRIES || !factor_in_steps(a, tau, scratch))
        dispatch(factor_qr_unblocked)(a, tau);
}

void factor_qr_and_apply(matrix a, matrix b, scalar *tau, arena *scratch)
{
    factor_qr(a, tau, scratch);
    apply_reflectors(LEFT, ADJOINT, (reflectors){AS_QR, a, tau}, b, scratch);
}

void factor_qr_with_blocks(matrix a, matrix t, arena *scratch)
{
    if (min(a.rows, a.cols) == 1) {
        factor_qr(a, t.data, scratch);
        return;
    }
    if (is_flat(a) && a.rows > 0) {
        factor_qr_with_blocks(column_range(a, 0, a.rows), t, scratch);
        apply_qr_blocks(LEFT, ADJOINT, column_range(a, 0, a.rows), t, trailing(a, 0, a.rows), scratch);
        return;
    }
    if (t.rows > 1 && a.rows * a.cols > tuned_skinny_block_work &&
        factor_by_panels(a, t.rows, NULL, t, scratch))
        return;
    for (idx j = 0, earlier = 0; j < min(a.rows, a.cols);
         j++, earlier = earlier + 1 < t.rows ? earlier + 1 : 0) {
        const idx first = j - earlier;
        scalar *v = &AT(a, j, j), *last = column(t, j);
        dispatch(take_qr_step)(trailing(a, j, j), last + earlier);
        /* T's last column is -tau T V^H v. */
        if (earlier > 0)
            dispatch(adjoint_product)(block(a, j + 1, first, a.rows - j - 1, earlier), v + 1, last);
        for (idx i = 0; i < earlier; i++) {
            scalar sum = 0;
            for (idx l = i; l < earlier; l++)
                sum = add_times(sum, AT(t, i, first + l), last[l] + conjugate(AT(a, j, first + l)));
            last[i] = mul(-last[earlier], sum);
        }
    }
}

static void factor_lq_in_place(matrix a, scalar *tau, arena *scratch)
{
    for (idx i = 0; i < min(a.rows, a.cols); i++) {
        /* The reflector of conj(row) has the conjugates of the vector and the tau that the row
         * itself gives. */
        tau[i] = conjugate(make_reflector_scaled(&AT(a, i, i), a.cols - i - 1, &AT(a, i, i + 1), a.ld));
        reflectors h = {AS_LQ, block(a, i, i, 1, a.cols - i), tau + i};
        apply_reflectors(RIGHT, ADJOINT, h, trailing(a, i + 1, i), scratch);
    }
}

enum { TINY_ENTRIES = 64 };

/* For an A whose first rows, down to the last reflector, have at most so many entries. */
static void factor_tiny_lq(matrix a, scalar *tau, arena *scratch)
{
    scalar entries[TINY_ENTRIES];
    const matrix top = row_range(a, 0, min(a.rows, a.cols)),
                 adjoint = view(entries, a.cols, top.rows, a.cols);
    for (idx i = 0; i < top.rows; i++)
        for (idx j = 0; j < top.cols; j++)
            AT(adjoint, j, i) = conjugate(AT(top, i, j));
    dispatch(factor_qr_unblocked)(adjoint, tau);
    for (idx i = 0; i < top.rows; i++)
        for (idx j = 0; j < top.cols; j++)
            AT(top, i, j) = conjugate(AT(adjoint, j, i));
    if (a.rows > top.rows)
        apply_reflectors(RIGHT, AS_IS, (reflectors){AS_QR, adjoint, tau}, trailing(a, top.rows, 0), scratch);
}

void factor_lq(matrix a, scalar *tau, arena *scratch)
{
    idx k = min(a.rows, a.cols);
    if (k == 0)
        return;
    if (a.ld == 1 || a.cols == 1) { /* A^T has the same storage, and its QR has the conjugate reflector */
        factor_qr(view(a.data, a.cols, a.rows, a.cols), tau, scratch);
        *tau = conjugate(*tau);
        return;
    }
    if (k * a.cols <= TINY_ENTRIES) {
        factor_tiny_lq(a, tau, scratch);
        return;
    }
    arena_mark mark = mark_of(scratch);
    matrix buffer = take_matrix(scratch, a.cols, min(k, 4 * tuned_factor_panel));
    if (!buffer.data)
        factor_lq_in_place(a, tau, scratch);
    for (idx i = 0; i < k && buffer.data; i += buffer.cols) {
        matrix panel = block(a, i, i, min(buffer.cols, k - i), a.cols - i);
        matrix adjoint = block(buffer, 0, 0, panel.cols, panel.rows);
        shared_copy(ADJOINT, panel, adjoint);
        factor_qr(adjoint, tau + i, scratch);
        shared_copy(ADJOINT, adjoint, panel);
        apply_reflectors(RIGHT, AS_IS, (reflectors){AS_QR, adjoint, tau + i}, trailing(a, i + panel.rows, i),
                         scratch);
    }
    release_to(scratch, mark);
}
