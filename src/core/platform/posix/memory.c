/* Memory is shared only for the reports of qr-run and of Python's switch, which this platform lacks. */
#include "core/platform/system.h"

#include <errno.h>

void *create_shared_memory(__attribute__((unused)) size_t bytes, __attribute__((unused)) char *name,
                           __attribute__((unused)) size_t room)
{
    errno = ENOSYS;
    return NULL;
}

void *open_shared_memory(__attribute__((unused)) const char *name, __attribute__((unused)) size_t bytes)
{
    return NULL;
}
