/* Generated from src/abi/svd/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_SVD_H
#define QR_LAPACK_SVD_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Finds the SVD of a bidiagonal matrix by divide and conquer, with its vectors in full or in compact form.
 *  */
QR_API void sbdsdc_(const char *uplo, const char *compq, const qr_int *n, float d[], float e[], float u[],
                    const qr_int *ldu, float vt[], const qr_int *ldvt, float q[], qr_int iq[], float work[],
                    qr_int iwork[], qr_int *info);
QR_API void dbdsdc_(const char *uplo, const char *compq, const qr_int *n, double d[], double e[], double u[],
                    const qr_int *ldu, double vt[], const qr_int *ldvt, double q[], qr_int iq[],
                    double work[], qr_int iwork[], qr_int *info);

/** Finds the SVD B = Q S P^T of a bidiagonal matrix by QR iteration, and forms U Q, P^T VT and Q^T C. */
QR_API void sbdsqr_(const char *uplo, const qr_int *n, const qr_int *ncvt, const qr_int *nru,
                    const qr_int *ncc, float d[], float e[], float vt[], const qr_int *ldvt, float u[],
                    const qr_int *ldu, float c[], const qr_int *ldc, float work[], qr_int *info);
QR_API void dbdsqr_(const char *uplo, const qr_int *n, const qr_int *ncvt, const qr_int *nru,
                    const qr_int *ncc, double d[], double e[], double vt[], const qr_int *ldvt, double u[],
                    const qr_int *ldu, double c[], const qr_int *ldc, double work[], qr_int *info);
QR_API void cbdsqr_(const char *uplo, const qr_int *n, const qr_int *ncvt, const qr_int *nru,
                    const qr_int *ncc, float d[], float e[], qr_complex_float vt[], const qr_int *ldvt,
                    qr_complex_float u[], const qr_int *ldu, qr_complex_float c[], const qr_int *ldc,
                    float work[], qr_int *info);
QR_API void zbdsqr_(const char *uplo, const qr_int *n, const qr_int *ncvt, const qr_int *nru,
                    const qr_int *ncc, double d[], double e[], qr_complex_double vt[], const qr_int *ldvt,
                    qr_complex_double u[], const qr_int *ldu, qr_complex_double c[], const qr_int *ldc,
                    double work[], qr_int *info);

/** Finds the CS decomposition of a unitary matrix that is partitioned into four blocks. */
QR_API void sorcsd_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                    const char *trans, const char *signs, const qr_int *m, const qr_int *p, const qr_int *q,
                    float x11[], const qr_int *ldx11, float x12[], const qr_int *ldx12, float x21[],
                    const qr_int *ldx21, float x22[], const qr_int *ldx22, float theta[], float u1[],
                    const qr_int *ldu1, float u2[], const qr_int *ldu2, float v1t[], const qr_int *ldv1t,
                    float v2t[], const qr_int *ldv2t, float work[], const qr_int *lwork, qr_int iwork[],
                    qr_int *info);
QR_API void dorcsd_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                    const char *trans, const char *signs, const qr_int *m, const qr_int *p, const qr_int *q,
                    double x11[], const qr_int *ldx11, double x12[], const qr_int *ldx12, double x21[],
                    const qr_int *ldx21, double x22[], const qr_int *ldx22, double theta[], double u1[],
                    const qr_int *ldu1, double u2[], const qr_int *ldu2, double v1t[], const qr_int *ldv1t,
                    double v2t[], const qr_int *ldv2t, double work[], const qr_int *lwork, qr_int iwork[],
                    qr_int *info);
QR_API void cuncsd_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                    const char *trans, const char *signs, const qr_int *m, const qr_int *p, const qr_int *q,
                    qr_complex_float x11[], const qr_int *ldx11, qr_complex_float x12[], const qr_int *ldx12,
                    qr_complex_float x21[], const qr_int *ldx21, qr_complex_float x22[], const qr_int *ldx22,
                    float theta[], qr_complex_float u1[], const qr_int *ldu1, qr_complex_float u2[],
                    const qr_int *ldu2, qr_complex_float v1t[], const qr_int *ldv1t, qr_complex_float v2t[],
                    const qr_int *ldv2t, qr_complex_float work[], const qr_int *lwork, float rwork[],
                    const qr_int *lrwork, qr_int iwork[], qr_int *info);
QR_API void zuncsd_(const char *jobu1, const char *jobu2, const char *jobv1t, const char *jobv2t,
                    const char *trans, const char *signs, const qr_int *m, const qr_int *p, const qr_int *q,
                    qr_complex_double x11[], const qr_int *ldx11, qr_complex_double x12[],
                    const qr_int *ldx12, qr_complex_double x21[], const qr_int *ldx21,
                    qr_complex_double x22[], const qr_int *ldx22, double theta[], qr_complex_double u1[],
                    const qr_int *ldu1, qr_complex_double u2[], const qr_int *ldu2, qr_complex_double v1t[],
                    const qr_int *ldv1t, qr_complex_double v2t[], const qr_int *ldv2t,
                    qr_complex_double work[], const qr_int *lwork, double rwork[], const qr_int *lrwork,
                    qr_int iwork[], qr_int *info);

/** Finds the CS decomposition of a matrix with orthonormal columns that is partitioned into two blocks. */
QR_API void sorcsd2by1_(const char *jobu1, const char *jobu2, const char *jobv1t, const qr_int *m,
                        const qr_int *p, const qr_int *q, float x11[], const qr_int *ldx11, float x21[],
                        const qr_int *ldx21, float theta[], float u1[], const qr_int *ldu1, float u2[],
                        const qr_int *ldu2, float v1t[], const qr_int *ldv1t, float work[],
                        const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void dorcsd2by1_(const char *jobu1, const char *jobu2, const char *jobv1t, const qr_int *m,
                        const qr_int *p, const qr_int *q, double x11[], const qr_int *ldx11, double x21[],
                        const qr_int *ldx21, double theta[], double u1[], const qr_int *ldu1, double u2[],
                        const qr_int *ldu2, double v1t[], const qr_int *ldv1t, double work[],
                        const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void cuncsd2by1_(const char *jobu1, const char *jobu2, const char *jobv1t, const qr_int *m,
                        const qr_int *p, const qr_int *q, qr_complex_float x11[], const qr_int *ldx11,
                        qr_complex_float x21[], const qr_int *ldx21, float theta[], qr_complex_float u1[],
                        const qr_int *ldu1, qr_complex_float u2[], const qr_int *ldu2, qr_complex_float v1t[],
                        const qr_int *ldv1t, qr_complex_float work[], const qr_int *lwork, float rwork[],
                        const qr_int *lrwork, qr_int iwork[], qr_int *info);
QR_API void zuncsd2by1_(const char *jobu1, const char *jobu2, const char *jobv1t, const qr_int *m,
                        const qr_int *p, const qr_int *q, qr_complex_double x11[], const qr_int *ldx11,
                        qr_complex_double x21[], const qr_int *ldx21, double theta[], qr_complex_double u1[],
                        const qr_int *ldu1, qr_complex_double u2[], const qr_int *ldu2,
                        qr_complex_double v1t[], const qr_int *ldv1t, qr_complex_double work[],
                        const qr_int *lwork, double rwork[], const qr_int *lrwork, qr_int iwork[],
                        qr_int *info);

/** Finds the generalized SVD U^H A Q = D1 [0 R], V^H B Q = D2 [0 R] of two matrices with n columns. */
QR_API void sggsvd3_(const char *jobu, const char *jobv, const char *jobq, const qr_int *m, const qr_int *n,
                     const qr_int *p, qr_int *k, qr_int *l, float a[], const qr_int *lda, float b[],
                     const qr_int *ldb, float alpha[], float beta[], float u[], const qr_int *ldu, float v[],
                     const qr_int *ldv, float q[], const qr_int *ldq, float work[], const qr_int *lwork,
                     qr_int iwork[], qr_int *info);
QR_API void dggsvd3_(const char *jobu, const char *jobv, const char *jobq, const qr_int *m, const qr_int *n,
                     const qr_int *p, qr_int *k, qr_int *l, double a[], const qr_int *lda, double b[],
                     const qr_int *ldb, double alpha[], double beta[], double u[], const qr_int *ldu,
                     double v[], const qr_int *ldv, double q[], const qr_int *ldq, double work[],
                     const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void cggsvd3_(const char *jobu, const char *jobv, const char *jobq, const qr_int *m, const qr_int *n,
                     const qr_int *p, qr_int *k, qr_int *l, qr_complex_float a[], const qr_int *lda,
                     qr_complex_float b[], const qr_int *ldb, float alpha[], float beta[],
                     qr_complex_float u[], const qr_int *ldu, qr_complex_float v[], const qr_int *ldv,
                     qr_complex_float q[], const qr_int *ldq, qr_complex_float work[], const qr_int *lwork,
                     float rwork[], qr_int iwork[], qr_int *info);
QR_API void zggsvd3_(const char *jobu, const char *jobv, const char *jobq, const qr_int *m, const qr_int *n,
                     const qr_int *p, qr_int *k, qr_int *l, qr_complex_double a[], const qr_int *lda,
                     qr_complex_double b[], const qr_int *ldb, double alpha[], double beta[],
                     qr_complex_double u[], const qr_int *ldu, qr_complex_double v[], const qr_int *ldv,
                     qr_complex_double q[], const qr_int *ldq, qr_complex_double work[], const qr_int *lwork,
                     double rwork[], qr_int iwork[], qr_int *info);

/** Finds the SVD A = U S V^H of a general matrix by QR iteration. */
QR_API void sgesvd_(const char *jobu, const char *jobvt, const qr_int *m, const qr_int *n, float a[],
                    const qr_int *lda, float s[], float u[], const qr_int *ldu, float vt[],
                    const qr_int *ldvt, float work[], const qr_int *lwork, qr_int *info);
QR_API void dgesvd_(const char *jobu, const char *jobvt, const qr_int *m, const qr_int *n, double a[],
                    const qr_int *lda, double s[], double u[], const qr_int *ldu, double vt[],
                    const qr_int *ldvt, double work[], const qr_int *lwork, qr_int *info);
QR_API void cgesvd_(const char *jobu, const char *jobvt, const qr_int *m, const qr_int *n,
                    qr_complex_float a[], const qr_int *lda, float s[], qr_complex_float u[],
                    const qr_int *ldu, qr_complex_float vt[], const qr_int *ldvt, qr_complex_float work[],
                    const qr_int *lwork, float rwork[], qr_int *info);
QR_API void zgesvd_(const char *jobu, const char *jobvt, const qr_int *m, const qr_int *n,
                    qr_complex_double a[], const qr_int *lda, double s[], qr_complex_double u[],
                    const qr_int *ldu, qr_complex_double vt[], const qr_int *ldvt, qr_complex_double work[],
                    const qr_int *lwork, double rwork[], qr_int *info);

/** Finds the SVD A = U S V^H of a general matrix by divide and conquer. */
QR_API void sgesdd_(const char *jobz, const qr_int *m, const qr_int *n, float a[], const qr_int *lda,
                    float s[], float u[], const qr_int *ldu, float vt[], const qr_int *ldvt, float work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void dgesdd_(const char *jobz, const qr_int *m, const qr_int *n, double a[], const qr_int *lda,
                    double s[], double u[], const qr_int *ldu, double vt[], const qr_int *ldvt, double work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void cgesdd_(const char *jobz, const qr_int *m, const qr_int *n, qr_complex_float a[],
                    const qr_int *lda, float s[], qr_complex_float u[], const qr_int *ldu,
                    qr_complex_float vt[], const qr_int *ldvt, qr_complex_float work[], const qr_int *lwork,
                    float rwork[], qr_int iwork[], qr_int *info);
QR_API void zgesdd_(const char *jobz, const qr_int *m, const qr_int *n, qr_complex_double a[],
                    const qr_int *lda, double s[], qr_complex_double u[], const qr_int *ldu,
                    qr_complex_double vt[], const qr_int *ldvt, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int iwork[], qr_int *info);

/** Finds the SVD A = U S V^H of a matrix that is not wide, by a pivoted QR factorisation and QR iteration. */
QR_API void sgesvdq_(const char *joba, const char *jobp, const char *jobr, const char *jobu, const char *jobv,
                     const qr_int *m, const qr_int *n, float a[], const qr_int *lda, float s[], float u[],
                     const qr_int *ldu, float v[], const qr_int *ldv, qr_int *numrank, qr_int iwork[],
                     const qr_int *liwork, float work[], const qr_int *lwork, float rwork[],
                     const qr_int *lrwork, qr_int *info);
QR_API void dgesvdq_(const char *joba, const char *jobp, const char *jobr, const char *jobu, const char *jobv,
                     const qr_int *m, const qr_int *n, double a[], const qr_int *lda, double s[], double u[],
                     const qr_int *ldu, double v[], const qr_int *ldv, qr_int *numrank, qr_int iwork[],
                     const qr_int *liwork, double work[], const qr_int *lwork, double rwork[],
                     const qr_int *lrwork, qr_int *info);
QR_API void cgesvdq_(const char *joba, const char *jobp, const char *jobr, const char *jobu, const char *jobv,
                     const qr_int *m, const qr_int *n, qr_complex_float a[], const qr_int *lda, float s[],
                     qr_complex_float u[], const qr_int *ldu, qr_complex_float v[], const qr_int *ldv,
                     qr_int *numrank, qr_int iwork[], const qr_int *liwork, qr_complex_float work[],
                     const qr_int *lwork, float rwork[], const qr_int *lrwork, qr_int *info);
QR_API void zgesvdq_(const char *joba, const char *jobp, const char *jobr, const char *jobu, const char *jobv,
                     const qr_int *m, const qr_int *n, qr_complex_double a[], const qr_int *lda, double s[],
                     qr_complex_double u[], const qr_int *ldu, qr_complex_double v[], const qr_int *ldv,
                     qr_int *numrank, qr_int iwork[], const qr_int *liwork, qr_complex_double work[],
                     const qr_int *lwork, double rwork[], const qr_int *lrwork, qr_int *info);

/** Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by one-sided Jacobi. */
QR_API void sgesvj_(const char *joba, const char *jobu, const char *jobv, const qr_int *m, const qr_int *n,
                    float a[], const qr_int *lda, float sva[], const qr_int *mv, float v[], const qr_int *ldv,
                    float work[], const qr_int *lwork, qr_int *info);
QR_API void dgesvj_(const char *joba, const char *jobu, const char *jobv, const qr_int *m, const qr_int *n,
                    double a[], const qr_int *lda, double sva[], const qr_int *mv, double v[],
                    const qr_int *ldv, double work[], const qr_int *lwork, qr_int *info);
QR_API void cgesvj_(const char *joba, const char *jobu, const char *jobv, const qr_int *m, const qr_int *n,
                    qr_complex_float a[], const qr_int *lda, float sva[], const qr_int *mv,
                    qr_complex_float v[], const qr_int *ldv, qr_complex_float work[], const qr_int *lwork,
                    float rwork[], const qr_int *lrwork, qr_int *info);
QR_API void zgesvj_(const char *joba, const char *jobu, const char *jobv, const qr_int *m, const qr_int *n,
                    qr_complex_double a[], const qr_int *lda, double sva[], const qr_int *mv,
                    qr_complex_double v[], const qr_int *ldv, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], const qr_int *lrwork, qr_int *info);

/** Finds the SVD A = U S V^H of a matrix that is not wide, to high relative accuracy, by a pivoted QR
 *  factorisation and one-sided Jacobi. */
QR_API void sgejsv_(const char *joba, const char *jobu, const char *jobv, const char *jobr, const char *jobt,
                    const char *jobp, const qr_int *m, const qr_int *n, float a[], const qr_int *lda,
                    float sva[], float u[], const qr_int *ldu, float v[], const qr_int *ldv, float work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void dgejsv_(const char *joba, const char *jobu, const char *jobv, const char *jobr, const char *jobt,
                    const char *jobp, const qr_int *m, const qr_int *n, double a[], const qr_int *lda,
                    double sva[], double u[], const qr_int *ldu, double v[], const qr_int *ldv, double work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void cgejsv_(const char *joba, const char *jobu, const char *jobv, const char *jobr, const char *jobt,
                    const char *jobp, const qr_int *m, const qr_int *n, qr_complex_float a[],
                    const qr_int *lda, float sva[], qr_complex_float u[], const qr_int *ldu,
                    qr_complex_float v[], const qr_int *ldv, qr_complex_float work[], const qr_int *lwork,
                    float rwork[], const qr_int *lrwork, qr_int iwork[], qr_int *info);
QR_API void zgejsv_(const char *joba, const char *jobu, const char *jobv, const char *jobr, const char *jobt,
                    const char *jobp, const qr_int *m, const qr_int *n, qr_complex_double a[],
                    const qr_int *lda, double sva[], qr_complex_double u[], const qr_int *ldu,
                    qr_complex_double v[], const qr_int *ldv, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], const qr_int *lrwork, qr_int iwork[], qr_int *info);

/** Reduces a general matrix to real bidiagonal form B = Q^H A P. */
QR_API void sgebrd_(const qr_int *m, const qr_int *n, float a[], const qr_int *lda, float d[], float e[],
                    float tauq[], float taup[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dgebrd_(const qr_int *m, const qr_int *n, double a[], const qr_int *lda, double d[], double e[],
                    double tauq[], double taup[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cgebrd_(const qr_int *m, const qr_int *n, qr_complex_float a[], const qr_int *lda, float d[],
                    float e[], qr_complex_float tauq[], qr_complex_float taup[], qr_complex_float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void zgebrd_(const qr_int *m, const qr_int *n, qr_complex_double a[], const qr_int *lda, double d[],
                    double e[], qr_complex_double tauq[], qr_complex_double taup[], qr_complex_double work[],
                    const qr_int *lwork, qr_int *info);

/** Forms Q or P^H from the reflectors that gebrd left. */
QR_API void sorgbr_(const char *vect, const qr_int *m, const qr_int *n, const qr_int *k, float a[],
                    const qr_int *lda, const float tau[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dorgbr_(const char *vect, const qr_int *m, const qr_int *n, const qr_int *k, double a[],
                    const qr_int *lda, const double tau[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cungbr_(const char *vect, const qr_int *m, const qr_int *n, const qr_int *k, qr_complex_float a[],
                    const qr_int *lda, const qr_complex_float tau[], qr_complex_float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void zungbr_(const char *vect, const qr_int *m, const qr_int *n, const qr_int *k,
                    qr_complex_double a[], const qr_int *lda, const qr_complex_double tau[],
                    qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Multiplies a matrix by the Q or the P of gebrd, or by its adjoint. */
QR_API void sormbr_(const char *vect, const char *side_name, const char *trans, const qr_int *m,
                    const qr_int *n, const qr_int *k, const float a[], const qr_int *lda, const float tau[],
                    float c[], const qr_int *ldc, float work[], const qr_int *lwork, qr_int *info);
QR_API void dormbr_(const char *vect, const char *side_name, const char *trans, const qr_int *m,
                    const qr_int *n, const qr_int *k, const double a[], const qr_int *lda, const double tau[],
                    double c[], const qr_int *ldc, double work[], const qr_int *lwork, qr_int *info);
QR_API void cunmbr_(const char *vect, const char *side_name, const char *trans, const qr_int *m,
                    const qr_int *n, const qr_int *k, const qr_complex_float a[], const qr_int *lda,
                    const qr_complex_float tau[], qr_complex_float c[], const qr_int *ldc,
                    qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zunmbr_(const char *vect, const char *side_name, const char *trans, const qr_int *m,
                    const qr_int *n, const qr_int *k, const qr_complex_double a[], const qr_int *lda,
                    const qr_complex_double tau[], qr_complex_double c[], const qr_int *ldc,
                    qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Finds selected singular values of a general matrix and, if asked, their vectors. */
QR_API void sgesvdx_(const char *jobu, const char *jobvt, const char *range, const qr_int *m, const qr_int *n,
                     float a[], const qr_int *lda, const float *vl, const float *vu, const qr_int *il,
                     const qr_int *iu, qr_int *ns, float s[], float u[], const qr_int *ldu, float vt[],
                     const qr_int *ldvt, float work[], const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void dgesvdx_(const char *jobu, const char *jobvt, const char *range, const qr_int *m, const qr_int *n,
                     double a[], const qr_int *lda, const double *vl, const double *vu, const qr_int *il,
                     const qr_int *iu, qr_int *ns, double s[], double u[], const qr_int *ldu, double vt[],
                     const qr_int *ldvt, double work[], const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void cgesvdx_(const char *jobu, const char *jobvt, const char *range, const qr_int *m, const qr_int *n,
                     qr_complex_float a[], const qr_int *lda, const float *vl, const float *vu,
                     const qr_int *il, const qr_int *iu, qr_int *ns, float s[], qr_complex_float u[],
                     const qr_int *ldu, qr_complex_float vt[], const qr_int *ldvt, qr_complex_float work[],
                     const qr_int *lwork, float rwork[], qr_int iwork[], qr_int *info);
QR_API void zgesvdx_(const char *jobu, const char *jobvt, const char *range, const qr_int *m, const qr_int *n,
                     qr_complex_double a[], const qr_int *lda, const double *vl, const double *vu,
                     const qr_int *il, const qr_int *iu, qr_int *ns, double s[], qr_complex_double u[],
                     const qr_int *ldu, qr_complex_double vt[], const qr_int *ldvt, qr_complex_double work[],
                     const qr_int *lwork, double rwork[], qr_int iwork[], qr_int *info);

/** Finds selected singular values of a bidiagonal matrix and, if asked, their vectors. */
QR_API void sbdsvdx_(const char *uplo, const char *jobz, const char *range, const qr_int *n, const float d[],
                     const float e[], const float *vl, const float *vu, const qr_int *il, const qr_int *iu,
                     qr_int *ns, float s[], float z[], const qr_int *ldz, float work[], qr_int iwork[],
                     qr_int *info);
QR_API void dbdsvdx_(const char *uplo, const char *jobz, const char *range, const qr_int *n, const double d[],
                     const double e[], const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                     qr_int *ns, double s[], double z[], const qr_int *ldz, double work[], qr_int iwork[],
                     qr_int *info);

#ifdef __cplusplus
}
#endif

#endif
