/* Generated from src/abi/least_squares/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_LEAST_SQUARES_H
#define QR_LAPACK_LEAST_SQUARES_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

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
