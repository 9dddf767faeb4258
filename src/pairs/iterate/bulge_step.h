/* One step of a double-shift bulge (Moler and Stewart, 1973), for real and complex pencils alike.
 *
 * A step applies two reflectors of three entries. The left one returns a column of A to Hessenberg form. The
 * right one clears just the first column of the 3 x 3 block that this fills in B, and the rest of that fill
 * travels on with the bulge (Watkins and Elsner, 1994). Two shifts cost fewer operations this way than by
 * rotations, which is why complex pencils take them in pairs too.  LAPACK: xLAQZ1. */
#pragma once

#include "pairs/pencil.h"
#include "schur/small_reflector.h"

/* a b - c d. */
ALWAYS_INLINE scalar cross(scalar a, scalar b, scalar c, scalar d)
{
    return add_times(-mul(c, d), a, b);
}

/* x = det(B) B^-1 y for B's block at (k, k), whose last row is (0, 0, *). Cramer's rule gives the last two
 * entries. It could cancel in the first, which is therefore fitted to them by least squares; that makes x
 * backward stable. Returns false if x vanishes or leaves the safe range. */
ALWAYS_INLINE bool solve_with_block(matrix b, idx k, const scalar y[3], scalar x[3])
{
    const scalar *r = &AT(b, k, k), *s = r + 1, last = AT(b, k + 2, k + 2);
    const scalar upper = cross(last, y[0], r[2 * b.ld], y[2]), lower = cross(last, y[1], s[2 * b.ld], y[2]);
    const scalar minor = cross(r[0], s[b.ld], s[0], r[b.ld]), r0 = conjugate(r[0]), s0 = conjugate(s[0]);
    const real squares = abs_squared(r0) + abs_squared(s0), inverse = 1 / squares;
    x[2] = mul(minor, y[2]);
    x[1] = cross(r[0], lower, s[0], upper);
    x[0] = cross(minor, add_times(mul(r0, upper), s0, lower) * inverse, x[1],
                 add_times(mul(r0, r[b.ld]), s0, s[b.ld]) * inverse);
    return squares > SAFE_MIN / ULP &&
           is_safe_square(abs_squared(x[0]) + (abs_squared(x[1]) + abs_squared(x[2])));
}

static void normalize_entries(idx n, scalar *x)
{
    real size = 0;
    for (idx i = 0; i < n; i++)
        size += abs1(x[i]);
    for (idx i = 0; i < n; i++)
        x[i] *= normalizing_factor(size);
}

/* A null vector of the last two rows of P B, for a block of any rank and scale. A cross product of the rows
 * themselves could cancel, but not after one elimination. */
static NEVER_INLINE void find_null_vector(small_reflector p, matrix b, idx k, scalar x[3])
{
    scalar rows[3][3];
    for (idx j = 0; j < 3; j++) {
        for (idx i = 0; i < 3; i++)
            rows[i][j] = AT(b, k + i, k + j);
        reflect_entries(LEFT, p, &rows[0][j], &rows[1][j], &rows[2][j]);
    }
    const bool swapped = abs1(rows[2][0]) > abs1(rows[1][0]);
    scalar *r = rows[1 + swapped], *s = rows[2 - swapped];
    const scalar multiplier = r[0] == 0 ? 0 : divide(s[0], r[0]);
    for (idx j = 1; j < 3; j++)
        s[j] -= mul(multiplier, r[j]);
    normalize_entries(3, r);
    normalize_entries(2, s + 1);
    if (s[1] == 0 && s[2] == 0)
        s[2] = 1;
    const bool is_clear = abs1(r[0]) <= ULP * ULP;
    x[0] = is_clear ? 1 : cross(r[1], s[2], r[2], s[1]);
    x[1] = is_clear ? 0 : -mul(r[0], s[2]);
    x[2] = is_clear ? 0 : mul(r[0], s[1]);
}

typedef struct {
    small_reflector left, right;
} step;

/* The left reflector P takes y to a multiple of e1. So the right one clears the first column of P B if its
 * own first column is along B^-1 y, and neither has to wait for the other. y is left reduced. */
ALWAYS_INLINE step make_step(bool three, matrix b, idx k, scalar *y)
{
    const scalar given[3] = {y[0], y[1], three ? y[2] : 0};
    scalar x[3] = {0}, length;
    step s = {.left = make_small_reflector(k, 1 + three, given[0], given[1], given[2], &y[0])};
    y[1] = y[1 + three] = 0;
    if (three) {
        if (UNLIKELY(!solve_with_block(b, k, given, x))) {
            scalar careful[3];
            find_null_vector(s.left, b, k, careful);
            x[0] = careful[0], x[1] = careful[1], x[2] = careful[2];
        }
    } else {
        scalar upper[2] = {AT(b, k, k), AT(b, k, k + 1)}, lower[2] = {AT(b, k + 1, k), AT(b, k + 1, k + 1)};
        reflect_entries(LEFT, s.left, &upper[0], &lower[0], &x[2]);
        reflect_entries(LEFT, s.left, &upper[1], &lower[1], &x[2]);
        x[0] = lower[1], x[1] = -lower[0];
    }
    s.right = make_small_reflector(k, 1 + three, x[0], x[1], x[2], &length);
    return s;
}

/* Both reflectors on the diagonal block, in registers: the next step waits for these entries alone. */
ALWAYS_INLINE void reflect_block(idx order, step s, matrix m)
{
    scalar *corner = &AT(m, s.left.pivot, s.left.pivot), x[3][3];
    UNROLL
    for (idx j = 0; j < order; j++) {
        UNROLL
        for (idx i = 0; i < order; i++)
            x[i][j] = corner[i + j * m.ld];
        reflect_entries(LEFT, s.left, &x[0][j], &x[1][j], &x[2][j]);
    }
    UNROLL
    for (idx i = 0; i < order; i++) {
        reflect_entries(RIGHT, s.right, &x[i][0], &x[i][1], &x[i][2]);
        UNROLL
        for (idx j = 0; j < order; j++)
            corner[i + j * m.ld] = x[i][j];
    }
}

/* A and B go through each loop together, which halves the branches. */
ALWAYS_INLINE void reflect_beside_block(bool three, step s, matrix a, matrix b, index_range reach)
{
    const idx k = s.left.pivot;
    for (idx j = k + 2 + three; j < reach.end; j++) {
        reflect_rows(s.left, a, j, j + 1);
        reflect_rows(s.left, b, j, j + 1);
    }
    const vec_reflector spread = spread_reflector(s.right);
    idx i = reach.first;
    for (; i + LANES <= k; i += LANES) {
        reflect_column_pieces(three, &spread, &AT(a, i, k), a.ld, LANES);
        reflect_column_pieces(three, &spread, &AT(b, i, k), b.ld, LANES);
    }
    for (; i < k; i++) {
        reflect_columns(s.right, a, i, i + 1);
        reflect_columns(s.right, b, i, i + 1);
    }
}

/* Step k, within the rows and columns of `reach`. The last step of a block, which ends before row `end`, has
 * only two entries. y is the start of the bulge or the column of A that holds it. */
ALWAYS_INLINE step take_step(bool three, matrix a, matrix b, idx k, scalar *y, idx end, index_range reach)
{
    const step s = make_step(three, b, k, y);
    reflect_block(2 + three, s, a);
    if (k + 3 < end)
        reflect_columns(s.right, a, k + 3, k + 4);
    reflect_block(2 + three, s, b);
    AT(b, k + 1, k) = AT(b, k + 1 + three, k) = 0;
    reflect_beside_block(three, s, a, b, reach);
    return s;
}
