/* Francis's sweep by core chasing (Aurentz, Mach, Vandebril and Watkins, 2015; with Robol, 2018).
 *
 * A bulge is a misfit core on the right of A = Q R. Three turnovers pass it through b, d and q, and it comes
 * out on the left one row lower; a similarity takes it back to the right. A real double shift has three
 * misfits. A turnover waits on a square root and a division,
 * so each vector lane chases a bulge of its own. */
#include "polynomial/core_chase.h"

#include "simd/lanes.h"

enum { BULGES = REAL_LANES < MAX_BULGES ? REAL_LANES : MAX_BULGES, SPACING = 4 };

typedef struct {
    lanes c, s;
} cores;

/* Where each lane works. */
typedef struct {
    core_triple *at[BULGES];
} places;

/* The matrix is left_k+1 A first_k+1 second_k; a single shift has only `second`. */
typedef struct {
    cores left, first, second;
} misfits;

idx bulge_capacity(void)
{
    return BULGES;
}

/* One Newton step, for a core that is unitary but for rounding. */
ALWAYS_INLINE cores renormalized(lanes c, lanes s)
{
    vec excess = lanes_add_square(lanes_add_square(vec_splat(-1), c), s) * (real)0.5;
    return (cores){
        make_lanes(vec_fnma(excess, lanes_re(c), lanes_re(c)), vec_fnma(excess, lanes_im(c), lanes_im(c))),
        make_lanes(vec_fnma(excess, lanes_re(s), lanes_re(s)), vec_fnma(excess, lanes_im(s), lanes_im(s)))};
}

/* Refactors f_k g_k+1 h_k as x_k+1 f_k g_k+1 and returns x; the same formulas serve with k and k + 1
 * exchanged. The product of the sines of f and g is kept to high relative accuracy, on which the backward
 * error rests. */
ALWAYS_INLINE cores turn_over(cores *f, cores *g, cores h)
{
    lanes inner = lanes_multiply(g->c, h.s);
    lanes top = lanes_subtract_product(lanes_multiply(f->c, h.c), lanes_conjugate(f->s), inner);
    lanes middle = lanes_add_product(lanes_multiply(f->s, h.c), lanes_conjugate(f->c), inner);
    lanes bottom = lanes_multiply(g->s, h.s), crossed = lanes_multiply(f->c, g->s);
    vec squared = lanes_add_square(lanes_add_square(vec_zero(), bottom), middle);
    vec_mask matters = squared > SAFE_MIN / ULP;
    vec length = vec_sqrt(vec_max(squared, vec_splat(SAFE_MIN))), inverse = vec_keep(matters, 1 / length);
    cores x = {lanes_select(matters, lanes_scale(inverse, middle), lanes_splat(1)),
               lanes_scale(inverse, bottom)};
    lanes sine = lanes_select(matters, lanes_scale(inverse, lanes_multiply(f->s, g->s)),
                              lanes_multiply(crossed, lanes_conjugate(top)));
    *g = renormalized(
        lanes_add_product(lanes_multiply(lanes_conjugate(x.c), g->c), lanes_conjugate(x.s), crossed), sine);
    *f = renormalized(top, make_lanes(vec_keep(matters, length), vec_zero()));
    return x;
}

typedef enum { IN_Q, IN_B, IN_D } sequence;

ALWAYS_INLINE core *core_in(const places *p, int lane, sequence which, idx k)
{
    core_triple *triple = p->at[lane % BULGES] + k;
    return which == IN_Q ? &triple->q : which == IN_B ? &triple->b : &triple->d;
}

ALWAYS_INLINE cores gather(const places *p, sequence which, idx k)
{
#define PART_IN(lane, part) ((const real *)core_in(p, lane, which, k))[part]
#define GATHERED(part) ((vec){EACH_LANE(PART_IN, part)})
    return (cores){make_lanes(GATHERED(0), GATHERED(IS_COMPLEX)),
                   make_lanes(GATHERED(PARTS), GATHERED(PARTS + IS_COMPLEX))};
}

ALWAYS_INLINE core core_of(cores g, idx lane)
{
    return (core){make_scalar(lanes_re(g.c)[lane], lanes_im(g.c)[lane]),
                  make_scalar(lanes_re(g.s)[lane], lanes_im(g.s)[lane])};
}

ALWAYS_INLINE void scatter(const places *p, sequence which, idx k, cores g)
{
    UNROLL
    for (int lane = 0; lane < BULGES; lane++)
        *core_in(p, lane, which, k) = core_of(g, lane);
}

static cores in_every_lane(core g)
{
    return (cores){lanes_splat(g.c), lanes_splat(g.s)};
}

static void set_lane(cores *g, idx lane, core value)
{
    vec_mask chosen = vec_iota() == (real)lane;
    *g = (cores){lanes_select(chosen, lanes_splat(value.c), g->c),
                 lanes_select(chosen, lanes_splat(value.s), g->s)};
}

/* Passes the misfits on the right through one sequence, from right to left. Through d they rise a row, and
 * through the others they descend one. */
ALWAYS_INLINE void pass_through(const places *p, sequence which, misfits *m)
{
    cores upper = gather(p, which, 0), middle = gather(p, which, 1);
    if (!IS_COMPLEX) {
        cores lower = gather(p, which, 2);
        m->first =
            which == IN_D ? turn_over(&lower, &middle, m->first) : turn_over(&middle, &lower, m->first);
        scatter(p, which, 2, lower);
    }
    m->second = which == IN_D ? turn_over(&middle, &upper, m->second) : turn_over(&upper, &middle, m->second);
    scatter(p, which, 0, upper);
    scatter(p, which, 1, middle);
}

static void advance(const places *p, misfits *state)
{
    misfits m = *state;
    pass_through(p, IN_B, &m);
    pass_through(p, IN_D, &m);
    pass_through(p, IN_Q, &m);
    if (!IS_COMPLEX) {
        cores outer = turn_over(&m.left, &m.first, m.second);
        m = (misfits){.first = outer, .second = m.left, .left = m.first};
    }
    *state = m;
}

static core turn_over_one(core *f, core *g, core h)
{
    cores wide_f = in_every_lane(*f), wide_g = in_every_lane(*g),
          x = turn_over(&wide_f, &wide_g, in_every_lane(h));
    *f = core_of(wide_f, 0);
    *g = core_of(wide_g, 0);
    return core_of(x, 0);
}

static core pass_through_r(core_triple *at, core g)
{
    return turn_over_one(&at[1].d, &at[0].d, turn_over_one(&at[0].b, &at[1].b, g));
}

/* The core beyond either end of an unreduced block is diagonal,
 * and changes the phase of a sine that passes. */
static core past_phase(core g, scalar phase)
{
    return (core){g.c, mul(g.s, phase)};
}

static void absorb_at_bottom(core_triple *at, core g)
{
    at->q = fuse(at->q, past_phase(pass_through_r(at, g), at[1].q.c));
}

/* Takes a bulge whose misfit `second` is at `at` off the bottom. */
static void finish_bulge(core_triple *at, const misfits *m, idx lane)
{
    core second = core_of(m->second, lane);
    if (IS_COMPLEX) {
        absorb_at_bottom(at, second);
        return;
    }
    absorb_at_bottom(at + 1, core_of(m->first, lane));
    second = turn_over_one(&at[0].q, &at[1].q, pass_through_r(at, second));
    absorb_at_bottom(at + 1, fuse(core_of(m->left, lane), second));
}

/* Starts the similarity whose first column is that of the shift polynomial. */
static void start_bulge(factored_companion a, idx top, const complex_number *shifts, misfits *m, idx lane)
{
    scalar entries[9];
    matrix h = view(entries, 3 - IS_COMPLEX, 3 - IS_COMPLEX, 3);
    expand_window(a, top, h);
    core_triple *at = a.at + top;
    scalar phase = conjugate(at[-1].q.c);
    real length;
    if (IS_COMPLEX) {
        core u = core_along(AT(h, 0, 0) - (scalar)shifts[0], AT(h, 1, 0), &length);
        at->q = fuse(past_phase(inverse_of(u), phase), at->q);
        set_lane(&m->second, lane, u);
        return;
    }
    complex_number from_one = AT(h, 0, 0) - shifts[0], from_other = AT(h, 0, 0) - shifts[1];
    scalar x = (scalar)complex_multiply(from_one, from_other) + AT(h, 0, 1) * AT(h, 1, 0);
    scalar y = AT(h, 1, 0) * ((scalar)from_one + (scalar)(AT(h, 1, 1) - shifts[1]));
    core first = core_along(y, AT(h, 1, 0) * AT(h, 2, 1), &length), second = core_along(x, length, &length);
    core upper = past_phase(inverse_of(second), phase), lower = inverse_of(first);
    set_lane(&m->left, lane, turn_over_one(&upper, &lower, at->q));
    set_lane(&m->first, lane, first);
    set_lane(&m->second, lane, second);
    at[0].q = upper;
    at[1].q = fuse(lower, at[1].q);
}

void chase_cores(factored_companion a, idx first, idx last, idx bulges, const complex_number *shifts)
{
    const core identity = {1, 0};
    const idx steps = last - first - SHIFTS_PER_BULGE; /* from starting a bulge to finishing it */
    misfits m = {in_every_lane(identity), in_every_lane(identity), in_every_lane(identity)};
    for (idx time = 0; time <= steps + SPACING * (bulges - 1); time++) {
        places p;
        for (idx lane = 0; lane < BULGES; lane++) {
            idx age = lane < bulges ? time - SPACING * lane : -1;
            p.at[lane] = a.at + (age >= 0 && age < steps ? first + age : a.n);
            if (age == 0)
                start_bulge(a, first, shifts + SHIFTS_PER_BULGE * lane, &m, lane);
            if (age == steps) {
                finish_bulge(a.at + first + age, &m, lane);
                set_lane(&m.left, lane, identity);
                set_lane(&m.first, lane, identity);
                set_lane(&m.second, lane, identity);
            }
        }
        advance(&p, &m);
    }
}
