/* Chains of tightly packed double-shift bulges (Kagstrom and Kressner, "Multishift variants of the QZ
 * algorithm with aggressive early deflation", 2006).
 *
 * A chain advances some steps inside a small diagonal window, and the reflectors then reach the far parts as
 * waves. A log rounds as the chase itself does, so no result depends on how far the transformations reach or
 * on the threads. The next window needs only the few columns beside this one; other threads update the rest
 * while it is chased. */
#include "pairs/iterate/sweep.h"

#include "core/threads.h"
#include "core/tuning/pairs.h"
#include "pairs/far_parts.h"

typedef struct {
    const pencil *p;
    bulge_chain chain;
    index_range steps, window;
    reflector_log waves[2]; /* LEFT and RIGHT */
} sweep;

static idx longest_chain(idx order)
{
    return min(tuned_qz_chain_limit, 1 + (idx)sqrt((double)order * (double)tuned_qz_chain_percent / 100));
}

/* For a given window, a log holds the most reflectors if the chain fills half of it. */
static idx stride_of(idx order)
{
    return BULGE_SPACING * longest_chain(order);
}

idx qz_sweep_log_size(idx order)
{
    return 4 * longest_chain(order) * stride_of(order);
}

static void chase_window(void *context)
{
    sweep *s = context;
    s->window = dispatch(advance_pencil_bulges)(s->p, &s->chain, s->steps, s->waves + LEFT, s->waves + RIGHT);
    mark_runs(s->waves[LEFT]);
    mark_runs(s->waves[RIGHT]);
}

/* Updates the first columns of a part, and takes them from it. */
static void update_near(far_part *part, idx columns)
{
    columns = min(columns, part->c.cols);
    dispatch(apply_log)(LEFT, part->transform->reflections, column_range(part->c, 0, columns));
    part->c = trailing(part->c, 0, columns);
}

static void chase_chain(const pencil *p, bulge_chain chain, small_reflector *logs)
{
    const index_range unreduced = chain.unreduced;
    const idx stride = stride_of(length_of(unreduced)), size = chain.count * stride;
    const idx last_step = unreduced.end - 2 + BULGE_SPACING * (chain.count - 1);
    sweep s = {p,
               chain,
               {unreduced.first, unreduced.first + stride},
               .waves = {{.list = logs}, {.list = logs + size}}};
    window_transform left = {.reflections.list = logs + 2 * size},
                     right = {.reflections.list = logs + 3 * size};
    chase_window(&s);
    while (s.steps.first <= last_step) {
        SWAP(s.waves[LEFT], left.reflections);
        SWAP(s.waves[RIGHT], right.reflections);
        pencil_parts far = parts_beside_pencil(p, s.window, &left, &right);
        update_near(&far.part[A_BESIDE], stride);
        update_near(&far.part[B_BESIDE], stride);
        s.steps = (index_range){s.steps.end, s.steps.end + stride};
        update_far_parts(far.part, FAR_PARTS, (near_work){chase_window, &s});
    }
}

void qz_sweep(const pencil *p, bulge_chain bulges, small_reflector *logs)
{
    const idx chains = divide_up(bulges.count, longest_chain(length_of(bulges.unreduced)));
    for (idx i = 0; i < chains; i++) {
        const index_range mine = share_of(bulges.count, 1, i, chains);
        chase_chain(
            p, (bulge_chain){bulges.shifts + mine.first, length_of(mine), bulges.unreduced, bulges.small},
            logs);
    }
}
