/* Generated from src/abi/orthogonal/ by tools/generate_interfaces.py. */
#ifndef QR_LAPACK_ORTHOGONAL_H
#define QR_LAPACK_ORTHOGONAL_H

#include "qr/beside_lapacke.h"
#include "qr/types.h"

#ifdef __cplusplus
extern "C" {
#endif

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
