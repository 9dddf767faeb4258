/* The implicit QR iteration with vectors. It runs on d and e alone and hands each sweep to a rotation queue,
 * which applies many at a time; symmetric/iterate/qr_iteration.h has the shifts and the deflation. */
#include "symmetric/iterate/sweeps.h"
#include "symmetric/tridiagonal_eigen.h"

/* Rotations that wait on the stack, when there is no room for a whole sweep. */
enum { SHORT_RUN = 64 };

typedef struct {
    rotation_queue queue;
    real *c, *s;
    idx capacity;
    bool is_refined;
} sweep_recorder;

/* See turn_further. What is dropped would join the last row to the last but two. */
static void deflate_early(sweep_path rows, real *c, real *s)
{
    const idx step = rows.step;
    real *d = rows.d + (rows.length - 1) * step, *e = rows.e + (rows.length - 1) * step;
    const real angle = e[0] / (d[0] - d[step]);
    if (!(square(angle) <= ROUNDOFF &&
          square(angle * e[-step]) <= square(ROUNDOFF) * fabs(d[-step] * d[step])))
        return;
    turn_further((real)step * angle, c, s);
    d[0] += angle * e[0];
    d[step] -= angle * e[0];
    e[0] = 0;
}

static real implicit_sweep(sweep_path rows, real shift, void *vectors)
{
    const sweep_recorder *recorder = vectors;
    bulge state = start_bulge(rows, shift);
    for (idx first = 0; first < rows.length; first += recorder->capacity) {
        const idx count = min(recorder->capacity, rows.length - first);
        dispatch(chase_tridiagonal_bulge)(rows, &state, first, count, recorder->c, recorder->s);
        const idx last = rows.step > 0 ? count - 1 : 0;
        if (recorder->is_refined && first + count == rows.length)
            deflate_early(rows, recorder->c + last, recorder->s + last);
        queue_sweep(&recorder->queue, rows.step > 0 ? FORWARD : BACKWARD,
                    rows.step > 0 ? rows.first_row + first : rows.first_row - first - count, count,
                    recorder->c, recorder->s);
    }
    return state.smallest;
}

static void queue_rotation(idx row, real c, real s, void *vectors)
{
    const sweep_recorder *recorder = vectors;
    queue_sweep(&recorder->queue, FORWARD, row, 1, &c, &s);
}

bool tridiagonal_qr(tridiagonal t, vector_set vectors, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    enter_stage("implicit QR");
    real short_run[2 * SHORT_RUN];
    real *whole_sweep = t.n > SHORT_RUN ? RESERVE(scratch, real, 2 * (t.n - 1)) : NULL;
    real *run = whole_sweep ? whole_sweep : short_run;
    const idx capacity = whole_sweep ? t.n - 1 : SHORT_RUN;
    sweep_recorder recorder = {queue_open(vectors, scratch), run, run + capacity, capacity,
                               t.n >= tuned_unsteady_signs_order};

    const qr_variant variant = {.height = IMPLICIT_HEIGHT,
                                .refines = recorder.is_refined,
                                .sweep = implicit_sweep,
                                .rotate = queue_rotation};
    const bool converged = run_qr_iteration(variant, t, &recorder);
    for (idx j = 0; converged && j + 1 < t.n; j++) {
        const idx smallest = smallest_from(t.n, t.d, j);
        SWAP(t.d[j], t.d[smallest]);
        if (smallest != j)
            queue_swap(&recorder.queue, j, smallest);
    }
    queue_close(&recorder.queue);
    release_to(scratch, mark);
    return converged;
}
