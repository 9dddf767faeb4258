/* Some LAPACKs take 64-bit integers under the plain names, such as dsyev_. No symbol table shows that. */
#pragma once

#include "core/platform/files.h"

typedef enum { UNKNOWN_WIDTH, NARROW_INTEGERS, WIDE_INTEGERS } integer_width;

/** Asks the file's own routines, so it must not be called from a walk of the loaded files. */
integer_width integer_width_of(const loaded_file *lapack) QR_UNTYPED(integer_width_of);
