#include "drop_in/summary.h"

#include "drop_in/names.h"
#include "drop_in/own_lapack.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void copy_printable(char *to, const char *from, size_t room)
{
    copy_text(to, from, room);
    for (; *to; to++)
        if (*to < ' ' || *to > '~')
            *to = '?';
}

static summary_row row_of(const tally_slot *slot)
{
    summary_row row = {.calls = 0};
    uint64_t longest = 0;
    for (const tally_sums *sums = slot->classes; sums < slot->classes + SIZE_CLASSES; sums++) {
        const uint64_t calls = sums->calls, nanoseconds = sums->nanoseconds;
        if (calls > 0 && nanoseconds >= longest) {
            longest = nanoseconds;
            row.members = 1 + (sums->further_members + calls / 2) / calls;
            row.rows = (sums->rows + calls / 2) / calls;
            row.cols = (sums->cols + calls / 2) / calls;
        }
        row.calls += calls;
        row.seconds += 1e-9 * (double)nanoseconds;
    }
    copy_printable(row.name, slot->name, sizeof row.name);
    const char *problem = row.calls > 0 ? problem_of(row.name) : NULL;
    copy_text(row.problem, problem ? problem : "", sizeof row.problem);
    return row;
}

static int by_falling_time(const void *first, const void *second)
{
    const summary_row *x = first, *y = second;
    return (x->seconds < y->seconds) - (x->seconds > y->seconds);
}

static int by_calls_and_subject(const void *first, const void *second)
{
    const summary_miss *x = first, *y = second;
    return x->calls != y->calls ? (x->calls < y->calls) - (x->calls > y->calls)
                                : strcmp(x->subject, y->subject);
}

static void gather_misses(tally *counts, summary *all)
{
    examine_suspects(counts);
    all->miss_count = 0;
    for (const tally_note *note = counts->notes; note < counts->notes + TALLY_NOTES; note++) {
        const uint64_t calls = note->kind == HANDED_BACK ? note->times : 0;
        if ((calls > 0 || note->kind == MISSED_FILE) && all->miss_count < MOST_MISSES) {
            summary_miss *miss = all->misses + all->miss_count++;
            copy_text(miss->subject, note->subject, sizeof miss->subject);
            copy_text(miss->reason, note->reason, sizeof miss->reason);
            miss->calls = calls;
        }
    }
    qsort(all->misses, all->miss_count, sizeof *all->misses, by_calls_and_subject);
}

void summarize(tally *counts, double run_seconds, summary *all)
{
    all->run_seconds = run_seconds;
    all->seconds = 0;
    all->count = 0;
    for (const tally_slot *slot = counts->slots; slot < counts->slots + TALLY_ROUTINES; slot++) {
        const summary_row row = row_of(slot);
        if (row.calls > 0) {
            all->rows[all->count++] = row;
            all->seconds += row.seconds;
        }
    }
    qsort(all->rows, all->count, sizeof *all->rows, by_falling_time);
    gather_misses(counts, all);
}

/* What is left of a text that is being written. */
typedef struct {
    char *next;
    size_t room;
} page;

__attribute__((format(printf, 2, 3))) static void print(page *rest, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(rest->next, rest->room, format, arguments);
    va_end(arguments);
    const size_t length = strlen(rest->next);
    *rest = (page){rest->next + length, rest->room - length};
}

/* As 10,000, whatever the locale. */
static void print_count(uint64_t count, page *rest)
{
    uint64_t unit = 1;
    while (count / unit >= 1000)
        unit *= 1000;
    print(rest, "%" PRIu64, count / unit);
    while ((unit /= 1000) > 0)
        print(rest, ",%03" PRIu64, count / unit % 1000);
}

static void print_row(const summary_row *row, double run_seconds, page *rest)
{
    print(rest, "%12" PRIu64 " %12.6f  %-16s %6.1f%%  %-10s  ", row->calls, row->seconds, row->name,
          100 * row->seconds / run_seconds, row->problem);
    if (row->members > 1) {
        print_count(row->members, rest);
        print(rest, " of ");
    }
    print(rest, "%" PRIu64 " x %" PRIu64 "\n", row->rows, row->cols);
}

static void print_miss(const summary_miss *miss, page *rest)
{
    print(rest, "%s", miss->calls > 0 ? "Handed back: " : "Out of reach: ");
    if (miss->calls > 0) {
        print_count(miss->calls, rest);
        print(rest, "%s", miss->calls > 1 ? " calls of " : " call of ");
    }
    char subject[sizeof miss->subject], reason[sizeof miss->reason];
    copy_printable(subject, miss->subject[0] ? miss->subject : "the program", sizeof subject);
    copy_printable(reason, miss->reason, sizeof reason);
    print(rest, "%s: %s.\n", subject, reason);
}

void write_summary(const summary *all, char *text, size_t room)
{
    page *rest = &(page){text, room};
    if (all->count > 0) {
        print(rest, "%12s %12s  %-16s %7s  %-10s  typical size\n", "calls", "seconds", "routine", "share",
              "problem");
        for (const summary_row *row = all->rows; row < all->rows + all->count; row++)
            print_row(row, all->run_seconds, rest);
        print(rest, "libqr took %.3f s, %.1f%% of the run's %.3f s.\n", all->seconds,
              100 * all->seconds / all->run_seconds, all->run_seconds);
    } else {
        print(rest, "No routine of libqr was reached in %.3f s.\n", all->run_seconds);
    }
    if (all->seconds > all->run_seconds)
        print(rest,
              "That is more than all of it, because calls in several threads or processes overlapped.\n");
    for (const summary_miss *miss = all->misses; miss < all->misses + all->miss_count; miss++)
        print_miss(miss, rest);
}
