#include "core/scratch.h"

#include "core/heap.h"
#include "core/platform/system.h"

#include <stdlib.h>

heap_functions heap = {malloc, free};

/* The head of each allocation. */
struct heap_block {
    heap_block *older;
    size_t held; /* in this block and the older ones */
};

static void *take_from_heap(arena *scratch, size_t bytes)
{
    if (bytes > PTRDIFF_MAX / 2)
        return NULL;
    /* Aligned by hand: glibc reuses a freed malloc block of the same size, but not an aligned_alloc one. */
    heap_block *fresh = heap.allocate(sizeof(heap_block) + CACHE_LINE + bytes);
    if (!fresh)
        return NULL;
    fresh->older = scratch->top.newest;
    fresh->held = bytes + (fresh->older ? fresh->older->held : 0);
    scratch->peak = fresh->held > scratch->peak ? fresh->held : scratch->peak;
    scratch->top.newest = fresh;
    char *start = (char *)(fresh + 1);
    prefer_large_pages(start, bytes);
    return start + -(uintptr_t)start % CACHE_LINE;
}

void *arena_take_lent(arena *scratch, size_t bytes, size_t alignment)
{
    for (int region = 1; region < scratch->regions; region++) {
        char *next = scratch->top.next[region];
        size_t padding = -(uintptr_t)next & (alignment - 1), room = scratch->end[region] - next;
        if (padding <= room && bytes <= room - padding) {
            scratch->top.next[region] = next + padding + bytes;
            return next + padding;
        }
    }
    return take_from_heap(scratch, bytes);
}

void arena_free_heap(arena *scratch, const heap_block *keep)
{
    while (scratch->top.newest != keep) {
        heap_block *older = scratch->top.newest->older;
        heap.release(scratch->top.newest);
        scratch->top.newest = older;
    }
}

/* glibc keeps free memory up to twice the largest block that it has seen freed, if that is below 32 MiB.
 * Scratch in several blocks can exceed that, and every call would then fault on fresh pages. So it is shown
 * one block of the whole size, which is never touched. */
void arena_leave_heap(arena *scratch)
{
    arena_free_heap(scratch, NULL);
    if (scratch->peak >= 64 << 10 && scratch->peak < 32 << 20)
        heap.release(heap.allocate(scratch->peak));
}

#ifdef QR_CHECKS

struct __attribute__((packed)) fence {
    uintptr_t seal; /* the complement of its own address */
    fence *older;
};

void *arena_take_fenced(arena *scratch, size_t bytes)
{
    char *start = bytes > PTRDIFF_MAX / 2 ? NULL : arena_take(scratch, bytes + sizeof(fence), CACHE_LINE);
    if (start) {
        fence *end = (fence *)(start + bytes);
        *end = (fence){~(uintptr_t)end, scratch->top.last_fence};
        scratch->top.last_fence = end;
    }
    return start;
}

/* A mark that was released already is not in the list, so that fails too. */
void arena_check_fences(const arena *scratch, const fence *keep)
{
    for (const fence *each = scratch->top.last_fence; each != keep; each = each->older)
        CHECK(each && each->seal == ~(uintptr_t)each);
}

#endif
