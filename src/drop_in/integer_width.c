/* A routine is given an empty problem, with integers that read the same in both widths. One with 32-bit
 * integers leaves the upper half of INFO alone. */
#include "drop_in/integer_width.h"

#include "core/text.h"

typedef void *word;

#define ZERO (&(int64_t){0})
#define ONE (&(int64_t){1})

/* Each takes an array and the integer to watch. */
typedef void question(any_function *routine, word a, word info);

static void ask_laver(any_function *routine, word a, word major)
{
    ((void (*)(word, word, word))routine)(major, a, a);
}

static void ask_getrf(any_function *routine, word a, word info)
{
    ((void (*)(word, word, word, word, word, word))routine)(ZERO, ZERO, a, ONE, a, info);
}

static void ask_geqrf(any_function *routine, word a, word info)
{
    ((void (*)(word, word, word, word, word, word, word, word))routine)(ZERO, ZERO, a, ONE, a, a, ONE, info);
}

static void ask_sterf(any_function *routine, word a, word info)
{
    ((void (*)(word, word, word, word))routine)(ZERO, a, a, info);
}

static void ask_gebal(any_function *routine, word a, word info)
{
    typedef void gebal(const char *, word, word, word, word, word, word, word, size_t);
    ((gebal *)routine)("N", ZERO, a, ONE, a, a, a, info, 1);
}

static void ask_gebrd(any_function *routine, word a, word info)
{
    typedef void gebrd(word, word, word, word, word, word, word, word, word, word, word);
    ((gebrd *)routine)(ZERO, ZERO, a, ONE, a, a, a, a, a, ONE, info);
}

static void ask_syev(any_function *routine, word a, word info)
{
    typedef void syev(const char *, const char *, word, word, word, word, word, word, word, size_t, size_t);
    ((syev *)routine)("N", "L", ZERO, a, ONE, a, a, ONE, info, 1, 1);
}

static void ask_syevd(any_function *routine, word a, word info)
{
    typedef void syevd(const char *, const char *, word, word, word, word, word, word, word, word, word,
                       size_t, size_t);
    ((syevd *)routine)("N", "L", ZERO, a, ONE, a, a, ONE, a, ONE, info, 1, 1);
}

typedef struct {
    const char *precisions, *stem;
    question *ask;
} probe;

/* A LAPACK that is linked statically has only the routines that its user needs, but most need one of these.
 */
static const probe probes[] = {
    {"i", "laver_", ask_laver},  {"dszc", "getrf_", ask_getrf}, {"dszc", "geqrf_", ask_geqrf},
    {"ds", "sterf_", ask_sterf}, {"dszc", "gebal_", ask_gebal}, {"dszc", "gebrd_", ask_gebrd},
    {"ds", "syev_", ask_syev},   {"ds", "syevd_", ask_syevd},
};

static integer_width width_shown_by(any_function *routine, question *ask)
{
    const int64_t untouched = 0x5555555555555555;
    int64_t array[64] = {0}, watched = untouched;
    ask(routine, array, &watched);
    return watched == untouched               ? UNKNOWN_WIDTH
           : watched >> 32 == untouched >> 32 ? NARROW_INTEGERS
                                              : WIDE_INTEGERS;
}

integer_width integer_width_of(const loaded_file *lapack)
{
    if (function_in(lapack, "qr_version")) /* libqr would count the probe as a call */
        return NARROW_INTEGERS;
    for (const probe *each = probes; each < probes + sizeof probes / sizeof *probes; each++)
        for (const char *letter = each->precisions; *letter; letter++) {
            char name[16] = {*letter};
            copy_text(name + 1, each->stem, sizeof name - 1);
            any_function *routine = function_in(lapack, name);
            if (routine)
                return width_shown_by(routine, each->ask);
        }
    return UNKNOWN_WIDTH;
}
