/* What the machine can do, to set beside the stages of a solver:
 *   gemm   an m x n by n x n product: the arithmetic limit
 *   gemv   one pass over an m x n matrix: the bandwidth of the memory level that holds it
 *   chain  m n dependent steps of a divide and an add: the latency limit of scalar recurrences */
#include "benchmark.h"
#include "matrices.h"

#include <string.h>

typedef struct {
    any_function *routine;
    void *arguments[MAX_ARGUMENTS];
} blas_call;

static void run_blas(void *context)
{
    const blas_call *call = context;
    call_fortran(call->routine, call->arguments);
}

static double time_blas(const bench_case *task, const library *from)
{
    char p = task->precision;
    int m = (int)task->rows, n = (int)task->cols, step = 1;
    bool is_gemm = strcmp(task->routine, "gemm") == 0;
    idx width = is_gemm ? n : 1;
    void *a = stored_matrix(gaussian_matrix(m, n, p), p), *b = stored_matrix(gaussian_matrix(n, width, p), p);
    void *c = stored_matrix(zero_matrix(m, width), p), *one = stored_matrix(identity_matrix(1, 1), p);
    any_function *routine = reachable_function(from, text_of("%c%s_", p, task->routine));
    blas_call gemm = {routine, {"N", "N", &m, &n, &n, one, a, &m, b, &n, one, c, &m}};
    blas_call gemv = {routine, {"N", &m, &n, one, a, &m, b, &step, one, c, &step}};
    return best_time(task->seconds, NULL, run_blas, is_gemm ? &gemm : &gemv);
}

static void run_chain(void *context)
{
    static volatile double kept = 1;
    const bench_case *task = context;
    double pivot = kept;
    for (idx step = 0; step < task->rows * task->cols; step++)
        pivot = 1.1 - 1 / pivot;
    kept = pivot;
}

static const char *routines(void)
{
    return "gemm gemv chain";
}

static void settle(bench_case *task)
{
    task->wants_vectors = false;
}

static outcome measure(const bench_case *task, const library *from, __attribute__((unused)) bool is_judged)
{
    bool is_chain = strcmp(task->routine, "chain") == 0;
    return (outcome){is_chain ? best_time(task->seconds, NULL, run_chain, (void *)task)
                              : time_blas(task, from),
                     .errors = NO_ACCURACY};
}

const benchmark limits_benchmark = {routines, settle, measure};
