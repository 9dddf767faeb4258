/* Everything that the LAPACK calls on one problem read and write, and the codes that name it in a recipe. */
#pragma once

#include "matrices.h"

/* A code below FIRST_INTEGER is an option letter: itself from 'A' on, or one of these,
 * which the case sets. */
enum { UPLO = 1, RANGE, BIDIAGONAL_UPLO, CHOLESKY_TRANS };

// clang-format off
enum {
    FIRST_INTEGER = 128,
    M = FIRST_INTEGER, N, K,         /* rows, columns and the smaller of the two */
    LDA, LDV,                        /* of A, B and U; of V */
    LDX, NB,                         /* of X; the reflectors in a block */
    KD, LDAB,                        /* with which A is its own lower band storage */
    LDZ,                             /* of Z */
    ZERO, ONE, MINUS_ONE, TRYRAC,
    ILO, IHI, IU, FOUND, IFST, ILST,
    N1, N2,                          /* orders of the diagonal blocks in a Sylvester equation or a partition; a GSVD's ranks */
    UNREAD,                          /* an output that nothing uses */
    AMPLE,                           /* a length of WORK for a real routine that has no query */
    LWORK, LRWORK, LIWORK, INFO,
    FIRST_ARRAY,
    A = FIRST_ARRAY, B, U, V,        /* m x n, m x n, m x k and k x n */
    Z,                               /* left vectors stacked on right ones, for bdsvdx alone */
    Q,                               /* like V, for ggsvd3 alone */
    CONSTRAINTS,                     /* B of gglse or ggglm, and two more columns */
    X,                               /* a right-hand side of ones, with max(m, n) rows */
    D, E, W, SCALE, RSCALE, NORMS,   /* real vectors; D and E also hold real and imaginary parts */
    REAL_ZERO,
    ALPHA, BETA, TAU, TAUP,          /* vectors of scalars */
    SELECT, IBLOCK, ISPLIT, INDICES, /* vectors of integers */
    PIVOTS,
    FIRST_BORROWED,
    A12 = FIRST_BORROWED, A21, A22, B12, B22, U22, V22,
    WORK, RWORK, IWORK,
    CODE_COUNT
};
// clang-format on

typedef struct {
    const bench_case *task;
    char letters[FIRST_INTEGER];
    int integers[FIRST_ARRAY - FIRST_INTEGER];
    void *arrays[CODE_COUNT - FIRST_ARRAY];
    char *storage; /* holds every array that is not borrowed */
    size_t bytes;
} operands;

#define INTEGER(x, code) ((x)->integers[(code)-FIRST_INTEGER])
#define ARRAY(x, code) ((x)->arrays[(code)-FIRST_ARRAY])

/** U and V start as identities, and SELECT picks the last half of the eigenvalues. */
operands new_operands(const bench_case *task, problem given);

void *address_of(operands *x, int code);

/** One of the matrices or vectors; a vector is k x 1. */
dense read_array(const operands *x, int code);
void write_array(operands *x, int code, dense a);

/** From D and E in a real precision, and from ALPHA in a complex one. */
dense read_eigenvalues(const operands *x);

/** Fills a matrix from the top left corner of another, or a vector from another. */
void copy_array(operands *x, int from, int to);

/** Takes the vectors of a bidiagonal matrix from Z to U and V. */
void unstack_vectors(operands *x);

/** V <- V^H, for a square V. */
void take_adjoint_of_v(operands *x);

/** Selects every eigenvalue. */
void select_all(operands *x);

/** Cuts the Schur form near the middle, between two diagonal blocks, and keeps A and B in U and V. */
void split_schur_form(operands *x);

/** Cuts A, U and V after the first half of their rows and columns. */
void split_in_quarters(operands *x);

/** Puts A and B in packed storage. */
void pack_triangles(operands *x);

/** Shifts D until Gershgorin's discs are positive, and back. */
void shift_to_definite(operands *x);
void shift_back(operands *x);

/** For gglse: N1 of the normal equations as constraints, with c in A12 and d in A22. */
void add_equalities(operands *x);

/** For ggglm: a reflector as B, with d in A12 and y in A22. */
void add_error_model(operands *x);
