/* The product of a matrix with the vectors of a large secular equation, in O(sqrt(order)) per entry. */
#pragma once

#include "core/matrix.h"
#include "secular/equation.h"

/** The vectors of a solved equation: W(i, j) = z_i scales[j] / (p_i - root j). */
typedef struct {
    secular_equation equation; /* with the fitted z */
    const secular_root *roots;
    bool roots_decrease; /* across W */
    real *scales;
} secular_vectors;

/** C <- X times some rows of W. */
typedef struct {
    secular_vectors w;
    secular_equation part; /* their poles, increasing, with a z_i for each column of X */
    real_matrix x, c;
} secular_product;

/** Whether this is the faster way for so many roots and rows, given `room` reals of scratch. */
bool far_field_pays(idx roots, idx rows, idx room) QR_REAL(far_field_pays);

/** Finds the scales that give W unit columns. `scratch` has `room` reals, no fewer than the roots. */
void find_secular_scales(const secular_vectors *w, real *scratch, idx room) QR_REAL(find_secular_scales);

/** X has no more columns than one more than the rows that far_field_pays was asked about. */
void multiply_with_far_field(const secular_product *product, real *scratch, idx room)
    QR_REAL(multiply_with_far_field);
