/* A tile of op(B) stays in registers, while some long columns of A and of C stream past it. If the columns
 * are short, a vec of the skinny matrix's rows stays instead. */
#include "blas/level1.h"
#include "blas/skinny.h"

enum { TILE_FACTORS = VECTOR_REGISTERS / 2 / PARTS, SHORT_VECS = 3 };

#define TILE_COLUMNS(depth) (TILE_FACTORS / (depth) < SKINNY ? TILE_FACTORS / (depth) : SKINNY)

/* Entry (k, j) of op(B) is b[k down + j across], with its imaginary part times `sign`. */
typedef struct {
    const scalar *a, *b;
    scalar *c;
    idx a_ld, down, across, c_ld;
    idx head, rows; /* see rows_before_alignment */
    real alpha, sign;
    bool adds;
} operands;

/* alpha op(B)(k, j). Its crossed part multiplies a vec before that has its parts swapped. */
ALWAYS_INLINE vec_factor factor_at(const operands *p, idx k, idx j)
{
    const scalar entry = p->b[k * p->down + j * p->across];
    return (vec_factor){vec_splat(p->alpha) * re(entry), vec_alternating(-p->alpha * p->sign) * im(entry)};
}

typedef struct {
    vec_factor entry[SKINNY][SKINNY];
} tile_factors;

/* All loads come first: a load waits for any recent store that it overlaps, even in lanes that are masked. */
ALWAYS_INLINE void multiply_rows(int depth, int cols, const operands *p, const tile_factors *f, idx i,
                                 idx count)
{
    vec sum[SKINNY] = {0}, crossed[SKINNY];
    if (p->adds) {
        UNROLL
        for (int j = 0; j < cols; j++)
            sum[j] = vec_load_scalars(p->c + j * p->c_ld + i, count);
    }
    UNROLL
    for (int k = 0; k < depth; k++) {
        const vec x = vec_load_once(p->a + k * p->a_ld + i, count);
        UNROLL
        for (int j = 0; j < cols; j++) {
            sum[j] = vec_fma(f->entry[j][k].straight, x, sum[j]);
            crossed[j] = k == 0 ? f->entry[j][k].crossed * x : vec_fma(f->entry[j][k].crossed, x, crossed[j]);
        }
    }
    UNROLL
    for (int j = 0; j < cols; j++)
        vec_store_scalars(p->c + j * p->c_ld + i, count,
                          IS_COMPLEX ? sum[j] + vec_swap_parts(crossed[j]) : sum[j]);
}

ALWAYS_INLINE void multiply_tile(int depth, int cols, operands p)
{
    tile_factors f;
    UNROLL
    for (int j = 0; j < cols; j++) {
        UNROLL
        for (int k = 0; k < depth; k++)
            f.entry[j][k] = factor_at(&p, k, j);
    }
    idx i = p.head;
    if (i > 0)
        multiply_rows(depth, cols, &p, &f, 0, i);
    for (; (idx)depth * cols * PARTS <= 2 && i + 4 * LANES <= p.rows; i += 4 * LANES) {
        UNROLL
        for (idx k = 0; k < 4 * LANES; k += LANES)
            multiply_rows(depth, cols, &p, &f, i + k, LANES);
    }
    for (; i + LANES <= p.rows; i += LANES)
        multiply_rows(depth, cols, &p, &f, i, LANES);
    if (i < p.rows)
        multiply_rows(depth, cols, &p, &f, i, p.rows - i);
}

static NEVER_INLINE void multiply_any_tile(idx depth, idx cols, const operands *p)
{
    WITH_CONSTANT(DEPTH, depth, SKINNY,
                  WITH_CONSTANT(COLS, cols, TILE_COLUMNS(DEPTH), multiply_tile(DEPTH, COLS, *p)));
}

/* Up to a vec of rows of a skinny C. Several sums take the terms in turn, so as not to wait for each other.
 */
ALWAYS_INLINE void gather_columns(int cols, operands p, idx depth)
{
    const int turns = cols <= 2 ? 4 : 2;
    vec sum[4][SKINNY] = {0};
    for (; depth > 0; depth -= turns) {
        UNROLL
        for (int t = 0; t < turns; t++, p.a += p.a_ld, p.b += p.down) {
            if (t >= depth)
                break;
            const vec_operand x = operand_of(vec_load_scalars(p.a, p.rows), p.sign);
            UNROLL
            for (int j = 0; j < cols; j++)
                sum[t][j] = vec_add_multiple(sum[t][j], x, p.b[j * p.across]);
        }
    }
    UNROLL
    for (int j = 0; j < cols; j++) {
        const vec total =
            turns == 2 ? sum[0][j] + sum[1][j] : (sum[0][j] + sum[1][j]) + (sum[2][j] + sum[3][j]);
        sum[0][j] = vec_fma(vec_splat(p.alpha), total,
                            p.adds ? vec_load_scalars(p.c + j * p.c_ld, p.rows) : vec_zero());
    }
    UNROLL
    for (int j = 0; j < cols; j++)
        vec_store_scalars(p.c + j * p.c_ld, p.rows, sum[0][j]);
}

ALWAYS_INLINE void update_columns(int depth, int cols, operands *p, const vec_operand *x)
{
    vec sum[2 * SKINNY] = {0};
    UNROLL
    for (int j = 0; j < cols; j++, p->b += p->across) {
        if (p->adds)
            sum[j] = vec_load_scalars(p->c + j * p->c_ld, p->rows);
        UNROLL
        for (int k = 0; k < depth; k++)
            sum[j] = vec_add_multiple(sum[j], x[k], p->b[k * p->down]);
    }
    UNROLL
    for (int j = 0; j < cols; j++, p->c += p->c_ld)
        vec_store_scalars(p->c, p->rows, sum[j]);
}

/* Up to a vec of rows of C, for a skinny A. */
ALWAYS_INLINE void scatter_columns(int depth, operands p, idx cols)
{
    vec_operand x[SKINNY];
    UNROLL
    for (int k = 0; k < depth; k++)
        x[k] = operand_of(p.alpha * vec_load_scalars(p.a + k * p.a_ld, p.rows), p.sign);
    for (; cols >= 2 * (idx)SKINNY; cols -= 2 * (idx)SKINNY)
        update_columns(depth, 2 * SKINNY, &p, x);
    for (; cols >= 2; cols -= 2)
        update_columns(depth, 2, &p, x);
    if (cols > 0)
        update_columns(depth, 1, &p, x);
}

ALWAYS_INLINE void multiply_rows_of_vec(idx rows, operands p, idx depth, idx cols)
{
    p.rows = rows;
    if (cols <= SKINNY)
        WITH_CONSTANT(COLS, cols, SKINNY, gather_columns(COLS, p, depth));
    else
        WITH_CONSTANT(DEPTH, depth, SKINNY, scatter_columns(DEPTH, p, cols));
}

/* Without masks, a part of a vec is stored in pieces, and a constant length saves their branches. */
static NEVER_INLINE void multiply_vec_of_rows(const operands *p, idx depth, idx cols)
{
    if (!HAS_MASKED_STORES && p->rows == LANES)
        multiply_rows_of_vec(LANES, *p, depth, cols);
    else if (!HAS_MASKED_STORES && p->rows == 1)
        multiply_rows_of_vec(1, *p, depth, cols);
    else
        multiply_rows_of_vec(p->rows, *p, depth, cols);
}

/* The vecs of rows take turns on a run of columns that stays in the nearest cache. */
static void multiply_short_columns(operands *p, matrix a, matrix c)
{
    const scalar *b = p->b;
    const idx run = c.rows <= LANES ? 1024 : 64;
    for (idx k = 0; k < a.cols; k += run, p->adds = true)
        for (idx j = 0; j < c.cols; j += run)
            for (idx top = 0; top < c.rows; top += LANES) {
                p->a = &AT(a, top, k);
                p->b = b + k * p->down + j * p->across;
                p->c = &AT(c, top, j);
                p->rows = min(LANES, c.rows - top);
                multiply_vec_of_rows(p, min(run, a.cols - k), min(run, c.cols - j));
            }
}

void multiply_skinny(real alpha, matrix a, operation op, matrix b, bool adds, matrix c)
{
    /* Where columns are visited more than once, a slab of their rows stays in the nearest cache. */
    const idx slab = a.cols > SKINNY ? 64 * LANES : c.rows;
    const idx width = a.cols >= SKINNY ? TILE_COLUMNS(SKINNY) : TILE_COLUMNS((int)a.cols);
    operands p = {.b = b.data,
                  .adds = adds,
                  .a_ld = a.ld,
                  .down = op == AS_IS ? 1 : b.ld,
                  .across = op == AS_IS ? b.ld : 1,
                  .c_ld = c.ld,
                  .alpha = alpha,
                  .sign = op == ADJOINT ? -1 : 1};
    if (is_empty(c))
        return;
    if (c.rows <= SHORT_VECS * LANES && min(a.cols, c.cols) <= SKINNY) {
        multiply_short_columns(&p, a, c);
        return;
    }
    for (idx top = 0; top < c.rows; top += slab) {
        p.rows = min(slab, c.rows - top);
        p.head = rows_before_alignment(p.rows, (a.cols > 2 * c.cols ? a : c).data + top);
        p.adds = adds;
        for (idx k = 0; k < a.cols; k += SKINNY, p.adds = true)
            for (idx j = 0; j < c.cols; j += width) {
                p.a = &AT(a, top, k);
                p.b = b.data + k * p.down + j * p.across;
                p.c = &AT(c, top, j);
                multiply_any_tile(min(SKINNY, a.cols - k), min(width, c.cols - j), &p);
            }
    }
}

/* A column of the product needs none to its right. */
void multiply_skinny_in_place(matrix u, matrix c)
{
    for (idx end = c.cols, first = 0; end > 0; end = first) {
        first = max(0, end - TILE_COLUMNS((int)end));
        multiply_skinny(1, column_range(c, 0, end), AS_IS, block(u, 0, first, end, end - first), false,
                        column_range(c, first, end - first));
    }
}
