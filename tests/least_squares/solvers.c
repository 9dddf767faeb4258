/* The drivers, on problems whose solution and residual are known. */
#include "blas/level1.h"
#include "support/support.h"

#include <string.h>

typedef enum { GELS, GELSY, GELSS, GELSD, DRIVERS } driver;

typedef struct {
    matrix a, x, residual_rows;
    real *values;
    lapack_int rank, info;
} solution;

static solution solved(driver which, const char *trans, matrix a, matrix rhs, real rcond)
{
    const idx m = a.rows, n = a.cols, k = min(m, n), unknowns = m + n - rhs.rows;
    const matrix b = new_matrix(max(m, n), rhs.cols);
    copy_matrix(rhs, row_range(b, 0, rhs.rows));
    solution s = {
        new_copy(a), row_range(b, 0, unknowns), trailing(b, unknowns, 0), NEW(real, k), (lapack_int)k, 0};
    const idx length = 4 * b.rows + (k + 1) * (b.cols + 160) + 700;
    scalar *work = NEW(scalar, length);
    IF_COMPLEX(real *rwork = NEW(real, length));
    lapack_int *iwork = memset(NEW(lapack_int, 40 * n), 0, 40 * n * sizeof(lapack_int));
#define EQUATIONS INT(m), INT(n), INT(b.cols), ARRAY(s.a), ARRAY(b)
#define RANK_AND_WORK &rcond, &s.rank, work, INT(length) IF_COMPLEX(, rwork)
    if (which == GELS)
        LAPACK(gels)(trans, EQUATIONS, work, INT(length), &s.info);
    else if (which == GELSY)
        LAPACK(gelsy)(EQUATIONS, iwork, RANK_AND_WORK, &s.info);
    else if (which == GELSS)
        LAPACK(gelss)(EQUATIONS, s.values, RANK_AND_WORK, &s.info);
    else
        LAPACK(gelsd)(EQUATIONS, s.values, RANK_AND_WORK, iwork, &s.info);
    return s;
}

static matrix times(matrix a, matrix b)
{
    return new_product(AS_IS, a, AS_IS, b);
}

static matrix scaled(real factor, matrix a)
{
    a = new_copy(a);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) *= factor;
    return a;
}

static matrix orthonormal(idx rows, idx cols)
{
    const matrix q = random_matrix(rows, cols);
    scalar *tau = NEW(scalar, cols), *work = NEW(scalar, cols);
    lapack_int info;
    LAPACK(geqrf)(INT(rows), INT(cols), ARRAY(q), tau, work, INT(cols), &info);
    LAPACK_PAIR(orgqr, ungqr)(INT(rows), INT(cols), INT(cols), ARRAY(q), tau, work, INT(cols), &info);
    assert_accurate(loss_of_orthogonality(q));
    return q;
}

/* A = U S V^H, with S from 2 down to 1 and then 0. X lies in the span of V, and each residual has length 1 if
 * there is room for one. */
typedef struct {
    matrix a, x, b;
    real *values;
} known_problem;

static known_problem new_problem(idx m, idx n, idx rank, idx nrhs)
{
    const matrix u = orthonormal(m, min(m, rank + 1)), v = orthonormal(n, rank);
    real *values = NEW(real, min(m, n));
    for (idx i = 0; i < min(m, n); i++)
        values[i] = i < rank ? 2 - (real)i / (real)rank : 0;
    const matrix a =
        new_product(AS_IS, times(column_range(u, 0, rank), new_diagonal(rank, values)), ADJOINT, v);
    const matrix x = times(v, random_matrix(rank, nrhs)), b = times(a, x);
    for (idx j = 0; j < nrhs && rank < m; j++)
        for (idx i = 0; i < m; i++)
            AT(b, i, j) += AT(u, i, rank);
    return (known_problem){a, x, b, values};
}

static void check_driver(driver which, const known_problem *p, idx rank, real of_a, real of_b)
{
    const idx m = p->a.rows, n = p->a.cols, k = min(m, n);
    const double tolerance = 30 * sqrt((double)max(m, n)) * (double)ULP;
    const solution s = solved(which, "N", scaled(of_a, p->a), scaled(of_b, p->b), (real)0.001);
    assert_int_equal(s.info, 0);
    assert_int_equal(s.rank, rank);
    assert_at_most(distance(scaled(of_a / of_b, s.x), p->x, p->b), 20);
    const matrix rest = scaled(1 / of_b, s.residual_rows), squares = new_product(ADJOINT, rest, AS_IS, rest);
    for (idx j = 0; j < rest.cols && rank == n && m > n && which != GELSY; j++)
        assert_at_most(magnitude(AT(squares, j, j) - 1), tolerance * sqrt((double)n));
    for (idx i = 0; i < k && which >= GELSS; i++)
        assert_at_most(fabs(s.values[i] / of_a - p->values[i]), tolerance);
    if (which == GELSS) {
        const matrix vh = row_range(s.a, 0, k), images = new_product(AS_IS, p->a, ADJOINT, vh);
        const matrix expected = times(new_diagonal(k, p->values), new_diagonal(k, p->values));
        assert_accurate(loss_of_orthogonality(vh));
        assert_accurate(distance(new_product(ADJOINT, images, AS_IS, images), expected, p->a));
    }
}

TEST(solutions_have_least_residual_and_least_norm)
{
    static const idx shapes[][2] = {{1, 1},   {5, 1},   {1, 4},   {3, 3},    {11, 9},   {9, 12},
                                    {90, 30}, {28, 90}, {70, 70}, {3000, 4}, {330, 130}};
    const real huge = REAL_MAX / 0x10000, tiny = 0x10000 * SAFE_MIN;
    const real scales[][2] = {{1, 1}, {huge, huge}, {1, 1}, {tiny, tiny}, {1, huge}};
    for (idx trial = 0; trial < 2 * COUNT(shapes); trial++) {
        const idx m = shapes[trial / 2][0], n = shapes[trial / 2][1], k = min(m, n);
        const idx rank = trial % 2 ? k - k / 3 : k;
        const known_problem p = new_problem(m, n, rank, 1 + trial % 3 * 5);
        for (driver which = rank == k ? GELS : GELSY; which < DRIVERS; which++) {
            describe("driver %d, %td x %td of rank %td", which, m, n, rank);
            const real *scale = scales[(trial + which) % COUNT(scales)];
            check_driver(which, &p, rank, scale[0], scale[1]);
        }
        if (rank == k && m < 1000) {
            const matrix adjoint = new_adjoint(p.a);
            assert_at_most(distance(solved(GELS, ADJOINT_LETTERS + 1, adjoint, p.b, 0).x, p.x, p.b), 20);
        }
        free_all();
    }
}

TEST(a_tree_carries_the_right_hand_sides)
{
    const idx n = 6;
    const known_problem p = new_problem(4400000 / n / (idx)sizeof(scalar), n, n, 2);
    check_driver(GELSD, &p, n, 1, 1);
    if (probe_is_shrunk()) /* then smaller matrices reach the tree of a wide one */
        return;
    const known_problem wide = new_problem(n, p.a.rows, n - 1, 2);
    check_driver(GELSD, &wide, n - 1, 1, 1);
    check_driver(GELSS, &wide, n - 1, 1, 1);
}

/* All but the last go straight to bidiagonal form. Under the shrunk tuning they pass through a band. */
TEST(a_large_matrix_need_not_start_from_its_triangle)
{
    const idx shapes[][4] = {
        {120, 120, 120, 1}, {150, 110, 90, 6}, {170, 145, 145, 7}, {121, 121, 112, 2}, {300, 122, 121, 1}};
    for (idx trial = 0; trial < COUNT(shapes); trial++) {
        const idx *shape = shapes[trial];
        describe("%td x %td of rank %td", shape[0], shape[1], shape[2]);
        const known_problem p = new_problem(shape[0], shape[1], shape[2], shape[3]);
        check_driver(GELSD, &p, shape[2], 1, 1);
        free_all();
    }
}

static double worst_relative_error(matrix x, matrix expected)
{
    double worst = 0;
    for (idx i = 0; i < x.rows; i++) {
        const double error =
            (double)(magnitude(AT(x, i, 0) - AT(expected, i, 0)) / magnitude(AT(expected, i, 0)));
        worst = error <= worst ? worst : error;
    }
    return worst;
}

/* Powers of the integers are exact, so the data fit exactly. The condition is 6e6, but 3e3 with scaled
 * columns, which only the driver that goes by singular vectors cannot use. */
TEST(a_polynomial_fit_keeps_the_digits_of_scaled_columns)
{
    const idx points = 21, terms = 6;
    const matrix a = new_matrix(points, terms), x = new_matrix(terms, 1);
    for (idx j = 0; j < terms; j++) {
        AT(x, j, 0) = (real)(1 << 4 * (terms - 1 - j));
        for (idx i = 0; i < points; i++)
            AT(a, i, j) = j == 0 ? 1 : AT(a, i, j - 1) * (real)i;
    }
    for (driver which = GELS; which < DRIVERS; which++) {
        describe("driver %d", which);
        const solution s = solved(which, "N", a, times(a, x), square(ULP));
        assert_int_equal(s.rank, terms);
        assert_at_most(worst_relative_error(s.x, x), (which == GELSS ? 6000000 : 3000) * ULP);
    }
}

TEST(one_short_column_of_a_large_square_matrix_keeps_its_digits)
{
    const idx n = 130;
    const matrix a = orthonormal(n, n), x = new_matrix(n, 1);
    for (idx j = 0; j < n; j++) {
        const real length = j == n / 2 ? 64 * ULP : 1;
        scale_vector(n, length, column(a, j));
        AT(x, j, 0) = 1 / length;
    }
    assert_at_most(worst_relative_error(solved(GELSD, "N", a, times(a, x), square(ULP)).x, x), 100 * ULP);
}

/* Heavy rows stand for constraints. Without pivoting they would swamp the others (Powell and Reid, 1969). */
TEST(pivoting_survives_stiff_weights)
{
    const double w = 1 / (double)ULP;
    const matrix a = new_from_rows(4, 3, (const double[]){0, w, w, 0, w, -w, 1, 2, 1, 3, 1, 1}),
                 x = new_from_rows(3, 1, (const double[]){1, 2, 3});
    assert_at_most(worst_relative_error(solved(GELSY, "N", a, times(a, x), square(ULP)).x, x), 40 * ULP);
}

/* Small integers, whose sums and products are exact. */
static matrix random_integers(idx rows, idx cols)
{
    const matrix a = random_matrix(rows, cols);
    for (idx j = 0; j < cols; j++)
        for (idx i = 0; i < rows; i++)
            AT(a, i, j) = make_scalar(round(4 * re(AT(a, i, j))), round(4 * im(AT(a, i, j))));
    return a;
}

typedef enum { EMPTY, REPEATED, ALL_EQUAL, DUMMIES, COMBINED, DEPENDENCES } dependence;

/* Returns the rank. */
static idx make_dependent(dependence kind, matrix a)
{
    const idx n = a.cols, half = n / 2;
    if (kind == EMPTY)
        set_zero(column_range(a, half, 1));
    if (kind == REPEATED)
        copy_matrix(column_range(a, 0, 1), column_range(a, half, 1));
    if (kind == COMBINED)
        copy_matrix(times(column_range(a, 0, half), random_integers(half, n - half)), trailing(a, 0, half));
    for (idx j = 0; j < (kind == ALL_EQUAL ? n : kind == DUMMIES ? half + 1 : 0); j++)
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) = kind == ALL_EQUAL || j == 0 || i % half == j - 1;
    return kind == ALL_EQUAL ? 1 : kind == COMBINED ? half : n - 1;
}

/* The solution must be the one that a cutoff far above the noise gives. */
TEST(exact_dependence_is_found_at_a_cutoff_of_one_ulp)
{
    const idx shapes[][2] = {{7, 4}, {40, 40}, {90, 28}, {115, 104}, {700, 6}};
    for (idx shape = 0; shape < COUNT(shapes); shape++)
        for (dependence kind = 0; kind < DEPENDENCES; kind++) {
            const matrix tall = random_integers(shapes[shape][0], shapes[shape][1]);
            const idx rank = make_dependent(kind, tall);
            for (int is_wide = 0; is_wide < 2; is_wide++) {
                const matrix a = is_wide ? new_adjoint(tall) : tall, b = times(a, random_matrix(a.cols, 2));
                const matrix x = solved(GELSS, "N", a, b, 200 * ULP).x;
                for (driver which = GELSY; which < DRIVERS; which++) {
                    describe("driver %d, kind %d, %td x %td", which, kind, a.rows, a.cols);
                    const solution s = solved(which, "N", a, b, ULP);
                    assert_int_equal(s.rank, rank);
                    assert_at_most(distance(s.x, x, x), 100);
                }
            }
            free_all();
        }
}

/* The column is shorter than the noise that the equal ones leave. */
TEST(a_short_column_counts_beside_dependent_ones)
{
    const idx m = 128, n = 40;
    const matrix a = new_matrix(m, n), x = new_matrix(n, 1);
    for (idx j = 0; j < n; j++) {
        AT(x, j, 0) = j == n / 2 ? 1 / ULP : 1;
        for (idx i = 0; i < m; i++)
            AT(a, i, j) = j != n / 2 ? (real)0.7 : i % 2 ? 14 * ULP : -14 * ULP;
    }
    for (driver which = GELSY; which < DRIVERS; which++) {
        describe("driver %d", which);
        const solution s = solved(which, "N", a, times(a, x), ULP);
        assert_int_equal(s.rank, 2);
        assert_at_most(magnitude(AT(s.x, n / 2, 0) * ULP - 1), 0.01);
    }
}

/* Heavy first rows cost nothing. Each later one swamps one of the m ordinary rows, as it does in LAPACK. */
TEST(a_tree_keeps_the_digits_of_a_fit_with_heavy_rows)
{
    if (!IS_DOUBLE || probe_is_shrunk())
        skip(); /* there a swamped triangle would cost too little to tell */
    const idx n = 5, m = 4400000 / n / (idx)sizeof(scalar);
    const real weight = (real)0x1p33;
    for (idx first = 0, trials = 1; first < m; first += m - 2, trials = 8) {
        const matrix a = random_integers(m, n), x = new_from_rows(n, 1, (const double[]){3, 1, 4, 1, 5});
        double logarithms = 0;
        for (idx trial = 0; trial < trials; trial++) {
            const matrix heavy = random_integers(2, n);
            AT(heavy, 0, 0) = AT(heavy, 1, 1) = 20;
            copy_matrix(scaled(weight, heavy), row_range(a, first, 2));
            logarithms +=
                log((double)ULP + worst_relative_error(solved(GELSD, "N", a, times(a, x), square(ULP)).x, x));
        }
        assert_at_most(exp(logarithms / (double)trials),
                       ULP * (100 + (first > 0 ? 50 * weight / (real)m : 0)));
        free_all();
    }
}

TEST(zeros_are_reported)
{
    const matrix a = random_matrix(7, 4), b = random_matrix(7, 2), zeros = new_zeros(4, 2);
    set_zero(column_range(a, 2, 1));
    assert_int_equal(solved(GELS, "N", a, b, 0).info, 3);
    for (driver which = GELSY; which < DRIVERS; which++)
        assert_int_equal(solved(which, "N", a, b, 8 * ULP).rank, 3);
    for (driver which = GELS; which < DRIVERS; which++) {
        const solution s = solved(which, "N", new_zeros(7, 4), b, -1);
        assert_true(s.info == 0 && (which == GELS || s.rank == 0) && same_bits(s.x, zeros));
    }
}

TEST(a_nan_in_b_is_refused)
{
    probe_refuse_nan(true);
    const matrix b = random_matrix(7, 2);
    AT(b, 6, 1) = (real)NAN;
    for (driver which = GELS; which < DRIVERS; which++) {
        const solution s = solved(which, "N", random_matrix(7, 4), b, -1);
        assert_true(s.info > 0 && isnan(re(AT(s.x, 0, 0))));
    }
}

TEST(gelst_and_getsls_are_gels)
{
    for (int option = 0; option < 8; option++) {
        const char trans[] = {ADJOINT_LETTERS[option % 2], 0};
        const idx m = option / 2 % 2 ? 5 : 9, n = 14 - m;
        const matrix a = random_matrix(m, n), b = random_matrix(9, 2);
        const solution expected = solved(GELS, trans, a, row_range(b, 0, option % 2 ? n : m), 0);
        __typeof__(LAPACK(gels)) *routine = option / 4 ? LAPACK(getsls) : LAPACK(gelst);
        scalar length;
        lapack_int info;
        routine(trans, INT(m), INT(n), INT(2), ARRAY(a), ARRAY(b), &length, INT(-1 - option / 4), &info);
        assert_int_equal(info, 0);
        routine(trans, INT(m), INT(n), INT(2), ARRAY(a), ARRAY(b), NEW(scalar, (idx)re(length)),
                INT(re(length)), &info);
        assert_true(info == 0 && same_bits(a, expected.a) &&
                    same_bits(row_range(b, 0, expected.x.rows), expected.x));
    }
}

int main(void)
{
    return RUN_TESTS(
        CASE(gelst_and_getsls_are_gels), CASE(solutions_have_least_residual_and_least_norm),
        CASE(a_tree_carries_the_right_hand_sides), CASE(a_polynomial_fit_keeps_the_digits_of_scaled_columns),
        CASE(pivoting_survives_stiff_weights), CASE(a_large_matrix_need_not_start_from_its_triangle),
        CASE(one_short_column_of_a_large_square_matrix_keeps_its_digits), CASE(zeros_are_reported),
        CASE(exact_dependence_is_found_at_a_cutoff_of_one_ulp),
        CASE(a_short_column_counts_beside_dependent_ones),
        CASE(a_tree_keeps_the_digits_of_a_fit_with_heavy_rows), CASE(a_nan_in_b_is_refused));
}
