/* Eigenpairs of a definite pair, from those of the Hermitian matrix that B's factor reduces it to. */
#include "blas/entrywise.h"
#include "blas/level1.h"
#include "blas/level3.h"
#include "symmetric/definite.h"

real balancing_factor(definite_form form, real largest_a, real largest_b)
{
    if (safe_range_factor(largest_b) == 1)
        return symmetric_range_factor(largest_a);
    const real root = sqrt(largest_b), ratio = form == AX_IS_LAMBDA_BX ? largest_a / root : largest_a * root;
    return normalizing_factor(real_max(real_min(ratio, REAL_MAX), SAFE_MIN));
}

/* Leaves `*factor` times C in A, unless the status or the minor tells of a failure. */
static definite_result standardize(definite_pair pair, real *values, real *factor)
{
    const real largest_a = screen_hermitian(pair.part, pair.a, values);
    const real largest_b = screen_hermitian(pair.part, pair.b, values);
    if (isnan(largest_a) || isnan(largest_b))
        return (definite_result){NOT_FINITE, isnan(largest_b) ? 1 : 0};
    keep_serial_unless(is_worth_threads(pair.a.rows));
    const idx bad_minor = factor_cholesky(pair.part, pair.b);
    if (bad_minor == 0) {
        *factor = balancing_factor(pair.form, largest_a, largest_b);
        if (*factor != 1)
            dispatch(scale_entries)(pair.a, entries_of(pair.part), *factor);
        reduce_definite_pair(pair.form, pair.part, pair.a, pair.b);
    }
    return (definite_result){SOLVED, bad_minor};
}

static void restore(definite_pair pair, eigenpairs found, eigen_job job, real factor)
{
    scale_reals(found.count, 1 / factor, found.values);
    if (job == VALUES_ONLY)
        return;
    const matrix x = column_range(found.vectors, 0, found.count);
    if (pair.form == BAX_IS_LAMBDA_X)
        triangular_multiply(LEFT, pair.part, pair.part == LOWER ? AS_IS : ADJOINT, GENERAL_DIAGONAL, pair.b,
                            x);
    else
        triangular_solve(LEFT, pair.part, pair.part == LOWER ? ADJOINT : AS_IS, pair.b, x);
}

definite_result definite_eigen(definite_pair pair, real *values, eigen_job job, arena *scratch)
{
    real factor = 1;
    definite_result result = standardize(pair, values, &factor);
    if (result.status != SOLVED || result.bad_minor > 0)
        return result;
    result.status = hermitian_eigen(pair.part, pair.a, values, job, scratch);
    if (result.status == SOLVED)
        restore(pair, (eigenpairs){pair.a.rows, values, pair.a}, job, factor);
    return result;
}

definite_result selected_definite_eigen(definite_pair pair, eigen_selection wanted, eigen_job job,
                                        eigenpairs *found, arena *scratch)
{
    real factor = 1;
    found->count = 0;
    definite_result result = standardize(pair, found->values, &factor);
    if (result.status != SOLVED || result.bad_minor > 0)
        return result;
    result.status =
        selected_hermitian_eigen(pair.part, pair.a, scaled_selection(wanted, factor), job, found, scratch);
    restore(pair, *found, job, factor);
    return result;
}
