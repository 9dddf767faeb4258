/* What is done with a Schur form: eigenvectors, reordering, the Sylvester equation and condition numbers. */
#include "common.h"

#include <stdlib.h>

/* Nothing below the diagonal blocks may be read. */
static matrix spoiled(matrix t)
{
    return cut_below(t, !IS_COMPLEX, (real)NAN);
}

static matrix cleaned(matrix t)
{
    return cut_below(t, !IS_COMPLEX, 0);
}

static idx find_vectors(const char *howmny, lapack_logical *select, matrix t, matrix left, matrix right)
{
    idx n = t.rows, lwork = (IS_COMPLEX ? 2 : 3) * n;
    lapack_int m, info;
    LAPACK(trevc3)
    ("B", howmny, select, INT(n), ARRAY(t), ARRAY(left), ARRAY(right), INT(n), &m, NEW(scalar, lwork),
     INT(lwork), IF_COMPLEX(NEW(real, n), INT(n), ) &info);
    assert_int_equal(info, 0);
    return m;
}

static lapack_logical *every_third(idx n)
{
    lapack_logical *select = NEW(lapack_logical, n);
    for (idx k = 0; k < n; k++)
        select[k] = k % 3 == 2;
    return select;
}

static bool has_third(idx k, idx order)
{
    return k % 3 == 2 || (k + order - 1) % 3 == 2;
}

static void check_selected_vectors(matrix t, matrix left, matrix right)
{
    idx n = t.rows, j = 0;
    matrix some_left = new_matrix(n, n), some_right = new_matrix(n, n), spoilt = spoiled(t);
    lapack_logical *select = every_third(n);
    lapack_int m, info;
    LAPACK(trevc)
    ("B", "S", select, INT(n), ARRAY(spoilt), ARRAY(some_left), ARRAY(some_right), INT(n), &m,
     NEW(scalar, 3 * n), IF_COMPLEX(NEW(real, n), ) &info);
    for (idx k = 0, order; k < n; k += order) {
        order = block_order(t, k);
        if (!has_third(k, order))
            continue;
        assert_true(select[k] && (order == 1 || !select[k + 1]));
        assert_accurate(distance(column_range(some_left, j, order), column_range(left, k, order), left));
        assert_accurate(distance(column_range(some_right, j, order), column_range(right, k, order), right));
        j += order;
    }
    assert_true(info == 0 && m == j);
    assert_true(same_bits(trailing(some_right, 0, j), new_matrix(n, n - j)));
}

TEST(eigenvectors_of_all_kinds)
{
    static const idx orders[] = {1, 2, 9, 30, 75};
    for (idx c = 0; c < COUNT(orders); c++) {
        idx n = orders[c];
        describe("n = %td", n);
        matrix a = random_matrix(n, n), left = new_matrix(n, n), right = new_matrix(n, n);
        schur_pair s = schur_of(a);
        assert_int_equal(find_vectors("A", NULL, spoiled(s.t), left, right), n);
        assert_accurate(eigenvector_residual(LEFT, s.t, s.values, left));
        assert_accurate(eigenvector_residual(RIGHT, s.t, s.values, right));
        assert_true(norm_of(left) >= 0.7 && norm_of(right) >= 0.7 && norm_of(right) <= (double)n);
        check_selected_vectors(s.t, left, right);
        left = new_copy(s.z);
        find_vectors("b", NULL, spoiled(s.t), left, s.z);
        assert_accurate(eigenvector_residual(LEFT, a, s.values, left));
        assert_accurate(eigenvector_residual(RIGHT, a, s.values, s.z));
        free_all();
    }
}

/* Equal eigenvalues make each step of the substitution multiply the vector by 1 / ulp. */
TEST(growing_eigenvectors_do_not_overflow)
{
    const idx n = 50;
    const real scales[] = {1, SAFE_MIN / ULP, SAFE_MAX / 512};
    matrix t = cut_below(random_matrix(n, n), 0, 0), left = new_matrix(n, n), right = new_matrix(n, n);
    eigenvalues e = new_eigenvalues(n);
    for (idx k = 0; k < n; k++) {
        e.w[k] = AT(t, k, k) = e.wr[k] = 1;
        e.wi[k] = 0;
    }
    for (idx c = 0; c < COUNT(scales); c++) {
        find_vectors("A", NULL, scaled_copy(t, scales[c]), left, right);
        assert_accurate(eigenvector_residual(LEFT, t, e, left));
        assert_accurate(eigenvector_residual(RIGHT, t, e, right));
        assert_true(abs1(AT(right, 0, n - 1)) > (real)0.99 && abs1(AT(left, n - 1, 0)) > (real)0.99);
    }
}

TEST(one_block_moves_either_way)
{
    const idx n = 8;
    matrix a = random_matrix(n, n);
    schur_pair s = schur_of(a);
    for (idx c = 0; c < n * n; c++) {
        describe("from %td to %td", c / n, c % n);
        matrix t = spoiled(s.t), z = new_copy(s.z);
        lapack_int from = (lapack_int)(c / n + 1), to = (lapack_int)(c % n + 1), info;
        LAPACK(trexc)("V", INT(n), ARRAY(t), ARRAY(z), &from, &to, IF_REAL(NEW(real, n), ) &info);
        assert_true(info == 0 && llabs(to - 1 - c % n) <= 1 &&
                    block_order(cleaned(t), to - 1) == block_order(s.t, from - 1));
        assert_similar(a, z, cleaned(t));
        assert_at_most(magnitude(AT(t, to - 1, to - 1) - AT(s.t, from - 1, from - 1)), 200 * ULP);
    }
}

/* The lower pair is far from normal, so the Sylvester equation has a pivot below ulp |T|. */
TEST(a_lopsided_pair_passes_another)
{
    for (int k = 0; k < 8; k++) {
        const double h = ldexp(sqrt((double)ULP), -k);
        // clang-format off
        const matrix a = new_from_rows(4, 4, (double[]){h,     -46 * h, -26 * h,     -3.3,
                                                        h / 9, h,       1.5 * h,     1.5,
                                                        0,     0,       -h,          -1.6,
                                                        0,     0,       1.5 * h * h, -h});
        // clang-format on
        const matrix given = cleaned(a), t = spoiled(given), z = new_identity(4);
        lapack_int from = 3, to = 1, info;
        LAPACK(trexc)("V", INT(4), ARRAY(t), ARRAY(z), &from, &to, IF_REAL(NEW(real, 4), ) &info);
        assert_true(info == 0 && to == 1);
        assert_similar(given, z, cleaned(t));
    }
}

static lapack_int sort(const char *job, const lapack_logical *select, schur_pair s, idx *m,
                       real conditions[2])
{
    idx n = s.t.rows, size = n * n / 2 + n;
    lapack_int count, info;
    LAPACK(trsen)
    (job, "V", select, INT(n), ARRAY(s.t), ARRAY(s.z), VALUES(s.values), &count, conditions, conditions + 1,
     NEW(scalar, size), INT(size), IF_REAL(NEW(lapack_int, size), INT(size), ) &info);
    *m = count;
    return info;
}

TEST(chosen_blocks_rise_in_order)
{
    static const idx orders[] = {2, 7, 29, 90};
    for (idx c = 0; c < COUNT(orders); c++) {
        idx n = orders[c], m, j = 0;
        describe("n = %td", n);
        matrix a = random_matrix(n, n);
        schur_pair before = schur_of(a), after = {spoiled(before.t), before.z, new_eigenvalues(n)};
        assert_int_equal(sort("N", every_third(n), after, &m, NEW(real, 2)), 0);
        assert_schur_form(cleaned(after.t), after.values);
        assert_similar(a, after.z, cleaned(after.t));
        for (idx k = 0, order; k < n; k += order) {
            order = block_order(before.t, k);
            if (!has_third(k, order))
                continue;
            assert_at_most(modulus(value_at(after.values, j) - value_at(before.values, k)), 2000 * ULP);
            j += order;
        }
        assert_int_equal(m, j);
        free_all();
    }
}

/* For the last of [1 0 3; 0 2 0; 0 0 5], the projector has the norm 5 / 4, and the nearest eigenvalue is 3
 * away. */
TEST(cluster_conditions_are_known)
{
    schur_pair s = {new_from_rows(3, 3, (double[]){1, 0, 3, 0, 2, 0, 0, 0, 5}), new_identity(3),
                    new_eigenvalues(3)};
    real conditions[2];
    idx m;
    assert_int_equal(sort("B", (lapack_logical[]){0, 0, 0}, s, &m, conditions), 0);
    assert_true(m == 0 && conditions[0] == 1 && conditions[1] == 8);
    assert_int_equal(sort("B", every_third(3), s, &m, conditions), 0);
    assert_at_most(fabs(conditions[0] - (real)0.8), 8 * ULP);
    assert_at_most(fabs(conditions[1] - 3), 16 * ULP);
}

/* In a normal matrix, s is 1 and the separation is the distance to the nearest other eigenvalue; the 1-norm
 * of a real pair's complex numbers is up to sqrt(2) times their modulus. */
TEST(normal_matrices_are_well_conditioned)
{
    const idx n = 11;
    matrix g = random_matrix(n, n), a = new_matrix(n, n), left = new_matrix(n, n), right = new_matrix(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            AT(a, i, j) = AT(g, i, j) - conjugate(AT(g, j, i));
    schur_pair s = schur_of(a);
    find_vectors("A", NULL, s.t, left, right);
    real *of_values = NEW(real, n), *of_vectors = NEW(real, n);
    lapack_int m, info;
    LAPACK(trsna)
    ("B", "A", NULL, INT(n), ARRAY(s.t), ARRAY(left), ARRAY(right), of_values, of_vectors, INT(n), &m,
     NEW(scalar, n * (n + 6)), INT(n), IF_REAL(NEW(lapack_int, 2 * n)) IF_COMPLEX(NEW(real, n)), &info);
    assert_true(info == 0 && m == n);
    for (idx k = 0; k < n; k++) {
        assert_at_most(fabs(of_values[k] - 1), 100 * ULP);
        assert_int_equal(count_near(n, s.values, value_at(s.values, k), 0.49 * (double)of_vectors[k]), 1);
        assert_true(count_near(n, s.values, value_at(s.values, k), 1.5 * (double)of_vectors[k]) > 1);
    }
}

/* Returns INFO, having checked the residual. */
static lapack_int check_sylvester(int option, matrix a, matrix b, matrix c, real *scale)
{
    operation op_a = option & 1 ? ADJOINT : AS_IS, op_b = option & 2 ? ADJOINT : AS_IS;
    int sign = option & 4 ? -1 : 1;
    matrix x = new_copy(c), given_a = spoiled(a), given_b = spoiled(b);
    lapack_int info;
    LAPACK(trsyl)
    (op_a == AS_IS ? "N" : "C", ADJOINT_LETTERS + (op_b == ADJOINT), INT(sign), INT(a.rows), INT(b.rows),
     ARRAY(given_a), ARRAY(given_b), ARRAY(x), scale, &info);
    matrix sum = new_product(op_a, a, AS_IS, x), term = new_product(AS_IS, x, op_b, b);
    for (idx j = 0; j < c.cols; j++)
        for (idx i = 0; i < c.rows; i++)
            AT(sum, i, j) += AT(term, i, j) * (real)sign;
    assert_accurate(distance(sum, scaled_copy(c, *scale), x) / (norm_of(a) + norm_of(b)));
    return info;
}

TEST(sylvester_equation_in_every_form)
{
    static const idx shapes[][2] = {{1, 1}, {2, 5}, {31, 18}, {4, 40}};
    for (idx s = 0; s < COUNT(shapes); s++) {
        idx m = shapes[s][0], n = shapes[s][1];
        matrix a = schur_of(random_matrix(m, m)).t, b = schur_of(random_matrix(n, n)).t;
        for (int option = 0; option < 8; option++) {
            describe("%td x %td, option %d", m, n, option);
            real scale;
            assert_int_equal(check_sylvester(option, a, b, random_matrix(m, n), &scale), 0);
            assert_true(scale == 1);
        }
        free_all();
    }
}

TEST(sylvester_equation_in_trouble)
{
    matrix a = schur_of(random_matrix(15, 15)).t, c = scaled_copy(random_matrix(15, 15), SAFE_MAX / 8);
    real scale;
    assert_int_equal(check_sylvester(4, a, a, c, &scale), 1);
    assert_true(scale > 0 && scale < 1);

    lapack_int info;
    AT(a, 0, 14) = (real)INFINITY;
    LAPACK(trsyl)("N", "N", INT(1), INT(15), INT(15), ARRAY(a), ARRAY(a), ARRAY(c), &scale, &info);
    assert_true(isnan(norm_of(c)));
}

int main(void)
{
    return RUN_TESTS(CASE(eigenvectors_of_all_kinds), CASE(growing_eigenvectors_do_not_overflow),
                     CASE(one_block_moves_either_way), CASE(a_lopsided_pair_passes_another),
                     CASE(chosen_blocks_rise_in_order), CASE(cluster_conditions_are_known),
                     CASE(normal_matrices_are_well_conditioned), CASE(sylvester_equation_in_every_form),
                     CASE(sylvester_equation_in_trouble));
}
