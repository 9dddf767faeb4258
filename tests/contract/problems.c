#include "problems.h"

#include <stdlib.h>
#include <string.h>

enum { PROBES = 2, MIXING_REFLECTORS = 3 };

static matrix times(matrix a, matrix x)
{
    return new_product(AS_IS, a, AS_IS, x);
}

/* A <- A H or H A, for the reflector along u. */
static void reflect(side where, matrix u, matrix a)
{
    const real factor = 2 / re(new_product(ADJOINT, u, AS_IS, u).data[0]);
    const matrix w = new_product(where == LEFT ? ADJOINT : AS_IS, a, AS_IS, u);
    const scalar *x = where == LEFT ? u.data : w.data, *y = where == LEFT ? w.data : u.data;
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) -= factor * x[i] * conjugate(y[j]);
}

static idx bandwidth(idx n)
{
    return min(n - 1, 2 + n / (n % 2 ? 8 : 60));
}

static matrix random_band(idx n)
{
    const matrix a = random_hermitian(n);
    for (idx j = 0; j < n; j++)
        for (idx i = j + bandwidth(n) + 1; i < n; i++)
            AT(a, i, j) = AT(a, j, i) = 0;
    return a;
}

/* A stands above B. A random B may well be singular by LAPACK's tolerance, which is n^2 ulps of an entry. */
static matrix pair_of_full_rank(idx n)
{
    const matrix both = random_matrix(2 * n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            AT(both, n + i, j) = AT(both, n + i, j) / 4 + (i == j ? sqrt((real)n) : 0);
    return both;
}

question new_question(const problem *p, idx n)
{
    if (p->kind == PAIRS && p->form == TALL)
        return (question){pair_of_full_rank(n), NO_MATRIX, NULL};
    if (p->form == BAND)
        return (question){random_band(n), NO_MATRIX, NULL};
    if (p->form == WIDE)
        return (question){random_matrix(n, 2 * n), NO_MATRIX, NULL};
    if (p->form != SQUARE) {
        const idx m = p->form == TALL ? 3 * n + 1 : n + n / 5 + 1;
        return (question){random_matrix(m, n), random_matrix(m, PROBES), NULL};
    }
    if (p->has_vectors)
        return (question){p->kind == SYMMETRIC ? random_hermitian(n) : random_matrix(n, n),
                          p->kind == PAIRS ? random_matrix(n, n) : NO_MATRIX, NULL};
    real *spectrum = NEW(real, n);
    for (idx i = 0; i < n; i++)
        spectrum[i] = (real)(i + 1) / (real)n;
    const matrix a = new_diagonal(n, spectrum);
    for (int k = 0; k < MIXING_REFLECTORS; k++) {
        const matrix u = random_matrix(n, 1);
        reflect(LEFT, u, a);
        reflect(RIGHT, p->kind == SYMMETRIC ? u : random_matrix(n, 1), a);
    }
    return (question){a, NO_MATRIX, spectrum};
}

answer new_answer(const question *given)
{
    const idx rows = given->a.rows, cols = given->a.cols, n = min(rows, cols);
    const idx longest_workspace = 17 * n * n + 200 * n + 1000;
    return (answer){new_copy(given->a),
                    given->b.data ? new_copy(given->b) : NO_MATRIX,
                    new_matrix(rows, n),
                    new_matrix(n, cols),
                    NEW(real, n),
                    NEW(real, n),
                    new_untouched_bytes(longest_workspace * sizeof(real)),
                    NEW(scalar, n),
                    NEW(scalar, n),
                    new_untouched_bytes(longest_workspace * sizeof(scalar)),
                    NEW(lapack_int, 40 * n),
                    NEW(lapack_int, 2 * n),
                    (lapack_int)n,
                    0};
}

#define EIGENVALUES x->alpha, IF_REAL(x->imaginary_parts, )
#define WORK(if_real, if_complex) x->work, INT(IS_COMPLEX ? (if_complex) : (if_real))

static void syev(answer *x)
{
    const idx n = x->a.rows;
    LAPACK_PAIR(syev, heev)
    ("V", "U", INT(n), ARRAY(x->a), x->values, WORK(3 * n - 1, 2 * n - 1), IF_COMPLEX(x->rwork, ) &x->info);
    x->v = x->a;
}

static void syevd_with(const char *job, const char *part, answer *x)
{
    const idx n = x->a.rows, squares = letter(job) == 'V' ? n * n : 0;
    LAPACK_PAIR(syevd, heevd)
    (job, part, INT(n), ARRAY(x->a), x->values, WORK(1 + 6 * n + 2 * squares, 2 * n + squares),
     IF_COMPLEX(x->rwork, INT(1 + 5 * n + 2 * squares), ) x->iwork, INT(3 + 5 * n), &x->info);
    x->v = x->a;
}

static void syevd(answer *x)
{
    syevd_with("V", "L", x);
}

static void syevd_values(answer *x)
{
    syevd_with("N", x->a.rows % 2 ? "L" : "U", x);
}

static void syevr_subset(answer *x)
{
    const idx n = x->a.rows;
    const real unused = 0;
    LAPACK_PAIR(syevr, heevr)
    ("V", "I", n % 2 ? "U" : "L", INT(n), ARRAY(x->a), &unused, &unused, INT(1), INT(1 + n / 10), &unused,
     &x->count, x->values, ARRAY(x->v), x->support, WORK(26 * n, 2 * n),
     IF_COMPLEX(x->rwork, INT(24 * n), ) x->iwork, INT(10 * n), &x->info);
}

/* The lower band of A, stored in U. */
static matrix band_of(const answer *x)
{
    const idx n = x->a.rows;
    for (idx j = 0; j < n; j++)
        for (idx i = j; i <= min(n - 1, j + bandwidth(n)); i++)
            AT(x->u, i - j, j) = AT(x->a, i, j);
    return x->u;
}

static void sbevd(answer *x)
{
    const idx n = x->a.rows, squares = 2 * n * n;
    const matrix band = band_of(x);
    LAPACK_PAIR(sbevd, hbevd)
    ("V", "L", INT(n), INT(bandwidth(n)), ARRAY(band), x->values, ARRAY(x->v),
     WORK(1 + 5 * n + squares, squares), IF_COMPLEX(x->rwork, INT(1 + 5 * n + squares), ) x->iwork,
     INT(3 + 5 * n), &x->info);
}

static void sbevx_subset(answer *x)
{
    const idx n = x->a.rows;
    const matrix band = band_of(x);
    const real unused = 0;
    LAPACK_PAIR(sbevx, hbevx)
    ("V", "I", "L", INT(n), INT(bandwidth(n)), ARRAY(band), ARRAY(x->a), &unused, &unused, INT(1),
     INT(1 + n / 10), &unused, &x->count, x->values, ARRAY(x->v), x->work, IF_COMPLEX(x->rwork, ) x->iwork,
     x->support, &x->info);
}

static void spevx_subset(answer *x)
{
    const idx n = x->a.rows;
    const real unused = 0;
    scalar *packed = x->work + 8 * n, *next = packed;
    for (idx j = 0; j < n; next += ++j)
        memcpy(next, column(x->a, j), (j + 1) * sizeof(scalar));
    LAPACK_PAIR(spevx, hpevx)
    ("V", "I", "U", INT(n), packed, &unused, &unused, INT(1), INT(1 + n / 10), &unused, &x->count, x->values,
     ARRAY(x->v), x->work, IF_COMPLEX(x->rwork, ) x->iwork, x->support, &x->info);
}

/* B is the identity, stored as wide as A. */
static void sbgv(answer *x)
{
    const idx n = x->a.rows;
    const matrix band = band_of(x);
    set_zero(x->a);
    for (idx j = 0; j < n; j++)
        AT(x->a, 0, j) = 1;
    LAPACK_PAIR(sbgv, hbgv)
    ("V", "L", INT(n), INT(bandwidth(n)), INT(bandwidth(n)), ARRAY(band), ARRAY(x->a), x->values, ARRAY(x->v),
     x->work, IF_COMPLEX(x->rwork, ) &x->info);
}

static void gesvd(answer *x)
{
    const idx n = x->a.rows;
    LAPACK(gesvd)
    ("A", "A", INT(n), INT(n), ARRAY(x->a), x->values, ARRAY(x->u), ARRAY(x->v), WORK(5 * n, 3 * n),
     IF_COMPLEX(x->rwork, ) &x->info);
}

static void gesdd_with(const char *job, answer *x)
{
    const idx n = min(x->a.rows, x->a.cols), squares = letter(job) == 'S' ? n * n : 0;
    LAPACK(gesdd)
    (job, INT(x->a.rows), INT(x->a.cols), ARRAY(x->a), x->values, ARRAY(x->u), ARRAY(x->v),
     WORK(10 * n + 4 * squares, 3 * n + squares), IF_COMPLEX(x->rwork, ) x->iwork, &x->info);
}

static void gesdd(answer *x)
{
    gesdd_with("S", x);
}

static void gesdd_values(answer *x)
{
    gesdd_with("N", x);
}

static void gesvdx_subset(answer *x)
{
    const idx m = x->a.rows, n = x->a.cols;
    const real unused = 0;
    LAPACK(gesvdx)
    ("V", "V", "I", INT(m), INT(n), ARRAY(x->a), &unused, &unused, INT(1), INT(1 + n / 10), &x->count,
     x->values, ARRAY(x->u), ARRAY(x->v), WORK(n * (3 * n + 20) + m, n * (n + 5) + m),
     IF_COMPLEX(x->rwork, ) x->iwork, &x->info);
}

/* Of the first two squares of A. Their left factors go to the same places in U, and Q to V. */
static void ggsvd3(answer *x)
{
    const idx n = x->a.cols;
    LAPACK(ggsvd3)
    ("U", "V", "Q", INT(n), INT(n), INT(n), INT(0), &x->count, ARRAY(x->a), ARRAY(trailing(x->a, n, 0)),
     x->values, x->imaginary_parts, ARRAY(x->u), ARRAY(trailing(x->u, n, 0)), ARRAY(x->v),
     WORK(4 * n + 1, 2 * n + 1), IF_COMPLEX(x->rwork, ) x->iwork, &x->info);
}

static void gesvj(answer *x)
{
    const idx m = x->a.rows, n = x->a.cols;
    LAPACK(gesvj)
    ("G", "U", "V", INT(m), INT(n), ARRAY(x->a), x->values, INT(0), ARRAY(x->v), WORK(max(6, m + n), m + n),
     IF_COMPLEX(x->rwork, INT(max(6, n)), ) &x->info);
    x->u = x->a;
}

static void gejsv(answer *x)
{
    const idx m = x->a.rows, n = x->a.cols;
    LAPACK(gejsv)
    ("F", "U", "J", "R", "N", "N", INT(m), INT(n), ARRAY(x->a), x->values, ARRAY(x->u), ARRAY(x->v),
     WORK(max(2 * m + n, n * n + 4 * n + 4), max(m + n, n * n + 4 * n)),
     IF_COMPLEX(x->rwork, INT(max(7, 2 * m)), ) x->iwork, &x->info);
}

static void gesvdq(answer *x)
{
    const idx m = x->a.rows, n = x->a.cols;
    LAPACK(gesvdq)
    ("H", "P", "N", "S", "V", INT(m), INT(n), ARRAY(x->a), x->values, ARRAY(x->u), ARRAY(x->v), &x->count,
     x->iwork, INT(m + n), WORK(6 * n, 4 * n), x->rwork, INT(5 * n), &x->info);
}

/* Q goes to U, and R to V. */
static void form_qr(answer *x)
{
    const idx n = x->a.cols;
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            AT(x->v, i, j) = i <= j ? AT(x->a, i, j) : 0;
    LAPACK_PAIR(orgqr, ungqr)
    (INT(x->a.rows), INT(n), INT(n), ARRAY(x->a), x->alpha, x->work, INT(n), &x->info);
    x->u = x->a;
}

static void geqrf(answer *x)
{
    const idx n = x->a.cols;
    LAPACK(geqrf)(INT(x->a.rows), INT(n), ARRAY(x->a), x->alpha, x->work, INT(n), &x->info);
    for (idx j = 0; j < n; j++)
        x->support[j] = (lapack_int)j + 1;
    form_qr(x);
}

static void geqp3(answer *x)
{
    const idx n = x->a.cols;
    memset(x->support, 0, n * sizeof *x->support);
    LAPACK(geqp3)
    (INT(x->a.rows), INT(n), ARRAY(x->a), x->support, x->alpha, WORK(3 * n + 1, n + 1),
     IF_COMPLEX(x->rwork, ) &x->info);
    form_qr(x);
}

#define SYSTEM INT(x->a.rows), INT(n), INT(PROBES), ARRAY(x->a), ARRAY(x->b)

/* The solutions go to V. */
static void gelsy(answer *x)
{
    const idx n = x->a.cols;
    memset(x->support, 0, n * sizeof *x->support);
    LAPACK(gelsy)
    (SYSTEM, x->support, &(real){ULP}, &x->count, WORK(4 * n + PROBES, 3 * n + PROBES),
     IF_COMPLEX(x->rwork, ) &x->info);
    x->v = row_range(x->b, 0, n);
}

static void gelsd(answer *x)
{
    const idx m = x->a.rows, n = x->a.cols;
    idx levels = 1;
    while (52 << (levels - 1) <= n)
        levels++;
    LAPACK(gelsd)
    (SYSTEM, x->values, &(real){-1}, &x->count,
     WORK(n * (62 + 8 * levels + PROBES) + 676, (2 + PROBES) * n + m), IF_COMPLEX(x->rwork, ) x->iwork,
     &x->info);
    x->v = row_range(x->b, 0, n);
}

static void gees(answer *x)
{
    const idx n = x->a.rows;
    LAPACK(gees)
    ("V", "N", NULL, INT(n), ARRAY(x->a), INT(0), EIGENVALUES ARRAY(x->v), WORK(3 * n, 2 * n),
     IF_COMPLEX(x->rwork, ) NULL, &x->info);
}

static void geev(answer *x)
{
    const idx n = x->a.rows;
    LAPACK(geev)
    ("N", "V", INT(n), ARRAY(x->a), EIGENVALUES NULL, INT(1), ARRAY(x->v), WORK(4 * n, 2 * n),
     IF_COMPLEX(x->rwork, ) &x->info);
}

static void gges(answer *x)
{
    const idx n = x->a.rows;
    LAPACK(gges)
    ("V", "V", "N", NULL, INT(n), ARRAY(x->a), ARRAY(x->b), INT(0), EIGENVALUES x->beta, ARRAY(x->u),
     ARRAY(x->v), WORK(8 * n + 16, 2 * n), IF_COMPLEX(x->rwork, ) NULL, &x->info);
}

static void ggev(answer *x)
{
    const idx n = x->a.rows;
    LAPACK(ggev)
    ("N", "V", INT(n), ARRAY(x->a), ARRAY(x->b), EIGENVALUES x->beta, NULL, INT(1), ARRAY(x->v),
     WORK(8 * n, 2 * n), IF_COMPLEX(x->rwork, ) &x->info);
}

/* Two products of A with the same vectors must agree. */
static void assert_same_image(matrix one, matrix other, matrix a, matrix vectors)
{
    const double length = norm_of(vectors) / sqrt((double)a.rows);
    assert_accurate(distance(one, other, a) / length);
}

static void assert_orthonormal(matrix q)
{
    const matrix x = random_matrix(q.cols, PROBES), image = times(q, x);
    assert_accurate(distance(new_product(ADJOINT, q, AS_IS, image), x, image));
}

static matrix scaled_rows(const real *factors, matrix x)
{
    const matrix y = new_copy(x);
    for (idx j = 0; j < y.cols; j++)
        for (idx i = 0; i < y.rows; i++)
            AT(y, i, j) *= factors[i];
    return y;
}

static void check_values(const question *given, const answer *x, bool descends)
{
    const idx n = given->a.rows;
    for (idx i = 0; i < n; i++)
        assert_accurate(fabs(x->values[descends ? n - 1 - i : i] - given->spectrum[i]) / ((real)n * ULP));
}

static void check_eigenvalues(const question *given, const answer *x)
{
    check_values(given, x, false);
}

static void check_singular_values(const question *given, const answer *x)
{
    check_values(given, x, true);
}

/* A V = V W */
static void check_eigenpairs(const question *given, const answer *x)
{
    const matrix v = column_range(x->v, 0, x->count), y = random_matrix(v.cols, PROBES), vy = times(v, y);
    assert_same_image(times(given->a, vy), times(v, scaled_rows(x->values, y)), given->a, vy);
    assert_orthonormal(v);
}

/* A = U S V^H */
static void check_svd(const question *given, const answer *x)
{
    const matrix y = random_matrix(x->v.cols, PROBES);
    assert_same_image(times(given->a, y), times(x->u, scaled_rows(x->values, times(x->v, y))), given->a, y);
    assert_orthonormal(x->u);
    assert_orthonormal(new_adjoint(x->v));
}

/* Jacobi's method gives V, not its adjoint. */
static void check_jacobi_svd(const question *given, const answer *x)
{
    answer usual = *x;
    usual.v = new_adjoint(x->v);
    check_svd(given, &usual);
}

/* A V = U S */
static void check_triplets(const question *given, const answer *x)
{
    const matrix u = column_range(x->u, 0, x->count), v = new_adjoint(row_range(x->v, 0, x->count));
    const matrix y = random_matrix(x->count, PROBES), vy = times(v, y);
    assert_at_most(llabs(x->count - (1 + v.rows / 10)), 0);
    assert_same_image(times(given->a, vy), times(u, scaled_rows(x->values, y)), given->a, vy);
    assert_orthonormal(u);
    assert_orthonormal(v);
}

/* A Q = U C R and B Q = V S R */
static void check_gsvd(const question *given, const answer *x)
{
    const idx n = x->v.cols;
    const matrix y = random_matrix(n, PROBES), ry = times(square_at(x->a, 0, n), y);
    assert_at_most(n - x->count, 0);
    for (idx first = 0; first <= n; first += n) {
        const matrix a = row_range(given->a, first, n), u = row_range(x->u, first, n);
        assert_same_image(times(a, times(x->v, y)),
                          times(u, scaled_rows(first ? x->imaginary_parts : x->values, ry)), a, y);
        assert_orthonormal(u);
    }
    assert_orthonormal(x->v);
}

/* A P = Q R */
static void check_qr(const question *given, const answer *x)
{
    const matrix y = random_matrix(x->v.cols, PROBES), permuted = new_zeros(y.rows, PROBES);
    for (idx j = 0; j < PROBES; j++)
        for (idx i = 0; i < y.rows; i++)
            AT(permuted, x->support[i] - 1, j) = AT(y, i, j);
    assert_same_image(times(given->a, permuted), times(x->u, times(x->v, y)), given->a, y);
    assert_orthonormal(x->u);
}

/* A^H A X = A^H B, at full rank */
static void check_fit(const question *given, const answer *x)
{
    const matrix a = given->a, fitted = new_product(ADJOINT, a, AS_IS, times(a, x->v));
    const double size = norm_of(a) * norm_of(x->v) + norm_of(given->b);
    assert_at_most(a.cols - x->count, 0);
    assert_accurate(distance(fitted, new_product(ADJOINT, a, AS_IS, given->b), a) / size *
                    sqrt((double)a.rows));
}

/* A Z = Q T, for a T that is triangular but for blocks of order 2. */
static void assert_triangularizes(matrix a, matrix q, matrix t, matrix z)
{
    const matrix y = random_matrix(a.cols, PROBES);
    assert_same_image(times(a, times(z, y)), times(q, times(t, y)), a, y);
    idx misplaced = 0;
    for (idx j = 0; j < t.cols; j++)
        for (idx i = j + 1; i < t.rows; i++)
            misplaced += AT(t, i, j) != 0 && (IS_COMPLEX || i > j + 1 || (j > 0 && AT(t, j, j - 1) != 0));
    assert_at_most(misplaced, 0);
    assert_orthonormal(z);
}

static void check_schur_form(const question *given, const answer *x)
{
    assert_triangularizes(given->a, x->v, x->a, x->v);
}

static void check_pair_schur_form(const question *given, const answer *x)
{
    assert_triangularizes(given->a, x->u, x->a, x->v);
    assert_triangularizes(given->b, x->u, x->b, x->v);
    assert_orthonormal(x->u);
}

/* A V diag(beta) = B V diag(alpha), where a real conjugate pair makes a block of order 2. */
static void check_eigenvectors(const question *given, const answer *x)
{
    const idx n = given->a.rows;
    const bool is_pair = given->b.data != NULL;
    const matrix y = random_matrix(n, PROBES), by_alpha = new_copy(y), by_beta = new_copy(y);
    for (idx i = 0; i < n; i++) {
        const real imaginary = IS_COMPLEX ? 0 : x->imaginary_parts[i];
        const scalar beta = is_pair ? x->beta[i] : 1;
        const idx partner = imaginary > 0 ? i + 1 : imaginary < 0 ? i - 1 : i;
        /* The two members of a pair may be scaled differently. */
        const real size = is_pair ? hypot(hypot(magnitude(x->alpha[i]), imaginary), magnitude(beta)) : 1;
        for (idx j = 0; j < PROBES; j++) {
            AT(by_alpha, i, j) = (x->alpha[i] * AT(y, i, j) + imaginary * AT(y, partner, j)) / size;
            AT(by_beta, i, j) *= beta / size;
        }
    }
    const matrix left = times(x->v, by_beta), right = times(x->v, by_alpha);
    assert_at_most(!(norm_of(left) > 0), 0);
    assert_same_image(times(given->a, left), is_pair ? times(given->b, right) : right, given->a,
                      times(x->v, y));
}

const problem problems[] = {
    {"syev", SYMMETRIC, SQUARE, true, 0.3, syev, check_eigenpairs},
    {"syevd", SYMMETRIC, SQUARE, true, 0.2, syevd, check_eigenpairs},
    {"syevd, values", SYMMETRIC, SQUARE, false, 0.05, syevd_values, check_eigenvalues},
    {"syevr, a tenth", SYMMETRIC, SQUARE, true, 0.08, syevr_subset, check_eigenpairs},
    {"sbevd", SYMMETRIC, BAND, true, 0.3, sbevd, check_eigenpairs},
    {"sbevx, a tenth", SYMMETRIC, BAND, true, 0.3, sbevx_subset, check_eigenpairs},
    {"spevx, a tenth", SYMMETRIC, SQUARE, true, 0.08, spevx_subset, check_eigenpairs},
    {"sbgv", SYMMETRIC, BAND, true, 0.4, sbgv, check_eigenpairs},
    {"gesvd", SVD, SQUARE, true, 0.7, gesvd, check_svd},
    {"gesdd", SVD, SQUARE, true, 0.4, gesdd, check_svd},
    {"gesdd, values", SVD, SQUARE, false, 0.1, gesdd_values, check_singular_values},
    {"gesdd, tall", SVD, TALL, true, 1.5, gesdd, check_svd},
    {"gesdd, wide", SVD, WIDE, true, 1.5, gesdd, check_svd},
    {"gesvdx, a tenth", SVD, OBLONG, true, 0.4, gesvdx_subset, check_triplets},
    {"ggsvd3", PAIRS, TALL, true, 1.5, ggsvd3, check_gsvd},
    {"gesvj", SVD, OBLONG, true, 3, gesvj, check_jacobi_svd},
    {"gejsv", SVD, TALL, true, 3, gejsv, check_jacobi_svd},
    {"gesvdq", SVD, OBLONG, true, 2, gesvdq, check_svd},
    {"geqrf", SVD, TALL, true, 1, geqrf, check_qr},
    {"geqp3", SVD, OBLONG, true, 0.5, geqp3, check_qr},
    {"gelsy", SVD, TALL, true, 1, gelsy, check_fit},
    {"gelsd", SVD, OBLONG, true, 0.4, gelsd, check_fit},
    {"gelsd, tall", SVD, TALL, true, 1, gelsd, check_fit},
    {"gees", NONSYMMETRIC, SQUARE, true, 1, gees, check_schur_form},
    {"geev", NONSYMMETRIC, SQUARE, true, 1, geev, check_eigenvectors},
    {"gges", PAIRS, SQUARE, true, 2.5, gges, check_pair_schur_form},
    {"ggev", PAIRS, SQUARE, true, 2.5, ggev, check_eigenvectors},
    {NULL, SYMMETRIC, SQUARE, false, 0, NULL, NULL}};
