/* The loop over a batch. Threads take shares of it, and vector lanes take the members of a share. Large
 * members, and those that the lanes leave out, go to the solver for single matrices. */
#include "api/stacks.h"
#include "blas/shared_passes.h"
#include "core/tasks.h"

#include <stdio.h>

enum { CODES = 16 };

/* Member k as it lies in memory, which for one stored by rows is its transpose. */
static matrix stored_member(const matrix_stack *stack, idx k)
{
    if (!stack->data)
        return NO_MATRIX;
    const scalar *data = (scalar *)(stack->data + k * stack->next);
    return is_by_rows(stack) ? view(data, stack->cols, stack->rows, stack->down / PARTS)
                             : view(data, stack->rows, stack->cols, max(stack->rows, stack->across / PARTS));
}

static band entries_read(const batch_solver *solver, const batch *job, const matrix_stack *input)
{
    return solver->reads == ONE_TRIANGLE                         ? entries_of(job->part)
           : solver->reads == BELOW_DIAGONAL && input == &job->a ? (band){UNBOUNDED, -1}
                                                                 : ALL_ENTRIES;
}

static bool is_finite_member(const matrix_stack *input, idx k, band entries)
{
    if (is_by_rows(input))
        SWAP(entries.above, entries.below);
    return !input->data || !isnan(shared_largest_entry(stored_member(input, k), entries));
}

/* A copy of member k by columns: in `place` if that has its shape, else in scratch. False without room. */
static bool fetch(const matrix_stack *input, idx k, matrix place, matrix *copy, arena *scratch)
{
    const matrix stored = stored_member(input, k);
    *copy = NO_MATRIX;
    if (!stored.data)
        return true;
    const bool fits = place.rows == input->rows && place.cols == input->cols;
    *copy = fits ? place : take_matrix(scratch, input->rows, input->cols);
    if (copy->data == stored.data && is_by_rows(input))
        shared_transpose(TRANSPOSE, stored);
    else if (copy->data && copy->data != stored.data)
        shared_copy(is_by_rows(input) ? TRANSPOSE : AS_IS, stored, *copy);
    return copy->data != NULL;
}

/* Where the solver is to write a result. A square one is transposed in its own place afterwards. */
static bool find_place(const matrix_stack *output, idx k, matrix *place, arena *scratch)
{
    *place = stored_member(output, k);
    if (place->data && is_by_rows(output) && output->rows != output->cols)
        *place = take_matrix(scratch, output->rows, output->cols);
    return place->data || !output->data;
}

/* A result that is found elsewhere and transposed at the end has room for the copy of A meanwhile, if it has
 * as many entries and no gaps. That pays from 32 MiB on, where the heap always gives fresh pages. */
static matrix idle_result(const batch *job, idx k)
{
    const idx m = job->a.rows, n = job->a.cols;
    if (m * n * (idx)sizeof(scalar) < 32 << 20)
        return NO_MATRIX;
    for (const matrix_stack *output = job->results; output < job->results + MOST_RESULTS; output++)
        if (output->data && is_by_rows(output) && output->rows != output->cols &&
            output->rows * output->cols == m * n && output->down == output->cols * PARTS &&
            output->data != job->a.data && output->data != job->b.data)
            return view(stored_member(output, k).data, m, n, m);
    return NO_MATRIX;
}

static void deliver_by_rows(const matrix_stack *output, idx k, matrix found)
{
    const matrix stored = stored_member(output, k);
    if (found.data != stored.data)
        shared_copy(TRANSPOSE, found, stored);
    else if (output->parts == PARTS)
        shared_transpose(TRANSPOSE, stored);
    else /* complex vectors of a real matrix */
        for (idx j = 0; j < stored.cols; j++)
            for (idx i = 0; i < j; i++)
                SWAP(((complex_number *)column(stored, j))[i], ((complex_number *)column(stored, i))[j]);
}

static void set_ranks(const batch *job, idx k, idx rank, idx rank_of_b)
{
    if (job->ranks)
        job->ranks[k] = rank;
    if (job->ranks_of_b)
        job->ranks_of_b[k] = rank_of_b;
}

static qr_code solve_member(const batch_solver *solver, const batch *job, idx k, arena *scratch)
{
    if (!is_finite_member(&job->a, k, entries_read(solver, job, &job->a)) ||
        !is_finite_member(&job->b, k, entries_read(solver, job, &job->b)))
        return QR_NOT_FINITE;
    batch_member p;
    p.job = job;
    p.rank = p.rank_of_b = 0;
    for (int i = 0; i < MOST_LISTS; i++)
        p.lists[i] = job->lists[i].data ? job->lists[i].data + k * job->lists[i].next : NULL;
    for (int i = 0; i < MOST_RESULTS; i++)
        if (!find_place(job->results + i, k, p.results + i, scratch))
            return QR_NO_MEMORY;
    if (!fetch(&job->a, k, solver->copies_in_results > 0 ? p.results[0] : idle_result(job, k), &p.a,
               scratch) ||
        !fetch(&job->b, k, solver->copies_in_results > 1 ? p.results[1] : NO_MATRIX, &p.b, scratch))
        return QR_NO_MEMORY;
    const qr_code code = solver->solve(&p, scratch);
    for (int i = 0; i < MOST_RESULTS && code == QR_OK; i++)
        if (job->results[i].data && is_by_rows(job->results + i))
            deliver_by_rows(job->results + i, k, p.results[i]);
    set_ranks(job, k, p.rank, p.rank_of_b);
    return code;
}

typedef struct {
    const batch_solver *solver;
    const batch *job;
    qr_code *codes;
    group_size group;
    idx tasks;
    arena *callers_scratch;
    atomic_ptrdiff_t first_failure; /* its member times CODES, plus its code; PTRDIFF_MAX for none */
} shared_batch;

static void note_failure(shared_batch *all, idx k, qr_code code)
{
    const batch *job = all->job;
    for (const matrix_stack *list = job->lists; list < job->lists + MOST_LISTS; list++)
        for (idx i = 0; list->data && i < list->rows * list->parts; i++)
            list->data[k * list->next + i] = (real)NAN;
    set_ranks(job, k, 0, 0);
    const idx mine = k * CODES + code;
    for (idx first = all->first_failure; mine < first;)
        atomic_compare_exchange_weak(&all->first_failure, &first, mine);
}

static void solve_alone(shared_batch *all, idx k, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const qr_code code = solve_member(all->solver, all->job, k, scratch);
    release_to(scratch, mark);
    if (all->codes)
        all->codes[k] = code;
    if (code != QR_OK)
        note_failure(all, k, code);
}

static void solve_share(void *context, idx task)
{
    shared_batch *all = context;
    arena *scratch = task == 0 ? all->callers_scratch : thread_scratch();
    const arena_mark mark = mark_of(scratch);
    const index_range mine = share_of(all->job->count, all->group.members, task, all->tasks);
    void *lanes = all->group.bytes > 0 ? TAKE(scratch, char, all->group.bytes) : NULL;
    for (idx first = mine.first; first < mine.end; first += all->group.members) {
        const index_range group = {first, min(mine.end, first + all->group.members)};
        uint64_t left_out =
            lanes ? dispatch(solve_group)(all->solver->lanes, all->job, group, lanes) : UINT64_MAX;
        for (idx k = first; all->codes && k < group.end; k++)
            all->codes[k] = QR_OK;
        for (idx k = first; left_out && k < group.end; k++, left_out >>= 1)
            if (left_out & 1)
                solve_alone(all, k, scratch);
    }
    release_to(scratch, mark);
}

/* Members that are too few for the threads, and large enough to use them, go one after the other. */
static idx tasks_for(const batch *job, idx groups)
{
    const double entries = (double)(job->a.rows * job->a.cols),
                 work = entries * (double)(50 + 8 * min(job->a.rows, job->a.cols));
    const idx tasks = task_count_for((idx)fmin((double)job->count * work, 1e15));
    return 2 * groups <= tasks && work >= 1e4 * (double)tuned_task_work ? 1 : min(groups, tasks);
}

static void report_failure(api_call *call, const batch_solver *solver, const batch *job, idx k, qr_code code)
{
    for (int which = 0; which < 2 && code == QR_NOT_FINITE; which++) {
        const matrix_stack *input = which == 0 ? &job->a : &job->b;
        char name[48];
        snprintf(name, sizeof name, "%smatrix %td",
                 which == 0                        ? ""
                 : solver->reads == BELOW_DIAGONAL ? "tau of "
                                                   : "b of ",
                 k);
        matrix member = stored_member(input, k);
        if (!is_by_rows(input) || fetch(input, k, NO_MATRIX, &member, &call->scratch))
            check_finite(call, name, member, entries_read(solver, job, input));
    }
    refuse(call, code, "matrix %td %s", k,
           code == QR_NOT_FINITE     ? "is not finite"
           : code == QR_NOT_DEFINITE ? "has a b that is not positive definite"
           : code == QR_NO_MEMORY    ? "ran out of memory"
                                     : "did not converge");
}

static void solve_empty(const batch_solver *solver, const batch *job, qr_code *codes)
{
    for (const matrix_stack *output = job->results; output < job->results + MOST_RESULTS; output++)
        for (idx k = 0; output->data && k < job->count; k++)
            (solver->results_are_solutions ? set_zero : set_identity)(stored_member(output, k));
    for (idx k = 0; (job->ranks || job->ranks_of_b) && k < job->count; k++)
        set_ranks(job, k, 0, 0);
    for (idx k = 0; codes && k < job->count; k++)
        codes[k] = QR_OK;
}

qr_status solve_batch(api_call *call, const batch_solver *solver, const batch *job, qr_code *codes)
{
    const idx m = max(job->a.rows, job->b.rows), n = job->a.cols;
    /* The stack counts as one wide matrix. */
    if (!proceed(call, m,
                 call->status.code == QR_OK ? min(job->count, LARGEST_EXTENT / max(max(m, n), 1)) * n : 0)) {
        if (call->status.code == QR_OK)
            solve_empty(solver, job, codes);
        return finish(call);
    }
    call->span.members = job->count;
    const group_size group = dispatch(size_of_group)(solver->lanes, job);
    shared_batch all = {
        solver,         job,        codes, group, tasks_for(job, divide_up(job->count, group.members)),
        &call->scratch, PTRDIFF_MAX};
    if (secure_least_scratch(call, min(m, n)))
        parallel_for(all.tasks, solve_share, &all);
    if (all.first_failure != PTRDIFF_MAX)
        report_failure(call, solver, job, all.first_failure / CODES, all.first_failure % CODES);
    return finish(call);
}
