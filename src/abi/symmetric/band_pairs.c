/* The drivers for a Hermitian band matrix A and a positive definite one B. */
#include "abi/symmetric/band_arguments.h"
#include "symmetric/band/pairs.h"

typedef struct {
    hermitian_band a;
    split_factor s;
} band_pair;

/* Checks UPLO, N, KA, KB, AB, LDAB, BB and LDBB, which are the arguments from `position` on. */
static band_pair require_pair(entry *call, int position, const char *uplo, idx n, idx ka, idx kb, scalar ab[],
                              idx ldab, scalar bb[], idx ldbb)
{
    require(call, position, is_one_of(uplo, "UL"));
    require(call, position + 1, n >= 0);
    require(call, position + 2, ka >= 0);
    require(call, position + 3, kb >= 0 && kb <= ka);
    require(call, position + 5, ldab > ka);
    require(call, position + 7, ldbb > kb);
    return (band_pair){band_in(call, uplo, n, ka, ab, ldab),
                       {band_in(call, uplo, n, kb, bb, ldbb), min(n, (n + kb) / 2)}};
}

static lapack_int solve(entry *call, band_pair p, eigen_selection wanted, eigen_job job, taint worst,
                        matrix q, eigenpairs *found)
{
    const idx n = p.a.a.rows;
    if (n == 0)
        return 0;
    const definite_result result = band_pair_eigen(p.a, p.s, wanted, job, q, found, &call->scratch);
    if (result.status != NOT_FINITE || result.bad_minor > 0)
        return info_of_pair(result, (lapack_int)n);
    const taint of_b = taint_of_matrix(p.s.b.a, entries_in(p.s.b));
    if (!is_tolerated_in_pair(taint_of_matrix(p.a.a, entries_in(p.a)), of_b, worst))
        return info_of(result.status);
    if (of_b != NO_TAINT)
        dispatch(scale_entries)(p.s.b.a, entries_in(p.s.b), (real)NAN);
    select_nans(wanted, job, n, found);
    set_to_nan(q);
    return 0;
}

static void serve_all(entry *call, band_pair p, eigen_job job, real w[], matrix z)
{
    if (!admit(call, p.a.a.rows, p.a.a.rows))
        return;
    *call->info =
        solve(call, p, ALL_EIGENVALUES, job, worst_band_taint(p.a, job), NO_MATRIX, &(eigenpairs){0, w, z});
    leave(call);
}

/** All eigenvalues and, if asked, eigenvectors of a definite pair of band matrices. */
void LAPACK_PAIR(sbgv, hbgv)(const char *jobz, const char *uplo, const lapack_int *n, const lapack_int *ka,
                             const lapack_int *kb, scalar ab[], const lapack_int *ldab, scalar bb[],
                             const lapack_int *ldbb, real w[], scalar z[], const lapack_int *ldz,
                             scalar work[], IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(jobz, "NV"));
    const band_pair p = require_pair(&call, 2, uplo, *n, *ka, *kb, ab, *ldab, bb, *ldbb);
    const matrix vectors = require_vectors(&call, 12, jobz, *n, z, ldz);
    LEND(&call, work, (IS_COMPLEX ? 1 : 3) * (idx)*n);
    IF_COMPLEX(LEND(&call, rwork, 3 * (idx)*n));
    serve_all(&call, p, job_of(jobz, QR_VECTORS), w, vectors);
}

/** All eigenvalues and, if asked, eigenvectors of a definite pair of band matrices, by divide and conquer. */
void LAPACK_PAIR(sbgvd, hbgvd)(const char *jobz, const char *uplo, const lapack_int *n, const lapack_int *ka,
                               const lapack_int *kb, scalar ab[], const lapack_int *ldab, scalar bb[],
                               const lapack_int *ldbb, real w[], scalar z[], const lapack_int *ldz,
                               scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                               const lapack_int *liwork, lapack_int *info)
{
    const eigen_job job = job_of(jobz, FAST_VECTORS);
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(jobz, "NV"));
    const band_pair p = require_pair(&call, 2, uplo, *n, *ka, *kb, ab, *ldab, bb, *ldbb);
    const matrix vectors = require_vectors(&call, 12, jobz, *n, z, ldz);
    require_workspaces(&call, 14, sbevd_minimum(*n, job), 0, work, lwork, IF_COMPLEX(rwork, lrwork, ) iwork,
                       liwork);
    serve_all(&call, p, job, w, vectors);
}

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair of band matrices. */
void LAPACK_PAIR(sbgvx, hbgvx)(const char *jobz, const char *range, const char *uplo, const lapack_int *n,
                               const lapack_int *ka, const lapack_int *kb, scalar ab[],
                               const lapack_int *ldab, scalar bb[], const lapack_int *ldbb, scalar q[],
                               const lapack_int *ldq, const real *vl, const real *vu, const lapack_int *il,
                               const lapack_int *iu, const real *abstol, lapack_int *m, real w[], scalar z[],
                               const lapack_int *ldz, scalar work[],
                               IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[],
                               lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(jobz, "NV"));
    require(&call, 2, is_one_of(range, "AVI"));
    const band_pair p = require_pair(&call, 3, uplo, *n, *ka, *kb, ab, *ldab, bb, *ldbb);
    const matrix factor = require_vectors(&call, 12, jobz, *n, q, ldq);
    eigen_selection wanted = require_selection(&call, 14, range, *n, vl, vu, il, iu);
    eigenpairs found = {0, w, require_vectors(&call, 21, jobz, *n, z, ldz)};
    LEND(&call, work, (IS_COMPLEX ? 1 : 7) * (idx)*n);
    IF_COMPLEX(LEND(&call, rwork, 7 * (idx)*n));
    LEND(&call, iwork, 5 * (idx)*n);
    if (!admit(&call, *n, *n))
        return;
    wanted.tolerance = *abstol;
    const eigen_job job = syevx_job(jobz, wanted, *n);
    *info = solve(&call, p, wanted, job, SPREADING_NAN, factor, &found);
    report_selection(&call, job, found.count, *n, m, ifail);
    leave(&call);
}
