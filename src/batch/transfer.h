/* Between the members of a stack and the lanes. A member lies in memory as lines, which are its rows or its
 * columns. In `room` its lines follow each other, and lane k of each vec is a real of member first + k. The
 * room must be REAL_LANES vecs longer than a member. */
#pragma once

#include "batch/batch.h"
#include "simd/reals.h"

/** The lanes after the last member repeat it.  */
void gather_members(const matrix_stack *from, idx first, idx members, vec *room)
    QR_REAL_KERNEL(gather_members);

/** For the lanes whose bits are set. */
void scatter_members(const vec *room, unsigned wanted, idx first, const matrix_stack *to)
    QR_REAL_KERNEL(scatter_members);
