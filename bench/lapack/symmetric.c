#include "lapack/recipes.h"

#define ALL_WORKSPACES WORKSPACE, COMPLEX_RWORK, COMPLEX_ONLY(LRWORK), IWORK, LIWORK
#define BOUNDS REAL_ZERO, REAL_ZERO, ONE, IU, REAL_ZERO
#define SUBSET BOUNDS, FOUND, D, V, LDV
#define SUBSET_WORKSPACES WORK, COMPLEX_RWORK, IWORK, INDICES
#define JOB VECTORS('V')

#define FULL UPLO, N, A, LDA
#define SYEV_AS(name, hermitian, traits)                                                                     \
    CALL_PAIR(name, hermitian, traits, JOB, FULL, D, WORKSPACE, COMPLEX_RWORK)
#define SYEVD_AS(name, hermitian, traits) CALL_PAIR(name, hermitian, traits, JOB, FULL, D, ALL_WORKSPACES)
#define SYEVR_AS(name, hermitian, traits)                                                                    \
    CALL_PAIR(name, hermitian, traits, JOB, RANGE, FULL, SUBSET, INDICES, ALL_WORKSPACES)
#define SYEVX_AS(name, hermitian, traits)                                                                    \
    CALL_PAIR(name, hermitian, traits, JOB, RANGE, FULL, SUBSET, WORKSPACE, COMPLEX_RWORK, IWORK, INDICES)
#define SYEVD SYEVD_AS(syevd, heevd, 0)

#define BAND 'L', N, KD, A, LDAB
#define SBTRD CALL_PAIR(sbtrd, hbtrd, 0, JOB, BAND, D, E, V, LDV, WORK)
#define SBEV CALL_PAIR(sbev, hbev, 0, JOB, BAND, D, V, LDV, WORK, COMPLEX_RWORK)
#define SBEVD_AS(name, hermitian, traits)                                                                    \
    CALL_PAIR(name, hermitian, traits, JOB, BAND, D, V, LDV, ALL_WORKSPACES)
#define SBEVX CALL_PAIR(sbevx, hbevx, 0, JOB, RANGE, BAND, U, LDA, SUBSET, SUBSET_WORKSPACES)
#define SBEV_2STAGE                                                                                          \
    CALL_PAIR(sbev_2stage, hbev_2stage, HAS_NO_VECTORS, JOB, BAND, D, V, LDV, WORKSPACE, COMPLEX_RWORK)
#define SBEVX_2STAGE                                                                                         \
    CALL_PAIR(sbevx_2stage, hbevx_2stage, HAS_NO_VECTORS, JOB, RANGE, BAND, U, LDA, SUBSET, WORKSPACE,       \
              COMPLEX_RWORK, IWORK, INDICES)

#define BAND_PAIR 'L', N, KD, KD, A, LDAB, B, LDAB
#define SBGV CALL_PAIR(sbgv, hbgv, 0, JOB, BAND_PAIR, D, V, LDV, WORK, COMPLEX_RWORK)
#define SBGVD CALL_PAIR(sbgvd, hbgvd, 0, JOB, BAND_PAIR, D, V, LDV, ALL_WORKSPACES)
#define SBGVX CALL_PAIR(sbgvx, hbgvx, 0, JOB, RANGE, BAND_PAIR, U, LDA, SUBSET, SUBSET_WORKSPACES)

#define PACK (&(const step){.action = pack_triangles})
#define SPEV CALL_PAIR(spev, hpev, 0, JOB, UPLO, N, A, D, V, LDV, WORK, COMPLEX_RWORK)
#define SPEVD CALL_PAIR(spevd, hpevd, 0, JOB, UPLO, N, A, D, V, LDV, ALL_WORKSPACES)
#define SPEVX CALL_PAIR(spevx, hpevx, 0, JOB, RANGE, UPLO, N, A, SUBSET, SUBSET_WORKSPACES)
#define SPGV CALL_PAIR(spgv, hpgv, 0, ONE, JOB, UPLO, N, A, B, D, V, LDV, WORK, COMPLEX_RWORK)
#define SPGVD CALL_PAIR(spgvd, hpgvd, 0, ONE, JOB, UPLO, N, A, B, D, V, LDV, ALL_WORKSPACES)
#define SPGVX CALL_PAIR(spgvx, hpgvx, 0, ONE, JOB, RANGE, UPLO, N, A, B, SUBSET, SUBSET_WORKSPACES)

#define SYTRD CALL_PAIR(sytrd, hetrd, 0, UPLO, N, A, LDA, D, E, TAU, WORKSPACE)
#define ORGTR CALL_PAIR(orgtr, ungtr, NEEDS_VECTORS, UPLO, N, V, LDV, TAU, WORKSPACE)
#define ORMTR CALL_PAIR(ormtr, unmtr, NEEDS_VECTORS, 'L', UPLO, 'N', N, FOUND, A, LDA, TAU, V, LDV, WORKSPACE)
#define STEQR(start) CALL(steqr, 0, VECTORS(start), N, D, E, V, LDV, RWORK)
#define PTEQR CALL(pteqr, 0, VECTORS('I'), N, D, E, V, LDV, RWORK)
#define SHIFT (&(const step){.action = shift_to_definite})
#define SHIFT_BACK (&(const step){.action = shift_back})
#define STEDC CALL(stedc, 0, VECTORS('I'), N, D, E, V, LDV, ALL_WORKSPACES)
#define STERF CALL(sterf, IS_REAL | HAS_NO_VECTORS, N, D, E)
#define STEV CALL(stev, IS_REAL, JOB, N, D, E, V, LDV, RWORK)
#define STEVD CALL(stevd, IS_REAL, JOB, N, D, E, V, LDV, WORKSPACE, IWORK, LIWORK)
#define STEBZ                                                                                                \
    CALL(stebz, IS_REAL, RANGE, 'B', N, BOUNDS, D, E, FOUND, UNREAD, W, IBLOCK, ISPLIT, RWORK, IWORK)
#define SELECTED JOB, RANGE, N, D, E, REAL_ZERO, REAL_ZERO, ONE, IU
#define SELECTED_PAIRS FOUND, W, V, LDV
#define REAL_WORKSPACES RWORK, LRWORK, IWORK, LIWORK
#define STEVX CALL(stevx, IS_REAL, SELECTED, REAL_ZERO, SELECTED_PAIRS, RWORK, IWORK, INDICES)
#define STEVR CALL(stevr, IS_REAL, SELECTED, REAL_ZERO, SELECTED_PAIRS, INDICES, REAL_WORKSPACES)
#define STEGR CALL(stegr, 0, SELECTED, REAL_ZERO, SELECTED_PAIRS, INDICES, REAL_WORKSPACES)
#define STEMR CALL(stemr, 0, SELECTED, SELECTED_PAIRS, N, INDICES, TRYRAC, REAL_WORKSPACES)
#define STEIN CALL(stein, NEEDS_VECTORS, N, D, E, FOUND, W, IBLOCK, ISPLIT, V, LDV, RWORK, IWORK, INDICES)

#define PAIR UPLO, N, A, LDA, B, LDA
#define SYGV_AS(name, hermitian, traits)                                                                     \
    CALL_PAIR(name, hermitian, traits, ONE, JOB, PAIR, D, WORKSPACE, COMPLEX_RWORK)
#define SYGVD CALL_PAIR(sygvd, hegvd, 0, ONE, JOB, PAIR, D, ALL_WORKSPACES)
#define SYGVX                                                                                                \
    CALL_PAIR(sygvx, hegvx, 0, ONE, JOB, RANGE, PAIR, SUBSET, WORKSPACE, COMPLEX_RWORK, IWORK, INDICES)
#define POTRF CALL(potrf, 0, UPLO, N, B, LDA)
#define SYGST CALL_PAIR(sygst, hegst, 0, ONE, PAIR)
#define TRTRS CALL(trtrs, NEEDS_VECTORS, UPLO, CHOLESKY_TRANS, 'N', N, N, B, LDA, V, LDV)

const recipe symmetric_recipes[] = {
    {HERMITIAN, judge_hermitian, {SYEV_AS(syev, heev, 0), COPY(A, V)}},
    {HERMITIAN, judge_hermitian, {SYEVD, COPY(A, V)}},
    {HERMITIAN, judge_hermitian, {SYEVR_AS(syevr, heevr, 0)}},
    {HERMITIAN, judge_hermitian, {SYEVX_AS(syevx, heevx, 0)}},
    {HERMITIAN, judge_hermitian, {SYEV_AS(syev_2stage, heev_2stage, HAS_NO_VECTORS)}},
    {HERMITIAN, judge_hermitian, {SYEVD_AS(syevd_2stage, heevd_2stage, HAS_NO_VECTORS)}},
    {HERMITIAN, judge_hermitian, {SYEVR_AS(syevr_2stage, heevr_2stage, HAS_NO_VECTORS)}},
    {HERMITIAN, judge_hermitian, {SYEVX_AS(syevx_2stage, heevx_2stage, HAS_NO_VECTORS)}},
    {HERMITIAN, judge_hermitian, {SBEV}},
    {HERMITIAN, judge_hermitian, {SBEVD_AS(sbevd, hbevd, 0)}},
    {HERMITIAN, judge_hermitian, {SBEVX}},
    {HERMITIAN, judge_hermitian, {SBEV_2STAGE}},
    {HERMITIAN, judge_hermitian, {SBEVD_AS(sbevd_2stage, hbevd_2stage, HAS_NO_VECTORS)}},
    {HERMITIAN, judge_hermitian, {SBEVX_2STAGE}},
    {HERMITIAN, judge_hermitian, {PACK, SPEV}},
    {HERMITIAN, judge_hermitian, {PACK, SPEVD}},
    {HERMITIAN, judge_hermitian, {PACK, SPEVX}},
    {HERMITIAN, judge_hermitian, {SBTRD, STEQR('V')}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEDC, ORMTR}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEQR('I'), ORMTR}},
    {HERMITIAN, judge_hermitian, {SYTRD, COPY(A, V), ORGTR, STEQR('V')}},
    {HERMITIAN, judge_hermitian, {SYTRD, STERF}},
    {HERMITIAN, judge_hermitian, {SYTRD, SHIFT, PTEQR, SHIFT_BACK, ORMTR}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEV, ORMTR}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEVD, ORMTR}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEBZ, STEIN, ORMTR, W_TO_D}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEVX, ORMTR, W_TO_D}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEVR, ORMTR, W_TO_D}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEGR, ORMTR, W_TO_D}},
    {HERMITIAN, judge_hermitian, {SYTRD, STEMR, ORMTR, W_TO_D}},
    {DEFINITE_PAIR, judge_hermitian, {SYGV_AS(sygv, hegv, 0), COPY(A, V)}},
    {DEFINITE_PAIR, judge_hermitian, {SYGVD, COPY(A, V)}},
    {DEFINITE_PAIR, judge_hermitian, {SYGVX}},
    {DEFINITE_PAIR, judge_hermitian, {POTRF, SYGST, SYEVD, COPY(A, V), TRTRS}},
    {DEFINITE_PAIR, judge_hermitian, {SYGV_AS(sygv_2stage, hegv_2stage, HAS_NO_VECTORS)}},
    {DEFINITE_PAIR, judge_hermitian, {SBGV}},
    {DEFINITE_PAIR, judge_hermitian, {SBGVD}},
    {DEFINITE_PAIR, judge_hermitian, {SBGVX}},
    {DEFINITE_PAIR, judge_hermitian, {PACK, SPGV}},
    {DEFINITE_PAIR, judge_hermitian, {PACK, SPGVD}},
    {DEFINITE_PAIR, judge_hermitian, {PACK, SPGVX}},
    {0},
};
