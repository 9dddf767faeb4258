/* What `qr-run --report` prints, on standard error. */
#pragma once

#include "core/tally.h"

void print_report(const tally *counts, double run_seconds);
