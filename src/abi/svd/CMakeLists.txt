qr_entry_points(GENERIC bdsqr.c cosine_sine.c drivers.c gesvdq.c jacobi.c reduction.c selected.c REAL bdsdc.c)
