/* QR sweeps in which no step waits for a division or a square root.
 *
 * The leading minors p_k of T - sigma I, and the Gram determinants N_k of its leading columns, obey
 *
 *     p_k = (d_k - sigma) p_k-1 - e_k-1^2 p_k-2,     N_k = p_k^2 + e_k^2 N_k-1,
 *
 * one multiply-add each. All else hangs off them and overlaps with later steps: r_k^2 = N_k / N_k-1,
 * c_k^2 = p_k^2 / N_k and gamma_k = p_k p_k-1 / N_k-1, and the sweep leaves
 *
 *     d_k <- d_k + u_k - u_k-1,     u_k = s_k^2 (gamma_k + d_k+1 - sigma),     e_k <- s_k r_k+1.
 *
 * This is the usual explicit sweep with the normalisation of (c, s) postponed, so its rounding errors are of
 * the same kind. Those of u_k shrink with s_k^2, so an entry that has nearly converged keeps its digits. Only
 * ratios matter, and powers of two keep N in range.
 *
 * Sameh and Kuck, A parallel QR algorithm for symmetric tridiagonal matrices (1977); the update of d is that
 * of Ortega and Kaiser, The LL^T and QR methods for symmetric tridiagonal matrices (1963). */
#include "symmetric/iterate/minor_sweeps.h"
#include "core/sort.h"

static inline bool is_out_of_range(real gram)
{
    return gram < 1 || gram > square(square(MINOR_UNIT));
}

/* Each rotation moves a part of the next diagonal entry to this one. */
static inline void move_diagonal(real *d, real gain, real *loss)
{
    *d += gain - *loss;
    *loss = gain;
}

static real root_free_sweep(sweep_path rows, real shift, __attribute__((unused)) void *no_vectors)
{
    const idx step = rows.step;
    real *d = rows.d, *e = rows.e, gamma = d[0] - shift, moved = 0, smallest = REAL_MAX, sine_squared = 0;
    real earlier = MINOR_UNIT, minor = gamma * earlier, gram = square(earlier), inverse = 1 / gram;
    for (idx k = 0; k < rows.length; k++, d += step, e += step) {
        real below = e[0] * gram, carried = e[0] * earlier;
        gram = madd(e[0], gram, square(minor));
        if (k > 0) {
            e[-step] = sine_squared * (gram * inverse);
            smallest = real_min(smallest, e[-step]);
        }
        inverse = 1 / gram;
        sine_squared = below * inverse;
        earlier = minor;
        minor = madd(d[step] - shift, minor, -carried);
        move_diagonal(d, sine_squared * (gamma + (d[step] - shift)), &moved);
        gamma = minor * (earlier * inverse);
        if (UNLIKELY(is_out_of_range(gram))) {
            real factor = MINOR_UNIT * inverse_binade(sqrt(gram));
            earlier *= factor;
            minor *= factor;
            gram = gram * factor * factor;
            inverse = 1 / gram;
        }
    }
    e[-step] = sine_squared * (minor * (minor * inverse));
    d[0] -= moved;
    return smallest;
}

/* The largest root of y^3 - 3 y = t for 0 <= t <= 2, to some 12 digits. Newton's method starts from the
 * parabola that meets the root at t = 0 and touches it at t = 2. */
static inline real largest_root_of_cubic(real t)
{
    const real curvature = (2 - sqrt((real)3) - (real)2 / 9) / 4;
    real y = 2 - (2 - t) * madd(2 - t, curvature, (real)1 / 9);
    for (int step = 0; step < BY_WIDTH(1, 2); step++)
        y = madd(2 * y, square(y), t) / madd(3 * y, y, -3);
    return y;
}

/* Of three eigenvalues with variance 2 p^2, one is 3 p / 2 or more from both others, and the characteristic
 * cubic gives that one well. As a shift it splits off in one sweep: what is left of e moves the eigenvalues
 * by only e^2 / p. Where rows are weakly coupled, as small ones are, Wilkinson's shift is as fast and rounds
 * less. */
static inline bool split_off_outlier(sweep_path rows)
{
    real *d = rows.d, *e = rows.e;
    const idx step = rows.step;
    const real mean = (d[0] + d[step] + d[2 * step]) * ((real)1 / 3);
    const real a = d[0] - mean, b = d[step] - mean, c = d[2 * step] - mean;
    const real p_squared = (a * a + b * b + c * c + 2 * (e[0] + e[step])) * ((real)1 / 6),
               p = sqrt(p_squared);
    if (real_min(e[0], e[step]) < real_max(p_squared / 32, ROOT_SAFE_MIN))
        return false;
    const real determinant = a * (b * c - e[step]) - c * e[0];
    const real shift = madd(copysign(p, determinant),
                            largest_root_of_cubic(real_min(fabs(determinant) / p_squared / p, 2)), mean);
    root_free_sweep(rows, shift, NULL);
    if (4 * (e[step] + square(d[2 * step] - shift)) > ROUNDOFF * p_squared)
        return false;
    e[step] = 0;
    return true;
}

void find_last_eigenvalues(sweep_path rows, idx count)
{
    const qr_variant variant = {.is_root_free = true, .height = 1, .sweep = root_free_sweep};
    diagonalize_path(variant, rows, rows.length - count, 1, NULL);
}

__attribute__((flatten)) bool root_free_eigenvalues(tridiagonal t)
{
    const qr_variant variant = {.is_root_free = true,
                                .height = 1,
                                .sweep = root_free_sweep,
                                .cut_up = cut_up_by_chains,
                                .split_triple = split_off_outlier};
    if (!run_qr_iteration(variant, t, NULL))
        return false;
    sort_reals(t.n, t.d, false);
    return true;
}

enum { STRIP = 4 };

/* Eigenvectors of `height` whole vecs each. */
typedef struct {
    idx height;
    vec entries[(idx)SMALL_TRIDIAGONAL_ORDER * SMALL_TRIDIAGONAL_ORDER / REAL_LANES];
} small_basis;

/* Rotations on `height` vecs of each of count + 1 columns. The column that two rotations share stays in
 * registers. */
ALWAYS_INLINE void rotate_strip(int height, vec *x, idx stride, idx count, const real *c, const real *s)
{
    vec shared[STRIP];
    UNROLL
    for (int i = 0; i < height; i++)
        shared[i] = x[i];
    for (idx k = 0; k < count; k++, x += stride) {
        UNROLL
        for (int i = 0; i < height; i++) {
            const vec next = x[stride + i];
            x[i] = vec_fma(vec_splat(c[k]), shared[i], s[k] * next);
            shared[i] = vec_fnma(vec_splat(s[k]), shared[i], c[k] * next);
        }
    }
    UNROLL
    for (int i = 0; i < height; i++)
        x[i] = shared[i];
}

static inline void rotate_columns(small_basis *basis, idx first, idx step, idx count, const real *c,
                                  const real *s)
{
    vec *x = basis->entries + first * basis->height;
    const idx stride = step * basis->height;
    idx left = basis->height;
    for (; left >= STRIP; left -= STRIP, x += STRIP)
        rotate_strip(STRIP, x, stride, count, c, s);
    if (left == 3)
        rotate_strip(3, x, stride, count, c, s);
    else if (left == 2)
        rotate_strip(2, x, stride, count, c, s);
    else if (left == 1)
        rotate_strip(1, x, stride, count, c, s);
}

static void rotate_basis(idx row, real c, real s, void *vectors)
{
    rotate_columns(vectors, row, 1, 1, &c, &s);
}

/* The root of N_k takes the sign of p_k, which makes c_k >= 0 as in the implicit sweep. Dividing by N_k
 * itself keeps the root's rounding out of the diagonal. batch/tridiagonal.kernel.c rounds as this does. */
static real rotating_sweep(sweep_path rows, real shift, void *vectors)
{
    const idx step = rows.step;
    real c[SMALL_TRIDIAGONAL_ORDER], s[SMALL_TRIDIAGONAL_ORDER];
    real *d = rows.d, *e = rows.e, gamma = d[0] - shift, moved = 0, smallest = REAL_MAX;
    real earlier = MINOR_UNIT, minor = gamma * earlier, gram = square(earlier), root = earlier;
    real sine_over_root = 0;
    for (idx k = 0; k < rows.length; k++, d += step, e += step) {
        real coupling = square(e[0]), below = e[0] * root, carried = coupling * earlier;
        gram = madd(coupling, gram, square(minor));
        root = copysign(sqrt(gram), minor);
        if (k > 0) {
            e[-step] = sine_over_root * root;
            smallest = real_min(smallest, square(e[-step]));
        }
        const real cosine_over_root = minor / gram;
        sine_over_root = below / gram;
        c[k] = cosine_over_root * root;
        s[k] = sine_over_root * root;
        earlier = minor;
        minor = madd(d[step] - shift, minor, -carried);
        move_diagonal(d, below * sine_over_root * (gamma + (d[step] - shift)), &moved);
        gamma = minor * cosine_over_root;
        if (UNLIKELY(is_out_of_range(gram))) {
            real factor = MINOR_UNIT * inverse_binade(fabs(root));
            earlier *= factor;
            minor *= factor;
            root *= factor;
            gram = gram * factor * factor;
            sine_over_root /= factor;
        }
    }
    e[-step] = sine_over_root * minor;
    d[0] -= moved;
    rotate_columns(vectors, rows.first_row, step, rows.length, c, s);
    return smallest;
}

bool small_tridiagonal_eigen(tridiagonal t, real_matrix z)
{
    const idx n = t.n, height = divide_up(n, REAL_LANES);
    small_basis basis;
    vec *source[SMALL_TRIDIAGONAL_ORDER];
    basis.height = height;
    for (idx j = 0; j < n; j++) {
        source[j] = basis.entries + j * height;
        for (idx i = 0; i < height; i++)
            source[j][i] = vec_keep(
                vec_first_lanes(j + 1 - i * REAL_LANES) & ~vec_first_lanes(j - i * REAL_LANES), vec_splat(1));
    }
    const qr_variant variant = {.height = 1, .sweep = rotating_sweep, .rotate = rotate_basis};
    bool converged = run_qr_iteration(variant, t, &basis);
    for (idx j = 0; j < n; j++) {
        idx smallest = smallest_from(n, t.d, j), top = (height - 1) * REAL_LANES;
        SWAP(t.d[j], t.d[smallest]);
        SWAP(source[j], source[smallest]);
        for (idx i = 0; i < top; i += REAL_LANES)
            vec_store(&AT(z, i, j), source[j][i / REAL_LANES]);
        vec_store_part(&AT(z, top, j), n - top, source[j][height - 1]);
    }
    return converged;
}
