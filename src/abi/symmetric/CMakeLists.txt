qr_entry_points(GENERIC band.c definite.c eigen.c reduction.c selected_tridiagonal.c tridiagonal.c
  REAL real_tridiagonal.c)
