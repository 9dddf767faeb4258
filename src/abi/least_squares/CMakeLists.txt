qr_entry_points(GENERIC drivers.c)
