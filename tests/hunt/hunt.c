/* Looks for matrices on which a driver gives up or is inaccurate. All are real, so that the complex programs
 * meet the symmetries that stall complex shifts.
 *
 * Usage: hunt_d [FRACTION [FAMILY]]. A fraction of 1 is the whole hunt; the default is a quick sample of it.
 * With another LAPACK in LD_PRELOAD it runs the same problems on that. */
#include "judge.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each generator fills in a problem that starts as zeros; k counts the family's members. */
typedef void generator(specimen *p, idx k);

static void clear(specimen *p, idx n)
{
    p->n = n;
    memset(p->a, 0, n * n * sizeof *p->a);
    if (p->b)
        memset(p->b, 0, n * n * sizeof *p->b);
}

/* The digits of k in base 3 become the entries -1, 0 and 1. */
static void ternary(specimen *p, idx n, idx k, bool is_lower)
{
    clear(p, n);
    for (idx place = 0; place < n * n * (p->b ? 2 : 1); place++)
        if (!is_lower || place % n >= place / n) {
            (place < n * n ? p->a : p->b)[place % (n * n)] = (real)(k % 3 - 1);
            k /= 3;
        }
}

static void ternary2(specimen *p, idx k)
{
    ternary(p, 2, k, false);
}

static void ternary3(specimen *p, idx k)
{
    ternary(p, 3, k, false);
}

static void ternary4(specimen *p, idx k)
{
    ternary(p, 4, k, false);
}

static void symmetric4(specimen *p, idx k)
{
    ternary(p, 4, k, true);
}

static void random_ternary(specimen *p, idx k)
{
    idx n = 3 + k % 2;
    ternary(p, n, random_below(p->b && n == 4 ? 1853020188851841 : 387420489), false); /* 3^32, 3^18 */
}

/* Set for the families that are to reach the multishift iterations as they are tuned. */
static bool is_large;

/* From 3 to 40, and mostly small; or from 144 to 320. */
static idx random_order(void)
{
    double fraction = random_fraction();
    return is_large ? 144 + (idx)(177 * fraction) : 3 + (idx)(38 * fraction * fraction * fraction);
}

static void scatter_ones(idx n, scalar *x, idx count)
{
    while (count-- > 0)
        x[random_below(n * n)] = 1;
}

static void add_permutation(idx n, scalar *x, bool is_signed)
{
    idx image[LARGEST_ORDER];
    for (idx j = 0; j < n; j++) {
        idx other = random_below(j + 1);
        image[j] = j;
        SWAP(image[j], image[other]);
    }
    for (idx j = 0; j < n; j++)
        x[image[j] + j * n] += is_signed && random_below(2) ? -1 : 1;
}

static void add_identity(idx n, scalar *x)
{
    for (idx j = 0; j < n && x; j++)
        x[j + j * n] += 1;
}

static void sparse(specimen *p, idx k)
{
    clear(p, random_order());
    scatter_ones(p->n, p->a, p->n * (2 + k % 5) / 2);
    if (p->b)
        scatter_ones(p->n, p->b, p->n * (2 + k % 7) / 2);
}

static void permutation(specimen *p, idx k)
{
    clear(p, random_order());
    add_permutation(p->n, p->a, k % 2);
    scatter_ones(p->n, p->a, k % 3);
    if (p->b)
        add_permutation(p->n, p->b, k % 4 / 2);
}

static void companion(specimen *p, idx k)
{
    clear(p, random_order());
    idx n = p->n;
    for (idx j = 0; j < n; j++) {
        if (j > 0)
            ENTRY(*p, a, j, j - 1) = 1;
        if (random_below(1 + k % 4) == 0)
            *(k % 8 < 4 ? &ENTRY(*p, a, 0, j) : &ENTRY(*p, a, j, n - 1)) = (real)(random_below(3) - 1);
    }
    add_identity(n, p->b);
    if (p->b && k % 3 == 0)
        p->b[0] = 0;
}

/* Exchange matrices in a chain or a ring, coupled by a delta that runs from 1 to below the precision. */
static void near_stall(specimen *p, idx k)
{
    clear(p, is_large ? random_order() / 2 * 2 : 4 + 2 * (k % 3));
    real delta = pow(ULP / 16, (real)random_fraction()), sign = k / 3 % 2 ? 1 : -1;
    idx n = p->n, form = k / 6 % 3;
    for (idx j = 0; j < n; j += 2) {
        ENTRY(*p, a, j + 1, j) = 1;
        ENTRY(*p, a, j, j + 1) = k / 18 % 2 ? 1 : -1;
        if (j + 2 < n || form > 0)
            ENTRY(*p, a, (j + 2) % n, j + 1) = delta;
        if (form == 0 ? j + 2 < n : form == 2)
            ENTRY(*p, a, j + 1, (j + 2) % n) = sign * delta;
    }
    add_identity(n, p->b);
}

/* Lower bidiagonal, which as a lower triangle is also a tridiagonal matrix: copies of one piece, weakly
 * glued. */
static void glued(specimen *p, idx k)
{
    double fraction = random_fraction();
    clear(p, k % 49 == 48 ? LARGEST_ORDER : 10 + (idx)(300 * fraction * fraction));
    idx piece = 1 + 2 * random_below(12), form = k % 4;
    real glue = pow(ULP / 16, (real)random_fraction()), width = pow(ULP, (real)random_fraction());
    for (idx j = 0; j < p->n; j++) {
        idx place = j % piece;
        real graded = pow(width, (real)place / (real)piece);
        ENTRY(*p, a, j, j) = form == 0   ? (real)llabs(place - piece / 2)
                             : form == 1 ? 1 + width * (real)place
                             : form == 2 ? graded
                                         : 2;
        if (j + 1 < p->n)
            ENTRY(*p, a, j + 1, j) = place + 1 == piece ? glue : form == 1 ? width : form == 2 ? graded : 1;
    }
}

typedef struct {
    const char *name;
    generator *generate;
    idx members;
    judge *judges[5];
} family;

#define SQUARE_DRIVERS                                                                                       \
    {                                                                                                        \
        judge_gees, judge_geev, judge_gesdd                                                                  \
    }
#define PAIR_DRIVERS                                                                                         \
    {                                                                                                        \
        judge_gges, judge_ggev                                                                               \
    }

static const family families[] = {
    {"ternary3", ternary3, 19683, {judge_gees, judge_geev, judge_gesvd, judge_gesdd}},
    {"ternary4", ternary4, 43046721, {judge_gees}},
    {"symmetric4", symmetric4, 59049, {judge_syev, judge_syevd, judge_syevr}},
    {"ternary_sample", random_ternary, 2000000, {judge_geev, judge_gesdd}},
    {"sparse", sparse, 100000, SQUARE_DRIVERS},
    {"permutation", permutation, 50000, SQUARE_DRIVERS},
    {"companion", companion, 50000, SQUARE_DRIVERS},
    {"near_stall", near_stall, 200000, {judge_gees, judge_geev}},
    {"glued", glued, 200, {judge_syev, judge_syevd, judge_syevr, judge_gesvd, judge_gesdd}},
    {"large_sparse", sparse, 600, {judge_gees}},
    {"large_permutation", permutation, 600, {judge_gees}},
    {"large_companion", companion, 600, {judge_gees}},
    {"large_near_stall", near_stall, 600, {judge_gees}},
    {"pair_ternary2", ternary2, 6561, PAIR_DRIVERS},
    {"pair_ternary_sample", random_ternary, 1000000, PAIR_DRIVERS},
    {"pair_sparse", sparse, 50000, PAIR_DRIVERS},
    {"pair_permutation", permutation, 25000, PAIR_DRIVERS},
    {"pair_companion", companion, 25000, PAIR_DRIVERS},
    {"pair_near_stall", near_stall, 100000, PAIR_DRIVERS},
    {"pair_large_sparse", sparse, 300, {judge_gges}},
    {"pair_large_permutation", permutation, 300, {judge_gges}},
    {"pair_large_companion", companion, 300, {judge_gges}},
    {"pair_large_near_stall", near_stall, 300, {judge_gges}},
};

typedef struct {
    idx solved, gave_up, inaccurate;
    double worst;
} tally;

static tally hunt(const family *kind, double fraction)
{
    static scalar a[LARGEST_ORDER * LARGEST_ORDER], b[LARGEST_ORDER * LARGEST_ORDER];
    specimen p = {.a = a, .b = strncmp(kind->name, "pair", 4) == 0 ? b : NULL};
    tally sum = {0};
    random_state = 1;
    is_large = strstr(kind->name, "large");
    for (idx k = 0, count = max(is_large ? 2 : 8, (idx)(fraction * (double)kind->members)); k < count; k++) {
        kind->generate(&p,
                       count == kind->members || kind->generate == glued ? k : random_below(kind->members));
        for (int which = 0; which < 5 && kind->judges[which]; which++) {
            double error = kind->judges[which](p);
            if (error > WORST_ERROR && sum.gave_up + sum.inaccurate < 2 && p.n <= 40) {
                printf("  driver %d of %s has error %.3g on ", which, kind->name, error);
                print_specimen(p);
            }
            sum = (tally){sum.solved + 1, sum.gave_up + (error == HUGE_VAL),
                          sum.inaccurate + (error > WORST_ERROR && error < HUGE_VAL),
                          error < HUGE_VAL ? fmax(sum.worst, error) : sum.worst};
        }
    }
    return sum;
}

int main(int argc, char **argv)
{
    double fraction = argc > 1 ? strtod(argv[1], NULL) : 0.0005;
    Dl_info origin;
    if (!(fraction > 0 && fraction <= 1) || !dladdr(dlsym(RTLD_DEFAULT, QR_QUOTE(LAPACK(gees))), &origin)) {
        fprintf(stderr, "Usage: %s [FRACTION [FAMILY]], with a fraction above 0 and at most 1\n", argv[0]);
        return 2;
    }
    printf("%s\n%-22s %10s %8s %10s %12s\n", origin.dli_fname, "family", "problems", "gave up", "inaccurate",
           "worst / n ulp");
    idx failures = 0, problems = 0;
    for (size_t k = 0; k < sizeof families / sizeof *families; k++)
        if (argc <= 2 || strncmp(families[k].name, argv[2], strlen(argv[2])) == 0) {
            tally sum = hunt(families + k, fraction);
            printf("%-22s %10td %8td %10td %12.3g\n", families[k].name, sum.solved, sum.gave_up,
                   sum.inaccurate, sum.worst);
            fflush(stdout);
            problems += sum.solved;
            failures += sum.gave_up + sum.inaccurate;
        }
    printf("%td problems, %td failures\n", problems, failures);
    return failures > 0 || problems == 0;
}
