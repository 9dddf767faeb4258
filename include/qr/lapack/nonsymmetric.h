/* Generated from src/abi/nonsymmetric/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_NONSYMMETRIC_H
#define QR_LAPACK_NONSYMMETRIC_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Finds the eigenvalues of a general matrix, and optionally its left and right eigenvectors. */
QR_API void sgeev_(const char *jobvl, const char *jobvr, const qr_int *n, float a[], const qr_int *lda,
                   float wr[], float wi[], float vl[], const qr_int *ldvl, float vr[], const qr_int *ldvr,
                   float work[], const qr_int *lwork, qr_int *info);
QR_API void dgeev_(const char *jobvl, const char *jobvr, const qr_int *n, double a[], const qr_int *lda,
                   double wr[], double wi[], double vl[], const qr_int *ldvl, double vr[], const qr_int *ldvr,
                   double work[], const qr_int *lwork, qr_int *info);
QR_API void cgeev_(const char *jobvl, const char *jobvr, const qr_int *n, qr_complex_float a[],
                   const qr_int *lda, qr_complex_float w[], qr_complex_float vl[], const qr_int *ldvl,
                   qr_complex_float vr[], const qr_int *ldvr, qr_complex_float work[], const qr_int *lwork,
                   float rwork[], qr_int *info);
QR_API void zgeev_(const char *jobvl, const char *jobvr, const qr_int *n, qr_complex_double a[],
                   const qr_int *lda, qr_complex_double w[], qr_complex_double vl[], const qr_int *ldvl,
                   qr_complex_double vr[], const qr_int *ldvr, qr_complex_double work[], const qr_int *lwork,
                   double rwork[], qr_int *info);

/** The same as geev, with a choice of balancing and with condition numbers. */
QR_API void sgeevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, float a[], const qr_int *lda, float wr[], float wi[], float vl[],
                    const qr_int *ldvl, float vr[], const qr_int *ldvr, qr_int *ilo, qr_int *ihi,
                    float scale[], float *abnrm, float rconde[], float rcondv[], float work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void dgeevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, double a[], const qr_int *lda, double wr[], double wi[], double vl[],
                    const qr_int *ldvl, double vr[], const qr_int *ldvr, qr_int *ilo, qr_int *ihi,
                    double scale[], double *abnrm, double rconde[], double rcondv[], double work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void cgeevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_complex_float w[],
                    qr_complex_float vl[], const qr_int *ldvl, qr_complex_float vr[], const qr_int *ldvr,
                    qr_int *ilo, qr_int *ihi, float scale[], float *abnrm, float rconde[], float rcondv[],
                    qr_complex_float work[], const qr_int *lwork, float rwork[], qr_int *info);
QR_API void zgeevx_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                    const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_complex_double w[],
                    qr_complex_double vl[], const qr_int *ldvl, qr_complex_double vr[], const qr_int *ldvr,
                    qr_int *ilo, qr_int *ihi, double scale[], double *abnrm, double rconde[], double rcondv[],
                    qr_complex_double work[], const qr_int *lwork, double rwork[], qr_int *info);

/** Finds some or all eigenvectors of a Schur form, or of the matrix that it came from. */
QR_API void strevc_(const char *sides, const char *howmny, qr_int select[], const qr_int *n, const float t[],
                    const qr_int *ldt, float vl[], const qr_int *ldvl, float vr[], const qr_int *ldvr,
                    const qr_int *mm, qr_int *m, float work[], qr_int *info);
QR_API void dtrevc_(const char *sides, const char *howmny, qr_int select[], const qr_int *n, const double t[],
                    const qr_int *ldt, double vl[], const qr_int *ldvl, double vr[], const qr_int *ldvr,
                    const qr_int *mm, qr_int *m, double work[], qr_int *info);
QR_API void ctrevc_(const char *sides, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_float t[], const qr_int *ldt, qr_complex_float vl[], const qr_int *ldvl,
                    qr_complex_float vr[], const qr_int *ldvr, const qr_int *mm, qr_int *m,
                    qr_complex_float work[], float rwork[], qr_int *info);
QR_API void ztrevc_(const char *sides, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_double t[], const qr_int *ldt, qr_complex_double vl[],
                    const qr_int *ldvl, qr_complex_double vr[], const qr_int *ldvr, const qr_int *mm,
                    qr_int *m, qr_complex_double work[], double rwork[], qr_int *info);

/** The same as trevc, with a workspace of any size. */
QR_API void strevc3_(const char *sides, const char *howmny, qr_int select[], const qr_int *n, const float t[],
                     const qr_int *ldt, float vl[], const qr_int *ldvl, float vr[], const qr_int *ldvr,
                     const qr_int *mm, qr_int *m, float work[], const qr_int *lwork, qr_int *info);
QR_API void dtrevc3_(const char *sides, const char *howmny, qr_int select[], const qr_int *n,
                     const double t[], const qr_int *ldt, double vl[], const qr_int *ldvl, double vr[],
                     const qr_int *ldvr, const qr_int *mm, qr_int *m, double work[], const qr_int *lwork,
                     qr_int *info);
QR_API void ctrevc3_(const char *sides, const char *howmny, const qr_int select[], const qr_int *n,
                     const qr_complex_float t[], const qr_int *ldt, qr_complex_float vl[], const qr_int *ldvl,
                     qr_complex_float vr[], const qr_int *ldvr, const qr_int *mm, qr_int *m,
                     qr_complex_float work[], const qr_int *lwork, float rwork[], const qr_int *lrwork,
                     qr_int *info);
QR_API void ztrevc3_(const char *sides, const char *howmny, const qr_int select[], const qr_int *n,
                     const qr_complex_double t[], const qr_int *ldt, qr_complex_double vl[],
                     const qr_int *ldvl, qr_complex_double vr[], const qr_int *ldvr, const qr_int *mm,
                     qr_int *m, qr_complex_double work[], const qr_int *lwork, double rwork[],
                     const qr_int *lrwork, qr_int *info);

/** Finds reciprocal condition numbers for eigenvalues and eigenvectors of a Schur form. */
QR_API void strsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const float t[], const qr_int *ldt, const float vl[], const qr_int *ldvl,
                    const float vr[], const qr_int *ldvr, float s[], float sep[], const qr_int *mm, qr_int *m,
                    float work[], const qr_int *ldwork, qr_int iwork[], qr_int *info);
QR_API void dtrsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const double t[], const qr_int *ldt, const double vl[], const qr_int *ldvl,
                    const double vr[], const qr_int *ldvr, double s[], double sep[], const qr_int *mm,
                    qr_int *m, double work[], const qr_int *ldwork, qr_int iwork[], qr_int *info);
QR_API void ctrsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_float t[], const qr_int *ldt, const qr_complex_float vl[],
                    const qr_int *ldvl, const qr_complex_float vr[], const qr_int *ldvr, float s[],
                    float sep[], const qr_int *mm, qr_int *m, qr_complex_float work[], const qr_int *ldwork,
                    float rwork[], qr_int *info);
QR_API void ztrsna_(const char *job, const char *howmny, const qr_int select[], const qr_int *n,
                    const qr_complex_double t[], const qr_int *ldt, const qr_complex_double vl[],
                    const qr_int *ldvl, const qr_complex_double vr[], const qr_int *ldvr, double s[],
                    double sep[], const qr_int *mm, qr_int *m, qr_complex_double work[], const qr_int *ldwork,
                    double rwork[], qr_int *info);

/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. */
QR_API void shsein_(const char *sides, const char *eigsrc, const char *initv, qr_int select[],
                    const qr_int *n, const float h[], const qr_int *ldh, float wr[], const float wi[],
                    float vl[], const qr_int *ldvl, float vr[], const qr_int *ldvr, const qr_int *mm,
                    qr_int *m, float work[], qr_int ifaill[], qr_int ifailr[], qr_int *info);
QR_API void dhsein_(const char *sides, const char *eigsrc, const char *initv, qr_int select[],
                    const qr_int *n, const double h[], const qr_int *ldh, double wr[], const double wi[],
                    double vl[], const qr_int *ldvl, double vr[], const qr_int *ldvr, const qr_int *mm,
                    qr_int *m, double work[], qr_int ifaill[], qr_int ifailr[], qr_int *info);
QR_API void chsein_(const char *sides, const char *eigsrc, const char *initv, const qr_int select[],
                    const qr_int *n, const qr_complex_float h[], const qr_int *ldh, qr_complex_float w[],
                    qr_complex_float vl[], const qr_int *ldvl, qr_complex_float vr[], const qr_int *ldvr,
                    const qr_int *mm, qr_int *m, qr_complex_float work[], float rwork[], qr_int ifaill[],
                    qr_int ifailr[], qr_int *info);
QR_API void zhsein_(const char *sides, const char *eigsrc, const char *initv, const qr_int select[],
                    const qr_int *n, const qr_complex_double h[], const qr_int *ldh, qr_complex_double w[],
                    qr_complex_double vl[], const qr_int *ldvl, qr_complex_double vr[], const qr_int *ldvr,
                    const qr_int *mm, qr_int *m, qr_complex_double work[], double rwork[], qr_int ifaill[],
                    qr_int ifailr[], qr_int *info);

/** Finds the eigenvalues of a Hessenberg matrix, and optionally its Schur form and Schur vectors. */
QR_API void shseqr_(const char *job, const char *compz, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    float h[], const qr_int *ldh, float wr[], float wi[], float z[], const qr_int *ldz,
                    float work[], const qr_int *lwork, qr_int *info);
QR_API void dhseqr_(const char *job, const char *compz, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    double h[], const qr_int *ldh, double wr[], double wi[], double z[], const qr_int *ldz,
                    double work[], const qr_int *lwork, qr_int *info);
QR_API void chseqr_(const char *job, const char *compz, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    qr_complex_float h[], const qr_int *ldh, qr_complex_float w[], qr_complex_float z[],
                    const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zhseqr_(const char *job, const char *compz, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    qr_complex_double h[], const qr_int *ldh, qr_complex_double w[], qr_complex_double z[],
                    const qr_int *ldz, qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** The QR iteration on rows ILO to IHI of a Hessenberg matrix, which updates rows ILOZ to IHIZ of Z. */
QR_API void slahqr_(const qr_int *wantt, const qr_int *wantz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, float h[], const qr_int *ldh, float wr[], float wi[],
                    const qr_int *iloz, const qr_int *ihiz, float z[], const qr_int *ldz, qr_int *info);
QR_API void dlahqr_(const qr_int *wantt, const qr_int *wantz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, double h[], const qr_int *ldh, double wr[], double wi[],
                    const qr_int *iloz, const qr_int *ihiz, double z[], const qr_int *ldz, qr_int *info);
QR_API void clahqr_(const qr_int *wantt, const qr_int *wantz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_float h[], const qr_int *ldh, qr_complex_float w[],
                    const qr_int *iloz, const qr_int *ihiz, qr_complex_float z[], const qr_int *ldz,
                    qr_int *info);
QR_API void zlahqr_(const qr_int *wantt, const qr_int *wantz, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, qr_complex_double h[], const qr_int *ldh, qr_complex_double w[],
                    const qr_int *iloz, const qr_int *ihiz, qr_complex_double z[], const qr_int *ldz,
                    qr_int *info);

/** Balances a general matrix by permutation and scaling. */
QR_API void sgebal_(const char *job, const qr_int *n, float a[], const qr_int *lda, qr_int *ilo, qr_int *ihi,
                    float scale[], qr_int *info);
QR_API void dgebal_(const char *job, const qr_int *n, double a[], const qr_int *lda, qr_int *ilo, qr_int *ihi,
                    double scale[], qr_int *info);
QR_API void cgebal_(const char *job, const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_int *ilo,
                    qr_int *ihi, float scale[], qr_int *info);
QR_API void zgebal_(const char *job, const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_int *ilo,
                    qr_int *ihi, double scale[], qr_int *info);

/** Turns the eigenvectors of a balanced matrix into those of the original. */
QR_API void sgebak_(const char *job, const char *which, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    const float scale[], const qr_int *m, float v[], const qr_int *ldv, qr_int *info);
QR_API void dgebak_(const char *job, const char *which, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    const double scale[], const qr_int *m, double v[], const qr_int *ldv, qr_int *info);
QR_API void cgebak_(const char *job, const char *which, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    const float scale[], const qr_int *m, qr_complex_float v[], const qr_int *ldv,
                    qr_int *info);
QR_API void zgebak_(const char *job, const char *which, const qr_int *n, const qr_int *ilo, const qr_int *ihi,
                    const double scale[], const qr_int *m, qr_complex_double v[], const qr_int *ldv,
                    qr_int *info);

/** Reduces a general matrix to upper Hessenberg form. */
QR_API void sgehrd_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, float a[], const qr_int *lda,
                    float tau[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dgehrd_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, double a[], const qr_int *lda,
                    double tau[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cgehrd_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float tau[], qr_complex_float work[], const qr_int *lwork,
                    qr_int *info);
QR_API void zgehrd_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double tau[], qr_complex_double work[], const qr_int *lwork,
                    qr_int *info);

/** Forms the unitary matrix of a reduction to Hessenberg form. */
QR_API void sorghr_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, float a[], const qr_int *lda,
                    const float tau[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dorghr_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, double a[], const qr_int *lda,
                    const double tau[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cunghr_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, qr_complex_float a[],
                    const qr_int *lda, const qr_complex_float tau[], qr_complex_float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void zunghr_(const qr_int *n, const qr_int *ilo, const qr_int *ihi, qr_complex_double a[],
                    const qr_int *lda, const qr_complex_double tau[], qr_complex_double work[],
                    const qr_int *lwork, qr_int *info);

/** Multiplies a matrix by the unitary matrix of a reduction to Hessenberg form. */
QR_API void sormhr_(const char *which, const char *trans, const qr_int *m, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const float a[], const qr_int *lda, const float tau[], float c[],
                    const qr_int *ldc, float work[], const qr_int *lwork, qr_int *info);
QR_API void dormhr_(const char *which, const char *trans, const qr_int *m, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const double a[], const qr_int *lda, const double tau[], double c[],
                    const qr_int *ldc, double work[], const qr_int *lwork, qr_int *info);
QR_API void cunmhr_(const char *which, const char *trans, const qr_int *m, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const qr_complex_float a[], const qr_int *lda,
                    const qr_complex_float tau[], qr_complex_float c[], const qr_int *ldc,
                    qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zunmhr_(const char *which, const char *trans, const qr_int *m, const qr_int *n, const qr_int *ilo,
                    const qr_int *ihi, const qr_complex_double a[], const qr_int *lda,
                    const qr_complex_double tau[], qr_complex_double c[], const qr_int *ldc,
                    qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Moves the diagonal block at row IFST of a Schur form to row ILST. */
QR_API void strexc_(const char *compq, const qr_int *n, float t[], const qr_int *ldt, float q[],
                    const qr_int *ldq, qr_int *ifst, qr_int *ilst, float work[], qr_int *info);
QR_API void dtrexc_(const char *compq, const qr_int *n, double t[], const qr_int *ldt, double q[],
                    const qr_int *ldq, qr_int *ifst, qr_int *ilst, double work[], qr_int *info);
QR_API void ctrexc_(const char *compq, const qr_int *n, qr_complex_float t[], const qr_int *ldt,
                    qr_complex_float q[], const qr_int *ldq, const qr_int *ifst, const qr_int *ilst,
                    qr_int *info);
QR_API void ztrexc_(const char *compq, const qr_int *n, qr_complex_double t[], const qr_int *ldt,
                    qr_complex_double q[], const qr_int *ldq, const qr_int *ifst, const qr_int *ilst,
                    qr_int *info);

/** Moves chosen eigenvalues to the top of a Schur form, and optionally estimates their condition. */
QR_API void strsen_(const char *job, const char *compq, const qr_int select[], const qr_int *n, float t[],
                    const qr_int *ldt, float q[], const qr_int *ldq, float wr[], float wi[], qr_int *m,
                    float *s, float *sep, float work[], const qr_int *lwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void dtrsen_(const char *job, const char *compq, const qr_int select[], const qr_int *n, double t[],
                    const qr_int *ldt, double q[], const qr_int *ldq, double wr[], double wi[], qr_int *m,
                    double *s, double *sep, double work[], const qr_int *lwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void ctrsen_(const char *job, const char *compq, const qr_int select[], const qr_int *n,
                    qr_complex_float t[], const qr_int *ldt, qr_complex_float q[], const qr_int *ldq,
                    qr_complex_float w[], qr_int *m, float *s, float *sep, qr_complex_float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void ztrsen_(const char *job, const char *compq, const qr_int select[], const qr_int *n,
                    qr_complex_double t[], const qr_int *ldt, qr_complex_double q[], const qr_int *ldq,
                    qr_complex_double w[], qr_int *m, double *s, double *sep, qr_complex_double work[],
                    const qr_int *lwork, qr_int *info);

/** Finds the Schur form of a general matrix, optionally with Schur vectors and with chosen eigenvalues first.
 *  */
QR_API void sgees_(const char *jobvs, const char *sort, qr_int (*select)(const float *, const float *),
                   const qr_int *n, float a[], const qr_int *lda, qr_int *sdim, float wr[], float wi[],
                   float vs[], const qr_int *ldvs, float work[], const qr_int *lwork, qr_int bwork[],
                   qr_int *info);
QR_API void dgees_(const char *jobvs, const char *sort, qr_int (*select)(const double *, const double *),
                   const qr_int *n, double a[], const qr_int *lda, qr_int *sdim, double wr[], double wi[],
                   double vs[], const qr_int *ldvs, double work[], const qr_int *lwork, qr_int bwork[],
                   qr_int *info);
QR_API void cgees_(const char *jobvs, const char *sort, qr_int (*select)(const qr_complex_float *),
                   const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_int *sdim,
                   qr_complex_float w[], qr_complex_float vs[], const qr_int *ldvs, qr_complex_float work[],
                   const qr_int *lwork, float rwork[], qr_int bwork[], qr_int *info);
QR_API void zgees_(const char *jobvs, const char *sort, qr_int (*select)(const qr_complex_double *),
                   const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_int *sdim,
                   qr_complex_double w[], qr_complex_double vs[], const qr_int *ldvs,
                   qr_complex_double work[], const qr_int *lwork, double rwork[], qr_int bwork[],
                   qr_int *info);

/** The same as gees, with condition numbers for the chosen eigenvalues and their invariant subspace. */
QR_API void sgeesx_(const char *jobvs, const char *sort, qr_int (*select)(const float *, const float *),
                    const char *sense, const qr_int *n, float a[], const qr_int *lda, qr_int *sdim,
                    float wr[], float wi[], float vs[], const qr_int *ldvs, float *rconde, float *rcondv,
                    float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int bwork[],
                    qr_int *info);
QR_API void dgeesx_(const char *jobvs, const char *sort, qr_int (*select)(const double *, const double *),
                    const char *sense, const qr_int *n, double a[], const qr_int *lda, qr_int *sdim,
                    double wr[], double wi[], double vs[], const qr_int *ldvs, double *rconde, double *rcondv,
                    double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int bwork[],
                    qr_int *info);
QR_API void cgeesx_(const char *jobvs, const char *sort, qr_int (*select)(const qr_complex_float *),
                    const char *sense, const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_int *sdim,
                    qr_complex_float w[], qr_complex_float vs[], const qr_int *ldvs, float *rconde,
                    float *rcondv, qr_complex_float work[], const qr_int *lwork, float rwork[],
                    qr_int bwork[], qr_int *info);
QR_API void zgeesx_(const char *jobvs, const char *sort, qr_int (*select)(const qr_complex_double *),
                    const char *sense, const qr_int *n, qr_complex_double a[], const qr_int *lda,
                    qr_int *sdim, qr_complex_double w[], qr_complex_double vs[], const qr_int *ldvs,
                    double *rconde, double *rcondv, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int bwork[], qr_int *info);

/** Solves op(A) X + ISGN X op(B) = SCALE C, for A and B in Schur form. */
QR_API void strsyl_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                    const qr_int *n, const float a[], const qr_int *lda, const float b[], const qr_int *ldb,
                    float c[], const qr_int *ldc, float *scale, qr_int *info);
QR_API void dtrsyl_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                    const qr_int *n, const double a[], const qr_int *lda, const double b[], const qr_int *ldb,
                    double c[], const qr_int *ldc, double *scale, qr_int *info);
QR_API void ctrsyl_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                    const qr_int *n, const qr_complex_float a[], const qr_int *lda,
                    const qr_complex_float b[], const qr_int *ldb, qr_complex_float c[], const qr_int *ldc,
                    float *scale, qr_int *info);
QR_API void ztrsyl_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                    const qr_int *n, const qr_complex_double a[], const qr_int *lda,
                    const qr_complex_double b[], const qr_int *ldb, qr_complex_double c[], const qr_int *ldc,
                    double *scale, qr_int *info);

/** The same as trsyl. It needs neither workspace, so a query asks for the least that LAPACK allows. */
QR_API void strsyl3_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                     const qr_int *n, const float a[], const qr_int *lda, const float b[], const qr_int *ldb,
                     float c[], const qr_int *ldc, float *scale, qr_int iwork[], const qr_int *liwork,
                     float swork[], const qr_int *ldswork, qr_int *info);
QR_API void dtrsyl3_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                     const qr_int *n, const double a[], const qr_int *lda, const double b[],
                     const qr_int *ldb, double c[], const qr_int *ldc, double *scale, qr_int iwork[],
                     const qr_int *liwork, double swork[], const qr_int *ldswork, qr_int *info);
QR_API void ctrsyl3_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                     const qr_int *n, const qr_complex_float a[], const qr_int *lda,
                     const qr_complex_float b[], const qr_int *ldb, qr_complex_float c[], const qr_int *ldc,
                     float *scale, float swork[], const qr_int *ldswork, qr_int *info);
QR_API void ztrsyl3_(const char *trana, const char *tranb, const qr_int *isgn, const qr_int *m,
                     const qr_int *n, const qr_complex_double a[], const qr_int *lda,
                     const qr_complex_double b[], const qr_int *ldb, qr_complex_double c[], const qr_int *ldc,
                     double *scale, double swork[], const qr_int *ldswork, qr_int *info);

#ifdef __cplusplus
}
#endif

#endif
