/* Measures a LAPACK routine by following its recipe. */
#include "lapack/calls.h"

#include <string.h>

static const recipe *const families[] = {symmetric_recipes,    least_squares_recipes, svd_recipes,
                                         nonsymmetric_recipes, pairs_recipes,         cosine_sine_recipes};

/* Recipes borrow these from the system's LAPACK; libqr has none of them. */
static const char *const borrowed = "potrf trtrs";

typedef struct {
    const recipe *plan;
    idx timed;
} position;

static bool is_named(const step *call, const char *routine)
{
    return call && call->name &&
           (strcmp(call->name, routine) == 0 || strcmp(call->complex_name, routine) == 0);
}

static position find_routine(const char *routine)
{
    for (idx family = 0; family < COUNT(families); family++)
        for (const recipe *plan = families[family]; plan->steps[0]; plan++)
            for (idx i = 0; i < MAX_STEPS; i++)
                if (is_named(plan->steps[i], routine))
                    return (position){plan, i};
    fail("no recipe has %s", routine);
}

static const char *with_name(const char *names, const char *name)
{
    return !name || is_listed(name, names) || is_listed(name, borrowed) ? names
                                                                        : text_of("%s %s", names, name);
}

static const char *routines(void)
{
    static const char *names = "";
    if (names[0])
        return names + 1;
    for (idx family = 0; family < COUNT(families); family++)
        for (const recipe *plan = families[family]; plan->steps[0]; plan++)
            for (idx i = 0; i < MAX_STEPS && plan->steps[i]; i++)
                names = with_name(with_name(names, plan->steps[i]->name), plan->steps[i]->complex_name);
    return names + 1;
}

static void settle(bench_case *task)
{
    position at = find_routine(task->routine);
    const step *call = at.plan->steps[at.timed];
    bool is_complex = is_complex_precision(task->precision), takes_subset = false;
    if (is_complex && call->traits & IS_REAL)
        fail("%s has no complex form", task->routine);
    task->routine = is_complex ? call->complex_name : call->name;
    if (call->traits & (NEEDS_VECTORS | HAS_NO_VECTORS))
        task->wants_vectors = call->traits & NEEDS_VECTORS;
    for (idx i = 0; i <= at.timed; i++)
        takes_subset |= has_argument(at.plan->steps[i], RANGE);
    if (task->subset && !takes_subset)
        fail("%s cannot compute a subset", task->routine);
    if (task->subset > min(task->rows, task->cols))
        fail("a subset of %td is more than the %td values there are", task->subset,
             min(task->rows, task->cols));
    check_form(task, at.plan->form);
}

static void run_untimed(const step *next, const library *from, operands *pool, idx count)
{
    if (next->traits & NEEDS_VECTORS && !pool->task->wants_vectors)
        return;
    if (next->name) {
        pooled_call call = prepare_call(next, from, false, pool, count);
        run_call(&call);
        check_info(&call, from);
    }
    for (idx p = 0; p < count && !next->name; p++)
        if (next->action)
            next->action(&pool[p]);
        else
            copy_array(&pool[p], next->from, next->to);
}

typedef struct {
    pooled_call call; /* first, for run_call */
    operands *saved;
} repeated_call;

static void restore_inputs(void *context)
{
    const repeated_call *repeated = context;
    for (idx p = 0; p < repeated->call.count; p++) {
        operands *x = &repeated->call.pool[p];
        memcpy(x->integers, repeated->saved[p].integers, sizeof x->integers);
        memcpy(x->storage, repeated->saved[p].storage, x->bytes);
    }
}

double time_routine(const char *routine, const library *from, operands *pool, idx count)
{
    position at = find_routine(routine);
    repeated_call repeated = {prepare_call(at.plan->steps[at.timed], from, true, pool, count),
                              NEW(operands, count)};
    for (idx p = 0; p < count; p++) {
        repeated.saved[p] = pool[p];
        repeated.saved[p].storage = memcpy(NEW(char, (idx)pool[p].bytes), pool[p].storage, pool[p].bytes);
    }
    double seconds = best_time(pool->task->seconds, restore_inputs, run_call, &repeated);
    check_info(&repeated.call, from);
    return seconds / (double)count;
}

static outcome measure(const bench_case *task, const library *from, bool is_judged)
{
    idx count = pool_size(task), judged = judged_count(task);
    position at = find_routine(task->routine);
    operands *pool = NEW(operands, count);
    problem *given = NEW(problem, count);
    for (idx p = 0; p < count; p++) {
        given[p] = draw_problem(task, at.plan->form);
        pool[p] = new_operands(task, given[p]);
    }

    for (idx i = 0; i < at.timed; i++)
        run_untimed(at.plan->steps[i], from, pool, count);
    outcome result = {time_routine(task->routine, from, pool, count), .errors = NO_ACCURACY};
    if (!is_judged || !at.plan->verdict)
        return result;
    for (idx i = at.timed + 1; i < MAX_STEPS && at.plan->steps[i]; i++)
        run_untimed(at.plan->steps[i], from, pool, judged);
    for (idx p = 0; p < judged; p++)
        result.errors = worse_of(result.errors, errors_of(at.plan->verdict, given[p], &pool[p]));
    return result;
}

const benchmark lapack_benchmark = {routines, settle, measure};
