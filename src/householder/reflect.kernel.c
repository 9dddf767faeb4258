/* A reflector is read where it is stored, apart from its 1. So each line of C has a unit entry, which meets
 * that 1, and a rest. */
#include "householder/reflect.h"

#include "blas/dot_columns.h"
#include "blas/entrywise.h"
#include "core/with_constant.h"
#include "householder/stored_reflectors.h"

/* The rest of v. Its entries are `step` apart, and may be stored as their conjugates. */
typedef struct {
    const scalar *v;
    idx step;
    bool is_conjugated;
    scalar tau;
} stored_reflector;

ALWAYS_INLINE scalar entry_of(stored_reflector h, idx i)
{
    return conjugate_if(h.is_conjugated, h.v[i * h.step]);
}

/* For few entries, since a masked load would wait for the stores that have just filled them. */
ALWAYS_INLINE void reflect_by_entries(side where, stored_reflector h, scalar *unit, matrix rest)
{
    const idx length = where == LEFT ? rest.rows : rest.cols, along = where == LEFT ? 1 : rest.ld,
              across = where == LEFT ? rest.ld : 1;
    for (idx line = 0; line < line_count(where, rest); line++) {
        scalar *x = rest.data + line * across,
               weight = unit[line * across] + 0; /* as in the BLAS, never -0 */
        for (idx i = 0; i < length; i++)
            weight = add_times(weight, conjugate_if(where == LEFT, entry_of(h, i)), x[i * along]);
        weight = mul(-h.tau, weight);
        unit[line * across] += weight;
        for (idx i = 0; i < length; i++)
            x[i * along] = add_times(x[i * along], weight, conjugate_if(where == RIGHT, entry_of(h, i)));
    }
}

ALWAYS_INLINE void subtract_multiples(int width, const vec_factor *f, const scalar *v, matrix c, idx i,
                                      idx count)
{
    const vec along = vec_load_scalars(v + i, count);
    vec entries[GROUP];
    UNROLL
    for (int q = 0; q < width; q++)
        entries[q] = vec_subtract_times(vec_load_scalars(&AT(c, i, q), count), f[q], along);
    UNROLL
    for (int q = 0; q < width; q++)
        vec_store_scalars(&AT(c, i, q), count, entries[q]);
}

/* From the left, on `width` columns that share the loads of a contiguous v. */
ALWAYS_INLINE void reflect_columns(int width, stored_reflector h, scalar *unit, matrix rest)
{
    scalar overlap[GROUP];
    vec_factor f[GROUP];
    dot_columns(width, rest, h.v, overlap);
    UNROLL
    for (int q = 0; q < width; q++) {
        const scalar weight = mul(h.tau, unit[q * rest.ld] + 0 + conjugate(overlap[q]));
        unit[q * rest.ld] -= weight;
        f[q] = factor_of(weight);
    }
    idx i = rows_before_alignment(rest.rows, rest.data);
    if (i > 0)
        subtract_multiples(width, f, h.v, rest, 0, i);
    for (; i + LANES <= rest.rows; i += LANES)
        subtract_multiples(width, f, h.v, rest, i, LANES);
    if (i < rest.rows)
        subtract_multiples(width, f, h.v, rest, i, rest.rows - i);
}

static NEVER_INLINE void reflect_long_columns(const scalar *v, scalar tau, scalar *unit, matrix rest)
{
    const stored_reflector h = {v, 1, false, tau};
    for (idx j = 0; j < rest.cols; j += GROUP)
        WITH_CONSTANT(WIDTH, rest.cols - j, GROUP,
                      reflect_columns(WIDTH, h, unit + j * rest.ld, trailing(rest, 0, j)));
}

ALWAYS_INLINE void reflect_from_left(stored_reflector h, scalar *unit, matrix rest)
{
    if (h.step == 1 && !h.is_conjugated && PARTS * rest.rows > 4)
        reflect_long_columns(h.v, h.tau, unit, rest);
    else
        reflect_by_entries(LEFT, h, unit, rest);
}

/* From the right, on `height` vecs of rows, of which the last has `count`. */
ALWAYS_INLINE void reflect_rows(int height, idx count, stored_reflector h, scalar *unit, matrix rest)
{
    vec weights[GROUP];
    UNROLL
    for (int k = 0; k < height; k++)
        weights[k] = vec_load_scalars(unit + k * LANES, k + 1 < height ? LANES : count);
    for (idx j = 0; j < rest.cols; j++) {
        const vec_factor f = factor_of(entry_of(h, j));
        UNROLL
        for (int k = 0; k < height; k++)
            weights[k] = vec_add_times(
                weights[k], f, vec_load_scalars(&AT(rest, k * LANES, j), k + 1 < height ? LANES : count));
    }
    UNROLL
    for (int k = 0; k < height; k++)
        weights[k] = vec_times(factor_of(h.tau), weights[k]);
    for (idx j = -1; j < rest.cols; j++) {
        const vec_factor f = factor_of(j < 0 ? 1 : conjugate(entry_of(h, j)));
        scalar *x = j < 0 ? unit : column(rest, j);
        UNROLL
        for (int k = 0; k < height; k++) {
            const idx own = k + 1 < height ? LANES : count;
            vec_store_scalars(x + k * LANES, own,
                              vec_subtract_times(vec_load_scalars(x + k * LANES, own), f, weights[k]));
        }
    }
}

static NEVER_INLINE void reflect_many_rows(const stored_reflector *given, scalar *unit, matrix rest)
{
    const stored_reflector h = *given;
    idx i = rows_before_alignment(rest.rows, unit);
    if (i > 0)
        reflect_rows(1, i, h, unit, rest);
    for (; i + GROUP * LANES < rest.rows; i += GROUP * LANES)
        reflect_rows(GROUP, LANES, h, unit + i, trailing(rest, i, 0));
    WITH_CONSTANT(
        HEIGHT, divide_up(rest.rows - i, LANES), GROUP,
        reflect_rows(HEIGHT, rest.rows - i - (HEIGHT - 1) * LANES, h, unit + i, trailing(rest, i, 0)));
}

void reflect_left(const scalar *v, scalar tau, matrix c)
{
    if (tau != 0)
        reflect_from_left((stored_reflector){v + 1, 1, false, tau}, c.data, trailing(c, 1, 0));
}

/* By vecs alone, so that a row's rounding does not depend on how many there are. */
void reflect_right(const scalar *v, scalar tau, matrix c)
{
    if (tau != 0 && c.rows > 0)
        reflect_many_rows(&(stored_reflector){v + 1, 1, false, tau}, c.data, trailing(c, 0, 1));
}

/* Applies factor j of op(Q). */
ALWAYS_INLINE void apply_one(side where, operation op, reflectors q, idx j, matrix c)
{
    const bool is_row = q.layout == AS_LQ;
    const index_range entries = rest_of(q, j);
    const stored_reflector h = {is_row ? &AT(q.v, j, entries.first) : &AT(q.v, entries.first, j),
                                is_row ? q.v.ld : 1, IS_COMPLEX && is_row,
                                conjugate_if(operation_on_product(q, op) == ADJOINT, tau_in_product(q, j))};
    scalar *unit = coordinates_of(where, c, range_from(unit_of(q, j), 1)).data;
    if (h.tau == 0)
        return;
    if (where == LEFT)
        reflect_from_left(h, unit, rows_in(c, entries));
    else if (PARTS * c.rows > 4)
        reflect_many_rows(&h, unit, columns_in(c, entries));
    else
        reflect_by_entries(RIGHT, h, unit, columns_in(c, entries));
}

void reflect_one_by_one(side where, operation op, const reflectors *given, matrix c)
{
    const reflectors q = *given;
    for (idx step = 0, k = count_of(q); step < k; step++)
        apply_one(where, op, q, acts_ascending(where, op, q) ? step : k - 1 - step, c);
}

void form_one_vector(idx n, scalar tau, scalar *v)
{
    if (n >= ALIGNED_FROM)
        scale_column(n - 1, -tau, v + 1);
    else
        scale_vector(n - 1, -tau, v + 1);
    v[0] = 1 - tau;
}

/* Turns the line that holds reflector j into the reflector's own line, e - tau v. */
ALWAYS_INLINE void expand_line(reflectors q, idx j)
{
    const idx step = q.layout == AS_LQ ? q.v.ld : 1, unit = unit_of(q, j);
    const index_range rest = rest_of(q, j);
    scalar *x = lines_of(side_of_layout(q.layout), q.v, range_from(j, 1)).data;
    const scalar factor = -conjugate_if(q.layout == AS_LQ, q.tau[j]);
    for (idx i = q.layout == AS_QL ? unit + 1 : 0; i < (q.layout == AS_QL ? order_of(q) : unit); i++)
        x[i * step] = 0;
    if (step == 1 && length_of(rest) > 4)
        scale_column(length_of(rest), factor, x + rest.first);
    else
        for (idx i = rest.first; i < rest.end; i++)
            x[i * step] = mul(factor, x[i * step]);
    x[unit * step] = 1 + factor;
}

/* Q grows from its shortest reflector outward, so each meets only the lines formed so far. */
void form_one_by_one(const reflectors *given, matrix a)
{
    const reflectors q = *given;
    const side where = side_of_layout(q.layout);
    const idx k = count_of(q), lines = line_count(where, a), offset = q.layout == AS_QL ? lines - k : 0;
    index_range formed = range_from(q.layout == AS_QL ? 0 : k, lines - k);
    if (lines > k)
        set_zero(lines_of(where, a, formed));
    for (idx j = formed.first; j < formed.end; j++)
        AT(a, q.layout == AS_QL ? a.rows - a.cols + j : j, j) = 1;
    for (idx step = 0; step < k; step++) {
        const idx j = q.layout == AS_QL ? step : k - 1 - step;
        if (length_of(formed) > 0)
            apply_one(where, AS_IS, q, j, lines_of(where, a, formed));
        expand_line(q, j);
        formed = hull_of(formed, range_from(offset + j, 1));
    }
}
