#include "support/probe.h"

#include "core/heap.h"
#include "core/isa.h"
#include "core/platform/system.h"
#include "core/settings.h"
#include "core/tasks.h"
#include "core/tuning/table.h"

#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static atomic_long allowance = -1, requests;
static atomic_size_t held, peak;
static const char *tuning_request = "";

/* Stands before each block. */
typedef struct {
    _Alignas(max_align_t) size_t bytes;
} label;

static void *allocate_counted(size_t bytes)
{
    label *block = requests++ >= allowance && allowance >= 0 ? NULL : allocate_block(sizeof *block + bytes);
    if (!block)
        return NULL;
    block->bytes = bytes;
    const size_t now = atomic_fetch_add(&held, bytes) + bytes;
    if (now > peak)
        peak = now;
    return block + 1;
}

static void release_counted(void *memory)
{
    label *block = (label *)memory - 1;
    held -= block->bytes;
    release_block(block);
}

void probe_limit_allocations(long count)
{
    allowance = count;
    requests = 0;
    peak = 0;
}

long probe_allocations(void)
{
    return requests;
}

size_t probe_peak_bytes(void)
{
    return peak;
}

size_t probe_held_bytes(void)
{
    return held;
}

void probe_refuse_nan(bool refuses)
{
    settings.propagates_nan = !refuses;
}

bool probe_is_shrunk(void)
{
    return strstr(tuning_request, "shrunk") != NULL;
}

const char *probe_isa(void)
{
    return isa_name(active_isa);
}

static idx requested_value(const char *assignment, idx value, idx shrunk)
{
    const char *found = strstr(tuning_request, assignment);
    return found ? strtol(found + strlen(assignment), NULL, 10) : probe_is_shrunk() ? shrunk : value;
}

/* Holds up a thread for a random while, and now and then lets others overtake it. */
static void delay_at_random(void)
{
    static _Thread_local uint64_t state;
    state = (state ? state : (uintptr_t)&state) * 6364136223846793005U + 1442695040888963407U;
    const uint64_t draw = state >> 52;
    if (draw < 8)
        usleep(50);
    else if (draw < 1024)
        yield_cpu();
}

static void delay_after_step(__attribute__((unused)) progress *own)
{
    delay_at_random();
}

void probe_randomise_schedule(bool is_random)
{
    observer.before_task = is_random ? delay_at_random : NULL;
    observer.after_step = is_random ? delay_after_step : NULL;
}

__attribute__((constructor)) static void read_environment(void)
{
    const char *grants = getenv("QR_PROBE_HEAP"), *tuning = getenv("QR_PROBE_TUNING");
    probe_randomise_schedule(getenv("QR_PROBE_RANDOM_SCHEDULE"));
    heap = (heap_functions){allocate_counted, release_counted};
    if (grants)
        allowance = strtol(grants, NULL, 10);
    if (tuning)
        tuning_request = tuning;
#undef TUNABLE
#define TUNABLE(name, value, shrunk) (name) = requested_value(#name "=", value, shrunk)
#include "core/tuning/table.h" // NOLINT(readability-duplicate-include): this time each line is an assignment
}
