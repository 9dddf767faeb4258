/* The functions of system.h, on a /sys and a /proc that lie below `root`. */
#pragma once

#include "core/platform/system.h"

void read_layout_below(const char *root, machine_layout *machine) QR_UNTYPED(read_layout_below);
cache_sizes read_caches_below(const char *root) QR_UNTYPED(read_caches_below);
