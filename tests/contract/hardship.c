/* The drivers in a hard place: with no memory, and in the program's floating-point modes. */
#include "problems.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

TEST(answers_are_right_whichever_allocation_fails)
{
    const idx n = probe_is_shrunk() ? 45 : 200;
    for (const problem *p = problems; p->name; p++)
        for (long granted = 0, needed = 1; granted <= needed; granted += 1 + granted / 2) {
            describe("%s, %ld allocations", p->name, granted);
            const question given = new_question(p, n);
            answer x = new_answer(&given);
            probe_limit_allocations(granted);
            p->solve(&x);
            needed = (long)min(probe_allocations(), 20);
            assert_at_most(llabs(x.info), 0);
            p->check(&given, &x);
            free_all();
        }
}

enum { ZERO, NEARLY_IDENTITY, ONES, SECOND_DIFFERENCE, SUBNORMAL, PATTERNS };

static real pattern_entry(int pattern, idx i, idx j, idx n)
{
    switch (pattern) {
    case NEARLY_IDENTITY:
        return i == j && i + 1 < n;
    case ONES:
        return 1;
    case SECOND_DIFFERENCE:
        return llabs(i - j) == 1;
    case SUBNORMAL:
        return SAFE_MIN / (real)(2 + i + j);
    default:
        return 0;
    }
}

static question patterned(const problem *p, int pattern, idx n)
{
    question given = new_question(p, n);
    given.b = p->kind == PAIRS ? new_identity(n) : given.b;
    for (idx j = 0; j < given.a.cols; j++)
        for (idx i = 0; i < given.a.rows; i++)
            AT(given.a, i, j) = pattern_entry(pattern, i, j, n);
    return given;
}

typedef struct {
    int traps, rounding, flags;
    unsigned control;
} float_state;

static float_state current_state(void)
{
    float_state state = {0, fegetround(), fetestexcept(FE_ALL_EXCEPT), 0};
#ifdef __GLIBC__
    state.traps = fegetexcept();
#endif
#ifdef __x86_64__
    state.control = _mm_getcsr();
#endif
    return state;
}

/* Traps, flush-to-zero and a directed rounding, all at once. */
static float_state enter_strange_mode(void)
{
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(FE_UPWARD);
#ifdef __GLIBC__
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
#ifdef __x86_64__
    _mm_setcsr((_mm_getcsr() | 0x8040) & ~(_MM_MASK_INVALID | _MM_MASK_DIV_ZERO | _MM_MASK_OVERFLOW));
#endif
    return current_state();
}

static bool is_current(float_state state)
{
    const float_state now = current_state();
    return memcmp(&now, &state, sizeof state) == 0;
}

TEST(the_programs_modes_neither_matter_nor_change)
{
    for (const problem *p = problems; p->name; p++)
        for (int variant = 0; variant < 3 * PATTERNS; variant++) {
            const idx n = (idx[]){3, 11, 60}[variant / PATTERNS];
            describe("%s, pattern %d, n = %td", p->name, variant % PATTERNS, n);
            const question given = patterned(p, variant % PATTERNS, n);
            answer plain = new_answer(&given), strange = new_answer(&given);
            feclearexcept(FE_ALL_EXCEPT);
            p->solve(&plain);
            assert_at_most(fetestexcept(FE_ALL_EXCEPT), 0);
            const float_state strange_state = enter_strange_mode();
            p->solve(&strange);
            const bool is_kept = is_current(strange_state);
            fesetenv(FE_DFL_ENV);
            assert_at_most(!is_kept + llabs(strange.info) + !same_bits(plain.v, strange.v), 0);
            assert_memory_equal(plain.values, strange.values, n * sizeof(real));
            assert_memory_equal(plain.alpha, strange.alpha, n * sizeof(scalar));
            free_all();
        }
}

static float_state callers_state;
static int calls_in_callers_state;

static lapack_logical note_state(__attribute__((unused))
                                 const scalar *x IF_REAL(, __attribute__((unused)) const real *y))
{
    calls_in_callers_state += is_current(callers_state);
    return false;
}

static lapack_logical note_state_of_pair(const scalar *x,
                                         const scalar *y IF_REAL(, __attribute__((unused)) const real *z))
{
    return note_state(x IF_REAL(, y)) && y;
}

TEST(callbacks_run_in_the_programs_modes)
{
    const idx n = 5;
    const question given = {new_identity(n), new_identity(n), NULL};
    answer x = new_answer(&given);
    callers_state = enter_strange_mode();
    LAPACK(gees)
    ("N", "S", note_state, INT(n), ARRAY(x.a), INT(0), x.alpha, IF_REAL(x.values, ) NULL, INT(1), x.work,
     INT(3 * n), IF_COMPLEX(x.rwork, ) x.iwork, &x.info);
    const int by_gees = calls_in_callers_state;
    LAPACK(gges)
    ("N", "N", "S", note_state_of_pair, INT(n), ARRAY(x.a), ARRAY(x.b), INT(0), x.alpha,
     IF_REAL(x.values, ) x.beta, NULL, INT(1), NULL, INT(1), x.work, INT(8 * n + 16),
     IF_COMPLEX(x.rwork, ) x.iwork, &x.info);
    fesetenv(FE_DFL_ENV);
    assert_int_equal(by_gees, IS_COMPLEX ? n : 2 * n);
    assert_int_equal(calls_in_callers_state - by_gees, 2 * n);
}

int main(void)
{
    return RUN_TESTS(CASE(answers_are_right_whichever_allocation_fails),
                     CASE(the_programs_modes_neither_matter_nor_change),
                     CASE(callbacks_run_in_the_programs_modes));
}
