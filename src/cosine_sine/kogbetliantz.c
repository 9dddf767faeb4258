/* Kogbetliantz's method on A adj(B), which is never formed. A sweep of rotations takes both upper triangles
 * to lower ones, and the next takes them back, until each row of A is parallel to that of B. The rows that A
 * lacks count as zero, and stay so.
 *
 * Paige, Computing the generalized singular value decomposition (1986). Bai and Demmel, Computing the
 * generalized singular value decomposition (1993). */
#include "core/tasks.h"
#include "cosine_sine/triangular_pair.h"
#include "givens/rotation.h"
#include "svd/iterate/sweep.h"

enum { MOST_SWEEPS = 100 };

static void rotate_columns(rotation g, matrix x, idx i, idx j)
{
    if (!is_empty(x))
        rotate_vectors(g, x.rows, column(x, i), column(x, j));
}

/* The entries (i, i), (i, j) and (j, j), where (j, i) is zero. */
typedef struct {
    scalar first, between, second;
} corner;

static corner corner_of(matrix x, idx i, idx j)
{
    return (corner){i < x.rows ? AT(x, i, i) : 0, i < x.rows ? AT(x, i, j) : 0, j < x.rows ? AT(x, j, j) : 0};
}

/* With a largest entry near 1, so that no underflow spoils the rotations. */
static corner normalized(corner x)
{
    const real factor = normalizing_factor(abs1(x.first) + abs1(x.between) + abs1(x.second));
    return (corner){factor * x.first, factor * x.between, factor * x.second};
}

/* The rotations of the rows of A and of B that make a adj(b) diagonal. They are the nearer ones to I. */
static void find_row_rotations(corner a, corner b, rotation rows[2])
{
    const corner product = normalized((corner){
        mul(a.first, b.second), mul(a.between, b.first) - mul(a.first, b.between), mul(a.second, b.first)});
    real d[] = {magnitude(product.first), magnitude(product.second)}, e = magnitude(product.between);
    real c[] = {1, 1}, s[] = {0, 0};
    const real_matrix none = {NULL, 0, 0, 1};
    if (e > 0)
        dispatch(diagonalize_pair)(&(bidiagonal_iterate){d, &e, {c, s, none}, {c + 1, s + 1, none}}, 0);
    const bool would_exchange = fabs(c[0]) < fabs(s[0]) && fabs(c[1]) < fabs(s[1]);
    const scalar across = phase_of(product.between), along[] = {product.second, product.first};
    for (int k = 0; k < 2; k++) {
        const scalar phase = mul(across, conjugate(phase_of(along[k])));
        rows[k] = would_exchange ? (rotation){-s[k], c[k] * phase} : (rotation){c[k], s[k] * phase};
    }
}

/* Rotates rows i and j. Returns a bound on the relative error of the new row i in the corner, in ulps.
 * It is infinite for a zero row. */
static real rotate_rows(rotation g, matrix x, matrix vectors, idx i, idx j)
{
    const corner old = corner_of(x, i, j);
    if (max(i, j) < x.rows) {
        rotate_strided(g, x.cols, &AT(x, i, 0), &AT(x, j, 0), x.ld);
        rotate_columns((rotation){g.c, conjugate(g.s)}, vectors, i, j);
    }
    const corner now = corner_of(x, i, j);
    const real size = abs1(now.first) + abs1(now.between);
    return (fabs(g.c) * abs1(old.between) + abs1(g.s) * abs1(old.second) + SAFE_MIN) / size;
}

/* Removes entry (row, j) of X, which is A or B, with a rotation of the columns i and j. */
static void rotate_away(const triangular_pair *p, matrix x, idx row, idx i, idx j)
{
    scalar length;
    const rotation g = make_rotation(AT(x, row, i), AT(x, row, j), &length);
    rotate_columns(g, p->a, i, j);
    rotate_columns(g, p->b, i, j);
    rotate_columns(g, p->q, i, j);
    rotate_columns(g, p->above, i, j);
    AT(p->b, row, j) = 0;
    if (row < p->a.rows)
        AT(p->a, row, j) = 0;
}

/* Once their rows are parallel, either corner gives the rotation. Only the more accurate suits both. */
static void annihilate(const triangular_pair *p, idx i, idx j)
{
    rotation rows[2];
    find_row_rotations(normalized(corner_of(p->a, i, j)), normalized(corner_of(p->b, i, j)), rows);
    const real error_in_a = rotate_rows(rows[0], p->a, p->u, i, j),
               error_in_b = rotate_rows(rows[1], p->b, p->v, i, j);
    rotate_away(p, error_in_a < error_in_b ? p->a : p->b, i, i, j);
}

/* Row i of A is nearly c r, and that of B nearly s r / phase, for one row r. */
typedef struct {
    real c, s;
    scalar phase;
} row_fit;

static row_fit fit_of(real in_a, real in_b, scalar overlap)
{
    const real factor = normalizing_factor(in_a + in_b), length = length2(factor * in_a, factor * in_b);
    return length > 0 ? (row_fit){factor * in_a / length, factor * in_b / length, phase_of(overlap)}
                      : (row_fit){0, 1, 1};
}

static bool fits(row_fit fit, matrix a, matrix b, idx i, real tolerance)
{
    for (idx j = i; j < a.cols; j++)
        if (abs1(fit.s * AT(a, i, j) - fit.c * mul(fit.phase, AT(b, i, j))) > tolerance)
            return false;
    return true;
}

/* The diagonal gives a tiny ratio more digits than the whole rows do, unless it is tiny within them. */
static row_fit fit_rows(matrix a, matrix b, idx i, real tolerance)
{
    const row_fit by_diagonal = fit_of(magnitude(AT(a, i, i)), magnitude(AT(b, i, i)),
                                       mul(phase_of(AT(a, i, i)), conjugate(AT(b, i, i))));
    if (fits(by_diagonal, a, b, i, tolerance))
        return by_diagonal;
    scalar overlap = 0;
    for (idx j = i; j < a.cols; j++)
        overlap = add_times(overlap, AT(a, i, j), conjugate(AT(b, i, j)));
    return fit_of(norm2_scaled(a.cols - i, &AT(a, i, i), a.ld), norm2_scaled(b.cols - i, &AT(b, i, i), b.ld),
                  overlap);
}

static bool are_parallel(matrix a, matrix b, real tolerance)
{
    idx i = 0;
    while (i < a.rows && fits(fit_rows(a, b, i, tolerance), a, b, i, tolerance))
        i++;
    return i == a.rows;
}

static void scale_if_present(matrix x, idx j, scalar phase)
{
    follow_phase(followers_from(following_columns(x), j, 1), phase);
}

/* Merges the rows into those of R, sorts them by exchanges of neighbours, and makes the diagonal real. */
static void finish(const triangular_pair *p, real tolerance)
{
    const matrix r = p->b;
    real *c = p->cosines, *s = p->sines;
    for (idx i = 0; i < p->a.rows; i++) {
        const row_fit fit = fit_rows(p->a, r, i, tolerance);
        c[i] = fit.c;
        s[i] = fit.s;
        for (idx j = i; j < r.cols; j++)
            AT(r, i, j) = fit.c * AT(p->a, i, j) + fit.s * mul(fit.phase, AT(r, i, j));
        scale_if_present(p->v, i, conjugate(fit.phase));
    }
    for (idx last = 1; last < p->a.rows; last++)
        for (idx i = last; i > 0 && c[i] * s[i - 1] > c[i - 1] * s[i]; i--) {
            SWAP(c[i], c[i - 1]);
            SWAP(s[i], s[i - 1]);
            swap_rows(r, i, i - 1);
            swap_columns(p->u, i, i - 1);
            swap_columns(p->v, i, i - 1);
            rotate_away(p, r, i, i, i - 1);
        }
    for (idx j = 0; j < r.cols; j++)
        if (im(AT(r, j, j)) != 0) {
            const scalar factor = conjugate(phase_of(AT(r, j, j)));
            scale_if_present(r, j, factor);
            scale_if_present(p->q, j, factor);
            scale_if_present(p->above, j, factor);
            AT(r, j, j) = re(AT(r, j, j));
        }
}

outcome solve_pair_by_rotations(const triangular_pair *p)
{
    const idx l = p->b.rows;
    bool converged = p->a.rows == 0 || l == 1;
    real tolerance = 1;
    enter_stage("Kogbetliantz");
    for (idx sweeps = 2; !converged && sweeps <= MOST_SWEEPS; sweeps += 2) {
        for (int is_lower = 0; is_lower < 2; is_lower++)
            for (idx i = 0; i < l; i++)
                for (idx j = i + 1; j < l; j++)
                    annihilate(p, is_lower ? j : i, is_lower ? i : j);
        /* The tolerance grows with the rounding errors that the sweeps have made. */
        tolerance = sqrt((real)(sweeps * l)) * 2 * ULP;
        converged = are_parallel(p->a, p->b, tolerance);
    }
    finish(p, tolerance);
    return converged ? SOLVED : NOT_CONVERGED;
}
