/* A = D G^T T G D^-1, with D from balancing and T in standard form. So the vectors are D G^T times T's, or
 * D^-1 G^T on the left. */
#include "nonsymmetric/order_two.h"

#include "nonsymmetric/iterate/standard_block.h"
#include "nonsymmetric/reduce/balance.h"

typedef struct {
    real top, bottom;
} pair;

static pair transformed(real_rotation g, const real *scales, real top, real bottom)
{
    return (pair){scales[0] * madd(g.c, top, -g.s * bottom), scales[1] * madd(g.s, top, g.c * bottom)};
}

static void store_real_vector(pair x, real *to)
{
    const real length = sqrt(madd(x.top, x.top, square(x.bottom)));
    to[0] = x.top / length;
    to[1] = x.bottom / length;
}

/* x + i y, turned until its larger entry is real, with the sign of that entry's real part. */
static void store_complex_vector(pair x, pair y, real_matrix v)
{
    const real top = madd(x.top, x.top, square(y.top)), bottom = madd(x.bottom, x.bottom, square(y.bottom));
    const idx k = bottom > top;
    const real a = k ? x.bottom : x.top, b = k ? y.bottom : y.top;
    const real factor = (a < 0 ? -1 : (real)1) / sqrt((top + bottom) * real_max(top, bottom));
    const rotation g = {a * factor, b * factor};
    rotate_pair(g, &x.top, &y.top);
    rotate_pair(g, &x.bottom, &y.bottom);
    AT(v, 0, 0) = x.top, AT(v, 1, 0) = x.bottom;
    AT(v, 0, 1) = y.top, AT(v, 1, 1) = y.bottom;
    AT(v, k, 1) = 0;
}

ALWAYS_INLINE void store_vectors(side which, real_block2 t, real_rotation g, const real *scales,
                                 real frequency, real_matrix v)
{
    if (t.c == 0) {
        const real gap = fabs(t.d - t.a), coupling = t.d < t.a ? -t.b : t.b;
        store_real_vector(which == RIGHT ? transformed(g, scales, 1, 0)
                                         : transformed(g, scales, gap, -coupling),
                          column(v, 0));
        store_real_vector(which == RIGHT ? transformed(g, scales, coupling, gap)
                                         : transformed(g, scales, 0, 1),
                          column(v, 1));
        return;
    }
    const bool is_above_larger = fabs(t.b) >= fabs(t.c),
               is_first_larger = is_above_larger == (which == RIGHT);
    const real ratio = frequency / (is_above_larger ? t.b : -t.c);
    store_complex_vector(transformed(g, scales, is_first_larger ? 1 : ratio, 0),
                         transformed(g, scales, 0, is_first_larger ? ratio : 1), v);
}

bool solve_order_two(real_matrix a, spectrum values, real_matrix left, real_matrix right)
{
    real m[4] = {AT(a, 0, 0), AT(a, 1, 0), AT(a, 0, 1), AT(a, 1, 1)}, scales[2];
    const real size = (fabs(m[0]) + fabs(m[1])) + (fabs(m[2]) + fabs(m[3])),
               bound = BY_WIDTH(0x1p16F, 0x1p196);
    if (!(size > 1 / bound && size < bound && real_min(fabs(m[1]), fabs(m[2])) > 256 * ULP * size))
        return false;
    balance_matrix(view(m, 2, 2, 2), &(balancing){.job = {.scale = true}, .record = scales});
    if (real_max(scales[0], scales[1]) > 16 * real_min(scales[0], scales[1]))
        return false;
    real_block2 t = {m[0], m[2], m[1], m[3]};
    const real_rotation g = make_standard_block(&t);
    if (t.c == 0 && !(fabs(t.a - t.d) > 4 * ULP * size))
        return false;
    const real frequency = t.c == 0 ? 0 : sqrt(fabs(t.b)) * sqrt(fabs(t.c));
    set_eigenvalue(values, 0, make_complex(t.a, frequency));
    set_eigenvalue(values, 1, make_complex(t.d, 0 - frequency));
    if (left.data)
        store_vectors(LEFT, t, g, (real[]){scales[1], scales[0]}, frequency, left);
    if (right.data)
        store_vectors(RIGHT, t, g, scales, frequency, right);
    return true;
}
