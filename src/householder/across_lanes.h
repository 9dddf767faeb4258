/* Products of reflectors whose order is too small to repay the setting up of blocks. */
#pragma once

#include "core/dispatch.h"
#include "householder/reflectors.h"

enum { LARGEST_ACROSS_LANES = 128 };

/** apply_reflectors up to that order, on the calling thread and with 32 KiB of its stack. */
void reflect_across_lanes(side where, operation op, reflectors q, matrix c) QR_KERNEL(reflect_across_lanes);
