/* Matrices for tests. Nothing here calls the code under test. */
#include "support/support.h"

#include <cblas.h>
#include <string.h>

typedef struct padded {
    struct padded *older;
    matrix a;
} padded;

static padded *newest;
static uint64_t random_state;

matrix new_matrix(idx rows, idx cols)
{
    idx ld = rows + 1 + cols % 3;
    /* The last column has no padding, so that a read past it meets the guard page. */
    matrix a = {NEW(scalar, cols > 0 ? ld * (cols - 1) + rows : 0), rows, cols, ld};
    padded *record = NEW(padded, 1);
    *record = (padded){newest, a};
    newest = record;
    return a;
}

void check_padding(void)
{
    const padded *record = newest;
    newest = NULL;
    for (; record; record = record->older)
        for (idx j = 0; j + 1 < record->a.cols; j++)
            for (idx i = record->a.rows; i < record->a.ld; i++)
                assert_true(isnan(re(AT(record->a, i, j))));
}

matrix new_copy(matrix a)
{
    matrix copy = new_matrix(a.rows, a.cols);
    for (idx j = 0; j < a.cols; j++)
        memcpy(column(copy, j), column(a, j), a.rows * sizeof(scalar));
    return copy;
}

matrix new_diagonal(idx n, const real *entries)
{
    matrix a = new_matrix(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            AT(a, i, j) = i != j ? 0 : entries ? entries[j] : 1;
    return a;
}

matrix new_adjoint(matrix a)
{
    const matrix adjoint = new_matrix(a.cols, a.rows);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(adjoint, j, i) = conjugate(AT(a, i, j));
    return adjoint;
}

matrix new_zeros(idx rows, idx cols)
{
    const matrix a = new_matrix(rows, cols);
    set_zero(a);
    return a;
}

matrix new_identity(idx n)
{
    return new_diagonal(n, NULL);
}

matrix new_from_rows(idx rows, idx cols, const double *entries)
{
    matrix a = new_matrix(rows, cols);
    for (idx j = 0; j < cols; j++)
        for (idx i = 0; i < rows; i++)
            AT(a, i, j) = (real)entries[i * cols + j];
    return a;
}

matrix new_product(operation op_a, matrix a, operation op_b, matrix b)
{
    static const enum CBLAS_TRANSPOSE code[] = {CblasNoTrans, CblasTrans, CblasConjTrans};
    matrix c = new_matrix(op_a == AS_IS ? a.rows : a.cols, op_b == AS_IS ? b.cols : b.rows);
    for (idx j = 0; j < c.cols; j++)
        memset(column(c, j), 0, c.rows * sizeof(scalar));
    const scalar one = 1;
    QR_JOIN(cblas_, QR_LETTER, gemm)
    (CblasColMajor, code[op_a], code[op_b], (int)c.rows, (int)c.cols, (int)(op_a == AS_IS ? a.cols : a.rows),
     IF_COMPLEX(&) one, a.data, (int)a.ld, b.data, (int)b.ld, IF_COMPLEX(&) one, c.data, (int)c.ld);
    return c;
}

void restart_random(void)
{
    random_state = 1;
}

/* In (0, 1), from the top bits of Knuth's 64-bit congruential generator. */
static double random_uniform(void)
{
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return ((double)(random_state >> 12) + 0.5) * 0x1p-52;
}

real random_real(void)
{
    double radius = sqrt(-2 * log(random_uniform()));
    return (real)(radius * cos(2 * M_PI * random_uniform()));
}

scalar random_scalar(void)
{
    real real_part = random_real();
    return make_scalar(real_part, IS_COMPLEX ? random_real() : 0);
}

matrix random_matrix(idx rows, idx cols)
{
    matrix a = new_matrix(rows, cols);
    for (idx j = 0; j < cols; j++)
        for (idx i = 0; i < rows; i++)
            AT(a, i, j) = random_scalar();
    return a;
}

matrix random_hermitian(idx n)
{
    matrix a = random_matrix(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i <= j; i++)
            AT(a, i, j) = i == j ? re(AT(a, j, j)) : conjugate(AT(a, j, i));
    return a;
}

/* Gram-Schmidt, twice over. */
matrix random_unitary(idx n)
{
    matrix q = random_matrix(n, n);
    for (idx j = 0; j < n; j++)
        for (int pass = 0; pass < 2; pass++)
            for (idx k = 0; k <= j; k++) {
                scalar overlap = 0;
                for (idx i = 0; i < n; i++)
                    overlap += mul(conjugate(AT(q, i, k)), AT(q, i, j));
                for (idx i = 0; i < n; i++)
                    AT(q, i, j) =
                        k < j ? AT(q, i, j) - mul(overlap, AT(q, i, k)) : AT(q, i, j) / sqrt(re(overlap));
            }
    return q;
}

matrix expected_sum(scalar alpha, matrix product, scalar beta, matrix c)
{
    for (idx j = 0; j < c.cols; j++)
        for (idx i = 0; i < c.rows; i++)
            AT(product, i, j) = alpha * AT(product, i, j) + (beta == 0 ? 0 : beta * AT(c, i, j));
    return product;
}

static index_range stored_rows(const char *uplo, idx n, idx j)
{
    return triangle_of(uplo) == UPPER ? (index_range){0, j + 1} : (index_range){j, n};
}

scalar *new_packed(const char *uplo, matrix a)
{
    scalar *packed = NEW(scalar, a.rows * (a.rows + 1) / 2), *next = packed;
    for (idx j = 0; j < a.cols; j++)
        for (index_range rows = stored_rows(uplo, a.rows, j); rows.first < rows.end; rows.first++)
            *next++ = AT(a, rows.first, j);
    return packed;
}

void unpack_triangle(const char *uplo, const scalar *packed, matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        for (index_range rows = stored_rows(uplo, a.rows, j); rows.first < rows.end; rows.first++)
            AT(a, rows.first, j) = *packed++;
}
