/* Runs of reals go as transposed tiles, and their last few one by one. */
#include "batch/transfer.h"

#include "simd/transpose.h"

enum { FEW = REAL_LANES / 4 };

/* The lines of a member are one run if no gaps part them. */
typedef struct {
    idx count, length, step;
} runs;

ALWAYS_INLINE runs runs_of(const matrix_stack *stack)
{
    const idx line = stack->parts * (is_by_rows(stack) ? stack->cols : stack->rows);
    const runs lines =
        is_by_rows(stack) ? (runs){stack->rows, line, stack->down} : (runs){stack->cols, line, stack->across};
    return lines.step == line ? (runs){1, lines.count * line, 0} : lines;
}

ALWAYS_INLINE void gather_run(const real *from, idx next, idx members, idx length, vec *to)
{
    idx i = 0;
    for (; length - i > FEW; i += REAL_LANES) {
        vec tile[REAL_LANES];
        UNROLL
        for (idx lane = 0; lane < REAL_LANES; lane++) {
            const real *piece = from + min(lane, members - 1) * next + i;
            tile[lane] = length - i >= REAL_LANES ? vec_load(piece) : vec_load_part(piece, length - i);
        }
        vec_transpose(tile);
        UNROLL
        for (idx k = 0; k < REAL_LANES; k++)
            to[i + k] = tile[k];
    }
#define REAL_OF_MEMBER(lane, place) from[min(lane, members - 1) * next + (place)]
    for (; i < length; i++)
        to[i] = (vec){EACH_LANE(REAL_OF_MEMBER, i)};
}

void gather_members(const matrix_stack *from, idx first, idx members, vec *room)
{
    const runs r = runs_of(from);
    const real *run = from->data + first * from->next;
    for (idx k = 0; k < r.count; k++)
        if (members == REAL_LANES)
            gather_run(run + k * r.step, from->next, REAL_LANES, r.length, room + k * r.length);
        else
            gather_run(run + k * r.step, from->next, members, r.length, room + k * r.length);
}

ALWAYS_INLINE void scatter_run(const vec *from, idx length, unsigned wanted, real *to, idx next)
{
    idx i = 0;
    for (; length - i > FEW; i += REAL_LANES) {
        vec tile[REAL_LANES];
        UNROLL
        for (idx k = 0; k < REAL_LANES; k++)
            tile[k] = from[i + k];
        vec_transpose(tile);
        UNROLL
        for (idx lane = 0; lane < REAL_LANES; lane++)
            if (wanted >> lane & 1)
                vec_store_part(to + lane * next + i, min(REAL_LANES, length - i), tile[lane]);
    }
    for (; i < length; i++) {
        UNROLL
        for (idx lane = 0; lane < REAL_LANES; lane++)
            if (wanted >> lane & 1)
                to[lane * next + i] = from[i][lane];
    }
}

void scatter_members(const vec *room, unsigned wanted, idx first, const matrix_stack *to)
{
    const unsigned every_lane = (1U << REAL_LANES) - 1;
    const runs r = runs_of(to);
    real *run = to->data + first * to->next;
    for (idx k = 0; k < r.count; k++)
        if (wanted == every_lane)
            scatter_run(room + k * r.length, r.length, every_lane, run + k * r.step, to->next);
        else
            scatter_run(room + k * r.length, r.length, wanted, run + k * r.step, to->next);
}
