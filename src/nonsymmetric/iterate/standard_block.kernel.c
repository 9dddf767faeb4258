/* With p = (a - d) / 2, the eigenvalues of [a b; c d] are d + p +- sqrt(p^2 + b c). If they are real, the one
 * that adds without cancellation is d + z, with the eigenvector (z, c). If not, a rotation makes the diagonal
 * entries equal; rounding may then show them to be real after all. */
#include "nonsymmetric/iterate/standard_block.h"

static bool is_standard(real_block2 m)
{
    return m.c == 0 || (m.a == m.d && m.b != 0 && (m.b < 0) != (m.c < 0));
}

static real_rotation exchange_diagonal(real_block2 *m)
{
    *m = (real_block2){m->d, -m->c, 0, m->a};
    return (real_rotation){0, 1};
}

static real_rotation triangularize(real_block2 *m, real z)
{
    const real factor = safe_range_factor(fabs(z) + fabs(m->c));
    const real x = z * factor, y = m->c * factor, length = length2(x, y);
    /* |b c| <= z^2, so the smaller of the two over z is at most 1. */
    const real drop = fabs(m->b) < fabs(m->c) ? m->b / z * m->c : m->c / z * m->b;
    *m = (real_block2){m->d + z, m->b - m->c, 0, m->d - drop};
    return (real_rotation){x / length, y / length};
}

/* The symmetric part [p q; q -p] turns by twice the angle, into [0 r; r 0]; the skew part does not change. */
static real_rotation equalize_diagonal(real_block2 *m)
{
    const real factor = safe_range_factor(fabs(m->a - m->d) + fabs(m->b + m->c));
    const real gap = (m->a - m->d) * factor, sum = (m->b + m->c) * factor, length = length2(gap, sum);
    const real c = sqrt((1 + fabs(sum) / length) / 2), s = -copysign((real)0.5, sum) * gap / (length * c);
    const real a = madd(m->a, c, m->b * s), b = madd(m->b, c, -m->a * s);
    const real below = madd(m->c, c, m->d * s), d = madd(m->d, c, -m->c * s), mean = m->a / 2 + m->d / 2;
    *m = (real_block2){mean, madd(b, c, d * s), madd(below, c, -a * s), mean};
    return (real_rotation){c, s};
}

/* For equal diagonal entries and b c >= 0. */
static real_rotation split_equal_diagonal(real_block2 *m)
{
    return m->b == 0 ? exchange_diagonal(m) : triangularize(m, sqrt(fabs(m->b)) * sqrt(fabs(m->c)));
}

real_rotation make_standard_block(real_block2 *m)
{
    if (is_standard(*m))
        return (real_rotation){1, 0};
    if (m->b == 0)
        return exchange_diagonal(m);
    const real factor = safe_range_factor(real_max(fabs(m->a - m->d), real_max(fabs(m->b), fabs(m->c))));
    const real p = (m->a - m->d) * factor / 2, discriminant = madd(p, p, m->b * factor * (m->c * factor));
    const real z = (p + copysign(sqrt(fabs(discriminant)), p)) * (1 / factor);
    if (discriminant >= 0 && fabs(z * factor) > ROOT_SAFE_MIN && fabs(z) >= SAFE_MIN)
        return triangularize(m, z);
    const real_rotation g = m->a == m->d ? (real_rotation){1, 0} : equalize_diagonal(m);
    if (is_standard(*m))
        return g;
    const real_rotation more = split_equal_diagonal(m);
    return (real_rotation){g.c * more.c - g.s * more.s, g.c * more.s + g.s * more.c};
}

void standardize_block(const schur_problem *problem, idx k)
{
    const matrix h = problem->h, z = problem->z;
    real_block2 m = {AT(h, k, k), AT(h, k, k + 1), AT(h, k + 1, k), AT(h, k + 1, k + 1)};
    const real_rotation found = make_standard_block(&m);
    AT(h, k, k) = m.a;
    AT(h, k, k + 1) = m.b;
    AT(h, k + 1, k) = m.c;
    AT(h, k + 1, k + 1) = m.d;
    const rotation g = {found.c, found.s};
    if (problem->is_whole && k + 2 < h.cols)
        rotate_strided(g, h.cols - k - 2, &AT(h, k, k + 2), &AT(h, k + 1, k + 2), h.ld);
    if (problem->is_whole)
        rotate_vectors(g, k, column(h, k), column(h, k + 1));
    if (z.rows > 0)
        rotate_vectors(g, z.rows, column(z, k), column(z, k + 1));
}
