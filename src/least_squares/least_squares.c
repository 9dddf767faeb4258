/* The driver, which checks and scales A and B, and the solver for full rank. */
#include "least_squares/least_squares.h"

#include "blas/level1.h"
#include "blas/shared_passes.h"
#include "blas/triangular.h"
#include "core/tasks.h"
#include "householder/qr.h"
#include "least_squares/doubtful_rank.h"

static bool finds_values(const least_squares_problem *p)
{
    return p->method == BY_SINGULAR_VALUES || p->method == BY_SVD;
}

static triangle part_of_factor(const least_squares_problem *p)
{
    return p->a.rows >= p->a.cols || p->method == BY_PIVOTED_QR ? UPPER : LOWER;
}

/* op(A) is Q [F; 0] or [F 0] Q^H, with a triangular F. Then X is F^-1 [I 0] Q^H B or Q [F^-1 B; 0]. */
static idx solve_by_qr(const least_squares_problem *p, arena *scratch)
{
    const idx k = min(p->a.rows, p->a.cols);
    const triangle part = part_of_factor(p);
    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, k);
    enter_stage(part == UPPER ? "QR factorisation" : "LQ factorisation");
    (part == UPPER ? factor_qr : factor_lq)(p->a, tau, scratch);
    idx rank = 0;
    while (rank < k && AT(p->a, rank, rank) != 0)
        rank++;
    if (rank == k) {
        enter_stage("substitution");
        const reflectors q = {part == UPPER ? AS_QR : AS_LQ, p->a, tau};
        const operation op_q = p->op == AS_IS ? ADJOINT : AS_IS;
        const bool is_overdetermined = (part == UPPER) == (p->op == AS_IS);
        if (is_overdetermined)
            apply_reflectors(LEFT, op_q, q, p->b, scratch);
        triangular_solve(LEFT, part, p->op, square_at(p->a, 0, k), row_range(p->b, 0, k));
        if (!is_overdetermined) {
            set_zero(trailing(p->b, k, 0));
            apply_reflectors(LEFT, op_q, q, p->b, scratch);
        }
    }
    release_to(scratch, mark);
    return rank;
}

static least_squares_result solve_for_rank(const least_squares_problem *p, real largest_entry, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const given_equations given = keep_equations(p, largest_entry, scratch);
    bool is_in_doubt = false;
    least_squares_result result =
        finds_values(p) ? solve_by_singular_values(p, largest_entry, scratch)
                        : (least_squares_result){SOLVED, solve_by_pivoted_qr(p, &is_in_doubt, scratch)};
    if (given.a.data && (finds_values(p) ? has_doubtful_value(p) : is_in_doubt))
        result = settle_rank(p, given, result, scratch);
    release_to(scratch, mark);
    return result;
}

static void undo_scaling(const least_squares_problem *p, real of_a, real of_b, idx rank)
{
    const matrix x = solutions(p);
    /* Their quotient could leave the range only if they pull opposite ways, and then two steps are safe. */
    const bool are_alike = (of_a > 1) == (of_b > 1);
    scale_by(are_alike ? of_a / of_b : of_a, x, ALL_ENTRIES);
    scale_by(are_alike ? 1 : 1 / of_b, x, ALL_ENTRIES);
    scale_by(1 / of_b, trailing(p->b, x.rows, 0), ALL_ENTRIES);
    const idx k = min(p->a.rows, p->a.cols);
    if (finds_values(p))
        scale_reals(k, 1 / of_a, p->values);
    else
        scale_by(1 / of_a, square_at(p->a, 0, p->method == BY_QR ? k : rank), entries_of(part_of_factor(p)));
}

least_squares_result solve_least_squares(const least_squares_problem *p, arena *scratch)
{
    const idx k = min(p->a.rows, p->a.cols);
    const real largest = shared_largest_entry(p->a, ALL_ENTRIES),
               largest_of_b = shared_largest_entry(right_hand_sides(p), ALL_ENTRIES);
    if (isnan(largest) || isnan(largest_of_b))
        return (least_squares_result){NOT_FINITE, 0};
    if (largest == 0) {
        set_zero(p->b);
        for (idx i = 0; finds_values(p) && i < k; i++)
            p->values[i] = 0;
        return (least_squares_result){SOLVED, p->method == BY_QR ? k : 0};
    }
    const real of_a = finds_values(p) ? working_range_factor(largest) : factor_for_reflectors(largest),
               of_b = factor_for_reflectors(largest_of_b);
    scale_by(of_a, p->a, ALL_ENTRIES);
    scale_by(of_b, right_hand_sides(p), ALL_ENTRIES);
    const least_squares_result result = p->method == BY_QR
                                            ? (least_squares_result){SOLVED, solve_by_qr(p, scratch)}
                                            : solve_for_rank(p, of_a * largest, scratch);
    if (UNLIKELY(of_a != 1 || of_b != 1))
        undo_scaling(p, of_a, of_b, result.rank);
    return result;
}
