/* A pool of workers that serves one parallel loop at a time.
 *
 * Tasks are claimed from a counter, and the caller claims too, so a loop never waits for a worker that has
 * not been scheduled: on a busy machine it only gets less help. A loop invites only the first few workers.
 * Idle workers spin briefly, then sleep until they are invited. */
#include "core/threads.h"

#include "core/host.h"
#include "core/settings.h"
#include "core/tuning/shared.h"

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <unistd.h>

enum { SPINS_BEFORE_YIELDING = 256, SPINS_BEFORE_SLEEPING = 1500 };

/* A worker's scratch is on its stack: its first malloc would reserve 64 MB of address space for a heap. */
enum { WORKER_SCRATCH_BYTES = 9 << 18, WORKER_STACK_BYTES = WORKER_SCRATCH_BYTES + (1 << 20) };

typedef struct {
    pthread_t thread;
    atomic_bool is_asleep;
    sem_t alarm;
} worker;

static struct {
    _Alignas(CACHE_LINE) atomic_ptrdiff_t unclaimed; /* the loop's last tasks, which nobody has started */
    atomic_ptrdiff_t invited;
    idx tasks;
    task_body *body;
    void *context;
    _Alignas(CACHE_LINE) atomic_ptrdiff_t unfinished;
    _Alignas(CACHE_LINE) atomic_bool in_use;
    idx started;
    _Alignas(CACHE_LINE) atomic_bool closing;
    worker workers[MAX_THREADS];
} pool;

static atomic_int requested_threads;

static _Thread_local struct {
    thread_grant grant;
    bool is_in_task;
} self;

static void relax(idx spins)
{
    if (spins >= SPINS_BEFORE_YIELDING)
        sched_yield();
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
}

static bool run_one_task(void)
{
    idx left = atomic_load(&pool.unclaimed);
    while (left > 0)
        if (atomic_compare_exchange_weak(&pool.unclaimed, &left, left - 1)) {
            pool.body(pool.context, pool.tasks - left);
            atomic_fetch_sub(&pool.unfinished, 1);
            return true;
        }
    return false;
}

static bool has_work(const worker *me)
{
    return pool.unclaimed > 0 && me - pool.workers < pool.invited;
}

/* Whoever clears is_asleep must post one alarm to the worker, unless that is the worker itself. */
static void sleep_until_invited(worker *me)
{
    me->is_asleep = true;
    if ((has_work(me) || pool.closing) && atomic_exchange(&me->is_asleep, false))
        return;
    while (sem_wait(&me->alarm) != 0)
        continue;
}

static void wake_workers(idx count)
{
    for (worker *each = pool.workers; each < pool.workers + count; each++)
        if (each->is_asleep && atomic_exchange(&each->is_asleep, false))
            sem_post(&each->alarm);
}

static void *work(void *me)
{
    char room[WORKER_SCRATCH_BYTES];
    arena scratch;
    arena_open(&scratch);
    arena_lend(&scratch, room, sizeof room);
    self.grant.scratch = &scratch;
    self.is_in_task = true;
    for (idx spins = 0; !pool.closing;) {
        if (has_work(me) && run_one_task()) {
            spins = 0;
        } else if (++spins < SPINS_BEFORE_SLEEPING) {
            relax(spins);
        } else {
            sleep_until_invited(me);
            spins = 0;
        }
    }
    self.grant = NO_GRANT;
    return NULL;
}

/* Only the forking thread lives on in the child, so the pool starts again from nothing. */
static void forget_workers(void)
{
    pool.started = 0;
    pool.unclaimed = pool.unfinished = 0;
    pool.in_use = false;
}

static void watch_forks(void)
{
    pthread_atfork(NULL, NULL, forget_workers);
}

/* Workers outlive their first caller, which may be bound to one CPU, so they get the main thread's too. */
static cpu_set_t worker_cpus(void)
{
    cpu_set_t cpus = usable_cpus(), of_main_thread;
    if (sched_getaffinity(getpid(), sizeof of_main_thread, &of_main_thread) == 0)
        CPU_OR(&cpus, &cpus, &of_main_thread);
    return cpus;
}

/* Workers block all signals, which belong to the program's own threads. Failing to start one is harmless. */
static NEVER_INLINE void start_workers(idx wanted)
{
    const cpu_set_t cpus = worker_cpus();
    sigset_t all, before;
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    pthread_attr_setstacksize(&attributes, WORKER_STACK_BYTES + thread_storage_bytes());
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    for (; pool.started < wanted; pool.started++) {
        worker *next = pool.workers + pool.started;
        next->is_asleep = false;
        sem_init(&next->alarm, false, 0);
        if (pthread_create(&next->thread, &attributes, work, next) != 0)
            break;
        pthread_setaffinity_np(next->thread, sizeof cpus, &cpus);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
}

static void run_on_pool(idx tasks, task_body *body, void *context, idx helpers)
{
    if (pool.started < helpers)
        start_workers(helpers);
    pool.tasks = tasks;
    pool.body = body;
    pool.context = context;
    atomic_store_explicit(&pool.invited, helpers, memory_order_relaxed);
    atomic_store_explicit(&pool.unfinished, tasks - 1, memory_order_relaxed);
    pool.unclaimed = tasks - 1;
    wake_workers(min(helpers, pool.started));
    body(context, 0);
    while (run_one_task())
        continue;
    for (idx spins = 0; pool.unfinished > 0; spins++)
        relax(spins);
}

static bool claim_pool(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_forks);
    return !atomic_exchange(&pool.in_use, true);
}

void parallel_for(idx tasks, task_body *body, void *context)
{
    if (tasks <= 1) {
        if (tasks == 1)
            body(context, 0);
        return;
    }
    const idx helpers = self.grant.helpers;
    const bool was_in_task = self.is_in_task;
    self.grant.helpers = 0;
    self.is_in_task = true;
    if (helpers > 0 && claim_pool()) {
        run_on_pool(tasks, body, context, min(helpers, tasks - 1));
        atomic_store_explicit(&pool.in_use, false, memory_order_release);
    } else {
        for (idx task = 0; task < tasks; task++)
            body(context, task);
    }
    self.grant.helpers = helpers;
    self.is_in_task = was_in_task;
}

idx allowed_threads(void)
{
    const int requested = requested_threads;
    idx count = requested > 0 ? requested : settings.threads;
    if (count == 0 && (count = current_host().threads) > 1) {
        const cpu_set_t cpus = usable_cpus();
        count = min(count, CPU_COUNT(&cpus));
    }
    return min(count, MAX_THREADS);
}

void request_threads(int count)
{
    requested_threads = count;
}

thread_grant exchange_grant(thread_grant grant)
{
    SWAP(grant, self.grant);
    return grant;
}

idx thread_count(void)
{
    return self.grant.helpers + 1;
}

arena *thread_scratch(void)
{
    return self.grant.scratch;
}

bool is_in_task(void)
{
    return self.is_in_task;
}

void keep_serial_unless(bool is_worth_threads)
{
    if (!is_worth_threads)
        self.grant.helpers = 0;
}

idx task_count_for(idx work)
{
    return work < 2 * tuned_task_work ? 1 : min(thread_count(), work / tuned_task_work);
}

/* dlclose must leave no thread in unmapped code. A loop still running means that the process is exiting. */
__attribute__((destructor)) static void close_pool(void)
{
    if (atomic_exchange(&pool.in_use, true))
        return;
    pool.closing = true;
    wake_workers(pool.started);
    while (pool.started > 0)
        pthread_join(pool.workers[--pool.started].thread, NULL);
}
