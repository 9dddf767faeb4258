#include "givens/sequence.h"

#include "givens/rotation.h"
#include "givens/sweep.h"

void sweep_at_once(vector_set set, direction order, idx first, idx count, const real *c, const real *s)
{
    if (set.are_rows)
        dispatch(sweep_rows)(trailing(set.stored, first * set.parts, 0), set.parts, order == BACKWARD, count,
                             c, s);
    else
        dispatch(sweep_columns)(trailing(set.stored, 0, first), order == BACKWARD, count, c, s);
}

static void rotate_two(vector_set set, idx i, idx j, rotation g)
{
    matrix x = vector_of(set, i), y = vector_of(set, j);
    if (set.are_rows)
        for (idx part = 0; part < set.parts; part++)
            rotate_strided(g, x.cols, x.data + part, y.data + part, x.ld);
    else
        rotate_vectors(g, x.rows, x.data, y.data);
}

void rotate_in_sequence(vector_set set, pivoting pivot, direction order, const real *c, const real *s)
{
    idx count = is_empty(set.stored) ? 0 : vectors_in(set) - 1, run = 0;
    for (idx step = 0; step <= count; step++) {
        idx k = order == FORWARD ? step : count - 1 - step;
        if (step == count || (c[k] == 1 && s[k] == 0)) {
            idx first = order == FORWARD ? k - run : k + 1;
            if (run > 0)
                sweep_at_once(set, order, first, run, c + first, s + first);
            run = 0;
        } else if (pivot == WITH_NEXT) {
            run++;
        } else {
            rotate_two(set, pivot == WITH_FIRST ? 0 : k, pivot == WITH_FIRST ? k + 1 : count,
                       (rotation){c[k], s[k]});
        }
    }
}
