/* Least squares on stacks, with the residuals that NumPy and PyTorch return. */
#include "api/call.h"
#include "bindings/native/stacks.h"
#include "blas/level1.h"
#include "blas/product.h"

enum { A, B, X, VALUES, RANKS, RESIDUALS };

/* A member is op(stored). */
typedef struct {
    operation op;
    matrix stored;
} member;

static member member_at(const request *given, int i, idx k)
{
    const idx ld = LD(scalar, i);
    const scalar *data = MEMBER(scalar, i, k);
    return ld < 0 ? (member){TRANSPOSE, view(data, COLS(i), ROWS(i), -ld)}
                  : (member){AS_IS, view(data, ROWS(i), COLS(i), ld)};
}

typedef struct {
    const request *given;
    arena *callers_scratch;
    atomic_bool lacks_room;
} residual_job;

static void find_residuals(void *context, index_range share)
{
    residual_job *job = context;
    const request *given = job->given;
    arena *scratch = thread_scratch() ? thread_scratch() : job->callers_scratch;
    const matrix misfit = take_matrix(scratch, ROWS(B), COLS(B));
    if (!misfit.data)
        job->lacks_room = true;
    for (idx k = share.first; misfit.data && k < share.end; k++) {
        const member a = member_at(given, A, k), b = member_at(given, B, k), x = member_at(given, X, k);
        dispatch(copy_operand)(b.op, b.stored, misfit);
        if (COLS(A) > 0)
            multiply(-1, a.op, a.stored, x.op, x.stored, 1, misfit);
        for (idx j = 0; j < misfit.cols; j++)
            MEMBER(real, RESIDUALS, k)[j] = sum_of_squares(misfit.rows, column(misfit, j));
    }
}

/* a, b, x, s, ranks, the squared residuals; rcond */
STACK_ROUTINE(lstsq)
{
    const qr_status status = API(lstsq_batch)(
        given->count, ROWS(A), COLS(A), COLS(B), MATRICES(scalar, A), MATRICES(scalar, B),
        (real)given->options[0], MATRICES(scalar, X), LISTS(real, VALUES), DATA(idx, RANKS), NULL);
    if (status.code != QR_OK || !DATA(real, RESIDUALS))
        return status;
    api_call call;
    START_AS(&call, lstsq_residuals);
    residual_job job = {given, &call.scratch, false};
    if (proceed(&call, ROWS(B), given->count * COLS(B))) {
        call.span.members = given->count;
        parallel_shares(given->count * ROWS(A) * COLS(A) * (idx)sizeof(scalar), given->count, 1,
                        find_residuals, &job);
    }
    conclude(&call, job.lacks_room ? OUT_OF_MEMORY : SOLVED);
    return finish(&call);
}
