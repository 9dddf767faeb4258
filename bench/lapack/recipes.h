/* A recipe is a sequence of LAPACK calls that ends in a decomposition, which a judge can check.
 *
 * A routine is measured in the first recipe that has it. The calls before it prepare its input and those
 * after it finish the decomposition, both untimed, so a stage is timed on the data that it really meets. */
#pragma once

#include "lapack/operands.h"

/* An argument is a code of operands.h, or one of these around it. */
enum { CODE_MASK = 0xff, WITHOUT_VECTORS_SHIFT = 8, IN_REAL = 1 << 16, IN_COMPLEX = 1 << 17 };
#define BY_JOB(with_vectors, without) ((with_vectors) | (without) << WITHOUT_VECTORS_SHIFT)
#define REAL_ONLY(code) ((code) | IN_REAL)
#define COMPLEX_ONLY(code) ((code) | IN_COMPLEX)

/* Runs of arguments that many routines share. */
#define VECTORS(letter) BY_JOB(letter, 'N')
#define ADJOINT_LETTER REAL_ONLY('T'), COMPLEX_ONLY('C')
#define EIGENVALUES REAL_ONLY(D), REAL_ONLY(E), COMPLEX_ONLY(ALPHA)
#define WORKSPACE WORK, LWORK
#define COMPLEX_RWORK COMPLEX_ONLY(RWORK)

enum {
    NEEDS_VECTORS = 1, /* left out when the job is N */
    HAS_NO_VECTORS = 2,
    IS_REAL = 4 /* a complex recipe calls the real routine */
};

typedef struct {
    const char *name, *complex_name; /* without the precision */
    int traits;
    int arguments[MAX_ARGUMENTS];
    /* In place of a routine: an array to copy, or something else to do. */
    int from, to;
    void (*action)(operands *);
} step;

#define CALL(name, traits, ...) CALL_PAIR(name, name, traits, __VA_ARGS__)
#define CALL_PAIR(real_name, complex_name, traits, ...)                                                      \
    (&(const step){#real_name, #complex_name, traits, {__VA_ARGS__, INFO}, 0, 0, NULL})
#define COPY(source, target) (&(const step){.traits = NEEDS_VECTORS, .from = (source), .to = (target)})
#define W_TO_D (&(const step){.from = W, .to = D})
#define SPLIT (&(const step){.action = split_schur_form})

/** Errors as errors.h gives them. `given` is the problem, scaled by the two factors to avoid overflow. */
typedef struct {
    problem given;
    double a_factor, b_factor;
    const operands *result;
} evidence;

typedef accuracy judge(const evidence *);
judge judge_hermitian, judge_singular, judge_eigenvectors, judge_schur, judge_sylvester, judge_qr, judge_lq,
    judge_least_squares, judge_cosine_sine, judge_generalized_singular;

/** The judge's errors in units of n ulp. It rescales `given`. */
accuracy errors_of(judge *verdict, problem given, const operands *result);

/** Seconds per call of the routine on a pool of operands, which are left holding its results. */
double time_routine(const char *routine, const library *from, operands *pool, idx count);

enum { MAX_STEPS = 8 };

typedef struct {
    problem_form form;
    judge *verdict;
    const step *steps[MAX_STEPS];
} recipe;

/** Each list ends with a recipe without steps. */
extern const recipe symmetric_recipes[], least_squares_recipes[], svd_recipes[], nonsymmetric_recipes[],
    pairs_recipes[], cosine_sine_recipes[];
