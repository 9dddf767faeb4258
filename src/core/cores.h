/* What the system says of its cores, and of the share of them that this process may use. */
#pragma once

#include "core/base.h"

#include <sched.h>

typedef struct {
    short core_of[CPU_SETSIZE]; /* the first CPU on the same core */
    idx quota;                  /* of the control group, in whole CPUs; CPU_SETSIZE if there is none */
} machine_layout;

/** Reads /sys and /proc below `root`. What cannot be read sets no limit. */
void read_machine_layout(const char *root, machine_layout *machine) QR_UNTYPED(read_machine_layout);

/** The physical cores of some CPUs, within the quota. */
idx usable_cores(const machine_layout *machine, const cpu_set_t *cpus) QR_UNTYPED(usable_cores);
