/* Loops over a stack of matrices. In Python they would wait for the interpreter's lock after each matrix, and
 * NumPy's copy starts a loop for each short row. */
#include "bindings/native/bindings.h"
#include "core/trace.h"

#include <string.h>

qr_status qr_bindings_repeat(caller *call, idx *count, const idx words[STACK_WORDS],
                             const idx steps[STACK_WORDS], const double numbers[], bool is_transposed)
{
    for (idx k = 0; k < *count; k++) {
        idx w[STACK_WORDS];
        for (int i = 0; i < STACK_WORDS; i++)
            w[i] = words[i] + k * steps[i];
        traces_transposes = is_transposed;
        const qr_status status = call(w, numbers);
        traces_transposes = false;
        if (status.code != QR_OK) {
            *count = k;
            return status;
        }
    }
    return (qr_status){QR_OK, ""};
}

/* A long stack comes from memory, so both are fetched some way ahead. */
ALWAYS_INLINE void transpose_entries_of(idx bytes, idx count, idx rows, idx cols, const char *from, char *to)
{
    enum { AHEAD = 2048 };
    for (idx k = 0; k < count; k++, from += rows * cols * bytes)
        for (idx i = 0; i < rows; i++) {
            __builtin_prefetch(from + i * cols * bytes + AHEAD, 0);
            __builtin_prefetch(to + AHEAD, 1);
            for (idx j = 0; j < cols; j++, to += bytes)
                memcpy(to, from + (i + j * rows) * bytes, bytes);
        }
}

void qr_bindings_transpose(idx bytes, idx count, idx rows, idx cols, const void *from, void *to)
{
    if (bytes == 4)
        transpose_entries_of(4, count, rows, cols, from, to);
    else if (bytes == 8)
        transpose_entries_of(8, count, rows, cols, from, to);
    else
        transpose_entries_of(16, count, rows, cols, from, to);
}
