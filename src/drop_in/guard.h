/* The plain names of libqr-run.so, such as dsyev_, stand guard over the entry points.
 *
 * Some LAPACKs take 64-bit integers under those names, and libqr would misread their callers' arguments. Such
 * a call goes on to the LAPACK that the caller was linked to. */
#pragma once

#include "core/platform/files.h"

/** The routine of that name which the code at `call_site` would reach without libqr, unless that is known to
 *  take 32-bit integers; otherwise NULL. */
any_function *original_to_call(const char *name, const void *call_site) QR_UNTYPED(original_to_call);
