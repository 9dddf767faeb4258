/* The condition of the cluster of eigenvalues in the first m rows of a generalized Schur form. */
#pragma once

#include "core/matrix.h"

typedef enum { IN_FROBENIUS_NORM, IN_ONE_NORM } separation_norm;

/** Where the results go; NULL for those that are not wanted. */
typedef struct {
    real *of_r, *of_l; /* (1 + |R|_F^2)^-1/2 and its like, for the R and L that decouple the cluster; both or
                          neither */
    real *
        separations; /* estimates of Dif_u and Dif_l: of the cluster from the rest, and the other way round */
    separation_norm norm;
} cluster_conditions;

/** A negative m says that the cluster could not be gathered, and gives zeros. Returns false if there is no
 *  scratch for 2 m (n - m) scalars.  LAPACK: within xTGSEN. */
bool find_cluster_conditions(matrix s, matrix t, idx m, cluster_conditions wanted, arena *scratch)
    QR_GENERIC(find_cluster_conditions);
