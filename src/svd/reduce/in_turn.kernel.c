/* The textbook's bidiagonalisation, on a padded copy. batch/bidiagonalize.h rounds as this does.
 *
 * Golub and Kahan, Calculating the singular values and pseudo-inverse of a matrix (1965). */
#include "core/with_constant.h"
#include "svd/reduce/padded_steps.h"

/* Step k, with the reflectors I - tau u u^H on the left and one along v on the right. */
typedef struct {
    matrix a;
    const scalar *u;
    scalar *v;
    idx k;
    scalar tau;
} step;

/* C <- H^H C for `width` columns from j on. Their conjugated entries in row k go to v. */
ALWAYS_INLINE void reflect_columns(int width, const step *s, idx j)
{
    vec_dot sum[GROUP];
    vec_factor weight[GROUP];
    UNROLL
    for (int q = 0; q < width; q++)
        sum[q] = (vec_dot){0};
    for (idx i = vector_start(s->k); i < s->a.rows; i += LANES) {
        UNROLL
        for (int q = 0; q < width; q++)
            sum[q] = dot_add(sum[q], vec_load(s->u + i), vec_load(&AT(s->a, i, j + q)));
    }
    UNROLL
    for (int q = 0; q < width; q++) {
        const scalar product = scalar_times(conjugate(s->tau), dot_total(sum[q]));
        s->v[j + q] = conjugate(AT(s->a, s->k, j + q) - product);
        weight[q] = factor_of(product);
    }
    for (idx i = vector_start(s->k + 1); i < s->a.rows; i += LANES) {
        const vec u = vec_load(s->u + i);
        UNROLL
        for (int q = 0; q < width; q++)
            vec_store(&AT(s->a, i, j + q), vec_subtract_times(vec_load(&AT(s->a, i, j + q)), weight[q], u));
    }
}

/* C <- C H for `height` vecs from row i on. */
ALWAYS_INLINE void reflect_strip(int height, const step *s, idx i, scalar tau)
{
    scalar *first = &AT(s->a, i, s->k + 1);
    vec image[STRIP];
    UNROLL
    for (int h = 0; h < height; h++)
        image[h] = vec_load(first + h * LANES);
    for (idx j = s->k + 2; j < s->a.cols; j++) {
        UNROLL
        for (int h = 0; h < height; h++)
            image[h] = vec_add_times(image[h], factor_of(s->v[j]), vec_load(&AT(s->a, i + h * LANES, j)));
    }
    UNROLL
    for (int h = 0; h < height; h++) {
        image[h] = vec_times(factor_of(tau), image[h]);
        vec_store(first + h * LANES, vec_load(first + h * LANES) - image[h]);
    }
    for (idx j = s->k + 2; j < s->a.cols; j++) {
        const vec_factor v = factor_of(conjugate(s->v[j]));
        UNROLL
        for (int h = 0; h < height; h++) {
            scalar *x = &AT(s->a, i + h * LANES, j);
            vec_store(x, vec_subtract_times(vec_load(x), v, image[h]));
        }
    }
}

void reduce_in_turn(const padded_reduction *r, const bidiagonal_form *out)
{
    const matrix a = r->a;
    for (idx k = 0; k < min(a.rows, a.cols); k++) {
        step s = {.a = a, .u = column(a, k), .v = right_reflector(r, k), .k = k};
        out->left_tau[k] = s.tau = make_padded_reflector(column(a, k), k, a.rows, &out->d[k]);
        out->right_tau[k] = 0;
        if (k + 1 == a.cols)
            break;
        idx j = k + 1;
        for (; s.tau == 0 && j < a.cols; j++)
            s.v[j] = conjugate(AT(a, k, j));
        for (; j + GROUP <= a.cols; j += GROUP)
            reflect_columns(GROUP, &s, j);
        for (; j < a.cols; j++)
            reflect_columns(1, &s, j);
        const scalar tau = out->right_tau[k] = make_padded_reflector(s.v, k + 1, a.cols, &out->e[k]);
        for (idx i = vector_start(k + 1); tau != 0 && i < a.rows; i += STRIP * LANES)
            WITH_CONSTANT(HEIGHT, divide_up(a.rows - i, LANES), STRIP, reflect_strip(HEIGHT, &s, i, tau));
    }
}
