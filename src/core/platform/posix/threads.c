#include "core/platform/posix/threads.h"

#include <sched.h>
#include <signal.h>
#include <time.h>

/* It sleeps on a condition, since macOS has no unnamed semaphores. */
typedef struct {
    pthread_t handle;
    void (*run)(idx number);
    pthread_mutex_t lock;
    pthread_cond_t alarm;
    bool is_woken;
} thread;

static thread threads[MAX_CPUS];

static void *run_thread(void *context)
{
    const thread *me = context;
    me->run(me - threads);
    return NULL;
}

bool start_thread(idx number, void (*run)(idx number), size_t stack_bytes, const cpu_mask *cpus)
{
    enum { LARGEST_PAGE = 1 << 16 };
    thread *fresh = threads + number;
    *fresh = (thread){.run = run, .lock = PTHREAD_MUTEX_INITIALIZER, .alarm = PTHREAD_COND_INITIALIZER};
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, (size_t)round_up((idx)stack_bytes, LARGEST_PAGE));
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const bool is_started = pthread_create(&fresh->handle, &attributes, run_thread, fresh) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    if (is_started)
        place_thread(fresh->handle, cpus);
    return is_started;
}

void sleep_thread(idx number)
{
    thread *me = threads + number;
    pthread_mutex_lock(&me->lock);
    while (!me->is_woken)
        pthread_cond_wait(&me->alarm, &me->lock);
    me->is_woken = false;
    pthread_mutex_unlock(&me->lock);
}

void wake_thread(idx number)
{
    thread *sleeper = threads + number;
    pthread_mutex_lock(&sleeper->lock);
    sleeper->is_woken = true;
    pthread_mutex_unlock(&sleeper->lock);
    pthread_cond_signal(&sleeper->alarm);
}

void end_thread(idx number)
{
    wake_thread(number);
    pthread_join(threads[number].handle, NULL);
}

void yield_cpu(void)
{
    sched_yield();
}

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static void (*_Atomic fork_handler)(void);

static void lock_for_fork(void)
{
    pthread_mutex_lock(&lock);
}

static void start_child(void)
{
    release_lock();
    void (*const handler)(void) = fork_handler;
    if (handler)
        handler();
}

static void register_fork_handlers(void)
{
    pthread_atfork(lock_for_fork, release_lock, start_child);
}

static void watch_forks(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, register_fork_handlers);
}

void take_lock(void)
{
    watch_forks();
    pthread_mutex_lock(&lock);
}

void release_lock(void)
{
    pthread_mutex_unlock(&lock);
}

void call_after_fork(void (*handler)(void))
{
    watch_forks();
    if (fork_handler != handler)
        fork_handler = handler;
}

double read_clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
