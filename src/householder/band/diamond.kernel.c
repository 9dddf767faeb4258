/* A block of a few reflectors, each a column further on than the last, acts as X <- X + W V^H. A strip's W
 * is found and used without leaving the registers, and no product is made with a zero or a 1 of V. So the
 * only work beyond that of single reflectors is a small triangle:
 *
 *     w_j = -conj(tau_j) z_j,     z_j = X v_j - sum over i > j of z_i conj(tau_i) v_i^H v_j.
 *
 * Bischof, Sun and Lang, Parallel tridiagonalization through two-step band reduction (1994). */
#include "householder/band/diamond.h"

#include "blas/micro_kernel.h"

#include <string.h>

enum {
    BLOCK = MICRO_COLUMNS,
    V_LD = (WIDEST_BAND + BLOCK + LANES - 1) / LANES * LANES,
    REFLECTORS_AT_ONCE = 24, /* the reflectors that a strip takes while it is in the nearest cache */
};

typedef struct {
    _Alignas(CACHE_LINE) scalar v[BLOCK][V_LD]; /* the columns of V, written out */
    scalar t[BLOCK][BLOCK];                     /* [j][i] is the factor of z_i in z_j, or of z_j in w_j */
} diamond_block;

static void write_out(matrix stored, diamond_block *h)
{
    memset(h->v, 0, sizeof h->v);
    for (idx j = 0; j < BLOCK; j++) {
        for (idx i = 0; i < stored.rows; i += LANES)
            vec_store(&h->v[j][j + i], vec_load(&AT(stored, i, j)));
        h->v[j][j] = 1;
        h->t[j][j] = -conjugate(AT(stored, 0, j));
    }
}

static void complete_triangle(idx length, diamond_block *h)
{
    for (idx i = 1; i < BLOCK; i++)
        for (idx j = 0; j < i; j++) {
            vec_dot sum = {0};
            for (idx k = 0; k < j + length; k += LANES)
                sum = dot_add(sum, vec_load(&h->v[i][k]), vec_load(&h->v[j][k]));
            h->t[j][i] = mul(h->t[i][i], dot_total(sum));
        }
}

/* A column of X, and the row of V that goes with it. Its entries are those from `from` up to `to`, and then
 * a 1 if `starts` says so. */
typedef struct {
    scalar *x;
    const scalar *v;
    int from, to;
    bool starts;
} row_of_block;

ALWAYS_INLINE void add_overlaps(row_of_block s, micro_tile *p)
{
    vec x[MICRO_VECTORS];
    load_micro_column(s.x, x);
    UNROLL
    for (int j = s.from; j < s.to; j++)
        add_to_micro_column(p, MICRO_VECTORS, x, j, s.v + j * (idx)V_LD);
    if (s.starts) {
        UNROLL
        for (int i = 0; i < MICRO_VECTORS; i++)
            p->sum[PARTS * s.to][i] = x[i];
    }
}

ALWAYS_INLINE void add_update(row_of_block s, const micro_tile *w)
{
    vec x[MICRO_VECTORS];
    load_micro_column(s.x, x);
    UNROLL
    for (int k = PARTS * s.from; k < PARTS * s.to; k++) {
        const vec y = vec_splat(((const real *)(s.v + k / PARTS * (idx)V_LD))[k % PARTS]);
        UNROLL
        for (int i = 0; i < MICRO_VECTORS; i++)
            x[i] = vec_fma(w->sum[k][i], y, x[i]);
    }
    UNROLL
    for (int i = 0; i < MICRO_VECTORS; i++)
        vec_store(s.x + i * LANES, s.starts ? x[i] + w->sum[PARTS * s.to][i] : x[i]);
}

ALWAYS_INLINE void visit_row(bool updates, row_of_block s, micro_tile *p)
{
    if (updates)
        add_update(s, p);
    else
        add_overlaps(s, p);
}

/* The reflectors join one by one, go on together, and leave one by one. */
ALWAYS_INLINE void visit_rows(bool updates, const diamond_block *h, idx length, scalar *x, idx ahead,
                              micro_tile *p)
{
    const scalar *row = h->v[0];
    UNROLL
    for (int j = 0; j < BLOCK; j++, x += MICRO_ROWS, row++)
        visit_row(updates, (row_of_block){x, row, 0, j, true}, p);
    for (; row < h->v[0] + length; x += MICRO_ROWS, row++) {
        if (!updates) {
            UNROLL
            for (idx i = 0; i < MICRO_ROWS; i += CACHE_LINE / (idx)sizeof(scalar))
                __builtin_prefetch(x + ahead + i, 1, 3);
        }
        visit_row(updates, (row_of_block){x, row, 0, BLOCK, false}, p);
    }
    UNROLL
    for (int j = 1; j < BLOCK; j++, x += MICRO_ROWS, row++)
        visit_row(updates, (row_of_block){x, row, j, BLOCK, false}, p);
}

/* From X V to W. A complex w_j is left as w_j and -i w_j, for the two parts of an entry of V. */
ALWAYS_INLINE void find_weights(const diamond_block *h, micro_tile *p)
{
    UNROLL
    for (int j = 0; j < BLOCK; j++) {
        UNROLL
        for (int i = 0; i < MICRO_VECTORS; i++)
            p->sum[PARTS * j][i] = micro_total(p, false, i, j);
    }
    UNROLL
    for (int later = BLOCK - 1; later >= 0; later--) {
        vec *z = p->sum[PARTS * later];
        UNROLL
        for (int j = later - 1; j >= 0; j--) {
            const vec_factor f = factor_of(h->t[j][later]);
            UNROLL
            for (int i = 0; i < MICRO_VECTORS; i++)
                p->sum[PARTS * j][i] = vec_add_times(p->sum[PARTS * j][i], f, z[i]);
        }
        UNROLL
        for (int i = 0; i < MICRO_VECTORS; i++) {
            z[i] = vec_times(factor_of(h->t[later][later]), z[i]);
            if (IS_COMPLEX)
                p->sum[PARTS * later + IS_COMPLEX][i] = vec_conjugate(vec_swap_parts(z[i]));
        }
    }
}

/* Fetches what lies `ahead` of X meanwhile. */
static NEVER_INLINE void reflect_block(const diamond_block *h, idx length, scalar *x, idx ahead)
{
    micro_tile p = {0};
    visit_rows(false, h, length, x, ahead, &p);
    find_weights(h, &p);
    visit_rows(true, h, length, x, ahead, &p);
}

/* Fetches the same columns of the next step's tile meanwhile, which follows this one in memory. */
static void reflect_at_once(matrix stored, packed_strips x, idx strips, idx first)
{
    const idx line = CACHE_LINE / sizeof(scalar), lines_per_strip = stored.rows * stored.cols / line / strips;
    const scalar *later = column(stored, stored.rows);
    const idx count = stored.cols / BLOCK;
    diamond_block blocks[REFLECTORS_AT_ONCE / BLOCK];
    for (idx b = 0; b < count; b++)
        write_out(column_range(stored, b * BLOCK, BLOCK), &blocks[b]);
    for (idx b = 0; b < count; b++)
        complete_triangle(stored.rows, &blocks[b]);
    for (idx k = 0; k < strips; k++) {
        for (idx i = 0; i < lines_per_strip; i++, later += line)
            __builtin_prefetch(later, 0, 2);
        for (idx b = count - 1; b >= 0; b--)
            reflect_block(&blocks[b], stored.rows, column(strip_number(x, k), first + b * BLOCK),
                          strip_entries(x));
    }
}

void reflect_diamond(matrix tile, packed_strips x, idx strips, idx first)
{
    for (idx j = (tile.cols - 1) / REFLECTORS_AT_ONCE * REFLECTORS_AT_ONCE; j >= 0; j -= REFLECTORS_AT_ONCE)
        reflect_at_once(column_range(tile, j, min(REFLECTORS_AT_ONCE, tile.cols - j)), x, strips, first + j);
}
