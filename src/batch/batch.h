/* Stacks of problems of one shape. */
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

enum { MOST_LISTS = 2, MOST_RESULTS = 4 };

/** The lists and the results are in the order of the arguments in qr/qr.h. */
typedef struct {
    idx count;
    matrix_stack a, b, lists[MOST_LISTS], results[MOST_RESULTS];
    triangle part; /* of a Hermitian A */
    real rcond;
    idx *ranks;
} batch;
