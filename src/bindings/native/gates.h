/* For each routine, functions that take its arguments and differ only in their number: C has no closures, and
 * code made at run time may be forbidden. */
#pragma once

#include "core/platform/files.h"

/** So many LAPACKs with the same routine can be switched in one process. */
enum { GATES_OF_ROUTINE = 16 };

/** For each line of routines.inc. */
extern QR_HIDDEN any_function *const gates[][GATES_OF_ROUTINE] QR_UNTYPED(gates);

/** Where gates[place][copy] leads, with its caller's arguments. */
QR_HIDDEN void enter_gate(int place, int copy, void *const words[]) QR_UNTYPED(enter_gate);
