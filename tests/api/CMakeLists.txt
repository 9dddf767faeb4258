qr_tests(GENERIC batches.c family.c generalized_svd.c plain.c roots.c steps.c)
