/* The counts behind the reports. For `qr-run --report` they lie in memory that qr-run makes and every process
 * beneath it maps, so that child processes count too and a crash loses nothing. qr-run sets QR_VERBOSE to
 * "tally:" and its name. */
#pragma once

#include "core/base.h"
#include "core/text.h"

#include <stdatomic.h>
#include <stdint.h>

#define TALLY_SETTING "tally:"
#define TALLY_SIGNATURE UINT64_C(0x33796c6c61747271)

enum { TALLY_ROUTINES = 1024, TALLY_NAME_BYTES = 64, SIZE_CLASSES = 24 };
enum { TALLY_NOTES = 2048, TALLY_PATH_BYTES = 512, TALLY_REASON_BYTES = 256 };

/** What a call works on: a stack of so many matrices, or just one. */
typedef struct {
    idx members, rows, cols;
} call_size;

/** Sums over calls. */
typedef struct {
    _Atomic uint64_t calls, nanoseconds, rows, cols;
    _Atomic uint64_t further_members; /* of stacks, beyond the first of each */
} tally_sums;

typedef struct {
    _Atomic uint64_t hash; /* of the name; 0 while the slot is free */
    char name[TALLY_NAME_BYTES];
    tally_sums classes[SIZE_CLASSES]; /* class k has the matrices of 4^k entries, up to 4^(k + 1) */
} tally_slot;

typedef enum { NO_NOTE, HANDED_BACK, MISSED_FILE, SUSPECT_FILE, LAPACK_LIBRARY } note_kind;

/** Something said of a routine or a file. */
typedef struct {
    _Atomic uint64_t hash; /* of the two texts; 0 while the note is free */
    _Atomic uint64_t times;
    _Atomic note_kind kind; /* set after the texts */
    char subject[TALLY_PATH_BYTES], reason[TALLY_REASON_BYTES];
} tally_note;

typedef struct {
    uint64_t signature;
    unsigned char verbosity; /* what QR_VERBOSE asked for before the tally took it over */
    atomic_bool was_loaded;
    tally_slot slots[TALLY_ROUTINES];
    tally_note notes[TALLY_NOTES];
} tally;

/** That of a process above this one. NULL unless open_tally has succeeded. */
extern QR_HIDDEN tally *shared_tally QR_UNTYPED(shared_tally);

/** That of this process, if it makes reports itself. */
extern QR_HIDDEN tally *own_tally QR_UNTYPED(own_tally);

/** Makes a tally for child processes, and writes the value of QR_VERBOSE under which they add to it.
 *  Returns NULL, with errno set, if it cannot. */
tally *create_tally(char setting[TALLY_NAME_BYTES]) QR_UNTYPED(create_tally);

/** Maps the memory of that name, if it is a tally. */
bool open_tally(const char *name) QR_UNTYPED(open_tally);

void add_to_tally(tally *counts, const char *routine, call_size size, double seconds)
    QR_UNTYPED(add_to_tally);

/** A note that is there already only has its `times` raised. */
void add_note(tally *counts, note_kind kind, const char *subject, const char *reason) QR_UNTYPED(add_note);
