#include "core/platform/system.h"
#include "core/platform/windows/image.h"

typedef struct {
    void (*run)(idx number);
    SRWLOCK lock;
    CONDITION_VARIABLE alarm;
    bool is_woken;
} thread;

static thread threads[MAX_CPUS];

static DWORD WINAPI run_thread(void *context)
{
    const thread *me = context;
    me->run(me - threads);
    return 0;
}

/* A new thread has the CPUs of the whole process. */
bool start_thread(idx number, void (*run)(idx number), size_t stack_bytes,
                  __attribute__((unused)) const cpu_mask *cpus)
{
    threads[number] = (thread){run, SRWLOCK_INIT, CONDITION_VARIABLE_INIT, false};
    HANDLE handle = CreateThread(NULL, stack_bytes, run_thread, threads + number,
                                 STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (handle)
        CloseHandle(handle);
    return handle != NULL;
}

void sleep_thread(idx number)
{
    thread *me = threads + number;
    AcquireSRWLockExclusive(&me->lock);
    while (!me->is_woken)
        SleepConditionVariableSRW(&me->alarm, &me->lock, INFINITE, 0);
    me->is_woken = false;
    ReleaseSRWLockExclusive(&me->lock);
}

void wake_thread(idx number)
{
    thread *sleeper = threads + number;
    AcquireSRWLockExclusive(&sleeper->lock);
    sleeper->is_woken = true;
    ReleaseSRWLockExclusive(&sleeper->lock);
    WakeConditionVariable(&sleeper->alarm);
}

/* The library is never unloaded (see files.c). So the process is ending, and Windows ends its threads. */
void end_thread(__attribute__((unused)) idx number)
{
}

void yield_cpu(void)
{
    SwitchToThread();
}

static SRWLOCK lock = SRWLOCK_INIT;

void take_lock(void)
{
    AcquireSRWLockExclusive(&lock);
}

void release_lock(void)
{
    ReleaseSRWLockExclusive(&lock);
}

void call_after_fork(__attribute__((unused)) void (*handler)(void))
{
}

double read_clock_seconds(void)
{
    LARGE_INTEGER ticks, rate;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&rate);
    return (double)ticks.QuadPart / (double)rate.QuadPart;
}
