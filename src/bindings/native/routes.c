/* Decides, call by call, between libqr and the LAPACK that it stands in for.
 *
 * The switch may be thrown between a workspace query and its call, and two LAPACKs need not accept each
 * other's answers. So the original answers every query, and libqr, which is fast with any workspace, hands
 * back a call whose arguments it rejects. That also leaves errors to be reported just as they were. An answer
 * may be below LAPACK's minimum, as some of MKL's are: then the gate lends libqr a longer workspace. */
#include "bindings/native/routes.h"

#include "bindings/native/bindings.h"
#include "bindings/native/gates.h"
#include "core/platform/system.h"
#include "core/trace.h"
#include "drop_in/routines.h"
#include "qr/lapack.h"
#include "qr/lapack64.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORK, RWORK, IWORK, WORKSPACES };

/* Each passes a list of words to a routine: libqr's own in either width, or one that takes Fortran's lengths.
 */
// NOLINTBEGIN(bugprone-macro-parentheses): the lists come with theirs
#define ROUTINE(name, parameters, arguments, length_types, lengths, words, ...)                              \
    static void name##own(bool is_wide, void *const w[])                                                     \
    {                                                                                                        \
        if (is_wide)                                                                                         \
            name##64_ words;                                                                                 \
        else                                                                                                 \
            name words;                                                                                      \
    }                                                                                                        \
    static void name##original(any_function *original, void *const w[])                                      \
    {                                                                                                        \
        ((void (*)(BARE parameters BARE length_types))original)(BARE words BARE lengths);                    \
    }
#include "routines.inc"
#undef ROUTINE
// NOLINTEND(bugprone-macro-parentheses)

typedef struct {
    const char *name;
    void (*call_own)(bool is_wide, void *const words[]);
    void (*call_original)(any_function *original, void *const words[]);
    size_t arguments;
    int lengths[WORKSPACES]; /* the place of each one's length, which follows the array; 0 if it has none */
    uint64_t queries;        /* a bit for each argument that makes a query by being negative */
} routine;

static const routine routines[] = {
#define ROUTINE(name, parameters, arguments, length_types, lengths, words, count, work, rwork, iwork,        \
                queries)                                                                                     \
    {#name, name##own, name##original, count, {work, rwork, iwork}, queries},
#include "routines.inc"
};

/* No routine has more arguments than `queries` has bits. */
enum { ROUTINES = sizeof routines / sizeof *routines, WORDS = 64 };

typedef struct {
    const routine *own;
    any_function *original;
    bool is_wide;
} route;

/* Those behind the gates, and how many of each routine's are taken. */
static route routes[ROUTINES][GATES_OF_ROUTINE];
static atomic_int route_counts[ROUTINES];
static atomic_bool is_switched_on;
static _Thread_local int rejected_argument;

static const routine *find_routine(const char *letters, size_t length)
{
    for (const routine *each = routines; each < routines + ROUTINES; each++)
        if (each->name[0] == letters[0] && strncmp(each->name, letters, length) == 0 && !each->name[length])
            return each;
    return NULL;
}

const char *routine_named(const char *letters, size_t length)
{
    const routine *found = find_routine(letters, length);
    return found ? found->name : NULL;
}

const char *qr_bindings_routine(size_t index)
{
    return index < ROUTINES ? routines[index].name : NULL;
}

static any_function *gate_of(route wanted)
{
    const idx place = wanted.own - routines;
    const int count = route_counts[place];
    for (int k = 0; k < count; k++)
        if (routes[place][k].original == wanted.original && routes[place][k].is_wide == wanted.is_wide)
            return gates[place][k];
    if (count == GATES_OF_ROUTINE)
        return NULL;
    routes[place][count] = wanted;
    route_counts[place] = count + 1;
    return gates[place][count];
}

any_function *qr_bindings_gate(const char *name, bool is_wide, any_function *original)
{
    const routine *own = find_routine(name, strlen(name));
    if (!own || !original)
        return NULL;
    take_lock(); /* each of Python's interpreters has a switch */
    any_function *gate = gate_of((route){own, original, is_wide});
    release_lock();
    return gate;
}

any_function *qr_bindings_original(any_function *gate)
{
    for (int place = 0; place < ROUTINES; place++)
        for (int k = route_counts[place] - 1; k >= 0; k--)
            if (gates[place][k] == gate)
                return routes[place][k].original;
    return gate;
}

void qr_bindings_switch(bool to_libqr)
{
    is_switched_on = to_libqr;
}

bool qr_bindings_is_switched(void)
{
    return is_switched_on;
}

void note_rejection(__attribute__((unused)) const char *routine_name, const void *position,
                    __attribute__((unused)) size_t name_length)
{
    rejected_argument = (int)*(const int64_t *)position;
}

/* Returns the position of the argument that libqr rejects, from 1, or 0. */
static int call_libqr(const route *taken, void *const words[])
{
    taken->own->call_own(taken->is_wide, words);
    const int position = rejected_argument;
    rejected_argument = 0;
    return position;
}

static int64_t integer_at(const route *taken, const void *address)
{
    return taken->is_wide ? *(const int64_t *)address : *(const int32_t *)address;
}

static bool is_query(const route *taken, void *const words[])
{
    for (uint64_t left = taken->own->queries; left; left &= left - 1)
        if (integer_at(taken, words[__builtin_ctzll(left)]) < 0)
            return true;
    return false;
}

static bool is_single(const route *taken)
{
    return strchr("sc", taken->own->name[0]);
}

static size_t entry_bytes(const route *taken, int space)
{
    if (space == IWORK)
        return taken->is_wide ? sizeof(int64_t) : sizeof(int32_t);
    const size_t parts = space == WORK && strchr("cz", taken->own->name[0]) ? 2 : 1;
    return parts * (is_single(taken) ? sizeof(float) : sizeof(double));
}

/* Makes the call as a query, of libqr or of the original. Returns false if libqr rejects it. */
static bool ask_lengths(const route *taken, bool asks_libqr, void *const words[], int64_t lengths[WORKSPACES])
{
    int64_t query = -1;
    union {
        double in_double[4]; /* some routines give two complex answers */
        float in_single;
        int64_t wide;
        int32_t narrow;
    } answers[WORKSPACES] = {{{0}}};
    void *asked[WORDS];
    memcpy(asked, words, taken->own->arguments * sizeof *words);
    for (int space = 0, place; space < WORKSPACES; space++)
        if ((place = taken->own->lengths[space])) {
            asked[place - 1] = answers + space;
            asked[place] = &query;
        }
    if (!asks_libqr)
        taken->own->call_original(taken->original, asked);
    else if (call_libqr(taken, asked))
        return false;
    for (int space = WORK; space <= RWORK; space++)
        lengths[space] =
            (int64_t)(is_single(taken) ? (double)answers[space].in_single : answers[space].in_double[0]);
    lengths[IWORK] = taken->is_wide ? answers[IWORK].wide : answers[IWORK].narrow;
    return true;
}

/* For a call that libqr has rejected. Returns whether its workspaces are as long as the original asks, and
 * libqr has served it with longer ones. */
static NEVER_INLINE bool serve_with_longer_workspaces(const route *taken, void *const words[])
{
    int64_t ours[WORKSPACES], originals[WORKSPACES];
    if (!(taken->own->lengths[WORK] || taken->own->lengths[IWORK]) || !ask_lengths(taken, true, words, ours))
        return false;
    ask_lengths(taken, false, words, originals);
    void *longer[WORDS];
    void *lent[WORKSPACES] = {NULL};
    size_t shared[WORKSPACES] = {0}; /* a workspace may hold an input, and results */
    memcpy(longer, words, taken->own->arguments * sizeof *words);
    bool is_served = true;
    for (int space = 0, place; is_served && space < WORKSPACES; space++)
        if ((place = taken->own->lengths[space])) {
            const int64_t given = integer_at(taken, words[place]);
            is_served = given >= max(1, originals[space]);
            if (is_served && given < ours[space]) {
                longer[place - 1] = lent[space] = malloc((size_t)ours[space] * entry_bytes(taken, space));
                longer[place] = ours + space; /* whose low half comes first */
                is_served = lent[space];
                shared[space] = (size_t)given * entry_bytes(taken, space);
                if (is_served)
                    memcpy(lent[space], words[place - 1], shared[space]);
            }
        }
    is_served = is_served && !call_libqr(taken, longer);
    for (int space = 0; space < WORKSPACES; space++) {
        if (is_served && lent[space])
            memcpy(words[taken->own->lengths[space] - 1], lent[space], shared[space]);
        free(lent[space]);
    }
    return is_served;
}

static NEVER_INLINE void note_hand_back(const route *taken, int position)
{
    char name[TALLY_NAME_BYTES], reason[64];
    snprintf(name, sizeof name, "%s%s", taken->own->name, taken->is_wide ? "64_" : "");
    snprintf(reason, sizeof reason, "libqr does not accept its argument %d", position);
    trace_hand_back(name, reason);
}

void enter_gate(int place, int copy, void *const words[])
{
    const route *taken = &routes[place][copy];
    if (is_switched_on && !is_query(taken, words)) {
        const int rejected = call_libqr(taken, words);
        if (!rejected || serve_with_longer_workspaces(taken, words))
            return;
        note_hand_back(taken, rejected);
    }
    taken->own->call_original(taken->original, words);
}
