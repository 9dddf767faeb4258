/* For a library that loads no BLAS. */
#include "core/imports.h"

cblas_products linked_cblas(void)
{
    return (cblas_products){0};
}

bool has_linked_cblas(void)
{
    return false;
}
