/* Let V be the computed right singular vectors of a tall A. The product A V, if it is formed with more than
 * working precision, has A's singular values, and short columns for the small ones. Householder QR errs in
 * each column by that column's own length. So in A V = Q [R11 R12; 0 R22], the block R22 has the small
 * singular values with errors far below an ulp of |A|, and it alone decides the rank. A wide matrix is the
 * mirror image.
 *
 * Ozaki, Ogita, Oishi and Rump, Error-free transformations of matrix multiplication by using fast routines of
 * matrix multiplication and its applications (2012). */
#include "least_squares/doubtful_rank.h"

#include "blas/level1.h"
#include "blas/level3.h"
#include "blas/shared_passes.h"
#include "blas/triangular.h"
#include "core/sort.h"
#include "core/tasks.h"
#include "householder/qr.h"

/* The operation that makes A tall. */
static operation upright(matrix a)
{
    return a.rows >= a.cols ? AS_IS : ADJOINT;
}

/* Further rows cannot lower a singular value. So some rows whose Gram matrix stays definite when the noise is
 * taken off its diagonal prove the rank of a long matrix, for less than a copy of it would cost. */
static bool some_rows_prove_full_rank(matrix a, real largest_entry, arena *scratch)
{
    const idx k = min(a.rows, a.cols), length = max(a.rows, a.cols), runs = k + 8;
    const idx run = 1 + length / (256 * runs);
    if (length < 32 * runs)
        return false;
    const arena_mark mark = mark_of(scratch);
    const matrix rows = take_matrix(scratch, runs * run, k), gram = take_matrix(scratch, k, k);
    bool is_proved = rows.data && gram.data;
    if (is_proved) {
        const real factor = normalizing_factor(largest_entry);
        const bool is_wide = a.rows < a.cols;
        const idx along = is_wide ? a.ld : 1, across = is_wide ? 1 : a.ld, gap = (length - run) / (runs - 1);
        for (idx j = 0; j < k; j++)
            for (idx l = 0; l < run; l++)
                for (idx i = 0; i < runs; i++)
                    AT(rows, l * runs + i, j) = factor * a.data[(i * gap + l) * along + j * across];
        multiply(1, ADJOINT, rows, AS_IS, rows, 0, gram);
        const real noise = square(2 * noise_level(a)) * (real)(PARTS * k * length);
        for (idx j = 0; j < k; j++)
            AT(gram, j, j) = re(AT(gram, j, j)) * (1 - 4 * noise_level(rows)) - noise;
        is_proved = factor_cholesky(LOWER, gram) == 0;
    }
    release_to(scratch, mark);
    return is_proved;
}

given_equations keep_equations(const least_squares_problem *p, real largest_entry, arena *scratch)
{
    /* A cutoff far below an ulp asks to keep all that is not computed as zero. */
    if (min(p->a.rows, p->a.cols) == 1 || p->rcond < ULP / 64 || p->rcond >= noise_level(p->a) ||
        some_rows_prove_full_rank(p->a, largest_entry, scratch))
        return (given_equations){NO_MATRIX, NO_MATRIX};
    const idx m = p->a.rows, n = p->a.cols, entries = m * n + p->b.rows * p->b.cols;
    scalar *room = TAKE(scratch, scalar, entries);
    if (!room)
        return (given_equations){NO_MATRIX, NO_MATRIX};
    const given_equations given = {view(room, m, n, m), view(room + m * n, p->b.rows, p->b.cols, p->b.rows)};
    shared_copy(AS_IS, p->a, given.a);
    shared_copy(AS_IS, right_hand_sides(p), row_range(given.b, 0, m));
    return given;
}

enum { SPLIT_ROWS = 96 };

/* Moves the leading half of each row's digits to `high`, as multiples of one power of two. Inner products of
 * such rows are exact, since by Cauchy's inequality no partial sum needs more digits than a real has. No row
 * is much longer than `size`. */
static void split_rows(matrix a, real size, matrix high)
{
    const real factor = normalizing_factor(size), growth = 4 / sqrt(ULP) / factor;
    for (idx first = 0; first < a.rows; first += SPLIT_ROWS) {
        const idx count = min(SPLIT_ROWS, a.rows - first);
        real shifts[SPLIT_ROWS] = {0};
        for (idx j = 0; j < a.cols; j++)
            for (idx i = 0; i < count; i++)
                shifts[i] += abs_squared(factor * AT(a, first + i, j));
        for (idx i = 0; i < count; i++)
            shifts[i] = growth * sqrt(shifts[i]);
        for (idx j = 0; j < a.cols; j++)
            for (idx i = 0; i < count; i++) {
                const scalar shift = make_scalar(shifts[i], shifts[i]);
                AT(high, first + i, j) = (AT(a, first + i, j) + shift) - shift;
                AT(a, first + i, j) -= AT(high, first + i, j);
            }
    }
}

/* C <- op(A) V, and with half as many digits again in the columns from `first` on. Returns false if there is
 * no room. */
static bool multiply_finely(matrix a, real norm, matrix vh, idx first, matrix c, arena *scratch)
{
    const matrix fine = trailing(vh, first, 0);
    const matrix v_high = take_matrix(scratch, fine.rows, fine.cols),
                 v_low = take_matrix(scratch, fine.rows, fine.cols),
                 a_high = take_matrix(scratch, SPLIT_ROWS, c.cols),
                 a_low = take_matrix(scratch, SPLIT_ROWS, c.cols);
    if (!v_high.data || !v_low.data || !a_high.data || !a_low.data)
        return false;
    const operation op = upright(a);
    multiply(1, op, a, ADJOINT, row_range(vh, 0, first), 0, column_range(c, 0, first));
    copy_matrix(fine, v_low);
    split_rows(v_low, 1, v_high);
    for (idx i = 0; i < c.rows; i += SPLIT_ROWS) {
        const idx count = min(SPLIT_ROWS, c.rows - i);
        const matrix high = row_range(a_high, 0, count), low = row_range(a_low, 0, count),
                     product = block(c, i, first, count, fine.rows);
        dispatch(copy_operand)(op, rows_of_operand(op, a, i, count), low);
        split_rows(low, norm, high);
        multiply(1, AS_IS, high, ADJOINT, v_high, 0, product);
        multiply(1, AS_IS, high, ADJOINT, v_low, 1, product);
        multiply(1, AS_IS, low, ADJOINT, fine, 1, product);
    }
    return true;
}

static idx count_above(real ratio, idx k, const real *values)
{
    idx count = 1;
    while (count < k && values[count] > ratio * values[0])
        count++;
    return count;
}

/* C <- op(R)^+ C by blocks, where only R22 can lose rank. Its singular values replace the small ones. */
static least_squares_result solve_by_blocks(operation op, matrix r, matrix c, real *values, idx large,
                                            real rcond, arena *scratch)
{
    const matrix r11 = square_at(r, 0, large), r12 = block(r, 0, large, large, r.cols - large),
                 c1 = row_range(c, 0, large);
    const least_squares_problem small = {BY_SINGULAR_VALUES, trailing(r, large, large), trailing(c, large, 0),
                                         .floor = rcond * values[0], .values = values + large};
    zero_below(small.a, 0);
    if (op == ADJOINT) {
        triangular_solve(LEFT, UPPER, op, r11, c1);
        multiply(-1, op, r12, AS_IS, c1, 1, small.b);
        shared_transpose(op, small.a);
    }
    least_squares_result result =
        solve_by_singular_values(&small, shared_largest_entry(small.a, ALL_ENTRIES), scratch);
    if (op == AS_IS) {
        multiply(-1, op, r12, AS_IS, small.b, 1, c1);
        triangular_solve(LEFT, UPPER, op, r11, c1);
    }
    result.rank += large;
    return result;
}

/* X takes the place of the given B. */
static least_squares_result solve_finely(const least_squares_problem *p, given_equations given, real *values,
                                         arena *scratch)
{
    const operation op = upright(given.a);
    const idx k = min(given.a.rows, given.a.cols);
    const matrix w = take_matrix(scratch, given.b.rows, k), vh = take_matrix(scratch, k, k),
                 r = take_matrix(scratch, k, k), c = take_matrix(scratch, k, given.b.cols),
                 top = row_range(given.b, 0, k);
    scalar *tau = TAKE(scratch, scalar, k);
    const least_squares_result no_room = {OUT_OF_MEMORY, 0};
    if (!w.data || !vh.data || !r.data || !c.data || !tau)
        return no_room;
    shared_copy(op, given.a, w);
    /* Divide and conquer keeps fewer small digits, so it serves only the method that rests on it anyway. */
    const svd_problem rough = {p->method == BY_SINGULAR_VALUES ? SVD_BY_DIVIDE_AND_CONQUER
                                                               : SVD_BY_QR_ITERATION,
                               w, values, NO_MATRIX, vh};
    if (singular_value_decomposition(&rough, scratch) != SOLVED)
        return no_room;
    /* An error in a column of length s moves the small values by about its square over s. */
    const real noise = noise_level(w);
    const idx large = min(count_above(noise, k, values), k - 1);
    if (!multiply_finely(given.a, values[0], vh, min(count_above(sqrt(noise), k, values), large), w,
                         scratch) ||
        !SECURE(scratch, real, 8 * k))
        return no_room;
    factor_qr(w, tau, scratch);
    const reflectors q = {AS_QR, w, tau};
    copy_matrix(square_at(w, 0, k), r);
    if (op == AS_IS) {
        apply_reflectors(LEFT, ADJOINT, q, given.b, scratch);
        copy_matrix(top, c);
    } else {
        multiply(1, AS_IS, vh, AS_IS, top, 0, c);
    }
    const least_squares_result result = solve_by_blocks(op, r, c, values, large, p->rcond, scratch);
    if (op == AS_IS) {
        multiply(1, ADJOINT, vh, AS_IS, c, 0, top);
    } else {
        set_zero(given.b);
        copy_matrix(c, top);
        apply_reflectors(LEFT, AS_IS, q, given.b, scratch);
    }
    return result;
}

least_squares_result settle_rank(const least_squares_problem *p, given_equations given,
                                 least_squares_result first, arena *scratch)
{
    const idx k = min(p->a.rows, p->a.cols);
    real *values = TAKE(scratch, real, k);
    if (!values)
        return first;
    enter_stage("doubtful rank");
    const least_squares_result second = solve_finely(p, given, values, scratch);
    /* Pivoted QR has no factor of a higher rank to show, and at full rank substitution is the more accurate.
     */
    if (second.status != SOLVED || (second.rank >= first.rank && (!p->values || first.rank == k)))
        return first;
    copy_matrix(given.b, p->b);
    sort_reals(k, values, true);
    if (p->values)
        memcpy(p->values, values, k * sizeof(real));
    return second;
}
