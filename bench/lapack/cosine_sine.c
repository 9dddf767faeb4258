#include "lapack/recipes.h"

/* The CS decomposition halves the Q of the case's A, which B keeps for the judge. */
#define HALVED_UNITARY                                                                                       \
    CALL(geqrf, 0, N, N, A, LDA, TAU, WORKSPACE),                                                            \
        CALL_PAIR(orgqr, ungqr, 0, N, N, N, A, LDA, TAU, WORKSPACE), COPY(A, B), &(const step)               \
    {                                                                                                        \
        .action = split_in_quarters                                                                          \
    }
#define JOB VECTORS('Y')
#define LEFT_FACTORS D, U, LDA, U22, LDA
#define WORKSPACES WORKSPACE, COMPLEX_RWORK, COMPLEX_ONLY(LRWORK), IWORK
#define ORCSD                                                                                                \
    CALL_PAIR(orcsd, uncsd, 0, JOB, JOB, JOB, JOB, 'N', 'D', N, N1, N1, A, LDA, A12, LDA, A21, LDA, A22,     \
              LDA, LEFT_FACTORS, V, LDV, V22, LDV, WORKSPACES)
#define ORCSD2BY1                                                                                            \
    CALL_PAIR(orcsd2by1, uncsd2by1, 0, JOB, JOB, JOB, N, N1, N1, A, LDA, A21, LDA, LEFT_FACTORS, V, LDV,     \
              WORKSPACES)
#define GGSVD3                                                                                               \
    CALL(ggsvd3, 0, VECTORS('U'), VECTORS('V'), VECTORS('Q'), N, N, N, N1, N2, A, LDA, B, LDA, D, E, U, LDA, \
         V, LDV, Q, LDV, WORKSPACE, COMPLEX_RWORK, IWORK)

const recipe cosine_sine_recipes[] = {
    {SQUARE_PAIR, judge_cosine_sine, {HALVED_UNITARY, ORCSD}},
    {SQUARE_PAIR, judge_cosine_sine, {HALVED_UNITARY, ORCSD2BY1}},
    {SQUARE_PAIR, judge_generalized_singular, {GGSVD3}},
    {0},
};
