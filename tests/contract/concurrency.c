/* libqr as a guest: several callers at once, fork, callbacks that unwind, and thread counts. */
#include "api/call.h"
#include "support/support.h"

#include <dirent.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef _WIN32
#include <sys/wait.h>
#endif

__attribute__((weak)) int openblas_get_num_threads(void);
__attribute__((weak)) void openblas_set_num_threads(int count);

enum { N = 56, CALLERS = 3 };

typedef struct {
    real values[2 * N], beta[N];
    complex_number eigenvalues[2 * N], general[2 * N * N];
    scalar vectors[3 * N * N];
    int failures;
} answers;

static matrix a, b;

/* One problem of each family. */
static void *solve_all(void *context)
{
    answers *x = memset(context, 0, sizeof *x);
    const idx n = N;
    x->failures =
        (API(eigh)(n, a.data, a.ld, x->values, x->vectors, n).code != QR_OK) +
        (API(svd)(n, n, a.data, a.ld, x->values + n, x->vectors + n * n, n, x->vectors + 2 * n * n, n).code !=
         QR_OK) +
        (API(eig)(n, a.data, a.ld, x->eigenvalues, NULL, 0, x->general, n).code != QR_OK) +
        (API(eig_pair)(n, a.data, a.ld, b.data, b.ld, x->eigenvalues + n, x->beta, NULL, 0,
                       x->general + n * n, n)
             .code != QR_OK);
    return NULL;
}

static answers *lone_answers(void)
{
    a = random_matrix(N, N);
    b = random_matrix(N, N);
    answers *alone = NEW(answers, 1);
    solve_all(alone);
    assert_int_equal(alone->failures, 0);
    return alone;
}

TEST(many_callers_get_the_bits_of_one)
{
    const answers *alone = lone_answers();
    answers *each = NEW(answers, CALLERS);
    pthread_t threads[CALLERS];
    for (int k = 0; k < CALLERS; k++)
        assert_int_equal(pthread_create(&threads[k], NULL, solve_all, each + k), 0);
    for (int k = 0; k < CALLERS; k++) {
        assert_int_equal(pthread_join(threads[k], NULL), 0);
        assert_memory_equal(each + k, alone, sizeof *alone);
    }
}

static atomic_bool must_stop;

#ifndef _WIN32

TEST(compute_fork_compute)
{
    const answers *before = lone_answers();
    answers *after = NEW(answers, 1);
    pid_t child = fork();
    solve_all(after);
    int differs = memcmp((const char *)after, (const char *)before, sizeof *after) != 0, status = -1;
    if (child == 0)
        _exit(differs);
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
    assert_false(differs);
}

static void *solve_until_stopped(void *context)
{
    while (!must_stop)
        solve_all(context);
    return NULL;
}

TEST(fork_while_another_thread_computes)
{
#ifdef QR_INSTRUMENTED /* the sanitizers' own locks do not survive it */
    skip();
#endif
    const answers *before = lone_answers();
    answers *after = NEW(answers, 2);
    pthread_t other;
    int failures = 0;
    assert_int_equal(pthread_create(&other, NULL, solve_until_stopped, after + 1), 0);
    for (int round = 0; round < 10; round++) {
        int status = -1;
        const pid_t child = fork();
        if (child == 0) {
            alarm(60);
            solve_all(after);
            _exit(memcmp((const char *)after, (const char *)before, sizeof *after) != 0);
        }
        failures += waitpid(child, &status, 0) != child || status != 0;
    }
    must_stop = true;
    assert_int_equal(pthread_join(other, NULL) + failures, 0);
}

#define FORK_CASES CASE(compute_fork_compute), CASE(fork_while_another_thread_computes),
#else
#define FORK_CASES
#endif

static jmp_buf escape;
static answers *inner_answers;

static lapack_logical solve_and_unwind(__attribute__((unused))
                                       const scalar *x IF_REAL(, __attribute__((unused)) const real *y))
{
    solve_all(inner_answers);
    longjmp(escape, 1);
}

static void sort_schur_form(matrix copy)
{
    LAPACK(gees)
    ("N", "S", solve_and_unwind, INT(N), ARRAY(copy), INT(0), NEW(scalar, N), IF_REAL(NEW(real, N), ) NULL,
     INT(1), NEW(scalar, 3 * (idx)N), INT(3 * (idx)N), IF_COMPLEX(NEW(real, N), ) NEW(lapack_logical, N),
     INT(0));
}

TEST(a_callback_may_call_again_and_unwind)
{
    const answers *alone = lone_answers();
    answers *after = NEW(answers, 1);
    inner_answers = NEW(answers, 1);
    if (setjmp(escape) == 0)
        sort_schur_form(new_copy(a));
    assert_int_equal(probe_held_bytes(), 0);
    solve_all(after);
    assert_memory_equal(inner_answers, alone, sizeof *alone);
    assert_memory_equal(after, alone, sizeof *alone);
}

static atomic_int lowest_blas_count;

static void *watch_blas_count(void *unused)
{
    while (!must_stop)
        lowest_blas_count = (int)min(lowest_blas_count, openblas_get_num_threads());
    return unused;
}

TEST(the_blas_keeps_its_thread_count_throughout)
{
    if (!openblas_get_num_threads || !openblas_set_num_threads) {
        skip();
        return;
    }
    const int before = openblas_get_num_threads();
    openblas_set_num_threads(2);
    const int chosen = openblas_get_num_threads();
    lowest_blas_count = chosen;
    pthread_t watcher;
    must_stop = false;
    assert_int_equal(pthread_create(&watcher, NULL, watch_blas_count, NULL), 0);
    lone_answers();
    must_stop = true;
    assert_int_equal(pthread_join(watcher, NULL), 0);
    openblas_set_num_threads(before);
    assert_int_equal(lowest_blas_count, chosen);
}

enum { MOST_THREADS = 256 };

/* How often each thread has left its CPU. Returns how many threads are awake. */
static int count_switches(long switches[MOST_THREADS])
{
    int awake = 0, place = 0;
    DIR *tasks = opendir("/proc/self/task");
    for (const struct dirent *task; tasks && (task = readdir(tasks)) && place < MOST_THREADS; place++) {
        char line[300];
        snprintf(line, sizeof line, "/proc/self/task/%s/status", task->d_name);
        FILE *status = task->d_name[0] == '.' ? NULL : fopen(line, "r");
        for (switches[place] = 0; status && fgets(line, sizeof line, status);) {
            awake += strncmp(line, "State:\tR", 8) == 0;
            if (strstr(line, "ctxt_switches:"))
                switches[place] += strtol(strchr(line, ':') + 1, NULL, 10);
        }
        if (status)
            fclose(status);
    }
    if (tasks)
        closedir(tasks);
    return awake;
}

static void wait_for_sleep(long switches[MOST_THREADS])
{
    for (int tries = 0; tries < 3000 && count_switches(switches) > 1; tries++)
        usleep(10000);
    usleep(10000);
    count_switches(switches);
}

TEST(a_lower_limit_wakes_fewer_workers)
{
#if defined(QR_INSTRUMENTED) || !defined(__linux__) /* it reads /proc; sanitizers have their own threads */
    skip();
#endif
    if (!probe_is_shrunk())
        skip();
    long before[MOST_THREADS] = {0}, after[MOST_THREADS] = {0};
    qr_set_num_threads(8);
    lone_answers();
    wait_for_sleep(before);
    qr_set_num_threads(3);
    assert_int_equal(qr_get_num_threads(), 3);
    lone_answers();
    wait_for_sleep(after);
    qr_set_num_threads(0);
    int woken = 0;
    for (int k = 0; k < MOST_THREADS; k++)
        woken += after[k] != before[k];
    assert_int_equal(woken, 3);
}

int main(void)
{
    return RUN_TESTS(
        CASE(many_callers_get_the_bits_of_one), FORK_CASES CASE(a_callback_may_call_again_and_unwind),
        CASE(a_lower_limit_wakes_fewer_workers), CASE(the_blas_keeps_its_thread_count_throughout));
}
