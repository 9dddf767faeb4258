/* CMake writes callers.inc from the prototypes of qr/qr.h. */
#include "bindings/native/bindings.h"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments come with theirs
#define CALLER(name, arguments)                                                                              \
    QR_API caller qr_bindings_call_##name;                                                                   \
    qr_status qr_bindings_call_##name(const idx words[], __attribute__((unused)) const double numbers[])     \
    {                                                                                                        \
        return qr_##name arguments;                                                                          \
    }
// NOLINTEND(bugprone-macro-parentheses)

#include "callers.inc"
