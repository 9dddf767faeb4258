/* The functions of qr/qr.h that concern the library as a whole. */
#include "core/settings.h"
#include "core/threads.h"
#include "qr/qr.h"

const char *qr_version(void)
{
    return QR_VERSION_STRING;
}

void qr_set_num_threads(int count)
{
    request_threads(count);
}

int qr_get_num_threads(void)
{
    ensure_settings();
    return (int)allowed_threads();
}
