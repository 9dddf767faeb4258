/* A tally as its readers want it: a row for each routine, libqr's share of the run, and what it missed. */
#pragma once

#include "core/tally.h"

enum { PROBLEM_BYTES = 16, MOST_MISSES = 128 };

typedef struct {
    char name[TALLY_NAME_BYTES], problem[PROBLEM_BYTES];
    uint64_t calls;
    double seconds;
    uint64_t members, rows, cols; /* the typical size: the mean in the size class that took the most time */
} summary_row;

/** A routine with the calls that were handed back, or else a file that cannot be reached. */
typedef struct {
    char subject[TALLY_PATH_BYTES], reason[TALLY_REASON_BYTES];
    uint64_t calls;
} summary_miss;

typedef struct {
    double run_seconds, seconds;
    size_t count, miss_count;
    summary_row rows[TALLY_ROUTINES]; /* by falling time */
    summary_miss misses[MOST_MISSES]; /* the routines first */
} summary;

void summarize(tally *counts, double run_seconds, summary *all) QR_UNTYPED(summarize);

/** Writes the rows and libqr's share, and then the misses, as far as there is room. */
void write_summary(const summary *all, char *text, size_t room) QR_UNTYPED(write_summary);

enum { SUMMARY_TEXT_BYTES = 512 * TALLY_ROUTINES };

/** As copy_text. Other processes write a tally, so a text in it may hold anything. */
void copy_printable(char *to, const char *from, size_t room) QR_UNTYPED(copy_printable);
