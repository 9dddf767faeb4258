/* The last touches to eigenvectors: from the Schur basis to the original one, and to a standard size. */
#include "core/tasks.h"
#include "givens/rotation.h"
#include "nonsymmetric/vectors/substitution.h"

/* Column j depends on no column that an earlier one has overwritten. */
ALWAYS_INLINE void transform_rows(idx vectors, idx count, side which, matrix x, scalar *v, idx ld)
{
    for (idx step = 0; step < x.cols; step++) {
        const idx j = which == RIGHT ? x.cols - 1 - step : step;
        vec sums[4] = {0};
        for (idx k = which == RIGHT ? 0 : j; k < (which == RIGHT ? j + 1 : x.rows); k++) {
            const vec_factor weight = factor_of(AT(x, k, j));
            UNROLL
            for (idx i = 0; i < vectors; i++)
                sums[i] = vec_add_times(sums[i], weight, vec_load_scalars(v + i * LANES + k * ld, count));
        }
        UNROLL
        for (idx i = 0; i < vectors; i++)
            vec_store_scalars(v + i * LANES + j * ld, count, sums[i]);
    }
}

void transform_vectors(side which, matrix x, matrix v)
{
    idx i = 0;
    for (; i + 4 * LANES <= v.rows; i += 4 * LANES)
        transform_rows(4, LANES, which, x, v.data + i, v.ld);
    for (; i + LANES <= v.rows; i += LANES)
        transform_rows(1, LANES, which, x, v.data + i, v.ld);
    if (i < v.rows)
        transform_rows(1, v.rows - i, which, x, v.data + i, v.ld);
}

/* The squared length of a complex vector given by its parts, and the place of its largest entry. */
ALWAYS_INLINE real survey(idx n, const real *x, const real *y, idx stride, idx *place)
{
    real sum = 0, largest = 0;
    *place = 0;
    for (idx i = 0; i < n; i++) {
        const real size = madd(x[i * stride], x[i * stride], square(y[i * stride]));
        *place = size > largest ? i : *place;
        largest = real_max(size, largest);
        sum += size;
    }
    return sum;
}

static NEVER_INLINE void bring_into_range(matrix vector)
{
    real norm = 0;
    for (idx j = 0; j < vector.cols; j++)
        norm = real_max(norm, norm2_scaled(vector.rows, column(vector, j), 1));
    for (idx j = 0; j < vector.cols; j++)
        scale_reals(PARTS * vector.rows, normalizing_factor(norm), (real *)column(vector, j));
}

/* One complex column or two real ones. LAPACK makes the largest entry positive in the first case, and keeps
 * the sign of its real part in the second. */
static void normalize_complex(matrix vector)
{
    const idx n = vector.rows;
    real *x = (real *)vector.data, *y = x + (IS_COMPLEX ? 1 : vector.ld);
    idx k;
    real squares = survey(n, x, y, PARTS, &k);
    if (UNLIKELY(!(squares > ROOT_SAFE_MIN && squares < ROOT_SAFE_MAX))) {
        bring_into_range(vector);
        squares = survey(n, x, y, PARTS, &k);
    }
    const real a = x[k * PARTS], b = y[k * PARTS];
    const real factor = (!IS_COMPLEX && a < 0 ? -1 : (real)1) / sqrt(squares * madd(a, a, b * b));
    if (IS_COMPLEX)
        scale_vector(n, make_scalar(a * factor, -b * factor), vector.data);
    else
        rotate_vectors((rotation){a * factor, b * factor}, n, vector.data, column(vector, 1));
    y[k * PARTS] = 0;
}

/* A short vector goes entry by entry, since a masked load would wait for the stores to its neighbour. */
ALWAYS_INLINE real squares_of(matrix vector)
{
    if (vector.rows >= LANES)
        return sum_of_squares(vector.rows, vector.data);
    real sum = 0;
    for (idx i = 0; i < vector.rows; i++)
        sum += abs_squared(vector.data[i]);
    return sum;
}

static void normalize_real(matrix vector)
{
    real squares = squares_of(vector);
    if (UNLIKELY(!is_safe_square(squares))) {
        bring_into_range(vector);
        squares = squares_of(vector);
    }
    const real factor = 1 / sqrt(squares);
    if (vector.rows >= LANES)
        scale_reals(vector.rows, factor, (real *)vector.data);
    else
        for (idx i = 0; i < vector.rows; i++)
            vector.data[i] *= factor;
}

static void normalize_share(void *context, index_range share)
{
    const matrix t = ((const matrix *)context)[0], v = ((const matrix *)context)[1];
    for (idx k = cut_between_blocks(t, share.first), width; k < share.end; k += width) {
        width = block_starting_at(t, k);
        (IS_COMPLEX || width == 2 ? normalize_complex : normalize_real)(column_range(v, k, width));
    }
}

void normalize_lengths(matrix t, matrix v)
{
    parallel_shares(4 * v.rows * v.cols * (idx)sizeof(scalar), v.cols, 1, normalize_share, (matrix[]){t, v});
}

typedef struct {
    scalar overlap;
    real of_y, of_x;
} inner_products;

/* y^H x, y^H y and x^H x in one pass. */
static inner_products products_of(idx n, const scalar *y, const scalar *x)
{
    vec_dot overlap = {0};
    vec of_y = vec_zero(), of_x = vec_zero();
    for (idx i = 0; i < n; i += LANES) {
        const bool is_whole = i + LANES <= n;
        const vec a = is_whole ? vec_load(y + i) : vec_load_scalars(y + i, n - i),
                  b = is_whole ? vec_load(x + i) : vec_load_scalars(x + i, n - i);
        overlap = dot_add(overlap, a, b);
        of_y = vec_fma(a, a, of_y);
        of_x = vec_fma(b, b, of_x);
    }
    return (inner_products){dot_total(overlap), vec_sum(of_y), vec_sum(of_x)};
}

real cosine_between(matrix y, matrix x)
{
    const idx n = x.rows;
    inner_products all = products_of(n, y.data, x.data);
    real overlap = magnitude(all.overlap);
    if (!IS_COMPLEX && x.cols == 2) {
        const inner_products second = products_of(n, column(y, 1), column(x, 1));
        overlap = length2(re(all.overlap + second.overlap),
                          re(dot(n, y.data, column(x, 1)) - dot(n, column(y, 1), x.data)));
        all.of_y += second.of_y;
        all.of_x += second.of_x;
    }
    const bool is_safe = is_safe_square(all.of_y) && is_safe_square(all.of_x);
    return overlap / (is_safe ? sqrt(all.of_y) * sqrt(all.of_x) : length_of_vector(y) * length_of_vector(x));
}
