/* Kressner, "Block algorithms for reordering standard and generalized Schur forms".
 *
 * The chosen eigenvalues rise in groups of half a window. They are swapped to the top of a copy of their
 * window, the rest of T and Z gets those swaps as one matrix product, and the window moves up. */
#include "nonsymmetric/reorder/reorder.h"

#include "core/tuning/nonsymmetric.h"
#include "nonsymmetric/reorder/swap.h"
#include "schur/far_update.h"

/* Rows from `unseen` on still have their first places, where the selection finds them. The rows between
 * `placed` and `unseen` were not chosen. */
typedef struct {
    const schur_problem *problem;
    selection chosen;
    idx placed, unseen;
    matrix space; /* for a window and its transformation */
} sorting;

/* Swaps to the top of a window its chosen rows, and then its last `carried` rows. `local` is the window,
 * whose corner is row `corner` of T. Returns how many rows rose, or -1 on failure. */
static idx gather_at_top(const sorting *s, const schur_problem *local, idx corner, idx carried)
{
    const idx n = local->h.rows;
    idx gathered = 0;
    for (idx k = 0, order; k < n; k += order) {
        order = block_starting_at(local->h, k);
        if (k < n - carried && (corner + k < s->unseen || !is_selected(s->chosen, corner + k, order)))
            continue;
        if (dispatch(move_block)(local, k, gathered) != gathered)
            return -1;
        gathered += order;
    }
    return gathered;
}

static idx gather_in_window(const sorting *s, index_range window, idx carried)
{
    const idx n = length_of(window);
    const matrix original = diagonal_block(s->problem->h, window);
    const schur_problem local = {block(s->space, 0, 0, n, n), block(s->space, 0, n, n, n), true};
    copy_band(original, SCHUR_ENTRIES.below, local.h);
    set_identity(local.z);
    const idx gathered = gather_at_top(s, &local, window.first, carried);
    copy_band(local.h, SCHUR_ENTRIES.below, original);
    transform_beside_window(s->problem, window, reach_of(s->problem, window), local.z);
    return gathered;
}

/* Passes the chosen rows that are in place already, and returns the end of the next group: `unseen` if there
 * is none. */
static idx find_group(sorting *s)
{
    const matrix t = s->problem->h;
    idx end = s->unseen;
    for (idx k = s->unseen, count = 0, order; k < t.rows && count + 2 <= s->space.rows / 2; k += order) {
        order = block_starting_at(t, k);
        if (!is_selected(s->chosen, k, order))
            continue;
        end = k + order;
        if (k == s->placed)
            s->placed = s->unseen = end;
        else
            count += order;
    }
    return end;
}

static bool raise_group(sorting *s, idx end)
{
    idx carried = 0;
    for (idx bottom = end; bottom - carried > s->placed;) {
        const idx top = cut_between_blocks(s->problem->h, max(s->placed, bottom - s->space.rows));
        carried = gather_in_window(s, (index_range){top, bottom}, carried);
        if (carried < 0)
            return false;
        bottom = top + carried;
    }
    s->placed += carried;
    s->unseen = end;
    return true;
}

idx reorder_scratch(idx n)
{
    return n > tuned_reorder_window ? 2 * tuned_reorder_window * padded_ld(tuned_reorder_window) + CACHE_LINE
                                    : 0;
}

bool reorder_schur_form(const schur_problem *problem, selection chosen, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const idx window = tuned_reorder_window;
    sorting s = {problem, chosen, 0, 0,
                 problem->h.rows > window ? take_matrix(scratch, window, 2 * window) : NO_MATRIX};
    if (!s.space.data)
        return gather_at_top(&s, problem, 0, 0) >= 0;
    bool is_sorted = true;
    for (idx end = find_group(&s); is_sorted && end > s.unseen; end = find_group(&s))
        is_sorted = raise_group(&s, end);
    release_to(scratch, mark);
    return is_sorted;
}
