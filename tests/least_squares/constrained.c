/* xGGLSE and xGGGLM, on problems that are built from a solution and its Lagrange multipliers. */
#include "support/support.h"

/* The rows and columns of A in xGGLSE, and the rows of B. */
static const idx shapes[][3] = {{1, 1, 0}, {0, 3, 3}, {8, 4, 2},    {3, 5, 2},   {3, 5, 4},
                                {6, 3, 0}, {5, 5, 5}, {90, 45, 14}, {50, 61, 30}};

static const real scales[] = {1, SAFE_MIN * 1024, SAFE_MAX / 1024};

static matrix times(operation op, matrix a, matrix b)
{
    return new_product(op, a, AS_IS, b);
}

static matrix scaled(real factor, matrix a)
{
    return expected_sum(factor, new_copy(a), 0, a);
}

/* With the entries (i, j) for i <= j + subdiagonals. */
static matrix trapezoid(matrix a, idx subdiagonals, real scale)
{
    a = new_copy(a);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) = i <= j + subdiagonals ? AT(a, i, j) / scale : 0;
    return a;
}

static matrix gram_of_rows(matrix a)
{
    return new_product(AS_IS, a, ADJOINT, a);
}

static void assert_close(matrix x, matrix expected)
{
    assert_at_most(distance(x, expected, expected), 1000);
}

/* [A; B] has orthonormal columns, and A^H r lies in the range of B^H. */
typedef struct {
    matrix a, b, r;
} balanced_pair;

static balanced_pair new_balanced_pair(idx m, idx n, idx p)
{
    const matrix u = random_unitary(m + p), other = m + p > n ? column_range(u, n, 1) : new_zeros(m + p, 1);
    return (balanced_pair){block(u, 0, 0, m, n), block(u, m, 0, p, n), row_range(other, 0, m)};
}

static lapack_int by_gglse(matrix a, matrix b, matrix c, matrix d, matrix x)
{
    const idx length = max(1, a.rows + a.cols + b.rows);
    lapack_int info;
    LAPACK(gglse)
    (INT(a.rows), INT(a.cols), INT(b.rows), ARRAY(a), ARRAY(b), c.data, d.data, x.data, NEW(scalar, length),
     INT(length), &info);
    return info;
}

static lapack_int by_ggglm(matrix a, matrix b, matrix d, matrix x, matrix y)
{
    const idx length = max(1, a.rows + a.cols + b.cols);
    lapack_int info;
    LAPACK(ggglm)
    (INT(a.rows), INT(a.cols), INT(b.cols), ARRAY(a), ARRAY(b), d.data, x.data, y.data, NEW(scalar, length),
     INT(length), &info);
    return info;
}

static void check_equalities(idx m, idx n, idx p, real scale)
{
    const balanced_pair s = new_balanced_pair(m, n, p);
    const matrix expected = random_matrix(n, 1), x = new_matrix(n, 1), a = scaled(scale, s.a),
                 b = scaled(scale, s.b), c = expected_sum(scale, times(AS_IS, s.a, expected), scale, s.r);
    assert_int_equal(by_gglse(a, b, c, scaled(scale, times(AS_IS, s.b, expected)), x), 0);
    assert_close(x, expected);
    const matrix residual = trapezoid(trailing(c, n - p, 0), m, scale);
    assert_at_most(fabs(norm_of(times(ADJOINT, residual, residual)) - norm_of(times(ADJOINT, s.r, s.r))),
                   1000 * (double)n * (double)ULP);
    /* B = [0 R] Q, and the columns of [T; 0 R] are orthonormal as those of [A; B] are. */
    const matrix r = trapezoid(b, p - n, scale), t = trapezoid(a, 0, scale);
    assert_close(gram_of_rows(r), gram_of_rows(s.b));
    assert_close(expected_sum(1, times(ADJOINT, t, t), 1, times(ADJOINT, r, r)), new_identity(n));
}

/* The adjoint problem: y = B^H l for an l with A^H l = 0. */
static void check_linear_model(idx p, idx n, idx m, real scale)
{
    const balanced_pair s = new_balanced_pair(p, n, m);
    const matrix given_a = new_adjoint(s.b), given_b = new_adjoint(s.a), l = random_matrix(n, 1);
    scalar *tau = NEW(scalar, n), *work = NEW(scalar, n);
    const matrix q = new_copy(given_a);
    lapack_int info;
    set_zero(row_range(l, 0, m));
    LAPACK(geqrf)(INT(n), INT(m), ARRAY(q), tau, work, INT(n), &info);
    LAPACK_PAIR(ormqr, unmqr)("L", "N", INT(n), INT(1), INT(m), ARRAY(q), tau, ARRAY(l), work, INT(n), &info);
    const matrix expected_x = random_matrix(m, 1), expected_y = times(AS_IS, s.a, l), x = new_matrix(m, 1),
                 y = new_matrix(p, 1), a = scaled(scale, given_a), b = scaled(scale, given_b);
    const matrix d =
        expected_sum(scale, times(AS_IS, given_a, expected_x), scale, times(AS_IS, given_b, expected_y));
    assert_int_equal(by_ggglm(a, b, d, x, y), 0);
    assert_close(x, expected_x);
    assert_close(y, expected_y);
    const matrix r = trapezoid(a, 0, scale), t = trapezoid(b, n - p, scale);
    assert_close(r, trapezoid(q, 0, 1));
    assert_close(expected_sum(1, gram_of_rows(t), 1, gram_of_rows(r)), new_identity(n));
}

TEST(solutions_and_factors_on_the_whole_range)
{
    for (idx option = 0; option < 4 * COUNT(shapes); option++) {
        const idx *s = shapes[option / 4];
        describe("%td, %td, %td, option %td", s[0], s[1], s[2], option % 4);
        probe_limit_allocations(option % 4 == 3 ? 0 : -1);
        check_equalities(s[0], s[1], s[2], scales[option % 4 % 3]);
        check_linear_model(s[0], s[1], s[2], scales[option % 4 % 3]);
        free_all();
    }
}

TEST(subnormal_pivots_are_no_obstacle)
{
    const matrix one = new_identity(1), tiny = scaled(SAFE_MIN / 64, one), x = new_matrix(1, 1);
    assert_int_equal(by_gglse(new_copy(one), new_copy(tiny), new_copy(one), scaled(3, tiny), x), 0);
    assert_true(x.data[0] == 3);
    assert_int_equal(by_ggglm(new_copy(tiny), new_copy(tiny), scaled(5, tiny), x, new_matrix(1, 1)), 0);
    assert_true(x.data[0] == 5);
}

#define VECTOR(n) random_matrix(n, 1)

/* LAPACK's xGGGLM numbers its two failures the other way round than its documentation. */
TEST(singular_factors_are_told_apart)
{
    assert_int_equal(by_gglse(random_matrix(5, 3), new_zeros(2, 3), VECTOR(5), VECTOR(2), VECTOR(3)), 1);
    assert_int_equal(by_gglse(new_zeros(5, 3), random_matrix(2, 3), VECTOR(5), VECTOR(2), VECTOR(3)), 2);
    assert_int_equal(by_ggglm(random_matrix(5, 3), new_zeros(5, 4), VECTOR(5), VECTOR(3), VECTOR(4)), 1);
    assert_int_equal(by_ggglm(new_zeros(5, 3), random_matrix(5, 4), VECTOR(5), VECTOR(3), VECTOR(4)), 2);
}

TEST(infinity_gives_nan_where_it_matters)
{
    for (idx p = 1; p <= 2; p++) {
        const matrix a = new_identity(2), x = new_matrix(2, 1);
        AT(a, 0, 0) = (real)INFINITY;
        assert_int_equal(by_gglse(a, random_matrix(p, 2), VECTOR(2), VECTOR(p), x), 0);
        assert_int_equal(is_finite(x.data[0]), p == 2);
    }
    const matrix b = new_identity(3), x = new_matrix(1, 1), y = new_matrix(3, 1);
    AT(b, 2, 2) = (real)INFINITY;
    assert_int_equal(by_ggglm(VECTOR(3), b, VECTOR(3), x, y), 0);
    assert_true(isnan(re(x.data[0])) && isnan(re(y.data[0])));
}

TEST(bad_arguments)
{
    scalar x[64];
    const int positions[] = {1, 2, 3, 5, 7, 12};
    for (idx k = 0; k < COUNT(positions); k++) {
        const int at = positions[k];
#define ARGUMENTS(bad_third)                                                                                 \
    INT(at == 1 ? -1 : 4), INT(at == 2 ? -1 : 3), INT(at == 3 ? (bad_third) : 2), x, INT(at == 5 ? 3 : 4),   \
        x, INT(at == 7 ? 1 : 4), x, x, x, x, INT(at == 12 ? 8 : 9), &info
        assert_rejects(at, LAPACK(gglse)(ARGUMENTS(4)));
        assert_rejects(at, LAPACK(ggglm)(ARGUMENTS(0)));
    }
}

int main(void)
{
    return RUN_TESTS(CASE(solutions_and_factors_on_the_whole_range), CASE(subnormal_pivots_are_no_obstacle),
                     CASE(singular_factors_are_told_apart), CASE(infinity_gives_nan_where_it_matters),
                     CASE(bad_arguments));
}
