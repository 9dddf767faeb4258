#include "core/platform/system.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <unistd.h>

/* A large block is usually fresh from the system, and would fault at each small page. Refusal is harmless. */
void *allocate_block(size_t bytes)
{
    char *start = malloc(bytes);
    const size_t page = 2 << 20, skipped = -(uintptr_t)start % page;
    if (start && bytes >= 2 * page)
        madvise(start + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
    return start;
}

void release_block(void *start)
{
    free(start);
}

/* glibc keeps free memory up to twice the largest block that it has seen freed, if that is below 32 MiB.
 * Scratch in several blocks can exceed that, and every call would then fault on fresh pages. So it is shown
 * one block of the whole size, which is never touched. */
void expect_blocks_again(size_t bytes)
{
    if (bytes >= 64 << 10 && bytes < 32 << 20) {
        void *volatile whole = malloc(bytes);
        free(whole);
    }
}

static void *map_shared(int file, size_t bytes)
{
    void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    return memory == MAP_FAILED ? NULL : memory;
}

/* The file has no name, so it cannot be left behind. Others open it through this process. */
void *create_shared_memory(size_t bytes, char *name, size_t room)
{
    const int file = memfd_create("libqr-tally", MFD_CLOEXEC);
    if (file < 0)
        return NULL;
    void *memory = ftruncate(file, (off_t)bytes) == 0 ? map_shared(file, bytes) : NULL;
    if (memory)
        snprintf(name, room, "/proc/%d/fd/%d", getpid(), file);
    else
        close(file);
    return memory;
}

void *open_shared_memory(const char *name, size_t bytes)
{
    /* A privileged program opens no file that its environment names. */
    const int file = getauxval(AT_SECURE) ? -1 : open(name, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (file < 0)
        return NULL;
    void *memory = lseek(file, 0, SEEK_END) == (off_t)bytes ? map_shared(file, bytes) : NULL;
    close(file);
    return memory;
}
