/* Turns a small size into a constant, so that the loops over it unroll. */
#pragma once

// NOLINTBEGIN(bugprone-macro-parentheses): a name that is being declared cannot have them
/** Runs the statement with a constant `name` = min(value, most), for value >= 1 and a constant most <= 4. */
#define WITH_CONSTANT(name, value, most, statement)                                                          \
    do {                                                                                                     \
        if ((value) == 1 || (most) == 1) {                                                                   \
            enum { name = 1 };                                                                               \
            statement;                                                                                       \
        } else if ((value) == 2 || (most) == 2) {                                                            \
            enum { name = 2 };                                                                               \
            statement;                                                                                       \
        } else if ((value) == 3 || (most) == 3) {                                                            \
            enum { name = 3 };                                                                               \
            statement;                                                                                       \
        } else {                                                                                             \
            enum { name = 4 };                                                                               \
            statement;                                                                                       \
        }                                                                                                    \
    } while (0)
// NOLINTEND(bugprone-macro-parentheses)
