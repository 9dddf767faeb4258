/* Moves matrices into and out of lanes, and forms products of reflectors there. */
#include "batch/pack.h"

static idx lanes_per_pack(idx rows, idx cols)
{
    return rows * cols + cols * cols + rows + 4 * cols;
}

group_size size_of_group(idx rows, idx cols)
{
    idx packs = packs_for(rows, cols);
    return (group_size){packs * REAL_LANES,
                        packs * lanes_per_pack(max(rows, cols), min(rows, cols)) * (idx)sizeof(lanes)};
}

/* The power of two at or below x, kept where its inverse is normal too. */
static vec power_of_two_below(vec x)
{
    vec power = vec_keep((vec_mask)vec_splat((real)INFINITY), x);
    return vec_min(vec_max(power, vec_splat(SAFE_MIN)), vec_splat(SAFE_MAX));
}

static void load_pack(const batch *job, pack *s)
{
    const matrix shape = job->a.first;
    const bool is_wide = shape.rows < shape.cols;
    const scalar *member[REAL_LANES];
    UNROLL
    for (idx lane = 0; lane < REAL_LANES; lane++)
        member[lane] = shape.data + (s->first + min(lane, s->members - 1)) * job->a.stride;
    vec largest = vec_zero();
    vec_mask finite = vec_first_lanes(s->members);
    for (idx j = 0; j < s->a.cols; j++)
        for (idx i = job->is_hermitian ? j : 0; i < s->a.rows; i++) {
            idx offset = is_wide ? j + i * shape.ld : i + j * shape.ld;
#define REAL_PART(lane, at) re(member[lane][at])
#define IMAGINARY_PART(lane, at) im(member[lane][at])
            lanes x = make_lanes((vec){EACH_LANE(REAL_PART, offset)},
                                 job->is_hermitian && i == j ? vec_zero()
                                                             : (vec){EACH_LANE(IMAGINARY_PART, offset)});
            AT(s->a, i, j) = is_wide ? lanes_conjugate(x) : x;
            UNROLL
            for (idx part = 0; part < PARTS; part++) {
                largest = vec_max(largest, vec_abs(x.part[part]));
                finite &= vec_abs(x.part[part]) <= REAL_MAX;
            }
        }
    s->left_out = ~finite;
    s->unit = power_of_two_below(largest);
}

/* A subnormal matrix comes out short of 1, so it is left to the solver for single matrices. */
static void scale_pack(const batch *job, pack *s)
{
    vec factor = 1 / s->unit;
    vec_mask is_zero = vec_zero() == 0;
    for (idx j = 0; j < s->a.cols; j++)
        for (idx i = job->is_hermitian ? j : 0; i < s->a.rows; i++) {
            lanes x = lanes_select(s->left_out, lanes_splat(0), AT(s->a, i, j));
            is_zero &= (lanes_re(x) == 0) & (lanes_im(x) == 0);
            AT(s->a, i, j) = lanes_scale(factor, x);
        }
    s->left_out |= (s->unit == SAFE_MIN) & ~is_zero;
}

idx load_group(const batch *job, idx first, void *scratch, pack *packs)
{
    idx rows = max(job->a.first.rows, job->a.first.cols), cols = min(job->a.first.rows, job->a.first.cols);
    idx count = min(packs_for(rows, cols), divide_up(job->count - first, REAL_LANES));
    for (idx g = 0; g < count; g++, first += REAL_LANES) {
        pack *s = packs + g;
        s->first = first;
        s->members = min(REAL_LANES, job->count - first);
        s->a = (lane_matrix){(lanes *)scratch + g * lanes_per_pack(rows, cols), rows, cols, rows};
        s->v = (lane_matrix){s->a.data + rows * cols, cols, cols, cols};
        s->tau = s->v.data + cols * cols;
        s->spare = s->tau + 2 * cols;
        s->d = s->spare[rows].part;
        s->e = s->d + cols;
        s->e[cols - 1] = vec_zero();
        load_pack(job, s);
    }
    for (idx g = 0; g < count; g++)
        scale_pack(job, packs + g);
    return count;
}

/* The place of d[j] in sorted order; ties keep their order. */
ALWAYS_INLINE vec_mask rank_of(const vec *d, idx n, idx j, bool descending)
{
    vec_mask below = {0};
    for (idx k = 0; k < j; k++)
        below -= descending ? d[k] >= d[j] : d[k] <= d[j];
    for (idx k = j + 1; k < n; k++)
        below -= descending ? d[k] > d[j] : d[k] < d[j];
    return below;
}

/* Where column j of a pack goes in each lane's matrix, and the lanes that are to be written. */
typedef struct {
    idx j;
    vec_mask place;
    unsigned wanted;
} destination;

/* It becomes a column of each member, or conjugated a row. */
ALWAYS_INLINE void store_vectors(const pack *s, lane_matrix from, destination where, matrix_stack to,
                                 bool as_row)
{
    if (!to.first.data)
        return;
    const idx along = as_row ? to.first.ld : 1, across = as_row ? 1 : to.first.ld;
    const lanes *y = &AT(from, 0, where.j);
    scalar *x[REAL_LANES];
    UNROLL
    for (int lane = 0; lane < REAL_LANES; lane++)
        x[lane] =
            to.first.data + (s->first + min(lane, s->members - 1)) * to.stride + where.place[lane] * across;
    for (idx i = 0; i < from.rows; i++) {
        UNROLL
        for (int lane = 0; lane < REAL_LANES; lane++)
            if (where.wanted >> lane & 1)
                x[lane][i * along] =
                    conjugate_if(as_row, make_scalar(y[i].part[0][lane], y[i].part[IS_COMPLEX][lane]));
    }
}

ALWAYS_INLINE void store_pack(const batch *job, const pack *s, unsigned wanted)
{
    const bool is_wide = job->a.first.rows < job->a.first.cols;
    for (idx j = 0; j < s->a.cols; j++) {
        destination where = {
            j, job->is_hermitian ? rank_of(s->d, s->a.cols, j, false) : rank_of(s->d, s->a.cols, j, true),
            wanted};
        vec value = s->d[j] * s->unit;
        UNROLL
        for (int lane = 0; lane < REAL_LANES; lane++)
            if (wanted >> lane & 1)
                job->values[(s->first + lane) * job->values_stride + where.place[lane]] = value[lane];
        store_vectors(s, is_wide ? s->v : s->a, where, job->u, false);
        store_vectors(s, is_wide ? s->a : s->v, where, job->vh, true);
    }
}

uint64_t store_group(const batch *job, const pack *packs, idx count)
{
    const unsigned every_lane = (1U << REAL_LANES) - 1;
    uint64_t unsolved = 0;
    for (idx g = 0; g < count; g++) {
        unsigned solved = vec_bits(~packs[g].left_out);
        unsolved |= (uint64_t)(((1U << packs[g].members) - 1) & ~solved) << g * REAL_LANES;
        if (solved == every_lane)
            store_pack(job, packs + g, every_lane);
        else
            store_pack(job, packs + g, solved);
    }
    return unsolved;
}

void form_lane_reflectors(lane_matrix a, const lanes *tau)
{
    for (idx j = a.cols - 1; j >= 0; j--) {
        lanes *v = &AT(a, j, j);
        for (idx k = j + 1; k < a.cols; k++) {
            AT(a, j, k) = lanes_splat(0);
            reflect_lanes(a.rows - j, v, tau[j], &AT(a, j, k));
        }
        for (idx i = 1; i < a.rows - j; i++)
            v[i] = lanes_multiply(lanes_negate(tau[j]), v[i]);
        v[0] = make_lanes(1 - lanes_re(tau[j]), -lanes_im(tau[j]));
    }
}

void form_bordered_lane_reflectors(lane_matrix a, const lanes *tau)
{
    for (idx j = a.cols - 1; j > 0; j--)
        for (idx i = j; i < a.rows; i++)
            AT(a, i, j) = AT(a, i, j - 1);
    for (idx i = 0; i < a.rows; i++)
        AT(a, i, 0) = AT(a, 0, i) = lanes_splat(i == 0 ? 1 : 0);
    form_lane_reflectors((lane_matrix){a.data + 1 + a.ld, a.rows - 1, a.cols - 1, a.ld}, tau);
}
