#include "lapack/recipes.h"

#define JOB VECTORS('V')
#define PAIR A, LDA, B, LDA
#define BOTH_SIDES U, LDA, V, LDV
#define RESULTS EIGENVALUES, BETA, BOTH_SIDES

#define GGEV(name) CALL(name, 0, 'N', JOB, N, PAIR, RESULTS, WORKSPACE, COMPLEX_RWORK)
#define GGES(name)                                                                                           \
    CALL(name, 0, JOB, JOB, 'N', INDICES, N, PAIR, UNREAD, RESULTS, WORKSPACE, COMPLEX_RWORK, SELECT)
#define GGEVX                                                                                                \
    CALL(ggevx, 0, 'B', 'N', JOB, 'N', N, PAIR, RESULTS, ILO, IHI, SCALE, RSCALE, NORMS, NORMS, W, W,        \
         WORKSPACE, COMPLEX_RWORK, IWORK, SELECT)
#define GGESX                                                                                                \
    CALL(ggesx, 0, JOB, JOB, 'N', INDICES, 'N', N, PAIR, UNREAD, RESULTS, W, NORMS, WORKSPACE,               \
         COMPLEX_RWORK, IWORK, LIWORK, SELECT)

#define GGBAL CALL(ggbal, 0, 'B', N, PAIR, ILO, IHI, SCALE, RSCALE, RWORK)
#define GGBAK CALL(ggbak, NEEDS_VECTORS, 'B', 'R', N, ILO, IHI, SCALE, RSCALE, N, V, LDV)
#define TRIANGULAR_B                                                                                         \
    CALL(geqrf, 0, N, N, B, LDA, TAU, WORKSPACE),                                                            \
        CALL_PAIR(ormqr, unmqr, 0, 'L', ADJOINT_LETTER, N, N, N, B, LDA, TAU, A, LDA, WORKSPACE),            \
        COPY(B, U), CALL_PAIR(orgqr, ungqr, NEEDS_VECTORS, N, N, N, U, LDA, TAU, WORKSPACE)
#define GGHRD CALL(gghrd, 0, JOB, JOB, N, ILO, IHI, PAIR, BOTH_SIDES)
#define GGHD3 CALL(gghd3, 0, JOB, JOB, N, ILO, IHI, PAIR, BOTH_SIDES, WORKSPACE)
#define HGEQZ CALL(hgeqz, 0, BY_JOB('S', 'E'), JOB, JOB, N, ILO, IHI, PAIR, RESULTS, WORKSPACE, COMPLEX_RWORK)

#define TGEVC(sides, how)                                                                                    \
    CALL(tgevc, NEEDS_VECTORS, sides, how, SELECT, N, PAIR, BOTH_SIDES, N, UNREAD, WORK, COMPLEX_RWORK)
#define TGSNA                                                                                                \
    CALL(tgsna, NEEDS_VECTORS, 'B', 'A', SELECT, N, PAIR, BOTH_SIDES, W, NORMS, N, UNREAD, WORKSPACE, IWORK)
#define TGEXC                                                                                                \
    CALL(tgexc, NEEDS_VECTORS, ONE, ONE, N, PAIR, BOTH_SIDES, IFST, ILST, REAL_ONLY(WORK), REAL_ONLY(LWORK))
#define TGSEN                                                                                                \
    CALL(tgsen, NEEDS_VECTORS, ZERO, ONE, ONE, SELECT, N, PAIR, RESULTS, UNREAD, W, W, NORMS, WORKSPACE,     \
         IWORK, LIWORK)
#define TGSYL                                                                                                \
    CALL(tgsyl, NEEDS_VECTORS, 'N', ZERO, N1, N2, A, LDA, A22, LDA, A12, LDA, B, LDA, B22, LDA, B12, LDA,    \
         SCALE, NORMS, WORKSPACE, IWORK)

const recipe pairs_recipes[] = {
    {SQUARE_PAIR, judge_eigenvectors, {GGEV(ggev)}},
    {SQUARE_PAIR, judge_eigenvectors, {GGEV(ggev3)}},
    {SQUARE_PAIR, judge_schur, {GGES(gges)}},
    {SQUARE_PAIR, judge_schur, {GGES(gges3)}},
    {SQUARE_PAIR, judge_eigenvectors, {GGBAL, GGEV(ggev3), GGBAK}},
    {SQUARE_PAIR, judge_schur, {TRIANGULAR_B, GGHD3, HGEQZ}},
    {SQUARE_PAIR, judge_schur, {TRIANGULAR_B, GGHRD, HGEQZ}},
    {SQUARE_PAIR, judge_eigenvectors, {GGES(gges3), TGEVC('R', 'B')}},
    {SQUARE_PAIR, judge_schur, {GGES(gges3), TGEXC}},
    {SQUARE_PAIR, judge_schur, {GGES(gges3), TGSEN}},
    {SQUARE_PAIR, judge_sylvester, {GGES(gges3), SPLIT, TGSYL}},
    {SQUARE_PAIR, judge_eigenvectors, {GGEVX}},
    {SQUARE_PAIR, judge_schur, {GGESX}},
    {SQUARE_PAIR, NULL, {GGES(gges3), TGEVC('B', 'A'), TGSNA}},
    {0},
};
