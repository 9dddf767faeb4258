/* A real 4 x 4 matrix, applied to a few adjacent rows. Rows lie across the vectors of a column-major matrix,
 * but four adjacent reals of one column make a short vector: four products and one store serve a column. */
#pragma once

#include "schur/small_reflector.h"

typedef real quad __attribute__((vector_size(4 * sizeof(real))));

typedef struct {
    quad columns[4];
} row_mixer;

/** A <- M A, for an A of three or four rows of reals. */
ALWAYS_INLINE void mix_rows(const row_mixer *m, real_matrix a)
{
    real *x = a.data;
    for (idx j = a.cols; j > 0; j--, x += a.ld) {
        const quad upper = m->columns[0] * x[0] + m->columns[1] * x[1], third = m->columns[2] * x[2];
        const quad mixed = upper + (a.rows == 4 ? third + m->columns[3] * x[3] : third);
        memcpy(x, &mixed, sizeof(real) * (size_t)a.rows);
    }
}

/** Q P, for real reflectors of three entries on rows 0 to 2 and 1 to 3. */
ALWAYS_INLINE row_mixer mixer_of_two_steps(small_reflector p, small_reflector q)
{
    const quad second = {0, q.tau, re(q.w1), re(q.w2)};
    const quad first = (quad){p.tau, re(p.w1), re(p.w2), 0} - second * madd(re(q.v1), re(p.w2), re(p.w1));
    return (row_mixer){{(quad){1, 0, 0, 0} - first, (quad){0, 1, 0, 0} - first * re(p.v1) - second,
                        (quad){0, 0, 1, 0} - first * re(p.v2) - second * re(q.v1),
                        (quad){0, 0, 0, 1} - second * re(q.v2)}};
}

/** A complex reflector of two entries, on their real and imaginary parts. */
ALWAYS_INLINE row_mixer mixer_of_complex_step(small_reflector p)
{
    const real c = first_diagonal_entry(p), d = p.cosine, x = -re(p.w1), y = im(p.w1);
    return (row_mixer){{{c, 0, x, y}, {0, c, -y, x}, {x, -y, d, 0}, {y, x, 0, d}}};
}
