/* The libraries under test, and proof of where their code comes from. */
#pragma once

#include "support.h"

typedef struct {
    const char *name, *path;
    bool is_libqr;
    void *handle;
} library;

/** Loads the library, set to use so many threads. A process loads only one. */
void load_library(library *from, idx threads);

typedef void any_function(void);

/** The function of that name in the library's own file, or with SciPy's prefix; fails otherwise.
 *  OpenBLAS holds a whole LAPACK, so a plain lookup in anything that depends on it could find that. */
any_function *own_function(const library *from, const char *name);

/** The same, but it may come from a dependency, as the BLAS does. */
any_function *reachable_function(const library *from, const char *name);

/** Calls a Fortran routine. Arguments left NULL become the hidden lengths of its one-letter strings. */
enum { MAX_ARGUMENTS = 40 };
void call_fortran(any_function *routine, void *const arguments[MAX_ARGUMENTS]);

/** The file, its BLAS and that BLAS's kernel. Fails if another file took over a call inside the library. */
const char *provenance(const library *from);
