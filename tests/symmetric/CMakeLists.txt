qr_tests(GENERIC arguments.c definite.c eigen.c reduction.c subsets.c tridiagonal.c)
