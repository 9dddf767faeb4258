/* POSIX tells only how many CPUs there are. macOS also tells of its caches. */
#include "core/platform/posix/threads.h"

#include <unistd.h>

cpu_mask allowed_cpus(void)
{
    cpu_mask cpus = {{0}};
    for (idx cpu = max(1, sysconf(_SC_NPROCESSORS_ONLN)) - 1; cpu >= 0; cpu--)
        add_cpu(&cpus, cpu);
    return cpus;
}

void place_thread(__attribute__((unused)) pthread_t thread, __attribute__((unused)) const cpu_mask *cpus)
{
}

void read_machine_layout(machine_layout *machine)
{
    for (int cpu = 0; cpu < MAX_CPUS; cpu++)
        machine->core_of[cpu] = (short)cpu;
    machine->quota = MAX_CPUS;
}

#ifdef __APPLE__

#include <sys/sysctl.h>

/* 0 if there is none. Some have only 32 bits, which are the low half. */
static idx system_number(const char *name)
{
    int64_t number = 0;
    return sysctlbyname(name, &number, &(size_t){sizeof number}, NULL, 0) == 0 ? number : 0;
}

/* Those of the fastest cores, which share their second level and have no third. */
cache_sizes read_cache_sizes(void)
{
    const idx second = system_number("hw.perflevel0.l2cachesize");
    return (cache_sizes){second / max(1, system_number("hw.perflevel0.cpusperl2")),
                         max(second, system_number("hw.perflevel0.l3cachesize"))};
}

#else

cache_sizes read_cache_sizes(void)
{
    return (cache_sizes){0, 0};
}

#endif
