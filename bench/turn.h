/* One measurement, in a process of its own. */
#pragma once

#include "benchmark.h"

/** Its seconds are NaN if it fails. `is_introduced` prints where the library's code comes from. */
outcome take_turn(const bench_case *task, library from, bool is_judged, bool is_introduced);
