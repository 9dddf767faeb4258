/* The CS decomposition of two blocks whose q columns together are orthonormal:
 *
 *     top = U1 [I 0 0; 0 C 0; 0 0 0] V^H,     bottom = U2 [0 0 0; 0 S 0; 0 0 I] V^H,     C^2 + S^2 = I. */
#pragma once

#include "cosine_sine/followers.h"

/** The order of C and S. */
static inline idx angle_count(idx top_rows, idx bottom_rows, idx q)
{
    return min(min(top_rows, bottom_rows), min(q, top_rows + bottom_rows - q));
}

typedef struct {
    matrix top, bottom; /* destroyed */
    followers u1, u2;
    matrix vh;             /* multiplied by V^H from the left; it may be empty */
    real *cosines, *sines; /* of angles that increase, up to rounding errors */
    svd_room room;         /* for the order of C, but with at least q taus */
} two_by_one_problem;

/** Each cosine and sine is accurate to an ulp of 1. It finishes, more slowly, with no scratch at all. */
outcome decompose_two_by_one(const two_by_one_problem *problem, arena *scratch)
    QR_GENERIC(decompose_two_by_one);
