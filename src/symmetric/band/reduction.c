/* Reflectors reduce a copy of the band: by a chase, or as a full matrix if the band is wide. Rotations work
 * in place and far more slowly, but keep the small eigenvalues of a graded matrix and the small components of
 * a sparse or dominant one.
 *
 * Every route gives the same T and Q but for signs. */
#include "blas/level1.h"
#include "blas/shared_passes.h"
#include "householder/band/apply.h"
#include "symmetric/band/hermitian_band.h"
#include "symmetric/reduce/band.h"
#include "symmetric/reduce/chase.h"
#include "symmetric/reduce/tridiagonalize.h"

void store_tridiagonal(tridiagonal t, hermitian_band b)
{
    if (b.width > 0) /* or else it is there */
        write_tridiagonal(t, 1, leaf_of(b.part, b.a));
}

/* Reads a tridiagonal A. A complex one gets e >= 0, by phases that multiply the columns of X. */
static void read_tridiagonal(hermitian_band b, tridiagonal t, matrix x)
{
    scalar phase = 1;
    for (idx i = 0; i < t.n; i++)
        AT(b.a, i, i) = t.d[i] = re(AT(b.a, i, i));
    for (idx i = 0; i + 1 < t.n; i++) {
        const scalar entry = b.width > 0 ? conjugate_if(b.part == UPPER, *stored_entry(b, i + 1, i)) : 0;
        t.e[i] = IS_COMPLEX ? magnitude(entry) : re(entry);
        if (!IS_COMPLEX || is_empty(x))
            continue;
        /* Scaled, since the modulus of a subnormal number has too few digits. */
        phase = entry == 0 ? 1 : mul(phase, entry * normalizing_factor(t.e[i]));
        phase /= magnitude(phase);
        scale_vector(x.rows, phase, column(x, i + 1));
    }
    if (IS_COMPLEX)
        store_tridiagonal(t, b);
}

void reduce_by_rotations(hermitian_band b, tridiagonal t, matrix x, bool is_identity, arena *scratch)
{
    enter_stage("rotations");
    if (is_identity && !is_empty(x))
        set_identity(x);
    rotate_to_tridiagonal(b, x, is_identity, scratch);
    read_tridiagonal(b, t, x);
}

void copy_to_lower(hermitian_band b, matrix to, idx mirrored)
{
    for (idx j = 0; j < to.cols; j++) {
        AT(to, j, j) = re(AT(b.a, j, j));
        for (idx i = j + 1; i < min(to.rows, j + b.width + 1); i++) {
            AT(to, i, j) = conjugate_if(b.part == UPPER, *stored_entry(b, i, j));
            if (i - j < mirrored)
                AT(to, j, i) = conjugate(AT(to, i, j));
        }
    }
}

static bool reduce_as_full_matrix(hermitian_band b, tridiagonal t, unitary_factor *q, arena *scratch)
{
    const matrix full = take_matrix(scratch, t.n, t.n);
    scalar *tau = TAKE(scratch, scalar, t.n);
    if (!full.data || !tau)
        return false;
    shared_set_zero(full);
    copy_to_lower(b, full, 0);
    tridiagonalize(LOWER, full, t, tau, scratch);
    append_tridiagonal_factor(q, LOWER, full, tau);
    return true;
}

static bool reduce_by_chase(hermitian_band b, band_need need, tridiagonal t, unitary_factor *q,
                            arena *scratch)
{
    chased_reflectors h = {NULL, t.n, chased_width(b.width, need), has_factor(need)};
    if (!take_chased_reflectors(&h, 0, scratch))
        return false;
    const arena_mark mark = mark_of(scratch);
    const matrix copy = take_chased_band(t.n, h.width, scratch);
    if (copy.data) {
        copy_to_lower(b, copy, BAND); /* the squares on the diagonal of the first sweep are whole */
        chase_to_tridiagonal(copy, h, t, scratch);
        append_chased(q, h);
    }
    release_to(scratch, mark);
    return copy.data != NULL;
}

/* Makes e positive, as LAPACK's is for a complex band, and records that in the phases. */
static void remove_signs(tridiagonal t, scalar *phases)
{
    for (idx i = 0; i + 1 < t.n; i++) {
        phases[i + 1] = t.e[i] < 0 ? -phases[i] : phases[i];
        t.e[i] = fabs(t.e[i]);
    }
}

bool reflect_band(hermitian_band b, hermitian_reduction reduction, band_need need, tridiagonal t,
                  unitary_factor *q, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    scalar *phases = reduction == BY_ROTATIONS ? NULL : TAKE(scratch, scalar, t.n);
    if (!phases || (reduction == BY_CHASE && !reduce_by_chase(b, need, t, q, scratch)) ||
        (reduction == AS_FULL_MATRIX && !reduce_as_full_matrix(b, t, q, scratch))) {
        release_to(scratch, mark);
        return false;
    }
    for (idx i = 0; i < t.n; i++)
        phases[i] = 1;
    if (reduction == ALREADY_TRIDIAGONAL)
        read_tridiagonal(b, t, view(phases, 1, t.n, 1));
    else if (IS_COMPLEX)
        remove_signs(t, phases);
    append_phases(q, t.n, phases);
    return true;
}

/* Structure can only lead to rotations, so a narrow band is spared the survey. `room` holds n reals. */
static hermitian_reduction survey_and_plan(hermitian_band b, band_need need, real *room)
{
    if (plan_band(b.a.rows, b.width, need, NO_STRUCTURE) == BY_ROTATIONS)
        return BY_ROTATIONS;
    const real largest = screen_band(entries_in(b), b.a, room);
    return plan_band(b.a.rows, b.width, need, structure_of(entries_in(b), b.a, largest, has_factor(need)));
}

/* Returns false, with nothing changed, if rotations must do it. */
static NEVER_INLINE bool tridiagonalize_by_reflectors(hermitian_band b, tridiagonal t, matrix x,
                                                      bool is_given, arena *scratch)
{
    const band_need need = is_empty(x) ? ENTRIES_OF_T : FORMED_FACTOR;
    const arena_mark mark = mark_of(scratch);
    unitary_factor q;
    q.count = 0;
    if (!reflect_band(b, survey_and_plan(b, need, t.d), need, t, &q, scratch))
        return false;
    if (is_given)
        apply_factor(RIGHT, AS_IS, &q, x, scratch);
    else
        form_factor(LEFT, &q, x, scratch);
    store_tridiagonal(t, b);
    release_to(scratch, mark);
    return true;
}

void tridiagonalize_band(hermitian_band b, tridiagonal t, matrix x, bool is_given, arena *scratch)
{
    if (!is_small_band(t.n))
        keep_serial_unless(is_worth_threads(t.n));
    if (b.width <= 1 || is_small_band(t.n) || !tridiagonalize_by_reflectors(b, t, x, is_given, scratch))
        reduce_by_rotations(b, t, x, !is_given, scratch);
}
