/* Reordering by swaps of neighbouring blocks. */
#include "pairs/reorder/reorder.h"

#include "pairs/reorder/swap.h"
#include "schur/reorder.h"

/* A swap can turn a conjugate pair into two real eigenvalues, so each step looks its blocks up afresh. */
bool exchange_pencil_blocks(const pencil *p, idx k, idx upper, idx lower)
{
    const idx first = block_starting_at(p->a, k + upper), last = block_ending_at(p->a, k + upper);
    if (first < lower)
        return exchange_pencil_blocks(p, k, upper, first) &&
               exchange_pencil_blocks(p, k + first, upper, lower - first);
    if (last < upper)
        return exchange_pencil_blocks(p, k + upper - last, last, lower) &&
               exchange_pencil_blocks(p, k, upper - last, lower);
    if (dispatch(swap_pencil_blocks)(p, k, upper, lower))
        return true;
#if !IS_COMPLEX
    if (dispatch(split_defective_pair)(p, k, upper, lower))
        return exchange_pencil_blocks(p, k, upper, lower);
#endif
    return false;
}

bool move_pencil_block(const pencil *p, idx *here, idx target)
{
    const idx order = block_starting_at(p->a, *here);
    while (*here > target) {
        idx above = block_ending_at(p->a, *here);
        if (!exchange_pencil_blocks(p, *here - above, above, order))
            return false;
        *here -= above;
    }
    while (*here + order <= target) {
        idx below = block_starting_at(p->a, *here + order);
        if (!exchange_pencil_blocks(p, *here, order, below))
            return false;
        *here += below;
    }
    return true;
}

static bool raise_pencil_block(const pencil *p, idx from, idx to)
{
    return move_pencil_block(p, &from, to);
}

bool gather_pencil_blocks(const pencil *p, selection chosen, arena *scratch)
{
    return gather_selected(p, raise_pencil_block, chosen, scratch);
}
