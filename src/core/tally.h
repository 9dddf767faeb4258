/* The counts behind `qr-run --report`: a file that qr-run makes and every process beneath it maps, so that
 * child processes count too and a crash loses nothing. qr-run sets QR_VERBOSE to "tally:" and its path. */
#pragma once

#include "core/base.h"

#include <stdatomic.h>
#include <stdint.h>

#define TALLY_SETTING "tally:"
#define TALLY_SIGNATURE UINT64_C(0x31796c6c61747271)

enum { TALLY_ROUTINES = 1024, TALLY_NAME_BYTES = 64 };

typedef struct {
    _Atomic uint64_t hash; /* of the name; 0 while the slot is free */
    _Atomic uint64_t calls, nanoseconds;
    char name[TALLY_NAME_BYTES];
} tally_slot;

typedef struct {
    uint64_t signature;
    unsigned char verbosity; /* what QR_VERBOSE asked for before qr-run took it over */
    atomic_bool was_loaded, saw_lapack;
    char lapack_file[TALLY_NAME_BYTES];
    tally_slot slots[TALLY_ROUTINES];
} tally;

/** NULL unless open_tally has succeeded. */
extern QR_HIDDEN tally *shared_tally QR_UNTYPED(shared_tally);

/** Maps the file, if it is a tally. */
bool open_tally(const char *path) QR_UNTYPED(open_tally);

void add_to_tally(const char *routine, double seconds) QR_UNTYPED(add_to_tally);
