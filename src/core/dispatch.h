/* How kernels are named and called.
 *
 * A kernel is compiled once per instruction set. Its prototype ends in QR_KERNEL(name), or
 * QR_REAL_KERNEL(name) if its file is REAL, and a solver calls it as `dispatch(name)(arguments)`. Kernels
 * call each other plainly. A plain call from a solver fails to link. */
#pragma once

#include "core/isa.h"
#include "core/scalar.h"

#define QR_KERNEL(name) QR_KERNEL_FOR(QR_LETTER, name)
#define QR_REAL_KERNEL(name) QR_KERNEL_FOR(QR_REAL_LETTER, name)
#define QR_KERNEL_LABEL(letter, isa, name) __asm__("qr_" QR_QUOTE(letter) "_" QR_QUOTE(isa) "_" #name)

#ifdef QR_KERNEL_ISA

#define QR_KERNEL_FOR(letter, name) QR_KERNEL_LABEL(letter, QR_KERNEL_ISA, name)
#define dispatch(name) name

#else

#define QR_KERNEL_VARIANT(letter, isa, name)                                                                 \
    extern QR_HIDDEN __typeof__(name) name##_##isa QR_KERNEL_LABEL(letter, isa, name)
#define QR_KERNEL_FOR(letter, name)                                                                          \
    QR_KERNEL_LABEL(letter, needs_dispatch, name);                                                           \
    QR_KERNEL_VARIANT(letter, baseline, name);                                                               \
    QR_KERNEL_VARIANT(letter, avx2, name);                                                                   \
    QR_KERNEL_VARIANT(letter, avx512, name)

/* A developer's build may lack some instruction sets. Its lowest then stands in for those below. */
#if defined(QR_HAS_AVX2) && defined(QR_HAS_BASELINE)
#define dispatch_narrow(name) (active_isa == ISA_AVX2 ? name##_avx2 : name##_baseline)
#elif defined(QR_HAS_AVX2)
#define dispatch_narrow(name) name##_avx2
#elif defined(QR_HAS_BASELINE)
#define dispatch_narrow(name) name##_baseline
#endif

#if !defined(QR_HAS_AVX512)
#define dispatch(name) dispatch_narrow(name)
#elif defined(dispatch_narrow)
#define dispatch(name) (active_isa == ISA_AVX512 ? name##_avx512 : dispatch_narrow(name))
#else
#define dispatch(name) name##_avx512
#endif

#endif
