/* Cholesky's factorisation, and the congruence that takes a definite pair to one Hermitian matrix.
 *
 * Both cut the matrix in two, so that nearly all their work is level 3, and need no scratch. The formulas are
 * for a lower triangle; an upper one holds the adjoint of each block, so the sides change places. A leaf sees
 * an upper triangle transposed, which makes it the lower triangle of the conjugate problem.
 *
 * Peise and Bientinesi, Recursive algorithms for dense linear algebra (2016). */
#include "core/tuning/symmetric.h"
#include "kernels/level3.h"
#include "symmetric/definite.h"

/* A lower triangle, by its strides. */
typedef struct {
    scalar *data;
    idx down, across;
} leaf;

#define ENTRY(a, i, j) ((a).data[(i) * (a).down + (j) * (a).across])

static leaf leaf_of(triangle part, matrix a)
{
    return part == LOWER ? (leaf){a.data, 1, a.ld} : (leaf){a.data, a.ld, 1};
}

static side side_for(triangle part, side in_lower)
{
    return (part == LOWER) == (in_lower == LEFT) ? LEFT : RIGHT;
}

static idx factor_leaf(idx n, leaf b)
{
    for (idx j = 0; j < n; j++) {
        real pivot = re(ENTRY(b, j, j));
        for (idx k = 0; k < j; k++)
            pivot -= abs_squared(ENTRY(b, j, k));
        ENTRY(b, j, j) = pivot;
        if (!(pivot > 0))
            return j + 1;
        ENTRY(b, j, j) = pivot = sqrt(pivot);
        for (idx i = j + 1; i < n; i++) {
            scalar entry = ENTRY(b, i, j);
            for (idx k = 0; k < j; k++)
                entry -= mul(ENTRY(b, i, k), conjugate(ENTRY(b, j, k)));
            ENTRY(b, i, j) = entry / pivot;
        }
    }
    return 0;
}

idx factor_cholesky(triangle part, matrix b)
{
    if (b.rows <= tuned_definite_leaf)
        return factor_leaf(b.rows, leaf_of(part, b));
    const quadrants l = quadrants_of(part, b);
    idx bad_minor = factor_cholesky(part, l.first);
    if (bad_minor > 0)
        return bad_minor;
    /* L21 = B21 L11^-H, and L22 L22^H = B22 - L21 L21^H. */
    triangular_solve(side_for(part, RIGHT), part, ADJOINT, l.first, l.between);
    hermitian_update(part, -1, part == LOWER ? AS_IS : ADJOINT, l.between, l.second);
    bad_minor = factor_cholesky(part, l.second);
    return bad_minor > 0 ? l.first.rows + bad_minor : 0;
}

/* The congruence multiplies twice by one of its diagonal blocks, so that one is the smaller. Equal halves
 * would take 4 n^3 / 3 flops, and these take 1.13 n^3. */
static idx doubled_order(idx n)
{
    return max(n / 5, min(32, n / 2));
}

/* The steps of divide_by_factor, with a first block of order 1. */
static void divide_leaf(idx n, leaf a, leaf l)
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
    if (whole.rows <= tuned_definite_leaf) {
        divide_leaf(whole.rows, leaf_of(part, whole), leaf_of(part, factor));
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
static void multiply_leaf(idx n, leaf a, leaf l)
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
    if (whole.rows <= tuned_definite_leaf) {
        multiply_leaf(whole.rows, leaf_of(part, whole), leaf_of(part, factor));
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
