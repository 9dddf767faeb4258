qr_tests(GENERIC batches.c family.c plain.c roots.c steps.c)
