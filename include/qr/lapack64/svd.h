/* Generated from src/abi/svd/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK64_SVD_H
#define QR_LAPACK64_SVD_H

#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Finds the SVD of a bidiagonal matrix by divide and conquer, with its vectors in full or in compact form.
 *  */
QR_API void sbdsdc_64_(const char *uplo, const char *compq, const int64_t *n, float d[], float e[], float u[],
                       const int64_t *ldu, float vt[], const int64_t *ldvt, float q[], int64_t iq[],
                       float work[], int64_t iwork[], int64_t *info);
QR_API void dbdsdc_64_(const char *uplo, const char *compq, const int64_t *n, double d[], double e[],
                       double u[], const int64_t *ldu, double vt[], const int64_t *ldvt, double q[],
                       int64_t iq[], double work[], int64_t iwork[], int64_t *info);

/** Finds the SVD B = Q S P^T of a bidiagonal matrix by QR iteration, and forms U Q, P^T VT and Q^T C. */
QR_API void sbdsqr_64_(const char *uplo, const int64_t *n, const int64_t *ncvt, const int64_t *nru,
                       const int64_t *ncc, float d[], float e[], float vt[], const int64_t *ldvt, float u[],
                       const int64_t *ldu, float c[], const int64_t *ldc, float work[], int64_t *info);
QR_API void dbdsqr_64_(const char *uplo, const int64_t *n, const int64_t *ncvt, const int64_t *nru,
                       const int64_t *ncc, double d[], double e[], double vt[], const int64_t *ldvt,
                       double u[], const int64_t *ldu, double c[], const int64_t *ldc, double work[],
                       int64_t *info);
QR_API void cbdsqr_64_(const char *uplo, const int64_t *n, const int64_t *ncvt, const int64_t *nru,
                       const int64_t *ncc, float d[], float e[], qr_complex_float vt[], const int64_t *ldvt,
                       qr_complex_float u[], const int64_t *ldu, qr_complex_float c[], const int64_t *ldc,
                       float work[], int64_t *info);
QR_API void zbdsqr_64_(const char *uplo, const int64_t *n, const int64_t *ncvt, const int64_t *nru,
                       const int64_t *ncc, double d[], double e[], qr_complex_double vt[],
                       const int64_t *ldvt, qr_complex_double u[], const int64_t *ldu, qr_complex_double c[],
                       const int64_t *ldc, double work[], int64_t *info);

/** Finds the CS decomposition of a unitary matrix that is partitioned into four blocks. */
QR_API void sorcsd_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                       const char *trans, const char *signs, const int64_t *m, const int64_t *p,
                       const int64_t *q, float x11[], const int64_t *ldx11, float x12[], const int64_t *ldx12,
                       float x21[], const int64_t *ldx21, float x22[], const int64_t *ldx22, float theta[],
                       float u1[], const int64_t *ldu1, float u2[], const int64_t *ldu2, float v1t[],
                       const int64_t *ldv1t, float v2t[], const int64_t *ldv2t, float work[],
                       const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dorcsd_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                       const char *trans, const char *signs, const int64_t *m, const int64_t *p,
                       const int64_t *q, double x11[], const int64_t *ldx11, double x12[],
                       const int64_t *ldx12, double x21[], const int64_t *ldx21, double x22[],
                       const int64_t *ldx22, double theta[], double u1[], const int64_t *ldu1, double u2[],
                       const int64_t *ldu2, double v1t[], const int64_t *ldv1t, double v2t[],
                       const int64_t *ldv2t, double work[], const int64_t *lwork, int64_t iwork[],
                       int64_t *info);
QR_API void cuncsd_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                       const char *trans, const char *signs, const int64_t *m, const int64_t *p,
                       const int64_t *q, qr_complex_float x11[], const int64_t *ldx11, qr_complex_float x12[],
                       const int64_t *ldx12, qr_complex_float x21[], const int64_t *ldx21,
                       qr_complex_float x22[], const int64_t *ldx22, float theta[], qr_complex_float u1[],
                       const int64_t *ldu1, qr_complex_float u2[], const int64_t *ldu2,
                       qr_complex_float v1t[], const int64_t *ldv1t, qr_complex_float v2t[],
                       const int64_t *ldv2t, qr_complex_float work[], const int64_t *lwork, float rwork[],
                       const int64_t *lrwork, int64_t iwork[], int64_t *info);
QR_API void zuncsd_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                       const char *trans, const char *signs, const int64_t *m, const int64_t *p,
                       const int64_t *q, qr_complex_double x11[], const int64_t *ldx11,
                       qr_complex_double x12[], const int64_t *ldx12, qr_complex_double x21[],
                       const int64_t *ldx21, qr_complex_double x22[], const int64_t *ldx22, double theta[],
                       qr_complex_double u1[], const int64_t *ldu1, qr_complex_double u2[],
                       const int64_t *ldu2, qr_complex_double v1t[], const int64_t *ldv1t,
                       qr_complex_double v2t[], const int64_t *ldv2t, qr_complex_double work[],
                       const int64_t *lwork, double rwork[], const int64_t *lrwork, int64_t iwork[],
                       int64_t *info);

/** Finds the CS decomposition of a matrix with orthonormal columns that is partitioned into two blocks. */
QR_API void sorcsd2by1_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const int64_t *m,
                           const int64_t *p, const int64_t *q, float x11[], const int64_t *ldx11, float x21[],
                           const int64_t *ldx21, float theta[], float u1[], const int64_t *ldu1, float u2[],
                           const int64_t *ldu2, float v1t[], const int64_t *ldv1t, float work[],
                           const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dorcsd2by1_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const int64_t *m,
                           const int64_t *p, const int64_t *q, double x11[], const int64_t *ldx11,
                           double x21[], const int64_t *ldx21, double theta[], double u1[],
                           const int64_t *ldu1, double u2[], const int64_t *ldu2, double v1t[],
                           const int64_t *ldv1t, double work[], const int64_t *lwork, int64_t iwork[],
                           int64_t *info);
QR_API void cuncsd2by1_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const int64_t *m,
                           const int64_t *p, const int64_t *q, qr_complex_float x11[], const int64_t *ldx11,
                           qr_complex_float x21[], const int64_t *ldx21, float theta[], qr_complex_float u1[],
                           const int64_t *ldu1, qr_complex_float u2[], const int64_t *ldu2,
                           qr_complex_float v1t[], const int64_t *ldv1t, qr_complex_float work[],
                           const int64_t *lwork, float rwork[], const int64_t *lrwork, int64_t iwork[],
                           int64_t *info);
QR_API void zuncsd2by1_64_(const char *jobu1, const char *jobu2, const char *jobv1t, const int64_t *m,
                           const int64_t *p, const int64_t *q, qr_complex_double x11[], const int64_t *ldx11,
                           qr_complex_double x21[], const int64_t *ldx21, double theta[],
                           qr_complex_double u1[], const int64_t *ldu1, qr_complex_double u2[],
                           const int64_t *ldu2, qr_complex_double v1t[], const int64_t *ldv1t,
                           qr_complex_double work[], const int64_t *lwork, double rwork[],
                           const int64_t *lrwork, int64_t iwork[], int64_t *info);

/** Finds the generalized SVD U^H A Q = D1 [0 R], V^H B Q = D2 [0 R] of two matrices with n columns. */
QR_API void sggsvd3_64_(const char *jobu, const char *jobv, const char *jobq, const int64_t *m,
                        const int64_t *n, const int64_t *p, int64_t *k, int64_t *l, float a[],
                        const int64_t *lda, float b[], const int64_t *ldb, float alpha[], float beta[],
                        float u[], const int64_t *ldu, float v[], const int64_t *ldv, float q[],
                        const int64_t *ldq, float work[], const int64_t *lwork, int64_t iwork[],
                        int64_t *info);
QR_API void dggsvd3_64_(const char *jobu, const char *jobv, const char *jobq, const int64_t *m,
                        const int64_t *n, const int64_t *p, int64_t *k, int64_t *l, double a[],
                        const int64_t *lda, double b[], const int64_t *ldb, double alpha[], double beta[],
                        double u[], const int64_t *ldu, double v[], const int64_t *ldv, double q[],
                        const int64_t *ldq, double work[], const int64_t *lwork, int64_t iwork[],
                        int64_t *info);
QR_API void cggsvd3_64_(const char *jobu, const char *jobv, const char *jobq, const int64_t *m,
                        const int64_t *n, const int64_t *p, int64_t *k, int64_t *l, qr_complex_float a[],
                        const int64_t *lda, qr_complex_float b[], const int64_t *ldb, float alpha[],
                        float beta[], qr_complex_float u[], const int64_t *ldu, qr_complex_float v[],
                        const int64_t *ldv, qr_complex_float q[], const int64_t *ldq, qr_complex_float work[],
                        const int64_t *lwork, float rwork[], int64_t iwork[], int64_t *info);
QR_API void zggsvd3_64_(const char *jobu, const char *jobv, const char *jobq, const int64_t *m,
                        const int64_t *n, const int64_t *p, int64_t *k, int64_t *l, qr_complex_double a[],
                        const int64_t *lda, qr_complex_double b[], const int64_t *ldb, double alpha[],
                        double beta[], qr_complex_double u[], const int64_t *ldu, qr_complex_double v[],
                        const int64_t *ldv, qr_complex_double q[], const int64_t *ldq,
                        qr_complex_double work[], const int64_t *lwork, double rwork[], int64_t iwork[],
                        int64_t *info);

/** Finds the SVD A = U S V^H of a general matrix by QR iteration. */
QR_API void sgesvd_64_(const char *jobu, const char *jobvt, const int64_t *m, const int64_t *n, float a[],
                       const int64_t *lda, float s[], float u[], const int64_t *ldu, float vt[],
                       const int64_t *ldvt, float work[], const int64_t *lwork, int64_t *info);
QR_API void dgesvd_64_(const char *jobu, const char *jobvt, const int64_t *m, const int64_t *n, double a[],
                       const int64_t *lda, double s[], double u[], const int64_t *ldu, double vt[],
                       const int64_t *ldvt, double work[], const int64_t *lwork, int64_t *info);
QR_API void cgesvd_64_(const char *jobu, const char *jobvt, const int64_t *m, const int64_t *n,
                       qr_complex_float a[], const int64_t *lda, float s[], qr_complex_float u[],
                       const int64_t *ldu, qr_complex_float vt[], const int64_t *ldvt,
                       qr_complex_float work[], const int64_t *lwork, float rwork[], int64_t *info);
QR_API void zgesvd_64_(const char *jobu, const char *jobvt, const int64_t *m, const int64_t *n,
                       qr_complex_double a[], const int64_t *lda, double s[], qr_complex_double u[],
                       const int64_t *ldu, qr_complex_double vt[], const int64_t *ldvt,
                       qr_complex_double work[], const int64_t *lwork, double rwork[], int64_t *info);

/** Finds the SVD A = U S V^H of a general matrix by divide and conquer. */
QR_API void sgesdd_64_(const char *jobz, const int64_t *m, const int64_t *n, float a[], const int64_t *lda,
                       float s[], float u[], const int64_t *ldu, float vt[], const int64_t *ldvt,
                       float work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dgesdd_64_(const char *jobz, const int64_t *m, const int64_t *n, double a[], const int64_t *lda,
                       double s[], double u[], const int64_t *ldu, double vt[], const int64_t *ldvt,
                       double work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void cgesdd_64_(const char *jobz, const int64_t *m, const int64_t *n, qr_complex_float a[],
                       const int64_t *lda, float s[], qr_complex_float u[], const int64_t *ldu,
                       qr_complex_float vt[], const int64_t *ldvt, qr_complex_float work[],
                       const int64_t *lwork, float rwork[], int64_t iwork[], int64_t *info);
QR_API void zgesdd_64_(const char *jobz, const int64_t *m, const int64_t *n, qr_complex_double a[],
                       const int64_t *lda, double s[], qr_complex_double u[], const int64_t *ldu,
                       qr_complex_double vt[], const int64_t *ldvt, qr_complex_double work[],
                       const int64_t *lwork, double rwork[], int64_t iwork[], int64_t *info);

/** Finds the SVD A = U S V^H of a matrix that is not wide, by a pivoted QR factorisation and QR iteration. */
QR_API void sgesvdq_64_(const char *joba, const char *jobp, const char *jobr, const char *jobu,
                        const char *jobv, const int64_t *m, const int64_t *n, float a[], const int64_t *lda,
                        float s[], float u[], const int64_t *ldu, float v[], const int64_t *ldv,
                        int64_t *numrank, int64_t iwork[], const int64_t *liwork, float work[],
                        const int64_t *lwork, float rwork[], const int64_t *lrwork, int64_t *info);
QR_API void dgesvdq_64_(const char *joba, const char *jobp, const char *jobr, const char *jobu,
                        const char *jobv, const int64_t *m, const int64_t *n, double a[], const int64_t *lda,
                        double s[], double u[], const int64_t *ldu, double v[], const int64_t *ldv,
                        int64_t *numrank, int64_t iwork[], const int64_t *liwork, double work[],
                        const int64_t *lwork, double rwork[], const int64_t *lrwork, int64_t *info);
QR_API void cgesvdq_64_(const char *joba, const char *jobp, const char *jobr, const char *jobu,
                        const char *jobv, const int64_t *m, const int64_t *n, qr_complex_float a[],
                        const int64_t *lda, float s[], qr_complex_float u[], const int64_t *ldu,
                        qr_complex_float v[], const int64_t *ldv, int64_t *numrank, int64_t iwork[],
                        const int64_t *liwork, qr_complex_float work[], const int64_t *lwork, float rwork[],
                        const int64_t *lrwork, int64_t *info);
QR_API void zgesvdq_64_(const char *joba, const char *jobp, const char *jobr, const char *jobu,
                        const char *jobv, const int64_t *m, const int64_t *n, qr_complex_double a[],
                        const int64_t *lda, double s[], qr_complex_double u[], const int64_t *ldu,
                        qr_complex_double v[], const int64_t *ldv, int64_t *numrank, int64_t iwork[],
                        const int64_t *liwork, qr_complex_double work[], const int64_t *lwork, double rwork[],
                        const int64_t *lrwork, int64_t *info);

/** Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by one-sided Jacobi. */
QR_API void sgesvj_64_(const char *joba, const char *jobu, const char *jobv, const int64_t *m,
                       const int64_t *n, float a[], const int64_t *lda, float sva[], const int64_t *mv,
                       float v[], const int64_t *ldv, float work[], const int64_t *lwork, int64_t *info);
QR_API void dgesvj_64_(const char *joba, const char *jobu, const char *jobv, const int64_t *m,
                       const int64_t *n, double a[], const int64_t *lda, double sva[], const int64_t *mv,
                       double v[], const int64_t *ldv, double work[], const int64_t *lwork, int64_t *info);
QR_API void cgesvj_64_(const char *joba, const char *jobu, const char *jobv, const int64_t *m,
                       const int64_t *n, qr_complex_float a[], const int64_t *lda, float sva[],
                       const int64_t *mv, qr_complex_float v[], const int64_t *ldv, qr_complex_float work[],
                       const int64_t *lwork, float rwork[], const int64_t *lrwork, int64_t *info);
QR_API void zgesvj_64_(const char *joba, const char *jobu, const char *jobv, const int64_t *m,
                       const int64_t *n, qr_complex_double a[], const int64_t *lda, double sva[],
                       const int64_t *mv, qr_complex_double v[], const int64_t *ldv, qr_complex_double work[],
                       const int64_t *lwork, double rwork[], const int64_t *lrwork, int64_t *info);

/** Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by a pivoted QR
 *  factorisation and one-sided Jacobi. */
QR_API void sgejsv_64_(const char *joba, const char *jobu, const char *jobv, const char *jobr,
                       const char *jobt, const char *jobp, const int64_t *m, const int64_t *n, float a[],
                       const int64_t *lda, float sva[], float u[], const int64_t *ldu, float v[],
                       const int64_t *ldv, float work[], const int64_t *lwork, int64_t iwork[],
                       int64_t *info);
QR_API void dgejsv_64_(const char *joba, const char *jobu, const char *jobv, const char *jobr,
                       const char *jobt, const char *jobp, const int64_t *m, const int64_t *n, double a[],
                       const int64_t *lda, double sva[], double u[], const int64_t *ldu, double v[],
                       const int64_t *ldv, double work[], const int64_t *lwork, int64_t iwork[],
                       int64_t *info);
QR_API void cgejsv_64_(const char *joba, const char *jobu, const char *jobv, const char *jobr,
                       const char *jobt, const char *jobp, const int64_t *m, const int64_t *n,
                       qr_complex_float a[], const int64_t *lda, float sva[], qr_complex_float u[],
                       const int64_t *ldu, qr_complex_float v[], const int64_t *ldv, qr_complex_float work[],
                       const int64_t *lwork, float rwork[], const int64_t *lrwork, int64_t iwork[],
                       int64_t *info);
QR_API void zgejsv_64_(const char *joba, const char *jobu, const char *jobv, const char *jobr,
                       const char *jobt, const char *jobp, const int64_t *m, const int64_t *n,
                       qr_complex_double a[], const int64_t *lda, double sva[], qr_complex_double u[],
                       const int64_t *ldu, qr_complex_double v[], const int64_t *ldv,
                       qr_complex_double work[], const int64_t *lwork, double rwork[], const int64_t *lrwork,
                       int64_t iwork[], int64_t *info);

/** Reduces a general matrix to real bidiagonal form B = Q^H A P. */
QR_API void sgebrd_64_(const int64_t *m, const int64_t *n, float a[], const int64_t *lda, float d[],
                       float e[], float tauq[], float taup[], float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void dgebrd_64_(const int64_t *m, const int64_t *n, double a[], const int64_t *lda, double d[],
                       double e[], double tauq[], double taup[], double work[], const int64_t *lwork,
                       int64_t *info);
QR_API void cgebrd_64_(const int64_t *m, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       float d[], float e[], qr_complex_float tauq[], qr_complex_float taup[],
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zgebrd_64_(const int64_t *m, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       double d[], double e[], qr_complex_double tauq[], qr_complex_double taup[],
                       qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Forms Q or P^H from the reflectors that gebrd left. */
QR_API void sorgbr_64_(const char *vect, const int64_t *m, const int64_t *n, const int64_t *k, float a[],
                       const int64_t *lda, const float tau[], float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void dorgbr_64_(const char *vect, const int64_t *m, const int64_t *n, const int64_t *k, double a[],
                       const int64_t *lda, const double tau[], double work[], const int64_t *lwork,
                       int64_t *info);
QR_API void cungbr_64_(const char *vect, const int64_t *m, const int64_t *n, const int64_t *k,
                       qr_complex_float a[], const int64_t *lda, const qr_complex_float tau[],
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zungbr_64_(const char *vect, const int64_t *m, const int64_t *n, const int64_t *k,
                       qr_complex_double a[], const int64_t *lda, const qr_complex_double tau[],
                       qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Multiplies a matrix by the Q or the P of gebrd, or by its adjoint. */
QR_API void sormbr_64_(const char *vect, const char *side_name, const char *trans, const int64_t *m,
                       const int64_t *n, const int64_t *k, const float a[], const int64_t *lda,
                       const float tau[], float c[], const int64_t *ldc, float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void dormbr_64_(const char *vect, const char *side_name, const char *trans, const int64_t *m,
                       const int64_t *n, const int64_t *k, const double a[], const int64_t *lda,
                       const double tau[], double c[], const int64_t *ldc, double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void cunmbr_64_(const char *vect, const char *side_name, const char *trans, const int64_t *m,
                       const int64_t *n, const int64_t *k, const qr_complex_float a[], const int64_t *lda,
                       const qr_complex_float tau[], qr_complex_float c[], const int64_t *ldc,
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zunmbr_64_(const char *vect, const char *side_name, const char *trans, const int64_t *m,
                       const int64_t *n, const int64_t *k, const qr_complex_double a[], const int64_t *lda,
                       const qr_complex_double tau[], qr_complex_double c[], const int64_t *ldc,
                       qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Finds selected singular values of a general matrix and, if asked, their vectors. */
QR_API void sgesvdx_64_(const char *jobu, const char *jobvt, const char *range, const int64_t *m,
                        const int64_t *n, float a[], const int64_t *lda, const float *vl, const float *vu,
                        const int64_t *il, const int64_t *iu, int64_t *ns, float s[], float u[],
                        const int64_t *ldu, float vt[], const int64_t *ldvt, float work[],
                        const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dgesvdx_64_(const char *jobu, const char *jobvt, const char *range, const int64_t *m,
                        const int64_t *n, double a[], const int64_t *lda, const double *vl, const double *vu,
                        const int64_t *il, const int64_t *iu, int64_t *ns, double s[], double u[],
                        const int64_t *ldu, double vt[], const int64_t *ldvt, double work[],
                        const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void cgesvdx_64_(const char *jobu, const char *jobvt, const char *range, const int64_t *m,
                        const int64_t *n, qr_complex_float a[], const int64_t *lda, const float *vl,
                        const float *vu, const int64_t *il, const int64_t *iu, int64_t *ns, float s[],
                        qr_complex_float u[], const int64_t *ldu, qr_complex_float vt[], const int64_t *ldvt,
                        qr_complex_float work[], const int64_t *lwork, float rwork[], int64_t iwork[],
                        int64_t *info);
QR_API void zgesvdx_64_(const char *jobu, const char *jobvt, const char *range, const int64_t *m,
                        const int64_t *n, qr_complex_double a[], const int64_t *lda, const double *vl,
                        const double *vu, const int64_t *il, const int64_t *iu, int64_t *ns, double s[],
                        qr_complex_double u[], const int64_t *ldu, qr_complex_double vt[],
                        const int64_t *ldvt, qr_complex_double work[], const int64_t *lwork, double rwork[],
                        int64_t iwork[], int64_t *info);

/** Finds selected singular values of a bidiagonal matrix and, if asked, their vectors. */
QR_API void sbdsvdx_64_(const char *uplo, const char *jobz, const char *range, const int64_t *n,
                        const float d[], const float e[], const float *vl, const float *vu, const int64_t *il,
                        const int64_t *iu, int64_t *ns, float s[], float z[], const int64_t *ldz,
                        float work[], int64_t iwork[], int64_t *info);
QR_API void dbdsvdx_64_(const char *uplo, const char *jobz, const char *range, const int64_t *n,
                        const double d[], const double e[], const double *vl, const double *vu,
                        const int64_t *il, const int64_t *iu, int64_t *ns, double s[], double z[],
                        const int64_t *ldz, double work[], int64_t iwork[], int64_t *info);

#ifdef __cplusplus
}
#endif

#endif
