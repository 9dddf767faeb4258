#include "drop_in/summary.h"

#include <inttypes.h>
#include <stdlib.h>

void copy_printable(const char from[TALLY_NAME_BYTES], char to[TALLY_NAME_BYTES])
{
    idx i = 0;
    for (; i < TALLY_NAME_BYTES - 1 && from[i]; i++)
        to[i] = (char)(from[i] >= ' ' && from[i] <= '~' ? from[i] : '?');
    to[i] = '\0';
}

static summary_row row_of(const tally_slot *slot)
{
    summary_row row = {.calls = 0};
    uint64_t longest = 0;
    for (const tally_sums *sums = slot->classes; sums < slot->classes + SIZE_CLASSES; sums++) {
        const uint64_t calls = sums->calls, nanoseconds = sums->nanoseconds;
        if (calls > 0 && nanoseconds >= longest) {
            longest = nanoseconds;
            row.rows = (sums->rows + calls / 2) / calls;
            row.cols = (sums->cols + calls / 2) / calls;
        }
        row.calls += calls;
        row.seconds += 1e-9 * (double)nanoseconds;
    }
    copy_printable(slot->name, row.name);
    return row;
}

static int by_falling_time(const void *first, const void *second)
{
    const summary_row *x = first, *y = second;
    return (x->seconds < y->seconds) - (x->seconds > y->seconds);
}

void summarize(const tally *counts, double run_seconds, summary *all)
{
    all->run_seconds = run_seconds;
    all->seconds = 0;
    all->count = 0;
    for (const tally_slot *slot = counts->slots; slot < counts->slots + TALLY_ROUTINES; slot++) {
        const summary_row row = row_of(slot);
        if (row.calls > 0) {
            all->rows[all->count++] = row;
            all->seconds += row.seconds;
        }
    }
    qsort(all->rows, all->count, sizeof *all->rows, by_falling_time);
}

/* LAPACK's time for the same calls is unknown, so the gain is Amdahl's law on an
 * assumption that is stated. */
static void print_verdict(const summary *all, FILE *stream)
{
    const double share = all->seconds / all->run_seconds;
    fprintf(stream, "libqr took %.3f s, %.1f%% of the run's %.3f s.\n", all->seconds, 100 * share,
            all->run_seconds);
    if (share > 1)
        fputs("That is more than all of it, because calls in several threads or processes overlapped.\n",
              stream);
    else
        fprintf(
            stream,
            "If LAPACK needs 2 to 3 times as long for these calls, the run was %.2f to %.2f times as fast.\n",
            1 + share, 1 + 2 * share);
}

void print_summary(const summary *all, FILE *stream)
{
    fprintf(stream, "%12s %12s  %-16s %7s  typical size\n", "calls", "seconds", "routine", "share");
    for (const summary_row *row = all->rows; row < all->rows + all->count; row++)
        fprintf(stream, "%12" PRIu64 " %12.6f  %-16s %6.1f%%  %" PRIu64 " x %" PRIu64 "\n", row->calls,
                row->seconds, row->name, 100 * row->seconds / all->run_seconds, row->rows, row->cols);
    print_verdict(all, stream);
}
