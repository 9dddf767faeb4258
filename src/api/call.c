#include "api/call.h"

#include <stdarg.h>
#include <stdio.h>

void start_call(api_call *call, const char *function)
{
    call->status = (qr_status){QR_OK, ""};
    call->function = function;
    ensure_settings();
    open_span(&call->span);
    arena_open(&call->scratch);
}

void refuse(api_call *call, qr_code code, const char *format, ...)
{
    if (call->status.code != QR_OK)
        return;
    call->status.code = code;
    int used = snprintf(call->status.message, sizeof call->status.message, "%s: ", call->function);
    va_list arguments;
    va_start(arguments, format);
    // NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): wrong when one run sees the file twice
    vsnprintf(call->status.message + used, sizeof call->status.message - used, format, arguments);
    va_end(arguments);
}

void check_size(api_call *call, const char *name, idx size)
{
    if (size < 0 || size > LARGEST_EXTENT)
        refuse(call, QR_BAD_ARGUMENT, "%s = %td is %s", name, size, size < 0 ? "negative" : "too large");
}

void check_array(api_call *call, const char *name, const void *array, idx count)
{
    if (!array && count > 0)
        refuse(call, QR_BAD_ARGUMENT, "%s is NULL", name);
}

matrix optional_matrix(api_call *call, const char *name, const void *data, idx rows, idx cols, idx ld)
{
    if (!data || rows <= 0 || cols <= 0)
        return NO_MATRIX;
    idx extent;
    if (ld < rows)
        refuse(call, QR_BAD_ARGUMENT, "ld%s = %td is less than the %td rows of %s", name, ld, rows, name);
    else if (__builtin_mul_overflow(ld, cols, &extent) || extent > LARGEST_EXTENT)
        refuse(call, QR_BAD_ARGUMENT, "ld%s = %td is too large for %td columns", name, ld, cols);
    return call->status.code == QR_OK ? view(data, rows, cols, ld) : NO_MATRIX;
}

matrix required_matrix(api_call *call, const char *name, const scalar *data, idx rows, idx cols, idx ld)
{
    check_array(call, name, data, min(rows, cols));
    return optional_matrix(call, name, data, rows, cols, ld);
}

void check_finite(api_call *call, const char *name, matrix a, band entries)
{
    if (call->status.code != QR_OK || !isnan(dispatch(largest_entry)(a, entries)))
        return;
    for (idx j = 0; j < a.cols; j++)
        for (idx i = max(0, j - entries.above); i < min(a.rows, j + entries.below + 1); i++)
            if (!is_finite(AT(a, i, j))) {
                bool is_nan = isnan(re(AT(a, i, j))) || isnan(im(AT(a, i, j)));
                refuse(call, QR_NOT_FINITE, "entry (%td, %td) of %s is %s", i, j, name,
                       is_nan ? "NaN" : "infinite");
                return;
            }
}

bool proceed(api_call *call, idx m, idx n)
{
    if (call->status.code != QR_OK)
        return false;
    start_work(&call->span, call->function, m, n, 0, &call->scratch);
    return m > 0 && n > 0;
}

bool secure_least_scratch(api_call *call, idx n)
{
    /* Twice what they need, since arrays that the caller takes first may land here too. */
    complex_number *least = TAKE(&call->scratch, complex_number, 6 * n);
    if (least)
        arena_lend(&call->scratch, least, 6 * n * sizeof *least);
    else
        conclude(call, OUT_OF_MEMORY);
    return least != NULL;
}

void conclude(api_call *call, outcome result)
{
    if (result == OUT_OF_MEMORY)
        refuse(call, QR_NO_MEMORY, "out of memory");
    if (result == NOT_CONVERGED)
        refuse(call, QR_NO_CONVERGENCE, "the iteration did not converge");
}

qr_status finish(api_call *call)
{
    arena_close(&call->scratch);
    close_span(&call->span);
    return call->status;
}

matrix working_copy(matrix a, matrix output, arena *scratch)
{
    matrix copy = output.data ? output : take_matrix(scratch, a.rows, a.cols);
    if (copy.data && copy.data != a.data)
        copy_matrix(a, copy);
    return copy;
}
