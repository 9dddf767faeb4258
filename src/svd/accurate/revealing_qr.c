#include "svd/accurate/revealing_qr.h"

#include "blas/shared_passes.h"
#include "blas/triangular.h"
#include "core/tasks.h"
#include "householder/factor.h"
#include "householder/pivoted_qr.h"
#include "householder/qr.h"
#include "schur/norm_estimate.h"
#include "svd/accurate/sizes.h"

/* Forward, or backward to undo them. A few columns at a time stay in cache. */
static void exchange_rows(const revealing_qr *f, bool undoes, matrix a)
{
    enum { WIDTH = 8 };
    for (idx first = 0; first < a.cols && f->sorted_rows > 0; first += WIDTH)
        for (idx step = 0; step < f->sorted_rows; step++) {
            const idx i = undoes ? f->sorted_rows - 1 - step : step, other = integer_at(f->row_swaps, i) - 1;
            for (idx j = first; j < min(first + WIDTH, a.cols); j++)
                SWAP(AT(a, i, j), AT(a, other, j));
        }
}

static void sort_rows(const revealing_qr *f, real *spare, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    real *sizes = spare ? spare : RESERVE(scratch, real, f->a.rows);
    dispatch(measure_rows)(f->a, sizes);
    for (idx i = 0; i < f->sorted_rows; i++) {
        const idx largest = i + dispatch(first_largest)(f->a.rows - i, sizes + i);
        set_integer(f->row_swaps, i, largest + 1);
        sizes[largest] = sizes[i];
    }
    exchange_rows(f, false, f->a);
    release_to(scratch, mark);
}

static idx rank_by(rank_rule rule, matrix r)
{
    const real floor = real_max(rule.floor, rule.share_of_first * abs1(AT(r, 0, 0)));
    real last = 0;
    for (idx i = 0; i < r.cols; i++) {
        const real size = abs1(AT(r, i, i));
        if (size == 0 || size < floor || size < rule.share_of_last * last)
            return i;
        last = size;
    }
    return r.cols;
}

void factor_revealing(revealing_qr *f, rank_rule rule, real *spare, arena *scratch)
{
    if (f->sorted_rows > 0)
        sort_rows(f, spare, scratch);
    if (!f->pivots.data) {
        enter_stage("QR factorisation");
        factor_qr(f->a, f->tau, scratch);
        f->rank = f->a.cols;
        return;
    }
    enter_stage("pivoted QR");
    for (idx j = 0; j < f->a.cols; j++)
        set_integer(f->pivots, j, 0);
    factor_qr_pivoted_in(spare, f->a, f->pivots, f->tau, scratch);
    f->rank = rank_by(rule, f->a);
}

/* T itself if it is UPPER, and otherwise T^H. */
typedef struct {
    triangle part;
    matrix t;
} scaled_triangle;

/* x <- (T^H T)^-1 x. */
static real solve_normal_equations(void *context, __attribute__((unused)) operation op, scalar *x)
{
    const scaled_triangle *s = context;
    const matrix b = view(x, s->t.rows, 1, s->t.rows);
    triangular_solve(LEFT, s->part, s->part == UPPER ? ADJOINT : AS_IS, s->t, b);
    triangular_solve(LEFT, s->part, s->part == UPPER ? AS_IS : ADJOINT, s->t, b);
    return 1;
}

real scaled_condition(const revealing_qr *f, side scaled, matrix room, arena *scratch)
{
    const idx n = f->rank;
    scaled_triangle s = {scaled == RIGHT ? UPPER : LOWER, square_at(room, 0, n)};
    shared_copy(scaled == RIGHT ? AS_IS : ADJOINT, square_at(f->a, 0, n), s.t);
    (scaled == RIGHT ? zero_below : zero_above)(s.t, 0);
    const arena_mark mark = mark_of(scratch);
    scalar *x = RESERVE(scratch, scalar, n);
    dispatch(normalize_columns)(s.t, (real *)x);
    const real reciprocal = estimate_reciprocal_norm(n, solve_normal_equations, &s, x);
    release_to(scratch, mark);
    return reciprocal > 0 ? 1 / sqrt(reciprocal) : (real)INFINITY; /* a solve has overflowed */
}

void expand_left_vectors(const revealing_qr *f, idx order, matrix u, arena *scratch)
{
    enter_stage("long vectors");
    unitary_factor q = {0};
    append_reflectors(&q, (reflectors){AS_QR, f->a, f->tau}, 0);
    expand_by_factor(LEFT, &q, order, u, scratch);
    exchange_rows(f, true, u);
}
