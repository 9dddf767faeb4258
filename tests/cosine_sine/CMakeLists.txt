qr_tests(GENERIC csd.c gsvd.c)
