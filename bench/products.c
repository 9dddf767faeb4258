/* Times libqr's packed product beside the CBLAS's, on one thread, at the shapes that the drivers use.
 * There is a program for each precision; `make bench-products` runs them on each instruction set. */
#include "blas/product.h"
#include "core/settings.h"
#include "core/trace.h"

#include <cblas.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *use;
    idx m, n, k;
    operation op_a, op_b;
    real beta;
} shape;

enum { LEAST_TURNS = 7, MOST_TURNS = 101 };

static const shape shapes[] = {
    {"back-transformation", 1500, 1500, 1500, AS_IS, AS_IS, 0},
    {"merge", 500, 1000, 450, AS_IS, AS_IS, 0},
    {"small merge", 250, 250, 200, AS_IS, AS_IS, 0},
    {"rank-32 update", 1500, 1500, 32, AS_IS, ADJOINT, 1},
    {"rank-64 update", 2000, 1000, 64, AS_IS, ADJOINT, 1},
    {"block reflector, update", 2000, 1000, 64, AS_IS, AS_IS, 1},
    {"block reflector, weights", 64, 1500, 2000, ADJOINT, AS_IS, 0},
    {"panel", 2000, 64, 2000, AS_IS, AS_IS, 0},
    {"Cholesky", 1000, 1000, 1000, AS_IS, ADJOINT, 1},
    {"triangular solve", 500, 1000, 500, ADJOINT, AS_IS, 1},
    {"tall, weights", 200, 200, 10000, ADJOINT, AS_IS, 0},
    {"tall, vectors", 10000, 200, 200, AS_IS, AS_IS, 0},
};

static matrix random_operand(operation op, idx rows, idx cols, arena *scratch)
{
    const matrix a = op == AS_IS ? take_matrix(scratch, rows, cols) : take_matrix(scratch, cols, rows);
    if (!a.data)
        abort();
    for (idx i = 0; i < a.ld * a.cols; i++)
        a.data[i] = make_scalar((real)(drand48() - 0.5), (real)(drand48() - 0.5));
    return a;
}

static enum CBLAS_TRANSPOSE code_of(operation op)
{
    return op == AS_IS ? CblasNoTrans : CblasConjTrans;
}

static int ascending(const void *first, const void *second)
{
    return (*(const double *)first > *(const double *)second) -
           (*(const double *)first < *(const double *)second);
}

/* Prints a row, and returns libqr's rate over the CBLAS's. They take turns. The rates are the best, and the
 * ratio is the median over the turns, which a busy machine disturbs least. */
static double compare(const shape *s, arena *scratch)
{
    const matrix a = random_operand(s->op_a, s->m, s->k, scratch),
                 b = random_operand(s->op_b, s->k, s->n, scratch);
    const matrix c = random_operand(AS_IS, s->m, s->n, scratch);
    const scalar alpha = -1, beta = s->beta;
    double own = HUGE_VAL, theirs = HUGE_VAL;
    double ratios[MOST_TURNS];
    size_t turns = 0;
    for (const double end = seconds_now() + 0.3;
         turns < LEAST_TURNS || (turns < MOST_TURNS && seconds_now() < end);) {
        const double start = seconds_now();
        if (!dispatch(multiply_packed)(alpha, s->op_a, a, s->op_b, b, beta, c, scratch))
            abort();
        const double middle = seconds_now();
        QR_JOIN(cblas_, QR_LETTER, gemm)
        (CblasColMajor, code_of(s->op_a), code_of(s->op_b), (int)s->m, (int)s->n, (int)s->k,
         IF_COMPLEX(&) alpha, a.data, (int)a.ld, b.data, (int)b.ld, IF_COMPLEX(&) beta, c.data, (int)c.ld);
        const double their_time = seconds_now() - middle, own_time = middle - start;
        theirs = fmin(theirs, their_time);
        own = fmin(own, own_time);
        ratios[turns++] = their_time / own_time;
    }
    qsort(ratios, turns, sizeof *ratios, ascending);
    const double gigaflops = 2e-9 * (double)(PARTS * PARTS * s->m * s->n * s->k);
    printf("%-26s %c%c %5td %5td %5td %8.1f %8.1f %6.2f\n", s->use, "NTC"[s->op_a], "NTC"[s->op_b], s -> m,
           s -> n, s -> k, gigaflops / own, gigaflops / theirs, ratios[turns / 2]);
    return ratios[turns / 2];
}

int main(void)
{
    const size_t count = sizeof shapes / sizeof *shapes;
    double log_sum = 0;
    ensure_settings();
    printf(QR_QUOTE(QR_LETTER) "gemm on %-20s %5s %5s %5s %8s %8s %6s\n", isa_name(active_isa), "m", "n", "k",
           "libqr", "CBLAS", "ratio");
    for (size_t i = 0; i < count; i++) {
        arena scratch;
        arena_open(&scratch);
        log_sum += log(compare(shapes + i, &scratch));
        arena_close(&scratch);
    }
    printf("Rates are in Gflop/s. The geometric mean of the ratios is %.2f.\n\n",
           exp(log_sum / (double)count));
    return 0;
}
