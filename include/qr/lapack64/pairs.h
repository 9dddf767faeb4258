/* Generated from src/abi/pairs/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK64_PAIRS_H
#define QR_LAPACK64_PAIRS_H

#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Balances a matrix pair by permutations and by scaling rows and columns. */
QR_API void sggbal_64_(const char *job, const int64_t *n, float a[], const int64_t *lda, float b[],
                       const int64_t *ldb, int64_t *ilo, int64_t *ihi, float lscale[], float rscale[],
                       float work[], int64_t *info);
QR_API void dggbal_64_(const char *job, const int64_t *n, double a[], const int64_t *lda, double b[],
                       const int64_t *ldb, int64_t *ilo, int64_t *ihi, double lscale[], double rscale[],
                       double work[], int64_t *info);
QR_API void cggbal_64_(const char *job, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       qr_complex_float b[], const int64_t *ldb, int64_t *ilo, int64_t *ihi, float lscale[],
                       float rscale[], float work[], int64_t *info);
QR_API void zggbal_64_(const char *job, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       qr_complex_double b[], const int64_t *ldb, int64_t *ilo, int64_t *ihi, double lscale[],
                       double rscale[], double work[], int64_t *info);

/** Takes the eigenvectors of a pair balanced by ggbal to those of the original pair. */
QR_API void sggbak_64_(const char *job, const char *side_option, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const float lscale[], const float rscale[], const int64_t *m,
                       float v[], const int64_t *ldv, int64_t *info);
QR_API void dggbak_64_(const char *job, const char *side_option, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const double lscale[], const double rscale[], const int64_t *m,
                       double v[], const int64_t *ldv, int64_t *info);
QR_API void cggbak_64_(const char *job, const char *side_option, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const float lscale[], const float rscale[], const int64_t *m,
                       qr_complex_float v[], const int64_t *ldv, int64_t *info);
QR_API void zggbak_64_(const char *job, const char *side_option, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const double lscale[], const double rscale[], const int64_t *m,
                       qr_complex_double v[], const int64_t *ldv, int64_t *info);

/** Eigenvalues and left and right eigenvectors of a matrix pair. */
QR_API void sggev_64_(const char *jobvl, const char *jobvr, const int64_t *n, float a[], const int64_t *lda,
                      float b[], const int64_t *ldb, float alphar[], float alphai[], float beta[], float vl[],
                      const int64_t *ldvl, float vr[], const int64_t *ldvr, float work[],
                      const int64_t *lwork, int64_t *info);
QR_API void dggev_64_(const char *jobvl, const char *jobvr, const int64_t *n, double a[], const int64_t *lda,
                      double b[], const int64_t *ldb, double alphar[], double alphai[], double beta[],
                      double vl[], const int64_t *ldvl, double vr[], const int64_t *ldvr, double work[],
                      const int64_t *lwork, int64_t *info);
QR_API void cggev_64_(const char *jobvl, const char *jobvr, const int64_t *n, qr_complex_float a[],
                      const int64_t *lda, qr_complex_float b[], const int64_t *ldb, qr_complex_float alpha[],
                      qr_complex_float beta[], qr_complex_float vl[], const int64_t *ldvl,
                      qr_complex_float vr[], const int64_t *ldvr, qr_complex_float work[],
                      const int64_t *lwork, float rwork[], int64_t *info);
QR_API void zggev_64_(const char *jobvl, const char *jobvr, const int64_t *n, qr_complex_double a[],
                      const int64_t *lda, qr_complex_double b[], const int64_t *ldb,
                      qr_complex_double alpha[], qr_complex_double beta[], qr_complex_double vl[],
                      const int64_t *ldvl, qr_complex_double vr[], const int64_t *ldvr,
                      qr_complex_double work[], const int64_t *lwork, double rwork[], int64_t *info);

/** The same as ggev. */
QR_API void sggev3_64_(const char *jobvl, const char *jobvr, const int64_t *n, float a[], const int64_t *lda,
                       float b[], const int64_t *ldb, float alphar[], float alphai[], float beta[],
                       float vl[], const int64_t *ldvl, float vr[], const int64_t *ldvr, float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void dggev3_64_(const char *jobvl, const char *jobvr, const int64_t *n, double a[], const int64_t *lda,
                       double b[], const int64_t *ldb, double alphar[], double alphai[], double beta[],
                       double vl[], const int64_t *ldvl, double vr[], const int64_t *ldvr, double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void cggev3_64_(const char *jobvl, const char *jobvr, const int64_t *n, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float b[], const int64_t *ldb, qr_complex_float alpha[],
                       qr_complex_float beta[], qr_complex_float vl[], const int64_t *ldvl,
                       qr_complex_float vr[], const int64_t *ldvr, qr_complex_float work[],
                       const int64_t *lwork, float rwork[], int64_t *info);
QR_API void zggev3_64_(const char *jobvl, const char *jobvr, const int64_t *n, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double b[], const int64_t *ldb,
                       qr_complex_double alpha[], qr_complex_double beta[], qr_complex_double vl[],
                       const int64_t *ldvl, qr_complex_double vr[], const int64_t *ldvr,
                       qr_complex_double work[], const int64_t *lwork, double rwork[], int64_t *info);

/** The same as ggev, with a choice of balancing, and with condition numbers. */
QR_API void sggevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, float a[], const int64_t *lda, float b[], const int64_t *ldb,
                       float alphar[], float alphai[], float beta[], float vl[], const int64_t *ldvl,
                       float vr[], const int64_t *ldvr, int64_t *ilo, int64_t *ihi, float lscale[],
                       float rscale[], float *abnrm, float *bbnrm, float rconde[], float rcondv[],
                       float work[], const int64_t *lwork, int64_t iwork[], int64_t bwork[], int64_t *info);
QR_API void dggevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, double a[], const int64_t *lda, double b[], const int64_t *ldb,
                       double alphar[], double alphai[], double beta[], double vl[], const int64_t *ldvl,
                       double vr[], const int64_t *ldvr, int64_t *ilo, int64_t *ihi, double lscale[],
                       double rscale[], double *abnrm, double *bbnrm, double rconde[], double rcondv[],
                       double work[], const int64_t *lwork, int64_t iwork[], int64_t bwork[], int64_t *info);
QR_API void cggevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, qr_complex_float a[], const int64_t *lda, qr_complex_float b[],
                       const int64_t *ldb, qr_complex_float alpha[], qr_complex_float beta[],
                       qr_complex_float vl[], const int64_t *ldvl, qr_complex_float vr[], const int64_t *ldvr,
                       int64_t *ilo, int64_t *ihi, float lscale[], float rscale[], float *abnrm, float *bbnrm,
                       float rconde[], float rcondv[], qr_complex_float work[], const int64_t *lwork,
                       float rwork[], int64_t iwork[], int64_t bwork[], int64_t *info);
QR_API void zggevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, qr_complex_double a[], const int64_t *lda, qr_complex_double b[],
                       const int64_t *ldb, qr_complex_double alpha[], qr_complex_double beta[],
                       qr_complex_double vl[], const int64_t *ldvl, qr_complex_double vr[],
                       const int64_t *ldvr, int64_t *ilo, int64_t *ihi, double lscale[], double rscale[],
                       double *abnrm, double *bbnrm, double rconde[], double rcondv[],
                       qr_complex_double work[], const int64_t *lwork, double rwork[], int64_t iwork[],
                       int64_t bwork[], int64_t *info);

/** Moves one diagonal block of a generalized Schur form to another row. */
QR_API void stgexc_64_(const int64_t *wantq, const int64_t *wantz, const int64_t *n, float a[],
                       const int64_t *lda, float b[], const int64_t *ldb, float q[], const int64_t *ldq,
                       float z[], const int64_t *ldz, int64_t *ifst, int64_t *ilst, float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void dtgexc_64_(const int64_t *wantq, const int64_t *wantz, const int64_t *n, double a[],
                       const int64_t *lda, double b[], const int64_t *ldb, double q[], const int64_t *ldq,
                       double z[], const int64_t *ldz, int64_t *ifst, int64_t *ilst, double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void ctgexc_64_(const int64_t *wantq, const int64_t *wantz, const int64_t *n, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float b[], const int64_t *ldb, qr_complex_float q[],
                       const int64_t *ldq, qr_complex_float z[], const int64_t *ldz, const int64_t *ifst,
                       int64_t *ilst, int64_t *info);
QR_API void ztgexc_64_(const int64_t *wantq, const int64_t *wantz, const int64_t *n, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double b[], const int64_t *ldb, qr_complex_double q[],
                       const int64_t *ldq, qr_complex_double z[], const int64_t *ldz, const int64_t *ifst,
                       int64_t *ilst, int64_t *info);

/** Moves selected eigenvalues to the top of a generalized Schur form, and estimates their condition. */
QR_API void stgsen_64_(const int64_t *ijob, const int64_t *wantq, const int64_t *wantz,
                       const int64_t select[], const int64_t *n, float a[], const int64_t *lda, float b[],
                       const int64_t *ldb, float alphar[], float alphai[], float beta[], float q[],
                       const int64_t *ldq, float z[], const int64_t *ldz, int64_t *m, float *pl, float *pr,
                       float dif[], float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dtgsen_64_(const int64_t *ijob, const int64_t *wantq, const int64_t *wantz,
                       const int64_t select[], const int64_t *n, double a[], const int64_t *lda, double b[],
                       const int64_t *ldb, double alphar[], double alphai[], double beta[], double q[],
                       const int64_t *ldq, double z[], const int64_t *ldz, int64_t *m, double *pl, double *pr,
                       double dif[], double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void ctgsen_64_(const int64_t *ijob, const int64_t *wantq, const int64_t *wantz,
                       const int64_t select[], const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       qr_complex_float b[], const int64_t *ldb, qr_complex_float alpha[],
                       qr_complex_float beta[], qr_complex_float q[], const int64_t *ldq,
                       qr_complex_float z[], const int64_t *ldz, int64_t *m, float *pl, float *pr,
                       float dif[], qr_complex_float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void ztgsen_64_(const int64_t *ijob, const int64_t *wantq, const int64_t *wantz,
                       const int64_t select[], const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       qr_complex_double b[], const int64_t *ldb, qr_complex_double alpha[],
                       qr_complex_double beta[], qr_complex_double q[], const int64_t *ldq,
                       qr_complex_double z[], const int64_t *ldz, int64_t *m, double *pl, double *pr,
                       double dif[], qr_complex_double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);

/** Finds reciprocal condition numbers for eigenvalues and eigenvectors of a generalized Schur form. */
QR_API void stgsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const float a[], const int64_t *lda, const float b[], const int64_t *ldb,
                       const float vl[], const int64_t *ldvl, const float vr[], const int64_t *ldvr,
                       float s[], float dif[], const int64_t *mm, int64_t *m, float work[],
                       const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dtgsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const double a[], const int64_t *lda, const double b[], const int64_t *ldb,
                       const double vl[], const int64_t *ldvl, const double vr[], const int64_t *ldvr,
                       double s[], double dif[], const int64_t *mm, int64_t *m, double work[],
                       const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void ctgsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_float a[], const int64_t *lda, const qr_complex_float b[],
                       const int64_t *ldb, const qr_complex_float vl[], const int64_t *ldvl,
                       const qr_complex_float vr[], const int64_t *ldvr, float s[], float dif[],
                       const int64_t *mm, int64_t *m, qr_complex_float work[], const int64_t *lwork,
                       int64_t iwork[], int64_t *info);
QR_API void ztgsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_double a[], const int64_t *lda, const qr_complex_double b[],
                       const int64_t *ldb, const qr_complex_double vl[], const int64_t *ldvl,
                       const qr_complex_double vr[], const int64_t *ldvr, double s[], double dif[],
                       const int64_t *mm, int64_t *m, qr_complex_double work[], const int64_t *lwork,
                       int64_t iwork[], int64_t *info);

/** Solves the generalized Sylvester equation A R - L B = scale C, D R - L E = scale F, or its adjoint. */
QR_API void stgsyl_64_(const char *trans, const int64_t *ijob, const int64_t *m, const int64_t *n,
                       const float a[], const int64_t *lda, const float b[], const int64_t *ldb, float c[],
                       const int64_t *ldc, const float d[], const int64_t *ldd, const float e[],
                       const int64_t *lde, float f[], const int64_t *ldf, float *scale, float *dif,
                       float work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dtgsyl_64_(const char *trans, const int64_t *ijob, const int64_t *m, const int64_t *n,
                       const double a[], const int64_t *lda, const double b[], const int64_t *ldb, double c[],
                       const int64_t *ldc, const double d[], const int64_t *ldd, const double e[],
                       const int64_t *lde, double f[], const int64_t *ldf, double *scale, double *dif,
                       double work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void ctgsyl_64_(const char *trans, const int64_t *ijob, const int64_t *m, const int64_t *n,
                       const qr_complex_float a[], const int64_t *lda, const qr_complex_float b[],
                       const int64_t *ldb, qr_complex_float c[], const int64_t *ldc,
                       const qr_complex_float d[], const int64_t *ldd, const qr_complex_float e[],
                       const int64_t *lde, qr_complex_float f[], const int64_t *ldf, float *scale, float *dif,
                       qr_complex_float work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void ztgsyl_64_(const char *trans, const int64_t *ijob, const int64_t *m, const int64_t *n,
                       const qr_complex_double a[], const int64_t *lda, const qr_complex_double b[],
                       const int64_t *ldb, qr_complex_double c[], const int64_t *ldc,
                       const qr_complex_double d[], const int64_t *ldd, const qr_complex_double e[],
                       const int64_t *lde, qr_complex_double f[], const int64_t *ldf, double *scale,
                       double *dif, qr_complex_double work[], const int64_t *lwork, int64_t iwork[],
                       int64_t *info);

/** The generalized Schur form of a matrix pair and its Schur vectors, with selected eigenvalues first. */
QR_API void sgges_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                      int64_t (*selctg)(const float *, const float *, const float *), const int64_t *n,
                      float a[], const int64_t *lda, float b[], const int64_t *ldb, int64_t *sdim,
                      float alphar[], float alphai[], float beta[], float vsl[], const int64_t *ldvsl,
                      float vsr[], const int64_t *ldvsr, float work[], const int64_t *lwork, int64_t bwork[],
                      int64_t *info);
QR_API void dgges_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                      int64_t (*selctg)(const double *, const double *, const double *), const int64_t *n,
                      double a[], const int64_t *lda, double b[], const int64_t *ldb, int64_t *sdim,
                      double alphar[], double alphai[], double beta[], double vsl[], const int64_t *ldvsl,
                      double vsr[], const int64_t *ldvsr, double work[], const int64_t *lwork,
                      int64_t bwork[], int64_t *info);
QR_API void cgges_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                      int64_t (*selctg)(const qr_complex_float *, const qr_complex_float *), const int64_t *n,
                      qr_complex_float a[], const int64_t *lda, qr_complex_float b[], const int64_t *ldb,
                      int64_t *sdim, qr_complex_float alpha[], qr_complex_float beta[],
                      qr_complex_float vsl[], const int64_t *ldvsl, qr_complex_float vsr[],
                      const int64_t *ldvsr, qr_complex_float work[], const int64_t *lwork, float rwork[],
                      int64_t bwork[], int64_t *info);
QR_API void zgges_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                      int64_t (*selctg)(const qr_complex_double *, const qr_complex_double *),
                      const int64_t *n, qr_complex_double a[], const int64_t *lda, qr_complex_double b[],
                      const int64_t *ldb, int64_t *sdim, qr_complex_double alpha[], qr_complex_double beta[],
                      qr_complex_double vsl[], const int64_t *ldvsl, qr_complex_double vsr[],
                      const int64_t *ldvsr, qr_complex_double work[], const int64_t *lwork, double rwork[],
                      int64_t bwork[], int64_t *info);

/** The same as gges. */
QR_API void sgges3_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const float *, const float *, const float *), const int64_t *n,
                       float a[], const int64_t *lda, float b[], const int64_t *ldb, int64_t *sdim,
                       float alphar[], float alphai[], float beta[], float vsl[], const int64_t *ldvsl,
                       float vsr[], const int64_t *ldvsr, float work[], const int64_t *lwork, int64_t bwork[],
                       int64_t *info);
QR_API void dgges3_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const double *, const double *, const double *), const int64_t *n,
                       double a[], const int64_t *lda, double b[], const int64_t *ldb, int64_t *sdim,
                       double alphar[], double alphai[], double beta[], double vsl[], const int64_t *ldvsl,
                       double vsr[], const int64_t *ldvsr, double work[], const int64_t *lwork,
                       int64_t bwork[], int64_t *info);
QR_API void cgges3_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const qr_complex_float *, const qr_complex_float *),
                       const int64_t *n, qr_complex_float a[], const int64_t *lda, qr_complex_float b[],
                       const int64_t *ldb, int64_t *sdim, qr_complex_float alpha[], qr_complex_float beta[],
                       qr_complex_float vsl[], const int64_t *ldvsl, qr_complex_float vsr[],
                       const int64_t *ldvsr, qr_complex_float work[], const int64_t *lwork, float rwork[],
                       int64_t bwork[], int64_t *info);
QR_API void zgges3_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const qr_complex_double *, const qr_complex_double *),
                       const int64_t *n, qr_complex_double a[], const int64_t *lda, qr_complex_double b[],
                       const int64_t *ldb, int64_t *sdim, qr_complex_double alpha[], qr_complex_double beta[],
                       qr_complex_double vsl[], const int64_t *ldvsl, qr_complex_double vsr[],
                       const int64_t *ldvsr, qr_complex_double work[], const int64_t *lwork, double rwork[],
                       int64_t bwork[], int64_t *info);

/** The same as gges, with condition numbers for the selected eigenvalues and their deflating subspaces. */
QR_API void sggesx_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const float *, const float *, const float *), const char *sense,
                       const int64_t *n, float a[], const int64_t *lda, float b[], const int64_t *ldb,
                       int64_t *sdim, float alphar[], float alphai[], float beta[], float vsl[],
                       const int64_t *ldvsl, float vsr[], const int64_t *ldvsr, float rconde[],
                       float rcondv[], float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t bwork[], int64_t *info);
QR_API void dggesx_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const double *, const double *, const double *), const char *sense,
                       const int64_t *n, double a[], const int64_t *lda, double b[], const int64_t *ldb,
                       int64_t *sdim, double alphar[], double alphai[], double beta[], double vsl[],
                       const int64_t *ldvsl, double vsr[], const int64_t *ldvsr, double rconde[],
                       double rcondv[], double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t bwork[], int64_t *info);
QR_API void cggesx_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const qr_complex_float *, const qr_complex_float *),
                       const char *sense, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       qr_complex_float b[], const int64_t *ldb, int64_t *sdim, qr_complex_float alpha[],
                       qr_complex_float beta[], qr_complex_float vsl[], const int64_t *ldvsl,
                       qr_complex_float vsr[], const int64_t *ldvsr, float rconde[], float rcondv[],
                       qr_complex_float work[], const int64_t *lwork, float rwork[], int64_t iwork[],
                       const int64_t *liwork, int64_t bwork[], int64_t *info);
QR_API void zggesx_64_(const char *jobvsl, const char *jobvsr, const char *sort,
                       int64_t (*selctg)(const qr_complex_double *, const qr_complex_double *),
                       const char *sense, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       qr_complex_double b[], const int64_t *ldb, int64_t *sdim, qr_complex_double alpha[],
                       qr_complex_double beta[], qr_complex_double vsl[], const int64_t *ldvsl,
                       qr_complex_double vsr[], const int64_t *ldvsr, double rconde[], double rcondv[],
                       qr_complex_double work[], const int64_t *lwork, double rwork[], int64_t iwork[],
                       const int64_t *liwork, int64_t bwork[], int64_t *info);

/** Reduces a pair with a triangular B to Hessenberg-triangular form. */
QR_API void sgghrd_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, float a[], const int64_t *lda, float b[], const int64_t *ldb,
                       float q[], const int64_t *ldq, float z[], const int64_t *ldz, int64_t *info);
QR_API void dgghrd_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, double a[], const int64_t *lda, double b[], const int64_t *ldb,
                       double q[], const int64_t *ldq, double z[], const int64_t *ldz, int64_t *info);
QR_API void cgghrd_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_float a[], const int64_t *lda, qr_complex_float b[],
                       const int64_t *ldb, qr_complex_float q[], const int64_t *ldq, qr_complex_float z[],
                       const int64_t *ldz, int64_t *info);
QR_API void zgghrd_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_double a[], const int64_t *lda, qr_complex_double b[],
                       const int64_t *ldb, qr_complex_double q[], const int64_t *ldq, qr_complex_double z[],
                       const int64_t *ldz, int64_t *info);

/** The same as gghrd, with a workspace. */
QR_API void sgghd3_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, float a[], const int64_t *lda, float b[], const int64_t *ldb,
                       float q[], const int64_t *ldq, float z[], const int64_t *ldz, float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void dgghd3_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, double a[], const int64_t *lda, double b[], const int64_t *ldb,
                       double q[], const int64_t *ldq, double z[], const int64_t *ldz, double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void cgghd3_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_float a[], const int64_t *lda, qr_complex_float b[],
                       const int64_t *ldb, qr_complex_float q[], const int64_t *ldq, qr_complex_float z[],
                       const int64_t *ldz, qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zgghd3_64_(const char *compq, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_double a[], const int64_t *lda, qr_complex_double b[],
                       const int64_t *ldb, qr_complex_double q[], const int64_t *ldq, qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Eigenvalues and the generalized Schur form of a Hessenberg-triangular pair, by the QZ iteration. */
QR_API void shgeqz_64_(const char *job, const char *compq, const char *compz, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, float h[], const int64_t *ldh, float t[],
                       const int64_t *ldt, float alphar[], float alphai[], float beta[], float q[],
                       const int64_t *ldq, float z[], const int64_t *ldz, float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void dhgeqz_64_(const char *job, const char *compq, const char *compz, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, double h[], const int64_t *ldh, double t[],
                       const int64_t *ldt, double alphar[], double alphai[], double beta[], double q[],
                       const int64_t *ldq, double z[], const int64_t *ldz, double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void chgeqz_64_(const char *job, const char *compq, const char *compz, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, qr_complex_float h[], const int64_t *ldh,
                       qr_complex_float t[], const int64_t *ldt, qr_complex_float alpha[],
                       qr_complex_float beta[], qr_complex_float q[], const int64_t *ldq,
                       qr_complex_float z[], const int64_t *ldz, qr_complex_float work[],
                       const int64_t *lwork, float rwork[], int64_t *info);
QR_API void zhgeqz_64_(const char *job, const char *compq, const char *compz, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, qr_complex_double h[], const int64_t *ldh,
                       qr_complex_double t[], const int64_t *ldt, qr_complex_double alpha[],
                       qr_complex_double beta[], qr_complex_double q[], const int64_t *ldq,
                       qr_complex_double z[], const int64_t *ldz, qr_complex_double work[],
                       const int64_t *lwork, double rwork[], int64_t *info);

/** Left and right eigenvectors of a pair in generalized Schur form. */
QR_API void stgevc_64_(const char *side_option, const char *howmny, const int64_t select[], const int64_t *n,
                       const float s[], const int64_t *lds, const float p[], const int64_t *ldp, float vl[],
                       const int64_t *ldvl, float vr[], const int64_t *ldvr, const int64_t *mm, int64_t *m,
                       float work[], int64_t *info);
QR_API void dtgevc_64_(const char *side_option, const char *howmny, const int64_t select[], const int64_t *n,
                       const double s[], const int64_t *lds, const double p[], const int64_t *ldp,
                       double vl[], const int64_t *ldvl, double vr[], const int64_t *ldvr, const int64_t *mm,
                       int64_t *m, double work[], int64_t *info);
QR_API void ctgevc_64_(const char *side_option, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_float s[], const int64_t *lds, const qr_complex_float p[],
                       const int64_t *ldp, qr_complex_float vl[], const int64_t *ldvl, qr_complex_float vr[],
                       const int64_t *ldvr, const int64_t *mm, int64_t *m, qr_complex_float work[],
                       float rwork[], int64_t *info);
QR_API void ztgevc_64_(const char *side_option, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_double s[], const int64_t *lds, const qr_complex_double p[],
                       const int64_t *ldp, qr_complex_double vl[], const int64_t *ldvl,
                       qr_complex_double vr[], const int64_t *ldvr, const int64_t *mm, int64_t *m,
                       qr_complex_double work[], double rwork[], int64_t *info);

#ifdef __cplusplus
}
#endif

#endif
