/* Each worker watches a cache line of its own, so that starting and ending a loop makes no line contended.
 * An idle worker spins briefly, and then sleeps until it is offered a job. */
#include "core/pool.h"

#include "core/host.h"
#include "core/threads.h"

#include <stdatomic.h>

/* A hired worker stays awake through the serial stretches of its caller. */
enum { SPINS_BEFORE_YIELDING = 256, SPINS_BEFORE_SLEEPING = 1500, SPINS_WHILE_HIRED = 10000 };

/* A worker's scratch is on its stack: its first malloc would reserve 64 MB of address space for a heap. */
enum { WORKER_STACK_BYTES = WORKER_SCRATCH_BYTES + (1 << 20) };

enum { IDLE, OFFERED, BUSY, DISMISSED };

struct worker {
    _Alignas(CACHE_LINE) atomic_int state;
    atomic_bool is_asleep;
    worker_job *job;
    void *context;
    idx number;

    /* Whoever has hired it may write the rest. */
    _Alignas(CACHE_LINE) atomic_bool is_hired;
    bool is_started;
    worker *next;
};

static struct {
    atomic_int callers, extent; /* the second bounds the workers that were ever hired */
    worker workers[MAX_THREADS - 1];
} pool;

_Static_assert((int)MAX_THREADS <= MAX_CPUS, "A worker's place is the number of its thread.");

void relax(idx spins)
{
    if (spins >= SPINS_BEFORE_YIELDING)
        yield_cpu();
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
}

static bool change_state(worker *member, int from, int to)
{
    return member->state == from && atomic_compare_exchange_strong(&member->state, &from, to);
}

/* Whoever clears is_asleep must wake the worker once, unless that is the worker itself. */
static void sleep_until_offered(worker *me)
{
    me->is_asleep = true;
    if (me->state != IDLE && atomic_exchange(&me->is_asleep, false))
        return;
    sleep_thread(me - pool.workers);
}

static void wake(worker *member)
{
    if (member->is_asleep && atomic_exchange(&member->is_asleep, false))
        wake_thread(member - pool.workers);
}

static void work(idx place)
{
    worker *me = pool.workers + place;
    char room[WORKER_SCRATCH_BYTES];
    arena scratch;
    arena_open(&scratch);
    arena_lend(&scratch, room, sizeof room);
    for (idx spins = 0; me->state != DISMISSED;) {
        if (change_state(me, OFFERED, BUSY)) {
            me->job(me->context, me->number, &scratch);
            atomic_store_explicit(&me->state, IDLE, memory_order_release);
            spins = 0;
        } else if (++spins < SPINS_BEFORE_SLEEPING || (spins < SPINS_WHILE_HIRED && me->is_hired)) {
            relax(spins);
        } else {
            sleep_until_offered(me);
            spins = 0;
        }
    }
}

/* Failing to start one is harmless. */
static NEVER_INLINE bool start_worker(worker *fresh)
{
    const cpu_mask cpus = usable_cpus();
    fresh->is_started =
        start_thread(fresh - pool.workers, work, WORKER_STACK_BYTES + thread_storage_bytes(), &cpus);
    return fresh->is_started;
}

/* Only the forking thread lives on in the child, so the pool starts again from nothing. */
static void forget_workers(void)
{
    for (worker *each = pool.workers; each < pool.workers + pool.extent; each++) {
        each->state = IDLE;
        each->is_asleep = false;
        each->is_hired = false;
        each->is_started = false;
    }
    pool.callers = 0;
}

void enrol_caller(void)
{
    call_after_fork(forget_workers);
    pool.callers++;
}

worker *next_worker(const worker *member)
{
    return member->next;
}

team team_after(team all, idx count)
{
    for (; count > 0; count--)
        all = (team){all.first->next, all.size - 1};
    return all;
}

static void shrink_team(team *own, idx size)
{
    for (team rest = team_after(*own, size); rest.size > 0;) {
        worker *leaving = rest.first;
        rest = team_after(rest, 1);
        leaving->is_hired = false;
    }
    own->size = size;
}

/* Among the first `candidates`, so that a lowered limit wakes none beyond it. */
static void grow_team(team *own, idx size, int candidates)
{
    for (int extent = pool.extent; extent < candidates;)
        atomic_compare_exchange_weak(&pool.extent, &extent, candidates);
    worker **link = own->size == 0 ? &own->first : &team_after(*own, own->size - 1).first->next;
    for (worker *each = pool.workers; each < pool.workers + candidates && own->size < size; each++) {
        if (each->is_hired || atomic_exchange(&each->is_hired, true))
            continue;
        if (!each->is_started && !start_worker(each)) {
            each->is_hired = false;
            return;
        }
        *link = each;
        link = &each->next;
        own->size++;
    }
}

void resize_team(team *own, idx wanted, idx threads)
{
    const idx share = max(0, threads / pool.callers - 1);
    if (own->size > share)
        shrink_team(own, share);
    else if (own->size < min(wanted, share))
        grow_team(own, min(wanted, share), (int)threads - 1);
}

void disband_team(team *own)
{
    shrink_team(own, 0);
    pool.callers--;
}

/* Plain stores travel together. The one exchange after them orders them all before the looks at is_asleep. */
void offer_job(team members, worker_job *job, void *context)
{
    worker *each = members.first;
    for (idx number = 1; number <= members.size; number++, each = each->next) {
        each->job = job;
        each->context = context;
        each->number = number;
        if (number < members.size)
            atomic_store_explicit(&each->state, OFFERED, memory_order_release);
        else
            atomic_exchange(&each->state, OFFERED);
    }
    for (; members.size > 0; members = team_after(members, 1))
        wake(members.first);
}

bool withdraw_job(worker *member)
{
    return change_state(member, OFFERED, IDLE);
}

void wait_for_team(team members)
{
    for (; members.size > 0; members = team_after(members, 1))
        for (idx spins = 0; members.first->state != IDLE; spins++)
            relax(spins);
}

/* dlclose must leave no thread in unmapped code. A worker still hired means that the process is exiting. */
__attribute__((destructor)) static void close_pool(void)
{
    for (worker *each = pool.workers; each < pool.workers + pool.extent; each++)
        if (!atomic_exchange(&each->is_hired, true) && each->is_started) {
            each->state = DISMISSED;
            end_thread(each - pool.workers);
        }
}
