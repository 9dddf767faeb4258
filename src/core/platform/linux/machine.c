#include "core/platform/linux/machine.h"

#include "core/platform/posix/threads.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_PATH = 1024 };

/* The start of the file, or an empty text. Not through stdio's streams, which allocate. */
static void read_text(const char *folder, const char *name, char *text, size_t size)
{
    char path[LONGEST_PATH];
    const bool fits = snprintf(path, sizeof path, "%s/%s", folder, name) < (int)sizeof path;
    const int file = fits ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    text[file < 0 ? 0 : max(0, read(file, text, size - 1))] = '\0';
    if (file >= 0)
        close(file);
}

/* Number `place` of those that start a file, or -1. */
static idx read_number(const char *folder, const char *name, int place)
{
    char text[64], *end = text;
    read_text(folder, name, text, sizeof text);
    idx number = -1;
    for (; place >= 0; place--) {
        const char *start = end;
        number = strtol(start, &end, 10);
        if (end == start)
            return -1;
    }
    return number;
}

static idx quota_of_group(const char *folder, bool is_unified)
{
    const idx time = read_number(folder, is_unified ? "cpu.max" : "cpu.cfs_quota_us", 0);
    const idx period = read_number(folder, is_unified ? "cpu.max" : "cpu.cfs_period_us", is_unified);
    return time > 0 && period > 0 ? max(1, time / period) : MAX_CPUS;
}

/* The least quota from a group up to the top. A container often sees its own group there. */
static idx quota_along(const char *root, const char *group, bool is_unified)
{
    char folder[LONGEST_PATH];
    const int top = snprintf(folder, sizeof folder, "%s/sys/fs/cgroup%s", root, is_unified ? "" : "/cpu");
    if (top + strlen(group) >= sizeof folder)
        return MAX_CPUS;
    idx quota = MAX_CPUS;
    for (char *end = stpcpy(folder + top, group); end; end = strrchr(folder + top, '/')) {
        *end = '\0';
        quota = min(quota, quota_of_group(folder, is_unified));
    }
    return quota;
}

/* Each line is NUMBER:CONTROLLERS:GROUP. The unified hierarchy names no controller. */
static idx read_quota(const char *root)
{
    char text[4096], *lines = text;
    read_text(root, "proc/self/cgroup", text, sizeof text);
    idx quota = MAX_CPUS;
    for (char *line; (line = strsep(&lines, "\n"));) {
        strsep(&line, ":");
        char *controllers = strsep(&line, ":");
        for (const char *name; line && (name = strsep(&controllers, ","));)
            if (!name[0] || strcmp(name, "cpu") == 0)
                quota = min(quota, quota_along(root, line, !name[0]));
    }
    return quota;
}

void read_layout_below(const char *root, machine_layout *machine)
{
    enum { LONGEST_GAP = 64 }; /* of CPUs that are offline */
    const int saved_error = errno;
    for (int cpu = 0, last_found = 0; cpu < MAX_CPUS; cpu++) {
        char name[80];
        snprintf(name, sizeof name, "sys/devices/system/cpu/cpu%d/topology/thread_siblings_list", cpu);
        const idx first = cpu - last_found <= LONGEST_GAP ? read_number(root, name, 0) : -1;
        last_found = first >= 0 ? cpu : last_found;
        machine->core_of[cpu] = (short)(first >= 0 && first < cpu ? first : cpu);
    }
    machine->quota = read_quota(root);
    errno = saved_error;
}

void read_machine_layout(machine_layout *machine)
{
    read_layout_below("", machine);
}

/* The bits of a mask in hexadecimal, such as 00000000,0000000f. */
static idx count_sharers(const char *folder)
{
    char text[512];
    read_text(folder, "shared_cpu_map", text, sizeof text);
    idx count = 0;
    for (const char *digit = text; *digit; digit++)
        count += __builtin_popcountl(strtoul((char[]){*digit, '\0'}, NULL, 16));
    return max(1, count);
}

cache_sizes read_caches_below(const char *root)
{
    const int saved_error = errno;
    cache_sizes sizes = {0, 0};
    for (idx index = 0, level = 0; level >= 0; index++) {
        char folder[LONGEST_PATH];
        snprintf(folder, sizeof folder, "%s/sys/devices/system/cpu/cpu0/cache/index%td", root, index);
        level = read_number(folder, "level", 0);
        const idx bytes = level >= 2 ? 1024 * max(0, read_number(folder, "size", 0)) : 0;
        sizes.core = level == 2 ? bytes / count_sharers(folder) : sizes.core;
        sizes.shared = level >= 2 ? bytes : sizes.shared;
    }
    errno = saved_error;
    return sizes;
}

cache_sizes read_cache_sizes(void)
{
    return read_caches_below("");
}

_Static_assert(sizeof(cpu_mask) == sizeof(cpu_set_t), "");

cpu_mask allowed_cpus(void)
{
    cpu_set_t set;
    if (sched_getaffinity(0, sizeof set, &set) != 0) /* the machine has more CPUs than the set */
        memset(&set, -1, sizeof set);
    cpu_mask cpus;
    memcpy(&cpus, &set, sizeof cpus);
    return cpus;
}

/* A worker outlives its first caller, which may be bound to one CPU. */
void place_thread(pthread_t thread, const cpu_mask *cpus)
{
    cpu_set_t set, of_main_thread;
    memcpy(&set, cpus, sizeof set);
    if (sched_getaffinity(getpid(), sizeof of_main_thread, &of_main_thread) == 0)
        CPU_OR(&set, &set, &of_main_thread);
    pthread_setaffinity_np(thread, sizeof set, &set);
}
