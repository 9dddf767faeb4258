/* The drivers as they are tuned, just below, just above and at twice each line of the tuning table.
 *
 * Usage: contract_thresholds_d [SECONDS] leaves out the calls that would take longer. Quick calls run on 1,
 * 2, 5 and 16 threads, and the others on one of those in turn. */
#include "problems.h"

#include "qr/qr.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_ORDER = 5000 };

static double longest_call = 0.5;
static const double quick_call = 0.03;
static bool is_wanted[LARGEST_ORDER + 1];

static bool ends_with(const char *name, const char *ending)
{
    return strlen(name) >= strlen(ending) && strcmp(name + strlen(name) - strlen(ending), ending) == 0;
}

static void want_around(double threshold)
{
    const idx order = (idx)threshold, near[] = {order - 1, order + 1, 2 * order};
    for (idx k = 0; k < COUNT(near); k++)
        if (near[k] >= 1 && near[k] <= LARGEST_ORDER)
            is_wanted[near[k]] = true;
}

/* A line counts bytes or entries if its name says so. Otherwise it is an order, or the reals in a column. */
static void want_line(const char *name, idx value, family kind, bool is_shared)
{
    if (ends_with(name, "_percent") || ends_with(name, "_work") || ends_with(name, "_size"))
        return;
    if (!ends_with(name, "_bytes") && !ends_with(name, "_entries")) {
        want_around((double)value);
        want_around((double)value / PARTS);
    } else if (kind == SYMMETRIC && !is_shared) { /* of a triangle, or of its real parts */
        want_around(sqrt(2 * (double)value / sizeof(scalar)));
        want_around(sqrt(2 * (double)value / sizeof(real)));
    } else if (kind == SVD || kind == NONSYMMETRIC) {
        want_around(sqrt((double)value / (ends_with(name, "_bytes") ? sizeof(scalar) : 1)));
    }
}

/* Each page is read here with its lines as statements. */
#include "core/tuning.h"
#undef TUNABLE
#define TUNABLE(name, value, shrunk) want_line(#name, value, kind, is_shared)

static void want_thresholds_of(family kind)
{
    bool is_shared = true;
    memset(is_wanted, false, sizeof is_wanted);
#include "core/tuning/shared.h"
    is_shared = false;
    if (kind != SYMMETRIC && kind != SVD) {
#include "core/tuning/schur.h"
    }
    if (kind == SYMMETRIC) {
#include "core/tuning/symmetric.h"
    } else if (kind == SVD) {
#include "core/tuning/svd.h"
    } else if (kind == NONSYMMETRIC) {
#include "core/tuning/nonsymmetric.h"
    } else {
#include "core/tuning/pairs.h"
    }
}

static void check_family(family kind)
{
    static const int thread_counts[] = {1, 2, 5, 16};
    want_thresholds_of(kind);
    for (const problem *p = problems; p->name; p++)
        for (idx n = 1, turn = 0; n <= LARGEST_ORDER && p->kind == kind; n++) {
            const double seconds = 1e-9 * p->cost * (double)(n * n * n * PARTS * PARTS) / (IS_DOUBLE ? 1 : 2);
            if (!is_wanted[n] || seconds > longest_call)
                continue;
            const question given = new_question(p, n);
            for (idx runs = seconds <= quick_call ? COUNT(thread_counts) : 1; runs > 0; runs--) {
                const int threads = thread_counts[turn++ % COUNT(thread_counts)];
                describe("%s, n = %td, %d threads", p->name, n, threads);
                answer x = new_answer(&given);
                qr_set_num_threads(threads);
                p->solve(&x);
                assert_at_most(llabs(x.info), 0);
                p->check(&given, &x);
            }
            free_all();
        }
}

TEST(symmetric)
{
    check_family(SYMMETRIC);
}

TEST(singular_values)
{
    check_family(SVD);
}

TEST(nonsymmetric)
{
    check_family(NONSYMMETRIC);
}

TEST(pairs)
{
    check_family(PAIRS);
}

int main(int argc, char **argv)
{
    longest_call = argc > 1 ? strtod(argv[1], NULL) : longest_call;
    return RUN_TESTS(CASE(symmetric), CASE(singular_values), CASE(nonsymmetric), CASE(pairs));
}
