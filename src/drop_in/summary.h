/* A tally as its readers want it: a row for each routine, and libqr's share of the run. */
#pragma once

#include "core/tally.h"

#include <stdio.h>

typedef struct {
    char name[TALLY_NAME_BYTES];
    uint64_t calls;
    double seconds;
    uint64_t rows, cols; /* the typical size: the mean in the size class that took the most time */
} summary_row;

typedef struct {
    double run_seconds, seconds;
    size_t count;
    summary_row rows[TALLY_ROUTINES]; /* by falling time */
} summary;

void summarize(const tally *counts, double run_seconds, summary *all) QR_UNTYPED(summarize);

void print_summary(const summary *all, FILE *stream) QR_UNTYPED(print_summary);

/** Other processes write a tally, so a name in it may be unterminated or hold anything. */
void copy_printable(const char from[TALLY_NAME_BYTES], char to[TALLY_NAME_BYTES]) QR_UNTYPED(copy_printable);
