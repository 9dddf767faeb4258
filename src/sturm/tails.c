/* Row i of (T - lambda I) x = 0 gives each entry of x from the two before it. From an end of T
 * toward the bulk of the vector the entries grow, so that recurrence is stable, and gives each
 * with a small relative error.
 *
 * Gautschi, Computational aspects of three-term recurrence relations (1967). */
#include "blas/entrywise.h"
#include "blas/level1.h"
#include "sturm/selection.h"

#include <string.h>

/* T and a vector as seen from one end: `step` is 1 or -1. */
typedef struct {
    const real *d, *e;
    real *z;
    idx step;
} tail;

/* Fills x[0 ... length], up to a factor. Returns the first entry that is not negligible; those
 * before it are not valid. */
static idx run_recurrence(tail t, real value, idx length, real *x)
{
    const real ceiling = BY_WIDTH(0x1p40F, 0x1p400);
    idx first = 0, last_rescaled = 0;
    real before = 0, coupling = 0, current = x[0] = 1;
    for (idx i = 0; i < length; i++) {
        const real e = t.e[i * t.step], inverse = 1 / e;
        real next = (value - t.d[i * t.step]) * inverse * current - coupling * inverse * before;
        if (UNLIKELY(!(fabs(next) < ceiling))) {
            /* What has shrunk by the ceiling twice is dropped, and so is all before a split. */
            const real factor = isfinite(next) ? 1 / next : 0;
            first = factor == 0 ? i + 1 : last_rescaled;
            last_rescaled = i + 1;
            scale_reals(i + 1 - first, factor, x + first);
            current *= factor;
            next = 1;
        }
        before = current;
        coupling = e;
        current = x[i + 1] = next;
    }
    return first;
}

/* The old tail stays if the new one differs by enough to harm orthogonality. */
static void mend_tail(tail t, idx n, real value, real bulk, real *x)
{
    idx length = 0;
    while (fabs(t.z[length * t.step]) < bulk)
        length++;
    const idx first = run_recurrence(t, value, length, x);
    memset(x, 0, first * sizeof(real));
    scale_reals(length - first, t.z[length * t.step] / x[length], x + first);
    real change = 0;
    for (idx i = 0; i < length; i++)
        change += square(x[i] - t.z[i * t.step]);
    for (idx i = 0; change <= 4 * (real)n * square(ULP) && i < length; i++)
        t.z[i * t.step] = x[i];
}

void mend_tails(tridiagonal t, const real *values, real_matrix z, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    real *x = RESERVE(scratch, real, t.n);
    for (idx j = 0; t.n > 2 && j < z.cols; j++) {
        const real bulk = dispatch(largest_entry)(column_range(z, j, 1), ALL_ENTRIES) / 128;
        mend_tail((tail){t.d, t.e, column(z, j), 1}, t.n, values[j], bulk, x);
        mend_tail((tail){t.d + t.n - 1, t.e + t.n - 2, column(z, j) + t.n - 1, -1}, t.n, values[j], bulk, x);
    }
    release_to(scratch, mark);
}
