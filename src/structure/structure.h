/* Every test of the input that decides whether a shortcut is safe.
 *
 * A shortcut errs by an ulp of the largest entry. That costs digits only where the input has small parts
 * which a slower method would keep apart from the large ones. A test may send a matrix the slower way without
 * need, but never the reverse. Prefer a method that needs no test, or a check of the result. */
#pragma once

#include "blas/shared_passes.h"
#include "core/tridiagonal.h"

/** Below this ratio to the largest entry a part is tiny. It bounds what a shortcut may cost the others. */
#define TINY ((real)0x1p-8)

/** Whether a coupling e to a row with diagonal entry d moves a tiny eigenvalue by less than the bound. */
static inline bool moves_less(real bound, real e, real d)
{
    return fabs(e) < bound || fabs(e) < sqrt(bound) * sqrt(fabs(d));
}

/** Whether T has a row, not zero, whose eigenvalue is tiny. An error of ulp |T|, as from an explicit shift or
 *  divide and conquer, would cost it digits that implicit sweeps keep. */
static inline bool is_graded(tridiagonal t)
{
    const real bound = t.n > 1 ? TINY * largest_of_tridiagonal(t) : 0;
    for (idx i = 0; i < t.n; i++)
        if (fabs(t.d[i]) < bound && (i == 0 || moves_less(bound, t.e[i - 1], t.d[i - 1])) &&
            (i + 1 == t.n || moves_less(bound, t.e[i], t.d[i + 1])) && row_size(t, i) > 0)
            return true;
    return false;
}

typedef enum {
    NO_STRUCTURE,
    /** Only tiny entries couple some two rows, as in a banded, dominant or nearly reducible matrix. The
     *  vectors may have tiny components whose digits divide and conquer or a chase would lose. */
    WEAK_COUPLINGS,
    /** A row is tiny, as a feature in small units makes one in a covariance matrix. So may an eigenvalue be,
     *  which a reduction through a band, or one without pivots, would lose. */
    TINY_ROWS,
} hermitian_structure;

/** The last of these that fits. Couplings are looked at only for a caller that minds components. */
hermitian_structure structure_of(band entries, matrix a, real largest, bool minds_components)
    QR_GENERIC(structure_of);

/** Whether a general matrix may fall apart without its tiny entries: a row has no other, or two neighbouring
 *  columns have none in a common row. That takes in scaled rows and columns, blocks and dominant diagonals,
 *  whose small singular values a band or a fused update would mix with the large. */
bool has_loose_lines(matrix a, real largest) QR_GENERIC(has_loose_lines);

/** Whether a two-sided reduction must finish each reflection before it begins the next. A fused update finds
 *  both from the same A, and carries the rounding errors of its large entries into the small. */
static inline bool needs_reflections_in_turn(matrix a)
{
    enum { UNBLOCKED_ORDER = 128 }; /* beyond which LAPACK fuses them too */
    return min(a.rows, a.cols) <= UNBLOCKED_ORDER && has_loose_lines(a, shared_largest_entry(a, ALL_ENTRIES));
}

/** Whether a Hessenberg matrix, with a `reach` of 1, or a triangular one, with 0, has a row that is tiny
 * within that reach of the diagonal. Those of a random matrix differ by about n. Long or double-shift sweeps
 * would blur its eigenvalue. */
static inline bool is_graded_form(matrix m, idx reach)
{
    real least = REAL_MAX, greatest = abs1(AT(m, 0, 0));
    for (idx k = reach; k < m.rows; k++) {
        const real size = abs1(AT(m, k, k)) + (reach > 0 ? abs1(AT(m, k, k - 1)) + abs1(AT(m, k - 1, k)) : 0);
        least = real_min(least, size);
        greatest = real_max(greatest, size);
    }
    return least * (real)(BY_WIDTH(32, 256) * m.rows) < greatest;
}
