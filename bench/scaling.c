#include "scaling.h"

#include "cases.h"
#include "plot.h"
#include "report.h"
#include "turn.h"

#include <errno.h>
#include <sched.h>
#include <string.h>

typedef struct {
    double predicted, with_memory, measured; /* speed-ups; the last is NaN beyond the machine's cores */
    replay_report replay;
} scaling_point;

static idx machine_cores(void)
{
    cpu_set_t cpus;
    return sched_getaffinity(0, sizeof cpus, &cpus) == 0 ? CPU_COUNT(&cpus) : 1;
}

/* The best of the case's rounds. With a bandwidth, that of the replay. */
static outcome best_turn(bench_case task, library from, idx cores, double bandwidth)
{
    task.threads = cores;
    task.bandwidth = bandwidth;
    task.least_runs = 3;
    outcome best = take_turn(&task, from, true, false);
    const bool is_right = is_sound(&best);
    for (idx round = 1; round < task.rounds && is_right; round++) {
        const outcome turn = take_turn(&task, from, false, false);
        best = turn.seconds < best.seconds || isnan(turn.seconds) ? turn : best;
    }
    best.seconds = is_right ? best.seconds : (double)NAN;
    return best;
}

static scaling_point measure_point(const run_plan *plan, const bench_case *task, idx cores, double alone)
{
    const library probe = {.name = "libqr's probe", .path = PROBE_PATH, .is_libqr = true};
    const outcome replayed = best_turn(*task, probe, cores, plan->bandwidth);
    const double stall = replayed.replay.stall_seconds / replayed.replay.seconds;
    return (scaling_point){alone / replayed.seconds, alone / replayed.seconds / (1 + stall),
                           cores <= machine_cores()
                               ? alone / best_turn(*task, plan->libraries[0], cores, 0).seconds
                               : (double)NAN,
                           replayed.replay};
}

static double time_on_one_core(const run_plan *plan, const bench_case *task)
{
    const double seconds = best_turn(*task, plan->libraries[0], 1, 0).seconds;
    if (isnan(seconds))
        fail("libqr cannot be measured on %s", label_of(task, true));
    return seconds;
}

/* The stages that take a hundredth of the time or more. */
static const char *critical_path(const replay_report *replay)
{
    const char *text = "";
    for (int i = 0; i < replay->stage_count; i++) {
        const double percent = 100 * replay->stages[i].seconds / replay->seconds;
        if (percent >= 1)
            text = text_of("%s%s%s %.0f%%", text, text[0] ? "; " : "", replay->stages[i].name, percent);
    }
    return text;
}

static const char *figure(double value)
{
    return isnan(value) ? "" : text_of("%.2f", value);
}

static void report_point(FILE *csv, const bench_case *task, idx cores, scaling_point point)
{
    printf("%7td %10s %12s %9s   %s\n", cores, isnan(point.predicted) ? "failed" : figure(point.predicted),
           figure(point.with_memory), figure(point.measured), critical_path(&point.replay));
    if (!csv)
        return;
    write_quoted(csv, label_of(task, true));
    fprintf(csv, ",%td,%s,%s,%s,%s\n", cores, figure(point.predicted), figure(point.with_memory),
            figure(point.measured), critical_path(&point.replay));
}

bool run_scaling(const run_plan *plan)
{
    if (plan->plot)
        check_plot(plan->plot);
    FILE *csv = plan->csv ? fopen(plan->csv, "w") : NULL;
    if (plan->csv && !csv)
        fail("%s: %s", plan->csv, strerror(errno));
    if (csv)
        fputs("case,cores,speed_up,speed_up_with_memory,measured_speed_up,critical_path\n", csv);
    printf(
        "Speed-up over one core. The predictions come from a replay; the second holds memory to %g GB/s.\n",
        1e-9 * plan->bandwidth);
    curve *curves = NEW(curve, plan->case_count);
    bool all_sound = true;
    for (idx i = 0; i < plan->case_count; i++) {
        const bench_case *task = &plan->cases[i];
        const double alone = time_on_one_core(plan, task);
        curves[i] = (curve){label_of(task, true), "", 0};
        printf("\n%s: %.4g ms on one core\n  cores  predicted  with memory  measured   critical path\n",
               curves[i].title, 1e3 * alone);
        for (const idx *cores = plan->cores; *cores; cores++) {
            const scaling_point point = measure_point(plan, task, *cores, alone);
            all_sound &= !isnan(point.predicted) && (*cores > machine_cores() || !isnan(point.measured));
            report_point(csv, task, *cores, point);
            add_point(&curves[i], *cores, point.predicted);
        }
    }
    if (csv && fclose(csv) != 0)
        fail("%s: %s", plan->csv, strerror(errno));
    if (plan->plot)
        draw_curves(plan->plot, "cores", "predicted speed-up over one core", curves, plan->case_count);
    return all_sound;
}
