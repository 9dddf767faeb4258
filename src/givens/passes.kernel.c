#include "givens/passes.h"
#include "givens/wavefront.h"

enum { DEPTH = VECTOR_REGISTERS == 32 ? 4 : 3, VECTORS = VECTOR_REGISTERS == 32 ? 4 : 3 };

pass_shape shape_of_passes(void)
{
    return (pass_shape){REAL_LANES, VECTORS, DEPTH};
}

void stage_sweep(const queued_pass *pass, idx p, idx first, idx count, const real *c, const real *s,
                 bool mirrored)
{
    real *cosines = row_of(pass, 2 * p) + first, *sines = row_of(pass, 2 * p + 1) + first;
    idx k = 0;
    for (; k + REAL_LANES <= count; k += REAL_LANES) {
        idx from = mirrored ? count - REAL_LANES - k : k;
        vec cosine = vec_load(c + from), sine = vec_load(s + from);
        vec_store(cosines + k, mirrored ? VEC_EXCHANGE(cosine, REAL_LANES - 1) : cosine);
        vec_store(sines + k, mirrored ? -VEC_EXCHANGE(sine, REAL_LANES - 1) : sine);
    }
    for (; k < count; k++) {
        cosines[k] = mirrored ? c[count - 1 - k] : c[k];
        sines[k] = mirrored ? -s[count - 1 - k] : s[k];
    }
}

void pad_sweeps(const queued_pass *pass, idx sweeps, const idx *first, const idx *end)
{
    for (idx p = 0; p < DEPTH; p++) {
        real *c = row_of(pass, 2 * p), *s = row_of(pass, 2 * p + 1);
        for (idx j = p < sweeps ? first[p] : pass->first; j > pass->first - DEPTH; j -= REAL_LANES) {
            vec_store(c + j - REAL_LANES, vec_splat(1));
            vec_store(s + j - REAL_LANES, vec_zero());
        }
        for (idx j = p < sweeps ? end[p] : pass->first; j < pass->end + max(DEPTH, REAL_LANES);
             j += REAL_LANES) {
            vec_store(c + j, vec_splat(1));
            vec_store(s + j, vec_zero());
        }
    }
}

shrinkage shrinkage_of(const queued_pass *pass, const real *scales)
{
    vec least_factor = vec_splat(1), least_scale = least_factor;
    for (idx j = pass->first; j <= pass->end; j += REAL_LANES) {
        vec factor = vec_splat(1);
        UNROLL
        for (idx p = 0; p < DEPTH; p++)
            factor *= vec_load(row_of(pass, 2 * p) + j - 1) * vec_load(row_of(pass, 2 * p) + j);
        least_factor = vec_min(least_factor, vec_abs(factor));
        least_scale = vec_min(least_scale, vec_abs(factor * vec_load(scales + j)));
    }
    return (shrinkage){-vec_largest(-least_factor), -vec_largest(-least_scale)};
}

/* With the true columns l x and r y, the rotation (c, s) is x + (s r / c l) y and y - (s l / c r) x, and the
 * scales become c l and c r. Here l already holds the cosine of the rotation before. */
static void scale_sweep(idx first, idx end, real *c, real *s, real *scales)
{
    vec cosine_before = vec_load(c + first - 1);
    idx j = first;
    for (; j <= end; j += REAL_LANES) {
        vec cosine = vec_load(c + j), sine = vec_load(s + j);
        vec left = cosine_before * vec_load(scales + j), right = vec_load(scales + j + 1);
        cosine_before = vec_load(c + j + REAL_LANES - 1);
        vec_store(scales + j, cosine * left);
        vec_store(c + j, sine * right / (cosine * left));
        vec_store(s + j, sine * left / (cosine * right));
    }
    for (idx k = 1; k < DEPTH; k++)
        c[first - k] = c[j + k - 1] = 0;
}

void scale_pass(queued_pass *pass, real *scales)
{
    pass->kind = SCALED_PASS;
    for (idx p = 0; p < DEPTH; p++)
        scale_sweep(pass->first, pass->end, row_of(pass, 2 * p), row_of(pass, 2 * p + 1), scales);
}

ALWAYS_INLINE void run_passes_on(int vectors, const queued_pass *passes, idx count, idx from, idx to,
                                 strip columns)
{
    for (idx q = 0; q < count; q++, from -= DEPTH, to -= DEPTH) {
        queued_pass pass = passes[q];
        idx first = max(from, pass.first),
            end = min(to, pass.end + (pass.kind == RESCALING_PASS ? 0 : DEPTH - 1));
        if (first >= end)
            continue;
        const wave_coefficients coefficients = {pass.rows + first, 1, 2 * pass.stride - 1, pass.stride};
        real *next = columns.origin + (first + 1) * columns.step;
        if (pass.kind == SCALED_PASS)
            run_wavefront(WITHOUT_COSINE, DEPTH, vectors, coefficients, end - first, next, columns.step,
                          DEPTH);
        else if (pass.kind == PLAIN_PASS)
            run_wavefront(ASCENDING_ROTATION, DEPTH, vectors, coefficients, end - first, next, columns.step,
                          DEPTH);
        else
            for (idx t = first; t < end; t++)
                scale_reals(vectors * REAL_LANES, pass.rows[t], columns.origin + (t + 1) * columns.step);
    }
}

void run_passes(const queued_pass *passes, idx count, idx from, idx to, strip columns)
{
    if (columns.vectors == VECTORS)
        run_passes_on(VECTORS, passes, count, from, to, columns);
    else if (columns.vectors == VECTORS - 1)
        run_passes_on(VECTORS - 1, passes, count, from, to, columns);
    else
        for (; columns.vectors > 0; columns.vectors--, columns.origin += REAL_LANES)
            run_passes_on(1, passes, count, from, to, columns);
}
