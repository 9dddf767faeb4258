qr_tests(GENERIC factorizations.c solvers.c)
