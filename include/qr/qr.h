/* libqr's plain C interface: sizes by value, no workspace, and a status that explains itself.
 *
 * The suffix gives the precision: _s float, _d double, _c float complex, _z double complex.
 * Matrices are column-major: entry (i, j) of `a` is a[i + j * lda], counting from 0.
 * Inputs are never changed. To work in place, pass `a` and `lda` again as the first output matrix of that
 * shape and type, and `b` as `t`; no other arguments may overlap. An output matrix may be NULL, and is then
 * not computed; so may `codes`, `rank` and the `count` of roots. */
#ifndef QR_QR_H
#define QR_QR_H

#include "qr/types.h"

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef ptrdiff_t qr_size;

typedef enum {
    QR_OK = 0,
    QR_BAD_ARGUMENT = 1, /* nothing was written */
    QR_NOT_FINITE = 2,   /* the input has a NaN or an infinity */
    QR_NO_MEMORY = 3,
    QR_NO_CONVERGENCE = 4,
    QR_ZERO_PIVOT = 5,  /* the LR step does not exist; A is unchanged */
    QR_NOT_DEFINITE = 6 /* B is not positive definite */
} qr_code;

typedef struct {
    qr_code code;
    char message[124]; /* one line that names the function and the cause; empty for QR_OK */
} qr_status;

/** The shift s of a textbook step. */
typedef enum {
    QR_SHIFT_NONE = 0,
    QR_SHIFT_LAST_ENTRY = 1, /* the last diagonal entry */
    QR_SHIFT_WILKINSON =
        2 /* the eigenvalue of the last 2 x 2 block nearer to that; for real A, its real part */
} qr_shift;

/** The release of the library that is loaded, spelled as QR_VERSION_STRING is. */
QR_API const char *qr_version(void);

/** Sets the most threads for later calls, from all of the program's threads. With 0 they follow
 *  QR_NUM_THREADS again, or else the count of the program's BLAS or OpenMP. */
QR_API void qr_set_num_threads(int count);

/** The most threads that a call from this thread would use now. */
QR_API int qr_get_num_threads(void);

/** Symmetric or Hermitian A = V diag(w) V^H, from the lower triangle of A. The eigenvalues ascend. */
QR_API qr_status qr_eigh_s(qr_size n, const float *a, qr_size lda, float *w, float *v, qr_size ldv);
QR_API qr_status qr_eigh_d(qr_size n, const double *a, qr_size lda, double *w, double *v, qr_size ldv);
QR_API qr_status qr_eigh_c(qr_size n, const qr_complex_float *a, qr_size lda, float *w, qr_complex_float *v,
                           qr_size ldv);
QR_API qr_status qr_eigh_z(qr_size n, const qr_complex_double *a, qr_size lda, double *w,
                           qr_complex_double *v, qr_size ldv);

/** As qr_eigh, for `count` eigenvalues from number `first` on, where the least is number 0. V is n x count.
 */
QR_API qr_status qr_eigh_range_s(qr_size n, const float *a, qr_size lda, qr_size first, qr_size count,
                                 float *w, float *v, qr_size ldv);
QR_API qr_status qr_eigh_range_d(qr_size n, const double *a, qr_size lda, qr_size first, qr_size count,
                                 double *w, double *v, qr_size ldv);
QR_API qr_status qr_eigh_range_c(qr_size n, const qr_complex_float *a, qr_size lda, qr_size first,
                                 qr_size count, float *w, qr_complex_float *v, qr_size ldv);
QR_API qr_status qr_eigh_range_z(qr_size n, const qr_complex_double *a, qr_size lda, qr_size first,
                                 qr_size count, double *w, qr_complex_double *v, qr_size ldv);

/** A V = B V diag(w) and V^H B V = I, from the lower triangles of a Hermitian A and a positive definite B. */
QR_API qr_status qr_eigh_pair_s(qr_size n, const float *a, qr_size lda, const float *b, qr_size ldb, float *w,
                                float *v, qr_size ldv);
QR_API qr_status qr_eigh_pair_d(qr_size n, const double *a, qr_size lda, const double *b, qr_size ldb,
                                double *w, double *v, qr_size ldv);
QR_API qr_status qr_eigh_pair_c(qr_size n, const qr_complex_float *a, qr_size lda, const qr_complex_float *b,
                                qr_size ldb, float *w, qr_complex_float *v, qr_size ldv);
QR_API qr_status qr_eigh_pair_z(qr_size n, const qr_complex_double *a, qr_size lda,
                                const qr_complex_double *b, qr_size ldb, double *w, qr_complex_double *v,
                                qr_size ldv);

/** General A: A r = w r and l^H A = w l^H. Each eigenvector has length 1. Of a real matrix's conjugate pair,
 * the one with the positive imaginary part comes first. */
QR_API qr_status qr_eig_s(qr_size n, const float *a, qr_size lda, qr_complex_float *w, qr_complex_float *l,
                          qr_size ldl, qr_complex_float *r, qr_size ldr);
QR_API qr_status qr_eig_d(qr_size n, const double *a, qr_size lda, qr_complex_double *w, qr_complex_double *l,
                          qr_size ldl, qr_complex_double *r, qr_size ldr);
QR_API qr_status qr_eig_c(qr_size n, const qr_complex_float *a, qr_size lda, qr_complex_float *w,
                          qr_complex_float *l, qr_size ldl, qr_complex_float *r, qr_size ldr);
QR_API qr_status qr_eig_z(qr_size n, const qr_complex_double *a, qr_size lda, qr_complex_double *w,
                          qr_complex_double *l, qr_size ldl, qr_complex_double *r, qr_size ldr);

/** A = Z T Z^H with T upper triangular, or for real A with a 2 x 2 block for each conjugate pair. */
QR_API qr_status qr_schur_s(qr_size n, const float *a, qr_size lda, qr_complex_float *w, float *t,
                            qr_size ldt, float *z, qr_size ldz);
QR_API qr_status qr_schur_d(qr_size n, const double *a, qr_size lda, qr_complex_double *w, double *t,
                            qr_size ldt, double *z, qr_size ldz);
QR_API qr_status qr_schur_c(qr_size n, const qr_complex_float *a, qr_size lda, qr_complex_float *w,
                            qr_complex_float *t, qr_size ldt, qr_complex_float *z, qr_size ldz);
QR_API qr_status qr_schur_z(qr_size n, const qr_complex_double *a, qr_size lda, qr_complex_double *w,
                            qr_complex_double *t, qr_size ldt, qr_complex_double *z, qr_size ldz);

/** beta A r = alpha B r and beta l^H A = alpha l^H B. The eigenvalue alpha / beta is infinite where beta = 0.
 * Each eigenvector has length 1. */
QR_API qr_status qr_eig_pair_s(qr_size n, const float *a, qr_size lda, const float *b, qr_size ldb,
                               qr_complex_float *alpha, float *beta, qr_complex_float *l, qr_size ldl,
                               qr_complex_float *r, qr_size ldr);
QR_API qr_status qr_eig_pair_d(qr_size n, const double *a, qr_size lda, const double *b, qr_size ldb,
                               qr_complex_double *alpha, double *beta, qr_complex_double *l, qr_size ldl,
                               qr_complex_double *r, qr_size ldr);
QR_API qr_status qr_eig_pair_c(qr_size n, const qr_complex_float *a, qr_size lda, const qr_complex_float *b,
                               qr_size ldb, qr_complex_float *alpha, float *beta, qr_complex_float *l,
                               qr_size ldl, qr_complex_float *r, qr_size ldr);
QR_API qr_status qr_eig_pair_z(qr_size n, const qr_complex_double *a, qr_size lda, const qr_complex_double *b,
                               qr_size ldb, qr_complex_double *alpha, double *beta, qr_complex_double *l,
                               qr_size ldl, qr_complex_double *r, qr_size ldr);

/** A = Q S Z^H and B = Q T Z^H, with S shaped as a Schur form and T upper triangular. */
QR_API qr_status qr_schur_pair_s(qr_size n, const float *a, qr_size lda, const float *b, qr_size ldb,
                                 qr_complex_float *alpha, float *beta, float *s, qr_size lds, float *t,
                                 qr_size ldt, float *q, qr_size ldq, float *z, qr_size ldz);
QR_API qr_status qr_schur_pair_d(qr_size n, const double *a, qr_size lda, const double *b, qr_size ldb,
                                 qr_complex_double *alpha, double *beta, double *s, qr_size lds, double *t,
                                 qr_size ldt, double *q, qr_size ldq, double *z, qr_size ldz);
QR_API qr_status qr_schur_pair_c(qr_size n, const qr_complex_float *a, qr_size lda, const qr_complex_float *b,
                                 qr_size ldb, qr_complex_float *alpha, float *beta, qr_complex_float *s,
                                 qr_size lds, qr_complex_float *t, qr_size ldt, qr_complex_float *q,
                                 qr_size ldq, qr_complex_float *z, qr_size ldz);
QR_API qr_status qr_schur_pair_z(qr_size n, const qr_complex_double *a, qr_size lda,
                                 const qr_complex_double *b, qr_size ldb, qr_complex_double *alpha,
                                 double *beta, qr_complex_double *s, qr_size lds, qr_complex_double *t,
                                 qr_size ldt, qr_complex_double *q, qr_size ldq, qr_complex_double *z,
                                 qr_size ldz);

/** A = U diag(s) VH, with U m x k and VH k x n for k = min(m, n). The singular values descend. */
QR_API qr_status qr_svd_s(qr_size m, qr_size n, const float *a, qr_size lda, float *s, float *u, qr_size ldu,
                          float *vh, qr_size ldvh);
QR_API qr_status qr_svd_d(qr_size m, qr_size n, const double *a, qr_size lda, double *s, double *u,
                          qr_size ldu, double *vh, qr_size ldvh);
QR_API qr_status qr_svd_c(qr_size m, qr_size n, const qr_complex_float *a, qr_size lda, float *s,
                          qr_complex_float *u, qr_size ldu, qr_complex_float *vh, qr_size ldvh);
QR_API qr_status qr_svd_z(qr_size m, qr_size n, const qr_complex_double *a, qr_size lda, double *s,
                          qr_complex_double *u, qr_size ldu, qr_complex_double *vh, qr_size ldvh);

/** As qr_svd, by Jacobi's method: small singular values keep their digits if rows or columns of A are scaled.
 */
QR_API qr_status qr_svd_accurate_s(qr_size m, qr_size n, const float *a, qr_size lda, float *s, float *u,
                                   qr_size ldu, float *vh, qr_size ldvh);
QR_API qr_status qr_svd_accurate_d(qr_size m, qr_size n, const double *a, qr_size lda, double *s, double *u,
                                   qr_size ldu, double *vh, qr_size ldvh);
QR_API qr_status qr_svd_accurate_c(qr_size m, qr_size n, const qr_complex_float *a, qr_size lda, float *s,
                                   qr_complex_float *u, qr_size ldu, qr_complex_float *vh, qr_size ldvh);
QR_API qr_status qr_svd_accurate_z(qr_size m, qr_size n, const qr_complex_double *a, qr_size lda, double *s,
                                   qr_complex_double *u, qr_size ldu, qr_complex_double *vh, qr_size ldvh);

/** As qr_svd, for `count` singular values from number `first` on, where the largest is number 0. U is m x
 * count and VH is count x n. */
QR_API qr_status qr_svd_range_s(qr_size m, qr_size n, const float *a, qr_size lda, qr_size first,
                                qr_size count, float *s, float *u, qr_size ldu, float *vh, qr_size ldvh);
QR_API qr_status qr_svd_range_d(qr_size m, qr_size n, const double *a, qr_size lda, qr_size first,
                                qr_size count, double *s, double *u, qr_size ldu, double *vh, qr_size ldvh);
QR_API qr_status qr_svd_range_c(qr_size m, qr_size n, const qr_complex_float *a, qr_size lda, qr_size first,
                                qr_size count, float *s, qr_complex_float *u, qr_size ldu,
                                qr_complex_float *vh, qr_size ldvh);
QR_API qr_status qr_svd_range_z(qr_size m, qr_size n, const qr_complex_double *a, qr_size lda, qr_size first,
                                qr_size count, double *s, qr_complex_double *u, qr_size ldu,
                                qr_complex_double *vh, qr_size ldvh);

/** The generalized SVD A = U C R Q^H, B = V S R Q^H of an m x n A and a p x n B. With t = min(m + p, n), R is
 *  t x n and there are t alphas and betas, all zero after the `rank` of [A; B]. R ends in a nonsingular upper
 *  triangle of that order, and is zero elsewhere. C(j, j) = alpha[j] descends, and S(j - k, j) = beta[j] for
 *  k = rank - rank_of_b; their squares add up to 1. Q is n x n. U and V are square if `full` is not 0, and
 *  otherwise have at most n columns. Either rank may be NULL. */
QR_API qr_status qr_gsvd_s(qr_size m, qr_size p, qr_size n, const float *a, qr_size lda, const float *b,
                           qr_size ldb, int full, float *alpha, float *beta, float *r, qr_size ldr, float *u,
                           qr_size ldu, float *v, qr_size ldv, float *q, qr_size ldq, qr_size *rank,
                           qr_size *rank_of_b);
QR_API qr_status qr_gsvd_d(qr_size m, qr_size p, qr_size n, const double *a, qr_size lda, const double *b,
                           qr_size ldb, int full, double *alpha, double *beta, double *r, qr_size ldr,
                           double *u, qr_size ldu, double *v, qr_size ldv, double *q, qr_size ldq,
                           qr_size *rank, qr_size *rank_of_b);
QR_API qr_status qr_gsvd_c(qr_size m, qr_size p, qr_size n, const qr_complex_float *a, qr_size lda,
                           const qr_complex_float *b, qr_size ldb, int full, float *alpha, float *beta,
                           qr_complex_float *r, qr_size ldr, qr_complex_float *u, qr_size ldu,
                           qr_complex_float *v, qr_size ldv, qr_complex_float *q, qr_size ldq, qr_size *rank,
                           qr_size *rank_of_b);
QR_API qr_status qr_gsvd_z(qr_size m, qr_size p, qr_size n, const qr_complex_double *a, qr_size lda,
                           const qr_complex_double *b, qr_size ldb, int full, double *alpha, double *beta,
                           qr_complex_double *r, qr_size ldr, qr_complex_double *u, qr_size ldu,
                           qr_complex_double *v, qr_size ldv, qr_complex_double *q, qr_size ldq,
                           qr_size *rank, qr_size *rank_of_b);

/** A = Q R. Q is m x k with orthonormal columns and R is k x n and upper triangular, for any k from min(m, n)
 * to m. */
QR_API qr_status qr_qr_s(qr_size m, qr_size n, qr_size k, const float *a, qr_size lda, float *q, qr_size ldq,
                         float *r, qr_size ldr);
QR_API qr_status qr_qr_d(qr_size m, qr_size n, qr_size k, const double *a, qr_size lda, double *q,
                         qr_size ldq, double *r, qr_size ldr);
QR_API qr_status qr_qr_c(qr_size m, qr_size n, qr_size k, const qr_complex_float *a, qr_size lda,
                         qr_complex_float *q, qr_size ldq, qr_complex_float *r, qr_size ldr);
QR_API qr_status qr_qr_z(qr_size m, qr_size n, qr_size k, const qr_complex_double *a, qr_size lda,
                         qr_complex_double *q, qr_size ldq, qr_complex_double *r, qr_size ldr);

/** The n x nrhs matrix X of least norm among those that minimise |A X - B|. Singular values up to rcond times
 * the largest count as zero; a negative rcond stands for the machine epsilon. Unless it is NULL, `s` gets all
 * min(m, n) of them. */
QR_API qr_status qr_lstsq_s(qr_size m, qr_size n, qr_size nrhs, const float *a, qr_size lda, const float *b,
                            qr_size ldb, float rcond, float *x, qr_size ldx, float *s, qr_size *rank);
QR_API qr_status qr_lstsq_d(qr_size m, qr_size n, qr_size nrhs, const double *a, qr_size lda, const double *b,
                            qr_size ldb, double rcond, double *x, qr_size ldx, double *s, qr_size *rank);
QR_API qr_status qr_lstsq_c(qr_size m, qr_size n, qr_size nrhs, const qr_complex_float *a, qr_size lda,
                            const qr_complex_float *b, qr_size ldb, float rcond, qr_complex_float *x,
                            qr_size ldx, float *s, qr_size *rank);
QR_API qr_status qr_lstsq_z(qr_size m, qr_size n, qr_size nrhs, const qr_complex_double *a, qr_size lda,
                            const qr_complex_double *b, qr_size ldb, double rcond, qr_complex_double *x,
                            qr_size ldx, double *s, qr_size *rank);

/** The n x m pseudo-inverse X, with rcond as for qr_lstsq. */
QR_API qr_status qr_pinv_s(qr_size m, qr_size n, const float *a, qr_size lda, float rcond, float *x,
                           qr_size ldx, qr_size *rank);
QR_API qr_status qr_pinv_d(qr_size m, qr_size n, const double *a, qr_size lda, double rcond, double *x,
                           qr_size ldx, qr_size *rank);
QR_API qr_status qr_pinv_c(qr_size m, qr_size n, const qr_complex_float *a, qr_size lda, float rcond,
                           qr_complex_float *x, qr_size ldx, qr_size *rank);
QR_API qr_status qr_pinv_z(qr_size m, qr_size n, const qr_complex_double *a, qr_size lda, double rcond,
                           qr_complex_double *x, qr_size ldx, qr_size *rank);

/* Batches solve `count` problems of one shape, and each gets the answer that it gets alone. Each array's part
 * for problem k starts k times its stride after the first; an input's stride may be 0. codes[k] is the
 * outcome of problem k. One that fails gets NaN in its lists of values and the rank 0, and its matrices are
 * not written. The status is that of the first failure. */

/** In a batch, as a leading dimension: entry (i, j) is a[i * ld + j], as in a C array. */
#define QR_BY_ROWS(ld) (-(qr_size)(ld))

/** qr_eigh on a batch. */
QR_API qr_status qr_eigh_batch_s(qr_size count, qr_size n, const float *a, qr_size lda, qr_size stride_a,
                                 float *w, qr_size stride_w, float *v, qr_size ldv, qr_size stride_v,
                                 qr_code *codes);
QR_API qr_status qr_eigh_batch_d(qr_size count, qr_size n, const double *a, qr_size lda, qr_size stride_a,
                                 double *w, qr_size stride_w, double *v, qr_size ldv, qr_size stride_v,
                                 qr_code *codes);
QR_API qr_status qr_eigh_batch_c(qr_size count, qr_size n, const qr_complex_float *a, qr_size lda,
                                 qr_size stride_a, float *w, qr_size stride_w, qr_complex_float *v,
                                 qr_size ldv, qr_size stride_v, qr_code *codes);
QR_API qr_status qr_eigh_batch_z(qr_size count, qr_size n, const qr_complex_double *a, qr_size lda,
                                 qr_size stride_a, double *w, qr_size stride_w, qr_complex_double *v,
                                 qr_size ldv, qr_size stride_v, qr_code *codes);

/** The same from the upper triangles. The vectors have the signs that LAPACK's syevd gives them then. */
QR_API qr_status qr_eigh_upper_batch_s(qr_size count, qr_size n, const float *a, qr_size lda,
                                       qr_size stride_a, float *w, qr_size stride_w, float *v, qr_size ldv,
                                       qr_size stride_v, qr_code *codes);
QR_API qr_status qr_eigh_upper_batch_d(qr_size count, qr_size n, const double *a, qr_size lda,
                                       qr_size stride_a, double *w, qr_size stride_w, double *v, qr_size ldv,
                                       qr_size stride_v, qr_code *codes);
QR_API qr_status qr_eigh_upper_batch_c(qr_size count, qr_size n, const qr_complex_float *a, qr_size lda,
                                       qr_size stride_a, float *w, qr_size stride_w, qr_complex_float *v,
                                       qr_size ldv, qr_size stride_v, qr_code *codes);
QR_API qr_status qr_eigh_upper_batch_z(qr_size count, qr_size n, const qr_complex_double *a, qr_size lda,
                                       qr_size stride_a, double *w, qr_size stride_w, qr_complex_double *v,
                                       qr_size ldv, qr_size stride_v, qr_code *codes);

/** qr_eigh_pair on a batch. */
QR_API qr_status qr_eigh_pair_batch_s(qr_size count, qr_size n, const float *a, qr_size lda, qr_size stride_a,
                                      const float *b, qr_size ldb, qr_size stride_b, float *w,
                                      qr_size stride_w, float *v, qr_size ldv, qr_size stride_v,
                                      qr_code *codes);
QR_API qr_status qr_eigh_pair_batch_d(qr_size count, qr_size n, const double *a, qr_size lda,
                                      qr_size stride_a, const double *b, qr_size ldb, qr_size stride_b,
                                      double *w, qr_size stride_w, double *v, qr_size ldv, qr_size stride_v,
                                      qr_code *codes);
QR_API qr_status qr_eigh_pair_batch_c(qr_size count, qr_size n, const qr_complex_float *a, qr_size lda,
                                      qr_size stride_a, const qr_complex_float *b, qr_size ldb,
                                      qr_size stride_b, float *w, qr_size stride_w, qr_complex_float *v,
                                      qr_size ldv, qr_size stride_v, qr_code *codes);
QR_API qr_status qr_eigh_pair_batch_z(qr_size count, qr_size n, const qr_complex_double *a, qr_size lda,
                                      qr_size stride_a, const qr_complex_double *b, qr_size ldb,
                                      qr_size stride_b, double *w, qr_size stride_w, qr_complex_double *v,
                                      qr_size ldv, qr_size stride_v, qr_code *codes);

/** qr_eig on a batch. */
QR_API qr_status qr_eig_batch_s(qr_size count, qr_size n, const float *a, qr_size lda, qr_size stride_a,
                                qr_complex_float *w, qr_size stride_w, qr_complex_float *l, qr_size ldl,
                                qr_size stride_l, qr_complex_float *r, qr_size ldr, qr_size stride_r,
                                qr_code *codes);
QR_API qr_status qr_eig_batch_d(qr_size count, qr_size n, const double *a, qr_size lda, qr_size stride_a,
                                qr_complex_double *w, qr_size stride_w, qr_complex_double *l, qr_size ldl,
                                qr_size stride_l, qr_complex_double *r, qr_size ldr, qr_size stride_r,
                                qr_code *codes);
QR_API qr_status qr_eig_batch_c(qr_size count, qr_size n, const qr_complex_float *a, qr_size lda,
                                qr_size stride_a, qr_complex_float *w, qr_size stride_w, qr_complex_float *l,
                                qr_size ldl, qr_size stride_l, qr_complex_float *r, qr_size ldr,
                                qr_size stride_r, qr_code *codes);
QR_API qr_status qr_eig_batch_z(qr_size count, qr_size n, const qr_complex_double *a, qr_size lda,
                                qr_size stride_a, qr_complex_double *w, qr_size stride_w,
                                qr_complex_double *l, qr_size ldl, qr_size stride_l, qr_complex_double *r,
                                qr_size ldr, qr_size stride_r, qr_code *codes);

/** qr_schur on a batch. */
QR_API qr_status qr_schur_batch_s(qr_size count, qr_size n, const float *a, qr_size lda, qr_size stride_a,
                                  qr_complex_float *w, qr_size stride_w, float *t, qr_size ldt,
                                  qr_size stride_t, float *z, qr_size ldz, qr_size stride_z, qr_code *codes);
QR_API qr_status qr_schur_batch_d(qr_size count, qr_size n, const double *a, qr_size lda, qr_size stride_a,
                                  qr_complex_double *w, qr_size stride_w, double *t, qr_size ldt,
                                  qr_size stride_t, double *z, qr_size ldz, qr_size stride_z, qr_code *codes);
QR_API qr_status qr_schur_batch_c(qr_size count, qr_size n, const qr_complex_float *a, qr_size lda,
                                  qr_size stride_a, qr_complex_float *w, qr_size stride_w,
                                  qr_complex_float *t, qr_size ldt, qr_size stride_t, qr_complex_float *z,
                                  qr_size ldz, qr_size stride_z, qr_code *codes);
QR_API qr_status qr_schur_batch_z(qr_size count, qr_size n, const qr_complex_double *a, qr_size lda,
                                  qr_size stride_a, qr_complex_double *w, qr_size stride_w,
                                  qr_complex_double *t, qr_size ldt, qr_size stride_t, qr_complex_double *z,
                                  qr_size ldz, qr_size stride_z, qr_code *codes);

/** qr_eig_pair on a batch. */
QR_API qr_status qr_eig_pair_batch_s(qr_size count, qr_size n, const float *a, qr_size lda, qr_size stride_a,
                                     const float *b, qr_size ldb, qr_size stride_b, qr_complex_float *alpha,
                                     qr_size stride_alpha, float *beta, qr_size stride_beta,
                                     qr_complex_float *l, qr_size ldl, qr_size stride_l, qr_complex_float *r,
                                     qr_size ldr, qr_size stride_r, qr_code *codes);
QR_API qr_status qr_eig_pair_batch_d(qr_size count, qr_size n, const double *a, qr_size lda, qr_size stride_a,
                                     const double *b, qr_size ldb, qr_size stride_b, qr_complex_double *alpha,
                                     qr_size stride_alpha, double *beta, qr_size stride_beta,
                                     qr_complex_double *l, qr_size ldl, qr_size stride_l,
                                     qr_complex_double *r, qr_size ldr, qr_size stride_r, qr_code *codes);
QR_API qr_status qr_eig_pair_batch_c(qr_size count, qr_size n, const qr_complex_float *a, qr_size lda,
                                     qr_size stride_a, const qr_complex_float *b, qr_size ldb,
                                     qr_size stride_b, qr_complex_float *alpha, qr_size stride_alpha,
                                     float *beta, qr_size stride_beta, qr_complex_float *l, qr_size ldl,
                                     qr_size stride_l, qr_complex_float *r, qr_size ldr, qr_size stride_r,
                                     qr_code *codes);
QR_API qr_status qr_eig_pair_batch_z(qr_size count, qr_size n, const qr_complex_double *a, qr_size lda,
                                     qr_size stride_a, const qr_complex_double *b, qr_size ldb,
                                     qr_size stride_b, qr_complex_double *alpha, qr_size stride_alpha,
                                     double *beta, qr_size stride_beta, qr_complex_double *l, qr_size ldl,
                                     qr_size stride_l, qr_complex_double *r, qr_size ldr, qr_size stride_r,
                                     qr_code *codes);

/** qr_schur_pair on a batch. */
QR_API qr_status qr_schur_pair_batch_s(qr_size count, qr_size n, const float *a, qr_size lda,
                                       qr_size stride_a, const float *b, qr_size ldb, qr_size stride_b,
                                       qr_complex_float *alpha, qr_size stride_alpha, float *beta,
                                       qr_size stride_beta, float *s, qr_size lds, qr_size stride_s, float *t,
                                       qr_size ldt, qr_size stride_t, float *q, qr_size ldq, qr_size stride_q,
                                       float *z, qr_size ldz, qr_size stride_z, qr_code *codes);
QR_API qr_status qr_schur_pair_batch_d(qr_size count, qr_size n, const double *a, qr_size lda,
                                       qr_size stride_a, const double *b, qr_size ldb, qr_size stride_b,
                                       qr_complex_double *alpha, qr_size stride_alpha, double *beta,
                                       qr_size stride_beta, double *s, qr_size lds, qr_size stride_s,
                                       double *t, qr_size ldt, qr_size stride_t, double *q, qr_size ldq,
                                       qr_size stride_q, double *z, qr_size ldz, qr_size stride_z,
                                       qr_code *codes);
QR_API qr_status qr_schur_pair_batch_c(qr_size count, qr_size n, const qr_complex_float *a, qr_size lda,
                                       qr_size stride_a, const qr_complex_float *b, qr_size ldb,
                                       qr_size stride_b, qr_complex_float *alpha, qr_size stride_alpha,
                                       float *beta, qr_size stride_beta, qr_complex_float *s, qr_size lds,
                                       qr_size stride_s, qr_complex_float *t, qr_size ldt, qr_size stride_t,
                                       qr_complex_float *q, qr_size ldq, qr_size stride_q,
                                       qr_complex_float *z, qr_size ldz, qr_size stride_z, qr_code *codes);
QR_API qr_status qr_schur_pair_batch_z(qr_size count, qr_size n, const qr_complex_double *a, qr_size lda,
                                       qr_size stride_a, const qr_complex_double *b, qr_size ldb,
                                       qr_size stride_b, qr_complex_double *alpha, qr_size stride_alpha,
                                       double *beta, qr_size stride_beta, qr_complex_double *s, qr_size lds,
                                       qr_size stride_s, qr_complex_double *t, qr_size ldt, qr_size stride_t,
                                       qr_complex_double *q, qr_size ldq, qr_size stride_q,
                                       qr_complex_double *z, qr_size ldz, qr_size stride_z, qr_code *codes);

/** qr_svd on a batch. */
QR_API qr_status qr_svd_batch_s(qr_size count, qr_size m, qr_size n, const float *a, qr_size lda,
                                qr_size stride_a, float *s, qr_size stride_s, float *u, qr_size ldu,
                                qr_size stride_u, float *vh, qr_size ldvh, qr_size stride_vh, qr_code *codes);
QR_API qr_status qr_svd_batch_d(qr_size count, qr_size m, qr_size n, const double *a, qr_size lda,
                                qr_size stride_a, double *s, qr_size stride_s, double *u, qr_size ldu,
                                qr_size stride_u, double *vh, qr_size ldvh, qr_size stride_vh,
                                qr_code *codes);
QR_API qr_status qr_svd_batch_c(qr_size count, qr_size m, qr_size n, const qr_complex_float *a, qr_size lda,
                                qr_size stride_a, float *s, qr_size stride_s, qr_complex_float *u,
                                qr_size ldu, qr_size stride_u, qr_complex_float *vh, qr_size ldvh,
                                qr_size stride_vh, qr_code *codes);
QR_API qr_status qr_svd_batch_z(qr_size count, qr_size m, qr_size n, const qr_complex_double *a, qr_size lda,
                                qr_size stride_a, double *s, qr_size stride_s, qr_complex_double *u,
                                qr_size ldu, qr_size stride_u, qr_complex_double *vh, qr_size ldvh,
                                qr_size stride_vh, qr_code *codes);

/** The same with an m x m U and an n x n VH. */
QR_API qr_status qr_svd_full_batch_s(qr_size count, qr_size m, qr_size n, const float *a, qr_size lda,
                                     qr_size stride_a, float *s, qr_size stride_s, float *u, qr_size ldu,
                                     qr_size stride_u, float *vh, qr_size ldvh, qr_size stride_vh,
                                     qr_code *codes);
QR_API qr_status qr_svd_full_batch_d(qr_size count, qr_size m, qr_size n, const double *a, qr_size lda,
                                     qr_size stride_a, double *s, qr_size stride_s, double *u, qr_size ldu,
                                     qr_size stride_u, double *vh, qr_size ldvh, qr_size stride_vh,
                                     qr_code *codes);
QR_API qr_status qr_svd_full_batch_c(qr_size count, qr_size m, qr_size n, const qr_complex_float *a,
                                     qr_size lda, qr_size stride_a, float *s, qr_size stride_s,
                                     qr_complex_float *u, qr_size ldu, qr_size stride_u, qr_complex_float *vh,
                                     qr_size ldvh, qr_size stride_vh, qr_code *codes);
QR_API qr_status qr_svd_full_batch_z(qr_size count, qr_size m, qr_size n, const qr_complex_double *a,
                                     qr_size lda, qr_size stride_a, double *s, qr_size stride_s,
                                     qr_complex_double *u, qr_size ldu, qr_size stride_u,
                                     qr_complex_double *vh, qr_size ldvh, qr_size stride_vh, qr_code *codes);

/** qr_gsvd on a batch. `ranks` and `ranks_of_b` may be NULL. */
QR_API qr_status qr_gsvd_batch_s(qr_size count, qr_size m, qr_size p, qr_size n, const float *a, qr_size lda,
                                 qr_size stride_a, const float *b, qr_size ldb, qr_size stride_b, int full,
                                 float *alpha, qr_size stride_alpha, float *beta, qr_size stride_beta,
                                 float *r, qr_size ldr, qr_size stride_r, float *u, qr_size ldu,
                                 qr_size stride_u, float *v, qr_size ldv, qr_size stride_v, float *q,
                                 qr_size ldq, qr_size stride_q, qr_size *ranks, qr_size *ranks_of_b,
                                 qr_code *codes);
QR_API qr_status qr_gsvd_batch_d(qr_size count, qr_size m, qr_size p, qr_size n, const double *a, qr_size lda,
                                 qr_size stride_a, const double *b, qr_size ldb, qr_size stride_b, int full,
                                 double *alpha, qr_size stride_alpha, double *beta, qr_size stride_beta,
                                 double *r, qr_size ldr, qr_size stride_r, double *u, qr_size ldu,
                                 qr_size stride_u, double *v, qr_size ldv, qr_size stride_v, double *q,
                                 qr_size ldq, qr_size stride_q, qr_size *ranks, qr_size *ranks_of_b,
                                 qr_code *codes);
QR_API qr_status qr_gsvd_batch_c(qr_size count, qr_size m, qr_size p, qr_size n, const qr_complex_float *a,
                                 qr_size lda, qr_size stride_a, const qr_complex_float *b, qr_size ldb,
                                 qr_size stride_b, int full, float *alpha, qr_size stride_alpha, float *beta,
                                 qr_size stride_beta, qr_complex_float *r, qr_size ldr, qr_size stride_r,
                                 qr_complex_float *u, qr_size ldu, qr_size stride_u, qr_complex_float *v,
                                 qr_size ldv, qr_size stride_v, qr_complex_float *q, qr_size ldq,
                                 qr_size stride_q, qr_size *ranks, qr_size *ranks_of_b, qr_code *codes);
QR_API qr_status qr_gsvd_batch_z(qr_size count, qr_size m, qr_size p, qr_size n, const qr_complex_double *a,
                                 qr_size lda, qr_size stride_a, const qr_complex_double *b, qr_size ldb,
                                 qr_size stride_b, int full, double *alpha, qr_size stride_alpha,
                                 double *beta, qr_size stride_beta, qr_complex_double *r, qr_size ldr,
                                 qr_size stride_r, qr_complex_double *u, qr_size ldu, qr_size stride_u,
                                 qr_complex_double *v, qr_size ldv, qr_size stride_v, qr_complex_double *q,
                                 qr_size ldq, qr_size stride_q, qr_size *ranks, qr_size *ranks_of_b,
                                 qr_code *codes);

/** qr_qr on a batch. */
QR_API qr_status qr_qr_batch_s(qr_size count, qr_size m, qr_size n, qr_size k, const float *a, qr_size lda,
                               qr_size stride_a, float *q, qr_size ldq, qr_size stride_q, float *r,
                               qr_size ldr, qr_size stride_r, qr_code *codes);
QR_API qr_status qr_qr_batch_d(qr_size count, qr_size m, qr_size n, qr_size k, const double *a, qr_size lda,
                               qr_size stride_a, double *q, qr_size ldq, qr_size stride_q, double *r,
                               qr_size ldr, qr_size stride_r, qr_code *codes);
QR_API qr_status qr_qr_batch_c(qr_size count, qr_size m, qr_size n, qr_size k, const qr_complex_float *a,
                               qr_size lda, qr_size stride_a, qr_complex_float *q, qr_size ldq,
                               qr_size stride_q, qr_complex_float *r, qr_size ldr, qr_size stride_r,
                               qr_code *codes);
QR_API qr_status qr_qr_batch_z(qr_size count, qr_size m, qr_size n, qr_size k, const qr_complex_double *a,
                               qr_size lda, qr_size stride_a, qr_complex_double *q, qr_size ldq,
                               qr_size stride_q, qr_complex_double *r, qr_size ldr, qr_size stride_r,
                               qr_code *codes);

/** A = Q R as LAPACK's geqrf leaves it: the m x n matrix H has R above, and min(m, n) reflectors below its
 * diagonal, each with its tau. */
QR_API qr_status qr_reflectors_batch_s(qr_size count, qr_size m, qr_size n, const float *a, qr_size lda,
                                       qr_size stride_a, float *h, qr_size ldh, qr_size stride_h, float *tau,
                                       qr_size stride_tau, qr_code *codes);
QR_API qr_status qr_reflectors_batch_d(qr_size count, qr_size m, qr_size n, const double *a, qr_size lda,
                                       qr_size stride_a, double *h, qr_size ldh, qr_size stride_h,
                                       double *tau, qr_size stride_tau, qr_code *codes);
QR_API qr_status qr_reflectors_batch_c(qr_size count, qr_size m, qr_size n, const qr_complex_float *a,
                                       qr_size lda, qr_size stride_a, qr_complex_float *h, qr_size ldh,
                                       qr_size stride_h, qr_complex_float *tau, qr_size stride_tau,
                                       qr_code *codes);
QR_API qr_status qr_reflectors_batch_z(qr_size count, qr_size m, qr_size n, const qr_complex_double *a,
                                       qr_size lda, qr_size stride_a, qr_complex_double *h, qr_size ldh,
                                       qr_size stride_h, qr_complex_double *tau, qr_size stride_tau,
                                       qr_code *codes);

/** The first k columns of the product Q of n such reflectors, for n <= k <= m. H is m x n, and is read below
 * its diagonal.  LAPACK's orgqr. */
QR_API qr_status qr_form_q_batch_s(qr_size count, qr_size m, qr_size n, qr_size k, const float *h,
                                   qr_size ldh, qr_size stride_h, const float *tau, qr_size stride_tau,
                                   float *q, qr_size ldq, qr_size stride_q, qr_code *codes);
QR_API qr_status qr_form_q_batch_d(qr_size count, qr_size m, qr_size n, qr_size k, const double *h,
                                   qr_size ldh, qr_size stride_h, const double *tau, qr_size stride_tau,
                                   double *q, qr_size ldq, qr_size stride_q, qr_code *codes);
QR_API qr_status qr_form_q_batch_c(qr_size count, qr_size m, qr_size n, qr_size k, const qr_complex_float *h,
                                   qr_size ldh, qr_size stride_h, const qr_complex_float *tau,
                                   qr_size stride_tau, qr_complex_float *q, qr_size ldq, qr_size stride_q,
                                   qr_code *codes);
QR_API qr_status qr_form_q_batch_z(qr_size count, qr_size m, qr_size n, qr_size k, const qr_complex_double *h,
                                   qr_size ldh, qr_size stride_h, const qr_complex_double *tau,
                                   qr_size stride_tau, qr_complex_double *q, qr_size ldq, qr_size stride_q,
                                   qr_code *codes);

/** qr_lstsq on a batch. `s` and `ranks` may be NULL; ranks[k] is that of problem k. */
QR_API qr_status qr_lstsq_batch_s(qr_size count, qr_size m, qr_size n, qr_size nrhs, const float *a,
                                  qr_size lda, qr_size stride_a, const float *b, qr_size ldb,
                                  qr_size stride_b, float rcond, float *x, qr_size ldx, qr_size stride_x,
                                  float *s, qr_size stride_s, qr_size *ranks, qr_code *codes);
QR_API qr_status qr_lstsq_batch_d(qr_size count, qr_size m, qr_size n, qr_size nrhs, const double *a,
                                  qr_size lda, qr_size stride_a, const double *b, qr_size ldb,
                                  qr_size stride_b, double rcond, double *x, qr_size ldx, qr_size stride_x,
                                  double *s, qr_size stride_s, qr_size *ranks, qr_code *codes);
QR_API qr_status qr_lstsq_batch_c(qr_size count, qr_size m, qr_size n, qr_size nrhs,
                                  const qr_complex_float *a, qr_size lda, qr_size stride_a,
                                  const qr_complex_float *b, qr_size ldb, qr_size stride_b, float rcond,
                                  qr_complex_float *x, qr_size ldx, qr_size stride_x, float *s,
                                  qr_size stride_s, qr_size *ranks, qr_code *codes);
QR_API qr_status qr_lstsq_batch_z(qr_size count, qr_size m, qr_size n, qr_size nrhs,
                                  const qr_complex_double *a, qr_size lda, qr_size stride_a,
                                  const qr_complex_double *b, qr_size ldb, qr_size stride_b, double rcond,
                                  qr_complex_double *x, qr_size ldx, qr_size stride_x, double *s,
                                  qr_size stride_s, qr_size *ranks, qr_code *codes);

/** qr_pinv on a batch. */
QR_API qr_status qr_pinv_batch_s(qr_size count, qr_size m, qr_size n, const float *a, qr_size lda,
                                 qr_size stride_a, float rcond, float *x, qr_size ldx, qr_size stride_x,
                                 qr_size *ranks, qr_code *codes);
QR_API qr_status qr_pinv_batch_d(qr_size count, qr_size m, qr_size n, const double *a, qr_size lda,
                                 qr_size stride_a, double rcond, double *x, qr_size ldx, qr_size stride_x,
                                 qr_size *ranks, qr_code *codes);
QR_API qr_status qr_pinv_batch_c(qr_size count, qr_size m, qr_size n, const qr_complex_float *a, qr_size lda,
                                 qr_size stride_a, float rcond, qr_complex_float *x, qr_size ldx,
                                 qr_size stride_x, qr_size *ranks, qr_code *codes);
QR_API qr_status qr_pinv_batch_z(qr_size count, qr_size m, qr_size n, const qr_complex_double *a, qr_size lda,
                                 qr_size stride_a, double rcond, qr_complex_double *x, qr_size ldx,
                                 qr_size stride_x, qr_size *ranks, qr_code *codes);

/** The roots of c[0] x^degree + ... + c[degree], in no particular order. Leading zeros lower *count below the
 *  degree, and the places left over in `roots` are set to infinity. Real coefficients give exactly conjugate
 * pairs, each side by side. */
QR_API qr_status qr_roots_s(qr_size degree, const float *c, qr_complex_float *roots, qr_size *count);
QR_API qr_status qr_roots_d(qr_size degree, const double *c, qr_complex_double *roots, qr_size *count);
QR_API qr_status qr_roots_c(qr_size degree, const qr_complex_float *c, qr_complex_float *roots,
                            qr_size *count);
QR_API qr_status qr_roots_z(qr_size degree, const qr_complex_double *c, qr_complex_double *roots,
                            qr_size *count);

/** One step of the textbook QR algorithm, in place: A - s I = Q R, A <- R Q + s I. */
QR_API qr_status qr_qr_step_s(qr_size n, float *a, qr_size lda, qr_shift shift);
QR_API qr_status qr_qr_step_d(qr_size n, double *a, qr_size lda, qr_shift shift);
QR_API qr_status qr_qr_step_c(qr_size n, qr_complex_float *a, qr_size lda, qr_shift shift);
QR_API qr_status qr_qr_step_z(qr_size n, qr_complex_double *a, qr_size lda, qr_shift shift);

/** One step of Rutishauser's LR algorithm, in place: A - s I = L R without pivoting, A <- R L + s I. */
QR_API qr_status qr_lr_step_s(qr_size n, float *a, qr_size lda, qr_shift shift);
QR_API qr_status qr_lr_step_d(qr_size n, double *a, qr_size lda, qr_shift shift);
QR_API qr_status qr_lr_step_c(qr_size n, qr_complex_float *a, qr_size lda, qr_shift shift);
QR_API qr_status qr_lr_step_z(qr_size n, qr_complex_double *a, qr_size lda, qr_shift shift);

#ifdef __cplusplus
}
#endif

#endif
