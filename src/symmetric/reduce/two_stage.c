/* The reduction of a band to tridiagonal form, and the two stages together.
 *
 * Sweep s reduces column s with one reflector, which fills the tile below. Each further step removes the
 * first column of such a bulge and makes the next; the rest of a bulge is left to the following sweeps. */
#include "symmetric/reduce/two_stage.h"

#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "householder/band/apply.h"
#include "householder/band/pipeline.h"
#include "householder/reflectors.h"

#include <string.h>

_Static_assert((int)BAND <= (int)WIDEST_BAND, "the chased reflectors must fit their kernel");

typedef struct {
    matrix band_of_a;
    chased_reflectors q;
} band_chase;

static void make_step(const void *context, idx sweep, idx step)
{
    const band_chase *chase = context;
    dispatch(chase_band_bulge)(chase->band_of_a, sweep, step,
                               chased_reflector(chase->q, sweep, max(step - 1, 0)),
                               chased_reflector(chase->q, sweep, step));
}

/* LAPACK: xSYTRD_SB2ST, xHETRD_HB2ST. */
static void reduce_band(band_chase chase, tridiagonal t, arena *scratch)
{
    enter_stage("band chase");
    chase_in_pipeline(chase.q, 24 * (idx)TILE_ENTRIES * PARTS * PARTS, make_step, &chase, scratch);
    for (idx i = 0; i < t.n; i++) {
        t.d[i] = re(AT(chase.band_of_a, i, i));
        if (i + 1 < t.n)
            t.e[i] = re(AT(chase.band_of_a, i + 1, i));
    }
}

static idx band_entries(idx n)
{
    return (n + BAND + 1) * (BAND_LD + 1);
}

idx two_stage_scratch(idx n)
{
    return chased_size((chased_reflectors){NULL, n, BAND, false}) + band_entries(n) +
           reduce_to_band_scratch(n) + CACHE_LINE;
}

idx two_stage_factor_size(idx n)
{
    return chased_size((chased_reflectors){NULL, n, BAND, true}) + CACHE_LINE;
}

bool reduce_in_two_stages(two_stage_factor *q, bool keeps_factor, tridiagonal t, arena *scratch)
{
    const arena_mark start = mark_of(scratch);
    enter_stage("to a band");
    const idx needed_later = 9 * t.n;
    q->chased = (chased_reflectors){NULL, t.n, BAND, keeps_factor};
    bool has_room = take_chased_reflectors(&q->chased, needed_later, scratch);
    const arena_mark after_factor = mark_of(scratch);
    scalar *entries = TAKE(scratch, scalar, band_entries(t.n));
    has_room = has_room && entries;
    if (has_room) {
        const matrix band_of_a = view(entries + BAND, t.n, t.n, BAND_LD);
        shared_set_zero(view(entries, band_entries(t.n), 1, band_entries(t.n)));
        has_room = reduce_to_band(*q, band_of_a, scratch);
        if (has_room)
            reduce_band((band_chase){band_of_a, q->chased}, t, scratch);
    }
    release_to(scratch, has_room && keeps_factor ? after_factor : start);
    return has_room;
}

reflectors first_stage_reflectors(two_stage_factor q)
{
    const idx rest = q.a.rows - BAND;
    if (q.part == UPPER)
        shared_transpose(ADJOINT, q.a);
    return (reflectors){AS_QR, block(q.a, BAND, 0, rest, rest), q.tau};
}

static void mirror_columns(void *context, index_range share)
{
    const matrix c = *(const matrix *)context;
    for (idx j = share.first; j < share.end; j++)
        for (idx top = 0, bottom = c.rows - 1; top <= bottom; top++, bottom--) {
            const scalar upper = AT(c, top, j);
            AT(c, top, j) = conjugate(AT(c, bottom, j));
            AT(c, bottom, j) = conjugate(upper);
        }
}

void undo_mirroring(triangle part, matrix c)
{
    if (part == UPPER)
        parallel_shares(2 * c.rows * c.cols * (idx)sizeof(scalar), c.cols, 1, mirror_columns, &c);
}

void apply_two_stage_factor(two_stage_factor q, matrix c, arena *scratch)
{
    const idx rest = q.a.rows - BAND;
    const reflectors first_stage = q.part == LOWER
                                       ? (reflectors){AS_QR, block(q.a, BAND, 0, rest, rest), q.tau}
                                       : (reflectors){AS_LQ, block(q.a, 0, BAND, rest, rest), q.tau};
    apply_chased_reflectors(LEFT, q.chased, c, scratch);
    apply_reflectors(LEFT, q.part == LOWER ? AS_IS : ADJOINT, first_stage, trailing(c, BAND, 0), scratch);
    undo_mirroring(q.part, c);
}
