/* The expert drivers, on pairs whose condition numbers are known. */
#include "pencils.h"

typedef struct {
    outcome o;
    real *of_values, *of_vectors, norms[2];
} expert_outcome;

static expert_outcome by_ggevx(const char *balance, const char *sense, pair p, bool wants_vectors)
{
    const idx n = p.a.rows, length = 2 * n * (n + 4) + 16;
    expert_outcome x = {start_outcome(p, wants_vectors, wants_vectors), NEW(real, n),
                        .of_vectors = NEW(real, n)};
    LAPACK(ggevx)
    (balance, job_for(x.o.q), job_for(x.o.z), sense, INT(n), ARRAY(x.o.s), ARRAY(x.o.t), RATIOS(x.o.values),
     ARRAY(x.o.q), ARRAY(x.o.z), INT(0), INT(0), NEW(real, n), NEW(real, n), x.norms, x.norms + 1,
     x.of_values, x.of_vectors, NEW(scalar, length), INT(length),
     IF_COMPLEX(NEW(real, 6 * n), ) NEW(lapack_int, n + 6), NEW(lapack_logical, n), &x.o.info);
    assert_int_equal(x.o.info, 0);
    return x;
}

/* Diagonal, with (alpha, beta) = 2 (cos t, sin t) at angles `step` apart. */
static pair fan(idx n, real step)
{
    const pair p = zero_pair(n);
    for (idx k = 0; k < n; k++) {
        AT(p.a, k, k) = 2 * cos((real)(k + 1) * step);
        AT(p.b, k, k) = 2 * sin((real)(k + 1) * step);
    }
    return p;
}

/* Each eigenvalue has the condition |(alpha, beta)|, and Dif is the least singular value of two neighbouring
 * rows. */
TEST(a_normal_pair_has_known_conditions)
{
    const idx n = 70;
    const real step = (real)0.04, separation = 2 * sqrt(1 - cos(step));
    const expert_outcome x = by_ggevx("P", "B", mixed(fan(n, step)), false);
    for (idx k = 0; k < n; k++) {
        assert_at_most(fabs(x.of_values[k] - 2), sqrt(ULP));
        assert_at_most(separation, x.of_vectors[k] * (real)1.01);
        assert_at_most(x.of_vectors[k], separation * sqrt((real)(2 * n)));
    }
}

TEST(tgsna_agrees_with_the_driver)
{
    const idx n = 23, length = 2 * n * (n + 2) + 16;
    const expert_outcome x = by_ggevx("N", "B", random_pair(n), true);
    real *s = NEW(real, n), *dif = NEW(real, n);
    lapack_int count, info;
    LAPACK(tgevc)
    ("B", "A", NULL, INT(n), ARRAY(x.o.s), ARRAY(x.o.t), ARRAY(x.o.q), ARRAY(x.o.z), INT(n), &count,
     NEW(scalar, 6 * n), IF_COMPLEX(NEW(real, 2 * n), ) &info);
    LAPACK(tgsna)
    ("B", "A", NULL, INT(n), ARRAY(x.o.s), ARRAY(x.o.t), ARRAY(x.o.q), ARRAY(x.o.z), s, dif, INT(n), &count,
     NEW(scalar, length), INT(length), NEW(lapack_int, n + 6), &info);
    assert_true(info == 0 && count == n);
    for (idx k = 0; k < n; k++) {
        assert_at_most(fabs(s[k] / x.of_values[k] - 1), sqrt(ULP));
        assert_true(dif[k] == x.of_vectors[k] && dif[k] > 0);
    }
}

TEST(balancing_restores_the_eigenvalues_of_a_badly_scaled_pair)
{
    const idx n = 12;
    const pair p = random_pair(n), spoiled = {new_copy(p.a), new_copy(p.b)};
    for (idx k = 0; k < n * n; k++) {
        const real factor = ldexp((real)1, (int)(k % n * 5 % n - k / n) * 4);
        AT(spoiled.a, k % n, k / n) *= factor;
        AT(spoiled.b, k % n, k / n) *= factor;
    }
    const ratios expected = eigen(p, false, false, MINIMUM_WORK).values;
    const expert_outcome x = by_ggevx("B", "N", spoiled, true);
    assert_same_ratios(x.o.values, by_ggevx("B", "N", spoiled, false).o.values, n);
    assert_at_most(x.norms[0] + x.norms[1], 1e4);
    for (idx k = 0; k < n; k++)
        assert_true(has_eigenvalue(x.o.values, n, alpha_at(expected, k), re(expected.beta[k]), sqrt(ULP)));
}

static lapack_logical is_first_of_fan(const scalar *alpha,
                                      IF_REAL(__attribute__((unused)) const scalar *imaginary_part, )
                                          const scalar *beta)
{
    return re(*alpha) > re(*beta);
}

TEST(a_cluster_of_a_normal_pair_is_decoupled)
{
    const idx n = 10;
    outcome o = start_outcome(mixed(fan(n, (real)0.25)), true, true);
    real projections[2], separations[2];
    LAPACK(ggesx)
    ("V", "V", "S", is_first_of_fan, "B", INT(n), ARRAY(o.s), ARRAY(o.t), &o.selected, RATIOS(o.values),
     ARRAY(o.q), ARRAY(o.z), projections, separations, NEW(scalar, 8 * n), INT(8 * n),
     IF_COMPLEX(NEW(real, 8 * n), ) NEW(lapack_int, n + 6), INT(n + 6), NEW(lapack_logical, n), &o.info);
    assert_true(o.info == 0 && o.selected == 3);
    for (idx k = 0; k < 2; k++) {
        assert_at_most(1 - projections[k], sqrt(ULP));
        assert_at_most(2 * sqrt(1 - cos(0.25)), (double)separations[k] * 1.01);
        assert_at_most(separations[k], 2);
    }
}

int main(void)
{
    return RUN_TESTS(CASE(a_normal_pair_has_known_conditions), CASE(tgsna_agrees_with_the_driver),
                     CASE(balancing_restores_the_eigenvalues_of_a_badly_scaled_pair),
                     CASE(a_cluster_of_a_normal_pair_is_decoupled));
}
