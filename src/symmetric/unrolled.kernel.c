/* Reductions of order 2 to 6, and whole eigenproblems up to 4. The reduction and its undoing are unrolled and
 * stay in registers, since at this size every loop, call and trip through memory shows.
 *
 * The steps are those of the larger solvers. They run on a lower triangle, which for the caller's upper one
 * is that with both indices reversed. batch/tridiagonalize.h rounds as the reduction does. */
#include "householder/reflector.h"
#include "symmetric/eigen.h"
#include "symmetric/iterate/sweeps.h"
#include "symmetric/reduce/one_stage.h"

/* Column j of `entries` starts as the matrix's and ends as reflector j, with its 1 in row j + 1. */
typedef struct {
    scalar entries[UNROLLED_REDUCTION][UNROLLED_REDUCTION], tau[UNROLLED_REDUCTION];
} small_matrix;

/* Returns the sum of the squares of the triangle. */
ALWAYS_INLINE real load_triangle(int n, const scalar *origin, idx step, idx ld, small_matrix *a)
{
    real squares = 0;
    UNROLL
    for (int j = 0; j < n; j++) {
        real in_column = 0;
        UNROLL
        for (int i = j; i < n; i++) {
            scalar entry = origin[step * (i + j * ld)];
            a->entries[j][i] = i == j ? re(entry) : entry;
            in_column += abs_squared(a->entries[j][i]);
        }
        squares += in_column;
    }
    return squares;
}

/* A <- H^H A H on the rows and columns after j. */
ALWAYS_INLINE void reflect_both_sides(int n, int j, small_matrix *a)
{
    const scalar *v = a->entries[j];
    scalar w[UNROLLED_REDUCTION];
    real overlap = 0;
    UNROLL
    for (int i = j + 1; i < n; i++) {
        scalar y = scalar_times(v[j + 1], a->entries[j + 1][i]);
        UNROLL
        for (int k = j + 2; k < n; k++)
            y = add_times(y, v[k], k <= i ? a->entries[k][i] : conjugate(a->entries[i][k]));
        overlap = i == j + 1 ? re(y) : re(add_times(overlap, conjugate(v[i]), y));
        w[i] = scalar_times(a->tau[j], y);
    }
    const real correction = abs_squared(a->tau[j]) / 2 * overlap;
    UNROLL
    for (int i = j + 1; i < n; i++) {
        w[i] = make_scalar(madd(-correction, re(v[i]), re(w[i])), madd(-correction, im(v[i]), im(w[i])));
        UNROLL
        for (int k = j + 1; k <= i; k++) {
            const scalar entry =
                add_times(add_times(a->entries[k][i], -conjugate(w[k]), v[i]), -conjugate(v[k]), w[i]);
            a->entries[k][i] = k == i ? re(entry) : entry;
        }
    }
}

/* Reduces column j and finds its off-diagonal entry. False if its squares might underflow. */
ALWAYS_INLINE bool reduce_column(int n, int j, small_matrix *a, real *beta)
{
    const bool is_safe = make_unrolled_reflector(n - j - 1, a->entries[j] + j + 1, a->tau + j, beta);
    /* On one coordinate a reflector is a phase, which cancels. */
    if (j + 2 < n && a->tau[j] != 0)
        reflect_both_sides(n, j, a);
    return is_safe;
}

/* to <- Q from, for vectors that run in the direction of `step`. */
ALWAYS_INLINE void transform_back(int n, const small_matrix *a, const real *from, scalar *to, idx step)
{
    scalar x[UNROLLED_ORDER];
    UNROLL
    for (int i = 0; i < n; i++)
        x[i] = from[step * i];
    UNROLL
    for (int j = n - 3 + IS_COMPLEX; j >= 0; j--) {
        scalar overlap = x[j + 1];
        UNROLL
        for (int i = j + 2; i < n; i++)
            overlap += mul(conjugate(a->entries[j][i]), x[i]);
        overlap = mul(a->tau[j], overlap);
        x[j + 1] -= overlap;
        UNROLL
        for (int i = j + 2; i < n; i++)
            x[i] -= mul(overlap, a->entries[j][i]);
    }
    UNROLL
    for (int i = 0; i < n; i++)
        to[step * i] = x[i];
}

ALWAYS_INLINE void rotate_identity(__attribute__((unused)) idx row, real c, real s, void *vectors)
{
    real *z = vectors;
    z[0] = z[3] = c;
    z[1] = s;
    z[2] = -s;
}

/* The QR iteration's last step, which is all of it at order 2. False if T needs scaling or no step. */
ALWAYS_INLINE bool solve_pair(tridiagonal t, real z[4])
{
    const qr_variant variant = {.rotate = rotate_identity};
    const sweep_path rows = {t.d, t.e, 1, 0, 1};
    if (!is_safe_square(square(t.e[0])) || is_decoupled(variant, rows, 0, 0))
        return false;
    diagonalize_pair(variant, rows, z);
    if (t.d[1] < t.d[0]) {
        SWAP(t.d[0], t.d[1]);
        SWAP(z[0], z[2]);
        SWAP(z[1], z[3]);
    }
    return true;
}

ALWAYS_INLINE bool solve_tridiagonal(tridiagonal t, bool with_vectors, real *z)
{
    if (t.n == 2 && solve_pair(t, z))
        return true;
    if (t.n > 2 && is_graded(t))
        return false;
    return with_vectors ? small_tridiagonal_eigen(t, (real_matrix){z, t.n, t.n, t.n})
                        : root_free_eigenvalues(t);
}

/* Of n ascending ones. */
ALWAYS_INLINE bool has_small_value(int n, const real *values)
{
    real least = REAL_MAX;
    UNROLL
    for (int i = 0; i < n; i++)
        least = real_min(least, fabs(values[i]));
    return least < TINY * real_max(-values[0], values[n - 1]);
}

/* False if some squares are not safe. */
ALWAYS_INLINE bool reduce_unrolled(int n, triangle part, matrix a, real *d, real *e, small_matrix *work)
{
    const idx step = part == LOWER ? 1 : -1, start = part == LOWER ? 0 : n - 1;
    const real squares = load_triangle(n, &AT(a, start, start), step, a.ld, work);
    bool is_safe = is_safe_square(squares) && is_safe_square(64 * squares);
    UNROLL
    for (int j = 0; j < n; j++) {
        d[start + step * j] = re(work->entries[j][j]);
        if (j + 1 < n)
            is_safe &= reduce_column(n, j, work, &e[part == LOWER ? j : n - 2 - j]);
    }
    return is_safe;
}

ALWAYS_INLINE bool reduce_and_store(int n, triangle part, matrix a, tridiagonal t, scalar *tau)
{
    const idx step = part == LOWER ? 1 : -1;
    scalar *origin = part == LOWER ? a.data : &AT(a, n - 1, n - 1);
    small_matrix work;
    if (!reduce_unrolled(n, part, a, t.d, t.e, &work))
        return false;
    UNROLL
    for (int j = 0; j < n; j++) {
        const idx place = part == LOWER ? j : n - 2 - j;
        UNROLL
        for (int i = j; i < n; i++)
            origin[step * (i + j * a.ld)] = i == j       ? re(work.entries[j][j])
                                            : i == j + 1 ? t.e[place]
                                                         : work.entries[j][i];
        if (j + 1 < n)
            tau[place] = work.tau[j];
    }
    return true;
}

bool unrolled_tridiagonalize(triangle part, matrix a, tridiagonal t, scalar *tau)
{
    switch (a.rows) {
    case 2:
        return reduce_and_store(2, part, a, t, tau);
    case 3:
        return reduce_and_store(3, part, a, t, tau);
    case 4:
        return reduce_and_store(4, part, a, t, tau);
    case 5:
        return reduce_and_store(5, part, a, t, tau);
    default:
        return reduce_and_store(6, part, a, t, tau);
    }
}

ALWAYS_INLINE bool solve_unrolled(int n, triangle part, matrix a, real *values, bool with_vectors,
                                  const leaf *t)
{
    const idx step = part == LOWER ? 1 : -1, start = part == LOWER ? 0 : n - 1;
    small_matrix work;
    real e[UNROLLED_ORDER - 1], z[UNROLLED_ORDER * UNROLLED_ORDER];
    if (!reduce_unrolled(n, part, a, values, e, &work))
        return false;
    if (t)
        write_tridiagonal((tridiagonal){n, values, e}, 1, *t);
    if (!solve_tridiagonal((tridiagonal){n, values, e}, with_vectors, z))
        return false;
    if (!with_vectors)
        return n == 2 || !has_small_value(n, values) ||
               structure_of(entries_of(part), a, largest_entry(a, entries_of(part)), false) != TINY_ROWS;
    for (idx j = 0; j < n; j++)
        transform_back(n, &work, z + j * n + start, &AT(a, start, j), step);
    return true;
}

bool unrolled_hermitian_eigen(triangle part, matrix a, real *values, bool with_vectors, const leaf *t)
{
    switch (a.rows) {
    case 2:
        return solve_unrolled(2, part, a, values, with_vectors, t);
    case 3:
        return solve_unrolled(3, part, a, values, with_vectors, t);
    default:
        return solve_unrolled(4, part, a, values, with_vectors, t);
    }
}
