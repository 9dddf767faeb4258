/* Generated from src/abi/least_squares/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK64_LEAST_SQUARES_H
#define QR_LAPACK64_LEAST_SQUARES_H

#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Finds the x that minimises |c - A x| subject to B x = d. */
QR_API void sgglse_64_(const int64_t *m, const int64_t *n, const int64_t *p, float a[], const int64_t *lda,
                       float b[], const int64_t *ldb, float c[], float d[], float x[], float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void dgglse_64_(const int64_t *m, const int64_t *n, const int64_t *p, double a[], const int64_t *lda,
                       double b[], const int64_t *ldb, double c[], double d[], double x[], double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void cgglse_64_(const int64_t *m, const int64_t *n, const int64_t *p, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float b[], const int64_t *ldb, qr_complex_float c[],
                       qr_complex_float d[], qr_complex_float x[], qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zgglse_64_(const int64_t *m, const int64_t *n, const int64_t *p, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double b[], const int64_t *ldb, qr_complex_double c[],
                       qr_complex_double d[], qr_complex_double x[], qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Finds the x and y with d = A x + B y for which |y| is least: the Gauss-Markov linear model. */
QR_API void sggglm_64_(const int64_t *n, const int64_t *m, const int64_t *p, float a[], const int64_t *lda,
                       float b[], const int64_t *ldb, float d[], float x[], float y[], float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void dggglm_64_(const int64_t *n, const int64_t *m, const int64_t *p, double a[], const int64_t *lda,
                       double b[], const int64_t *ldb, double d[], double x[], double y[], double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void cggglm_64_(const int64_t *n, const int64_t *m, const int64_t *p, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float b[], const int64_t *ldb, qr_complex_float d[],
                       qr_complex_float x[], qr_complex_float y[], qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zggglm_64_(const int64_t *n, const int64_t *m, const int64_t *p, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double b[], const int64_t *ldb, qr_complex_double d[],
                       qr_complex_double x[], qr_complex_double y[], qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Solves a least-squares or underdetermined problem of full rank, by QR or LQ factorisation. */
QR_API void sgels_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs, float a[],
                      const int64_t *lda, float b[], const int64_t *ldb, float work[], const int64_t *lwork,
                      int64_t *info);
QR_API void dgels_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs, double a[],
                      const int64_t *lda, double b[], const int64_t *ldb, double work[], const int64_t *lwork,
                      int64_t *info);
QR_API void cgels_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs,
                      qr_complex_float a[], const int64_t *lda, qr_complex_float b[], const int64_t *ldb,
                      qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zgels_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs,
                      qr_complex_double a[], const int64_t *lda, qr_complex_double b[], const int64_t *ldb,
                      qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** The same as gels. */
QR_API void sgelst_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs, float a[],
                       const int64_t *lda, float b[], const int64_t *ldb, float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void dgelst_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs, double a[],
                       const int64_t *lda, double b[], const int64_t *ldb, double work[],
                       const int64_t *lwork, int64_t *info);
QR_API void cgelst_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs,
                       qr_complex_float a[], const int64_t *lda, qr_complex_float b[], const int64_t *ldb,
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zgelst_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs,
                       qr_complex_double a[], const int64_t *lda, qr_complex_double b[], const int64_t *ldb,
                       qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** The same as gels, with a workspace query for LWORK = -2 too. */
QR_API void sgetsls_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs, float a[],
                        const int64_t *lda, float b[], const int64_t *ldb, float work[], const int64_t *lwork,
                        int64_t *info);
QR_API void dgetsls_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs,
                        double a[], const int64_t *lda, double b[], const int64_t *ldb, double work[],
                        const int64_t *lwork, int64_t *info);
QR_API void cgetsls_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs,
                        qr_complex_float a[], const int64_t *lda, qr_complex_float b[], const int64_t *ldb,
                        qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zgetsls_64_(const char *trans, const int64_t *m, const int64_t *n, const int64_t *nrhs,
                        qr_complex_double a[], const int64_t *lda, qr_complex_double b[], const int64_t *ldb,
                        qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Finds the least-squares solution of least norm, by a complete orthogonal factorisation. */
QR_API void sgelsy_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, float a[], const int64_t *lda,
                       float b[], const int64_t *ldb, int64_t jpvt[], const float *rcond, int64_t *rank,
                       float work[], const int64_t *lwork, int64_t *info);
QR_API void dgelsy_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, double a[],
                       const int64_t *lda, double b[], const int64_t *ldb, int64_t jpvt[],
                       const double *rcond, int64_t *rank, double work[], const int64_t *lwork,
                       int64_t *info);
QR_API void cgelsy_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float b[], const int64_t *ldb, int64_t jpvt[],
                       const float *rcond, int64_t *rank, qr_complex_float work[], const int64_t *lwork,
                       float rwork[], int64_t *info);
QR_API void zgelsy_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double b[], const int64_t *ldb, int64_t jpvt[],
                       const double *rcond, int64_t *rank, qr_complex_double work[], const int64_t *lwork,
                       double rwork[], int64_t *info);

/** Finds the least-squares solution of least norm, the singular values and the right singular vectors. */
QR_API void sgelss_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, float a[], const int64_t *lda,
                       float b[], const int64_t *ldb, float s[], const float *rcond, int64_t *rank,
                       float work[], const int64_t *lwork, int64_t *info);
QR_API void dgelss_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, double a[],
                       const int64_t *lda, double b[], const int64_t *ldb, double s[], const double *rcond,
                       int64_t *rank, double work[], const int64_t *lwork, int64_t *info);
QR_API void cgelss_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float b[], const int64_t *ldb, float s[],
                       const float *rcond, int64_t *rank, qr_complex_float work[], const int64_t *lwork,
                       float rwork[], int64_t *info);
QR_API void zgelss_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double b[], const int64_t *ldb, double s[],
                       const double *rcond, int64_t *rank, qr_complex_double work[], const int64_t *lwork,
                       double rwork[], int64_t *info);

/** Finds the least-squares solution of least norm and the singular values, by the fastest method. */
QR_API void sgelsd_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, float a[], const int64_t *lda,
                       float b[], const int64_t *ldb, float s[], const float *rcond, int64_t *rank,
                       float work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void dgelsd_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, double a[],
                       const int64_t *lda, double b[], const int64_t *ldb, double s[], const double *rcond,
                       int64_t *rank, double work[], const int64_t *lwork, int64_t iwork[], int64_t *info);
QR_API void cgelsd_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float b[], const int64_t *ldb, float s[],
                       const float *rcond, int64_t *rank, qr_complex_float work[], const int64_t *lwork,
                       float rwork[], int64_t iwork[], int64_t *info);
QR_API void zgelsd_64_(const int64_t *m, const int64_t *n, const int64_t *nrhs, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double b[], const int64_t *ldb, double s[],
                       const double *rcond, int64_t *rank, qr_complex_double work[], const int64_t *lwork,
                       double rwork[], int64_t iwork[], int64_t *info);

#ifdef __cplusplus
}
#endif

#endif
