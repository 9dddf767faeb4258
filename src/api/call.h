/* What the functions of qr/qr.h share. Each one reads:
 *
 *     api_call call;
 *     START(&call);
 *     matrix input = required_matrix(&call, "a", a, n, n, lda);     the first failure counts
 *     if (proceed(&call, n, n))
 *         conclude(&call, solve(input, ..., &call.scratch));
 *     return finish(&call); */
#pragma once

#include "blas/entrywise.h"
#include "core/matrix.h"
#include "core/outcome.h"
#include "core/span.h"
#include "qr/qr.h"

/** No array can have more entries, and no size computed from it overflows. */
#define LARGEST_EXTENT (PTRDIFF_MAX / 1024)

/** The exported name: API(eigh) is qr_eigh_z in the z build. */
#define API(name) QR_JOIN(qr_##name, _, QR_LETTER)

typedef struct {
    qr_status status;
    const char *function;
    call_span span;
    arena scratch;
} api_call;

#define START(call) start_call(call, __func__)
void start_call(api_call *call, const char *function) QR_GENERIC(start_call);

/** Records a failure, unless there is one already. */
__attribute__((format(printf, 3, 4))) void refuse(api_call *call, qr_code code, const char *format, ...)
    QR_GENERIC(refuse);

void check_size(api_call *call, const char *name, idx size) QR_GENERIC(check_size);

/** An array of `count` elements must not be NULL. */
void check_array(api_call *call, const char *name, const void *array, idx count) QR_GENERIC(check_array);

/** Checks a matrix that may be NULL, which gives NO_MATRIX. */
matrix optional_matrix(api_call *call, const char *name, const void *data, idx rows, idx cols, idx ld)
    QR_GENERIC(optional_matrix);
matrix required_matrix(api_call *call, const char *name, const scalar *data, idx rows, idx cols, idx ld)
    QR_GENERIC(required_matrix);

/** Names the first entry that is NaN or infinite, if all arguments so far were good. */
void check_finite(api_call *call, const char *name, matrix a, band entries) QR_GENERIC(check_finite);

/** Ends the checks. Returns true if there is work to do on the m x n problem. */
bool proceed(api_call *call, idx m, idx n) QR_GENERIC(proceed);

/** Some drivers count on LAPACK's least workspace. This gives them 3 n complex numbers.
 *  Returns false if there is no room. */
bool secure_least_scratch(api_call *call, idx n) QR_GENERIC(secure_least_scratch);

void conclude(api_call *call, outcome result) QR_GENERIC(conclude);

qr_status finish(api_call *call) QR_GENERIC(finish);

/** A copy of A for a solver to overwrite: in `output` if that is wanted, else in scratch. Its data is NULL if
 *  there is no room. */
matrix working_copy(matrix a, matrix output, arena *scratch) QR_GENERIC(working_copy);
