/* The heap of Windows and of plain POSIX. */
#include "core/platform/system.h"
#include "support/support.h"

TEST(a_block_serves_again_for_half_its_size_up_to_all)
{
    enum { BYTES = 1 << 20, SMALL_BYTES = 3 * BYTES / 4 };
    void *large = allocate_block(BYTES), *small = allocate_block(SMALL_BYTES);
    release_block(small);
    release_block(large);
    void *too_small = allocate_block(BYTES / 4), *too_large = allocate_block(BYTES + 1);
    assert_true(too_small != small && too_small != large && too_large != small && too_large != large);
    assert_true(allocate_block(BYTES / 2) == small && allocate_block(BYTES / 2) == large);
    release_block(too_small);
    release_block(too_large);
    release_block(small);
    release_block(large);
}

TEST(blocks_stay_apart_while_old_ones_make_room)
{
    enum { HELD = 100 };
    char *blocks[HELD] = {NULL};
    size_t sizes[HELD];
    for (int turn = 0; turn < 30 * HELD; turn++) {
        const int k = turn % HELD;
        if (blocks[k]) {
            assert_true(blocks[k][0] == k && blocks[k][sizes[k] - 1] == k);
            release_block(blocks[k]);
            blocks[k] = NULL;
        } else if (turn < 29 * HELD) {
            sizes[k] = (size_t)(1 + exp2(16 + 2 * fmin(3, (double)random_real())));
            blocks[k] = allocate_block(sizes[k]);
            assert_non_null(blocks[k]);
            blocks[k][0] = blocks[k][sizes[k] - 1] = (char)k;
        }
    }
}

int main(void)
{
    return RUN_TESTS(CASE(a_block_serves_again_for_half_its_size_up_to_all),
                     CASE(blocks_stay_apart_while_old_ones_make_room));
}
