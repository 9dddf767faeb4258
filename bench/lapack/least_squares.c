#include "lapack/recipes.h"

#define GEQRF CALL(geqrf, 0, M, N, A, LDA, TAU, WORKSPACE)
#define GEQP3 CALL(geqp3, 0, M, N, A, LDA, PIVOTS, TAU, WORKSPACE, COMPLEX_RWORK)
#define ORGQR CALL_PAIR(orgqr, ungqr, NEEDS_VECTORS, M, K, K, U, LDA, TAU, WORKSPACE)
#define ORMQR CALL_PAIR(ormqr, unmqr, NEEDS_VECTORS, 'L', 'N', M, K, K, A, LDA, TAU, U, LDA, WORKSPACE)
#define GEQRT CALL(geqrt, NEEDS_VECTORS, M, N, NB, A, LDA, V, LDV, WORK)
#define GEMQRT CALL(gemqrt, NEEDS_VECTORS, 'L', 'N', M, K, K, NB, A, LDA, V, LDV, U, LDA, WORK)

#define GELQF CALL(gelqf, 0, M, N, A, LDA, TAU, WORKSPACE)
#define ORGLQ CALL_PAIR(orglq, unglq, NEEDS_VECTORS, K, N, K, V, LDV, TAU, WORKSPACE)
#define ORMLQ CALL_PAIR(ormlq, unmlq, NEEDS_VECTORS, 'R', 'N', K, N, K, A, LDA, TAU, V, LDV, WORKSPACE)

#define EQUATIONS M, N, ONE, A, LDA, X, LDX
#define RANK_AND_WORK REAL_ZERO, UNREAD, WORKSPACE, COMPLEX_RWORK

/* Both have the solution of the plain problem. */
#define GGLSE CALL(gglse, 0, M, N, N1, A, LDA, CONSTRAINTS, LDA, A12, A22, X, WORKSPACE)
#define GGGLM CALL(ggglm, 0, M, N, M, A, LDA, CONSTRAINTS, LDA, A12, X, A22, WORKSPACE)

const recipe least_squares_recipes[] = {
    {RECTANGULAR, judge_qr, {GEQRF, COPY(A, U), ORGQR}},
    {RECTANGULAR, judge_qr, {GEQRF, ORMQR}},
    {RECTANGULAR, judge_qr, {GEQP3, ORMQR}},
    {RECTANGULAR, judge_qr, {GEQRT, GEMQRT}},
    {RECTANGULAR, judge_lq, {GELQF, COPY(A, V), ORGLQ}},
    {RECTANGULAR, judge_lq, {GELQF, ORMLQ}},
    {RECTANGULAR, judge_least_squares, {CALL(gels, 0, 'N', EQUATIONS, WORKSPACE)}},
    {RECTANGULAR, judge_least_squares, {CALL(gelsy, 0, EQUATIONS, PIVOTS, RANK_AND_WORK)}},
    {RECTANGULAR, judge_least_squares, {CALL(gelss, 0, EQUATIONS, D, RANK_AND_WORK)}},
    {RECTANGULAR, judge_least_squares, {CALL(gelsd, 0, EQUATIONS, D, RANK_AND_WORK, IWORK)}},
    {RECTANGULAR, judge_least_squares, {CALL(gelst, 0, 'N', EQUATIONS, WORKSPACE)}},
    {RECTANGULAR, judge_least_squares, {CALL(getsls, 0, 'N', EQUATIONS, WORKSPACE)}},
    {RECTANGULAR, judge_least_squares, {&(const step){.action = add_equalities}, GGLSE}},
    {RECTANGULAR, judge_least_squares, {&(const step){.action = add_error_model}, GGGLM}},
    {0},
};
