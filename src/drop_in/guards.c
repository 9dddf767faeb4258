/* The plain names themselves. */
#include "drop_in/guard.h"
#include "drop_in/routines.h"

// NOLINTBEGIN(bugprone-macro-parentheses): the lists come with theirs
#define ROUTINE(name, parameters, arguments, length_types, lengths, ...)                                     \
    __attribute__((visibility("default"))) void name parameters, scipy_##name parameters;                    \
    void name parameters                                                                                     \
    {                                                                                                        \
        typedef void with_lengths(BARE parameters BARE length_types);                                        \
        with_lengths *original = (with_lengths *)original_to_call(#name, __builtin_return_address(0));       \
        if (original)                                                                                        \
            original(BARE arguments BARE lengths);                                                           \
        else                                                                                                 \
            scipy_##name arguments;                                                                          \
    }
// NOLINTEND(bugprone-macro-parentheses)

#include "routines.inc"
