/* QR_VERBOSE=1: a line on standard error for each call; 2: one for its stages too. Under `qr-run --report`,
 * calls go to a tally. */
#pragma once

#include "core/base.h"

#include <string.h>

static inline unsigned char verbosity_of(const char *setting)
{
    return !setting || !setting[0] || strcmp(setting, "0") == 0 ? 0 : strcmp(setting, "2") == 0 ? 2 : 1;
}

extern QR_HIDDEN bool tracing QR_UNTYPED(tracing), tracing_plans QR_UNTYPED(tracing_plans);

/** Takes the value of QR_VERBOSE, or NULL. */
void start_tracing(const char *setting) QR_UNTYPED(start_tracing);

/** Seconds on the monotonic clock. */
double seconds_now(void) QR_UNTYPED(seconds_now);

/** Reports a finished call that began at `started`. A stack counts as one wide m x n matrix, of `members`. */
void trace_call(const char *routine, idx members, idx m, idx n, double started) QR_UNTYPED(trace_call);

/** Reports a call that went to the program's own LAPACK after all. */
void trace_hand_back(const char *routine, const char *reason) QR_UNTYPED(trace_hand_back);
