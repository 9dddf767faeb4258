/* Every file on Windows starts with this. MinGW's own macros take a number apart in integer registers, which
 * keeps loops from being vectorised, and its isnan answers -1. */
#pragma once

#include <math.h>

#undef isfinite
#undef isinf
#undef isnan
#undef signbit
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf(x)
#define isnan(x) __builtin_isnan(x)
#define signbit(x) __builtin_signbit(x)
