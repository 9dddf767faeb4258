qr_tests(GENERIC arguments.c drivers.c hessenberg.c inverse_iteration.c schur.c)
