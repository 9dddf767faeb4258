/* The condition of the cluster of eigenvalues in the first m rows of a generalized Schur form, 0 < m < n.
 * Each function takes 2 m (n - m) scalars of `room`. */
#pragma once

#include "core/matrix.h"

/** (1 + |L|_F^2)^-1/2 and (1 + |R|_F^2)^-1/2 for the R and L that decouple the cluster from the rest. */
typedef struct {
    real of_l, of_r;
} projection_bounds;

projection_bounds bound_cluster_projections(matrix s, matrix t, idx m, scalar *room)
    QR_GENERIC(bound_cluster_projections);

typedef enum { IN_FROBENIUS_NORM, IN_ONE_NORM } separation_norm;

/** Estimates Dif_u and Dif_l, the separations of the cluster from the rest, and the other way round. */
void estimate_cluster_separations(separation_norm norm, matrix s, matrix t, idx m, real dif[2], scalar *room)
    QR_GENERIC(estimate_cluster_separations);
