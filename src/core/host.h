/* What the host program has loaded and set: its BLAS, its thread counts and its CPUs.
 * libqr only reads them. */
#pragma once

#include "core/platform/files.h"
#include "core/platform/system.h"

/** A general product of a CBLAS. */
typedef struct {
    any_function *gemm;  /* NULL if there is none */
    any_function *scale; /* sscal_ from the same file, or NULL */
    bool is_wide;        /* its name or its header promises 64-bit integers */
} cblas_product;

/** Asks the BLAS itself where it can: some take 64-bit integers under the plain names. */
bool takes_wide_integers(const cblas_product *product) QR_UNTYPED(takes_wide_integers);

#define GEMM_LETTERS "sdcz"
typedef struct {
    cblas_product of[4]; /* in the order of GEMM_LETTERS */
} cblas_products;

typedef struct {
    /** The least limit that a loaded OpenBLAS, MKL, BLIS or OpenMP sets this thread; 1 if none sets any. */
    idx threads;
    /** The greatest count of a BLAS, and so the most threads that a product of the CBLAS may take. */
    idx blas_threads;
    /** Whether the BLAS is known to be tuned for an instruction set as wide as the kernels', and safe to call
     *  from two threads at once, as OpenBLAS's serial build is not. */
    bool is_blas_a_match;
    cblas_products cblas;
} host_state;

host_state current_host(void) QR_UNTYPED(current_host);

/** The CPUs of the calling thread, and those to which OpenMP binds the rest of its team. */
cpu_mask usable_cpus(void) QR_UNTYPED(usable_cpus);

/** The thread-local storage of all loaded files, which a new thread's stack must hold too. */
size_t thread_storage_bytes(void) QR_UNTYPED(thread_storage_bytes);
