qr_entry_points(GENERIC balance.c eigen_drivers.c reorder.c schur_drivers.c stages.c)
