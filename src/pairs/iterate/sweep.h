/* A multishift QZ sweep. */
#pragma once

#include "pairs/iterate/bulge.h"

/** The reflectors of scratch that a sweep needs, on blocks up to this order. */
idx qz_sweep_log_size(idx order) QR_GENERIC(qz_sweep_log_size);

/** Chases all the bulges through their unreduced block. */
void qz_sweep(const pencil *p, bulge_chain bulges, small_reflector *logs) QR_GENERIC(qz_sweep);
