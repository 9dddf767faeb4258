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

static void bound_projections(matrix s, matrix t, idx m, cluster_conditions wanted, scalar *room)
{
    const sylvester_pairs pairs = pairs_of(s, t, (index_range){0, m}, (index_range){m, s.rows});
    const matrix r = unknown(&pairs, room, 0), l = unknown(&pairs, room, 1);
    copy_matrix(block(s, 0, m, m, r.cols), r);
    copy_matrix(block(t, 0, m, m, l.cols), l);
    const real scale = solve_coupled_sylvester(AS_IS, pairs, r, l).scale;
    *wanted.of_l = scale / length2(scale, joint_frobenius_norm(l, NO_MATRIX));
    *wanted.of_r = scale / length2(scale, joint_frobenius_norm(r, NO_MATRIX));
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

bool find_cluster_conditions(matrix s, matrix t, idx m, cluster_conditions wanted, arena *scratch)
{
    const index_range cluster = {0, m}, rest = {m, s.rows};
    if (wanted.of_r)
        *wanted.of_r = *wanted.of_l = m >= 0;
    if (wanted.separations)
        wanted.separations[0] = wanted.separations[1] = m >= 0 ? joint_frobenius_norm(s, t) : 0;
    if (m <= 0 || m == s.rows || (!wanted.of_r && !wanted.separations))
        return true;
    const arena_mark mark = mark_of(scratch);
    scalar *room = RESERVE(scratch, scalar, 2 * m * length_of(rest));
    if (room && wanted.of_r)
        bound_projections(s, t, m, wanted, room);
    if (room && wanted.separations) {
        wanted.separations[0] = estimate_separation(wanted.norm, pairs_of(s, t, cluster, rest), room);
        wanted.separations[1] = estimate_separation(wanted.norm, pairs_of(s, t, rest, cluster), room);
    }
    release_to(scratch, mark);
    return room != NULL;
}
