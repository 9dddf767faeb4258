/* Blocks of rows that fit in a core's cache are factored side by side, and their triangles are stacked into a
 * shorter matrix with the same R. So A comes from memory once.
 *
 * Demmel, Grigori, Hoemmen and Langou, Communication-optimal parallel and sequential QR and LU factorizations
 * (2012). */
#include "householder/tree_qr.h"

#include "core/isa.h"
#include "core/tasks.h"
#include "householder/qr.h"

/* Each level has so many times fewer rows than the last, at least. */
enum { LEAST_SHRINKING = 5 };

typedef struct {
    matrix a;
    idx blocks, tasks;
    task_room room;
} level;

static idx block_rows(idx cols)
{
    return min(tuned_tree_block_bytes, 3 * core_cache_bytes / 4) / (idx)sizeof(scalar) / cols;
}

bool tree_qr_pays(idx rows, idx cols)
{
    return rows >= 2 * LEAST_SHRINKING * cols && block_rows(cols) >= LEAST_SHRINKING * cols &&
           rows >= 4 * block_rows(cols);
}

static matrix block_number(const level *job, idx number)
{
    return rows_in(job->a, share_of(job->a.rows, 1, number, job->blocks));
}

static void factor_blocks(void *context, idx task)
{
    const level *job = context;
    const index_range own = share_of(job->blocks, 1, task, job->tasks);
    scalar *room = room_of_task(&job->room, task);
    for (idx number = own.first; number < own.end; number++) {
        const matrix rows = block_number(job, number),
                     copy = view(room, rows.rows, rows.cols, padded_ld(rows.rows));
        copy_matrix(rows, copy);
        factor_qr(copy, column(copy, copy.cols), thread_scratch());
        copy_triangle(UPPER, row_range(copy, 0, copy.cols), rows);
    }
}

void find_triangle_by_tree(matrix a, scalar *tau, arena *scratch)
{
    const idx k = a.cols;
    const arena_mark mark = mark_of(scratch);
    level job = {a, .blocks = divide_up(a.rows, block_rows(k))};
    job.tasks = min(job.blocks, thread_count());
    const idx bytes = (padded_ld(block_rows(k)) + CACHE_LINE + 1) * k * (idx)sizeof(scalar);
    if (!thread_scratch() || !take_task_room(&job.room, bytes, job.tasks, scratch)) {
        factor_qr(a, tau, scratch);
        return;
    }
    parallel_pass(a.rows * k * (idx)sizeof(scalar), job.tasks, factor_blocks, &job);
    release_to(scratch, mark);
    for (idx number = 0; number < job.blocks; number++) {
        const matrix triangle_part = row_range(a, number * k, k);
        if (number > 0)
            copy_triangle(UPPER, row_range(block_number(&job, number), 0, k), triangle_part);
        zero_below(triangle_part, 0);
    }
    const matrix stack = row_range(a, 0, job.blocks * k);
    (tree_qr_pays(stack.rows, k) ? find_triangle_by_tree : factor_qr)(stack, tau, scratch);
}
