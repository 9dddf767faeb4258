/* Each group of sweeps passes over a packed strip as one wavefront, from the last column to the first. Its
 * first waves reach past the last column, into zeros.
 *
 * The rotations that fold a long vector into one entry have sines near 1. Leaving each sine in a scale factor
 * of its column turns a rotation into (x, y) <- (y + a x, x + b y), which rounds as well and costs half as
 * much (Gentleman, 1973). Where the factors would leave the safe range, the rotations stay as they are. */
#include "pairs/reduce/sweep_log.h"

#include "blas/entrywise.h"
#include "givens/wavefront.h"

enum {
    STRIP_VECTORS = VECTOR_REGISTERS / 8,
    STRIP_ROWS = STRIP_VECTORS * LANES,
    PACKED_STRIPS =
        256 / (STRIP_VECTORS * VECTOR_BYTES), /* so that rows move several cache lines at a time */
    WAVE_SCALARS = 2 * SWEEP_GROUP
};

/* The columns' scale factors come first. Wave j of a group then holds the pairs (a, b) or (c, s) of its
 * sweeps first + p, which act on columns j + p and j + p + 1. */
static scalar *wave_at(sweep_waves waves, idx first, idx j)
{
    return waves.data + waves.order * (1 + 2 * first) + j * WAVE_SCALARS;
}

/* Where rotation i of a sweep goes; the next rotation's place is WAVE_SCALARS further on. */
static scalar *pair_at(sweep_waves waves, idx sweep, idx i)
{
    const idx p = sweep % SWEEP_GROUP;
    return wave_at(waves, sweep - p, i - p) + 2 * p;
}

static void encode_plain(sweep_log log, idx sweep, sweep_waves waves)
{
    scalar *pair = pair_at(waves, sweep, sweep);
    for (idx i = sweep; i < log.order - 1 + sweep % SWEEP_GROUP; i++, pair += WAVE_SCALARS) {
        const rotation g =
            sweep < log.sweeps && i < log.order - 1 ? sweep_at(log, sweep)[i] : (rotation){1, 0};
        pair[0] = g.c;
        pair[1] = g.s;
    }
}

static scalar over(scalar above, scalar below)
{
    return IS_COMPLEX ? mul(above, conjugate(below)) * (1 / abs_squared(below)) : divide(above, below);
}

/* Returns false if a factor gets too small. */
static bool encode_scaled(sweep_log log, idx sweep, sweep_waves waves)
{
    const real least = BY_WIDTH(0x1p-40F, 0x1p-400);
    const idx last = log.order - 1;
    scalar *factors = waves.data, carried = factors[last];
    for (idx i = last; i < last + sweep % SWEEP_GROUP; i++) { /* the last column is taken up as 0 + 1 x */
        pair_at(waves, sweep, i)[0] = i == last;
        pair_at(waves, sweep, i)[1] = 0;
    }
    scalar *pair = pair_at(waves, sweep, last - 1);
    for (idx i = last - 1; i >= sweep; i--, pair -= WAVE_SCALARS) {
        const rotation g = sweep_at(log, sweep)[i];
        const scalar upper = mul(g.s, carried), lower = -mul(conjugate(g.s), factors[i]);
        if (!(real_min(abs1(upper), abs1(lower)) > least))
            return false;
        pair[0] = over(g.c * factors[i], upper);
        pair[1] = over(g.c * carried, lower);
        factors[i + 1] = lower;
        carried = upper;
    }
    factors[sweep] = carried;
    return true;
}

sweep_waves encode_sweeps(sweep_log log, bool may_scale, scalar *room)
{
    sweep_waves waves = {room, round_up(log.sweeps, SWEEP_GROUP), log.order,
                         may_scale && log.sweeps % SWEEP_GROUP == 0};
    for (idx i = 0; i < log.order; i++)
        room[i] = 1;
    for (idx sweep = 0; sweep < waves.sweeps && waves.is_scaled; sweep++)
        waves.is_scaled = encode_scaled(log, sweep, waves);
    for (idx sweep = 0; sweep < waves.sweeps && !waves.is_scaled; sweep++)
        encode_plain(log, sweep, waves);
    return waves;
}

/* The columns first ... end - 1 of some rows, packed. */
typedef struct {
    scalar *data;
    idx first, end;
} packed_strip;

ALWAYS_INLINE scalar *vector_at(packed_strip strip, idx j, idx v)
{
    return strip.data + (j - strip.first) * STRIP_ROWS + v * LANES;
}

/* One past the last column that is not zero. */
static idx end_of_used_columns(packed_strip strip)
{
    for (idx j = strip.end; j > strip.first; j--)
        for (idx v = 0; v < STRIP_VECTORS; v++)
            if (vec_any(vec_load(vector_at(strip, j - 1, v)) != 0))
                return j;
    return strip.first;
}

/* Asks for a group's share of the columns of A. */
ALWAYS_INLINE void prefetch_share(matrix a, idx first, idx sweeps)
{
    for (idx j = a.cols * first / sweeps, end = a.cols * (first + SWEEP_GROUP) / sweeps; j < end; j++)
        for (idx i = a.rows - 1; i >= 0; i -= CACHE_LINE / (idx)sizeof(scalar))
            __builtin_prefetch(&AT(a, i, j), 0, 2);
}

/* The first group runs the given waves, and each other group those a group further right. A sweep fills only
 * the first of the trailing zero columns, which saves a third of the work on an identity. */
static void run_groups(sweep_waves waves, index_range steps, packed_strip strip, matrix upcoming)
{
    steps.end = min(steps.end, end_of_used_columns(strip));
    for (idx first = 0; first < waves.sweeps; first += SWEEP_GROUP) {
        const index_range mine = {steps.first + first, min(steps.end + first, waves.order - 1)};
        if (length_of(mine) <= 0)
            return;
        prefetch_share(upcoming, first, waves.sweeps);
        const wave_coefficients pairs = {wave_at(waves, first, mine.end - 1), -WAVE_SCALARS, 2, 1};
        scalar *next = vector_at(strip, mine.end - 1, 0);
        if (waves.is_scaled)
            run_wavefront(WITHOUT_SINE, SWEEP_GROUP, STRIP_VECTORS, pairs, length_of(mine), next, -STRIP_ROWS,
                          strip.end - mine.end);
        else
            run_wavefront(DESCENDING_ROTATION, SWEEP_GROUP, STRIP_VECTORS, pairs, length_of(mine), next,
                          -STRIP_ROWS, strip.end - mine.end);
    }
}

static void apply_factors(const scalar *factors, idx first, packed_strip strip)
{
    for (idx j = first; j < strip.end; j++) {
        const vec_factor factor = factor_of(factors[j]);
        UNROLL
        for (idx v = 0; v < STRIP_VECTORS; v++)
            vec_store(vector_at(strip, j, v), vec_times(factor, vec_load(vector_at(strip, j, v))));
    }
}

/* The rows (RIGHT) or columns (LEFT) of C from `first` on, at most `count`, within the strip's span. */
static matrix lines_in_strip(side where, matrix c, packed_strip strip, idx first, idx count)
{
    const idx span = strip.end - strip.first;
    count = min(count, line_count(where, c) - first);
    if (count <= 0)
        return NO_MATRIX;
    return where == RIGHT ? block(c, first, strip.first, count, span)
                          : block(c, strip.first, first, span, count);
}

/* Moves lines of C into consecutive strips, or back. Rows go as they are, and columns as their adjoint. */
ALWAYS_INLINE void move_lines(bool packing, side where, matrix lines, scalar *strips, idx strip_size)
{
    const idx count = line_count(where, lines), span = where == RIGHT ? lines.cols : lines.rows;
    const idx whole = where == RIGHT ? count / STRIP_ROWS : 0;
    for (idx j = 0; j < span && whole > 0; j++) {
        for (idx s = 0; s < whole; s++) {
            scalar *outside = &AT(lines, s * STRIP_ROWS, j),
                   *inside = strips + s * strip_size + j * STRIP_ROWS;
            UNROLL
            for (idx i = 0; i < STRIP_ROWS; i += LANES)
                vec_store((packing ? inside : outside) + i, vec_load((packing ? outside : inside) + i));
        }
    }
    for (idx i = whole * STRIP_ROWS; i < count; i += STRIP_ROWS) {
        const matrix inside =
            view(strips + i / STRIP_ROWS * strip_size, min(STRIP_ROWS, count - i), span, STRIP_ROWS);
        const matrix outside = lines_of(where, lines, range_from(i, inside.rows));
        if (packing && inside.rows < STRIP_ROWS)
            memset(inside.data, 0, sizeof(scalar) * (size_t)strip_size);
        if (where == RIGHT)
            copy_matrix(packing ? outside : inside, packing ? inside : outside);
        else
            copy_transposed(ADJOINT, packing ? outside : inside, packing ? inside : outside);
    }
}

static idx size_of_strip(idx sweeps, idx stretch)
{
    return STRIP_ROWS * (stretch + round_up(sweeps, SWEEP_GROUP) + SWEEP_GROUP);
}

idx sweep_buffer_size(idx sweeps, idx stretch)
{
    return PACKED_STRIPS * size_of_strip(sweeps, stretch);
}

/* A stretch of waves visits every strip before the next begins, so that its coefficients stay in cache. */
void apply_sweeps(side where, sweep_waves waves, matrix c, idx stretch, scalar *buffer)
{
    const idx length = line_count(where, c), count = waves.order - 1;
    const idx together = where == RIGHT ? PACKED_STRIPS * STRIP_ROWS : STRIP_ROWS;
    stretch = divide_up(count, divide_up(count, stretch));
    const idx strip_size = size_of_strip(waves.sweeps, stretch);
    for (idx first = (count - 1) / stretch * stretch; first >= 0; first -= stretch) {
        packed_strip strip = {buffer, first, min(waves.order, first + stretch + waves.sweeps)};
        for (idx i = 0; i < length; i += together) {
            const matrix lines = lines_in_strip(where, c, strip, i, together);
            move_lines(true, where, lines, buffer, strip_size);
            for (idx done = 0; done < min(together, length - i); done += STRIP_ROWS) {
                strip.data = buffer + done / STRIP_ROWS * strip_size;
                run_groups(waves, (index_range){first, first + stretch}, strip,
                           lines_in_strip(where, c, strip, i + together + done, STRIP_ROWS));
                if (waves.is_scaled)
                    apply_factors(waves.data, first > 0 ? first + waves.sweeps : 0, strip);
            }
            move_lines(false, where, lines, buffer, strip_size);
        }
    }
}
