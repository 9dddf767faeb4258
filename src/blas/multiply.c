/* Chooses who does a matrix product, and shares it among tasks.
 *
 * No BLAS can be called safely from a pool of threads: some are not reentrant, some open a team for each
 * caller, and the only control is process-wide. So the CBLAS is called from the caller's thread alone, with
 * the threads that the program gave it, and tasks use libqr's own product. */
#include "blas/level1.h"
#include "blas/product.h"
#include "core/imports.h"
#include "core/settings.h"
#include "core/threads.h"
#include "core/tuning/shared.h"

#include <string.h>

typedef struct {
    scalar alpha, beta;
    operation op_a, op_b;
    matrix a, b, c;
    idx tasks;
    bool is_large;
} general_product;

/* The CBLAS may have 32-bit or 64-bit integers. Passing 64 bits serves both: on x86-64 and AArch64 an
 * argument has a register or stack slot to itself, and a narrow one is its low half. Complex factors go by
 * address. */
typedef IF_REAL(real) IF_COMPLEX(const void *) cblas_factor;
typedef void cblas_gemm(int64_t layout, int64_t op_a, int64_t op_b, int64_t m, int64_t n, int64_t k,
                        cblas_factor alpha, const scalar *a, int64_t lda, const scalar *b, int64_t ldb,
                        cblas_factor beta, scalar *c, int64_t ldc);

enum { CBLAS_COLUMN_MAJOR = 102, CBLAS_AS_IS = 111, CBLAS_TRANSPOSE, CBLAS_ADJOINT };

/* NULL if libqr's own product is to run. Only the baseline kernels lose to a BLAS on several threads. */
static cblas_gemm *chosen_cblas(void)
{
    const bool is_forced = settings.products == CBLAS_PRODUCTS, is_baseline = active_isa == ISA_BASELINE;
    if (is_in_task() || settings.products == OWN_PRODUCTS ||
        !(is_forced || is_baseline || (has_linked_cblas() && thread_count() == 1)))
        return NULL;
    const host_state host = current_host();
    if (!is_forced && (!host.is_blas_a_match || host.blas_threads > (is_baseline ? allowed_threads() : 1)))
        return NULL;
    return (cblas_gemm *)host.cblas.gemm[strchr(GEMM_LETTERS, *QR_QUOTE(QR_LETTER)) - GEMM_LETTERS];
}

static int64_t cblas_operation(operation op)
{
    return op == AS_IS ? CBLAS_AS_IS : op == ADJOINT && IS_COMPLEX ? CBLAS_ADJOINT : CBLAS_TRANSPOSE;
}

static bool multiply_by_cblas(const general_product *p, idx depth)
{
    const bool fits = (p->a.ld | p->a.cols | p->b.ld | p->b.cols | p->c.ld | p->c.cols) <= INT32_MAX;
    cblas_gemm *gemm = fits ? chosen_cblas() : NULL;
    if (gemm)
        gemm(CBLAS_COLUMN_MAJOR, cblas_operation(p->op_a), cblas_operation(p->op_b), p->c.rows, p->c.cols,
             depth, IF_COMPLEX(&) p->alpha, p->a.data, p->a.ld, p->b.data, p->b.ld, IF_COMPLEX(&) p->beta,
             p->c.data, p->c.ld);
    return gemm != NULL;
}

/* A task's rows or columns of the product, cut at multiples of the micro-tiles of all instruction sets. */
static general_product share_of_product(general_product p, idx task)
{
    if (p.c.rows > p.c.cols) {
        const index_range rows = share_of(p.c.rows, 24, task, p.tasks);
        p.a = rows_of_operand(p.op_a, p.a, rows.first, length_of(rows));
        p.c = rows_in(p.c, rows);
    } else {
        const index_range cols = share_of(p.c.cols, 8, task, p.tasks);
        p.b = columns_of_operand(p.op_b, p.b, cols.first, length_of(cols));
        p.c = columns_in(p.c, cols);
    }
    return p;
}

static void product_task(void *context, idx task)
{
    const general_product p = share_of_product(*(const general_product *)context, task);
    if (is_empty(p.c))
        return;
    arena *scratch = p.is_large ? thread_scratch() : NULL;
    if (!scratch || !dispatch(multiply_packed)(p.alpha, p.op_a, p.a, p.op_b, p.b, p.beta, p.c, scratch))
        dispatch(multiply_in_cache)(p.alpha, p.op_a, p.a, p.op_b, p.b, p.beta, p.c);
}

idx product_task_count(idx work)
{
    const idx tasks = task_count_for(work);
    return tasks > 1 && work > tuned_kernel_product_work && chosen_cblas() ? 1 : tasks;
}

/* The second half of a long sum gets a result of its own. Returns false if there is no room for that. */
static bool multiply_by_halves(const general_product *p, idx depth)
{
    arena *scratch = thread_scratch();
    if (!scratch)
        return false;
    const arena_mark mark = mark_of(scratch);
    const idx half = round_up(depth / 2, CACHE_LINE), rest = depth - half;
    const matrix second = take_matrix(scratch, p->c.rows, p->c.cols);
    if (!second.data)
        return false;
    multiply(p->alpha, p->op_a, columns_of_operand(p->op_a, p->a, 0, half), p->op_b,
             rows_of_operand(p->op_b, p->b, 0, half), p->beta, p->c);
    multiply(p->alpha, p->op_a, columns_of_operand(p->op_a, p->a, half, rest), p->op_b,
             rows_of_operand(p->op_b, p->b, half, rest), 0, second);
    for (idx j = 0; j < second.cols; j++)
        add_multiple(second.rows, 1, column(second, j), column(p->c, j));
    release_to(scratch, mark);
    return true;
}

void multiply(scalar alpha, operation op_a, matrix a, operation op_b, matrix b, scalar beta, matrix c)
{
    const idx depth = op_a == AS_IS ? a.cols : a.rows, work = c.rows * c.cols * depth * PARTS * PARTS;
    const bool is_large = c.rows * c.cols * (idx)sizeof(scalar) > tuned_kernel_product_bytes ||
                          (work > tuned_kernel_product_work && min(c.rows, c.cols) >= tuned_thin_product);
    general_product p = {alpha, beta, op_a, op_b, a, b, c, task_count_for(work), is_large && depth > 0};
    /* Products add up their terms in slabs already, so they can be longer than other sums. */
    if (depth > 8 * (idx)LONG_SUM && multiply_by_halves(&p, depth))
        return;
    if (!p.is_large || !multiply_by_cblas(&p, depth))
        parallel_for(p.tasks, product_task, &p);
}
