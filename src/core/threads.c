#include "core/threads.h"

#include "core/cores.h"
#include "core/host.h"
#include "core/settings.h"

static atomic_int requested_threads;
static _Thread_local int own_limit;

/* Two threads on one core share its arithmetic, and threads beyond a quota are stopped while others wait for
 * them. A BLAS counts both by default, so only a count that the user has set stands as it is. */
static idx useful_threads(void)
{
    static machine_layout machine;
    const cpu_mask cpus = usable_cpus();
    if (settings.has_host_count)
        return count_cpus(&cpus);
    take_lock();
    if (machine.quota == 0)
        read_machine_layout(&machine);
    release_lock();
    return usable_cores(&machine, &cpus);
}

idx allowed_threads(void)
{
    const int requested = own_limit > 0 ? own_limit : requested_threads;
    idx count = requested > 0 ? requested : settings.threads;
    if (count == 0 && (count = current_host().threads) > 1)
        count = min(count, useful_threads());
    return min(count, MAX_THREADS);
}

void request_threads(int count)
{
    requested_threads = count;
}

int exchange_thread_limit(int count)
{
    SWAP(count, own_limit);
    return count;
}
