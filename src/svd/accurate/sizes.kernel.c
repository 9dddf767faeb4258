#include "svd/accurate/sizes.h"

#include "blas/level1.h"

void normalize_columns(matrix x, real *lengths)
{
    measure_lengths(x, lengths);
    for (idx j = 0; j < x.cols; j++) {
        const real inverse = 1 / lengths[j];
        if (isnormal(inverse))
            scale_reals(PARTS * x.rows, inverse, (real *)column(x, j));
        else
            for (idx i = 0; i < x.rows && lengths[j] > 0; i++)
                AT(x, i, j) /= lengths[j];
    }
}

void measure_rows(matrix a, real *sizes)
{
    memset(sizes, 0, a.rows * sizeof(real));
    for (idx j = 0; j < a.cols; j++) {
        const scalar *x = column(a, j);
        idx i = 0;
        for (; !IS_COMPLEX && i + LANES <= a.rows; i += LANES)
            vec_store(sizes + i, vec_max(vec_load(sizes + i), vec_abs(vec_load(x + i))));
        for (; i < a.rows; i++)
            sizes[i] = real_max(sizes[i], magnitude(x[i]));
    }
}

bool is_graded_as(const real *d, matrix w, real bound, scalar *room)
{
    const idx n = w.rows;
    scalar *weights = room, *scaled = room + n, *sums = room + 2 * n;
    for (idx k = 0; k < n; k++) {
        weights[k] = make_scalar(d[k], d[k]);
        sums[k] = 0;
    }
    for (idx j = 0; j < w.cols; j++) {
        for (idx k = 0; k < n; k += LANES) {
            const idx count = min(LANES, n - k);
            vec_store_scalars(scaled + k, count,
                              vec_load_scalars(weights + k, count) * vec_load_scalars(&AT(w, k, j), count));
        }
        const real length = norm2(n, scaled);
        for (idx k = 0; k < n; k += LANES) {
            const idx count = min(LANES, n - k);
            const vec term =
                length * vec_load_scalars(&AT(w, k, j), count) / vec_load_scalars(weights + k, count);
            vec_store_scalars(sums + k, count, vec_fma(term, term, vec_load_scalars(sums + k, count)));
        }
    }
    for (idx k = 0; k < n; k++)
        if (!(re(sums[k]) + im(sums[k]) <= bound))
            return false;
    return true;
}
