qr_entry_points(GENERIC bdsqr.c drivers.c reduction.c selected.c REAL bdsdc.c)
