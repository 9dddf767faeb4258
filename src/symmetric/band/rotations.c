/* The reduction by rotations. Those of several columns are logged, and then visit Q together, a
 * strip of rows at a time. */
#include "symmetric/band/hermitian_band.h"

enum { STRIP_ROWS = ROTATED_STRIP_BYTES / sizeof(scalar) };

typedef struct {
    matrix x;
    logged_sweeps sweeps;
    idx tasks;
    scalar *room;
} logged_rotations;

static void rotate_strips(void *context, idx task)
{
    const logged_rotations *job = context;
    const matrix x = job->x;
    for (idx top = task * STRIP_ROWS; top < x.rows; top += job->tasks * STRIP_ROWS)
        dispatch(rotate_strip)(&job->sweeps, x, (index_range){top, min(top + STRIP_ROWS, x.rows)},
                               job->room + task * STRIP_ROWS * x.cols);
}

/* Returns false if there is no room. */
static NEVER_INLINE bool rotate_with_logs(hermitian_band b, matrix x, bool is_identity, arena *scratch)
{
    const idx n = b.a.rows, together = tuned_logged_band_columns;
    const arena_mark mark = mark_of(scratch);
    logged_rotations job = {x, .tasks = min(task_count_for(4 * together * n * n), divide_up(n, STRIP_ROWS))};
    job.sweeps = (logged_sweeps){TAKE(scratch, rotation, together * n), .width = b.width, is_identity};
    job.room = TAKE(scratch, scalar, job.tasks * STRIP_ROWS * n);
    const bool has_room = job.sweeps.logs && job.room;
    for (idx first = 0; has_room && first + 2 < n; first += together) {
        job.sweeps.columns = (index_range){first, min(first + together, n - 2)};
        dispatch(rotate_columns_away)(b, job.sweeps.columns, NO_MATRIX, job.sweeps.logs);
        parallel_for(job.tasks, rotate_strips, &job);
    }
    release_to(scratch, mark);
    return has_room;
}

void rotate_to_tridiagonal(hermitian_band b, matrix x, bool is_identity, arena *scratch)
{
    const idx n = b.a.rows;
    if (b.width > 1 &&
        (is_empty(x) || n <= tuned_logged_band_columns || !rotate_with_logs(b, x, is_identity, scratch)))
        dispatch(rotate_columns_away)(b, (index_range){0, n - 2}, x, NULL);
}
