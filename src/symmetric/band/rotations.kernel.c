/* Each entry of a column is removed by a rotation, from the outermost in. That leaves one entry just outside
 * the band, which further rotations chase to the end. An upper triangle is read as the lower one of conj(A).
 *
 * Schwarz, Tridiagonalization of a symmetric band matrix (1968). */
#include "givens/rotation.h"
#include "symmetric/band/hermitian_band.h"

static void rotate_lines(rotation g, idx count, scalar *x, scalar *y, idx stride)
{
    if (stride == 1)
        rotate_vectors(g, count, x, y);
    else
        rotate_strided(g, count, x, y, stride);
}

/* G B G^H for the block of order 2 that ends at (p, p). */
static void rotate_diagonal_block(hermitian_band b, rotation g, idx p)
{
    scalar *beside = stored_entry(b, p, p - 1);
    scalar first[2] = {re(AT(b.a, p - 1, p - 1)), *beside},
           second[2] = {conjugate(*beside), re(AT(b.a, p, p))};
    rotate_pair(g, first, first + 1);
    rotate_pair(g, second, second + 1);
    g.s = conjugate(g.s);
    rotate_pair(g, first, second);
    rotate_pair(g, first + 1, second + 1);
    AT(b.a, p - 1, p - 1) = re(first[0]);
    AT(b.a, p, p) = re(second[1]);
    *beside = first[1];
}

/* In a real chase, LAPACK gives the result the sign of the larger entry. The signs of T and
 * Q follow from that. */
static rotation absorb(scalar *kept, scalar removed, bool follows_larger)
{
    const real larger = abs1(*kept) <= abs1(removed) ? re(removed) : re(*kept);
    const rotation g = make_rotation(*kept, removed, kept);
    const real sign = follows_larger ? copysign((real)1, larger) * copysign((real)1, re(*kept)) : 1;
    *kept *= sign;
    return (rotation){g.c * sign, g.s * sign};
}

/* The entry (p, source) is next to go. It is a bulge unless that is the column being reduced. */
typedef struct {
    idx p, source;
    scalar entry;
    bool is_bulge;
    rotation *log;
} chase;

static chase take_step(hermitian_band b, chase c, matrix x)
{
    const idx n = b.a.rows, p = c.p, down = b.part == LOWER ? 1 : b.a.ld,
              across = b.part == LOWER ? b.a.ld : 1;
    const rotation g = absorb(stored_entry(b, p - 1, c.source), c.entry, !IS_COMPLEX && c.is_bulge),
                   h = {g.c, conjugate(g.s)};
    rotate_lines(g, p - c.source - 2, stored_entry(b, p - 1, c.source + 1), stored_entry(b, p, c.source + 1),
                 across);
    rotate_diagonal_block(b, g, p);
    if (p + 1 < n)
        rotate_lines(h, min(b.width - 1, n - 1 - p), stored_entry(b, p + 1, p - 1), stored_entry(b, p + 1, p),
                     down);
    scalar bulge = 0;
    if (p + b.width < n)
        rotate_pair(h, &bulge, stored_entry(b, p + b.width, p));
    if (x.rows > 0)
        rotate_vectors(b.part == LOWER ? h : g, x.rows, column(x, p - 1), column(x, p));
    if (c.log)
        c.log[p] = b.part == LOWER ? h : g;
    return (chase){p + b.width, p - 1, bulge, true, c.log};
}

/* Returns how many go on. */
static idx advance(hermitian_band b, chase *moving, idx count, matrix x)
{
    idx left = 0;
    for (idx k = 0; k < count; k++) {
        moving[left] = take_step(b, moving[k], x);
        left += moving[left].entry != 0;
    }
    return left;
}

/* Each rotation waits for the last one's square root, so a few chases follow each other, too far apart to
 * meet. Those of one column stay `width` apart, and together are one sweep up from the last coordinate. */
void rotate_columns_away(hermitian_band b, index_range columns, matrix x, rotation *logs)
{
    enum { MOST_CHASES = 4 };
    const idx n = b.a.rows;
    chase moving[MOST_CHASES];
    idx count = 0;
    for (idx j = columns.first; j < columns.end; j++) {
        rotation *log = logs ? logs + (j - columns.first) * n : NULL;
        for (idx p = j + 2; log && p < n; p++)
            log[p] = (rotation){1, 0};
        for (idx p = min(n - 1, j + b.width); p > j + 1; p--) {
            while (count == MOST_CHASES || (count > 0 && moving[count - 1].p < p + b.width + 2))
                count = advance(b, moving, count, x);
            moving[count] = (chase){p, j, *stored_entry(b, p, j), false, log};
            count += moving[count].entry != 0;
            *stored_entry(b, p, j) = 0;
        }
    }
    while (count > 0)
        count = advance(b, moving, count, x);
}

enum { STRIP_ROWS = ROTATED_STRIP_BYTES / sizeof(scalar), ABREAST = 4 };

/* The column that two rotations share stays in registers. */
static void sweep_upward(const rotation *log, index_range columns, scalar *strip)
{
    vec carried[ABREAST];
    UNROLL
    for (int i = 0; i < ABREAST; i++)
        carried[i] = vec_load(strip + (columns.end - 1) * STRIP_ROWS + i * LANES);
    for (idx p = columns.end - 1; p > columns.first; p--) {
        const rotation g = log[p];
        UNROLL
        for (int i = 0; i < ABREAST; i++) {
            vec x = vec_load(strip + (p - 1) * STRIP_ROWS + i * LANES);
            rotate_lanes(g, &x, carried + i);
            vec_store(strip + p * STRIP_ROWS + i * LANES, carried[i]);
            carried[i] = x;
        }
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
