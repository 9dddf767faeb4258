/* The error handler of a library that is linked to no BLAS. */
#include "core/imports.h"

__attribute__((weak)) void xerbla_(const char *routine, const int *position, size_t routine_length);
__attribute__((weak)) void xerbla_64_(const char *routine, const int64_t *position, size_t routine_length);

any_function *error_handler(bool is_wide)
{
    any_function *bound = is_wide ? PROGRAMS_FUNCTION(xerbla_64_) : PROGRAMS_FUNCTION(xerbla_);
    return bound ? bound : first_function_named(is_wide ? "xerbla_64_" : "xerbla_");
}
