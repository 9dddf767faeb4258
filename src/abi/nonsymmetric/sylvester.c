/* The Sylvester equation between two Schur forms. */
#include "nonsymmetric/condition/sylvester.h"

#include "abi/entry.h"

static void serve_equation(entry *call, const char *trana, const char *tranb, lapack_int sign, matrix a,
                           matrix b, matrix c, real *scale)
{
    const char *operations = IS_COMPLEX ? "NC" : "NTC";
    require(call, 1, is_one_of(trana, operations));
    require(call, 2, is_one_of(tranb, operations));
    require(call, 3, sign == 1 || sign == -1);
    require(call, 4, c.rows >= 0);
    require(call, 5, c.cols >= 0);
    require(call, 7, a.ld >= max(1, c.rows));
    require(call, 9, b.ld >= max(1, c.cols));
    require(call, 11, c.ld >= max(1, c.rows));
    if (!admit(call, c.rows, c.cols))
        return;
    *scale = 1;
    if (!is_empty(c)) {
        sylvester_equation equation =
            pose_sylvester(operation_of(trana), a, (real)sign, operation_of(tranb), b);
        *scale = solve_sylvester(&equation, c);
        *call->info = equation.is_perturbed;
    }
    leave(call);
}

/** Solves op(A) X + ISGN X op(B) = SCALE C, for A and B in Schur form. */
void LAPACK(trsyl)(const char *trana, const char *tranb, const lapack_int *isgn, const lapack_int *m,
                   const lapack_int *n, const scalar a[], const lapack_int *lda, const scalar b[],
                   const lapack_int *ldb, scalar c[], const lapack_int *ldc, real *scale, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    serve_equation(&call, trana, tranb, *isgn, view(a, *m, *m, *lda), view(b, *n, *n, *ldb),
                   view(c, *m, *n, *ldc), scale);
}

/** The same as trsyl. It needs neither workspace, so a query asks for the least that LAPACK allows. */
void LAPACK(trsyl3)(const char *trana, const char *tranb, const lapack_int *isgn, const lapack_int *m,
                    const lapack_int *n, const scalar a[], const lapack_int *lda, const scalar b[],
                    const lapack_int *ldb, scalar c[], const lapack_int *ldc, real *scale,
                    IF_REAL(lapack_int iwork[], const lapack_int *liwork, ) real swork[],
                    const lapack_int *ldswork, lapack_int *info)
{
    entry call;
    ENTER(&call, info);
    IF_REAL(note_query(&call, liwork);)
    note_query(&call, ldswork);
    serve_equation(&call, trana, tranb, *isgn, view(a, *m, *m, *lda), view(b, *n, *n, *ldb),
                   view(c, *m, *n, *ldc), scale);
    if (call.is_query && *info == 0) {
        IF_REAL(iwork[0] = 1;)
        swork[0] = 2; /* its rows and its columns */
        swork[1] = 1;
    }
}
