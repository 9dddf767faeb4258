/* Arguments that several entry points of this family have in common. */
#pragma once

#include "abi/entry.h"
#include "abi/not_finite.h"
#include "symmetric/definite.h"

static inline eigen_job job_of(const char *jobz, eigen_job with_vectors)
{
    return letter(jobz) == 'V' ? with_vectors : VALUES_ONLY;
}

static inline lapack_int info_of(outcome status)
{
    return status != SOLVED;
}

static inline lapack_int info_of_pair(definite_result result, lapack_int n)
{
    return result.bad_minor > 0 ? n + (lapack_int)result.bad_minor : info_of(result.status);
}

static inline bool is_form(lapack_int itype)
{
    return itype >= AX_IS_LAMBDA_BX && itype <= BAX_IS_LAMBDA_X;
}

/** Checks LDZ, and returns Z if it is wanted. */
static inline matrix require_vectors(entry *call, int position, const char *jobz, idx n, scalar z[],
                                     const lapack_int *ldz)
{
    require_optional(call, position, letter(jobz) == 'V', ldz, n);
    return optional_view(letter(jobz) == 'V', z, n, n, *ldz);
}

/** LAPACK's divide and conquer leaves matrices up to this order to the QR iteration. */
enum { LAPACK_LEAF = 25 };

/** Above that order it takes a NaN for a place to split, and never notices. */
static inline taint worst_taint(eigen_job job, idx n)
{
    return job == FAST_VECTORS && n > LAPACK_LEAF ? SPREADING_NAN : CONFINED_NAN;
}

/** The answer where NaN propagates. */
static inline void select_nans(eigen_selection wanted, eigen_job job, idx n, eigenpairs *found)
{
    found->count = count_of_nans(wanted, n);
    set_reals_to_nan(n, found->values);
    if (job != VALUES_ONLY)
        set_to_nan(column_range(found->vectors, 0, found->count));
}

/** LAPACK's factorisations of a packed or band B take no notice of NaN, so it counts as if it were in A. */
static inline bool is_tolerated_in_pair(taint of_a, taint of_b, taint worst)
{
    return is_tolerated(of_a > of_b ? of_a : of_b, worst);
}

/** LAPACK's minimum lengths of WORK, RWORK and IWORK. */
typedef struct {
    idx work, rwork, iwork;
} workspace_lengths;

static inline workspace_lengths syevd_minimum(idx n, eigen_job job)
{
    if (n <= 1)
        return (workspace_lengths){1, 1, 1};
    if (job == VALUES_ONLY)
        return (workspace_lengths){IS_COMPLEX ? n + 1 : 2 * n + 1, n, 1};
    return (workspace_lengths){IS_COMPLEX ? 2 * n + n * n : 1 + 6 * n + 2 * n * n, 1 + 5 * n + 2 * n * n,
                               3 + 5 * n};
}

/** Checks LWORK, which is argument number `position`, and the lengths after it. */
static inline void require_workspaces(entry *call, int position, workspace_lengths least, idx preferred,
                                      scalar work[], const lapack_int *lwork,
                                      IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[],
                                      const lapack_int *liwork)
{
    note_query(call, liwork);
    IF_COMPLEX(note_query(call, lrwork));
    require_work(call, position, work, lwork, least.work, preferred);
    IF_COMPLEX(require_rwork(call, position + 2, rwork, lrwork, least.rwork, 0));
    require_iwork(call, position + (IS_COMPLEX ? 4 : 2), iwork, liwork, least.iwork);
}

static inline idx syev_minimum(idx n)
{
    return (IS_COMPLEX ? 2 : 3) * n - 1;
}

static inline idx syevx_minimum(idx n)
{
    return n <= 1 ? 1 : (IS_COMPLEX ? 2 : 8) * n;
}

/** Checks VU, IL and IU, which are the arguments from `position` on. Reads only those that RANGE names. */
static inline eigen_selection require_selection(entry *call, int position, const char *range, idx n,
                                                const real *vl, const real *vu, const lapack_int *il,
                                                const lapack_int *iu)
{
    if (letter(range) == 'V') {
        require(call, position, n <= 0 || !(*vu <= *vl));
        return (eigen_selection){BY_VALUE, .above = *vl, .up_to = *vu};
    }
    if (letter(range) == 'I') {
        require(call, position + 1, *il >= 1 && *il <= max(1, n));
        require(call, position + 2, *iu >= min(n, *il) && *iu <= n);
        return (eigen_selection){BY_INDEX, .first = (idx)*il - 1, .count = (idx)*iu - *il + 1};
    }
    return ALL_EIGENVALUES;
}

/** xSYEVX takes all eigenvectors from the QR iteration and others from inverse iteration,
 *  with their signs. */
static inline eigen_job syevx_job(const char *jobz, eigen_selection wanted, idx n)
{
    return job_of(jobz, selects_all(wanted, n) && wanted.tolerance <= 0 ? QR_VECTORS : SIGNED_VECTORS);
}

/** IFAIL, which is zero for each vector found and names the first one after a failure. */
static inline void report_failed_vectors(eigen_job job, idx count, lapack_int info, lapack_int ifail[])
{
    for (idx j = 0; job != VALUES_ONLY && j < max(count, info > 0); j++)
        ifail[j] = j == 0 && info > 0;
}

/** M and IFAIL, once INFO is set. Above n, that tells of B and of no vector. */
static inline void report_selection(const entry *call, eigen_job job, idx count, idx n, lapack_int *m,
                                    lapack_int ifail[])
{
    *m = (lapack_int)count;
    report_failed_vectors(job, count, *call->info > n ? 0 : *call->info, ifail);
}

/** ISUPPZ: the first and last row, from 1, in which each vector is not zero. */
static inline void report_supports(matrix z, lapack_int isuppz[])
{
    for (idx j = 0; j < z.cols; j++) {
        idx first = 0, last = z.rows - 1;
        while (first < last && AT(z, first, j) == 0)
            first++;
        while (first < last && AT(z, last, j) == 0)
            last--;
        isuppz[2 * j] = (lapack_int)(first + 1);
        isuppz[2 * j + 1] = (lapack_int)(last + 1);
    }
}
