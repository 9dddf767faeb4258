/* Reordering by swaps of neighbouring blocks. A group of selected eigenvalues climbs through a sequence of
 * diagonal windows, so that the far parts are updated by matrix products (Kressner, "Block algorithms for
 * reordering standard and generalized Schur forms", 2006). */
#include "pairs/reorder/reorder.h"

#include "core/tuning/pairs.h"
#include "pairs/far_parts.h"
#include "pairs/reorder/swap.h"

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
    return dispatch(swap_pencil_blocks)(p, k, upper, lower);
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

idx count_selected_rows(matrix s, integer_array select)
{
    idx count = 0;
    for (idx k = 0; k < s.rows; k += block_starting_at(s, k))
        count += is_block_selected(s, select, k) ? block_starting_at(s, k) : 0;
    return count;
}

/* Selected blocks on their way up: those in `gathered`, and those between it and row `unmoved`. */
typedef struct {
    integer_array select;
    idx unmoved;
    index_range gathered;
} group;

/* Moves the group's blocks to the top of a window that ends with `gathered`. `w` views that window of S. */
static bool gather_in_window(const pencil *w, matrix s, index_range window, group *g)
{
    idx filled = 0;
    for (idx k = max(window.first, min(g->unmoved, g->gathered.first)), order; k < window.end; k += order) {
        order = block_starting_at(s, k);
        if (k < g->gathered.first && !is_block_selected(s, g->select, k))
            continue;
        idx here = k - window.first;
        if (!move_pencil_block(w, &here, filled))
            return false;
        filled += order;
    }
    g->gathered = (index_range){window.first, window.first + filled};
    return true;
}

/* The next selected blocks from row `first` on, as many as fill half a window. */
static group next_group(matrix s, integer_array select, idx first)
{
    idx end = first;
    for (idx k = first, rows = 0; k < s.rows && 2 * (rows + 2) <= tuned_pencil_reorder_window;) {
        const idx order = block_starting_at(s, k);
        if (is_block_selected(s, select, k)) {
            rows += order;
            end = k + order;
        }
        k += order;
    }
    return (group){select, first, {end, end}};
}

typedef struct {
    matrix u, v;
} window_room;

static bool lift_group(const pencil *p, group *g, idx target, const window_room *room)
{
    while (g->gathered.first > target) {
        idx first = cut_between_blocks(p->a, max(target, g->gathered.end - tuned_pencil_reorder_window));
        const index_range window = {first, g->gathered.end};
        const pencil w =
            whole_pencil(diagonal_block(p->a, window), diagonal_block(p->b, window),
                         square_at(room->u, 0, length_of(window)), square_at(room->v, 0, length_of(window)));
        set_identity(w.q);
        set_identity(w.z);
        const bool is_stable = gather_in_window(&w, p->a, window, g);
        transform_beside_pencil(p, window, w.q, w.z);
        if (!is_stable)
            return false;
    }
    return true;
}

static bool gather_by_windows(const pencil *p, integer_array select, const window_room *room)
{
    idx placed = 0;
    while (placed < p->a.rows && is_block_selected(p->a, select, placed))
        placed += block_starting_at(p->a, placed);
    for (idx scanned = placed;;) {
        group g = next_group(p->a, select, scanned);
        if (g.gathered.end == scanned)
            return true;
        scanned = g.gathered.end;
        if (!lift_group(p, &g, placed, room))
            return false;
        placed = g.gathered.end;
    }
}

bool gather_pencil_blocks(const pencil *p, integer_array select, arena *scratch)
{
    const idx n = p->a.rows, order = tuned_pencil_reorder_window;
    const arena_mark mark = mark_of(scratch);
    window_room room = {0};
    if (n > 2 * order)
        room = (window_room){take_matrix(scratch, order, order), take_matrix(scratch, order, order)};
    const bool is_stable = room.u.data && room.v.data
                               ? gather_by_windows(p, select, &room)
                               : gather_in_window(p, p->a, (index_range){0, n}, &(group){select, 0, {n, n}});
    release_to(scratch, mark);
    return is_stable;
}
