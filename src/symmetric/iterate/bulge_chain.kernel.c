/* Root-free QR sweeps across vector lanes.
 *
 * Each lane runs the recurrence of minor_sweeps.c with its own shift, a few rows behind the lane before it,
 * and takes its rows from that lane. So a chain of REAL_LANES sweeps reads and writes the matrix once. The
 * shifts are the eigenvalues that the plain iteration would find first on a window of the last rows.
 *
 * Kaufman, A parallel QR algorithm for the symmetric tridiagonal eigenvalue problem (1994). */
#include "symmetric/iterate/minor_sweeps.h"

/* A row waits DELAY steps between two lanes, so that no step waits for the one before it. */
enum { DELAY = 2, LAG = DELAY + 1, CHAIN_ROWS = LAG * (REAL_LANES - 1) + 1 };

enum { LARGEST_WINDOW = 48, CHAINS_PER_SCAN = 16 };

/* No e^2 enters a sweep below this, so that N never vanishes. */
#define LEAST_COUPLING square(square(ULP))

typedef struct {
    vec d, e;
} row_lanes;

typedef struct {
    vec shift, minor, carried, gram, inverse, sine_squared, gamma, last_d, moved;
} sweep_lanes;

ALWAYS_INLINE void rescale(sweep_lanes *s)
{
    const vec_mask exponent = (vec_mask)vec_sqrt(s->gram) & (vec_mask)vec_splat((real)INFINITY);
    const vec factor = MINOR_UNIT / (vec)exponent;
    s->minor *= factor;
    s->carried *= factor;
    s->gram = s->gram * factor * factor;
    s->inverse = 1 / s->gram;
}

/* Takes in a row and gives out the one above it. A lane not `coupled` to its next row starts afresh. */
ALWAYS_INLINE row_lanes pass_row(sweep_lanes *s, row_lanes row, const vec_mask *coupled)
{
    const vec shifted = row.d - s->shift, gain = s->sine_squared * (s->gamma + shifted);
    const vec minor = vec_fma(shifted, s->minor, -s->carried),
              floored = vec_max(row.e, vec_splat(LEAST_COUPLING));
    const vec coupling = coupled ? vec_keep(*coupled, floored) : floored;
    const vec below = coupling * s->gram, gram = vec_fma(minor, minor, below);
    const row_lanes above = {s->last_d + (gain - s->moved), s->sine_squared * (gram * s->inverse)};
    s->last_d = row.d;
    s->moved = gain;
    s->gamma = minor * (s->minor * s->inverse);
    s->carried = coupling * s->minor;
    s->minor = coupled ? vec_select(*coupled, minor, vec_splat(MINOR_UNIT)) : minor;
    s->gram = coupled ? vec_select(*coupled, gram, vec_splat(square(MINOR_UNIT))) : gram;
    s->inverse = 1 / s->gram;
    s->sine_squared = below * s->inverse;
    if (UNLIKELY(vec_any((s->gram < 1) | (s->gram > square(square(MINOR_UNIT))))))
        rescale(s);
    return above;
}

ALWAYS_INLINE vec with_first(vec v, real x)
{
    return vec_select(vec_first_lanes(1), vec_splat(x), v);
}

/* In step k of the chain, lane 0 takes row k of the path. At an edge some lanes are outside. */
ALWAYS_INLINE void advance(bool at_edge, sweep_lanes *s, row_lanes *waiting, sweep_path rows, idx first,
                           idx end)
{
    for (idx k = first; k < end; k++) {
        const vec behind = (real)LAG * vec_iota();
        const vec_mask coupled = (behind <= (real)k) & (behind > (real)(k - rows.length));
        row_lanes *slot = waiting + (size_t)k % DELAY;
        const row_lanes row = {with_first(slot->d, !at_edge || k <= rows.length ? rows.d[k * rows.step] : 0),
                               with_first(slot->e, !at_edge || k < rows.length ? rows.e[k * rows.step] : 0)};
        const row_lanes above = pass_row(s, row, at_edge ? &coupled : NULL);
        const vec d = slot->d = vec_roll(above.d), e = slot->e = vec_roll(above.e);
        const idx done = k - CHAIN_ROWS;
        if (!at_edge || done >= 0)
            rows.d[done * rows.step] = d[0];
        if (!at_edge || (done >= 0 && done < rows.length))
            rows.e[done * rows.step] = e[0];
    }
}

static void run_chain(sweep_path rows, vec shifts)
{
    sweep_lanes s = {shifts, vec_splat(MINOR_UNIT), .gram = vec_splat(square(MINOR_UNIT)),
                     .inverse = vec_splat(1 / square(MINOR_UNIT))};
    row_lanes waiting[DELAY] = {0};
    const idx full = min(CHAIN_ROWS, rows.length);
    advance(true, &s, waiting, rows, 0, full);
    advance(false, &s, waiting, rows, full, rows.length);
    advance(true, &s, waiting, rows, rows.length, rows.length + CHAIN_ROWS + 1);
}

static vec shifts_from(sweep_path window)
{
    real d[LARGEST_WINDOW + 1], e[LARGEST_WINDOW];
    for (idx k = 0; k < window.length; k++) {
        d[k] = window.d[k * window.step];
        e[k] = window.e[k * window.step];
    }
    d[window.length] = window.d[window.length * window.step];
    find_last_eigenvalues((sweep_path){d, e, 1, 0, window.length}, REAL_LANES);
    vec shifts = vec_zero();
    for (idx k = 0; k < REAL_LANES; k++)
        shifts[k] = d[window.length - k];
    return shifts;
}

/* Makes e_k zero if it is negligible. */
static bool cut_after(sweep_path rows, idx k)
{
    const bool is_cut = is_decoupled((qr_variant){.is_root_free = true}, rows, k, 16 * LEAST_COUPLING);
    if (is_cut)
        rows.e[k * rows.step] = 0;
    return is_cut;
}

/* Returns the length that is left above the cuts, which are sought in the window alone. */
static idx run_chains(sweep_path rows)
{
    for (int chain = 0; chain < CHAINS_PER_SCAN && rows.length >= shortest_for_chains(); chain++) {
        const idx window = min(LARGEST_WINDOW, REAL_LANES + (idx)sqrt((real)rows.length) / 3);
        run_chain(rows, shifts_from(part_of_path(rows, rows.length - window, window)));
        for (idx k = rows.length - window; k < rows.length; k++)
            if (cut_after(rows, k))
                rows.length = k;
    }
    return rows.length;
}

void cut_up_by_chains(sweep_path rows)
{
    for (idx end = rows.length; end >= shortest_for_chains();) {
        idx start = end;
        while (start > 0 && !cut_after(rows, start - 1))
            start--;
        const idx left = run_chains(part_of_path(rows, start, end - start));
        /* A block that is too short, or too stubborn, is left as it is. */
        end = end - start - left < REAL_LANES ? start - 1 : start + left;
    }
}
