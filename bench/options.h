/* From the command line to the list of cases. */
#pragma once

#include "benchmark.h"

enum { MAX_LIBRARIES = 8 };

typedef struct {
    library libraries[MAX_LIBRARIES]; /* libqr, then its peers */
    idx library_count;
    bench_case *cases;
    idx case_count;
    const char *csv, *plot;
    idx *cores;       /* ends with 0; NULL unless scaling is asked for */
    double bandwidth; /* in bytes a second */
} run_plan;

/** Fails on a bad option, before anything runs. */
run_plan read_options(int argc, char **argv);
