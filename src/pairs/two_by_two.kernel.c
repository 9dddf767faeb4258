/* Eigenvalues and the Schur form of a pencil of order 2.
 *
 * The roots of det(beta A - alpha B) by the quadratic formula have a small backward error unless beta A and
 * alpha B cancel. So A is first replaced by A - mu B with the least-squares mu, which is orthogonal to B:
 * then nothing can cancel, and |mu B| <= |A| keeps the subtraction itself harmless. */
#include "pairs/two_by_two.h"

/* a_factor A - mu b_factor B and b_factor B, whose determinant is c2 x^2 - 2 h x + c0. */
typedef struct {
    scalar a11, a21, a12, a22, b11, b12, b22;
    real a_factor, b_factor, a_size, b_size;
    scalar mu, c2, h, c0, discriminant;
} centred_block;

/* The root alpha / beta of a centred block. */
typedef struct {
    scalar alpha, beta;
} root;

/* A power of two that leaves room for products of four entries. */
static real moderating_factor(real size)
{
    const real bound = BY_WIDTH(0x1p8F, 0x1p100);
    return size > 1 / bound && size < bound ? 1 : normalizing_factor(size);
}

static real larger_part(scalar x, scalar y)
{
    real size = real_max(fabs(re(x)), fabs(re(y)));
    return IS_COMPLEX ? real_max(size, real_max(fabs(im(x)), fabs(im(y)))) : size;
}

ALWAYS_INLINE centred_block centre(matrix a, matrix b, idx k)
{
    const scalar *x = &AT(a, k, k), *y = &AT(b, k, k);
    centred_block m;
    m.a_size = real_max(larger_part(x[0], x[1]), larger_part(x[a.ld], x[a.ld + 1]));
    m.b_size = real_max(larger_part(y[0], 0), larger_part(y[b.ld], y[b.ld + 1]));
    m.a_size *= m.a_factor = moderating_factor(m.a_size);
    m.b_size *= m.b_factor = moderating_factor(m.b_size);
    m.a11 = x[0] * m.a_factor, m.a12 = x[a.ld] * m.a_factor;
    m.a21 = x[1] * m.a_factor, m.a22 = x[a.ld + 1] * m.a_factor;
    m.b11 = y[0] * m.b_factor, m.b12 = y[b.ld] * m.b_factor, m.b22 = y[b.ld + 1] * m.b_factor;
    m.mu = (mul(conjugate(m.b11), m.a11) + mul(conjugate(m.b12), m.a12) + mul(conjugate(m.b22), m.a22)) /
           real_max(abs_squared(m.b11) + abs_squared(m.b12) + abs_squared(m.b22), SAFE_MIN);
    m.a11 -= mul(m.mu, m.b11), m.a12 -= mul(m.mu, m.b12), m.a22 -= mul(m.mu, m.b22);
    m.c2 = mul(m.b11, m.b22);
    m.h = (mul(m.a11, m.b22) + mul(m.a22, m.b11) - mul(m.a21, m.b12)) / 2;
    m.c0 = mul(m.a11, m.a22) - mul(m.a12, m.a21);
    m.discriminant = mul(m.h, m.h) - mul(m.c2, m.c0);
    return m;
}

static bool has_conjugate_pair(const centred_block *m)
{
    return !IS_COMPLEX && re(m->discriminant) < 0;
}

static bool are_opposed(scalar x, scalar y)
{
    return re(mul(conjugate(x), y)) < 0;
}

/* For a block without a conjugate pair. The second root is the nearer to a22 / b22. */
static void find_roots(const centred_block *m, root roots[2])
{
    scalar radical = sqrt(m->discriminant);
    if (are_opposed(m->h, radical))
        radical = -radical;
    scalar sum = m->h + radical;
    bool larger_is_nearer = are_opposed(m->h - mul(m->a22, m->b11), radical);
    roots[larger_is_nearer] = sum == 0 ? (root){0, 1} : (root){sum, m->c2};
    roots[!larger_is_nearer] = sum == 0 ? (root){0, 1} : (root){m->c0, sum};
}

shift_pair block_eigenvalues(matrix a, matrix b, idx k)
{
    centred_block m = centre(a, b, k);
    real unit = m.b_factor / m.a_factor;
    if (has_conjugate_pair(&m)) {
        real x = re(m.mu + divide(m.h, m.c2)) * unit, y = sqrt(-re(m.discriminant)) / re(m.c2) * unit;
        return (shift_pair){make_complex(x, y), make_complex(x, -y)};
    }
    root roots[2];
    find_roots(&m, roots);
    return (shift_pair){(m.mu + divide(roots[0].alpha, roots[0].beta)) * unit,
                        (m.mu + divide(roots[1].alpha, roots[1].beta)) * unit};
}

bool is_conjugate_block(matrix a, matrix b, idx k)
{
    const centred_block m = centre(a, b, k);
    return has_conjugate_pair(&m);
}

ratio block_conjugate_pair(matrix a, matrix b, idx k)
{
    centred_block m = centre(a, b, k);
    if (!has_conjugate_pair(&m))
        return (ratio){0, 0};
    real beta = sqrt(fabs(re(m.c2)));
    real x = re(m.mu) * beta + re(m.h) / copysign(beta, re(m.c2)), y = sqrt(-re(m.discriminant)) / beta;
    y = real_max(y / m.a_factor, SAFE_MIN * ULP);
    return (ratio){make_complex(x / m.a_factor, y), beta / m.b_factor};
}

/* Rotates the rows so that the first column of one matrix is triangular, and drops the entry of the other. */
static void triangularize_by(const pencil *p, matrix leader, idx k)
{
    scalar length;
    rotate_pencil_rows(p, make_rotation(AT(leader, k, k), AT(leader, k + 1, k), &length), k, k, k);
    AT(p->a, k + 1, k) = AT(p->b, k + 1, k) = 0;
}

/* Rotations keep det B. So it gives the smaller diagonal entry the digits that they left to cancellation. */
static void restore_determinant(matrix b, idx k, const centred_block *m)
{
    scalar *larger = &AT(b, k, k), *smaller = &AT(b, k + 1, k + 1);
    if (abs1(*larger) < abs1(*smaller))
        SWAP(larger, smaller);
    if (abs1(*smaller) < abs1(*larger) / 16)
        *smaller = divide(m->c2, *larger * m->b_factor) / m->b_factor;
}

/* Makes an eigenvector z the first column of Z. A z and B z are then parallel, and the one with the larger
 * coefficient in beta A z = alpha B z has the less accurate direction. */
static void split_block(const pencil *p, idx k, const centred_block *m)
{
    root roots[2];
    find_roots(m, roots);
    real unit = normalizing_factor(larger_part(roots[0].alpha, roots[0].beta));
    scalar alpha = roots[0].alpha * unit, beta = roots[0].beta * unit;
    scalar upper[2] = {mul(beta, m->a11) - mul(alpha, m->b11), mul(beta, m->a12) - mul(alpha, m->b12)};
    scalar lower[2] = {mul(beta, m->a21), mul(beta, m->a22) - mul(alpha, m->b22)};
    scalar *row = abs1(upper[0]) + abs1(upper[1]) > abs1(lower[0]) + abs1(lower[1]) ? upper : lower;
    rotate_pencil_columns(p, zero_left(&row[0], &row[1]), k, k + 2, k + 2);
    bool b_leads = abs1(beta) * m->a_size >= abs1(alpha + mul(m->mu, beta)) * m->b_size;
    triangularize_by(p, b_leads ? p->b : p->a, k);
    restore_determinant(p->b, k, m);
}

/* The SVD of a real B: its dominant right singular vector is that of B^T B. */
static void diagonalize_b(const pencil *p, idx k, const centred_block *m)
{
    real gap = (abs_squared(m->b11) - abs_squared(m->b12) - abs_squared(m->b22)) / 2;
    real coupling = re(m->b11) * re(m->b12), sum = length2(gap, coupling) + fabs(gap);
    scalar length;
    rotation g = gap >= 0 ? make_rotation(sum, coupling, &length) : make_rotation(coupling, sum, &length);
    rotate_pencil_columns(p, g, k, k + 2, k + 2);
    rotate_pencil_rows(p, zero_lower(&AT(p->b, k, k), &AT(p->b, k + 1, k)), k, k, k + 1);
    AT(p->b, k, k + 1) = 0;
    make_diagonal_positive(p, k, k + 2);
    make_diagonal_positive(p, k + 1, k + 2);
}

/* Returns false, having done nothing, for a conjugate pair. */
static bool triangularize_block(const pencil *p, idx k, const centred_block *m)
{
    if (AT(p->a, k + 1, k) == 0)
        return true;
    if (abs1(m->b11) <= ULP * m->b_size) {
        AT(p->b, k, k) = 0;
        triangularize_by(p, p->a, k);
    } else if (abs1(m->b22) <= ULP * m->b_size) {
        AT(p->b, k + 1, k + 1) = 0;
        rotate_pencil_columns(p, zero_left(&AT(p->a, k + 1, k), &AT(p->a, k + 1, k + 1)), k, k + 1, k + 1);
    } else if (has_conjugate_pair(m)) {
        return false;
    } else {
        split_block(p, k, m);
    }
    return true;
}

void standardize_pencil_block(const pencil *p, idx k)
{
    centred_block m = centre(p->a, p->b, k);
    if (triangularize_block(p, k, &m))
        return;
    diagonalize_b(p, k, &m);
    m = centre(p->a, p->b, k); /* rounding may have made the eigenvalues real, or one of them infinite */
    triangularize_block(p, k, &m);
}
