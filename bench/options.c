#include "options.h"

#include "cases.h"

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: qr-bench [OPTION]...\n"
    "Times libqr and other LAPACK libraries on the same matrices, in turns, and checks every answer.\n"
    "\n"
    "Cases. Each takes a list with commas, and every combination runs:\n"
    "  --routines LIST   such as dsyevd,zgeev (default dsyevd,dgesdd,dgeev)\n"
    "  --sizes LIST      N, ROWSxCOLUMNS or FIRST-LAST (default 8,32,128,500)\n"
    "  --jobs LIST       V with vectors (default), N without, where a routine has the choice\n"
    "  --kinds LIST      random (default), clustered, graded, low-rank, blocks, triangular,\n"
    "                    identity, or infinite: pairs with B of rank 2n/3\n"
    "  --threads LIST    (default 1)\n"
    "  --triangles LIST  L (default), U\n"
    "  --padding LIST    how far leading dimensions exceed the rows (default 0)\n"
    "  --subset LIST     so many of the smallest eigenvalues or largest singular values (default 0: all)\n"
    "  --subdiagonals LIST  of a generated Hermitian matrix or pair, for a band (default 0: all)\n"
    "or:\n"
    "  --matrix FILE     a Matrix Market file, in place of sizes and kinds; --matrix-b FILE for a pair's B\n"
    "  --suite NAME      a file with the options of some cases on each line, or one of\n"
    "                    " SUITE_NAMES "\n"
    "\n"
    "Libraries:\n"
    "  --peers LIST      openblas, reference, or NAME=PATH of any LAPACK (default openblas,reference)\n"
    "  --libqr PATH      (default: the one built with this program)\n"
    "  --coretype NAME   OpenBLAS's kernels, such as Haswell (default: its own choice)\n"
    "\n"
    "Scaling, in place of peers:\n"
    "  --cores LIST      bound libqr's speed-up on so many cores, and measure it on those that there are;\n"
    "                    --suite scaling implies 2,8,32\n"
    "  --bandwidth GB/S  of the memory, for the second bound (default 300)\n"
    "\n"
    "Timing and output:\n"
    "  --rounds N        turns for each library; the best time counts (default 2)\n"
    "  --seconds S       how long a turn keeps repeating the call (default 0.1)\n"
    "  --seed N          of the matrices (default 1)\n"
    "  --csv FILE        a line for each case and library\n"
    "  --plot FILE       speed-up over the fastest peer against n, as .svg or .png; needs gnuplot\n"
    "\n"
    "The exit status is 1 if libqr fails a case or has an error above 30 n ulp, and 2 for a bad option.\n"
    "\n"
    "Routines, each after s, d, c or z:\n";

/* Options that hold for the whole run follow those that a suite's lines may set too. */
enum { SUITE = CHOICE_COUNT, PEERS, LIBQR, CORETYPE, CSV, PLOT, CORES, BANDWIDTH, OPTION_COUNT };

static const char *const option_names[OPTION_COUNT] = {
    "routines", "jobs",     "kinds",    "triangles", "padding", "subset",   "subdiagonals", "threads",
    "sizes",    "matrix",   "matrix-b", "seed",      "rounds",  "seconds",  "suite",        "peers",
    "libqr",    "coretype", "csv",      "plot",      "cores",   "bandwidth"};

typedef struct {
    const char *of[OPTION_COUNT];
} settings;

static const settings defaults = {{[ROUTINES] = "dsyevd,dgesdd,dgeev",
                                   [JOBS] = "V",
                                   [KINDS] = "random",
                                   [TRIANGLES] = "L",
                                   [PADDING] = "0",
                                   [SUBSET] = "0",
                                   [SUBDIAGONALS] = "0",
                                   [THREADS] = "1",
                                   [SIZES] = "8,32,128,500",
                                   [SEED] = "1",
                                   [ROUNDS] = "2",
                                   [SECONDS] = "0.1",
                                   [PEERS] = "openblas,reference",
                                   [BANDWIDTH] = "300",
                                   [LIBQR] = LIBQR_PATH}};

static void print_help(void)
{
    fputs(usage, stdout);
    char *rest = text_of("%s", all_routines());
    int column = 0;
    for (const char *name; (name = strsep(&rest, " "));) {
        column += printf("%s%s", column ? " " : "  ", name);
        if (column > 92 || !rest) {
            putchar('\n');
            column = 0;
        }
    }
}

/* Reads the first `allowed` options over the settings so far. */
static settings parse(settings given, int count, char **words, int allowed)
{
    enum { FIRST_CODE = 256 };
    struct option table[OPTION_COUNT + 2] = {{"help", no_argument, NULL, 'h'}};
    for (int i = 0; i < allowed; i++)
        table[i + 1] = (struct option){option_names[i], required_argument, NULL, FIRST_CODE + i};
    optind = 0;
    for (int code; (code = getopt_long(count, words, "h", table, NULL)) != -1;) {
        if (code == 'h') {
            print_help();
            exit(0);
        }
        if (code < FIRST_CODE)
            fail("try --help");
        given.of[code - FIRST_CODE] = optarg;
    }
    if (optind < count)
        fail("'%s' is not an option; try --help", words[optind]);
    return given;
}

/* A line sets options over the defaults, and the command line sets them over the line's. */
static void add_suite(run_plan *plan, const char *name, int argc, char **argv)
{
    FILE *file = fopen(is_listed(name, SUITE_NAMES) ? text_of("%s/%s.txt", SUITE_FOLDER, name) : name, "r");
    if (!file)
        fail("suite %s: %s; the built-in ones are %s", name, strerror(errno), SUITE_NAMES);
    char *line = NULL;
    size_t capacity = 0;
    for (int line_number = 1; getline(&line, &capacity, file) >= 0; line_number++) {
        char **words = NEW(char *, (idx)capacity), *rest = text_of("%.*s", (int)strcspn(line, "#"), line);
        int count = 1;
        words[0] = text_of("%s, line %d", name, line_number);
        while ((words[count] = strtok_r(rest, " \t\r\n", &rest)))
            count++;
        if (count > 1)
            add_cases(plan, parse(parse(defaults, count, words, CHOICE_COUNT), argc, argv, OPTION_COUNT).of);
    }
    free(line);
    fclose(file);
    if (plan->case_count == 0)
        fail("suite %s has no cases", name);
}

static library peer_named(char *text)
{
    const char *name = strsep(&text, "="), *path = text;
    for (const char *c = name; c == name || *c; c++)
        if (!isalnum((unsigned char)*c) && (c == name || !strchr("-_.", *c)))
            fail("a peer's name has letters, digits, '-', '_' and '.', unlike '%s': write NAME=PATH", name);
    if (!path)
        path = strcmp(name, "openblas") == 0    ? "libopenblas.so.0"
               : strcmp(name, "reference") == 0 ? REFERENCE_PATH
                                                : "";
    if (!path[0])
        fail("where is the peer %s? Write %s=PATH", name, name);
    return (library){.name = name, .path = path};
}

static void add_scaling(run_plan *plan, const char *cores, const char *bandwidth)
{
    char *end, *rest = text_of("%s", cores);
    plan->bandwidth = 1e9 * strtod(bandwidth, &end);
    if (end == bandwidth || *end || !(plan->bandwidth > 0))
        fail("the bandwidth must be a positive number of GB/s, not '%s'", bandwidth);
    idx *next = plan->cores = NEW(idx, (idx)strlen(cores) + 2);
    for (const char *item; (item = strsep(&rest, ","));)
        *next++ = whole_number(item, "a count of cores", 1, 1024);
}

run_plan read_options(int argc, char **argv)
{
    settings given = parse(defaults, argc, argv, OPTION_COUNT);
    run_plan plan = {
        {{"libqr", given.of[LIBQR], .is_libqr = true}}, 1, .csv = given.of[CSV], .plot = given.of[PLOT]};
    char *peers = text_of("%s", given.of[PEERS]);
    for (char *peer; (peer = strtok_r(peers, ",", &peers));) {
        if (plan.library_count == MAX_LIBRARIES)
            fail("there is room for %d peers", MAX_LIBRARIES - 1);
        plan.libraries[plan.library_count++] = peer_named(peer);
    }
    /* Some machines pin an old kernel through these, which would flatter libqr. */
    unsetenv("OPENBLAS_CORETYPE");
    unsetenv("OPENBLAS_L2_SIZE");
    if (given.of[CORETYPE])
        setenv("OPENBLAS_CORETYPE", given.of[CORETYPE], true);
    if (given.of[CORES] || (given.of[SUITE] && strcmp(given.of[SUITE], "scaling") == 0))
        add_scaling(&plan, given.of[CORES] ? given.of[CORES] : "2,8,32", given.of[BANDWIDTH]);
    if (given.of[SUITE])
        add_suite(&plan, given.of[SUITE], argc, argv);
    else
        add_cases(&plan, given.of);
    return plan;
}
