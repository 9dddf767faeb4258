/* A range of eigenpairs or of singular triplets. */
#include "api/call.h"
#include "api/single.h"
#include "svd/select/selection.h"
#include "symmetric/eigen.h"

#include <string.h>

static eigen_selection checked_range(api_call *call, idx first, idx count, idx total)
{
    check_size(call, "first", first);
    check_size(call, "count", count);
    if (call->status.code == QR_OK && first + count > total)
        refuse(call, QR_BAD_ARGUMENT, "first + count = %td is more than the %td values", first + count,
               total);
    return (eigen_selection){BY_INDEX, .first = first, .count = count};
}

/* The solvers need room for all values. */
static outcome solve_eigh_range(matrix a, eigen_selection wanted, real *values, matrix vectors,
                                arena *scratch)
{
    const matrix copy = copy_of_lower(a, NO_MATRIX, scratch);
    eigenpairs found = {0, TAKE(scratch, real, a.rows), vectors};
    if (!copy.data || !found.values)
        return OUT_OF_MEMORY;
    const outcome status = selected_hermitian_eigen(
        LOWER, copy, wanted, vectors.data ? SIGNED_VECTORS : VALUES_ONLY, &found, scratch);
    memcpy(values, found.values, found.count * sizeof(real));
    return status;
}

qr_status API(eigh_range)(qr_size n, const scalar *a, qr_size lda, qr_size first, qr_size count, real *w,
                          scalar *v, qr_size ldv)
{
    api_call call;
    START(&call);
    check_size(&call, "n", n);
    matrix input = required_matrix(&call, "a", a, n, n, lda);
    eigen_selection wanted = checked_range(&call, first, count, n);
    check_array(&call, "w", w, count);
    matrix vectors = optional_matrix(&call, "v", v, n, count, ldv);
    check_finite(&call, "a", input, entries_of(LOWER));
    if (proceed(&call, n, n) && count > 0 && secure_least_scratch(&call, 2 * n))
        conclude(&call, solve_eigh_range(input, wanted, w, vectors, &call.scratch));
    return finish(&call);
}

static outcome solve_svd_range(api_call *call, svd_problem p, eigen_selection wanted)
{
    const idx k = min(p.a.rows, p.a.cols);
    real *values = p.values;
    p.a = working_copy(p.a, NO_MATRIX, &call->scratch);
    p.values = TAKE(&call->scratch, real, k);
    /* The vectors of the bidiagonal form take as much as a complex number for each entry. */
    if (!p.a.data || !p.values || !secure_least_scratch(call, 3 * k + k * wanted.count / 6))
        return OUT_OF_MEMORY;
    const selected_triplets found = selected_svd(&p, (singular_selection){wanted, false}, &call->scratch);
    memcpy(values, p.values, found.count * sizeof(real));
    return found.status;
}

qr_status API(svd_range)(qr_size m, qr_size n, const scalar *a, qr_size lda, qr_size first, qr_size count,
                         real *s, scalar *u, qr_size ldu, scalar *vh, qr_size ldvh)
{
    api_call call;
    START(&call);
    check_size(&call, "m", m);
    check_size(&call, "n", n);
    svd_problem p = {.a = required_matrix(&call, "a", a, m, n, lda), .values = s};
    eigen_selection wanted = checked_range(&call, first, count, min(m, n));
    check_array(&call, "s", s, count);
    p.u = optional_matrix(&call, "u", u, m, count, ldu);
    p.vh = optional_matrix(&call, "vh", vh, count, n, ldvh);
    check_finite(&call, "a", p.a, ALL_ENTRIES);
    if (proceed(&call, m, n) && count > 0)
        conclude(&call, solve_svd_range(&call, p, wanted));
    return finish(&call);
}
