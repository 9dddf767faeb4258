qr_sources(GENERIC batches.c call.c general.c least_squares.c ranges.c roots.c single.c steps.c)
qr_sources(UNTYPED library.c)
