/* QR sweeps on a companion matrix that is held as core transformations. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** Core k is the identity but for [c -conj(s); s conj(c)] in rows and columns k and k + 1. */
typedef struct {
    scalar c, s;
} core;

/** The cores numbered k of A = Q R, where Q = q_0 ... q_n-2 and R is the leading part of
 *  d_n-1 ... d_0 (b_0 ... b_n-1 + e_0 y^T). The cores determine y, so it is not stored. */
typedef struct {
    core q, b, d;
} core_triple;

/** Triples -1 and n - 1 have an identity for q. Those from n to n + IDLE_TRIPLES - 1 are identities, for idle
 *  lanes to work on. */
typedef struct {
    core_triple *at;
    idx n;
} factored_companion;

enum { IDLE_TRIPLES = 3, MAX_BULGES = 8, SHIFTS_PER_BULGE = 2 - IS_COMPLEX };

static inline core inverse_of(core g)
{
    return (core){conjugate(g.c), -g.s};
}

/** The core whose first column is along (x, y); *length is the norm of that. */
static inline core core_along(scalar x, scalar y, real *length)
{
    *length = length2(magnitude(x), magnitude(y));
    return *length == 0 ? (core){1, 0} : (core){x / *length, y / *length};
}

/** The product of two cores in the same place. */
static inline core fuse(core g, core h)
{
    real length;
    return core_along(mul(g.c, h.c) - mul(conjugate(g.s), h.s), mul(g.s, h.c) + mul(conjugate(g.c), h.s),
                      &length);
}

/** Writes out the diagonal block of A that starts at row `first` and is as large as H, at most
 *  SHIFTS_PER_BULGE * MAX_BULGES. */
void expand_window(factored_companion a, idx first, matrix h) QR_GENERIC(expand_window);

/** How many bulges one sweep can chase. */
idx bulge_capacity(void) QR_KERNEL(bulge_capacity);

/** A sweep over the unreduced rows first ... last with SHIFTS_PER_BULGE shifts for each bulge. For real
 *  coefficients, each two shifts are both real or conjugate. */
void chase_cores(factored_companion a, idx first, idx last, idx bulges, const complex_number *shifts)
    QR_KERNEL(chase_cores);
