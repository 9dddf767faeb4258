/* The congruence that takes a definite pair to one Hermitian matrix. It cuts the matrix in two, so that
 * nearly all its work is level 3, and needs no scratch.
 *
 * Peise and Bientinesi, Recursive algorithms for dense linear algebra (2016). */
#include "symmetric/definite.h"
#include "blas/level3.h"
#include "core/tuning/shared.h"

/* The congruence multiplies twice by one of its diagonal blocks, so that one is the smaller. Equal halves
 * would take 4 n^3 / 3 flops, and these take 1.06 n^3. */
static idx doubled_order(idx n)
{
    return max(n / 10, min(LARGEST_LEAF, n / 2));
}

/* On a small matrix the calls cost more than the arithmetic. So a full copy is divided or multiplied by the
 * factor from each side. */
static NEVER_INLINE void transform_full_copy(definite_form form, triangle part, matrix a, matrix factor)
{
    _Alignas(CACHE_LINE) scalar entries[LARGEST_LEAF * LARGEST_LEAF];
    const matrix full = view(entries, a.rows, a.rows, LARGEST_LEAF);
    const leaf given = leaf_of(part, a), copy = leaf_of(part, full);
    for (idx j = 0; j < a.rows; j++)
        for (idx i = j; i < a.rows; i++)
            ENTRY(copy, j, i) = conjugate(ENTRY(copy, i, j) = ENTRY(given, i, j));
    for (side where = LEFT; where <= RIGHT; where++) {
        const operation op = (side_for(part, LEFT) == where) == (form == AX_IS_LAMBDA_BX) ? AS_IS : ADJOINT;
        if (form == AX_IS_LAMBDA_BX)
            dispatch(solve_triangular_leaf)(where, part, op, factor, full);
        else
            triangular_multiply(where, part, op, GENERAL_DIAGONAL, factor, full);
    }
    for (idx j = 0; j < a.rows; j++)
        for (idx i = j; i < a.rows; i++)
            ENTRY(given, i, j) = i == j ? re(ENTRY(copy, i, j)) : ENTRY(copy, i, j);
}

/* The steps of divide_by_factor, with a first block of order 1. */
ALWAYS_INLINE void divide_leaf(idx n, leaf a, leaf l)
{
    for (idx k = 0; k < n; k++) {
        const real pivot = re(ENTRY(l, k, k)), corner = re(ENTRY(a, k, k)) / pivot / pivot;
        ENTRY(a, k, k) = corner;
        for (idx i = k + 1; i < n; i++) {
            const scalar x = ENTRY(a, i, k) = ENTRY(a, i, k) / pivot - corner / 2 * ENTRY(l, i, k);
            for (idx j = k + 1; j <= i; j++)
                ENTRY(a, i, j) -=
                    mul(x, conjugate(ENTRY(l, j, k))) + mul(ENTRY(l, i, k), conjugate(ENTRY(a, j, k)));
        }
        for (idx i = k + 1; i < n; i++) {
            scalar x = ENTRY(a, i, k) - corner / 2 * ENTRY(l, i, k);
            for (idx j = k + 1; j < i; j++)
                x -= mul(ENTRY(l, i, j), ENTRY(a, j, k));
            ENTRY(a, i, k) = x / re(ENTRY(l, i, i));
        }
    }
}

/* A <- L^-1 A L^-H. */
static void divide_by_factor(triangle part, matrix whole, matrix factor)
{
    if (whole.rows <= SCALAR_LEAF) {
        divide_leaf(whole.rows, leaf_of(part, whole), leaf_of(part, factor));
        return;
    }
    if (whole.rows <= min(tuned_product_leaf, LARGEST_LEAF)) {
        transform_full_copy(AX_IS_LAMBDA_BX, part, whole, factor);
        return;
    }
    const idx cut = doubled_order(whole.rows);
    const quadrants a = quadrants_at(part, whole, cut), l = quadrants_at(part, factor, cut);
    const side right = side_for(part, RIGHT);
    divide_by_factor(part, a.first, l.first);
    /* X = A21 L11^-H - L21 C11 / 2 */
    triangular_solve(right, part, ADJOINT, l.first, a.between);
    hermitian_multiply_add(right, part, (real)-0.5, a.first, l.between, a.between);
    /* A22 <- A22 - X L21^H - L21 X^H */
    hermitian_update2(part, -1, part == LOWER ? AS_IS : ADJOINT, a.between, l.between, a.second);
    /* C21 = L22^-1 (X - L21 C11 / 2) */
    hermitian_multiply_add(right, part, (real)-0.5, a.first, l.between, a.between);
    triangular_solve(side_for(part, LEFT), part, AS_IS, l.second, a.between);
    divide_by_factor(part, a.second, l.second);
}

/* The steps of multiply_by_factor, with a second block of order 1. */
ALWAYS_INLINE void multiply_leaf(idx n, leaf a, leaf l)
{
    for (idx k = 0; k < n; k++) {
        const real pivot = re(ENTRY(l, k, k)), corner = re(ENTRY(a, k, k));
        for (idx j = 0; j < k; j++) {
            scalar x = re(ENTRY(l, j, j)) * ENTRY(a, k, j) + corner / 2 * ENTRY(l, k, j);
            for (idx i = j + 1; i < k; i++)
                x += mul(ENTRY(a, k, i), ENTRY(l, i, j));
            ENTRY(a, k, j) = x;
        }
        for (idx j = 0; j < k; j++) {
            for (idx i = j; i < k; i++)
                ENTRY(a, i, j) += mul(conjugate(ENTRY(a, k, i)), ENTRY(l, k, j)) +
                                  mul(conjugate(ENTRY(l, k, i)), ENTRY(a, k, j));
            ENTRY(a, j, j) = re(ENTRY(a, j, j));
            ENTRY(a, k, j) = pivot * (ENTRY(a, k, j) + corner / 2 * ENTRY(l, k, j));
        }
        ENTRY(a, k, k) = corner * pivot * pivot;
    }
}

/* A <- L^H A L. */
static void multiply_by_factor(triangle part, matrix whole, matrix factor)
{
    if (whole.rows <= SCALAR_LEAF) {
        multiply_leaf(whole.rows, leaf_of(part, whole), leaf_of(part, factor));
        return;
    }
    if (whole.rows <= min(tuned_product_leaf, LARGEST_LEAF)) {
        transform_full_copy(ABX_IS_LAMBDA_X, part, whole, factor);
        return;
    }
    const idx cut = whole.rows - doubled_order(whole.rows);
    const quadrants a = quadrants_at(part, whole, cut), l = quadrants_at(part, factor, cut);
    const side left = side_for(part, LEFT);
    multiply_by_factor(part, a.first, l.first);
    /* X = A21 L11 + A22 L21 / 2 */
    triangular_multiply(side_for(part, RIGHT), part, AS_IS, GENERAL_DIAGONAL, l.first, a.between);
    hermitian_multiply_add(left, part, (real)0.5, a.second, l.between, a.between);
    /* C11 <- C11 + X^H L21 + L21^H X */
    hermitian_update2(part, 1, part == LOWER ? ADJOINT : AS_IS, a.between, l.between, a.first);
    /* C21 = L22^H (X + A22 L21 / 2) */
    hermitian_multiply_add(left, part, (real)0.5, a.second, l.between, a.between);
    triangular_multiply(left, part, ADJOINT, GENERAL_DIAGONAL, l.second, a.between);
    multiply_by_factor(part, a.second, l.second);
}

void reduce_definite_pair(definite_form form, triangle part, matrix a, matrix factor)
{
    for (idx j = 0; IS_COMPLEX && j < a.rows; j++) /* which hemm must not read, and some do */
        AT(a, j, j) = re(AT(a, j, j));
    (form == AX_IS_LAMBDA_BX ? divide_by_factor : multiply_by_factor)(part, a, factor);
}

void reduce_definite_leaf(definite_form form, idx n, leaf a, leaf factor)
{
    if (form == AX_IS_LAMBDA_BX)
        divide_leaf(n, a, factor);
    else
        multiply_leaf(n, a, factor);
}
