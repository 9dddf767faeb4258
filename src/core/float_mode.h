/* The floating-point modes and flags of the calling thread.
 *
 * The solvers compute on idle lanes and try a fast formula before a safe one, so they raise flags that mean
 * nothing, and their bounds assume gradual underflow. A call therefore runs in the default mode, with no
 * traps, and then puts back the program's modes and flags as it found them. */
#pragma once

#ifdef __x86_64__

typedef unsigned float_mode; /* the MXCSR register; nothing here uses the x87 */

enum { FLOAT_FLAGS = 0x3f, DEFAULT_FLOAT_MODE = 0x1f80 };

static inline float_mode current_float_mode(void)
{
    float_mode mode;
    __asm__ volatile("stmxcsr %0" : "=m"(mode) : : "memory");
    return mode;
}

static inline void load_float_mode(float_mode mode)
{
    __asm__ volatile("ldmxcsr %0" : : "m"(mode) : "memory");
}

/** Returns the program's mode. A change is slow, and most calls need none. */
static inline float_mode enter_default_float_mode(void)
{
    const float_mode before = current_float_mode();
    if ((before & ~(float_mode)FLOAT_FLAGS) != DEFAULT_FLOAT_MODE)
        load_float_mode(DEFAULT_FLOAT_MODE);
    return before;
}

/** Reading the flags would wait for all the arithmetic; loading what is there already costs nothing. */
static inline void restore_float_mode(const float_mode *before)
{
    load_float_mode(*before);
}

#else

#include <fenv.h>

typedef fenv_t float_mode;

static inline float_mode enter_default_float_mode(void)
{
    float_mode before;
    fegetenv(&before);
    fesetenv(FE_DFL_ENV);
    return before;
}

static inline void restore_float_mode(const float_mode *before)
{
    fesetenv(before);
}

#endif
