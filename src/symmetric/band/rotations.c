/* The reduction by rotations. Those of several columns are logged, and then visit Q together, a
 * strip of rows at a time. */
#include "symmetric/band/hermitian_band.h"

enum { STRIP_ROWS = ROTATED_STRIP_BYTES / sizeof(scalar) };

typedef struct {
    matrix x;
    rotation *logs;
    index_range columns;
    idx spread; /* X is zero further than this from its diagonal */
    idx tasks;
    scalar *room;
} logged_rotations;

static void rotate_strips(void *context, idx task)
{
    const logged_rotations *job = context;
    const idx n = job->x.cols;
    for (idx top = task * STRIP_ROWS; top < job->x.rows; top += job->tasks * STRIP_ROWS) {
        const index_range reached = {max(job->columns.first + 1, top - job->spread),
                                     min(n, top + STRIP_ROWS + job->spread)};
        dispatch(rotate_strip)(row_range(job->x, top, min(STRIP_ROWS, job->x.rows - top)), job->logs,
                               job->columns, reached, job->room + task * STRIP_ROWS * n);
    }
}

void rotate_to_tridiagonal(hermitian_band b, matrix x, bool is_identity, arena *scratch)
{
    const idx n = b.a.rows, together = tuned_logged_band_columns;
    const arena_mark mark = mark_of(scratch);
    logged_rotations job = {x, .tasks = min(task_count_for(4 * together * n * n), divide_up(n, STRIP_ROWS))};
    if (!is_empty(x) && n > together && b.width > 1) {
        job.logs = TAKE(scratch, rotation, together * n);
        job.room = TAKE(scratch, scalar, job.tasks * STRIP_ROWS * n);
    }
    const bool logs = job.logs && job.room;
    for (idx first = 0; first + 2 < n; first += together) {
        job.columns = (index_range){first, min(first + together, n - 2)};
        dispatch(rotate_columns_away)(b, job.columns, logs ? NO_MATRIX : x, logs ? job.logs : NULL);
        job.spread = is_identity ? min(n, job.columns.end * (b.width - 1) + 1) : n;
        if (logs)
            parallel_for(job.tasks, rotate_strips, &job);
    }
    release_to(scratch, mark);
}
