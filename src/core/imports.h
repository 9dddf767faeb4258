/* What libqr takes from a BLAS. Each library links imports_linked.c beside a CBLAS, or else imports_none.c
 * and an error handler: that of imports_handler.c, or one of its own. */
#pragma once

#include "core/host.h"

cblas_products linked_cblas(void) QR_UNTYPED(linked_cblas);

/** Whether the library was built on a CBLAS, and so prefers its products. */
bool has_linked_cblas(void) QR_UNTYPED(has_linked_cblas);

/** The program's xerbla_ or, if `is_wide`, its xerbla_64_; NULL if it has none. */
any_function *error_handler(bool is_wide) QR_UNTYPED(error_handler);
