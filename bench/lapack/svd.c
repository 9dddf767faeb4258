#include "lapack/recipes.h"

#define THIN VECTORS('S')
#define FACTORS M, N, A, LDA, D, U, LDA, V, LDV
#define GESVD CALL(gesvd, 0, THIN, THIN, FACTORS, WORKSPACE, COMPLEX_RWORK)
#define GESDD CALL(gesdd, 0, THIN, FACTORS, WORKSPACE, COMPLEX_RWORK, IWORK)

#define GEBRD CALL(gebrd, 0, M, N, A, LDA, D, E, TAU, TAUP, WORKSPACE)
#define ORGBR_Q CALL_PAIR(orgbr, ungbr, NEEDS_VECTORS, 'Q', M, K, N, U, LDA, TAU, WORKSPACE)
#define ORGBR_P CALL_PAIR(orgbr, ungbr, NEEDS_VECTORS, 'P', K, N, M, V, LDV, TAUP, WORKSPACE)
#define ORMBR(...) CALL_PAIR(ormbr, unmbr, NEEDS_VECTORS, __VA_ARGS__, WORKSPACE)
#define ORMBR_Q ORMBR('Q', 'L', 'N', M, K, N, A, LDA, TAU, U, LDA)
#define ORMBR_P ORMBR('P', 'R', ADJOINT_LETTER, K, N, M, A, LDA, TAUP, V, LDV)
#define BDSQR(u_rows, v_cols)                                                                                \
    CALL(bdsqr, 0, BIDIAGONAL_UPLO, K, BY_JOB(v_cols, ZERO), BY_JOB(u_rows, ZERO), ZERO, D, E, V, LDV, U,    \
         LDA, WORK, ONE, RWORK)
#define BDSDC                                                                                                \
    CALL(bdsdc, IS_REAL, BIDIAGONAL_UPLO, VECTORS('I'), K, D, E, U, LDA, V, LDV, W, INDICES, RWORK, IWORK)

#define TRIPLETS REAL_ZERO, REAL_ZERO, ONE, IU, FOUND
#define GESVDX                                                                                               \
    CALL(gesvdx, 0, VECTORS('V'), VECTORS('V'), RANGE, M, N, A, LDA, TRIPLETS, D, U, LDA, V, LDV, WORKSPACE, \
         COMPLEX_RWORK, IWORK)
#define BDSVDX                                                                                               \
    CALL(bdsvdx, IS_REAL, BIDIAGONAL_UPLO, VECTORS('V'), RANGE, K, D, E, TRIPLETS, W, Z, LDZ, RWORK, IWORK)
#define UNSTACK (&(const step){.traits = NEEDS_VECTORS, .action = unstack_vectors})

#define JACOBI_WORKSPACE WORK, REAL_ONLY(AMPLE), COMPLEX_ONLY(LWORK), COMPLEX_RWORK, COMPLEX_ONLY(LRWORK)
#define GESVJ CALL(gesvj, 0, 'G', VECTORS('U'), VECTORS('V'), M, N, A, LDA, D, ZERO, V, LDV, JACOBI_WORKSPACE)
#define GEJSV CALL(gejsv, 0, 'F', VECTORS('U'), VECTORS('V'), 'R', 'N', 'N', FACTORS, JACOBI_WORKSPACE, IWORK)
#define GESVDQ                                                                                               \
    CALL(gesvdq, 0, 'H', 'P', 'N', THIN, VECTORS('V'), FACTORS, UNREAD, IWORK, LIWORK, WORKSPACE, RWORK,     \
         LRWORK)
#define ADJOINT_OF_V (&(const step){.traits = NEEDS_VECTORS, .action = take_adjoint_of_v})

const recipe svd_recipes[] = {
    {RECTANGULAR, judge_singular, {GESVD}},
    {RECTANGULAR, judge_singular, {GESDD}},
    {RECTANGULAR, judge_singular, {GEBRD, BDSQR(K, K), ORMBR_Q, ORMBR_P}},
    {RECTANGULAR, judge_singular, {GEBRD, BDSDC, ORMBR_Q, ORMBR_P}},
    {RECTANGULAR, judge_singular, {GEBRD, COPY(A, U), COPY(A, V), ORGBR_Q, ORGBR_P, BDSQR(M, N)}},
    {RECTANGULAR, judge_singular, {GESVDX}},
    {RECTANGULAR, judge_singular, {GEBRD, BDSVDX, UNSTACK, W_TO_D, ORMBR_Q, ORMBR_P}},
    {RECTANGULAR, judge_singular, {GESVJ, COPY(A, U), ADJOINT_OF_V}},
    {RECTANGULAR, judge_singular, {GEJSV, ADJOINT_OF_V}},
    {RECTANGULAR, judge_singular, {GESVDQ}},
    {0},
};
