/* With A = Q [R; 0] and R = X S V^H, the left vectors are Q diag(X, I). A wide matrix is the mirror image,
 * but its triangle stays lower, since the signs of LAPACK's vectors depend on that.
 *
 * Chan, An improved algorithm for computing the singular value decomposition (1982). */
#include "svd/run.h"

#include "blas/product.h"
#include "core/tasks.h"
#include "householder/qr.h"
#include "householder/tree_qr.h"
#include "structure/structure.h"
#include "svd/reduce/bidiagonalize.h"
#include "svd/reduce/two_stage.h"

void reduce_to_bidiagonal(const svd_run *inner, bool keeps_factors, scalar *tau, bidiagonal_reduction *r,
                          arena *scratch)
{
    const matrix a = inner->p.a;
    r->b.n = min(a.rows, a.cols);
    r->b.part = a.rows < a.cols ? LOWER : UPPER;
    const bidiagonal_form out = {r->b.d, r->b.e, tau, tau + r->b.n};
    if (inner->plan.reduction == TWO_STAGES &&
        bidiagonalize_through_band(a, out, keeps_factors ? r->factors : NULL, inner->needed_later, scratch))
        return;
    enter_stage("to bidiagonal");
    bidiagonalize(a, keeps_factors, out, scratch);
    append_bidiagonal_factor(&r->factors[LEFT], LEFT, a, a.cols, out.left_tau);
    append_bidiagonal_factor(&r->factors[RIGHT], RIGHT, a, a.rows, out.right_tau);
}

/* What the start leaves. */
typedef struct {
    matrix triangle;
    matrix corner; /* for the triangle's vectors on the long side */
    reflectors q;
    matrix buffer;           /* if the long vectors overwrite A */
    block_reflector compact; /* Q again, for FROM_COMPACT_TRIANGLE */
} first_factorization;

/* B takes the Q of a tall matrix at once, but that of a wide one last. */
static bool needs_q_later(const svd_run *run)
{
    const side longer = long_side_of(run->p.a);
    return !is_empty(vectors_on(longer, &run->p)) || (run->job == LEAST_NORM && longer == RIGHT);
}

/* If Q is not needed later, the triangle stays in A. Returns false, with A untouched, if there is no room. */
static bool take_room_for_triangle(const svd_run *run, first_factorization *f, arena *scratch)
{
    const matrix a = run->p.a;
    const idx k = min(a.rows, a.cols);
    const side longer = long_side_of(a);
    const matrix vectors = vectors_on(longer, &run->p);
    f->q = (reflectors){longer == LEFT ? AS_QR : AS_LQ, a, (scalar *)run->spare};
    f->triangle = square_at(a, 0, k);
    f->corner = cropped(vectors, k, k);
    if (!needs_q_later(run))
        return true;
    const bool in_place = overwrites_input(&run->p, vectors);
    const idx piece = in_place ? max(k, tuned_batch_lines) : k;
    f->q.tau = TAKE(scratch, scalar, k);
    f->buffer = take_matrix(scratch, longer == LEFT ? piece : k, longer == LEFT ? k : piece);
    if (in_place)
        f->corner = take_matrix(scratch, k, k);
    f->triangle = view(f->buffer.data, k, k, f->buffer.ld);
    return f->q.tau && f->buffer.data && (!in_place || f->corner.data) &&
           SECURE(scratch, scalar, run->needed_later);
}

static bool factor_plainly(const svd_run *run, first_factorization *f, arena *scratch)
{
    if (!take_room_for_triangle(run, f, scratch))
        return false;
    const matrix a = run->p.a;
    const bool is_tall = f->q.layout == AS_QR;
    const idx rows = run->plan.start == FROM_TREE ? shorten_by_tree(a, run->b, scratch) : a.rows;
    enter_stage(is_tall ? "QR factorisation" : "LQ factorisation");
    if (is_tall)
        factor_qr_and_apply(row_range(a, 0, rows), row_range(run->b, 0, rows), (scalar *)f->q.tau, scratch);
    else
        factor_lq(a, (scalar *)f->q.tau, scratch);
    if (f->triangle.data != a.data)
        copy_matrix(square_at(a, 0, f->triangle.rows), f->triangle);
    (is_tall ? zero_below : zero_above)(f->triangle, 0);
    return true;
}

static void expand_plainly(const svd_run *run, const first_factorization *f, arena *scratch)
{
    const idx k = f->triangle.rows;
    const side longer = long_side_of(run->p.a);
    const matrix vectors = vectors_on(longer, &run->p);
    unitary_factor q = {0};
    append_reflectors(&q, f->q, 0);
    if (run->job == LEAST_NORM) {
        set_zero(trailing(run->b, k, 0));
        apply_factor(LEFT, AS_IS, &q, run->b, scratch);
    } else if (overwrites_input(&run->p, vectors)) {
        form_factor(longer, &q, vectors, scratch);
        multiply_through(longer == LEFT ? RIGHT : LEFT, f->corner, vectors, f->buffer);
    } else {
        const index_range found = {0, run->found < k ? run->found : line_count(longer, vectors)};
        expand_by_factor(longer, &q, k, lines_of(longer, vectors, found), scratch);
    }
}

/* One block reflector gives the thin vectors in one product. A wide matrix is factored as its adjoint. */
static bool factor_compactly(const svd_run *run, first_factorization *f, arena *scratch)
{
    const matrix a = run->p.a;
    const idx k = min(a.rows, a.cols);
    const bool is_wide = a.rows < a.cols;
    f->triangle = take_matrix(scratch, k, k);
    f->corner = take_matrix(scratch, k, k);
    f->compact =
        (block_reflector){is_wide ? take_matrix(scratch, a.cols, k) : a, .t = take_matrix(scratch, k, k)};
    if (!f->triangle.data || !f->corner.data || !f->compact.v.data || !f->compact.t.data)
        return false;
    enter_stage(is_wide ? "compact LQ" : "compact QR");
    if (is_wide)
        shared_copy(ADJOINT, a, f->compact.v);
    const bool has_room = factor_qr_compact(f->compact.v, f->triangle, f->compact.t, scratch);
    if (has_room && is_wide)
        dispatch(transpose_in_place)(ADJOINT, f->triangle);
    return has_room;
}

static void expand_compactly(const svd_run *run, const first_factorization *f)
{
    const side longer = long_side_of(run->p.a);
    if (longer == RIGHT)
        dispatch(transpose_in_place)(ADJOINT, f->corner);
    expand_compact(f->compact, f->corner, longer == LEFT ? AS_IS : ADJOINT, vectors_on(longer, &run->p),
                   f->triangle);
}

/* Returns OUT_OF_MEMORY, with A untouched, if there is no room. */
static outcome run_from_triangle(svd_run *run, svd_middle *middle, arena *scratch)
{
    const bool is_compact = run->plan.start == FROM_COMPACT_TRIANGLE,
               is_tall = long_side_of(run->p.a) == LEFT;
    first_factorization f;
    if (!(is_compact ? factor_compactly : factor_plainly)(run, &f, scratch))
        return OUT_OF_MEMORY;
    svd_run inner = *run;
    inner.p.a = f.triangle;
    *(is_tall ? &inner.p.u : &inner.p.vh) = f.corner;
    /* Short vectors that overwrite A must wait while it holds Q. */
    matrix *short_vectors = is_tall ? &inner.p.vh : &inner.p.u;
    const bool must_wait = overwrites_input(&run->p, *short_vectors) && f.triangle.data != run->p.a.data;
    if (must_wait)
        *short_vectors = f.triangle;
    const arena_mark mark = mark_of(scratch);
    const outcome status = middle(&inner, scratch);
    release_to(scratch, mark);
    run->found = inner.found;
    if (!needs_q_later(run))
        return status;
    enter_stage("long vectors");
    if (is_compact)
        expand_compactly(run, &f);
    else
        expand_plainly(run, &f, scratch);
    if (must_wait)
        copy_matrix(f.triangle, square_at(run->p.a, 0, f.triangle.rows));
    return status;
}

static outcome run_stages(svd_run *run, svd_middle *middle, arena *scratch);

/* The stack of a tree stands in for a wide matrix. Fails as run_from_triangle does. */
static outcome run_from_stack(svd_run *run, svd_middle *middle, arena *scratch)
{
    const idx k = run->p.a.rows;
    lq_tree tree;
    if (!take_lq_tree(run->p.a, &tree, scratch))
        return OUT_OF_MEMORY;
    const bool has_vh = !is_empty(run->p.vh), has_x = run->job == LEAST_NORM && run->b.cols > 0;
    svd_run narrow = *run;
    narrow.plan.start = FROM_TRIANGLE;
    narrow.p.a = tree.stack;
    if (has_vh)
        narrow.p.vh = take_matrix(scratch, run->p.vh.rows, tree.stack.cols);
    narrow.b = row_range(run->b, 0, min(run->b.rows, tree.stack.cols));
    const matrix x = has_x ? take_matrix(scratch, narrow.b.rows, narrow.b.cols) : NO_MATRIX;
    if ((has_vh && !narrow.p.vh.data) || (has_x && !x.data) ||
        !SECURE(scratch, scalar, run->needed_later + k))
        return OUT_OF_MEMORY;
    factor_lq_tree(&tree);
    const outcome status = run_stages(&narrow, middle, scratch);
    run->found = narrow.found;
    if (has_vh && run->found > 0)
        expand_by_lq_tree(RIGHT, &tree, row_range(narrow.p.vh, 0, run->found),
                          row_range(run->p.vh, 0, run->found));
    if (has_x) {
        copy_matrix(narrow.b, x);
        expand_by_lq_tree(LEFT, &tree, x, run->b);
    }
    return status;
}

static outcome run_stages(svd_run *run, svd_middle *middle, arena *scratch)
{
    if (run->plan.start == AS_GIVEN)
        return middle(run, scratch);
    const arena_mark mark = mark_of(scratch);
    const bool has_stack = run->plan.start == FROM_TREE && long_side_of(run->p.a) == RIGHT;
    const outcome status = (has_stack ? run_from_stack : run_from_triangle)(run, middle, scratch);
    release_to(scratch, mark);
    if (status != OUT_OF_MEMORY)
        return status;
    run->plan.start = has_stack ? FROM_TRIANGLE : AS_GIVEN;
    run->plan.reduction = ONE_STAGE;
    return run_stages(run, middle, scratch);
}

outcome run_svd(svd_run *run, real largest_entry, svd_middle *middle, arena *scratch)
{
    const idx k = run->found = min(run->p.a.rows, run->p.a.cols);
    run->plan = plan_svd(run->job, &run->p, run->b.cols, false);
    if (takes_shortcut(run->plan) && has_loose_lines(run->p.a, largest_entry))
        run->plan = plan_svd(run->job, &run->p, run->b.cols, true);
    keep_serial_unless(run->plan.is_threaded);
    const arena_mark mark = mark_of(scratch);
    run->e = RESERVE(scratch, real, k);
    run->spare = RESERVE(scratch, real, spare_size(k));
    const outcome status = run->e && run->spare ? run_stages(run, middle, scratch) : OUT_OF_MEMORY;
    release_to(scratch, mark);
    return status;
}
