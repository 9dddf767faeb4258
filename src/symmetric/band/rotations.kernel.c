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
static rotation absorb(scalar *kept, scalar removed, bool is_bulge)
{
    const bool is_negated = !IS_COMPLEX && is_bulge && abs1(*kept) <= abs1(removed);
    rotation g = make_rotation(*kept, removed, kept);
    if (is_negated && (re(*kept) < 0) != (re(removed) < 0)) {
        *kept = -*kept;
        g = (rotation){-g.c, -g.s};
    }
    return g;
}

/* Removes the entry (p, source). */
static void chase_entry(hermitian_band b, idx p, idx source, matrix x, rotation *log)
{
    const idx n = b.a.rows, down = b.part == LOWER ? 1 : b.a.ld, across = b.part == LOWER ? b.a.ld : 1;
    scalar removed = *stored_entry(b, p, source);
    *stored_entry(b, p, source) = 0;
    for (bool is_bulge = false; removed != 0; is_bulge = true, source = p - 1, p += b.width) {
        const rotation g = absorb(stored_entry(b, p - 1, source), removed, is_bulge),
                       h = {g.c, conjugate(g.s)};
        rotate_lines(g, p - source - 2, stored_entry(b, p - 1, source + 1), stored_entry(b, p, source + 1),
                     across);
        rotate_diagonal_block(b, g, p);
        if (p + 1 < n)
            rotate_lines(h, min(b.width - 1, n - 1 - p), stored_entry(b, p + 1, p - 1),
                         stored_entry(b, p + 1, p), down);
        removed = 0;
        if (p + b.width < n)
            rotate_pair(h, &removed, stored_entry(b, p + b.width, p));
        if (x.rows > 0)
            rotate_vectors(b.part == LOWER ? h : g, x.rows, column(x, p - 1), column(x, p));
        if (log)
            log[p] = b.part == LOWER ? h : g;
    }
}

/* The chases of one column keep `width` apart, so together they are one sweep up from the last coordinate. */
void rotate_column_away(hermitian_band b, idx j, matrix x, rotation *log)
{
    for (idx p = j + 2; log && p < b.a.rows; p++)
        log[p] = (rotation){1, 0};
    for (idx p = min(b.a.rows - 1, j + b.width); p > j + 1; p--)
        chase_entry(b, p, j, x, log);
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
        UNROLL
        for (int i = 0; i < ABREAST; i++) {
            vec x = vec_load(strip + (p - 1) * STRIP_ROWS + i * LANES);
            rotate_lanes(log[p], &x, carried + i);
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
