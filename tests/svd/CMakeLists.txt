qr_tests(GENERIC drivers.c iteration.c reduction.c subsets.c REAL division.c)
