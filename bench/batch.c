/* libqr's batches, per matrix. A peer loops over its LAPACK routine on the same matrices. */
#include "lapack/recipes.h"
#include "qr/qr.h"

#include <string.h>

/* Matrices one after the other. */
typedef struct {
    char *data, precision;
    idx rows, cols, ld, stride;
} stack;

enum { MOST_OUTPUTS = 6 };

typedef struct batch_call {
    qr_status (*run)(const struct batch_call *);
    any_function *routine;
    idx count;
    stack a, b, out[MOST_OUTPUTS];
} batch_call;

/* The four precisions differ only in what their arrays hold, and in the type of rcond. */
#define CALL_WITH(c, types, ...) ((qr_status(*) types)(c)->routine)((c)->count, __VA_ARGS__, NULL)
#define SQUARE_TYPES qr_size, qr_size, MATRIX_TYPES
#define SIZES_TYPES qr_size, qr_size, qr_size
#define LIST_TYPES void *, qr_size
#define MATRIX_TYPES void *, qr_size, qr_size
#define LISTS(s) (s).data, (s).stride
#define MATRICES(s) (s).data, (s).ld, (s).stride

static qr_status run_eigh(const batch_call *c)
{
    return CALL_WITH(c, (SQUARE_TYPES, LIST_TYPES, MATRIX_TYPES, qr_code *), c->a.rows, MATRICES(c->a),
                     LISTS(c->out[0]), MATRICES(c->out[1]));
}

static qr_status run_eigh_pair(const batch_call *c)
{
    return CALL_WITH(c, (SQUARE_TYPES, MATRIX_TYPES, LIST_TYPES, MATRIX_TYPES, qr_code *), c->a.rows,
                     MATRICES(c->a), MATRICES(c->b), LISTS(c->out[0]), MATRICES(c->out[1]));
}

static qr_status run_eig_or_schur(const batch_call *c)
{
    return CALL_WITH(c, (SQUARE_TYPES, LIST_TYPES, MATRIX_TYPES, MATRIX_TYPES, qr_code *), c->a.rows,
                     MATRICES(c->a), LISTS(c->out[0]), MATRICES(c->out[1]), MATRICES(c->out[2]));
}

static qr_status run_eig_pair(const batch_call *c)
{
    return CALL_WITH(
        c, (SQUARE_TYPES, MATRIX_TYPES, LIST_TYPES, LIST_TYPES, MATRIX_TYPES, MATRIX_TYPES, qr_code *),
        c->a.rows, MATRICES(c->a), MATRICES(c->b), LISTS(c->out[0]), LISTS(c->out[1]), MATRICES(c->out[2]),
        MATRICES(c->out[3]));
}

static qr_status run_schur_pair(const batch_call *c)
{
    return CALL_WITH(c,
                     (SQUARE_TYPES, MATRIX_TYPES, LIST_TYPES, LIST_TYPES, MATRIX_TYPES, MATRIX_TYPES,
                      MATRIX_TYPES, MATRIX_TYPES, qr_code *),
                     c->a.rows, MATRICES(c->a), MATRICES(c->b), LISTS(c->out[0]), LISTS(c->out[1]),
                     MATRICES(c->out[2]), MATRICES(c->out[3]), MATRICES(c->out[4]), MATRICES(c->out[5]));
}

static qr_status run_svd(const batch_call *c)
{
    return CALL_WITH(c, (SIZES_TYPES, MATRIX_TYPES, LIST_TYPES, MATRIX_TYPES, MATRIX_TYPES, qr_code *),
                     c->a.rows, c->a.cols, MATRICES(c->a), LISTS(c->out[0]), MATRICES(c->out[1]),
                     MATRICES(c->out[2]));
}

static qr_status run_qr(const batch_call *c)
{
    return CALL_WITH(c, (SIZES_TYPES, qr_size, MATRIX_TYPES, MATRIX_TYPES, MATRIX_TYPES, qr_code *),
                     c->a.rows, c->a.cols, c->out[1].rows, MATRICES(c->a), MATRICES(c->out[0]),
                     MATRICES(c->out[1]));
}

#define CALL_LSTSQ(c, real)                                                                                  \
    CALL_WITH(c,                                                                                             \
              (SIZES_TYPES, qr_size, MATRIX_TYPES, MATRIX_TYPES, real, MATRIX_TYPES, LIST_TYPES, qr_size *,  \
               qr_code *),                                                                                   \
              (c)->a.rows, (c)->a.cols, 1, MATRICES((c)->a), MATRICES((c)->b), -1, MATRICES((c)->out[0]),    \
              LISTS((c)->out[1]), NULL)
#define CALL_PINV(c, real)                                                                                   \
    CALL_WITH(c, (SIZES_TYPES, MATRIX_TYPES, real, MATRIX_TYPES, qr_size *, qr_code *), (c)->a.rows,         \
              (c)->a.cols, MATRICES((c)->a), -1, MATRICES((c)->out[0]), NULL)

static qr_status run_lstsq(const batch_call *c)
{
    return real_precision(c->a.precision) == 's' ? CALL_LSTSQ(c, float) : CALL_LSTSQ(c, double);
}

static qr_status run_pinv(const batch_call *c)
{
    return real_precision(c->a.precision) == 's' ? CALL_PINV(c, float) : CALL_PINV(c, double);
}

/* An output: the operand in which the judge expects it, and its shape in the codes M, N, K and ONE. */
typedef struct {
    int code, rows, cols;
    enum { SCALARS, REALS, COMPLEX_NUMBERS } type;
    enum { ALWAYS, WITH_VECTORS, NEVER } is_wanted;
} output;

typedef struct {
    const char *name, *looped, *looped_for_vectors; /* the last is timed too, if there is one */
    problem_form form;
    judge *verdict;
    qr_status (*run)(const batch_call *);
    output outputs[MOST_OUTPUTS];
} batch_kind;

#define VALUES(code, type)                                                                                   \
    {                                                                                                        \
        code, K, ONE, type, ALWAYS                                                                           \
    }
#define VECTORS_IN(code, rows, cols)                                                                         \
    {                                                                                                        \
        code, rows, cols, SCALARS, WITH_VECTORS                                                              \
    }
#define EIGENVECTORS                                                                                         \
    {V, N, N, COMPLEX_NUMBERS, NEVER},                                                                       \
    {                                                                                                        \
        V, N, N, COMPLEX_NUMBERS, WITH_VECTORS                                                               \
    }
#define PAIR_VALUES VALUES(ALPHA, COMPLEX_NUMBERS), VALUES(BETA, REALS)

// clang-format off
static const batch_kind kinds[] = {
    {"eigh_batch", "syevd", NULL, HERMITIAN, judge_hermitian, run_eigh,
     {VALUES(D, REALS), VECTORS_IN(V, N, N)}},
    {"eigh_pair_batch", "sygvd", NULL, DEFINITE_PAIR, judge_hermitian, run_eigh_pair,
     {VALUES(D, REALS), VECTORS_IN(V, N, N)}},
    {"svd_batch", "gesdd", NULL, RECTANGULAR, judge_singular, run_svd,
     {VALUES(D, REALS), VECTORS_IN(U, M, K), VECTORS_IN(V, K, N)}},
    {"qr_batch", "geqrf", "orgqr", RECTANGULAR, judge_qr, run_qr,
     {VECTORS_IN(U, M, K), {A, K, N, SCALARS, ALWAYS}}},
    {"lstsq_batch", "gelsd", NULL, RECTANGULAR, judge_least_squares, run_lstsq,
     {{X, N, ONE, SCALARS, ALWAYS}, VALUES(D, REALS)}},
    {"pinv_batch", "gesdd", NULL, RECTANGULAR, judge_least_squares, run_pinv,
     {{X, N, M, SCALARS, ALWAYS}}},
    {"eig_batch", "geev", NULL, SQUARE, judge_eigenvectors, run_eig_or_schur,
     {VALUES(ALPHA, COMPLEX_NUMBERS), EIGENVECTORS}},
    {"schur_batch", "gees", NULL, SQUARE, judge_schur, run_eig_or_schur,
     {VALUES(ALPHA, COMPLEX_NUMBERS), {A, N, N, SCALARS, ALWAYS}, VECTORS_IN(V, N, N)}},
    {"eig_pair_batch", "ggev", NULL, SQUARE_PAIR, judge_eigenvectors, run_eig_pair,
     {PAIR_VALUES, EIGENVECTORS}},
    {"schur_pair_batch", "gges", NULL, SQUARE_PAIR, judge_schur, run_schur_pair,
     {PAIR_VALUES, {A, N, N, SCALARS, ALWAYS}, {B, N, N, SCALARS, ALWAYS}, VECTORS_IN(U, N, N), VECTORS_IN(V, N, N)}},
    {0},
};
// clang-format on

static const batch_kind *kind_of(const bench_case *task)
{
    const batch_kind *kind = kinds;
    while (strcmp(kind->name, task->routine) != 0)
        kind++;
    return kind;
}

static const char *routines(void)
{
    const char *names = kinds->name;
    for (const batch_kind *kind = kinds + 1; kind->name; kind++)
        names = text_of("%s %s", names, kind->name);
    return names;
}

static void settle(bench_case *task)
{
    if (task->subset || task->uplo != 'L' || task->kind == FROM_FILE)
        fail("%s takes no subset, no upper triangle and no file", task->routine);
    check_form(task, kind_of(task)->form);
}

static stack new_stack(idx count, char precision, idx rows, idx cols, idx padding)
{
    idx ld = rows + padding;
    return (stack){allocate(count * ld * cols, entry_size(precision)), precision, rows, cols, ld, ld * cols};
}

static idx extent_of(const bench_case *task, int code)
{
    return code == M ? task->rows : code == N ? task->cols : code == K ? min(task->rows, task->cols) : 1;
}

static stack new_output(const bench_case *task, output o, idx count)
{
    if (!o.code || o.is_wanted == NEVER || (o.is_wanted == WITH_VECTORS && !task->wants_vectors))
        return (stack){0};
    const char real = real_precision(task->precision),
               precisions[] = {task->precision, real, real == 's' ? 'c' : 'z'};
    return new_stack(count, precisions[o.type], extent_of(task, o.rows), extent_of(task, o.cols),
                     o.cols == ONE ? 0 : task->padding);
}

static void *member(stack s, idx which)
{
    return s.data + which * s.stride * entry_size(s.precision);
}

static dense ones(idx rows)
{
    const dense x = zero_matrix(rows, 1);
    for (idx i = 0; i < rows; i++)
        x.data[i] = 1;
    return x;
}

/* As a real LAPACK routine leaves them: the values in D and E, and a conjugate pair of vectors as its parts.
 */
static void take_as_real(operands *result, int code, dense x)
{
    const dense imaginary_parts = code == ALPHA ? zero_matrix(x.rows, 1) : read_array(result, E);
    for (idx j = 0; j < x.rows; j++)
        if (code == ALPHA)
            imaginary_parts.data[j] = cimag(x.data[j]);
        else if (creal(imaginary_parts.data[j]) < 0)
            for (idx i = 0; i < x.rows; i++)
                ENTRY(x, i, j) = -cimag(ENTRY(x, i, j));
    write_array(result, E, imaginary_parts);
    write_array(result, code == ALPHA ? D : code, x);
}

static accuracy judge_member(const bench_case *task, const batch_call *call, problem given, idx which)
{
    const batch_kind *kind = kind_of(task);
    operands result = new_operands(task, given);
    for (int i = 0; i < MOST_OUTPUTS; i++) {
        const stack s = call->out[i];
        const output o = kind->outputs[i];
        if (!s.data)
            continue;
        const dense x = load_matrix(s.precision, member(s, which), s.rows, s.cols, s.ld);
        if (o.type == COMPLEX_NUMBERS && !is_complex_precision(task->precision))
            take_as_real(&result, o.code, x);
        else /* an inverse is judged by the solution that it gives */
            write_array(&result, o.code, o.code == X ? product(x, ones(x.cols)) : x);
    }
    return errors_of(kind->verdict, given, &result);
}

static outcome measure_loop(const bench_case *task, const library *from, bool is_judged)
{
    const batch_kind *kind = kind_of(task);
    bench_case looped = *task;
    looped.routine = kind->looped;
    outcome result = lapack_benchmark.measure(&looped, from, is_judged);
    looped.routine = kind->looped_for_vectors;
    if (looped.routine && task->wants_vectors)
        result.seconds += lapack_benchmark.measure(&looped, from, false).seconds;
    return result;
}

static void run_batch(void *context)
{
    const batch_call *call = context;
    const qr_status status = call->run(call);
    if (status.code != QR_OK)
        fail("%s", status.message);
}

static outcome measure(const bench_case *task, const library *from, bool is_judged)
{
    if (!from->is_libqr)
        return measure_loop(task, from, is_judged);
    const batch_kind *kind = kind_of(task);
    const char p = task->precision;
    const idx m = task->rows, n = task->cols, count = pool_size(task);
    batch_call call = {kind->run, own_function(from, text_of("qr_%s_%c", task->routine, p)), count,
                       .a = new_stack(count, p, m, n, task->padding),
                       .b = new_stack(count, p, m, n, task->padding)};
    for (int i = 0; i < MOST_OUTPUTS; i++)
        call.out[i] = new_output(task, kind->outputs[i], count);
    problem *given = NEW(problem, count);
    for (idx i = 0; i < count; i++) {
        given[i] = draw_problem(task, kind->form);
        store_matrix(given[i].a, p, member(call.a, i), call.a.ld);
        store_matrix(given[i].b.data ? given[i].b : ones(m), p, member(call.b, i), call.b.ld);
    }

    outcome result = {best_time(task->seconds, NULL, run_batch, &call) / (double)count,
                      .errors = NO_ACCURACY};
    for (idx i = 0; is_judged && i < judged_count(task); i++)
        result.errors = worse_of(result.errors, judge_member(task, &call, given[i], i));
    return result;
}

const benchmark batch_benchmark = {routines, settle, measure};
