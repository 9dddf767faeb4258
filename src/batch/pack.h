/* What the batched solvers share.
 *
 * A pack is the REAL_LANES matrices in one vector. Its QR sweep is a chain of square roots and divisions, so
 * a group of several packs takes each step in turn and their chains overlap. Every matrix is scaled to a
 * largest entry near 1, where anything below ROUNDOFF is negligible and no square of what remains can
 * underflow. */
#pragma once

#include "batch/batch.h"
#include "simd/lanes.h"

enum { MAX_PACKS = 4, SWEEPS_PER_VALUE = 12 };

/** Contiguous by columns, with the matrices A, B, C ... of a pack side by side in each entry:
 *
 *     [ A00 B00 C00 ... ][ A10 B10 C10 ... ] ... [ A01 B01 C01 ... ] ...  */
typedef struct {
    lanes *data;
    idx rows, cols, ld;
} lane_matrix;

typedef struct {
    idx first, members; /* its matrices in the batch */
    vec_mask left_out;  /* lanes that hold no matrix, or one that failed */
    vec unit;           /* the matrices were divided by this */
    lane_matrix a, v;   /* A is tall and becomes U; V is square */
    lanes *tau, *spare; /* two for each column of A, and one for each row */
    vec *d, *e;         /* the condensed form; e ends with a zero */
} pack;

static inline idx packs_for(idx rows, idx cols)
{
    return rows * cols * (idx)sizeof(lanes) <= 4096 ? MAX_PACKS : 2;
}

/** Lays out the packs, loads and scales their matrices, and returns how many packs there are. A wide matrix
 *  is loaded as its adjoint. */
idx load_group(const batch *job, idx first, void *scratch, pack *packs) QR_KERNEL(load_group);

/** Writes d and the vectors in ascending or, for an SVD, descending order. Returns the members left out. */
uint64_t store_group(const batch *job, const pack *packs, idx count) QR_KERNEL(store_group);

/** Overwrites the reflectors below the diagonal of a tall A with the first columns of their product. */
void form_lane_reflectors(lane_matrix a, const lanes *tau) QR_KERNEL(form_lane_reflectors);

/** The same for a square A with reflectors below its subdiagonal. */
void form_bordered_lane_reflectors(lane_matrix a, const lanes *tau) QR_KERNEL(form_bordered_lane_reflectors);

/** Turns x into the vector of a reflector that maps it to (beta, 0, ...), and returns the real beta. */
ALWAYS_INLINE vec make_lane_reflector(idx n, lanes *x, lanes *tau)
{
    lanes alpha = x[0];
    x[0] = lanes_splat(1);
    *tau = lanes_splat(0);
    if (n == 1 && !IS_COMPLEX)
        return lanes_re(alpha);
    vec total = lanes_add_square(vec_zero(), alpha);
    for (idx i = 1; i < n; i++)
        total = lanes_add_square(total, x[i]);
    vec_mask matters = total > SAFE_MIN / ULP;
    vec beta = -vec_copysign(vec_sqrt(vec_select(matters, total, vec_splat(1))), lanes_re(alpha));
    lanes pivot = make_lanes(lanes_re(alpha) - beta, lanes_im(alpha));
    lanes inverse = IS_COMPLEX ? lanes_scale(1 / lanes_add_square(vec_zero(), pivot), lanes_conjugate(pivot))
                               : make_lanes(1 / lanes_re(pivot), vec_zero());
    for (idx i = 1; i < n; i++)
        x[i] = lanes_multiply(inverse, x[i]);
    *tau = lanes_select(matters, make_lanes(-lanes_re(pivot) / beta, -lanes_im(pivot) / beta), *tau);
    return vec_keep(matters, beta);
}

/** x <- (I - tau v v^H) x. */
ALWAYS_INLINE void reflect_lanes(idx n, const lanes *v, lanes tau, lanes *x)
{
    lanes overlap = x[0];
    for (idx i = 1; i < n; i++)
        overlap = lanes_add_product(overlap, lanes_conjugate(v[i]), x[i]);
    overlap = lanes_multiply(tau, overlap);
    for (idx i = 0; i < n; i++)
        x[i] = lanes_subtract_product(x[i], overlap, v[i]);
}

/** c x + s y = r and c y - s x = 0. It is exactly the identity where y is zero. */
typedef struct {
    vec c, s, r;
} lane_rotation;

ALWAYS_INLINE lane_rotation make_lane_rotation(vec x, vec y)
{
    vec_mask matters = y * y > SAFE_MIN;
    vec along = vec_select(matters, x, vec_splat(1)), across = vec_keep(matters, y);
    vec length = vec_sqrt(vec_fma(along, along, across * across));
    return (lane_rotation){along / length, across / length, vec_select(matters, length, x)};
}

/** Rotates columns k and k + 1. */
ALWAYS_INLINE void rotate_lane_columns(lane_rotation g, lane_matrix a, idx k)
{
    vec *x = AT(a, 0, k).part, *y = AT(a, 0, k + 1).part;
    for (idx i = 0; i < PARTS * a.rows; i++) {
        vec left = x[i], right = y[i];
        x[i] = vec_fma(g.s, right, g.c * left);
        y[i] = vec_fnma(g.s, left, g.c * right);
    }
}

/** The eigenvalue of [a b; b c] that is nearer to c. */
ALWAYS_INLINE vec wilkinson_shift(vec a, vec b, vec c)
{
    vec half_gap = (a - c) * (real)0.5,
        root = vec_sqrt(vec_fma(half_gap, half_gap, vec_fma(b, b, vec_splat(SAFE_MIN))));
    return c - b * b / (half_gap + vec_copysign(root, half_gap));
}

/** In each lane, the last off-diagonal entry that is not yet zero, between its diagonal neighbours. */
typedef struct {
    vec before, between, after;
    vec_mask is_first; /* it is e[0] */
} last_block;

/** Zeroes the negligible entries among the first *active of e, and lowers *active past those that are zero in
 *  every lane. The tolerance is relative to the neighbours. */
ALWAYS_INLINE last_block deflate_lanes(const pack *s, real tolerance, idx *active)
{
    last_block last = {vec_zero(), vec_zero(), vec_zero(), {0}};
    idx remaining = 0;
    for (idx k = 0; k < *active; k++) {
        vec bound =
            vec_fma(vec_splat(tolerance), vec_abs(s->d[k]) + vec_abs(s->d[k + 1]), vec_splat(ROUNDOFF / 4));
        vec_mask coupled = vec_abs(s->e[k]) > bound;
        s->e[k] = vec_keep(coupled, s->e[k]);
        last = (last_block){
            vec_select(coupled, s->d[k], last.before), vec_select(coupled, s->e[k], last.between),
            vec_select(coupled, s->d[k + 1], last.after), k == 0 ? coupled : last.is_first & ~coupled};
        remaining = vec_any(coupled) ? k + 1 : remaining;
    }
    *active = remaining;
    return last;
}
