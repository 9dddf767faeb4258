/* Chasing one bulge down a Hessenberg matrix: the inner loop of every QR sweep.
 *
 * Step k makes the reflector P that clears column k - 1 below its subdiagonal, and H <- P H P moves the bulge
 * to column k. Each step waits for a square root and a division of the step before. So the few entries that
 * the next reflector depends on stay in registers, and it is made before the long rows and columns get the
 * present one, which then fills the wait. `order` is the reflectors' size: the number of shifts, plus 1. */
#pragma once

#include "nonsymmetric/iterate/row_mixer.h"
#include "schur/form.h"
#include "schur/guarded_solve.h"

/** Steps first ... end - 1 of a sweep over a block, whose last step is block.end - 2. */
typedef struct {
    index_range block, steps;
    const scalar *start;  /* the first column of the shift polynomial, or NULL if the bulge is in H already */
    small_reflector *log; /* receives the reflectors, unless it is NULL */
} bulge_run;

/* In shorter blocks, the rows and columns take no longer than the wait, even one step at a time. */
enum { SHORTEST_PAIRED_SWEEP = 14 };

/* Before step k: the column to clear, H(k + i, k - 1), and the entries H(k + i, k + j). */
typedef struct {
    scalar column[3];
    scalar near[4][3];
    bool knows_fill; /* whether `fill` is what the left reflection will leave in H(k + 1, k) */
    scalar fill;
} bulge;

/* Takes the bulge out of H. */
ALWAYS_INLINE void load_bulge(idx order, bulge *b, matrix h, idx k, const scalar *start)
{
    UNROLL
    for (idx i = 0; i < order; i++) {
        b->column[i] = start ? start[i] : AT(h, k + i, k - 1);
        if (!start)
            AT(h, k + i, k - 1) = 0;
        UNROLL
        for (idx j = 0; j + 1 < order; j++)
            b->near[i][j] = AT(h, k + i, k + j);
    }
    if (order == 3)
        AT(h, k + 2, k) = 0;
}

ALWAYS_INLINE void store_bulge(idx order, const bulge *b, matrix h, idx k, idx end)
{
    UNROLL
    for (idx i = 0; i < order; i++) {
        if (k + i >= end)
            break;
        AT(h, k + i, k - 1) = b->column[i];
        UNROLL
        for (idx j = 0; j + 1 < order; j++)
            AT(h, k + i, k + j) = b->near[i][j];
    }
}

/* Takes in one more row and column of H, applies P on both sides, and lets go of row k. */
ALWAYS_INLINE void advance_bulge(idx order, bulge *b, small_reflector p, matrix h, idx k, idx end)
{
    const idx last = order - 1;
    UNROLL
    for (idx i = 0; i < order; i++) {
        b->near[i][last] = AT(h, k + i, k + last);
        b->near[order][i] = i == last && k + order < end ? AT(h, k + order, k + last) : 0;
    }
    UNROLL
    for (idx j = 0; j < order; j++)
        reflect_entries(LEFT, p, &b->near[0][j], &b->near[1][j], &b->near[2][j]);
    if (IS_COMPLEX && order == 2 && b->knows_fill)
        b->near[1][0] = b->fill;
    b->knows_fill = false;
    UNROLL
    for (idx i = order; i >= 0; i--)
        reflect_entries(RIGHT, p, &b->near[i][0], &b->near[i][1], &b->near[i][2]);
    UNROLL
    for (idx j = 0; j < order; j++)
        AT(h, k, k + j) = b->near[0][j];
    UNROLL
    for (idx i = 0; i < order; i++) {
        b->column[i] = b->near[i + 1][0];
        UNROLL
        for (idx j = 0; j < last; j++)
            b->near[i][j] = b->near[i + 1][j + 1];
    }
}

ALWAYS_INLINE small_reflector reflector_for(idx order, const bulge *b, idx k, scalar *beta)
{
    return make_small_reflector(k, order - 1, b->column[0], b->column[1], order == 3 ? b->column[2] : 0,
                                beta);
}

/* Returns step k's reflector, *next, once the bulge has had it, and replaces that with the one to follow. */
ALWAYS_INLINE small_reflector take_step(idx order, bulge *b, small_reflector *next, matrix h, idx k,
                                        const bulge_run *run)
{
    const small_reflector p = *next;
    advance_bulge(order, b, p, h, k, run->block.end);
    if (k + 1 < run->steps.end)
        *next = reflector_for(order, b, k + 1, &AT(h, k + 1, k));
    else
        store_bulge(order, b, h, k + 1, run->block.end);
    if (run->log)
        run->log[k - run->steps.first] = p;
    return p;
}

/* Gives step k's reflector to all that the bulge does not hold. */
ALWAYS_INLINE void spread_step(idx order, small_reflector p, matrix h, matrix z, index_range reach, idx k)
{
    if (IS_COMPLEX && order == 2) {
        const row_mixer mixer = mixer_of_complex_step(p);
        mix_rows(&mixer, as_real(block(h, k, k + 2, 2, reach.end - k - 2)));
    } else {
        reflect_rows(p, h, k + order, reach.end);
    }
    reflect_columns(p, h, reach.first, k);
    if (z.rows > 0)
        reflect_columns(p, z, 0, z.rows);
}

/* The same for the real steps k and k + 1 in one pass. Column k + 3 has had the first already. */
ALWAYS_INLINE void spread_two_steps(small_reflector p, small_reflector q, matrix h, matrix z,
                                    index_range reach, idx k)
{
    const row_mixer mixer = mixer_of_two_steps(p, q);
    mix_rows(&mixer, as_real(block(h, k, k + 4, 4, reach.end - k - 4)));
    if (z.rows > 0)
        reflect_columns_twice(p, q, z, 0, z.rows);
    reflect_columns_twice(p, q, h, reach.first, k);
    reflect_entries(RIGHT, q, &AT(h, k, k + 1), &AT(h, k, k + 2), &AT(h, k, k + 3));
}

/** Runs steps whose reflectors all have the given order; there is at least one. H is zero below its
 *  subdiagonal, but for bulges. */
ALWAYS_INLINE void chase_bulge_of_order(idx order, const schur_problem *problem, bulge_run run)
{
    const matrix h = problem->h, z = problem->z;
    const index_range reach = reach_of(problem, run.block);
    idx k = run.steps.first;
    bulge b = {0};
    scalar beta;
    load_bulge(order, &b, h, k, run.start);
    small_reflector next = reflector_for(order, &b, k, &beta);
    if (k > run.block.first)
        AT(h, k, k - 1) = run.start ? AT(h, k, k - 1) * (1 - next.tau) : beta;
    /* With one shift, the first column is start + shift e1, and P clears the first term. Rounding errors left
     * there instead could outweigh the bulge beside a huge diagonal entry, and turn the rest of a graded
     * matrix. */
    b.knows_fill = order == 2 && run.start;
    b.fill = b.knows_fill ? mul(conjugate(next.w1), run.start[0] - AT(h, k, k)) : 0;
    const bool in_pairs = !IS_COMPLEX && order == 3 && length_of(run.block) >= SHORTEST_PAIRED_SWEEP;
    for (; in_pairs && k + 1 < run.steps.end; k += 2) {
        const small_reflector p = take_step(order, &b, &next, h, k, &run);
        reflect_rows(p, h, k + 3, k + 4);
        spread_two_steps(p, take_step(order, &b, &next, h, k + 1, &run), h, z, reach, k);
    }
    for (; k < run.steps.end; k++)
        spread_step(order, take_step(order, &b, &next, h, k, &run), h, z, reach, k);
}

/** The same for a bulge of two shifts, whose last reflector has only two entries. */
ALWAYS_INLINE void chase_double_bulge(const schur_problem *problem, bulge_run run)
{
    const idx last = run.block.end - 2;
    const bulge_run body = {run.block, {run.steps.first, min(run.steps.end, last)}, run.start, run.log};
    if (run.steps.first < last)
        chase_bulge_of_order(3, problem, body);
    if (run.steps.end > last) {
        small_reflector *log = run.log ? run.log + length_of(body.steps) : NULL;
        chase_bulge_of_order(2, problem, (bulge_run){run.block, {last, last + 1}, NULL, log});
    }
}

/** A sweep may start at a row k within its block if two subdiagonal entries there are so small that the first
 *  reflector's fill in column k - 1 is negligible. This is a quick test that rules out most rows. */
ALWAYS_INLINE bool has_small_pair_at(matrix h, idx k)
{
    const real beside = abs1(AT(h, k, k)) + abs1(AT(h, k + 1, k + 1)) + abs1(AT(h, k - 1, k - 1));
    return abs1(AT(h, k, k - 1)) * abs1(AT(h, k + 1, k)) <= 1024 * ULP * square(beside);
}

/** A multiple of the first column of (H - s1 I)(H - s2 I), for the block that starts at k.
 *  LAPACK: xLAQR1. */
ALWAYS_INLINE void start_double_bulge(matrix h, idx k, shift_pair shifts, scalar x[3])
{
    const complex_number first = AT(h, k, k) - shifts.first, second = AT(h, k, k) - shifts.second;
    const real factor = safe_range_factor(complex_abs1(second) + abs1(AT(h, k + 1, k)));
    const scalar below = AT(h, k + 1, k) * factor;
    x[0] = add_times((scalar)complex_multiply(first, second * factor), AT(h, k, k + 1), below);
    x[1] = mul(below, (scalar)first + (AT(h, k + 1, k + 1) - (scalar)shifts.second));
    x[2] = mul(below, AT(h, k + 2, k + 1));
}
