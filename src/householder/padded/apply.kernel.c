/* Applies or forms the Q of stored reflectors, on a padded copy of a few columns. */
#include "householder/padded/padded.h"
#include "householder/padded/pass.h"
#include "householder/stored_reflectors.h"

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
