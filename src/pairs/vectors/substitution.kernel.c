/* Substitution with beta S - alpha P, upwards for a right eigenvector and downwards with the adjoint for a
 * left one. The matrix has entries up to about 1 and its pivots are raised to about an ulp, so nothing can
 * overflow as long as the whole vector is scaled back whenever an entry passes `limit`. */
#include "pairs/vectors/substitution.h"

#include "blas/entrywise.h"
#include "core/with_constant.h"
#include "schur/guarded_solve.h"

typedef struct {
    side which;
    matrix s, p, x, times_beta, times_alpha;
    index_range tile;
    complex_number alpha;
    real beta, limit;
} substitution;

/* The diagonal block of the matrix that multiplies x, by columns. A block of order 2 has a diagonal P. */
ALWAYS_INLINE void load_block(const substitution *u, idx k, idx order, complex_number m[4])
{
    const bool left = u->which == LEFT;
    m[0] = u->beta * conjugate_if(left, AT(u->s, k, k)) - u->alpha * re(AT(u->p, k, k));
    if (order == 2) {
        m[left ? 2 : 1] = u->beta * AT(u->s, k + 1, k);
        m[left ? 1 : 2] = u->beta * AT(u->s, k, k + 1);
        m[3] = u->beta * AT(u->s, k + 1, k + 1) - u->alpha * re(AT(u->p, k + 1, k + 1));
    }
}

/* The null vector of the eigenvalue's own block, from its larger row, with 1 as its larger entry. */
ALWAYS_INLINE void start_vector(const substitution *u, idx k, idx order, complex_number y[2])
{
    y[0] = 1;
    if (order == 1)
        return;
    complex_number m[4];
    load_block(u, k, order, m);
    int row = complex_abs1(m[1]) + complex_abs1(m[3]) >= complex_abs1(m[0]) + complex_abs1(m[2]);
    int larger = complex_abs1(m[row]) >= complex_abs1(m[row + 2]);
    y[larger] = 1;
    y[!larger] = m[row + 2 * !larger] == 0 ? 0 : -complex_divide(m[row + 2 * larger], m[row + 2 * !larger]);
}

ALWAYS_INLINE void solve_block(const substitution *u, idx k, idx order, complex_number y[2])
{
    const solve_guard guard = {ULP, u->limit};
    complex_number m[4];
    load_block(u, k, order, m);
    y[0] = entry_of(u->x.cols, u->x, k);
    y[1] = entry_of(u->x.cols, u->x, k + order - 1);
    real scale = order == 1 ? solve_1x1(guard, m[0], y) : solve_2x2(guard, m, y);
    if (UNLIKELY(scale != 1)) { /* back to about 1, so that this stays rare */
        y[0] /= u->limit;
        y[1] /= u->limit;
        scale_entries(u->x, ALL_ENTRIES, scale / u->limit);
        scale_entries(u->times_beta, ALL_ENTRIES, scale / u->limit);
        scale_entries(u->times_alpha, ALL_ENTRIES, scale / u->limit);
    }
}

ALWAYS_INLINE void store_block(const substitution *u, idx k, idx order, const complex_number y[2])
{
    for (idx i = 0; i < order; i++) {
        set_entry(u->x.cols, u->x, k + i, y[i]);
        set_entry(u->times_beta.cols, u->times_beta, k + i - u->tile.first, u->beta * y[i]);
        set_entry(u->times_alpha.cols, u->times_alpha, k + i - u->tile.first,
                  complex_multiply(u->alpha, y[i]));
    }
}

ALWAYS_INLINE void find_block(const substitution *u, bool is_own, idx k, idx order)
{
    complex_number y[2] = {0};
    if (is_own)
        start_vector(u, k, u->x.cols, y);
    else
        WITH_CONSTANT(ORDER, order, 2 / PARTS, solve_block(u, k, ORDER, y));
    store_block(u, k, order, y);
}

/* Eliminates x[j] from the tile's rows above row k. */
ALWAYS_INLINE void eliminate_above(const substitution *u, idx j, idx k)
{
    const idx first = u->tile.first;
    const scalar *s = column(u->s, j), *p = column(u->p, j);
    for (idx part = 0; part < u->x.cols; part++) {
        vec_factor of_s = factor_of(AT(u->times_beta, j - first, part));
        vec_factor of_p = factor_of(AT(u->times_alpha, j - first, part));
        scalar *x = column(u->x, part);
        idx i = first;
        for (; i + LANES <= k; i += LANES) {
            vec sum = vec_subtract_times(vec_load(x + i), of_s, vec_load(s + i));
            vec_store(x + i, vec_add_times(sum, of_p, vec_load(p + i)));
        }
        for (; i < k; i++)
            x[i] += mul(AT(u->times_alpha, j - first, part), p[i]) -
                    mul(AT(u->times_beta, j - first, part), s[i]);
    }
}

/* Eliminates the entries `solved` from equation j of a left eigenvector. */
ALWAYS_INLINE void eliminate_from(const substitution *u, idx j, index_range solved)
{
    const idx count = length_of(solved), offset = solved.first - u->tile.first;
    for (idx part = 0; part < u->x.cols; part++)
        AT(u->x, j, part) += dot(count, &AT(u->p, solved.first, j), &AT(u->times_alpha, offset, part)) -
                             dot(count, &AT(u->s, solved.first, j), &AT(u->times_beta, offset, part));
}

ALWAYS_INLINE void substitute_upwards(const substitution *u, index_range own)
{
    for (idx end = min(own.end, u->tile.end), order; end > u->tile.first; end -= order) {
        order = block_ending_at(u->s, end);
        find_block(u, end == own.end, end - order, order);
        for (idx j = end - order; j < end; j++)
            eliminate_above(u, j, end - order);
    }
}

ALWAYS_INLINE void substitute_downwards(const substitution *u, index_range own)
{
    const idx first = max(own.first, u->tile.first);
    for (idx k = first, order; k < u->tile.end; k += order) {
        order = block_starting_at(u->s, k);
        for (idx j = k; j < k + order; j++)
            eliminate_from(u, j, (index_range){first, k});
        find_block(u, k == own.first, k, order);
    }
}

ALWAYS_INLINE void substitute(idx width, const pencil_tile *tile, const eigenvector_equation *equation)
{
    const side which = tile->which;
    const idx j = equation->column, rows = length_of(tile->rows);
    const complex_number alpha = equation->alpha;
    /* The coefficients are large if S or P is tiny, and their products with x must not overflow either. */
    const real room = SAFE_MAX / 64 / real_max(real_max(complex_abs1(alpha), fabs(equation->beta)), 1);
    const substitution u = {.which = which,
                            .s = tile->s,
                            .p = tile->p,
                            .x = column_range(equation->x, 0, width),
                            .times_beta = block(tile->by_beta, 0, j, rows, width),
                            .times_alpha = block(tile->by_alpha, 0, j, rows, width),
                            .tile = tile->rows,
                            .alpha = which == LEFT ? make_complex(__real__ alpha, -__imag__ alpha) : alpha,
                            .beta = equation->beta,
                            .limit = real_max(1, real_min(room, ROOT_SAFE_MAX))};
    if (which == LEFT)
        substitute_downwards(&u, equation->own);
    else
        substitute_upwards(&u, equation->own);
}

void substitute_in_tile(const pencil_tile *tile, const eigenvector_equation *equation)
{
    WITH_CONSTANT(WIDTH, equation->x.cols, 2 / PARTS, substitute(WIDTH, tile, equation));
}
