/* Which batches go to the lanes, and how many members at a time. */
#include "batch/pack.h"
#include "core/tuning/api.h"
#include "core/tuning/shared.h"

/* A bound for all methods: A, B and the results with the room that they pass through, eight squares and some
 * lists. */
static idx vecs_per_pack(const batch *job)
{
    const idx longer = max(job->a.rows, job->a.cols), k = min(job->a.rows, job->a.cols);
    idx entries = longer * (2 * k + 2 + 3 * job->b.cols) + 8 * k * k + 26 * k + REAL_LANES;
    for (int i = 0; i < MOST_RESULTS; i++)
        entries += job->results[i].data ? 2 * job->results[i].rows * job->results[i].cols : 0;
    return PARTS * entries;
}

/* The entries of the largest matrix that is read or written. */
static idx largest_operand(const batch *job)
{
    idx entries = max(job->a.rows * job->a.cols, job->b.rows * job->b.cols);
    for (int i = 0; i < MOST_RESULTS; i++)
        entries = max(entries, job->results[i].data ? job->results[i].rows * job->results[i].cols : 0);
    return entries;
}

/* Above the order of a leaf the solvers for single matrices divide and conquer, with other signs. They are as
 * fast there, and so they are for a batch that would leave most lanes empty. */
static bool lanes_pay(const batch *job)
{
    return min(job->a.rows, job->a.cols) <= tuned_divide_leaf &&
           PARTS * largest_operand(job) <= tuned_batch_reals && job->count >= max(2, REAL_LANES / 2);
}

group_size size_of_group(lane_method method, const batch *job)
{
    if (method == NO_LANES || !lanes_pay(job))
        return (group_size){1, 0};
    /* Only an iteration has a latency to hide, and large packs crowd each other out of the cache. */
    const idx wanted = method < EIGH_IN_LANES ? 1 : min(job->a.rows, job->a.cols) <= 8 ? MAX_PACKS : 2;
    const idx packs = min(wanted, divide_up(job->count, REAL_LANES));
    return (group_size){packs * REAL_LANES, packs * vecs_per_pack(job) * (idx)sizeof(vec)};
}

uint64_t solve_group(lane_method method, const batch *job, index_range members, void *scratch)
{
    static pack_solver *const solvers[] = {
        [QR_IN_LANES] = factor_packs,        [FORMING_IN_LANES] = form_packs,
        [EIGH_IN_LANES] = diagonalize_packs, [SVD_IN_LANES] = decompose_packs,
        [LSTSQ_IN_LANES] = fit_packs,        [PINV_IN_LANES] = invert_packs};
    pack packs[MAX_PACKS];
    const idx count = divide_up(length_of(members), REAL_LANES), vecs = vecs_per_pack(job);
    for (idx g = 0; g < count; g++) {
        const idx first = members.first + g * REAL_LANES, present = min(REAL_LANES, members.end - first);
        vec *room = (vec *)scratch + g * vecs;
        packs[g] = (pack){.left_out = ~vec_first_lanes(present),
                          .first = first,
                          .members = present,
                          .room = room,
                          .end_of_room = room + vecs};
    }
    solvers[method](job, count, packs);
    uint64_t left_out = 0;
    for (idx g = 0; g < count; g++)
        left_out |= (uint64_t)vec_bits(packs[g].left_out) << g * REAL_LANES;
    return left_out;
}
