/* The loops that stand in for the CBLAS, against products by the CBLAS. */
#include "core/blas_loops.h"
#include "support/support.h"

enum { N = 6, K = 4 };

static bool is_stored(triangle part, idx i, idx j)
{
    return part == UPPER ? i <= j : i >= j;
}

/* The triangle of A, with `filler` elsewhere and, if it is a unit triangle, `on_diagonal` there. */
static matrix triangle_with(matrix a, triangle part, diagonal unit, real filler, real on_diagonal)
{
    matrix t = new_copy(a);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            if (!is_stored(part, i, j) || (i == j && unit == UNIT_DIAGONAL))
                AT(t, i, j) = i == j ? on_diagonal : filler;
    return t;
}

static matrix product_on(side where, operation op, matrix factor, matrix b)
{
    return where == LEFT ? new_product(op, factor, AS_IS, b) : new_product(AS_IS, b, op, factor);
}

TEST(general_products)
{
    for (operation op_a = AS_IS; op_a <= ADJOINT; op_a++)
        for (operation op_b = AS_IS; op_b <= ADJOINT; op_b++) {
            matrix a = op_a == AS_IS ? random_matrix(N, K) : random_matrix(K, N), b = random_matrix(K, K);
            matrix c = new_matrix(N, K), expected = new_product(op_a, a, op_b, b);
            multiply_in_loops(2, op_a, a, op_b, b, 0, c);
            multiply_in_loops(-3, op_a, a, op_b, b, 2, c);
            assert_accurate(distance(c, expected, expected));
        }
}

static void check_triangular(side where, triangle part, operation op, diagonal unit)
{
    matrix a = random_matrix(N, N), b = where == LEFT ? random_matrix(N, K) : random_matrix(K, N),
           x = new_copy(b);
    matrix t = triangle_with(a, part, unit, 0, 1), stored = triangle_with(a, part, unit, NAN, NAN);
    matrix expected = product_on(where, op, t, b);
    triangular_multiply_in_loops(where, part, op, unit, stored, x);
    assert_accurate(distance(x, expected, expected));
}

TEST(triangular_factors)
{
    for (side where = LEFT; where <= RIGHT; where++)
        for (triangle part = UPPER; part <= LOWER; part++)
            for (operation op = AS_IS; op <= ADJOINT; op++) {
                check_triangular(where, part, op, GENERAL_DIAGONAL);
                check_triangular(where, part, op, UNIT_DIAGONAL);
            }
}

TEST(hermitian_factors)
{
    for (side where = LEFT; where <= RIGHT; where++)
        for (triangle part = UPPER; part <= LOWER; part++) {
            matrix a = random_hermitian(N), b = where == LEFT ? random_matrix(N, K) : random_matrix(K, N);
            matrix c = new_matrix(b.rows, b.cols), expected = product_on(where, AS_IS, a, b);
            hermitian_multiply_in_loops(where, part, 1, triangle_with(a, part, GENERAL_DIAGONAL, NAN, 0), b,
                                        0, c);
            assert_accurate(distance(c, expected, expected));
        }
}

/* (A + B)(A + B)^H = A A^H + B B^H + (A B^H + B A^H). */
static void check_updates(triangle part, operation op)
{
    matrix a = op == AS_IS ? random_matrix(N, K) : random_matrix(K, N), b = random_matrix(a.rows, a.cols);
    matrix sum = new_copy(a), c = new_diagonal(N, (real[N]){0});
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(sum, i, j) += AT(b, i, j);
    hermitian_update_in_loops(part, 1, op, a, NO_MATRIX, c);
    hermitian_update_in_loops(part, 1, op, b, NO_MATRIX, c);
    hermitian_update_in_loops(part, 1, op, a, b, c);
    matrix whole = new_product(op, sum, op == AS_IS ? ADJOINT : AS_IS, sum);
    assert_accurate(distance(c, triangle_with(whole, part, GENERAL_DIAGONAL, 0, 0), whole));
}

TEST(hermitian_updates)
{
    for (triangle part = UPPER; part <= LOWER; part++) {
        check_updates(part, AS_IS);
        check_updates(part, ADJOINT);
    }
}

int main(void)
{
    return RUN_TESTS(CASE(general_products), CASE(triangular_factors), CASE(hermitian_factors),
                     CASE(hermitian_updates));
}
