/* Scratch memory, as a stack that draws on a buffer of its own, then the caller's WORK arrays, then the heap.
 *
 * A stage marks the arena, TAKEs what its fast path needs before it touches its input, and releases to the
 * mark. If a TAKE fails, it goes a slower way. The few arrays that even the slow way needs are RESERVEd
 * first; LAPACK's minimum workspace must cover them. A fast path that may have used that up SECUREs what the
 * stages after it reserve. An arena belongs to one thread. */
#pragma once

#include "core/base.h"

enum { CACHE_LINE = 64, ARENA_OWN_BYTES = 12288, ARENA_REGIONS = 4 };

typedef struct heap_block heap_block;
typedef struct fence fence;

typedef struct {
    char *next[ARENA_REGIONS];
    char *next_secured; /* in a block of the heap */
    heap_block *newest;
#ifdef QR_CHECKS
    fence *last_fence;
#endif
} arena_mark;

typedef struct {
    arena_mark top;
    char *end[ARENA_REGIONS];
    int regions;
    size_t peak; /* the most bytes of the heap that it has held */
    _Alignas(CACHE_LINE) char own[ARENA_OWN_BYTES];
} arena;

void *arena_take_lent(arena *scratch, size_t bytes, size_t alignment) QR_UNTYPED(arena_take_lent);
bool arena_secure_elsewhere(arena *scratch, size_t bytes) QR_UNTYPED(arena_secure_elsewhere);
void arena_free_heap(arena *scratch, const heap_block *keep) QR_UNTYPED(arena_free_heap);
void arena_leave_heap(arena *scratch) QR_UNTYPED(arena_leave_heap);

static inline void arena_open(arena *scratch)
{
    scratch->top = (arena_mark){.next = {scratch->own}};
    scratch->end[0] = scratch->own + ARENA_OWN_BYTES;
    scratch->regions = 1;
    scratch->peak = 0;
}

/** Adds an array that outlives all that is taken from here on. */
static inline void arena_lend(arena *scratch, void *memory, size_t bytes)
{
    CHECK(scratch->regions < ARENA_REGIONS);
    scratch->top.next[scratch->regions] = memory;
    scratch->end[scratch->regions++] = (char *)memory + bytes;
}

static inline arena_mark mark_of(const arena *scratch)
{
    return scratch->top;
}

#ifdef QR_CHECKS
/** Each TAKE is followed by a fence, which must be intact when it is released. */
void *arena_take_fenced(arena *scratch, size_t bytes) QR_UNTYPED(arena_take_fenced);
void arena_check_fences(const arena *scratch, const fence *keep) QR_UNTYPED(arena_check_fences);
#else
#define arena_take_fenced(scratch, bytes) arena_take(scratch, bytes, CACHE_LINE)
#define arena_check_fences(scratch, keep) ((void)0)
#endif

static inline void release_to(arena *scratch, arena_mark mark)
{
    arena_check_fences(scratch, mark.last_fence);
    if (scratch->top.newest != mark.newest)
        arena_free_heap(scratch, mark.newest);
    scratch->top = mark;
}

static inline void arena_close(arena *scratch)
{
    arena_check_fences(scratch, NULL);
    if (scratch->peak > 0)
        arena_leave_heap(scratch);
}

static inline void *arena_take(arena *scratch, size_t bytes, size_t alignment)
{
    char *start = scratch->top.next[0];
    if (bytes > (size_t)(scratch->end[0] - start))
        return arena_take_lent(scratch, bytes, alignment);
    scratch->top.next[0] += round_up((idx)bytes, CACHE_LINE);
    return start;
}

/** `count` uninitialised elements that start on a cache line, or NULL. */
#define TAKE(scratch, type, count) ((type *)arena_take_fenced(scratch, sizeof(type) * (size_t)(count)))
/** The same without padding, so that arrays whose sizes add up to the minimum workspace always fit. */
#define RESERVE(scratch, type, count)                                                                        \
    ((type *)arena_take(scratch, sizeof(type) * (size_t)(count), _Alignof(type)))

static inline bool arena_secure(arena *scratch, size_t bytes)
{
    return bytes <= (size_t)(scratch->end[0] - scratch->top.next[0]) ||
           arena_secure_elsewhere(scratch, bytes);
}

/** Whether there is room for so many. If that is on the heap, the arena holds it until it is released to an
 *  earlier mark, and draws on it before it asks the heap again. */
#define SECURE(scratch, type, count) arena_secure(scratch, sizeof(type) * (size_t)(count))
