/* The _64_ symbols with leading dimensions that the CBLAS's integers cannot hold. */
#include "support/pages.h"
#include "support/support.h"

#include <string.h>

enum { N = 70 };

/* A copy whose columns lie more than 2^31 entries apart. Only the pages that are touched exist. */
static matrix spread_out(matrix a)
{
    idx ld = ((idx)1 << 31) + 3;
    void *memory = reserve_pages(sizeof(scalar) * ld * a.cols);
    if (!memory)
        skip();
    matrix copy = view(memory, a.rows, a.cols, ld);
    for (idx j = 0; j < a.cols; j++)
        memcpy(column(copy, j), column(a, j), sizeof(scalar) * a.rows);
    return copy;
}

static matrix gathered(matrix a)
{
    matrix copy = new_copy(a);
    release_pages(a.data, sizeof(scalar) * a.ld * a.cols);
    return copy;
}

#define AMPLE ((idx)8 * N * N)
#define WORKSPACE(type) NEW(type, AMPLE), INT(AMPLE)

TEST(definite_pair)
{
    matrix a = random_hermitian(N), b = random_hermitian(N);
    for (idx i = 0; i < N; i++)
        AT(b, i, i) += (real)N;
    for (const char *uplo = "UL"; *uplo; uplo++) {
        matrix v = spread_out(a), factor = spread_out(b);
        real *values = NEW(real, N);
        lapack_int info = -1;
        LAPACK_PAIR(sygvd, hegvd)
        (INT(1), "V", uplo, INT(N), ARRAY(v), ARRAY(factor), values, WORKSPACE(scalar),
         IF_COMPLEX(WORKSPACE(real), ) WORKSPACE(lapack_int), &info);
        assert_int_equal(info, 0);
        gathered(factor);
        matrix bv = new_product(AS_IS, b, AS_IS, gathered(v));
        assert_accurate(factorization_error(a, bv, new_diagonal(N, values), bv));
    }
}

TEST(singular_values)
{
    matrix a = random_matrix(N, N), input = spread_out(a), u = spread_out(a), vh = spread_out(a);
    real *values = NEW(real, N);
    lapack_int info = -1;
    LAPACK(gesdd)
    ("A", INT(N), INT(N), ARRAY(input), values, ARRAY(u), ARRAY(vh), WORKSPACE(scalar),
     IF_COMPLEX(NEW(real, AMPLE), ) NEW(lapack_int, AMPLE), &info);
    assert_int_equal(info, 0);
    gathered(input);
    matrix scaled = new_product(AS_IS, gathered(u), AS_IS, new_diagonal(N, values));
    assert_accurate(distance(a, new_product(AS_IS, scaled, AS_IS, gathered(vh)), a));
}

TEST(schur_form)
{
    matrix a = random_matrix(N, N), t = spread_out(a), z = spread_out(a);
    lapack_int selected, info = -1;
    LAPACK(gees)
    ("V", "N", NULL, INT(N), ARRAY(t), &selected, NEW(scalar, N), IF_REAL(NEW(real, N), ) ARRAY(z),
     WORKSPACE(scalar), IF_COMPLEX(NEW(real, N), ) NULL, &info);
    assert_int_equal(info, 0);
    z = gathered(z);
    assert_accurate(factorization_error(a, z, gathered(t), z));
}

TEST(query_beyond_32_bits)
{
    const lapack_int n = 50000;
    scalar size, unused;
    IF_COMPLEX(real real_size;)
    lapack_int integer_size, info = -1;
    LAPACK_PAIR(syevd, heevd)
    ("V", "L", &n, &unused, &n, (real *)&unused, &size, INT(-1),
     IF_COMPLEX(&real_size, INT(-1), ) &integer_size, INT(-1), &info);
    assert_int_equal(info, 0);
    assert_true((lapack_int)re(size) > n * n);
}

int main(void)
{
    return RUN_TESTS(CASE(definite_pair), CASE(singular_values), CASE(schur_form),
                     CASE(query_beyond_32_bits));
}
