#include "core/imports.h"

#include <cblas.h>

void xerbla_(const char *routine, const int *position, size_t routine_length);
/* Only programs and libraries with 64-bit integers have this one. */
__attribute__((weak)) void xerbla_64_(const char *routine, const int64_t *position, size_t routine_length);

cblas_products linked_cblas(void)
{
    return (cblas_products){{(any_function *)cblas_sgemm, (any_function *)cblas_dgemm,
                             (any_function *)cblas_cgemm, (any_function *)cblas_zgemm}};
}

bool has_linked_cblas(void)
{
    return true;
}

any_function *error_handler(bool is_wide)
{
    return is_wide ? (any_function *)xerbla_64_ : (any_function *)xerbla_;
}
