#include "core/blas.h"

#include "core/blas_loops.h"
#include "core/threads.h"

#include <cblas.h>
#include <limits.h>

#define CBLAS(name) QR_JOIN(cblas_, QR_LETTER, name)
#define CBLAS_PAIR(real_name, complex_name) CBLAS(IF_REAL(real_name) IF_COMPLEX(complex_name))
#define cblas_gemm CBLAS(gemm)
#define cblas_trmm CBLAS(trmm)
#define cblas_hemm CBLAS_PAIR(symm, hemm)
#define cblas_herk CBLAS_PAIR(syrk, herk)
#define cblas_her2k CBLAS_PAIR(syr2k, her2k)
/* The CBLAS takes complex scalars by address. */
#define SCALAR(x) IF_COMPLEX (&)(x)
#define ARRAY(a) (a).data, (int)(a).ld

/* The arguments of any call but a general product, for its tasks. */
typedef struct {
    side where;
    triangle part;
    operation op_a;
    diagonal unit;
    scalar alpha, beta;
    matrix a, b, c;
    idx tasks;
} blas_job;

static enum CBLAS_TRANSPOSE operation_code(operation op)
{
    return op == AS_IS ? CblasNoTrans : op == ADJOINT && IS_COMPLEX ? CblasConjTrans : CblasTrans;
}

static enum CBLAS_UPLO triangle_code(triangle part)
{
    return part == UPPER ? CblasUpper : CblasLower;
}

static enum CBLAS_SIDE side_code(side where)
{
    return where == LEFT ? CblasLeft : CblasRight;
}

static enum CBLAS_DIAG diagonal_code(diagonal unit)
{
    return unit == UNIT_DIAGONAL ? CblasUnit : CblasNonUnit;
}

static idx inner_size(operation op, matrix a)
{
    return op == AS_IS ? a.cols : a.rows;
}

/* Whether the sizes can be narrowed to the CBLAS's integers. If not, blas_loops.h does the work. */
static bool fit_cblas(matrix a, matrix b, matrix c)
{
    return (a.ld | a.cols | b.ld | b.cols | c.ld | c.cols) <= INT_MAX;
}

static void run(task_body *body, blas_job job, idx inner)
{
    if (is_empty(job.c))
        return;
    job.tasks = task_count_for(job.c.rows * job.c.cols * inner * PARTS * PARTS);
    parallel_for(job.tasks, body, &job);
}

static void gemm(scalar alpha, operation op_a, matrix a, operation op_b, matrix b, scalar beta, matrix c)
{
    if (!fit_cblas(a, b, c))
        multiply_in_loops(alpha, op_a, a, op_b, b, beta, c);
    else if (!is_empty(c))
        cblas_gemm(CblasColMajor, operation_code(op_a), operation_code(op_b), (int)c.rows, (int)c.cols,
                   (int)inner_size(op_a, a), SCALAR(alpha), ARRAY(a), ARRAY(b), SCALAR(beta), ARRAY(c));
}

static void multiply_task(void *context, idx task)
{
    const general_product *whole = context;
    const general_product p = share_of_product(*whole, whole->c.rows > 2 * whole->c.cols, task);
    gemm(p.alpha, p.op_a, p.a, p.op_b, p.b, p.beta, p.c);
}

void blas_multiply(general_product p)
{
    parallel_for(p.tasks, multiply_task, &p);
}

static void triangular_multiply_task(void *context, idx task)
{
    const blas_job *job = context;
    matrix c = share_of_lines(job->where, job->c, task, job->tasks);
    const scalar one = 1;
    if (!fit_cblas(job->a, c, c))
        triangular_multiply_in_loops(job->where, job->part, job->op_a, job->unit, job->a, c);
    else if (!is_empty(c))
        cblas_trmm(CblasColMajor, side_code(job->where), triangle_code(job->part), operation_code(job->op_a),
                   diagonal_code(job->unit), (int)c.rows, (int)c.cols, SCALAR(one), ARRAY(job->a), ARRAY(c));
}

void triangular_multiply(side where, triangle part, operation op, diagonal unit, matrix t, matrix b)
{
    run(triangular_multiply_task, (blas_job){where, part, op, .unit = unit, .a = t, .c = b}, t.rows / 2);
}

static void hermitian_multiply_task(void *context, idx task)
{
    const blas_job *job = context;
    matrix b = share_of_lines(job->where, job->b, task, job->tasks);
    matrix c = share_of_lines(job->where, job->c, task, job->tasks);
    if (!fit_cblas(job->a, b, c))
        hermitian_multiply_in_loops(job->where, job->part, job->alpha, job->a, b, job->beta, c);
    else if (!is_empty(c))
        cblas_hemm(CblasColMajor, side_code(job->where), triangle_code(job->part), (int)c.rows, (int)c.cols,
                   SCALAR(job->alpha), ARRAY(job->a), ARRAY(b), SCALAR(job->beta), ARRAY(c));
}

void hermitian_multiply(side where, triangle part, scalar alpha, matrix a, matrix b, scalar beta, matrix c)
{
    run(hermitian_multiply_task,
        (blas_job){where, part, .alpha = alpha, .beta = beta, .a = a, .b = b, .c = c}, a.rows);
}

/* A range of columns: a triangle on the diagonal, and the rectangle above or below it. */
static void update_task(void *context, idx task)
{
    const blas_job *job = context;
    const share own = share_of_triangle(job->part, job->c.cols, task, job->tasks);
    const idx first = own.first, count = own.count;
    if (count == 0)
        return;
    operation op = job->op_a, op_h = op == AS_IS ? ADJOINT : AS_IS;
    idx top = job->part == UPPER ? 0 : first + count, height = job->part == UPPER ? first : job->c.rows - top;
    matrix square_part = block(job->c, first, first, count, count),
           rest = block(job->c, top, first, height, count);
    matrix a = rows_of_operand(op, job->a, first, count), a_rest = rows_of_operand(op, job->a, top, height);
    if (!job->b.data) {
        cblas_herk(CblasColMajor, triangle_code(job->part), operation_code(op), (int)count,
                   (int)inner_size(op, a), re(job->alpha), ARRAY(a), 1, ARRAY(square_part));
        gemm(job->alpha, op, a_rest, op_h, a, 1, rest);
        return;
    }
    matrix b = rows_of_operand(op, job->b, first, count), b_rest = rows_of_operand(op, job->b, top, height);
    cblas_her2k(CblasColMajor, triangle_code(job->part), operation_code(op), (int)count,
                (int)inner_size(op, a), SCALAR(job->alpha), ARRAY(a), ARRAY(b), 1, ARRAY(square_part));
    gemm(job->alpha, op, a_rest, op_h, b, 1, rest);
    gemm(job->alpha, op, b_rest, op_h, a, 1, rest);
}

void hermitian_update(triangle part, real alpha, operation op, matrix a, matrix c)
{
    hermitian_update2(part, alpha, op, a, NO_MATRIX, c);
}

/* A BLAS should ignore these imaginary parts and leave them zero, but BLIS computes with them. */
static void make_diagonal_real(matrix c)
{
    for (idx j = 0; IS_COMPLEX && j < c.cols; j++)
        AT(c, j, j) = re(AT(c, j, j));
}

void hermitian_update2(triangle part, real alpha, operation op, matrix a, matrix b, matrix c)
{
    make_diagonal_real(c);
    if (!fit_cblas(a, b, c))
        hermitian_update_in_loops(part, alpha, op, a, b, c);
    else if (inner_size(op, a) > 0)
        run(update_task, (blas_job){.part = part, .op_a = op, .alpha = alpha, .a = a, .b = b, .c = c},
            inner_size(op, a));
    make_diagonal_real(c);
}
