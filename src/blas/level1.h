/* Inline loops over contiguous vectors. In a kernel they run at its width, in a solver at the baseline's. */
#pragma once

#include "core/scratch.h"
#include "simd/vec.h"

/** The first row of the vec that holds this one, in a column that is padded to whole vecs. */
ALWAYS_INLINE idx vector_start(idx row)
{
    return row & -LANES;
}

/** True in the rows from k on, of the vec that starts at row i. */
ALWAYS_INLINE vec_mask rows_from(idx k, idx i)
{
    return ~vec_first_lanes(PARTS * (k - i));
}

/** A vec whose scalar k is 1, if it has one, and whose others are 0. */
ALWAYS_INLINE vec unit_vector(idx k)
{
    return vec_keep(vec_first_lanes(PARTS * k + 1) & ~vec_first_lanes(PARTS * k), vec_splat(1));
}

/** Zeros the vecs of such a column that start at first, first + LANES, ... before `end`. */
ALWAYS_INLINE void clear_padded(scalar *x, idx first, idx end)
{
    for (idx i = first; i < end; i += LANES)
        vec_store(x + i, vec_zero());
}

enum { ALIGNED_FROM = 16 * LANES };

/** The head of a long column: its rows before the first aligned vec. A vec across two cache lines takes twice
 *  as long to load or store.
 *
 *  A sum that loads the head into its last lanes is the same sum with its lanes turned round. Its total adds
 *  opposite lanes at every step, so no bit of that depends on the alignment. */
ALWAYS_INLINE idx rows_before_alignment(idx rows, const scalar *x)
{
    const idx shortest =
        HAS_MASKED_STORES ? ALIGNED_FROM : 4 * ALIGNED_FROM; /* that repays a partial store */
    return rows < shortest ? 0 : (idx)(-(uintptr_t)x % VECTOR_BYTES / sizeof(scalar));
}

/** Memory that will soon be needed: `runs` runs of `length` scalars, which start `ld` apart. */
static inline void prefetch_runs(const scalar *first, idx length, idx ld, idx runs)
{
    for (; runs > 0; runs--, first += ld) {
        for (idx i = 0; i < length; i += CACHE_LINE / (idx)sizeof(scalar))
            __builtin_prefetch(first + i, 0, 2);
        __builtin_prefetch(first + length - 1, 0, 2);
    }
}

/** The least end, from `first` on, after which x is zero; first < end. NaN is not zero. */
ALWAYS_INLINE idx end_of_nonzeros(const scalar *x, idx first, idx end)
{
    if (x[end - 1] != 0)
        return end;
    while (end - first >= 2 * LANES &&
           !vec_any((vec_load(x + end - LANES) != 0) | (vec_load(x + end - 2 * LANES) != 0)))
        end -= 2 * LANES;
    if (end - first >= LANES && !vec_any(vec_load(x + end - LANES) != 0))
        end -= LANES;
    if (end - first < LANES && !vec_any(vec_load_scalars(x + first, end - first) != 0))
        return first;
    while (x[end - 1] == 0)
        end--;
    return end;
}

/** The rounding errors of a sum grow with its length, so one beyond this many terms is added up by halves. */
enum { LONG_SUM = 8192 };

ALWAYS_INLINE scalar short_dot(idx n, const scalar *x, const scalar *y)
{
    vec_dot even = {0}, odd = {0};
    idx i = 0;
    for (; i + 2 * LANES <= n; i += 2 * LANES) {
        even = dot_add(even, vec_load(x + i), vec_load(y + i));
        odd = dot_add(odd, vec_load(x + i + LANES), vec_load(y + i + LANES));
    }
    if (i + LANES <= n) {
        even = dot_add(even, vec_load(x + i), vec_load(y + i));
        i += LANES;
    }
    if (i < n)
        odd = dot_add(odd, vec_load_scalars(x + i, n - i), vec_load_scalars(y + i, n - i));
    return dot_total(dot_merge(even, odd));
}

static NEVER_INLINE __attribute__((unused)) scalar dot_by_halves(idx n, const scalar *x, const scalar *y)
{
    const idx half = round_up(n / 2, 2 * LANES);
    return n <= LONG_SUM ? short_dot(n, x, y)
                         : dot_by_halves(half, x, y) + dot_by_halves(n - half, x + half, y + half);
}

/** x^H y. */
static inline scalar dot(idx n, const scalar *x, const scalar *y)
{
    return UNLIKELY(n > LONG_SUM) ? dot_by_halves(n, x, y) : short_dot(n, x, y);
}

/** y <- y + alpha x. */
static inline void add_multiple(idx n, scalar alpha, const scalar *x, scalar *y)
{
    vec_factor f = factor_of(alpha);
    idx i = 0;
    for (; i + LANES <= n; i += LANES)
        vec_store(y + i, vec_add_times(vec_load(y + i), f, vec_load(x + i)));
    if (i < n)
        vec_store_scalars(y + i, n - i,
                          vec_add_times(vec_load_scalars(y + i, n - i), f, vec_load_scalars(x + i, n - i)));
}

/** x <- alpha x. */
static inline void scale_vector(idx n, scalar alpha, scalar *x)
{
    vec_factor f = factor_of(alpha);
    idx i = 0;
    for (; i + LANES <= n; i += LANES)
        vec_store(x + i, vec_times(f, vec_load(x + i)));
    if (i < n)
        vec_store_scalars(x + i, n - i, vec_times(f, vec_load_scalars(x + i, n - i)));
}

static inline void scale_reals(idx n, real alpha, real *x)
{
    idx i = 0;
    for (; i + REAL_LANES <= n; i += REAL_LANES)
        vec_store(x + i, alpha * vec_load(x + i));
    if (i < n)
        vec_store_part(x + i, n - i, alpha * vec_load_part(x + i, n - i));
}

/** x^H x, with no care for the range; see is_safe_square. */
static inline real sum_of_squares(idx n, const scalar *x)
{
    return re(dot(n, x, x));
}

/** The largest real or imaginary part, in absolute value; NaN if an entry is. */
real largest_part_of(idx n, const scalar *x, idx stride) QR_GENERIC(largest_part_of);

/** The sum of |factor x_i|^2. */
real scaled_squares(idx n, const scalar *x, idx stride, real factor) QR_GENERIC(scaled_squares);

real norm2_scaled(idx n, const scalar *x, idx stride) QR_GENERIC(norm2_scaled);

/** The Euclidean norm over the whole range. */
static inline real norm2(idx n, const scalar *x)
{
    real sum = sum_of_squares(n, x);
    return is_safe_square(sum) ? sqrt(sum) : norm2_scaled(n, x, 1);
}
