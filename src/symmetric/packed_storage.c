/* A packed matrix is written out in full, where all its eigenvectors will go or else in scratch, and takes
 * the usual route. Without room for that, it is reduced in place, one column at a time. */
#include "symmetric/packed_storage.h"

#include "householder/reflector.h"
#include "symmetric/subset.h"

/* Entry (i, j) is at place i of it. */
static scalar *packed_column(packed_triangle a, idx j)
{
    return a.data + (a.part == UPPER ? j * (j + 1) : j * (2 * a.n - 1 - j)) / 2;
}

/* The rows of column j that are stored, without the diagonal. */
static index_range off_diagonal(packed_triangle a, idx j)
{
    return a.part == UPPER ? (index_range){0, j} : (index_range){j + 1, a.n};
}

/* From the packed storage or to it. */
static void copy_columns(packed_triangle a, matrix full, bool unpacks)
{
    for (idx j = 0; j < a.n; j++) {
        const idx first = a.part == UPPER ? 0 : j, count = length_of(off_diagonal(a, j)) + 1;
        scalar *x = packed_column(a, j) + first, *y = &AT(full, first, j);
        memcpy(unpacks ? y : x, unpacks ? x : y, count * sizeof(scalar));
    }
}

/* Its data is NULL if there is no room. */
static matrix unpacked(packed_triangle a, eigen_job job, const eigenpairs *found, arena *scratch)
{
    const matrix full =
        job == FAST_VECTORS || job == QR_VECTORS ? found->vectors : take_matrix(scratch, a.n, a.n);
    if (full.data)
        copy_columns(a, full, true);
    return full;
}

/* As screen_hermitian. */
static real screen_packed(packed_triangle a, real *values)
{
    for (idx j = 0; IS_COMPLEX && j < a.n; j++)
        packed_column(a, j)[j] = re(packed_column(a, j)[j]);
    const real largest = dispatch(largest_entry)(packed_entries(a), ALL_ENTRIES);
    for (idx j = 0; isnan(largest) && j < a.n; j++)
        values[j] = largest;
    return largest;
}

/* The reflector that reduces one column. Its 1 is in row `unit`, where T has entry `place` of e. */
typedef struct {
    scalar *u;
    index_range rows, tail;
    idx unit, place;
} packed_reflector;

static packed_reflector reflector_of_step(packed_triangle a, idx step)
{
    const idx j = a.part == LOWER ? step : a.n - 1 - step;
    return a.part == LOWER
               ? (packed_reflector){packed_column(a, j), off_diagonal(a, j), {j + 2, a.n}, j + 1, j}
               : (packed_reflector){packed_column(a, j), off_diagonal(a, j), {0, j - 1}, j - 1, j - 1};
}

/* A <- A - u w^H - w u^H on the reflector's rows and columns, with w = tau A u - (|tau|^2 u^H A u / 2) u. */
static void reflect_both_sides(packed_triangle a, packed_reflector h, scalar tau, scalar *w)
{
    const idx top = h.rows.first, order = length_of(h.rows);
    const scalar *u = h.u + top;
    const packed_triangle rest = {a.part, order, packed_column(a, top) + top};
    set_zero(view(w, order, 1, order));
    for (idx j = 0; j < order; j++) {
        const index_range rows = off_diagonal(rest, j);
        const scalar *x = packed_column(rest, j);
        add_multiple(length_of(rows), u[j], x + rows.first, w + rows.first);
        w[j] += re(x[j]) * u[j] + dot(length_of(rows), x + rows.first, u + rows.first);
    }
    const real overlap = re(dot(order, u, w));
    scale_vector(order, tau, w);
    add_multiple(order, -abs_squared(tau) * overlap / 2, u, w);
    for (idx j = 0; j < order; j++) {
        const index_range rows = hull_of(off_diagonal(rest, j), range_from(j, 1));
        scalar *x = packed_column(rest, j) + rows.first;
        add_multiple(length_of(rows), -conjugate(w[j]), u + rows.first, x);
        add_multiple(length_of(rows), -conjugate(u[j]), w + rows.first, x);
    }
}

/* The taus that are not yet known make room for w.  LAPACK: xSPTRD, xHPTRD. */
static void tridiagonalize_packed(packed_triangle a, tridiagonal t, scalar *taus)
{
    enter_stage("to tridiagonal in place");
    for (idx step = 0; step + 1 < a.n; step++) {
        const packed_reflector h = reflector_of_step(a, step);
        const scalar tau = make_reflector(h.u + h.unit, length_of(h.tail), h.u + h.tail.first);
        t.e[h.place] = re(h.u[h.unit]);
        h.u[h.unit] = 1;
        if (tau != 0)
            reflect_both_sides(a, h, tau, taus + (a.part == LOWER ? step : 0));
        taus[h.place] = tau;
    }
    for (idx j = 0; j < a.n; j++)
        t.d[j] = re(packed_column(a, j)[j]);
}

/* Z <- Q Z.  LAPACK: xOPMTR, xUPMTR. */
static void apply_packed_factor(packed_triangle a, const scalar *taus, matrix z)
{
    for (idx step = a.n - 2; step >= 0; step--) {
        const packed_reflector h = reflector_of_step(a, step);
        for (idx j = 0; j < z.cols; j++) {
            scalar *x = &AT(z, h.tail.first, j);
            const scalar *v = h.u + h.tail.first,
                         weight = mul(taus[h.place], AT(z, h.unit, j) + dot(length_of(h.tail), v, x));
            AT(z, h.unit, j) -= weight;
            add_multiple(length_of(h.tail), -weight, v, x);
        }
    }
}

static outcome solve_in_place(packed_triangle a, eigen_selection wanted, eigen_job job, eigenpairs *found,
                              arena *scratch)
{
    const real largest = screen_packed(a, found->values), factor = symmetric_range_factor(largest);
    found->count = 0;
    if (isnan(largest))
        return NOT_FINITE;
    const bool is_all = wants_all(wanted, job, a.n);
    const arena_mark mark = mark_of(scratch);
    scalar *taus = RESERVE(scratch, scalar, a.n - 1);
    const tridiagonal t = {a.n, is_all ? found->values : RESERVE(scratch, real, a.n),
                           RESERVE(scratch, real, a.n - 1)};
    if (!taus || !t.d || !t.e) {
        release_to(scratch, mark);
        return OUT_OF_MEMORY;
    }
    dispatch(scale_entries)(packed_entries(a), ALL_ENTRIES, factor);
    tridiagonalize_packed(a, t, taus);
    write_tridiagonal(t, 1 / factor, packed_leaf(a));

    const eigen_selection indices = selection_by_index(t, scaled_selection(wanted, factor), scratch);
    const matrix z = job == VALUES_ONLY ? NO_MATRIX : column_range(found->vectors, 0, indices.count);
    const subset_problem some = {t, indices, job, found->values, real_part_of_storage(z)};
    const bool converged =
        is_all ? tridiagonal_eigen(t, job, some.z, scratch) : solve_subset(some, scratch) == SOLVED;
    widen_real_storage(z);
    apply_packed_factor(a, taus, z);
    found->count = indices.count;
    scale_reals(found->count, 1 / factor, found->values);
    clamp_to_selection(wanted, found->count, found->values);
    release_to(scratch, mark);
    return converged ? SOLVED : NOT_CONVERGED;
}

outcome packed_eigen(packed_triangle a, eigen_selection wanted, eigen_job job, eigenpairs *found,
                     arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const matrix full = unpacked(a, job, found, scratch);
    const byproducts kept = {.t = packed_leaf(a)};
    outcome status = SOLVED;
    found->count = a.n;
    if (!full.data)
        status = OUT_OF_MEMORY;
    else if (!wants_all(wanted, job, a.n) || !solve_without_plan(a.part, full, found->values, job, &kept.t))
        status = run_hermitian((hermitian_band){a.part, full, UNBOUNDED}, wanted, job, &kept, found, scratch);
    release_to(scratch, mark);
    return status == OUT_OF_MEMORY ? solve_in_place(a, wanted, job, found, scratch) : status;
}

/* x <- L x or L^-H x. An upper triangle holds conj(L). */
static void restore_vector(definite_form form, packed_triangle b, scalar *x)
{
    const leaf l = packed_leaf(b);
    for (idx j = b.n - 1; j >= 0; j--) {
        for (idx i = j + 1; i < b.n; i++)
            if (form == BAX_IS_LAMBDA_X)
                x[i] = add_times(x[i], conjugate_if(b.part == UPPER, ENTRY(l, i, j)), x[j]);
            else
                x[j] = add_times(x[j], -conjugate_if(b.part == LOWER, ENTRY(l, i, j)), x[i]);
        x[j] = form == BAX_IS_LAMBDA_X ? x[j] * re(ENTRY(l, j, j)) : x[j] / re(ENTRY(l, j, j));
    }
}

static definite_result solve_pair_in_place(definite_form form, packed_triangle a, packed_triangle b,
                                           eigen_selection wanted, eigen_job job, eigenpairs *found,
                                           arena *scratch)
{
    const real largest_a = screen_packed(a, found->values), largest_b = screen_packed(b, found->values);
    const idx bad_minor = isnan(largest_b) ? 0 : factor_cholesky_leaf(b.n, packed_leaf(b));
    found->count = 0;
    if (isnan(largest_a) || isnan(largest_b) || bad_minor > 0)
        return (definite_result){NOT_FINITE, bad_minor};
    const real factor = balancing_factor(form, largest_a, largest_b);
    dispatch(scale_entries)(packed_entries(a), ALL_ENTRIES, factor);
    reduce_definite_leaf(form, a.n, packed_leaf(a), packed_leaf(b));
    const outcome status = packed_eigen(a, scaled_selection(wanted, factor), job, found, scratch);
    scale_reals(found->count, 1 / factor, found->values);
    for (idx j = 0; job != VALUES_ONLY && j < found->count; j++)
        restore_vector(form, b, column(found->vectors, j));
    return (definite_result){status, 0};
}

definite_result packed_definite_eigen(definite_form form, packed_triangle a, packed_triangle b,
                                      eigen_selection wanted, eigen_job job, eigenpairs *found,
                                      arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const matrix full_a = unpacked(a, job, found, scratch),
                 full_b = full_a.data ? unpacked(b, VALUES_ONLY, found, scratch) : NO_MATRIX;
    const definite_result result =
        full_b.data ? selected_definite_eigen((definite_pair){form, a.part, full_a, full_b}, wanted, job,
                                              found, scratch)
                    : (definite_result){OUT_OF_MEMORY, 0};
    /* Where A is not finite, B must still be factored. */
    const bool is_done = result.status == SOLVED || result.status == NOT_CONVERGED;
    if (is_done)
        copy_columns(b, full_b, false);
    release_to(scratch, mark);
    return is_done ? result : solve_pair_in_place(form, a, b, wanted, job, found, scratch);
}
