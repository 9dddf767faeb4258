/* The secular equation of divide and conquer,
 *
 *     1 / rho + sum_j z_j^2 / (p_j - x) = 0,
 *
 * whose roots are the eigenvalues of diag(p) + rho z z^T. The poles are p_j = d_j for a tridiagonal matrix
 * and p_j = d_j^2 for a bidiagonal one. Root i lies between poles i and i + 1. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/* A division costs as much as this many multiply-adds of a product. */
enum { DIVISION_WORK = 10 };

/** Deflated and scaled: rho > 0, z has about unit length and no negligible entry, and the largest of |p_j|
 *  and rho is of order 1. d increases strictly, from d_0 >= 0 if it is squared. */
typedef struct {
    idx order;
    const real *d, *z;
    real rho;
    bool is_squared;
} secular_equation;

/** x = p(origin) + offset, where origin is the d_j of the nearer pole. Every p_j - x then follows to high
 *  relative accuracy. A singular value is origin + offset / (origin + sqrt(origin^2 + offset)). */
typedef struct {
    real origin, offset;
} secular_root;

/** Finds roots[first ... first + count - 1]. It cannot fail, and a root does not depend on the range that it
 *  is asked for in, so tasks may share the work freely.  LAPACK: xLAED4, xLASD4. */
void find_secular_roots(const secular_equation *equation, idx first, idx count, secular_root *roots)
    QR_REAL_KERNEL(find_secular_roots);

/** Finds fitted[first ... first + count - 1] of the z for which all the computed roots are exact. Vectors
 *  formed from it are orthogonal (Gu and Eisenstat). */
void fit_secular_weights(const secular_equation *equation, const secular_root *roots, idx first, idx count,
                         real *fitted) QR_REAL_KERNEL(fit_secular_weights);

/** Forms the unit vector with entries c z_j / (p_j - x), and returns c > 0. Here z is the fitted one, and d
 *  and z may be in any order, such as the one that the product with the old vectors wants. */
real form_secular_vector(const secular_equation *equation, secular_root root, real *vector)
    QR_REAL_KERNEL(form_secular_vector);

/** The same entries for a given c. */
void fill_secular_entries(const secular_equation *equation, secular_root root, real c, real *vector)
    QR_REAL_KERNEL(fill_secular_entries);

/** Multiplies row i of X by weights[i], replaces row `special`, whose weight is 0, with `entries`, and scales
 *  each column to unit length. */
void weigh_and_normalize(real_matrix x, const real *weights, idx special, const real *entries)
    QR_REAL_KERNEL(weigh_and_normalize);
