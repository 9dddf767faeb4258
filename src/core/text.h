/* What C's own library lacks for texts. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

static inline int lower_case(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

/** Whatever their case, and whatever the locale. */
static inline bool is_same_word(const char *x, const char *y)
{
    for (; *x && lower_case(*x) == lower_case(*y); x++)
        y++;
    return !*x && !*y;
}

/** Copies as much of a text as fits, even if it has no end. */
static inline void copy_text(char *to, const char *from, size_t room)
{
    for (; room > 1 && *from; room--)
        *to++ = *from++;
    *to = '\0';
}
