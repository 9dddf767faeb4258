/* The heap of windows/ and posix/. Their malloc may give a large block back to the system as soon as it is
 * freed, and a call would then spend a third of its time on faults in fresh pages. So the latest blocks are
 * kept for the next call, up to the size that glibc keeps. */
#include "core/platform/system.h"

#include <stdlib.h>

enum { LEAST_KEPT_BYTES = 16 << 10, MOST_KEPT_BYTES = 64 << 20, MOST_KEPT = 64 };

/* Stands before each block. */
typedef struct {
    _Alignas(max_align_t) size_t bytes;
} label;

static struct {
    label *blocks[MOST_KEPT]; /* the oldest first */
    size_t count, bytes;
} kept;

static label *remove_kept(size_t place)
{
    label *block = kept.blocks[place];
    kept.count--;
    kept.bytes -= block->bytes;
    for (size_t k = place; k < kept.count; k++)
        kept.blocks[k] = kept.blocks[k + 1];
    return block;
}

/* The smallest that is large enough, and at most twice that. Of equal ones, the latest may be in the cache.
 */
static label *reuse(size_t bytes)
{
    take_lock();
    size_t best = MOST_KEPT, least = 2 * bytes;
    for (size_t k = 0; k < kept.count; k++)
        if (kept.blocks[k]->bytes >= bytes && kept.blocks[k]->bytes <= least) {
            best = k;
            least = kept.blocks[k]->bytes;
        }
    label *block = best < MOST_KEPT ? remove_kept(best) : NULL;
    release_lock();
    return block;
}

/* Keeps the block if there is room, and otherwise returns the oldest, which has to go first. */
static label *try_to_keep(label *block)
{
    take_lock();
    const bool has_room = kept.count < MOST_KEPT && kept.bytes + block->bytes <= MOST_KEPT_BYTES;
    label *oldest = has_room ? NULL : remove_kept(0);
    if (has_room) {
        kept.blocks[kept.count++] = block;
        kept.bytes += block->bytes;
    }
    release_lock();
    return oldest;
}

static bool is_worth_keeping(size_t bytes)
{
    return bytes >= LEAST_KEPT_BYTES && bytes <= MOST_KEPT_BYTES;
}

void *allocate_block(size_t bytes)
{
    label *block = is_worth_keeping(bytes) ? reuse(bytes) : NULL;
    if (!block && (block = malloc(sizeof *block + bytes)))
        block->bytes = bytes;
    return block ? block + 1 : NULL;
}

void release_block(void *start)
{
    label *block = (label *)start - 1;
    if (!is_worth_keeping(block->bytes))
        free(block);
    else
        for (label *oldest; (oldest = try_to_keep(block));)
            free(oldest);
}

void expect_blocks_again(__attribute__((unused)) size_t bytes)
{
}
