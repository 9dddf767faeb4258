/* A chain of bulges moves down the diagonal in stages. A stage works in a small window and logs its
 * reflectors, which the far parts get afterward. They round there as in the window, so no result depends on
 * how far they reach or on the threads. The next stage needs only the few columns that enter its window, so
 * the calling thread goes ahead with it while the others do the rest.
 *
 * Braman, Byers and Mathias, The multishift QR algorithm, part 1 (2002); Kagstrom and Kressner, Multishift
 * variants of the QZ algorithm with aggressive early deflation (2006). */
#include "schur/sweep.h"

#include "schur/far_update.h"

typedef struct {
    const sweep_method *method;
    bulge_chain chain;
    far_part entering[2]; /* of A and of B, with the last stage's reflectors */
} stage;

static bool has_left_block(const bulge_chain *chain)
{
    return steps_of_bulge(chain, chain->bulges - 1).first >= chain->unreduced.end - 1;
}

static void run_stage(void *context)
{
    stage *s = context;
    for (const far_part *part = s->entering; part < s->entering + 2 && part->transform; part++)
        dispatch(apply_log)(LEFT, part->transform->reflections, part->c);
    if (has_left_block(&s->chain))
        return;
    s->method->chase(&s->chain, s->method->context);
    mark_runs(s->chain.logs[LEFT]);
    if (s->chain.p->b.data)
        mark_runs(s->chain.logs[RIGHT]);
}

static void chase_chain(stage s)
{
    const idx stride = s.method->stride, size = s.chain.bulges * stride, matrices = s.chain.p->b.data ? 2 : 1;
    window_transform finished[2] = {0};
    for (side where = LEFT; where <= RIGHT; where++) {
        s.chain.logs[where].list = s.method->logs + where % matrices * 2 * size;
        finished[where].reflections.list = s.chain.logs[where].list + size;
    }
    for (run_stage(&s); !has_left_block(&s.chain);) {
        SWAP(s.chain.logs[LEFT], finished[LEFT].reflections);
        SWAP(s.chain.logs[RIGHT], finished[RIGHT].reflections);
        far_parts far = parts_beside(s.chain.p, s.chain.window, finished + LEFT, finished + RIGHT);
        for (idx i = 0; i < matrices; i++) {
            matrix *beside = &far.part[A_BESIDE + i].c;
            s.entering[i] =
                (far_part){LEFT, finished + LEFT, column_range(*beside, 0, min(stride, beside->cols))};
            *beside = trailing(*beside, 0, s.entering[i].c.cols);
        }
        s.chain.lead = range_from(s.chain.lead.end, stride);
        update_far_parts(&far, run_stage, &s);
    }
}

void multishift_sweep(const pencil *p, index_range unreduced, const shift_pair *shifts, idx pairs,
                      const sweep_method *method)
{
    for (idx i = 0, chains = divide_up(pairs, method->longest_chain); i < chains; i++) {
        const index_range own = share_of(pairs, 1, i, chains);
        chase_chain((stage){method, .chain = {p, unreduced, shifts + own.first, length_of(own),
                                              .lead = range_from(unreduced.first, method->stride)}});
    }
}
