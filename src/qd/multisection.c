/* All eigenvalues of B^T B at once, as the roots of its characteristic polynomial.
 *
 * Each round samples the polynomial at one point for every root that is still sought; the samples are
 * independent, so they fill vector lanes and threads. Their Sturm counts keep a bracket around each root. The
 * next point is the end of a step that some sample proposed, which converges cubically, or else divides the
 * bracket evenly among the roots in it. The relative accuracy is that of dqds.
 *
 * Li and Zeng, The Laguerre iteration in solving the symmetric tridiagonal eigenproblem, revisited (1994). */
#include "qd/multisection.h"

#include "core/tasks.h"

/* A round halves every bracket or the step within it, so this is never reached. */
enum { ROUND_LIMIT = 400 };

/* Within this relative distance of a cluster, rounding may point a step at the wrong root. */
#define NOISE (BY_WIDTH(32, 4096) * ULP)

typedef struct {
    real low, high;
    real proposal; /* the next point to try, or the root once it is found */
    real step;     /* the length of the last step above the noise; 0 once the root is found */
    bool is_step;  /* the proposal is the end of that step */
} root_search;

typedef struct {
    idx n;
    qd_array a;
    root_search *roots; /* increasing; there is one more at each end */
    real *points;
    sample_list samples;
    idx count, tasks;
    atomic_bool has_failed;
} search;

static void sample_task(void *context, idx task)
{
    search *s = context;
    const index_range part = share_of(s->count, CACHE_LINE / sizeof(real) * 2, task, s->tasks);
    const sample_list list = {s->points + part.first, s->samples.below + part.first,
                              s->samples.step + part.first};
    if (!dispatch(sample_characteristic)(s->n, s->a, list, length_of(part)))
        s->has_failed = true;
}

static bool take_samples(search *s)
{
    s->tasks = task_count_for(10 * s->n * s->count);
    parallel_for(s->tasks, sample_task, s);
    return !s->has_failed;
}

/* A step of length p falls short by about c p^3, with the same c the next time. So once a step has been
 * followed by a much shorter one, the error after that one is known. */
static bool ends_search(const root_search *root, real x, real length)
{
    const real ratio = length / root->step;
    return root->is_step & (x == root->proposal) & (ratio < (real)0.05) & (length < x / 256) &
           (4 * length * ratio * square(ratio) <= ROUNDOFF * x);
}

static void learn_from(search *s, real x, idx below, real step)
{
    root_search *above = s->roots + below, *target = above - (signbit(step) != 0);
    above->low = real_max(above->low, x);
    above[-1].high = real_min(above[-1].high, x);
    const real length = fabs(step);
    if (!(length < target->step / 2))
        return;
    if (ends_search(target, x, length)) {
        target->proposal = x + step;
        target->step = 0;
    } else if (length > NOISE * x) {
        *target = (root_search){target->low, target->high, x + step, length, true};
    } else { /* overshoot, so that the counts close the bracket */
        target->proposal = x + copysign(length + ULP * x, step);
        target->is_step = false;
    }
}

/* What bounds a root bounds those beyond it too. */
static void share_bounds(const search *s)
{
    real low = 0, high = REAL_MAX;
    for (idx i = 0; i < s->n; i++) {
        root_search *rising = s->roots + i, *falling = s->roots + s->n - 1 - i;
        rising->low = low = real_max(rising->low, low);
        falling->high = high = real_min(falling->high, high);
    }
}

/* Point number `rank` of `count` that divide a bracket, evenly in the exponent if it is wide. */
static real dividing_point(root_search root, idx rank, idx count)
{
    const real fraction = (real)(rank + 1) / (real)(count + 1);
    if (root.high <= 64 * root.low)
        return root.low + fraction * (root.high - root.low);
    return count == 1 ? sqrt(root.low) * sqrt(root.high) : root.low * pow(root.high / root.low, fraction);
}

static void choose_points(search *s)
{
    s->count = 0;
    for (idx i = 0, first = 0, end = 0; i < s->n; i++) {
        root_search *root = s->roots + i;
        if (root->step == 0)
            continue;
        if (root->proposal > root->low && root->proposal < root->high) {
            s->points[s->count++] = root->proposal;
        } else if (root->high - root->low <= 3 * ULP * root->high) {
            root->proposal = (root->low + root->high) / 2;
            root->step = 0;
        } else {
            if (i >= end)
                for (first = i, end = i + 1; end < s->n && s->roots[end].low < root->high;)
                    end++;
            s->points[s->count++] = dividing_point(*root, i - first, end - first);
        }
    }
}

/* The first points are even in the singular values, which suits most spectra. */
static void start_search(search *s, real lowest)
{
    real q = 0, e = 0;
    for (idx i = 0; i < s->n; i++) {
        q = real_max(q, s->a.q[i]);
        e = real_max(e, s->a.e[i]);
    }
    const real norm = (sqrt(q) + sqrt(e)) * (1 + 16 * ULP), spacing = norm / (real)(s->n + 1);
    for (idx i = -1; i <= s->n; i++)
        s->roots[i] = (root_search){lowest, square(norm), 0, REAL_MAX, false};
    for (idx i = 0; i < s->n; i++)
        s->points[i] = square(((real)i + (real)0.5) * spacing);
    s->count = s->n;
}

/* Replaces the q of an unreduced block with its eigenvalues, which are all above `lowest`. */
static bool solve_block(search *s, real lowest)
{
    start_search(s, lowest);
    for (int round = 0; s->count > 0; round++) {
        if (round == ROUND_LIMIT || !take_samples(s))
            return false;
        for (idx k = 0; k < s->count; k++)
            learn_from(s, s->points[k], s->samples.below[k], s->samples.step[k]);
        share_bounds(s);
        choose_points(s);
    }
    for (idx i = 0; i < s->n; i++)
        s->a.q[s->n - 1 - i] = s->roots[i].proposal;
    return true;
}

static bool find_squares(idx n, qd_array squares, real lowest, search *s)
{
    for (idx first = 0, last = 0; last < n; last++) {
        if (squares.e[last] > square(ROUNDOFF) * lowest)
            continue;
        s->n = last + 1 - first;
        s->a = (qd_array){squares.q + first, squares.e + first};
        if (s->n > 1 && !solve_block(s, lowest))
            return false;
        first = last + 1;
    }
    return true;
}

bool multisect_qd(idx n, qd_array a, real lowest, real *spare, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    root_search *roots = TAKE(scratch, root_search, n + 2);
    search s = {.roots = roots ? roots + 1 : NULL,
                .points = spare,
                .samples = {spare, TAKE(scratch, int, n), spare + n}};
    const bool is_done = s.roots && s.samples.below && find_squares(n, a, lowest, &s);
    release_to(scratch, mark);
    return is_done;
}
