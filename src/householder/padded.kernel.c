/* On a small matrix a step is mostly waiting, for a sum across lanes, a root and a quotient. So one pass
 * finishes a reflector and gathers the inner products for the next, and each load is of a vec just as it was
 * stored, which the processor hands on at once. A vector has zeros in the rows that it leaves alone. */
#include "householder/padded.h"

#include "blas/entrywise.h"
#include "core/with_constant.h"
#include "householder/column_norms.h"
#include "householder/reflector.h"
#include "householder/skinny_block.h"
#include "householder/stored_reflectors.h"
#include "simd/totals.h"

#include <string.h>

enum { WIDTH = LANES < 4 ? LANES : 4 };

/* A factorisation takes its inner products with a column x before it has scaled that to v, whose size is 1.
 * Lifted by this factor, x is no smaller than v, so no more is lost to underflow; under that ceiling nothing
 * overflows. */
#define LIFT BY_WIDTH(0x1p30F, 0x1p100)
#define CEILING BY_WIDTH(0x1p40F, 0x1p450)

typedef struct {
    matrix a;
    scalar *u, *probe, *sums;
} padded_matrix;

/* Column j takes u (entries[j] + factor conj(sums[j])), where the entries are a row of A, or zeros. */
typedef struct {
    const scalar *entries;
    scalar factor;
} weights;

typedef enum { SUMS_WITH_PROBE, SQUARES_BELOW } sums_kind;

/* True in the rows from k on, of the vec that starts at row i. */
ALWAYS_INLINE vec_mask rows_from(idx k, idx i)
{
    return ~vec_first_lanes(PARTS * (k - i));
}

ALWAYS_INLINE vec_factor weight_of(const weights *w, padded_matrix p, idx j)
{
    const scalar entry = w->entries ? w->entries[j * p.a.ld] + 0 : 0; /* as in the BLAS, never -0 */
    return factor_of(add_times(entry, w->factor, conjugate(p.sums[j])));
}

ALWAYS_INLINE void pass_over_group(int width, const weights *w, sums_kind kind, padded_matrix p,
                                   index_range rows, idx j)
{
    vec_factor f[WIDTH];
    vec_dot sums[WIDTH] = {0}, spare = {0};
    UNROLL
    for (int q = 0; q < width; q++)
        if (w)
            f[q] = weight_of(w, p, j + q);
    for (idx i = vector_start(rows.first); i < rows.end; i += LANES) {
        const vec u = vec_load(p.u + i), probe = vec_load(p.probe + i);
        if (width == 1) /* two sums take turns, since each waits for its last term */
            SWAP(sums[0], spare);
        const vec_mask is_below = rows_from(rows.first + 1, i);
        UNROLL
        for (int q = 0; q < width; q++) {
            vec x = vec_load(&AT(p.a, i, j + q));
            if (w)
                vec_store(&AT(p.a, i, j + q), x = vec_subtract_times(x, f[q], u));
            if (kind == SQUARES_BELOW)
                sums[q].straight = vec_fma(vec_keep(is_below, x), x, sums[q].straight);
            else
                sums[q] = dot_add(sums[q], x, probe);
        }
    }
    if (width == 1)
        sums[0] = dot_merge(sums[0], spare);
    const vec totals = dot_totals(width, sums);
    /* One store, so that the next loads are served from it. */
    memcpy(p.sums + j, &totals, (width == 3 ? 4 : width) * sizeof(scalar));
}

/* Updates some columns if there are weights, and leaves their new sums. */
ALWAYS_INLINE void pass_over(const weights *w, sums_kind kind, padded_matrix p, index_range rows,
                             index_range columns)
{
    idx j = columns.first;
    for (; j + WIDTH <= columns.end; j += WIDTH)
        pass_over_group(WIDTH, w, kind, p, rows, j);
    if (j < columns.end)
        WITH_CONSTANT(FEW, columns.end - j, WIDTH > 1 ? WIDTH - 1 : 1,
                      pass_over_group((int)min(FEW, WIDTH), w, kind, p, rows, j));
}

ALWAYS_INLINE padded_matrix lay_out(matrix a, scalar *room)
{
    const idx ld = round_up(a.rows, LANES);
    return (padded_matrix){view(room + 2 * ld, a.rows, a.cols, ld), room, room + ld,
                           room + (a.cols + 2) * ld};
}

/* Returns whether all entries are under the ceiling. */
ALWAYS_INLINE bool copy_in(matrix a, matrix padded)
{
    const idx last = padded.ld - LANES;
    vec_mask are_under = vec_zero() == 0;
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i <= last; i += LANES) {
            const vec x = i < last ? vec_load(&AT(a, i, j)) : vec_load_scalars(&AT(a, i, j), a.rows - last);
            are_under &= vec_abs(x) < CEILING;
            vec_store(&AT(padded, i, j), x);
        }
    return vec_all(are_under);
}

ALWAYS_INLINE void copy_out(matrix padded, matrix a)
{
    const idx last = padded.ld - LANES;
    for (idx j = 0; j < a.cols; j++) {
        for (idx i = 0; i < last; i += LANES)
            vec_store(&AT(a, i, j), vec_load_once(&AT(padded, i, j), LANES));
        vec_store_scalars(&AT(a, last, j), a.rows - last, vec_load(&AT(padded, last, j)));
    }
}

/* The rows of column k below the diagonal become the probe. */
ALWAYS_INLINE void take_rows(padded_matrix p, idx k, idx i, vec x, vec *squares)
{
    x = vec_keep(rows_from(k + 1, i), x);
    *squares = vec_fma(x, x, *squares);
    vec_store(p.probe + i, LIFT * x);
}

ALWAYS_INLINE vec take_column(padded_matrix p, idx k)
{
    vec squares = vec_zero();
    for (idx i = vector_start(k); i < p.a.rows; i += LANES)
        take_rows(p, k, i, vec_load(&AT(p.a, i, k)), &squares);
    return squares;
}

/* v = e + scale probe. */
typedef struct {
    reflector_scalars h;
    scalar beta;
    bool is_safe;
} planned_reflector;

ALWAYS_INLINE planned_reflector plan_reflector(scalar alpha, vec squares)
{
    const real below = vec_sum(squares), total = below + abs_squared(alpha);
    if (UNLIKELY(!(total > 1 / (LIFT * LIFT) && (below > 0 || im(alpha) != 0))))
        return (planned_reflector){.is_safe = false};
    const real beta = -copysign(sqrt(total), re(alpha));
    const scalar pivot = alpha - beta;
    const scalar scale =
        IS_COMPLEX ? conjugate(pivot) * (1 / LIFT / abs_squared(pivot)) : 1 / LIFT / re(pivot);
    return (planned_reflector){{-pivot / beta, scale}, beta, true};
}

/* Stores beta and v in column k, and makes u = conj(tau) v. It may also reflect and take the next column. */
ALWAYS_INLINE vec form_reflector(padded_matrix p, idx k, planned_reflector r, const weights *of_next)
{
    const vec_factor scale = factor_of(r.h.scale), tau = factor_of(conjugate(r.h.tau)),
                     weight = of_next ? weight_of(of_next, p, k + 1) : tau;
    idx i = vector_start(k);
    const vec unit = unit_vector(k - i);
    vec v = vec_add_times(unit, scale, vec_load(p.probe + i)), squares = vec_zero();
    vec_store(&AT(p.a, i, k),
              vec_select(rows_from(k + 1, i), v,
                         vec_select(rows_from(k, i), re(r.beta) * unit, vec_load(&AT(p.a, i, k)))));
    for (;;) {
        const vec u = vec_times(tau, v);
        vec_store(p.u + i, u);
        if (of_next) {
            const vec x = vec_subtract_times(vec_load(&AT(p.a, i, k + 1)), weight, u);
            vec_store(&AT(p.a, i, k + 1), x);
            take_rows(p, k + 1, i, x, &squares);
        }
        if ((i += LANES) >= p.a.rows)
            return squares;
        vec_store(&AT(p.a, i, k), v = vec_times(scale, vec_load(p.probe + i)));
    }
}

bool factor_padded(matrix a, scalar *tau)
{
    _Alignas(CACHE_LINE) scalar room[PADDED_ROOM];
    const padded_matrix p = lay_out(a, room);
    const idx steps = min(a.rows, a.cols);
    if (!copy_in(a, p.a))
        return false;
    for (idx k = 0; k < steps;) {
        planned_reflector r = plan_reflector(AT(p.a, k, k), take_column(p, k));
        if (r.is_safe)
            pass_over(NULL, SUMS_WITH_PROBE, p, (index_range){k, a.rows}, (index_range){k + 1, a.cols});
        for (; r.is_safe && k < steps; k++) {
            const weights w = {&AT(p.a, k, 0), conjugate(r.h.scale)};
            tau[k] = r.h.tau;
            if (k + 1 == a.cols) {
                form_reflector(p, k, r, NULL);
                continue;
            }
            const vec squares = form_reflector(p, k, r, &w);
            if (k + 1 < steps)
                r = plan_reflector(AT(p.a, k + 1, k + 1), squares);
            pass_over(&w, SUMS_WITH_PROBE, p, (index_range){k, a.rows}, (index_range){k + 2, a.cols});
        }
        if (k < steps) {
            tau[k] = 0;
            if (k + 1 < a.rows || IS_COMPLEX)
                take_qr_step(trailing(p.a, k, k), tau + k);
            k++;
        }
    }
    copy_out(p.a, a);
    return true;
}

/* The norms are summed afresh in each pass, which costs less than to downdate and check them. */
idx factor_padded_pivoted(matrix a, idx first, integer_array pivots, scalar *tau)
{
    _Alignas(CACHE_LINE) scalar room[PADDED_ROOM];
    const matrix rest = trailing(a, first, first), above = block(a, 0, first, first, rest.cols);
    const padded_matrix p = lay_out(rest, room);
    idx k = 0;
    if (!copy_in(rest, p.a))
        return first;
    for (idx j = 0; j < rest.cols; j++)
        p.sums[j] = sum_of_squares(p.a.ld, column(p.a, j));
    for (; k < min(rest.rows, rest.cols); k++) {
        const index_range rows = {k, rest.rows}, later = {k + 1, rest.cols};
        const idx pivot = k + first_largest(PARTS * (rest.cols - k), (real *)(p.sums + k)) / PARTS;
        if (UNLIKELY(!is_safe_square(re(p.sums[pivot]))))
            break;
        for (idx i = 0; i < rest.rows; i += LANES) {
            const vec longest = vec_load(&AT(p.a, i, pivot));
            vec_store(&AT(p.a, i, pivot), vec_load(&AT(p.a, i, k)));
            vec_store(&AT(p.a, i, k), longest);
        }
        if (first > 0 && pivot != k)
            exchange_columns(first, column(above, k), column(above, pivot));
        exchange_integers(pivots, first + k, first + pivot);
        const planned_reflector r = plan_reflector(AT(p.a, k, k), take_column(p, k));
        if (r.is_safe) {
            pass_over(NULL, SUMS_WITH_PROBE, p, rows, later);
            const weights w = {&AT(p.a, k, 0), conjugate(r.h.scale)};
            form_reflector(p, k, r, NULL);
            tau[first + k] = r.h.tau;
            pass_over(&w, SQUARES_BELOW, p, rows, later);
        } else {
            take_qr_step(trailing(p.a, k, k), tau + first + k);
            pass_over(NULL, SQUARES_BELOW, p, rows, later);
        }
    }
    copy_out(p.a, rest);
    return first + k;
}

/* A reflector whose tau is 0 is not read. */
ALWAYS_INLINE index_range stored_rows(reflectors q, idx j)
{
    return q.tau[j] != 0 ? rest_of(q, j) : (index_range){0, 0};
}

/* The vec from row i on, with its zeros and its 1. */
ALWAYS_INLINE vec rows_of_reflector(reflectors q, idx j, idx i)
{
    const index_range rows = stored_rows(q, j);
    const vec stored = vec_load_scalars(&AT(q.v, i, j), max(0, min(LANES, rows.end - i)));
    return vec_keep(rows_from(rows.first, i), stored) + unit_vector(unit_of(q, j) - i);
}

/* Writes out those rows of reflector j, and fetches those of another. */
ALWAYS_INLINE void unpack_reflector(reflectors q, idx j, idx ahead, index_range rows, scalar *v)
{
    const index_range stored = stored_rows(q, j);
    for (idx i = vector_start(rows.first); i < rows.end; i += LANES) {
        for (; i >= stored.first && i + LANES < stored.end; i += LANES) {
            __builtin_prefetch(&AT(q.v, i, ahead));
            vec_store(v + i, vec_load_once(&AT(q.v, i, j), LANES));
        }
        vec_store(v + i, rows_of_reflector(q, j, i));
    }
}

/* A line of the identity is not changed by the reflectors that act before its own. */
static NEVER_INLINE void apply_to_copy(operation op, reflectors q, padded_matrix p, bool is_identity)
{
    const idx k = count_of(q), turn = acts_ascending(LEFT, op, q) ? 1 : -1;
    const bool is_adjoint = operation_on_product(q, op) == ADJOINT;
    weights w = {NULL, 0};
    for (idx step = 0, j = turn > 0 ? 0 : k - 1; step <= k; step++, j += turn) {
        /* Reflector j gets its sums while the one before it acts. */
        const index_range near = overlap_of(range_from(j - 1, 3), (index_range){0, k}),
                          pair = overlap_of(range_from(min(j, j - turn), 2), near);
        const index_range columns = {is_identity ? pair.first : 0, p.a.cols};
        SWAP(p.u, p.probe);
        if (step < k)
            unpack_reflector(q, j, step + 1 < k ? j + turn : j, support_of(q, near), p.probe);
        if (step == 0)
            pass_over(NULL, SUMS_WITH_PROBE, p, support_of(q, pair), columns);
        else
            pass_over(&w, SUMS_WITH_PROBE, p, support_of(q, pair), columns);
        w.factor = step < k ? conjugate_if(is_adjoint, tau_in_product(q, j)) : 0;
    }
}

/* x <- H x for a column in registers, with H = I - tau v v^H. */
ALWAYS_INLINE void reflect_vecs(int height, scalar tau, const vec *v, vec *x)
{
    vec_dot sum = {0};
    UNROLL
    for (int h = 0; h < height; h++)
        sum = dot_add(sum, v[h], x[h]);
    const vec_factor overlap = factor_of(dot_total(sum));
    UNROLL
    for (int h = 0; h < height; h++)
        x[h] = vec_subtract_times(x[h], overlap, vec_times(factor_of(tau), v[h]));
}

/* A column of one or two vecs takes all its reflectors in registers. */
ALWAYS_INLINE void apply_in_registers(int height, operation op, reflectors q, matrix c, bool is_identity)
{
    vec v[2 * LANES][2], x[2];
    const idx k = count_of(q), last = c.rows - (height - 1) * LANES;
    const bool ascends = acts_ascending(LEFT, op, q), is_adjoint = operation_on_product(q, op) == ADJOINT;
    for (idx j = 0; j < k; j++) {
        UNROLL
        for (int h = 0; h < height; h++)
            v[j][h] = rows_of_reflector(q, j, h * LANES);
    }
    for (idx line = c.cols - 1; line >= 0; line--) {
        const idx count = is_identity ? min(k, line + 1) : k;
        UNROLL
        for (int h = 0; h < height; h++)
            x[h] = is_identity ? unit_vector(line - h * LANES)
                               : vec_load_scalars(&AT(c, h * LANES, line), h + 1 < height ? LANES : last);
        for (idx step = 0; step < count; step++) {
            const idx j = ascends ? step : count - 1 - step;
            reflect_vecs(height, conjugate_if(is_adjoint, tau_in_product(q, j)), v[j], x);
        }
        UNROLL
        for (int h = 0; h < height; h++)
            vec_store_scalars(&AT(c, h * LANES, line), h + 1 < height ? LANES : last, x[h]);
    }
}

bool reflect_padded(operation op, reflectors q, matrix c)
{
    _Alignas(CACHE_LINE) scalar room[PADDED_ROOM];
    const padded_matrix p = lay_out(c, room);
    if (!copy_in(c, p.a))
        return false;
    if (c.cols == 1 && c.rows <= 2 * LANES) {
        WITH_CONSTANT(HEIGHT, p.a.ld / LANES, 2, apply_in_registers(HEIGHT, op, q, c, false));
        return true;
    }
    apply_to_copy(op, q, p, false);
    copy_out(p.a, c);
    return true;
}

void form_padded(reflectors q, matrix a)
{
    _Alignas(CACHE_LINE) scalar room[PADDED_ROOM];
    const padded_matrix p = lay_out(a, room);
    if (a.cols <= SKINNY && a.rows <= 2 * LANES) {
        WITH_CONSTANT(HEIGHT, p.a.ld / LANES, 2, apply_in_registers(HEIGHT, AS_IS, q, a, true));
        return;
    }
    for (idx j = 0; j < a.cols; j++) {
        p.sums[j] = 0;
        for (idx i = 0; i < a.rows; i += LANES)
            vec_store(&AT(p.a, i, j), unit_vector(j - i));
    }
    apply_to_copy(AS_IS, q, p, true);
    copy_out(p.a, a);
}
