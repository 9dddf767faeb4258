#include "drop_in/report.h"

#include "drop_in/summary.h"

#include <stdio.h>

static summary all;

/* Only what was seen, and what holds for every program. */
static void explain_silence(const tally *counts)
{
    if (!counts->was_loaded) {
        fputs(
            "libqr was never loaded. It cannot enter a program that is static, setuid or for another CPU.\n",
            stderr);
        return;
    }
    for (const tally_note *note = counts->notes; note < counts->notes + TALLY_NOTES; note++)
        if (note->kind == LAPACK_LIBRARY) {
            char name[sizeof note->subject];
            copy_printable(name, note->subject, sizeof name);
            fprintf(stderr, "The program loaded %s.\n", name);
        }
    fputs("qr-run serves only libqr's own routines, called through the loader by a process that keeps "
          "LD_PRELOAD.\n"
          "It does not see routines that a program looks up by itself, as Julia does.\n",
          stderr);
}

void print_report(const finished_run *run)
{
    summarize(run->counts, run->seconds, &all);
    fputs(all.count > 0 ? "qr-run: libqr was reached.\n" : "qr-run: ", stderr);
    static char text[SUMMARY_TEXT_BYTES];
    write_summary(&all, text, sizeof text);
    fputs(text, stderr);
    if (all.count == 0 && (all.miss_count == 0 || !run->counts->was_loaded))
        explain_silence(run->counts);
}

void print_comparison(const finished_run *with_libqr, const finished_run *without)
{
    summarize(without->counts, without->seconds, &all);
    if (without->status != 0)
        fprintf(stderr, "No comparison: the run %s libqr failed.\n", with_libqr->status ? "with" : "without");
    else if (all.count > 0)
        fputs("No comparison: the command reaches libqr without qr-run too.\n", stderr);
    else
        fprintf(stderr, "Without libqr %.3f s, with it %.3f s: %.2f times as fast, in one run of each.\n",
                without->seconds, with_libqr->seconds, without->seconds / with_libqr->seconds);
}
