#include "bindings/native/gates.h"

#include "drop_in/routines.h"

#define EACH_COPY(f, ...)                                                                                    \
    f(0, __VA_ARGS__) f(1, __VA_ARGS__) f(2, __VA_ARGS__) f(3, __VA_ARGS__) f(4, __VA_ARGS__)                \
        f(5, __VA_ARGS__) f(6, __VA_ARGS__) f(7, __VA_ARGS__) f(8, __VA_ARGS__) f(9, __VA_ARGS__)            \
            f(10, __VA_ARGS__) f(11, __VA_ARGS__) f(12, __VA_ARGS__) f(13, __VA_ARGS__) f(14, __VA_ARGS__)   \
                f(15, __VA_ARGS__)

enum {
#define ROUTINE(name, ...) PLACE_OF_##name,
#include "routines.inc"
#undef ROUTINE
};

#define GATE(copy, name, parameters, arguments)                                                              \
    static void name##gate_##copy parameters                                                                 \
    {                                                                                                        \
        enter_gate(PLACE_OF_##name, copy, (void *const[]){BARE arguments});                                  \
    }
#define ROUTINE(name, parameters, arguments, ...) EACH_COPY(GATE, name, parameters, arguments)
#include "routines.inc"
#undef ROUTINE

any_function *const gates[][GATES_OF_ROUTINE] = {
#define ADDRESS(copy, name) (any_function *)name##gate_##copy,
#define ROUTINE(name, ...) {EACH_COPY(ADDRESS, name)},
#include "routines.inc"
};
