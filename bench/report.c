#include "report.h"

#include "cases.h"
#include "plot.h"

#include <errno.h>
#include <string.h>

double speedup(const run_plan *plan, const standings *row)
{
    double fastest = (double)NAN;
    for (idx peer = 1; peer < plan->library_count; peer++)
        fastest = fmin(fastest, row->of[peer].seconds);
    return fastest / row->of[0].seconds;
}

bool is_sound(const outcome *result)
{
    const double threshold = 30;
    return !isnan(result->seconds) && result->errors.backward <= threshold &&
           result->errors.orthogonality <= threshold;
}

static int label_width(const run_plan *plan)
{
    static idx width;
    if (width == 0)
        for (idx i = 0; i < plan->case_count; i++)
            width = max(width, (idx)strlen(label_of(&plan->cases[i], true)));
    return (int)width;
}

static void print_columns(const run_plan *plan, const char *const cells[8])
{
    printf("%9s  %-*s  %-10s %10s %9s %8s %14s%s\n", cells[0], label_width(plan), cells[1], cells[2],
           cells[3], cells[4], cells[5], cells[6], cells[7]);
}

void print_heading(const run_plan *plan)
{
    puts("\nSpeed-up: libqr's over that library. Errors: in units of n ulp.\n");
    print_columns(plan,
                  (const char *[]){"", "case", "library", "time", "speed-up", "error", "orthogonality", ""});
}

static const char *time_text(double seconds)
{
    if (isnan(seconds))
        return "failed";
    return seconds < 1e-3 ? text_of("%.4g us", 1e6 * seconds)
           : seconds < 1  ? text_of("%.4g ms", 1e3 * seconds)
                          : text_of("%.4g s ", seconds);
}

static const char *error_text(double error, const char *if_absent)
{
    return error < 0 ? if_absent : text_of("%.2g", error);
}

void print_case(const run_plan *plan, idx which, const standings *row)
{
    for (idx i = 0; i < plan->library_count; i++) {
        const outcome *result = &row->of[i];
        double ratio = result->seconds / row->of[0].seconds;
        print_columns(plan, (const char *[]){i ? "" : text_of("%td/%td", which + 1, plan->case_count),
                                             i ? "" : label_of(&plan->cases[which], true),
                                             plan->libraries[i].name, time_text(result->seconds),
                                             i && ratio > 0 ? text_of("%.2fx", ratio) : "",
                                             error_text(result->errors.backward, "-"),
                                             error_text(result->errors.orthogonality, "-"),
                                             is_sound(result) || isnan(result->seconds) ? "" : "  WRONG"});
    }
}

void print_summary(const run_plan *plan, const standings *rows)
{
    idx compared = 0, weakest = 0;
    double log_sum = 0;
    for (idx i = 0; i < plan->case_count; i++) {
        double ratio = speedup(plan, &rows[i]);
        if (isnan(ratio) || plan->cases[i].subject == &limits_benchmark)
            continue;
        log_sum += log(ratio);
        if (compared++ == 0 || ratio < speedup(plan, &rows[weakest]))
            weakest = i;
    }
    if (compared > 1)
        printf("\nOver the fastest peer in each of %td cases: geometric mean %.2fx, least %.2fx (%s).\n",
               compared, exp(log_sum / (double)compared), speedup(plan, &rows[weakest]),
               label_of(&plan->cases[weakest], true));
}

FILE *open_csv(const char *path)
{
    FILE *csv = fopen(path, "w");
    if (!csv)
        fail("%s: %s", path, strerror(errno));
    fputs("case,routine,job,rows,columns,kind,triangle,padding,subset,threads,library,seconds,speedup,error,"
          "orthogonality\n",
          csv);
    return csv;
}

void write_quoted(FILE *csv, const char *text)
{
    putc('"', csv);
    for (; *text; text++)
        fprintf(csv, *text == '"' ? "\"%c" : "%c", *text);
    putc('"', csv);
}

static const char *figure(double value)
{
    return isnan(value) ? "" : text_of("%.5g", value);
}

void write_csv(FILE *csv, const run_plan *plan, idx which, const standings *row)
{
    const bench_case *task = &plan->cases[which];
    for (idx i = 0; i < plan->library_count; i++) {
        const outcome *result = &row->of[i];
        write_quoted(csv, label_of(task, true));
        fprintf(csv, ",%c%s,%c,%td,%td,", task->precision, task->routine, task->wants_vectors ? 'V' : 'N',
                task->rows, task->cols);
        write_quoted(csv, kind_of(task));
        fprintf(csv, ",%c,%td,%td,%td,%s,%s,%s,%s,%s\n", task->uplo, task->padding, task->subset,
                task->threads, plan->libraries[i].name, figure(result->seconds),
                figure(result->seconds / row->of[0].seconds), error_text(result->errors.backward, ""),
                error_text(result->errors.orthogonality, ""));
    }
    if (fflush(csv) != 0)
        fail("%s: %s", plan->csv, strerror(errno));
}

void draw_plot(const run_plan *plan, const standings *rows)
{
    curve *curves = NEW(curve, plan->case_count);
    idx count = 0;
    for (idx i = 0; i < plan->case_count; i++) {
        const bench_case *task = &plan->cases[i];
        curve *its = curves, fresh = {label_of(task, false), "", 0};
        while (its < curves + count && strcmp(its->title, fresh.title) != 0)
            its++;
        if (its == curves + count)
            curves[count++] = fresh;
        add_point(its, min(task->rows, task->cols), speedup(plan, &rows[i]));
    }
    const char *peer = plan->library_count == 2 ? plan->libraries[1].name : "the fastest peer";
    draw_curves(plan->plot, "n", text_of("speed-up over %s", peer), curves, count);
}
