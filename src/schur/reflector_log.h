/* Applies a recorded list of small reflectors to the parts of a matrix that are far from the diagonal. */
#pragma once

#include "core/dispatch.h"
#include "schur/small_reflector.h"

/** P_0, P_1, ... in any order of positions, all on indices below `order`, which is best within
 *  widest_fast_log. */
typedef struct {
    small_reflector *list;
    idx count, order;
} reflector_log;

/** Notes in each reflector the length of the run from there on whose reach is 2 and whose pivots rise by one,
 * as a bulge's do. Such runs are applied faster. */
static inline void mark_runs(reflector_log reflections)
{
    for (idx k = reflections.count - 1; k >= 0; k--) {
        small_reflector *p = reflections.list + k;
        const bool goes_on = k + 1 < reflections.count && p[1].pivot == p->pivot + 1;
        p->run = (int16_t)(p->reach != 2 ? 0 : goes_on ? p[1].run + 1 : 1);
    }
}

/** Lines cost least in multiples of this. */
idx log_strip_height(void) QR_KERNEL(log_strip_height);

idx widest_fast_log(void) QR_KERNEL(widest_fast_log);

/** C <- C P_0 P_1 ... (RIGHT) or C <- ... P_1 P_0 C (LEFT), on the calling thread and with 32 KiB of its
 *  stack. C has `order` columns (RIGHT) or rows (LEFT). */
void apply_log(side where, reflector_log reflections, matrix c) QR_KERNEL(apply_log);
