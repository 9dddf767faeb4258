qr_sources(GENERIC batches.c call.c general.c roots.c single.c steps.c)
qr_sources(UNTYPED library.c)
