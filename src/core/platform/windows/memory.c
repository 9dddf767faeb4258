#include "core/platform/system.h"
#include "core/platform/windows/image.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdio.h>

/* The name lasts as long as the handle, which stays open. */
void *create_shared_memory(size_t bytes, char *name, size_t room)
{
    static atomic_uint made;
    snprintf(name, room, "Local\\libqr-%lu-%llu-%u", GetCurrentProcessId(), GetTickCount64(), made++);
    HANDLE mapping = CreateFileMappingA(INVALID_HANDLE_VALUE, NULL, PAGE_READWRITE, 0, (DWORD)bytes, name);
    const bool is_new = mapping && GetLastError() != ERROR_ALREADY_EXISTS;
    void *memory = is_new ? MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, bytes) : NULL;
    if (memory)
        return memory;
    if (mapping)
        CloseHandle(mapping);
    errno = ENOMEM;
    return NULL;
}

void *open_shared_memory(const char *name, size_t bytes)
{
    HANDLE mapping = OpenFileMappingA(FILE_MAP_WRITE, false, name);
    if (!mapping)
        return NULL;
    void *memory = MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, bytes);
    CloseHandle(mapping);
    return memory;
}
