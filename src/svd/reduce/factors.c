/* The unitary factors of a bidiagonal reduction. The side that starts the reduction has its reflectors on the
 * diagonal, as in QR or LQ; the other side has them one place off it and leaves the first
 * coordinate alone. */
#include "svd/reduce/bidiagonalize.h"

static idx order_of(bidiagonal_factor f)
{
    return f.which == LEFT ? f.stored.rows : f.stored.cols;
}

static bool is_bordered(bidiagonal_factor f)
{
    return f.which == LEFT ? order_of(f) < f.other : order_of(f) <= f.other;
}

void form_bidiagonal_factor(bidiagonal_factor f, arena *scratch)
{
    reflector_layout layout = f.which == LEFT ? AS_QR : AS_LQ;
    if (is_bordered(f))
        form_bordered_reflectors(layout, f.stored, f.tau, scratch);
    else
        form_reflectors(layout, f.stored, f.other, f.tau, scratch);
}

void apply_bidiagonal_factor(side where, operation op, bidiagonal_factor f, matrix c, arena *scratch)
{
    const idx border = is_bordered(f), order = order_of(f) - border, count = min(order, f.other);
    if (count <= 0 || is_empty(c))
        return;
    reflectors q = f.which == LEFT ? (reflectors){AS_QR, block(f.stored, border, 0, order, count), f.tau}
                                   : (reflectors){AS_LQ, block(f.stored, 0, border, count, order), f.tau};
    apply_reflectors(where, op, q, where == LEFT ? trailing(c, border, 0) : trailing(c, 0, border), scratch);
}
