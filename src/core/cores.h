/* Counting CPUs and cores. */
#pragma once

#include "core/platform/system.h"

static inline idx count_cpus(const cpu_mask *cpus)
{
    idx count = 0;
    for (int k = 0; k < MAX_CPUS / 64; k++)
        count += __builtin_popcountll(cpus->words[k]);
    return count;
}

/** The physical cores of some CPUs, within the quota. */
static inline idx usable_cores(const machine_layout *machine, const cpu_mask *cpus)
{
    cpu_mask cores = {{0}};
    for (int k = 0; k < MAX_CPUS / 64; k++)
        for (uint64_t left = cpus->words[k]; left; left &= left - 1)
            add_cpu(&cores, machine->core_of[64 * k + __builtin_ctzll(left)]);
    return min(count_cpus(&cores), machine->quota);
}
