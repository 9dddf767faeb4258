/* Each entry of a column is removed by a rotation, from the outermost in. That leaves one entry just outside
 * the band, which further rotations chase to the end. An upper triangle is read as the lower one of conj(A).
 *
 * Schwarz, Tridiagonalization of a symmetric band matrix (1968). */
#include "blas/skinny.h"
#include "givens/rotation.h"
#include "symmetric/band/hermitian_band.h"

#include <string.h>

/* The lower triangle, with the distances from an entry to the next in its column and in its row. */
typedef struct {
    idx down, across, n, width;
} lower_band;

ALWAYS_INLINE void rotate_lines(rotation g, idx count, scalar *x, scalar *y, idx stride)
{
    if (stride == 1 && count >= SKINNY)
        rotate_vectors(g, count, x, y);
    else
        rotate_strided(g, count, x, y, stride);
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

/* An entry of row p is next to go. It is a bulge if it lies outside the band. */
typedef struct {
    idx p, before;  /* the entries between it and column p - 1 */
    scalar *corner; /* (p, p) */
    scalar entry;
    rotation g, *log;
} chase;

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

/* All the rotations are found first, so that their square roots overlap. Returns how many chases go on. */
ALWAYS_INLINE idx advance_in(lower_band b, bool is_conjugated, chase *moving, idx count, matrix x)
{
    chase *end = moving + count;
    for (chase *c = moving; c < end; c++)
        if (c->before == b.width - 1)
            c->g = absorb(c->corner - b.down - (b.width + 1) * b.across, c->entry, !IS_COMPLEX);
        else
            c->g = absorb(c->corner - b.down - (c->before + 2) * b.across, c->entry, false);
    for (chase *c = moving; (x.rows > 0 || moving->log) && c < end; c++) {
        const rotation of_columns = {c->g.c, conjugate_if(!is_conjugated, c->g.s)};
        if (c->log)
            c->log[c->p] = of_columns;
        else
            rotate_vectors(of_columns, x.rows, column(x, c->p - 1), column(x, c->p));
    }
    for (chase *c = moving; c < end;)
        if (take_step(b, c))
            c++;
        else
            memmove(c, c + 1, (size_t)(--end - c) * sizeof *c);
    return end - moving;
}

/* The steps of a narrow band are unrolled. */
static idx advance(const hermitian_band *given, chase *moving, idx count, const matrix *x)
{
    const bool is_upper = given->part == UPPER;
    lower_band b = {is_upper ? given->a.ld : 1, is_upper ? 1 : given->a.ld, given->a.rows, given->width};
    if (b.width > SKINNY)
        return advance_in(b, is_upper, moving, count, *x);
    WITH_CONSTANT(WIDTH, b.width - 1, SKINNY - 1, b.width = WIDTH + 1;
                  return advance_in(b, is_upper, moving, count, *x));
}

/* Each rotation waits for the last one's square root, so a few chases follow each other, too far apart to
 * meet. Those of one column stay `width` apart, and together are one sweep up from the last coordinate. */
void rotate_columns_away(hermitian_band b, index_range columns, matrix x, rotation *logs)
{
    enum { MOST_CHASES = 8 };
    const idx n = b.a.rows;
    chase moving[MOST_CHASES];
    idx count = 0;
    for (idx j = columns.first; j < columns.end; j++) {
        rotation *log = logs ? logs + (j - columns.first) * n : NULL;
        for (idx p = j + 2; log && p < n; p++)
            log[p] = (rotation){1, 0};
        for (idx p = min(n - 1, j + b.width); p > j + 1; p--) {
            while (count == MOST_CHASES || (count > 0 && moving[count - 1].p < p + b.width + 2))
                count = advance(&b, moving, count, &x);
            moving[count] = (chase){p, p - j - 2, &AT(b.a, p, p), *stored_entry(b, p, j), .log = log};
            count += moving[count].entry != 0;
            *stored_entry(b, p, j) = 0;
        }
    }
    while (count > 0)
        count = advance(&b, moving, count, &x);
}

enum { STRIP_ROWS = ROTATED_STRIP_BYTES / sizeof(scalar), ABREAST = 4 };

/* Stores a column, after its rotation with the one before, if any. That one is carried in its place. */
ALWAYS_INLINE void hand_on(const rotation *given, scalar *column, vec *carried)
{
    const rotation g = given ? *given : (rotation){1, 0};
    UNROLL
    for (int i = 0; i < ABREAST; i++) {
        vec x = vec_load(column - STRIP_ROWS + i * LANES);
        if (given)
            rotate_lanes(g, &x, carried + i);
        vec_store(column + i * LANES, carried[i]);
        carried[i] = x;
    }
}

/* The column that two rotations share stays in registers. */
static void sweep_upward(const rotation *log, index_range columns, scalar *strip)
{
    vec carried[ABREAST];
    UNROLL
    for (int i = 0; i < ABREAST; i++)
        carried[i] = vec_load(strip + (columns.end - 1) * STRIP_ROWS + i * LANES);
    for (idx p = columns.end - 1; p > columns.first; p--) {
        if (log[p].s == 0 && log[p].c == 1) /* as one in every `width` is */
            hand_on(NULL, strip + p * STRIP_ROWS, carried);
        else
            hand_on(log + p, strip + p * STRIP_ROWS, carried);
    }
    UNROLL
    for (int i = 0; i < ABREAST; i++)
        vec_store(strip + columns.first * STRIP_ROWS + i * LANES, carried[i]);
}

void rotate_strip(matrix x, const rotation *logs, index_range columns, index_range reached, scalar *room)
{
    const matrix strip = view(room, x.rows, x.cols, STRIP_ROWS);
    if (x.rows < STRIP_ROWS)
        set_zero(view(room, STRIP_ROWS, x.cols, STRIP_ROWS));
    copy_operand(AS_IS, columns_in(x, reached), columns_in(strip, reached));
    for (idx j = columns.first; j < columns.end && j + 2 < reached.end; j++, logs += x.cols)
        for (idx top = 0; top < x.rows; top += ABREAST * LANES)
            sweep_upward(logs, (index_range){max(reached.first, j + 1), reached.end}, room + top);
    copy_operand(AS_IS, columns_in(strip, reached), columns_in(x, reached));
}
