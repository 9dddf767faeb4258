#include "pairs/ratios.h"

#include "pairs/two_by_two.h"

static void read_pair(const pencil *p, idx k, ratio_list values)
{
    ratio pair = dispatch(block_conjugate_pair)(p->a, p->b, k);
    set_eigenvalue(values.alpha, k, pair.alpha);
    set_eigenvalue(values.alpha, k + 1, make_complex(__real__ pair.alpha, -__imag__ pair.alpha));
    values.beta[k] = values.beta[k + 1] = pair.beta;
}

void read_ratios(pencil p, index_range range, ratio_list values)
{
    for (idx k = range.first, order; k < range.end; k += order) {
        order = block_starting_at(row_range(p.a, 0, range.end), k);
        if (order == 2) {
            read_pair(&p, k, values);
            continue;
        }
        focus_on(&p, (index_range){k, k + 1});
        dispatch(make_diagonal_positive)(&p, k, k + 1);
        set_eigenvalue(values.alpha, k, AT(p.a, k, k));
        values.beta[k] = AT(p.b, k, k);
    }
}

void unscale_ratios(ratio_list values, index_range range, real a_factor, real b_factor)
{
    for (idx k = range.first; k < range.end && (a_factor != 1 || b_factor != 1); k++) {
        complex_number alpha = eigenvalue_at(values.alpha, k);
        real x = __real__ alpha, y = __imag__ alpha, beta = re(values.beta[k]);
        real excess =
            real_max(real_max(fabs(x), fabs(y)) / (REAL_MAX * a_factor), beta / (REAL_MAX * b_factor));
        real shrink = excess > 1 ? normalizing_factor(excess) / 2 : 1;
        real least = !IS_COMPLEX && y != 0 ? SAFE_MIN * ULP : 0; /* so that a pair stays a pair */
        y = copysign(real_max(fabs(y) * shrink / a_factor, least), y);
        set_eigenvalue(values.alpha, k, make_complex(x * shrink / a_factor, y));
        values.beta[k] = beta * shrink / b_factor;
    }
}

void set_ratios_to_nan(ratio_list values, idx n)
{
    for (idx k = 0; k < n; k++) {
        set_eigenvalue(values.alpha, k, make_complex(NAN, NAN));
        values.beta[k] = make_scalar(NAN, NAN);
    }
}
