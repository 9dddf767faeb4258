/* What every test shares. A test file is written once, on `scalar`, and calls the exported routines. */
#pragma once

#include "abi/entry.h"
#include "qr/lapack.h"
#include "support/probe.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

#define COUNT(array) ((idx)(sizeof(array) / sizeof *(array)))

/** Arguments by address: LAPACK(gebal)("B", INT(n), ...). */
#define INT(value) (&(lapack_int){(lapack_int)(value)})
/** A matrix and its leading dimension. */
#define ARRAY(a) (a).data, INT((a).ld)

/* Running: int main(void) { return RUN_TESTS(CASE(first), CASE(second)); } */

#define TEST(name) static void name(__attribute__((unused)) void **state)
#define CASE(name) cmocka_unit_test_setup_teardown(name, before_test, after_test)
#define RUN_TESTS(...)                                                                                       \
    (isa_is_available()                                                                                      \
         ? cmocka_run_group_tests_name(__FILE__, ((struct CMUnitTest[]){__VA_ARGS__}), NULL, NULL)           \
         : 77)

bool isa_is_available(void);
int before_test(void **state);
int after_test(void **state);

/** Names the case under way, for the message of a failure. */
void describe(const char *format, ...) __attribute__((format(printf, 1, 2)));

/** Fails unless value <= bound; NaN fails. */
#define assert_at_most(value, bound)                                                                         \
    check_at_most((double)(value), (double)(bound), #value, __FILE__, __LINE__)
void check_at_most(double value, double bound, const char *text, const char *file, int line);

/** For the measures below, which are in units of n ulp. */
#define assert_accurate(measure) assert_at_most(measure, 10)

/** Asserts that the statement sets `info` to -position and reports the same to xerbla_. */
#define assert_rejects(position, statement)                                                                  \
    do {                                                                                                     \
        lapack_int info = 0;                                                                                 \
        statement;                                                                                           \
        assert_int_equal(info, -(position));                                                                 \
        assert_int_equal(take_reported_argument(), position);                                                \
    } while (0)
int take_reported_argument(void);

/* Memory. It is filled with NaNs, ends at a guard page, and is freed when the test ends. */

void *new_bytes(size_t bytes);
#define NEW(type, count) ((type *)new_bytes(sizeof(type) * (size_t)max(0, count)))
/** Not filled, for a large array of which little may be used. */
void *new_untouched_bytes(size_t bytes);
/** Frees everything now, for a test that loops over many cases. */
void free_all(void);

/* Matrices. Their leading dimension is padded, and the padding must still be NaN when they are freed. */

matrix new_matrix(idx rows, idx cols);
matrix new_copy(matrix a);
matrix new_adjoint(matrix a);
matrix new_zeros(idx rows, idx cols);
matrix new_identity(idx n);
matrix new_diagonal(idx n, const real *entries);
/** From real entries listed row by row. */
matrix new_from_rows(idx rows, idx cols, const double *entries);
matrix new_product(operation op_a, matrix a, operation op_b, matrix b);

/** One triangle of A in packed storage, and the way back. */
scalar *new_packed(const char *uplo, matrix a);
void unpack_triangle(const char *uplo, const scalar *packed, matrix a);

/** Overwrites the product with alpha product + beta C. C is not read if beta is 0. */
matrix expected_sum(scalar alpha, matrix product, scalar beta, matrix c);

/** Standard normal, from a generator that each test starts afresh. */
real random_real(void);
scalar random_scalar(void);
void restart_random(void);
matrix random_matrix(idx rows, idx cols);
matrix random_hermitian(idx n);
matrix random_unitary(idx n);

/* Measures. */

/** The 1-norm; NaN if an entry is. */
double norm_of(matrix a);
/** |A - B| / (|scale| n ulp), with n the largest dimension of A and of scale. */
double distance(matrix a, matrix b, matrix scale);
/** |Q^H Q - I| / (n ulp), or |Q Q^H - I| for a wide Q. */
double loss_of_orthogonality(matrix q);
/** |A - U M V^H| / (|A| n ulp). */
double factorization_error(matrix a, matrix u, matrix middle, matrix v);
bool same_bits(matrix a, matrix b);

/** For the harness: fails if the padding of a matrix was written, then forgets all matrices. */
void check_padding(void);
