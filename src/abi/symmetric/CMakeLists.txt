qr_entry_points(GENERIC band.c band_pairs.c definite.c eigen.c packed_storage.c reduction.c selected_tridiagonal.c
  tridiagonal.c REAL real_tridiagonal.c)
