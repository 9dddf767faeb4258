/* The arena, and the checks of a debug build. */
#include "core/scratch.h"
#include "support/support.h"

#include <string.h>

enum { LONG = 3 * ARENA_OWN_BYTES };

TEST(what_is_secured_outlasts_the_heaps_refusal)
{
    static arena scratch;
    arena_open(&scratch);
    const arena_mark start = mark_of(&scratch);
    probe_limit_allocations(2);
    assert_true(SECURE(&scratch, real, 2 * LONG));
    const arena_mark outer = mark_of(&scratch);
    assert_true(SECURE(&scratch, real, LONG));
    assert_true(SECURE(&scratch, real, 3 * LONG));
    assert_non_null(RESERVE(&scratch, real, 3 * LONG));
    release_to(&scratch, outer);
    for (int half = 0; half < 2; half++) {
        real *x = RESERVE(&scratch, real, LONG);
        assert_non_null(x);
        memset(x, 0, LONG * sizeof *x);
    }
    assert_false(SECURE(&scratch, real, LONG));
    release_to(&scratch, start);
    assert_null(RESERVE(&scratch, real, LONG));
    assert_int_equal(probe_held_bytes(), 0);
    arena_close(&scratch);
}

#if defined(QR_CHECKS) && !defined(_WIN32)

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static bool aborts(void (*misstep)(void))
{
    const pid_t child = fork();
    if (child == 0) {
        close(STDERR_FILENO);
        signal(SIGABRT, SIG_DFL);
        misstep();
        _exit(0);
    }
    int status;
    return waitpid(child, &status, 0) == child && WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT;
}

static void leave_a_view(void)
{
    set_zero(block(block(new_matrix(9, 9), 0, 0, 4, 4), 2, 2, 3, 2));
}

static void overrun_scratch(void)
{
    static arena scratch;
    arena_open(&scratch);
    TAKE(&scratch, real, 3)[3] = 0;
    arena_close(&scratch);
}

#endif

TEST(a_debug_build_stops_at_the_bounds_of_views_and_of_scratch)
{
#if defined(QR_CHECKS) && !defined(_WIN32)
    assert_true(aborts(leave_a_view));
    assert_true(aborts(overrun_scratch));
#else
    skip();
#endif
}

int main(void)
{
    return RUN_TESTS(CASE(what_is_secured_outlasts_the_heaps_refusal),
                     CASE(a_debug_build_stops_at_the_bounds_of_views_and_of_scratch));
}
