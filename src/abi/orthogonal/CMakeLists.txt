qr_entry_points(GENERIC factorizations.c lasr.c)
