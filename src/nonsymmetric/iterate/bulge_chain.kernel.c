/* One stage of a multishift sweep: each bulge in turn runs through the window as far as the
 * one ahead allows. */
#include "nonsymmetric/iterate/francis.h"

idx chase_chain(bulge_chain chain, small_reflector *log)
{
    const schur_problem window = {chain.window, NO_MATRIX, true};
    idx logged = 0;
    for (idx i = 0; i < chain.bulges; i++) {
        const index_range steps = {max(chain.block.first, chain.lead.first - BULGE_SPACING * i),
                                   min(chain.block.end - 1, chain.lead.end - BULGE_SPACING * i)};
        if (length_of(steps) <= 0)
            continue;
        const bool is_new = steps.first == chain.block.first;
        scalar start[3];
        if (is_new)
            start_double_bulge(chain.window, steps.first, chain.shifts[i], start);
        chase_double_bulge(&window, (bulge_run){chain.block, steps, is_new ? start : NULL, log + logged});
        logged += length_of(steps);
    }
    return logged;
}
