/* qr.dll beside Windows's loader: FreeLibrary returns though workers have run, the library works when it is
 * loaded again, and no call waits for the loader's lock. */
#include <qr/qr.h>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <setjmp.h>
#include <stdarg.h>
#include <tlhelp32.h>

#include <cmocka.h>

enum { N = 300, PATIENCE_MS = 30000 };

#define FUNCTION_IN(library, name) ((__typeof__(name) *)(void (*)(void))GetProcAddress(library, #name))

static __typeof__(qr_eigh_d) *eigh;

static HMODULE load(void)
{
    HMODULE library = LoadLibraryA("qr.dll");
    assert_non_null(library);
    eigh = FUNCTION_IN(library, qr_eigh_d);
    return library;
}

static DWORD WINAPI solve(__attribute__((unused)) void *context)
{
    static double a[N * N], w[N], v[N * N];
    for (int k = 0; k < N * N; k++)
        a[k] = k % 17 + k % 251;
    return eigh(N, a, N, w, v, N).code;
}

static int thread_count(void)
{
    HANDLE list = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    THREADENTRY32 each = {.dwSize = sizeof each};
    int count = 0;
    for (BOOL has_one = Thread32First(list, &each); has_one; has_one = Thread32Next(list, &each))
        count += each.th32OwnerProcessID == GetCurrentProcessId();
    CloseHandle(list);
    return count;
}

static void unloading_returns_and_leaves_the_same_worker(__attribute__((unused)) void **state)
{
    for (int round = 0, before = 0; round < 3; round++) {
        HMODULE library = load();
        before = round == 0 ? thread_count() : before;
        FUNCTION_IN(library, qr_set_num_threads)(2);
        assert_int_equal(solve(NULL), QR_OK);
        assert_int_equal(thread_count(), before + 1);
        assert_true(FreeLibrary(library));
        Sleep(20);
    }
}

static HANDLE has_started, may_go, is_done;
static __typeof__(qr_set_num_threads) *set_threads;

/* First with the count of the program's BLAS, for which it looks at all files, and then with new workers. */
static DWORD WINAPI solve_when_told(void *context)
{
    SetEvent(has_started);
    WaitForSingleObject(may_go, INFINITE);
    set_threads(0);
    DWORD code = solve(context);
    set_threads(4);
    code |= solve(context);
    if (code == QR_OK)
        SetEvent(is_done);
    return 0;
}

static void a_call_ends_while_the_loader_is_locked(__attribute__((unused)) void **state)
{
    LONG NTAPI LdrLockLoaderLock(ULONG flags, ULONG * result, ULONG_PTR * cookie);
    LONG NTAPI LdrUnlockLoaderLock(ULONG flags, ULONG_PTR cookie);
    HMODULE system = GetModuleHandleA("ntdll.dll");
    set_threads = FUNCTION_IN(load(), qr_set_num_threads);
    has_started = CreateEventA(NULL, TRUE, FALSE, NULL);
    may_go = CreateEventA(NULL, TRUE, FALSE, NULL);
    is_done = CreateEventA(NULL, TRUE, FALSE, NULL);
    assert_non_null(CreateThread(NULL, 0, solve_when_told, NULL, 0, NULL));
    WaitForSingleObject(has_started, INFINITE);
    ULONG_PTR cookie;
    assert_int_equal(FUNCTION_IN(system, LdrLockLoaderLock)(0, NULL, &cookie), 0);
    const DWORD outcome = SignalObjectAndWait(may_go, is_done, PATIENCE_MS, FALSE);
    FUNCTION_IN(system, LdrUnlockLoaderLock)(0, cookie);
    assert_int_equal(outcome, WAIT_OBJECT_0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(unloading_returns_and_leaves_the_same_worker),
                                       cmocka_unit_test(a_call_ends_while_the_loader_is_locked)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
