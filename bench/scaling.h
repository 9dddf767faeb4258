/* libqr's speed-up over one core: predicted by replay, and measured as far as the machine has cores. */
#pragma once

#include "options.h"

/** Prints, writes and plots all cases of the plan. Returns whether each gave a sound answer. */
bool run_scaling(const run_plan *plan);
