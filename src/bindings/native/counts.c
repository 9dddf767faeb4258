/* The counts behind the packages' reports. They are always kept: that costs a call two
 * readings of the clock. */
#include "bindings/native/bindings.h"
#include "core/trace.h"

#include <errno.h>

static _Atomic double started;

void qr_bindings_reset_counts(void)
{
    static tally first;
    if (!own_tally) {
        own_tally = &first;
        tracing = true;
    }
    /* Slots keep their names, since other threads may be adding to them. */
    for (tally_slot *slot = own_tally->slots; slot < own_tally->slots + TALLY_ROUTINES; slot++)
        for (tally_sums *sums = slot->classes; slot->hash && sums < slot->classes + SIZE_CLASSES; sums++)
            sums->calls = sums->nanoseconds = sums->rows = sums->cols = 0;
    started = seconds_now();
}

int qr_bindings_share_counts(char setting[TALLY_NAME_BYTES])
{
    tally *counts = create_tally(setting);
    if (!counts)
        return errno;
    own_tally = counts;
    qr_bindings_reset_counts();
    return 0;
}

void qr_bindings_report(summary *all, char *text, size_t room)
{
    summarize(own_tally, seconds_now() - started, all);
    FILE *stream = fmemopen(text, room, "w");
    if (!stream)
        return;
    if (all->count > 0)
        print_summary(all, stream);
    else
        fprintf(stream, "No routine of libqr was reached in %.3f s.\n", all->run_seconds);
    fclose(stream);
}
