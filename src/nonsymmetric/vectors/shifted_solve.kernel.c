/* Column operations, from the last column to the first and with pivoting between neighbours, make a
 * Hessenberg M triangular: M L = U. Each column of U serves the substitution as soon as it is made, and
 * is then forgotten. So a solve reads M once and needs O(n) room. On the left, the same runs on J M^H
 * J, where J reverses the order.
 *
 * Henry, The shifted Hessenberg system solve computation (1994). */
#include "blas/entrywise.h"
#include "nonsymmetric/vectors/inverse_iteration.h"
#include "schur/vectors.h"

#include <string.h>

/* The first `count` entries of y += alpha x. */
static void add_complex_multiple(idx count, complex_number alpha, matrix x, matrix y)
{
    for (idx part = 0; part < x.cols; part++) {
        add_multiple(count, (scalar)alpha, column(x, part), column(y, part));
        if (y.cols == 2)
            add_multiple(count, part ? -__imag__ alpha : __imag__ alpha, column(x, part),
                         column(y, 1 - part));
    }
}

/* Column j of the matrix that is solved, down to its subdiagonal. */
static void load_column(side which, const shifted_hessenberg *m, idx j, matrix to)
{
    const idx last = m->h.rows - 1, count = min(j + 1, last) + 1;
    if (which == RIGHT)
        memcpy(to.data, column(m->h, j), count * sizeof(scalar));
    for (idx i = 0; which == LEFT && i < count; i++)
        to.data[i] = conjugate(AT(m->h, last - j, last - i));
    scale_reals(PARTS * count, m->factor, (real *)to.data);
    if (to.cols == 2)
        memset(column(to, 1), 0, count * sizeof(scalar));
    const complex_number value =
        make_complex(__real__ m->value, which == LEFT ? -__imag__ m->value : __imag__ m->value);
    set_entry(to.cols, to, j, entry_of(to.cols, to, j) - value * m->factor);
}

static void reverse_rows(matrix x)
{
    for (idx i = 0; i < x.rows / 2; i++)
        swap_rows(x, i, x.rows - 1 - i);
}

static real sum_of_sizes(matrix x)
{
    real sum = 0;
    for (idx i = 0; i < x.rows; i++)
        sum += complex_abs1(entry_of(x.cols, x, i));
    return sum;
}

/* Scales the solution and the size of its right-hand side alike. */
static void rescale(real factor, matrix x, real *given)
{
    for (idx part = 0; part < x.cols; part++)
        scale_reals(PARTS * x.rows, factor, (real *)column(x, part));
    *given *= factor;
}

/* One step of substitution, with column k of U. Returns its pivot. */
static complex_number substitute(const shifted_hessenberg *m, matrix u, idx k, matrix x, real *given)
{
    complex_number pivot = entry_of(u.cols, u, k);
    if (complex_abs1(pivot) < m->least_pivot)
        pivot = ROUNDOFF;
    const real size = complex_abs1(entry_of(x.cols, x, k));
    if (UNLIKELY(size > complex_abs1(pivot) * ROOT_SAFE_MAX))
        rescale(normalizing_factor(size) * real_min(1, complex_abs1(pivot) * ROOT_SAFE_MAX), x, given);
    const complex_number solved = complex_divide(entry_of(x.cols, x, k), pivot);
    set_entry(x.cols, x, k, solved);
    add_complex_multiple(k, -solved, u, x);
    return pivot;
}

real solve_shifted_hessenberg(side which, const shifted_hessenberg *m, matrix x)
{
    const idx n = x.rows, width = x.cols;
    /* Entry k of the first holds the multiplier of step k, once the column that it held has
     * become shorter. */
    const matrix multipliers = view(m->room, n, width, n);
    matrix carried = multipliers, fresh = view(m->room + width * n, n, width, n);
    bool *swapped = (bool *)(m->room + 2 * width * n);
    real given = sum_of_sizes(x);
    if (which == LEFT)
        reverse_rows(x);
    load_column(which, m, n - 1, carried);
    for (idx k = n - 1; k > 0; k--) {
        load_column(which, m, k - 1, fresh);
        swapped[k] = complex_abs1(entry_of(width, fresh, k)) > complex_abs1(entry_of(width, carried, k));
        if (swapped[k])
            SWAP(carried, fresh);
        const complex_number multiplier =
            complex_divide(entry_of(width, fresh, k), substitute(m, carried, k, x, &given));
        add_complex_multiple(k, -multiplier, carried, fresh);
        set_entry(width, multipliers, k, multiplier);
        SWAP(carried, fresh);
    }
    substitute(m, carried, 0, x, &given);
    for (idx k = 1; k < n; k++) {
        set_entry(width, x, k,
                  entry_of(width, x, k) -
                      complex_multiply(entry_of(width, multipliers, k), entry_of(width, x, k - 1)));
        if (swapped[k])
            swap_rows(x, k - 1, k);
    }
    if (which == LEFT)
        reverse_rows(x);
    rescale(normalizing_factor(largest_entry(x, ALL_ENTRIES)), x, &given);
    return given / sum_of_sizes(x);
}
