/* The order of the steps of a chase down a band. */
#pragma once

#include "householder/band/tiles.h"

typedef void chase_step(const void *context, idx sweep, idx step);

/** Makes the steps that belong to Q's reflectors, each of about `work` multiply-adds. A sweep stays two steps
 *  behind the one before it, and steps that are so far apart may run at the same time. */
void chase_in_pipeline(chased_reflectors q, idx work, chase_step *make_step, const void *context,
                       arena *scratch) QR_GENERIC(chase_in_pipeline);
