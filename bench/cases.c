#include "cases.h"

#include "matrix_market.h"

#include <ctype.h>
#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_ENTRIES = 1 << 28, MOST_CASES = 100000 };

idx whole_number(const char *text, const char *what, idx least, idx most)
{
    char *end;
    idx value = strtol(text, &end, 10);
    if (end == text || *end || value < least || value > most)
        fail("%s must be a whole number from %td to %td, not '%s'", what, least, most, text);
    return value;
}

static char one_letter(const char *text, const char *what, const char *letters)
{
    if (strlen(text) != 1 || !strchr(letters, toupper(text[0])))
        fail("%s must be %c or %c, not '%s'", what, letters[0], letters[1], text);
    return (char)toupper(text[0]);
}

static void set_routine(bench_case *task, const char *name)
{
    task->subject = name[0] && strchr("sdcz", name[0]) ? benchmark_of(name + 1) : NULL;
    if (!task->subject)
        fail("unknown routine '%s': give s, d, c or z and a name from --help", name);
    task->precision = name[0];
    task->routine = name + 1;
}

static matrix_kind kind_named(const char *name)
{
    for (matrix_kind kind = 0; kind < FROM_FILE; kind++)
        if (strcasecmp(name, kind_names[kind]) == 0)
            return kind;
    fail("unknown kind '%s': choose from random, clustered, graded, low-rank, infinite, blocks, triangular "
         "and identity",
         name);
}

static void add_case(run_plan *plan, bench_case task, idx rows, idx cols)
{
    if ((rows + task.padding) * cols > MOST_ENTRIES)
        fail("%tdx%td is too large: a matrix may have %d entries", rows, cols, MOST_ENTRIES);
    if (plan->case_count == MOST_CASES)
        fail("that makes more than %d cases", MOST_CASES);
    task.rows = rows;
    task.cols = cols;
    if (task.subject->settle)
        task.subject->settle(&task);
    if (!plan->cases)
        plan->cases = NEW(bench_case, MOST_CASES);
    plan->cases[plan->case_count++] = task;
}

/* N, MxN or FIRST-LAST. */
static void add_sizes(run_plan *plan, bench_case task, const char *text)
{
    int length = (int)strcspn(text, "x-");
    idx first =
        whole_number(text_of("%.*s", length ? length : (int)strlen(text), text), "a size", 1, MOST_ENTRIES);
    idx second = text[length] ? whole_number(text + length + 1, "a size", 1, MOST_ENTRIES) : first;
    if (text[length] == 'x')
        add_case(plan, task, first, second);
    else if (second < first)
        fail("the range of sizes %s is empty", text);
    for (idx n = first; n <= second && text[length] != 'x'; n++)
        add_case(plan, task, n, n);
}

static void set_choice(bench_case *task, choice which, const char *item)
{
    if (which == ROUTINES)
        set_routine(task, item);
    else if (which == JOBS)
        task->wants_vectors = one_letter(item, "a job", "VN") == 'V';
    else if (which == KINDS)
        task->kind = task->file_name ? FROM_FILE : kind_named(item);
    else if (which == TRIANGLES)
        task->uplo = one_letter(item, "a triangle", "LU");
    else if (which == PADDING)
        task->padding = whole_number(item, "padding", 0, 100000);
    else if (which == SUBSET)
        task->subset = whole_number(item, "a subset", 0, MOST_ENTRIES);
    else if (which == SUBDIAGONALS)
        task->subdiagonals = whole_number(item, "the subdiagonals", 0, MOST_ENTRIES);
    else
        task->threads = whole_number(item, "a thread count", 1, 1024);
}

static void combine(run_plan *plan, const char *const choices[CHOICE_COUNT], choice which, bench_case task)
{
    if (which == SIZES && task.file_name) {
        add_case(plan, task, task.file_a.rows, task.file_a.cols);
        return;
    }
    char *rest = text_of("%s", choices[which]);
    for (const char *item; (item = strsep(&rest, ","));)
        if (which == SIZES) {
            add_sizes(plan, task, item);
        } else {
            set_choice(&task, which, item);
            combine(plan, choices, which + 1, task);
        }
}

static dense read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        fail("%s: %s", path, strerror(errno));
    read_error error;
    dense a = read_matrix_market(file, MOST_ENTRIES, &error);
    fclose(file);
    if (!a.data)
        fail("%s, line %ld: %s", path, error.line, error.cause);
    return a;
}

static const char *printable_name(const char *path)
{
    char *name = text_of("%s", basename(path));
    for (char *c = name; *c; c++)
        if (iscntrl((unsigned char)*c))
            *c = '?';
    return name;
}

void add_cases(run_plan *plan, const char *const choices[CHOICE_COUNT])
{
    char *end;
    bench_case task = {.seed = whole_number(choices[SEED], "the seed", 0, INT32_MAX),
                       .rounds = whole_number(choices[ROUNDS], "rounds", 1, 1000),
                       .seconds = strtod(choices[SECONDS], &end)};
    if (end == choices[SECONDS] || *end || !(task.seconds >= 0 && task.seconds <= 3600))
        fail("seconds must be a number from 0 to 3600, not '%s'", choices[SECONDS]);
    if (choices[MATRIX_B] && !choices[MATRIX_A])
        fail("--matrix-b needs --matrix");
    if (choices[MATRIX_A]) {
        task.file_name = printable_name(choices[MATRIX_A]);
        task.file_a = read_file(choices[MATRIX_A]);
    }
    if (choices[MATRIX_B])
        task.file_b = read_file(choices[MATRIX_B]);
    combine(plan, choices, ROUTINES, task);
}

const char *kind_of(const bench_case *task)
{
    /* The prefix also keeps a spreadsheet from reading a file's name as a formula. */
    return task->kind == FROM_FILE ? text_of("file:%s", task->file_name) : kind_names[task->kind];
}

const char *label_of(const bench_case *task, bool with_size)
{
    const char *size = task->rows != task->cols ? text_of(" %tdx%td", task->rows, task->cols)
                       : with_size              ? text_of(" %td", task->cols)
                                                : "";
    return text_of("%c%s %c%s%s%s%s%s%s%s", task->precision, task->routine, task->wants_vectors ? 'V' : 'N',
                   size, task->kind != RANDOM ? text_of(" %s", kind_of(task)) : "",
                   task->uplo == 'U' ? " upper" : "",
                   task->padding ? text_of(" padding=%td", task->padding) : "",
                   task->subset ? text_of(" subset=%td", task->subset) : "",
                   task->subdiagonals ? text_of(" subdiagonals=%td", task->subdiagonals) : "",
                   task->threads > 1 ? text_of(" threads=%td", task->threads) : "");
}
