/* The kernels on diagonals alone, each against the plain loop of its contract. */
#include "core/sort.h"
#include "qd/characteristic.h"
#include "secular/equation.h"
#include "sturm/count.h"
#include "support/support.h"
#include "svd/values/qd.h"
#include "symmetric/iterate/sweeps.h"

enum { N = 37 };

static real *random_positives(void)
{
    real *x = NEW(real, N);
    for (idx i = 0; i < N; i++)
        x[i] = (real)0.25 + fabs(random_real());
    return x;
}

/* The negative pivots of T - x I. coupling[i] joins rows i - 1 and i. */
static idx plain_count(const real *d, const real *coupling, long double x)
{
    idx count = 0;
    long double pivot = 1;
    for (idx i = 0; i < N; i++) {
        pivot = (long double)d[i] - x - (i > 0 ? (long double)coupling[i] / pivot : 0);
        count += pivot < 0;
    }
    return count;
}

TEST(sturm_counts)
{
    real *d = random_positives(), *coupling = random_positives(), *points = random_positives();
    idx counts[N];
    coupling[0] = 0;
    dispatch(count_eigenvalues)(&(sturm_sequence){N, d, coupling, SAFE_MIN}, N, points, counts);
    for (idx k = 0; k < N; k++)
        assert_int_equal(counts[k], plain_count(d, coupling, points[k]));
}

TEST(samples_of_the_characteristic_polynomial)
{
    real *q = random_positives(), *e = random_positives(), *points = random_positives(), d[N], coupling[N],
         steps[N];
    int below[N];
    for (idx i = 0; i < N; i++) {
        d[i] = q[i] + (i > 0 ? e[i - 1] : 0);
        coupling[i] = i > 0 ? q[i - 1] * e[i - 1] : 0;
    }
    assert_true(dispatch(sample_characteristic)(N, (qd_array){q, e}, (sample_list){points, below, steps}, N));
    for (idx k = 0; k < N; k++) {
        assert_int_equal(below[k], plain_count(d, coupling, points[k]));
        if (isfinite(steps[k]))
            assert_int_equal(below[k], plain_count(d, coupling, points[k] + steps[k] * (real)0.99));
    }
}

/* The entries of to^T to and of from from^T - shift. */
TEST(the_qd_transform)
{
    const qd_array from = {random_positives(), random_positives()}, to = {NEW(real, N), NEW(real, N)};
    for (idx i = 0; i < N; i++)
        from.q[i] += 8;
    assert_true(dispatch(transform_qd)(N, from, to, &(qd_step){.shift = 1, .total = 1}));
    for (idx i = 0; i + 1 < N; i++) {
        assert_at_most(fabs((to.q[i] + (i > 0 ? to.e[i - 1] : 0)) / (from.q[i] + from.e[i] - 1) - 1),
                       8 * ULP);
        assert_at_most(fabs(to.q[i] * to.e[i] / (from.q[i + 1] * from.e[i]) - 1), 8 * ULP);
    }
    assert_false(dispatch(transform_qd)(N, from, to, &(qd_step){.shift = 100, .total = 100}));
}

static matrix dense(const real *d, const real *e)
{
    const matrix t = new_diagonal(N, d);
    for (idx i = 0; i + 1 < N; i++)
        AT(t, i + 1, i) = AT(t, i, i + 1) = e[i];
    return t;
}

TEST(an_implicit_sweep_is_a_similarity_by_its_rotations)
{
    real *d = random_positives(), *e = random_positives(), c[N], s[N];
    const matrix before = dense(d, e), q = new_identity(N);
    const sweep_path rows = {d, e, 1, 0, N - 1};
    bulge at = start_bulge(rows, 1);
    dispatch(chase_tridiagonal_bulge)(rows, &at, 0, N - 1, c, s);
    assert_at_most(fabs(c[0] * AT(before, 1, 0) - s[0] * (AT(before, 0, 0) - 1)), 8 * ULP);
    for (idx k = 0; k + 1 < N; k++)
        for (idx i = 0; i < N; i++) {
            const real x = AT(q, i, k), y = AT(q, i, k + 1);
            AT(q, i, k) = c[k] * x + s[k] * y;
            AT(q, i, k + 1) = c[k] * y - s[k] * x;
        }
    assert_accurate(factorization_error(before, q, dense(d, e), q));
}

TEST(secular_roots_and_vectors_solve_the_update_of_rank_one)
{
    for (int is_squared = 0; is_squared < 2; is_squared++) {
        real *d = random_positives(), *z = random_positives(), fitted[N], values[N];
        secular_root roots[N];
        sort_reals(N, d, false);
        const matrix a = new_matrix(N, N), v = new_matrix(N, N);
        for (idx i = 0; i < N; i++)
            z[i] /= 6;
        for (idx j = 0; j < N; j++)
            for (idx i = 0; i < N; i++)
                AT(a, i, j) = z[i] * z[j] + (i != j ? 0 : is_squared ? square(d[i]) : d[i]);
        const secular_equation equation = {N, d, z, 1, is_squared};
        dispatch(find_secular_roots)(&equation, 0, N, roots);
        dispatch(fit_secular_weights)(&equation, roots, 0, N, fitted);
        for (idx j = 0; j < N; j++) {
            values[j] = (is_squared ? square(roots[j].origin) : roots[j].origin) + roots[j].offset;
            dispatch(form_secular_vector)(&(secular_equation){N, d, fitted, 1, is_squared}, roots[j],
                                          column(v, j));
        }
        assert_accurate(loss_of_orthogonality(v));
        assert_accurate(factorization_error(a, v, new_diagonal(N, values), v));
    }
}

int main(void)
{
    return RUN_TESTS(CASE(sturm_counts), CASE(samples_of_the_characteristic_polynomial),
                     CASE(the_qd_transform), CASE(an_implicit_sweep_is_a_similarity_by_its_rotations),
                     CASE(secular_roots_and_vectors_solve_the_update_of_rank_one));
}
