/* Entries of a factored companion matrix.
 *
 * With C = (d_n-1 ... d_0)^H and B = b_0 ... b_n-1, the products C R and B agree below their first row.
 * Without that row both C and B are triangular, so a diagonal block of R is a triangular solve of the same
 * size. */
#include "polynomial/core_chase.h"

enum { LARGEST = SHIFTS_PER_BULGE * MAX_BULGES + 1 };

/* Row i + 1, from column i on, of the descending product of `count` cores. */
static void row_below(const core *g, idx i, idx count, scalar *row)
{
    scalar carried = conjugate(g[i].c);
    row[i] = g[i].s;
    for (idx j = i + 1; j < count; j++) {
        row[j] = mul(carried, g[j].c);
        carried = mul(carried, -conjugate(g[j].s));
    }
}

void expand_window(factored_companion a, idx first, matrix h)
{
    /* Row `first` of Q reaches one row of R further up. */
    idx above = first > 0 && a.at[first - 1].q.s != 0, size = h.rows + above;
    const core_triple *at = a.at + first - above;
    core q[LARGEST + 1] = {at[-1].q}, b[LARGEST] = {0}, c[LARGEST] = {0};
    for (idx k = 0; k < size; k++) {
        q[k + 1] = at[k].q;
        b[k] = at[k].b;
        c[k] = inverse_of(at[k].d);
    }
    scalar r[LARGEST][LARGEST] = {0}, row[LARGEST + 1] = {0};
    for (idx i = size - 1; i >= 0; i--) {
        row_below(b, i, size, r[i]);
        row_below(c, i, size, row);
        for (idx j = i; j < size; j++) {
            for (idx k = i + 1; k <= j; k++)
                r[i][j] -= mul(row[k], r[k][j]);
            r[i][j] = divide(r[i][j], row[i]);
        }
    }
    for (idx i = above; i < size; i++) {
        row_below(q, i, size + 1, row);
        for (idx j = above; j < size; j++) {
            scalar sum = 0;
            for (idx k = max(0, i - 1); k <= j; k++)
                sum += mul(row[k + 1], r[k][j]);
            AT(h, i - above, j - above) = sum;
        }
    }
}
