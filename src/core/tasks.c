/* The thread that starts a loop leads it: it offers the work to its team, takes part, and takes back what a
 * member has not begun. So a loop does not wait for a worker that the system has not scheduled. */
#include "core/tasks.h"

#include "core/pool.h"

task_observer observer;

typedef struct {
    thread_grant grant;
    team members;
    bool is_in_task, is_enrolled;
} thread_state;

static _Thread_local thread_state self;

thread_grant exchange_grant(thread_grant grant)
{
    if (self.is_enrolled)
        disband_team(&self.members);
    self.is_enrolled = false;
    SWAP(grant, self.grant);
    return grant;
}

idx thread_count(void)
{
    if (self.grant.helpers == ALL_ALLOWED)
        self.grant.helpers = allowed_threads() - 1;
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

static void run_with_team(const task_set *set, idx task, team members)
{
    const thread_state outer = self;
    const idx threads = !set->first_threads ? 1
                        : task == 0         ? set->first_threads
                                            : set->threads - set->first_threads;
    if (UNLIKELY(observer.before_task))
        observer.before_task();
    self = (thread_state){{outer.grant.scratch, threads - 1}, members, .is_in_task = true};
    set->body(set->context, task);
    self = outer;
}

static void run_alone(const task_set *set, idx task)
{
    run_with_team(set, task, (team){0});
}

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the counter needs a cache line to itself
typedef struct {
    task_set set;
    bool has_homes;
    team of_task[2]; /* of a fork */
    _Alignas(CACHE_LINE) atomic_ptrdiff_t next_task;
} running_set;

/* A worker's arena, if one is given, is empty again after each task. */
static void run_and_tidy(const task_set *set, idx task, team members, arena *own)
{
    const arena_mark mark = own ? mark_of(own) : (arena_mark){0};
    run_with_team(set, task, members);
    if (own)
        release_to(own, mark);
}

static void take_part(void *context, idx number, arena *own)
{
    running_set *run = context;
    if (own)
        self.grant.scratch = own;
    if (run->has_homes || number == 0)
        run_and_tidy(&run->set, number, run->of_task[number % 2], own);
    for (idx task; !run->has_homes && (task = run->next_task++) < run->set.tasks;)
        run_and_tidy(&run->set, task, (team){0}, own);
}

/* Up to so many members. Only the program's own thread hires; a task has what its fork gave it. */
static team gather_team(idx wanted)
{
    if (!self.is_in_task) {
        if (!self.is_enrolled)
            enrol_caller();
        self.is_enrolled = true;
        resize_team(&self.members, wanted, thread_count());
    }
    return (team){self.members.first, min(wanted, self.members.size)};
}

/* Of a fork's team, the first members serve task 0, the next leads task 1, and the rest serve that. */
static void run_on_team(const task_set *set)
{
    team members = gather_team((set->first_threads ? set->threads : min(set->threads, set->tasks)) - 1);
    running_set run = {*set, members.size + 1 >= set->tasks, .next_task = 1};
    if (set->first_threads && members.size > 0) {
        const idx first_size = max(0, (members.size + 1) * set->first_threads / set->threads - 1);
        run.of_task[0] = (team){members.first, first_size};
        run.of_task[1] = team_after(members, first_size + 1);
        members = (team){team_after(members, first_size).first, 1};
    }
    offer_job(members, take_part, &run);
    take_part(&run, 0, NULL);
    worker *each = members.first;
    for (idx number = 1; number <= members.size; number++, each = next_worker(each))
        if (withdraw_job(each))
            take_part(&run, number, NULL);
    wait_for_team(members);
}

static void run_set(const task_set *set)
{
    if (set->threads == 1)
        for (idx task = 0; task < set->tasks; task++)
            run_alone(set, task);
    else if (UNLIKELY(observer.replay))
        observer.replay(set, run_alone);
    else
        run_on_team(set);
}

void parallel_pass(idx bytes, idx tasks, task_body *body, void *context)
{
    if (tasks == 1)
        body(context, 0);
    else if (tasks > 1)
        run_set(&(task_set){tasks, thread_count(), bytes, 0, body, context});
}

void fork_join(idx first_threads, task_body *body, void *context)
{
    const idx threads = thread_count();
    if (threads > 1) {
        run_set(&(task_set){2, threads, 0, max(1, min(first_threads, threads - 1)), body, context});
    } else {
        body(context, 0);
        body(context, 1);
    }
}

typedef struct {
    idx total, unit, tasks;
    share_body *body;
    void *context;
} sharing;

static void share_task(void *context, idx task)
{
    const sharing *job = context;
    job->body(job->context, share_of(job->total, job->unit, task, job->tasks));
}

void share_among_tasks(idx bytes, idx total, idx unit, share_body *body, void *context)
{
    sharing job = {total, unit, min(task_count_for(bytes), divide_up(total, unit)), body, context};
    parallel_pass(bytes, job.tasks, share_task, &job);
}

/* A worker keeps a third of its scratch for the products that a task may call. */
bool take_task_room(task_room *room, idx bytes, idx tasks, arena *scratch)
{
    *room = (task_room){thread_scratch(), NULL, round_up(bytes, CACHE_LINE),
                        3 * bytes <= 2 * (idx)WORKER_SCRATCH_BYTES};
    room->first = TAKE(scratch, char, room->bytes *(room->is_on_workers ? 1 : tasks));
    return room->first != NULL;
}

void *room_of_task(const task_room *room, idx task)
{
    if (!room->is_on_workers)
        return room->first + task * room->bytes;
    return thread_scratch() == room->leader ? room->first : TAKE(thread_scratch(), char, room->bytes);
}

void finish_step_of(progress *own)
{
    const idx steps = atomic_load_explicit(&own->steps, memory_order_relaxed);
    atomic_store_explicit(&own->steps, steps + 1, memory_order_release);
    if (UNLIKELY(observer.after_step))
        observer.after_step(own);
}

void wait_for_steps(const progress *other, idx steps)
{
    for (idx spins = 0; other->steps < steps; spins++)
        relax(spins);
    if (UNLIKELY(observer.after_wait))
        observer.after_wait(other, steps);
}
