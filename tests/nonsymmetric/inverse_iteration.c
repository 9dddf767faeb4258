#include "common.h"

typedef struct {
    matrix left, right;
    lapack_int count, info, *failed;
} vectors;

static vectors by_hsein(const char *source, matrix h, eigenvalues values)
{
    const idx n = h.rows;
    vectors x = {new_matrix(n, n), new_matrix(n, n), .failed = NEW(lapack_int, n)};
    lapack_logical *all = NEW(lapack_logical, n);
    for (idx k = 0; k < n; k++)
        all[k] = 1;
    LAPACK(hsein)
    ("B", source, "N", all, INT(n), ARRAY(h), VALUES(values), ARRAY(x.left), ARRAY(x.right), INT(n), &x.count,
     NEW(scalar, n * (n + 2)), IF_COMPLEX(NEW(real, n), ) NEW(lapack_int, n), x.failed, &x.info);
    return x;
}

static eigenvalues by_hseqr(matrix h)
{
    const eigenvalues values = new_eigenvalues(h.rows);
    const matrix copy = new_copy(h);
    lapack_int info;
    LAPACK(hseqr)
    ("E", "N", INT(h.rows), INT(1), INT(h.rows), ARRAY(copy), VALUES(values), NULL, INT(1),
     NEW(scalar, h.rows), INT(h.rows), &info);
    assert_int_equal(info, 0);
    return values;
}

TEST(both_sides_have_small_residuals)
{
    static const idx orders[] = {1, 2, 7, 90};
    const real scales[] = {1, ROOT_SAFE_MIN, ROOT_SAFE_MAX};
    for (idx trial = 0; trial < 6 * COUNT(orders); trial++) {
        const idx n = orders[trial / 6];
        describe("trial %td", trial);
        const matrix h = cut_below(scaled_copy(random_matrix(n, n), scales[trial % 3]), 1, 0);
        if (n > 2)
            AT(h, n / 2, n / 2 - 1) = 0;
        const eigenvalues values = by_hseqr(h);
        const vectors x = by_hsein(trial % 2 ? "Q" : "N", cut_below(h, 1, (real)NAN), values);
        assert_true(x.info == 0 && x.count == n);
        assert_accurate(eigenvector_residual(LEFT, h, values, x.left));
        assert_accurate(eigenvector_residual(RIGHT, h, values, x.right));
        assert_at_most(1, norm_of(column_range(x.right, 0, min(n, 2))) * 2);
        free_all();
    }
}

TEST(a_wrong_value_and_a_nan_are_reported)
{
    const matrix h = new_from_rows(2, 2, (double[]){1, 2, 0, 3});
    const eigenvalues values = by_hseqr(h);
    values.w[1] = values.wr[1] = 2;
    const vectors x = by_hsein("N", h, values);
    assert_true(x.info == 2 && x.failed[0] == 0 && x.failed[1] == 2);
    AT(h, 0, 1) = (real)NAN;
    assert_int_equal(by_hsein("N", h, values).info, -6);
}

int main(void)
{
    return RUN_TESTS(CASE(both_sides_have_small_residuals), CASE(a_wrong_value_and_a_nan_are_reported));
}
