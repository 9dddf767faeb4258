#include "support/pages.h"

#include <stdlib.h>

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

size_t page_bytes(void)
{
    return 4096;
}

/* Windows refuses more than its page file could hold. Wine refuses only a single piece beyond its memory. */
void *reserve_pages(size_t bytes)
{
    const size_t piece = 1 << 30;
    char *start = VirtualAlloc(NULL, bytes, MEM_RESERVE, PAGE_READWRITE);
    for (size_t done = 0; start && done < bytes; done += piece)
        if (!VirtualAlloc(start + done, min(piece, bytes - done), MEM_COMMIT, PAGE_READWRITE)) {
            release_pages(start, bytes);
            return NULL;
        }
    return start;
}

void release_pages(void *start, __attribute__((unused)) size_t bytes)
{
    VirtualFree(start, 0, MEM_RELEASE);
}

void set_page_access(void *start, size_t bytes, page_access access)
{
    static const DWORD rights[] = {PAGE_NOACCESS, PAGE_READONLY, PAGE_READWRITE};
    DWORD before;
    if (bytes > 0 && !VirtualProtect(start, bytes, rights[access], &before))
        abort();
}

void discard_pages(void *start, size_t bytes)
{
    VirtualAlloc(start, bytes, MEM_RESET, PAGE_READWRITE);
}

#else

#include <sys/mman.h>
#include <unistd.h>

size_t page_bytes(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

void *reserve_pages(size_t bytes)
{
    void *start =
        mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
#ifdef MADV_NOHUGEPAGE
    if (start != MAP_FAILED && bytes >> 32) /* or each entry of a far-flung matrix would take 2 MB */
        madvise(start, bytes, MADV_NOHUGEPAGE);
#endif
    return start == MAP_FAILED ? NULL : start;
}

void release_pages(void *start, size_t bytes)
{
    munmap(start, bytes);
}

void set_page_access(void *start, size_t bytes, page_access access)
{
    static const int rights[] = {PROT_NONE, PROT_READ, PROT_READ | PROT_WRITE};
    if (mprotect(start, bytes, rights[access]) != 0)
        abort();
}

void discard_pages(void *start, size_t bytes)
{
    madvise(start, bytes, MADV_DONTNEED);
}

#endif
