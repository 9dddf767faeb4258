/* The divisions and square roots are made a column to a lane. */
#include "householder/column_norms.h"

#include "blas/entrywise.h"
#include "blas/level1.h"
#include "blas/skinny.h"

/* Summing such a column again costs less than an update. */
enum { SHORT_COLUMN = 4 };

ALWAYS_INLINE real squares_of(idx rows, const scalar *x)
{
    scalar sum = 0;
    if (rows >= ALIGNED_FROM)
        multiply_by_inner_products(1, view(x, rows, 1, rows), view(x, rows, 1, rows), false,
                                   view(&sum, 1, 1, 1));
    else if (rows > SHORT_COLUMN)
        sum = short_dot(rows, x, x);
    else
        for (idx i = 0; i < rows; i++)
            sum += abs_squared(x[i]);
    return re(sum);
}

scalar scaled_dot(idx n, real f, const scalar *x, real g, const scalar *y)
{
    const idx half = round_up(n / 2, 2 * LANES);
    if (n > LONG_SUM)
        return scaled_dot(half, f, x, g, y) + scaled_dot(n - half, f, x + half, g, y + half);
    vec_dot even = {0}, odd = {0};
    idx i = 0;
    for (; i + 2 * LANES <= n; i += 2 * LANES) {
        even = dot_add(even, f * vec_load(x + i), g * vec_load(y + i));
        odd = dot_add(odd, f * vec_load(x + i + LANES), g * vec_load(y + i + LANES));
    }
    for (; i < n; i += LANES) {
        const idx count = min(LANES, n - i);
        even = dot_add(even, f * vec_load_scalars(x + i, count), g * vec_load_scalars(y + i, count));
    }
    return dot_total(dot_merge(even, odd));
}

static NEVER_INLINE real length_by_scaling(matrix x)
{
    const real factor = normalizing_factor(largest_entry(x, ALL_ENTRIES));
    return sqrt(re(scaled_dot(x.rows, factor, x.data, factor, x.data))) / factor;
}

void measure_columns(matrix a, column_norms norms)
{
    for (idx j = 0; j < a.cols; j++) {
        const real squares = squares_of(a.rows, column(a, j));
        norms.now[j] = norms.measured[j] =
            is_safe_square(squares) ? sqrt(squares) : length_by_scaling(column_range(a, j, 1));
    }
}

void drop_first_row(matrix a, column_norms norms)
{
    const matrix rest = trailing(a, 1, 0);
    if (rest.rows <= 1 || (rest.rows + REAL_LANES) * a.cols <= 12 * REAL_LANES) {
        measure_columns(rest, norms);
        return;
    }
    for (idx j = 0; j < a.cols; j += REAL_LANES) {
        const idx count = min(REAL_LANES, a.cols - j);
        const vec now = vec_load_part(norms.now + j, count);
#define LANE_PART(lane, part) part(AT(a, 0, j + min(lane, count - 1)))
        const vec x = (vec){EACH_LANE(LANE_PART, re)} / now;
        const vec y = IS_COMPLEX ? (vec){EACH_LANE(LANE_PART, im)} / now : vec_zero();
        const vec kept = 1 - vec_fma(x, x, y * y), share = now / vec_load_part(norms.measured + j, count);
        const vec_mask is_trusted = kept * share * share > TRUSTED_SHARE;
        vec_store_part(norms.now + j, count, vec_keep(is_trusted, now * vec_sqrt(kept)));
        for (unsigned lost = vec_bits(~is_trusted & (now != 0)); lost; lost &= lost - 1) {
            const idx k = j + __builtin_ctz(lost);
            measure_columns(column_range(rest, k, 1), norms_from(norms, k));
        }
    }
}

/* No branch depends on the entries. */
idx first_largest(idx count, const real *x)
{
    const idx last = (count - 1) & -REAL_LANES;
    const vec tail = vec_load_part(x + last, count - last);
    vec largest = vec_max(tail, vec_zero());
    for (idx i = 0; i < last; i += REAL_LANES)
        largest = vec_max(vec_load(x + i), largest);
    largest = vec_splat(vec_largest(largest));
    idx place = 0;
    for (idx i = last; i >= 0; i -= REAL_LANES) {
        const unsigned are_largest = vec_bits((i == last ? tail : vec_load(x + i)) == largest);
        const idx own = i + __builtin_ctz(are_largest | 1U << REAL_LANES);
        place ^= (place ^ own) & -(idx)(are_largest != 0);
    }
    return isnan(x[0]) ? 0 : place;
}
