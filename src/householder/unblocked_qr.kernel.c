/* Householder QR with no scratch. A skinny panel is factored in one pass for each column, and then acts on
 * the rest of the matrix as a block. */
#include "blas/entrywise.h"
#include "core/tuning/shared.h"
#include "householder/padded/padded.h"
#include "householder/panel_step.h"
#include "householder/reflect.h"
#include "householder/reflector.h"
#include "householder/skinny_block.h"

#include <string.h>

ALWAYS_INLINE void add_sums(int width, const vec *x, vec_dot *sums)
{
    UNROLL
    for (int j = 0; j < width; j++)
        sums[j] = dot_add(sums[j], x[0], x[j]);
}

/* Loads some rows into x, and reflects them if there are factors. */
ALWAYS_INLINE void update_rows(int width, const vec_factor *factors, matrix a, idx i, idx count, vec *x)
{
    UNROLL
    for (int j = 0; j < width; j++)
        x[j] = vec_load_once(&AT(a, i, j), count);
    if (!factors)
        return;
    UNROLL
    for (int j = 0; j < width; j++) {
        x[j] = j == 0 ? vec_times(factors[0], x[0]) : vec_subtract_times(x[j], factors[j], x[0]);
        vec_store_scalars(&AT(a, i, j), count, x[j]);
    }
}

/* If a reflector is pending, `sums` describes it, and A's first column becomes its vector. The sums of the
 * other columns are left there. */
ALWAYS_INLINE void make_pass(int width, bool is_pending, matrix a, scalar *sums)
{
    vec x[SKINNY + 1], *others = x + is_pending;
    vec_dot running[SKINNY] = {0};
    vec_factor given[SKINNY], *factors = is_pending ? given : NULL;
    const int count = width - is_pending;
    UNROLL
    for (int j = 0; j < width; j++)
        given[j] = factor_of(sums[j]);
    idx i = rows_before_alignment(a.rows, a.data);
    if (i > 0) {
        update_rows(width, factors, a, 0, i, x);
        UNROLL
        for (int j = 0; j < width; j++)
            x[j] = vec_load_last(column(a, j), PARTS * i);
        add_sums(count, others, running);
    }
    for (; i + LANES <= a.rows; i += LANES) {
        update_rows(width, factors, a, i, LANES, x);
        add_sums(count, others, running);
    }
    if (i < a.rows) {
        update_rows(width, factors, a, i, a.rows - i, x);
        add_sums(count, others, running);
    }
    UNROLL
    for (int j = 0; j < count; j++)
        sums[j] = dot_total(running[j]);
}

/* The same, with a long sum added up by halves. */
static void pass_by_halves(bool is_pending, matrix a, scalar *sums)
{
    if (a.rows > LONG_SUM / 2) {
        const idx half = round_up(a.rows / 2, LANES);
        scalar others[SKINNY];
        memcpy(others, sums, sizeof others);
        pass_by_halves(is_pending, row_range(a, 0, half), sums);
        pass_by_halves(is_pending, trailing(a, half, 0), others);
        for (idx j = 0; j < a.cols - is_pending; j++)
            sums[j] += others[j];
    } else if (is_pending) {
        WITH_CONSTANT(WIDTH, a.cols, SKINNY, make_pass(WIDTH, true, a, sums));
    } else {
        WITH_CONSTANT(WIDTH, a.cols, SKINNY, make_pass(WIDTH, false, a, sums));
    }
}

ALWAYS_INLINE void pass_over(int width, bool is_pending, matrix a, scalar *sums)
{
    if (UNLIKELY(a.rows >= ALIGNED_FROM)) {
        scalar copy[SKINNY];
        memcpy(copy, sums, sizeof copy);
        pass_by_halves(is_pending, a, copy);
        memcpy(sums, copy, sizeof copy);
    } else {
        make_pass(width, is_pending, a, sums);
    }
}

/* The square at the top is worked on entry by entry, so that every pass has the same vecs. Returns the
 * columns that are done, which are all unless some sums are unsafe. */
ALWAYS_INLINE idx factor_panel(int width, matrix a, scalar *tau)
{
    scalar sums[SKINNY] = {0};
    pass_over(width, false, trailing(a, width, 0), sums);
    UNROLL
    for (int k = 0; k < width; k++) {
        UNROLL
        for (int i = k + 1; i < width; i++) {
            UNROLL
            for (int j = k; j < width; j++)
                sums[j - k] = add_times(sums[j - k], conjugate(AT(a, i, k)), AT(a, i, j));
        }
        if (UNLIKELY(!are_safe_sums(AT(a, k, k), width - k, sums)))
            return k;
        const reflector_scalars h = reflector_of(&AT(a, k, k), re(sums[0]) + abs_squared(AT(a, k, k)));
        tau[k] = h.tau;
        reflect_first_row(h, block(a, k, k, 1, width - k), sums);
        UNROLL
        for (int i = k + 1; i < width; i++) {
            const scalar v = AT(a, i, k) = mul(h.scale, AT(a, i, k));
            UNROLL
            for (int j = k + 1; j < width; j++)
                AT(a, i, j) = add_times(AT(a, i, j), -sums[j - k], v);
        }
        pass_over(width - k, true, trailing(a, width, k), sums);
    }
    return width;
}

void take_qr_step(matrix a, scalar *tau)
{
    *tau = make_reflector(a.data, a.rows - 1, a.data + 1);
    if (a.cols > 1)
        reflect_left(a.data, conjugate(*tau), trailing(a, 0, 1));
}

/* C <- Q^H C for the reflectors in V, whose ones and zeros take the place of R meanwhile. */
ALWAYS_INLINE void apply_panel(int width, matrix v, const scalar *tau, matrix c)
{
    scalar r[SKINNY][SKINNY], t[SKINNY * SKINNY];
    const block_reflector h = {v, .t = view(t, width, width, SKINNY)};
    UNROLL
    for (int j = 0; j < width; j++) {
        AT(h.t, j, j) = tau[j];
        UNROLL
        for (int i = 0; i <= j; i++) {
            r[j][i] = AT(v, i, j);
            AT(v, i, j) = i == j;
        }
    }
    complete_skinny_block(&h);
    apply_skinny_block(LEFT, ADJOINT, &h, c);
    UNROLL
    for (int j = 0; j < width; j++) {
        UNROLL
        for (int i = 0; i <= j; i++)
            AT(v, i, j) = r[j][i];
    }
}

void factor_qr_unblocked(matrix a, scalar *tau)
{
    while (!is_empty(a)) {
        if (im(*a.data) == 0 && (a.rows == 1 || end_of_nonzeros(a.data, 1, a.rows) == 1)) {
            *tau++ = 0;
            a = trailing(a, 1, 1);
            continue;
        }
        if ((suits_padded(a) || max(a.rows, a.cols) <= SKINNY) && factor_padded(a, tau))
            return;
        matrix panel = column_range(a, 0, min(SKINNY, min(a.rows - 1, a.cols)));
        if (UNLIKELY(AT(a, a.rows - 1, 0) == 0)) /* the zero rows at its foot take no part */
            panel = row_range(panel, 0, max(panel.cols + 1, rows_in_use(panel)));
        idx done = 0;
        if (panel.cols > 1 || panel.rows >= 2 * (idx)ALIGNED_FROM)
            WITH_CONSTANT(WIDTH, panel.cols, SKINNY, done = factor_panel(WIDTH, panel, tau));
        const matrix v = column_range(panel, 0, done), reached = row_range(a, 0, panel.rows),
                     rest = trailing(reached, 0, panel.cols);
        if (done == 0) {
            take_qr_step(reached, tau);
            done = 1;
        } else if (done * rest.cols * rest.rows > tuned_skinny_block_work) {
            WITH_CONSTANT(WIDTH, done, SKINNY, apply_panel(WIDTH, v, tau, rest));
        } else {
            for (idx j = 0; j < done && rest.cols > 0; j++)
                reflect_left(&AT(a, j, j), conjugate(tau[j]), trailing(rest, j, 0));
        }
        a = trailing(a, done, done);
        tau += done;
    }
}
