/* The implicit QR sweep. The shift enters the first rotation alone, so it cannot swamp small entries; each
 * later rotation removes the entry that the one before filled in.
 *
 * Dubrulle, Martin and Wilkinson, The implicit QL algorithm (1968). */
#include "givens/rotation.h"
#include "symmetric/iterate/sweeps.h"

void chase_tridiagonal_bulge(sweep_path rows, bulge *state, idx first, idx count, real *c, real *s)
{
    const idx step = rows.step;
    bulge at = *state;
    real *d = rows.d + first * step, *e = rows.e + first * step;
    for (idx k = first, place = step > 0 ? 0 : count - 1; k < first + count; k++, place += step) {
        real length;
        rotation g = make_rotation(at.pivot, at.fill, &length);
        if (k > 0) {
            e[-step] = length;
            at.smallest = real_min(at.smallest, square(length));
        }
        real diagonal_entry = d[0] - at.moved;
        real mixed = madd(d[step] - diagonal_entry, g.s, 2 * at.coupling * g.c);
        at.moved = g.s * mixed;
        at.pivot = madd(g.c, mixed, -at.coupling);
        d[0] = diagonal_entry + at.moved;
        c[place] = g.c;
        s[place] = step > 0 ? g.s : -g.s;
        if (k + 1 == rows.length) {
            d[step] -= at.moved;
            e[0] = at.pivot;
            break;
        }
        d += step;
        e += step;
        at.fill = g.s * e[0];
        at.coupling = g.c * e[0];
    }
    *state = at;
}
