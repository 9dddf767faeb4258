qr_tests(GENERIC constrained.c factorizations.c solvers.c)
