/* libqr_probe.so is libqr with handles for tests and tuning.
 *
 * QR_PROBE_TUNING=shrunk gives every line of the tuning table its shrunken value, and
 * QR_PROBE_TUNING=tuned_a=16,tuned_b=2 sets single lines. QR_PROBE_HEAP=0 refuses every allocation. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/** Grants the library `count` more allocations and refuses the rest; negative for no limit. */
void probe_limit_allocations(long count);

/** The allocations asked for, and the most bytes held at once, since the last probe_limit_allocations. */
long probe_allocations(void);
size_t probe_peak_bytes(void);

size_t probe_held_bytes(void);

bool probe_is_shrunk(void);
const char *probe_isa(void);
