/* The routines for a Hermitian A and a positive definite B, and for a definite tridiagonal matrix. */
#include "abi/svd/outcome.h"
#include "abi/symmetric/arguments.h"

/* Checks UPLO, N, A, LDA, B and LDB, which are the arguments from `position` on. */
static definite_pair require_pair(entry *call, int position, lapack_int itype, const char *uplo, idx n,
                                  scalar a[], idx lda, const scalar b[], idx ldb)
{
    require(call, position, is_one_of(uplo, "UL"));
    require(call, position + 1, n >= 0);
    require(call, position + 3, lda >= max(1, n));
    require(call, position + 5, ldb >= max(1, n));
    return (definite_pair){(definite_form)itype, triangle_of(uplo), view(a, n, n, lda), view(b, n, n, ldb)};
}

/* Whether a pair that was refused is to give NaN and INFO = 0. B is still factored, which notices a NaN
 * there. */
static bool pair_propagates(definite_pair pair, taint worst, definite_result *result)
{
    if (result->status != NOT_FINITE)
        return false;
    const taint of_a = taint_of_matrix(pair.a, entries_of(pair.part)),
                of_b = taint_of_matrix(pair.b, entries_of(pair.part));
    if (of_b > INFINITE_ENTRY || !is_tolerated(of_a == NO_TAINT ? of_b : of_a, worst))
        return false;
    *result = (definite_result){SOLVED, factor_cholesky(pair.part, pair.b)};
    return result->bad_minor == 0;
}

static lapack_int solve(entry *call, definite_pair pair, real w[], eigen_job job)
{
    const idx n = pair.a.rows;
    definite_result result = definite_eigen(pair, w, job, &call->scratch);
    if (pair_propagates(pair, worst_taint(job, n), &result))
        select_nans(ALL_EIGENVALUES, job, n, &(eigenpairs){n, w, pair.a});
    return info_of_pair(result, (lapack_int)n);
}

/** Reduces a definite pair to a Hermitian matrix with the same eigenvalues, given B's Cholesky factor. */
void LAPACK_PAIR(sygst, hegst)(const lapack_int *itype, const char *uplo, const lapack_int *n, scalar a[],
                               const lapack_int *lda, const scalar b[], const lapack_int *ldb,
                               lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_form(*itype));
    const definite_pair pair = require_pair(&call, 2, *itype, uplo, *n, a, *lda, b, *ldb);
    if (!admit(&call, *n, *n))
        return;
    reduce_definite_pair(pair.form, pair.part, pair.a, pair.b);
    leave(&call);
}

static void serve_sygv(entry *call, const lapack_int *itype, const char *jobz, const char *uplo,
                       const lapack_int *n, scalar a[], const lapack_int *lda, scalar b[],
                       const lapack_int *ldb, real w[], scalar work[],
                       const lapack_int *lwork IF_COMPLEX(, real rwork[]))
{
    const eigen_job job = job_of(jobz, QR_VECTORS);
    require(call, 1, is_form(*itype));
    require(call, 2, is_one_of(jobz, "NV"));
    const definite_pair pair = require_pair(call, 3, *itype, uplo, *n, a, *lda, b, *ldb);
    require_work(call, 11, work, lwork, syev_minimum(*n), blocked(*n));
    IF_COMPLEX(LEND(call, rwork, 3 * (idx)*n - 2));
    if (!admit(call, *n, *n))
        return;
    *call->info = solve(call, pair, w, job);
    leave(call);
}

/** All eigenvalues and, if asked, eigenvectors of a definite pair. */
void LAPACK_PAIR(sygv, hegv)(const lapack_int *itype, const char *jobz, const char *uplo, const lapack_int *n,
                             scalar a[], const lapack_int *lda, scalar b[], const lapack_int *ldb, real w[],
                             scalar work[], const lapack_int *lwork,
                             IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_sygv(&call, itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork IF_COMPLEX(, rwork));
}

/** The same as sygv, for eigenvalues alone. */
void LAPACK_PAIR(sygv_2stage, hegv_2stage)(const lapack_int *itype, const char *jobz, const char *uplo,
                                           const lapack_int *n, scalar a[], const lapack_int *lda, scalar b[],
                                           const lapack_int *ldb, real w[], scalar work[],
                                           const lapack_int *lwork,
                                           IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_form(*itype));
    require(&call, 2, letter(jobz) == 'N');
    serve_sygv(&call, itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork IF_COMPLEX(, rwork));
}

/** All eigenvalues and, if asked, eigenvectors of a definite pair, by divide and conquer. */
void LAPACK_PAIR(sygvd, hegvd)(const lapack_int *itype, const char *jobz, const char *uplo,
                               const lapack_int *n, scalar a[], const lapack_int *lda, scalar b[],
                               const lapack_int *ldb, real w[], scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                               const lapack_int *liwork, lapack_int *info)
{
    const eigen_job job = job_of(jobz, FAST_VECTORS);
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_form(*itype));
    require(&call, 2, is_one_of(jobz, "NV"));
    const definite_pair pair = require_pair(&call, 3, *itype, uplo, *n, a, *lda, b, *ldb);
    require_workspaces(&call, 11, syevd_minimum(*n, job), 0, work, lwork, IF_COMPLEX(rwork, lrwork, ) iwork,
                       liwork);
    if (!admit(&call, *n, *n))
        return;
    *info = solve(&call, pair, w, job);
    leave(&call);
}

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair. */
void LAPACK_PAIR(sygvx, hegvx)(const lapack_int *itype, const char *jobz, const char *range, const char *uplo,
                               const lapack_int *n, scalar a[], const lapack_int *lda, scalar b[],
                               const lapack_int *ldb, const real *vl, const real *vu, const lapack_int *il,
                               const lapack_int *iu, const real *abstol, lapack_int *m, real w[], scalar z[],
                               const lapack_int *ldz, scalar work[], const lapack_int *lwork,
                               IF_COMPLEX(real rwork[], ) lapack_int iwork[], lapack_int ifail[],
                               lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_form(*itype));
    require(&call, 2, is_one_of(jobz, "NV"));
    require(&call, 3, is_one_of(range, "AVI"));
    const definite_pair pair = require_pair(&call, 4, *itype, uplo, *n, a, *lda, b, *ldb);
    eigen_selection wanted = require_selection(&call, 11, range, *n, vl, vu, il, iu);
    wanted.tolerance = *abstol;
    const eigen_job job = syevx_job(jobz, wanted, *n);
    require(&call, 18, *ldz >= max(1, job == VALUES_ONLY ? 1 : *n));
    require_work(&call, 20, work, lwork, (IS_COMPLEX ? 2 : 8) * (idx)*n, blocked(*n));
    IF_COMPLEX(LEND(&call, rwork, 7 * (idx)*n));
    LEND(&call, iwork, 5 * (idx)*n);
    if (!admit(&call, *n, *n))
        return;
    eigenpairs found = {.values = w, .vectors = view(z, *n, *n, *ldz)};
    definite_result result = selected_definite_eigen(pair, wanted, job, &found, &call.scratch);
    if (pair_propagates(pair, SPREADING_NAN, &result))
        select_nans(wanted, job, *n, &found);
    *info = info_of_pair(result, *n);
    report_selection(&call, job, found.count, *n, m, ifail);
    leave(&call);
}

/** All eigenvalues, descending, and, if asked, eigenvectors of a positive definite tridiagonal matrix, to
 * high relative accuracy. */
void LAPACK(pteqr)(const char *compz, const lapack_int *n, real d[], real e[], scalar z[],
                   const lapack_int *ldz, real work[], lapack_int *info)
{
    const bool with_vectors = letter(compz) != 'N';
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(compz, "NVI"));
    require(&call, 2, *n >= 0);
    require_optional(&call, 6, with_vectors, ldz, *n);
    if (!admit(&call, *n, *n))
        return;
    const tridiagonal t = {*n, d, e};
    const matrix vectors = optional_view(with_vectors, z, *n, *n, *ldz);
    if (propagated_to(t.n, d, e, worst_svd_taint(with_vectors), vectors)) {
        *info = 0;
    } else if (!screen_tridiagonal(t, d)) {
        *info = *n + 1;
    } else if (t.n <= 1) { /* which LAPACK takes for definite */
        set_identity(vectors);
    } else {
        const bool is_given = letter(compz) != 'I';
        const definite_result result = definite_tridiagonal_eigen(
            t, is_given ? as_real(vectors) : real_part_of_storage(vectors), is_given, work, &call.scratch);
        if (!is_given)
            widen_real_storage(vectors);
        *info = result.status == SOLVED ? (lapack_int)result.bad_minor : *n + 1;
    }
    leave(&call);
}
