#include "core/tally.h"

#include "core/platform/system.h"
#include "core/trace.h"

#include <stdlib.h>
#include <string.h>

tally *shared_tally, *own_tally;

tally *create_tally(char setting[TALLY_NAME_BYTES])
{
    const size_t start = strlen(TALLY_SETTING);
    copy_text(setting, TALLY_SETTING, TALLY_NAME_BYTES);
    tally *counts = create_shared_memory(sizeof(tally), setting + start, TALLY_NAME_BYTES - start);
    if (counts) {
        counts->signature = TALLY_SIGNATURE;
        counts->verbosity = shared_tally ? shared_tally->verbosity : verbosity_of(getenv("QR_VERBOSE"));
    }
    return counts;
}

bool open_tally(const char *name)
{
    tally *counts = open_shared_memory(name, sizeof(tally));
    if (!counts || counts->signature != TALLY_SIGNATURE)
        return false;
    shared_tally = counts;
    shared_tally->was_loaded = true;
    return true;
}

/* Fowler, Noll and Vo's. */
static uint64_t hash_of(const char *name)
{
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (; *name; name++)
        hash = (hash ^ (unsigned char)*name) * UINT64_C(0x100000001b3);
    return hash | 1;
}

/* Open addressing, in a table whose entries start with their hash. Returns NULL if it is full. */
static void *entry_for(uint64_t hash, void *table, size_t entries, size_t entry_bytes, bool *is_new)
{
    for (uint64_t probe = 0; probe < entries; probe++) {
        _Atomic uint64_t *entry = (void *)((char *)table + (hash / 2 + probe) % entries * entry_bytes);
        uint64_t owner = *entry;
        *is_new = owner == 0 && atomic_compare_exchange_strong(entry, &owner, hash);
        if (*is_new || owner == hash)
            return (void *)entry;
    }
    return NULL;
}

void add_to_tally(tally *counts, const char *routine, call_size size, double seconds)
{
    bool is_new;
    tally_slot *slot = entry_for(hash_of(routine), counts->slots, TALLY_ROUTINES, sizeof *slot, &is_new);
    if (!slot)
        return;
    if (is_new)
        copy_text(slot->name, routine, sizeof slot->name);
    const int binary_order = 63 - __builtin_clzll((uint64_t)size.rows * (uint64_t)size.cols | 1);
    tally_sums *sums = &slot->classes[min(binary_order / 2, SIZE_CLASSES - 1)];
    if (size.members > 1)
        sums->further_members += (uint64_t)size.members - 1;
    sums->rows += (uint64_t)size.rows;
    sums->cols += (uint64_t)size.cols;
    sums->nanoseconds += (uint64_t)(1e9 * seconds);
    sums->calls++;
}

void add_note(tally *counts, note_kind kind, const char *subject, const char *reason)
{
    bool is_new;
    const uint64_t hash = hash_of(subject) + 2 * hash_of(reason);
    tally_note *note = entry_for(hash, counts->notes, TALLY_NOTES, sizeof *note, &is_new);
    if (!note)
        return;
    if (is_new) {
        copy_text(note->subject, subject, sizeof note->subject);
        copy_text(note->reason, reason, sizeof note->reason);
        note->kind = kind;
    }
    note->times++;
}
