/* The drivers for a Hermitian matrix, or a definite pair, in packed storage. */
#include "symmetric/packed_storage.h"
#include "abi/symmetric/arguments.h"

/* A driver's arguments, but for its workspaces. */
typedef struct {
    packed_triangle a, b;
    bool is_pair;
    definite_form form;
    eigen_selection wanted;
    eigen_job job;
    eigenpairs found;
    taint worst;
} packed_problem;

/* Checks UPLO and N, which are the arguments from `position` on. ITYPE is NULL if there is no B. */
static void require_matrices(entry *call, int position, packed_problem *p, const lapack_int *itype,
                             const char *uplo, idx n, scalar ap[], scalar bp[])
{
    require(call, position, is_one_of(uplo, "UL"));
    require(call, position + 1, n >= 0);
    p->a = (packed_triangle){triangle_of(uplo), n, ap};
    p->b = (packed_triangle){triangle_of(uplo), n, bp};
    p->is_pair = itype != NULL;
    p->form = itype ? (definite_form)*itype : AX_IS_LAMBDA_BX;
}

/* The arguments up to LDZ. ITYPE and BP each move the later ones by a place. */
static packed_problem require_problem(entry *call, eigen_job with_vectors, const lapack_int *itype,
                                      const char *jobz, const char *uplo, idx n, scalar ap[], scalar bp[],
                                      real w[], scalar z[], const lapack_int *ldz)
{
    const int moved = itype != NULL;
    packed_problem p;
    require(call, 1, !itype || is_form(*itype));
    require(call, 1 + moved, is_one_of(jobz, "NV"));
    require_matrices(call, 2 + moved, &p, itype, uplo, n, ap, bp);
    p.wanted = ALL_EIGENVALUES;
    p.job = job_of(jobz, with_vectors);
    p.found = (eigenpairs){0, w, require_vectors(call, 7 + 2 * moved, jobz, n, z, ldz)};
    p.worst = worst_taint(p.job, n);
    return p;
}

static lapack_int solve(packed_problem *p, arena *scratch)
{
    const idx n = p->a.n;
    const definite_result result =
        p->is_pair ? packed_definite_eigen(p->form, p->a, p->b, p->wanted, p->job, &p->found, scratch)
                   : (definite_result){packed_eigen(p->a, p->wanted, p->job, &p->found, scratch), 0};
    if (result.status != NOT_FINITE || result.bad_minor > 0)
        return info_of_pair(result, (lapack_int)n);
    const taint of_b = p->is_pair ? taint_of_leaf(n, packed_leaf(p->b)) : NO_TAINT;
    if (!is_tolerated_in_pair(taint_of_leaf(n, packed_leaf(p->a)), of_b, p->worst))
        return info_of(result.status);
    set_to_nan(packed_entries(of_b == NO_TAINT ? p->a : p->b));
    select_nans(p->wanted, p->job, n, &p->found);
    return 0;
}

/* Returns whether the call was admitted. */
static bool serve(entry *call, packed_problem *p)
{
    if (!admit(call, p->a.n, p->a.n))
        return false;
    if (p->a.n > 0)
        *call->info = solve(p, &call->scratch);
    leave(call);
    return true;
}

static void serve_by_qr(entry *call, packed_problem *p, scalar work[] IF_COMPLEX(, real rwork[]))
{
    LEND(call, work, syev_minimum(p->a.n));
    IF_COMPLEX(LEND(call, rwork, 3 * p->a.n - 2));
    serve(call, p);
}

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage. */
void LAPACK_PAIR(spev, hpev)(const char *jobz, const char *uplo, const lapack_int *n, scalar ap[], real w[],
                             scalar z[], const lapack_int *ldz, scalar work[],
                             IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    packed_problem p = require_problem(&call, QR_VECTORS, NULL, jobz, uplo, *n, ap, NULL, w, z, ldz);
    serve_by_qr(&call, &p, work IF_COMPLEX(, rwork));
}

/** All eigenvalues and, if asked, eigenvectors of a definite pair in packed storage. */
void LAPACK_PAIR(spgv, hpgv)(const lapack_int *itype, const char *jobz, const char *uplo, const lapack_int *n,
                             scalar ap[], scalar bp[], real w[], scalar z[], const lapack_int *ldz,
                             scalar work[], IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    packed_problem p = require_problem(&call, QR_VECTORS, itype, jobz, uplo, *n, ap, bp, w, z, ldz);
    serve_by_qr(&call, &p, work IF_COMPLEX(, rwork));
}

static workspace_lengths spevd_minimum(const packed_problem *p)
{
    const idx n = p->a.n;
    workspace_lengths least = syevd_minimum(n, p->job);
    if (n > 1 && p->job == VALUES_ONLY)
        least.work = 2 * n / PARTS;
    else if (n > 1 && (IS_COMPLEX || !p->is_pair))
        least.work -= n * n;
    return least;
}

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage, by divide and
 * conquer. */
void LAPACK_PAIR(spevd, hpevd)(const char *jobz, const char *uplo, const lapack_int *n, scalar ap[], real w[],
                               scalar z[], const lapack_int *ldz, scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                               const lapack_int *liwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    packed_problem p = require_problem(&call, FAST_VECTORS, NULL, jobz, uplo, *n, ap, NULL, w, z, ldz);
    require_workspaces(&call, 9, spevd_minimum(&p), 0, work, lwork, IF_COMPLEX(rwork, lrwork, ) iwork,
                       liwork);
    serve(&call, &p);
}

/** All eigenvalues and, if asked, eigenvectors of a definite pair in packed storage, by divide and
 * conquer. */
void LAPACK_PAIR(spgvd, hpgvd)(const lapack_int *itype, const char *jobz, const char *uplo,
                               const lapack_int *n, scalar ap[], scalar bp[], real w[], scalar z[],
                               const lapack_int *ldz, scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                               const lapack_int *liwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    packed_problem p = require_problem(&call, FAST_VECTORS, itype, jobz, uplo, *n, ap, bp, w, z, ldz);
    require_workspaces(&call, 11, spevd_minimum(&p), 0, work, lwork, IF_COMPLEX(rwork, lrwork, ) iwork,
                       liwork);
    serve(&call, &p);
}

static void serve_selected(entry *call, const lapack_int *itype, const char *jobz, const char *range,
                           const char *uplo, idx n, scalar ap[], scalar bp[], const real *vl, const real *vu,
                           const lapack_int *il, const lapack_int *iu, const real *abstol, lapack_int *m,
                           real w[], scalar z[], const lapack_int *ldz, scalar work[],
                           IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[])
{
    const int moved = itype != NULL;
    packed_problem p;
    require(call, 1, !itype || is_form(*itype));
    require(call, 1 + moved, is_one_of(jobz, "NV"));
    require(call, 2 + moved, is_one_of(range, "AVI"));
    require_matrices(call, 3 + moved, &p, itype, uplo, n, ap, bp);
    p.wanted = require_selection(call, 7 + 2 * moved, range, n, vl, vu, il, iu);
    p.wanted.tolerance = *abstol;
    p.job = syevx_job(jobz, p.wanted, n);
    p.found = (eigenpairs){0, w, require_vectors(call, 14 + 2 * moved, jobz, n, z, ldz)};
    p.worst = SPREADING_NAN;
    LEND(call, work, syevx_minimum(n));
    IF_COMPLEX(LEND(call, rwork, 7 * n));
    LEND(call, iwork, 5 * n);
    if (serve(call, &p))
        report_selection(call, p.job, p.found.count, n, m, ifail);
}

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage. */
void LAPACK_PAIR(spevx, hpevx)(const char *jobz, const char *range, const char *uplo, const lapack_int *n,
                               scalar ap[], const real *vl, const real *vu, const lapack_int *il,
                               const lapack_int *iu, const real *abstol, lapack_int *m, real w[], scalar z[],
                               const lapack_int *ldz, scalar work[],
                               IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[],
                               lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_selected(&call, NULL, jobz, range, uplo, *n, ap, NULL, vl, vu, il, iu, abstol, m, w, z, ldz, work,
                   IF_COMPLEX(rwork, ) iwork, ifail);
}

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair in packed storage. */
void LAPACK_PAIR(spgvx, hpgvx)(const lapack_int *itype, const char *jobz, const char *range, const char *uplo,
                               const lapack_int *n, scalar ap[], scalar bp[], const real *vl, const real *vu,
                               const lapack_int *il, const lapack_int *iu, const real *abstol, lapack_int *m,
                               real w[], scalar z[], const lapack_int *ldz, scalar work[],
                               IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[],
                               lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_selected(&call, itype, jobz, range, uplo, *n, ap, bp, vl, vu, il, iu, abstol, m, w, z, ldz, work,
                   IF_COMPLEX(rwork, ) iwork, ifail);
}
