/* How the drivers' memory grows with the order, and a very long bidiagonal matrix.
 *
 * Usage: contract_size_d [ORDER]... takes other orders than the default one. The times that it prints are for
 * the reader, who should see them grow as n^3; nothing is asserted about them. */
#include "qr/qr.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { PACKED_BLOCK = 1 << 17 };

static char **orders = (char *[]){"500", NULL};

typedef struct {
    matrix a, u, v;
    real *values, *rwork;
    scalar *eigenvalues, *work;
    lapack_int *iwork, *support, lwork, lrwork, liwork, info;
} arguments;

static void syev(idx n, arguments *x)
{
    LAPACK_PAIR(syev, heev)
    ("V", "L", INT(n), ARRAY(x->a), x->values, x->work, &x->lwork, IF_COMPLEX(x->rwork, ) &x->info);
}

static void syevd(idx n, arguments *x)
{
    LAPACK_PAIR(syevd, heevd)
    ("V", "U", INT(n), ARRAY(x->a), x->values, x->work, &x->lwork,
     IF_COMPLEX(x->rwork, &x->lrwork, ) x->iwork, &x->liwork, &x->info);
}

static void syevr(idx n, arguments *x)
{
    const real unused = 0;
    LAPACK_PAIR(syevr, heevr)
    ("V", "A", "L", INT(n), ARRAY(x->a), &unused, &unused, INT(1), INT(n), &unused, INT(0), x->values,
     ARRAY(x->v), x->support, x->work, &x->lwork, IF_COMPLEX(x->rwork, &x->lrwork, ) x->iwork, &x->liwork,
     &x->info);
}

static void gesvd(idx n, arguments *x)
{
    LAPACK(gesvd)
    ("S", "S", INT(n), INT(n), ARRAY(x->a), x->values, ARRAY(x->u), ARRAY(x->v), x->work, &x->lwork,
     IF_COMPLEX(x->rwork, ) &x->info);
}

static void gesdd(idx n, arguments *x)
{
    LAPACK(gesdd)
    ("S", INT(n), INT(n), ARRAY(x->a), x->values, ARRAY(x->u), ARRAY(x->v), x->work, &x->lwork,
     IF_COMPLEX(x->rwork, ) x->iwork, &x->info);
}

static void geev(idx n, arguments *x)
{
    LAPACK(geev)
    ("N", "V", INT(n), ARRAY(x->a), x->eigenvalues, IF_REAL(x->values, ) NULL, INT(1), ARRAY(x->v), x->work,
     &x->lwork, IF_COMPLEX(x->rwork, ) &x->info);
}

/* The queried WORK and the heap together may hold squares n^2 + columns n scalars, and the block that a
 * product packs. LAPACK's minimum for syevd and gesdd is most of their limit. */
static const struct {
    const char *name;
    void (*call)(idx n, arguments *x);
    bool is_hermitian;
    idx squares, columns;
} drivers[] = {{"syev", syev, true, 1, 512},   {"syevd", syevd, true, 2, 8},
               {"syevr", syevr, true, 1, 512}, {"gesvd", gesvd, false, 2, 512},
               {"gesdd", gesdd, false, 3, 99}, {"geev", geev, false, 2, 512}};

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Many threads may take 1.5 n^2 more. */
static void check_memory(idx k, idx n, int threads)
{
    describe("%s, n = %td, %d threads", drivers[k].name, n, threads);
    qr_set_num_threads(threads);
    const idx reals = IS_COMPLEX ? 5 * n * (n + 1) : 1, integers = 10 * n;
    arguments x = {drivers[k].is_hermitian ? random_hermitian(n) : random_matrix(n, n),
                   new_matrix(n, n),
                   new_matrix(n, n),
                   NEW(real, n),
                   NEW(real, reals),
                   NEW(scalar, n),
                   NEW(scalar, 1),
                   NEW(lapack_int, integers),
                   NEW(lapack_int, 2 * n),
                   -1,
                   (lapack_int)reals,
                   (lapack_int)integers,
                   0};
    drivers[k].call(n, &x);
    x.lwork = (lapack_int)re(x.work[0]);
    x.work = NEW(scalar, x.lwork);
    probe_limit_allocations(-1);
    const double started = seconds();
    drivers[k].call(n, &x);
    const double taken = seconds() - started;
    const idx memory = x.lwork + (idx)(probe_peak_bytes() / sizeof(scalar));
    printf("%-6s n = %4td, %2d threads: %.2f n^2 scalars, %.3f n^3 ns\n", drivers[k].name, n, threads,
           (double)memory / (double)(n * n), 1e9 * taken / (double)(n * n * n));
    assert_int_equal(x.info, 0);
    assert_at_most(memory, n * (drivers[k].squares * n + drivers[k].columns) + PACKED_BLOCK +
                               (threads > 2 ? 3 * n * n / 2 : 0));
    qr_set_num_threads(0);
    free_all();
}

TEST(memory_stays_within_its_limits)
{
    for (idx k = 0; k < COUNT(drivers); k++)
        for (char **order = orders; *order; order++)
            for (int threads = 2; threads <= 128; threads *= 8)
                check_memory(k, max(500, strtol(*order, NULL, 10)), threads);
}

static void bdsqr(idx n, real *d, real *e, matrix u)
{
    lapack_int info = 0;
    LAPACK(bdsqr)
    ("U", INT(n), INT(0), INT(u.rows), INT(0), d, e, NULL, INT(1), ARRAY(u), NULL, INT(1), NEW(real, 4 * n),
     &info);
    assert_int_equal(info, 0);
}

/* At four times the last order. dqds and the QR iteration must agree, and the first row of U S is as long as
 * B's. */
TEST(a_long_bidiagonal_matrix)
{
    idx n = 0;
    for (char **order = orders; *order; order++)
        n = 4 * max(500, strtol(*order, NULL, 10));
    real *by_dqds = NEW(real, 2 * n), *by_qr = NEW(real, 2 * n);
    for (idx i = 0; i < 2 * n; i++)
        by_dqds[i] = by_qr[i] = (i < n ? 2 : 1) + random_real() / 8;
    const double first_row = (double)(square(by_qr[0]) + square(by_qr[n]));
    const matrix u = new_matrix(2, n);
    set_identity(u);
    bdsqr(n, by_dqds, by_dqds + n, NO_MATRIX);
    bdsqr(n, by_qr, by_qr + n, u);
    double found = 0;
    for (idx i = 0; i < n; i++) {
        assert_accurate(fabs(by_qr[i] / by_dqds[i] - 1) / ((real)n * ULP));
        found += (double)abs_squared(AT(u, 0, i) * by_qr[i]);
    }
    assert_accurate(fabs(found / first_row - 1) / ((double)n * (double)ULP));
    assert_accurate(loss_of_orthogonality(u));
}

int main(int argc, char **argv)
{
    orders = argc > 1 ? argv + 1 : orders;
    return RUN_TESTS(CASE(memory_stays_within_its_limits), CASE(a_long_bidiagonal_matrix));
}
