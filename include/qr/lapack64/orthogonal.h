/* Generated from src/abi/orthogonal/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK64_ORTHOGONAL_H
#define QR_LAPACK64_ORTHOGONAL_H

#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Factors a general matrix as A = Q R. */
QR_API void sgeqrf_64_(const int64_t *m, const int64_t *n, float a[], const int64_t *lda, float tau[],
                       float work[], const int64_t *lwork, int64_t *info);
QR_API void dgeqrf_64_(const int64_t *m, const int64_t *n, double a[], const int64_t *lda, double tau[],
                       double work[], const int64_t *lwork, int64_t *info);
QR_API void cgeqrf_64_(const int64_t *m, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       qr_complex_float tau[], qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zgeqrf_64_(const int64_t *m, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       qr_complex_double tau[], qr_complex_double work[], const int64_t *lwork,
                       int64_t *info);

/** Factors a general matrix as A = L Q. */
QR_API void sgelqf_64_(const int64_t *m, const int64_t *n, float a[], const int64_t *lda, float tau[],
                       float work[], const int64_t *lwork, int64_t *info);
QR_API void dgelqf_64_(const int64_t *m, const int64_t *n, double a[], const int64_t *lda, double tau[],
                       double work[], const int64_t *lwork, int64_t *info);
QR_API void cgelqf_64_(const int64_t *m, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       qr_complex_float tau[], qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zgelqf_64_(const int64_t *m, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       qr_complex_double tau[], qr_complex_double work[], const int64_t *lwork,
                       int64_t *info);

/** Factors a general matrix as A P = Q R, with column pivoting. */
QR_API void sgeqp3_64_(const int64_t *m, const int64_t *n, float a[], const int64_t *lda, int64_t jpvt[],
                       float tau[], float work[], const int64_t *lwork, int64_t *info);
QR_API void dgeqp3_64_(const int64_t *m, const int64_t *n, double a[], const int64_t *lda, int64_t jpvt[],
                       double tau[], double work[], const int64_t *lwork, int64_t *info);
QR_API void cgeqp3_64_(const int64_t *m, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       int64_t jpvt[], qr_complex_float tau[], qr_complex_float work[], const int64_t *lwork,
                       float rwork[], int64_t *info);
QR_API void zgeqp3_64_(const int64_t *m, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       int64_t jpvt[], qr_complex_double tau[], qr_complex_double work[],
                       const int64_t *lwork, double rwork[], int64_t *info);

/** Factors a general matrix as A = Q R, with Q in compact WY blocks. */
QR_API void sgeqrt_64_(const int64_t *m, const int64_t *n, const int64_t *nb, float a[], const int64_t *lda,
                       float t[], const int64_t *ldt, float work[], int64_t *info);
QR_API void dgeqrt_64_(const int64_t *m, const int64_t *n, const int64_t *nb, double a[], const int64_t *lda,
                       double t[], const int64_t *ldt, double work[], int64_t *info);
QR_API void cgeqrt_64_(const int64_t *m, const int64_t *n, const int64_t *nb, qr_complex_float a[],
                       const int64_t *lda, qr_complex_float t[], const int64_t *ldt, qr_complex_float work[],
                       int64_t *info);
QR_API void zgeqrt_64_(const int64_t *m, const int64_t *n, const int64_t *nb, qr_complex_double a[],
                       const int64_t *lda, qr_complex_double t[], const int64_t *ldt,
                       qr_complex_double work[], int64_t *info);

/** Forms the first columns of Q from the reflectors that geqrf left. */
QR_API void sorgqr_64_(const int64_t *m, const int64_t *n, const int64_t *k, float a[], const int64_t *lda,
                       const float tau[], float work[], const int64_t *lwork, int64_t *info);
QR_API void dorgqr_64_(const int64_t *m, const int64_t *n, const int64_t *k, double a[], const int64_t *lda,
                       const double tau[], double work[], const int64_t *lwork, int64_t *info);
QR_API void cungqr_64_(const int64_t *m, const int64_t *n, const int64_t *k, qr_complex_float a[],
                       const int64_t *lda, const qr_complex_float tau[], qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zungqr_64_(const int64_t *m, const int64_t *n, const int64_t *k, qr_complex_double a[],
                       const int64_t *lda, const qr_complex_double tau[], qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Forms the first rows of Q from the reflectors that gelqf left. */
QR_API void sorglq_64_(const int64_t *m, const int64_t *n, const int64_t *k, float a[], const int64_t *lda,
                       const float tau[], float work[], const int64_t *lwork, int64_t *info);
QR_API void dorglq_64_(const int64_t *m, const int64_t *n, const int64_t *k, double a[], const int64_t *lda,
                       const double tau[], double work[], const int64_t *lwork, int64_t *info);
QR_API void cunglq_64_(const int64_t *m, const int64_t *n, const int64_t *k, qr_complex_float a[],
                       const int64_t *lda, const qr_complex_float tau[], qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zunglq_64_(const int64_t *m, const int64_t *n, const int64_t *k, qr_complex_double a[],
                       const int64_t *lda, const qr_complex_double tau[], qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Multiplies a matrix by the Q of geqrf, or by its adjoint. */
QR_API void sormqr_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const float a[], const int64_t *lda, const float tau[], float c[],
                       const int64_t *ldc, float work[], const int64_t *lwork, int64_t *info);
QR_API void dormqr_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const double a[], const int64_t *lda, const double tau[], double c[],
                       const int64_t *ldc, double work[], const int64_t *lwork, int64_t *info);
QR_API void cunmqr_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const qr_complex_float a[], const int64_t *lda,
                       const qr_complex_float tau[], qr_complex_float c[], const int64_t *ldc,
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zunmqr_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const qr_complex_double a[], const int64_t *lda,
                       const qr_complex_double tau[], qr_complex_double c[], const int64_t *ldc,
                       qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Multiplies a matrix by the Q of gelqf, or by its adjoint. */
QR_API void sormlq_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const float a[], const int64_t *lda, const float tau[], float c[],
                       const int64_t *ldc, float work[], const int64_t *lwork, int64_t *info);
QR_API void dormlq_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const double a[], const int64_t *lda, const double tau[], double c[],
                       const int64_t *ldc, double work[], const int64_t *lwork, int64_t *info);
QR_API void cunmlq_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const qr_complex_float a[], const int64_t *lda,
                       const qr_complex_float tau[], qr_complex_float c[], const int64_t *ldc,
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zunmlq_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                       const int64_t *k, const qr_complex_double a[], const int64_t *lda,
                       const qr_complex_double tau[], qr_complex_double c[], const int64_t *ldc,
                       qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Multiplies a matrix by the Q of geqrt, or by its adjoint. */
QR_API void sgemqrt_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                        const int64_t *k, const int64_t *nb, const float v[], const int64_t *ldv,
                        const float t[], const int64_t *ldt, float c[], const int64_t *ldc, float work[],
                        int64_t *info);
QR_API void dgemqrt_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                        const int64_t *k, const int64_t *nb, const double v[], const int64_t *ldv,
                        const double t[], const int64_t *ldt, double c[], const int64_t *ldc, double work[],
                        int64_t *info);
QR_API void cgemqrt_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                        const int64_t *k, const int64_t *nb, const qr_complex_float v[], const int64_t *ldv,
                        const qr_complex_float t[], const int64_t *ldt, qr_complex_float c[],
                        const int64_t *ldc, qr_complex_float work[], int64_t *info);
QR_API void zgemqrt_64_(const char *side_name, const char *trans, const int64_t *m, const int64_t *n,
                        const int64_t *k, const int64_t *nb, const qr_complex_double v[], const int64_t *ldv,
                        const qr_complex_double t[], const int64_t *ldt, qr_complex_double c[],
                        const int64_t *ldc, qr_complex_double work[], int64_t *info);

/** Applies a sequence of real plane rotations to a matrix. */
QR_API void slasr_64_(const char *side_option, const char *pivot, const char *direct, const int64_t *m,
                      const int64_t *n, const float c[], const float s[], float a[], const int64_t *lda);
QR_API void dlasr_64_(const char *side_option, const char *pivot, const char *direct, const int64_t *m,
                      const int64_t *n, const double c[], const double s[], double a[], const int64_t *lda);
QR_API void clasr_64_(const char *side_option, const char *pivot, const char *direct, const int64_t *m,
                      const int64_t *n, const float c[], const float s[], qr_complex_float a[],
                      const int64_t *lda);
QR_API void zlasr_64_(const char *side_option, const char *pivot, const char *direct, const int64_t *m,
                      const int64_t *n, const double c[], const double s[], qr_complex_double a[],
                      const int64_t *lda);

#ifdef __cplusplus
}
#endif

#endif
