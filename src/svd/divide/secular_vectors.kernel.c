#include "svd/divide/secular_vectors.h"

#include "simd/vec.h"

void weigh_and_normalize(real_matrix x, const real *weights, idx special, const real *entries)
{
    const idx whole = x.rows - x.rows % REAL_LANES, rest = x.rows - whole;
    for (idx j = 0; j < x.cols; j++) {
        real *y = column(x, j);
        const vec tail = vec_load_part(y + whole, rest) * vec_load_part(weights + whole, rest);
        vec squares = tail * tail;
        for (idx i = 0; i < whole; i += REAL_LANES) {
            vec product = vec_load(y + i) * vec_load(weights + i);
            squares = vec_fma(product, product, squares);
        }
        const real factor = 1 / sqrt(madd(entries[j], entries[j], vec_sum(squares)));
        for (idx i = 0; i < whole; i += REAL_LANES)
            vec_store(y + i, factor * (vec_load(y + i) * vec_load(weights + i)));
        vec_store_part(y + whole, rest, factor * tail);
        y[special] = factor * entries[j];
    }
}
