/* One step of a recipe, made ready to run on a pool of problems. */
#pragma once

#include "lapack/recipes.h"

typedef struct {
    const char *symbol;
    any_function *routine;
    operands *pool;
    idx count;
    void *(*arguments)[MAX_ARGUMENTS];
} pooled_call;

bool has_argument(const step *call, int code);

/** Finds the routine, which must be the library's own if it is timed,
 *  and gives it the workspace it asks for. */
pooled_call prepare_call(const step *call, const library *from, bool is_timed, operands *pool, idx count);

/** Takes a pooled_call. */
void run_call(void *context);

/** Fails unless INFO is 0 on every problem. */
void check_info(const pooled_call *call, const library *from);
