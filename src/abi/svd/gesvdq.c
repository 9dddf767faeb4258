#include "abi/svd/accurate.h"
#include "blas/level1.h"
#include "blas/shared_passes.h"
#include "householder/factor.h"

#include <string.h>

typedef struct {
    char accuracy, left, right;
    operation op;
    revealing_qr f;
    real *values;
    matrix u, v; /* V also serves as room */
} gesvdq_job;

typedef struct {
    real condition, zeros;
    idx rank;
} gesvdq_statistics;

static rank_rule gesvdq_rank_rule(const gesvdq_job *job, real factor)
{
    return job->accuracy == 'A'   ? (rank_rule){.share_of_first = sqrt((real)job->f.a.cols) * ROUNDOFF}
           : job->accuracy == 'M' ? (rank_rule){SAFE_MIN * real_min(factor, 1), .share_of_last = ROUNDOFF}
                                  : (rank_rule){0};
}

/* Leaves the taus in WORK if A keeps their reflectors. */
static lapack_int run_gesvdq(gesvdq_job *job, scalar *work, gesvdq_statistics *found, arena *scratch)
{
    revealing_qr *f = &job->f;
    const idx n = f->a.cols;
    matrix u = job->u, vh = job->right == 'N' ? NO_MATRIX : job->v;
    const real largest = shared_largest_entry(f->a, ALL_ENTRIES);
    if (isnan(largest))
        return answer_with_nan(false, n, job->values, u, vh);
    const real factor = range_factor_under(highest_safe_entry(f->a), largest);
    if (factor != 1)
        dispatch(scale_entries)(f->a, ALL_ENTRIES, factor);
    const arena_mark mark = mark_of(scratch);
    const bool keeps_q = u.data || vh.data;
    f->tau = RESERVE(scratch, scalar, n);
    factor_revealing(f, gesvdq_rank_rule(job, factor), NULL, scratch);
    if (job->accuracy == 'E' && f->rank > 0)
        found->condition = scaled_condition(f, RIGHT, job->v, scratch);
    if (!keeps_q)
        release_to(scratch, mark);
    u.cols = job->left == 'R' ? f->rank : u.cols;
    vh.rows = job->right == 'R' ? f->rank : vh.rows;
    const outcome status = usual_svd_of_factors(f, job->op, job->values, u, vh, scratch);
    if (job->left == 'F')
        expand_by_factor(LEFT, &(unitary_factor){0}, f->rank, u, scratch);
    else
        expand_left_vectors(f, f->rank, u, scratch);
    if (keeps_q)
        memmove(work, f->tau, n * sizeof(scalar));
    scale_reals(n, 1 / factor, job->values);
    found->rank = count_above(0, n, job->values);
    found->zeros = largest > 0 ? (real)(f->rank - found->rank) : -1;
    return status == SOLVED ? 0 : (lapack_int)max(1, f->rank - 1);
}

static idx gesvdq_minimum(const gesvdq_job *job)
{
    const idx n = job->f.a.cols, for_svd = (IS_COMPLEX ? 3 : 5) * n;
    const bool has_vectors = job->left != 'N' || job->right != 'N';
    return max(2, has_vectors ? n + max(for_svd, job->u.cols) : for_svd);
}

/** Finds the SVD A = U S V^H of a matrix that is not wide, by a pivoted QR factorisation and QR iteration. */
void LAPACK(gesvdq)(const char *joba, const char *jobp, const char *jobr, const char *jobu, const char *jobv,
                    const lapack_int *m, const lapack_int *n, scalar a[], const lapack_int *lda, real s[],
                    scalar u[], const lapack_int *ldu, scalar v[], const lapack_int *ldv, lapack_int *numrank,
                    lapack_int iwork[], const lapack_int *liwork, scalar work[], const lapack_int *lwork,
                    real rwork[], const lapack_int *lrwork, lapack_int *info)
{
    const char left = letter(jobu);
    const bool wants_condition = letter(joba) == 'E';
    const idx rows = letter(jobp) == 'P' ? *m : 0, swaps = max(0, rows - 1);
    gesvdq_job job = {letter(joba),
                      left,
                      letter(jobv),
                      letter(jobr) == 'T' ? ADJOINT : AS_IS,
                      {view(a, *m, *n, *lda), .pivots = integers_at(iwork)},
                      s,
                      optional_view(left != 'N', u, left == 'F' ? *n : *m, left == 'A' ? *m : *n, *ldu),
                      optional_view(letter(jobv) != 'N' || wants_condition, v, *n, *n, *ldv)};
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(joba, "AMHE"));
    require(&call, 2, is_one_of(jobp, "PN"));
    require(&call, 3, is_one_of(jobr, "TN"));
    require(&call, 4, is_one_of(jobu, "ASURFN"));
    require(&call, 5, is_one_of(jobv, left == 'R' ? "RN" : "AVRN"));
    require(&call, 6, *m >= 0);
    require(&call, 7, *n >= 0 && *n <= *m);
    require(&call, 9, *lda >= max(1, *m));
    require(&call, 12, *ldu >= max(1, job.u.rows));
    require(&call, 14, *ldv >= max(1, job.v.rows));
    note_query(&call, lwork);
    note_query(&call, lrwork);
    const idx integers = swaps + (wants_condition && !IS_COMPLEX ? 2 : 1) * (idx)*n;
    call.iwork = iwork;
    call.iwork_size = check_length(&call, 17, liwork, integers, integers);
    require_work(&call, 19, work, lwork, gesvdq_minimum(&job), blocked(max(*n, job.u.cols)));
    require_rwork(&call, 21, rwork, lrwork, max(max(2, rows), IS_COMPLEX ? 5 * (idx)*n : 0), 1);
    if (!admit_or_tell_least(&call, *m, *n))
        return;
    if (*n > 0) {
        /* The order of the rows below R shows only in the whole of Q. */
        job.f.row_swaps = integers_at(iwork + *n);
        job.f.sorted_rows = is_one_of(jobu, "AF") ? swaps : min(swaps, *n);
        for (idx i = job.f.sorted_rows; i < swaps; i++)
            set_integer(job.f.row_swaps, i, i + 1);
        gesvdq_statistics found = {-1, -1, 0};
        *info = run_gesvdq(&job, work, &found, &call.scratch);
        *numrank = (lapack_int)found.rank;
        rwork[0] = found.condition;
        rwork[1] = found.zeros;
    }
    leave_workspaces_alone(&call);
}
