/* Generated from src/abi/symmetric/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK64_SYMMETRIC_H
#define QR_LAPACK64_SYMMETRIC_H

#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Reduces a Hermitian band matrix to real tridiagonal form. */
QR_API void ssbtrd_64_(const char *vect, const char *uplo, const int64_t *n, const int64_t *kd, float ab[],
                       const int64_t *ldab, float d[], float e[], float q[], const int64_t *ldq, float work[],
                       int64_t *info);
QR_API void dsbtrd_64_(const char *vect, const char *uplo, const int64_t *n, const int64_t *kd, double ab[],
                       const int64_t *ldab, double d[], double e[], double q[], const int64_t *ldq,
                       double work[], int64_t *info);
QR_API void chbtrd_64_(const char *vect, const char *uplo, const int64_t *n, const int64_t *kd,
                       qr_complex_float ab[], const int64_t *ldab, float d[], float e[], qr_complex_float q[],
                       const int64_t *ldq, qr_complex_float work[], int64_t *info);
QR_API void zhbtrd_64_(const char *vect, const char *uplo, const int64_t *n, const int64_t *kd,
                       qr_complex_double ab[], const int64_t *ldab, double d[], double e[],
                       qr_complex_double q[], const int64_t *ldq, qr_complex_double work[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian band matrix. */
QR_API void ssbev_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd, float ab[],
                      const int64_t *ldab, float w[], float z[], const int64_t *ldz, float work[],
                      int64_t *info);
QR_API void dsbev_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd, double ab[],
                      const int64_t *ldab, double w[], double z[], const int64_t *ldz, double work[],
                      int64_t *info);
QR_API void chbev_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                      qr_complex_float ab[], const int64_t *ldab, float w[], qr_complex_float z[],
                      const int64_t *ldz, qr_complex_float work[], float rwork[], int64_t *info);
QR_API void zhbev_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                      qr_complex_double ab[], const int64_t *ldab, double w[], qr_complex_double z[],
                      const int64_t *ldz, qr_complex_double work[], double rwork[], int64_t *info);

/** The same as sbev, for eigenvalues alone. */
QR_API void ssbev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                             float ab[], const int64_t *ldab, float w[], float z[], const int64_t *ldz,
                             float work[], const int64_t *lwork, int64_t *info);
QR_API void dsbev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                             double ab[], const int64_t *ldab, double w[], double z[], const int64_t *ldz,
                             double work[], const int64_t *lwork, int64_t *info);
QR_API void chbev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                             qr_complex_float ab[], const int64_t *ldab, float w[], qr_complex_float z[],
                             const int64_t *ldz, qr_complex_float work[], const int64_t *lwork, float rwork[],
                             int64_t *info);
QR_API void zhbev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                             qr_complex_double ab[], const int64_t *ldab, double w[], qr_complex_double z[],
                             const int64_t *ldz, qr_complex_double work[], const int64_t *lwork,
                             double rwork[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian band matrix, by divide and conquer. */
QR_API void ssbevd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd, float ab[],
                       const int64_t *ldab, float w[], float z[], const int64_t *ldz, float work[],
                       const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void dsbevd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd, double ab[],
                       const int64_t *ldab, double w[], double z[], const int64_t *ldz, double work[],
                       const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void chbevd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                       qr_complex_float ab[], const int64_t *ldab, float w[], qr_complex_float z[],
                       const int64_t *ldz, qr_complex_float work[], const int64_t *lwork, float rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void zhbevd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                       qr_complex_double ab[], const int64_t *ldab, double w[], qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], const int64_t *lwork, double rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);

/** The same as sbevd, for eigenvalues alone. */
QR_API void ssbevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                              float ab[], const int64_t *ldab, float w[], float z[], const int64_t *ldz,
                              float work[], const int64_t *lwork, int64_t iwork[], const int64_t *liwork,
                              int64_t *info);
QR_API void dsbevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                              double ab[], const int64_t *ldab, double w[], double z[], const int64_t *ldz,
                              double work[], const int64_t *lwork, int64_t iwork[], const int64_t *liwork,
                              int64_t *info);
QR_API void chbevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                              qr_complex_float ab[], const int64_t *ldab, float w[], qr_complex_float z[],
                              const int64_t *ldz, qr_complex_float work[], const int64_t *lwork,
                              float rwork[], const int64_t *lrwork, int64_t iwork[], const int64_t *liwork,
                              int64_t *info);
QR_API void zhbevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *kd,
                              qr_complex_double ab[], const int64_t *ldab, double w[], qr_complex_double z[],
                              const int64_t *ldz, qr_complex_double work[], const int64_t *lwork,
                              double rwork[], const int64_t *lrwork, int64_t iwork[], const int64_t *liwork,
                              int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian band matrix. */
QR_API void ssbevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *kd, float ab[], const int64_t *ldab, float q[], const int64_t *ldq,
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], float z[], const int64_t *ldz,
                       float work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void dsbevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *kd, double ab[], const int64_t *ldab, double q[], const int64_t *ldq,
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], double z[], const int64_t *ldz,
                       double work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void chbevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *kd, qr_complex_float ab[], const int64_t *ldab, qr_complex_float q[],
                       const int64_t *ldq, const float *vl, const float *vu, const int64_t *il,
                       const int64_t *iu, const float *abstol, int64_t *m, float w[], qr_complex_float z[],
                       const int64_t *ldz, qr_complex_float work[], float rwork[], int64_t iwork[],
                       int64_t ifail[], int64_t *info);
QR_API void zhbevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *kd, qr_complex_double ab[], const int64_t *ldab, qr_complex_double q[],
                       const int64_t *ldq, const double *vl, const double *vu, const int64_t *il,
                       const int64_t *iu, const double *abstol, int64_t *m, double w[], qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], double rwork[], int64_t iwork[],
                       int64_t ifail[], int64_t *info);

/** The same as sbevx, for eigenvalues alone. */
QR_API void ssbevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              const int64_t *kd, float ab[], const int64_t *ldab, float q[],
                              const int64_t *ldq, const float *vl, const float *vu, const int64_t *il,
                              const int64_t *iu, const float *abstol, int64_t *m, float w[], float z[],
                              const int64_t *ldz, float work[], const int64_t *lwork, int64_t iwork[],
                              int64_t ifail[], int64_t *info);
QR_API void dsbevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              const int64_t *kd, double ab[], const int64_t *ldab, double q[],
                              const int64_t *ldq, const double *vl, const double *vu, const int64_t *il,
                              const int64_t *iu, const double *abstol, int64_t *m, double w[], double z[],
                              const int64_t *ldz, double work[], const int64_t *lwork, int64_t iwork[],
                              int64_t ifail[], int64_t *info);
QR_API void chbevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              const int64_t *kd, qr_complex_float ab[], const int64_t *ldab,
                              qr_complex_float q[], const int64_t *ldq, const float *vl, const float *vu,
                              const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m,
                              float w[], qr_complex_float z[], const int64_t *ldz, qr_complex_float work[],
                              const int64_t *lwork, float rwork[], int64_t iwork[], int64_t ifail[],
                              int64_t *info);
QR_API void zhbevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              const int64_t *kd, qr_complex_double ab[], const int64_t *ldab,
                              qr_complex_double q[], const int64_t *ldq, const double *vl, const double *vu,
                              const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m,
                              double w[], qr_complex_double z[], const int64_t *ldz, qr_complex_double work[],
                              const int64_t *lwork, double rwork[], int64_t iwork[], int64_t ifail[],
                              int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair of band matrices. */
QR_API void ssbgv_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                      const int64_t *kb, float ab[], const int64_t *ldab, float bb[], const int64_t *ldbb,
                      float w[], float z[], const int64_t *ldz, float work[], int64_t *info);
QR_API void dsbgv_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                      const int64_t *kb, double ab[], const int64_t *ldab, double bb[], const int64_t *ldbb,
                      double w[], double z[], const int64_t *ldz, double work[], int64_t *info);
QR_API void chbgv_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                      const int64_t *kb, qr_complex_float ab[], const int64_t *ldab, qr_complex_float bb[],
                      const int64_t *ldbb, float w[], qr_complex_float z[], const int64_t *ldz,
                      qr_complex_float work[], float rwork[], int64_t *info);
QR_API void zhbgv_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                      const int64_t *kb, qr_complex_double ab[], const int64_t *ldab, qr_complex_double bb[],
                      const int64_t *ldbb, double w[], qr_complex_double z[], const int64_t *ldz,
                      qr_complex_double work[], double rwork[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair of band matrices, by divide and conquer. */
QR_API void ssbgvd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                       const int64_t *kb, float ab[], const int64_t *ldab, float bb[], const int64_t *ldbb,
                       float w[], float z[], const int64_t *ldz, float work[], const int64_t *lwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void dsbgvd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                       const int64_t *kb, double ab[], const int64_t *ldab, double bb[], const int64_t *ldbb,
                       double w[], double z[], const int64_t *ldz, double work[], const int64_t *lwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void chbgvd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                       const int64_t *kb, qr_complex_float ab[], const int64_t *ldab, qr_complex_float bb[],
                       const int64_t *ldbb, float w[], qr_complex_float z[], const int64_t *ldz,
                       qr_complex_float work[], const int64_t *lwork, float rwork[], const int64_t *lrwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void zhbgvd_64_(const char *jobz, const char *uplo, const int64_t *n, const int64_t *ka,
                       const int64_t *kb, qr_complex_double ab[], const int64_t *ldab, qr_complex_double bb[],
                       const int64_t *ldbb, double w[], qr_complex_double z[], const int64_t *ldz,
                       qr_complex_double work[], const int64_t *lwork, double rwork[], const int64_t *lrwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair of band matrices. */
QR_API void ssbgvx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *ka, const int64_t *kb, float ab[], const int64_t *ldab, float bb[],
                       const int64_t *ldbb, float q[], const int64_t *ldq, const float *vl, const float *vu,
                       const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m, float w[],
                       float z[], const int64_t *ldz, float work[], int64_t iwork[], int64_t ifail[],
                       int64_t *info);
QR_API void dsbgvx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *ka, const int64_t *kb, double ab[], const int64_t *ldab, double bb[],
                       const int64_t *ldbb, double q[], const int64_t *ldq, const double *vl,
                       const double *vu, const int64_t *il, const int64_t *iu, const double *abstol,
                       int64_t *m, double w[], double z[], const int64_t *ldz, double work[], int64_t iwork[],
                       int64_t ifail[], int64_t *info);
QR_API void chbgvx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *ka, const int64_t *kb, qr_complex_float ab[], const int64_t *ldab,
                       qr_complex_float bb[], const int64_t *ldbb, qr_complex_float q[], const int64_t *ldq,
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], qr_complex_float z[], const int64_t *ldz,
                       qr_complex_float work[], float rwork[], int64_t iwork[], int64_t ifail[],
                       int64_t *info);
QR_API void zhbgvx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       const int64_t *ka, const int64_t *kb, qr_complex_double ab[], const int64_t *ldab,
                       qr_complex_double bb[], const int64_t *ldbb, qr_complex_double q[], const int64_t *ldq,
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], double rwork[], int64_t iwork[],
                       int64_t ifail[], int64_t *info);

/** Reduces a definite pair to a Hermitian matrix with the same eigenvalues, given B's Cholesky factor. */
QR_API void ssygst_64_(const int64_t *itype, const char *uplo, const int64_t *n, float a[],
                       const int64_t *lda, const float b[], const int64_t *ldb, int64_t *info);
QR_API void dsygst_64_(const int64_t *itype, const char *uplo, const int64_t *n, double a[],
                       const int64_t *lda, const double b[], const int64_t *ldb, int64_t *info);
QR_API void chegst_64_(const int64_t *itype, const char *uplo, const int64_t *n, qr_complex_float a[],
                       const int64_t *lda, const qr_complex_float b[], const int64_t *ldb, int64_t *info);
QR_API void zhegst_64_(const int64_t *itype, const char *uplo, const int64_t *n, qr_complex_double a[],
                       const int64_t *lda, const qr_complex_double b[], const int64_t *ldb, int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair. */
QR_API void ssygv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n, float a[],
                      const int64_t *lda, float b[], const int64_t *ldb, float w[], float work[],
                      const int64_t *lwork, int64_t *info);
QR_API void dsygv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n, double a[],
                      const int64_t *lda, double b[], const int64_t *ldb, double w[], double work[],
                      const int64_t *lwork, int64_t *info);
QR_API void chegv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                      qr_complex_float a[], const int64_t *lda, qr_complex_float b[], const int64_t *ldb,
                      float w[], qr_complex_float work[], const int64_t *lwork, float rwork[], int64_t *info);
QR_API void zhegv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                      qr_complex_double a[], const int64_t *lda, qr_complex_double b[], const int64_t *ldb,
                      double w[], qr_complex_double work[], const int64_t *lwork, double rwork[],
                      int64_t *info);

/** The same as sygv, for eigenvalues alone. */
QR_API void ssygv_2stage_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                             float a[], const int64_t *lda, float b[], const int64_t *ldb, float w[],
                             float work[], const int64_t *lwork, int64_t *info);
QR_API void dsygv_2stage_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                             double a[], const int64_t *lda, double b[], const int64_t *ldb, double w[],
                             double work[], const int64_t *lwork, int64_t *info);
QR_API void chegv_2stage_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                             qr_complex_float a[], const int64_t *lda, qr_complex_float b[],
                             const int64_t *ldb, float w[], qr_complex_float work[], const int64_t *lwork,
                             float rwork[], int64_t *info);
QR_API void zhegv_2stage_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                             qr_complex_double a[], const int64_t *lda, qr_complex_double b[],
                             const int64_t *ldb, double w[], qr_complex_double work[], const int64_t *lwork,
                             double rwork[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair, by divide and conquer. */
QR_API void ssygvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n, float a[],
                       const int64_t *lda, float b[], const int64_t *ldb, float w[], float work[],
                       const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void dsygvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n, double a[],
                       const int64_t *lda, double b[], const int64_t *ldb, double w[], double work[],
                       const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void chegvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                       qr_complex_float a[], const int64_t *lda, qr_complex_float b[], const int64_t *ldb,
                       float w[], qr_complex_float work[], const int64_t *lwork, float rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void zhegvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                       qr_complex_double a[], const int64_t *lda, qr_complex_double b[], const int64_t *ldb,
                       double w[], qr_complex_double work[], const int64_t *lwork, double rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair. */
QR_API void ssygvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, float a[], const int64_t *lda, float b[], const int64_t *ldb,
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], float z[], const int64_t *ldz,
                       float work[], const int64_t *lwork, int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void dsygvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, double a[], const int64_t *lda, double b[], const int64_t *ldb,
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], double z[], const int64_t *ldz,
                       double work[], const int64_t *lwork, int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void chegvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, qr_complex_float a[], const int64_t *lda, qr_complex_float b[],
                       const int64_t *ldb, const float *vl, const float *vu, const int64_t *il,
                       const int64_t *iu, const float *abstol, int64_t *m, float w[], qr_complex_float z[],
                       const int64_t *ldz, qr_complex_float work[], const int64_t *lwork, float rwork[],
                       int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void zhegvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, qr_complex_double a[], const int64_t *lda, qr_complex_double b[],
                       const int64_t *ldb, const double *vl, const double *vu, const int64_t *il,
                       const int64_t *iu, const double *abstol, int64_t *m, double w[], qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], const int64_t *lwork, double rwork[],
                       int64_t iwork[], int64_t ifail[], int64_t *info);

/** All eigenvalues, descending, and, if asked, eigenvectors of a positive definite tridiagonal matrix, to
 *  high relative accuracy. */
QR_API void spteqr_64_(const char *compz, const int64_t *n, float d[], float e[], float z[],
                       const int64_t *ldz, float work[], int64_t *info);
QR_API void dpteqr_64_(const char *compz, const int64_t *n, double d[], double e[], double z[],
                       const int64_t *ldz, double work[], int64_t *info);
QR_API void cpteqr_64_(const char *compz, const int64_t *n, float d[], float e[], qr_complex_float z[],
                       const int64_t *ldz, float work[], int64_t *info);
QR_API void zpteqr_64_(const char *compz, const int64_t *n, double d[], double e[], qr_complex_double z[],
                       const int64_t *ldz, double work[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix. */
QR_API void ssyev_64_(const char *jobz, const char *uplo, const int64_t *n, float a[], const int64_t *lda,
                      float w[], float work[], const int64_t *lwork, int64_t *info);
QR_API void dsyev_64_(const char *jobz, const char *uplo, const int64_t *n, double a[], const int64_t *lda,
                      double w[], double work[], const int64_t *lwork, int64_t *info);
QR_API void cheev_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_float a[],
                      const int64_t *lda, float w[], qr_complex_float work[], const int64_t *lwork,
                      float rwork[], int64_t *info);
QR_API void zheev_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_double a[],
                      const int64_t *lda, double w[], qr_complex_double work[], const int64_t *lwork,
                      double rwork[], int64_t *info);

/** The same as syev, for eigenvalues alone. */
QR_API void ssyev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, float a[],
                             const int64_t *lda, float w[], float work[], const int64_t *lwork,
                             int64_t *info);
QR_API void dsyev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, double a[],
                             const int64_t *lda, double w[], double work[], const int64_t *lwork,
                             int64_t *info);
QR_API void cheev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_float a[],
                             const int64_t *lda, float w[], qr_complex_float work[], const int64_t *lwork,
                             float rwork[], int64_t *info);
QR_API void zheev_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_double a[],
                             const int64_t *lda, double w[], qr_complex_double work[], const int64_t *lwork,
                             double rwork[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix, by divide and conquer. */
QR_API void ssyevd_64_(const char *jobz, const char *uplo, const int64_t *n, float a[], const int64_t *lda,
                       float w[], float work[], const int64_t *lwork, int64_t iwork[], const int64_t *liwork,
                       int64_t *info);
QR_API void dsyevd_64_(const char *jobz, const char *uplo, const int64_t *n, double a[], const int64_t *lda,
                       double w[], double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void cheevd_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_float a[],
                       const int64_t *lda, float w[], qr_complex_float work[], const int64_t *lwork,
                       float rwork[], const int64_t *lrwork, int64_t iwork[], const int64_t *liwork,
                       int64_t *info);
QR_API void zheevd_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_double a[],
                       const int64_t *lda, double w[], qr_complex_double work[], const int64_t *lwork,
                       double rwork[], const int64_t *lrwork, int64_t iwork[], const int64_t *liwork,
                       int64_t *info);

/** The same as syevd, for eigenvalues alone. */
QR_API void ssyevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, float a[],
                              const int64_t *lda, float w[], float work[], const int64_t *lwork,
                              int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void dsyevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, double a[],
                              const int64_t *lda, double w[], double work[], const int64_t *lwork,
                              int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void cheevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_float a[],
                              const int64_t *lda, float w[], qr_complex_float work[], const int64_t *lwork,
                              float rwork[], const int64_t *lrwork, int64_t iwork[], const int64_t *liwork,
                              int64_t *info);
QR_API void zheevd_2stage_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_double a[],
                              const int64_t *lda, double w[], qr_complex_double work[], const int64_t *lwork,
                              double rwork[], const int64_t *lrwork, int64_t iwork[], const int64_t *liwork,
                              int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian matrix. */
QR_API void ssyevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n, float a[],
                       const int64_t *lda, const float *vl, const float *vu, const int64_t *il,
                       const int64_t *iu, const float *abstol, int64_t *m, float w[], float z[],
                       const int64_t *ldz, float work[], const int64_t *lwork, int64_t iwork[],
                       int64_t ifail[], int64_t *info);
QR_API void dsyevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n, double a[],
                       const int64_t *lda, const double *vl, const double *vu, const int64_t *il,
                       const int64_t *iu, const double *abstol, int64_t *m, double w[], double z[],
                       const int64_t *ldz, double work[], const int64_t *lwork, int64_t iwork[],
                       int64_t ifail[], int64_t *info);
QR_API void cheevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       qr_complex_float a[], const int64_t *lda, const float *vl, const float *vu,
                       const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m, float w[],
                       qr_complex_float z[], const int64_t *ldz, qr_complex_float work[],
                       const int64_t *lwork, float rwork[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void zheevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       qr_complex_double a[], const int64_t *lda, const double *vl, const double *vu,
                       const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m, double w[],
                       qr_complex_double z[], const int64_t *ldz, qr_complex_double work[],
                       const int64_t *lwork, double rwork[], int64_t iwork[], int64_t ifail[], int64_t *info);

/** The same as syevx, for eigenvalues alone. */
QR_API void ssyevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              float a[], const int64_t *lda, const float *vl, const float *vu,
                              const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m,
                              float w[], float z[], const int64_t *ldz, float work[], const int64_t *lwork,
                              int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void dsyevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              double a[], const int64_t *lda, const double *vl, const double *vu,
                              const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m,
                              double w[], double z[], const int64_t *ldz, double work[], const int64_t *lwork,
                              int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void cheevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              qr_complex_float a[], const int64_t *lda, const float *vl, const float *vu,
                              const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m,
                              float w[], qr_complex_float z[], const int64_t *ldz, qr_complex_float work[],
                              const int64_t *lwork, float rwork[], int64_t iwork[], int64_t ifail[],
                              int64_t *info);
QR_API void zheevx_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              qr_complex_double a[], const int64_t *lda, const double *vl, const double *vu,
                              const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m,
                              double w[], qr_complex_double z[], const int64_t *ldz, qr_complex_double work[],
                              const int64_t *lwork, double rwork[], int64_t iwork[], int64_t ifail[],
                              int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian matrix, by the fastest method. */
QR_API void ssyevr_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n, float a[],
                       const int64_t *lda, const float *vl, const float *vu, const int64_t *il,
                       const int64_t *iu, const float *abstol, int64_t *m, float w[], float z[],
                       const int64_t *ldz, int64_t isuppz[], float work[], const int64_t *lwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void dsyevr_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n, double a[],
                       const int64_t *lda, const double *vl, const double *vu, const int64_t *il,
                       const int64_t *iu, const double *abstol, int64_t *m, double w[], double z[],
                       const int64_t *ldz, int64_t isuppz[], double work[], const int64_t *lwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void cheevr_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       qr_complex_float a[], const int64_t *lda, const float *vl, const float *vu,
                       const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m, float w[],
                       qr_complex_float z[], const int64_t *ldz, int64_t isuppz[], qr_complex_float work[],
                       const int64_t *lwork, float rwork[], const int64_t *lrwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void zheevr_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       qr_complex_double a[], const int64_t *lda, const double *vl, const double *vu,
                       const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m, double w[],
                       qr_complex_double z[], const int64_t *ldz, int64_t isuppz[], qr_complex_double work[],
                       const int64_t *lwork, double rwork[], const int64_t *lrwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);

/** The same as syevr, for eigenvalues alone. */
QR_API void ssyevr_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              float a[], const int64_t *lda, const float *vl, const float *vu,
                              const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m,
                              float w[], float z[], const int64_t *ldz, int64_t isuppz[], float work[],
                              const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void dsyevr_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              double a[], const int64_t *lda, const double *vl, const double *vu,
                              const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m,
                              double w[], double z[], const int64_t *ldz, int64_t isuppz[], double work[],
                              const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void cheevr_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              qr_complex_float a[], const int64_t *lda, const float *vl, const float *vu,
                              const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m,
                              float w[], qr_complex_float z[], const int64_t *ldz, int64_t isuppz[],
                              qr_complex_float work[], const int64_t *lwork, float rwork[],
                              const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void zheevr_2stage_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                              qr_complex_double a[], const int64_t *lda, const double *vl, const double *vu,
                              const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m,
                              double w[], qr_complex_double z[], const int64_t *ldz, int64_t isuppz[],
                              qr_complex_double work[], const int64_t *lwork, double rwork[],
                              const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage. */
QR_API void sspev_64_(const char *jobz, const char *uplo, const int64_t *n, float ap[], float w[], float z[],
                      const int64_t *ldz, float work[], int64_t *info);
QR_API void dspev_64_(const char *jobz, const char *uplo, const int64_t *n, double ap[], double w[],
                      double z[], const int64_t *ldz, double work[], int64_t *info);
QR_API void chpev_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_float ap[], float w[],
                      qr_complex_float z[], const int64_t *ldz, qr_complex_float work[], float rwork[],
                      int64_t *info);
QR_API void zhpev_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_double ap[],
                      double w[], qr_complex_double z[], const int64_t *ldz, qr_complex_double work[],
                      double rwork[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair in packed storage. */
QR_API void sspgv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n, float ap[],
                      float bp[], float w[], float z[], const int64_t *ldz, float work[], int64_t *info);
QR_API void dspgv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n, double ap[],
                      double bp[], double w[], double z[], const int64_t *ldz, double work[], int64_t *info);
QR_API void chpgv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                      qr_complex_float ap[], qr_complex_float bp[], float w[], qr_complex_float z[],
                      const int64_t *ldz, qr_complex_float work[], float rwork[], int64_t *info);
QR_API void zhpgv_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                      qr_complex_double ap[], qr_complex_double bp[], double w[], qr_complex_double z[],
                      const int64_t *ldz, qr_complex_double work[], double rwork[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage, by divide and
 *  conquer. */
QR_API void sspevd_64_(const char *jobz, const char *uplo, const int64_t *n, float ap[], float w[], float z[],
                       const int64_t *ldz, float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dspevd_64_(const char *jobz, const char *uplo, const int64_t *n, double ap[], double w[],
                       double z[], const int64_t *ldz, double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void chpevd_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_float ap[], float w[],
                       qr_complex_float z[], const int64_t *ldz, qr_complex_float work[],
                       const int64_t *lwork, float rwork[], const int64_t *lrwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void zhpevd_64_(const char *jobz, const char *uplo, const int64_t *n, qr_complex_double ap[],
                       double w[], qr_complex_double z[], const int64_t *ldz, qr_complex_double work[],
                       const int64_t *lwork, double rwork[], const int64_t *lrwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a definite pair in packed storage, by divide and conquer.
 *  */
QR_API void sspgvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n, float ap[],
                       float bp[], float w[], float z[], const int64_t *ldz, float work[],
                       const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void dspgvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                       double ap[], double bp[], double w[], double z[], const int64_t *ldz, double work[],
                       const int64_t *lwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void chpgvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                       qr_complex_float ap[], qr_complex_float bp[], float w[], qr_complex_float z[],
                       const int64_t *ldz, qr_complex_float work[], const int64_t *lwork, float rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void zhpgvd_64_(const int64_t *itype, const char *jobz, const char *uplo, const int64_t *n,
                       qr_complex_double ap[], qr_complex_double bp[], double w[], qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], const int64_t *lwork, double rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a Hermitian matrix in packed storage. */
QR_API void sspevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n, float ap[],
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], float z[], const int64_t *ldz,
                       float work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void dspevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n, double ap[],
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], double z[], const int64_t *ldz,
                       double work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void chpevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       qr_complex_float ap[], const float *vl, const float *vu, const int64_t *il,
                       const int64_t *iu, const float *abstol, int64_t *m, float w[], qr_complex_float z[],
                       const int64_t *ldz, qr_complex_float work[], float rwork[], int64_t iwork[],
                       int64_t ifail[], int64_t *info);
QR_API void zhpevx_64_(const char *jobz, const char *range, const char *uplo, const int64_t *n,
                       qr_complex_double ap[], const double *vl, const double *vu, const int64_t *il,
                       const int64_t *iu, const double *abstol, int64_t *m, double w[], qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], double rwork[], int64_t iwork[],
                       int64_t ifail[], int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a definite pair in packed storage. */
QR_API void sspgvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, float ap[], float bp[], const float *vl, const float *vu,
                       const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m, float w[],
                       float z[], const int64_t *ldz, float work[], int64_t iwork[], int64_t ifail[],
                       int64_t *info);
QR_API void dspgvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, double ap[], double bp[], const double *vl, const double *vu,
                       const int64_t *il, const int64_t *iu, const double *abstol, int64_t *m, double w[],
                       double z[], const int64_t *ldz, double work[], int64_t iwork[], int64_t ifail[],
                       int64_t *info);
QR_API void chpgvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, qr_complex_float ap[], qr_complex_float bp[], const float *vl,
                       const float *vu, const int64_t *il, const int64_t *iu, const float *abstol, int64_t *m,
                       float w[], qr_complex_float z[], const int64_t *ldz, qr_complex_float work[],
                       float rwork[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void zhpgvx_64_(const int64_t *itype, const char *jobz, const char *range, const char *uplo,
                       const int64_t *n, qr_complex_double ap[], qr_complex_double bp[], const double *vl,
                       const double *vu, const int64_t *il, const int64_t *iu, const double *abstol,
                       int64_t *m, double w[], qr_complex_double z[], const int64_t *ldz,
                       qr_complex_double work[], double rwork[], int64_t iwork[], int64_t ifail[],
                       int64_t *info);

/** All eigenvalues of a symmetric tridiagonal matrix, by the root-free QR iteration. */
QR_API void ssterf_64_(const int64_t *n, float d[], float e[], int64_t *info);
QR_API void dsterf_64_(const int64_t *n, double d[], double e[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix. */
QR_API void sstev_64_(const char *jobz, const int64_t *n, float d[], float e[], float z[], const int64_t *ldz,
                      float work[], int64_t *info);
QR_API void dstev_64_(const char *jobz, const int64_t *n, double d[], double e[], double z[],
                      const int64_t *ldz, double work[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by divide and conquer. */
QR_API void sstevd_64_(const char *jobz, const int64_t *n, float d[], float e[], float z[],
                       const int64_t *ldz, float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dstevd_64_(const char *jobz, const int64_t *n, double d[], double e[], double z[],
                       const int64_t *ldz, double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);

/** Selected eigenvalues of a symmetric tridiagonal matrix, by bisection. */
QR_API void sstebz_64_(const char *range, const char *order, const int64_t *n, const float *vl,
                       const float *vu, const int64_t *il, const int64_t *iu, const float *abstol,
                       const float d[], const float e[], int64_t *m, int64_t *nsplit, float w[],
                       int64_t iblock[], int64_t isplit[], float work[], int64_t iwork[], int64_t *info);
QR_API void dstebz_64_(const char *range, const char *order, const int64_t *n, const double *vl,
                       const double *vu, const int64_t *il, const int64_t *iu, const double *abstol,
                       const double d[], const double e[], int64_t *m, int64_t *nsplit, double w[],
                       int64_t iblock[], int64_t isplit[], double work[], int64_t iwork[], int64_t *info);

/** Reduces a Hermitian matrix to real tridiagonal form, T = Q^H A Q. */
QR_API void ssytrd_64_(const char *uplo, const int64_t *n, float a[], const int64_t *lda, float d[],
                       float e[], float tau[], float work[], const int64_t *lwork, int64_t *info);
QR_API void dsytrd_64_(const char *uplo, const int64_t *n, double a[], const int64_t *lda, double d[],
                       double e[], double tau[], double work[], const int64_t *lwork, int64_t *info);
QR_API void chetrd_64_(const char *uplo, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       float d[], float e[], qr_complex_float tau[], qr_complex_float work[],
                       const int64_t *lwork, int64_t *info);
QR_API void zhetrd_64_(const char *uplo, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       double d[], double e[], qr_complex_double tau[], qr_complex_double work[],
                       const int64_t *lwork, int64_t *info);

/** Forms the Q of a reduction to tridiagonal form. */
QR_API void sorgtr_64_(const char *uplo, const int64_t *n, float a[], const int64_t *lda, const float tau[],
                       float work[], const int64_t *lwork, int64_t *info);
QR_API void dorgtr_64_(const char *uplo, const int64_t *n, double a[], const int64_t *lda, const double tau[],
                       double work[], const int64_t *lwork, int64_t *info);
QR_API void cungtr_64_(const char *uplo, const int64_t *n, qr_complex_float a[], const int64_t *lda,
                       const qr_complex_float tau[], qr_complex_float work[], const int64_t *lwork,
                       int64_t *info);
QR_API void zungtr_64_(const char *uplo, const int64_t *n, qr_complex_double a[], const int64_t *lda,
                       const qr_complex_double tau[], qr_complex_double work[], const int64_t *lwork,
                       int64_t *info);

/** Multiplies a matrix by the Q of a reduction to tridiagonal form, or by its adjoint. */
QR_API void sormtr_64_(const char *side_letter, const char *uplo, const char *trans, const int64_t *m,
                       const int64_t *n, const float a[], const int64_t *lda, const float tau[], float c[],
                       const int64_t *ldc, float work[], const int64_t *lwork, int64_t *info);
QR_API void dormtr_64_(const char *side_letter, const char *uplo, const char *trans, const int64_t *m,
                       const int64_t *n, const double a[], const int64_t *lda, const double tau[], double c[],
                       const int64_t *ldc, double work[], const int64_t *lwork, int64_t *info);
QR_API void cunmtr_64_(const char *side_letter, const char *uplo, const char *trans, const int64_t *m,
                       const int64_t *n, const qr_complex_float a[], const int64_t *lda,
                       const qr_complex_float tau[], qr_complex_float c[], const int64_t *ldc,
                       qr_complex_float work[], const int64_t *lwork, int64_t *info);
QR_API void zunmtr_64_(const char *side_letter, const char *uplo, const char *trans, const int64_t *m,
                       const int64_t *n, const qr_complex_double a[], const int64_t *lda,
                       const qr_complex_double tau[], qr_complex_double c[], const int64_t *ldc,
                       qr_complex_double work[], const int64_t *lwork, int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix. */
QR_API void sstevx_64_(const char *jobz, const char *range, const int64_t *n, float d[], float e[],
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], float z[], const int64_t *ldz,
                       float work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void dstevx_64_(const char *jobz, const char *range, const int64_t *n, double d[], double e[],
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], double z[], const int64_t *ldz,
                       double work[], int64_t iwork[], int64_t ifail[], int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by the fastest method.
 *  */
QR_API void sstevr_64_(const char *jobz, const char *range, const int64_t *n, float d[], float e[],
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], float z[], const int64_t *ldz,
                       int64_t isuppz[], float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dstevr_64_(const char *jobz, const char *range, const int64_t *n, double d[], double e[],
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], double z[], const int64_t *ldz,
                       int64_t isuppz[], double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);

/** Selected eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, with their supports.
 *  */
QR_API void sstegr_64_(const char *jobz, const char *range, const int64_t *n, float d[], float e[],
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], float z[], const int64_t *ldz,
                       int64_t isuppz[], float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dstegr_64_(const char *jobz, const char *range, const int64_t *n, double d[], double e[],
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], double z[], const int64_t *ldz,
                       int64_t isuppz[], double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void cstegr_64_(const char *jobz, const char *range, const int64_t *n, float d[], float e[],
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu,
                       const float *abstol, int64_t *m, float w[], qr_complex_float z[], const int64_t *ldz,
                       int64_t isuppz[], float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void zstegr_64_(const char *jobz, const char *range, const int64_t *n, double d[], double e[],
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu,
                       const double *abstol, int64_t *m, double w[], qr_complex_double z[],
                       const int64_t *ldz, int64_t isuppz[], double work[], const int64_t *lwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);

/** As stegr, and it says how many columns Z needs and whether the eigenvalues have high relative accuracy. */
QR_API void sstemr_64_(const char *jobz, const char *range, const int64_t *n, float d[], float e[],
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu, int64_t *m,
                       float w[], float z[], const int64_t *ldz, const int64_t *nzc, int64_t isuppz[],
                       int64_t *tryrac, float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dstemr_64_(const char *jobz, const char *range, const int64_t *n, double d[], double e[],
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu, int64_t *m,
                       double w[], double z[], const int64_t *ldz, const int64_t *nzc, int64_t isuppz[],
                       int64_t *tryrac, double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void cstemr_64_(const char *jobz, const char *range, const int64_t *n, float d[], float e[],
                       const float *vl, const float *vu, const int64_t *il, const int64_t *iu, int64_t *m,
                       float w[], qr_complex_float z[], const int64_t *ldz, const int64_t *nzc,
                       int64_t isuppz[], int64_t *tryrac, float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void zstemr_64_(const char *jobz, const char *range, const int64_t *n, double d[], double e[],
                       const double *vl, const double *vu, const int64_t *il, const int64_t *iu, int64_t *m,
                       double w[], qr_complex_double z[], const int64_t *ldz, const int64_t *nzc,
                       int64_t isuppz[], int64_t *tryrac, double work[], const int64_t *lwork,
                       int64_t iwork[], const int64_t *liwork, int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by the implicit QR
 *  iteration. */
QR_API void ssteqr_64_(const char *compz, const int64_t *n, float d[], float e[], float z[],
                       const int64_t *ldz, float work[], int64_t *info);
QR_API void dsteqr_64_(const char *compz, const int64_t *n, double d[], double e[], double z[],
                       const int64_t *ldz, double work[], int64_t *info);
QR_API void csteqr_64_(const char *compz, const int64_t *n, float d[], float e[], qr_complex_float z[],
                       const int64_t *ldz, float work[], int64_t *info);
QR_API void zsteqr_64_(const char *compz, const int64_t *n, double d[], double e[], qr_complex_double z[],
                       const int64_t *ldz, double work[], int64_t *info);

/** All eigenvalues and, if asked, eigenvectors of a symmetric tridiagonal matrix, by divide and conquer. */
QR_API void sstedc_64_(const char *compz, const int64_t *n, float d[], float e[], float z[],
                       const int64_t *ldz, float work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void dstedc_64_(const char *compz, const int64_t *n, double d[], double e[], double z[],
                       const int64_t *ldz, double work[], const int64_t *lwork, int64_t iwork[],
                       const int64_t *liwork, int64_t *info);
QR_API void cstedc_64_(const char *compz, const int64_t *n, float d[], float e[], qr_complex_float z[],
                       const int64_t *ldz, qr_complex_float work[], const int64_t *lwork, float rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);
QR_API void zstedc_64_(const char *compz, const int64_t *n, double d[], double e[], qr_complex_double z[],
                       const int64_t *ldz, qr_complex_double work[], const int64_t *lwork, double rwork[],
                       const int64_t *lrwork, int64_t iwork[], const int64_t *liwork, int64_t *info);

/** Eigenvectors of a symmetric tridiagonal matrix for given eigenvalues, by inverse iteration. */
QR_API void sstein_64_(const int64_t *n, const float d[], const float e[], const int64_t *m, const float w[],
                       const int64_t iblock[], const int64_t isplit[], float z[], const int64_t *ldz,
                       float work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void dstein_64_(const int64_t *n, const double d[], const double e[], const int64_t *m,
                       const double w[], const int64_t iblock[], const int64_t isplit[], double z[],
                       const int64_t *ldz, double work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void cstein_64_(const int64_t *n, const float d[], const float e[], const int64_t *m, const float w[],
                       const int64_t iblock[], const int64_t isplit[], qr_complex_float z[],
                       const int64_t *ldz, float work[], int64_t iwork[], int64_t ifail[], int64_t *info);
QR_API void zstein_64_(const int64_t *n, const double d[], const double e[], const int64_t *m,
                       const double w[], const int64_t iblock[], const int64_t isplit[],
                       qr_complex_double z[], const int64_t *ldz, double work[], int64_t iwork[],
                       int64_t ifail[], int64_t *info);

#ifdef __cplusplus
}
#endif

#endif
