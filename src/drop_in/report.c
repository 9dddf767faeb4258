#include "drop_in/report.h"

#include "drop_in/summary.h"

static void print_likely_reason(const tally *counts)
{
    fputs("qr-run: no routine of libqr was reached.\n", stderr);
    if (!counts->was_loaded) {
        fputs("libqr was never loaded: the program is probably static, setuid or for another CPU.\n", stderr);
    } else if (!counts->saw_lapack) {
        fputs("No LAPACK library was loaded: the program uses none, has its own copy linked in, or cleared\n"
              "LD_PRELOAD before it started the process that does.\n",
              stderr);
    } else {
        fputs("The program loaded ", stderr);
        char name[TALLY_NAME_BYTES];
        copy_printable(counts->lapack_file, name);
        fputs(name, stderr);
        fputs(". Either it solved no eigenvalue or singular value problem,\n"
              "or it looks its routines up in that file itself, as Julia does.\n",
              stderr);
    }
}

void print_report(const tally *counts, double run_seconds)
{
    static summary all;
    summarize(counts, run_seconds, &all);
    if (all.count == 0) {
        print_likely_reason(counts);
        return;
    }
    fputs("qr-run: libqr was reached.\n", stderr);
    print_summary(&all, stderr);
}
