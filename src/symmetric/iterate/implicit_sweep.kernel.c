/* The implicit QR sweep. The shift enters the first rotation alone, so it cannot swamp small entries; each
 * later rotation removes the entry that the one before filled in. batch/tridiagonal.kernel.c rounds as this
 * does.
 *
 * Dubrulle, Martin and Wilkinson, The implicit QL algorithm (1968). */
#include "givens/rotation.h"
#include "symmetric/iterate/sweeps.h"

/* With the rotation (c, s) = (f, g) / r, the next step's f is (f / r^2) (gap g + 2 coupling f) - coupling,
 * and its g^2 is (g^2 / r^2) e^2. So the next r^2 waits for one division, and not for a square root and then
 * another. It misses f^2 + g^2 by a few roundings, and one step of Newton's method takes those out of c and
 * s. */
void chase_tridiagonal_bulge(sweep_path rows, bulge *state, idx first, idx count, real *c, real *s)
{
    const idx step = rows.step;
    bulge at = *state;
    real *d = rows.d + first * step, *e = rows.e + first * step;
    for (idx k = first, place = step > 0 ? 0 : count - 1; k < first + count; k++, place += step) {
        const real diagonal_entry = d[0] - at.moved, gap = d[step] - diagonal_entry;
        const real squares = madd(at.pivot, at.pivot, at.fill_squared);
        real length, pivot, sine_squared;
        rotation g, rough;
        if (UNLIKELY(!(real_min(square(at.pivot), at.fill_squared) > SAFE_MIN / ULP && squares < SAFE_MAX))) {
            rough = g = make_rotation_scaled(at.pivot, at.fill, &length);
            pivot = madd(g.c, madd(gap, g.s, 2 * at.coupling * g.c), -at.coupling);
            sine_squared = square(g.s);
            at.moved = g.s * madd(gap, g.s, 2 * at.coupling * g.c);
        } else {
            const real inverse = 1 / squares, mixed = madd(gap, at.fill, 2 * at.coupling * at.pivot);
            length = copysign(sqrt(squares), at.pivot);
            pivot = madd(at.pivot * inverse, mixed, -at.coupling);
            sine_squared = square(at.fill) * inverse;
            at.moved = at.fill * inverse * mixed;
            rough = (rotation){at.pivot * inverse * length, at.fill * inverse * length};
            const real excess = madd(rough.c, rough.c, madd(rough.s, rough.s, -1)) / 2;
            g = (rotation){madd(-excess, rough.c, rough.c), madd(-excess, rough.s, rough.s)};
        }
        if (k > 0) {
            e[-step] = length;
            at.smallest = real_min(at.smallest, square(length));
        }
        at.pivot = pivot;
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
        at.fill = rough.s * e[0];
        at.fill_squared = sine_squared * square(e[0]);
        at.coupling = rough.c * e[0];
    }
    *state = at;
}
