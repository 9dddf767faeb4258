/* orcsd and orcsd2by1. */
#include "support/support.h"

#include <string.h>

#define RIGHT_ANGLE ((real)M_PI_2)

typedef struct {
    idx m, p, q;
} partition;

typedef struct {
    const char *jobs; /* of U1, U2, V1 and V2 */
    bool by_rows, has_other_signs, is_two_by_one;
} options;

static const options WHOLE = {.jobs = "YYYY"}, TWO_BY_ONE = {"YYYN", .is_two_by_one = true};

/* U and V^H are block diagonal. */
typedef struct {
    matrix u, vh;
    real *angles;
    lapack_int info;
} decomposition;

static idx angles_in(partition d)
{
    return min(min(d.p, d.m - d.p), min(d.q, d.m - d.q));
}

static matrix middle_factor(partition d, const real *angles, bool has_other_signs)
{
    const idx r = angles_in(d), ones = min(d.p, d.q) - r, lower_ones = min(d.m - d.p, d.m - d.q) - r;
    const real sign = has_other_signs ? -1 : 1;
    const matrix x = new_zeros(d.m, d.m);
    for (idx j = 0; j < max(d.p, d.q); j++) {
        const real c = j < ones       ? 1
                       : j < ones + r ? cos(angles[j - ones])
                                      : 0,
                   s = j < ones + r && j >= ones ? sin(angles[j - ones]) : 1 - c;
        if (j < ones + r)
            AT(x, j, j) = c;
        if (j >= ones && j < d.q)
            AT(x, d.m - d.q + j, j) = sign * s;
        if (j >= ones && j < d.p)
            AT(x, j, d.m - d.p + j) = -sign * s;
    }
    for (idx j = 0; j < lower_ones + r; j++)
        AT(x, d.p + j, d.q + j) = j < lower_ones ? 1 : cos(angles[j - lower_ones]);
    return x;
}

static matrix transposed_if(bool wanted, matrix a)
{
    const matrix t = wanted ? new_adjoint(a) : new_copy(a);
    for (idx j = 0; wanted && j < t.cols; j++)
        for (idx i = 0; i < t.rows; i++)
            AT(t, i, j) = conjugate(AT(t, i, j));
    return t;
}

static decomposition decompose(matrix given, partition d, options o)
{
    const matrix x = transposed_if(o.by_rows, given), u = new_zeros(d.m, d.m), vh = new_zeros(d.m, d.m);
    const idx rows = o.by_rows ? d.q : d.p, cols = o.by_rows ? d.p : d.q, length = 10 * d.m + 40;
    const matrix right = trailing(x, 0, cols), below = trailing(x, rows, 0);
    scalar *work = NEW(scalar, length);
    IF_COMPLEX(real *rwork = NEW(real, length);)
    lapack_int info = -1, *iwork = NEW(lapack_int, d.m - angles_in(d));
    real *angles = NEW(real, angles_in(d));
    if (o.is_two_by_one) {
        LAPACK_PAIR(orcsd2by1, uncsd2by1)
        (o.jobs, o.jobs + 1, o.jobs + 2, INT(d.m), INT(d.p), INT(d.q), ARRAY(x), ARRAY(below), angles,
         ARRAY(u), ARRAY(trailing(u, d.p, d.p)), ARRAY(vh), work, INT(length),
         IF_COMPLEX(rwork, INT(length), ) iwork, &info);
    } else {
        LAPACK_PAIR(orcsd, uncsd)
        (o.jobs, o.jobs + 1, o.jobs + 2, o.jobs + 3, o.by_rows ? "T" : "N", o.has_other_signs ? "O" : "D",
         INT(d.m), INT(d.p), INT(d.q), ARRAY(x), ARRAY(o.by_rows ? below : right),
         ARRAY(o.by_rows ? right : below), ARRAY(trailing(x, rows, cols)), angles, ARRAY(u),
         ARRAY(trailing(u, d.p, d.p)), ARRAY(vh), ARRAY(trailing(vh, d.q, d.q)), work, INT(length),
         IF_COMPLEX(rwork, INT(length), ) iwork, &info);
    }
    return (decomposition){transposed_if(o.by_rows, u), transposed_if(o.by_rows, vh), angles, info};
}

/* Returns the backward error. */
static double checked_error(matrix x, partition d, options o, decomposition f)
{
    const idx cols = o.is_two_by_one ? d.q : d.m;
    const matrix v = new_adjoint(square_at(f.vh, 0, cols));
    assert_int_equal(f.info, 0);
    for (idx j = 0; j < angles_in(d); j++) {
        assert_at_most(j > 0 ? f.angles[j - 1] : 0, f.angles[j]);
        assert_at_most(f.angles[j], RIGHT_ANGLE);
    }
    assert_accurate(loss_of_orthogonality(f.u));
    assert_accurate(loss_of_orthogonality(v));
    return factorization_error(column_range(x, 0, cols), f.u,
                               column_range(middle_factor(d, f.angles, o.has_other_signs), 0, cols), v);
}

static decomposition check(matrix x, partition d, options o)
{
    describe("m = %td, p = %td, q = %td, rows %d, signs %d, 2 by 1 %d", d.m, d.p, d.q, o.by_rows,
             o.has_other_signs, o.is_two_by_one);
    const decomposition f = decompose(x, d, o);
    assert_accurate(checked_error(x, d, o, f));
    return f;
}

static matrix two_random_blocks(idx m, idx first)
{
    const matrix x = new_zeros(m, m);
    copy_matrix(random_unitary(first), x);
    copy_matrix(random_unitary(m - first), trailing(x, first, first));
    return x;
}

static matrix with_angles(partition d, const real *angles)
{
    return new_product(
        AS_IS, new_product(AS_IS, two_random_blocks(d.m, d.p), AS_IS, middle_factor(d, angles, false)), AS_IS,
        two_random_blocks(d.m, d.q));
}

TEST(every_partition_and_convention)
{
    for (idx m = 0; m <= 6; m++)
        for (idx p = 0; p <= m; p++)
            for (idx q = 0; q <= m; q++) {
                const matrix x = random_unitary(m);
                for (int k = 0; k < 4; k++)
                    check(x, (partition){m, p, q}, (options){"YYYY", k & 1, k & 2, false});
                check(x, (partition){m, p, q}, TWO_BY_ONE);
                free_all();
            }
}

/* SciPy compares such calls to 10 ulps. */
TEST(no_bit_depends_on_the_jobs)
{
    const partition shapes[] = {{9, 4, 5}, {11, 8, 3}, {58, 29, 29}};
    for (const partition *d = shapes; d < shapes + COUNT(shapes); d++) {
        const matrix x = random_unitary(d->m);
        const decomposition whole = check(x, *d, WHOLE);
        for (int wanted = 0; wanted < 16; wanted++) {
            char jobs[4];
            for (int k = 0; k < 4; k++)
                jobs[k] = wanted >> k & 1 ? 'Y' : 'N';
            const decomposition part = decompose(x, *d, (options){.jobs = jobs});
            assert_memory_equal(part.angles, whole.angles, angles_in(*d) * sizeof(real));
            for (int k = 0; k < 4; k++) {
                const idx cut = k < 2 ? d->p : d->q;
                const index_range own = k % 2 ? (index_range){cut, d->m} : (index_range){0, cut};
                const matrix found = diagonal_block(k < 2 ? part.u : part.vh, own);
                assert_true(jobs[k] == 'Y' ? same_bits(found, diagonal_block(k < 2 ? whole.u : whole.vh, own))
                                           : norm_of(found) == 0);
            }
        }
        free_all();
    }
}

/* Near 0 the cosines cannot tell angles apart, and near a right angle the sines. The method divides at pi
 * / 4. */
TEST(clustered_angles_whichever_allocation_fails)
{
    const partition shapes[] = {{56, 28, 28}, {60, 35, 33}, {61, 22, 40}};
    for (const partition *d = shapes; d < shapes + COUNT(shapes); d++) {
        const idx r = angles_in(*d);
        real *angles = NEW(real, r);
        for (idx j = 0; j < r; j++) {
            const idx cluster = 3 * j / r;
            const real offset =
                cluster == 1 ? (real)j * ULP : sqrt(ULP) * (real)(cluster ? j + 1 - r : j) / 8;
            angles[j] = (real)cluster * RIGHT_ANGLE / 2 + offset;
        }
        const matrix x = with_angles(*d, angles);
        for (long granted = -1; granted < 6; granted += 1 + (granted > 0)) {
            probe_limit_allocations(granted);
            const decomposition f = check(x, *d, WHOLE);
            for (idx j = 0; j < r; j++)
                assert_at_most(fabs(f.angles[j] - angles[j]), 20 * ULP);
        }
        free_all();
    }
}

TEST(common_directions_have_the_angle_zero)
{
    const partition d = {10, 5, 5};
    const real angles[] = {0, 0, 1, RIGHT_ANGLE, RIGHT_ANGLE};
    const decomposition f = check(with_angles(d, angles), d, WHOLE);
    for (idx j = 0; j < 5; j++)
        assert_at_most(fabs(f.angles[j] - angles[j]), j == 2 ? 10 * ULP : 0);
}

/* As in Van Loan's example, which is printed to 12 digits and which users copy. */
TEST(the_factors_of_a_nearly_unitary_matrix_are_unitary)
{
    const partition d = {8, 4, 4};
    const real error = sqrt(ULP);
    const matrix x = expected_sum(error, random_matrix(d.m, d.m), 1, random_unitary(d.m));
    assert_at_most(checked_error(x, d, WHOLE, decompose(x, d, WHOLE)), 10 * error / ULP);
}

/* Reported to LAPACK, whose sorcsd2by1 had a backward error of 3e-5. */
TEST(a_row_of_rounding_errors)
{
    const double rows[] = {-2.0392263e-01, -9.7898704e-01, 1.1427624e-08,
                           9.2925374e-09,  9.7898704e-01,  -2.0392257e-01};
    const partition d = {3, 2, 2};
    const matrix x = new_zeros(3, 3);
    copy_matrix(new_from_rows(3, 2, rows), x);
    const decomposition f = decompose(x, d, TWO_BY_ONE);
    assert_at_most(checked_error(x, d, TWO_BY_ONE, f) * (double)ULP, FLT_EPSILON);
    assert_at_most(fabs(f.angles[0] - RIGHT_ANGLE), FLT_EPSILON);
}

/* Reported to SciPy, whose cossin was wrong in the first digit: a quantum gate that acts for one value of its
 * controls. The gate and the identities lie across all four blocks. */
TEST(controlled_gates)
{
    for (idx order = 4; order <= 8; order *= 2)
        for (idx states = 2; states <= 8; states *= 2) {
            const partition d = {order * states, order * states / 2, order * states / 2};
            const matrix x = new_identity(d.m), gate = random_unitary(order);
            for (idx j = 0; j < order; j++)
                for (idx i = 0; i < order; i++)
                    AT(x, (i + 1) * states - 1, (j + 1) * states - 1) = AT(gate, i, j);
            check(x, d, WHOLE);
            check(x, d, TWO_BY_ONE);
            free_all();
        }
}

/* Reported to LAPACK, whose U2 was not orthogonal for 260 rows, p = 130 and q = 131. */
TEST(more_columns_than_either_block_has_rows)
{
    const idx p = probe_is_shrunk() ? 20 : 130;
    const matrix x = new_identity(2 * p), v = random_matrix(2 * p, 1);
    const real factor = -2 / re(new_product(ADJOINT, v, AS_IS, v).data[0]);
    check(expected_sum(factor, new_product(AS_IS, v, ADJOINT, v), 1, x), (partition){2 * p, p, p + 1},
          TWO_BY_ONE);
}

TEST(nan_is_an_error_where_lapack_iterates)
{
    for (idx p = 1; p <= 3; p++) {
        const partition d = {6, p, 3};
        const matrix x = random_unitary(6);
        AT(x, 5, 0) = (real)NAN;
        const decomposition whole = decompose(x, d, WHOLE), part = decompose(x, d, TWO_BY_ONE);
        assert_int_equal(whole.info, p == 1 ? 0 : p);
        assert_int_equal(part.info, 0);
        assert_true(isnan(whole.angles[0]) && isnan(part.angles[0]) && isnan(norm_of(part.u)));
    }
}

TEST(bad_arguments)
{
    /* M, P, Q, the leading dimensions of the blocks and of the factors, LWORK and LRWORK. */
    const lapack_int least[] = {7, 2, 4, 2, 2, 5, 5, 2, 5, 4, 3, IS_COMPLEX ? 20 : 44, 30};
    const int positions[] = {7, 8, 9, 11, 13, 15, 17, 20, 22, 24, 26, 22, 24},
              in_two_by_one[] = {4, 5, 6, 8, 0, 10, 0, 13, 15, 17, 0, 19, 21};
    for (idx k = 0; k < COUNT(least) - !IS_COMPLEX; k++) {
        lapack_int a[COUNT(least)];
        memcpy(a, least, sizeof a);
        a[k] = k < 3 ? -1 : a[k] - 1;
        assert_rejects(positions[k],
                       LAPACK_PAIR(orcsd, uncsd)("Y", "Y", "Y", "Y", "N", "D", a, a + 1, a + 2, NULL, a + 3,
                                                 NULL, a + 4, NULL, a + 5, NULL, a + 6, NULL, NULL, a + 7,
                                                 NULL, a + 8, NULL, a + 9, NULL, a + 10, NULL, a + 11,
                                                 IF_COMPLEX(NULL, a + 12, ) NULL, &info));
        a[11] = (IS_COMPLEX ? 18 : 30) - (k == 11);
        if (in_two_by_one[k])
            assert_rejects(in_two_by_one[k], LAPACK_PAIR(orcsd2by1, uncsd2by1)(
                                                 "Y", "Y", "Y", a, a + 1, a + 2, NULL, a + 3, NULL, a + 5,
                                                 NULL, NULL, a + 7, NULL, a + 8, NULL, a + 9, NULL, a + 11,
                                                 IF_COMPLEX(NULL, a + 12, ) NULL, &info));
    }
}

int main(void)
{
    return RUN_TESTS(CASE(every_partition_and_convention), CASE(no_bit_depends_on_the_jobs),
                     CASE(clustered_angles_whichever_allocation_fails),
                     CASE(common_directions_have_the_angle_zero),
                     CASE(the_factors_of_a_nearly_unitary_matrix_are_unitary), CASE(a_row_of_rounding_errors),
                     CASE(controlled_gates), CASE(more_columns_than_either_block_has_rows),
                     CASE(nan_is_an_error_where_lapack_iterates), CASE(bad_arguments));
}
