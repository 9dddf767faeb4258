/* What every file needs, whatever its precision: the index type, the options, and symbol labels. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/** Sizes, 0-based indices and strides. */
typedef ptrdiff_t idx;

typedef enum { UPPER, LOWER } triangle;
typedef enum { LEFT, RIGHT } side;
typedef enum { AS_IS, TRANSPOSE, ADJOINT } operation;
typedef enum { GENERAL_DIAGONAL, UNIT_DIAGONAL } diagonal;

#define QR_QUOTE_TOKEN(token) #token
#define QR_QUOTE(macro) QR_QUOTE_TOKEN(macro)
#define QR_JOIN_TOKENS(a, b, c) a##b##c
#define QR_JOIN(a, b, c) QR_JOIN_TOKENS(a, b, c)

/** Labels the prototype of a function that is compiled once. See also QR_GENERIC, QR_REAL and QR_KERNEL. */
#define QR_UNTYPED(name) __asm__("qr__" #name)
#define QR_HIDDEN __attribute__((visibility("hidden")))

/** For a function whose constant arguments must reach its loops, as a template's would. */
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

/** An assertion of Debug builds and those with a sanitizer. */
#ifdef QR_CHECKS
#include <assert.h>
#define CHECK(condition) assert(condition)
#else
#define CHECK(condition) ((void)0)
#endif

/** Unrolls the next loop completely, which keeps arrays indexed by its counter in registers. A sanitizer's
 *  checks give a loop a trip count in the billions, which clang 14 would try to unroll. */
#if defined(QR_INSTRUMENTED)
#define UNROLL
#elif defined(__clang__)
#define UNROLL _Pragma("clang loop unroll(full)")
#else
#define UNROLL _Pragma("GCC unroll 32")
#endif

static inline idx min(idx a, idx b)
{
    return a < b ? a : b;
}

static inline idx max(idx a, idx b)
{
    return a > b ? a : b;
}

static inline idx divide_up(idx count, idx unit)
{
    return (count + unit - 1) / unit;
}

static inline idx round_up(idx count, idx unit)
{
    return divide_up(count, unit) * unit;
}

/** The size of each of the fewest equal pieces that are at most `most`, as a multiple of `unit`. */
static inline idx even_piece(idx total, idx most, idx unit)
{
    return round_up(divide_up(total, divide_up(total, max(1, most / unit) * unit)), unit);
}

#define SWAP(a, b)                                                                                           \
    do {                                                                                                     \
        __typeof__(a) swapped_ = (a);                                                                        \
        (a) = (b);                                                                                           \
        (b) = swapped_;                                                                                      \
    } while (0)
