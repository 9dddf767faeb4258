#include "errors.h"

#include <float.h>

/* Columns X with E[X X^H] = I, so that E |R X|^2 = |R|^2. */
static dense probes(idx n)
{
    enum { EXACT_UP_TO = 32, PROBES = 4 };
    if (n <= EXACT_UP_TO)
        return identity_matrix(n, n);
    dense x = gaussian_matrix(n, PROBES, 'd');
    scale_matrix(x, 1 / sqrt(PROBES));
    return x;
}

static double ratio(double error, double size)
{
    return error / fmax(size, DBL_MIN);
}

double orthogonality_error(dense v, dense b)
{
    dense x = probes(v.cols);
    return frobenius_norm(difference(adjoint_product(v, product(b, product(v, x))), x));
}

double factorization_error(dense a, dense u, dense t, dense v)
{
    dense x = probes(a.cols), rebuilt = product(u, product(t, v.data ? adjoint_product(v, x) : x));
    return ratio(frobenius_norm(difference(product(a, x), rebuilt)), frobenius_norm(a));
}

double eigenvector_error(problem given, dense v, const number *alpha, const number *beta)
{
    double a_norm = frobenius_norm(given.a), b_norm = frobenius_norm(given.b);
    number *with_a = NEW(number, v.cols), *with_b = NEW(number, v.cols);
    for (idx j = 0; j < v.cols; j++) {
        number denominator = beta ? beta[j] : 1;
        double length = frobenius_norm((dense){&ENTRY(v, 0, j), v.rows, 1});
        double weight =
            length * fmax(cabs(denominator) * a_norm + cabs(alpha[j]) * b_norm, DBL_MIN / DBL_EPSILON);
        with_a[j] = denominator / weight;
        with_b[j] = alpha[j] / weight;
    }
    dense x = probes(v.cols);
    return frobenius_norm(difference(product(given.a, product(v, scaled_rows(with_a, x))),
                                     product(given.b, product(v, scaled_rows(with_b, x)))));
}

double sylvester_error(dense t11, dense r, dense l, dense t22, dense c)
{
    dense x = probes(c.cols),
          left_side = difference(product(t11, product(r, x)), product(l, product(t22, x)));
    return ratio(frobenius_norm(difference(left_side, product(c, x))),
                 frobenius_norm(t11) * frobenius_norm(r) + frobenius_norm(l) * frobenius_norm(t22) +
                     frobenius_norm(c));
}

double norm_error(dense a, dense values)
{
    double a_norm = frobenius_norm(a);
    return ratio(fabs(frobenius_norm(values) - a_norm), a_norm);
}

double trace_error(dense a, dense values)
{
    number first = 0, second = 0;
    for (idx j = 0; j < a.cols; j++) {
        first += ENTRY(a, j, j) - values.data[j];
        second -= values.data[j] * values.data[j];
        for (idx i = 0; i < a.rows; i++)
            second += ENTRY(a, i, j) * ENTRY(a, j, i);
    }
    double a_norm = frobenius_norm(a);
    return ratio(cabs(first), a_norm) + ratio(cabs(second), a_norm * a_norm);
}
