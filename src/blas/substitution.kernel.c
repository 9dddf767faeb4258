/* The leaves of a triangular solve. The rows of X op(T) = B are separate systems, and go one to a lane. */
#include "blas/entrywise.h"
#include "blas/triangular.h"
#include "core/with_constant.h"
#include "simd/vec.h"

enum { STRIP_VECTORS = 4, STRIP_ROWS = STRIP_VECTORS * LANES };

/* op(T) in the order of the unknowns, which is backward if `step` is negative. */
typedef struct {
    const scalar *corner;
    idx order, down, across, step;
    real sign; /* of its imaginary parts */
    real inverses[LARGEST_LEAF];
} leaf_system;

/* The last of the vecs has `last` scalars. The unknowns are kept negated, and not the sums, so that a zero
 * stays +0: its sign would decide those of reflectors and shifts. */
ALWAYS_INLINE void solve_strip(int vectors, idx last, const leaf_system *s, scalar *x, idx ld)
{
    vec_operand negated[LARGEST_LEAF][STRIP_VECTORS];
    x += s->step < 0 ? (s->order - 1) * ld : 0;
    for (idx j = 0; j < s->order; j++, x += s->step * ld) {
        vec sum[STRIP_VECTORS];
        UNROLL
        for (int i = 0; i < vectors; i++)
            sum[i] = vec_load_scalars(x + i * LANES, i + 1 < vectors ? LANES : last);
        for (idx k = 0; k < j; k++) {
            UNROLL
            for (int i = 0; i < vectors; i++)
                sum[i] = vec_add_multiple(sum[i], negated[k][i], s->corner[k * s->down + j * s->across]);
        }
        UNROLL
        for (int i = 0; i < vectors; i++) {
            negated[j][i].straight = -s->inverses[j] * sum[i];
            if (IS_COMPLEX)
                negated[j][i] = operand_of(negated[j][i].straight, s->sign);
            vec_store_scalars(x + i * LANES, i + 1 < vectors ? LANES : last, -negated[j][i].straight);
        }
    }
}

static NEVER_INLINE void solve_rows(const leaf_system *s, matrix b)
{
    const idx vectors = divide_up(b.rows, LANES);
    WITH_CONSTANT(VECTORS, vectors, STRIP_VECTORS,
                  solve_strip(VECTORS, b.rows - (vectors - 1) * LANES, s, b.data, b.ld));
}

/* For one column x of B: x^H op(T)^H = b^H. */
static void solve_column(const leaf_system *s, scalar *x)
{
    x += s->step < 0 ? s->order - 1 : 0;
    for (idx j = 0; j < s->order; j++) {
        scalar sum = x[j * s->step];
        for (idx k = 0; k < j; k++)
            sum = add_times(sum, -conjugate_if(s->sign > 0, s->corner[k * s->down + j * s->across]),
                            x[k * s->step]);
        x[j * s->step] = sum * s->inverses[j];
    }
}

void solve_triangular_leaf(side where, triangle part, operation op, matrix t, matrix b)
{
    const bool is_adjoint =
        (op == ADJOINT) == (where == RIGHT); /* from the left, the adjoint system is solved */
    const idx step = (part == UPPER) != is_adjoint ? 1 : -1, start = step > 0 ? 0 : t.rows - 1;
    leaf_system s;
    s.corner = &AT(t, start, start);
    s.order = t.rows;
    s.down = step * (is_adjoint ? t.ld : 1);
    s.across = step * (is_adjoint ? 1 : t.ld);
    s.step = step;
    s.sign = is_adjoint ? -1 : 1;
    for (idx j = 0; j < t.rows; j++)
        s.inverses[j] = 1 / re(s.corner[j * (s.down + s.across)]);
    for (idx first = 0; first < line_count(where, b); first += STRIP_ROWS) {
        const matrix lines =
            lines_of(where, b, range_from(first, min(STRIP_ROWS, line_count(where, b) - first)));
        if (where == RIGHT) {
            solve_rows(&s, lines);
        } else if (lines.cols == 1) {
            solve_column(&s, lines.data);
        } else {
            _Alignas(CACHE_LINE) scalar room[STRIP_ROWS * LARGEST_LEAF];
            const matrix adjoint = view(room, lines.cols, lines.rows, STRIP_ROWS);
            copy_transposed(ADJOINT, lines, adjoint);
            solve_rows(&s, adjoint);
            copy_transposed(ADJOINT, adjoint, lines);
        }
    }
}
