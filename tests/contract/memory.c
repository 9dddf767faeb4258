/* The rules on memory and repeatability, across all exported routines.
 *
 * Usage: contract_memory_d [ROUTINE|all [LARGEST_ORDER [SEEDS]]] runs more than the default sample. */
#include "trial.h"

#include <stdlib.h>
#include <string.h>

enum { ONES = 0xff, OTHER_FILL = 0x3c };

static const char *only = "all";
static idx largest_order = 30, seeds = 2;

typedef void check(const scenario *routine, conditions given);

/* With the workspace that a query asks for, filled with NaN. */
static conditions usual(const scenario *routine, idx m, idx n, idx seed, placement where)
{
    conditions given = {m, n, seed, where, {-1, -1, -1}, .fill = ONES};
    describe("%s, m = %td, n = %td, seed %td", routine->name, m, n, seed);
    trial_result query = run_trial(routine, &given);
    assert_at_most(llabs(query.info), 0);
    for (int which = 0; which < WORKSPACES; which++)
        given.lengths[which] = (lapack_int)query.preferred[which];
    return given;
}

static void for_each_routine(check *body, idx smallest, idx largest, idx seed_count)
{
    for (const scenario *routine = scenarios; routine->name; routine++)
        for (idx n = smallest; n <= largest && (!strcmp(only, "all") || !strcmp(only, routine->name));
             n = n * 9 / 4)
            for (idx seed = n * seed_count; seed < (n + 1) * seed_count; seed++) {
                idx m = seed % 3 == 0 ? 2 * n + 1 : seed % 3 == 1 ? n : n / 2 + 1;
                body(routine, usual(routine, m, n, seed, BEFORE_A_GUARD));
                free_all();
            }
}

static trial_result successful(const scenario *routine, const conditions *given)
{
    trial_result result = run_trial(routine, given);
    assert_at_most(llabs(result.info), 0);
    assert_at_most(!result.kept_padding, 0);
    return result;
}

/* Bisects for the shortest workspaces that are accepted. */
static conditions with_least_workspace(const scenario *routine, conditions given)
{
    for (int which = 0; which < WORKSPACES; which++)
        for (lapack_int rejected = 0; given.lengths[which] > rejected + 1;) {
            conditions shorter = given;
            /* Rejections are cheap, so it climbs from below. */
            shorter.lengths[which] = rejected + (given.lengths[which] - rejected + 7) / 8;
            if (run_trial(routine, &shorter).was_rejected)
                rejected = shorter.lengths[which];
            else
                given = shorter;
        }
    return given;
}

/* The bytes that differ, but for those that still hold each run's own fill. */
static idx differences(const trial_result *x, const trial_result *y, unsigned char other_fill)
{
    idx count = 0;
    for (idx k = 0; k < x->count; k++)
        for (size_t i = 0; i < x->written[k].size; i++) {
            unsigned char one = x->written[k].bytes[i], other = y->written[k].bytes[i];
            count += one != other && !(one == ONES && other == other_fill);
        }
    return count;
}

static void check_placement(const scenario *routine, conditions given)
{
    trial_result expected = successful(routine, &given);
    given = with_least_workspace(routine, given);
    given.in_lower_case = true;
    for (given.where = BEFORE_A_GUARD; given.where <= MISALIGNED; given.where++) {
        given.fill = given.where == AFTER_A_GUARD ? ONES : OTHER_FILL;
        trial_result result = successful(routine, &given);
        assert_at_most(differences(&expected, &result, given.fill), 0);
    }
}

TEST(bits_depend_on_the_input_alone)
{
    for_each_routine(check_placement, 1, largest_order, seeds);
}

static idx count_nans(const trial_result *result)
{
    idx count = 0;
    for (idx k = 0; k < result->count; k++)
        for (size_t i = 0; i + sizeof(real) <= result->written[k].size; i += sizeof(real)) {
            real x;
            memcpy(&x, result->written[k].bytes + i, sizeof x);
            count += !isfinite(x);
        }
    return count;
}

static double size_of_element(const kept_array *array, size_t offset)
{
    scalar x = 0;
    memcpy(&x, array->bytes + offset, array->element);
    return (double)magnitude(x);
}

/* The largest change in the size of an entry, beside the largest entry of its array. Signs may change. */
static double change_of_sizes(const trial_result *x, const trial_result *y)
{
    double worst = 0;
    for (idx k = 0; k < x->count; k++) {
        const kept_array *one = x->written + k, *other = y->written + k;
        double largest = (double)SAFE_MIN, change = 0;
        for (size_t i = 0; i < one->size && one->element >= sizeof(real) && one->element <= sizeof(scalar);
             i += one->element) {
            largest = fmax(largest, size_of_element(one, i));
            change = fmax(change, fabs(size_of_element(one, i) - size_of_element(other, i)));
        }
        worst = fmax(worst, one->is_answer ? change / largest : 0);
    }
    return worst;
}

/* Another path may find the eigenvalues in another order, so hardship.c checks these by their residuals. */
static bool finds_schur_form(const scenario *routine)
{
    return strstr("hseqr lahqr geevx geesx hgeqz ggev3 gges3 ggevx ggesx", routine->name) != NULL;
}

static void check_allocations(const scenario *routine, conditions given)
{
    given = with_least_workspace(routine, given);
    given.fill = OTHER_FILL;
    probe_limit_allocations(-1);
    trial_result expected = successful(routine, &given);
    long needed = probe_allocations();
    for (long granted = 0; granted < needed; granted += granted < 12 ? 1 : granted) {
        probe_limit_allocations(granted);
        trial_result result = successful(routine, &given);
        assert_at_most(count_nans(&result), count_nans(&expected));
        if (!finds_schur_form(routine))
            assert_at_most(change_of_sizes(&expected, &result), 10 * sqrt(ULP));
    }
    probe_limit_allocations(-1);
}

TEST(any_allocation_may_fail)
{
    for_each_routine(check_allocations, 3 * largest_order / 2, 3 * largest_order / 2, seeds / 2);
}

static void check_poison(const scenario *routine, conditions given)
{
    given.fill = OTHER_FILL;
    given.poison = given.seed % 2 ? (real)NAN : (real)INFINITY;
    for (int refuses = 0; refuses < 2; refuses++) {
        probe_refuse_nan(refuses);
        const trial_result result = run_trial(routine, &given);
        assert_at_most(!result.kept_padding, 0);
        if (!routine->is_driver)
            continue;
        assert_at_most(result.was_rejected, 0);
        if (refuses || result.info != 0)
            assert_at_most(!(strcmp(routine->name, "gesdd") == 0 ? result.info == -4 : result.info > 0), 0);
        else
            assert_at_most(1, count_nans(&result));
    }
}

TEST(nan_and_infinity_do_no_harm)
{
    for_each_routine(check_poison, 1, largest_order, seeds);
}

static void check_far_columns(const scenario *routine, conditions given)
{
    trial_result expected = successful(routine, &given);
    given.where = FAR_APART;
    trial_result result = successful(routine, &given);
    assert_at_most(differences(&expected, &result, ONES), 0);
}

TEST(offsets_may_pass_two_to_the_31)
{
    for_each_routine(check_far_columns, largest_order / 2, largest_order / 2, seeds / 2);
}

/* An answer beyond two blocks of 32 rows or columns, or near the integer limit, must be the least that is
 * accepted. */
static void check_query(const scenario *routine, conditions query)
{
    static const size_t elements[WORKSPACES] = {sizeof(scalar), sizeof(real), sizeof(lapack_int)};
    const bool may_need_square = strstr("geesx ggesx", routine->name) != NULL; /* for condition numbers */
    const idx modest = max(may_need_square ? query.n * query.n : 0, 64 * max(query.m, query.n));
    describe("%s, m = %td, n = %td, seed %td", routine->name, query.m, query.n, query.seed);
    const trial_result result = successful(routine, &query);
    for (int which = 0; which < WORKSPACES; which++) {
        assert_at_most(result.preferred[which], LAPACK_INT_MAX);
        query.lengths[which] = (lapack_int)result.preferred[which];
    }
    assert_at_most(1, result.preferred[0]);
    for (int which = 0; which < WORKSPACES; which++) {
        const idx length = result.preferred[which];
        if (length <= min(modest, INT32_MAX / (idx)elements[which]))
            continue;
        conditions shorter = query;
        shorter.lengths[which] -= (lapack_int)(1 + (length >> 22)); /* an answer is rounded up to a real */
        assert_at_most(!run_trial(routine, &shorter).was_rejected, 0);
    }
}

static void check_queries(const scenario *routine, conditions given)
{
    static const idx shapes[][2] = {{70, 70},       {300, 300},    {3000, 3000}, {32767, 32767},
                                    {50000, 50000}, {12500000, 8}, {9000, 100},  {2000000, 300},
                                    {100, 9000},    {8, 12500000}};
    /* The queries of these read the diagonal of a Schur form. */
    const bool reads_matrix = strstr("trsen tgsen tgsna trevc3", routine->name) != NULL;
    for (idx k = 0; k < COUNT(shapes) && given.lengths[0] > 0; k++)
        if (!reads_matrix || max(shapes[k][0], shapes[k][1]) <= 50000)
            check_query(
                routine,
                (conditions){shapes[k][0], shapes[k][1], given.seed, UNTOUCHED, {-1, -1, -1}, .fill = 0});
}

TEST(queries_are_modest)
{
    for_each_routine(check_queries, 2, 2, 2 * seeds);
}

/* Programs size one workspace by xGEQRF's query, and form the whole Q with it. */
TEST(a_query_serves_the_next_stage)
{
    for (idx n = 1; n <= 16; n *= 4) {
        const idx m = 32 * n;
        const matrix q = random_matrix(m, m);
        scalar answer, *tau = NEW(scalar, n);
        lapack_int info;
        LAPACK(geqrf)(INT(m), INT(n), ARRAY(q), tau, &answer, INT(-1), &info);
        const idx length = (idx)re(answer);
        LAPACK(geqrf)(INT(m), INT(n), ARRAY(q), tau, NEW(scalar, length), INT(length), &info);
        LAPACK_PAIR(orgqr, ungqr)
        (INT(m), INT(m), INT(n), ARRAY(q), tau, NEW(scalar, length), INT(length), &info);
        assert_int_equal(info, 0);
    }
}

enum { PAINTED_BYTES = 256 * 1024, STACK_LIMIT = 64 * 1024, PAINT = 0xa5 };

static const unsigned char *volatile painted;

/* Paints the stack below its caller's frame. */
static NEVER_INLINE void paint_stack(void)
{
    unsigned char room[PAINTED_BYTES];
    __asm__ volatile("" : "=r"(painted) : "0"(memset(room, PAINT, sizeof room)) : "memory");
}

static void check_stack(const scenario *routine, conditions given)
{
    paint_stack();
    run_trial(routine, &given);
    const unsigned char *start = painted, *lowest = start;
    while (memcmp(lowest, start, 256) == 0)
        lowest += 256;
    assert_at_most(start + PAINTED_BYTES - lowest, STACK_LIMIT);
}

TEST(the_stack_stays_within_64_kib)
{
#ifdef QR_INSTRUMENTED
    skip();
#endif
    for_each_routine(check_stack, largest_order / 2, 2 * largest_order, seeds / 2);
}

int main(int argc, char **argv)
{
    only = argc > 1 ? argv[1] : only;
    largest_order = argc > 2 ? max(12, strtol(argv[2], NULL, 10)) : largest_order;
    seeds = argc > 3 ? max(2, strtol(argv[3], NULL, 10)) : seeds;
    return RUN_TESTS(CASE(bits_depend_on_the_input_alone), CASE(any_allocation_may_fail),
                     CASE(nan_and_infinity_do_no_harm), CASE(offsets_may_pass_two_to_the_31),
                     CASE(queries_are_modest), CASE(a_query_serves_the_next_stage),
                     CASE(the_stack_stays_within_64_kib));
}
