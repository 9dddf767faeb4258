/* Columns that are orthogonal in one block are so in the other, but only to an ulp of 1. That suffices where
 * they are long: there a QR factorisation leaves a diagonal matrix. So the SVD of the top block settles the
 * columns with large sines. The SVD of what remains of the bottom block settles the others, whose cosines
 * are large. The columns of the two identities, which a null space reveals, are settled first in the same
 * way.
 *
 * Van Loan, Computing the CS and the generalized singular value decompositions (1985). */
#include "cosine_sine/two_by_one.h"

#include "core/tasks.h"
#include "householder/qr.h"

/* The rows of a block that are not yet settled. U2 is built in reverse, so that both blocks lose their first
 * rows. */
typedef struct {
    matrix x;
    followers u;
} open_block;

typedef struct {
    open_block top, bottom;
    matrix vh; /* the rows of the open columns */
    const two_by_one_problem *whole;
    arena *scratch;
} open_part;

static followers right_followers(const open_part *p, const open_block *of)
{
    return (followers){of == &p->top ? p->bottom.x : p->top.x, p->vh};
}

static void keep_columns(open_part *p, idx first, idx count)
{
    p->top.x = column_range(p->top.x, first, count);
    p->bottom.x = column_range(p->bottom.x, first, count);
    p->vh = followers_from(following_rows(p->vh), first, count).rows;
}

static void keep_rows(open_block *b, idx first, idx count)
{
    b->x = row_range(b->x, first, count);
    b->u = followers_from(b->u, first, count);
}

/* Takes a block that is not square to a square triangle in its corner, and zeros. */
static void compress(open_part *p, open_block *b)
{
    scalar *tau = p->whole->room.tau;
    if (b->x.rows < b->x.cols) {
        factor_lq(b->x, tau, p->scratch);
        follow_reflectors(right_followers(p, b), (reflectors){AS_LQ, b->x, tau}, p->scratch);
        zero_above(b->x, 0);
    } else if (b->x.rows > b->x.cols) {
        factor_qr(b->x, tau, p->scratch);
        follow_reflectors(b->u, (reflectors){AS_QR, b->x, tau}, p->scratch);
        keep_rows(b, 0, b->x.cols);
        zero_below(b->x, 0);
    }
}

/* Turns long, orthogonal columns into multiples of the block's first unit vectors, whose rows it closes. */
static void settle(open_part *p, open_block *b, matrix settled, matrix others, real *lengths)
{
    const reflectors q = {AS_QR, settled, p->whole->room.tau};
    factor_qr(settled, p->whole->room.tau, p->scratch);
    follow_reflectors(following_rows(others), q, p->scratch);
    follow_reflectors(b->u, q, p->scratch);
    real *signs = (real *)p->whole->room.tau;
    for (idx j = 0; j < settled.cols; j++) {
        signs[j] = re(AT(settled, j, j));
        if (lengths)
            lengths[j] = fabs(signs[j]);
    }
    follow_signs(b->u, settled.cols, signs);
    keep_rows(b, settled.cols, b->x.rows - settled.cols);
}

/* Closes the last columns, which are short in the top block. Their sines come in reverse. */
static void settle_in_bottom(open_part *p, idx count, real *sines)
{
    const idx rest = p->bottom.x.cols - count;
    const matrix settled = column_range(p->bottom.x, rest, count);
    follow_reversal(following_columns(settled));
    settle(p, &p->bottom, settled, column_range(p->bottom.x, 0, rest), sines);
    keep_columns(p, 0, rest);
}

/* Reverses the open columns, and closes those that came last, which are short in the bottom block. */
static void settle_in_top(open_part *p, idx count, real *cosines)
{
    const idx rest = p->top.x.cols - count;
    follow_reversal((followers){p->top.x, p->vh});
    if (rest > 0)
        follow_reversal(following_columns(p->bottom.x));
    settle(p, &p->top, column_range(p->top.x, 0, count), column_range(p->top.x, count, rest), cosines);
    keep_columns(p, count, rest);
}

static outcome diagonalize(open_part *p, open_block *b, real *values)
{
    if (b->x.cols > 1)
        return follow_svd(b->x, values, b->u, right_followers(p, b), p->whole->room, p->scratch);
    *values = magnitude(*b->x.data);
    follow_phase(b->u, phase_of(*b->x.data));
    return SOLVED;
}

/* For two square blocks. */
static outcome find_angles(open_part *p)
{
    const idx r = p->top.x.cols;
    real *cosines = p->whole->cosines, *sines = p->whole->sines;
    outcome status = diagonalize(p, &p->top, cosines);
    if (status != SOLVED)
        return status;
    idx small_angles = r == 1;
    while (small_angles < r && 2 * square(cosines[small_angles]) > 1)
        small_angles++;
    enter_stage("large sines");
    if (small_angles < r)
        settle_in_bottom(p, r - small_angles, sines);
    if (small_angles == 1) {
        diagonalize(p, &p->bottom, sines + r - 1);
    } else if (small_angles > 1) {
        keep_rows(&p->top, 0, small_angles);
        set_zero(p->top.x);
        for (idx j = 0; j < small_angles; j++)
            AT(p->top.x, j, j) = cosines[j];
        status = diagonalize(p, &p->bottom, sines + r - small_angles);
        enter_stage("large cosines");
        settle_in_top(p, small_angles, cosines);
    }
    for (idx j = 0; j < r / 2; j++)
        SWAP(sines[j], sines[r - 1 - j]);
    return status;
}

outcome decompose_two_by_one(const two_by_one_problem *problem, arena *scratch)
{
    open_part p = {
        {problem->top, problem->u1}, {problem->bottom, problem->u2}, problem->vh, problem, scratch};
    const idx unit_sines = p.top.x.cols - p.top.x.rows, unit_cosines = p.bottom.x.cols - p.bottom.x.rows;
    if (unit_sines > 0) {
        compress(&p, &p.top);
        settle_in_bottom(&p, unit_sines, NULL);
    }
    if (unit_cosines > 0) {
        compress(&p, &p.bottom);
        settle_in_top(&p, unit_cosines, NULL);
    }
    outcome status = SOLVED;
    if (p.top.x.cols > 0) {
        compress(&p, &p.top);
        compress(&p, &p.bottom);
        status = find_angles(&p);
    }
    follow_reversal(problem->u2);
    return status;
}
