/* Z <- Q Z for a small Q, too small to repay the setting up of block reflectors.
 *
 * A few vecs' worth of Z's columns are transposed, so that each lane follows one column and no sum runs
 * across lanes. One loop over the rows finishes a reflector and gathers the next one's inner products. The
 * rows are counted from the end at which the shortest reflector acts; reflector j then has its 1 in row j. */
#include "symmetric/reduce/one_stage.h"

enum { WIDTH = 4 / PARTS };

typedef struct {
    vec part[WIDTH];
} row_of_vecs;

/* rows[i] <- row i of up to LANES columns, at the given place. */
ALWAYS_INLINE void load_rows(matrix z, row_of_vecs *rows, idx place)
{
    for (idx top = 0; top < z.rows; top += LANES) {
        vec tile[LANES];
        UNROLL
        for (int j = 0; j < LANES; j++) {
            const scalar *from = &AT(z, top, min(j, z.cols - 1));
            tile[j] = top + LANES <= z.rows ? vec_load(from) : vec_load_scalars(from, z.rows - top);
        }
        vec_transpose(tile);
        UNROLL
        for (int i = 0; i < LANES; i++)
            rows[top + i].part[place] = tile[i];
    }
}

ALWAYS_INLINE void store_rows(const row_of_vecs *rows, idx place, matrix z)
{
    for (idx top = 0; top < z.rows; top += LANES) {
        vec tile[LANES];
        UNROLL
        for (int i = 0; i < LANES; i++)
            tile[i] = rows[top + i].part[place];
        vec_transpose(tile);
        UNROLL
        for (int j = 0; j < LANES; j++)
            if (j < z.cols && top + LANES <= z.rows)
                vec_store(&AT(z, top, j), tile[j]);
            else if (j < z.cols)
                vec_store_scalars(&AT(z, top, j), z.rows - top, tile[j]);
    }
}

/* A running sum of conj(v_i) x_i, in which the parts of v_i multiply separately. */
typedef struct {
    vec by_real, by_imaginary;
} row_sum;

/* x <- x - v weights, and then the sums get conj(next) x. */
ALWAYS_INLINE void visit_row(row_of_vecs *x, scalar v, const vec *weights, scalar next, row_sum *sums)
{
    const vec_factor f = factor_of(v);
    UNROLL
    for (int k = 0; k < WIDTH; k++) {
        const vec entries = x->part[k] = vec_subtract_times(x->part[k], f, weights[k]);
        sums[k].by_real = vec_fma(vec_splat(re(next)), entries, sums[k].by_real);
        if (IS_COMPLEX)
            sums[k].by_imaginary = vec_fma(vec_splat(im(next)), entries, sums[k].by_imaginary);
    }
}

/* Entry i of reflector j is v[step (i + j ld)], and row i is x[step i]. */
ALWAYS_INLINE void reflect_rows(idx order, const scalar *v, idx ld, const scalar *tau, idx step,
                                row_of_vecs *x)
{
    row_sum sums[WIDTH] = {0};
    for (idx j = 0; j < order; j++) {
        const scalar *own = v + step * j * ld, *next = j + 1 < order ? own + step * ld : own;
        const vec_factor f = factor_of(tau[step * j]);
        vec weights[WIDTH];
        UNROLL
        for (int k = 0; k < WIDTH; k++) {
            vec overlap = sums[k].by_real + x[step * j].part[k];
            if (IS_COMPLEX)
                overlap = vec_fma(vec_alternating(-1), vec_swap_parts(sums[k].by_imaginary), overlap);
            weights[k] = vec_times(f, overlap);
            sums[k] = (row_sum){0};
        }
        for (idx i = 0; i < j; i++)
            visit_row(x + step * i, own[step * i], weights, next[step * i], sums);
        visit_row(x + step * j, 1, weights, j + 1 < order ? next[step * j] : 0, sums);
    }
}

void apply_small_factor(triangle part, matrix v, const scalar *tau, matrix z)
{
    row_of_vecs rows[SMALL_FACTOR_ORDER];
    const idx order = z.rows, last = order - 1;
    for (idx left = 0; left < z.cols; left += WIDTH * LANES) {
        const idx places = min(WIDTH, divide_up(z.cols - left, LANES));
        if (places < WIDTH)
            memset(rows, 0, order * sizeof *rows);
        for (idx k = 0; k < places; k++)
            load_rows(trailing(z, 0, left + k * LANES), rows, k);
        if (part == UPPER)
            reflect_rows(order, v.data, v.ld, tau, 1, rows);
        else
            reflect_rows(order, &AT(v, last, last), v.ld, tau + last, -1, rows + last);
        for (idx k = 0; k < places; k++)
            store_rows(rows, k, trailing(z, 0, left + k * LANES));
    }
}
