/* What the batched functions of qr/qr.h share: the checks of their stacks, and the loop over the members. */
#pragma once

#include "api/call.h"
#include "batch/batch.h"

/** A stack as the caller passes it. */
typedef struct {
    const char *name;
    const void *data;
    idx ld, stride;
} stack_argument;

/** The arguments x, ldx and stride_x. */
#define STACK_ARGUMENT(x) ((stack_argument){#x, x, ld##x, stride_##x})
/** The arguments x and stride_x. */
#define LIST_ARGUMENT(x) ((stack_argument){#x, x, 0, stride_##x})

matrix_stack input_stack(api_call *call, idx count, stack_argument given, idx rows, idx cols)
    QR_GENERIC(input_stack);

/** These may be NULL. Each entry has so many `parts`: 1 if it is real, 2 if it is complex. */
matrix_stack output_stack(api_call *call, idx count, stack_argument given, idx rows, idx cols, idx parts)
    QR_GENERIC(output_stack);
matrix_stack optional_list(api_call *call, idx count, stack_argument given, idx length, idx parts)
    QR_GENERIC(optional_list);

matrix_stack required_list(api_call *call, idx count, stack_argument given, idx length, idx parts)
    QR_GENERIC(required_list);

/** One problem of a batch, by columns. A and B are copies for the solver to overwrite. Complex results of a
 *  real problem have their leading dimensions in reals. */
typedef struct {
    const batch *job;
    matrix a, b, results[MOST_RESULTS];
    void *lists[MOST_LISTS];
    idx rank, rank_of_b;
} batch_member;

typedef struct {
    qr_code (*solve)(batch_member *member, arena *scratch);
    lane_method lanes;
    /** What is read of A and B. */
    enum { WHOLE_MATRICES, ONE_TRIANGLE, BELOW_DIAGONAL } reads;
    /** So many of them are copied to the first results, where those are wanted and have their shape. */
    int copies_in_results;
    /** If A is empty the results are zero, and not the identity. */
    bool results_are_solutions;
} batch_solver;

/** Ends the checks, solves all members, and finishes the call. */
qr_status solve_batch(api_call *call, const batch_solver *solver, const batch *job, qr_code *codes)
    QR_GENERIC(solve_batch);

static inline qr_code code_of(outcome result)
{
    return result == SOLVED ? QR_OK : result == OUT_OF_MEMORY ? QR_NO_MEMORY : QR_NO_CONVERGENCE;
}
