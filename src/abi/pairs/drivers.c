#include "pairs/drivers.h"

#include "abi/pairs/arguments.h"
#include "pairs/reorder/reorder.h"

/* Checks the leading dimension of Q or Z, and returns it if it is wanted. */
static matrix require_basis(entry *call, int position, const char *job, matrix basis)
{
    const bool wanted = letter(job) == 'V';
    require(call, position, basis.ld >= (wanted ? max(1, basis.rows) : 1));
    count_matrix(call, wanted, basis.rows, basis.rows);
    return wanted ? basis : NO_MATRIX;
}

/* Gives the answer of QR_NONFINITE=propagate, if that applies. */
static bool propagated_from_pair(matrix a, matrix b, ratio_list values, matrix left, matrix right)
{
    if (!UNLIKELY(settings.propagates_nan))
        return false;
    const taint of_a = taint_of_matrix(a, ALL_ENTRIES), of_b = taint_of_matrix(b, ALL_ENTRIES);
    if (!is_tolerated(of_a > of_b ? of_a : of_b, CONFINED_NAN))
        return false;
    set_ratios_to_nan(values, a.rows);
    set_to_nan(a);
    set_to_nan(b);
    set_to_nan(left);
    set_to_nan(right);
    return true;
}

static void eigen_driver(entry *call, const char *jobvl, const char *jobvr, matrix a, matrix b,
                         ratio_list values, matrix left, matrix right, scalar work[], const lapack_int *lwork)
{
    const idx n = a.rows;
    require(call, 1, is_one_of(jobvl, "NV"));
    require(call, 2, is_one_of(jobvr, "NV"));
    require(call, 3, n >= 0);
    require(call, 5, a.ld >= max(1, n));
    require(call, 7, b.ld >= max(1, n));
    left = require_basis(call, AFTER_SPECTRUM(12), jobvl, left);
    right = require_basis(call, AFTER_SPECTRUM(14), jobvr, right);
    require_work(call, AFTER_SPECTRUM(16), work, lwork, (IS_COMPLEX ? 2 : 8) * n,
                 generalized_scratch(max(0, n)));
    count_matrix(call, true, n, n);
    if (!admit(call, n, n))
        return;
    if (n > 0 && !propagated_from_pair(a, b, values, left, right))
        *call->info = (lapack_int)generalized_eigen(a, b, values, left, right, &call->scratch);
    leave(call);
}

/** Eigenvalues and left and right eigenvectors of a matrix pair. */
void LAPACK(ggev)(const char *jobvl, const char *jobvr, const lapack_int *n, scalar a[],
                  const lapack_int *lda, scalar b[], const lapack_int *ldb,
                  IF_REAL(real alphar[], real alphai[], ) IF_COMPLEX(scalar alpha[], ) scalar beta[],
                  scalar vl[], const lapack_int *ldvl, scalar vr[], const lapack_int *ldvr, scalar work[],
                  const lapack_int *lwork, IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    IF_COMPLEX(LEND(&call, rwork, 8 * (idx)*n);)
    eigen_driver(&call, jobvl, jobvr, square_view(a, n, lda), square_view(b, n, ldb), RATIOS,
                 square_view(vl, n, ldvl), square_view(vr, n, ldvr), work, lwork);
}

/** The same as ggev. */
void LAPACK(ggev3)(const char *jobvl, const char *jobvr, const lapack_int *n, scalar a[],
                   const lapack_int *lda, scalar b[], const lapack_int *ldb,
                   IF_REAL(real alphar[], real alphai[], ) IF_COMPLEX(scalar alpha[], ) scalar beta[],
                   scalar vl[], const lapack_int *ldvl, scalar vr[], const lapack_int *ldvr, scalar work[],
                   const lapack_int *lwork, IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    IF_COMPLEX(LEND(&call, rwork, 8 * (idx)*n);)
    eigen_driver(&call, jobvl, jobvr, square_view(a, n, lda), square_view(b, n, ldb), RATIOS,
                 square_view(vl, n, ldvl), square_view(vr, n, ldvr), work, lwork);
}

typedef struct {
    const char *option;
    lapack_logical (*selects)(const scalar *, const scalar *IF_REAL(, const scalar *));
    lapack_logical *flags;
    lapack_int *count;
} sorting;

static void flag_eigenvalues(entry *call, sorting sort, ratio_list values, idx n)
{
    pause_span(&call->span);
    for (idx k = 0; k < n; k++) {
        const scalar *alpha = (const scalar *)values.alpha.real_parts + k;
        sort.flags[k] = sort.selects(alpha, IF_REAL(values.alpha.imaginary_parts + k, ) values.beta + k);
    }
    resume_span(&call->span);
}

/* Returns INFO. Rounding in the swaps can change what the caller's function says, so it is asked again. */
static idx sort_schur_form(entry *call, sorting sort, const pencil *p, ratio_list values)
{
    const idx n = p->a.rows;
    const integer_array flags = integers_at(sort.flags);
    flag_eigenvalues(call, sort, values, n);
    const bool is_stable = gather_pencil_blocks(p, flags, &call->scratch);
    read_ratios(*p, (index_range){0, n}, values);
    flag_eigenvalues(call, sort, values, n);
    const idx count = count_selected(p->a, flags);
    *sort.count = (lapack_int)count;
    if (!is_stable)
        return n + 3;
    return count_selected(square_at(p->a, 0, count), flags) == count ? 0 : n + 2;
}

static void schur_driver(entry *call, const char *jobvsl, const char *jobvsr, sorting sort, pencil p,
                         ratio_list values, scalar work[], const lapack_int *lwork, idx minimum_if_real)
{
    const idx n = p.a.rows, minimum = IS_COMPLEX || n == 0 ? 2 * n : minimum_if_real;
    require(call, 1, is_one_of(jobvsl, "NV"));
    require(call, 2, is_one_of(jobvsr, "NV"));
    require(call, 3, is_one_of(sort.option, "NS"));
    require(call, 5, n >= 0);
    require(call, 7, p.a.ld >= max(1, n));
    require(call, 9, p.b.ld >= max(1, n));
    p.q = require_basis(call, AFTER_SPECTRUM(15), jobvsl, p.q);
    p.z = require_basis(call, AFTER_SPECTRUM(17), jobvsr, p.z);
    require_work(call, AFTER_SPECTRUM(19), work, lwork, minimum, generalized_scratch(max(0, n)));
    count_matrix(call, true, n, n);
    if (!admit(call, n, n))
        return;
    *sort.count = 0;
    const bool is_solved = n == 0 || propagated_from_pair(p.a, p.b, values, p.q, p.z);
    idx info = is_solved ? 0 : generalized_schur(p.a, p.b, values, p.q, p.z, &call->scratch);
    if (!is_solved && info == 0 && letter(sort.option) == 'S')
        info = sort_schur_form(call, sort, &p, values);
    *call->info = (lapack_int)info;
    leave(call);
}

/** The generalized Schur form of a matrix pair and its Schur vectors, with selected eigenvalues first. */
void LAPACK(gges)(const char *jobvsl, const char *jobvsr, const char *sort,
                  lapack_logical (*selctg)(const scalar *, const scalar *IF_REAL(, const scalar *)),
                  const lapack_int *n, scalar a[], const lapack_int *lda, scalar b[], const lapack_int *ldb,
                  lapack_int *sdim,
                  IF_REAL(real alphar[], real alphai[], ) IF_COMPLEX(scalar alpha[], ) scalar beta[],
                  scalar vsl[], const lapack_int *ldvsl, scalar vsr[], const lapack_int *ldvsr, scalar work[],
                  const lapack_int *lwork, IF_COMPLEX(real rwork[], ) lapack_logical bwork[],
                  lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    const pencil p = whole_pencil(square_view(a, n, lda), square_view(b, n, ldb), square_view(vsl, n, ldvsl),
                                  square_view(vsr, n, ldvsr));
    IF_COMPLEX(LEND(&call, rwork, 8 * (idx)*n);)
    schur_driver(&call, jobvsl, jobvsr, (sorting){sort, selctg, bwork, sdim}, p, RATIOS, work, lwork,
                 max(8 * (idx)*n, 6 * (idx)*n + 16));
}

/** The same as gges. */
void LAPACK(gges3)(const char *jobvsl, const char *jobvsr, const char *sort,
                   lapack_logical (*selctg)(const scalar *, const scalar *IF_REAL(, const scalar *)),
                   const lapack_int *n, scalar a[], const lapack_int *lda, scalar b[], const lapack_int *ldb,
                   lapack_int *sdim,
                   IF_REAL(real alphar[], real alphai[], ) IF_COMPLEX(scalar alpha[], ) scalar beta[],
                   scalar vsl[], const lapack_int *ldvsl, scalar vsr[], const lapack_int *ldvsr,
                   scalar work[], const lapack_int *lwork, IF_COMPLEX(real rwork[], ) lapack_logical bwork[],
                   lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    const pencil p = whole_pencil(square_view(a, n, lda), square_view(b, n, ldb), square_view(vsl, n, ldvsl),
                                  square_view(vsr, n, ldvsr));
    IF_COMPLEX(LEND(&call, rwork, 8 * (idx)*n);)
    schur_driver(&call, jobvsl, jobvsr, (sorting){sort, selctg, bwork, sdim}, p, RATIOS, work, lwork,
                 6 * (idx)*n + 16);
}
