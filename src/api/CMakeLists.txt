qr_sources(GENERIC call.c factorization.c general.c generalized_svd.c hermitian.c least_squares.c ranges.c roots.c
  singular.c stack_checks.c stack_loop.c steps.c)
qr_sources(UNTYPED library.c)
