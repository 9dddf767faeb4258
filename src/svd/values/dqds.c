/* Singular values by the differential qd algorithm with shifts.
 *
 * A transform replaces B by the bidiagonal factor of B B^T - shift. All its quantities are positive, so the
 * eigenvalues of B^T B, plus the total of the shifts, stay those of the input to high relative accuracy. The
 * shift is Laguerre's lower bound on the smallest eigenvalue, which converges cubically and fails only by
 * rounding. Once the shifts have used up an eigenvalue, a pivot is flushed to zero and carries it to the end.
 *
 * Fernando and Parlett, Accurate singular values and differential qd algorithms (1994); Li, Gu and Parlett,
 * An improved dqds algorithm (2014).  LAPACK: xLASQ2, xLASQ3, xLASQ4. */
#include "svd/bidiagonal.h"
#include "svd/values/qd.h"

#include <string.h>

/* Transforms allowed per singular value; about 4 are usual. */
enum { TRANSFORM_LIMIT = 100 };

/* The rows from `end` on are done, and hold their eigenvalues in both arrays. Above the block under way the
 * two arrays agree, and an e <= 0 ends a block and holds minus the total of its shifts. */
typedef struct {
    qd_array current, other;
    idx first, end, budget;
    real total, total_error;
} qd_state;

static qd_array tail_from(qd_array a, idx first)
{
    return (qd_array){a.q + first, a.e + first};
}

static real laguerre_bound(idx n, inverse_traces traces)
{
    real order = (real)n, spread = real_max(order * traces.second - square(traces.first), 0);
    real bound = order / (traces.first + sqrt((order - 1) * spread));
    if (!(traces.second < SAFE_MAX / square(order)))
        bound = 1 / traces.first;
    return bound > 0 ? bound * (1 - (4 + sqrt(order)) * ULP) : 0;
}

static void reverse(real *x, idx n)
{
    for (idx i = 0; i < n / 2; i++)
        SWAP(x[i], x[n - 1 - i]);
}

/* Small values gather at the end, so a block starts with its smaller end there. */
static void open_block(qd_state *s)
{
    const qd_array a = s->current;
    for (s->first = s->end - 1; s->first > 0 && a.e[s->first - 1] > 0;)
        s->first--;
    s->total = fabs(a.e[s->end - 1]);
    s->total_error = 0;
    if (a.q[s->first] < a.q[s->end - 1]) {
        reverse(a.q + s->first, s->end - s->first);
        reverse(a.e + s->first, s->end - s->first - 1);
    }
}

/* Dropping the last e changes B B^T by e on the diagonal and by sqrt(e q) beside it. */
static bool last_has_converged(const qd_state *s)
{
    if (s->end - s->first == 1)
        return true;
    real e = s->current.e[s->end - 2], q = s->current.q[s->end - 1], allowed = ROUNDOFF * s->total;
    return e <= square(ROUNDOFF) * q || e * ((e + q) / allowed) <= allowed;
}

/* Tries the shift, then smaller ones, and takes the result as the current array. */
static bool transform(qd_state *s, real shift, qd_step *step)
{
    const idx n = s->end - s->first;
    for (int failures = 0;; failures++) {
        if (s->budget-- == 0)
            return false;
        bool is_spent = shift * (real)n <= ROUNDOFF * s->total;
        step->shift = is_spent ? 0 : shift;
        step->flush = is_spent ? ROUNDOFF * s->total : 0;
        step->total = s->total + (s->total_error + step->shift);
        if (dispatch(transform_qd)(n, tail_from(s->current, s->first), tail_from(s->other, s->first), step))
            break;
        shift *= failures == 0 ? (real)0.99 : failures == 1 ? (real)0.5 : 0;
    }
    s->total_error = (s->total_error + step->shift) - (step->total - s->total);
    s->total = step->total;
    SWAP(s->current, s->other);
    if (step->split > 0) {
        memcpy(s->other.q + s->first, s->current.q + s->first, step->split * sizeof(real));
        memcpy(s->other.e + s->first, s->current.e + s->first, step->split * sizeof(real));
        s->first += step->split;
    }
    return true;
}

static bool solve_block(qd_state *s)
{
    qd_step step = {0};
    real shift = 0;
    for (bool is_fresh = true;; is_fresh = false) {
        const idx rows = s->end - s->first;
        for (; s->end > s->first && last_has_converged(s); s->end--)
            s->other.q[s->end - 1] = s->current.q[s->end - 1] =
                s->total + (s->total_error + s->current.q[s->end - 1]);
        if (s->end == s->first)
            return true;
        if (!is_fresh)
            shift = s->end - s->first == rows ? laguerre_bound(rows, step.whole)
                                              : laguerre_bound(rows - 1, step.leading);
        if (!transform(s, shift, &step))
            return false;
    }
}

bool try_dqds(bidiagonal b, real *spare)
{
    const idx n = b.n;
    const real factor = normalizing_factor(largest_of_bidiagonal(b));
    qd_state s = {
        {spare, spare + n}, {spare + 2 * n, spare + 3 * n}, .end = n, .budget = TRANSFORM_LIMIT * n};
    bool is_going = square_bidiagonal(b, factor, s.current) > 0;
    memcpy(s.other.q, s.current.q, 2 * n * sizeof(real));
    while (is_going && s.end > 0) {
        open_block(&s);
        is_going = solve_block(&s);
    }
    if (is_going)
        take_roots_of_squares(b, factor, s.current.q);
    return is_going;
}
