/* Windows divides CPUs into groups of at most 64. These are of the calling thread's group. */
#include "core/platform/system.h"
#include "core/platform/windows/image.h"

/* A process that spans several groups has an empty mask. */
cpu_mask allowed_cpus(void)
{
    DWORD_PTR of_process = 0, of_system;
    GetProcessAffinityMask(GetCurrentProcess(), &of_process, &of_system);
    return (cpu_mask){{of_process ? of_process : UINT64_MAX}};
}

void read_machine_layout(machine_layout *machine)
{
    for (int cpu = 0; cpu < MAX_CPUS; cpu++)
        machine->core_of[cpu] = (short)cpu;
    machine->quota = MAX_CPUS;
    SYSTEM_LOGICAL_PROCESSOR_INFORMATION parts[6 * 64]; /* cores, their caches, packages and nodes */
    DWORD bytes = sizeof parts;
    if (!GetLogicalProcessorInformation(parts, &bytes))
        return;
    for (size_t k = 0; k < bytes / sizeof *parts; k++)
        if (parts[k].Relationship == RelationProcessorCore)
            for (uint64_t left = parts[k].ProcessorMask; left; left &= left - 1)
                machine->core_of[__builtin_ctzll(left)] = (short)__builtin_ctzll(parts[k].ProcessorMask);
}

/* An x86 CPU tells them itself. */
cache_sizes read_cache_sizes(void)
{
    return (cache_sizes){0, 0};
}
