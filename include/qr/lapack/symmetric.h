/* Generated from src/abi/symmetric/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_SYMMETRIC_H
#define QR_LAPACK_SYMMETRIC_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Reduces a Hermitian band matrix to real tridiagonal form. */
QR_API void ssbtrd_(const char *vect, const char *uplo, const qr_int *n, const qr_int *kd, float ab[],
                    const qr_int *ldab, float d[], float e[], float q[], const qr_int *ldq, float work[],
                    qr_int *info);
QR_API void dsbtrd_(const char *vect, const char *uplo, const qr_int *n, const qr_int *kd, double ab[],
                    const qr_int *ldab, double d[], double e[], double q[], const qr_int *ldq, double work[],
                    qr_int *info);
QR_API void chbtrd_(const char *vect, const char *uplo, const qr_int *n, const qr_int *kd,
                    qr_complex_float ab[], const qr_int *ldab, float d[], float e[], qr_complex_float q[],
                    const qr_int *ldq, qr_complex_float work[], qr_int *info);
QR_API void zhbtrd_(const char *vect, const char *uplo, const qr_int *n, const qr_int *kd,
                    qr_complex_double ab[], const qr_int *ldab, double d[], double e[], qr_complex_double q[],
                    const qr_int *ldq, qr_complex_double work[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian band matrix. */
QR_API void ssbev_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, float ab[],
                   const qr_int *ldab, float w[], float z[], const qr_int *ldz, float work[], qr_int *info);
QR_API void dsbev_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, double ab[],
                   const qr_int *ldab, double w[], double z[], const qr_int *ldz, double work[],
                   qr_int *info);
QR_API void chbev_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                   qr_complex_float ab[], const qr_int *ldab, float w[], qr_complex_float z[],
                   const qr_int *ldz, qr_complex_float work[], float rwork[], qr_int *info);
QR_API void zhbev_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                   qr_complex_double ab[], const qr_int *ldab, double w[], qr_complex_double z[],
                   const qr_int *ldz, qr_complex_double work[], double rwork[], qr_int *info);

/** The same as sbev, for eigenvalues alone. */
QR_API void ssbev_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, float ab[],
                          const qr_int *ldab, float w[], float z[], const qr_int *ldz, float work[],
                          const qr_int *lwork, qr_int *info);
QR_API void dsbev_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, double ab[],
                          const qr_int *ldab, double w[], double z[], const qr_int *ldz, double work[],
                          const qr_int *lwork, qr_int *info);
QR_API void chbev_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                          qr_complex_float ab[], const qr_int *ldab, float w[], qr_complex_float z[],
                          const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, float rwork[],
                          qr_int *info);
QR_API void zhbev_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                          qr_complex_double ab[], const qr_int *ldab, double w[], qr_complex_double z[],
                          const qr_int *ldz, qr_complex_double work[], const qr_int *lwork, double rwork[],
                          qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian band matrix, by divide and conquer. */
QR_API void ssbevd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, float ab[],
                    const qr_int *ldab, float w[], float z[], const qr_int *ldz, float work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dsbevd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, double ab[],
                    const qr_int *ldab, double w[], double z[], const qr_int *ldz, double work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void chbevd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                    qr_complex_float ab[], const qr_int *ldab, float w[], qr_complex_float z[],
                    const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, float rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zhbevd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                    qr_complex_double ab[], const qr_int *ldab, double w[], qr_complex_double z[],
                    const qr_int *ldz, qr_complex_double work[], const qr_int *lwork, double rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** The same as sbevd, for eigenvalues alone. */
QR_API void ssbevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, float ab[],
                           const qr_int *ldab, float w[], float z[], const qr_int *ldz, float work[],
                           const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dsbevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd, double ab[],
                           const qr_int *ldab, double w[], double z[], const qr_int *ldz, double work[],
                           const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void chbevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                           qr_complex_float ab[], const qr_int *ldab, float w[], qr_complex_float z[],
                           const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, float rwork[],
                           const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zhbevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *kd,
                           qr_complex_double ab[], const qr_int *ldab, double w[], qr_complex_double z[],
                           const qr_int *ldz, qr_complex_double work[], const qr_int *lwork, double rwork[],
                           const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian band matrix. */
QR_API void ssbevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *kd,
                    float ab[], const qr_int *ldab, float q[], const qr_int *ldq, const float *vl,
                    const float *vu, const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m,
                    float w[], float z[], const qr_int *ldz, float work[], qr_int iwork[], qr_int ifail[],
                    qr_int *info);
QR_API void dsbevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *kd,
                    double ab[], const qr_int *ldab, double q[], const qr_int *ldq, const double *vl,
                    const double *vu, const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m,
                    double w[], double z[], const qr_int *ldz, double work[], qr_int iwork[], qr_int ifail[],
                    qr_int *info);
QR_API void chbevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *kd,
                    qr_complex_float ab[], const qr_int *ldab, qr_complex_float q[], const qr_int *ldq,
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, const float *abstol,
                    qr_int *m, float w[], qr_complex_float z[], const qr_int *ldz, qr_complex_float work[],
                    float rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void zhbevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *kd,
                    qr_complex_double ab[], const qr_int *ldab, qr_complex_double q[], const qr_int *ldq,
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], qr_complex_double z[], const qr_int *ldz,
                    qr_complex_double work[], double rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);

/** The same as sbevx, for eigenvalues alone. */
QR_API void ssbevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           const qr_int *kd, float ab[], const qr_int *ldab, float q[], const qr_int *ldq,
                           const float *vl, const float *vu, const qr_int *il, const qr_int *iu,
                           const float *abstol, qr_int *m, float w[], float z[], const qr_int *ldz,
                           float work[], const qr_int *lwork, qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void dsbevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           const qr_int *kd, double ab[], const qr_int *ldab, double q[], const qr_int *ldq,
                           const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                           const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz,
                           double work[], const qr_int *lwork, qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void chbevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           const qr_int *kd, qr_complex_float ab[], const qr_int *ldab, qr_complex_float q[],
                           const qr_int *ldq, const float *vl, const float *vu, const qr_int *il,
                           const qr_int *iu, const float *abstol, qr_int *m, float w[], qr_complex_float z[],
                           const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, float rwork[],
                           qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void zhbevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           const qr_int *kd, qr_complex_double ab[], const qr_int *ldab,
                           qr_complex_double q[], const qr_int *ldq, const double *vl, const double *vu,
                           const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m, double w[],
                           qr_complex_double z[], const qr_int *ldz, qr_complex_double work[],
                           const qr_int *lwork, double rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair of band matrices. */
QR_API void ssbgv_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                   float ab[], const qr_int *ldab, float bb[], const qr_int *ldbb, float w[], float z[],
                   const qr_int *ldz, float work[], qr_int *info);
QR_API void dsbgv_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                   double ab[], const qr_int *ldab, double bb[], const qr_int *ldbb, double w[], double z[],
                   const qr_int *ldz, double work[], qr_int *info);
QR_API void chbgv_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                   qr_complex_float ab[], const qr_int *ldab, qr_complex_float bb[], const qr_int *ldbb,
                   float w[], qr_complex_float z[], const qr_int *ldz, qr_complex_float work[], float rwork[],
                   qr_int *info);
QR_API void zhbgv_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                   qr_complex_double ab[], const qr_int *ldab, qr_complex_double bb[], const qr_int *ldbb,
                   double w[], qr_complex_double z[], const qr_int *ldz, qr_complex_double work[],
                   double rwork[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair of band matrices, by divide and conquer. */
QR_API void ssbgvd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                    float ab[], const qr_int *ldab, float bb[], const qr_int *ldbb, float w[], float z[],
                    const qr_int *ldz, float work[], const qr_int *lwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void dsbgvd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                    double ab[], const qr_int *ldab, double bb[], const qr_int *ldbb, double w[], double z[],
                    const qr_int *ldz, double work[], const qr_int *lwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void chbgvd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                    qr_complex_float ab[], const qr_int *ldab, qr_complex_float bb[], const qr_int *ldbb,
                    float w[], qr_complex_float z[], const qr_int *ldz, qr_complex_float work[],
                    const qr_int *lwork, float rwork[], const qr_int *lrwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void zhbgvd_(const char *jobz, const char *uplo, const qr_int *n, const qr_int *ka, const qr_int *kb,
                    qr_complex_double ab[], const qr_int *ldab, qr_complex_double bb[], const qr_int *ldbb,
                    double w[], qr_complex_double z[], const qr_int *ldz, qr_complex_double work[],
                    const qr_int *lwork, double rwork[], const qr_int *lrwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair of band matrices. */
QR_API void ssbgvx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *ka,
                    const qr_int *kb, float ab[], const qr_int *ldab, float bb[], const qr_int *ldbb,
                    float q[], const qr_int *ldq, const float *vl, const float *vu, const qr_int *il,
                    const qr_int *iu, const float *abstol, qr_int *m, float w[], float z[], const qr_int *ldz,
                    float work[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void dsbgvx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *ka,
                    const qr_int *kb, double ab[], const qr_int *ldab, double bb[], const qr_int *ldbb,
                    double q[], const qr_int *ldq, const double *vl, const double *vu, const qr_int *il,
                    const qr_int *iu, const double *abstol, qr_int *m, double w[], double z[],
                    const qr_int *ldz, double work[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void chbgvx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *ka,
                    const qr_int *kb, qr_complex_float ab[], const qr_int *ldab, qr_complex_float bb[],
                    const qr_int *ldbb, qr_complex_float q[], const qr_int *ldq, const float *vl,
                    const float *vu, const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m,
                    float w[], qr_complex_float z[], const qr_int *ldz, qr_complex_float work[],
                    float rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void zhbgvx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, const qr_int *ka,
                    const qr_int *kb, qr_complex_double ab[], const qr_int *ldab, qr_complex_double bb[],
                    const qr_int *ldbb, qr_complex_double q[], const qr_int *ldq, const double *vl,
                    const double *vu, const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m,
                    double w[], qr_complex_double z[], const qr_int *ldz, qr_complex_double work[],
                    double rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);

/** Reduces a definite pair to a Hermitian matrix with the same eigenvalues, given B's Cholesky factor. */
QR_API void ssygst_(const qr_int *itype, const char *uplo, const qr_int *n, float a[], const qr_int *lda,
                    const float b[], const qr_int *ldb, qr_int *info);
QR_API void dsygst_(const qr_int *itype, const char *uplo, const qr_int *n, double a[], const qr_int *lda,
                    const double b[], const qr_int *ldb, qr_int *info);
QR_API void chegst_(const qr_int *itype, const char *uplo, const qr_int *n, qr_complex_float a[],
                    const qr_int *lda, const qr_complex_float b[], const qr_int *ldb, qr_int *info);
QR_API void zhegst_(const qr_int *itype, const char *uplo, const qr_int *n, qr_complex_double a[],
                    const qr_int *lda, const qr_complex_double b[], const qr_int *ldb, qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair. */
QR_API void ssygv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, float a[],
                   const qr_int *lda, float b[], const qr_int *ldb, float w[], float work[],
                   const qr_int *lwork, qr_int *info);
QR_API void dsygv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, double a[],
                   const qr_int *lda, double b[], const qr_int *ldb, double w[], double work[],
                   const qr_int *lwork, qr_int *info);
QR_API void chegv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                   qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                   float w[], qr_complex_float work[], const qr_int *lwork, float rwork[], qr_int *info);
QR_API void zhegv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                   qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                   double w[], qr_complex_double work[], const qr_int *lwork, double rwork[], qr_int *info);

/** The same as sygv, for eigenvalues alone. */
QR_API void ssygv_2stage_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, float a[],
                          const qr_int *lda, float b[], const qr_int *ldb, float w[], float work[],
                          const qr_int *lwork, qr_int *info);
QR_API void dsygv_2stage_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                          double a[], const qr_int *lda, double b[], const qr_int *ldb, double w[],
                          double work[], const qr_int *lwork, qr_int *info);
QR_API void chegv_2stage_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                          qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                          float w[], qr_complex_float work[], const qr_int *lwork, float rwork[],
                          qr_int *info);
QR_API void zhegv_2stage_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                          qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                          double w[], qr_complex_double work[], const qr_int *lwork, double rwork[],
                          qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair, by divide and conquer. */
QR_API void ssygvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, float a[],
                    const qr_int *lda, float b[], const qr_int *ldb, float w[], float work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dsygvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, double a[],
                    const qr_int *lda, double b[], const qr_int *ldb, double w[], double work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void chegvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                    qr_complex_float a[], const qr_int *lda, qr_complex_float b[], const qr_int *ldb,
                    float w[], qr_complex_float work[], const qr_int *lwork, float rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zhegvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                    qr_complex_double a[], const qr_int *lda, qr_complex_double b[], const qr_int *ldb,
                    double w[], qr_complex_double work[], const qr_int *lwork, double rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair. */
QR_API void ssygvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, float a[], const qr_int *lda, float b[], const qr_int *ldb,
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, const float *abstol,
                    qr_int *m, float w[], float z[], const qr_int *ldz, float work[], const qr_int *lwork,
                    qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void dsygvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, double a[], const qr_int *lda, double b[], const qr_int *ldb,
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz, double work[],
                    const qr_int *lwork, qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void chegvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, qr_complex_float a[], const qr_int *lda, qr_complex_float b[],
                    const qr_int *ldb, const float *vl, const float *vu, const qr_int *il, const qr_int *iu,
                    const float *abstol, qr_int *m, float w[], qr_complex_float z[], const qr_int *ldz,
                    qr_complex_float work[], const qr_int *lwork, float rwork[], qr_int iwork[],
                    qr_int ifail[], qr_int *info);
QR_API void zhegvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, qr_complex_double a[], const qr_int *lda, qr_complex_double b[],
                    const qr_int *ldb, const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], qr_complex_double z[], const qr_int *ldz,
                    qr_complex_double work[], const qr_int *lwork, double rwork[], qr_int iwork[],
                    qr_int ifail[], qr_int *info);

/** All eigenvalues, descending, and, if asked, eigenvectors of a positive definite tridiagonal matrix, to
 *  high relative accuracy. */
QR_API void spteqr_(const char *compz, const qr_int *n, float d[], float e[], float z[], const qr_int *ldz,
                    float work[], qr_int *info);
QR_API void dpteqr_(const char *compz, const qr_int *n, double d[], double e[], double z[], const qr_int *ldz,
                    double work[], qr_int *info);
QR_API void cpteqr_(const char *compz, const qr_int *n, float d[], float e[], qr_complex_float z[],
                    const qr_int *ldz, float work[], qr_int *info);
QR_API void zpteqr_(const char *compz, const qr_int *n, double d[], double e[], qr_complex_double z[],
                    const qr_int *ldz, double work[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix. */
QR_API void ssyev_(const char *jobz, const char *uplo, const qr_int *n, float a[], const qr_int *lda,
                   float w[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dsyev_(const char *jobz, const char *uplo, const qr_int *n, double a[], const qr_int *lda,
                   double w[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cheev_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_float a[],
                   const qr_int *lda, float w[], qr_complex_float work[], const qr_int *lwork, float rwork[],
                   qr_int *info);
QR_API void zheev_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_double a[],
                   const qr_int *lda, double w[], qr_complex_double work[], const qr_int *lwork,
                   double rwork[], qr_int *info);

/** The same as syev, for eigenvalues alone. */
QR_API void ssyev_2stage_(const char *jobz, const char *uplo, const qr_int *n, float a[], const qr_int *lda,
                          float w[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dsyev_2stage_(const char *jobz, const char *uplo, const qr_int *n, double a[], const qr_int *lda,
                          double w[], double work[], const qr_int *lwork, qr_int *info);
QR_API void cheev_2stage_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_float a[],
                          const qr_int *lda, float w[], qr_complex_float work[], const qr_int *lwork,
                          float rwork[], qr_int *info);
QR_API void zheev_2stage_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_double a[],
                          const qr_int *lda, double w[], qr_complex_double work[], const qr_int *lwork,
                          double rwork[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix, by divide and conquer. */
QR_API void ssyevd_(const char *jobz, const char *uplo, const qr_int *n, float a[], const qr_int *lda,
                    float w[], float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);
QR_API void dsyevd_(const char *jobz, const char *uplo, const qr_int *n, double a[], const qr_int *lda,
                    double w[], double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);
QR_API void cheevd_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_float a[],
                    const qr_int *lda, float w[], qr_complex_float work[], const qr_int *lwork, float rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zheevd_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_double a[],
                    const qr_int *lda, double w[], qr_complex_double work[], const qr_int *lwork,
                    double rwork[], const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** The same as syevd, for eigenvalues alone. */
QR_API void ssyevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, float a[], const qr_int *lda,
                           float w[], float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                           qr_int *info);
QR_API void dsyevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, double a[], const qr_int *lda,
                           double w[], double work[], const qr_int *lwork, qr_int iwork[],
                           const qr_int *liwork, qr_int *info);
QR_API void cheevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_float a[],
                           const qr_int *lda, float w[], qr_complex_float work[], const qr_int *lwork,
                           float rwork[], const qr_int *lrwork, qr_int iwork[], const qr_int *liwork,
                           qr_int *info);
QR_API void zheevd_2stage_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_double a[],
                           const qr_int *lda, double w[], qr_complex_double work[], const qr_int *lwork,
                           double rwork[], const qr_int *lrwork, qr_int iwork[], const qr_int *liwork,
                           qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian matrix. */
QR_API void ssyevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, float a[],
                    const qr_int *lda, const float *vl, const float *vu, const qr_int *il, const qr_int *iu,
                    const float *abstol, qr_int *m, float w[], float z[], const qr_int *ldz, float work[],
                    const qr_int *lwork, qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void dsyevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, double a[],
                    const qr_int *lda, const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz, double work[],
                    const qr_int *lwork, qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void cheevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                    qr_complex_float a[], const qr_int *lda, const float *vl, const float *vu,
                    const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m, float w[],
                    qr_complex_float z[], const qr_int *ldz, qr_complex_float work[], const qr_int *lwork,
                    float rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void zheevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                    qr_complex_double a[], const qr_int *lda, const double *vl, const double *vu,
                    const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m, double w[],
                    qr_complex_double z[], const qr_int *ldz, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);

/** The same as syevx, for eigenvalues alone. */
QR_API void ssyevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n, float a[],
                           const qr_int *lda, const float *vl, const float *vu, const qr_int *il,
                           const qr_int *iu, const float *abstol, qr_int *m, float w[], float z[],
                           const qr_int *ldz, float work[], const qr_int *lwork, qr_int iwork[],
                           qr_int ifail[], qr_int *info);
QR_API void dsyevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n, double a[],
                           const qr_int *lda, const double *vl, const double *vu, const qr_int *il,
                           const qr_int *iu, const double *abstol, qr_int *m, double w[], double z[],
                           const qr_int *ldz, double work[], const qr_int *lwork, qr_int iwork[],
                           qr_int ifail[], qr_int *info);
QR_API void cheevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           qr_complex_float a[], const qr_int *lda, const float *vl, const float *vu,
                           const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m, float w[],
                           qr_complex_float z[], const qr_int *ldz, qr_complex_float work[],
                           const qr_int *lwork, float rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void zheevx_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           qr_complex_double a[], const qr_int *lda, const double *vl, const double *vu,
                           const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m, double w[],
                           qr_complex_double z[], const qr_int *ldz, qr_complex_double work[],
                           const qr_int *lwork, double rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian matrix, by the fastest method. */
QR_API void ssyevr_(const char *jobz, const char *range, const char *uplo, const qr_int *n, float a[],
                    const qr_int *lda, const float *vl, const float *vu, const qr_int *il, const qr_int *iu,
                    const float *abstol, qr_int *m, float w[], float z[], const qr_int *ldz, qr_int isuppz[],
                    float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dsyevr_(const char *jobz, const char *range, const char *uplo, const qr_int *n, double a[],
                    const qr_int *lda, const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz,
                    qr_int isuppz[], double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);
QR_API void cheevr_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                    qr_complex_float a[], const qr_int *lda, const float *vl, const float *vu,
                    const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m, float w[],
                    qr_complex_float z[], const qr_int *ldz, qr_int isuppz[], qr_complex_float work[],
                    const qr_int *lwork, float rwork[], const qr_int *lrwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void zheevr_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                    qr_complex_double a[], const qr_int *lda, const double *vl, const double *vu,
                    const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m, double w[],
                    qr_complex_double z[], const qr_int *ldz, qr_int isuppz[], qr_complex_double work[],
                    const qr_int *lwork, double rwork[], const qr_int *lrwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);

/** The same as syevr, for eigenvalues alone. */
QR_API void ssyevr_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n, float a[],
                           const qr_int *lda, const float *vl, const float *vu, const qr_int *il,
                           const qr_int *iu, const float *abstol, qr_int *m, float w[], float z[],
                           const qr_int *ldz, qr_int isuppz[], float work[], const qr_int *lwork,
                           qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dsyevr_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n, double a[],
                           const qr_int *lda, const double *vl, const double *vu, const qr_int *il,
                           const qr_int *iu, const double *abstol, qr_int *m, double w[], double z[],
                           const qr_int *ldz, qr_int isuppz[], double work[], const qr_int *lwork,
                           qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void cheevr_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           qr_complex_float a[], const qr_int *lda, const float *vl, const float *vu,
                           const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m, float w[],
                           qr_complex_float z[], const qr_int *ldz, qr_int isuppz[], qr_complex_float work[],
                           const qr_int *lwork, float rwork[], const qr_int *lrwork, qr_int iwork[],
                           const qr_int *liwork, qr_int *info);
QR_API void zheevr_2stage_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                           qr_complex_double a[], const qr_int *lda, const double *vl, const double *vu,
                           const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m, double w[],
                           qr_complex_double z[], const qr_int *ldz, qr_int isuppz[],
                           qr_complex_double work[], const qr_int *lwork, double rwork[],
                           const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage. */
QR_API void sspev_(const char *jobz, const char *uplo, const qr_int *n, float ap[], float w[], float z[],
                   const qr_int *ldz, float work[], qr_int *info);
QR_API void dspev_(const char *jobz, const char *uplo, const qr_int *n, double ap[], double w[], double z[],
                   const qr_int *ldz, double work[], qr_int *info);
QR_API void chpev_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_float ap[], float w[],
                   qr_complex_float z[], const qr_int *ldz, qr_complex_float work[], float rwork[],
                   qr_int *info);
QR_API void zhpev_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_double ap[], double w[],
                   qr_complex_double z[], const qr_int *ldz, qr_complex_double work[], double rwork[],
                   qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair in packed storage. */
QR_API void sspgv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, float ap[],
                   float bp[], float w[], float z[], const qr_int *ldz, float work[], qr_int *info);
QR_API void dspgv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, double ap[],
                   double bp[], double w[], double z[], const qr_int *ldz, double work[], qr_int *info);
QR_API void chpgv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                   qr_complex_float ap[], qr_complex_float bp[], float w[], qr_complex_float z[],
                   const qr_int *ldz, qr_complex_float work[], float rwork[], qr_int *info);
QR_API void zhpgv_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                   qr_complex_double ap[], qr_complex_double bp[], double w[], qr_complex_double z[],
                   const qr_int *ldz, qr_complex_double work[], double rwork[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage, by divide and
 *  conquer. */
QR_API void sspevd_(const char *jobz, const char *uplo, const qr_int *n, float ap[], float w[], float z[],
                    const qr_int *ldz, float work[], const qr_int *lwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void dspevd_(const char *jobz, const char *uplo, const qr_int *n, double ap[], double w[], double z[],
                    const qr_int *ldz, double work[], const qr_int *lwork, qr_int iwork[],
                    const qr_int *liwork, qr_int *info);
QR_API void chpevd_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_float ap[], float w[],
                    qr_complex_float z[], const qr_int *ldz, qr_complex_float work[], const qr_int *lwork,
                    float rwork[], const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zhpevd_(const char *jobz, const char *uplo, const qr_int *n, qr_complex_double ap[], double w[],
                    qr_complex_double z[], const qr_int *ldz, qr_complex_double work[], const qr_int *lwork,
                    double rwork[], const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair in packed storage, by divide and conquer.
 *  */
QR_API void sspgvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, float ap[],
                    float bp[], float w[], float z[], const qr_int *ldz, float work[], const qr_int *lwork,
                    qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dspgvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n, double ap[],
                    double bp[], double w[], double z[], const qr_int *ldz, double work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void chpgvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                    qr_complex_float ap[], qr_complex_float bp[], float w[], qr_complex_float z[],
                    const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, float rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zhpgvd_(const qr_int *itype, const char *jobz, const char *uplo, const qr_int *n,
                    qr_complex_double ap[], qr_complex_double bp[], double w[], qr_complex_double z[],
                    const qr_int *ldz, qr_complex_double work[], const qr_int *lwork, double rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage. */
QR_API void sspevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, float ap[],
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, const float *abstol,
                    qr_int *m, float w[], float z[], const qr_int *ldz, float work[], qr_int iwork[],
                    qr_int ifail[], qr_int *info);
QR_API void dspevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n, double ap[],
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz, double work[],
                    qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void chpevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                    qr_complex_float ap[], const float *vl, const float *vu, const qr_int *il,
                    const qr_int *iu, const float *abstol, qr_int *m, float w[], qr_complex_float z[],
                    const qr_int *ldz, qr_complex_float work[], float rwork[], qr_int iwork[], qr_int ifail[],
                    qr_int *info);
QR_API void zhpevx_(const char *jobz, const char *range, const char *uplo, const qr_int *n,
                    qr_complex_double ap[], const double *vl, const double *vu, const qr_int *il,
                    const qr_int *iu, const double *abstol, qr_int *m, double w[], qr_complex_double z[],
                    const qr_int *ldz, qr_complex_double work[], double rwork[], qr_int iwork[],
                    qr_int ifail[], qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair in packed storage. */
QR_API void sspgvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, float ap[], float bp[], const float *vl, const float *vu,
                    const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m, float w[], float z[],
                    const qr_int *ldz, float work[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void dspgvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, double ap[], double bp[], const double *vl, const double *vu,
                    const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m, double w[],
                    double z[], const qr_int *ldz, double work[], qr_int iwork[], qr_int ifail[],
                    qr_int *info);
QR_API void chpgvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, qr_complex_float ap[], qr_complex_float bp[], const float *vl,
                    const float *vu, const qr_int *il, const qr_int *iu, const float *abstol, qr_int *m,
                    float w[], qr_complex_float z[], const qr_int *ldz, qr_complex_float work[],
                    float rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void zhpgvx_(const qr_int *itype, const char *jobz, const char *range, const char *uplo,
                    const qr_int *n, qr_complex_double ap[], qr_complex_double bp[], const double *vl,
                    const double *vu, const qr_int *il, const qr_int *iu, const double *abstol, qr_int *m,
                    double w[], qr_complex_double z[], const qr_int *ldz, qr_complex_double work[],
                    double rwork[], qr_int iwork[], qr_int ifail[], qr_int *info);

/** All eigenvalues of a symmetric tridiagonal matrix, by the root-free QR iteration. */
QR_API void ssterf_(const qr_int *n, float d[], float e[], qr_int *info);
QR_API void dsterf_(const qr_int *n, double d[], double e[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix. */
QR_API void sstev_(const char *jobz, const qr_int *n, float d[], float e[], float z[], const qr_int *ldz,
                   float work[], qr_int *info);
QR_API void dstev_(const char *jobz, const qr_int *n, double d[], double e[], double z[], const qr_int *ldz,
                   double work[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by divide and conquer. */
QR_API void sstevd_(const char *jobz, const qr_int *n, float d[], float e[], float z[], const qr_int *ldz,
                    float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dstevd_(const char *jobz, const qr_int *n, double d[], double e[], double z[], const qr_int *ldz,
                    double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** Selected eigenvalues of a symmetric tridiagonal matrix, by bisection. */
QR_API void sstebz_(const char *range, const char *order, const qr_int *n, const float *vl, const float *vu,
                    const qr_int *il, const qr_int *iu, const float *abstol, const float d[], const float e[],
                    qr_int *m, qr_int *nsplit, float w[], qr_int iblock[], qr_int isplit[], float work[],
                    qr_int iwork[], qr_int *info);
QR_API void dstebz_(const char *range, const char *order, const qr_int *n, const double *vl, const double *vu,
                    const qr_int *il, const qr_int *iu, const double *abstol, const double d[],
                    const double e[], qr_int *m, qr_int *nsplit, double w[], qr_int iblock[], qr_int isplit[],
                    double work[], qr_int iwork[], qr_int *info);

/** Reduces a Hermitian matrix to real tridiagonal form, T = Q^H A Q. */
QR_API void ssytrd_(const char *uplo, const qr_int *n, float a[], const qr_int *lda, float d[], float e[],
                    float tau[], float work[], const qr_int *lwork, qr_int *info);
QR_API void dsytrd_(const char *uplo, const qr_int *n, double a[], const qr_int *lda, double d[], double e[],
                    double tau[], double work[], const qr_int *lwork, qr_int *info);
QR_API void chetrd_(const char *uplo, const qr_int *n, qr_complex_float a[], const qr_int *lda, float d[],
                    float e[], qr_complex_float tau[], qr_complex_float work[], const qr_int *lwork,
                    qr_int *info);
QR_API void zhetrd_(const char *uplo, const qr_int *n, qr_complex_double a[], const qr_int *lda, double d[],
                    double e[], qr_complex_double tau[], qr_complex_double work[], const qr_int *lwork,
                    qr_int *info);

/** Forms the Q of a reduction to tridiagonal form. */
QR_API void sorgtr_(const char *uplo, const qr_int *n, float a[], const qr_int *lda, const float tau[],
                    float work[], const qr_int *lwork, qr_int *info);
QR_API void dorgtr_(const char *uplo, const qr_int *n, double a[], const qr_int *lda, const double tau[],
                    double work[], const qr_int *lwork, qr_int *info);
QR_API void cungtr_(const char *uplo, const qr_int *n, qr_complex_float a[], const qr_int *lda,
                    const qr_complex_float tau[], qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zungtr_(const char *uplo, const qr_int *n, qr_complex_double a[], const qr_int *lda,
                    const qr_complex_double tau[], qr_complex_double work[], const qr_int *lwork,
                    qr_int *info);

/** Multiplies a matrix by the Q of a reduction to tridiagonal form, or by its adjoint. */
QR_API void sormtr_(const char *side_letter, const char *uplo, const char *trans, const qr_int *m,
                    const qr_int *n, const float a[], const qr_int *lda, const float tau[], float c[],
                    const qr_int *ldc, float work[], const qr_int *lwork, qr_int *info);
QR_API void dormtr_(const char *side_letter, const char *uplo, const char *trans, const qr_int *m,
                    const qr_int *n, const double a[], const qr_int *lda, const double tau[], double c[],
                    const qr_int *ldc, double work[], const qr_int *lwork, qr_int *info);
QR_API void cunmtr_(const char *side_letter, const char *uplo, const char *trans, const qr_int *m,
                    const qr_int *n, const qr_complex_float a[], const qr_int *lda,
                    const qr_complex_float tau[], qr_complex_float c[], const qr_int *ldc,
                    qr_complex_float work[], const qr_int *lwork, qr_int *info);
QR_API void zunmtr_(const char *side_letter, const char *uplo, const char *trans, const qr_int *m,
                    const qr_int *n, const qr_complex_double a[], const qr_int *lda,
                    const qr_complex_double tau[], qr_complex_double c[], const qr_int *ldc,
                    qr_complex_double work[], const qr_int *lwork, qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix. */
QR_API void sstevx_(const char *jobz, const char *range, const qr_int *n, float d[], float e[],
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, const float *abstol,
                    qr_int *m, float w[], float z[], const qr_int *ldz, float work[], qr_int iwork[],
                    qr_int ifail[], qr_int *info);
QR_API void dstevx_(const char *jobz, const char *range, const qr_int *n, double d[], double e[],
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz, double work[],
                    qr_int iwork[], qr_int ifail[], qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by the fastest method.
 *  */
QR_API void sstevr_(const char *jobz, const char *range, const qr_int *n, float d[], float e[],
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, const float *abstol,
                    qr_int *m, float w[], float z[], const qr_int *ldz, qr_int isuppz[], float work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dstevr_(const char *jobz, const char *range, const qr_int *n, double d[], double e[],
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz,
                    qr_int isuppz[], double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);

/** Selected eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, with their supports.
 *  */
QR_API void sstegr_(const char *jobz, const char *range, const qr_int *n, float d[], float e[],
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, const float *abstol,
                    qr_int *m, float w[], float z[], const qr_int *ldz, qr_int isuppz[], float work[],
                    const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dstegr_(const char *jobz, const char *range, const qr_int *n, double d[], double e[],
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], double z[], const qr_int *ldz,
                    qr_int isuppz[], double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);
QR_API void cstegr_(const char *jobz, const char *range, const qr_int *n, float d[], float e[],
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, const float *abstol,
                    qr_int *m, float w[], qr_complex_float z[], const qr_int *ldz, qr_int isuppz[],
                    float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zstegr_(const char *jobz, const char *range, const qr_int *n, double d[], double e[],
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu,
                    const double *abstol, qr_int *m, double w[], qr_complex_double z[], const qr_int *ldz,
                    qr_int isuppz[], double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);

/** As stegr, and it says how many columns Z needs and whether the eigenvalues have high relative accuracy. */
QR_API void sstemr_(const char *jobz, const char *range, const qr_int *n, float d[], float e[],
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, qr_int *m,
                    float w[], float z[], const qr_int *ldz, const qr_int *nzc, qr_int isuppz[],
                    qr_int *tryrac, float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);
QR_API void dstemr_(const char *jobz, const char *range, const qr_int *n, double d[], double e[],
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu, qr_int *m,
                    double w[], double z[], const qr_int *ldz, const qr_int *nzc, qr_int isuppz[],
                    qr_int *tryrac, double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);
QR_API void cstemr_(const char *jobz, const char *range, const qr_int *n, float d[], float e[],
                    const float *vl, const float *vu, const qr_int *il, const qr_int *iu, qr_int *m,
                    float w[], qr_complex_float z[], const qr_int *ldz, const qr_int *nzc, qr_int isuppz[],
                    qr_int *tryrac, float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);
QR_API void zstemr_(const char *jobz, const char *range, const qr_int *n, double d[], double e[],
                    const double *vl, const double *vu, const qr_int *il, const qr_int *iu, qr_int *m,
                    double w[], qr_complex_double z[], const qr_int *ldz, const qr_int *nzc, qr_int isuppz[],
                    qr_int *tryrac, double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork,
                    qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by the implicit QR
 *  iteration. */
QR_API void ssteqr_(const char *compz, const qr_int *n, float d[], float e[], float z[], const qr_int *ldz,
                    float work[], qr_int *info);
QR_API void dsteqr_(const char *compz, const qr_int *n, double d[], double e[], double z[], const qr_int *ldz,
                    double work[], qr_int *info);
QR_API void csteqr_(const char *compz, const qr_int *n, float d[], float e[], qr_complex_float z[],
                    const qr_int *ldz, float work[], qr_int *info);
QR_API void zsteqr_(const char *compz, const qr_int *n, double d[], double e[], qr_complex_double z[],
                    const qr_int *ldz, double work[], qr_int *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by divide and conquer. */
QR_API void sstedc_(const char *compz, const qr_int *n, float d[], float e[], float z[], const qr_int *ldz,
                    float work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void dstedc_(const char *compz, const qr_int *n, double d[], double e[], double z[], const qr_int *ldz,
                    double work[], const qr_int *lwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void cstedc_(const char *compz, const qr_int *n, float d[], float e[], qr_complex_float z[],
                    const qr_int *ldz, qr_complex_float work[], const qr_int *lwork, float rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);
QR_API void zstedc_(const char *compz, const qr_int *n, double d[], double e[], qr_complex_double z[],
                    const qr_int *ldz, qr_complex_double work[], const qr_int *lwork, double rwork[],
                    const qr_int *lrwork, qr_int iwork[], const qr_int *liwork, qr_int *info);

/** Eigenvectors of a symmetric tridiagonal matrix for given eigenvalues, by inverse iteration. */
QR_API void sstein_(const qr_int *n, const float d[], const float e[], const qr_int *m, const float w[],
                    const qr_int iblock[], const qr_int isplit[], float z[], const qr_int *ldz, float work[],
                    qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void dstein_(const qr_int *n, const double d[], const double e[], const qr_int *m, const double w[],
                    const qr_int iblock[], const qr_int isplit[], double z[], const qr_int *ldz,
                    double work[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void cstein_(const qr_int *n, const float d[], const float e[], const qr_int *m, const float w[],
                    const qr_int iblock[], const qr_int isplit[], qr_complex_float z[], const qr_int *ldz,
                    float work[], qr_int iwork[], qr_int ifail[], qr_int *info);
QR_API void zstein_(const qr_int *n, const double d[], const double e[], const qr_int *m, const double w[],
                    const qr_int iblock[], const qr_int isplit[], qr_complex_double z[], const qr_int *ldz,
                    double work[], qr_int iwork[], qr_int ifail[], qr_int *info);

#ifdef __cplusplus
}
#endif

#endif
