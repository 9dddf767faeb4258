/* core/imports.h for the bindings: no BLAS is loaded, and a bad argument is the original
 * LAPACK's to report. */
#include "core/imports.h"

#include "bindings/native/routes.h"

cblas_products linked_cblas(void)
{
    return (cblas_products){0};
}

bool has_linked_cblas(void)
{
    return false;
}

any_function *error_handler(__attribute__((unused)) bool is_wide)
{
    return (any_function *)note_rejection;
}
