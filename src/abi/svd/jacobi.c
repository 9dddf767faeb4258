/* The two drivers of Jacobi's method. Their statistics go to WORK, or to RWORK if there is one. */
#include "abi/svd/accurate.h"
#include "blas/level1.h"
#include "blas/shared_passes.h"

#include <string.h>

/* Scales A, and returns the factor; NaN if an entry is not finite. */
static real scale_for_jacobi(matrix a)
{
    const real largest = shared_largest_entry(a, ALL_ENTRIES);
    if (isnan(largest))
        return largest;
    const real factor = jacobi_range_factor(a, largest);
    dispatch(scale_entries)(a, ALL_ENTRIES, factor);
    return factor;
}

/* Undoes that, unless the largest value would leave the range. Returns what is left to multiply them by. */
static real scale_back(real factor, idx n, real *values)
{
    if (values[0] > 0 && !isnormal(values[0] / factor))
        return 1 / factor;
    scale_reals(n, 1 / factor, values);
    return 1;
}

typedef struct {
    real scale, nonzero, above_underflow, sweeps, cosine, sine;
} gesvj_statistics;

static lapack_int run_gesvj(jacobi_problem *p, char structure, bool wants_u, gesvj_statistics *found,
                            arena *scratch)
{
    const matrix a = p->a;
    if (structure != 'G')
        (structure == 'U' ? zero_below : zero_above)(a, 0);
    const real factor = scale_for_jacobi(a);
    if (isnan(factor))
        return answer_with_nan(true, a.cols, p->values, a, p->v);
    if (structure == 'U')
        p->a.rows = a.cols;
    const jacobi_report report = jacobi_svd(p, scratch);
    const real scale = scale_back(factor, a.cols, p->values);
    for (idx j = 0; j < a.cols && !wants_u; j++)
        dispatch(scale_entries)(column_range(a, j, 1), ALL_ENTRIES, p->values[j]);
    if (wants_u && p->values[0] == 0)
        set_identity(a);
    *found = (gesvj_statistics){scale,
                                (real)count_above(0, a.cols, p->values),
                                (real)count_above(SAFE_MIN / scale, a.cols, p->values),
                                (real)report.sweeps,
                                report.cosine,
                                report.sine};
    return report.has_converged ? 0 : (lapack_int)report.sweeps;
}

/** Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by one-sided Jacobi. */
void LAPACK(gesvj)(const char *joba, const char *jobu, const char *jobv, const lapack_int *m,
                   const lapack_int *n, scalar a[], const lapack_int *lda, real sva[], const lapack_int *mv,
                   scalar v[], const lapack_int *ldv, scalar work[], const lapack_int *lwork,
                   IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int *info)
{
    real *statistics = IF_REAL(work) IF_COMPLEX(rwork);
    const bool multiplies_v = letter(jobv) == 'A', has_tolerance = letter(jobu) == 'C', is_void = *n == 0;
    jacobi_problem p = {view(a, *m, *n, *lda), sva,
                        optional_view(letter(jobv) != 'N', v, multiplies_v ? *mv : *n, *n, *ldv),
                        .multiplies_v = multiplies_v};
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(joba, "LUG"));
    require(&call, 2, is_one_of(jobu, IS_COMPLEX ? "UCNF" : "UCN"));
    require(&call, 3, is_one_of(jobv, IS_COMPLEX ? "VANJ" : "VAN"));
    require(&call, 4, *m >= 0);
    require(&call, 5, *n >= 0 && *n <= *m);
    require(&call, 7, *lda >= *m);
    require(&call, 9, *mv >= 0);
    require(&call, 11, letter(jobv) == 'N' || *ldv >= p.v.rows);
    require(&call, 12, call.bad_argument || !has_tolerance || statistics[0] > 1);
    IF_COMPLEX(note_query(&call, lrwork);)
    require_work(&call, 13, work, lwork, is_void ? 1 : max(IS_COMPLEX ? 1 : 6, (idx)*m + *n), 1);
    IF_COMPLEX(require_rwork(&call, 15, rwork, lrwork, is_void ? 1 : max(6, *n), 1);)
    if (!admit(&call, *m, *n))
        return;
    if (!is_void) {
        p.tolerance = has_tolerance ? statistics[0] * ROUNDOFF : usual_tolerance(p.a);
        gesvj_statistics found = {.scale = 1};
        *info = run_gesvj(&p, letter(joba), letter(jobu) != 'N', &found, &call.scratch);
        memcpy(statistics, &found, sizeof found);
    }
    leave_workspaces_alone(&call);
}

typedef struct {
    char accuracy;
    bool restricts_range, may_transpose, accumulates;
    matrix a, u, v;
    real *values;
    lapack_int *iwork;
} gejsv_job;

typedef struct {
    struct {
        real scale, divisor, condition, first_condition, second_condition, column_entropy, row_entropy;
    } reals;
    struct {
        lapack_int rank, nonzero, has_subnormal_column, transposed;
    } integers;
} gejsv_statistics;

static bool wants_condition(const gejsv_job *job)
{
    return job->accuracy == 'E' || job->accuracy == 'G';
}

static bool sorts_rows(const gejsv_job *job)
{
    return job->accuracy == 'F' || job->accuracy == 'G';
}

/* Shannon's, from 0 to 1, of the shares of a square A's rows (LEFT) or columns in its norm. */
static real entropy_of(side lines, matrix a)
{
    const real factor = normalizing_factor(shared_largest_entry(a, ALL_ENTRIES));
    real total = 0, sum = 0;
    for (idx k = 0; k < a.cols; k++) {
        const real share = lines == LEFT ? scaled_squares(a.cols, &AT(a, k, 0), a.ld, factor)
                                         : scaled_squares(a.rows, column(a, k), 1, factor);
        total += share;
        sum += share > 0 ? share * log(share) : 0;
    }
    return total > 0 && a.cols > 1 ? (log(total) - sum / total) / log((real)a.cols) : 0;
}

static rank_rule gejsv_rank_rule(const gejsv_job *job)
{
    const real root = sqrt((real)job->a.cols);
    const real share = job->accuracy == 'A'   ? root * ROUNDOFF
                       : job->restricts_range ? root * SAFE_MIN / 2
                                              : 0;
    return (rank_rule){SAFE_MIN, share, job->accuracy == 'R' ? ROUNDOFF : 0};
}

/* A column of R is as long as that of A, and no shorter than its diagonal entry. */
static bool has_subnormal_column(matrix r, real factor)
{
    for (idx j = 0; j < r.cols; j++) {
        const real length = abs1(AT(r, j, j)) > SAFE_MIN * factor ? 0 : norm2(j + 1, column(r, j));
        if (length > 0 && length <= SAFE_MIN * factor)
            return true;
    }
    return false;
}

/* The arrays for the vectors are free as yet. Without them, the minimum workspace has the room. */
static real condition_of(const revealing_qr *f, side scaled, matrix u, matrix v, arena *scratch)
{
    const idx n = f->a.cols;
    const arena_mark mark = mark_of(scratch);
    const matrix room = v.data ? v : u.data ? u : view(RESERVE(scratch, scalar, n * n), n, n, n);
    const real condition = scaled_condition(f, scaled, room, scratch);
    release_to(scratch, mark);
    return condition;
}

/* LAPACK factors once more if U is wanted, and otherwise twice. It also does so twice, with pivots, before
 * it takes V from a triangular system that is not well conditioned. */
static refactoring lapack_refactoring(const gejsv_job *job, real condition)
{
    const real root = sqrt((real)job->a.cols);
    if (job->a.cols > FEW_COLUMNS || (!job->u.data && !job->v.data))
        return (refactoring){0, false};
    if (!job->u.data && job->a.cols > 1)
        return (refactoring){2, false};
    const bool is_careful =
        job->v.data && !job->accumulates && condition > (IS_COMPLEX ? sqrt(root) : root) && job->a.cols > 1;
    return (refactoring){is_careful ? 2 : 1, is_careful};
}

static lapack_int run_gejsv(gejsv_job *job, gejsv_statistics *found, arena *scratch)
{
    const matrix a = job->a;
    const idx n = a.cols;
    const real factor = scale_for_jacobi(a);
    *found = (gejsv_statistics){{1, 1, 1, 1, 1, 0, 0}, {0, 0, 0, -1}};
    if (isnan(factor)) {
        found->reals.condition = found->reals.first_condition = found->reals.second_condition = factor;
        return answer_with_nan(true, n, job->values, job->u, job->v);
    }
    if (job->may_transpose) {
        found->reals.column_entropy = entropy_of(RIGHT, a);
        found->reals.row_entropy = entropy_of(LEFT, a);
    }
    const bool transposes = found->reals.row_entropy < found->reals.column_entropy;
    if (transposes) {
        shared_transpose(ADJOINT, a);
        SWAP(job->u, job->v);
        found->integers.transposed = 1;
    }
    revealing_qr f = {a, RESERVE(scratch, scalar, n), integers_at(job->iwork), integers_at(job->iwork + n),
                      .sorted_rows = transposes || sorts_rows(job) ? max(n, job->u.cols) : 0};
    factor_revealing(&f, gejsv_rank_rule(job), NULL, scratch);
    found->integers.rank = (lapack_int)f.rank;
    found->integers.has_subnormal_column = has_subnormal_column(a, factor);
    if (f.rank > 0 && wants_condition(job))
        found->reals.condition = f.rank < n ? -1 : condition_of(&f, RIGHT, job->u, job->v, scratch);
    /* A further factorisation would not change this one. */
    if (f.rank > 0 && job->u.data && job->v.data)
        found->reals.first_condition = found->reals.second_condition =
            condition_of(&f, LEFT, job->u, job->v, scratch);
    const jacobi_report report =
        jacobi_svd_of_factors(&f, lapack_refactoring(job, found->reals.first_condition), job->values, job->u,
                              job->v, RESERVE(scratch, real, n), scratch);
    found->reals.scale = scale_back(factor, n, job->values);
    found->integers.nonzero = (lapack_int)count_above(0, n, job->values);
    return report.has_converged ? 0 : (lapack_int)report.sweeps;
}

static idx gejsv_minimum(const gejsv_job *job, bool wants_u, bool wants_v)
{
    const idx m = job->a.rows, n = job->a.cols, area = n * n;
    if (wants_u && wants_v && IS_COMPLEX)
        return max(max(2, m + n), job->accumulates ? area + 4 * n : 2 * area + 5 * n);
    if (wants_u && wants_v)
        return max(2 * m + n, job->accumulates ? area + max(4 * n, 2 * n + 6) : 2 * area + 6 * n);
    const idx for_condition = !wants_u && !wants_v && wants_condition(job) ? area : 0;
    if (!IS_COMPLEX)
        return max(max(7, 2 * m + n), 4 * n + max(1, for_condition));
    return max(max(2, wants_u ? m + n : 0), 2 * n + max(1, wants_u || wants_v ? n : for_condition));
}

/** Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by a pivoted QR
 *  factorisation and one-sided Jacobi. */
void LAPACK(gejsv)(const char *joba, const char *jobu, const char *jobv, const char *jobr, const char *jobt,
                   const char *jobp, const lapack_int *m, const lapack_int *n, scalar a[],
                   const lapack_int *lda, real sva[], scalar u[], const lapack_int *ldu, scalar v[],
                   const lapack_int *ldv, scalar work[], const lapack_int *lwork,
                   IF_COMPLEX(real rwork[], const lapack_int *lrwork, ) lapack_int iwork[], lapack_int *info)
{
    const bool wants_u = is_one_of(jobu, "UF"), wants_v = is_one_of(jobv, "VJ");
    gejsv_job job = {letter(joba),
                     letter(jobr) == 'R',
                     letter(jobt) == 'T' && *m == *n,
                     letter(jobv) == 'J',
                     view(a, *m, *n, *lda),
                     optional_view(wants_u, u, *m, letter(jobu) == 'F' ? *m : *n, *ldu),
                     optional_view(wants_v, v, *n, *n, *ldv),
                     sva,
                     iwork};
    const bool may_lend = !IS_COMPLEX || (job.may_transpose && (wants_u || wants_v));
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(joba, "CEFGAR"));
    require(&call, 2, is_one_of(jobu, may_lend ? "UFNW" : "UFN"));
    require(&call, 3,
            is_one_of(jobv, may_lend ? "VJNW" : "VJN") && (IS_COMPLEX || wants_u || !job.accumulates));
    require(&call, 4, is_one_of(jobr, "RN"));
    require(&call, 5, is_one_of(jobt, "TN"));
    require(&call, 6, is_one_of(jobp, "PN"));
    require(&call, 7, *m >= 0);
    require(&call, 8, *n >= 0 && *n <= *m);
    require(&call, 10, *lda >= *m);
    require(&call, 13, !wants_u || *ldu >= *m);
    require(&call, 15, !wants_v || *ldv >= *n);
#if IS_COMPLEX
    const idx rows = job.may_transpose || sorts_rows(&job) ? *m : 0;
    const idx integers = max(4, rows + (wants_u && wants_v && !job.accumulates ? 2 : 1) * (idx)*n);
    call.iwork = iwork;
    call.iwork_size = (length_range){integers, integers};
    note_query(&call, lwork);
    require_rwork(&call, 19, rwork, lrwork, max(7, 2 * max(rows, *n)), 1);
#else
    require(&call, 17, *lwork != -1); /* the real routines know no query */
#endif
    require_work(&call, 17, work, lwork, gejsv_minimum(&job, wants_u, wants_v), blocked(max(*n, job.u.cols)));
    if (!admit_or_tell_least(&call, *m, *n))
        return;
    gejsv_statistics found = {0};
    if (*n > 0)
        *info = run_gejsv(&job, &found, &call.scratch);
    memcpy(IF_REAL(work) IF_COMPLEX(rwork), &found.reals, IS_COMPLEX || *lwork >= 7 ? sizeof found.reals : 0);
    memcpy(iwork, &found.integers, (3 + IS_COMPLEX) * sizeof(lapack_int));
    leave_workspaces_alone(&call);
}
