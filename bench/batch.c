/* libqr's batches, per matrix. A peer loops over syevd or gesdd on the same matrices. */
#include "lapack/recipes.h"
#include "qr/qr.h"

#include <string.h>

/* The four precisions differ only in what their arrays hold. */
typedef qr_status eigh_batch(qr_size, qr_size, const void *, qr_size, qr_size, void *, qr_size, void *,
                             qr_size, qr_size, qr_code *);
typedef qr_status svd_batch(qr_size, qr_size, qr_size, const void *, qr_size, qr_size, void *, qr_size,
                            void *, qr_size, qr_size, void *, qr_size, qr_size, qr_code *);

/* Matrices one after the other. */
typedef struct {
    char *data, precision;
    idx rows, cols, ld, stride;
} stack;

typedef struct {
    any_function *routine;
    bool is_svd;
    idx count;
    stack a, values, u, v;
} batch_call;

static bool is_svd(const bench_case *task)
{
    return strcmp(task->routine, "svd_batch") == 0;
}

static bench_case as_lapack_case(const bench_case *task)
{
    bench_case looped = *task;
    looped.routine = is_svd(task) ? "gesdd" : "syevd";
    return looped;
}

static const char *routines(void)
{
    return "eigh_batch svd_batch";
}

static void settle(bench_case *task)
{
    if (task->subset || task->uplo != 'L' || task->kind == FROM_FILE)
        fail("%s takes no subset, no upper triangle and no file", task->routine);
    check_form(task, is_svd(task) ? RECTANGULAR : HERMITIAN);
}

static stack new_stack(idx count, char precision, idx rows, idx cols, idx padding)
{
    idx ld = rows + padding;
    return (stack){allocate(count * ld * cols, entry_size(precision)), precision, rows, cols, ld, ld * cols};
}

static void *member(stack s, idx which)
{
    return s.data + which * s.stride * entry_size(s.precision);
}

static void run_batch(void *context)
{
    const batch_call *c = context;
    stack a = c->a, w = c->values, u = c->u, v = c->v;
    qr_status status =
        c->is_svd ? ((svd_batch *)c->routine)(c->count, a.rows, a.cols, a.data, a.ld, a.stride, w.data,
                                              w.stride, u.data, u.ld, u.stride, v.data, v.ld, v.stride, NULL)
                  : ((eigh_batch *)c->routine)(c->count, a.cols, a.data, a.ld, a.stride, w.data, w.stride,
                                               v.data, v.ld, v.stride, NULL);
    if (status.code != QR_OK)
        fail("%s", status.message);
}

static void take_result(operands *result, int code, stack s, idx which)
{
    if (s.data)
        write_array(result, code, load_matrix(s.precision, member(s, which), s.rows, s.cols, s.ld));
}

static accuracy judge_member(const bench_case *task, const batch_call *call, problem given, idx which)
{
    operands result = new_operands(task, given);
    take_result(&result, D, call->values, which);
    take_result(&result, U, call->u, which);
    take_result(&result, V, call->v, which);
    return errors_of(call->is_svd ? judge_singular : judge_hermitian, given, &result);
}

static outcome measure(const bench_case *task, const library *from, bool is_judged)
{
    if (!from->is_libqr) {
        bench_case looped = as_lapack_case(task);
        return lapack_benchmark.measure(&looped, from, is_judged);
    }
    char p = task->precision;
    idx m = task->rows, n = task->cols, k = min(m, n), count = pool_size(task);
    batch_call call = {own_function(from, text_of("qr_%s_%c", task->routine, p)), is_svd(task), count,
                       .a = new_stack(count, p, m, n, task->padding),
                       .values = new_stack(count, real_precision(p), k, 1, 0)};
    if (task->wants_vectors)
        call.v = new_stack(count, p, k, n, task->padding);
    if (task->wants_vectors && call.is_svd)
        call.u = new_stack(count, p, m, k, task->padding);
    problem *given = NEW(problem, count);
    for (idx i = 0; i < count; i++) {
        given[i] = draw_problem(task, call.is_svd ? RECTANGULAR : HERMITIAN);
        store_matrix(given[i].a, p, member(call.a, i), call.a.ld);
    }

    outcome result = {best_time(task->seconds, NULL, run_batch, &call) / (double)count,
                      .errors = NO_ACCURACY};
    for (idx i = 0; is_judged && i < judged_count(task); i++)
        result.errors = worse_of(result.errors, judge_member(task, &call, given[i], i));
    return result;
}

const benchmark batch_benchmark = {routines, settle, measure};
