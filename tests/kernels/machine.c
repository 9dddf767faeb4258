/* What the platform layer of Linux reads from /sys and /proc. */
#include "core/platform/linux/machine.h"
#include "core/cores.h"
#include "support/support.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static void write_file(const char *root, const char *name, const char *text)
{
    char path[300];
    snprintf(path, sizeof path, "%s/%s", root, name);
    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, 0700);
    }
    FILE *file = fopen(path, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static int remove_file(const char *path, __attribute__((unused)) const struct stat *status,
                       __attribute__((unused)) int kind, __attribute__((unused)) struct FTW *place)
{
    return remove(path);
}

static idx cores_under(const char *root, int cpus)
{
    machine_layout machine;
    cpu_mask set = {{0}};
    for (int cpu = 0; cpu < cpus; cpu++)
        add_cpu(&set, cpu);
    read_layout_below(root, &machine);
    return usable_cores(&machine, &set);
}

TEST(the_default_is_the_physical_cores_within_the_quota)
{
    char root[] = "machine-XXXXXX", name[80], siblings[16];
    assert_non_null(mkdtemp(root));
    assert_int_equal(cores_under(root, 16), 16);
    for (int cpu = 0; cpu < 16; cpu++) {
        snprintf(name, sizeof name, "sys/devices/system/cpu/cpu%d/topology/thread_siblings_list", cpu);
        snprintf(siblings, sizeof siblings, "%d,%d\n", cpu % 8, cpu % 8 + 8);
        write_file(root, name, siblings);
    }
    assert_true(cores_under(root, 16) == 8 && cores_under(root, 5) == 5);
    write_file(root, "proc/self/cgroup", "3:cpuset:/x\n2:cpu,cpuacct:/job\n0::/slice/unit\n");
    write_file(root, "sys/fs/cgroup/slice/unit/cpu.max", "max 100000\n");
    write_file(root, "sys/fs/cgroup/cpu/job/cpu.cfs_quota_us", "-1\n");
    write_file(root, "sys/fs/cgroup/cpu/job/cpu.cfs_period_us", "100000\n");
    assert_int_equal(cores_under(root, 16), 8);
    write_file(root, "sys/fs/cgroup/slice/cpu.max", "450000 100000\n");
    assert_int_equal(cores_under(root, 16), 4);
    write_file(root, "sys/fs/cgroup/cpu/job/cpu.cfs_quota_us", "50000\n");
    assert_int_equal(cores_under(root, 16), 1);
    assert_int_equal(nftw(root, remove_file, 8, FTW_DEPTH | FTW_PHYS), 0);
}

static void write_cache(const char *root, int index, const char *level, const char *size, const char *cpus)
{
    const char *const files[][2] = {{"level", level}, {"size", size}, {"shared_cpu_map", cpus}};
    for (idx k = 0; k < COUNT(files); k++) {
        char name[80];
        snprintf(name, sizeof name, "sys/devices/system/cpu/cpu0/cache/index%d/%s", index, files[k][0]);
        write_file(root, name, files[k][1]);
    }
}

static bool has_caches(const char *root, idx core, idx shared)
{
    const cache_sizes sizes = read_caches_below(root);
    return sizes.core == core && sizes.shared == shared;
}

TEST(a_core_has_its_part_of_the_second_cache)
{
    char root[] = "machine-XXXXXX";
    assert_non_null(mkdtemp(root));
    assert_true(has_caches(root, 0, 0));
    write_cache(root, 0, "1\n", "64K\n", "01\n");
    write_cache(root, 1, "1\n", "128K\n", "01\n");
    assert_true(has_caches(root, 0, 0));
    write_cache(root, 2, "2\n", "12288K\n", "00000001,0000000b\n");
    assert_true(has_caches(root, 3 << 20, 12 << 20));
    write_cache(root, 3, "3\n", "36864K\n", "ffffffff\n");
    assert_true(has_caches(root, 3 << 20, 36 << 20));
    assert_int_equal(nftw(root, remove_file, 8, FTW_DEPTH | FTW_PHYS), 0);
}

int main(void)
{
    return RUN_TESTS(CASE(the_default_is_the_physical_cores_within_the_quota),
                     CASE(a_core_has_its_part_of_the_second_cache));
}
