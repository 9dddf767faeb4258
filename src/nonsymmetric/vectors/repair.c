#include "nonsymmetric/vectors/repair.h"

#include "blas/entrywise.h"
#include "blas/level1.h"
#include "blas/product.h"
#include "nonsymmetric/reduce/hessenberg.h"
#include "nonsymmetric/vectors/inverse_iteration.h"
#include "schur/guarded_solve.h"
#include "schur/vectors.h"

/* Scales within this ratio cannot spoil a residual much. One of so many n ulp |A| is good enough. */
enum { MILD_SCALING = 16, GOOD_RESIDUAL = 4, MOST_STEPS = 3, MOST_GRADIENTS = 60 };

static real scale_of(const balancing *how, idx k)
{
    return k >= how->active.first && k < how->active.end ? how->record[k] : 1;
}

matrix original_if_strongly_scaled(matrix balanced, const balancing *how, arena *scratch)
{
    const idx n = balanced.rows;
    real least = REAL_MAX, greatest = 0;
    for (idx k = 0; k < n; k++) {
        least = real_min(least, scale_of(how, k));
        greatest = real_max(greatest, scale_of(how, k));
    }
    if (greatest <= (real)MILD_SCALING * least)
        return NO_MATRIX;
    /* The copy must leave the least scratch that the later stages count on. */
    const arena_mark before = mark_of(scratch);
    const matrix a = take_matrix(scratch, n, n);
    if (!a.data || !SECURE(scratch, complex_number, 2 * n)) {
        release_to(scratch, before);
        return NO_MATRIX;
    }
    /* A = P (D B D^-1) P^T, whose transpose is formed first. */
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++) {
            const int shift = ilogb(scale_of(how, i)) - ilogb(scale_of(how, j));
            AT(a, j, i) =
                make_scalar(scalbn(re(AT(balanced, i, j)), shift), scalbn(im(AT(balanced, i, j)), shift));
        }
    const balancing permutation = {{.permute = how->job.permute}, how->active, how->record};
    dispatch(unbalance_vectors)(RIGHT, &permutation, a);
    dispatch(transpose_in_place)(TRANSPOSE, a);
    dispatch(unbalance_vectors)(RIGHT, &permutation, a);
    return a;
}

/* |y - value x| / |x| in the 1-norm, for the image y of x. */
static real residual_of(matrix image, complex_number value, matrix x)
{
    real difference = 0, size = 0;
    for (idx i = 0; i < x.rows; i++) {
        difference +=
            complex_abs1(entry_of(image.cols, image, i) - complex_multiply(value, entry_of(x.cols, x, i)));
        size += complex_abs1(entry_of(x.cols, x, i));
    }
    return difference / size;
}

static complex_number conjugated(complex_number z)
{
    return make_complex(__real__ z, -__imag__ z);
}

/* The original matrix, room to work on one vector, and A = Q H Q^H once that is needed. */
typedef struct {
    side which;
    matrix a, h, trial;
    real norm;
    scalar *tau;
    complex_number *x;
    arena *scratch;
} repair;

static bool reduce_original(repair *job)
{
    const idx n = job->a.rows;
    const matrix h = take_matrix(job->scratch, n, n);
    job->tau = TAKE(job->scratch, scalar, n);
    if (!h.data || !job->tau)
        return false;
    job->h = h;
    copy_matrix(job->a, h);
    reduce_to_hessenberg(h, (index_range){0, n}, job->tau, job->scratch);
    return true;
}

/* Inverse iteration with M^H M, or M M^H for a left vector, where M = H - value I. Steps with M alone would
 * lead to the eigenvector of the nearest exact eigenvalue, whose residual may be larger. Some `noise` frees
 * a vector that has no part in the best direction. */
static void improve(const repair *job, complex_number value, matrix vector, real noise)
{
    const idx n = vector.rows;
    const reflectors q = hessenberg_reflectors(job->h, (index_range){0, n}, job->tau);
    apply_reflectors(LEFT, ADJOINT, q, trailing(vector, 1, 0), job->scratch);
    for (idx i = 0; i < n; i++)
        vector.data[i] += noise * sin((real)(i + 1));
    const shifted_hessenberg m = {job->h, value, normalizing_factor(job->norm), ROUNDOFF, (scalar *)job->x};
    dispatch(solve_shifted_hessenberg)(job->which == RIGHT ? LEFT : RIGHT, &m, vector);
    dispatch(solve_shifted_hessenberg)(job->which, &m, vector);
    apply_reflectors(LEFT, AS_IS, q, trailing(vector, 1, 0), job->scratch);
}

static void find_images(const repair *job, matrix v, matrix images)
{
    multiply(1, job->which == RIGHT ? AS_IS : ADJOINT, job->a, AS_IS, v, 0, images);
}

/* y <- M x for a right vector, where M = (A - value I) / |A|, or M^H x for a left one; `turned` gives the
 * other. */
static void apply_shifted(const repair *job, bool turned, complex_number value, const complex_number *x,
                          complex_number *y)
{
    const idx n = job->a.rows;
    const bool is_adjoint = (job->which == LEFT) != turned;
    for (idx i = 0; i < n; i++)
        y[i] = -complex_multiply(is_adjoint ? conjugated(value) : value, x[i]);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            if (is_adjoint)
                y[j] += complex_multiply(conjugate(AT(job->a, i, j)), x[i]);
            else
                y[i] += complex_multiply(AT(job->a, i, j), x[j]);
    scale_reals(2 * n, 1 / job->norm, (real *)y);
}

static real squares_of(idx n, const complex_number *x)
{
    real sum = 0;
    for (idx i = 0; i < n; i++)
        sum += square(__real__ x[i]) + square(__imag__ x[i]);
    return sum;
}

/* Conjugate gradients on |M x|, in the relative changes of x's entries. A vector that is right to several
 * digits in each entry stays so, where inverse iteration would leave noise in the small ones. */
static void nudge(const repair *job, complex_number value, matrix vector)
{
    const idx n = vector.rows;
    complex_number *residual = job->x, *direction = residual + n, *change = direction + n,
                   *image = change + n;
    for (idx i = 0; i < n; i++) {
        change[i] = entry_of(vector.cols, vector, i);
        direction[i] = 0;
    }
    apply_shifted(job, false, value, change, residual);
    /* The residual is scaled up, so that its squares keep clear of underflow. */
    const real unit = normalizing_factor(sqrt(squares_of(n, residual)));
    scale_reals(2 * n, unit, (real *)residual);
    real last = 1;
    for (int step = 0; step < MOST_GRADIENTS && squares_of(n, residual) > square(unit * ULP); step++) {
        apply_shifted(job, true, value, residual, image);
        for (idx i = 0; i < n; i++)
            image[i] *= complex_abs1(entry_of(vector.cols, vector, i));
        const real gradient = squares_of(n, image);
        for (idx i = 0; i < n; i++) {
            direction[i] = direction[i] * (gradient / last) - image[i];
            change[i] = direction[i] * complex_abs1(entry_of(vector.cols, vector, i));
        }
        last = gradient;
        apply_shifted(job, false, value, change, image);
        const real length = gradient / squares_of(n, image);
        for (idx i = 0; i < n && isfinite(length); i++) {
            residual[i] += image[i] * length;
            set_entry(vector.cols, vector, i, entry_of(vector.cols, vector, i) + change[i] * (length / unit));
        }
    }
}

/* One eigenvector on its way: the best so far, its residual, and room for an image. */
typedef struct {
    complex_number value;
    matrix vector, image;
    real residual;
} eigenpair;

static real residual_from_image(const repair *job, const eigenpair *p, matrix x)
{
    return residual_of(p->image, job->which == RIGHT ? p->value : conjugated(p->value), x);
}

static bool is_sound(const repair *job, const eigenpair *p)
{
    return p->residual <= (real)(GOOD_RESIDUAL * job->a.rows) * ULP * job->norm;
}

static void keep_if_better(const repair *job, matrix trial, eigenpair *p)
{
    find_images(job, trial, p->image);
    const real residual = residual_from_image(job, p, trial);
    if (residual < p->residual) {
        p->residual = residual;
        copy_matrix(trial, p->vector);
    }
}

static void mend(repair *job, eigenpair *p)
{
    const matrix trial = column_range(job->trial, 0, p->vector.cols);
    copy_matrix(p->vector, trial);
    nudge(job, p->value, trial);
    keep_if_better(job, trial, p);
    if (is_sound(job, p) || !(job->h.data || reduce_original(job)))
        return;
    copy_matrix(p->vector, trial);
    for (int step = 0; step < MOST_STEPS && !is_sound(job, p); step++) {
        improve(job, p->value, trial, step == 1 ? (real)0x1p-6 : 0);
        keep_if_better(job, trial, p);
    }
}

bool repair_eigenvectors(side which, matrix a, matrix t, matrix v, arena *scratch)
{
    const idx n = a.rows;
    const arena_mark mark = mark_of(scratch);
    const matrix images = take_matrix(scratch, n, n);
    repair job = {which, a, .trial = take_matrix(scratch, n, 2), .norm = one_norm(a, ALL_ENTRIES),
                  .scratch = scratch};
    job.x = TAKE(scratch, complex_number, 4 * n);
    const bool has_room = images.data && job.trial.data && job.x;
    bool has_changed = false;
    if (has_room)
        find_images(&job, v, images);
    for (idx k = 0, order; has_room && k < n; k += order) {
        order = block_starting_at(t, k);
        eigenpair p = {block_eigenvalue(t, k, order), column_range(v, k, order),
                       column_range(images, k, order), 0};
        p.residual = residual_from_image(&job, &p, p.vector);
        if (!is_sound(&job, &p)) {
            mend(&job, &p);
            has_changed = true;
        }
    }
    release_to(scratch, mark);
    return has_changed;
}
