/* What only Linux tells of loaded files, for qr-run's guards and for slots.c. */
#pragma once

#include "core/platform/files.h"

bool is_still_loaded(const list_place *place) QR_UNTYPED(is_still_loaded);

/** Of the file that holds the address. One is listed as soon as it is mapped, but cannot run until then. */
bool is_relocated(const void *address) QR_UNTYPED(is_relocated);

bool file_holds(const loaded_file *file, uintptr_t address) QR_UNTYPED(file_holds);

/** Whether the first, which must stay loaded meanwhile, names the second among its dependencies. */
bool needs_file(const loaded_file *user, const loaded_file *file) QR_UNTYPED(needs_file);

/** From what dl_iterate_phdr says. The result has no place in the list. */
loaded_file describe_file(uintptr_t base, const char *path, void *dynamic_section) QR_UNTYPED(describe_file);

/** Where an entry of the dynamic section points, or NULL. It is good only while the file stays loaded. */
const void *dynamic_table(const loaded_file *file, int tag) QR_UNTYPED(dynamic_table);
