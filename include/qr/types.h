/* The types of libqr's interfaces. */
#ifndef QR_TYPES_H
#define QR_TYPES_H

#include "qr/version.h"

#include <stdint.h>

#ifdef __cplusplus
#include <complex>
typedef std::complex<float> qr_complex_float;
typedef std::complex<double> qr_complex_double;
#else
typedef float _Complex qr_complex_float;
typedef double _Complex qr_complex_double;
#endif

/** Fortran's default INTEGER and LOGICAL. */
typedef int32_t qr_int;

#if defined(__GNUC__)
#define QR_API __attribute__((visibility("default")))
#else
#define QR_API
#endif

#endif
