/* The direct swap of Kagstrom (1993). If  A11 R - L A22 = A12  and  B11 R - L B22 = B12,  then [-R; I] and
 * [-L; I] span the right and left deflating subspaces of the lower block, and the unitary factors of their QR
 * factorisations move it up. The swap is tried on a copy, and kept only if what it must drop
 * is negligible. */
#include "pairs/reorder/swap.h"

#include "pairs/condition/coupled_system.h"
#include "pairs/two_by_two.h"

enum { MAX_ORDER = IS_COMPLEX ? 2 : 4 };

/* A copy of the two blocks, with A and B each scaled to a norm near 1. */
typedef struct {
    scalar entries[4][MAX_ORDER * MAX_ORDER];
    pencil p;
    idx upper, lower;
    real a_factor, b_factor, a_tolerance, b_tolerance;
} trial;

static real largest_above(matrix a, idx subdiagonals)
{
    real largest = 0;
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < min(a.rows, j + subdiagonals + 1); i++)
            largest = real_max(largest, real_max(fabs(re(AT(a, i, j))), fabs(im(AT(a, i, j)))));
    return largest;
}

/* Returns the size of entries that may be dropped. */
static real copy_scaled(matrix from, idx subdiagonals, real factor, matrix to)
{
    real squares = 0;
    for (idx j = 0; j < from.cols; j++)
        for (idx i = 0; i < min(from.rows, j + subdiagonals + 1); i++)
            squares += abs_squared(AT(to, i, j) = AT(from, i, j) * factor);
    return 20 * ULP * sqrt(squares);
}

static void start_trial(trial *t, const pencil *p, idx k, idx upper, idx lower)
{
    const idx order = upper + lower, subdiagonals = order > 2;
    const matrix a = square_at(p->a, k, order), b = square_at(p->b, k, order);
    matrix local[4];
    t->upper = upper;
    t->lower = lower;
    memset(t->entries, 0, sizeof t->entries);
    for (idx i = 0; i < 4; i++)
        local[i] = view(t->entries[i], order, order, MAX_ORDER);
    t->p = whole_pencil(local[0], local[1], local[2], local[3]);
    t->a_factor = normalizing_factor(largest_above(a, subdiagonals));
    t->b_factor = normalizing_factor(largest_above(b, 0));
    t->a_tolerance = copy_scaled(a, subdiagonals, t->a_factor, t->p.a);
    t->b_tolerance = copy_scaled(b, 0, t->b_factor, t->p.b);
    for (idx i = 0; i < order; i++)
        AT(t->p.q, i, i) = AT(t->p.z, i, i) = 1;
}

/* Zeroes the block below the exchanged ones if it is negligible, and says whether it was. */
static bool drop_corner(const trial *t)
{
    const matrix a = block(t->p.a, t->lower, 0, t->upper, t->lower),
                 b = block(t->p.b, t->lower, 0, t->upper, t->lower);
    real in_a = 0, in_b = 0;
    for (idx j = 0; j < a.cols; j++) {
        for (idx i = 0; i < a.rows; i++) {
            in_a += abs_squared(AT(a, i, j));
            in_b += abs_squared(AT(b, i, j));
        }
    }
    if (!(in_a <= square(t->a_tolerance) && in_b <= square(t->b_tolerance)))
        return false;
    set_zero(a);
    set_zero(b);
    return true;
}

static real first_column_size(matrix a)
{
    return abs1(AT(a, 0, 0)) + abs1(AT(a, 1, 0));
}

/* Two eigenvalues need no solve. This choice between A and B is backward stable (Camps, Mach, Vandebril and
 * Watkins, 2020). If the lower eigenvalue has every vector for an eigenvector,
 * as beside 0 / 0, e2 is taken. */
static bool swap_eigenvalues(const trial *t)
{
    const matrix a = t->p.a, b = t->p.b;
    const scalar a22_b11 = mul(AT(a, 1, 1), AT(b, 0, 0)), a11_b22 = mul(AT(a, 0, 0), AT(b, 1, 1));
    scalar left = a22_b11 - a11_b22, right = mul(AT(a, 1, 1), AT(b, 0, 1)) - mul(AT(a, 0, 1), AT(b, 1, 1));
    rotate_pencil_columns(&t->p, left == 0 && right == 0 ? (rotation){0, 1} : zero_left(&left, &right), 0, 2,
                          2);
    const bool a_leads = abs1(a22_b11) == abs1(a11_b22) ? first_column_size(a) >= first_column_size(b)
                                                        : abs1(a22_b11) > abs1(a11_b22);
    const matrix leader = a_leads ? a : b;
    rotate_pencil_rows(&t->p, make_rotation(AT(leader, 0, 0), AT(leader, 1, 0), &left), 0, 0, 0);
    return drop_corner(t);
}

#if !IS_COMPLEX

/* Rotates the rows or columns of the trial so that its first ones span the basis that has -X in the rows from
 * `x_row` on, and scale I in those from `identity_row` on. */
static void rotate_onto(const trial *t, side where, const real *x, real scale, idx x_row, idx identity_row)
{
    const idx order = t->p.a.rows;
    real basis[2][MAX_ORDER] = {{0}};
    for (idx j = 0; j < t->lower; j++) {
        for (idx i = 0; i < t->upper; i++)
            basis[j][x_row + i] = -x[i + j * t->upper];
        basis[j][identity_row + j] = scale;
    }
    for (idx j = 0; j < t->lower; j++) {
        for (idx i = order - 2; i >= j; i--) {
            if (basis[j][i + 1] == 0)
                continue;
            rotation g = zero_lower(&basis[j][i], &basis[j][i + 1]);
            if (j == 0)
                rotate_pair(g, &basis[1][i], &basis[1][i + 1]);
            if (where == LEFT)
                rotate_pencil_rows(&t->p, g, i, 0, 0);
            else
                rotate_pencil_columns(&t->p, g, i, order, order);
        }
    }
}

static void triangularize_b(const pencil *p, idx k)
{
    real length;
    rotate_pencil_rows(p, make_rotation(AT(p->b, k, k), AT(p->b, k + 1, k), &length), k, 0, 0);
    AT(p->b, k + 1, k) = 0;
}

/* Brings to the front the deflating subspace of the block at (rising, rising), which is coupled to the block
 * at (sinking, sinking) through the rows of the latter. */
static void raise_block(const trial *t, idx rising, idx sinking)
{
    const idx m = t->upper, n = t->lower;
    const matrix a = t->p.a, b = t->p.b;
    const sylvester_pairs blocks = {square_at(a, sinking, m), square_at(b, sinking, m),
                                    square_at(a, rising, n), square_at(b, rising, n)};
    small_system system;
    real x[LARGEST_SMALL_SYSTEM];
    factor_coupled_system(AS_IS, &blocks, 0, &system); /* a tiny block needs its tiny pivots as they are */
    copy_matrix(block(a, sinking, rising, m, n), view(x, m, n, m));
    copy_matrix(block(b, sinking, rising, m, n), view(x + m * n, m, n, m));
    const real scale = solve_small_system(&system, LARGEST_SOLUTION, x);
    rotate_onto(t, RIGHT, x, scale, sinking, rising);
    rotate_onto(t, LEFT, x + m * n, scale, sinking, rising);
    if (n == 2)
        triangularize_b(&t->p, 0);
    if (m == 2)
        triangularize_b(&t->p, n);
}

/* A corner that is too large is refined away: the same equation, with the corner as its right-hand side,
 * gives Newton's correction to the subspaces (Camps, Mastronardi, Vandebril and Van Dooren, 2020). */
static bool swap_with_pair(const trial *t)
{
    enum { MOST_REFINEMENTS = 6 };
    raise_block(t, t->upper, 0);
    for (int refinements = 0; !drop_corner(t); refinements++) {
        if (refinements == MOST_REFINEMENTS)
            return false;
        raise_block(t, 0, t->lower);
    }
    if (t->lower == 2)
        standardize_pencil_block(&t->p, 0);
    if (t->upper == 2)
        standardize_pencil_block(&t->p, t->lower);
    return true;
}

/* Takes the real part of the pair at (k, k) for an eigenvalue, and deflates it. Returns whether what that
 * leaves below the diagonal is negligible. */
static bool split_pair(const trial *t, idx k)
{
    const matrix a = square_at(t->p.a, k, 2), b = square_at(t->p.b, k, 2);
    const real alpha = AT(a, 0, 0) * AT(b, 1, 1) + AT(a, 1, 1) * AT(b, 0, 0) - AT(a, 1, 0) * AT(b, 0, 1),
               beta = 2 * AT(b, 0, 0) * AT(b, 1, 1);
    real rows[2][2], length; /* of beta A - alpha B */
    for (idx i = 0; i < 4; i++)
        rows[i / 2][i % 2] = beta * AT(a, i / 2, i % 2) - alpha * AT(b, i / 2, i % 2);
    real *larger = rows[fabs(rows[1][0]) + fabs(rows[1][1]) > fabs(rows[0][0]) + fabs(rows[0][1])];
    rotate_pencil_columns(&t->p, zero_left(larger, larger + 1), k, k + 2, k + 2);
    const matrix leader = fabs(alpha) > fabs(beta) ? a : b;
    rotate_pencil_rows(&t->p, make_rotation(AT(leader, 0, 0), AT(leader, 1, 0), &length), k, k, k);
    const bool is_split = fabs(AT(a, 1, 0)) <= t->a_tolerance && fabs(AT(b, 1, 0)) <= t->b_tolerance;
    AT(a, 1, 0) = AT(b, 1, 0) = 0;
    return is_split;
}

#endif

/* C <- C U. */
ALWAYS_INLINE void mix_columns(idx order, const scalar *u, scalar *c, idx ld, idx count)
{
    vec x[MAX_ORDER];
    UNROLL
    for (idx k = 0; k < order; k++)
        x[k] = vec_load_scalars(c + k * ld, count);
    UNROLL
    for (idx j = 0; j < order; j++) {
        vec sum = vec_times(factor_of(u[j * MAX_ORDER]), x[0]);
        UNROLL
        for (idx k = 1; k < order; k++)
            sum = vec_add_times(sum, factor_of(u[k + j * MAX_ORDER]), x[k]);
        vec_store_scalars(c + j * ld, count, sum);
    }
}

/* x <- U^H x. */
ALWAYS_INLINE void mix_entries(idx order, const scalar *u, scalar *x)
{
    scalar sum[MAX_ORDER] = {0};
    UNROLL
    for (idx i = 0; i < order; i++) {
        UNROLL
        for (idx k = 0; k < order; k++)
            sum[i] += mul(conjugate(u[k + i * MAX_ORDER]), x[k]);
    }
    UNROLL
    for (idx i = 0; i < order; i++)
        x[i] = sum[i];
}

ALWAYS_INLINE void mix_at_order(idx order, side where, const scalar *u, matrix c)
{
    if (where == LEFT) {
        for (idx j = 0; j < c.cols; j++)
            mix_entries(order, u, column(c, j));
        return;
    }
    idx i = 0;
    for (; i + LANES <= c.rows; i += LANES)
        mix_columns(order, u, c.data + i, c.ld, LANES);
    if (i < c.rows)
        mix_columns(order, u, c.data + i, c.ld, c.rows - i);
}

/* C <- U^H C or C U. */
static void mix(side where, matrix u, matrix c)
{
    if (IS_COMPLEX || u.rows == 2)
        mix_at_order(2, where, u.data, c);
    else if (u.rows == MAX_ORDER)
        mix_at_order(MAX_ORDER, where, u.data, c);
    else
        mix_at_order(MAX_ORDER - 1, where, u.data, c);
}

static void commit_matrix(const pencil *p, const trial *t, idx k, matrix to, matrix from, real factor)
{
    const idx order = from.rows;
    copy_scaled(from, order > 2, 1 / factor, square_at(to, k, order));
    mix(LEFT, t->p.q, block(to, k, k + order, order, p->end - k - order));
    mix(RIGHT, t->p.z, block(to, p->top, k, k - p->top, order));
}

static void commit(const pencil *p, const trial *t, idx k)
{
    commit_matrix(p, t, k, p->a, t->p.a, t->a_factor);
    commit_matrix(p, t, k, p->b, t->p.b, t->b_factor);
    if (p->q.data)
        mix(RIGHT, t->p.q, column_range(p->q, k, t->p.q.rows));
    if (p->z.data)
        mix(RIGHT, t->p.z, column_range(p->z, k, t->p.z.rows));
}

bool swap_pencil_blocks(const pencil *p, idx k, idx upper, idx lower)
{
    trial t;
    start_trial(&t, p, k, upper, lower);
    if (!(IF_REAL(upper + lower > 2 ? swap_with_pair(&t) :) swap_eigenvalues(&t)))
        return false;
    commit(p, &t, k);
    return true;
}

#if !IS_COMPLEX

bool split_defective_pair(const pencil *p, idx k, idx upper, idx lower)
{
    for (int is_lower = 0; is_lower < 2; is_lower++) {
        trial t;
        start_trial(&t, p, k, upper, lower);
        if ((is_lower ? lower : upper) == 2 && split_pair(&t, is_lower ? upper : 0)) {
            commit(p, &t, k);
            return true;
        }
    }
    return false;
}

#endif
