/* QR_VERBOSE=1: a line on standard error for each call. Under `qr-run --report`, calls go to a tally. */
#pragma once

#include "core/base.h"

#include <string.h>

static inline bool is_verbose_setting(const char *setting)
{
    return setting && setting[0] && strcmp(setting, "0") != 0;
}

extern QR_HIDDEN bool tracing QR_UNTYPED(tracing);

/** Takes the value of QR_VERBOSE, or NULL. */
void start_tracing(const char *setting) QR_UNTYPED(start_tracing);

/** Seconds on the monotonic clock. */
double seconds_now(void) QR_UNTYPED(seconds_now);

/** Reports a finished call on an m x n matrix that began at `started`. */
void trace_call(const char *routine, idx m, idx n, double started) QR_UNTYPED(trace_call);
