#include "checks.h"

enum { KINDS = 11, MEMBERS = 70 };

static real spectrum_of(idx kind, idx j, idx k)
{
    real fraction = (real)j / (real)max(1, k - 1);
    return kind == 1   ? pow(ULP, fraction)
           : kind == 2 ? (real)(1 + j % 2)
           : kind == 3 ? 1 + (real)j * ULP
                       : (real)(j == 0);
}

/* Random; graded, repeated, clustered and rank-one spectra; zero; small integers; graded entries; extreme
 * scales. */
static matrix hard_matrix(idx kind, idx m, idx n, bool is_hermitian)
{
    matrix a = is_hermitian ? random_hermitian(n) : random_matrix(m, n);
    idx k = min(m, n);
    if (kind >= 1 && kind <= 4) {
        real *values = NEW(real, k);
        for (idx j = 0; j < k; j++)
            values[j] = spectrum_of(kind, j, k);
        matrix u = column_range(random_unitary(m), 0, k),
               v = is_hermitian ? u : column_range(random_unitary(n), 0, k);
        return new_product(AS_IS, new_product(AS_IS, u, AS_IS, new_diagonal(k, values)), ADJOINT, v);
    }
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < m; i++)
            if (kind == 6 || kind == 7)
                AT(a, i, j) = kind == 6 ? make_scalar(trunc(re(AT(a, i, j))), trunc(im(AT(a, i, j))))
                                        : trunc(re(AT(a, i, j)) * (real)0.7);
            else if (kind == 8)
                AT(a, i, j) *= pow(ULP, (real)(m + n - i - j) / (real)k);
    scale_matrix(a, kind == 5 ? 0 : kind == 9 ? SAFE_MAX / 4096 : kind == 10 ? SAFE_MIN / ULP : 1);
    return a;
}

/* The members of a stack are blocks of columns. */
static matrix member(matrix stack, idx k)
{
    return column_range(stack, k * (stack.cols / MEMBERS), stack.cols / MEMBERS);
}

#define STACK(a) PLAIN(a), (a).ld *((a).cols / MEMBERS)

static matrix hard_stack(idx m, idx n, bool is_hermitian)
{
    matrix stack = new_matrix(m, MEMBERS * n);
    for (idx k = 0; k < MEMBERS; k++) {
        matrix a = hard_matrix(k % KINDS, m, n, is_hermitian);
        for (idx j = 0; j < n; j++)
            memcpy(column(member(stack, k), j), column(a, j), m * sizeof(scalar));
    }
    return stack;
}

TEST(hermitian_stacks_are_diagonalized)
{
    const idx sizes[] = {1, 2, 3, 4, 7, 16};
    for (idx trial = 0; trial < COUNT(sizes); trial++) {
        idx n = sizes[trial];
        matrix a = hard_stack(n, n, true), v = new_copy(a);
        for (idx j = 0; j < v.cols; j++)
            for (idx i = 0; i < j % n; i++)
                AT(v, i, j) = (real)NAN;
        real *w = NEW(real, MEMBERS * (n + 1)), *alone = NEW(real, MEMBERS * n);
        qr_code *codes = NEW(qr_code, MEMBERS);
        assert_ok(API(eigh_batch)(MEMBERS, n, STACK(v), alone, n, NULL, 0, 0, NULL));
        assert_ok(API(eigh_batch)(MEMBERS, n, STACK(v), w, n + 1, STACK(v), codes));
        for (idx k = 0; k < MEMBERS; k++) {
            describe("n = %td, member %td", n, k);
            const real *values = w + k * (n + 1);
            assert_int_equal(codes[k], QR_OK);
            check_decomposition(member(a, k), member(v, k), values, ADJOINT, member(v, k));
            assert_accurate(distance(new_diagonal(n, values), new_diagonal(n, alone + k * n), member(a, k)));
            for (idx j = 1; j < n; j++)
                assert_at_most(values[j - 1], values[j]);
        }
        free_all();
    }
}

TEST(general_stacks_are_decomposed)
{
    const idx shapes[][2] = {{1, 1}, {2, 2}, {3, 3}, {4, 4}, {7, 3}, {2, 9}, {5, 1}, {13, 13}};
    for (idx trial = 0; trial < COUNT(shapes); trial++) {
        idx m = shapes[trial][0], n = shapes[trial][1], r = min(m, n);
        matrix a = hard_stack(m, n, false), u = new_matrix(m, MEMBERS * r), vh = new_matrix(r, MEMBERS * n);
        matrix only_u = new_matrix(m, MEMBERS * r);
        real *s = NEW(real, MEMBERS * r);
        assert_ok(API(svd_batch)(MEMBERS, m, n, STACK(a), s, r, STACK(only_u), NULL, 0, 0, NULL));
        assert_ok(API(svd_batch)(MEMBERS, m, n, STACK(a), s, r, STACK(u), STACK(vh), NULL));
        for (idx k = 0; k < MEMBERS; k++) {
            describe("%td x %td, member %td", m, n, k);
            check_decomposition(member(a, k), member(u, k), s + k * r, AS_IS, member(vh, k));
            assert_accurate(loss_of_orthogonality(member(only_u, k)));
            for (idx j = 0; j < r; j++)
                assert_at_most(j + 1 < r ? s[k * r + j + 1] : 0, s[k * r + j]);
        }
        free_all();
    }
}

typedef enum { LOWER_PART, UPPER_PART, PAIR, GENERAL } request;

/* A stack of one is too short for the lanes. */
static void solve_members(request r, index_range some, matrix a, matrix b, real *values, matrix vectors)
{
    const idx m = a.rows, n = a.cols / MEMBERS, k = min(m, n), count = length_of(some);
#define FROM_FIRST(x) PLAIN(member(x, some.first)), (x).ld *((x).cols / MEMBERS)
#define RESULTS values + some.first *k, k, FROM_FIRST(vectors)
    assert_ok(r == LOWER_PART   ? API(eigh_batch)(count, n, FROM_FIRST(a), RESULTS, NULL)
              : r == UPPER_PART ? API(eigh_upper_batch)(count, n, FROM_FIRST(a), RESULTS, NULL)
              : r == PAIR       ? API(eigh_pair_batch)(count, n, FROM_FIRST(a), PLAIN(b), 0, RESULTS, NULL)
                                : API(svd_batch)(count, m, n, FROM_FIRST(a), RESULTS, NULL, 0, 0, NULL));
}

static void compare_with_lone_members(request r, idx m, idx n)
{
    const idx k = min(m, n);
    const matrix a = hard_stack(m, n, r != GENERAL), root = random_matrix(2 * n, n),
                 b = new_product(ADJOINT, root, AS_IS, root);
    const matrix together = new_matrix(m, MEMBERS * k), alone = new_matrix(m, MEMBERS * k);
    real *values = NEW(real, MEMBERS * k), *lone_values = NEW(real, MEMBERS * k);
    solve_members(r, (index_range){0, MEMBERS}, a, b, values, together);
    for (idx j = 0; j < MEMBERS; j++) {
        describe("request %d, %td x %td, member %td", r, m, n, j);
        solve_members(r, range_from(j, 1), a, b, lone_values, alone);
        for (idx i = j * k; i < (j + 1) * k; i++)
            assert_at_most(fabs(values[i] - lone_values[i]), 0);
        assert_accurate(distance(member(together, j), member(alone, j), member(alone, j)));
    }
    free_all();
}

/* Only so are the signs sure to be the same, and the vectors of repeated values. */
TEST(a_member_has_the_very_values_that_it_has_alone)
{
    const idx orders[] = {2, 3, 4, 5, 6, 7, 9, 18, 25},
              shapes[][2] = {{4, 3}, {5, 7}, {6, 3}, {3, 9}, {40, 7}};
    const bool is_tuned =
        !probe_is_shrunk(); /* or else only the smallest take the routes that lanes follow */
    for (idx trial = 0; trial < COUNT(orders) && (is_tuned || orders[trial] <= 4); trial++)
        for (request r = LOWER_PART; r <= GENERAL; r++)
            compare_with_lone_members(r, orders[trial], orders[trial]);
    for (idx trial = 0; trial < COUNT(shapes) && is_tuned; trial++)
        compare_with_lone_members(GENERAL, shapes[trial][0], shapes[trial][1]);
}

TEST(a_nan_spoils_only_its_own_matrix)
{
    const idx n = 4, spoiled = 37;
    for (int is_hermitian = 0; is_hermitian < 2; is_hermitian++) {
        matrix a = hard_stack(n, n, is_hermitian), clean = new_matrix(n, MEMBERS * n), u = new_copy(a);
        real *expected = NEW(real, MEMBERS * n), *w = NEW(real, MEMBERS * n);
        qr_code *codes = NEW(qr_code, MEMBERS);
        assert_ok(is_hermitian
                      ? API(eigh_batch)(MEMBERS, n, STACK(a), expected, n, STACK(clean), NULL)
                      : API(svd_batch)(MEMBERS, n, n, STACK(a), expected, n, STACK(clean), NULL, 0, 0, NULL));
        AT(member(u, spoiled), 2, 1) = (real)NAN;
        AT(member(u, MEMBERS - 1), 0, 0) = (real)INFINITY;
        matrix before = new_copy(member(u, spoiled));
        assert_refused(QR_NOT_FINITE, "entry (2, 1) of matrix 37 is NaN",
                       is_hermitian
                           ? API(eigh_batch)(MEMBERS, n, STACK(u), w, n, STACK(u), codes)
                           : API(svd_batch)(MEMBERS, n, n, STACK(u), w, n, STACK(u), NULL, 0, 0, codes));
        assert_true(same_bits(before, member(u, spoiled)));
        for (idx k = 0; k < MEMBERS; k++) {
            bool fails = k == spoiled || k == MEMBERS - 1;
            assert_int_equal(codes[k], fails ? QR_NOT_FINITE : QR_OK);
            for (idx j = k * n; j < (k + 1) * n; j++)
                assert_true(fails ? isnan(w[j]) : w[j] == expected[j]);
            if (!fails)
                assert_at_most(distance(member(u, k), member(clean, k), member(clean, k)), 0);
        }
    }
}

TEST(subnormal_matrices_and_a_refused_heap)
{
    const scalar tiny = SAFE_MIN / 16, a[] = {0, tiny, tiny, 0};
    real w[2];
    assert_ok(API(eigh_batch)(1, 2, a, 2, 0, w, 2, NULL, 0, 0, NULL));
    assert_true(w[0] == -re(tiny) && w[1] == re(tiny));

    matrix big = random_hermitian(9), v = new_matrix(9, 9);
    real *values = NEW(real, 9);
    probe_limit_allocations(0);
    assert_ok(API(eigh_batch)(1, 9, PLAIN(big), 0, values, 9, PLAIN(v), 0, NULL));
    check_decomposition(big, v, values, ADJOINT, v);
}

TEST(bad_arguments_are_named)
{
    scalar a[8] = {0}, v[8];
    real w[4];
    qr_code codes[2] = {QR_NO_MEMORY, QR_NO_MEMORY};
    assert_refused(QR_BAD_ARGUMENT, "count = -1", API(eigh_batch)(-1, 2, a, 2, 4, w, 2, v, 2, 4, NULL));
    assert_refused(QR_BAD_ARGUMENT, "n = -2", API(eigh_batch)(2, -2, a, 2, 4, w, 2, v, 2, 4, NULL));
    assert_refused(QR_BAD_ARGUMENT, "a is NULL", API(eigh_batch)(2, 2, NULL, 2, 4, w, 2, v, 2, 4, NULL));
    assert_refused(QR_BAD_ARGUMENT, "stride_a", API(eigh_batch)(2, 2, a, 2, -4, w, 2, v, 2, 4, NULL));
    assert_refused(QR_BAD_ARGUMENT, "w is NULL", API(eigh_batch)(2, 2, a, 2, 4, NULL, 2, v, 2, 4, NULL));
    const idx many = (idx)1 << 32, far = (idx)1 << 40;
    assert_refused(QR_BAD_ARGUMENT, "stride_a", API(eigh_batch)(many, 2, a, 2, far, w, 2, v, 2, 4, NULL));
    assert_refused(QR_BAD_ARGUMENT, "stride_w",
                   API(eigh_batch)(3, 2, a, 2, 0, w, PTRDIFF_MAX, v, 2, 4, NULL));
    assert_refused(QR_BAD_ARGUMENT, "stride_v", API(eigh_batch)(many, 2, a, 2, 0, w, 2, v, 2, far, NULL));
    assert_refused(QR_BAD_ARGUMENT, "stride_w", API(eigh_batch)(2, 2, a, 2, 4, w, 1, v, 2, 4, NULL));
    assert_refused(QR_BAD_ARGUMENT, "stride_v", API(eigh_batch)(2, 2, a, 2, 4, w, 2, v, 2, 3, NULL));
    assert_refused(QR_BAD_ARGUMENT, "m = -1",
                   API(svd_batch)(2, -1, 2, a, 2, 4, w, 2, v, 2, 4, NULL, 0, 0, NULL));
    assert_refused(QR_BAD_ARGUMENT, "ldvh",
                   API(svd_batch)(2, 2, 2, a, 2, 4, w, 2, NULL, 0, 0, v, 1, 4, NULL));
    assert_ok(API(eigh_batch)(2, 2, a, 4, 2, w, 2, v, 4, 2, NULL));
    assert_ok(API(eigh_batch)(0, 2, NULL, 2, 4, NULL, 2, NULL, 2, 4, NULL));
    assert_ok(API(svd_batch)(2, 0, 2, NULL, 1, 0, NULL, 0, NULL, 0, 0, NULL, 0, 0, codes));
    assert_true(codes[0] == QR_OK && codes[1] == QR_OK);
}

int main(void)
{
    return RUN_TESTS(CASE(hermitian_stacks_are_diagonalized), CASE(general_stacks_are_decomposed),
                     CASE(a_member_has_the_very_values_that_it_has_alone),
                     CASE(a_nan_spoils_only_its_own_matrix), CASE(subnormal_matrices_and_a_refused_heap),
                     CASE(bad_arguments_are_named));
}
