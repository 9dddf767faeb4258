#include "cosine_sine/csd.h"

#include "blas/entrywise.h"
#include "core/tasks.h"
#include "cosine_sine/two_by_one.h"
#include "householder/qr.h"
#include "svd/iterate/sweep.h"

/* With U1^H X12 and U2^H X22 in the place of the blocks, each row of V2^H stands in one of them, or times a
 * sine and a cosine in both. An LQ factorisation keeps V2 unitary if X is only nearly so. */
static void find_second_vectors(const csd_problem *p, idx r, const real *cosines, const real *sines,
                                scalar *tau, real *signs, arena *scratch)
{
    const idx n = p->v2h.rows, first = max(0, p->x21.rows - p->x21.cols), shift = p->x12.rows - n;
    enter_stage("second right vectors");
    for (idx j = 0; j < n; j++) {
        for (idx i = 0; i < first; i++)
            AT(p->v2h, i, j) = AT(p->x22, i, j);
        for (idx i = first; i < first + r; i++)
            AT(p->v2h, i, j) =
                cosines[i - first] * AT(p->x22, i, j) - sines[i - first] * AT(p->x12, i + shift, j);
        for (idx i = first + r; i < n; i++)
            AT(p->v2h, i, j) = -AT(p->x12, i + shift, j);
    }
    factor_lq(p->v2h, tau, scratch);
    for (idx j = 0; j < n; j++)
        signs[j] = re(AT(p->v2h, j, j));
    form_reflectors(AS_LQ, p->v2h, n, tau, scratch);
    follow_signs(following_rows(p->v2h), n, signs);
}

/* A cosine or sine within rounding errors of 0 is 0, as in LAPACK: callers count such angles. */
static void write_angles(idx r, real noise, const real *cosines, const real *sines, real *angles)
{
    for (idx j = 0; j < r; j++) {
        const real angle = atan2(sines[j] < noise ? 0 : sines[j], cosines[j] < noise ? 0 : cosines[j]);
        angles[j] = j > 0 ? real_max(angle, angles[j - 1]) : angle;
    }
}

outcome cs_decomposition(const csd_problem *p, arena *scratch)
{
    const idx q = p->x11.cols, r = angle_count(p->x11.rows, p->x21.rows, q);
    const bool wants_v2 = !is_empty(p->v2h);
    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, max(2 * r, max(q, p->v2h.rows)));
    real *sines = RESERVE(scratch, real, r), *signs = RESERVE(scratch, real, p->v2h.rows);
    const two_by_one_problem first_columns = {p->x11,
                                              p->x21,
                                              {p->u1, wants_v2 ? p->x12 : NO_MATRIX},
                                              {p->u2, wants_v2 ? p->x22 : NO_MATRIX},
                                              p->v1h,
                                              p->angles,
                                              sines,
                                              {tau, RESERVE(scratch, real, SPARE_PER_ORDER * r)}};
    if (p->has_other_signs) {
        dispatch(scale_entries)(p->x21, ALL_ENTRIES, -1);
        dispatch(scale_entries)(first_columns.u1.rows, ALL_ENTRIES, -1);
    }
    set_identity(p->u1);
    set_identity(p->u2);
    set_identity(p->v1h);
    const outcome status = decompose_two_by_one(&first_columns, scratch);
    if (status == SOLVED && wants_v2)
        find_second_vectors(p, r, p->angles, sines, tau, signs, scratch);
    if (status == SOLVED)
        write_angles(r, real_min((real)(p->x11.rows + p->x21.rows) * ULP, TOLERANCE), p->angles, sines,
                     p->angles);
    release_to(scratch, mark);
    return status;
}
