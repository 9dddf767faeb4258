/* The far parts fall into slices of rows or columns that threads claim as they become free. */
#include "schur/far_update.h"

#include "blas/product.h"
#include "core/tasks.h"
#include "core/tuning/schur.h"

void transform_lines(far_part part, index_range lines)
{
    const matrix c = lines_of(part.where, part.c, lines);
    if (is_empty(part.transform->u))
        dispatch(apply_log)(part.where, part.transform->reflections, c);
    else
        dispatch(multiply_in_place)(part.where, part.transform->u, c);
}

idx far_slice(idx lines, idx work)
{
    if (task_count_for(work / divide_up(tuned_far_task_factor, max(1, thread_count() - 1))) == 1)
        return 0;
    return round_up(divide_up(lines, task_count_for(work) * tuned_far_slices), dispatch(log_strip_height)());
}

typedef struct {
    const far_parts *far;
    near_work near;
    idx slice; /* lines */
} far_job;

static far_part part_number(const far_job *job, idx number)
{
    return job->far[number / FAR_PARTS].part[number % FAR_PARTS];
}

static idx lines_in(far_part part)
{
    return line_count(part.where, part.c);
}

/* After the near work come the slices of each part in turn. */
static void run_far_task(void *context, idx task)
{
    const far_job *job = context;
    if (task < job->near.tasks) {
        job->near.body(job->near.context, task);
        return;
    }
    idx number = 0, first = (task - job->near.tasks) * job->slice;
    for (; first >= lines_in(part_number(job, number)); number++)
        first -= round_up(lines_in(part_number(job, number)), job->slice);
    const far_part part = part_number(job, number);
    transform_lines(part, (index_range){first, min(first + job->slice, lines_in(part))});
}

void update_far_parts(const far_parts *far, idx count, near_work near)
{
    far_job job = {far, near, 0};
    idx lines = 0, work = 0, bytes = 0, tasks = near.tasks;
    for (idx number = 0; number < count * FAR_PARTS; number++) {
        const far_part part = part_number(&job, number);
        lines += lines_in(part);
        work += work_of_part(part);
        bytes += 2 * part.c.rows * part.c.cols * (idx)sizeof(scalar);
    }
    const idx slice = far_slice(lines, work);
    job.slice = slice > 0 ? slice : max(1, lines);
    for (idx number = 0; number < count * FAR_PARTS; number++)
        tasks += divide_up(lines_in(part_number(&job, number)), job.slice);
    if (slice > 0 || near.tasks > 1)
        parallel_pass(bytes, tasks, run_far_task, &job);
    else
        for (idx task = 0; task < tasks; task++)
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
    update_far_parts(&far, 1, NO_NEAR_WORK);
}
