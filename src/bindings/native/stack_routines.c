/* The functions of qr/qr.h as routines on stacks. Each comment lists the operands, and then the options. */
#include "api/call.h"
#include "bindings/native/stacks.h"

#include <stdio.h>
#include <string.h>

/* a, w, v; is_upper */
STACK_ROUTINE(eigh)
{
    return (given->options[0] != 0 ? API(eigh_upper_batch) : API(eigh_batch))(
        given->count, ROWS(0), MATRICES(scalar, 0), LISTS(real, 1), MATRICES(scalar, 2), NULL);
}

/* a, b, w, v */
STACK_ROUTINE(eigh_pair)
{
    return API(eigh_pair_batch)(given->count, ROWS(0), MATRICES(scalar, 0), MATRICES(scalar, 1),
                                LISTS(real, 2), MATRICES(scalar, 3), NULL);
}

/* a, w, l, r */
STACK_ROUTINE(eig)
{
    return API(eig_batch)(given->count, ROWS(0), MATRICES(scalar, 0), LISTS(complex_number, 1),
                          MATRICES(complex_number, 2), MATRICES(complex_number, 3), NULL);
}

/* a, b, alpha, beta, l, r */
STACK_ROUTINE(eig_pair)
{
    return API(eig_pair_batch)(given->count, ROWS(0), MATRICES(scalar, 0), MATRICES(scalar, 1),
                               LISTS(complex_number, 2), LISTS(real, 3), MATRICES(complex_number, 4),
                               MATRICES(complex_number, 5), NULL);
}

/* a, w, t, z */
STACK_ROUTINE(schur)
{
    return API(schur_batch)(given->count, ROWS(0), MATRICES(scalar, 0), LISTS(complex_number, 1),
                            MATRICES(scalar, 2), MATRICES(scalar, 3), NULL);
}

/* a, b, alpha, beta, s, t, q, z */
STACK_ROUTINE(schur_pair)
{
    return API(schur_pair_batch)(given->count, ROWS(0), MATRICES(scalar, 0), MATRICES(scalar, 1),
                                 LISTS(complex_number, 2), LISTS(real, 3), MATRICES(scalar, 4),
                                 MATRICES(scalar, 5), MATRICES(scalar, 6), MATRICES(scalar, 7), NULL);
}

/* a, s, u, vh */
STACK_ROUTINE(svd)
{
    const bool is_full = COLS(2) > ROWS(1) || ROWS(3) > ROWS(1);
    return (is_full ? API(svd_full_batch) : API(svd_batch))(given->count, ROWS(0), COLS(0),
                                                            MATRICES(scalar, 0), LISTS(real, 1),
                                                            MATRICES(scalar, 2), MATRICES(scalar, 3), NULL);
}

/* a, q, r */
STACK_ROUTINE(qr)
{
    return API(qr_batch)(given->count, ROWS(0), COLS(0), ROWS(2), MATRICES(scalar, 0), MATRICES(scalar, 1),
                         MATRICES(scalar, 2), NULL);
}

/* a, h, tau */
STACK_ROUTINE(reflectors)
{
    return API(reflectors_batch)(given->count, ROWS(0), COLS(0), MATRICES(scalar, 0), MATRICES(scalar, 1),
                                 LISTS(scalar, 2), NULL);
}

/* a, x; rcond */
STACK_ROUTINE(gsvd)
{
    return API(gsvd_batch)(given->count, ROWS(0), ROWS(1), COLS(0), MATRICES(scalar, 0), MATRICES(scalar, 1),
                           given->options[0] != 0, LISTS(real, 2), LISTS(real, 3), MATRICES(scalar, 4),
                           MATRICES(scalar, 5), MATRICES(scalar, 6), MATRICES(scalar, 7), DATA(idx, 8),
                           DATA(idx, 9), NULL);
}

STACK_ROUTINE(pinv)
{
    return API(pinv_batch)(given->count, ROWS(0), COLS(0), MATRICES(scalar, 0), (real)given->options[0],
                           MATRICES(scalar, 1), NULL, NULL);
}

/* For a function without a batch, whose matrices must be stored by columns. A failure names its member, as
 * that of a batch does. */
static qr_status one_by_one(const request *given, qr_status (*solve)(const request *given, idx k))
{
    for (idx k = 0; k < given->count; k++) {
        const qr_status status = solve(given, k);
        if (status.code != QR_OK) {
            qr_status named = {.code = status.code};
            snprintf(named.message, sizeof named.message, ": matrix %td%.90s", k,
                     status.message + strcspn(status.message, ":"));
            return named;
        }
    }
    return (qr_status){QR_OK, ""};
}

static qr_status find_roots(const request *given, idx k)
{
    return API(roots)(ROWS(0) - 1, MEMBER(scalar, 0, k), MEMBER(complex_number, 1, k), NULL);
}

/* c as a column, roots */
STACK_ROUTINE(roots)
{
    return one_by_one(given, find_roots);
}

static qr_status take_step(const request *given, idx k)
{
    return (given->options[0] != 0 ? API(lr_step) : API(qr_step))(ROWS(0), MEMBER(scalar, 0, k),
                                                                  LD(scalar, 0), (qr_shift)given->options[1]);
}

/* a; is_lr, shift */
STACK_ROUTINE(step)
{
    return one_by_one(given, take_step);
}
