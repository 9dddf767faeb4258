#pragma once

/** How a solver has ended. */
typedef enum {
    SOLVED,
    NOT_FINITE,    /* the input has a NaN or an infinity, and all values are NaN */
    NOT_CONVERGED, /* no input is known for which this happens */
    OUT_OF_MEMORY, /* the arena lacks even the least scratch, which LAPACK's smallest workspace has */
} outcome;
