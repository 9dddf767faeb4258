/* The eigenvalues alpha / beta of a pencil. */
#pragma once

#include "pairs/pencil.h"

/** beta is real and not negative, and 0 for an infinite eigenvalue. */
typedef struct {
    spectrum alpha;
    scalar *beta;
} ratio_list;

/** Makes B's diagonal real and not negative in the blocks of order 1 of a Schur form, and lists the
 * eigenvalues in `range`. Those of a conjugate pair are exact conjugates, the upper one first. */
void read_ratios(pencil p, index_range range, ratio_list values) QR_GENERIC(read_ratios);

/** Undoes the scaling of A and B by these factors. Where alpha or beta would overflow, both shrink. */
void unscale_ratios(ratio_list values, index_range range, real a_factor, real b_factor)
    QR_GENERIC(unscale_ratios);

/** The answer to input that is not finite. */
void set_ratios_to_nan(ratio_list values, idx n) QR_GENERIC(set_ratios_to_nan);
