/* How the Python package calls a solver on stacks. Each STACK_ROUTINE is exported as qr_bindings_NAME_d and
 * so on, and takes one request, whose arrays give it all sizes. libqr/_calls.py repeats these structures. */
#pragma once

#include "core/base.h"
#include "qr/qr.h"

enum { MOST_OPERANDS = 10, MOST_OPTIONS = 5 };

/** Entry (i, j) of member k is i * down + j * across + k * next bytes from `data`, which is NULL for a result
 *  that is not wanted. Either the rows or the columns are contiguous. A list is one column. */
typedef struct {
    char *data;
    idx rows, cols, down, across, next;
} operand;

typedef struct {
    idx count;
    double options[MOST_OPTIONS];
    operand x[MOST_OPERANDS];
} request;

typedef qr_status stack_routine(const request *given);

#define STACK_ROUTINE(name)                                                                                  \
    QR_API stack_routine API(bindings_##name);                                                               \
    qr_status API(bindings_##name)(const request *given)

/** START, under a name for reports as if it were of qr/qr.h. */
#define START_AS(call, name) start_call(call, QR_QUOTE(API(name)))

/** As a batch takes it, for entries of so many bytes. */
static inline idx leading_dimension(const operand *x, idx bytes)
{
    if (x->rows == 0 || x->cols == 0)
        return 1;
    if ((x->rows == 1 || x->down == bytes) && (x->cols == 1 || x->across >= x->rows * bytes))
        return x->cols == 1 ? x->rows : x->across / bytes;
    return QR_BY_ROWS(x->down / bytes);
}

/* Operand i of a routine's request, as arguments of qr/qr.h. */
#define ROWS(i) (given->x[i].rows)
#define COLS(i) (given->x[i].cols)
#define DATA(type, i) ((type *)given->x[i].data)
#define LD(type, i) leading_dimension(given->x + (i), sizeof(type))
#define STRIDE(type, i) (given->x[i].next / (idx)sizeof(type))
#define LISTS(type, i) DATA(type, i), STRIDE(type, i)
#define MATRICES(type, i) DATA(type, i), LD(type, i), STRIDE(type, i)
#define MEMBER(type, i, k) ((type *)(given->x[i].data ? given->x[i].data + (k)*given->x[i].next : NULL))

/** NumPy arrays for a routine. The first is a stack of matrices, and the others have the same stack. */
typedef struct {
    stack_routine *routine;
    idx object_bytes; /* the head that all Python objects have */
    const char *none;
    idx option_count, array_count;
    union {
        double option;
        const char *array;
    } words[]; /* the options, and then the arrays */
} array_request;

QR_API qr_status qr_bindings_on_arrays(const array_request *given);
