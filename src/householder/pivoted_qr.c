/* Businger and Golub's rule needs the norm of every remaining column at every step, which costs a
 * pass over the matrix. But these norms only fall, so an outdated one is an upper bound. Within a
 * panel, only the columns whose bound could still win are brought up to date, and all the rest of
 * the work is in matrix products. */
#include "householder/pivoted_qr.h"

#include "blas/entrywise.h"
#include "blas/product.h"
#include "core/isa.h"
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "householder/column_norms.h"
#include "householder/padded/padded.h"
#include "householder/qr.h"
#include "householder/skinny_block.h"

#include <string.h>

enum { WIDEST_PANEL = 64 };

typedef struct {
    matrix a;
    integer_array pivots;
    scalar *tau;
    column_norms norms;
} pivoted_matrix;

/* Columns beyond the panel's own still hold what they held when it began. */
typedef struct {
    const pivoted_matrix *whole;
    idx first, width;  /* its first row and column, and its reflectors so far */
    block_reflector h; /* from row `first` on */
    matrix q;          /* the first columns of I - V T V^H */
    uint8_t *counted;  /* for each column, the reflectors for which its norm allows */
    idx leader;        /* a column whose norm is up to date; the pivot beats it */
} panel;

static void measure(const pivoted_matrix *p, idx first_row, index_range columns)
{
    dispatch(measure_columns)(columns_in(trailing(p->a, first_row, 0), columns),
                              norms_from(p->norms, columns.first));
}

/* Takes some entries of R out of column j's norm. Returns false, and leaves it, if half its
 * digits would cancel. */
static bool downdate(const pivoted_matrix *p, idx j, idx count, const scalar *entries)
{
    const real norm = p->norms.now[j];
    if (norm == 0 || count == 0)
        return true;
    const real inverse = 1 / norm;
    real kept = 1;
    for (idx i = 0; i < count; i++)
        kept -= abs_squared(entries[i] * inverse);
    if (!(kept * square(norm / p->norms.measured[j]) > TRUSTED_SHARE))
        return false;
    p->norms.now[j] = norm * sqrt(kept);
    return true;
}

static idx first_longest(const pivoted_matrix *p, idx from)
{
    return from + dispatch(first_largest)(p->a.cols - from, p->norms.now + from);
}

static void exchange(const pivoted_matrix *p, idx j, idx k)
{
    if (j == k)
        return;
    exchange_integers(p->pivots, j, k);
    dispatch(exchange_columns)(p->a.rows, column(p->a, j), column(p->a, k));
}

static void bring_to_front(const pivoted_matrix *p, idx k, idx pivot)
{
    exchange(p, k, pivot);
    p->norms.now[pivot] = p->norms.now[k];
    p->norms.measured[pivot] = p->norms.measured[k];
}

static void factor_column(const pivoted_matrix *p, idx k)
{
    dispatch(factor_qr_unblocked)(block(p->a, k, k, p->a.rows - k, 1), p->tau + k);
}

/* The last column needs no norm. */
static void take_plain_step(const pivoted_matrix *p, idx k, arena *scratch)
{
    const matrix rest = trailing(p->a, k, k + 1);
    if (rest.cols > 0)
        bring_to_front(p, k, first_longest(p, k));
    if (rest.rows * (rest.cols + 1) <= tuned_skinny_block_work)
        dispatch(take_qr_step)(trailing(p->a, k, k), p->tau + k);
    else
        factor_qr_and_apply(block(p->a, k, k, rest.rows, 1), rest, p->tau + k, scratch);
    if (rest.rows > 1 && rest.cols > 1)
        dispatch(drop_first_row)(rest, norms_from(p->norms, k + 1));
}

/* Returns whether column j's norm is up to date. Its entries of R are those of Q^H a. */
static bool catch_up(const panel *s, idx j)
{
    scalar entries[WIDEST_PANEL];
    const idx missed = s->width - s->counted[j];
    if (missed > 0 && s->whole->norms.now[j] != 0) {
        dispatch(adjoint_product)(column_range(s->q, s->counted[j], missed), &AT(s->whole->a, s->first, j),
                                  entries);
        if (!downdate(s->whole, j, missed, entries))
            return false;
    }
    s->counted[j] = (uint8_t)s->width;
    return true;
}

/* Of equal norms the first wins, so the others are no rivals. */
static bool is_ahead(const real *norms, idx j, idx other)
{
    return norms[j] >= norms[other] && (norms[j] > norms[other] || j < other);
}

static void catch_up_rivals(void *context, index_range share)
{
    const panel *s = context;
    const real *norms = s->whole->norms.now;
    idx leader = s->leader;
    for (idx j = s->first + s->width + share.first; j < s->first + s->width + share.end; j++)
        if (is_ahead(norms, j, leader) && catch_up(s, j) && is_ahead(norms, j, leader))
            leader = j;
}

/* Returns -1 if that cannot be told without the columns themselves. */
static idx choose_pivot(panel *s)
{
    const idx k = s->first + s->width, remaining = s->whole->a.cols - k,
              favourite = first_longest(s->whole, k);
    if (s->counted[favourite] == s->width)
        return favourite;
    if (!catch_up(s, favourite))
        return -1;
    s->leader = favourite;
    /* Of random columns, about one in eight is a rival. */
    parallel_shares(remaining / 8 * s->q.rows * (idx)sizeof(scalar), remaining, CACHE_LINE, catch_up_rivals,
                    s);
    const idx pivot = first_longest(s->whole, k);
    return s->counted[pivot] == s->width ? pivot : -1;
}

/* Finds the next reflector, and the new columns of V, T and Q. */
static void extend_panel(panel *s)
{
    const idx i = s->width++, k = s->first + i, rows = s->q.rows;
    const matrix v = column_range(s->h.v, 0, i), t = square_at(s->h.t, 0, i);
    scalar *x = &AT(s->whole->a, s->first, k), overlaps[WIDEST_PANEL], weights[WIDEST_PANEL];
    /* x <- x - V T^H V^H x */
    dispatch(adjoint_product)(v, x, overlaps);
    dispatch(adjoint_product)(t, overlaps, weights);
    dispatch(add_product)(-1, v, weights, x);
    factor_column(s->whole, k);

    scalar *new_v = column(s->h.v, i), *new_t = column(s->h.t, i), *new_q = column(s->q, i);
    memset(new_v, 0, i * sizeof(scalar));
    memcpy(new_v + i, x + i, (rows - i) * sizeof(scalar));
    new_v[i] = 1;
    /* t = -tau T V^H v */
    dispatch(adjoint_product)(v, new_v, overlaps);
    memset(new_t, 0, s->h.t.rows * sizeof(scalar));
    dispatch(add_product)(-s->whole->tau[k], t, overlaps, new_t);
    new_t[i] = s->whole->tau[k];
    if (s->width == s->q.cols)
        return;
    /* q = e - V T V^H e, for the unit vector e of row i */
    for (idx l = 0; l <= i; l++) {
        overlaps[l] = conjugate(AT(s->h.v, i, l));
        weights[l] = 0;
    }
    dispatch(add_product)(1, square_at(s->h.t, 0, i + 1), overlaps, weights);
    memset(new_q, 0, rows * sizeof(scalar));
    new_q[i] = 1;
    dispatch(add_product)(-1, column_range(s->h.v, 0, i + 1), weights, new_q);
}

static void factor_panel(panel *s, scalar *products)
{
    const pivoted_matrix *p = s->whole;
    memset(s->counted, 0, p->a.cols);
    for (idx pivot; s->width < s->q.cols && (pivot = choose_pivot(s)) >= 0; extend_panel(s)) {
        bring_to_front(p, s->first + s->width, pivot);
        s->counted[pivot] = s->counted[s->first + s->width];
    }
    const idx end = s->first + s->width;
    const matrix v = column_range(s->h.v, 0, s->width);
    const idx rows = dispatch(rows_in_use)(v);
    apply_block_reflector(LEFT, ADJOINT,
                          (block_reflector){row_range(v, 0, rows), .t = square_at(s->h.t, 0, s->width)},
                          block(p->a, s->first, end, rows, p->a.cols - end), products);
    for (idx j = end; j < p->a.cols; j++)
        if (!downdate(p, j, s->width - s->counted[j], &AT(p->a, s->first + s->counted[j], j)))
            measure(p, end, range_from(j, 1));
}

/* A step passes four times over V, so a panel must be narrow beside the matrix. A narrow one also has fewer
 * rivals, which is worth more passes over A if the cache feeds the kernels. Returns 0 if none pays. */
static idx panel_width(idx rows, idx cols)
{
    const bool is_fed =
        active_vector_bytes() < CACHE_LINE && 3 * rows * cols * (idx)sizeof(scalar) <= shared_cache_bytes;
    const idx most = min(divide_up(narrow_panel(), is_fed ? 2 : 1), WIDEST_PANEL);
    const idx width = min(most, min(min(rows / 2, cols), cols / 16 * 2 + 2));
    return 4 * rows * cols >= tuned_factor_unblocked_entries && width >= min(4, narrow_panel() / 2) ? width
                                                                                                    : 0;
}

/* Goes on from step k for as long as panels pay and there is room. Returns the step reached. */
static idx factor_by_panels(const pivoted_matrix *p, idx k, arena *scratch)
{
    const idx m = p->a.rows, n = p->a.cols, widest = panel_width(m - k, n - k);
    if (widest == 0)
        return k;
    const matrix v = take_matrix(scratch, m, widest), q = take_matrix(scratch, m, widest),
                 t = take_matrix(scratch, widest, widest);
    scalar *products = TAKE(scratch, scalar, block_reflector_scratch(LEFT, widest, p->a));
    uint8_t *counted = TAKE(scratch, uint8_t, n);
    for (idx width = widest; v.data && q.data && t.data && products && counted && width > 0;
         width = panel_width(m - k, n - k)) {
        panel s = {p,
                   k,
                   0,
                   {block(v, 0, 0, m - k, width), .t = t},
                   block(q, 0, 0, m - k, width),
                   .counted = counted};
        factor_panel(&s, products);
        k += s.width;
    }
    return k;
}

static bool has_plain_step(matrix a, idx k, bool leaves_small_rest)
{
    return k < min(a.rows, a.cols) && !(leaves_small_rest && suits_padded(trailing(a, k, k)));
}

/* Goes on from step k, and returns the step reached. */
static idx factor_with_norms(pivoted_matrix p, idx k, bool leaves_small_rest, arena *scratch)
{
    if (!has_plain_step(p.a, k, leaves_small_rest))
        return k;
    const arena_mark mark = mark_of(scratch);
    if (!p.norms.now)
        p.norms = (column_norms){RESERVE(scratch, real, p.a.cols), RESERVE(scratch, real, p.a.cols)};
    measure(&p, k, (index_range){k, p.a.cols});
    for (k = factor_by_panels(&p, k, scratch); has_plain_step(p.a, k, leaves_small_rest); k++)
        take_plain_step(&p, k, scratch);
    release_to(scratch, mark);
    return k;
}

/* Returns how many there are. */
static idx move_fixed_columns_first(const pivoted_matrix *p)
{
    idx fixed = 0;
    for (idx j = 0; j < p->a.cols; j++) {
        const bool is_fixed = integer_at(p->pivots, j) != 0;
        set_integer(p->pivots, j, j + 1);
        if (is_fixed)
            exchange(p, fixed++, j);
    }
    return fixed;
}

void factor_qr_pivoted_in(real *norms, matrix a, integer_array pivots, scalar *tau, arena *scratch)
{
    const pivoted_matrix p = {a, pivots, .tau = tau, .norms = {norms, norms ? norms + a.cols : NULL}};
    const idx steps = min(a.rows, a.cols), fixed = min(move_fixed_columns_first(&p), steps);
    if (a.cols == 1 || fixed == steps) {
        factor_qr(a, tau, scratch);
        return;
    }
    if (fixed > 0)
        factor_qr_and_apply(column_range(a, 0, fixed), trailing(a, 0, fixed), tau, scratch);
    idx k = factor_with_norms(p, fixed, true, scratch);
    if (k < steps)
        k = dispatch(factor_padded_pivoted)(a, k, pivots, tau);
    factor_with_norms(p, k, false, scratch);
}
