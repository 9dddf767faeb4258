#include "core/imports.h"

#include <cblas.h>

void xerbla_(const char *routine, const int *position, size_t routine_length);
/* Only programs and libraries with 64-bit integers have this one. */
__attribute__((weak)) void xerbla_64_(const char *routine, const int64_t *position, size_t routine_length);

cblas_products linked_cblas(void)
{
    const bool is_wide = _Generic(&cblas_sscal, void (*)(int, float, float *, int) : false, default : true);
    return (cblas_products){{{(any_function *)cblas_sgemm, NULL, is_wide},
                             {(any_function *)cblas_dgemm, NULL, is_wide},
                             {(any_function *)cblas_cgemm, NULL, is_wide},
                             {(any_function *)cblas_zgemm, NULL, is_wide}}};
}

bool has_linked_cblas(void)
{
    return true;
}

any_function *error_handler(bool is_wide)
{
    return is_wide ? PROGRAMS_FUNCTION(xerbla_64_) : PROGRAMS_FUNCTION(xerbla_);
}
