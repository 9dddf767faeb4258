/* Balancing: a permutation that isolates eigenvalues, and a diagonal scaling of the rest. */
#pragma once

#include "core/dispatch.h"
#include "schur/form.h"

typedef struct {
    bool permute, scale;
} balance_job;

/** `record` is in LAPACK's format: within the active range the scale of each column, and outside it the
 * place, counted from 1, that each row and column was exchanged with. */
typedef struct {
    balance_job job;
    index_range active;
    real *record;
} balancing;

/** A <- D^-1 P^T A P D. It sets the active range and fills the record. Returns false if it met a NaN.
 *  LAPACK: xGEBAL. */
bool balance_matrix(matrix a, balancing *how) QR_KERNEL(balance_matrix);

/** Turns the balanced matrix's vectors into the original's.  LAPACK: xGEBAK. */
void unbalance_vectors(side which, const balancing *how, matrix v) QR_KERNEL(unbalance_vectors);
