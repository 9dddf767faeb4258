#include "symmetric/band/bulges.h"

#include "blas/skinny.h"

#include <string.h>

/* The lower triangle, with the distances from an entry to the next in its column and in its row. */
typedef struct {
    idx down, across, n, width;
} lower_band;

/* Two reals that lie side by side. */
typedef real neighbours __attribute__((vector_size(2 * REAL_BYTES), aligned(REAL_BYTES), may_alias));

/* Lines that are not contiguous are interleaved: each y follows its x. */
ALWAYS_INLINE void rotate_lines(rotation g, idx count, scalar *x, scalar *y, idx stride)
{
    if (stride == 1 && count >= SKINNY) {
        rotate_vectors(g, count, x, y);
    } else if (!IS_COMPLEX && count >= SKINNY) {
        const neighbours s = {re(g.s), -re(g.s)};
        for (idx i = 0; i < count; i++, x += stride) {
            const neighbours both = *(neighbours *)x;
            *(neighbours *)x = g.c * both + s * (neighbours){both[1], both[0]};
        }
    } else {
        rotate_strided(g, count, x, y, stride);
    }
}

/* G B G^H for the block of order 2 that ends at `bottom`. */
ALWAYS_INLINE void rotate_diagonal_block(lower_band b, rotation g, scalar *bottom)
{
    scalar *beside = bottom - b.across, *top = beside - b.down;
    const scalar s = conjugate(g.s), mixed = mul(g.s, *beside);
    /* G B = [w x; y z] */
    const scalar x = g.c * conjugate(*beside) + g.s * re(*bottom), y = g.c * *beside - s * re(*top),
                 z = g.c * re(*bottom) - conjugate(mixed);
    *top = madd(g.c, madd(g.c, re(*top), re(mixed)), re(mul(x, s)));
    *bottom = madd(g.c, re(z), -re(mul(y, g.s)));
    *beside = add_times(g.c * y, z, s);
}

/* In a real chase, LAPACK gives the result the sign of the larger entry, which is that of their sum. The
 * signs of T and Q follow from that. */
ALWAYS_INLINE rotation absorb(scalar *kept, scalar removed, bool follows_larger)
{
    const real sum = re(*kept) + re(removed);
    const rotation g = make_rotation(*kept, removed, kept);
    if (!follows_larger)
        return g;
    const real sign =
        copysign((real)1, UNLIKELY(sum == 0) ? re(removed) : sum) * copysign((real)1, re(*kept));
    *kept *= sign;
    return (rotation){g.c * sign, g.s * sign};
}

/* G acts on `before` entries to the left of the diagonal block and on `after` below it. */
ALWAYS_INLINE void rotate_around(lower_band b, rotation g, scalar *corner, idx before, idx after)
{
    scalar *left = corner - (before + 1) * b.across;
    rotate_lines(g, before, left - b.down, left, b.across);
    rotate_diagonal_block(b, g, corner);
    if (after > 0)
        rotate_lines((rotation){g.c, conjugate(g.s)}, after, corner + b.down - b.across, corner + b.down,
                     b.down);
}

/* Returns whether that leaves a bulge. */
ALWAYS_INLINE bool take_step(lower_band b, chase *c)
{
    const rotation g = c->g;
    if (c->before == b.width - 1 && c->p + b.width < b.n) {
        rotate_around(b, g, c->corner, b.width - 1, b.width - 1);
    } else {
        rotate_around(b, g, c->corner, c->before, min(b.width - 1, b.n - 1 - c->p));
        c->before = b.width - 1;
        if (c->p + b.width >= b.n)
            return false;
    }
    scalar *last = c->corner + b.width * b.down;
    const scalar bulge = c->entry = mul(conjugate(g.s), *last);
    *last *= g.c;
    c->p += b.width;
    c->corner = last + b.width * b.across;
    return bulge != 0;
}

ALWAYS_INLINE void find_rotation(lower_band b, chase *c)
{
    if (c->before == b.width - 1)
        c->g = absorb(c->corner - b.down - (b.width + 1) * b.across, c->entry, !IS_COMPLEX);
    else
        c->g = absorb(c->corner - b.down - (c->before + 2) * b.across, c->entry, false);
}

ALWAYS_INLINE void pass_on_rotation(const chases *all, const chase *c)
{
    const rotation of_columns = {c->g.c, conjugate_if(all->b.part == LOWER, c->g.s)};
    if (c->log)
        c->log[c->p] = of_columns;
    else if (all->x.rows > 0)
        rotate_vectors(of_columns, all->x.rows, column(all->x, c->p - 1), column(all->x, c->p));
}

/* All the rotations are found first, so that their square roots overlap. */
ALWAYS_INLINE void advance_in(lower_band b, chases *all)
{
    chase *end = all->moving + all->count;
    for (chase *c = all->moving; c < end; c++)
        find_rotation(b, c);
    for (chase *c = all->moving; (all->x.rows > 0 || all->moving->log) && c < end; c++)
        pass_on_rotation(all, c);
    for (chase *c = all->moving; c < end;)
        if (take_step(b, c))
            c++;
        else
            memmove(c, c + 1, (size_t)(--end - c) * sizeof *c);
    all->count = end - all->moving;
}

ALWAYS_INLINE scalar remove_in(lower_band b, const chases *all, chase c)
{
    find_rotation(b, &c);
    pass_on_rotation(all, &c);
    return take_step(b, &c) ? c.entry : 0;
}

/* Runs a statement on `b`. The steps of a narrow band are unrolled. */
// NOLINTBEGIN(bugprone-macro-parentheses): a statement cannot have them
#define WITH_LOWER_BAND(given, statement)                                                                    \
    do {                                                                                                     \
        const leaf strides = leaf_of((given).part, (given).a);                                               \
        lower_band b = {strides.down, strides.across, (given).a.rows, (given).width};                        \
        if (b.width > SKINNY)                                                                                \
            statement;                                                                                       \
        else                                                                                                 \
            WITH_CONSTANT(WIDTH, b.width, SKINNY, b.width = WIDTH; statement);                               \
    } while (0)
// NOLINTEND(bugprone-macro-parentheses)

void advance_chases(chases *all)
{
    WITH_LOWER_BAND(all->b, advance_in(b, all));
}

scalar remove_entry(const chases *all, idx p, idx j, scalar entry)
{
    if (entry != 0)
        WITH_LOWER_BAND(all->b, entry = remove_in(b, all, chase_of(all, p, j, entry, NULL)));
    return entry;
}
