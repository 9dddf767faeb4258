/* The far parts fall into slices of rows or columns that threads claim as they become free. */
#include "schur/far_update.h"

#include "blas/product.h"
#include "core/threads.h"
#include "core/tuning/nonsymmetric.h"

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
    near_work meanwhile;
    idx slice; /* lines */
} far_job;

/* Task 0 is the near work, and the others are the slices of each part in turn. */
static void run_far_task(void *context, idx task)
{
    const far_job *job = context;
    if (task == 0) {
        if (job->meanwhile.run)
            job->meanwhile.run(job->meanwhile.context);
        return;
    }
    const far_part *part = job->parts;
    idx first = (task - 1) * job->slice;
    for (; first >= lines_in(*part); part++)
        first -= round_up(lines_in(*part), job->slice);
    transform_lines(*part, first, min(job->slice, lines_in(*part) - first));
}

void update_far_parts(const far_part *parts, idx count, near_work meanwhile)
{
    idx lines = 0, work = 0, tasks = 1;
    for (idx i = 0; i < count; i++) {
        const window_transform *transform = parts[i].transform;
        lines += lines_in(parts[i]);
        work +=
            lines_in(parts[i]) * (5 * transform->reflections.count + transform->u.rows * transform->u.cols);
    }
    const idx threads = task_count_for(PARTS * PARTS * work / tuned_far_task_factor);
    far_job job = {parts, meanwhile,
                   threads == 1 ? max(1, lines)
                                : round_up(divide_up(lines, threads * tuned_far_slices), SLICE_UNIT)};
    for (idx i = 0; i < count; i++)
        tasks += divide_up(lines_in(parts[i]), job.slice);
    if (threads > 1)
        parallel_for(tasks, run_far_task, &job);
    for (idx task = 0; threads == 1 && task < tasks; task++)
        run_far_task(&job, task);
}

void update_beside_window(const schur_problem *problem, const window_transform *transform, index_range window,
                          index_range reach, idx right_from, near_work meanwhile)
{
    const matrix h = problem->h, z = problem->z;
    const idx order = length_of(window);
    const far_part parts[] = {
        {RIGHT, transform, z.rows > 0 ? column_range(z, window.first, order) : NO_MATRIX},
        {RIGHT, transform, block(h, reach.first, window.first, window.first - reach.first, order)},
        {LEFT, transform, block(h, window.first, right_from, order, reach.end - right_from)}};
    update_far_parts(parts, 3, meanwhile);
}

void transform_beside_window(const schur_problem *problem, index_range window, index_range reach, matrix u)
{
    update_beside_window(problem, &(window_transform){.u = u}, window, reach, window.end, NO_NEAR_WORK);
}
