/* The counts behind the packages' reports. They are always kept: that costs a call two
 * readings of the clock. */
#include "bindings/native/bindings.h"
#include "core/trace.h"
#include "drop_in/own_lapack.h"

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
            sums->calls = sums->nanoseconds = sums->rows = sums->cols = sums->further_members = 0;
    for (tally_note *note = own_tally->notes; note < own_tally->notes + TALLY_NOTES; note++)
        if (note->kind == HANDED_BACK)
            note->times = 0;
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

void qr_bindings_note_missed(const char *path, const char *reason)
{
    add_note(own_tally, MISSED_FILE, path, reason);
    if (shared_tally)
        add_note(shared_tally, MISSED_FILE, path, reason);
}

void qr_bindings_report(summary *all, char *text, size_t room)
{
    const double run_seconds = seconds_now() - started;
    list_suspects(own_tally);
    summarize(own_tally, run_seconds, all);
    write_summary(all, text, room);
}
