#include "core/trace.h"

#include "core/isa.h"
#include "core/platform/system.h"
#include "core/tally.h"

#include <stdio.h>

bool tracing, tracing_plans;
static bool prints_calls;

void start_tracing(const char *setting)
{
    tracing = verbosity_of(setting) > 0;
    if (tracing && strncmp(setting, TALLY_SETTING, strlen(TALLY_SETTING)) == 0)
        tracing = open_tally(setting + strlen(TALLY_SETTING));
    const int verbosity = !tracing ? 0 : shared_tally ? shared_tally->verbosity : verbosity_of(setting);
    prints_calls = verbosity > 0;
    tracing_plans = verbosity > 1;
}

double seconds_now(void)
{
    return read_clock_seconds();
}

void trace_call(const char *routine, idx members, idx m, idx n, double started)
{
    const double elapsed = seconds_now() - started;
    const call_size size = {members, m, members > 1 ? n / members : n};
    if (shared_tally)
        add_to_tally(shared_tally, routine, size, elapsed);
    if (own_tally)
        add_to_tally(own_tally, routine, size, elapsed);
    if (!prints_calls)
        return;
    char stack[32] = "", line[160]; /* fprintf on an unbuffered stream would put 8 KiB on the stack */
    if (members > 1)
        snprintf(stack, sizeof stack, "%td of ", members);
    snprintf(line, sizeof line, "libqr: %s %s%tdx%td %s %.3f ms\n", routine, stack, size.rows, size.cols,
             isa_name(active_isa), 1e3 * elapsed);
    fputs(line, stderr);
}

void trace_hand_back(const char *routine, const char *reason)
{
    if (shared_tally)
        add_note(shared_tally, HANDED_BACK, routine, reason);
    if (own_tally)
        add_note(own_tally, HANDED_BACK, routine, reason);
    if (!prints_calls)
        return;
    char line[TALLY_NAME_BYTES + TALLY_REASON_BYTES];
    snprintf(line, sizeof line, "libqr handed back %s: %s\n", routine, reason);
    fputs(line, stderr);
}
