/* A few vecs' worth of C's lines are laid across the lanes, so that no sum runs from lane to lane. One loop
 * over their rows finishes a reflector and gathers the next one's inner products. Rows and reflectors are
 * counted from the end at which the shortest reflector acts, so that reflector j has its 1 in row j. */
#include "householder/across_lanes.h"

#include "householder/stored_reflectors.h"
#include "simd/vec.h"

enum { WIDTH = 4 / PARTS };

typedef struct {
    vec part[WIDTH];
} row_of_vecs;

/* rows[i] <- row i of up to LANES columns, at the given place. */
ALWAYS_INLINE void load_rows(matrix z, bool conjugated, row_of_vecs *rows, idx place)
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
            rows[top + i].part[place] = conjugated ? vec_conjugate(tile[i]) : tile[i];
    }
}

ALWAYS_INLINE void store_rows(const row_of_vecs *rows, idx place, bool conjugated, matrix z)
{
    for (idx top = 0; top < z.rows; top += LANES) {
        vec tile[LANES];
        UNROLL
        for (int i = 0; i < LANES; i++)
            tile[i] = conjugated ? vec_conjugate(rows[top + i].part[place]) : rows[top + i].part[place];
        vec_transpose(tile);
        UNROLL
        for (int j = 0; j < LANES; j++)
            if (j < z.cols && top + LANES <= z.rows)
                vec_store(&AT(z, top, j), tile[j]);
            else if (j < z.cols)
                vec_store_scalars(&AT(z, top, j), z.rows - top, tile[j]);
    }
}

/* The same for up to LANES rows of C, which lie across the lanes already. */
ALWAYS_INLINE void move_columns(bool is_inward, matrix c, bool conjugated, row_of_vecs *rows, idx place)
{
    const bool is_whole = c.rows >= LANES;
    for (idx j = 0; j < c.cols; j++) {
        vec x = !is_inward ? rows[j].part[place]
                : is_whole ? vec_load(column(c, j))
                           : vec_load_scalars(column(c, j), c.rows);
        x = conjugated ? vec_conjugate(x) : x;
        if (is_inward)
            rows[j].part[place] = x;
        else if (is_whole)
            vec_store(column(c, j), x);
        else
            vec_store_scalars(column(c, j), c.rows, x);
    }
}

/* A running sum of conj(v_i) x_i, in which the parts of v_i multiply separately. */
typedef struct {
    vec by_real, by_imaginary;
} row_sum;

/* x <- x + v weights, and then the sums get conj(next) x. */
ALWAYS_INLINE void visit_row(int width, row_of_vecs *x, scalar v, const vec_operand *weights, scalar next,
                             row_sum *sums)
{
    UNROLL
    for (int k = 0; k < width; k++) {
        const vec entries = x->part[k] = vec_add_multiple(x->part[k], weights[k], v);
        sums[k].by_real = vec_fma(vec_splat(re(next)), entries, sums[k].by_real);
        if (IS_COMPLEX)
            sums[k].by_imaginary = vec_fma(vec_splat(im(next)), entries, sums[k].by_imaginary);
    }
}

/* Entry i of reflector j is v[i along + j across], its tau is tau[j step], and row i is x[i step]. */
typedef struct {
    const scalar *v, *tau;
    idx along, across, step;
    idx first, last; /* the reflectors that act first and last */
    bool conjugates_tau;
} counted_reflectors;

ALWAYS_INLINE void reflect_rows(int width, const counted_reflectors *given, row_of_vecs *x)
{
    const counted_reflectors q = *given;
    const idx turn = q.last > q.first ? 1 : -1;
    row_sum sums[WIDTH] = {0};
    vec_operand weights[WIDTH] = {0};
    for (idx i = 0; i < q.first; i++)
        visit_row(width, x + q.step * i, 0, weights, q.v[i * q.along + q.first * q.across], sums);
    for (idx j = q.first; j != q.last + turn; j += turn) {
        const idx following = j == q.last ? j : j + turn;
        const scalar *own = q.v + j * q.across, *next = q.v + following * q.across;
        const vec_factor f = factor_of(-conjugate_if(q.conjugates_tau, q.tau[q.step * j]));
        UNROLL
        for (int k = 0; k < width; k++) {
            vec overlap = sums[k].by_real + x[q.step * j].part[k];
            if (IS_COMPLEX)
                overlap = vec_fma(vec_alternating(-1), vec_swap_parts(sums[k].by_imaginary), overlap);
            weights[k] = operand_of(vec_times(f, overlap), 1);
            sums[k] = (row_sum){0};
        }
        row_of_vecs *row = x;
        for (idx left = min(j, following); left > 0; left--, row += q.step, own += q.along, next += q.along)
            visit_row(width, row, *own, weights, *next, sums);
        if (following < j)
            visit_row(width, row, *own, weights, 0, sums);
        visit_row(width, x + q.step * j, 1, weights, following > j ? *next : 0, sums);
    }
}

/* From the right, C H = (H^H C^H)^H. A stored row is the conjugate of its reflector,
 * and so acts on conj(C). */
static counted_reflectors count_from_short_end(side where, operation op, reflectors q)
{
    const idx order = order_of(q), k = count_of(q), step = q.layout == AS_QL ? 1 : -1;
    const idx along = q.layout == AS_LQ ? q.v.ld : 1, across = q.layout == AS_LQ ? 1 : q.v.ld;
    const idx row = q.layout == AS_QL ? 0 : order - 1, number = q.layout == AS_QL ? k - order : order - 1;
    const bool shortest_first = acts_ascending(where, op, q) == (q.layout == AS_QL);
    const bool is_adjoint = operation_on_product(q, op) == ADJOINT;
    return (counted_reflectors){q.v.data + row * along + number * across,
                                q.tau + number,
                                step * along,
                                step * across,
                                step,
                                shortest_first ? order - k : order - 1,
                                shortest_first ? order - 1 : order - k,
                                (is_adjoint != (where == RIGHT)) != (q.layout != AS_QR)};
}

void reflect_across_lanes(side where, operation op, reflectors q, matrix c, bool is_identity)
{
    row_of_vecs rows[LARGEST_ACROSS_LANES];
    counted_reflectors counted = count_from_short_end(where, op, q);
    const idx order = order_of(q), lines = line_count(where, c), shortest = counted.first;
    const bool conjugated = IS_COMPLEX && (where == RIGHT) != (q.layout == AS_LQ);
    row_of_vecs *start = q.layout == AS_QL ? rows : rows + order - 1;
    for (idx first = 0, left = divide_up(lines, LANES); left > 0;) {
        const idx places = divide_up(left, divide_up(left, WIDTH));
        if (is_identity) /* a unit vector is not changed by the reflectors that end before its 1 */
            counted.first =
                max(shortest, order - (q.layout == AS_QL ? lines - first : first + places * LANES));
        for (idx k = 0; k < places; k++)
            if (where == LEFT)
                load_rows(trailing(c, 0, first + k * LANES), conjugated, rows, k);
            else
                move_columns(true, trailing(c, first + k * LANES, 0), conjugated, rows, k);
        if (places == 1)
            reflect_rows(1, &counted, start);
        else if (places == 2)
            reflect_rows(2, &counted, start);
        else if (places == WIDTH - 1)
            reflect_rows(WIDTH - 1, &counted, start);
        else
            reflect_rows(WIDTH, &counted, start);
        for (idx k = 0; k < places; k++)
            if (where == LEFT)
                store_rows(rows, k, conjugated, trailing(c, 0, first + k * LANES));
            else
                move_columns(false, trailing(c, first + k * LANES, 0), conjugated, rows, k);
        first += places * LANES;
        left -= places;
    }
}
