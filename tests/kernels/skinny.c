/* The kernels for a few columns, through their internal interfaces, against the CBLAS and plain loops. */
#include "blas/skinny.h"

#include "blas/product.h"
#include "householder/column_norms.h"
#include "householder/skinny_block.h"
#include "support/support.h"

/* Around a vec, the short columns, the aligned ones and a slab, for every instruction set. */
static const idx lengths[] = {1, 2, 3, 7, 8, 9, 24, 25, 49, 70, 133, 259, 1601};

TEST(inner_products_match_the_cblas)
{
    for (idx trial = 0; trial < 20 * COUNT(lengths); trial++) {
        const idx length = lengths[trial / 20], m = 1 + trial % 5 + trial % 3 / 2 * 6, n = 1 + trial % 7;
        const bool adds = trial % 2;
        describe("%td x %td, of length %td", m, n, length);
        const matrix a = random_matrix(length, m), b = random_matrix(length, n),
                     c = adds ? random_matrix(m, n) : new_matrix(m, n);
        const scalar alpha = random_scalar();
        const matrix expected = expected_sum(alpha, new_product(ADJOINT, a, AS_IS, b), adds, c);
        dispatch(multiply_by_inner_products)(alpha, a, b, adds, c);
        assert_accurate(distance(c, expected, a));
        free_all();
    }
}

TEST(skinny_products_match_the_cblas)
{
    for (idx trial = 0; trial < 48 * COUNT(lengths); trial++) {
        const idx m = lengths[trial / 48], few = 1 + trial % 4,
                  many = (idx[]){1, 3, 4, 9, 19, 70}[trial / 4 % 6];
        const idx depth = trial / 24 % 2 ? few : many, n = few + many - depth;
        const operation op = (operation)(trial % 3);
        const bool adds = trial % 5 < 3;
        describe("%td x %td x %td, operation %d", m, n, depth, op);
        const matrix a = random_matrix(m, depth),
                     b = op == AS_IS ? random_matrix(depth, n) : random_matrix(n, depth),
                     c = adds ? random_matrix(m, n) : new_matrix(m, n);
        const matrix expected = expected_sum(-2, new_product(AS_IS, a, op, b), adds, c);
        dispatch(multiply_skinny)(-2, a, op, b, adds, c);
        assert_accurate(distance(c, expected, new_product(AS_IS, a, AS_IS, random_matrix(depth, 9))));
        free_all();
    }
}

TEST(triangular_products_in_place)
{
    for (idx trial = 0; trial < SKINNY * COUNT(lengths); trial++) {
        const idx m = lengths[trial / SKINNY], n = 1 + trial % SKINNY;
        describe("%td x %td", m, n);
        const matrix u = random_matrix(n, n), c = random_matrix(m, n);
        zero_below(u, 0);
        const matrix expected = new_product(AS_IS, c, AS_IS, u);
        dispatch(multiply_skinny_in_place)(u, c);
        assert_accurate(distance(c, expected, expected));
        free_all();
    }
}

static matrix new_shifted(matrix a, idx shift)
{
    const matrix copy = row_range(new_zeros(a.rows + 16, a.cols), shift, a.rows);
    copy_matrix(a, copy);
    return copy;
}

/* Each of these splits a long column at its first aligned row. */
static matrix after_every_kernel(matrix given, idx shift)
{
    const matrix a = new_shifted(given, shift), gram = new_matrix(a.cols, a.cols),
                 c = new_shifted(given, 15 - shift);
    dispatch(multiply_by_inner_products)(1, a, c, false, gram);
    dispatch(multiply_skinny)(1, a, AS_IS, gram, true, c);
    dispatch(multiply_in_cache)(1, AS_IS, c, ADJOINT, gram, 1, a);
    dispatch(factor_qr_unblocked)(a, gram.data);
    return a;
}

TEST(no_bit_depends_on_the_alignment)
{
    for (idx trial = 0; trial < 8; trial++) {
        const matrix a = random_matrix((idx[]){70, 259, 1601, 9000}[trial / 2], trial % 2 ? 3 : 6),
                     first = after_every_kernel(a, 0);
        for (idx shift = 1; shift < 16; shift++) {
            describe("%td x %td, shifted by %td", a.rows, a.cols, shift);
            assert_true(same_bits(after_every_kernel(a, shift), first));
        }
        free_all();
    }
}

static double plain_norm(matrix a, idx j)
{
    long double squares = 0;
    for (idx i = 0; i < PARTS * a.rows; i++) {
        const long double part = (long double)((const real *)column(a, j))[i];
        squares += part * part;
    }
    return (double)__builtin_sqrtl(squares);
}

/* Some columns are zero, some are out of the range of squares, and some cancel when their first row goes. */
TEST(column_norms_follow_their_rows)
{
    for (idx trial = 0; trial < COUNT(lengths); trial++) {
        const idx m = lengths[trial], n = 37;
        describe("%td rows", m);
        const matrix a = random_matrix(m, n);
        for (idx j = 0; j < n; j++) {
            for (idx i = 0; i < m; i++)
                AT(a, i, j) *= (real[]){1, 0, SAFE_MIN / ULP, SAFE_MAX * ULP / 1024, 1}[j % 5];
            AT(a, 0, j) /= j % 3 == 0 ? ULP : 1;
        }
        const column_norms norms = {NEW(real, n), NEW(real, n)};
        dispatch(measure_columns)(a, norms);
        for (idx j = 0; j < n; j++)
            assert_at_most(fabs((double)norms.now[j] - plain_norm(a, j)),
                           16 * (double)ULP * plain_norm(a, j));
        dispatch(drop_first_row)(a, norms);
        for (idx j = 0; j < n; j++) {
            const double rest = plain_norm(trailing(a, 1, 0), j);
            assert_at_most(fabs((double)norms.now[j] - rest), 4 * sqrt((double)ULP) * rest);
        }
        free_all();
    }
}

TEST(the_first_of_equal_maxima_is_taken)
{
    const idx n = 41;
    real *x = NEW(real, n);
    for (idx place = 0; place < n; place++) {
        for (idx j = 0; j < n; j++)
            x[j] = j >= place && (j - place) % 7 == 0 ? 50 : (real)(j * 11 % n);
        assert_int_equal(dispatch(first_largest)(n, x), place);
    }
}

int main(void)
{
    return RUN_TESTS(CASE(inner_products_match_the_cblas), CASE(skinny_products_match_the_cblas),
                     CASE(triangular_products_in_place), CASE(no_bit_depends_on_the_alignment),
                     CASE(column_norms_follow_their_rows), CASE(the_first_of_equal_maxima_is_taken));
}
