/* The small-bulge multishift sweep (Braman, Byers and Mathias, "The multishift QR algorithm", part 1).
 *
 * A chain of bulges moves down the diagonal in stages. A stage runs on a copy of its window and logs its
 * reflectors; the rows and columns beside the window then get the log as one log. The next stage needs only
 * its own few columns of that, so the calling thread goes ahead with it while the others do the rest. */
#include "nonsymmetric/iterate/multishift_sweep.h"

#include "core/tuning/nonsymmetric.h"
#include "nonsymmetric/iterate/francis.h"
#include "schur/far_update.h"

/* A long chain gets the most work out of each visit to the far parts, and a stride of twice its bulges keeps
 * its window narrow. */
static sweep_space plan_sweeps(idx pairs)
{
    const idx widest = dispatch(widest_fast_log)(), fitting = (widest - 1) / (BULGE_SPACING + 2);
    const idx bulges = divide_up(pairs, divide_up(pairs, min(fitting, tuned_chain_bulges / PARTS)));
    const idx wanted_stride = max(tuned_shortest_stride / PARTS, 2 * bulges);
    const idx width = min(widest, BULGE_SPACING * bulges + wanted_stride + 1);
    const idx stride = width - BULGE_SPACING * bulges - 1;
    return (sweep_space){bulges, stride, view(NULL, width, width, padded_ld(width)), {NULL, NULL}};
}

idx sweep_scratch(idx pairs)
{
    const sweep_space plan = plan_sweeps(pairs);
    const idx log = plan.bulges * plan.stride * divide_up(sizeof(small_reflector), sizeof(scalar));
    return plan.window.ld * plan.window.cols + 2 * log + CACHE_LINE;
}

sweep_space take_sweep_space(idx pairs, arena *scratch)
{
    sweep_space space = plan_sweeps(pairs);
    const idx log = space.bulges * space.stride;
    space.logs[0] = TAKE(scratch, small_reflector, 2 * log);
    if (space.logs[0]) {
        space.logs[1] = space.logs[0] + log;
        space.window = take_matrix(scratch, space.window.rows, space.window.cols);
    }
    return space;
}

typedef struct {
    matrix h;
    index_range unreduced;
    const shift_pair *shifts;
    idx bulges;
    const sweep_space *space;
} chain;

/* The stage in which the first bulge starts from step `lead`. */
typedef struct {
    const chain *owner;
    idx lead;
    index_range window;
    reflector_log reflections;
} stage;

static stage plan_stage(const chain *owner, idx lead, small_reflector *log)
{
    const idx last_bulge = lead - BULGE_SPACING * (owner->bulges - 1);
    const index_range window = {max(owner->unreduced.first, last_bulge - 1),
                                min(owner->unreduced.end, lead + owner->space->stride + 3)};
    return (stage){owner, lead, window, {log, 0, 0, length_of(window)}};
}

static bool is_past_the_end(const stage *s)
{
    return s->window.first + 2 >= s->owner->unreduced.end;
}

static void run_stage(stage *s)
{
    const chain *owner = s->owner;
    const idx corner = s->window.first, order = length_of(s->window);
    const matrix original = diagonal_block(owner->h, s->window);
    const bulge_chain local = {block(owner->space->window, 0, 0, order, order),
                               {owner->unreduced.first - corner, owner->unreduced.end - corner},
                               {s->lead - corner, s->lead + owner->space->stride - corner},
                               owner->shifts,
                               owner->bulges};
    copy_band(original, 3, local.window);
    s->reflections.count = dispatch(chase_chain)(local, s->reflections.list);
    mark_runs(s->reflections);
    copy_band(local.window, 3, original);
}

/* Given a finished stage and, after it, the next. */
static void run_next_stage(void *context)
{
    stage *done = context, *next = done + 1;
    if (is_past_the_end(next))
        return;
    const matrix entering = block(done->owner->h, done->window.first, done->window.end,
                                  length_of(done->window), next->window.end - done->window.end);
    dispatch(apply_log)(LEFT, done->reflections, entering);
    run_stage(next);
}

static void run_chain(const schur_problem *problem, const chain *owner)
{
    const sweep_space *space = owner->space;
    const index_range reach = reach_of(problem, owner->unreduced);
    stage stages[2];
    stages[0] = plan_stage(owner, owner->unreduced.first, space->logs[0]);
    run_stage(stages);
    for (idx turn = 1; !is_past_the_end(stages); turn++) {
        stages[1] = plan_stage(owner, stages[0].lead + space->stride, space->logs[turn % 2]);
        const window_transform transform = {.u = NO_MATRIX, .reflections = stages[0].reflections};
        update_beside_window(problem, &transform, stages[0].window, reach, stages[1].window.end,
                             (near_work){run_next_stage, stages});
        stages[0] = stages[1];
    }
}

void multishift_sweep(const schur_problem *problem, index_range unreduced, const shift_pair *shifts,
                      idx pairs, const sweep_space *space)
{
    for (idx chains = divide_up(pairs, space->bulges); chains > 0; chains--) {
        const chain next = {problem->h, unreduced, shifts, divide_up(pairs, chains), space};
        run_chain(problem, &next);
        shifts += next.bulges;
        pairs -= next.bulges;
    }
}
