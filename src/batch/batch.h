/* Stacks of problems of one shape, and their solvers for small matrices, one in each vector lane.
 *
 * Rounding can decide how many sweeps an eigenvalue takes, and so the signs of the vectors. So on its way to
 * the values a lane makes the very roundings of the solver for single matrices. It leaves the member to that
 * solver where it cannot follow, or cannot confirm a small value or the rank. No lane depends on its
 * neighbours. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

#include <stdint.h>

/** Entry (i, j) of member k is i * down + j * across + k * next reals from `data`, which is NULL for a stack
 *  that is empty or not wanted. A list of values is one column. */
typedef struct {
    real *data;
    idx rows, cols;
    idx parts; /* reals in an entry */
    idx down, across, next;
} matrix_stack;

static inline bool is_by_rows(const matrix_stack *stack)
{
    return stack->down != stack->parts;
}

enum { MOST_LISTS = 2, MOST_RESULTS = 4 };

/** The lists and the results are in the order of the arguments in qr/qr.h. */
typedef struct {
    idx count;
    matrix_stack a, b, lists[MOST_LISTS], results[MOST_RESULTS];
    triangle part; /* of a Hermitian A */
    real rcond;
    idx *ranks, *ranks_of_b;
} batch;

typedef enum {
    NO_LANES,
    QR_IN_LANES, /* in the form of reflectors, if there is a list for tau */
    FORMING_IN_LANES,
    EIGH_IN_LANES, /* of a pair, if there is a B */
    SVD_IN_LANES,
    LSTSQ_IN_LANES,
    PINV_IN_LANES,
} lane_method;

/** The members that are solved together, at most 64, and the bytes of scratch for them. */
typedef struct {
    idx members, bytes;
} group_size;

/** No bytes if the lanes would not pay. */
group_size size_of_group(lane_method method, const batch *job) QR_KERNEL(size_of_group);

/** Returns a bit for each of the members that it has left out, and for which it has written nothing. */
uint64_t solve_group(lane_method method, const batch *job, index_range members, void *scratch)
    QR_KERNEL(solve_group);
