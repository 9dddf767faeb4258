/* A chain of bulges moves down the diagonal in stages. A stage works in a small window and logs its
 * reflectors, which the far parts get afterward. They round there as in the window, so no result depends on
 * how far they reach or on who updates them.
 *
 * A lone chain needs only the few columns that enter its next window, so it goes ahead while other threads do
 * the rest. Many threads would wait for it, so there several chains move in step, far enough apart that one's
 * next window misses the rows above the other. The rows of one window cross the columns of another, so all
 * updates from the left come first.
 *
 * Braman, Byers and Mathias, The multishift QR algorithm, part 1 (2002); Kagstrom and Kressner, Multishift
 * variants of the QZ algorithm with aggressive early deflation (2006); Granat, Kagstrom and Kressner (2010)
 * for several chains. */
#include "schur/sweep.h"

typedef struct {
    const sweep_method *method;
    idx count;
    bulge_chain chains[MOST_CHAINS];
    window_transform finished[MOST_CHAINS][2]; /* by the last stage, from the LEFT and the RIGHT */
    far_part entering[2];                      /* of A and of B, for a lone chain */
} chains_in_step;

static bool has_left_block(const bulge_chain *chain)
{
    return steps_of_bulge(chain, chain->bulges - 1).first >= chain->unreduced.end - 1;
}

static bool is_in_block(const bulge_chain *chain)
{
    return chain->lead.end > chain->unreduced.first && !has_left_block(chain);
}

static void run_stage(void *context, idx task)
{
    chains_in_step *s = context;
    bulge_chain *chain = s->chains + task;
    for (const far_part *part = s->entering; part < s->entering + 2 && part->transform; part++)
        dispatch(apply_log)(LEFT, part->transform->reflections, part->c);
    if (!is_in_block(chain))
        return;
    s->method->chase(chain, s->method->context);
    mark_runs(chain->logs[LEFT]);
    if (chain->p->b.data)
        mark_runs(chain->logs[RIGHT]);
}

/* Hands over the logs of a stage, and returns the parts that they must still reach. */
static far_parts finish_stage(bulge_chain *chain, window_transform finished[2], backlog *later)
{
    SWAP(chain->logs[LEFT], finished[LEFT].reflections);
    SWAP(chain->logs[RIGHT], finished[RIGHT].reflections);
    far_parts far = parts_beside(chain->p, chain->window, finished + LEFT, finished + RIGHT);
    defer_outer_parts(later, &far, chain->unreduced.end - chain->window.end);
    return far;
}

static void set_aside_entering_columns(chains_in_step *s, far_parts *far)
{
    for (idx i = 0; i < (s->chains->p->b.data ? 2 : 1); i++) {
        far_part *beside = &far->part[A_BESIDE + i];
        s->entering[i] = *beside;
        s->entering[i].c.cols = min(s->method->stride, beside->c.cols);
        if (!is_empty(beside->c))
            beside->c = trailing(beside->c, 0, s->entering[i].c.cols);
    }
}

/* Not inlined, so that its copies are off the stack during the other updates. */
static NEVER_INLINE void update_from_left(far_parts *far, idx count)
{
    far_parts left[MOST_CHAINS];
    for (idx k = 0; k < count; k++) {
        left[k] = far[k];
        for (idx i = 0; i < FAR_PARTS; i++)
            (far[k].part[i].where == LEFT ? far : left)[k].part[i].c = NO_MATRIX;
    }
    update_far_parts(left, count, NO_NEAR_WORK);
}

static void chase_chains(chains_in_step *s, backlog *later)
{
    for (run_stage(s, 0); !has_left_block(s->chains + s->count - 1);) {
        far_parts far[MOST_CHAINS];
        idx count = 0;
        for (idx k = 0; k < s->count; k++) {
            bulge_chain *chain = s->chains + k;
            if (is_in_block(chain))
                far[count++] = finish_stage(chain, s->finished[k], later);
            chain->lead = range_from(chain->lead.end, s->method->stride);
        }
        if (s->count == 1 && count == 1)
            set_aside_entering_columns(s, far);
        else
            update_from_left(far, count);
        update_far_parts(far, count, (near_work){s->count, run_stage, s});
    }
}

void multishift_sweep(const pencil *p, index_range unreduced, const shift_pair *shifts, idx pairs,
                      const sweep_method *method, backlog *later)
{
    const idx stride = method->stride, size = method->longest_chain * stride, matrices = p->b.data ? 2 : 1;
    const idx chains = divide_up(pairs, method->longest_chain);
    const idx distance = 2 * stride + BULGE_SPACING * divide_up(pairs, chains) + 1;
    enter_stage("sweeps");
    for (idx first = 0; first < chains; first += method->chains) {
        chains_in_step s = {method, .count = min(method->chains, chains - first)};
        for (idx k = 0; k < s.count; k++) {
            const index_range own = share_of(pairs, 1, first + k, chains);
            s.chains[k] = (bulge_chain){p,
                                        unreduced,
                                        shifts + own.first,
                                        length_of(own),
                                        range_from(unreduced.first - k * distance, stride),
                                        .number = k};
            for (side where = LEFT; where <= RIGHT; where++) {
                s.chains[k].logs[where].list = method->logs + (k * matrices + where % matrices) * 2 * size;
                s.finished[k][where].reflections.list = s.chains[k].logs[where].list + size;
            }
        }
        chase_chains(&s, later);
    }
}
