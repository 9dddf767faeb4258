/* Decides, call by call, between libqr and the LAPACK that it stands in for.
 *
 * The switch may be thrown between a workspace query and its call, and two LAPACKs need not accept each
 * other's answers. So the original answers every query, and libqr, which is fast with any workspace, hands
 * back a call whose arguments it rejects. That also leaves errors to be reported just as they were. */
#include "bindings/native/routes.h"

#include "bindings/native/bindings.h"
#include "bindings/native/gates.h"
#include "qr/lapack.h"
#include "qr/lapack64.h"

#include <stdarg.h>
#include <string.h>

typedef struct {
    const char *name;
    any_function *narrow, *wide;
    int arguments;
    uint64_t lengths; /* a bit for each argument that is the length of a workspace */
} routine;

static const routine routines[] = {
#define ROUTINE(name, arguments, lengths)                                                                    \
    {#name, (any_function *)(name), (any_function *)name##64_, arguments, lengths},
#include "routines.inc"
#undef ROUTINE
};

enum { ROUTINES = sizeof routines / sizeof *routines, WORDS = 36, MOST_STRINGS = 5 };

#define ROUTINE(name, arguments, lengths) _Static_assert((arguments) + MOST_STRINGS <= WORDS, #name);
#include "routines.inc"

typedef struct {
    const routine *own;
    any_function *original;
    bool is_wide;
} route;

static route routes[GATES];
static idx route_count;
static atomic_bool is_switched_on;
static _Thread_local bool was_rejected;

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

any_function *qr_bindings_gate(const char *name, bool is_wide, any_function *original)
{
    const route wanted = {find_routine(name, strlen(name)), original, is_wide};
    for (idx k = 0; k < route_count; k++)
        if (routes[k].original == original && routes[k].own == wanted.own && routes[k].is_wide == is_wide)
            return gate_at(k);
    if (!wanted.own || !original || route_count == GATES)
        return NULL;
    routes[route_count] = wanted;
    return gate_at(route_count++);
}

void qr_bindings_switch(bool to_libqr)
{
    is_switched_on = to_libqr;
}

void note_rejection(void)
{
    was_rejected = true;
}

#define SIX_TYPES const void *, const void *, const void *, const void *, const void *, const void *
#define SIX_WORDS(w) (w)[0], (w)[1], (w)[2], (w)[3], (w)[4], (w)[5]

/* A function ignores arguments beyond its own, so one call serves all routines. */
static void call_with(any_function *function, const void *const w[WORDS])
{
    ((void (*)(SIX_TYPES, SIX_TYPES, SIX_TYPES, SIX_TYPES, SIX_TYPES, SIX_TYPES))function)(
        SIX_WORDS(w), SIX_WORDS(w + 6), SIX_WORDS(w + 12), SIX_WORDS(w + 18), SIX_WORDS(w + 24),
        SIX_WORDS(w + 30));
}

static bool is_query(const route *taken, const void *const words[WORDS])
{
    for (uint64_t left = taken->own->lengths; left; left &= left - 1) {
        const void *length = words[__builtin_ctzll(left)];
        if ((taken->is_wide ? *(const int64_t *)length : *(const int32_t *)length) == -1)
            return true;
    }
    return false;
}

void enter_gate(double number, ...)
{
    const route *taken = routes + (idx)number;
    const void *words[WORDS];
    va_list arguments;
    va_start(arguments, number);
    /* The hidden lengths of strings follow, which C callers leave out. An option is one letter. */
    for (int k = 0; k < WORDS; k++)
        words[k] = k < taken->own->arguments ? va_arg(arguments, const void *) : (const void *)1;
    va_end(arguments);
    if (is_switched_on && !is_query(taken, words)) {
        call_with(taken->is_wide ? taken->own->wide : taken->own->narrow, words);
        if (!was_rejected)
            return;
        was_rejected = false;
    }
    call_with(taken->original, words);
}
