/* The results as a table, a CSV file and a plot. */
#pragma once

#include "options.h"

#include <stdio.h>

/** One case in each library. A library that failed has NaN seconds. */
typedef struct {
    outcome of[MAX_LIBRARIES];
} standings;

/** libqr's speed-up over its fastest peer; NaN if there is none to compare. */
double speedup(const run_plan *plan, const standings *row);

/** Whether the library finished, with errors at LAPACK's level. */
bool is_sound(const outcome *result);

void print_heading(const run_plan *plan);
void print_case(const run_plan *plan, idx which, const standings *row);
void print_summary(const run_plan *plan, const standings *rows);

/** Creates the file and writes its heading. */
FILE *open_csv(const char *path);
void write_csv(FILE *csv, const run_plan *plan, idx which, const standings *row);

void write_quoted(FILE *csv, const char *text);

/** Speed-up against n. Cases that differ only in n make a curve. */
void draw_plot(const run_plan *plan, const standings *rows);
