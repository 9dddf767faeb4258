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

/** qr_eigh on `count` matrices. Each array's part for matrix k starts k times its stride after the first.
 *  codes[k] is the outcome for matrix k; one that fails gets NaN values and its vectors are not written. The
 * status is that of the first failure. */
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

/** qr_svd on `count` matrices, arranged as for qr_eigh_batch. */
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
