/* What all LAPACK entry points share. Each one reads:
 *
 *     entry call;
 *     ENTER(&call, info);
 *     require(&call, 1, is_one_of(uplo, "UL"));      in LAPACK's order; the first failure counts
 *     require_work(&call, 8, work, lwork, minimum, preferred);
 *     if (!admit(&call, m, n))                       it has called xerbla_ or answered a query
 *         return;
 *     solve(..., &call.scratch);
 *     leave(&call);
 *
 * tools/generate_interfaces.py makes the public headers from these definitions and the comment above each.
 * So write an array as `scalar a[]`, a single value as `lapack_int *n`, and every pure input as const. */
#pragma once

#include "core/integers.h"
#include "core/matrix.h"
#include "core/settings.h"
#include "core/span.h"
#include "qr/lapack.h"

#include <stdint.h>
#include <string.h>

/* Entry points are compiled twice: as dsyev_, and with 64-bit integers as dsyev_64_. */
#ifdef QR_INTEGER_64
#include "qr/lapack64.h"
typedef int64_t lapack_int;
#define LAPACK_INT_MAX INT64_MAX
#define LAPACK_SUFFIX _64_
#else
typedef qr_int lapack_int;
#define LAPACK_INT_MAX INT32_MAX
#define LAPACK_SUFFIX _
#endif

/** Labels the prototype of a function that entry points share, which exists for each integer width. */
#define QR_ABI(name) __asm__("qr_" QR_QUOTE(QR_LETTER) QR_QUOTE(LAPACK_SUFFIX) "abi_" #name)

/** Fortran's LOGICAL. */
typedef lapack_int lapack_logical;

/** The exported name: LAPACK(gebal) is zgebal_ in the z build, and LAPACK_PAIR(syev, heev) is zheev_.
 *  LAPACK_REAL marks a routine that has no complex form. */
#define LAPACK(name) QR_JOIN(QR_LETTER, name, LAPACK_SUFFIX)
#define LAPACK_PAIR(real_name, complex_name) LAPACK(IF_REAL(real_name) IF_COMPLEX(complex_name))
#define LAPACK_REAL(name) LAPACK(name)

/** The letters of a TRANS argument that must mean the adjoint: 'T' for reals, 'C' for complex numbers. */
#define ADJOINT_LETTERS (IS_COMPLEX ? "NC" : "NT")

/** What a query may say of one workspace. */
typedef struct {
    idx minimum, preferred;
} length_range;

typedef struct {
    const char *symbol;
    lapack_int *info;
    int bad_argument;
    bool is_query;
    call_span span;
    /* Where each workspace's preferred size is reported, if the routine has that workspace. */
    scalar *work;
    real *rwork;
    lapack_int *iwork;
    length_range work_size, rwork_size, iwork_size;
    arena scratch;
} entry;

static inline void enter_as(entry *call, const char *symbol, lapack_int *info)
{
    ensure_settings();
    open_span(&call->span);
    call->symbol = symbol;
    call->info = info;
    call->bad_argument = 0;
    call->is_query = false;
    call->work = NULL;
    call->rwork = NULL;
    call->iwork = NULL;
    call->rwork_size = (length_range){0, 0};
    call->iwork_size = (length_range){0, 0};
    arena_open(&call->scratch);
}

#define ENTER(call, info) enter_as(call, __func__, info)

/** An option letter, in upper case. Only its first character is ever read. */
static inline char letter(const char *option)
{
    return (char)(*option & ~('a' - 'A'));
}

/** For up to 8 letters. */
ALWAYS_INLINE bool is_one_of(const char *option, const char *letters)
{
    const size_t count = strlen(letters);
    bool is_found = false;
    UNROLL
    for (size_t i = 0; i < 8; i++)
        is_found |= i < count && letter(option) == letters[i];
    return is_found;
}

static inline triangle triangle_of(const char *uplo)
{
    return letter(uplo) == 'U' ? UPPER : LOWER;
}

static inline side side_of(const char *option)
{
    return letter(option) == 'L' ? LEFT : RIGHT;
}

static inline operation operation_of(const char *trans)
{
    return letter(trans) == 'N' ? AS_IS : IS_COMPLEX && letter(trans) == 'T' ? TRANSPOSE : ADJOINT;
}

/** An INTEGER or LOGICAL array, as the solvers take it. */
static inline integer_array integers_at(const lapack_int array[])
{
    return (integer_array){(void *)array, sizeof(lapack_int) == sizeof(int64_t)};
}

static inline void require(entry *call, int position, bool holds)
{
    if (UNLIKELY(!holds) && !call->bad_argument)
        call->bad_argument = position;
}

/** The position of an argument after complex eigenvalues, given that in the real routine, where they take two
 * arrays. */
#define AFTER_SPECTRUM(position) ((position)-IS_COMPLEX)

/** Checks the leading dimension of a matrix of order n that may not be wanted. */
static inline void require_optional(entry *call, int position, bool wanted, const lapack_int *ld, idx n)
{
    require(call, position, *ld >= (wanted ? max(1, n) : 1));
}

static inline matrix optional_view(bool wanted, const scalar data[], idx rows, idx cols, idx ld)
{
    return wanted ? view(data, rows, cols, ld) : NO_MATRIX;
}

/** Notes a query. A routine with several workspaces passes it each length before it requires any of them. */
static inline void note_query(entry *call, const lapack_int *length)
{
    call->is_query |= *length == -1;
}

/* A call that is about to be rejected may pass no workspace at all. */
static inline void lend_bytes(entry *call, void *array, size_t bytes)
{
    if (array)
        arena_lend(&call->scratch, array, bytes);
}

/** Gives the scratch arena a workspace of fixed size, such as RWORK. The arena holds three. */
#define LEND(call, array, count) lend_bytes(call, array, sizeof *(array) * (size_t)max(0, count))

static inline length_range check_length(entry *call, int position, const lapack_int *length, idx minimum,
                                        idx preferred)
{
    note_query(call, length);
    minimum = max(1, minimum);
    /* Where LAPACK's minimum overflows the integer type, the largest answer a query can give must do. */
    require(call, position, call->is_query || *length >= min(minimum, LAPACK_INT_MAX - 127));
    return (length_range){minimum, preferred};
}

/** The preferred length where LAPACK's holds a block of 32 for so many rows or columns. Callers put a query's
 *  answer on the stack and share it between routines, so it follows LAPACK's and not our scratch. */
static inline idx blocked(idx lines)
{
    return 32 * lines;
}

/** Checks LWORK, argument number `position`, against LAPACK's minimum and lends WORK to the arena. */
static inline void require_work(entry *call, int position, scalar work[], const lapack_int *lwork,
                                idx minimum, idx preferred)
{
    call->work = work;
    call->work_size = check_length(call, position, lwork, minimum, preferred);
    LEND(call, work, *lwork);
}

static inline void require_rwork(entry *call, int position, real rwork[], const lapack_int *lrwork,
                                 idx minimum, idx preferred)
{
    call->rwork = rwork;
    call->rwork_size = check_length(call, position, lrwork, minimum, preferred);
    LEND(call, rwork, *lrwork);
}

static inline void require_iwork(entry *call, int position, lapack_int iwork[], const lapack_int *liwork,
                                 idx minimum)
{
    call->iwork = iwork;
    call->iwork_size = check_length(call, position, liwork, minimum, minimum);
    LEND(call, iwork, *liwork);
}

/** A size as a query reports it: rounded up to a real that still converts to the integer type. */
static inline real size_as_real(idx size)
{
    if (size <= 1 << 24)
        return (real)size;
    size = min(size, LAPACK_INT_MAX - 127);
    real rounded = (real)size;
    return (idx)rounded < size ? nextafter(rounded, REAL_MAX) : rounded;
}

/** Some callers count an answer's bytes in 32 bits. A large answer is a multiple of 64, and so exact in
 * single precision. */
static inline idx length_to_report(length_range length)
{
    if (length.preferred > INT32_MAX / (idx)sizeof(scalar))
        return length.minimum;
    return max(length.minimum, length.preferred > 1 << 24 ? length.preferred & -64 : length.preferred);
}

static inline void report_sizes(const entry *call)
{
    if (call->work)
        call->work[0] = size_as_real(length_to_report(call->work_size));
    if (call->rwork)
        call->rwork[0] = size_as_real(length_to_report(call->rwork_size));
    if (call->iwork)
        call->iwork[0] = (lapack_int)min(length_to_report(call->iwork_size), LAPACK_INT_MAX);
}

void report_bad_argument(const char *symbol, int position) QR_UNTYPED(report_bad_argument);

static NEVER_INLINE __attribute__((unused)) void turn_away(entry *call)
{
    if (!call->bad_argument)
        report_sizes(call);
    close_span(&call->span);
    if (call->bad_argument)
        report_bad_argument(call->symbol, call->bad_argument);
}

/** Ends the checks. Returns true, with INFO = 0, if the routine is to run on its m x n problem. */
ALWAYS_INLINE bool admit(entry *call, idx m, idx n)
{
    *call->info = -call->bad_argument;
    if (UNLIKELY(call->bad_argument | call->is_query)) {
        turn_away(call);
        return false;
    }
    start_work(&call->span, call->symbol, m, n, tuned_threads_from, &call->scratch);
    return true;
}

/** Ends an admitted call, and leaves the preferred sizes in the workspaces as LAPACK does. */
static inline void leave(entry *call)
{
    arena_close(&call->scratch);
    report_sizes(call);
    close_span(&call->span);
}
