/* Reports a bad argument to whichever xerbla_ the dynamic linker finds first, as LAPACK does. */
#include "core/imports.h"

#include <string.h>

typedef void xerbla(const char *routine, const void *position, size_t routine_length);
void report_bad_argument(const char *symbol, int position) QR_UNTYPED(report_bad_argument);

void report_bad_argument(const char *symbol, int position)
{
    /* LAPACK's names are in upper case and padded to six characters. */
    char routine[16] = "      ";
    const idx end = (idx)strlen(symbol);
    const bool is_wide = strcmp(symbol + end - 4, "_64_") == 0;
    const idx length = end - (is_wide ? 4 : 1);
    for (idx i = 0; i < length; i++)
        routine[i] = (char)(symbol[i] >= 'a' ? symbol[i] - 'a' + 'A' : symbol[i]);
    xerbla *handler = is_wide ? (xerbla *)error_handler(true) : NULL;
    if (!handler)
        handler = (xerbla *)error_handler(false);
    /* On these little-endian machines, a handler that takes 32 bits reads the same number. */
    if (handler)
        handler(routine, &(int64_t){position}, max(6, length));
}
