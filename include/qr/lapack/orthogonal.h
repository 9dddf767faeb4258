/* Generated from src/abi/orthogonal/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_ORTHOGONAL_H
#define QR_LAPACK_ORTHOGONAL_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Factors a general matrix as A = Q R. */
QR_API void sgeqrf_(const qr_int *m, const qr_int *n, float a[], const qr_int *lda, float tau[], float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void dgeqrf_(const qr_int *m, const qr_int *n, double a[], const qr_int *lda, double tau[],
                    double work[], const qr_int *lwork, qr_int *info);
QR_API void cgeqrf_(const qr_int *m, const qr_int *n, qr_complex_float a[], const qr_int *lda,
                    qr_complex_float tau[], qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zgeqrf_(const qr_int *m, const qr_int *n, qr_complex_double a[], const qr_int *lda,
                    qr_complex_double tau[], qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Factors a general matrix as A = L Q. */
QR_API void sgelqf_(const qr_int *m, const qr_int *n, float a[], const qr_int *lda, float tau[], float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void dgelqf_(const qr_int *m, const qr_int *n, double a[], const qr_int *lda, double tau[],
                    double work[], const qr_int *lwork, qr_int *info);
QR_API void cgelqf_(const qr_int *m, const qr_int *n, qr_complex_float a[], const qr_int *lda,
                    qr_complex_float tau[], qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zgelqf_(const qr_int *m, const qr_int *n, qr_complex_double a[], const qr_int *lda,
                    qr_complex_double tau[], qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Factors a general matrix as A P = Q R, with column pivoting. */
QR_API void sgeqp3_(const qr_int *m, const qr_int *n, float a[], const qr_int *lda, qr_int jpvt[],
                    float tau[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dgeqp3_(const qr_int *m, const qr_int *n, double a[], const qr_int *lda, qr_int jpvt[],
                    double tau[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cgeqp3_(const qr_int *m, const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_int jpvt[],
                    qr_complex_float tau[], qr_complex_float work[], const qr_int *lwork, float rwork[],
                    qr_int *info);
QR_API void zgeqp3_(const qr_int *m, const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_int jpvt[],
                    qr_complex_double tau[], qr_complex_double work[], const qr_int *lwork, double rwork[],
                    qr_int *info);

/** Factors a general matrix as A = Q R, with Q in compact WY blocks. */
QR_API void sgeqrt_(const qr_int *m, const qr_int *n, const qr_int *nb, float a[], const qr_int *lda,
                    float t[], const qr_int *ldt, float work[], qr_int *info);
QR_API void dgeqrt_(const qr_int *m, const qr_int *n, const qr_int *nb, double a[], const qr_int *lda,
                    double t[], const qr_int *ldt, double work[], qr_int *info);
QR_API void cgeqrt_(const qr_int *m, const qr_int *n, const qr_int *nb, qr_complex_float a[],
                    const qr_int *lda, qr_complex_float t[], const qr_int *ldt, qr_complex_float work[],
                    qr_int *info);
QR_API void zgeqrt_(const qr_int *m, const qr_int *n, const qr_int *nb, qr_complex_double a[],
                    const qr_int *lda, qr_complex_double t[], const qr_int *ldt, qr_complex_double work[],
                    qr_int *info);

/** Forms the first columns of Q from the reflectors that geqrf left. */
QR_API void sorgqr_(const qr_int *m, const qr_int *n, const qr_int *k, float a[], const qr_int *lda,
                    const float tau[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dorgqr_(const qr_int *m, const qr_int *n, const qr_int *k, double a[], const qr_int *lda,
                    const double tau[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cungqr_(const qr_int *m, const qr_int *n, const qr_int *k, qr_complex_float a[],
                    const qr_int *lda, const qr_complex_float tau[], qr_complex_float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void zungqr_(const qr_int *m, const qr_int *n, const qr_int *k, qr_complex_double a[],
                    const qr_int *lda, const qr_complex_double tau[], qr_complex_double work[],
                    const qr_int *lwork, qr_int *info);

/** Forms the first rows of Q from the reflectors that gelqf left. */
QR_API void sorglq_(const qr_int *m, const qr_int *n, const qr_int *k, float a[], const qr_int *lda,
                    const float tau[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dorglq_(const qr_int *m, const qr_int *n, const qr_int *k, double a[], const qr_int *lda,
                    const double tau[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cunglq_(const qr_int *m, const qr_int *n, const qr_int *k, qr_complex_float a[],
                    const qr_int *lda, const qr_complex_float tau[], qr_complex_float work[],
                    const qr_int *lwork, qr_int *info);
QR_API void zunglq_(const qr_int *m, const qr_int *n, const qr_int *k, qr_complex_double a[],
                    const qr_int *lda, const qr_complex_double tau[], qr_complex_double work[],
                    const qr_int *lwork, qr_int *info);

/** Multiplies a matrix by the Q of geqrf, or by its adjoint. */
QR_API void sormqr_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const float a[], const qr_int *lda, const float tau[], float c[],
                    const qr_int *ldc, float work[], const qr_int *lwork, qr_int *info);
QR_API void dormqr_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const double a[], const qr_int *lda, const double tau[], double c[],
                    const qr_int *ldc, double work[], const qr_int *lwork, qr_int *info);
QR_API void cunmqr_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const qr_complex_float a[], const qr_int *lda,
                    const qr_complex_float tau[], qr_complex_float c[], const qr_int *ldc,
                    qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zunmqr_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const qr_complex_double a[], const qr_int *lda,
                    const qr_complex_double tau[], qr_complex_double c[], const qr_int *ldc,
                    qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Multiplies a matrix by the Q of gelqf, or by its adjoint. */
QR_API void sormlq_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const float a[], const qr_int *lda, const float tau[], float c[],
                    const qr_int *ldc, float work[], const qr_int *lwork, qr_int *info);
QR_API void dormlq_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const double a[], const qr_int *lda, const double tau[], double c[],
                    const qr_int *ldc, double work[], const qr_int *lwork, qr_int *info);
QR_API void cunmlq_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const qr_complex_float a[], const qr_int *lda,
                    const qr_complex_float tau[], qr_complex_float c[], const qr_int *ldc,
                    qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zunmlq_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                    const qr_int *k, const qr_complex_double a[], const qr_int *lda,
                    const qr_complex_double tau[], qr_complex_double c[], const qr_int *ldc,
                    qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Multiplies a matrix by the Q of geqrt, or by its adjoint. */
QR_API void sgemqrt_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                     const qr_int *k, const qr_int *nb, const float v[], const qr_int *ldv, const float t[],
                     const qr_int *ldt, float c[], const qr_int *ldc, float work[], qr_int *info);
QR_API void dgemqrt_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                     const qr_int *k, const qr_int *nb, const double v[], const qr_int *ldv, const double t[],
                     const qr_int *ldt, double c[], const qr_int *ldc, double work[], qr_int *info);
QR_API void cgemqrt_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                     const qr_int *k, const qr_int *nb, const qr_complex_float v[], const qr_int *ldv,
                     const qr_complex_float t[], const qr_int *ldt, qr_complex_float c[], const qr_int *ldc,
                     qr_complex_float work[], qr_int *info);
QR_API void zgemqrt_(const char *side_name, const char *trans, const qr_int *m, const qr_int *n,
                     const qr_int *k, const qr_int *nb, const qr_complex_double v[], const qr_int *ldv,
                     const qr_complex_double t[], const qr_int *ldt, qr_complex_double c[], const qr_int *ldc,
                     qr_complex_double work[], qr_int *info);

/** Applies a sequence of real plane rotations to a matrix. */
QR_API void slasr_(const char *side_option, const char *pivot, const char *direct, const qr_int *m,
                   const qr_int *n, const float c[], const float s[], float a[], const qr_int *lda);
QR_API void dlasr_(const char *side_option, const char *pivot, const char *direct, const qr_int *m,
                   const qr_int *n, const double c[], const double s[], double a[], const qr_int *lda);
QR_API void clasr_(const char *side_option, const char *pivot, const char *direct, const qr_int *m,
                   const qr_int *n, const float c[], const float s[], qr_complex_float a[],
                   const qr_int *lda);
QR_API void zlasr_(const char *side_option, const char *pivot, const char *direct, const qr_int *m,
                   const qr_int *n, const double c[], const double s[], qr_complex_double a[],
                   const qr_int *lda);

#ifdef __cplusplus
}
#endif

#endif
