/* Generated from src/abi/pairs/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_PAIRS_H
#define QR_LAPACK_PAIRS_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Balances a matrix pair by permutations and by scaling rows and columns. */
QR_API void sggbal_(const char *job, const qr_int *n, float a[], const qr_int *lda, float b[],
                    const qr_int *ldb, qr_int *ilo, qr_int *ihi, float lscale[], float rscale[], float work[],
                    qr_int *info);
QR_API void dggbal_(const char *job, const qr_int *n, double a[], const qr_int *lda, double b[],
                    const qr_int *ldb, qr_int *ilo, qr_int *ihi, double lscale[], double rscale[],
                    double work[], qr_int *info);
QR_API void cggbal_(const char *job, const qr_int *n, qr_complex_float a[], const qr_int *lda,
                    qr_complex_float b[], const qr_int *ldb, qr_int *ilo, qr_int *ihi, float lscale[],
                    float rscale[], float work[], qr_int *info);
QR_API void zggbal_(const char *job, const qr_int *n, qr_complex_double a[], const qr_int *lda,
                    qr_complex_double b[], const qr_int *ldb, qr_int *ilo, qr_int *ihi, double lscale[],
                    double rscale[], double work[], qr_int *info);

/** Takes the eigenvectors of a pair balanced by ggbal to those of the original pair. */
QR_API void sggbak_(const char *job, const char *side_option, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const float lscale[], const float rscale[], const qr_int *m, float v[],
                    const qr_int *ldv, qr_int *info);
QR_API void dggbak_(const char *job, const char *side_option, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const double lscale[], const double rscale[], const qr_int *m,
                    double v[], const qr_int *ldv, qr_int *info);
QR_API void cggbak_(const char *job, const char *side_option, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const float lscale[], const float rscale[], const qr_int *m,
                    qr_complex_float v[], const qr_int *ldv, qr_int *info);
QR_API void zggbak_(const char *job, const char *side_option, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const double lscale[], const double rscale[], const qr_int *m,
                    qr_complex_double v[], const qr_int *ldv, qr_int *info);

/** Eigenvalues and left and right eigenvectors of a matrix pair. */
QR_API void sggev_(const char *jobvl, const char *jobvr, const qr_int *n, float a[], const qr_int *lda,
                   float b[], const qr_int *ldb, float alphar[], float alphai[], float beta[], float vl[],
                   const qr_int *ldvl, float vr[], const qr_int *ldvr, float work[], const qr_int *lwork,
                   qr_int *info);
QR_API void dggev_(const char *jobvl, const char *jobvr, const qr_int *n, double a[], const qr_int *lda,
                   double b[], const qr_int *ldb, double alphar[], double alphai[], double beta[],
                   double vl[], const qr_int *ldvl, double vr[], const qr_int *ldvr, double work[],
                   const qr_int *lwork, qr_int *info);
QR_API void cggev_(const char *jobvl, const char *jobvr, const qr_int *n, qr_complex_float a[],
                   const qr_int *lda, qr_complex_float b[], const qr_int *ldb, qr_complex_float alpha[],
                   qr_complex_float beta[], qr_complex_float vl[], const qr_int *ldvl, qr_complex_float vr[],
                   const qr_int *ldvr, qr_complex_float work[], const qr_int *lwork, float rwork[],
                   qr_int *info);
QR_API void zggev_(const char *jobvl, const char *jobvr, const qr_int *n, qr_complex_double a[],
                   const qr_int *lda, qr_complex_double b[], const qr_int *ldb, qr_complex_double alpha[],
                   qr_complex_double beta[], qr_complex_double vl[], const qr_int *ldvl,
                   qr_complex_double vr[], const qr_int *ldvr, qr_complex_double work[], const qr_int *lwork,
                   double rwork[], qr_int *info);

/** The same as ggev. */
QR_API void sggev3_(const char *jobvl, const char *jobvr, const qr_int *n, float a[], const qr_int *lda,
                    float b[], const qr_int *ldb, float alphar[], float alphai[], float beta[], float vl[],
                    const qr_int *ldvl, float vr[], const qr_int *ldvr, float work[], const qr_int *lwork,
                    qr_int *info);
QR_API void dggev3_(const char *jobvl, const char *jobvr, const qr_int *n, double a[], const qr_int *lda,
                    double b[], const qr_int *ldb, double alphar[], double alphai[], double beta[],
                    double vl[], const qr_int *ldvl, double vr[], const qr_int *ldvr, double work[],
                    const qr_int *lwork, qr_int *info);
QR_API void cggev3_(const char *jobvl, const char *jobvr, const qr_int *n, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float b[], const qr_int *ldb, qr_complex_float alpha[],
                    qr_complex_float beta[], qr_complex_float vl[], const qr_int *ldvl, qr_complex_float vr[],
                    const qr_int *ldvr, qr_complex_float work[], const qr_int *lwork, float rwork[],
                    qr_int *info);
QR_API void zggev3_(const char *jobvl, const char *jobvr, const qr_int *n, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double b[], const qr_int *ldb, qr_complex_double alpha[],
                    qr_complex_double beta[], qr_complex_double vl[], const qr_int *ldvl,
                    qr_complex_double vr[], const qr_int *ldvr, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int *info);

/** The same as ggev, with a choice of balancing, and with condition numbers. */
QR_API void sggevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, float a[], const qr_int *lda, float b[], const qr_int *ldb,
                    float alphar[], float alphai[], float beta[], float vl[], const qr_int *ldvl, float vr[],
                    const qr_int *ldvr, qr_int *ilo, qr_int *ihi, float lscale[], float rscale[],
                    float *abnrm, float *bbnrm, float rconde[], float rcondv[], float work[],
                    const qr_int *lwork, qr_int iwork[], qr_int bwork[], qr_int *info);
QR_API void dggevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, double a[], const qr_int *lda, double b[], const qr_int *ldb,
                    double alphar[], double alphai[], double beta[], double vl[], const qr_int *ldvl,
                    double vr[], const qr_int *ldvr, qr_int *ilo, qr_int *ihi, double lscale[],
                    double rscale[], double *abnrm, double *bbnrm, double rconde[], double rcondv[],
                    double work[], const qr_int *lwork, qr_int iwork[], qr_int bwork[], qr_int *info);
QR_API void cggevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_complex_float b[],
                    const qr_int *ldb, qr_complex_float alpha[], qr_complex_float beta[],
                    qr_complex_float vl[], const qr_int *ldvl, qr_complex_float vr[], const qr_int *ldvr,
                    qr_int *ilo, qr_int *ihi, float lscale[], float rscale[], float *abnrm, float *bbnrm,
                    float rconde[], float rcondv[], qr_complex_float work[], const qr_int *lwork,
                    float rwork[], qr_int iwork[], qr_int bwork[], qr_int *info);
QR_API void zggevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_complex_double b[],
                    const qr_int *ldb, qr_complex_double alpha[], qr_complex_double beta[],
                    qr_complex_double vl[], const qr_int *ldvl, qr_complex_double vr[], const qr_int *ldvr,
                    qr_int *ilo, qr_int *ihi, double lscale[], double rscale[], double *abnrm, double *bbnrm,
                    double rconde[], double rcondv[], qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int iwork[], qr_int bwork[], qr_int *info);

/** Moves one diagonal block of a generalized Schur form to another row. */
QR_API void stgexc_(const qr_int *wantq, const qr_int *wantz, const qr_int *n, float a[], const qr_int *lda,
                    float b[], const qr_int *ldb, float q[], const qr_int *ldq, float z[], const qr_int *ldz,
                    qr_int *ifst, qr_int *ilst, float work[], const qr_int *lwork, qr_int *info);
QR_API void dtgexc_(const qr_int *wantq, const qr_int *wantz, const qr_int *n, double a[], const qr_int *lda,
                    double b[], const qr_int *ldb, double q[], const qr_int *ldq, double z[],
                    const qr_int *ldz, qr_int *ifst, qr_int *ilst, double work[], const qr_int *lwork,
                    qr_int *info);
QR_API void ctgexc_(const qr_int *wantq, const qr_int *wantz, const qr_int *n, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float b[], const qr_int *ldb, qr_complex_float q[],
                    const qr_int *ldq, qr_complex_float z[], const qr_int *ldz, const qr_int *ifst,
                    qr_int *ilst, qr_int *info);
QR_API void ztgexc_(const qr_int *wantq, const qr_int *wantz, const qr_int *n, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double b[], const qr_int *ldb, qr_complex_double q[],
                    const qr_int *ldq, qr_complex_double z[], const qr_int *ldz, const qr_int *ifst,
                    qr_int *ilst, qr_int *info);

/** Moves selected eigenvalues to the top of a generalized Schur form, and estimates their condition. */
QR_API void stgsen_(const qr_int *ijob, const qr_int *wantq, const qr_int *wantz, const qr_int select[],
                    const qr_int *n, float a[], const qr_int *lda, float b[], const qr_int *ldb,
                    float alphar[], float alphai[], float beta[], float q[], const qr_int *ldq, float z[],
                    const qr_int *ldz, qr_int *m, float *pl, float *pr, float dif[], float work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dtgsen_(const qr_int *ijob, const qr_int *wantq, const qr_int *wantz, const qr_int select[],
                    const qr_int *n, double a[], const qr_int *lda, double b[], const qr_int *ldb,
                    double alphar[], double alphai[], double beta[], double q[], const qr_int *ldq,
                    double z[], const qr_int *ldz, qr_int *m, double *pl, double *pr, double dif[],
                    double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void ctgsen_(const qr_int *ijob, const qr_int *wantq, const qr_int *wantz, const qr_int select[],
                    const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_complex_float b[],
                    const qr_int *ldb, qr_complex_float alpha[], qr_complex_float beta[],
                    qr_complex_float q[], const qr_int *ldq, qr_complex_float z[], const qr_int *ldz,
                    qr_int *m, float *pl, float *pr, float dif[], qr_complex_float work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void ztgsen_(const qr_int *ijob, const qr_int *wantq, const qr_int *wantz, const qr_int select[],
                    const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_complex_double b[],
                    const qr_int *ldb, qr_complex_double alpha[], qr_complex_double beta[],
                    qr_complex_double q[], const qr_int *ldq, qr_complex_double z[], const qr_int *ldz,
                    qr_int *m, double *pl, double *pr, double dif[], qr_complex_double work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** Finds reciprocal condition numbers for eigenvalues and eigenvectors of a generalized Schur form. */
QR_API void stgsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const float a[], const qr_int *lda, const float b[], const qr_int *ldb, const float vl[],
                    const qr_int *ldvl, const float vr[], const qr_int *ldvr, float s[], float dif[],
                    const qr_int *mm, qr_int *m, float work[], const qr_int *lwork, qr_int iwork[],
                    qr_int *info);
QR_API void dtgsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const double a[], const qr_int *lda, const double b[], const qr_int *ldb,
                    const double vl[], const qr_int *ldvl, const double vr[], const qr_int *ldvr, double s[],
                    double dif[], const qr_int *mm, qr_int *m, double work[], const qr_int *lwork,
                    qr_int iwork[], qr_int *info);
QR_API void ctgsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_float a[], const qr_int *lda, const qr_complex_float b[],
                    const qr_int *ldb, const qr_complex_float vl[], const qr_int *ldvl,
                    const qr_complex_float vr[], const qr_int *ldvr, float s[], float dif[], const qr_int *mm,
                    qr_int *m, qr_complex_float work[], const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void ztgsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_double a[], const qr_int *lda, const qr_complex_double b[],
                    const qr_int *ldb, const qr_complex_double vl[], const qr_int *ldvl,
                    const qr_complex_double vr[], const qr_int *ldvr, double s[], double dif[],
                    const qr_int *mm, qr_int *m, qr_complex_double work[], const qr_int *lwork,
                    qr_int iwork[], qr_int *info);

/** Solves the generalized Sylvester equation A R - L B = scale C, D R - L E = scale F, or its adjoint. */
QR_API void stgsyl_(const char *trans, const qr_int *ijob, const qr_int *m, const qr_int *n, const float a[],
                    const qr_int *lda, const float b[], const qr_int *ldb, float c[], const qr_int *ldc,
                    const float d[], const qr_int *ldd, const float e[], const qr_int *lde, float f[],
                    const qr_int *ldf, float *scale, float *dif, float work[], const qr_int *lwork,
                    qr_int iwork[], qr_int *info);
QR_API void dtgsyl_(const char *trans, const qr_int *ijob, const qr_int *m, const qr_int *n, const double a[],
                    const qr_int *lda, const double b[], const qr_int *ldb, double c[], const qr_int *ldc,
                    const double d[], const qr_int *ldd, const double e[], const qr_int *lde, double f[],
                    const qr_int *ldf, double *scale, double *dif, double work[], const qr_int *lwork,
                    qr_int iwork[], qr_int *info);
QR_API void ctgsyl_(const char *trans, const qr_int *ijob, const qr_int *m, const qr_int *n,
                    const qr_complex_float a[], const qr_int *lda, const qr_complex_float b[],
                    const qr_int *ldb, qr_complex_float c[], const qr_int *ldc, const qr_complex_float d[],
                    const qr_int *ldd, const qr_complex_float e[], const qr_int *lde, qr_complex_float f[],
                    const qr_int *ldf, float *scale, float *dif, qr_complex_float work[], const qr_int *lwork,
                    qr_int iwork[], qr_int *info);
QR_API void ztgsyl_(const char *trans, const qr_int *ijob, const qr_int *m, const qr_int *n,
                    const qr_complex_double a[], const qr_int *lda, const qr_complex_double b[],
                    const qr_int *ldb, qr_complex_double c[], const qr_int *ldc, const qr_complex_double d[],
                    const qr_int *ldd, const qr_complex_double e[], const qr_int *lde, qr_complex_double f[],
                    const qr_int *ldf, double *scale, double *dif, qr_complex_double work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);

/** The generalized Schur form of a matrix pair and its Schur vectors, with selected eigenvalues first. */
QR_API void sgges_(const char *jobvsl, const char *jobvsr, const char *sort,
                   qr_int (*selctg)(const float *, const float *, const float *), const qr_int *n, float a[],
                   const qr_int *lda, float b[], const qr_int *ldb, qr_int *sdim, float alphar[],
                   float alphai[], float beta[], float vsl[], const qr_int *ldvsl, float vsr[],
                   const qr_int *ldvsr, float work[], const qr_int *lwork, qr_int bwork[], qr_int *info);
QR_API void dgges_(const char *jobvsl, const char *jobvsr, const char *sort,
                   qr_int (*selctg)(const double *, const double *, const double *), const qr_int *n,
                   double a[], const qr_int *lda, double b[], const qr_int *ldb, qr_int *sdim,
                   double alphar[], double alphai[], double beta[], double vsl[], const qr_int *ldvsl,
                   double vsr[], const qr_int *ldvsr, double work[], const qr_int *lwork, qr_int bwork[],
                   qr_int *info);
QR_API void cgges_(const char *jobvsl, const char *jobvsr, const char *sort,
                   qr_int (*selctg)(const qr_complex_float *, const qr_complex_float *), const qr_int *n,
                   qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                   qr_int *sdim, qr_complex_float alpha[], qr_complex_float beta[], qr_complex_float vsl[],
                   const qr_int *ldvsl, qr_complex_float vsr[], const qr_int *ldvsr, qr_complex_float work[],
                   const qr_int *lwork, float rwork[], qr_int bwork[], qr_int *info);
QR_API void zgges_(const char *jobvsl, const char *jobvsr, const char *sort,
                   qr_int (*selctg)(const qr_complex_double *, const qr_complex_double *), const qr_int *n,
                   qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                   qr_int *sdim, qr_complex_double alpha[], qr_complex_double beta[], qr_complex_double vsl[],
                   const qr_int *ldvsl, qr_complex_double vsr[], const qr_int *ldvsr,
                   qr_complex_double work[], const qr_int *lwork, double rwork[], qr_int bwork[],
                   qr_int *info);

/** The same as gges. */
QR_API void sgges3_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const float *, const float *, const float *), const qr_int *n, float a[],
                    const qr_int *lda, float b[], const qr_int *ldb, qr_int *sdim, float alphar[],
                    float alphai[], float beta[], float vsl[], const qr_int *ldvsl, float vsr[],
                    const qr_int *ldvsr, float work[], const qr_int *lwork, qr_int bwork[], qr_int *info);
QR_API void dgges3_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const double *, const double *, const double *), const qr_int *n,
                    double a[], const qr_int *lda, double b[], const qr_int *ldb, qr_int *sdim,
                    double alphar[], double alphai[], double beta[], double vsl[], const qr_int *ldvsl,
                    double vsr[], const qr_int *ldvsr, double work[], const qr_int *lwork, qr_int bwork[],
                    qr_int *info);
QR_API void cgges3_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const qr_complex_float *, const qr_complex_float *), const qr_int *n,
                    qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                    qr_int *sdim, qr_complex_float alpha[], qr_complex_float beta[], qr_complex_float vsl[],
                    const qr_int *ldvsl, qr_complex_float vsr[], const qr_int *ldvsr, qr_complex_float work[],
                    const qr_int *lwork, float rwork[], qr_int bwork[], qr_int *info);
QR_API void zgges3_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const qr_complex_double *, const qr_complex_double *), const qr_int *n,
                    qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                    qr_int *sdim, qr_complex_double alpha[], qr_complex_double beta[],
                    qr_complex_double vsl[], const qr_int *ldvsl, qr_complex_double vsr[],
                    const qr_int *ldvsr, qr_complex_double work[], const qr_int *lwork, double rwork[],
                    qr_int bwork[], qr_int *info);

/** The same as gges, with condition numbers for the selected eigenvalues and their deflating subspaces. */
QR_API void sggesx_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const float *, const float *, const float *), const char *sense,
                    const qr_int *n, float a[], const qr_int *lda, float b[], const qr_int *ldb, qr_int *sdim,
                    float alphar[], float alphai[], float beta[], float vsl[], const qr_int *ldvsl,
                    float vsr[], const qr_int *ldvsr, float rconde[], float rcondv[], float work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int bwork[], qr_int *info);
QR_API void dggesx_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const double *, const double *, const double *), const char *sense,
                    const qr_int *n, double a[], const qr_int *lda, double b[], const qr_int *ldb,
                    qr_int *sdim, double alphar[], double alphai[], double beta[], double vsl[],
                    const qr_int *ldvsl, double vsr[], const qr_int *ldvsr, double rconde[], double rcondv[],
                    double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int bwork[],
                    qr_int *info);
QR_API void cggesx_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const qr_complex_float *, const qr_complex_float *), const char *sense,
                    const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_complex_float b[],
                    const qr_int *ldb, qr_int *sdim, qr_complex_float alpha[], qr_complex_float beta[],
                    qr_complex_float vsl[], const qr_int *ldvsl, qr_complex_float vsr[], const qr_int *ldvsr,
                    float rconde[], float rcondv[], qr_complex_float work[], const qr_int *lwork,
                    float rwork[], qr_int iwork[], const qr_int *liwork, qr_int bwork[], qr_int *info);
QR_API void zggesx_(const char *jobvsl, const char *jobvsr, const char *sort,
                    qr_int (*selctg)(const qr_complex_double *, const qr_complex_double *), const char *sense,
                    const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_complex_double b[],
                    const qr_int *ldb, qr_int *sdim, qr_complex_double alpha[], qr_complex_double beta[],
                    qr_complex_double vsl[], const qr_int *ldvsl, qr_complex_double vsr[],
                    const qr_int *ldvsr, double rconde[], double rcondv[], qr_complex_double work[],
                    const qr_int *lwork, double rwork[], qr_int iwork[], const qr_int *liwork, qr_int bwork[],
                    qr_int *info);

/** Reduces a pair with a triangular B to Hessenberg-triangular form. */
QR_API void sgghrd_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, float a[], const qr_int *lda, float b[], const qr_int *ldb, float q[],
                    const qr_int *ldq, float z[], const qr_int *ldz, qr_int *info);
QR_API void dgghrd_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, double a[], const qr_int *lda, double b[], const qr_int *ldb,
                    double q[], const qr_int *ldq, double z[], const qr_int *ldz, qr_int *info);
QR_API void cgghrd_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_float a[], const qr_int *lda, qr_complex_float b[],
                    const qr_int *ldb, qr_complex_float q[], const qr_int *ldq, qr_complex_float z[],
                    const qr_int *ldz, qr_int *info);
QR_API void zgghrd_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_double a[], const qr_int *lda, qr_complex_double b[],
                    const qr_int *ldb, qr_complex_double q[], const qr_int *ldq, qr_complex_double z[],
                    const qr_int *ldz, qr_int *info);

/** The same as gghrd, with a workspace. */
QR_API void sgghd3_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, float a[], const qr_int *lda, float b[], const qr_int *ldb, float q[],
                    const qr_int *ldq, float z[], const qr_int *ldz, float work[], const qr_int *lwork,
                    qr_int *info);
QR_API void dgghd3_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, double a[], const qr_int *lda, double b[], const qr_int *ldb,
                    double q[], const qr_int *ldq, double z[], const qr_int *ldz, double work[],
                    const qr_int *lwork, qr_int *info);
QR_API void cgghd3_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_float a[], const qr_int *lda, qr_complex_float b[],
                    const qr_int *ldb, qr_complex_float q[], const qr_int *ldq, qr_complex_float z[],
                    const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zgghd3_(const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_double a[], const qr_int *lda, qr_complex_double b[],
                    const qr_int *ldb, qr_complex_double q[], const qr_int *ldq, qr_complex_double z[],
                    const qr_int *ldz, qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Eigenvalues and the generalized Schur form of a Hessenberg-triangular pair, by the QZ iteration. */
QR_API void shgeqz_(const char *job, const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, float h[], const qr_int *ldh, float t[], const qr_int *ldt,
                    float alphar[], float alphai[], float beta[], float q[], const qr_int *ldq, float z[],
                    const qr_int *ldz, float work[], const qr_int *lwork, qr_int *info);
QR_API void dhgeqz_(const char *job, const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, double h[], const qr_int *ldh, double t[], const qr_int *ldt,
                    double alphar[], double alphai[], double beta[], double q[], const qr_int *ldq,
                    double z[], const qr_int *ldz, double work[], const qr_int *lwork, qr_int *info);
QR_API void chgeqz_(const char *job, const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_float h[], const qr_int *ldh, qr_complex_float t[],
                    const qr_int *ldt, qr_complex_float alpha[], qr_complex_float beta[],
                    qr_complex_float q[], const qr_int *ldq, qr_complex_float z[], const qr_int *ldz,
                    qr_complex_float work[], const qr_int *lwork, float rwork[], qr_int *info);
QR_API void zhgeqz_(const char *job, const char *compq, const char *compz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_double h[], const qr_int *ldh, qr_complex_double t[],
                    const qr_int *ldt, qr_complex_double alpha[], qr_complex_double beta[],
                    qr_complex_double q[], const qr_int *ldq, qr_complex_double z[], const qr_int *ldz,
                    qr_complex_double work[], const qr_int *lwork, double rwork[], qr_int *info);

/** Left and right eigenvectors of a pair in generalized Schur form. */
QR_API void stgevc_(const char *side_option, const char *howmny, const qr_int select[], const qr_int *n,
                    const float s[], const qr_int *lds, const float p[], const qr_int *ldp, float vl[],
                    const qr_int *ldvl, float vr[], const qr_int *ldvr, const qr_int *mm, qr_int *m,
                    float work[], qr_int *info);
QR_API void dtgevc_(const char *side_option, const char *howmny, const qr_int select[], const qr_int *n,
                    const double s[], const qr_int *lds, const double p[], const qr_int *ldp, double vl[],
                    const qr_int *ldvl, double vr[], const qr_int *ldvr, const qr_int *mm, qr_int *m,
                    double work[], qr_int *info);
QR_API void ctgevc_(const char *side_option, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_float s[], const qr_int *lds, const qr_complex_float p[],
                    const qr_int *ldp, qr_complex_float vl[], const qr_int *ldvl, qr_complex_float vr[],
                    const qr_int *ldvr, const qr_int *mm, qr_int *m, qr_complex_float work[], float rwork[],
                    qr_int *info);
QR_API void ztgevc_(const char *side_option, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_double s[], const qr_int *lds, const qr_complex_double p[],
                    const qr_int *ldp, qr_complex_double vl[], const qr_int *ldvl, qr_complex_double vr[],
                    const qr_int *ldvr, const qr_int *mm, qr_int *m, qr_complex_double work[], double rwork[],
                    qr_int *info);

#ifdef __cplusplus
}
#endif

#endif
