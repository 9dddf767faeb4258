/* Sorting a Schur form. */
#pragma once

#include "schur/form.h"

/** Moves the chosen eigenvalues to the top, keeping the order among them and among the others. Returns false
 * if a real pair was too close to another block to pass it; T is then partly sorted. It is slower with no
 * scratch. LAPACK: within xTRSEN. */
bool reorder_schur_form(const schur_problem *problem, selection chosen, arena *scratch)
    QR_GENERIC(reorder_schur_form);

/** Scalars of scratch that make it fast. */
idx reorder_scratch(idx n) QR_GENERIC(reorder_scratch);
