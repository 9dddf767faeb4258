/* A set of vectors packed as the columns of strips, each a register tile tall and contiguous in memory.
 *
 *     vector     0   1   2
 *     strip 0  [ 0 | 1 | 2 ]      the order of storage; each number is one tile's height of a vector
 *     strip 1  [ 3 | 4 | 5 ]  */
#pragma once

#include "givens/passes.h"
#include "givens/vector_set.h"

typedef struct {
    vector_set vectors;
    pass_shape shape;
    idx columns, count; /* vectors in the set, and strips */
    real *data;
    index_range *occupied; /* the columns of each strip that may be nonzero */
    real *largest;         /* of each strip's entries when packed; NaN if one is not finite */
} strip_set;

/** Returns false if there is no room. */
bool take_strips(vector_set vectors, strip_set *strips, arena *scratch) QR_REAL(take_strips);

void pack_strips(const strip_set *strips) QR_REAL(pack_strips);

/** Strip number k, with its columns in reverse order if asked. */
strip strip_at(const strip_set *strips, idx k, bool reversed) QR_REAL(strip_at);

/** Vector j of the set <- scales[j] times packed column source[j]. */
void unpack_strips(const strip_set *strips, const int *source, const real *scales) QR_REAL(unpack_strips);
