/* The roots of a polynomial with Gaussian coefficients. A peer runs geev on the companion matrix. */
#include "lapack/recipes.h"
#include "qr/qr.h"

typedef long double complex precise;

typedef struct {
    qr_status (*routine)(qr_size, const void *, void *, qr_size *);
    idx degree;
    void *coefficients, *roots;
} roots_call;

static const char *routines(void)
{
    return "roots";
}

static void settle(bench_case *task)
{
    if (task->kind != RANDOM || task->subset || task->rows != task->cols)
        fail("roots takes a degree, the random kind and no subset");
    task->wants_vectors = false;
}

static void run_roots(void *context)
{
    const roots_call *call = context;
    qr_status status = call->routine(call->degree, call->coefficients, call->roots, NULL);
    if (status.code != QR_OK)
        fail("%s", status.message);
}

static dense by_libqr(const bench_case *task, const library *from, dense c, double *seconds)
{
    char p = task->precision, root_precision = real_precision(p) == 's' ? 'c' : 'z';
    idx n = task->cols;
    roots_call call = {NULL, n, stored_matrix(c, p), allocate(n, entry_size(root_precision))};
    call.routine = (__typeof__(call.routine))own_function(from, text_of("qr_roots_%c", p));
    *seconds = best_time(task->seconds, NULL, run_roots, &call);
    return load_matrix(root_precision, call.roots, n, 1, n);
}

static dense by_companion(const bench_case *task, const library *from, dense c, double *seconds)
{
    idx n = task->cols;
    dense companion = zero_matrix(n, n);
    for (idx j = 0; j < n; j++) {
        ENTRY(companion, 0, j) = -c.data[j + 1] / c.data[0];
        if (j > 0)
            ENTRY(companion, j, j - 1) = 1;
    }
    operands result = new_operands(task, (problem){.a = companion});
    *seconds = time_routine("geev", from, &result, 1);
    return read_eigenvalues(&result);
}

/* |c - c[0] prod (x - root)| / |c| over the coefficients, which by Parseval's identity is the same ratio over
 * the values at n + 1 points around the unit circle. Expanding the product would lose every digit. */
static double coefficient_error(dense c, dense roots)
{
    const long double turn = 8 * atanl(1);
    long double error = 0, norm = 0;
    for (idx k = 0; k < c.rows; k++) {
        precise x = cexpl((precise)I * turn * (long double)k / (long double)c.rows);
        precise value = (precise)c.data[0], factored = value;
        for (idx j = 0; j < roots.rows; j++) {
            value = value * x + (precise)c.data[j + 1];
            factored *= x - (precise)roots.data[j];
        }
        error = hypotl(error, cabsl(value - factored));
        norm = hypotl(norm, cabsl(value));
    }
    return (double)(error / norm);
}

static outcome measure(const bench_case *task, const library *from, bool is_judged)
{
    char p = task->precision;
    idx n = task->cols;
    dense c = load_matrix(p, stored_matrix(gaussian_matrix(n + 1, 1, p), p), n + 1, 1, n + 1);
    outcome result = {.errors = NO_ACCURACY};
    dense roots = (from->is_libqr ? by_libqr : by_companion)(task, from, c, &result.seconds);
    /* An ulp in each root already moves the coefficients by about n ulp, so the unit here is n^1.5 ulp. */
    if (is_judged)
        result.errors.backward = coefficient_error(c, roots) / (pow((double)n, 1.5) * ulp_of(p));
    return result;
}

const benchmark roots_benchmark = {routines, settle, measure};
