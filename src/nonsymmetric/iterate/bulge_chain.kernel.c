/* One stage of a multishift sweep, on a padded copy of its window. Each bulge in turn runs through the window
 * as far as the one ahead allows. */
#include "nonsymmetric/iterate/francis.h"

void chase_hessenberg_chain(bulge_chain *chain, const void *room)
{
    const idx corner = max(chain->unreduced.first, steps_of_bulge(chain, chain->bulges - 1).first - 1);
    chain->window = (index_range){corner, min(chain->unreduced.end, chain->lead.end + 3)};
    const matrix original = diagonal_block(chain->p->a, chain->window);
    const matrix copies = *(const matrix *)room;
    const schur_problem window = {block(copies, 0, chain->number * copies.rows, original.rows, original.rows),
                                  NO_MATRIX, true};
    const index_range unreduced = range_from(chain->unreduced.first - corner, length_of(chain->unreduced));
    reflector_log log = {chain->logs[LEFT].list, 0, original.rows};
    copy_band(original, 3, window.h);
    for (idx i = 0; i < chain->bulges; i++) {
        const index_range due = steps_of_bulge(chain, i),
                          steps = range_from(due.first - corner, length_of(due));
        if (length_of(steps) <= 0)
            continue;
        const bool is_new = steps.first == unreduced.first;
        scalar start[3];
        if (is_new)
            start_double_bulge(window.h, steps.first, chain->shifts[i], start);
        chase_double_bulge(&window,
                           (bulge_run){unreduced, steps, is_new ? start : NULL, log.list + log.count});
        log.count += length_of(steps);
    }
    copy_band(window.h, 3, original);
    chain->logs[LEFT] = chain->logs[RIGHT] = log;
}
