/* In the bindings a bad argument is the original LAPACK's to report. */
#include "core/imports.h"

#include "bindings/native/routes.h"

any_function *error_handler(__attribute__((unused)) bool is_wide)
{
    return (any_function *)note_rejection;
}
