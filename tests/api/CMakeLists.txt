qr_tests(GENERIC batches.c family.c generalized_svd.c layouts.c plain.c roots.c steps.c)
