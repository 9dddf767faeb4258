/* Chooses who does a matrix product, and shares it among tasks.
 *
 * No BLAS can be called safely from a pool of threads: some are not reentrant, some open a team for each
 * caller, and the only control is process-wide. So the CBLAS is called from the caller's thread alone, with
 * the threads that the program gave it, and tasks use libqr's own product. */
#include "blas/level1.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "blas/skinny.h"
#include "core/imports.h"
#include "core/settings.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"

#include <string.h>

typedef struct {
    scalar alpha, beta;
    operation op_a, op_b;
    matrix a, b, c;
    idx row_shares, col_shares; /* a task for each pair */
    bool is_large;
} general_product;

/* The CBLAS may have 32-bit or 64-bit integers. Complex factors go by address. */
typedef IF_REAL(real) IF_COMPLEX(const void *) cblas_factor;
#define CBLAS_GEMM(integer)                                                                                  \
    void (*)(int layout, int op_a, int op_b, integer m, integer n, integer k, cblas_factor alpha,            \
             const scalar *a, integer lda, const scalar *b, integer ldb, cblas_factor beta, scalar *c,       \
             integer ldc)

enum { CBLAS_COLUMN_MAJOR = 102, CBLAS_AS_IS = 111, CBLAS_TRANSPOSE, CBLAS_ADJOINT };

/* None if libqr's own product is to run. Only the baseline kernels lose to a BLAS on several threads. On one,
 * a BLAS matches the others only on real products, which for AVX-512 must be large in every dimension. */
static cblas_product chosen_cblas(idx least_dimension)
{
    const bool is_forced = settings.products == CBLAS_PRODUCTS, is_baseline = active_isa == ISA_BASELINE;
    const bool is_its_shape =
        !IS_COMPLEX && (active_isa != ISA_AVX512 || least_dimension >= 4 * tuned_packed_depth);
    if (is_in_task() || settings.products == OWN_PRODUCTS ||
        !(is_forced || is_baseline || (is_its_shape && has_linked_cblas() && thread_count() == 1)))
        return (cblas_product){0};
    const host_state host = current_host();
    if (!is_forced && (!host.is_blas_a_match || host.blas_threads > (is_baseline ? allowed_threads() : 1)))
        return (cblas_product){0};
    return host.cblas.of[strchr(GEMM_LETTERS, *QR_QUOTE(QR_LETTER)) - GEMM_LETTERS];
}

static int cblas_operation(operation op)
{
    return op == AS_IS ? CBLAS_AS_IS : op == ADJOINT && IS_COMPLEX ? CBLAS_ADJOINT : CBLAS_TRANSPOSE;
}

static bool multiply_by_cblas(const general_product *p, idx depth)
{
    if ((p->a.ld | p->a.cols | p->b.ld | p->b.cols | p->c.ld | p->c.cols) > INT32_MAX)
        return false;
    const cblas_product chosen = chosen_cblas(min(depth, min(p->c.rows, p->c.cols)));
    if (!chosen.gemm)
        return false;
#define MULTIPLY_IN(integer)                                                                                 \
    ((CBLAS_GEMM(integer))chosen.gemm)(                                                                      \
        CBLAS_COLUMN_MAJOR, cblas_operation(p->op_a), cblas_operation(p->op_b), (integer)p->c.rows,          \
        (integer)p->c.cols, (integer)depth, IF_COMPLEX(&) p->alpha, p->a.data, (integer)p->a.ld, p->b.data,  \
        (integer)p->b.ld, IF_COMPLEX(&) p->beta, p->c.data, (integer)p->c.ld)
    if (takes_wide_integers(&chosen))
        MULTIPLY_IN(int64_t);
    else
        MULTIPLY_IN(int32_t);
    return true;
}

/* Tasks are cut at multiples of the micro-tiles of all instruction sets. */
enum { ROW_UNIT = 24 * PARTS, COLUMN_UNIT = 8 };

/* The grid whose largest block is quickest. Fetching a row or column of the operands costs about as much as
 * 16 entries of C. */
static void choose_grid(general_product *p, idx tasks)
{
    const idx rows = divide_up(p->c.rows, ROW_UNIT), cols = divide_up(p->c.cols, COLUMN_UNIT);
    idx least = PTRDIFF_MAX;
    for (idx down = 1; down <= min(tasks, rows); down++) {
        const idx across = min(tasks / down, cols);
        const idx height = ROW_UNIT * divide_up(rows, down), width = COLUMN_UNIT * divide_up(cols, across);
        const idx cost = height * width + 16 * (height + width);
        if (cost < least) {
            least = cost;
            p->row_shares = down;
            p->col_shares = across;
        }
    }
}

static general_product share_of_product(general_product p, idx task)
{
    const index_range rows = share_of(p.c.rows, ROW_UNIT, task % p.row_shares, p.row_shares);
    const index_range cols = share_of(p.c.cols, COLUMN_UNIT, task / p.row_shares, p.col_shares);
    p.a = rows_of_operand(p.op_a, p.a, rows.first, length_of(rows));
    p.b = columns_of_operand(p.op_b, p.b, cols.first, length_of(cols));
    p.c = block_at(p.c, rows, cols);
    return p;
}

/* Returns false, and does nothing, if the product is not of a skinny kernel's kind. */
static bool multiply_if_skinny(const general_product *p)
{
    const idx depth = p->op_a == AS_IS ? p->a.cols : p->a.rows;
    if (depth == 0 || (p->beta != 0 && p->beta != 1))
        return false;
    if (p->op_a == AS_IS && min(depth, p->c.cols) <= SKINNY && im(p->alpha) == 0) {
        dispatch(multiply_skinny)(re(p->alpha), p->a, p->op_b, p->b, p->beta != 0, p->c);
        return true;
    }
    if (is_of_inner_products(p->op_a, p->op_b) && !p->is_large &&
        tuned_inner_product_ratio * min(p->c.rows, p->c.cols) <= depth) {
        dispatch(multiply_by_inner_products)(p->alpha, p->a, p->b, p->beta != 0, p->c);
        return true;
    }
    return false;
}

static void product_task(void *context, idx task)
{
    general_product p = *(const general_product *)context;
    if (p.row_shares * p.col_shares > 1)
        p = share_of_product(p, task);
    if (is_empty(p.c) || multiply_if_skinny(&p))
        return;
    arena *scratch = p.is_large ? thread_scratch() : NULL;
    if (!scratch || !dispatch(multiply_packed)(p.alpha, p.op_a, p.a, p.op_b, p.b, p.beta, p.c, scratch))
        dispatch(multiply_in_cache)(p.alpha, p.op_a, p.a, p.op_b, p.b, p.beta, p.c);
}

idx product_task_count(idx work)
{
    const idx tasks = task_count_for(work);
    return tasks > 1 && work > tuned_kernel_product_work && chosen_cblas(0).gemm ? 1 : tasks;
}

/* A sum in parts. Each part has a column of `partial` for its result, but for the first. */
typedef struct {
    const general_product *whole;
    idx depth;
    matrix partial;
} split_sum;

static matrix result_of_part(const split_sum *job, idx part)
{
    const matrix c = job->whole->c;
    return part == 0 ? c : view(column(job->partial, part - 1), c.rows, c.cols, c.rows);
}

static void sum_part(void *context, idx part)
{
    const split_sum *job = context;
    const general_product *p = job->whole;
    const index_range terms = share_of(job->depth, CACHE_LINE / sizeof(scalar), part, job->partial.cols + 1);
    multiply(p->alpha, p->op_a, columns_of_operand(p->op_a, p->a, terms.first, length_of(terms)), p->op_b,
             rows_of_operand(p->op_b, p->b, terms.first, length_of(terms)), part == 0 ? p->beta : 0,
             result_of_part(job, part));
}

static idx bytes_of_operands(const general_product *p)
{
    return (p->a.rows * p->a.cols + p->b.rows * p->b.cols + 2 * p->c.rows * p->c.cols) * (idx)sizeof(scalar);
}

/* The parts are tasks, or else follow each other. Returns false if there is no room for their results. */
static bool multiply_in_parts(const general_product *p, idx depth, idx parts, bool are_tasks)
{
    arena *scratch = thread_scratch();
    if (!scratch)
        return false;
    const arena_mark mark = mark_of(scratch);
    split_sum job = {p, depth, take_matrix(scratch, p->c.rows * p->c.cols, parts - 1)};
    if (!job.partial.data)
        return false;
    if (are_tasks)
        parallel_pass(bytes_of_operands(p), parts, sum_part, &job);
    for (idx part = 0; !are_tasks && part < parts; part++)
        sum_part(&job, part);
    add_columns_to(job.partial.data, trailing(job.partial, 0, 1));
    const matrix rest = result_of_part(&job, 1);
    for (idx j = 0; j < rest.cols; j++)
        add_multiple(rest.rows, 1, column(rest, j), column(p->c, j));
    release_to(scratch, mark);
    return true;
}

void multiply(scalar alpha, operation op_a, matrix a, operation op_b, matrix b, scalar beta, matrix c)
{
    const idx depth = op_a == AS_IS ? a.cols : a.rows, work = c.rows * c.cols * depth * PARTS * PARTS;
    const bool is_large = c.rows * c.cols * (idx)sizeof(scalar) > tuned_kernel_product_bytes ||
                          (work > tuned_kernel_product_work && min(c.rows, c.cols) >= tuned_serial_order);
    general_product p = {alpha, beta, op_a, op_b, a, b, c, 1, 1, is_large && min(depth, c.cols) > SKINNY};
    const idx tasks = task_count_for(work), longer = max(c.rows, c.cols);
    /* A small result of a long sum is shared by its terms, so that each task reads its own rows alone. */
    if (tasks > 1 && depth >= max(8, tasks / 2) * longer && multiply_in_parts(&p, depth, tasks, true))
        return;
    /* Products add up their terms in slabs already, so they can be longer than other sums. */
    if (depth > 8 * (idx)LONG_SUM && multiply_in_parts(&p, depth, 2, false))
        return;
    if (p.is_large && multiply_by_cblas(&p, depth))
        return;
    if (tasks > 1)
        choose_grid(&p, tasks);
    parallel_pass(bytes_of_operands(&p), p.row_shares * p.col_shares, product_task, &p);
}

void multiply_through(side where, matrix x, matrix c, matrix buffer)
{
    const idx lines = line_count(where, c), piece = line_count(where, buffer);
    for (idx first = 0; first < lines; first += piece) {
        matrix part = lines_of(where, c, range_from(first, min(piece, lines - first)));
        matrix copy = block(buffer, 0, 0, part.rows, part.cols);
        copy_matrix(part, copy);
        multiply(1, AS_IS, where == RIGHT ? copy : x, AS_IS, where == RIGHT ? x : copy, 0, part);
    }
}
