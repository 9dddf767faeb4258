/* Reads reflectors out of their layouts.
 *
 * Every layout comes down to P = H_0 H_1 ... H_k-1: Q is P for AS_QR, P^H for AS_LQ, and for AS_QL the
 * adjoint of the P made with conjugated taus. */
#pragma once

#include "householder/compact_wy.h"
#include "householder/reflectors.h"

static inline idx count_of(reflectors q)
{
    return q.layout == AS_LQ ? q.v.rows : q.v.cols;
}

static inline idx order_of(reflectors q)
{
    return q.layout == AS_LQ ? q.v.cols : q.v.rows;
}

/** Where reflector j has its 1, and the rest of its entries. */
ALWAYS_INLINE idx unit_of(reflectors q, idx j)
{
    return q.layout == AS_QL ? order_of(q) - count_of(q) + j : j;
}

ALWAYS_INLINE index_range rest_of(reflectors q, idx j)
{
    return q.layout == AS_QL ? (index_range){0, unit_of(q, j)} : (index_range){j + 1, order_of(q)};
}

/** The coordinates in which some reflectors act. */
static inline index_range support_of(reflectors q, index_range some)
{
    return q.layout == AS_QL ? (index_range){0, order_of(q) - count_of(q) + some.end}
                             : range_from(some.first, order_of(q) - some.first);
}

/** What op(Q) is of P. */
static inline operation operation_on_product(reflectors q, operation op)
{
    return (op == AS_IS) == (q.layout == AS_QR) ? AS_IS : ADJOINT;
}

/** Whether H_0 acts first when op(Q) multiplies a matrix from that side. */
static inline bool acts_ascending(side where, operation op, reflectors q)
{
    return (where == LEFT) == (operation_on_product(q, op) == ADJOINT);
}

static inline scalar tau_in_product(reflectors q, idx j)
{
    return conjugate_if(q.layout == AS_QL, q.tau[j]);
}

static inline bool are_identities(reflectors q, index_range some)
{
    while (some.first < some.end && q.tau[some.first] == 0)
        some.first++;
    return some.first == some.end;
}

/** Writes out the reflectors from `first` on as the columns of V, which is as tall as their support. */
void unpack_reflectors(reflectors q, idx first, matrix v) QR_GENERIC(unpack_reflectors);

/** Some reflectors as a block, whose T has only its taus. `room` is as tall as what is written out of V: all
 *  of it, or the top square of reflectors AS_QR that stay in place. */
block_reflector block_of(reflectors q, index_range some, bool stays_in_place, matrix room, matrix t)
    QR_GENERIC(block_of);

/** The supports are nested. These are the reflectors from the outermost one to the last before a tau that is
 * NaN or Inf. A block must hold no others, since its zeros would carry NaN beyond that reflector's support.
 */
static inline reflectors finite_part(reflectors q)
{
    const idx k = count_of(q);
    idx count = 0;
    while (count < k && is_finite(q.tau[q.layout == AS_QL ? k - 1 - count : count]))
        count++;
    const idx first = q.layout == AS_QL ? k - count : 0;
    return (reflectors){q.layout,
                        q.layout == AS_LQ ? row_range(q.v, 0, count) : column_range(q.v, first, count),
                        q.tau + first};
}

/** What is left of so many lines or coordinates without those of the first `count` reflectors from outside.
 */
static inline index_range inside_of(reflector_layout layout, idx count, idx length)
{
    return range_from(layout == AS_QL ? 0 : count, length - count);
}

/** The side whose lines hold the reflectors, and become Q's vectors when it is formed. */
static inline side side_of_layout(reflector_layout layout)
{
    return layout == AS_LQ ? RIGHT : LEFT;
}
