/* For a library that loads no BLAS. A preloaded library lifts its dependencies into the global scope, where
 * their LAPACK and xerbla_ would beat the program's own. */
#include "core/imports.h"

cblas_products linked_cblas(void)
{
    return (cblas_products){0};
}

bool has_linked_cblas(void)
{
    return false;
}

/* The first handler in the order of loading is the one that the replaced LAPACK was bound to. For NumPy
 * that is its own, which raises an exception. */
any_function *error_handler(bool is_wide)
{
    any_function *of_wheel = first_function_named(is_wide ? "scipy_xerbla_64_" : "scipy_xerbla_");
    return of_wheel ? of_wheel : first_function_named(is_wide ? "xerbla_64_" : "xerbla_");
}
