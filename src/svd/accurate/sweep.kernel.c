/* Columns x and y with |x|^2 = a, |y|^2 = b and x^H y = g become orthogonal by the rotation with
 *
 *     d = (a - b) / 2,   h = sqrt(d^2 + |g|^2),   w = |d| + h,   (c, s) = (w, +-g) / sqrt(2 h w),
 *
 * which moves |g|^2 / w from the smaller square to the larger. Here each column has units of its own, so the
 * two may lie at opposite ends of the range.
 *
 * Drmac, Implementation of Jacobi rotations for accurate singular value computation in floating point
 * arithmetic (1997). */
#include "svd/accurate/sweep.h"

#include "blas/entrywise.h"
#include "blas/skinny.h"
#include "givens/rotation.h"
#include "svd/accurate/sizes.h"

typedef struct {
    idx p, q;
    scalar product; /* of the two columns, each times its factor */
    rotation g;
    scalar share; /* the sine in the units of both columns, in which it cannot underflow */
} column_pair;

/* From the plain inner product, unless its terms may have left the range. */
ALWAYS_INLINE scalar scaled_product_from(const jacobi_columns *c, idx p, idx q, scalar plain)
{
    const real factor = c->factors[p] * c->factors[q];
    if (UNLIKELY(!(factor > SAFE_MIN / ULP && factor < SAFE_MAX * ULP)))
        return scaled_dot(c->x.rows, c->factors[p], column(c->x, p), c->factors[q], column(c->x, q));
    return plain * factor;
}

ALWAYS_INLINE scalar scaled_product_of(const jacobi_columns *c, idx p, idx q)
{
    return scaled_product_from(c, p, q, dot(c->x.rows, column(c->x, p), column(c->x, q)));
}

/* A subnormal column cannot be made as orthogonal as others, so it counts as longer than it is. */
ALWAYS_INLINE real squared_cosine(const jacobi_columns *c, idx p, idx q, scalar product)
{
    return abs_squared(product) / (real_max(c->squares[p], 1) * real_max(c->squares[q], 1));
}

/* Finds the rotation, and the squares after it. Afterwards p is the column with the larger units. */
ALWAYS_INLINE void choose_rotation(const jacobi_columns *c, column_pair *pair)
{
    if (c->factors[pair->p] > c->factors[pair->q]) {
        SWAP(pair->p, pair->q);
        pair->product = conjugate(pair->product);
    }
    real *a = c->squares + pair->p, *b = c->squares + pair->q;
    const real ratio = c->factors[pair->p] / c->factors[pair->q], size = abs_squared(pair->product);
    /* Keeps subnormal numbers, which are slow, out of terms that are negligible anyway. */
    const real weight = square(real_max(ratio, ULP));
    const real d = (*a - weight * *b) / 2, coupling = weight * size;
    real w = 2 * fabs(d), root = w;
    pair->g.c = 1;
    if (coupling > ROUNDOFF * square(d)) {
        const real h = sqrt(madd(d, d, coupling));
        w = fabs(d) + h;
        root = sqrt(2 * h * w);
        pair->g.c = w / root;
    }
    pair->share = pair->product / copysign(root, d);
    pair->g.s = ratio * conjugate(pair->share);
    const real moved = size / copysign(w, d);
    *a += weight * moved;
    *b -= moved;
}

ALWAYS_INLINE void rotate_part(rotation g, idx count, scalar *x, scalar *y)
{
    vec upper = vec_load_once(x, count), lower = vec_load_once(y, count);
    rotate_lanes(g, &upper, &lower);
    vec_store_scalars(x, count, upper);
    vec_store_scalars(y, count, lower);
}

ALWAYS_INLINE void rotate_columns(matrix a, const column_pair *pair)
{
    const rotation g = pair->g;
    scalar *x = column(a, pair->p), *y = column(a, pair->q);
    idx i = rows_before_alignment(a.rows, x);
    if (i > 0)
        rotate_part(g, i, x, y);
    for (; i + LANES <= a.rows; i += LANES)
        rotate_part(g, LANES, x + i, y + i);
    if (i < a.rows)
        rotate_part(g, a.rows - i, x + i, y + i);
}

/* What a rotation does whose sine underflows: it leaves the long column, and takes that out of the short. */
static NEVER_INLINE void project(const jacobi_columns *c, idx p, idx q, scalar share)
{
    const vec_factor multiple = factor_of(share / c->factors[q]);
    for (idx i = 0; i < c->x.rows; i += LANES) {
        const idx count = min(LANES, c->x.rows - i);
        const vec x = c->factors[p] * vec_load_scalars(&AT(c->x, i, p), count);
        scalar *y = &AT(c->x, i, q);
        vec_store_scalars(y, count, vec_subtract_times(vec_load_scalars(y, count), multiple, x));
    }
}

static NEVER_INLINE void measure_again(const jacobi_columns *c, idx j)
{
    measure_lengths(column_range(c->x, j, 1), c->squares + j);
    set_length(c, j, c->squares[j]);
}

ALWAYS_INLINE void apply_rotation(const jacobi_columns *c, const column_pair *pair)
{
    if (UNLIKELY(abs1(pair->g.s) < SAFE_MIN))
        project(c, pair->p, pair->q, pair->share);
    else
        rotate_columns(c->x, pair);
    if (c->v.rows > 0)
        rotate_columns(c->v, pair);
    /* The update of a square that has fallen so far has cancelled some digits. */
    const idx shorter = c->squares[pair->p] < c->squares[pair->q] ? pair->p : pair->q;
    if (UNLIKELY(c->squares[shorter] < (real)0x1p-6))
        measure_again(c, shorter);
}

/* Returns whether the pair needs a rotation. */
ALWAYS_INLINE bool inspect(const jacobi_columns *c, const column_pair *pair, sweep_record *record)
{
    const real cosine = squared_cosine(c, pair->p, pair->q, pair->product);
    record->cosine = real_max(record->cosine, cosine);
    return cosine > square(c->tolerance);
}

/* One product gives the inner products of a few columns with a block. They serve for as long as the
 * rotations are tiny. The pairs on an antidiagonal share no column, so their latencies overlap. */
static sweep_record sweep_strip(const jacobi_columns *c, index_range strip, index_range others)
{
    scalar room[SKINNY * JACOBI_BLOCK];
    const matrix products = view(room, length_of(strip), length_of(others), SKINNY);
    multiply_by_inner_products(1, columns_in(c->x, strip), columns_in(c->x, others), false, products);
    sweep_record record = {0, 0};
    bool are_outdated = false;
    for (idx sum = 0; sum < products.rows + products.cols - 1; sum++) {
        column_pair pairs[SKINNY];
        idx count = 0;
        for (idx i = max(0, sum + 1 - products.cols); i < min(products.rows, sum + 1); i++) {
            column_pair *pair = pairs + count;
            const idx p = pair->p = strip.first + i, q = pair->q = others.first + sum - i;
            if (p >= q)
                break;
            pair->product = are_outdated ? scaled_product_of(c, p, q)
                                         : scaled_product_from(c, p, q, AT(products, i, sum - i));
            count += inspect(c, pair, &record);
        }
        if (count == 0)
            continue;
        for (idx k = 0; k < count; k++) {
            choose_rotation(c, pairs + k);
            record.sine = real_max(record.sine, abs_squared(pairs[k].g.s));
        }
        for (idx k = 0; k < count; k++)
            apply_rotation(c, pairs + k);
        are_outdated = record.cosine + record.sine > ROUNDOFF;
    }
    return record;
}

void sweep_blocks(const jacobi_columns *c, index_range first, index_range second, sweep_record *record)
{
    for (idx p = first.first; p < min(first.end, second.end - 1); p += SKINNY) {
        const index_range strip = {p, min(p + SKINNY, first.end)},
                          others = {max(p + 1, second.first), second.end};
        *record = worse_of(*record, sweep_strip(c, strip, others));
    }
}

static void bring_longest_to(const jacobi_columns *c, idx p)
{
    idx longest = p;
    for (idx q = p + 1; q < c->x.cols; q++)
        if (c->squares[q] * square(c->factors[longest] / c->factors[q]) > c->squares[longest])
            longest = q;
    if (longest == p)
        return;
    exchange_jacobi_columns(c, p, longest);
    SWAP(c->factors[p], c->factors[longest]);
}

void sweep_with_pivots(const jacobi_columns *columns, sweep_record *record)
{
    const jacobi_columns c = *columns;
    for (idx p = 0; p + 1 < c.x.cols; p++) {
        bring_longest_to(&c, p);
        for (idx q = p + 1; q < c.x.cols; q++) {
            column_pair pair = {p, q, .product = scaled_product_of(&c, p, q)};
            if (!inspect(&c, &pair, record))
                continue;
            choose_rotation(&c, &pair);
            apply_rotation(&c, &pair);
            record->sine = real_max(record->sine, abs_squared(pair.g.s));
        }
    }
}
