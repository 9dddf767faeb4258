/* A sweep takes the pairs of columns by blocks. The pairs of blocks on an antidiagonal share no column, so
 * they are tasks, and the result is that of going by rows on any number of threads. */
#include "svd/accurate/jacobi.h"

#include "blas/level1.h"
#include "core/tasks.h"
#include "svd/accurate/sizes.h"
#include "svd/accurate/sweep.h"

#include <string.h>

/* If rows are scaled, a sweep may shorten a column by no more than the precision, so crossing the range
 * takes 40 sweeps at best. */
enum { MOST_SWEEPS = 300, MOST_TASKS = 64 };

typedef struct {
    const jacobi_columns *columns;
    idx sum, tasks;    /* the blocks i and sum - i are paired, */
    index_range lower; /* for these i */
    sweep_record records[MOST_TASKS];
} antidiagonal;

static index_range block_number(matrix x, idx i)
{
    return (index_range){i * JACOBI_BLOCK, min((i + 1) * JACOBI_BLOCK, x.cols)};
}

static void sweep_share(void *context, idx task)
{
    antidiagonal *job = context;
    const matrix x = job->columns->x;
    sweep_record record = {0, 0};
    for (idx i = job->lower.first + task; i < job->lower.end; i += job->tasks)
        dispatch(sweep_blocks)(job->columns, block_number(x, i), block_number(x, job->sum - i), &record);
    job->records[task] = record;
}

static void sweep_by_blocks(const jacobi_columns *c, sweep_record *record)
{
    const idx blocks = divide_up(c->x.cols, JACOBI_BLOCK);
    antidiagonal job;
    job.columns = c;
    for (job.sum = 0; job.sum < 2 * blocks - 1; job.sum++) {
        job.lower = (index_range){max(0, job.sum + 1 - blocks), job.sum / 2 + 1};
        const idx pairs = length_of(job.lower), work = pairs * JACOBI_BLOCK * JACOBI_BLOCK * c->x.rows;
        job.tasks = min(min(pairs, MOST_TASKS), task_count_for(work * PARTS * PARTS));
        parallel_for(job.tasks, sweep_share, &job);
        for (idx task = 0; task < job.tasks; task++)
            *record = worse_of(*record, job.records[task]);
    }
}

/* While the array of squares holds the lengths themselves. */
static void sort_by_length(const jacobi_columns *c)
{
    for (idx j = 0; j + 1 < c->x.cols; j++) {
        const idx longest = j + dispatch(first_largest)(c->x.cols - j, c->squares + j);
        if (longest != j)
            exchange_jacobi_columns(c, j, longest);
    }
}

static sweep_record sweep(const jacobi_columns *c)
{
    const bool has_blocks = c->x.cols > FEW_COLUMNS;
    measure_lengths(c->x, c->squares);
    if (has_blocks)
        sort_by_length(c);
    for (idx j = 0; j < c->x.cols; j++)
        set_length(c, j, c->squares[j]);
    sweep_record record = {0, 0};
    if (has_blocks)
        sweep_by_blocks(c, &record);
    else
        dispatch(sweep_with_pivots)(c, &record);
    return record;
}

/* A sweep is the last if it met nothing but rounding errors. So it is if it cannot have spoilt the pairs that
 * it had passed: a rotation adds to their cosines at most its own cosine and sine, times another cosine. */
static bool is_last(const jacobi_columns *c, jacobi_report r)
{
    return r.cosine <= real_max(c->tolerance, usual_tolerance(c->x)) + 2 * ULP ||
           (real)c->x.cols * r.cosine * (r.cosine + r.sine) <= c->tolerance;
}

/* A load waits for the store of a partial vec, so short columns get a copy with whole ones. It is A itself if
 * that does not pay, or there is no room. */
static matrix padded(matrix a, arena *scratch)
{
    const bool pays = a.cols > 2 && a.cols <= FEW_COLUMNS && a.rows <= 2 * (idx)FEW_COLUMNS;
    matrix copy = pays && a.rows > 0 ? take_matrix(scratch, a.rows, a.cols) : NO_MATRIX;
    if (!copy.data)
        return a;
    copy.rows = copy.ld;
    memset(copy.data, 0, copy.ld * copy.cols * sizeof(scalar));
    dispatch(copy_operand)(AS_IS, a, copy);
    return copy;
}

static void copy_back(matrix copy, matrix a)
{
    if (copy.data != a.data)
        dispatch(copy_operand)(AS_IS, row_range(copy, 0, a.rows), a);
}

jacobi_report orthogonalize_columns(matrix x, real *values, matrix v, real tolerance, real *spare,
                                    arena *scratch)
{
    enter_stage("Jacobi sweeps");
    const arena_mark mark = mark_of(scratch);
    const jacobi_columns c = {padded(x, scratch), padded(v, scratch), spare, values, tolerance};
    jacobi_report report = {.has_converged = x.cols <= 1};
    while (!report.has_converged && report.sweeps < MOST_SWEEPS) {
        const sweep_record record = sweep(&c);
        report = (jacobi_report){false, report.sweeps + 1, sqrt(record.cosine), sqrt(record.sine)};
        report.has_converged = is_last(&c, report);
    }
    dispatch(normalize_columns)(c.x, values);
    sort_by_length(&c);
    copy_back(c.x, x);
    copy_back(c.v, v);
    release_to(scratch, mark);
    return report;
}

bool seems_orthogonal(matrix x)
{
    for (idx j = 1; j < x.cols; j++) {
        const scalar *a = column(x, j - 1), *b = column(x, j);
        if (!(abs1(dot(x.rows, a, b)) / sqrt(ULP) < norm2(x.rows, a) * norm2(x.rows, b) + SAFE_MIN))
            return false;
    }
    return true;
}
