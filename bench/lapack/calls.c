#include "lapack/calls.h"

#include <float.h>
#include <limits.h>
#include <string.h>

/* The code that an argument stands for in this case, or 0 if the routine has no such argument. */
static int code_of(int argument, const bench_case *task)
{
    if (argument & (is_complex_precision(task->precision) ? IN_REAL : IN_COMPLEX))
        return 0;
    int without_vectors = argument >> WITHOUT_VECTORS_SHIFT & CODE_MASK;
    return without_vectors && !task->wants_vectors ? without_vectors : argument & CODE_MASK;
}

bool has_argument(const step *call, int code)
{
    for (idx i = 0; i < MAX_ARGUMENTS; i++)
        if ((call->arguments[i] & CODE_MASK) == code)
            return true;
    return false;
}

static void bind_arguments(const step *call, operands *x, void *arguments[MAX_ARGUMENTS])
{
    for (idx i = 0, bound = 0; call->arguments[i]; i++) {
        int code = code_of(call->arguments[i], x->task);
        if (code)
            arguments[bound++] = address_of(x, code);
    }
}

/* Enough for any routine that has no query. Pages that it does not touch cost nothing. */
static void give_ample_workspaces(operands *x)
{
    idx k = INTEGER(x, K), longer = max(INTEGER(x, M), INTEGER(x, N));
    ARRAY(x, WORK) = NEW(number, k * (k + 8) + INTEGER(x, NB) * longer);
    ARRAY(x, RWORK) = NEW(double, k *(5 * k + 2 * longer + 200) + 2 * longer + 1000);
    ARRAY(x, IWORK) = NEW(int, 64 * longer);
}

static void give_queried_workspace(operands *x, int array, int length, char precision)
{
    double size = array == IWORK ? *(int *)ARRAY(x, array)
                                 : creal(load_matrix(precision, ARRAY(x, array), 1, 1, 1).data[0]);
    if (array != IWORK && real_precision(precision) == 's') /* older libraries round the size down */
        size *= 1 + (double)FLT_EPSILON;
    if (size > INT_MAX)
        fail("the workspace is too large for 32-bit integers");
    INTEGER(x, length) = (int)fmax(1, size);
    size_t bytes = INTEGER(x, length) * entry_size(precision);
    ARRAY(x, array) = memset(NEW(char, (idx)bytes), 1, bytes);
}

static void give_workspaces(const step *call, any_function *routine, operands *x)
{
    give_ample_workspaces(x);
    INTEGER(x, LWORK) = INTEGER(x, LRWORK) = INTEGER(x, LIWORK) = -1;
    bool is_queried[CODE_COUNT] = {false};
    for (idx i = 0; call->arguments[i]; i++)
        is_queried[code_of(call->arguments[i], x->task)] = true;
    if (!is_queried[LWORK] && !is_queried[LRWORK])
        return;
    void *arguments[MAX_ARGUMENTS] = {NULL};
    bind_arguments(call, x, arguments);
    call_fortran(routine, arguments);
    if (is_queried[LWORK])
        give_queried_workspace(x, WORK, LWORK, x->task->precision);
    if (is_queried[LRWORK])
        give_queried_workspace(x, RWORK, LRWORK, real_precision(x->task->precision));
    if (is_queried[LIWORK])
        give_queried_workspace(x, IWORK, LIWORK, 's');
}

pooled_call prepare_call(const step *call, const library *from, bool is_timed, operands *pool, idx count)
{
    char precision = pool->task->precision;
    if (call->traits & IS_REAL)
        precision = real_precision(precision);
    pooled_call ready = {.pool = pool, .count = count};
    ready.symbol =
        text_of("%c%s_", precision, is_complex_precision(precision) ? call->complex_name : call->name);
    ready.routine = (is_timed ? own_function : reachable_function)(from, ready.symbol);
    ready.arguments = allocate(count, sizeof *ready.arguments);
    give_workspaces(call, ready.routine, pool);
    for (idx p = 0; p < count; p++) {
        for (int kind = 0; kind <= IWORK - WORK; kind++) {
            ARRAY(&pool[p], WORK + kind) = ARRAY(pool, WORK + kind);
            INTEGER(&pool[p], LWORK + kind) = INTEGER(pool, LWORK + kind);
        }
        bind_arguments(call, &pool[p], ready.arguments[p]);
    }
    return ready;
}

void run_call(void *context)
{
    const pooled_call *call = context;
    for (idx p = 0; p < call->count; p++)
        call_fortran(call->routine, call->arguments[p]);
}

void check_info(const pooled_call *call, const library *from)
{
    for (idx p = 0; p < call->count; p++)
        if (INTEGER(&call->pool[p], INFO) != 0)
            fail("%s: %s returned INFO = %d", from->name, call->symbol, INTEGER(&call->pool[p], INFO));
}
