#include "lapack/recipes.h"

#define JOB VECTORS('V')
#define BOTH_SIDES U, LDA, V, LDV
#define REAL_IWORKSPACE REAL_ONLY(IWORK), REAL_ONLY(LIWORK)
#define NO_SELECTION INDICES /* stands for a function that is never called */

#define GEEV CALL(geev, 0, 'N', JOB, N, A, LDA, EIGENVALUES, BOTH_SIDES, WORKSPACE, COMPLEX_RWORK)
#define GEEVX                                                                                                \
    CALL(geevx, 0, 'B', 'N', JOB, 'N', N, A, LDA, EIGENVALUES, BOTH_SIDES, ILO, IHI, SCALE, NORMS, W,        \
         RSCALE, WORKSPACE, REAL_ONLY(IWORK), COMPLEX_RWORK)
#define SCHUR N, A, LDA, UNREAD, EIGENVALUES, V, LDV
#define GEES CALL(gees, 0, JOB, 'N', NO_SELECTION, SCHUR, WORKSPACE, COMPLEX_RWORK, SELECT)
#define GEESX                                                                                                \
    CALL(geesx, 0, JOB, 'N', NO_SELECTION, 'N', SCHUR, W, NORMS, WORKSPACE, REAL_IWORKSPACE, COMPLEX_RWORK,  \
         SELECT)

#define GEBAL CALL(gebal, 0, 'B', N, A, LDA, ILO, IHI, SCALE)
#define GEBAK CALL(gebak, NEEDS_VECTORS, 'B', 'R', N, ILO, IHI, SCALE, N, V, LDV)
#define GEHRD CALL(gehrd, 0, N, ILO, IHI, A, LDA, TAU, WORKSPACE)
#define ORGHR CALL_PAIR(orghr, unghr, NEEDS_VECTORS, N, ILO, IHI, V, LDV, TAU, WORKSPACE)
#define ORMHR CALL_PAIR(ormhr, unmhr, NEEDS_VECTORS, 'L', 'N', N, N, ILO, IHI, U, LDA, TAU, V, LDV, WORKSPACE)
#define HESSENBERG N, ILO, IHI, A, LDA, EIGENVALUES
#define HSEQR(start) CALL(hseqr, 0, BY_JOB('S', 'E'), VECTORS(start), HESSENBERG, V, LDV, WORKSPACE)
#define LAHQR CALL(lahqr, 0, BY_JOB(ONE, ZERO), BY_JOB(ONE, ZERO), HESSENBERG, ONE, N, V, LDV)

#define TRIANGLE SELECT, N, A, LDA, BOTH_SIDES
#define TREVC(sides) CALL(trevc, NEEDS_VECTORS, sides, 'B', TRIANGLE, N, UNREAD, WORK, COMPLEX_RWORK)
#define TREVC3                                                                                               \
    CALL(trevc3, NEEDS_VECTORS, 'R', 'B', TRIANGLE, N, UNREAD, WORKSPACE, COMPLEX_RWORK, COMPLEX_ONLY(N))
#define TRSNA                                                                                                \
    CALL(trsna, NEEDS_VECTORS, 'B', 'A', TRIANGLE, W, NORMS, N, UNREAD, WORK, N, REAL_ONLY(IWORK),           \
         COMPLEX_RWORK)
#define TREXC CALL(trexc, NEEDS_VECTORS, 'V', N, A, LDA, V, LDV, IFST, ILST, REAL_ONLY(WORK))
#define TRSEN                                                                                                \
    CALL(trsen, NEEDS_VECTORS, 'N', 'V', SELECT, N, A, LDA, V, LDV, EIGENVALUES, UNREAD, W, NORMS,           \
         WORKSPACE, REAL_IWORKSPACE)
#define TRSYL CALL(trsyl, NEEDS_VECTORS, 'N', 'N', MINUS_ONE, N1, N2, A, LDA, A22, LDA, A12, LDA, SCALE)
#define TRSYL3                                                                                               \
    CALL(trsyl3, NEEDS_VECTORS, 'N', 'N', MINUS_ONE, N1, N2, A, LDA, A22, LDA, A12, LDA, SCALE,              \
         REAL_ONLY(IWORK), REAL_ONLY(LDZ), RWORK, LDZ)

/* The eigenvalues come from a copy of H. */
#define SELECT_ALL (&(const step){.action = select_all})
#define VALUES_OF_V CALL(hseqr, 0, 'E', 'N', N, ILO, IHI, V, LDV, EIGENVALUES, V, LDV, WORKSPACE)
#define HSEIN                                                                                                \
    CALL(hsein, NEEDS_VECTORS, 'R', 'Q', 'N', SELECT, N, A, LDA, EIGENVALUES, BOTH_SIDES, N, UNREAD, WORK,   \
         COMPLEX_RWORK, IBLOCK, ISPLIT)

const recipe nonsymmetric_recipes[] = {
    {SQUARE, judge_eigenvectors, {GEEV}},
    {SQUARE, judge_eigenvectors, {GEEVX}},
    {SQUARE, judge_schur, {GEES}},
    {SQUARE, judge_schur, {GEESX}},
    {SQUARE, judge_schur, {GEHRD, COPY(A, U), HSEQR('I'), ORMHR}},
    {SQUARE, judge_schur, {GEHRD, COPY(A, U), LAHQR, ORMHR}},
    {SQUARE, judge_eigenvectors, {GEBAL, GEHRD, COPY(A, V), ORGHR, HSEQR('V'), TREVC3, GEBAK}},
    {SQUARE, judge_eigenvectors, {GEES, TREVC('R')}},
    {SQUARE, NULL, {GEES, COPY(V, U), TREVC('B'), TRSNA}},
    {SQUARE, judge_schur, {GEES, TREXC}},
    {SQUARE, judge_schur, {GEES, TRSEN}},
    {SQUARE, judge_sylvester, {GEES, SPLIT, TRSYL}},
    {SQUARE, judge_sylvester, {GEES, SPLIT, TRSYL3}},
    {SQUARE, judge_eigenvectors, {GEHRD, COPY(A, U), COPY(A, V), VALUES_OF_V, SELECT_ALL, HSEIN, ORMHR}},
    {0},
};
