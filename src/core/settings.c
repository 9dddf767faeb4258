#include "core/settings.h"

#include "core/isa.h"
#include "core/platform/system.h"
#include "core/stages.h"
#include "core/text.h"
#include "core/trace.h"

#include <limits.h>
#include <stdlib.h>

environment_settings settings;

static bool is_set_to(const char *variable, const char *value)
{
    const char *setting = getenv(variable);
    return setting && is_same_word(setting, value);
}

static void read_environment(void)
{
    const char *threads = getenv("QR_NUM_THREADS");
    settings.threads = threads ? (int)min(max(0, strtol(threads, NULL, 10)), INT_MAX) : 0;
    settings.has_host_count = getenv("OMP_NUM_THREADS") || getenv("OPENBLAS_NUM_THREADS") ||
                              getenv("MKL_NUM_THREADS") || getenv("BLIS_NUM_THREADS");
    settings.products = is_set_to("QR_PRODUCTS", "cblas") ? CBLAS_PRODUCTS
                        : is_set_to("QR_PRODUCTS", "own") ? OWN_PRODUCTS
                                                          : AUTOMATIC_PRODUCTS;
    settings.propagates_nan = !is_set_to("QR_NONFINITE", "refuse");
    choose_isa(getenv("QR_ISA"));
    start_tracing(getenv("QR_VERBOSE"));
    if (tracing_plans)
        start_noting_stages();
    settings.are_read = true;
}

/* The priority puts this ahead of the constructors of a program that links libqr statically. */
__attribute__((constructor(101))) void read_settings(void)
{
    take_lock();
    if (!settings.are_read)
        read_environment();
    release_lock();
}
