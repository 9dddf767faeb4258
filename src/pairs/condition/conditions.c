/* Kagstrom and Poromaa, "Computing eigenspaces with specified eigenvalues of a regular matrix pair (A, B) and
 * condition estimation" (1996). */
#include "pairs/condition/conditions.h"

#include "pairs/condition/sylvester.h"
#include "schur/form.h"
#include "schur/norm_estimate.h"

static sylvester_pairs pairs_of(matrix s, matrix t, index_range first, index_range second)
{
    return (sylvester_pairs){diagonal_block(s, first), diagonal_block(t, first), diagonal_block(s, second),
                             diagonal_block(t, second)};
}

/* R (0) or L (1) within the vector of all unknowns. */
static matrix unknown(const sylvester_pairs *pairs, scalar *x, idx which)
{
    const idx m = pairs->a.rows, n = pairs->b.rows;
    return view(x + which * m * n, m, n, m);
}

projection_bounds bound_cluster_projections(matrix s, matrix t, idx m, scalar *room)
{
    const sylvester_pairs pairs = pairs_of(s, t, (index_range){0, m}, (index_range){m, s.rows});
    const matrix r = unknown(&pairs, room, 0), l = unknown(&pairs, room, 1);
    copy_matrix(block(s, 0, m, m, r.cols), r);
    copy_matrix(block(t, 0, m, m, l.cols), l);
    const real scale = solve_coupled_sylvester(AS_IS, pairs, r, l).scale;
    return (projection_bounds){scale / length2(scale, joint_frobenius_norm(l, NO_MATRIX)),
                               scale / length2(scale, joint_frobenius_norm(r, NO_MATRIX))};
}

static real apply_inverse(void *context, operation op, scalar *x)
{
    const sylvester_pairs *pairs = context;
    return solve_coupled_sylvester(op, *pairs, unknown(pairs, x, 0), unknown(pairs, x, 1)).scale;
}

static real estimate_separation(separation_norm norm, sylvester_pairs pairs, scalar *room)
{
    if (norm == IN_ONE_NORM)
        return estimate_reciprocal_norm(2 * pairs.a.rows * pairs.b.rows, apply_inverse, &pairs, room);
    bool perturbed = false;
    return bound_pencil_separation(BY_SIGNS, pairs, unknown(&pairs, room, 0), unknown(&pairs, room, 1),
                                   &perturbed);
}

void estimate_cluster_separations(separation_norm norm, matrix s, matrix t, idx m, real dif[2], scalar *room)
{
    const index_range cluster = {0, m}, rest = {m, s.rows};
    dif[0] = estimate_separation(norm, pairs_of(s, t, cluster, rest), room);
    dif[1] = estimate_separation(norm, pairs_of(s, t, rest, cluster), room);
}
