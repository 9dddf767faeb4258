/* One stage of a multishift sweep: each bulge in turn runs through the window as far as the
 * one ahead allows. */
#include "kernels/nonsymmetric/francis.h"

idx chase_train(bulge_train train, small_reflector *log)
{
    const schur_problem window = {train.window, NO_MATRIX, true};
    idx logged = 0;
    for (idx i = 0; i < train.bulges; i++) {
        const index_range steps = {max(train.block.first, train.lead.first - BULGE_SPACING * i),
                                   min(train.block.end - 1, train.lead.end - BULGE_SPACING * i)};
        if (length_of(steps) <= 0)
            continue;
        const bool is_new = steps.first == train.block.first;
        scalar start[3];
        if (is_new)
            start_double_bulge(train.window, steps.first, train.shifts[i], start);
        chase_double_bulge(&window, (bulge_run){train.block, steps, is_new ? start : NULL, log + logged});
        logged += length_of(steps);
    }
    return logged;
}
