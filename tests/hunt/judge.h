/* Solves a problem through a LAPACK driver and measures the backward error. */
#pragma once

#include "abi/entry.h"
#include "qr/lapack.h"

enum { LARGEST_ORDER = 1000 };
#define WORST_ERROR 30.0

/** Column-major without padding. A Hermitian driver reads the lower triangle, and only pairs have a B. */
typedef struct {
    idx n;
    scalar *a, *b;
    int exponent; /* the driver gets A times this power of two, and its results are scaled back */
    bool is_judged_unbalanced;
} specimen;

#define ENTRY(p, x, i, j) (p).x[(i) + (j) * (p).n]

/** Returns the largest residual or loss of orthogonality, in units of n ulp;
 *  infinity if the driver gave up. */
typedef double judge(specimen p);

judge judge_syev, judge_syevd, judge_syevr, judge_gesvd, judge_gesdd, judge_gees, judge_geev, judge_gges,
    judge_ggev;

/** Prints the nonzero entries. */
void print_specimen(specimen p);

/** Uniform below `count`, from a generator that `random_state` seeds. */
extern uint64_t random_state;
idx random_below(idx count);
double random_fraction(void);
