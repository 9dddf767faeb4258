/* Bulge chasing on a bidiagonal matrix.
 *
 * An upward sweep is a downward one on the reversed transpose, so both are written with a `step` of +-1 and
 * with the sides named by the order in which they act. batch/bidiagonal.kernel.c rounds as these steps do.
 *
 * Golub and Kahan, Calculating the singular values and pseudo-inverse of a matrix (1965); Demmel and Kahan,
 * Accurate singular values of bidiagonal matrices (1990). */
#include "svd/iterate/sweep.h"

#include "givens/rotation.h"
#include "givens/shifts.h"

/* A block as a sweep meets it: d[0], e[0], d[step], e[step], ..., with `count` entries of e. */
typedef struct {
    real *d, *e;
    idx count, step, start; /* start is the index of e[0] in the whole matrix */
    const rotation_side *leading, *trailing;
} path;

ALWAYS_INLINE path path_through(const bidiagonal_iterate *b, const bidiagonal_block *part)
{
    idx first = part->first, last = part->last;
    if (part->downward)
        return (path){b->d + first, b->e + first, last - first, 1, first, &b->right, &b->left};
    return (path){b->d + last, b->e + last - 1, last - first, -1, last - 1, &b->left, &b->right};
}

ALWAYS_INLINE void record(const rotation_side *to, idx p, idx step, rotation g)
{
    to->c[p] = g.c;
    to->s[p] = step > 0 ? g.s : -g.s;
}

ALWAYS_INLINE void apply_recorded(const rotation_side *from, idx p)
{
    const real_matrix vectors = from->packed;
    if (vectors.rows == 0)
        return;
    const vec c = vec_splat(from->c[p]), s = vec_splat(from->s[p]);
    for (real *x = &AT(vectors, 0, p), *end = x + vectors.rows; x < end; x += REAL_LANES) {
        vec a = vec_load(x), b = vec_load(x + vectors.ld);
        vec_store(x, vec_fma(s, b, c * a));
        vec_store(x + vectors.ld, vec_fnma(s, a, c * b));
    }
}

/* Records rotations number i. The vectors get those of the step before, which are ready, while these still
 * wait for their square roots. */
ALWAYS_INLINE void emit(const path *on, idx i, rotation leading, rotation trailing)
{
    idx p = on->start + i * on->step;
    if (i > 0) {
        apply_recorded(on->leading, p - on->step);
        apply_recorded(on->trailing, p - on->step);
    }
    record(on->leading, p, on->step, leading);
    record(on->trailing, p, on->step, trailing);
}

ALWAYS_INLINE void emit_last(const path *on)
{
    idx p = on->start + (on->count - 1) * on->step;
    apply_recorded(on->leading, p);
    apply_recorded(on->trailing, p);
}

/* The sums 1 / mu_i of a column of |B^-1| obey a linear recurrence, so no step waits for a division. */
real deflate_or_estimate(const bidiagonal_iterate *b, const bidiagonal_block *part)
{
    const path on = path_through(b, part);
    const idx end = on.count * on.step;
    if (fabs(on.e[end - on.step]) <= TOLERANCE * fabs(on.d[end])) {
        on.e[end - on.step] = 0;
        return -1;
    }
    real sum = 1, largest = 0; /* sum = |d_i| / mu_i */
    for (idx i = 0; i != end; i += on.step) {
        real inverse = 1 / fabs(on.d[i]), ratio = fabs(on.e[i]) * inverse;
        largest = real_max(sum * inverse, largest);
        if (UNLIKELY(sum * ratio <= TOLERANCE)) {
            on.e[i] = 0;
            return -1;
        }
        sum = madd(sum, ratio, 1);
    }
    return 1 / real_max(sum / fabs(on.d[end]), largest);
}

/* With no shift there is no subtraction, so every entry keeps its relative accuracy. */
static void sweep_unshifted(const path *on)
{
    const idx step = on->step;
    rotation leading = {1, 0}, trailing = {1, 0};
    for (idx i = 0; i < on->count; i++) {
        real length;
        leading = make_rotation(on->d[i * step] * leading.c, on->e[i * step], &length);
        if (i > 0)
            on->e[(i - 1) * step] = trailing.s * length;
        trailing = make_rotation(trailing.c * length, on->d[(i + 1) * step] * leading.s, &on->d[i * step]);
        emit(on, i, leading, trailing);
    }
    real last = on->d[on->count * step] * leading.c;
    on->d[on->count * step] = last * trailing.c;
    on->e[(on->count - 1) * step] = last * trailing.s;
}

/* A step turns    f g      into    r 0         The second rotation needs only the direction of the first
 *                 p q                . f g     column, which is (f p + g q, g a) before the first rotation is
 *                   a b                p q     normalised. So the two square roots run side by side. */
ALWAYS_INLINE void sweep_shifted(const path *on, real shift)
{
    const idx step = on->step;
    real p = on->d[0], q = on->e[0];
    real f = (fabs(p) - shift) * (copysign((real)1, p) + shift / p) + 0, g = q; /* -0 + 0 is +0 */
    for (idx i = 0; i < on->count; i++) {
        real a = on->d[(i + 1) * step], b = i + 1 < on->count ? on->e[(i + 1) * step] : 0;
        real x = madd(f, p, g * q), y = g * a, squares = f * f + g * g, next_squares = x * x + y * y;
        rotation one, two;
        real r;
        if (UNLIKELY(!is_safe_square(squares) || !is_safe_square(next_squares))) {
            const real factor = normalizing_factor(real_max(fabs(f), fabs(g)));
            real length, unused;
            one = make_rotation_scaled(f, g, &length);
            two = make_rotation_scaled(madd(f * factor, p, g * factor * q), g * factor * a, &unused);
            r = length;
        } else {
            r = copysign(sqrt(squares), f);
            real next = copysign(sqrt(next_squares), x);
            one = (rotation){f / r, g / r};
            two = (rotation){x / next, y / next};
        }
        if (i > 0)
            on->e[(i - 1) * step] = r;
        on->d[i * step] = madd(two.c, madd(one.c, p, one.s * q), two.s * (one.s * a));
        real upper = madd(one.c, q, -(one.s * p)), lower = one.c * a;
        f = madd(two.s, lower, two.c * upper);
        p = madd(-two.s, upper, two.c * lower);
        g = two.s * b;
        q = two.c * b;
        emit(on, i, one, two);
    }
    on->e[(on->count - 1) * step] = f;
    on->d[on->count * step] = p;
}

/* For [f g; 0 h] with |f| >= |h|, the lengths of (|f| + |h|, g) and (|f| - |h|, g) are the sum and the
 * difference of the singular values. */
ALWAYS_INLINE real smaller_singular_value(real f, real g, real h)
{
    real big = real_max(fabs(f), fabs(h)), small = real_min(fabs(f), fabs(h));
    return 2 * small * (big / (length2(big + small, g) + length2(big - small, g)));
}

/* From the last rows of B^T B, in units of the plain shift. */
static real refined_singular_value(path on, real plain)
{
    const real unit = 1 / plain;
    real d[LOOKAHEAD + 1], e[LOOKAHEAD], above = 0;
    for (idx k = 0, i = (on.count - LOOKAHEAD) * on.step; k < LOOKAHEAD; k++, i += on.step) {
        const real pivot = square(on.d[i] * unit);
        d[k] = pivot + above;
        above = square(on.e[i] * unit);
        e[k] = pivot * above;
    }
    d[LOOKAHEAD] = square(on.d[on.count * on.step] * unit) + above;
    const real eigenvalue = refined_shift(true, (sweep_path){d, e, 1, 0, LOOKAHEAD});
    return eigenvalue > 0 && eigenvalue < REAL_MAX ? plain * sqrt(eigenvalue) : plain;
}

/* See turn_further; the two angles diagonalise the last rows [f g; 0 h]. What is dropped lies above h. */
static void deflate_early(path on)
{
    const idx k = (on.count - 1) * on.step, p = on.start + k;
    const real f = on.d[k], h = on.d[k + on.step], ratio = on.e[k] / (f - h);
    const real leading = ratio * (f / (f + h)), trailing = ratio * (h / (f + h));
    if (!(square(leading) + square(trailing) <= ROUNDOFF &&
          fabs(leading * on.e[k - on.step]) <= real_min(TOLERANCE * fabs(h), fabs(on.e[k]))))
        return;
    turn_further((real)on.step * leading, on.leading->c + p, on.leading->s + p);
    turn_further((real)on.step * trailing, on.trailing->c + p, on.trailing->s + p);
    on.e[k] = 0;
}

void sweep_bidiagonal(const bidiagonal_iterate *b, const bidiagonal_block *part, shift_kind kind)
{
    const path on = path_through(b, part);
    const idx end = on.count * on.step;
    const bool is_refined = kind == REFINED_SHIFT && on.count >= LOOKAHEAD;
    const real plain =
        kind == NO_SHIFT ? 0 : smaller_singular_value(on.d[end - on.step], on.e[end - on.step], on.d[end]);
    if (plain > sqrt(ROUNDOFF) * fabs(on.d[0]))
        sweep_shifted(&on, is_refined ? refined_singular_value(on, plain) : plain);
    else
        sweep_unshifted(&on);
    if (is_refined)
        deflate_early(on);
    emit_last(&on);
}

/* The right vector of the larger value s is along (f, (s^2 - f^2) / g), and s - |f| is a sum of positive
 * terms. The signs are LAPACK's: s has that of f, unless f is negligible beside g. */
void diagonalize_pair(const bidiagonal_iterate *b, idx first)
{
    const bool mirrored = fabs(b->d[first + 1]) > fabs(b->d[first]);
    const real f = b->d[first + mirrored], g = b->e[first], h = b->d[first + !mirrored];
    real sum = fabs(f) + fabs(h), difference = fabs(f) - fabs(h);
    real long_side = length2(sum, g), short_side = length2(difference, g),
         larger = (long_side + short_side) / 2;
    real slope = (g / (long_side + sum) + g / (short_side + difference)) * ((larger + fabs(f)) / 2);
    real sign = fabs(f) < ROUNDOFF * fabs(g) ? g : f, length = copysign(length2(f, slope), sign);
    larger = copysign(larger, sign);
    rotation right = {f / length, slope / length};
    rotation left = {madd(f, right.c, g * right.s) / larger, h * right.s / larger};
    b->d[first] = larger;
    b->d[first + 1] = f / larger * h;
    b->e[first] = 0;
    record(&b->left, first, 1, mirrored ? (rotation){right.s, right.c} : left);
    record(&b->right, first, 1, mirrored ? (rotation){left.s, left.c} : right);
    apply_recorded(&b->left, first);
    apply_recorded(&b->right, first);
}

void rotate_to_upper(const bidiagonal_iterate *b, idx n)
{
    for (idx i = 0; i + 1 < n; i++) {
        rotation g = make_rotation(b->d[i], b->e[i], &b->d[i]);
        b->e[i] = g.s * b->d[i + 1];
        b->d[i + 1] *= g.c;
        record(&b->left, i, 1, g);
        apply_recorded(&b->left, i);
    }
}
