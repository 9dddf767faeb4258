/* An allocator for NumPy's arrays (NEP 49) that draws on the blocks of libqr's scratch. */
#include "bindings/native/bindings.h"
#include "core/platform/system.h"

#include <string.h>

/* Stands before each array, since NumPy does not say the size of one that it resizes. */
typedef struct {
    _Alignas(max_align_t) size_t bytes;
} label;

static void *allocate(__attribute__((unused)) void *context, size_t bytes)
{
    label *block = bytes <= PTRDIFF_MAX / 2 ? allocate_block(sizeof *block + bytes) : NULL;
    if (block)
        block->bytes = bytes;
    return block ? block + 1 : NULL;
}

static void *allocate_zeros(void *context, size_t count, size_t size)
{
    size_t bytes;
    void *start = __builtin_mul_overflow(count, size, &bytes) ? NULL : allocate(context, bytes);
    return start ? memset(start, 0, bytes) : NULL;
}

static void release(__attribute__((unused)) void *context, void *start, __attribute__((unused)) size_t bytes)
{
    if (start)
        release_block((label *)start - 1);
}

static void *resize(void *context, void *start, size_t bytes)
{
    void *moved = allocate(context, bytes);
    if (moved && start) {
        const size_t before = ((const label *)start)[-1].bytes;
        memcpy(moved, start, before < bytes ? before : bytes);
        release(context, start, before);
    }
    return moved;
}

const void *qr_bindings_array_allocator(void)
{
    static const struct {
        char name[127];
        uint8_t version;
        void *context;
        void *(*allocate)(void *context, size_t bytes);
        void *(*allocate_zeros)(void *context, size_t count, size_t size);
        void *(*resize)(void *context, void *start, size_t bytes);
        void (*release)(void *context, void *start, size_t bytes);
    } handler = {"libqr", 1, NULL, allocate, allocate_zeros, resize, release};
    return &handler;
}
