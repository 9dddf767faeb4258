/* With A P = Q R, the columns of X = R^H are scaled and otherwise well conditioned, so Jacobi's method is
 * both accurate and quick on them. From X J = Y S follow U = Q J and V = P Y.
 *
 * Drmac and Veselic, New fast and accurate Jacobi SVD algorithm I and II (2008). */
#include "svd/accurate/preconditioned.h"

#include "blas/shared_passes.h"
#include "householder/qr.h"
#include "svd/accurate/sizes.h"

#include <string.h>

void complete_basis(matrix q, idx known, matrix room, scalar *tau, arena *scratch)
{
    if (known >= q.cols)
        return;
    const matrix spanned = block(room, 0, 0, q.rows, known), rest = trailing(q, 0, known);
    set_zero(row_range(rest, 0, known));
    set_identity(trailing(rest, known, 0));
    if (known == 0)
        return;
    copy_matrix(column_range(q, 0, known), spanned);
    factor_qr(spanned, tau, scratch);
    apply_reflectors(LEFT, AS_IS, (reflectors){AS_QR, spanned, tau}, rest, scratch);
}

/* X <- R^H. It may take A's place. */
static void copy_adjoint(const revealing_qr *f, matrix x)
{
    if (x.data == f->a.data)
        shared_transpose(ADJOINT, square_at(f->a, 0, x.rows));
    else
        shared_copy(ADJOINT, row_range(f->a, 0, x.cols), x);
    zero_above(x, 0);
}

/* V <- P V. */
static void permute_rows(integer_array pivots, matrix v, scalar *spare)
{
    for (idx j = 0; j < v.cols; j++) {
        memcpy(spare, column(v, j), v.rows * sizeof(scalar));
        for (idx i = 0; i < v.rows; i++)
            AT(v, integer_at(pivots, i) - 1, j) = spare[i];
    }
}

/* Factors a copy of A. Returns false if there is no room. */
static bool factor_copy(matrix a, bool has_pivots, bool sorts_rows, revealing_qr *f, arena *scratch)
{
    int64_t *places = TAKE(scratch, int64_t, 2 * a.cols);
    const matrix copy = take_matrix(scratch, a.rows, a.cols);
    scalar *tau = TAKE(scratch, scalar, a.cols);
    real *spare = TAKE(scratch, real, max(a.rows, 2 * a.cols));
    if (!places || !copy.data || !tau || !spare)
        return false;
    *f = (revealing_qr){copy,
                        tau,
                        {has_pivots ? places : NULL, true},
                        {places + a.cols, true},
                        .sorted_rows = sorts_rows ? a.cols : 0};
    shared_copy(AS_IS, a, copy);
    factor_revealing(f, (rank_rule){0}, spare, scratch);
    return true;
}

/* The next column of a triangle whose diagonal entry is far below the last, as in a singular matrix. */
static idx next_gap(matrix x, idx j)
{
    do
        j++;
    while (j < x.cols && abs1(AT(x, j, j)) > sqrt(ULP) * abs1(AT(x, j - 1, j - 1)));
    return j;
}

/* The usual SVD blurs the vectors on the two sides of a gap, so each side gets a head start of its own. */
static void start_by_parts(matrix x, matrix j, real *spare, arena *scratch)
{
    set_identity(j);
    for (idx first = 0, end; first < x.cols && x.cols > FEW_COLUMNS; first = end) {
        end = next_gap(x, first);
        const matrix part = block(x, first, first, x.rows - first, end - first);
        const matrix w = j.data ? square_at(j, first, part.cols) : NO_MATRIX;
        if (part.cols > FEW_COLUMNS && !seems_orthogonal(part) && !take_head_start(part, w, spare, scratch))
            set_identity(w);
    }
}

/* X <- Y if that is wanted, and J. */
static jacobi_report solve_triangle(matrix x, bool wants_y, refactoring again, real *values, matrix j,
                                    real *spare, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    revealing_qr f;
    if (again.count > 0 && factor_copy(x, again.has_pivots, false, &f, scratch))
        return jacobi_svd_of_factors(&f, (refactoring){again.count - 1, false}, values,
                                     wants_y ? x : NO_MATRIX, j, spare, scratch);
    release_to(scratch, mark);
    start_by_parts(x, j, values, scratch);
    return orthogonalize_columns(x, values, j, usual_tolerance(x), spare, scratch);
}

jacobi_report jacobi_svd_of_factors(const revealing_qr *f, refactoring again, real *values, matrix u,
                                    matrix v, real *spare, arena *scratch)
{
    const idx n = f->a.cols, rank = f->rank;
    const arena_mark mark = mark_of(scratch);
    /* A holds Q for as long as U needs it. */
    matrix x = u.data && !v.data ? take_matrix(scratch, n, rank) : block(v.data ? v : f->a, 0, 0, n, rank);
    jacobi_report report = {.has_converged = true};
    memset(values, 0, n * sizeof(real));
    if (rank == 0) {
        set_identity(u);
    } else if (x.data) {
        copy_adjoint(f, x);
        /* A second factorisation makes the two sides of a gap nearly orthogonal. */
        if (f->pivots.data && n > FEW_COLUMNS && next_gap(x, 0) < rank - FEW_COLUMNS)
            again.count = 1;
        report = solve_triangle(x, v.data != NULL, again, values, cropped(u, rank, rank), spare, scratch);
        expand_left_vectors(f, rank, u, scratch);
    } else {
        expand_left_vectors(f, 0, u, scratch);
        x = block(f->a, 0, 0, n, rank);
        copy_adjoint(f, x);
        report =
            orthogonalize_columns(x, values, column_range(u, 0, rank), usual_tolerance(x), spare, scratch);
    }
    release_to(scratch, mark);
    complete_basis(v, count_normal(rank, values), f->a, f->tau, scratch);
    if (f->pivots.data)
        permute_rows(f->pivots, v, f->tau);
    return report;
}

/* An entry of a reflector is about the ratio of two rows, and must not underflow. */
static bool suits_reflectors(matrix a, real *sizes)
{
    real least = REAL_MAX, greatest = 0;
    dispatch(measure_rows)(a, sizes);
    for (idx i = 0; i < a.rows; i++) {
        least = real_min(least, sizes[i] > 0 ? sizes[i] : least);
        greatest = real_max(greatest, sizes[i]);
    }
    return least / greatest > SAFE_MIN / ULP;
}

bool try_preconditioned_jacobi(matrix a, real *values, matrix u, matrix v, jacobi_report *report,
                               arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    revealing_qr f;
    real *spare = TAKE(scratch, real, a.rows);
    const bool is_factored = spare && suits_reflectors(a, spare) && factor_copy(a, true, true, &f, scratch);
    if (is_factored)
        *report = jacobi_svd_of_factors(&f, (refactoring){0}, values, u, v, spare, scratch);
    release_to(scratch, mark);
    return is_factored;
}
