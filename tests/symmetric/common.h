/* What the tests of this family share: hard matrices, workspaces, and the check of a set of eigenpairs. */
#pragma once

#include "support/support.h"

#include <string.h>

/** A routine that has no complex form, in the width being tested. */
#define REAL_LAPACK(name) QR_JOIN(QR_REAL_LETTER, name, LAPACK_SUFFIX)
#define REAL(value) (&(real){(real)(value)})

static const char *const triangles[] = {"U", "l"};

typedef struct {
    idx n;
    real *d, *e;
} diagonals;

typedef enum { RANDOM, GLUED, CLUSTERED, TOEPLITZ, ZERO_DIAGONAL, FALLING, RISING, SPLIT, ZERO, KINDS } kind;

static inline diagonals new_diagonals(kind which, idx n)
{
    diagonals t = {n, NEW(real, n), NEW(real, n - 1)};
    for (idx i = 0; i < n; i++) {
        real d = random_real(), e = random_real();
        real grade = pow(ULP, (real)(which == FALLING ? i : n - 1 - i) * 3 / (real)n);
        const real entries[KINDS][2] = {
            [RANDOM] = {d, e},
            [GLUED] = {fabs((real)(i % 11) - 5), i % 11 == 10 ? 10 * ULP : 1},
            [CLUSTERED] = {1 + 4 * ULP * d, 4 * ULP * e},
            [TOEPLITZ] = {2, -1},
            [ZERO_DIAGONAL] = {0, e},
            [FALLING] = {d * grade, e * grade},
            [RISING] = {d * grade, e * grade},
            [SPLIT] = {(real)(i % 3), i % 7 < 3 ? 1 : 0},
        };
        t.d[i] = entries[which][0];
        if (i + 1 < n)
            t.e[i] = entries[which][1];
    }
    return t;
}

static inline real *new_reals(idx n, const real *from)
{
    return memcpy(NEW(real, n), from, max(0, n) * sizeof(real));
}

static inline diagonals copy_of_diagonals(diagonals t)
{
    return (diagonals){t.n, new_reals(t.n, t.d), new_reals(t.n - 1, t.e)};
}

static inline matrix dense_form(diagonals t)
{
    matrix a = new_diagonal(t.n, t.d);
    for (idx i = 0; i + 1 < t.n; i++)
        AT(a, i + 1, i) = AT(a, i, i + 1) = t.e[i];
    return a;
}

/** A sparse one has only its outer diagonals and the inner three. */
static inline matrix random_band(idx n, idx kd, bool is_sparse)
{
    const matrix a = random_hermitian(n);
    for (idx j = 0; j < n; j++)
        for (idx i = j + 1; i < n; i++)
            if (i - j > kd || (is_sparse && i - j > 1 && i - j < kd))
                AT(a, i, j) = AT(a, j, i) = 0;
    return a;
}

static inline bool is_stored(const char *uplo, idx i, idx j)
{
    return triangle_of(uplo) == UPPER ? i <= j : i >= j;
}

/** A times `scale`, with NaN in all that is not referenced: the other triangle and the imaginary diagonal. */
static inline matrix new_triangle(const char *uplo, matrix a, real scale)
{
    matrix stored = new_matrix(a.rows, a.cols);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            if (is_stored(uplo, i, j))
                AT(stored, i, j) =
                    i == j ? make_scalar(re(AT(a, i, j)) * scale, (real)NAN) : AT(a, i, j) * scale;
    return stored;
}

static inline matrix new_band_storage(const char *uplo, matrix a, idx kd, real scale)
{
    const matrix part = new_triangle(uplo, a, scale), ab = new_matrix(kd + 1, a.cols);
    const idx top = triangle_of(uplo) == UPPER ? kd : 0;
    for (idx j = 0; j < a.cols; j++)
        for (idx row = max(0, top - j); row <= min(kd, top + a.rows - 1 - j); row++)
            AT(ab, row, j) = AT(part, j + row - top, j);
    return ab;
}

static inline void assert_other_triangle_untouched(const char *uplo, matrix a)
{
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            if (!is_stored(uplo, i, j))
                assert_true(isnan(re(AT(a, i, j))));
}

static inline void assert_ascending(idx n, const real *values)
{
    for (idx j = 1; j < n; j++)
        assert_true(values[j - 1] <= values[j]);
}

static inline void assert_all_nan(idx n, const real *values)
{
    for (idx j = 0; j < n; j++)
        assert_true(isnan(values[j]));
}

static inline void assert_eigenpairs(matrix a, const real *values, matrix z)
{
    matrix scaled = new_product(AS_IS, z, AS_IS, new_diagonal(z.cols, values));
    assert_accurate(distance(new_product(AS_IS, a, AS_IS, z), scaled, a));
    assert_accurate(loss_of_orthogonality(z));
}

static inline void assert_same_values(matrix a, idx count, const real *values, const real *expected)
{
    for (idx j = 0; j < count; j++)
        assert_at_most(fabs(values[j] - expected[j]),
                       4 * sqrt((double)a.rows) * (double)ULP * norm_of(a) + 16 * (double)SAFE_MIN);
}

/** WORK, RWORK and IWORK of exactly the given lengths. */
typedef struct {
    scalar *work;
    real *rwork;
    lapack_int *iwork;
    lapack_int lwork, lrwork, liwork;
} workspace;

static inline workspace new_workspace(idx lwork, idx lrwork, idx liwork)
{
    return (workspace){NEW(scalar, max(1, lwork)),      NEW(real, max(1, lrwork)),
                       NEW(lapack_int, max(1, liwork)), (lapack_int)max(1, lwork),
                       (lapack_int)max(1, lrwork),      (lapack_int)max(1, liwork)};
}

/** Asks for the preferred LWORK; the other arrays keep their length. */
static inline workspace query_of(workspace least)
{
    least.lwork = -1;
    return least;
}

static inline workspace as_answered(workspace query)
{
    return new_workspace((idx)re(query.work[0]), query.lrwork, query.liwork);
}

/** The trailing arguments of xSYEVD and its like. */
#define ALL_WORKSPACES(s) (s).work, &(s).lwork, IF_COMPLEX((s).rwork, &(s).lrwork, )(s).iwork, &(s).liwork

/** The drivers' minimum lengths, as LAPACK documents them. */
typedef enum { SYEV, SYEVD, SYEVX, SYEVR, DRIVERS } driver;

static inline workspace least_workspace(driver which, const char *jobz, idx n)
{
    if (which == SYEV)
        return new_workspace((IS_COMPLEX ? 2 : 3) * n - 1, 3 * n - 2, 0);
    if (which == SYEVX)
        return new_workspace((IS_COMPLEX ? 2 : 8) * n, 7 * n, 5 * n);
    if (which == SYEVR)
        return new_workspace((IS_COMPLEX ? 2 : 26) * n, 24 * n, 10 * n);
    if (n <= 1)
        return new_workspace(1, 1, 1);
    if (letter(jobz) == 'N')
        return new_workspace((IS_COMPLEX ? 1 : 2) * n + 1, n, 1);
    return new_workspace(IS_COMPLEX ? 2 * n + n * n : 1 + 6 * n + 2 * n * n, 1 + 5 * n + 2 * n * n,
                         3 + 5 * n);
}

static inline workspace least_packed_workspace(driver which, const char *jobz, idx n, bool is_pair)
{
    const workspace full = least_workspace(which, jobz, n);
    if (which != SYEVD || n <= 1)
        return which == SYEV && !IS_COMPLEX ? new_workspace(3 * n, 0, 0) : full;
    const idx with_vectors = IS_COMPLEX ? 2 * n : 1 + 6 * n + (1 + is_pair) * n * n;
    return new_workspace(letter(jobz) == 'V' ? with_vectors : 2 * n / PARTS, full.lrwork, full.liwork);
}

typedef struct {
    const char *range;
    real vl, vu;
    lapack_int il, iu;
    real abstol;
} subset;

#define EVERYTHING ((subset){.range = "A"})
#define SUBSET_ARGUMENTS(s) &(s).vl, &(s).vu, &(s).il, &(s).iu, &(s).abstol

static inline subset by_index(idx first, idx count)
{
    return (subset){"I", .il = (lapack_int)first + 1, .iu = (lapack_int)(first + count)};
}

typedef struct {
    lapack_int info, m;
    real *w;
    matrix z;
} solution;
