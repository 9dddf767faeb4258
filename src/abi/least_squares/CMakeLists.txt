qr_entry_points(GENERIC constrained.c drivers.c)
