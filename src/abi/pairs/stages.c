#include "abi/pairs/arguments.h"
#include "pairs/iterate/qz.h"
#include "pairs/reduce/hessenberg_triangular.h"
#include "pairs/reorder/reorder.h"
#include "pairs/two_by_two.h"
#include "pairs/vectors/eigenvectors.h"

static void check_reduction(entry *call, const char *compq, const char *compz, const lapack_int *n,
                            const lapack_int *ilo, const lapack_int *ihi, const lapack_int *lda,
                            const lapack_int *ldb, const lapack_int *ldq, const lapack_int *ldz)
{
    require(call, 1, is_one_of(compq, "NIV"));
    require(call, 2, is_one_of(compz, "NIV"));
    require(call, 3, *n >= 0);
    require(call, 4, *ilo >= 1);
    require(call, 5, *ihi <= *n && *ihi >= (idx)*ilo - 1);
    require(call, 7, *lda >= max(1, *n));
    require(call, 9, *ldb >= max(1, *n));
    require_optional(call, 11, letter(compq) != 'N', ldq, *n);
    require_optional(call, 13, letter(compz) != 'N', ldz, *n);
}

ALWAYS_INLINE void reduce(entry *call, pencil p, const lapack_int *ilo, const lapack_int *ihi)
{
    const index_range active = {*ilo - 1, *ihi};
    const schur_plan plan = plan_pencil(p.a.rows, length_of(active));
    keep_serial_unless(plan.is_threaded);
    zero_below(p.b, 0);
    reduce_pencil(plan, &p, active, &call->scratch);
    leave(call);
}

/** Reduces a pair with a triangular B to Hessenberg-triangular form. */
void LAPACK(gghrd)(const char *compq, const char *compz, const lapack_int *n, const lapack_int *ilo,
                   const lapack_int *ihi, scalar a[], const lapack_int *lda, scalar b[],
                   const lapack_int *ldb, scalar q[], const lapack_int *ldq, scalar z[],
                   const lapack_int *ldz, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    check_reduction(&call, compq, compz, n, ilo, ihi, lda, ldb, ldq, ldz);
    if (admit(&call, *n, *n))
        reduce(&call,
               whole_pencil(square_view(a, n, lda), square_view(b, n, ldb), started_basis(compq, q, n, ldq),
                            started_basis(compz, z, n, ldz)),
               ilo, ihi);
}

/** The same as gghrd, with a workspace. */
void LAPACK(gghd3)(const char *compq, const char *compz, const lapack_int *n, const lapack_int *ilo,
                   const lapack_int *ihi, scalar a[], const lapack_int *lda, scalar b[],
                   const lapack_int *ldb, scalar q[], const lapack_int *ldq, scalar z[],
                   const lapack_int *ldz, scalar work[], const lapack_int *lwork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    check_reduction(&call, compq, compz, n, ilo, ihi, lda, ldb, ldq, ldz);
    require_work(&call, 15, work, lwork, 1, blocked(*n));
    if (admit(&call, *n, *n))
        reduce(&call,
               whole_pencil(square_view(a, n, lda), square_view(b, n, ldb), started_basis(compq, q, n, ldq),
                            started_basis(compz, z, n, ldz)),
               ilo, ihi);
}

/** Eigenvalues and the generalized Schur form of a Hessenberg-triangular pair, by the QZ iteration. */
void LAPACK(hgeqz)(const char *job, const char *compq, const char *compz, const lapack_int *n,
                   const lapack_int *ilo, const lapack_int *ihi, scalar h[], const lapack_int *ldh,
                   scalar t[], const lapack_int *ldt,
                   IF_REAL(real alphar[], real alphai[], ) IF_COMPLEX(scalar alpha[], ) scalar beta[],
                   scalar q[], const lapack_int *ldq, scalar z[], const lapack_int *ldz, scalar work[],
                   const lapack_int *lwork, IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    require(&call, 1, is_one_of(job, "ES"));
    require(&call, 2, is_one_of(compq, "NIV"));
    require(&call, 3, is_one_of(compz, "NIV"));
    require(&call, 4, *n >= 0);
    require(&call, 5, *ilo >= 1);
    require(&call, 6, *ihi <= *n && *ihi >= (idx)*ilo - 1);
    require(&call, 8, *ldh >= *n);
    require(&call, 10, *ldt >= *n);
    require_optional(&call, AFTER_SPECTRUM(15), letter(compq) != 'N', ldq, *n);
    require_optional(&call, AFTER_SPECTRUM(17), letter(compz) != 'N', ldz, *n);
    require_work(&call, AFTER_SPECTRUM(19), work, lwork, *n, 0);
    IF_COMPLEX(LEND(&call, rwork, *n);)
    if (!admit(&call, *n, *n))
        return;
    const index_range active = {*ilo - 1, *ihi};
    pencil p = whole_pencil(square_view(h, n, ldh), square_view(t, n, ldt), started_basis(compq, q, n, ldq),
                            started_basis(compz, z, n, ldz));
    const schur_plan plan = plan_pencil(*n, length_of(active));
    keep_serial_unless(plan.is_threaded);
    p.values_only = letter(job) == 'E';
    zero_below(diagonal_block(p.a, active), 1); /* the bulges pass through here */
    zero_below(diagonal_block(p.b, active), 0);
    *info = (lapack_int)solve_by_qz(plan, &p, active, RATIOS, &call.scratch);
    if (*info > 0 && (propagates(diagonal_block(p.a, active), HESSENBERG_ENTRIES, CONFINED_NAN) ||
                      propagates(diagonal_block(p.b, active), HESSENBERG_ENTRIES, CONFINED_NAN))) {
        spread_nan(p, active);
        *info = 0;
    }
    leave(&call);
}

static bool has_overlapping_blocks(matrix s)
{
    for (idx k = 0; k + 1 < s.rows; k++)
        if (block_starting_at(s, k) == 2 && block_starting_at(s, k + 1) == 2)
            return true;
    return false;
}

/* P has a real diagonal, and is diagonal and not singular in the blocks of order 2. */
static bool has_standard_diagonal(matrix s, matrix p)
{
    for (idx k = 0; k < s.rows; k++) {
        bool is_pair = block_starting_at(s, k) == 2;
        if (im(AT(p, k, k)) != 0 ||
            (is_pair && (AT(p, k, k) == 0 || AT(p, k + 1, k + 1) == 0 || AT(p, k, k + 1) != 0)))
            return false;
    }
    return true;
}

/* The 1-based row of a wanted block of order 2 whose eigenvalues are real, or 0. */
static idx find_false_pair(matrix s, matrix p, integer_array select)
{
    for (idx k = 0; k < s.rows; k += block_starting_at(s, k))
        if (block_starting_at(s, k) == 2 && is_selected(select, k, 2) &&
            !dispatch(is_conjugate_block)(s, p, k))
            return k + 1;
    return 0;
}

/** Left and right eigenvectors of a pair in generalized Schur form. */
void LAPACK(tgevc)(const char *side_option, const char *howmny, const lapack_logical select[],
                   const lapack_int *n, const scalar s[], const lapack_int *lds, const scalar p[],
                   const lapack_int *ldp, scalar vl[], const lapack_int *ldvl, scalar vr[],
                   const lapack_int *ldvr, const lapack_int *mm, lapack_int *m, scalar work[],
                   IF_COMPLEX(real rwork[], ) lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    const bool wants_left = is_one_of(side_option, "LB"), wants_right = is_one_of(side_option, "RB");
    const matrix s_view = square_view(s, n, lds), p_view = square_view(p, n, ldp);
    const integer_array chosen = integers_at(letter(howmny) == 'S' ? select : NULL);
    require(&call, 1, wants_left || wants_right);
    require(&call, 2, is_one_of(howmny, "ABS"));
    require(&call, 4, *n >= 0);
    require(&call, 6, *lds >= max(1, *n));
    require(&call, 8, *ldp >= max(1, *n));
    require(&call, 5, call.bad_argument || !has_overlapping_blocks(s_view));
    require(&call, 7, call.bad_argument || has_standard_diagonal(s_view, p_view));
    require_optional(&call, 10, wants_left, ldvl, *n);
    require_optional(&call, 12, wants_right, ldvr, *n);
    const idx count = chosen.data && !call.bad_argument ? count_selected(s_view, chosen) : *n;
    require(&call, 13, *mm >= count);
    LEND(&call, work, (IS_COMPLEX ? 2 : 6) * (idx)*n);
    IF_COMPLEX(LEND(&call, rwork, 2 * (idx)*n);)
    if (!admit(&call, *n, *n))
        return;
    keep_serial_unless(is_schur_worth_threads(2, *n));
    *m = (lapack_int)count;
    *info = (lapack_int)find_false_pair(s_view, p_view, chosen);
    if (*info > 0 && (propagates(s_view, HESSENBERG_ENTRIES, SPREADING_NAN) ||
                      propagates(p_view, entries_of(UPPER), SPREADING_NAN)))
        *info = 0;
    const bool transform = letter(howmny) == 'B';
    if (wants_left && *info == 0)
        pencil_eigenvectors(LEFT, s_view, p_view, chosen, transform, view(vl, *n, count, *ldvl),
                            &call.scratch);
    if (wants_right && *info == 0)
        pencil_eigenvectors(RIGHT, s_view, p_view, chosen, transform, view(vr, *n, count, *ldvr),
                            &call.scratch);
    leave(&call);
}
