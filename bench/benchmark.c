#include "benchmark.h"

#include <string.h>
#include <time.h>

static const benchmark *const benchmarks[] = {&lapack_benchmark, &batch_benchmark, &roots_benchmark,
                                              &limits_benchmark};

const char *const kind_names[FROM_FILE] = {"random",   "clustered", "graded",     "low-rank",
                                           "infinite", "blocks",    "triangular", "identity"};

bool is_listed(const char *word, const char *words)
{
    return !strchr(word, ' ') && strstr(text_of(" %s ", words), text_of(" %s ", word));
}

const benchmark *benchmark_of(const char *routine)
{
    for (idx i = 0; i < COUNT(benchmarks); i++)
        if (is_listed(routine, benchmarks[i]->routines()))
            return benchmarks[i];
    return NULL;
}

const char *all_routines(void)
{
    const char *names = benchmarks[0]->routines();
    for (idx i = 1; i < COUNT(benchmarks); i++)
        names = text_of("%s %s", names, benchmarks[i]->routines());
    return names;
}

static idx problems_in(idx entries, const bench_case *task)
{
    return task->kind == FROM_FILE ? 1 : min(divide_up(entries, task->rows * task->cols), 1024);
}

idx pool_size(const bench_case *task)
{
    return problems_in(1 << 16, task);
}

idx judged_count(const bench_case *task)
{
    return problems_in(1 << 12, task);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static __typeof__(probe_replay) *replay;
static double replayed_bandwidth;
static idx least_runs = 1;
replay_report last_replay;

void choose_timing(const bench_case *task, const library *from)
{
    least_runs = max(1, task->least_runs);
    replayed_bandwidth = task->bandwidth;
    if (task->bandwidth > 0)
        replay = (__typeof__(replay))own_function(from, "probe_replay");
}

static double best_replayed_time(double seconds, void (*reset)(void *), void (*run)(void *), void *context)
{
    const double deadline = now() + seconds;
    for (idx runs = 0; runs < least_runs || now() < deadline; runs++) {
        if (reset)
            reset(context);
        last_replay = replay(replayed_bandwidth, runs > 0, run, context);
    }
    return last_replay.span;
}

double best_time(double seconds, void (*reset)(void *), void (*run)(void *), void *context)
{
    if (replay)
        return best_replayed_time(seconds, reset, run, context);
    /* A first run pays for page faults and thread creation, which matters unless it lasts this long. */
    const double long_run = 0.3;
    double best = HUGE_VAL, deadline = now() + seconds;
    for (idx runs = 0; runs < least_runs || now() < deadline || (runs == 1 && best < long_run); runs++) {
        if (reset)
            reset(context);
        double start = now();
        run(context);
        best = fmin(best, now() - start);
    }
    return best;
}

static double worse(double x, double y)
{
    return isnan(x) || isnan(y) ? HUGE_VAL : fmax(x, y);
}

accuracy worse_of(accuracy x, accuracy y)
{
    return (accuracy){worse(x.backward, y.backward), worse(x.orthogonality, y.orthogonality)};
}
