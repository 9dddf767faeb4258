/* NaN and Inf give INFO = 0 where LAPACK does, and reach only the results that depend on them. */
#include "problems.h"

#include <string.h>

enum { LWORK = 1 << 15 };

#define WORK NEW(scalar, LWORK), INT(LWORK)
#define WORKSPACES WORK IF_COMPLEX(, NEW(real, LWORK))

static idx count_numbers(idx count, const real *x)
{
    idx numbers = 0;
    for (idx i = 0; i < count; i++)
        numbers += !isnan(x[i]);
    return numbers;
}

/* Returns INFO, having checked that 0 comes with nothing but NaN. */
static lapack_int solve_tainted(const problem *p, matrix a, real poison)
{
    const idx n = a.rows;
    describe("%s, n = %td, %g", p->name, n, (double)poison);
    AT(a, n / 2, n / 2) = poison;
    answer x = new_answer(&(question){a, p->kind == PAIRS ? random_matrix(n, n) : NO_MATRIX, NULL});
    set_zero(x.v);
    real *values = p->kind <= SVD ? x.values : (real *)x.alpha;
    memset(values, 0, n * sizeof(real));
    p->solve(&x);
    assert_at_most(count_numbers(x.info == 0 ? x.count : n, values), 0);
    for (idx j = 0; j < x.count && p->has_vectors && x.info == 0; j++)
        assert_at_most(count_numbers(PARTS * n, (real *)column(x.v, j)), 0);
    return x.info;
}

TEST(nan_propagates_where_lapack_lets_it)
{
    const real nan = (real)NAN;
    for (const problem *p = problems; p->name; p++) {
        if (p->form != SQUARE)
            continue;
        const bool is_gesdd = strncmp(p->name, "gesdd", 5) == 0,
                   is_subset = p->kind == SYMMETRIC && strstr(p->name, "a tenth");
        assert_int_equal(solve_tainted(p, random_hermitian(5), (real)INFINITY), 0);
        assert_int_equal(solve_tainted(p, random_hermitian(2), nan), is_gesdd ? -4 : 0);
        assert_int_equal(solve_tainted(p, new_identity(5), nan), is_gesdd ? -4 : 0);
        assert_int_equal(solve_tainted(p, random_hermitian(5), nan) == 0, is_subset);
        assert_int_equal(solve_tainted(p, random_hermitian(26), nan) == 0,
                         is_subset || strcmp(p->name, "syevd") == 0);
        free_all();
    }
}

TEST(nan_propagates_through_the_rest_of_the_family)
{
    const idx n = 3, length = 2000;
    scalar *work = NEW(scalar, length);
    real *w = NEW(real, n);
    IF_COMPLEX(real *rwork = NEW(real, length);)
    lapack_int info, *iwork = NEW(lapack_int, length);
    const matrix a = new_identity(n), b = new_identity(n), z = new_identity(n),
                 diagonals = random_matrix(1, n);
    AT(a, 1, 1) = AT(diagonals, 0, 1) = (real)NAN;
    LAPACK(gelsd)
    (INT(n), INT(n), INT(1), ARRAY(a), ARRAY(b), w, &(real){0}, INT(0), work, INT(length),
     IF_COMPLEX(rwork, ) iwork, &info);
    assert_true(info == 0 && isnan(re(AT(b, 0, 0))));
    LAPACK_PAIR(sbev, hbev)
    ("V", "L", INT(n), INT(0), ARRAY(diagonals), w, ARRAY(z), work, IF_COMPLEX(rwork, ) &info);
    assert_true(info == 0 && isnan(re(AT(z, 0, 0))));
    w[0] = 0;
    LAPACK(gesvdx)
    ("N", "N", "A", INT(2), INT(2), ARRAY(z), NULL, NULL, NULL, NULL, INT(0), w, NULL, INT(1), NULL, INT(1),
     work, INT(length), IF_COMPLEX(rwork, ) iwork, &info);
    assert_true(info == 0 && isnan(w[0]));
}

static bool is_all_nan(matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            if (is_finite(AT(a, i, j)))
                return false;
    return true;
}

static void assert_unharmed(matrix found, matrix clean)
{
    if (!is_empty(clean))
        assert_at_most(distance(found, clean, clean), 100);
}

/* Returns INFO, and leaves the rank and the singular values. */
static lapack_int fit(char method, matrix a, matrix b, real *values, lapack_int *rank)
{
    const real rcond = 64 * ULP;
    lapack_int info, *integers = memset(NEW(lapack_int, LWORK), 0, LWORK * sizeof(lapack_int));
#define EQUATIONS INT(a.rows), INT(a.cols), INT(b.cols), ARRAY(a), ARRAY(b)
    if (method == 'q')
        LAPACK(gels)("N", EQUATIONS, WORK, &info);
    else if (method == 'y')
        LAPACK(gelsy)(EQUATIONS, integers, &rcond, rank, WORKSPACES, &info);
    else if (method == 's')
        LAPACK(gelss)(EQUATIONS, values, &rcond, rank, WORKSPACES, &info);
    else
        LAPACK(gelsd)(EQUATIONS, values, &rcond, rank, WORKSPACES, integers, &info);
    return info;
}

TEST(a_missing_sample_spoils_one_fit)
{
    static const idx shapes[][3] = {{5, 2, 3}, {30, 2, 200}, {7, 12, 4}, {90, 40, 9}};
    for (const char *method = "qysd"; *method; method++)
        for (idx s = 0; s < COUNT(shapes); s++) {
            const idx m = shapes[s][0], n = shapes[s][1], count = shapes[s][2], k = min(m, n);
            describe("%c, %td x %td", *method, m, n);
            const matrix a = random_matrix(m, n), clean = random_matrix(max(m, n), count),
                         b = new_copy(clean);
            real *values = NEW(real, k), *clean_values = NEW(real, k);
            lapack_int rank = (lapack_int)k;
            AT(b, m / 2, 0) = (real)NAN;
            AT(b, 0, count - 1) = (real)INFINITY;
            assert_int_equal(fit(*method, new_copy(a), clean, clean_values, &rank), 0);
            assert_int_equal(fit(*method, a, b, values, &rank), 0);
            assert_int_equal(rank, k);
            assert_memory_equal(values, clean_values, k * sizeof(real));
            assert_unharmed(block(b, 0, 1, n, count - 2), block(clean, 0, 1, n, count - 2));
            assert_true(is_all_nan(block(b, 0, 0, n, 1)) && is_all_nan(block(b, 0, count - 1, n, 1)));
            free_all();
        }
}

typedef struct {
    matrix factors, q, product; /* the last is Q^H C */
} factorization;

/* By geqrf, by geqrt with no Q, or by gelqf on the adjoints. */
static factorization factor(char method, matrix given, matrix given_c)
{
    const idx m = given.rows, n = given.cols, k = min(m, n), count = given_c.cols;
    const matrix a = (method == 'l' ? new_adjoint : new_copy)(given),
                 c = (method == 'l' ? new_adjoint : new_copy)(given_c);
    const char *adjoint = IS_COMPLEX ? "C" : "T";
    scalar *tau = NEW(scalar, k);
    lapack_int info;
    if (method == 't') {
        const matrix t = new_zeros(min(k, 24), k);
        LAPACK(geqrt)(INT(m), INT(n), INT(t.rows), ARRAY(a), ARRAY(t), NEW(scalar, LWORK), &info);
        LAPACK(gemqrt)
        ("L", adjoint, INT(m), INT(count), INT(k), INT(t.rows), ARRAY(a), ARRAY(t), ARRAY(c),
         NEW(scalar, LWORK), &info);
        return (factorization){a, NO_MATRIX, c};
    }
    if (method == 'l') {
        LAPACK(gelqf)(INT(n), INT(m), ARRAY(a), tau, WORK, &info);
        const matrix q = new_copy(row_range(a, 0, k));
        LAPACK_PAIR(orglq, unglq)(INT(k), INT(m), INT(k), ARRAY(q), tau, WORK, &info);
        LAPACK_PAIR(ormlq, unmlq)
        ("R", adjoint, INT(count), INT(m), INT(k), ARRAY(a), tau, ARRAY(c), WORK, &info);
        return (factorization){new_adjoint(a), new_adjoint(q), new_adjoint(c)};
    }
    LAPACK(geqrf)(INT(m), INT(n), ARRAY(a), tau, WORK, &info);
    const matrix q = new_copy(column_range(a, 0, k));
    LAPACK_PAIR(orgqr, ungqr)(INT(m), INT(k), INT(k), ARRAY(q), tau, WORK, &info);
    LAPACK_PAIR(ormqr, unmqr)("L", adjoint, INT(m), INT(count), INT(k), ARRAY(a), tau, ARRAY(c), WORK, &info);
    return (factorization){a, q, c};
}

static void check_factorization(char method, matrix a, matrix c, idx j)
{
    describe("%c, %td x %td, %td lines, column %td", method, a.rows, a.cols, c.cols, j);
    const factorization clean = factor(method, a, c);
    AT(a, a.rows / 2, j) = j % 2 ? (real)NAN : (real)INFINITY;
    const factorization found = factor(method, a, c);
    assert_unharmed(column_range(found.factors, 0, j), column_range(clean.factors, 0, j));
    assert_unharmed(block(found.factors, 0, j + 1, j, a.cols - j - 1),
                    block(clean.factors, 0, j + 1, j, a.cols - j - 1));
    assert_unharmed(row_range(found.product, 0, j), row_range(clean.product, 0, j));
    assert_true(is_all_nan(trailing(found.factors, j, j + 1)) && is_all_nan(trailing(found.product, j, 0)));
    if (found.q.data) {
        assert_unharmed(column_range(found.q, 0, j), column_range(clean.q, 0, j));
        assert_true(is_all_nan(trailing(found.q, j, j)));
    }
}

TEST(a_factorization_keeps_what_comes_before_the_nan)
{
    static const idx shapes[][3] = {{4, 3, 1},     {8, 5, 3},    {9, 40, 30},   {24, 20, 2},
                                    {100, 40, 50}, {1500, 9, 5}, {150, 110, 90}};
    for (const char *method = "ftl"; *method; method++)
        for (idx s = 0; s < COUNT(shapes); s++) {
            const idx m = shapes[s][0], n = shapes[s][1], last = min(m - 2, n - 1);
            for (idx j = last; j >= 0; j -= 1 + last / 4) {
                check_factorization(*method, random_matrix(m, n), random_matrix(m, shapes[s][2]), j);
                free_all();
            }
        }
}

/* The reflectors of an upper triangle are nested the other way round. */
TEST(the_last_columns_of_a_backward_product_stay)
{
    const idx n = 70, j = 20;
    const matrix a = random_hermitian(n);
    scalar *tau = NEW(scalar, n);
    lapack_int info;
    LAPACK_PAIR(sytrd, hetrd)("U", INT(n), ARRAY(a), NEW(real, n), NEW(real, n), tau, WORK, &info);
    const matrix clean = new_copy(a), formed = new_copy(a), product = new_identity(n);
    LAPACK_PAIR(orgtr, ungtr)("U", INT(n), ARRAY(clean), tau, WORK, &info);
    tau[j] = (real)NAN;
    LAPACK_PAIR(orgtr, ungtr)("U", INT(n), ARRAY(formed), tau, WORK, &info);
    LAPACK_PAIR(ormtr, unmtr)("R", "U", "N", INT(n), INT(n), ARRAY(a), tau, ARRAY(product), WORK, &info);
    assert_unharmed(trailing(formed, 0, j + 1), trailing(clean, 0, j + 1));
    assert_unharmed(trailing(product, 0, j + 1), trailing(clean, 0, j + 1));
    assert_true(is_all_nan(square_at(formed, 0, j + 1)) && is_all_nan(square_at(product, 0, j + 1)));
}

TEST(an_iteration_keeps_what_is_outside_its_rows)
{
    const idx n = 4;
    const matrix h = random_matrix(n, n), z = new_matrix(n, n);
    zero_below(h, 0);
    AT(h, 2, 1) = (real)NAN;
    const scalar last = AT(h, 3, 3), corner = AT(h, 0, 3);
    scalar *w = NEW(scalar, n);
    lapack_int info;
    LAPACK(hseqr)
    ("S", "I", INT(n), INT(2), INT(3), ARRAY(h), w, IF_REAL(NEW(real, n), ) ARRAY(z), WORK, &info);
    assert_int_equal(info, 0);
    assert_true(w[3] == last && AT(h, 0, 3) == corner && AT(z, 0, 0) == 1 && isnan(re(w[1])) &&
                isnan(re(w[2])));
    assert_true(is_all_nan(block(h, 1, 2, 2, 2)) && is_all_nan(block(h, 0, 1, 1, 2)) &&
                is_all_nan(square_at(z, 1, 2)));
}

TEST(b_is_factored_whatever_a_holds)
{
    for (int last = -4; last <= 4; last += 8) {
        const matrix a = new_identity(2), b = new_diagonal(2, (real[]){9, (real)last});
        AT(a, 0, 0) = (real)NAN;
        lapack_int info;
        LAPACK_PAIR(sygv, hegv)
        (INT(1), "V", "L", INT(2), ARRAY(a), ARRAY(b), NEW(real, 2), WORKSPACES, &info);
        assert_int_equal(info, last < 0 ? 4 : 0);
        assert_true(AT(b, 0, 0) == 3);
    }
}

int main(void)
{
    return RUN_TESTS(
        CASE(nan_propagates_where_lapack_lets_it), CASE(nan_propagates_through_the_rest_of_the_family),
        CASE(a_missing_sample_spoils_one_fit), CASE(a_factorization_keeps_what_comes_before_the_nan),
        CASE(the_last_columns_of_a_backward_product_stay), CASE(an_iteration_keeps_what_is_outside_its_rows),
        CASE(b_is_factored_whatever_a_holds));
}
