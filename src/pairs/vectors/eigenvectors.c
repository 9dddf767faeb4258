/* Blocked substitution for the eigenvectors of a pencil (Mikkelsen and Myllykoski, "Parallel robust
 * computation of generalized eigenvectors of matrix pencils", 2019).
 *
 * A panel X of right eigenvectors solves  S X diag(beta) = P X diag(alpha).  Only the substitution in a
 * diagonal tile differs from vector to vector. Eliminating the tile's entries from the other rows takes two
 * matrix products for the whole panel. Left eigenvectors go the same way, downwards and with the adjoints. */
#include "pairs/vectors/eigenvectors.h"

#include "blas/entrywise.h"
#include "blas/product.h"
#include "core/tasks.h"
#include "core/tuning/schur.h"
#include "pairs/two_by_two.h"
#include "pairs/vectors/substitution.h"
#include "schur/guarded_solve.h"

enum { WIDEST_PANEL = 64, NARROWEST_PANEL = IS_COMPLEX ? 1 : 2, TALLEST_TILE = 64 };

typedef struct {
    pencil_tile tile;
    real s_factor, p_factor;         /* that bring the norms to about 1 */
    matrix solutions, product;       /* scratch, as wide as a full panel */
    eigenvector_equation *equations; /* of the current panel, in the order of the walk */
    idx count, tasks;
    matrix x;
} solver;

static eigenvector_equation equation_of(const solver *e, index_range own)
{
    const idx k = own.first;
    ratio value = length_of(own) == 2 ? dispatch(block_conjugate_pair)(e->tile.s, e->tile.p, k)
                                      : (ratio){AT(e->tile.s, k, k), re(AT(e->tile.p, k, k))};
    complex_number alpha = value.alpha * e->s_factor;
    real beta = value.beta * e->p_factor;
    real unit = normalizing_factor(real_max(complex_abs1(alpha), fabs(beta))) / 2;
    return (eigenvector_equation){own, alpha * unit * e->p_factor, beta * unit * e->s_factor, NO_MATRIX, 0};
}

/* Takes selected blocks from the rows not yet visited: right vectors from the bottom and left ones from the
 * top, so that the columns of V that a panel overwrites are not needed again. Returns the panel's width. */
static idx gather_panel(solver *e, integer_array select, index_range *unvisited)
{
    idx width = 0;
    for (e->count = 0; length_of(*unvisited) > 0;) {
        index_range own = *unvisited;
        if (e->tile.which == RIGHT)
            own.first = own.end - block_ending_at(e->tile.s, own.end);
        else
            own.end = own.first + block_starting_at(e->tile.s, own.first);
        if (is_selected(select, own.first, length_of(own))) {
            if (width + length_of(own) > e->tile.by_beta.cols)
                break;
            width += length_of(own);
            e->equations[e->count++] = equation_of(e, own);
        }
        *unvisited = e->tile.which == RIGHT ? (index_range){unvisited->first, own.first}
                                            : (index_range){own.end, unvisited->end};
    }
    return width;
}

static void assign_columns(solver *e, matrix x)
{
    e->x = x;
    for (idx i = 0, used = 0; i < e->count; i++) {
        idx width = length_of(e->equations[i].own);
        e->equations[i].column = e->tile.which == LEFT ? used : x.cols - used - width;
        e->equations[i].x = column_range(x, e->equations[i].column, width);
        used += width;
    }
}

static void substitution_task(void *context, idx task)
{
    const solver *e = context;
    const index_range mine = share_of(e->count, 1, task, e->tasks);
    for (idx i = mine.first; i < mine.end; i++)
        dispatch(substitute_in_tile)(&e->tile, e->equations + i);
}

/* X(rest) += sign op(M) weights, for the part of M that couples the tile to the rest. */
static void eliminate_tile(const solver *e, index_range rest, scalar sign, matrix m, matrix weights)
{
    const idx order = length_of(e->tile.rows), count = length_of(rest);
    const matrix coupling = e->tile.which == RIGHT ? block(m, rest.first, e->tile.rows.first, count, order)
                                                   : block(m, e->tile.rows.first, rest.first, order, count);
    multiply(sign, e->tile.which == RIGHT ? AS_IS : ADJOINT, coupling, AS_IS,
             block(weights, 0, 0, order, e->x.cols), 1, row_range(e->x, rest.first, count));
}

static void solve_panel(solver *e, index_range rest)
{
    const idx order = e->tile.by_beta.rows - 1;
    set_zero(e->x);
    while (length_of(rest) > 0) {
        e->tile.rows = rest;
        if (e->tile.which == RIGHT)
            rest.end = e->tile.rows.first = cut_between_blocks(e->tile.s, max(0, rest.end - order - 1));
        else
            rest.first = e->tile.rows.end = cut_between_blocks(e->tile.s, min(rest.end, rest.first + order));
        if (length_of(rest) > 0) { /* for the vectors that do not reach all of the tile */
            set_zero(cropped(e->tile.by_beta, length_of(e->tile.rows), e->x.cols));
            set_zero(cropped(e->tile.by_alpha, length_of(e->tile.rows), e->x.cols));
        }
        e->tasks = task_count_for(200 * e->count * length_of(e->tile.rows));
        parallel_for(e->tasks, substitution_task, e);
        if (length_of(rest) > 0) {
            eliminate_tile(e, rest, -1, e->tile.s, e->tile.by_beta);
            eliminate_tile(e, rest, 1, e->tile.p, e->tile.by_alpha);
        }
    }
}

/* Multiplies by the basis, which the result overlaps. */
static void transform_panel(solver *e, index_range filled, matrix basis, matrix result)
{
    const matrix product = column_range(e->product, 0, result.cols);
    multiply(1, AS_IS, columns_in(basis, filled), AS_IS, rows_in(e->x, filled), 0, product);
    copy_matrix(product, result);
    assign_columns(e, result);
}

static void solve_all(solver *e, integer_array select, bool transform, matrix v)
{
    const idx n = e->tile.s.rows;
    index_range unvisited = {0, n};
    for (idx done = 0, width; (width = gather_panel(e, select, &unvisited)) > 0; done += width) {
        const matrix result = column_range(v, e->tile.which == LEFT ? done : v.cols - done - width, width);
        const index_range outermost = e->equations[0].own;
        const index_range filled = {e->tile.which == LEFT ? outermost.first : 0,
                                    e->tile.which == LEFT ? n : outermost.end};
        assign_columns(e, transform ? column_range(e->solutions, 0, width) : result);
        solve_panel(e, filled);
        if (transform)
            transform_panel(e, filled, v, result);
        for (idx i = 0; i < e->count; i++)
            normalize_by_largest(e->equations[i].x);
    }
}

static idx panel_width(idx n)
{
    return min(n, min(tuned_vector_group, WIDEST_PANEL));
}

/* One row more than a tile's order, which a pair at its edge may need. */
static idx tile_rows(idx n)
{
    return min(n, min(tuned_substitution_tile, TALLEST_TILE)) + 1;
}

void pencil_eigenvectors(side which, matrix s, matrix p, integer_array select, bool transform, matrix v,
                         arena *scratch)
{
    const idx n = s.rows, width = panel_width(n), tall = tile_rows(n), rows = transform ? n : 0;
    eigenvector_equation equations[WIDEST_PANEL];
    solver e = {.tile = {.which = which, .s = s, .p = p}, .equations = equations};
    e.s_factor = normalizing_factor(dispatch(largest_entry)(s, (band){!IS_COMPLEX, UNBOUNDED}));
    e.p_factor = normalizing_factor(dispatch(largest_entry)(p, entries_of(UPPER)));
    const arena_mark mark = mark_of(scratch);
    e.solutions = take_matrix(scratch, rows, width);
    e.product = take_matrix(scratch, rows, width);
    e.tile.by_beta = take_matrix(scratch, tall, width);
    e.tile.by_alpha = take_matrix(scratch, tall, width);
    scalar narrow[2][(TALLEST_TILE + 1) * NARROWEST_PANEL];
    if (!e.solutions.data || !e.product.data || !e.tile.by_beta.data || !e.tile.by_alpha.data) {
        release_to(scratch, mark);
        e.solutions = view(RESERVE(scratch, scalar, rows * NARROWEST_PANEL), rows, NARROWEST_PANEL, rows);
        e.product = view(RESERVE(scratch, scalar, rows * NARROWEST_PANEL), rows, NARROWEST_PANEL, rows);
        e.tile.by_beta = view(narrow[0], tall, NARROWEST_PANEL, tall);
        e.tile.by_alpha = view(narrow[1], tall, NARROWEST_PANEL, tall);
    }
    solve_all(&e, select, transform, v);
    release_to(scratch, mark);
}
