qr_entry_points(GENERIC eigen_drivers.c eigenvectors.c inverse_iteration.c iteration.c reduction.c
  reordering.c schur_drivers.c sylvester.c)
