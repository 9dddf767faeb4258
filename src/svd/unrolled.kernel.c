/* The reduction and its factors are unrolled and stay in registers, since at this size every loop, call and
 * trip through memory shows. The steps are the textbook's, one reflector after the other, and
 * batch/bidiagonalize.h rounds as they do. */
#include "svd/unrolled.h"

#include "givens/rotation.h"
#include "householder/reflector.h"
#include "svd/bidiagonal.h"
#include "svd/iterate/sweep.h"

enum { ORDER = 4, LD = CACHE_LINE / sizeof(scalar) };

/* By columns. */
typedef struct {
    scalar at[ORDER][ORDER];
} small_matrix;

/* Acts on the coordinates from `first` on, with v[first] = 1. */
typedef struct {
    scalar v[ORDER], tau;
} reflector;

/* A <- H^H A on the columns from `from` on (LEFT), or A H on those rows. */
ALWAYS_INLINE void reflect_lines(int n, side where, int first, const reflector *h, int from, small_matrix *a)
{
    UNROLL
    for (int line = from; line < n; line++) {
        scalar *x = where == LEFT ? a->at[line] : &a->at[0][line];
        const idx step = where == LEFT ? 1 : ORDER;
        scalar overlap = x[first * step];
        UNROLL
        for (int i = first + 1; i < n; i++)
            overlap = add_times(overlap, conjugate_if(where == LEFT, h->v[i]), x[i * step]);
        overlap = scalar_times(conjugate_if(where == LEFT, h->tau), overlap);
        x[first * step] -= overlap;
        UNROLL
        for (int i = first + 1; i < n; i++)
            x[i * step] = where == LEFT ? add_times(x[i * step], -overlap, h->v[i])
                                        : add_times(x[i * step], -conjugate(h->v[i]), overlap);
    }
}

/* A = L B R^H. */
ALWAYS_INLINE bool reduce_unrolled(int n, matrix given, bidiagonal b, small_matrix *left, small_matrix *right)
{
    small_matrix a;
    real squares = 0;
    UNROLL
    for (int k = 0; k < n * n; k++) {
        squares += abs_squared(a.at[k / n][k % n] = AT(given, k % n, k / n));
        left->at[k / n][k % n] = right->at[k / n][k % n] = k / n == k % n;
    }
    bool is_safe = squares > BY_WIDTH(0x1p-40F, 0x1p-400) && squares < BY_WIDTH(0x1p100F, 0x1p940);
    UNROLL
    for (int k = 0; k < n; k++) {
        reflector h;
        UNROLL
        for (int i = k; i < n; i++)
            h.v[i] = a.at[k][i];
        is_safe &= make_unrolled_reflector(n - k, h.v + k, &h.tau, b.d + k);
        if (h.tau != 0) {
            reflect_lines(n, LEFT, k, &h, k + 1, &a);
            reflect_lines(n, RIGHT, k, &h, 0, left);
        }
        if (k + 1 == n)
            break;
        UNROLL
        for (int j = k + 1; j < n; j++)
            h.v[j] = conjugate(a.at[j][k]);
        is_safe &= make_unrolled_reflector(n - k - 1, h.v + k + 1, &h.tau, b.e + k);
        if (h.tau != 0) {
            reflect_lines(n, RIGHT, k + 1, &h, k + 1, &a);
            reflect_lines(n, RIGHT, k + 1, &h, 1, right);
        }
    }
    return is_safe;
}

/* Vector j is column order[j] of L or R. The sign of a value goes to its right vector. */
ALWAYS_INLINE void write_results(int n, const svd_problem *p, const real *d, const int *order, matrix left,
                                 matrix right)
{
    UNROLL
    for (int j = 0; j < n; j++) {
        const real sign = copysign((real)1, d[j] + 0); /* -0 + 0 is +0 */
        p->values[j] = fabs(d[j]);
        UNROLL
        for (int i = 0; i < n; i++) {
            if (p->u.cols > 0)
                AT(p->u, i, j) = AT(left, i, order[j]);
            if (p->vh.rows > 0)
                AT(p->vh, j, i) = sign * conjugate(AT(right, i, order[j]));
        }
    }
}

/* One rotation on each side finishes a pair whose e is not negligible. */
ALWAYS_INLINE void finish_pair(const svd_problem *p, bidiagonal b, small_matrix *left, small_matrix *right)
{
    real c[2], s[2];
    const real_matrix none = {NULL, 0, 0, 1};
    diagonalize_pair(&(bidiagonal_iterate){b.d, b.e, {c, s, none}, {c + 1, s + 1, none}}, 0);
    UNROLL
    for (int i = 0; i < 2; i++) {
        rotate_pair((rotation){c[0], s[0]}, &left->at[0][i], &left->at[1][i]);
        rotate_pair((rotation){c[1], s[1]}, &right->at[0][i], &right->at[1][i]);
    }
    write_results(2, p, b.d, (const int[]){0, 1}, view(left->at[0], 2, 2, ORDER),
                  view(right->at[0], 2, 2, ORDER));
}

ALWAYS_INLINE bool solve_unrolled(int n, const svd_problem *p)
{
    real d[ORDER], e[ORDER], spare[4 * ORDER];
    const bidiagonal b = {n, d, e, UPPER};
    small_matrix factors[2];
    if (!reduce_unrolled(n, p->a, b, factors + LEFT, factors + RIGHT))
        return false;
    if (n == 2 && fabs(e[0]) > real_max(TOLERANCE * real_min(fabs(d[0]), fabs(d[1])), ROOT_SAFE_MIN)) {
        finish_pair(p, b, factors + LEFT, factors + RIGHT);
        return true;
    }
    _Alignas(CACHE_LINE) scalar padded[2][ORDER * LD];
    UNROLL
    for (int k = 0; k < 2 * n; k++) {
        scalar entries[LD] = {0};
        UNROLL
        for (int i = 0; i < n; i++)
            entries[i] = factors[k / n].at[k % n][i];
        memcpy(padded[k / n] + k % n * (idx)LD, entries, sizeof entries);
    }
    const matrix left = view(padded[LEFT], p->u.cols > 0 ? n : 0, n, LD),
                 right = view(padded[RIGHT], p->vh.rows > 0 ? n : 0, n, LD);
    int order[ORDER];
    if (!bidiagonal_qr_packed(b, as_real(left), as_real(right), order, spare))
        return false;
    write_results(n, p, d, order, left, right);
    return true;
}

bool unrolled_svd(const svd_problem *p)
{
    return p->a.rows == 2   ? solve_unrolled(2, p)
           : p->a.rows == 3 ? solve_unrolled(3, p)
                            : solve_unrolled(4, p);
}
