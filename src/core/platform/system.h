/* What libqr asks of the operating system: threads, the shape of the machine, a clock and memory.
 *
 * With files.h and slots.h this is the platform layer, and no code above it includes a header of the system.
 * A build takes one folder: linux/ for Linux with glibc, windows/, or posix/ for macOS, musl and the rest. */
#pragma once

#include "core/base.h"

#include <stdint.h>

enum { MAX_CPUS = 1024 };

typedef struct {
    uint64_t words[MAX_CPUS / 64];
} cpu_mask;

static inline void add_cpu(cpu_mask *cpus, idx cpu)
{
    if (cpu >= 0 && cpu < MAX_CPUS)
        cpus->words[cpu / 64] |= (uint64_t)1 << cpu % 64;
}

/** Those on which the calling thread may run. */
cpu_mask allowed_cpus(void) QR_UNTYPED(allowed_cpus);

typedef struct {
    short core_of[MAX_CPUS]; /* the first CPU on the same core */
    idx quota;               /* of the process, in whole CPUs; MAX_CPUS if there is none */
} machine_layout;

/** What cannot be read sets no limit. */
void read_machine_layout(machine_layout *machine) QR_UNTYPED(read_machine_layout);

/** In bytes, or 0 if unknown: a core's part of the second level, and the whole of the last. */
typedef struct {
    idx core, shared;
} cache_sizes;

cache_sizes read_cache_sizes(void) QR_UNTYPED(read_cache_sizes);

/** Threads go by numbers below MAX_CPUS. This one calls run(number), on `cpus` and those of the main thread,
 *  and takes no signals. Returns false if the system refuses. */
bool start_thread(idx number, void (*run)(idx number), size_t stack_bytes, const cpu_mask *cpus)
    QR_UNTYPED(start_thread);

/** The thread's own call returns after one wake_thread, which may come first. */
void sleep_thread(idx number) QR_UNTYPED(sleep_thread);
void wake_thread(idx number) QR_UNTYPED(wake_thread);

/** For a destructor: wakes a thread that has been told to return, and sees that it leaves the library. */
void end_thread(idx number) QR_UNTYPED(end_thread);

void yield_cpu(void) QR_UNTYPED(yield_cpu);

/** The library's one lock. Its holder must wait for nothing. No child of `fork` is born with it taken. */
void take_lock(void) QR_UNTYPED(take_lock);
void release_lock(void) QR_UNTYPED(release_lock);

/** Names the one function that a child of `fork` runs first. */
void call_after_fork(void (*handler)(void)) QR_UNTYPED(call_after_fork);

/** The monotonic clock, in seconds. */
double read_clock_seconds(void) QR_UNTYPED(read_clock_seconds);

/** As malloc and free, for scratch: on large pages if there are any, and quick when the same is asked again.
 */
void *allocate_block(size_t bytes) QR_UNTYPED(allocate_block);
void release_block(void *start) QR_UNTYPED(release_block);

/** Says that a call has ended which held so many bytes at once. */
void expect_blocks_again(size_t bytes) QR_UNTYPED(expect_blocks_again);

/** Makes zeroed memory that lasts as long as this process, and gets the name under which others can open it.
 *  Returns NULL, with errno set, if it cannot. */
void *create_shared_memory(size_t bytes, char *name, size_t room) QR_UNTYPED(create_shared_memory);

/** NULL unless the name is that of so many bytes. */
void *open_shared_memory(const char *name, size_t bytes) QR_UNTYPED(open_shared_memory);
