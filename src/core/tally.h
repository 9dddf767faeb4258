/* The counts behind the reports. For `qr-run --report` they lie in a file that qr-run makes and every process
 * beneath it maps, so that child processes count too and a crash loses nothing. qr-run sets QR_VERBOSE to
 * "tally:" and its path. */
#pragma once

#include "core/base.h"

#include <stdatomic.h>
#include <stdint.h>

#define TALLY_SETTING "tally:"
#define TALLY_SIGNATURE UINT64_C(0x32796c6c61747271)

enum { TALLY_ROUTINES = 1024, TALLY_NAME_BYTES = 64, SIZE_CLASSES = 24 };

/** Sums over calls. */
typedef struct {
    _Atomic uint64_t calls, nanoseconds, rows, cols;
} tally_sums;

typedef struct {
    _Atomic uint64_t hash; /* of the name; 0 while the slot is free */
    char name[TALLY_NAME_BYTES];
    tally_sums classes[SIZE_CLASSES]; /* class k has the matrices of 4^k entries, up to 4^(k + 1) */
} tally_slot;

typedef struct {
    uint64_t signature;
    unsigned char verbosity; /* what QR_VERBOSE asked for before the tally took it over */
    atomic_bool was_loaded, saw_lapack;
    char lapack_file[TALLY_NAME_BYTES];
    tally_slot slots[TALLY_ROUTINES];
} tally;

/** That of a process above this one. NULL unless open_tally has succeeded. */
extern QR_HIDDEN tally *shared_tally QR_UNTYPED(shared_tally);

/** That of this process, if it makes reports itself. */
extern QR_HIDDEN tally *own_tally QR_UNTYPED(own_tally);

/** Makes a tally for child processes, and writes the value of QR_VERBOSE under which they add to it.
 *  Returns NULL, with errno set, if it cannot. */
tally *create_tally(char setting[TALLY_NAME_BYTES]) QR_UNTYPED(create_tally);

/** Maps the file, if it is a tally. */
bool open_tally(const char *path) QR_UNTYPED(open_tally);

void add_to_tally(tally *counts, const char *routine, idx m, idx n, double seconds) QR_UNTYPED(add_to_tally);
