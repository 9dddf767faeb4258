/* Input for scenarios. What a routine must not read is NaN. For a query, there is only the shape. */
#pragma once

#include "trial.h"

/** Random, with so many subdiagonals and superdiagonals and `outside` beyond them. */
static inline matrix banded(idx rows, idx cols, idx lower, idx upper, scalar outside)
{
    if (trial.where == UNTOUCHED)
        return view(NULL, rows, cols, 0);
    matrix a = random_matrix(rows, cols);
    for (idx j = 0; j < cols; j++)
        for (idx i = 0; i < rows; i++)
            if (i - j > lower || j - i > upper)
                AT(a, i, j) = outside;
    if (trial.poison != 0 && min(rows, cols) > 0) {
        AT(a, min(rows, cols) / 2, min(rows, cols) / 2) = trial.poison;
        trial.poison = 0;
    }
    return a;
}

static inline matrix general(idx rows, idx cols)
{
    return banded(rows, cols, rows, cols, 0);
}

/** The first columns of a unitary matrix. */
static inline matrix unitary(idx rows, idx cols)
{
    if (trial.where == UNTOUCHED)
        return view(NULL, rows, cols, 0);
    const matrix a = column_range(random_unitary(rows), 0, cols);
    if (trial.poison != 0 && cols > 0)
        *a.data = trial.poison;
    return a;
}

/** A block, also of a matrix that is only a shape. */
static inline matrix part_of(matrix a, idx i, idx j, idx rows, idx cols)
{
    return a.data ? block(a, i, j, rows, cols) : view(NULL, rows, cols, 0);
}

static inline real *reals(idx count)
{
    return (real *)general(count, 1).data;
}

/** One triangle of a Hermitian matrix, with `shift` added to its diagonal. */
static inline matrix hermitian(idx n, const char *uplo, idx shift)
{
    matrix a = banded(n, n, letter(uplo) == 'L' ? n : 0, letter(uplo) == 'U' ? n : 0, (real)NAN);
    for (idx j = 0; j < n && a.data; j++)
        AT(a, j, j) = re(AT(a, j, j)) + (real)shift;
    return a;
}

/** LAPACK's storage of a Hermitian band matrix, which has no entries in one corner. */
static inline matrix shifted_band_storage(idx n, idx kd, const char *uplo, idx shift)
{
    const matrix a = hermitian(n, uplo, shift);
    if (!a.data)
        return view(NULL, kd + 1, n, 0);
    const matrix ab = new_matrix(kd + 1, n);
    const idx top = letter(uplo) == 'U' ? kd : 0;
    for (idx j = 0; j < n; j++)
        for (idx i = max(0, j - top); i < min(n, j - top + kd + 1); i++)
            AT(ab, top + i - j, j) = AT(a, i, j);
    return ab;
}

static inline matrix band_storage(idx n, idx kd, const char *uplo)
{
    return shifted_band_storage(n, kd, uplo, 0);
}

/** Places a triangle in packed storage. */
static inline scalar *packed(role use, matrix a, const char *uplo)
{
    return place(use, a.data ? new_packed(uplo, a) : NULL, sizeof(scalar), a.rows * (a.rows + 1) / 2, 1, 0);
}

static inline matrix definite(idx n, const char *uplo)
{
    return hermitian(n, uplo, 4 * n + 4);
}

/** Upper triangular, with a positive diagonal and its odd superdiagonal entries zero: B of a Schur form. */
static inline matrix triangular(idx n)
{
    matrix b = banded(n, n, 0, n, 0);
    for (idx j = 0; j < n && b.data; j++) {
        AT(b, j, j) = 2 + abs1(AT(b, j, j)) / 8;
        if (j % 3 == 2)
            AT(b, j - 1, j) = 0;
    }
    return b;
}

/** A Schur form, which if real has a standard 2 x 2 block in every three rows. */
static inline matrix schur_form(idx n)
{
    matrix t = banded(n, n, 0, n, 0);
    for (idx j = 2; j < n && t.data && !IS_COMPLEX; j += 3) {
        AT(t, j, j) = AT(t, j - 1, j - 1);
        AT(t, j - 1, j) = 1;
        AT(t, j, j - 1) = -2;
    }
    return t;
}

/** Scalars tau that are small enough to keep any product of reflectors finite. */
static inline scalar *taus(idx count)
{
    matrix tau = general(count, 1);
    for (idx j = 0; j < count && tau.data; j++)
        tau.data[j] /= (real)(8 * max(trial.m, trial.n));
    return tau.data;
}

/** The T's that go with the reflectors in V, for blocks of that width. */
static inline matrix blocks_for(matrix v, idx width)
{
    const scalar *tau = taus(v.cols);
    if (!tau)
        return view(NULL, width, v.cols, 0);
    const matrix t = new_matrix(width, v.cols), whole = new_copy(v);
    zero_above(whole, 0);
    for (idx j = 0; j < v.cols; j++)
        AT(whole, j, j) = 1;
    const matrix gram = new_product(ADJOINT, whole, AS_IS, whole);
    for (idx j = 0; j < v.cols; j++) {
        const idx last = j % width, first = j - last;
        AT(t, last, j) = tau[j];
        for (idx i = 0; i < last; i++) {
            AT(t, i, j) = 0;
            for (idx l = first + i; l < j; l++)
                AT(t, i, j) -= tau[j] * AT(t, i, l) * AT(gram, l, j);
        }
    }
    return t;
}

static inline lapack_logical *selection(idx n)
{
    lapack_logical *chosen = NEW(lapack_logical, n);
    for (idx j = 0; j < n; j++)
        chosen[j] = (lapack_logical)below(2);
    return chosen;
}

/** JPVT, with a few columns fixed. */
static inline lapack_int *fixed_columns(idx n)
{
    lapack_int *pivots = trial.where == UNTOUCHED ? NULL : NEW(lapack_int, n);
    for (idx j = 0; pivots && j < n; j++)
        pivots[j] = below(9) == 0;
    return pivots;
}

/** A record of balancing that permutes nothing and scales by 2. */
static inline real *twos(idx n)
{
    real *scale = NEW(real, n);
    for (idx j = 0; j < n; j++)
        scale[j] = 2;
    return scale;
}
