/* Lists of choices, as the user wrote them, and the cases that they stand for: every combination. */
#pragma once

#include "options.h"

typedef enum {
    ROUTINES,
    JOBS,
    KINDS,
    TRIANGLES,
    PADDING,
    SUBSET,
    SUBDIAGONALS,
    THREADS,
    SIZES, /* lists; the last varies fastest */
    MATRIX_A,
    MATRIX_B,
    SEED,
    ROUNDS,
    SECONDS,
    CHOICE_COUNT
} choice;

/** Fails, with a message that names `what`, unless the text is such a number. */
idx whole_number(const char *text, const char *what, idx least, idx most);

void add_cases(run_plan *plan, const char *const choices[CHOICE_COUNT]);

/** What sets a case apart from the defaults, such as "dsyevr V 2000 graded subset=10". */
const char *label_of(const bench_case *task, bool with_size);
const char *kind_of(const bench_case *task);
