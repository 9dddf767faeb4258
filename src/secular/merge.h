/* The step of divide and conquer that joins two halves.
 *
 * In the bases of the halves' vectors, a tridiagonal matrix is diag(d) + rho z z^T. A bidiagonal one is
 * diag(d) with the full row z between the halves, where d is 0. Either way the new values are the roots of a
 * secular equation, and the new vectors are the old ones times that equation's. */
#pragma once

#include "secular/equation.h"
#include "secular/tree.h"

/** Rotation k is (x, y) <- (c x + s y, c y - s x) on the vectors x = filled[k] and y = emptied[k]. */
typedef struct {
    idx count;
    int *filled, *emptied;
    real *c, *s;
} deflating_rotations;

/** All arrays have an entry for each row. The upper half has n / 2 of those. */
typedef struct {
    idx n;
    bool is_bidiagonal;
    real *d;                      /* the halves' values */
    int *order;                   /* each half's own indices by increasing value */
    real *z;                      /* destroyed */
    real factor, rho, negligible; /* the equation is that of d times `factor` */

    /* Results. */
    deflating_rotations rotations;
    idx kept;
    int *columns; /* the kept vectors by increasing pole, then the deflated ones by decreasing value */
    real *poles, *weights, *fitted;
    secular_root *roots;
} merge;

/** Sets aside the vectors that are those of the whole already.  LAPACK: xLAED2, xLAED8, xLASD2, xLASD7. */
void deflate_poles(merge *m) QR_REAL(deflate_poles);

/** Finds the roots, and the weights for which they are exact.  LAPACK: xLAED9, xLASD8. */
void solve_secular_equation(const merge *m) QR_REAL(solve_secular_equation);

/** If a bidiagonal matrix keeps only its pole at zero, the weight is the value and there is no equation. */
static inline bool has_equation(const merge *m)
{
    return m->kept > m->is_bidiagonal;
}

/** New value number i < kept, in increasing order, times the factor. */
static inline real scaled_value(const merge *m, idx i)
{
    if (!has_equation(m))
        return fabs(m->weights[0]);
    const secular_root x = m->roots[i];
    return x.origin +
           (m->is_bidiagonal ? x.offset / (x.origin + sqrt(square(x.origin) + x.offset)) : x.offset);
}

/** Once d holds the new values, sorts `order` for the whole. The roots are in its first `kept` places,
 *  increasing or decreasing, and `columns` says where the deflated values are.  LAPACK: xLAMRG. */
void order_merged_values(const merge *m, bool roots_decrease) QR_REAL(order_merged_values);
