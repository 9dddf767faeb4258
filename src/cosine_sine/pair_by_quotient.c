/* The SVD of the quotient is A B^-1 = U (C / S) V^H. Pivots have made B a diagonal times a triangle that is
 * nearly always well conditioned. So the quotient errs little in each column, and so does Jacobi's method.
 * That makes the rows of U^H A and V^H B parallel to rounding, which is checked.
 *
 * Drmac, A tangent algorithm for computing the generalized singular value decomposition (1998). */
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "blas/triangular.h"
#include "core/tasks.h"
#include "cosine_sine/triangular_pair.h"
#include "svd/accurate/drivers.h"

/* With U^H A in X and V^H B in W, makes W their common rows. Returns whether they were parallel. */
static bool merge_rows(const triangular_pair *p, matrix x, matrix w)
{
    const real *c = p->cosines, *s = p->sines;
    real misfit = 0;
    for (idx j = 0; j < x.cols; j++)
        for (idx i = 0; i < x.rows; i++) {
            misfit += abs_squared(s[i] * AT(x, i, j) - c[i] * AT(w, i, j));
            AT(w, i, j) = c[i] * AT(x, i, j) + s[i] * AT(w, i, j);
        }
    return sqrt(misfit) <= 2 * (real)(w.cols + 2) * ULP;
}

static bool align_by_svd(const triangular_pair *p, const svd_problem *quotient, matrix w, matrix buffer,
                         arena *scratch)
{
    const matrix x = quotient->a;
    enter_stage("quotient");
    shared_copy(AS_IS, p->a, x);
    triangular_solve(RIGHT, UPPER, AS_IS, p->b, x);
    if (accurate_svd(quotient, scratch) != SOLVED)
        return false;
    for (idx i = 0; i < x.rows; i++) {
        const real length = length2(quotient->values[i], 1);
        p->cosines[i] = quotient->values[i] / length;
        p->sines[i] = 1 / length;
    }
    multiply(1, ADJOINT, quotient->u, AS_IS, p->a, 0, x);
    multiply(1, AS_IS, quotient->vh, AS_IS, p->b, 0, w);
    if (!merge_rows(p, x, w))
        return false;
    follow_matrix(following_columns(p->u), RIGHT, quotient->u, square_at(buffer, 0, x.rows));
    follow_matrix(following_columns(p->v), LEFT, quotient->vh, buffer);
    return true;
}

bool align_rows_by_quotient(const triangular_pair *p, matrix w, arena *scratch)
{
    const idx r = p->a.rows, l = w.rows;
    const arena_mark mark = mark_of(scratch);
    const matrix buffer = take_matrix(scratch, l, l);
    const svd_problem quotient = {.a = cropped(buffer, r, l),
                                  .values = p->cosines,
                                  .u = take_matrix(scratch, r, r),
                                  .vh = take_matrix(scratch, l, l)};
    const bool is_aligned =
        buffer.data && quotient.u.data && quotient.vh.data && align_by_svd(p, &quotient, w, buffer, scratch);
    release_to(scratch, mark);
    return is_aligned;
}
