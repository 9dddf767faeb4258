/* Hager's method as Higham refined it ("FORTRAN codes for estimating the one-norm of a real or complex
 * matrix"). |M x|_1 is convex in x, so its maximum on the unit ball lies at a unit vector; the gradient
 * M^H sign(M x) points to the next one to try. Every trial gives a lower bound on the norm. */
#include "schur/norm_estimate.h"

enum { MOST_UNIT_VECTORS = 4 };

/* |x|_1 / |M x|_1, for an x of the given norm. */
static real reciprocal_growth(idx n, scaled_product *product, void *context, scalar *x, real norm)
{
    real scale = product(context, AS_IS, x), sum = 0;
    for (idx i = 0; i < n; i++)
        sum += magnitude(x[i]);
    return scale * norm / real_max(SAFE_MIN, sum);
}

/* Turns M x into the gradient, and returns the place of its largest entry. */
static idx steepest_direction(idx n, scaled_product *product, void *context, scalar *x)
{
    for (idx i = 0; i < n; i++) {
        real size = magnitude(x[i]);
        x[i] = size > SAFE_MIN ? x[i] / size : IS_COMPLEX || re(x[i]) > 0 ? 1 : -1;
    }
    product(context, ADJOINT, x);
    idx steepest = 0;
    for (idx i = 1; i < n; i++)
        if (magnitude(x[i]) > magnitude(x[steepest]))
            steepest = i;
    return steepest;
}

real estimate_reciprocal_norm(idx n, scaled_product *product, void *context, scalar *x)
{
    for (idx i = 0; i < n; i++)
        x[i] = 1 / (real)n;
    real best = reciprocal_growth(n, product, context, x, 1);
    if (n == 1)
        return best;
    for (idx trial = 0, last = 0; trial < MOST_UNIT_VECTORS; trial++) {
        idx next = steepest_direction(n, product, context, x);
        if (trial > 0 && magnitude(x[last]) == magnitude(x[next]))
            break;
        for (idx i = 0; i < n; i++)
            x[i] = i == next ? 1 : 0;
        real found = reciprocal_growth(n, product, context, x, 1);
        if (!(found < best))
            break;
        best = found;
        last = next;
    }
    /* A vector of alternating signs and growing sizes catches the matrices that fool the search. */
    for (idx i = 0; i < n; i++)
        x[i] = (i % 2 ? (real)-1 : 1) * (1 + (real)i / (real)(n - 1));
    return real_min(reciprocal_growth(n, product, context, x, (real)1.5 * (real)n), best);
}
