#include "svd/values/qd.h"

/* Column k of B^-1 has the squared length t_k = (1 + e_k-1 t_k-1) / q_k, and its squared inner products with
 * the columns before it add up to u_k = e_k-1 (u_k-1 + t_k-1^2) / q_k. */
typedef struct {
    real length, overlap; /* e t and e (u + t^2) of the row before */
    inverse_traces sums;
} trace_recurrence;

ALWAYS_INLINE void add_row(trace_recurrence *r, real q, real e)
{
    real inverse = 1 / q, t = madd(r->length, inverse, inverse), u = r->overlap * inverse,
         both = madd(t, t, u);
    r->sums.first += t;
    r->sums.second += both + u;
    r->length = e * t;
    r->overlap = e * both;
}

/* The traces cost nothing, since each row waits for a division anyway. */
bool transform_qd(idx n, qd_array from, qd_array to, qd_step *step)
{
    const real shift = step->shift, flush = step->flush, negligible = square(ROUNDOFF) * step->total;
    trace_recurrence traces = {0};
    real pivot = from.q[0] - shift;
    step->split = 0;
    for (idx i = 0; i + 1 < n; i++) {
        if (UNLIKELY(!(pivot > flush))) {
            if (!(pivot >= 0))
                return false;
            pivot = 0;
        }
        real q = pivot + from.e[i], ratio = from.q[i + 1] / q;
        pivot = madd(pivot, ratio, -shift);
        to.q[i] = q;
        to.e[i] = from.e[i] * ratio;
        add_row(&traces, q, to.e[i]);
        if (UNLIKELY(to.e[i] <= negligible || traces.length <= square(ROUNDOFF)) && i + 2 < n) {
            to.e[i] = -step->total;
            step->split = i + 1;
            traces = (trace_recurrence){0};
        }
    }
    to.q[n - 1] = pivot;
    step->leading = traces.sums;
    add_row(&traces, pivot, 0);
    step->whole = traces.sums;
    return pivot >= 0;
}
