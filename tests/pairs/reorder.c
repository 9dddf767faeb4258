/* tgexc, tgsen and tgsyl. */
#include "pairs/pencils.h"

static outcome random_form(idx n)
{
    return schur(random_pair(n), true, true, NULL, QUERIED_WORK);
}

/* A copy of a Schur form, with identities for Q and Z. */
static outcome restart(pair form)
{
    outcome o = start_outcome(form, false, false);
    o.q = new_identity(form.a.rows);
    o.z = new_identity(form.a.rows);
    return o;
}

typedef struct {
    real pl, pr, dif[2];
} condition;

static condition reorder(outcome *o, int job, const lapack_logical *select)
{
    condition c = {-1, -1, {-1, -1}};
    scalar work_size = 0;
    lapack_int iwork_size = 0;
    for (int querying = 1; querying >= 0; querying--)
        LAPACK(tgsen)
    (INT(job), INT(o->q.data != NULL), INT(o->z.data != NULL), select, INT(o->s.rows), ARRAY(o->s),
     ARRAY(o->t), RATIOS(o->values), ARRAY(o->q), ARRAY(o->z), &o->selected, &c.pl, &c.pr, c.dif,
     querying ? &work_size : NEW(scalar, (idx)re(work_size)), INT(querying ? -1 : re(work_size)),
     querying ? &iwork_size : NEW(lapack_int, iwork_size), INT(iwork_size), &o->info);
    return c;
}

TEST(moves_every_block_to_every_row)
{
    const idx n = 7;
    const outcome given = random_form(n);
    const pair form = {given.s, given.t};
    for (idx k = 0; k < n * n; k++) {
        describe("from %td to %td", k / n, k % n);
        outcome o = restart(form);
        lapack_int from = (lapack_int)(k / n + 1), to = (lapack_int)(k % n + 1);
        LAPACK(tgexc)
        (INT(1), INT(1), INT(n), ARRAY(o.s), ARRAY(o.t), ARRAY(o.q), ARRAY(o.z), &from, &to,
         IF_REAL(NEW(scalar, 4 * n + 16), INT(4 * n + 16), ) &o.info);
        assert_int_equal(o.info, 0);
        assert_equivalent(form, o, 10);
        assert_int_equal(from - 1, k / n - (k / n > 0 && block_order(form.a, k / n - 1) == 2));
        assert_in_range(to - k % n, IS_COMPLEX, 2 - IS_COMPLEX);
        reorder(&o, 0, memset(NEW(lapack_logical, n), 0, sizeof(lapack_logical) * n));
        assert_standard_form(o);
        const ratios moved = {o.values.alpha + to - 1, o.values.beta + to - 1,
                              o.values.alpha_imaginary + to - 1};
        assert_true(has_eigenvalue(moved, 1, alpha_at(given.values, from - 1),
                                   re(given.values.beta[from - 1]), 1000 * ULP));
    }
}

TEST(gathers_a_cluster)
{
    const idx n = probe_is_shrunk() ? 27 : 12;
    const outcome given = random_form(n);
    const pair form = {given.s, given.t};
    lapack_logical *select = NEW(lapack_logical, n);
    for (int job = 0; job <= 5; job++) {
        describe("job %d", job);
        for (idx k = 0; k < n; k++)
            select[k] = (k + job) % 3 == 0;
        outcome o = restart(form), bare = start_outcome(form, false, false);
        const condition c = reorder(&o, job, select);
        reorder(&bare, 0, select);
        assert_int_equal(o.info, 0);
        assert_equivalent(form, o, 10);
        assert_standard_form(o);
        assert_same_ratios(o.values, bare.values, n);
        for (idx k = 0; k < n; k++)
            assert_true(!select[k] || has_eigenvalue(o.values, o.selected, alpha_at(given.values, k),
                                                     re(given.values.beta[k]), 1000 * ULP));
        assert_true(job == 1 || job >= 4 ? c.pl > 0 && c.pl <= 1 && c.pr > 0 && c.pr <= 1
                                         : c.pl == -1 && c.pr == -1);
        assert_true(job >= 2 ? c.dif[0] > 0 && c.dif[1] > 0 : c.dif[0] == -1);
    }
}

TEST(knows_the_condition_of_a_small_cluster)
{
    /* R - 3 L = 5 and R - L = 3 give R = 2 and L = -1. The matrix [1 -3; 1 -1] has singular values 2 +-
     * sqrt 2. */
    const pair form = {new_from_rows(2, 2, (double[]){1, 5, 0, 3}),
                       new_from_rows(2, 2, (double[]){1, 3, 0, 1})};
    const real separation = 2 - sqrt((real)2);
    for (int job = 4; job <= 5; job++) {
        outcome o = restart(form);
        condition c = reorder(&o, job, (lapack_logical[]){1, 0});
        assert_at_most(fabs(c.pl - 1 / sqrt((real)5)) + fabs(c.pr - 1 / sqrt((real)2)), 8 * ULP);
        for (int i = 0; i < 2; i++)
            assert_true(c.dif[i] > separation * (job == 4 ? (real)0.999 : (real)0.7) &&
                        c.dif[i] < 2 * separation);
        c = reorder(&o, job, (lapack_logical[]){1, 1});
        assert_true(c.pl == 1 && c.pr == 1);
        assert_at_most(fabs(c.dif[0] - sqrt((real)46)), 20 * ULP);
    }
}

TEST(moves_an_eigenvalue_past_zero_over_zero)
{
    outcome o = restart((pair){new_diagonal(2, (real[]){0, 2}), new_diagonal(2, (real[]){0, 1})});
    reorder(&o, 0, (lapack_logical[]){0, 1});
    assert_true(o.info == 0 && o.values.alpha[0] == 2 && o.values.beta[0] == 1 && o.values.beta[1] == 0);
}

/* Each conjugate pair is a Jordan block at 0 but for rounding. */
TEST(moves_a_defective_eigenvalue_past_its_like)
{
    // clang-format off
    const double a[] = {8.2791526190204903e-15, 0.55205397384346344, 0.43164093608329523, -0.094459050708643216,
                        -4.2305409124014663e-17, -7.8270723236073536e-15, 0.095255245510971143, 0.4352792350837954,
                        0, 0, -0.11528874978429095, -0.5268245181740645,
                        0, 0, 0.022033517576564736, 0.10068456204679171};
    const double b[] = {0.99999999999999933, 0, -1.7380019135992407e-16, 7.8062556418956319e-16,
                        0, 0.9916414597636396, 2.4678334002708217e-16, 0.062852508557602466,
                        0, 0, 1, 0,
                        0, 0, 0, 0.87332512699787523};
    // clang-format on
    const pair form = {new_from_rows(4, 4, a), new_from_rows(4, 4, b)};
    if (IS_COMPLEX)
        zero_below(form.a, 0);
    outcome o = restart(form);
    reorder(&o, 0, (lapack_logical[]){0, 0, 1, 1});
    assert_true(o.info == 0 && o.selected == 2);
    assert_equivalent(form, o, 10);
    assert_standard_form(o);
}

TEST(refuses_a_swap_that_it_cannot_vouch_for)
{
    outcome o = restart((pair){new_from_rows(2, 2, (double[]){1, NAN, 0, 2}), new_identity(2)});
    const condition c = reorder(&o, 4, (lapack_logical[]){0, 1});
    assert_true(o.info == 1 && c.pl == 0 && c.pr == 0 && c.dif[0] == 0 && c.dif[1] == 0);
    assert_true(same_bits(o.q, new_identity(2)) && AT(o.s, 0, 0) == 1);
}

typedef struct {
    matrix r, l;
    real scale, dif;
    lapack_int info;
} solution;

static solution solve(const char *trans, int job, pair first, pair second, matrix c, matrix f)
{
    solution x = {new_copy(c), new_copy(f), -1, -1, -99};
    const idx m = c.rows, n = c.cols, lwork = *trans == 'N' && (job == 1 || job == 2) ? 2 * m * n : 1;
    LAPACK(tgsyl)
    (trans, INT(job), INT(m), INT(n), ARRAY(first.a), ARRAY(second.a), ARRAY(x.r), ARRAY(first.b),
     ARRAY(second.b), ARRAY(x.l), &x.scale, &x.dif, NEW(scalar, lwork), INT(lwork),
     NEW(lapack_int, m + n + (IS_COMPLEX ? 2 : 6)), &x.info);
    return x;
}

/* X + sign Y = scale RHS. */
static void assert_sum(matrix x, real sign, matrix y, real scale, matrix rhs)
{
    const matrix sum = scaled(y, sign);
    for (idx k = 0; k < x.rows * x.cols; k++)
        AT(sum, k % x.rows, k / x.rows) += AT(x, k % x.rows, k / x.rows);
    assert_accurate(distance(sum, scaled(rhs, scale), norm_of(x) > norm_of(y) ? x : y));
}

static void assert_solves(solution x, pair first, pair second, matrix c, matrix f)
{
    assert_sum(new_product(AS_IS, first.a, AS_IS, x.r), -1, new_product(AS_IS, x.l, AS_IS, second.a), x.scale,
               c);
    assert_sum(new_product(AS_IS, first.b, AS_IS, x.r), -1, new_product(AS_IS, x.l, AS_IS, second.b), x.scale,
               f);
}

TEST(solves_the_sylvester_equation_and_its_adjoint)
{
    const idx shapes[][2] = {{1, 1}, {2, 5}, {9, 2}, {14, 11}, {44, 40}};
    for (idx i = 0; i < COUNT(shapes); i++) {
        const idx m = shapes[i][0], n = shapes[i][1];
        describe("%td x %td", m, n);
        const outcome one = random_form(m), two = random_form(n);
        const pair first = {one.s, one.t}, second = {two.s, two.t};
        const matrix c = random_matrix(m, n), f = random_matrix(m, n);
        for (int job = 0; job <= 2; job++) {
            const solution x = solve("N", job, first, second, c, f);
            assert_true(x.info == 0 && x.scale == 1);
            assert_solves(x, first, second, c, f);
            assert_true(job ? x.dif > 0 && x.dif == solve("N", job + 2, first, second, c, f).dif
                            : x.dif == -1);
        }
        const solution y = solve(IS_COMPLEX ? "c" : "t", 9, first, second, c, f);
        assert_true(y.info == 0 && y.dif == -1);
        assert_sum(new_product(ADJOINT, first.a, AS_IS, y.r), 1, new_product(ADJOINT, first.b, AS_IS, y.l), 1,
                   c);
        assert_sum(new_product(AS_IS, y.r, ADJOINT, second.a), 1, new_product(AS_IS, y.l, ADJOINT, second.b),
                   -1, f);
    }
}

TEST(scales_the_sylvester_equation_and_reports_common_eigenvalues)
{
    const pair first = {new_diagonal(2, (real[]){1, 2}), new_identity(2)};
    const pair second = {new_diagonal(2, (real[]){1 + 64 * ULP, 3}), new_identity(2)};
    const matrix c = scaled(random_matrix(2, 2), REAL_MAX / 64), f = random_matrix(2, 2);
    const solution x = solve("N", 0, first, second, c, f);
    assert_true(x.info == 0 && x.scale > 0 && x.scale < 1);
    assert_solves(x, first, second, c, f);
    assert_true(solve("N", 0, first, first, f, f).info > 0);
}

int main(void)
{
    return RUN_TESTS(
        CASE(moves_every_block_to_every_row), CASE(gathers_a_cluster),
        CASE(knows_the_condition_of_a_small_cluster), CASE(moves_an_eigenvalue_past_zero_over_zero),
        CASE(moves_a_defective_eigenvalue_past_its_like), CASE(refuses_a_swap_that_it_cannot_vouch_for),
        CASE(solves_the_sylvester_equation_and_its_adjoint),
        CASE(scales_the_sylvester_equation_and_reports_common_eigenvalues));
}
