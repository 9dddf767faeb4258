/* A loaded file as Windows maps it: a PE image, whose tables give offsets from its start. */
#pragma once

#include "core/platform/files.h"

#define NOMINMAX
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

static inline const void *in_image(const void *image, size_t offset)
{
    return (const char *)image + offset;
}

static inline const IMAGE_NT_HEADERS *headers_of(const void *image)
{
    return in_image(image, (size_t)((const IMAGE_DOS_HEADER *)image)->e_lfanew);
}

/** The place of the exports or the imports, which is 0 if there are none. */
static inline IMAGE_DATA_DIRECTORY directory_of(const void *image, DWORD kind)
{
    const IMAGE_OPTIONAL_HEADER *header = &headers_of(image)->OptionalHeader;
    const bool has_it = header->Magic == IMAGE_NT_OPTIONAL_HDR_MAGIC && kind < header->NumberOfRvaAndSizes;
    return has_it ? header->DataDirectory[kind] : (IMAGE_DATA_DIRECTORY){0, 0};
}

/** The image must stay loaded meanwhile. */
loaded_file describe_file(const void *image) QR_UNTYPED(describe_file);
