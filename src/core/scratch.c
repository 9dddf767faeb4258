#include "core/scratch.h"

#include "core/heap.h"
#include "core/platform/system.h"

heap_functions heap = {allocate_block, release_block};

/* The head of each allocation. */
struct heap_block {
    heap_block *older;
    size_t held;          /* in this block and the older ones */
    char *end_of_secured; /* of the last among them that was secured, or NULL */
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
    fresh->end_of_secured = fresh->older ? fresh->older->end_of_secured : NULL;
    scratch->peak = fresh->held > scratch->peak ? fresh->held : scratch->peak;
    scratch->top.newest = fresh;
    char *start = (char *)(fresh + 1);
    return start + -(uintptr_t)start % CACHE_LINE;
}

static void *take_from_region(char **next, const char *end, size_t bytes, size_t alignment)
{
    const size_t padding = -(uintptr_t)*next & (alignment - 1), room = end - *next;
    if (padding > room || bytes > room - padding)
        return NULL;
    *next += padding + bytes;
    return *next - bytes;
}

void *arena_take_lent(arena *scratch, size_t bytes, size_t alignment)
{
    arena_mark *top = &scratch->top;
    void *start = NULL;
    for (int region = 1; !start && region < scratch->regions; region++)
        start = take_from_region(top->next + region, scratch->end[region], bytes, alignment);
    if (!start && top->next_secured)
        start = take_from_region(&top->next_secured, top->newest->end_of_secured, bytes, alignment);
    return start ? start : take_from_heap(scratch, bytes);
}

bool arena_secure_elsewhere(arena *scratch, size_t bytes)
{
    const arena_mark mark = mark_of(scratch);
    char *start = arena_take_lent(scratch, bytes, CACHE_LINE);
    if (scratch->top.newest == mark.newest) {
        release_to(scratch, mark);
    } else {
        scratch->top.next_secured = start;
        scratch->top.newest->end_of_secured = start + bytes;
    }
    return start != NULL;
}

void arena_free_heap(arena *scratch, const heap_block *keep)
{
    while (scratch->top.newest != keep) {
        heap_block *older = scratch->top.newest->older;
        heap.release(scratch->top.newest);
        scratch->top.newest = older;
    }
}

void arena_leave_heap(arena *scratch)
{
    arena_free_heap(scratch, NULL);
    expect_blocks_again(scratch->peak);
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
