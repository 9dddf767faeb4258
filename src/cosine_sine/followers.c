#include "cosine_sine/followers.h"

#include "blas/product.h"
#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "svd/accurate/inner_svd.h"
#include "svd/bidiagonal.h"
#include "svd/reduce/bidiagonalize.h"

#include <string.h>

void follow_reflectors(followers f, reflectors q, arena *scratch)
{
    const bool is_lq = q.layout == AS_LQ;
    if (!is_empty(f.columns))
        apply_reflectors(RIGHT, is_lq ? ADJOINT : AS_IS, q, f.columns, scratch);
    if (!is_empty(f.rows))
        apply_reflectors(LEFT, is_lq ? AS_IS : ADJOINT, q, f.rows, scratch);
}

void follow_reversal(followers f)
{
    for (idx j = 0, k = f.columns.cols - 1; j < k; j++, k--)
        dispatch(exchange_columns)(f.columns.rows, column(f.columns, j), column(f.columns, k));
    for (idx j = 0; j < f.rows.cols; j++)
        for (idx i = 0, k = f.rows.rows - 1; i < k; i++, k--)
            SWAP(AT(f.rows, i, j), AT(f.rows, k, j));
}

void follow_signs(followers f, idx n, const real *signs)
{
    for (idx j = 0; j < n && !is_empty(f.columns); j++)
        if (signbit(signs[j]))
            scale_reals(PARTS * f.columns.rows, -1, (real *)column(f.columns, j));
    for (idx j = 0; j < f.rows.cols; j++)
        for (idx i = 0; i < n; i++)
            AT(f.rows, i, j) *= copysign((real)1, signs[i]);
}

void follow_phase(followers f, scalar phase)
{
    for (idx i = 0; i < f.columns.rows; i++)
        f.columns.data[i] = mul(f.columns.data[i], phase);
    for (idx j = 0; j < f.rows.cols; j++)
        AT(f.rows, 0, j) = mul(conjugate(phase), AT(f.rows, 0, j));
}

void follow_matrix(followers f, side where, matrix x, matrix buffer)
{
    const matrix first = where == LEFT ? f.rows : f.columns, second = where == LEFT ? f.columns : f.rows;
    if (!is_empty(first))
        multiply_through(where, x, first, buffer);
    if (is_empty(second))
        return;
    shared_transpose(ADJOINT, x);
    multiply_through(where == LEFT ? RIGHT : LEFT, x, second, buffer);
}

/* Returns OUT_OF_MEMORY, with nothing changed, if there is no room. */
static outcome follow_by_products(matrix a, real *values, followers left, followers right, arena *scratch)
{
    const idx n = a.rows;
    const bool needs_u = !is_empty(left.columns) || !is_empty(left.rows);
    const matrix copy = take_matrix(scratch, n, n), vh = take_matrix(scratch, n, n),
                 u = needs_u ? take_matrix(scratch, n, n) : NO_MATRIX;
    if (!copy.data || !vh.data || (needs_u && !u.data))
        return OUT_OF_MEMORY;
    shared_copy(AS_IS, a, copy);
    const outcome status = inner_svd(&(svd_problem){SVD_BY_DIVIDE_AND_CONQUER, copy, values, u, vh}, scratch);
    if (status == SOLVED) {
        follow_matrix(left, RIGHT, u, copy);
        follow_matrix(right, LEFT, vh, copy);
    }
    return status;
}

/* The iteration rotates three sets of vectors at most. So it runs twice, and finds the same rotations. */
static outcome follow_by_rotations(matrix a, real *values, followers left, followers right, svd_room room,
                                   arena *scratch)
{
    const idx n = a.rows;
    const bidiagonal b = {n, values, room.spare, UPPER}, again = {n, b.e + n, b.e + 2 * n, UPPER};
    real *spare = again.e + n;
    enter_stage("SVD in place");
    bidiagonalize(a, true, (bidiagonal_form){b.d, b.e, room.tau, room.tau + n}, scratch);
    if (isnan(largest_of_bidiagonal(b)))
        return NOT_FINITE;
    follow_reflectors(left, (reflectors){AS_QR, a, room.tau}, scratch);
    follow_reflectors(followers_from(right, 1, n - 1),
                      (reflectors){AS_LQ, block(a, 0, 1, n - 1, n - 1), room.tau + n}, scratch);
    memcpy(again.d, b.d, n * sizeof(real));
    memcpy(again.e, b.e, (n - 1) * sizeof(real));
    const singular_vector_sets most = {columns_of(left.columns), rows_of(right.rows), rows_of(left.rows)},
                               rest = {columns_of(NO_MATRIX), columns_of(right.columns), rows_of(NO_MATRIX)};
    return bidiagonal_qr(b, &most, spare, scratch) && bidiagonal_qr(again, &rest, spare, scratch)
               ? SOLVED
               : NOT_CONVERGED;
}

outcome follow_svd(matrix a, real *values, followers left, followers right, svd_room room, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const outcome status = follow_by_products(a, values, left, right, scratch);
    release_to(scratch, mark);
    return status == OUT_OF_MEMORY ? follow_by_rotations(a, values, left, right, room, scratch) : status;
}
