/* The library's own threads. A caller hires some as its team, and offers each a job at a time. */
#pragma once

#include "core/scratch.h"

typedef struct worker worker;

/** `size` workers, each the next_worker of the one before. */
typedef struct {
    worker *first;
    idx size;
} team;

worker *next_worker(const worker *member) QR_UNTYPED(next_worker);

/** The members after the first `count`. */
team team_after(team all, idx count) QR_UNTYPED(team_after);

/** Counts this thread among the callers who share the pool, until it disbands its team. */
void enrol_caller(void) QR_UNTYPED(enrol_caller);
void disband_team(team *own) QR_UNTYPED(disband_team);

/** Hires toward `wanted` members, and lets go of those beyond a fair share of `threads` among the callers. */
void resize_team(team *own, idx wanted, idx threads) QR_UNTYPED(resize_team);

/** `scratch` is the worker's own. */
typedef void worker_job(void *context, idx number, arena *scratch);

/** Offers the members the numbers 1, 2, ... */
void offer_job(team members, worker_job *job, void *context) QR_UNTYPED(offer_job);

/** Takes back a job that the worker has not begun. Returns false if it has. */
bool withdraw_job(worker *member) QR_UNTYPED(withdraw_job);

void wait_for_team(team members) QR_UNTYPED(wait_for_team);

/** What a thread does between looks at a flag, of which it has taken `spins`. */
void relax(idx spins) QR_UNTYPED(relax);

/** The bytes of a worker's scratch, beyond which it draws on the heap. */
enum { WORKER_SCRATCH_BYTES = 9 << 18 };
