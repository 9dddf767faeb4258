/* Solvers for small matrices, one in each vector lane. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

#include <stdint.h>

/** Matrix k of the stack starts k * stride scalars after the first. A NULL stack is not wanted. */
typedef struct {
    matrix first;
    idx stride;
} matrix_stack;

static inline matrix member_of(matrix_stack stack, idx k)
{
    matrix a = stack.first;
    return a.data ? view(a.data + k * stack.stride, a.rows, a.cols, a.ld) : NO_MATRIX;
}

/** A = U diag(values) U^H for Hermitian matrices, given by their lower triangles;
 *  else A = U diag(values) VH. */
typedef struct {
    bool is_hermitian;
    idx count;
    matrix_stack a, u, vh;
    real *values;
    idx values_stride;
} batch;

enum { MAX_GROUP = 64 };

/** The matrices that are solved together, and the bytes of scratch for them. */
typedef struct {
    idx members, bytes;
} group_size;

group_size size_of_group(idx rows, idx cols) QR_KERNEL(size_of_group);

/** These solve the group that starts at matrix `first`. They return a bit for each matrix that they left
 *  untouched, because it has an entry that is not finite or did not converge. */
uint64_t diagonalize_group(const batch *job, idx first, void *scratch) QR_KERNEL(diagonalize_group);
uint64_t decompose_group(const batch *job, idx first, void *scratch) QR_KERNEL(decompose_group);
