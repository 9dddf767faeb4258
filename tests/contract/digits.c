/* Answers that a small backward error does not ensure, on problems whose solutions are known in closed form.
 * tests/forward compares many more with LAPACK's. */
#include "support/support.h"

#define REAL_LAPACK(name) QR_JOIN(QR_REAL_LETTER, name, LAPACK_SUFFIX)
#define WORKSPACE(length) NEW(scalar, length), INT(length)

static real *hermitian_eigenvalues(const char *jobz, const char *uplo, matrix a)
{
    const idx n = a.rows;
    real *w = NEW(real, n);
    lapack_int info;
    LAPACK_PAIR(syev, heev)
    (jobz, uplo, INT(n), ARRAY(a), w, WORKSPACE(3 * n), IF_COMPLEX(NEW(real, 3 * n), ) &info);
    assert_int_equal(info, 0);
    return w;
}

/* With U in A's place, if `jobu` is "O". */
static real *singular_values(const char *jobu, matrix a)
{
    real *s = NEW(real, a.cols);
    lapack_int info;
    LAPACK(gesvd)
    (jobu, "N", INT(a.rows), INT(a.cols), ARRAY(a), s, NULL, INT(1), NULL, INT(1),
     WORKSPACE(a.rows + 5 * a.cols), IF_COMPLEX(NEW(real, 5 * a.cols), ) &info);
    assert_int_equal(info, 0);
    return s;
}

/* The weights are the squares of first components, down to 1e-99. The rule integrates x^k e^-x to k!. */
TEST(gauss_laguerre_weights)
{
    const idx n = BY_WIDTH(20, 64), k = BY_WIDTH(20, 60);
    const matrix a = new_zeros(n, n);
    for (idx i = 0; i < n; i++) {
        AT(a, i, i) = (real)(2 * i + 1);
        if (i > 0)
            AT(a, i, i - 1) = (real)i;
    }
    const real *nodes = hermitian_eigenvalues("V", "L", a);
    double integral = 0;
    for (idx j = 0; j < n; j++)
        integral += pow((double)abs1(AT(a, 0, j)), 2) * pow((double)nodes[j], (double)k);
    assert_at_most(fabs(integral / tgamma((double)k + 1) - 1), 1000 * ULP);
}

/* Huge springs fix the ends of a string, whose first mode is then half a sine wave. */
TEST(first_mode_between_penalties)
{
    const idx n = 40;
    const matrix a = new_zeros(n, n), z = new_matrix(n, 1);
    for (idx i = 0; i < n; i++) {
        AT(a, i, i) = i == 0 || i == n - 1 ? 1 / ULP : 2;
        if (i > 0)
            AT(a, i, i - 1) = -1;
    }
    lapack_int info;
    LAPACK_PAIR(syevx, heevx)
    ("V", "I", "L", INT(n), ARRAY(a), &(real){0}, &(real){0}, INT(1), INT(1), &(real){2 * SAFE_MIN}, INT(0),
     NEW(real, n), ARRAY(z), WORKSPACE(8 * n), IF_COMPLEX(NEW(real, 7 * n), ) NEW(lapack_int, 5 * n),
     NEW(lapack_int, n), &info);
    assert_int_equal(info, 0);
    const double last = (double)(n - 1);
    for (idx i = 0; i < n; i++)
        assert_at_most(fabs((double)abs1(AT(z, i, 0)) - sqrt(2 / last) * sin(M_PI * (double)i / last)),
                       200 * ULP);
}

/* D H D, with H = I + ones, has the determinant (n + 1) det(D)^2. Each triangle is reduced from its own
 * corner, which must hold the large entries. */
TEST(graded_values_in_both_triangles)
{
    const idx n = 90;
    for (int is_upper = 0; is_upper < 2; is_upper++) {
        const matrix a = new_matrix(n, n);
        const double step = pow((double)ULP, 0.75 / (double)n);
        for (idx j = 0; j < n; j++)
            for (idx i = 0; i < n; i++)
                AT(a, i, j) =
                    (real)((1 + (i == j)) * pow(step, (double)(is_upper ? 2 * n - 2 - i - j : i + j)));
        const real *w = hermitian_eigenvalues("N", is_upper ? "U" : "L", a);
        double determinant = 1;
        for (idx k = 0; k < n; k++)
            determinant *= (double)w[n - 1 - k] / pow(step, (double)(2 * k));
        assert_at_most(fabs(determinant / (double)(n + 1) - 1), (double)(n * n * n) * (double)ULP / 8);
    }
}

TEST(values_at_both_ends_of_the_range)
{
    const real top = BY_WIDTH(1e24F, 1e200), entries[] = {top, 1, 1 / top};
    assert_at_most(fabs(hermitian_eigenvalues("V", "L", new_diagonal(3, entries))[0] * top - 1), 4 * ULP);
    assert_at_most(fabs(singular_values("N", new_diagonal(3, entries))[2] * top - 1), 4 * ULP);
}

TEST(singular_value_that_zeros_isolate)
{
    const double tiny = (double)ULP / 30;
    const matrix a = new_from_rows(3, 3, (double[]){0, tiny, 0, 1, 0, 1, 0, 0, 0});
    assert_at_most(fabs((double)singular_values("N", a)[1] / tiny - 1), 4 * ULP);
}

/* The complete bipartite graph reduces to rounding errors of ever smaller size. */
TEST(rank_two_matrix)
{
    const idx n = 200;
    const matrix a = new_matrix(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            AT(a, i, j) = (real)((i + j) % 2);
    const real *w = hermitian_eigenvalues("N", "L", a), half = (real)n / 2;
    for (idx k = 0; k < n; k++)
        assert_at_most(fabs(w[k] - (k == 0 ? -half : k == n - 1 ? half : 0)), half * half * ULP);
}

/* The matrix of differences, with a row of zeros, has the singular values 2 sin(k pi / 2n). */
TEST(values_of_a_singular_bidiagonal)
{
    const idx n = 2000;
    real *d = NEW(real, n), *e = NEW(real, n);
    for (idx i = 0; i < n; i++)
        d[i] = e[i] = i < n - 1;
    lapack_int info;
    LAPACK(bdsqr)
    ("U", INT(n), INT(0), INT(0), INT(0), d, e, NULL, INT(1), NULL, INT(1), NULL, INT(1), NEW(real, 4 * n),
     &info);
    assert_true(info == 0 && d[n - 1] == 0);
    for (idx k = 1; k < n; k++)
        assert_at_most(fabs((double)d[n - 1 - k] / (2 * sin(M_PI * (double)k / (double)(2 * n))) - 1),
                       200 * ULP);
}

/* LAPACK's gesvdx gives stein a matrix with a zero diagonal, and takes every other component for a singular
 * vector. Those halves are orthogonal only if small eigenvalues are told from their negatives. */
TEST(halves_of_golub_kahan_vectors)
{
    const idx half = 20, n = 2 * half;
    real *d = NEW(real, n), *e = NEW(real, n), *w = NEW(real, n);
    for (idx i = 0; i < n; i++) {
        d[i] = 0;
        e[i] = pow(ULP, (real)0.75 * (real)i / (real)n) * (1 + fabs(random_real()));
    }
    lapack_int *blocks = NEW(lapack_int, n), *ends = NEW(lapack_int, n), *iwork = NEW(lapack_int, 3 * n),
               info;
    REAL_LAPACK(stebz)
    ("I", "B", INT(n), &(real){0}, &(real){0}, INT(1), INT(half), &(real){2 * SAFE_MIN}, d, e, INT(0), INT(0),
     w, blocks, ends, NEW(real, 4 * n), iwork, &info);
    const matrix z = new_matrix(n, half), v = new_matrix(half, half);
    LAPACK(stein)
    (INT(n), d, e, INT(half), w, blocks, ends, ARRAY(z), NEW(real, 5 * n), iwork, NEW(lapack_int, half),
     &info);
    assert_int_equal(info, 0);
    for (idx j = 0; j < half; j++)
        for (idx i = 0; i < half; i++)
            AT(v, i, j) = sqrt((real)2) * AT(z, 2 * i, j);
    assert_accurate(loss_of_orthogonality(v));
}

/* A sum taken in order would lose a digit for each factor of ten in the length. */
TEST(long_columns_with_a_large_mean)
{
    const matrix a = random_matrix(500000, 2);
    for (idx k = 0; k < a.rows * a.cols; k++)
        AT(a, k % a.rows, k / a.rows) += 100;
    singular_values("O", a);
    for (idx j = 0; j < a.cols; j++) {
        long double length = 0;
        for (idx i = 0; i < a.rows; i++)
            length += (long double)abs_squared(AT(a, i, j));
        assert_at_most(fabs(length - 1), 50 * ULP);
    }
}

/* The eigenvalues as the block diagonal matrix W of A V = V W. */
static matrix eigenvalues_of(const char *jobvl, const char *jobvr, matrix given, matrix v)
{
    const idx n = given.rows;
    const matrix a = new_copy(given), w = new_zeros(n, n);
    scalar *values = NEW(scalar, n);
    real *spare = NEW(real, 2 * n);
    lapack_int info;
    LAPACK(geev)
    (jobvl, jobvr, INT(n), ARRAY(a), values, IF_REAL(spare, ) ARRAY(v), ARRAY(v), WORKSPACE(4 * n),
     IF_COMPLEX(spare, ) &info);
    assert_int_equal(info, 0);
    for (idx j = 0; j < n; j++) {
        AT(w, j, j) = values[j];
        if (PARTS == 1 && spare[j] != 0)
            AT(w, j, spare[j] > 0 ? j + 1 : j - 1) = spare[j];
    }
    return w;
}

/* In (x - huge)(x^2 - 1) that root is a coefficient, and the sweeps add only corrections that cancel. */
TEST(a_huge_root_keeps_its_last_digit)
{
    for (int step = 0; step < 100 && !IS_COMPLEX; step++) {
        const real huge = pow(ULP, (real)-0.64) * pow((real)1.03, (real)step);
        const matrix a = new_from_rows(3, 3, (double[]){0, 0, -(double)huge, 1, 0, 1, 0, 1, (double)huge});
        const matrix w = eigenvalues_of("N", "N", a, a);
        assert_at_most(fabs(real_max(re(AT(w, 0, 0)), real_max(re(AT(w, 1, 1)), re(AT(w, 2, 2)))) - huge), 0);
    }
}

/* The roots of (x - huge)(x^2 + 1). */
TEST(small_roots_beside_a_huge_one)
{
    for (int step = 0; pow(3, step) < pow((double)ULP, -0.2); step++) {
        const double huge = pow((double)ULP, -1.4) * pow(3, step);
        const matrix a = new_from_rows(3, 3, (double[]){huge, -1, huge, 1, 0, 0, 0, 1, 0});
        const matrix w = eigenvalues_of("N", "N", a, a), squares = new_product(AS_IS, w, AS_IS, w);
        int found = 0;
        for (idx j = 0; j < 3; j++)
            found += abs1(AT(squares, j, j) + 1) < 100 * ULP;
        assert_int_equal(found, 2);
    }
}

/* A cycle of weak links, which balancing scales by many powers of ten. */
TEST(vectors_that_balancing_would_spoil)
{
    const double weak = (double)ULP;
    const matrix a = new_from_rows(3, 3, (double[]){0, 0, weak / 20, 0.1, -1, 0, 0, 500 * weak, 0});
    const matrix v = new_matrix(3, 3), u = new_matrix(3, 3), w = eigenvalues_of("N", "V", a, v);
    assert_accurate(distance(new_product(AS_IS, a, AS_IS, v), new_product(AS_IS, v, AS_IS, w), a));
    assert_true(same_bits(w, eigenvalues_of("V", "N", a, u)));
    assert_accurate(distance(new_product(ADJOINT, u, AS_IS, a), new_product(AS_IS, w, ADJOINT, u), a));
}

/* Each of the constraints G x = 0 on a mechanical system gives three infinite eigenvalues. */
static bool has_all_infinite_eigenvalues(void)
{
    const idx masses = 80, constraints = 20, n = 2 * masses + constraints;
    const matrix a = new_zeros(n, n), b = new_zeros(n, n), g = random_matrix(constraints, masses);
    copy_matrix(random_matrix(masses, 2 * masses), block(a, masses, 0, masses, 2 * masses));
    for (idx j = 0; j < masses; j++) {
        AT(a, j, masses + j) = AT(b, j, j) = 1;
        AT(b, masses + j, masses + j) = (real)masses * (1 + fabs(random_real()));
        for (idx i = 0; i < constraints; i++)
            AT(a, masses + j, 2 * masses + i) = AT(a, 2 * masses + i, j) = AT(g, i, j);
    }
    scalar *beta = NEW(scalar, n);
    lapack_int info;
    LAPACK(ggev)
    ("N", "N", INT(n), ARRAY(a), ARRAY(b), NEW(scalar, n), IF_REAL(NEW(real, n), ) beta, NULL, INT(1), NULL,
     INT(1), WORKSPACE(8 * n), IF_COMPLEX(NEW(real, 8 * n), ) &info);
    idx infinite = 0;
    for (idx j = 0; j < n; j++)
        infinite += beta[j] == 0;
    assert_int_equal(info, 0);
    return infinite == 3 * constraints;
}

/* Rounding hides one of them in up to a tenth of such systems, from LAPACK too. */
TEST(infinite_eigenvalues_of_constrained_systems)
{
    int misses = 0;
    for (int system = 0; system < 8; system++)
        misses += !has_all_infinite_eigenvalues();
    assert_at_most(misses, 3);
}

/* Only the guard pages and the padding could tell of a stray index. */
TEST(permutations_that_are_not_indices)
{
    const real strays[] = {(real)NAN, -3, 0, (real)1e9};
    for (idx k = 0; k < COUNT(strays); k++) {
        const matrix given = random_matrix(4, 4), v = new_copy(given);
        const real record[] = {strays[k], 1, 1, strays[k]};
        LAPACK(ggbak)("P", "R", INT(4), INT(2), INT(3), record, record, INT(4), ARRAY(v), INT(0));
        assert_true(same_bits(v, given));
    }
}

/* L U with unit triangular factors, and so with determinant 1. */
static matrix new_near_identity(idx n)
{
    const matrix l = random_matrix(n, n), u = random_matrix(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++) {
            AT(l, i, j) = i > j ? AT(l, i, j) / sqrt((real)(2 * n)) : i == j;
            AT(u, i, j) = i < j ? AT(u, i, j) / sqrt((real)(2 * n)) : i == j;
        }
    return new_product(AS_IS, l, AS_IS, u);
}

/* D M D, where D falls by 2^-bits: evenly around such an M, or in one step around a unitary one. The
 * determinant has the size 2^*exponent. */
static matrix new_graded(idx n, idx bits, bool has_step, idx *exponent)
{
    const matrix a = has_step ? random_unitary(n) : new_near_identity(n);
    *exponent = 0;
    for (idx i = 0; i < n; i++) {
        const int power = (int)(has_step ? -bits * (4 * i > 3 * n) : -bits * i / n);
        *exponent += 2 * (idx)power;
        for (idx j = 0; j < n; j++) {
            AT(a, i, j) *= ldexp((real)1, power);
            AT(a, j, i) *= ldexp((real)1, power);
        }
    }
    return a;
}

/* The relative error, over n ulp, in the product of all eigenvalues, from gees or from ggev with B = I. */
static double error_of_determinant(bool as_pair, idx n, idx bits, bool has_step)
{
    idx exponent;
    const matrix a = new_graded(n, bits, has_step, &exponent), b = new_identity(n);
    scalar *alpha = NEW(scalar, n), *beta = NEW(scalar, n);
    real *reals = NEW(real, 8 * n);
    lapack_int info;
    if (as_pair)
        LAPACK(ggev)
    ("N", "N", INT(n), ARRAY(a), ARRAY(b), alpha, IF_REAL(reals, ) beta, NULL, INT(1), NULL, INT(1),
     WORKSPACE(8 * n), IF_COMPLEX(reals, ) &info);
    else LAPACK(gees)("N", "N", NULL, INT(n), ARRAY(a), INT(0), alpha, IF_REAL(reals, ) NULL, INT(1),
                      WORKSPACE(3 * n), IF_COMPLEX(reals, ) NULL, &info);
    assert_int_equal(info, 0);
    double product = 1;
    for (idx j = 0; j < n; j++) {
        int power;
        const double size = hypot((double)magnitude(alpha[j]), IS_COMPLEX ? 0 : (double)reals[j]);
        product = frexp(product * size / (as_pair ? (double)magnitude(beta[j]) : 1), &power);
        exponent -= power;
    }
    return fabs(ldexp(product, (int)-exponent) - 1) / ((double)n * (double)ULP);
}

/* The median of three. */
static double usual_error(bool as_pair, idx n, idx bits, bool has_step)
{
    double e[3];
    for (idx k = 0; k < 3; k++)
        e[k] = error_of_determinant(as_pair, n, bits, has_step);
    return fmax(fmin(e[0], e[1]), fmin(fmax(e[0], e[1]), e[2]));
}

TEST(eigenvalues_of_graded_matrices_and_pairs)
{
    if (probe_is_shrunk())
        skip();
    const idx digits = BY_WIDTH(24, 53);
    assert_at_most(usual_error(false, 74, digits, false), 2000);
    assert_at_most(usual_error(false, 150, digits / 2 - 3, true), 100);
    if (IS_COMPLEX) /* a real pencil needs double shifts for its conjugate eigenvalues */
        assert_at_most(usual_error(true, 56, digits / 3, false), 100);
}

/* c [1 1; 1 1] has an exact zero, and so its square root has all digits. */
TEST(zero_eigenvalue_of_a_singular_block)
{
    for (int c = 1; c < 20; c++) {
        const matrix a = new_from_rows(2, 2, (double[]){c, c, c, c}), w = eigenvalues_of("N", "N", a, a);
        assert_at_most(real_min(abs1(AT(w, 0, 0)), abs1(AT(w, 1, 1))), ULP * ULP * (real)c);
    }
}

/* The signs that reference LAPACK and OpenBLAS give. */
TEST(signs_in_corners)
{
    const matrix a = new_from_rows(3, 3, (double[]){-0., -0., -1, -1, -0., -0., -0., -1, -0.});
    lapack_int info;
    LAPACK(geqrf)(INT(3), INT(3), ARRAY(a), NEW(scalar, 3), WORKSPACE(3), &info);
    assert_true(IS_COMPLEX || (AT(a, 0, 0) == 1 && AT(a, 1, 1) == 1 && AT(a, 2, 2) == -1));

    const matrix column = new_from_rows(2, 1, (double[]){3, 4}), u = new_matrix(2, 1), vh = new_matrix(1, 1);
    LAPACK(gesvdx)
    ("V", "V", "A", INT(2), INT(1), ARRAY(column), NULL, NULL, NULL, NULL, INT(0), NEW(real, 1), ARRAY(u),
     ARRAY(vh), WORKSPACE(32), IF_COMPLEX(NEW(real, 17), ) NEW(lapack_int, 12), &info);
    assert_true(info == 0 && re(AT(u, 0, 0)) > 0 && AT(vh, 0, 0) == 1);
}

int main(void)
{
    return RUN_TESTS(CASE(gauss_laguerre_weights), CASE(first_mode_between_penalties),
                     CASE(graded_values_in_both_triangles), CASE(values_at_both_ends_of_the_range),
                     CASE(singular_value_that_zeros_isolate), CASE(rank_two_matrix),
                     CASE(values_of_a_singular_bidiagonal), CASE(halves_of_golub_kahan_vectors),
                     CASE(long_columns_with_a_large_mean), CASE(small_roots_beside_a_huge_one),
                     CASE(a_huge_root_keeps_its_last_digit), CASE(vectors_that_balancing_would_spoil),
                     CASE(infinite_eigenvalues_of_constrained_systems),
                     CASE(permutations_that_are_not_indices), CASE(eigenvalues_of_graded_matrices_and_pairs),
                     CASE(zero_eigenvalue_of_a_singular_block), CASE(signs_in_corners));
}
