/* Householder reduction to Hessenberg form, in panels until the rest fits in cache.
 *
 * Each step needs the whole trailing matrix once, for A v, and that pass is bound by memory. It forms A^H v
 * at no extra cost, so that both sides of the panel's update become one product, A <- A - U W^H (Van Zee, van
 * de Geijn, Quintana-Orti and Elizondo, "Families of algorithms for reducing a matrix to condensed form").
 * The rows above a panel take no part in it, and get its reflectors as a block. */
#include "nonsymmetric/reduce/hessenberg.h"

#include "blas/level1.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "nonsymmetric/reduce/hessenberg_steps.h"
#include "nonsymmetric/reduce/padded.h"
#include "schur/zeros.h"
#include "structure/structure.h"

/* The pass of step k. Each task takes some columns, and all but the first leave their A v in `partial`. The
 * last also finds the pending terms, which go to the next column there and to `pending_z`. */
typedef struct {
    hessenberg_panel panel;
    scalar *pending_z;
    matrix partial;
    idx k, tasks;
} panel_pass;

/* The pending terms count as so many more columns. */
static index_range columns_of_task(const panel_pass *pass, idx task)
{
    const idx count = pass->panel.a.rows - pass->k - 1, terms = 2 * tuned_hessenberg_panel;
    return overlap_of(share_of(count + terms, 1, task, pass->tasks), (index_range){0, count});
}

static void multiply_share(void *context, idx task)
{
    const panel_pass *pass = context;
    const hessenberg_panel *panel = &pass->panel;
    const idx k = pass->k;
    const index_range mine = columns_of_task(pass, task);
    if (task == pass->tasks - 1)
        dispatch(find_pending_terms)(panel, k, column(pass->partial, task), pass->pending_z);
    const idx first = k + 1 + mine.first;
    const scalar *v = column(panel->u, 2 * k + 1);
    scalar *y = task == 0 ? column(panel->u, 2 * k) : column(pass->partial, task - 1);
    /* Turning back at each step reuses the columns that are still in the cache. */
    dispatch(multiply_both_ways)(column_range(panel->a, first, length_of(mine)), v + first, v, y,
                                 &AT(panel->w, first, 2 * k + 1), k % 2);
}

/* A task updates the columns that it multiplies, so they stay in its cache. */
static void update_share(void *context, idx task)
{
    const panel_pass *pass = context;
    const hessenberg_panel *panel = &pass->panel;
    const idx n = panel->a.rows, width = pass->k + 1;
    const index_range mine = share_of(n - width, 1, task, pass->tasks);
    multiply(-1, AS_IS, column_range(panel->u, 0, 2 * width), ADJOINT,
             block(panel->w, width + mine.first, 0, length_of(mine), 2 * width), 1,
             column_range(panel->a, width + mine.first, length_of(mine)));
}

static void reduce_panel(panel_pass *pass, idx width, scalar *tau)
{
    const hessenberg_panel *panel = &pass->panel;
    const idx n = panel->a.rows;
    pass->tasks = task_count_for(2 * PARTS * PARTS * n * n);
    for (idx k = 0; k < width; k++) {
        tau[k] = dispatch(start_panel_step)(panel, k);
        pass->k = k;
        parallel_pass(n * n * (idx)sizeof(scalar), pass->tasks, multiply_share, pass);
        add_columns_to(column(panel->u, 2 * k), block(pass->partial, 0, 0, n, pass->tasks));
        add_multiple(n - k - 1, 1, pass->pending_z, &AT(panel->w, k + 1, 2 * k + 1));
        dispatch(finish_panel_step)(panel, k, tau[k]);
    }
    parallel_pass(2 * n * n * (idx)sizeof(scalar), pass->tasks, update_share, pass);
}

/* Gives some rows the reflectors of some columns, from the right. */
static void update_rows_above(matrix a, index_range rows, index_range cols, idx end, const scalar *tau,
                              arena *scratch)
{
    const idx order = end - cols.first - 1;
    const reflectors q = {AS_QR, block(a, cols.first + 1, cols.first, order, length_of(cols)),
                          tau + cols.first};
    apply_reflectors(RIGHT, AS_IS, q, block(a, rows.first, cols.first + 1, length_of(rows), order), scratch);
}

/* Goes on until at most `order` columns are left, and returns the first of them. The rows above a run of
 * panels wait for all of it. */
static idx reduce_panels(matrix a, index_range active, idx order, scalar *tau, arena *scratch)
{
    const idx terms = 2 * tuned_hessenberg_panel, stop = active.end - max(order, terms + 1);
    if (active.first >= stop)
        return active.first;
    const arena_mark mark = mark_of(scratch);
    const matrix space = take_matrix(scratch, length_of(active), 2 * terms + 2 + thread_count());
    index_range run = {active.first, active.first};
    while (space.data && run.end < stop) {
        const idx first = run.end, n = active.end - first;
        panel_pass pass = {.panel = {block(a, first, first, n, n), block(space, 0, 0, n, terms),
                                     block(space, 0, terms, n, terms), column(space, 2 * terms)},
                           .pending_z = column(space, 2 * terms + 1),
                           .partial = trailing(space, 0, 2 * terms + 2)};
        run.end += tuned_hessenberg_panel;
        reduce_panel(&pass, tuned_hessenberg_panel, tau + first);
        update_rows_above(a, (index_range){run.first, first}, (index_range){first, run.end}, active.end, tau,
                          scratch);
        if (length_of(run) >= tuned_hessenberg_run || run.end >= stop) {
            update_rows_above(a, (index_range){0, run.first}, run, active.end, tau, scratch);
            run.first = run.end;
        }
    }
    release_to(scratch, mark);
    return run.end;
}

/* Runs are whole cache lines long, and the last takes in what would be too little for another. */
static index_range run_from(idx first, idx end)
{
    const idx length = round_up(tuned_hessenberg_run, CACHE_LINE / (idx)sizeof(scalar));
    return (index_range){first, end - first > 2 * length ? first + length : end - 1};
}

/* Does all but the rows above each run. Returns false if there is no room. */
static bool reduce_on_copy(matrix a, scalar *tau, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const idx n = a.rows, vectors = SHARED_STEP_VECTORS + unblocked_tasks(n * n, thread_count());
    const matrix space = take_matrix(scratch, n, n + vectors);
    if (!space.data)
        return false;
    const matrix copy = column_range(space, 0, n);
    set_zero(view(copy.data + n, copy.ld - n, n, copy.ld));
    shared_copy(AS_IS, a, copy);
    for (index_range run = run_from(0, n); length_of(run) > 0; run = run_from(run.end, n))
        dispatch(reduce_padded_columns)(trailing(copy, run.first, run.first), length_of(run), tau + run.first,
                                        trailing(space, 0, n));
    shared_copy(AS_IS, copy, a);
    release_to(scratch, mark);
    return true;
}

/* Takes all the columns or none, and returns the first that is left. */
static idx reduce_unblocked(matrix a, index_range active, scalar *tau, arena *scratch)
{
    if (length_of(active) > largest_padded_order() ||
        !reduce_on_copy(diagonal_block(a, active), tau + active.first, scratch))
        return active.first;
    for (index_range run = run_from(active.first, active.end); length_of(run) > 0;
         run = run_from(run.end, active.end))
        update_rows_above(a, (index_range){0, run.first}, run, active.end, tau, scratch);
    return active.end;
}

/* With no room for the copy the panels go on, and with none for them either, single reflectors. */
void reduce_by_route(schur_reduction route, matrix a, index_range active, scalar *tau, arena *scratch)
{
    const idx order = length_of(active);
    index_range rest = active;
    if (route == BY_PANELS)
        rest.first = reduce_panels(a, rest, largest_padded_order(), tau, scratch);
    if (route != SINGLY) {
        rest.first = reduce_unblocked(a, rest, tau, scratch);
        rest.first = reduce_panels(a, rest, 0, tau, scratch);
    }
    dispatch(reduce_columns_singly)(a, rest.first, rest.end, tau);
    if (order > 1 && active.end < a.cols)
        apply_reflectors(LEFT, ADJOINT, hessenberg_reflectors(a, active, tau),
                         block(a, active.first + 1, active.end, order - 1, a.cols - active.end), scratch);
}

/* Single reflectors skip the zeros that they meet, so they need no search. */
static index_range next_part(matrix a, index_range rest)
{
    return plan_matrix(a.rows, length_of(rest)).reduction == SINGLY ? rest
                                                                    : dispatch(next_block_to_reduce)(a, rest);
}

void reduce_to_hessenberg(matrix a, index_range active, scalar *tau, arena *scratch)
{
    static const char *const names[] = {[SINGLY] = "to Hessenberg singly",
                                        [ON_PADDED_COPY] = "to Hessenberg on a padded copy",
                                        [BY_PANELS] = "to Hessenberg by panels"};
    for (index_range part; length_of(active) > 1; active.first = part.end - 1) {
        part = next_part(a, active);
        if (part.first > active.first)
            dispatch(reduce_subdiagonal)(a, (index_range){active.first, part.first}, active.end, tau);
        if (length_of(part) == 1)
            break;
        schur_reduction route = plan_matrix(a.rows, length_of(part)).reduction;
        if (route != SINGLY && needs_reflections_in_turn(diagonal_block(a, part)))
            route = SINGLY;
        enter_stage(names[route]);
        reduce_by_route(route, a, part, tau, scratch);
    }
}

static void zero_above_and_below(matrix a, index_range part)
{
    if (part.first > 0)
        set_zero(block_at(a, (index_range){0, part.first}, part));
    if (part.end < a.rows)
        set_zero(block_at(a, (index_range){part.end, a.rows}, part));
}

/* Between Q's blocks, each reflector has one entry, and is a phase. */
static scalar phase_at(index_range active, const scalar *tau, idx j)
{
    return j > active.first && j < active.end ? 1 - tau[j - 1] : 1;
}

static void form_phases(matrix a, index_range active, const scalar *tau, index_range cols)
{
    for (idx j = cols.first; j < cols.end; j++) {
        memset(column(a, j), 0, sizeof(scalar) * (size_t)a.rows);
        AT(a, j, j) = phase_at(active, tau, j);
    }
}

/* Q is block diagonal, as the zeros of its reflectors show. */
void form_hessenberg_basis(matrix a, index_range active, const scalar *tau, arena *scratch)
{
    idx formed = 0;
    for (index_range rest = active; length_of(rest) > 1; rest.first = formed) {
        const index_range part = next_part(a, rest);
        form_bordered_reflectors(AS_QR, diagonal_block(a, part), tau + part.first, scratch);
        zero_above_and_below(a, part);
        form_phases(a, active, tau, (index_range){formed, part.first});
        AT(a, part.first, part.first) = phase_at(active, tau, part.first);
        formed = part.end;
    }
    form_phases(a, active, tau, (index_range){formed, a.cols});
}
