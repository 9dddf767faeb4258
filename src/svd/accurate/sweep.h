/* The rotations of one-sided Jacobi. Each makes two columns of X orthogonal, and acts on V too. */
#pragma once

#include "blas/entrywise.h"

/** The length of column j is sqrt(squares[j]) / factors[j], which keeps every formula within the range. */
typedef struct {
    matrix x, v;
    real *factors;  /* powers of two */
    real *squares;  /* from 1 to 4 when they are set, unless the length is subnormal */
    real tolerance; /* a pair whose cosine is no larger stays as it is */
} jacobi_columns;

/** The largest squares of the cosines between columns, and of the sines of the rotations. */
typedef struct {
    real cosine, sine;
} sweep_record;

static inline sweep_record worse_of(sweep_record a, sweep_record b)
{
    return (sweep_record){real_max(a.cosine, b.cosine), real_max(a.sine, b.sine)};
}

/** The most columns in a block. */
enum { JACOBI_BLOCK = 32 };

static inline void set_length(const jacobi_columns *c, idx j, real length)
{
    c->factors[j] = normalizing_factor(real_max(length, SAFE_MIN));
    c->squares[j] = square(length * c->factors[j]);
}

/** Exchanges two columns and their squares, but not their factors. */
static inline void exchange_jacobi_columns(const jacobi_columns *c, idx p, idx q)
{
    dispatch(exchange_columns)(c->x.rows, column(c->x, p), column(c->x, q));
    if (c->v.rows > 0)
        dispatch(exchange_columns)(c->v.rows, column(c->v, p), column(c->v, q));
    SWAP(c->squares[p], c->squares[q]);
}

/** Takes the pairs p < q from two blocks, with the result of going by rows, and adds them to the record. */
void sweep_blocks(const jacobi_columns *c, index_range first, index_range second, sweep_record *record)
    QR_KERNEL(sweep_blocks);

/** Takes all pairs by rows, and starts each row with the longest column that is left (de Rijk, 1989). */
void sweep_with_pivots(const jacobi_columns *columns, sweep_record *record) QR_KERNEL(sweep_with_pivots);
