/* A reflector keeps the digits of small rows if it maps a column to its largest entry. So the reduction
 * pivots, which changes only the rounding errors of T: it still starts from LAPACK's row. Sorting the rows
 * instead would start from the largest, and that is worse for some matrices, such as tridiagonal ones.
 *
 * But T itself may hold a small eigenvalue only as a difference of large entries. That happens where a few
 * rows are far smaller than the rest, and it shows in T's own pivots. A definite matrix is then factored as
 * L L^H, which no scaling of its rows disturbs, and its eigenvalues are the squared singular values of L.
 * At worst those lose half as many digits as an error of ulp |A| costs.
 *
 * Cox and Higham, Stability of Householder QR factorization for weighted least squares problems (1998).
 * Demmel and Veselic, Jacobi's method is more accurate than QR (1992). */
#include "symmetric/graded.h"

#include "blas/shared_passes.h"
#include "blas/triangular.h"
#include "core/sort.h"
#include "svd/svd.h"
#include "symmetric/reduce/tridiagonalize.h"
#include "symmetric/tridiagonal_eigen.h"

/* The singular values take twice the work of T. They are tried if T magnifies rounding errors more than this,
 * and more than SURE_GAIN times as much as L does. */
#define BEARABLE_CONDITION BY_WIDTH(0x1p12F, 0x1p16)
enum { SURE_GAIN = 16 };

/* The most by which a pivot of sign T = L D L^T magnifies relative errors in T's diagonal. It is 1 / ULP if
 * a pivot has no correct digit. */
static real pivot_condition(tridiagonal t, real sign)
{
    real worst = 0, condition = 0, taken = 0;
    for (idx i = 0; i < t.n; i++) {
        const real d = sign * t.d[i], pivot = d - taken;
        if (pivot <= SAFE_MIN || pivot <= ULP * (d + taken * condition))
            return 1 / ULP;
        condition = (d + taken * condition) / pivot;
        worst = real_max(worst, condition);
        const real e = i + 1 < t.n ? fabs(t.e[i]) : 0, root = sqrt(pivot);
        taken = e > root * ROOT_SAFE_MAX ? SAFE_MAX : square(e / root);
    }
    return worst;
}

/* The rows of sign A, whose diagonal is positive, in some order. */
typedef struct {
    triangle part;
    matrix a;
    real sign;
    idx *order;
} permuted;

static real diagonal_entry(const permuted *p, idx i)
{
    return p->sign * re(AT(p->a, p->order[i], p->order[i]));
}

static inline bool put_larger_row_first(void *context, idx i, idx j)
{
    const permuted *p = context;
    const bool is_misplaced = diagonal_entry(p, i) < diagonal_entry(p, j);
    if (is_misplaced)
        SWAP(p->order[i], p->order[j]);
    return is_misplaced;
}

/* Copies it to L's lower triangle, with the large rows first. False if a minor of order 2 is negative, on
 * which the factorization might overflow. `roots` has room for n. */
static bool copy_sorted(permuted p, matrix l, real *roots)
{
    for (idx i = 0; i < l.rows; i++)
        p.order[i] = i;
    shell_sort(l.rows, put_larger_row_first, &p);
    shared_set_zero(l);
    for (idx j = l.cols - 1; j >= 0; j--) {
        AT(l, j, j) = diagonal_entry(&p, j);
        roots[j] = sqrt(diagonal_entry(&p, j));
        for (idx i = j + 1; i < l.rows; i++) {
            AT(l, i, j) = p.sign * hermitian_entry(p.part, p.a, p.order[i], p.order[j]);
            if (largest_part(AT(l, i, j)) > roots[i] * roots[j])
                return false;
        }
    }
    return true;
}

/* The least ratio of a pivot to its diagonal entry, whose root is given. */
static real least_pivot_ratio(matrix l, const real *roots)
{
    real least = 1;
    for (idx i = 0; i < l.rows; i++)
        least = real_min(least, re(AT(l, i, i)) / roots[i]);
    return square(least);
}

/* T becomes diagonal, with the squared singular values of L. Their product beside L's determinant shows their
 * error. An eigenvalue of T that agrees with one to that error stays, since it may be better still. `room`
 * holds 2 n reals. */
static void take_singular_values(matrix l, real sign, tridiagonal t, real *room, arena *scratch)
{
    real *values = room, *pivots = room + t.n;
    for (idx i = 0; i < t.n; i++)
        pivots[i] = re(AT(l, i, i));
    const svd_problem problem = {SVD_BY_QR_ITERATION, l, values, NO_MATRIX, NO_MATRIX};
    if (singular_value_decomposition(&problem, scratch) != SOLVED || values[t.n - 1] == 0)
        return;
    real error = 0;
    for (idx i = 0; i < t.n; i++)
        error += 2 * log(values[i] / pivots[i]);
    const bool has_own_values = tridiagonal_eigen(t, VALUES_ONLY, real_part_of_storage(NO_MATRIX), scratch);
    for (idx i = 0; i < t.n; i++) {
        const real value = sign * square(values[sign > 0 ? t.n - 1 - i : i]);
        if (!has_own_values || fabs(t.d[i] - value) > 4 * fabs(error * value))
            t.d[i] = value;
    }
    memset(t.e, 0, (t.n - 1) * sizeof(real));
}

static bool has_definite_diagonal(matrix a, real sign)
{
    for (idx i = 0; i < a.rows; i++)
        if (sign * re(AT(a, i, i)) < SAFE_MIN)
            return false;
    return true;
}

bool reduce_graded(triangle part, matrix a, tridiagonal t, arena *scratch)
{
    if (!tridiagonalize_with_pivots(part, a, t, scratch))
        return false;
    const real sign = copysign((real)1, re(a.data[0]));
    const real condition = has_definite_diagonal(a, sign) ? pivot_condition(t, sign) : 0;
    if (condition <= BEARABLE_CONDITION)
        return true;
    const arena_mark mark = mark_of(scratch);
    const matrix l = take_matrix(scratch, t.n, t.n);
    const permuted rows = {part, a, sign, TAKE(scratch, idx, t.n)};
    real *room = TAKE(scratch, real, 2 * t.n);
    if (l.data && rows.order && room && SECURE(scratch, real, 5 * t.n) && copy_sorted(rows, l, room) &&
        factor_cholesky(LOWER, l) == 0 && least_pivot_ratio(l, room) * condition > (real)SURE_GAIN)
        take_singular_values(l, sign, t, room, scratch);
    release_to(scratch, mark);
    return true;
}
