/* Sweep s reduces column s with one reflector, which fills the tile below. Each further step removes the
 * first column of such a bulge and makes the next; the rest of a bulge is left to the following sweeps. */
#include "symmetric/reduce/chase.h"

#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "householder/band/pipeline.h"
#include "symmetric/reduce/band.h"

matrix take_chased_band(idx n, idx width, arena *scratch)
{
    const idx size = chased_band_entries(n, width);
    scalar *entries = TAKE(scratch, scalar, size);
    if (!entries)
        return NO_MATRIX;
    shared_set_zero(view(entries, size, 1, size));
    return view(entries + width, n, n, 3 * width - 1);
}

typedef struct {
    matrix a;
    chased_reflectors q;
} band_chase;

/* Steps that run at the same time are tiles apart, so each tile of rows can have its own
 * room, after the matrix. */
static scalar *room_at(matrix a, idx top)
{
    const idx width = (a.ld + 1) / 3;
    return a.data - width + (a.rows + width + 1 + top / width) * 3 * width;
}

static void make_step(const void *context, idx sweep, idx step)
{
    const band_chase *chase = context;
    scalar *reflector = chased_reflector(chase->q, sweep, step);
    prefetch_chased_reflector(chase->q, reflector);
    const scalar *previous = chased_reflector(chase->q, sweep, max(step - 1, 0));
    if (chase->q.width == BAND)
        dispatch(chase_band_bulge)(&chase->a, sweep, step, previous, reflector);
    else
        dispatch(chase_wide_bulge)(&chase->a, sweep, step, previous, reflector,
                                   room_at(chase->a, sweep + 1 + step * chase->q.width));
}

void chase_to_tridiagonal(matrix a, chased_reflectors q, tridiagonal t, arena *scratch)
{
    enter_stage("band chase");
    chase_in_pipeline(q, 24 * q.width * q.width * PARTS * PARTS, make_step, &(band_chase){a, q}, scratch);
    for (idx i = 0; i < t.n; i++) {
        t.d[i] = re(AT(a, i, i));
        if (i + 1 < t.n)
            t.e[i] = re(AT(a, i + 1, i));
    }
}
