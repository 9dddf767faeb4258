/* The routines for a Hermitian band matrix. */
#include "abi/symmetric/band_arguments.h"
#include "symmetric/band/hermitian_band.h"

/* Checks UPLO, N, KD, AB and LDAB, which are the arguments from `position` on. */
static hermitian_band require_band(entry *call, int position, const char *uplo, idx n, idx kd, scalar ab[],
                                   idx ldab)
{
    require(call, position, is_one_of(uplo, "UL"));
    require(call, position + 1, n >= 0);
    require(call, position + 2, kd >= 0);
    require(call, position + 4, ldab > kd);
    return band_in(call, uplo, n, kd, ab, ldab);
}

/** Reduces a Hermitian band matrix to real tridiagonal form. */
void LAPACK_PAIR(sbtrd, hbtrd)(const char *vect, const char *uplo, const lapack_int *n, const lapack_int *kd,
                               scalar ab[], const lapack_int *ldab, real d[], real e[], scalar q[],
                               const lapack_int *ldq, scalar work[], lapack_int *info)
{
    const bool wants_q = is_one_of(vect, "VU");
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(vect, "NVU"));
    const hermitian_band b = require_band(&call, 2, uplo, *n, *kd, ab, *ldab);
    require(&call, 10, !wants_q || *ldq >= max(1, *n));
    LEND(&call, work, *n);
    if (!admit(&call, *n, *n))
        return;
    if (*n > 0)
        tridiagonalize_band(b, (tridiagonal){*n, d, e}, optional_view(wants_q, q, *n, *n, *ldq),
                            letter(vect) == 'U', &call.scratch);
    leave(&call);
}

/* A driver's arguments, but for its workspaces. */
typedef struct {
    hermitian_band b;
    eigen_selection wanted;
    eigen_job job;
    matrix q;
    eigenpairs found;
    taint worst;
} band_problem;

/* The arguments up to LDZ. JOBZ must be one of `jobs`. */
static band_problem require_problem(entry *call, const char *jobs, eigen_job with_vectors, const char *jobz,
                                    const char *uplo, idx n, idx kd, scalar ab[], idx ldab, real w[],
                                    scalar z[], const lapack_int *ldz)
{
    const eigen_job job = job_of(jobz, with_vectors);
    require(call, 1, is_one_of(jobz, jobs));
    const hermitian_band b = require_band(call, 2, uplo, n, kd, ab, ldab);
    const eigenpairs found = {0, w, require_vectors(call, 9, jobz, n, z, ldz)};
    return (band_problem){b, ALL_EIGENVALUES, job, NO_MATRIX, found, worst_band_taint(b, job)};
}

/* A band of order 1, or a real one of order 2, is a full matrix and its own T. */
static bool solve_tiny(band_problem *p)
{
    const idx n = p->b.a.rows;
    if (n * PARTS > 2 || p->b.width + 1 < n || p->q.data || !wants_all(p->wanted, p->job, n))
        return false;
    const matrix a = p->job == VALUES_ONLY ? p->b.a : p->found.vectors;
    if (p->job != VALUES_ONLY)
        copy_triangle(p->b.part, p->b.a, a);
    p->found.count = n;
    return solve_without_plan(p->b.part, a, p->found.values, p->job, NULL);
}

/* Returns whether the call was admitted. */
static bool serve(entry *call, band_problem *p)
{
    const idx n = p->b.a.rows;
    if (!admit(call, n, n))
        return false;
    const outcome status =
        n > 0 && !solve_tiny(p)
            ? run_hermitian(p->b, p->wanted, p->job, &(byproducts){.q = p->q}, &p->found, &call->scratch)
            : SOLVED;
    if (status == NOT_FINITE && propagates(p->b.a, entries_in(p->b), p->worst)) {
        select_nans(p->wanted, p->job, n, &p->found);
        set_to_nan(p->q);
    } else {
        *call->info = info_of(status);
    }
    leave(call);
    return true;
}

/* What a query of the _2stage names asks for. LAPACK's answer holds a band of twice the width. */
static idx preferred_for_two_stages(hermitian_band b)
{
    return min(blocked(b.a.rows), (2 * b.width + 6) * b.a.rows * (b.a.rows > 1));
}

/** All eigenvalues and, if asked, eigenvectors of a Hermitian band matrix. */
void LAPACK_PAIR(sbev, hbev)(const char *jobz, const char *uplo, const lapack_int *n, const lapack_int *kd,
                             scalar ab[], const lapack_int *ldab, real w[], scalar z[], const lapack_int *ldz,
                             scalar work[], IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    band_problem p = require_problem(&call, "NV", QR_VECTORS, jobz, uplo, *n, *kd, ab, *ldab, w, z, ldz);
    LEND(&call, work, IS_COMPLEX ? *n : 3 * (idx)*n - 2);
    IF_COMPLEX(LEND(&call, rwork, 3 * (idx)*n - 2));
    serve(&call, &p);
}

/** The same as sbev, for eigenvalues alone. */
void LAPACK_PAIR(sbev_2stage, hbev_2stage)(const char *jobz, const char *uplo, const lapack_int *n,
                                           const lapack_int *kd, scalar ab[], const lapack_int *ldab,
                                           real w[], scalar z[], const lapack_int *ldz, scalar work[],
                                           const lapack_int *lwork,
                                           IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    band_problem p = require_problem(&call, "N", QR_VECTORS, jobz, uplo, *n, *kd, ab, *ldab, w, z, ldz);
    require_work(&call, 11, work, lwork, IS_COMPLEX ? *n : 3 * (idx)*n - 2, preferred_for_two_stages(p.b));
    IF_COMPLEX(LEND(&call, rwork, 3 * (idx)*n - 2));
    serve(&call, &p);
}

/** All eigenvalues and, if asked, eigenvectors of a Hermitian band matrix, by divide and conquer. */
void LAPACK_PAIR(sbevd, hbevd)(const char *jobz, const char *uplo, const lapack_int *n, const lapack_int *kd,
                               scalar ab[], const lapack_int *ldab, real w[], scalar z[],
                               const lapack_int *ldz, scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                               const lapack_int *liwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    band_problem p = require_problem(&call, "NV", FAST_VECTORS, jobz, uplo, *n, *kd, ab, *ldab, w, z, ldz);
    require_workspaces(&call, 11, sbevd_minimum(*n, p.job), 0, work, lwork, IF_COMPLEX(rwork, lrwork, ) iwork,
                       liwork);
    serve(&call, &p);
}

/** The same as sbevd, for eigenvalues alone. */
void LAPACK_PAIR(sbevd_2stage,
                 hbevd_2stage)(const char *jobz, const char *uplo, const lapack_int *n, const lapack_int *kd,
                               scalar ab[], const lapack_int *ldab, real w[], scalar z[],
                               const lapack_int *ldz, scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                               const lapack_int *liwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    band_problem p = require_problem(&call, "N", FAST_VECTORS, jobz, uplo, *n, *kd, ab, *ldab, w, z, ldz);
    require_workspaces(&call, 11, sbevd_minimum(*n, p.job), preferred_for_two_stages(p.b), work, lwork,
                       IF_COMPLEX(rwork, lrwork, ) iwork, liwork);
    serve(&call, &p);
}

/* LWORK is NULL for the name that has none, and may find vectors. */
static void serve_sbevx(entry *call, const char *jobz, const char *range, const char *uplo, idx n, idx kd,
                        scalar ab[], idx ldab, scalar q[], idx ldq, const real *vl, const real *vu,
                        const lapack_int *il, const lapack_int *iu, const real *abstol, lapack_int *m,
                        real w[], scalar z[], const lapack_int *ldz, scalar work[], const lapack_int *lwork,
                        IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[])
{
    const bool wants_vectors = letter(jobz) == 'V';
    const idx least = (IS_COMPLEX ? 1 : 7) * n;
    band_problem p = {.q = optional_view(wants_vectors, q, n, n, ldq), .worst = SPREADING_NAN};
    require(call, 1, is_one_of(jobz, lwork ? "N" : "NV"));
    require(call, 2, is_one_of(range, "AVI"));
    p.b = require_band(call, 3, uplo, n, kd, ab, ldab);
    require(call, 9, !wants_vectors || ldq >= max(1, n));
    p.wanted = require_selection(call, 11, range, n, vl, vu, il, iu);
    p.wanted.tolerance = *abstol;
    p.job = syevx_job(jobz, p.wanted, n);
    p.found = (eigenpairs){0, w, require_vectors(call, 18, jobz, n, z, ldz)};
    if (lwork)
        require_work(call, 20, work, lwork, n > 1 ? least : 1, preferred_for_two_stages(p.b));
    else
        LEND(call, work, least);
    IF_COMPLEX(LEND(call, rwork, 7 * n));
    LEND(call, iwork, 5 * n);
    if (serve(call, &p))
        report_selection(call, p.job, p.found.count, n, m, ifail);
}

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian band matrix. */
void LAPACK_PAIR(sbevx, hbevx)(const char *jobz, const char *range, const char *uplo, const lapack_int *n,
                               const lapack_int *kd, scalar ab[], const lapack_int *ldab, scalar q[],
                               const lapack_int *ldq, const real *vl, const real *vu, const lapack_int *il,
                               const lapack_int *iu, const real *abstol, lapack_int *m, real w[], scalar z[],
                               const lapack_int *ldz, scalar work[],
                               IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[],
                               lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_sbevx(&call, jobz, range, uplo, *n, *kd, ab, *ldab, q, *ldq, vl, vu, il, iu, abstol, m, w, z, ldz,
                work, NULL, IF_COMPLEX(rwork, ) iwork, ifail);
}

/** The same as sbevx, for eigenvalues alone. */
void LAPACK_PAIR(sbevx_2stage,
                 hbevx_2stage)(const char *jobz, const char *range, const char *uplo, const lapack_int *n,
                               const lapack_int *kd, scalar ab[], const lapack_int *ldab, scalar q[],
                               const lapack_int *ldq, const real *vl, const real *vu, const lapack_int *il,
                               const lapack_int *iu, const real *abstol, lapack_int *m, real w[], scalar z[],
                               const lapack_int *ldz, scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[],
                               lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_sbevx(&call, jobz, range, uplo, *n, *kd, ab, *ldab, q, *ldq, vl, vu, il, iu, abstol, m, w, z, ldz,
                work, lwork, IF_COMPLEX(rwork, ) iwork, ifail);
}
