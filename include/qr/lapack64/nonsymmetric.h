/* Generated from src/abi/nonsymmetric/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK64_NONSYMMETRIC_H
#define QR_LAPACK64_NONSYMMETRIC_H

#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Finds the eigenvalues of a general matrix, and optionally its left and right eigenvectors. */
QR_API void sgeev_64_(const char *jobvl, const char *jobvr, const int64_t *n, float a[], const int64_t *lda,
                      float wr[], float wi[], float vl[], const int64_t *ldvl, float vr[],
                      const int64_t *ldvr, float work[], const int64_t *lwork, int64_t *info);
QR_API void dgeev_64_(const char *jobvl, const char *jobvr, const int64_t *n, double a[], const int64_t *lda,
                      double wr[], double wi[], double vl[], const int64_t *ldvl, double vr[],
                      const int64_t *ldvr, double work[], const int64_t *lwork, int64_t *info);
QR_API void cgeev_64_(const char *jobvl, const char *jobvr, const int64_t *n, qr_complex_float a[],
                      const int64_t *lda, qr_complex_float w[], qr_complex_float vl[], const int64_t *ldvl,
                      qr_complex_float vr[], const int64_t *ldvr, qr_complex_float work[],
                      const int64_t *lwork, float rwork[], int64_t *info);
QR_API void zgeev_64_(const char *jobvl, const char *jobvr, const int64_t *n, qr_complex_double a[],
                      const int64_t *lda, qr_complex_double w[], qr_complex_double vl[], const int64_t *ldvl,
                      qr_complex_double vr[], const int64_t *ldvr, qr_complex_double work[],
                      const int64_t *lwork, double rwork[], int64_t *info);

/** The same as geev, with a choice of balancing and with condition numbers. */
QR_API void sgeevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, float a[], const int64_t *lda, float wr[], float wi[], float vl[],
                       const int64_t *ldvl, float vr[], const int64_t *ldvr, int64_t *ilo, int64_t *ihi,
                       float scale[], float *abnrm, float rconde[], float rcondv[], float work[],
                       const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dgeevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, double a[], const int64_t *lda, double wr[], double wi[],
                       double vl[], const int64_t *ldvl, double vr[], const int64_t *ldvr, int64_t *ilo,
                       int64_t *ihi, double scale[], double *abnrm, double rconde[], double rcondv[],
                       double work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void cgeevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, qr_complex_float a[], const int64_t *lda, qr_complex_float w[],
                       qr_complex_float vl[], const int64_t *ldvl, qr_complex_float vr[], const int64_t *ldvr,
                       int64_t *ilo, int64_t *ihi, float scale[], float *abnrm, float rconde[],
                       float rcondv[], qr_complex_float work[], const int64_t *lwork, float rwork[],
                       int64_t *info);
QR_API void zgeevx_64_(const char *balanc, const char *jobvl, const char *jobvr, const char *sense,
                       const int64_t *n, qr_complex_double a[], const int64_t *lda, qr_complex_double w[],
                       qr_complex_double vl[], const int64_t *ldvl, qr_complex_double vr[],
                       const int64_t *ldvr, int64_t *ilo, int64_t *ihi, double scale[], double *abnrm,
                       double rconde[], double rcondv[], qr_complex_double work[], const int64_t *lwork,
                       double rwork[], int64_t *info);

/** Finds some or all eigenvectors of a Schur form, or of the matrix that it came from. */
QR_API void strevc_64_(const char *sides, const char *howmny, int64_t select[], const int64_t *n,
                       const float t[], const int64_t *ldt, float vl[], const int64_t *ldvl, float vr[],
                       const int64_t *ldvr, const int64_t *mm, int64_t *m, float work[], int64_t *info);
QR_API void dtrevc_64_(const char *sides, const char *howmny, int64_t select[], const int64_t *n,
                       const double t[], const int64_t *ldt, double vl[], const int64_t *ldvl, double vr[],
                       const int64_t *ldvr, const int64_t *mm, int64_t *m, double work[], int64_t *info);
QR_API void ctrevc_64_(const char *sides, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_float t[], const int64_t *ldt, qr_complex_float vl[],
                       const int64_t *ldvl, qr_complex_float vr[], const int64_t *ldvr, const int64_t *mm,
                       int64_t *m, qr_complex_float work[], float rwork[], int64_t *info);
QR_API void ztrevc_64_(const char *sides, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_double t[], const int64_t *ldt, qr_complex_double vl[],
                       const int64_t *ldvl, qr_complex_double vr[], const int64_t *ldvr, const int64_t *mm,
                       int64_t *m, qr_complex_double work[], double rwork[], int64_t *info);

/** The same as trevc, with a workspace of any size. */
QR_API void strevc3_64_(const char *sides, const char *howmny, int64_t select[], const int64_t *n,
                        const float t[], const int64_t *ldt, float vl[], const int64_t *ldvl, float vr[],
                        const int64_t *ldvr, const int64_t *mm, int64_t *m, float work[],
                        const int64_t *lwork, int64_t *info);
QR_API void dtrevc3_64_(const char *sides, const char *howmny, int64_t select[], const int64_t *n,
                        const double t[], const int64_t *ldt, double vl[], const int64_t *ldvl, double vr[],
                        const int64_t *ldvr, const int64_t *mm, int64_t *m, double work[],
                        const int64_t *lwork, int64_t *info);
QR_API void ctrevc3_64_(const char *sides, const char *howmny, const int64_t select[], const int64_t *n,
                        const qr_complex_float t[], const int64_t *ldt, qr_complex_float vl[],
                        const int64_t *ldvl, qr_complex_float vr[], const int64_t *ldvr, const int64_t *mm,
                        int64_t *m, qr_complex_float work[], const int64_t *lwork, float rwork[],
                        const int64_t *lrwork, int64_t *info);
QR_API void ztrevc3_64_(const char *sides, const char *howmny, const int64_t select[], const int64_t *n,
                        const qr_complex_double t[], const int64_t *ldt, qr_complex_double vl[],
                        const int64_t *ldvl, qr_complex_double vr[], const int64_t *ldvr, const int64_t *mm,
                        int64_t *m, qr_complex_double work[], const int64_t *lwork, double rwork[],
                        const int64_t *lrwork, int64_t *info);

/** Finds reciprocal condition numbers for eigenvalues and eigenvectors of a Schur form. */
QR_API void strsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const float t[], const int64_t *ldt, const float vl[], const int64_t *ldvl,
                       const float vr[], const int64_t *ldvr, float s[], float sep[], const int64_t *mm,
                       int64_t *m, float work[], const int64_t *ldwork, int64_t iwork[], int64_t *info);
QR_API void dtrsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const double t[], const int64_t *ldt, const double vl[], const int64_t *ldvl,
                       const double vr[], const int64_t *ldvr, double s[], double sep[], const int64_t *mm,
                       int64_t *m, double work[], const int64_t *ldwork, int64_t iwork[], int64_t *info);
QR_API void ctrsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_float t[], const int64_t *ldt, const qr_complex_float vl[],
                       const int64_t *ldvl, const qr_complex_float vr[], const int64_t *ldvr, float s[],
                       float sep[], const int64_t *mm, int64_t *m, qr_complex_float work[],
                       const int64_t *ldwork, float rwork[], int64_t *info);
QR_API void ztrsna_64_(const char *job, const char *howmny, const int64_t select[], const int64_t *n,
                       const qr_complex_double t[], const int64_t *ldt, const qr_complex_double vl[],
                       const int64_t *ldvl, const qr_complex_double vr[], const int64_t *ldvr, double s[],
                       double sep[], const int64_t *mm, int64_t *m, qr_complex_double work[],
                       const int64_t *ldwork, double rwork[], int64_t *info);

/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. */
QR_API void shsein_64_(const char *sides, const char *eigsrc, const char *initv, int64_t select[],
                       const int64_t *n, const float h[], const int64_t *ldh, float wr[], const float wi[],
                       float vl[], const int64_t *ldvl, float vr[], const int64_t *ldvr, const int64_t *mm,
                       int64_t *m, float work[], int64_t ifaill[], int64_t ifailr[], int64_t *info);
QR_API void dhsein_64_(const char *sides, const char *eigsrc, const char *initv, int64_t select[],
                       const int64_t *n, const double h[], const int64_t *ldh, double wr[], const double wi[],
                       double vl[], const int64_t *ldvl, double vr[], const int64_t *ldvr, const int64_t *mm,
                       int64_t *m, double work[], int64_t ifaill[], int64_t ifailr[], int64_t *info);
QR_API void chsein_64_(const char *sides, const char *eigsrc, const char *initv, const int64_t select[],
                       const int64_t *n, const qr_complex_float h[], const int64_t *ldh, qr_complex_float w[],
                       qr_complex_float vl[], const int64_t *ldvl, qr_complex_float vr[], const int64_t *ldvr,
                       const int64_t *mm, int64_t *m, qr_complex_float work[], float rwork[],
                       int64_t ifaill[], int64_t ifailr[], int64_t *info);
QR_API void zhsein_64_(const char *sides, const char *eigsrc, const char *initv, const int64_t select[],
                       const int64_t *n, const qr_complex_double h[], const int64_t *ldh,
                       qr_complex_double w[], qr_complex_double vl[], const int64_t *ldvl,
                       qr_complex_double vr[], const int64_t *ldvr, const int64_t *mm, int64_t *m,
                       qr_complex_double work[], double rwork[], int64_t ifaill[], int64_t ifailr[],
                       int64_t *info);

/** Finds the eigenvalues of a Hessenberg matrix, and optionally its Schur form and Schur vectors. */
QR_API void shseqr_64_(const char *job, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, float h[], const int64_t *ldh, float wr[], float wi[], float z[],
                       const int64_t *ldz, float work[], const int64_t *lwork, int64_t *info);
QR_API void dhseqr_64_(const char *job, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, double h[], const int64_t *ldh, double wr[], double wi[],
                       double z[], const int64_t *ldz, double work[], const int64_t *lwork, int64_t *info);
QR_API void chseqr_64_(const char *job, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_float h[], const int64_t *ldh, qr_complex_float w[],
                       qr_complex_float z[], const int64_t *ldz, qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zhseqr_64_(const char *job, const char *compz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_double h[], const int64_t *ldh, qr_complex_double w[],
                       qr_complex_double z[], const int64_t *ldz, qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** The QR iteration on rows ILO to IHI of a Hessenberg matrix, which updates rows ILOZ to IHIZ of Z. */
QR_API void slahqr_64_(const int64_t *wantt, const int64_t *wantz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, float h[], const int64_t *ldh, float wr[], float wi[],
                       const int64_t *iloz, const int64_t *ihiz, float z[], const int64_t *ldz,
                       int64_t *info);
QR_API void dlahqr_64_(const int64_t *wantt, const int64_t *wantz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, double h[], const int64_t *ldh, double wr[], double wi[],
                       const int64_t *iloz, const int64_t *ihiz, double z[], const int64_t *ldz,
                       int64_t *info);
QR_API void clahqr_64_(const int64_t *wantt, const int64_t *wantz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_float h[], const int64_t *ldh, qr_complex_float w[],
                       const int64_t *iloz, const int64_t *ihiz, qr_complex_float z[], const int64_t *ldz,
                       int64_t *info);
QR_API void zlahqr_64_(const int64_t *wantt, const int64_t *wantz, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, qr_complex_double h[], const int64_t *ldh, qr_complex_double w[],
                       const int64_t *iloz, const int64_t *ihiz, qr_complex_double z[], const int64_t *ldz,
                       int64_t *info);

/** Balances a general matrix by permutation and scaling. */
QR_API void sgebal_64_(const char *job, const int64_t *n, float a[], const int64_t *lda, int64_t *ilo,
                       int64_t *ihi, float scale[], int64_t *info);
QR_API void dgebal_64_(const char *job, const int64_t *n, double a[], const int64_t *lda, int64_t *ilo,
                       int64_t *ihi, double scale[], int64_t *info);
QR_API void cgebal_64_(const char *job, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       int64_t *ilo, int64_t *ihi, float scale[], int64_t *info);
QR_API void zgebal_64_(const char *job, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       int64_t *ilo, int64_t *ihi, double scale[], int64_t *info);

/** Turns the eigenvectors of a balanced matrix into those of the original. */
QR_API void sgebak_64_(const char *job, const char *which, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const float scale[], const int64_t *m, float v[],
                       const int64_t *ldv, int64_t *info);
QR_API void dgebak_64_(const char *job, const char *which, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const double scale[], const int64_t *m, double v[],
                       const int64_t *ldv, int64_t *info);
QR_API void cgebak_64_(const char *job, const char *which, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const float scale[], const int64_t *m, qr_complex_float v[],
                       const int64_t *ldv, int64_t *info);
QR_API void zgebak_64_(const char *job, const char *which, const int64_t *n, const int64_t *ilo,
                       const int64_t *ihi, const double scale[], const int64_t *m, qr_complex_double v[],
                       const int64_t *ldv, int64_t *info);

/** Reduces a general matrix to upper Hessenberg form. */
QR_API void sgehrd_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, float a[],
                       const int64_t *lda, float tau[], float work[], const int64_t *lwork, int64_t *info);
QR_API void dgehrd_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, double a[],
                       const int64_t *lda, double tau[], double work[], const int64_t *lwork, int64_t *info);
QR_API void cgehrd_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float tau[], qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zgehrd_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double tau[], qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Forms the unitary matrix of a reduction to Hessenberg form. */
QR_API void sorghr_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, float a[],
                       const int64_t *lda, const float tau[], float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void dorghr_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, double a[],
                       const int64_t *lda, const double tau[], double work[], const int64_t *lwork,
                       int64_t *info);
QR_API void cunghr_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, qr_complex_float a[],
                       const int64_t *lda, const qr_complex_float tau[], qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zunghr_64_(const int64_t *n, const int64_t *ilo, const int64_t *ihi, qr_complex_double a[],
                       const int64_t *lda, const qr_complex_double tau[], qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Multiplies a matrix by the unitary matrix of a reduction to Hessenberg form. */
QR_API void sormhr_64_(const char *which, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, const float a[], const int64_t *lda,
                       const float tau[], float c[], const int64_t *ldc, float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void dormhr_64_(const char *which, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, const double a[], const int64_t *lda,
                       const double tau[], double c[], const int64_t *ldc, double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void cunmhr_64_(const char *which, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, const qr_complex_float a[], const int64_t *lda,
                       const qr_complex_float tau[], qr_complex_float c[], const int64_t *ldc,
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zunmhr_64_(const char *which, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *ilo, const int64_t *ihi, const qr_complex_double a[],
                       const int64_t *lda, const qr_complex_double tau[], qr_complex_double c[],
                       const int64_t *ldc, qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Moves the diagonal block at row IFST of a Schur form to row ILST. */
QR_API void strexc_64_(const char *compq, const int64_t *n, float t[], const int64_t *ldt, float q[],
                       const int64_t *ldq, int64_t *ifst, int64_t *ilst, float work[], int64_t *info);
QR_API void dtrexc_64_(const char *compq, const int64_t *n, double t[], const int64_t *ldt, double q[],
                       const int64_t *ldq, int64_t *ifst, int64_t *ilst, double work[], int64_t *info);
QR_API void ctrexc_64_(const char *compq, const int64_t *n, qr_complex_float t[], const int64_t *ldt,
                       qr_complex_float q[], const int64_t *ldq, const int64_t *ifst, const int64_t *ilst,
                       int64_t *info);
QR_API void ztrexc_64_(const char *compq, const int64_t *n, qr_complex_double t[], const int64_t *ldt,
                       qr_complex_double q[], const int64_t *ldq, const int64_t *ifst, const int64_t *ilst,
                       int64_t *info);

/** Moves chosen eigenvalues to the top of a Schur form, and optionally estimates their condition. */
QR_API void strsen_64_(const char *job, const char *compq, const int64_t select[], const int64_t *n,
                       float t[], const int64_t *ldt, float q[], const int64_t *ldq, float wr[], float wi[],
                       int64_t *m, float *s, float *sep, float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dtrsen_64_(const char *job, const char *compq, const int64_t select[], const int64_t *n,
                       double t[], const int64_t *ldt, double q[], const int64_t *ldq, double wr[],
                       double wi[], int64_t *m, double *s, double *sep, double work[], const int64_t *lwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void ctrsen_64_(const char *job, const char *compq, const int64_t select[], const int64_t *n,
                       qr_complex_float t[], const int64_t *ldt, qr_complex_float q[], const int64_t *ldq,
                       qr_complex_float w[], int64_t *m, float *s, float *sep, qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void ztrsen_64_(const char *job, const char *compq, const int64_t select[], const int64_t *n,
                       qr_complex_double t[], const int64_t *ldt, qr_complex_double q[], const int64_t *ldq,
                       qr_complex_double w[], int64_t *m, double *s, double *sep, qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Finds the Schur form of a general matrix, optionally with Schur vectors and with chosen eigenvalues first.
 *  */
QR_API void sgees_64_(const char *jobvs, const char *sort, int64_t (*select)(const float *, const float *),
                      const int64_t *n, float a[], const int64_t *lda, int64_t *sdim, float wr[], float wi[],
                      float vs[], const int64_t *ldvs, float work[], const int64_t *lwork, int64_t bwork[],
                      int64_t *info);
QR_API void dgees_64_(const char *jobvs, const char *sort, int64_t (*select)(const double *, const double *),
                      const int64_t *n, double a[], const int64_t *lda, int64_t *sdim, double wr[],
                      double wi[], double vs[], const int64_t *ldvs, double work[], const int64_t *lwork,
                      int64_t bwork[], int64_t *info);
QR_API void cgees_64_(const char *jobvs, const char *sort, int64_t (*select)(const qr_complex_float *),
                      const int64_t *n, qr_complex_float a[], const int64_t *lda, int64_t *sdim,
                      qr_complex_float w[], qr_complex_float vs[], const int64_t *ldvs,
                      qr_complex_float work[], const int64_t *lwork, float rwork[], int64_t bwork[],
                      int64_t *info);
QR_API void zgees_64_(const char *jobvs, const char *sort, int64_t (*select)(const qr_complex_double *),
                      const int64_t *n, qr_complex_double a[], const int64_t *lda, int64_t *sdim,
                      qr_complex_double w[], qr_complex_double vs[], const int64_t *ldvs,
                      qr_complex_double work[], const int64_t *lwork, double rwork[], int64_t bwork[],
                      int64_t *info);

/** The same as gees, with condition numbers for the chosen eigenvalues and their invariant subspace. */
QR_API void sgeesx_64_(const char *jobvs, const char *sort, int64_t (*select)(const float *, const float *),
                       const char *sense, const int64_t *n, float a[], const int64_t *lda, int64_t *sdim,
                       float wr[], float wi[], float vs[], const int64_t *ldvs, float *rconde, float *rcondv,
                       float work[], const int64_t *lwork, int64_t iwork[], const int64_t *liwork,
                       int64_t bwork[], int64_t *info);
QR_API void dgeesx_64_(const char *jobvs, const char *sort, int64_t (*select)(const double *, const double *),
                       const char *sense, const int64_t *n, double a[], const int64_t *lda, int64_t *sdim,
                       double wr[], double wi[], double vs[], const int64_t *ldvs, double *rconde,
                       double *rcondv, double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t bwork[], int64_t *info);
QR_API void cgeesx_64_(const char *jobvs, const char *sort, int64_t (*select)(const qr_complex_float *),
                       const char *sense, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       int64_t *sdim, qr_complex_float w[], qr_complex_float vs[], const int64_t *ldvs,
                       float *rconde, float *rcondv, qr_complex_float work[], const int64_t *lwork,
                       float rwork[], int64_t bwork[], int64_t *info);
QR_API void zgeesx_64_(const char *jobvs, const char *sort, int64_t (*select)(const qr_complex_double *),
                       const char *sense, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       int64_t *sdim, qr_complex_double w[], qr_complex_double vs[], const int64_t *ldvs,
                       double *rconde, double *rcondv, qr_complex_double work[], const int64_t *lwork,
                       double rwork[], int64_t bwork[], int64_t *info);

/** Solves op(A) X + ISGN X op(B) = SCALE C, for A and B in Schur form. */
QR_API void strsyl_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                       const int64_t *n, const float a[], const int64_t *lda, const float b[],
                       const int64_t *ldb, float c[], const int64_t *ldc, float *scale, int64_t *info);
QR_API void dtrsyl_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                       const int64_t *n, const double a[], const int64_t *lda, const double b[],
                       const int64_t *ldb, double c[], const int64_t *ldc, double *scale, int64_t *info);
QR_API void ctrsyl_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                       const int64_t *n, const qr_complex_float a[], const int64_t *lda,
                       const qr_complex_float b[], const int64_t *ldb, qr_complex_float c[],
                       const int64_t *ldc, float *scale, int64_t *info);
QR_API void ztrsyl_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                       const int64_t *n, const qr_complex_double a[], const int64_t *lda,
                       const qr_complex_double b[], const int64_t *ldb, qr_complex_double c[],
                       const int64_t *ldc, double *scale, int64_t *info);

/** The same as trsyl. It needs neither workspace, so a query asks for the least that LAPACK allows. */
QR_API void strsyl3_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                        const int64_t *n, const float a[], const int64_t *lda, const float b[],
                        const int64_t *ldb, float c[], const int64_t *ldc, float *scale, int64_t iwork[],
                        const int64_t *liwork, float swork[], const int64_t *ldswork, int64_t *info);
QR_API void dtrsyl3_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                        const int64_t *n, const double a[], const int64_t *lda, const double b[],
                        const int64_t *ldb, double c[], const int64_t *ldc, double *scale, int64_t iwork[],
                        const int64_t *liwork, double swork[], const int64_t *ldswork, int64_t *info);
QR_API void ctrsyl3_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                        const int64_t *n, const qr_complex_float a[], const int64_t *lda,
                        const qr_complex_float b[], const int64_t *ldb, qr_complex_float c[],
                        const int64_t *ldc, float *scale, float swork[], const int64_t *ldswork,
                        int64_t *info);
QR_API void ztrsyl3_64_(const char *trana, const char *tranb, const int64_t *isgn, const int64_t *m,
                        const int64_t *n, const qr_complex_double a[], const int64_t *lda,
                        const qr_complex_double b[], const int64_t *ldb, qr_complex_double c[],
                        const int64_t *ldc, double *scale, double swork[], const int64_t *ldswork,
                        int64_t *info);

#ifdef __cplusplus
}
#endif

#endif
