/* Calls of the accurate SVDs with little workspace, and scaled matrices with known singular values. */
#pragma once

#include "support/support.h"

typedef struct {
    matrix a, u, v; /* what is left of A; V, not its adjoint */
    real *values, *statistics;
    lapack_int *integers, rank, info;
    scalar *work;
} findings;

static inline findings gesvj_with(const char *jobs, matrix given, matrix v, real tolerance)
{
    const idx m = given.rows, n = given.cols, length = max(IS_COMPLEX ? 1 : 6, m + n);
    findings x = {new_copy(given), .v = v, NEW(real, n), .work = NEW(scalar, length)};
    x.statistics = IF_REAL(x.work) IF_COMPLEX(NEW(real, max(6, n)));
    x.statistics[0] = tolerance;
    LAPACK(gesvj)
    (jobs, jobs + 1, jobs + 2, INT(m), INT(n), ARRAY(x.a), x.values, INT(v.rows), ARRAY(v), x.work,
     INT(length), IF_COMPLEX(x.statistics, INT(max(6, n)), ) &x.info);
    x.u = x.a;
    return x;
}

static inline findings gesvj(const char *jobs, matrix a)
{
    return gesvj_with(jobs, a, jobs[2] == 'N' ? NO_MATRIX : new_matrix(a.cols, a.cols), 0);
}

static inline findings gejsv(const char *jobs, matrix given)
{
    const idx m = given.rows, n = given.cols;
    const bool has_u = is_one_of(jobs + 1, "UF"), has_v = is_one_of(jobs + 2, "VJ");
    const idx squares = has_u && has_v ? 1 + (jobs[2] == 'V') : !has_u && !has_v && is_one_of(jobs, "EG");
    const idx length = max(2 * m + n, squares * n * n + (squares == 2 ? 6 : 4) * n + 6);
    findings x = {new_copy(given),
                  has_u ? new_matrix(m, jobs[1] == 'F' ? m : n) : NO_MATRIX,
                  has_v ? new_matrix(n, n) : NO_MATRIX,
                  NEW(real, n),
                  .integers = NEW(lapack_int, max(4, m + 3 * n)),
                  .work = NEW(scalar, length)};
    x.statistics = IF_REAL(x.work) IF_COMPLEX(NEW(real, max(7, 2 * m)));
    LAPACK(gejsv)
    (jobs, jobs + 1, jobs + 2, jobs + 3, jobs + 4, jobs + 5, INT(m), INT(n), ARRAY(x.a), x.values, ARRAY(x.u),
     ARRAY(x.v), x.work, INT(length), IF_COMPLEX(x.statistics, INT(max(7, 2 * m)), ) x.integers, &x.info);
    x.rank = x.integers[0];
    return x;
}

static inline findings gesvdq(const char *jobs, matrix given)
{
    const idx m = given.rows, n = given.cols, length = max(2, n + max((IS_COMPLEX ? 3 : 5) * n, m));
    const idx reals = max(max(2, m), IS_COMPLEX ? 5 * n : 0);
    findings x = {new_copy(given),
                  jobs[3] == 'N' ? NO_MATRIX : new_matrix(jobs[3] == 'F' ? n : m, jobs[3] == 'A' ? m : n),
                  jobs[4] == 'N' && jobs[0] != 'E' ? NO_MATRIX : new_matrix(n, n),
                  NEW(real, n),
                  NEW(real, reals),
                  NEW(lapack_int, m + 2 * n),
                  .work = NEW(scalar, length)};
    LAPACK(gesvdq)
    (jobs, jobs + 1, jobs + 2, jobs + 3, jobs + 4, INT(m), INT(n), ARRAY(x.a), x.values, ARRAY(x.u),
     ARRAY(x.v), &x.rank, x.integers, INT(m + 2 * n), x.work, INT(length), x.statistics, INT(reals), &x.info);
    x.u.cols = jobs[3] == 'R' ? x.rank : x.u.cols;
    x.v = jobs[4] == 'N' ? NO_MATRIX : new_adjoint(row_range(x.v, 0, jobs[4] == 'R' ? x.rank : n));
    return x;
}

typedef struct {
    matrix a;
    real *values;
} known_svd;

/* The exponent of singular value j, which is even. The extra rows of a tall matrix are like the last. */
static inline int exponent_of(idx j, idx n, int span)
{
    return 2 * (int)(span / 4 - span / 2 * min(j, n - 1) / max(1, n - 1));
}

/* With D the singular values to the power halves / 2, this is D^-1 G D for a product G of rotations, whose
 * sines are below the ratios in D. So it is well conditioned. */
static inline matrix scaled_rotations(idx rows, idx n, int span, int halves)
{
    const matrix e = new_zeros(rows, n);
    set_identity(e);
    for (idx step = 1; step < rows; step = 3 * step + 1)
        for (idx i = 0, k = step; k < rows; i++, k++) {
            const real squared_ratio =
                ldexp((real)1, halves * (exponent_of(k, n, span) - exponent_of(i, n, span)));
            scalar s = random_scalar();
            s /= 1 + 4 * magnitude(s);
            const real c = sqrt(1 - squared_ratio * abs_squared(s));
            for (idx j = 0; j < n; j++) {
                const scalar upper = AT(e, i, j), lower = AT(e, k, j);
                AT(e, i, j) = c * upper - squared_ratio * conjugate(s) * lower;
                AT(e, k, j) = c * lower + s * upper;
            }
        }
    return e;
}

/** A = G S H^H, which is a well-conditioned matrix with scaled rows and columns in random order. The singular
 *  values are powers of two that span that exponent, of which the rows take 0, 1 or 2 halves. */
static inline known_svd scaled_matrix(idx m, idx n, int span, int row_halves)
{
    const known_svd known = {new_product(AS_IS, scaled_rotations(m, n, span, row_halves), ADJOINT,
                                         scaled_rotations(n, n, span, 2 - row_halves)),
                             NEW(real, n)};
    for (idx j = 0; j < n; j++) {
        known.values[j] = ldexp((real)1, exponent_of(j, n, span));
        for (idx i = 0; i < m; i++)
            AT(known.a, i, j) *= ldexp((real)1, row_halves * exponent_of(i, n, span) / 2 +
                                                    (2 - row_halves) * exponent_of(j, n, span) / 2);
    }
    for (idx i = 1; i < m; i++) {
        swap_rows(known.a, i, (idx)(1000 * fabs(random_real())) % (i + 1));
        if (i < n)
            swap_columns(known.a, i, (idx)(1000 * fabs(random_real())) % (i + 1));
    }
    return known;
}

/** The exponents of the normal numbers, but for a margin at each end. */
enum { WHOLE_RANGE = BY_WIDTH(232, 2000) };

static inline void assert_same_digits(idx n, const real *found, const real *known, idx ulps)
{
    for (idx j = 0; j < n; j++)
        assert_at_most(fabs(found[j] / known[j] - 1), (real)(ulps + n) * ULP);
}
