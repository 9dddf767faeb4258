/* Householder QR by recursion on the columns (Elmroth and Gustavson, 2000), so that even a tall, thin panel
 * does most of its work in matrix products. LQ is the QR of adjoint panels. */
#include "householder/qr.h"

#include "blas/entrywise.h"
#include "blas/level3.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "core/tuning/shared.h"
#include "householder/reflect.h"
#include "householder/reflector.h"
#include "householder/shared_panel.h"

/* `products` has room for a.cols^2 scalars. */
static void factor_recursively(matrix a, matrix r, matrix t, scalar *products)
{
    idx n = a.cols;
    const bool is_shared = factor_shared_panel(a, products);
    if (is_shared || n <= tuned_factor_leaf || a.rows * n <= tuned_factor_unblocked_entries) {
        if (!is_shared)
            dispatch(factor_qr_unblocked)(a, products);
        copy_triangle(UPPER, row_range(a, 0, n), r);
        zero_above(a, 0);
        for (idx j = 0; j < n; j++) {
            AT(a, j, j) = 1;
            AT(t, j, j) = products[j];
        }
        complete_block_reflector((block_reflector){a, t}, view(products, n, n, n));
        return;
    }
    idx first = round_up(n / 2, min(n / 2, tuned_factor_leaf)), second = n - first;
    block_reflector left = {column_range(a, 0, first), block(t, 0, 0, first, first)};
    block_reflector right = {trailing(a, first, first), trailing(t, first, first)};
    factor_recursively(left.v, block(r, 0, 0, first, first), left.t, products);
    apply_block_reflector(LEFT, ADJOINT, left, trailing(a, 0, first), products);
    copy_matrix(block(a, 0, first, first, second), block(r, 0, first, first, second));
    set_zero(block(a, 0, first, first, second));
    factor_recursively(right.v, trailing(r, first, first), right.t, products);

    /* T12 = -T11 (V1^H V2) T22 */
    matrix corner = block(t, 0, first, first, second), partial = view(products, first, second, first);
    multiply(1, ADJOINT, trailing(left.v, first, 0), AS_IS, right.v, 0, corner);
    multiply(1, AS_IS, left.t, AS_IS, corner, 0, partial);
    multiply(-1, AS_IS, partial, AS_IS, right.t, 0, corner);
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
    if (op == AS_IS)
        multiply(-1, AS_IS, q.v, AS_IS, weights, 0, c);
    else
        multiply(-1, ADJOINT, weights, ADJOINT, q.v, 0, c);
    for (idx j = 0; j < x.cols; j++)
        for (idx i = 0; i < n; i++)
            *(op == AS_IS ? &AT(c, i, j) : &AT(c, j, i)) += conjugate_if(op == ADJOINT, AT(x, i, j));
}

void factor_qr(matrix a, scalar *tau, arena *scratch)
{
    if (factor_shared_panel(a, tau))
        return;
    idx k = min(a.rows, a.cols), done = 0;
    idx width = min(k, min(tuned_factor_panel, round_up(a.cols / 8 + 1, 2 * tuned_factor_leaf)));
    arena_mark mark = mark_of(scratch);
    if (k > tuned_factor_leaf && a.rows * a.cols > tuned_factor_unblocked_entries) {
        matrix r = take_matrix(scratch, width, width), t = take_matrix(scratch, width, width);
        scalar *products = TAKE(scratch, scalar, block_reflector_scratch(LEFT, width, a));
        for (; r.data && t.data && products && done < k; done += width) {
            width = min(width, k - done);
            block_reflector h = {block(a, done, done, a.rows - done, width), block(t, 0, 0, width, width)};
            matrix triangle_part = block(r, 0, 0, width, width);
            factor_recursively(h.v, triangle_part, h.t, products);
            apply_block_reflector(LEFT, ADJOINT, h, trailing(a, done, done + width), products);
            copy_triangle(UPPER, triangle_part, h.v);
            for (idx j = 0; j < width; j++)
                tau[done + j] = AT(t, j, j);
        }
    }
    if (done == 0)
        dispatch(factor_qr_unblocked)(a, tau);
    release_to(scratch, mark);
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

void factor_lq(matrix a, scalar *tau, arena *scratch)
{
    idx k = min(a.rows, a.cols);
    if (k == 0)
        return;
    arena_mark mark = mark_of(scratch);
    matrix buffer = take_matrix(scratch, a.cols, min(k, tuned_factor_transposed_rows));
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
