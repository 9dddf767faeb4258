/* Reports a bad argument to whichever xerbla_ the dynamic linker finds first, as LAPACK does. */
#include "core/imports.h"

#include <string.h>

typedef void xerbla(const char *routine, const void *position, size_t routine_length);
void report_bad_argument(const char *symbol, int position) QR_UNTYPED(report_bad_argument);

void report_bad_argument(const char *symbol, int position)
{
    /* LAPACK's names are in upper case and padded to six characters. */
    char routine[16] = "      ";
    idx length = 0;
    for (; symbol[length] != '_'; length++)
        routine[length] = (char)(symbol[length] >= 'a' ? symbol[length] - 'a' + 'A' : symbol[length]);
    xerbla *handler = strcmp(symbol + length, "_64_") == 0 ? (xerbla *)error_handler(true) : NULL;
    if (!handler)
        handler = (xerbla *)error_handler(false);
    /* On these little-endian machines, a handler that takes 32 bits reads the same number. */
    if (handler)
        handler(routine, &(int64_t){position}, max(6, length));
}
