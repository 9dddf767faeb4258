/* A log of small reflectors, applied directly (Karlsson, Kressner and Lang, "Optimally packed chains of
 * bulges in multishift QR algorithms", count the alternative: 8 multiply-adds per reflector and row as an
 * accumulated matrix product, against 5 here).
 *
 * Each strip of C is packed into the first-level cache, receives the whole log there, and goes back. For the
 * left side the strip is the adjoint of some columns, since (P C)^H = C^H P. */
#include "schur/reflector_log.h"

#include "blas/entrywise.h"

enum { STRIP_BYTES = 32768 };
/* In vectors: the rows of a strip, and those that follow a bulge in registers. Five barely hide the latency
 * of a step. Six do, but leave AVX2 no room for the reflector, which it reads again for each two. */
enum {
    TALLEST_STRIP = 12,
    REREADS = VECTOR_BYTES == 32,
    SLIDING = REREADS ? 6 : 5,
    ABREAST = REREADS ? 2 : 1
};

ALWAYS_INLINE void reflect_strip(bool three, const small_reflector *p, scalar *x, idx height, idx ld)
{
    const vec_reflector spread = spread_reflector(*p);
    const idx step = direction_of(*p) * ld;
    for (const scalar *end = x + height; x < end; x += LANES)
        reflect_column_pieces(three, &spread, x, step, LANES);
}

/* Walks through the cache lines of the next strip's source, so that they arrive while this strip is busy. */
typedef struct {
    const char *column, *next;
    idx column_bytes, ld_bytes, columns_left;
} lookahead;

static lookahead look_ahead_to(matrix a)
{
    const idx size = sizeof(scalar);
    return (lookahead){(char *)a.data, (char *)a.data, a.rows * size + CACHE_LINE - size, a.ld * size,
                       is_empty(a) ? 0 : a.cols};
}

ALWAYS_INLINE void prefetch_lines(lookahead *ahead, idx count)
{
    for (; count > 0 && ahead->columns_left > 0; count--) {
        __builtin_prefetch(ahead->next, 0, 2);
        ahead->next += CACHE_LINE;
        if (ahead->next - ahead->column >= ahead->column_bytes) {
            ahead->next = ahead->column += ahead->ld_bytes;
            ahead->columns_left--;
        }
    }
}

/* One step of a bulge, as in reflect_lanes. The two columns that it shares with the step before are in
 * registers, and the entering one takes the place of the one that leaves. */
ALWAYS_INLINE void slide_abreast(const small_reflector *p, vec *leaving, vec *staying, scalar *x, idx ld)
{
    const scalar *entering = x + 2 * ld;
    vec sum[ABREAST];
    UNROLL
    for (idx i = 0; i < ABREAST; i++)
        sum[i] = vec_add_times(leaving[i], factor_of(p->v2), vec_load_once(entering + i * LANES, LANES));
    UNROLL
    for (idx i = 0; i < ABREAST; i++)
        sum[i] = vec_add_times(sum[i], factor_of(p->v1), staying[i]);
    UNROLL
    for (idx i = 0; i < ABREAST; i++)
        staying[i] = vec_subtract_times(staying[i], factor_of(p->w1), sum[i]);
    const vec tau = vec_splat(p->tau);
    UNROLL
    for (idx i = 0; i < ABREAST; i++)
        vec_store(x + i * LANES, vec_fnma(tau, sum[i], leaving[i]));
    UNROLL
    for (idx i = 0; i < ABREAST; i++)
        leaving[i] = vec_subtract_times(vec_load(entering + i * LANES), factor_of(p->w2), sum[i]);
}

ALWAYS_INLINE void slide_once(const small_reflector *p, vec leaving[SLIDING], vec staying[SLIDING], scalar *x,
                              idx ld)
{
    const small_reflector held = *p;
    UNROLL
    for (idx i = 0; i < SLIDING; i += ABREAST)
        slide_abreast(REREADS ? p : &held, leaving + i, staying + i, x + i * LANES, ld);
}

/* Follows a bulge for an even number of steps. */
static NEVER_INLINE void slide_along(const small_reflector *p, idx steps, scalar *x)
{
    const idx ld = SLIDING * LANES;
    vec first[SLIDING], second[SLIDING];
    UNROLL
    for (idx i = 0; i < SLIDING; i++) {
        first[i] = vec_load(x + i * LANES);
        second[i] = vec_load(x + ld + i * LANES);
    }
    for (const small_reflector *end = p + steps; p < end; p += 2, x += 2 * ld) {
        slide_once(p, first, second, x, ld);
        slide_once(p + 1, second, first, x + ld, ld);
    }
    UNROLL
    for (idx i = 0; i < SLIDING; i++) {
        vec_store(x + i * LANES, first[i]);
        vec_store(x + ld + i * LANES, second[i]);
    }
}

/* The strip's rows fill whole vectors, exactly SLIDING of
 * them if `can_slide`. */
static void reflect_packed(reflector_log reflections, matrix strip, bool can_slide, lookahead ahead)
{
    const idx lines = ahead.columns_left * divide_up(ahead.column_bytes, CACHE_LINE);
    const idx steps_per_line = max(1, reflections.count / (lines + 1));
    const small_reflector *end = reflections.list + reflections.count;
    for (const small_reflector *p = reflections.list; p < end;) {
        scalar *x = column(strip, p->pivot);
        const idx steps = can_slide ? p->run & ~1 : 0;
        prefetch_lines(&ahead, steps > 0 ? steps / steps_per_line + 1 : 1);
        if (steps > 0)
            slide_along(p, steps, x);
        else if (has_three_entries(*p))
            reflect_strip(true, p, x, strip.rows, strip.ld);
        else
            reflect_strip(false, p, x, strip.rows, strip.ld);
        p += max(1, steps);
    }
}

idx log_strip_height(void)
{
    return (IS_COMPLEX ? TALLEST_STRIP : SLIDING) * LANES;
}

idx widest_fast_log(void)
{
    return STRIP_BYTES / (VECTOR_BYTES * SLIDING);
}

void apply_log(side where, reflector_log reflections, matrix c)
{
    _Alignas(CACHE_LINE) scalar buffer[STRIP_BYTES / sizeof(scalar)];
    const idx span = reflections.order, length = line_count(where, c);
    if (reflections.count == 0 || length <= 0)
        return;
    const idx room = STRIP_BYTES / (VECTOR_BYTES * span);
    const operation op = where == RIGHT ? AS_IS : ADJOINT;
    const bool can_slide = !IS_COMPLEX && room >= SLIDING;
    const idx unit = can_slide ? SLIDING * LANES : LANES,
              height = can_slide ? unit : min(room, TALLEST_STRIP) * LANES;
    for (idx first = 0; first < length; first += height) {
        const idx count = min(height, length - first), padded = round_up(count, unit);
        matrix source = lines_of(where, c, range_from(first, count));
        matrix next =
            lines_of(where, c, overlap_of(range_from(first + count, height), (index_range){0, length}));
        matrix strip = view(buffer, count, span, padded);
        if (count < padded)
            memset(buffer, 0, sizeof(scalar) * (size_t)(padded * span));
        copy_operand(op, source, strip);
        reflect_packed(reflections, view(buffer, padded, span, padded), can_slide, look_ahead_to(next));
        copy_operand(op, strip, source);
    }
}
