/* Where libqr-bindings.so starts otherwise than libqr.so. */
#include "bindings/native/bindings.h"
#include "core/settings.h"

#include <stdlib.h>

/* Scripts with masked data count on LAPACK's ways with NaN, so those are the default here. */
__attribute__((constructor)) static void start(void)
{
    ensure_settings();
    const char *nonfinite = getenv("QR_NONFINITE");
    settings.propagates_nan |= !nonfinite || !nonfinite[0];
    qr_bindings_reset_counts();
}
