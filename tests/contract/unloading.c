/* dlclose leaves no thread behind, and the library works when it is loaded again. */
#include <qr/qr.h>

#include <dirent.h>
#include <dlfcn.h>
#include <setjmp.h>
#include <stdarg.h>
#include <time.h>

#include <cmocka.h>

enum { N = 300 };

static int thread_count(void)
{
    DIR *tasks = opendir("/proc/self/task");
    int count = 0;
    for (const struct dirent *task; tasks && (task = readdir(tasks));)
        count += task->d_name[0] != '.';
    if (tasks)
        closedir(tasks);
    return count;
}

static void unloading_ends_the_workers(__attribute__((unused)) void **state)
{
    static double a[N * N], w[N], v[N * N];
    for (int k = 0; k < N * N; k++)
        a[k] = k % 17 + k % 251;
    for (int round = 0; round < 2; round++) {
        void *library = dlopen(LIBRARY, RTLD_NOW);
        assert_non_null(library);
        __typeof__(qr_eigh_d) *eigh = (__typeof__(qr_eigh_d) *)dlsym(library, "qr_eigh_d");
        ((__typeof__(qr_set_num_threads) *)dlsym(library, "qr_set_num_threads"))(2);
        assert_int_equal(eigh(N, a, N, w, v, N).code, QR_OK);
        assert_int_equal(thread_count(), 2);
        assert_int_equal(dlclose(library), 0);
        /* The kernel lists a thread for a moment after it has been joined. */
        for (int tries = 0; tries < 1000 && thread_count() > 1; tries++)
            nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
        assert_int_equal(thread_count(), 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(unloading_ends_the_workers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
