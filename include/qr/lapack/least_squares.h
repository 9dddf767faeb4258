/* Generated from src/abi/least_squares/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_LEAST_SQUARES_H
#define QR_LAPACK_LEAST_SQUARES_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Finds the x that minimises |c - A x| subject to B x = d. */
QR_API void sgglse_(const qr_int *m, const qr_int *n, const qr_int *p, float a[], const qr_int *lda,
                    float b[], const qr_int *ldb, float c[], float d[], float x[], float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void dgglse_(const qr_int *m, const qr_int *n, const qr_int *p, double a[], const qr_int *lda,
                    double b[], const qr_int *ldb, double c[], double d[], double x[], double work[],
                    const qr_int *lwork, qr_int *info);
QR_API void cgglse_(const qr_int *m, const qr_int *n, const qr_int *p, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float b[], const qr_int *ldb, qr_complex_float c[],
                    qr_complex_float d[], qr_complex_float x[], qr_complex_float work[], const qr_int *lwork,
                    qr_int *info);
QR_API void zgglse_(const qr_int *m, const qr_int *n, const qr_int *p, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double b[], const qr_int *ldb, qr_complex_double c[],
                    qr_complex_double d[], qr_complex_double x[], qr_complex_double work[],
                    const qr_int *lwork, qr_int *info);

/** Finds the x and y with d = A x + B y for which |y| is least: the Gauss-Markov linear model. */
QR_API void sggglm_(const qr_int *n, const qr_int *m, const qr_int *p, float a[], const qr_int *lda,
                    float b[], const qr_int *ldb, float d[], float x[], float y[], float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void dggglm_(const qr_int *n, const qr_int *m, const qr_int *p, double a[], const qr_int *lda,
                    double b[], const qr_int *ldb, double d[], double x[], double y[], double work[],
                    const qr_int *lwork, qr_int *info);
QR_API void cggglm_(const qr_int *n, const qr_int *m, const qr_int *p, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float b[], const qr_int *ldb, qr_complex_float d[],
                    qr_complex_float x[], qr_complex_float y[], qr_complex_float work[], const qr_int *lwork,
                    qr_int *info);
QR_API void zggglm_(const qr_int *n, const qr_int *m, const qr_int *p, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double b[], const qr_int *ldb, qr_complex_double d[],
                    qr_complex_double x[], qr_complex_double y[], qr_complex_double work[],
                    const qr_int *lwork, qr_int *info);

/** Solves a least-squares or underdetermined problem of full rank, by QR or LQ factorisation. */
QR_API void sgels_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs, float a[],
                   const qr_int *lda, float b[], const qr_int *ldb, float work[], const qr_int *lwork,
                   qr_int *info);
QR_API void dgels_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs, double a[],
                   const qr_int *lda, double b[], const qr_int *ldb, double work[], const qr_int *lwork,
                   qr_int *info);
QR_API void cgels_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs,
                   qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                   qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zgels_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs,
                   qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                   qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** The same as gels. */
QR_API void sgelst_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs, float a[],
                    const qr_int *lda, float b[], const qr_int *ldb, float work[], const qr_int *lwork,
                    qr_int *info);
QR_API void dgelst_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs, double a[],
                    const qr_int *lda, double b[], const qr_int *ldb, double work[], const qr_int *lwork,
                    qr_int *info);
QR_API void cgelst_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs,
                    qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                    qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zgelst_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs,
                    qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                    qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** The same as gels, with a workspace query for LWORK = -2 too. */
QR_API void sgetsls_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs, float a[],
                     const qr_int *lda, float b[], const qr_int *ldb, float work[], const qr_int *lwork,
                     qr_int *info);
QR_API void dgetsls_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs, double a[],
                     const qr_int *lda, double b[], const qr_int *ldb, double work[], const qr_int *lwork,
                     qr_int *info);
QR_API void cgetsls_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs,
                     qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                     qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zgetsls_(const char *trans, const qr_int *m, const qr_int *n, const qr_int *nrhs,
                     qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                     qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Finds the least-squares solution of least norm, by a complete orthogonal factorisation. */
QR_API void sgelsy_(const qr_int *m, const qr_int *n, const qr_int *nrhs, float a[], const qr_int *lda,
                    float b[], const qr_int *ldb, qr_int jpvt[], const float *rcond, qr_int *rank,
                    float work[], const qr_int *lwork, qr_int *info);
QR_API void dgelsy_(const qr_int *m, const qr_int *n, const qr_int *nrhs, double a[], const qr_int *lda,
                    double b[], const qr_int *ldb, qr_int jpvt[], const double *rcond, qr_int *rank,
                    double work[], const qr_int *lwork, qr_int *info);
QR_API void cgelsy_(const qr_int *m, const qr_int *n, const qr_int *nrhs, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float b[], const qr_int *ldb, qr_int jpvt[],
                    const float *rcond, qr_int *rank, qr_complex_float work[], const qr_int *lwork,
                    float rwork[], qr_int *info);
QR_API void zgelsy_(const qr_int *m, const qr_int *n, const qr_int *nrhs, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double b[], const qr_int *ldb, qr_int jpvt[],
                    const double *rcond, qr_int *rank, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int *info);

/** Finds the least-squares solution of least norm, the singular values and the right singular vectors. */
QR_API void sgelss_(const qr_int *m, const qr_int *n, const qr_int *nrhs, float a[], const qr_int *lda,
                    float b[], const qr_int *ldb, float s[], const float *rcond, qr_int *rank, float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void dgelss_(const qr_int *m, const qr_int *n, const qr_int *nrhs, double a[], const qr_int *lda,
                    double b[], const qr_int *ldb, double s[], const double *rcond, qr_int *rank,
                    double work[], const qr_int *lwork, qr_int *info);
QR_API void cgelss_(const qr_int *m, const qr_int *n, const qr_int *nrhs, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float b[], const qr_int *ldb, float s[], const float *rcond,
                    qr_int *rank, qr_complex_float work[], const qr_int *lwork, float rwork[], qr_int *info);
QR_API void zgelss_(const qr_int *m, const qr_int *n, const qr_int *nrhs, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double b[], const qr_int *ldb, double s[],
                    const double *rcond, qr_int *rank, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int *info);

/** Finds the least-squares solution of least norm and the singular values, by the fastest method. */
QR_API void sgelsd_(const qr_int *m, const qr_int *n, const qr_int *nrhs, float a[], const qr_int *lda,
                    float b[], const qr_int *ldb, float s[], const float *rcond, qr_int *rank, float work[],
                    const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void dgelsd_(const qr_int *m, const qr_int *n, const qr_int *nrhs, double a[], const qr_int *lda,
                    double b[], const qr_int *ldb, double s[], const double *rcond, qr_int *rank,
                    double work[], const qr_int *lwork, qr_int iwork[], qr_int *info);
QR_API void cgelsd_(const qr_int *m, const qr_int *n, const qr_int *nrhs, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float b[], const qr_int *ldb, float s[], const float *rcond,
                    qr_int *rank, qr_complex_float work[], const qr_int *lwork, float rwork[], qr_int iwork[],
                    qr_int *info);
QR_API void zgelsd_(const qr_int *m, const qr_int *n, const qr_int *nrhs, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double b[], const qr_int *ldb, double s[],
                    const double *rcond, qr_int *rank, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int iwork[], qr_int *info);

#ifdef __cplusplus
}
#endif

#endif
