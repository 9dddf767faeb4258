/* The far parts fall into slices of rows or columns that threads claim as they become free. */
#include "schur/far_update.h"

#include "blas/product.h"
#include "core/threads.h"
#include "core/tuning/schur.h"

enum { SLICE_UNIT = 96 };

static idx lines_in(far_part part)
{
    return line_count(part.where, part.c);
}

static void transform_lines(far_part part, idx first, idx count)
{
    const matrix c = lines_of(part.where, part.c, range_from(first, count));
    if (is_empty(part.transform->u))
        dispatch(apply_log)(part.where, part.transform->reflections, c);
    else
        dispatch(multiply_in_place)(part.where, part.transform->u, c);
}

typedef struct {
    const far_part *parts;
    void (*near_work)(void *);
    void *context;
    idx slice; /* lines */
} far_job;

/* Task 0 is the near work, and the others are the slices of each part in turn. */
static void run_far_task(void *context, idx task)
{
    const far_job *job = context;
    if (task == 0) {
        if (job->near_work)
            job->near_work(job->context);
        return;
    }
    const far_part *part = job->parts;
    idx first = (task - 1) * job->slice;
    for (; first >= lines_in(*part); part++)
        first -= round_up(lines_in(*part), job->slice);
    transform_lines(*part, first, min(job->slice, lines_in(*part) - first));
}

void update_far_parts(const far_parts *far, void (*near_work)(void *), void *context)
{
    const far_part *parts = far->part;
    idx lines = 0, work = 0, tasks = 1;
    for (idx i = 0; i < FAR_PARTS; i++) {
        const window_transform *transform = parts[i].transform;
        lines += lines_in(parts[i]);
        work +=
            lines_in(parts[i]) * (5 * transform->reflections.count + transform->u.rows * transform->u.cols);
    }
    const idx threads = task_count_for(PARTS * PARTS * work / tuned_far_task_factor);
    far_job job = {parts, near_work, context,
                   threads == 1 ? max(1, lines)
                                : round_up(divide_up(lines, threads * tuned_far_slices), SLICE_UNIT)};
    for (idx i = 0; i < FAR_PARTS; i++)
        tasks += divide_up(lines_in(parts[i]), job.slice);
    if (threads > 1)
        parallel_for(tasks, run_far_task, &job);
    for (idx task = 0; threads == 1 && task < tasks; task++)
        run_far_task(&job, task);
}

static matrix part_of(matrix a, index_range rows, index_range cols)
{
    return is_empty(a) ? NO_MATRIX : block_at(a, rows, cols);
}

far_parts parts_beside(const pencil *p, index_range window, const window_transform *u,
                       const window_transform *v)
{
    const index_range above = {p->top, window.first}, beyond = {window.end, p->end};
    return (far_parts){{[A_BESIDE] = {LEFT, u, part_of(p->a, window, beyond)},
                        [B_BESIDE] = {LEFT, u, part_of(p->b, window, beyond)},
                        [Q_COLUMNS] = {RIGHT, u, part_of(p->q, (index_range){0, p->q.rows}, window)},
                        [A_ABOVE] = {RIGHT, v, part_of(p->a, above, window)},
                        [B_ABOVE] = {RIGHT, v, part_of(p->b, above, window)},
                        [Z_COLUMNS] = {RIGHT, v, part_of(p->z, (index_range){0, p->z.rows}, window)}}};
}

void transform_beside(const pencil *p, index_range window, matrix u, matrix v)
{
    const window_transform left = {.u = u}, right = {.u = v};
    const far_parts far = parts_beside(p, window, &left, &right);
    update_far_parts(&far, NULL, NULL);
}
