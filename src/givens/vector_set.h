/* Vectors that real rotations combine: the columns or rows of a real or complex matrix. */
#pragma once

#include "core/matrix.h"

typedef enum { FORWARD, BACKWARD } direction;

typedef struct {
    real_matrix stored; /* as_real of the matrix */
    bool are_rows;
    idx parts; /* reals in an entry */
} vector_set;

static inline vector_set columns_of(matrix a)
{
    return (vector_set){as_real(a), false, PARTS};
}

static inline vector_set rows_of(matrix a)
{
    return (vector_set){as_real(a), true, PARTS};
}

static inline idx vectors_in(vector_set set)
{
    return set.are_rows ? set.stored.rows / set.parts : set.stored.cols;
}

/** Reals in each vector. */
static inline idx vector_length(vector_set set)
{
    return set.are_rows ? set.stored.cols * set.parts : set.stored.rows;
}

static inline real_matrix vector_of(vector_set set, idx j)
{
    real_matrix a = set.stored;
    return set.are_rows ? real_block(a, j * set.parts, 0, set.parts, a.cols) : real_block(a, 0, j, a.rows, 1);
}
