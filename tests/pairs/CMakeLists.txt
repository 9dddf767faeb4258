qr_tests(GENERIC arguments.c conditions.c convergence.c drivers.c reorder.c stages.c)
